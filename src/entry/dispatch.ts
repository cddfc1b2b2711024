import {
  type Arguments,
  completeOptions,
  explainStray,
  parseArguments,
  usageError,
} from '../host/command-line/arguments.js';
import type { Command } from '../host/command-line/commands.js';
import { FLAGS, flagsWithout, shadowedBy, YIELDING_FLAGS } from '../host/command-line/flags.js';
import { renderHelp } from '../host/command-line/help.js';
import { PluginFault } from '../host/faults.js';
import type { Host } from '../host/host.js';
import { startHost } from '../host/start.js';
import { describeFailure } from '../system/errors.js';
import { likelyNames } from '../system/nearest.js';
import { CORE_PLUGINS } from './core-plugins.js';
import { favourMemory } from './engine.js';

const DEFAULT_COMMAND = 'update';

/** The command that the words name, and nothing if they name none. */
function commandOf({ commands }: Host, { words, doubtful }: Arguments, args: string[]): Command | undefined {
  const [first = doubtful.find((word) => commands.has(word)), ...rest] =
    words[0] === 'help' && !commands.has('help') ? words.slice(1) : words;
  if (first === undefined) return undefined;
  const isStray =
    !commands.has(first) &&
    likelyNames(
      first,
      commands.list().map(({ name }) => name),
    ).length === 0;
  const remedy = isStray && explainStray(args, first, FLAGS);
  if (remedy) throw usageError(`There is no command "${first}".`, remedy);
  let command = commands.get(first);
  for (const word of rest) {
    const isGroup = commands.list().some(({ name }) => name.startsWith(`${command.name}:`));
    if (isGroup) command = commands.get(`${command.name}:${word}`);
  }
  return command;
}

/** The arguments as a command would read them whose own options take the place of the yielding flags. */
const parseAsShadowed = (args: string[]): Arguments => parseArguments(args, flagsWithout(YIELDING_FLAGS), {});

/** In `--combine x report`, x is no command if `report` has a `--combine` of its own. */
function findCommand(host: Host, args: string[]): Command | undefined {
  const shadowed = parseAsShadowed(args);
  const typed = `${shadowed.words.join(':')}:`;
  const hasOwn = host.commands
    .list()
    .some(({ name, options }) => typed.startsWith(`${name}:`) && shadowedBy(options).length > 0);
  return commandOf(host, hasOwn ? shadowed : parseArguments(args, FLAGS, {}), args);
}

/** Reads the flags again, now that the command's own are known. */
function settleOptions(host: Host, command: Command, args: string[]): void {
  const { setup } = host;
  host.shadowedFlags = shadowedBy(command.options);
  const definitions = flagsWithout(host.shadowedFlags);
  for (const [name, option] of Object.entries(command.options))
    definitions[name] = { ...definitions[name], ...option };
  const { options, words, problems } = parseArguments(args, definitions, setup.machine.env);
  const typed = Object.keys(parseArguments(args, FLAGS, {}).options);
  for (const name of typed) Reflect.deleteProperty(setup.options, name);
  Object.assign(setup.options, options);
  delete setup.options.token;

  const name = command.name.replaceAll(':', ' ');
  const stray = words.join(' ').replaceAll(':', ' ').slice(name.length).trim();
  if (stray) problems.push(`pmbot ${name} takes no argument, but got "${stray}".`);
  const remedy = stray && explainStray(args, words.at(-1) ?? '', definitions);
  if (remedy) problems.push(remedy);
  problems.push(...completeOptions(setup.options, command.options));
  if (problems.length > 0) throw usageError(problems.join('\n'), `pmbot ${name} --help lists its flags.`);
}

const isDoctor = ({ name, owner }: Command): boolean => name === 'doctor' && owner.isCore;

/** What would end any other command is a finding to the doctor. */
async function prepare(host: Host, command: Command, step: () => Promise<void>): Promise<void> {
  try {
    if (!host.earlyFailure) await step();
  } catch (error) {
    if (!isDoctor(command)) throw error;
    host.earlyFailure = { error };
  }
}

async function prepareConfig(host: Host, command: Command): Promise<void> {
  const { name } = command;
  const looksOnly = name === 'info' || isDoctor(command);
  const executes = looksOnly || host.setup.options['dry-run'] ? 'entries' : 'actions';
  const isRun = name === 'update' || looksOnly;
  if (!host.locate && !isRun) return;
  const { configFor, resolveVariables } = await import('../host/config/index.js');
  await resolveVariables(host);
  await configFor(host, isRun ? executes : 'nothing');
}

async function runLifecycle(host: Host, command: Command): Promise<void> {
  try {
    await prepare(host, command, () => host.hooks.fire('initialize'));
    await host.spawn(command.name);
    if (host.lateFailure) throw host.lateFailure;
    await host.hooks.fire('finalize');
  } catch (error) {
    const thrown = error instanceof PluginFault ? (error.cause ?? error) : error;
    await host.hooks.fire('error', thrown).catch((second: unknown) => {
      host.setup.output.log('warn', describeFailure(second).message);
    });
    throw error;
  }
}

/** Loads the plugins, and runs the command that the arguments name. Resolves to false if it only showed help. */
export async function dispatch(host: Host, args: string[]): Promise<boolean> {
  const { options, output, machine } = host.setup;
  const [word] = parseArguments(args, FLAGS, machine.env).words;
  const asksForHelp = options.help === true || word === 'help';
  // Until the command is known, a value may be that of a plugin's option, and its constructor sees it as typed.
  const typed = parseAsShadowed(args).options;
  for (const name of YIELDING_FLAGS) if (name in typed) options[name] = typed[name];
  await startHost(host, CORE_PLUGINS).catch((error: unknown) => {
    if (asksForHelp) output.log('warn', describeFailure(error).message);
    else if (word === 'doctor' && isDoctor(host.commands.get(word))) host.earlyFailure = { error };
    else throw error;
  });
  const named = findCommand(host, args);
  const isGroup =
    named?.events.length === 0 && host.commands.list().some(({ name }) => name.startsWith(`${named.name}:`));
  if ((asksForHelp && named?.name !== 'help') || isGroup) {
    output.writeOut(renderHelp(host.commands.list(), named));
    return false;
  }
  const command = named ?? host.commands.get(DEFAULT_COMMAND);
  settleOptions(host, command, args);
  favourMemory();
  host.suggestsDoctor = command.name === DEFAULT_COMMAND && host.commands.list().some(isDoctor);
  await prepare(host, command, () => prepareConfig(host, command));
  await runLifecycle(host, command);
  return true;
}
