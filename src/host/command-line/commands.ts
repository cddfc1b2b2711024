import type { CommandDefinition, OptionDefinition } from '../../api/index.js';
import { isRecord } from '../../system/errors.js';
import { suggest } from '../../system/nearest.js';
import { loadFault } from '../faults.js';
import type { Owner } from '../hooks.js';
import { usageError } from './arguments.js';
import { FLAGS, YIELDING_FLAGS } from './flags.js';

export interface Command {
  /** `c`, or `c:sub` for a nested one. */
  name: string;
  owner: Owner;
  usage: string;
  events: string[];
  options: Record<string, OptionDefinition>;
}

/** Commands that a plugin may be older than. A plugin's own command of such a name takes its place. */
const YIELDING_COMMANDS = ['doctor'];

function optionFault([name, option]: [string, unknown], siblings: Command['options']): string | undefined {
  if (!isRecord(option)) return `--${name} is not an object`;
  const { type = 'string', shortcut } = option as OptionDefinition;
  if (!['string', 'boolean', 'multiple'].includes(type)) {
    return `--${name} has the type ${type}, not string, boolean or multiple`;
  }
  const isTaken = name in FLAGS && !YIELDING_FLAGS.includes(name);
  if (isTaken && (name === 'token' || (FLAGS[name]?.type ?? 'string') !== type)) {
    return `--${name} is already a flag of pmbot`;
  }
  if (shortcut === undefined) return undefined;
  if (!/^[a-z0-9]$/i.test(shortcut)) return `the shortcut of --${name} is not one letter`;
  const rival = [...Object.entries(FLAGS), ...Object.entries(siblings)].find(
    ([other, definition]) => other !== name && definition.shortcut === shortcut,
  );
  return rival && `the shortcut -${shortcut} of --${name} already stands for --${rival[0]}`;
}

/** The commands of core and plugins, nested ones included. */
export class Commands {
  private readonly byName = new Map<string, Command>();

  add(owner: Owner, definitions: Record<string, CommandDefinition>, parent?: string): void {
    for (const [word, definition] of Object.entries(definitions)) {
      const name = parent === undefined ? word : `${parent}:${word}`;
      const rival = this.byName.get(name)?.owner;
      if (rival) {
        const by = rival.isCore ? `pmbot's core (${rival.name})` : `the plugin ${rival.name}`;
        throw loadFault(
          owner.name,
          `defines the command "${name}", and so does ${by}.`,
          'Rename the command.',
        );
      }
      const refuse = (fault: string): never => {
        throw loadFault(owner.name, `has a malformed command "${name}": ${fault}.`);
      };
      const given: unknown = definition;
      if (!isRecord(given)) refuse('it is not an object');
      const { usage = '', lifecycleEvents: events = [], options = {}, commands = {} } = definition;
      if (!Array.isArray(events)) refuse('lifecycleEvents is not a list');
      for (const option of Object.entries(options)) {
        const fault = optionFault(option, options);
        if (fault) refuse(fault);
      }
      this.byName.set(name, { name, owner, usage, events, options });
      this.add(owner, commands, name);
    }
  }

  /** Removes the core's commands that yield to these names, and gives their owners. */
  makeRoomFor(names: readonly string[]): Owner[] {
    const yielding = this.list().filter(
      ({ name, owner }) => owner.isCore && YIELDING_COMMANDS.includes(name) && names.includes(name),
    );
    for (const { name } of yielding) this.byName.delete(name);
    return yielding.map(({ owner }) => owner);
  }

  list(): Command[] {
    return [...this.byName.values()];
  }

  has(name: string): boolean {
    return this.byName.has(name);
  }

  get(name: string): Command {
    const command = this.byName.get(name);
    if (command) return command;
    const spaced = (text: string): string => text.replaceAll(':', ' ');
    const hint = suggest(spaced(name), [...this.byName.keys()].map(spaced));
    throw usageError(`There is no command "${spaced(name)}". ${hint}`);
  }
}

/** The hooks that a command fires, in order. */
export function eventsOf({ name, events }: Command): string[] {
  const own = events.flatMap((event) =>
    ['before:', '', 'after:'].map((moment) => `${moment}${name}:${event}`),
  );
  // Serverless plugins know `info` as one event of that name.
  return name === 'info' ? ['before:info:info', ...own, 'info:info', 'after:info:info'] : own;
}
