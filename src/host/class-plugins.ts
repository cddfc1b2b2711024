import { format } from 'node:util';
import type { ClassPlugin, Log, Options, PluginUtilities, Pmbot, VariableSource } from '../api/index.js';
import { isRecord } from '../system/errors.js';
import { nearest } from '../system/nearest.js';
import type { Level, Output } from '../system/output.js';
import { eventsOf } from './command-line/commands.js';
import { sharingEnvironment } from './environment.js';
import { loadFault, stoppedBy, thrownBy } from './faults.js';
import type { Host, LoadedPlugin } from './host.js';

/** Core plugins are built like any other, and are handed the host besides. */
export type PluginClass = new (
  pmbot: Pmbot,
  options: Options,
  utilities: PluginUtilities,
  host: Host,
) => ClassPlugin;

export interface BuiltPlugin {
  owner: LoadedPlugin;
  instance: ClassPlugin;
}

function utilitiesFor(output: Output): PluginUtilities {
  const at =
    (level: Level) =>
    (...values: unknown[]): void => {
      output.log(level, format(...values));
    };
  const log: Log = Object.assign(at('info'), {
    error: at('error'),
    warning: at('warn'),
    notice: at('info'),
    success: at('info'),
    info: at('info'),
    verbose: at('debug'),
    debug: at('debug'),
  });
  return {
    log,
    writeText: (...text) => {
      const joined = text.flat().join('\n');
      output.writeOut(joined.endsWith('\n') ? joined : `${joined}\n`);
    },
    progress: { create: (options) => output.progress(options?.message) },
  };
}

export function buildPlugin(host: Host, owner: LoadedPlugin, Plugin: PluginClass): BuiltPlugin {
  const { options, output } = host.setup;
  const args = [host.pmbotFor(owner), options, utilitiesFor(output), ...(owner.isCore ? [host] : [])];
  try {
    return { owner, instance: new Plugin(...(args as ConstructorParameters<PluginClass>)) };
  } catch (error) {
    throw owner.isCore ? error : stoppedBy(owner.name, 'in its constructor', error, 2);
  }
}

function membersOf({ owner, instance }: BuiltPlugin, member: keyof ClassPlugin): [string, unknown][] {
  const members: unknown = instance[member as 'hooks'] ?? {};
  if (isRecord(members)) return Object.entries(members);
  throw loadFault(owner.name, `has ${member} that are not an object.`);
}

/** Awaits `asyncInit`, then takes the plugin's variable sources. */
export async function initializePlugin(host: Host, plugin: BuiltPlugin): Promise<void> {
  const { owner, instance } = plugin;
  try {
    await sharingEnvironment(host.setup.machine, () => instance.asyncInit?.());
  } catch (error) {
    throw stoppedBy(owner.name, 'in asyncInit', error, 2);
  }
  for (const [name, source] of membersOf(plugin, 'configurationVariablesSources')) {
    const rival = /^(env|opt|self)$/.test(name) ? "pmbot's core" : host.variableSources.get(name)?.owner.name;
    if (rival) throw loadFault(owner.name, `defines the variable source "${name}", and so does ${rival}.`);
    if (!isRecord(source) || typeof source.resolve !== 'function') {
      throw loadFault(owner.name, `has a variable source "${name}" without a resolve function.`);
    }
    const resolve: VariableSource['resolve'] = async (request) => {
      let result: unknown;
      try {
        result = await (source as unknown as VariableSource).resolve(request);
      } catch (error) {
        throw thrownBy(owner.name, `in its variable source "${name}"`, error, 2);
      }
      if (isRecord(result) && result.value !== undefined) return { value: result.value };
      throw loadFault(owner.name, `must give { value } from its variable source "${name}"; null for none.`);
    };
    host.variableSources.set(name, { owner, resolve });
  }
}

function whyLeftOut(host: Host, { provider }: ClassPlugin): string | undefined {
  const chosen = host.service.provider.name;
  if (provider === undefined || provider === chosen || provider === host.providers.get(chosen)?.provider)
    return;
  if (provider === false) return 'it is for a provider that is not loaded';
  const name = [...host.providers].find(([, item]) => item.provider === provider)?.[0];
  return `it is for the provider ${typeof provider === 'string' ? provider : (name ?? 'of its own')}, not ${chosen}`;
}

/** Takes the plugin's commands and hooks, unless it is bound to another provider. */
export function activatePlugin(host: Host, plugin: BuiltPlugin): void {
  const { owner, instance } = plugin;
  owner.leftOut = whyLeftOut(host, instance);
  if (owner.leftOut) {
    host.setup.output.log('info', `The hooks and commands of ${owner.name} are left out: ${owner.leftOut}.`);
    return;
  }
  const commands = Object.fromEntries(membersOf(plugin, 'commands')) as Record<string, object>;
  for (const replaced of host.commands.makeRoomFor(Object.keys(commands))) host.hooks.remove(replaced);
  host.commands.add(owner, commands);
  for (const [event, hook] of membersOf(plugin, 'hooks')) {
    if (typeof hook !== 'function')
      throw loadFault(owner.name, `has a hook ${event} that is not a function.`);
    host.hooks.add(owner, event, (...args) => {
      const call = (): unknown => hook.apply(instance, args);
      return owner.isCore ? call() : sharingEnvironment(host.setup.machine, call);
    });
  }
}

export function warnOfIdleHooks(host: Host): void {
  const events = ['initialize', 'finalize', 'error', ...host.commands.list().flatMap(eventsOf)];
  for (const { event, owner } of host.hooks.list().filter((hook) => !events.includes(hook.event))) {
    const hint = `Did you mean "${nearest(event, events) ?? ''}"?`;
    host.setup.output.log('warn', `The plugin ${owner.name} hooks "${event}", which no command has. ${hint}`);
  }
}
