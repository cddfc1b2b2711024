import { CoreCommand } from './core-command.js';

const load = () => import('./start-run.js');

export class InfoPlugin extends CoreCommand {
  readonly commands = {
    info: {
      usage: 'Show what would be tried, and what is skipped and why; no trial, no write',
      lifecycleEvents: ['validate', 'gatherData', 'display'],
    },
  };

  readonly hooks = {
    'info:validate': async (): Promise<void> => {
      await (await import('../host/config/index.js')).configFor(this.host, 'entries');
    },
    'info:gatherData': async (): Promise<void> => {
      const stages = await (await load()).startRun(this.host, 'info');
      await stages.plan();
      await stages.preview();
    },
    'info:display': async (): Promise<void> => {
      await (await import('./report-run.js')).reportRun(this.host, 'info');
    },
  };
}
