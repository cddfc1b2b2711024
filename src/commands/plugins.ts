import type { Owner } from '../host/hooks.js';
import type { LoadedPlugin } from '../host/host.js';
import { CoreCommand } from './core-command.js';

export class PluginsPlugin extends CoreCommand {
  readonly commands = {
    plugins: { usage: 'List the plugins that are loaded, in order', lifecycleEvents: ['list'] },
  };

  readonly hooks = {
    'plugins:list': (): void => {
      this.utilities.writeText(this.host.plugins.flatMap((plugin) => this.describe(plugin)));
    },
  };

  private describe(plugin: LoadedPlugin): string[] {
    const { commands, extensions, providers, variableSources, hooks } = this.host;
    const itsOwn = (items: Iterable<{ name: string; owner: Owner }>): string[] =>
      [...items].filter(({ owner }) => owner === plugin).map(({ name }) => name);
    const named = (map: ReadonlyMap<string, { owner: Owner }>): string[] =>
      itsOwn([...map].map(([name, { owner }]) => ({ name, owner })));
    const parts = {
      commands: itsOwn(commands.list()),
      adapters: itsOwn(extensions.list('pm')),
      actions: itsOwn(extensions.list('action')),
      providers: named(providers),
      variables: named(variableSources),
      hooks: plugin.isCore ? [] : itsOwn(hooks.list().map(({ event, owner }) => ({ name: event, owner }))),
      'left out': plugin.leftOut ? [plugin.leftOut] : [],
    };
    return [
      [plugin.name, plugin.isCore ? '(core)' : plugin.version].join(' ').trim(),
      ...Object.entries(parts).flatMap(([kind, names]) =>
        names.length > 0 ? `  ${kind}: ${names.join(', ')}` : [],
      ),
    ];
  }
}
