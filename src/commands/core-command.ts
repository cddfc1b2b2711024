import type { ClassPlugin, CommandDefinition, Hook, Options, PluginUtilities, Pmbot } from '../api/index.js';
import type { Host } from '../host/host.js';

/** A class plugin like anyone's, which is handed the host besides. Its work is imported when a hook fires. */
export abstract class CoreCommand implements ClassPlugin {
  abstract readonly commands: Record<string, CommandDefinition>;
  abstract readonly hooks: Record<string, Hook>;

  constructor(
    protected readonly pmbot: Pmbot,
    protected readonly options: Options,
    protected readonly utilities: PluginUtilities,
    protected readonly host: Host,
  ) {}
}
