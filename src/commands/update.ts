import type { Stages } from '../update/index.js';
import { CoreCommand } from './core-command.js';

const load = () => import('./start-run.js');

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
    'update:verify': (): unknown => this.stages?.search(),
    'update:publish': (): unknown => this.stages?.publish(),
    'update:actions': (): unknown => this.stages?.act(),
    'update:report': async (): Promise<void> => {
      (await import('./report-run.js')).reportRun(this.host, 'update');
    },
  };
}
