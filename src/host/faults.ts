import { PmbotError } from '../api/index.js';
import { isPmbotError, messageOf } from '../system/errors.js';

const MEND_IT = 'Mend the plugin, or tell its author. --verbose shows the stack.';

/** Something that an outside plugin did wrong, under that plugin's name. */
export class PluginFault extends PmbotError {
  constructor(plugin: string, fault: string, options: ConstructorParameters<typeof PmbotError>[2] = {}) {
    super(`The plugin ${plugin} ${fault}`, 'plugin', {
      ...options,
      remedy: options.remedy ?? 'Mend the plugin, or tell its author.',
    });
  }
}

/** For what a plugin threw while `doing` something. An error that it meant to show keeps its own remedy. */
export function thrownBy(plugin: string, doing: string, error: unknown, exitCode: 1 | 2 = 1): PmbotError {
  if (error instanceof PluginFault) return error;
  const remedy = isPmbotError(error) ? (error.remedy ?? '') : MEND_IT;
  return new PluginFault(plugin, `failed ${doing}: ${messageOf(error)}`, { remedy, exitCode, cause: error });
}

export function loadFault(plugin: string, fault: string, remedy?: string): PmbotError {
  return new PluginFault(plugin, fault, { remedy, exitCode: 2 });
}
