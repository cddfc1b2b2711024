import { PmbotError } from '../api/index.js';
import { uncaught } from '../host/faults.js';
import type { Host } from '../host/host.js';
import { SECOND } from '../system/time.js';

const EXIT_CODES = { SIGHUP: 129, SIGINT: 130, SIGTERM: 143 };
/** GitHub's runner sends its next signal 7.5 s after the first. */
const PATIENCE = 5.5 * SECOND;

/** Ends the run's work on a signal, or on an error that nothing caught. */
export class Interrupts {
  /** Set by a signal. */
  exitCode: number | undefined;
  reason: Error | undefined;
  /** Rejects when the work has had its time to clean up, and has not ended. */
  readonly overdue: Promise<never>;

  constructor({ setup: { machine }, plugins }: Host) {
    this.overdue = new Promise((_resolve, reject) => {
      const interrupt = (reason: Error, exitCode?: number): void => {
        if (this.reason) return;
        Object.assign(this, { reason, exitCode });
        machine.interrupt(reason);
        setTimeout(reject, PATIENCE, reason);
      };
      for (const [signal, exitCode] of Object.entries(EXIT_CODES)) {
        process.on(signal, () => {
          interrupt(new PmbotError(`Interrupted by ${signal}.`, 'interrupted'), exitCode);
        });
      }
      process.on('uncaughtException', (cause) => {
        interrupt(uncaught(cause, plugins));
      });
      process.once('beforeExit', () => {
        const message = 'The run waits for a promise that can never settle.';
        reject(
          new PmbotError(message, 'stalled', { remedy: 'Look for a plugin whose hook never resolves.' }),
        );
      });
    });
  }
}
