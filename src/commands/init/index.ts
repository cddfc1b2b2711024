import { CoreCommand } from '../core-command.js';

export class InitPlugin extends CoreCommand {
  readonly commands = {
    init: {
      usage: 'Write a config and a scheduled job for what is detected; overwrites nothing',
      lifecycleEvents: ['write'],
    },
  };

  readonly hooks = {
    'init:write': async (): Promise<void> => {
      this.utilities.writeText(await (await import('./write.js')).writeStarterFiles(this.host));
    },
  };
}
