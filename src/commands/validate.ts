import { count } from '../system/wording.js';
import { CoreCommand } from './core-command.js';

export class ValidatePlugin extends CoreCommand {
  readonly commands = {
    validate: { usage: 'Check the config and the plugins', lifecycleEvents: ['validate'] },
  };

  readonly hooks = {
    'validate:validate': async (): Promise<void> => {
      const { host, utilities } = this;
      const { configFor, describeIn } = await import('../host/config/index.js');
      const { entries, unset } = await configFor(host, 'nothing');
      for (const problem of unset) utilities.log.warning('%s', describeIn(host, problem));

      const slugs = entries.map(({ settings }) => settings.slug).join(', ');
      const found = `${count(entries.length, 'entry', 'entries')}${slugs && `: ${slugs}`}`;
      utilities.writeText(
        host.locate
          ? `The config is valid. It has ${found}.`
          : `There is no config file. pmbot detects ${found}.`,
      );
    },
  };
}
