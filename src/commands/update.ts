import type { Stages } from '../update/index.js';
import { CoreCommand } from './core-command.js';

const load = () => import('./start-run.js');

/** A search that takes this many milliseconds is waiting for a trial, and will have something to report. */
const IDLE_AFTER = 100;

function preloadReports(): void {
  void Promise.allSettled([
    import('./report-run.js'),
    import('../report/bodies.js'),
    import('../report/release-notes/fetch.js'),
    import('../system/own-part.js'),
  ]);
}

export class UpdatePlugin extends CoreCommand {
  private stages: Stages | undefined;

  readonly commands = {
    update: {
      usage: 'Apply every update, find those that break CI, and deliver the rest (the default)',
      lifecycleEvents: ['discover', 'plan', 'verify', 'publish', 'actions', 'report'],
    },
  };

  readonly hooks = {
    'update:discover': async (): Promise<void> => {
      this.stages = await (await load()).startRun(this.host, 'update');
    },
    'update:plan': (): unknown => this.stages?.plan(),
    'update:verify': async (): Promise<void> => {
      const timer = setTimeout(preloadReports, IDLE_AFTER);
      await this.stages?.search().finally(() => {
        clearTimeout(timer);
      });
    },
    'update:publish': (): unknown => this.stages?.publish(),
    'update:actions': (): unknown => this.stages?.act(),
    'update:report': async (): Promise<void> => {
      await (await import('./report-run.js')).reportRun(this.host, 'update');
    },
  };
}
