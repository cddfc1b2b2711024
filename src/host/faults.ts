import { pathToFileURL } from 'node:url';
import { PmbotError } from '../api/index.js';
import { isPmbotError, isRecord, messageOf } from '../system/errors.js';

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

/** The same for a class plugin, which throws a `PmbotError` to end the run on purpose. */
export function stoppedBy(plugin: string, doing: string, error: unknown, exitCode: 1 | 2 = 1): PmbotError {
  if (error instanceof PluginFault || !isPmbotError(error)) return thrownBy(plugin, doing, error, exitCode);
  const options = { remedy: error.remedy ?? '', exitCode, cause: error };
  return new PluginFault(plugin, `stopped the run ${doing}: ${error.message}`, options);
}

/** For an error that nothing caught, as from a timer. Only its stack can tell whose it is. */
export function uncaught(cause: unknown, plugins: readonly { name: string; path?: string }[]): PmbotError {
  const stack = isRecord(cause) ? String(cause.stack) : '';
  const isInStack = (path: string): boolean =>
    stack.includes(path) || stack.includes(pathToFileURL(path).href);
  const packageOf = (path: string): string =>
    /^.*[/\\]node_modules[/\\](@[^/\\]+.)?[^/\\]+./.exec(path)?.[0] ?? path;
  const plugin = plugins.find(({ path }) => path !== undefined && isInStack(packageOf(path)));
  const message = `${plugin ? `An error of the plugin ${plugin.name}` : 'An error'} was not caught: ${messageOf(cause)}`;
  const remedy = plugin ? MEND_IT : 'It may come from a plugin. --verbose shows the stack.';
  return new PmbotError(message, 'uncaught', { cause, remedy });
}

export function loadFault(plugin: string, fault: string, remedy?: string): PmbotError {
  return new PluginFault(plugin, fault, { remedy, exitCode: 2 });
}
