import { PmbotError } from '../api/index.js';
import type { Host } from '../host/host.js';
import { renderTerminal, type TerminalOptions } from '../report/terminal.js';

/** Prints the summary, and has the command fail if an entry or an action did. */
export function reportRun(host: Host, mode: TerminalOptions['mode']): void {
  const { output, machine } = host.setup;
  machine.masker.maskInPlace(host.state);
  const color = output.usesColor(output.jsonOnly ? 'stderr' : 'stdout');
  output.writeOut(`\n${renderTerminal(host.state, { mode, color })}\n`);

  const faults = host.state.packageManagerUpdates.flatMap(({ slug, error, actions }) => {
    const failed = actions.filter(({ status }) => status === 'failure');
    const messages = [
      error && [error.message, error.remedy].join('\n'),
      ...failed.map(({ name, message }) => `${name}: ${message ?? ''}`),
    ];
    return messages.flatMap((message) => (message ? `${slug}: ${message.trim()}` : []));
  });
  if (faults.length > 0) host.lateFailure = new PmbotError(faults.join('\n'), 'run-failed');
}
