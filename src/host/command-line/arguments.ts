import { parseArgs } from 'node:util';
import {
  type Environment,
  type OptionDefinition,
  type Options,
  type OptionValue,
  PmbotError,
} from '../../api/index.js';
import { didYouMean, likelyNames } from '../../system/nearest.js';
import { variableFor } from './flags.js';

type Definitions = Record<string, OptionDefinition>;

export interface Arguments {
  options: Options;
  /** What is neither a flag nor its value. */
  words: string[];
  /** Words that follow a flag that is not defined, and so may be its value. */
  doubtful: string[];
  problems: string[];
}

export function usageError(
  message: string,
  remedy = 'pmbot --help lists the commands and flags.',
): PmbotError {
  return new PmbotError(message, 'usage', { remedy, exitCode: 2 });
}

/** Splits a line as a shell would, but expands nothing. */
export function splitWords(line: string): string[] {
  const words = line.match(/(?:'[^']*'|"[^"]*"|\S)+/g) ?? [];
  return words.map((word) => word.replace(/'([^']*)'|"([^"]*)"/g, '$1$2'));
}

function typed(name: string, text: string, { type }: OptionDefinition, problems: string[]): OptionValue {
  if (type === 'multiple') return text.split(/[,\n]/).flatMap((item) => item.trim() || []);
  if (type !== 'boolean') return text;
  if (!/^(true|false|yes|no|1|0)$/i.test(text))
    problems.push(`${name} must be true or false, not "${text}".`);
  return /^(true|yes|1)$/i.test(text);
}

/** Goes by the whole argument, as `-verbose` is parsed as a row of shortcuts. */
function describeUnknown(argument: string, flags: readonly string[]): string {
  const written = argument.replace(/=.*/s, '');
  const name = written.replace(/^-+/, '');
  const likely = /^v$/i.test(name) ? ['verbose', 'version'] : likelyNames(name, flags);
  return `There is no flag ${written}. ${didYouMean(likely.map((flag) => `--${flag}`))}`.trimEnd();
}

/** How to mend the line if a stray word is the rest of a flag's value, as in `--verify npm test`. */
export function explainStray(
  args: readonly string[],
  word: string,
  definitions: Definitions,
): string | undefined {
  const at = args.findLastIndex((arg, index) => index < args.lastIndexOf(word) && arg.startsWith('-'));
  const [flag = '', ...inline] = args[at]?.split('=') ?? [];
  const [name, definition] =
    Object.entries(definitions).find(
      ([key, { shortcut }]) => flag === `--${key}` || flag === `-${shortcut ?? '-'}`,
    ) ?? [];
  // A token must not be shown.
  if (!definition || definition.type === 'boolean' || name === 'token') return undefined;
  const end = args.findIndex((arg, index) => index > at && arg.startsWith('-'));
  const values = [inline.join('='), ...args.slice(at + 1, end === -1 ? undefined : end)].filter(Boolean);
  return definition.type === 'multiple'
    ? `${flag} takes one value. Repeat it: ${values.map((value) => `${flag} ${value}`).join(' ')}`
    : `${flag} takes one value. Put it in quotes: ${flag} "${values.join(' ')}"`;
}

/** Reads the flags, then their variables. A flag that is not defined is kept as typed, and is a problem. */
export function parseArguments(args: string[], definitions: Definitions, env: Environment): Arguments {
  const known = Object.entries(definitions).map(([name, { type, shortcut }]) => {
    const kind = type === 'boolean' ? 'boolean' : 'string';
    return [name, { type: kind, ...(shortcut && { short: shortcut }) }] as const;
  });
  // In `-dry-run`, the parser would take the inner dash for the end of all flags.
  const whole = args.map((arg) =>
    /^-\w+-/.test(arg) && Object.hasOwn(definitions, arg.slice(1)) ? `--${arg}` : arg,
  );
  const { tokens } = parseArgs({
    args: whole,
    options: Object.fromEntries(known),
    strict: false,
    tokens: true,
  });
  const result: Arguments = { options: {}, words: [], doubtful: [], problems: [] };
  const { options, problems } = result;
  const definitionOf = (name: string) => (Object.hasOwn(definitions, name) ? definitions[name] : undefined);

  let awaitsValue: string | undefined;
  for (const token of tokens) {
    if (token.kind === 'positional') {
      if (awaitsValue !== undefined) options[awaitsValue] = token.value;
      (awaitsValue === undefined ? result.words : result.doubtful).push(token.value);
    }
    awaitsValue = undefined;
    if (token.kind !== 'option') continue;

    const { name, rawName, value, inlineValue } = token;
    const definition = definitionOf(name);
    if (rawName === '-h' && !definition) options.help = true;
    else if (!definition && name.startsWith('no-') && definitionOf(name.slice(3))?.type === 'boolean') {
      options[name.slice(3)] = false;
    } else if (!definition) {
      const problem = describeUnknown(args[token.index] ?? rawName, Object.keys(definitions));
      if (!problems.includes(problem)) problems.push(problem);
      options[name] = value ?? true;
      if (value === undefined) awaitsValue = name;
    } else if (definition.type === 'boolean')
      options[name] = typed(rawName, value ?? '1', definition, problems);
    else if (value === undefined || (!inlineValue && value.startsWith('--'))) {
      problems.push(`${rawName} needs a value.`);
    } else
      options[name] =
        definition.type === 'multiple' ? [options[name] ?? [], value].flat().map(String) : value;
  }

  for (const [name, definition] of Object.entries(definitions)) {
    // CI systems pass an input that was left out as an empty variable. PMBOT_VERSION often holds a version.
    const text = name === 'version' ? undefined : env[variableFor(name)]?.trim();
    if (text && !(name in options)) options[name] = typed(variableFor(name), text, definition, problems);
  }
  return result;
}

/** Fills in the defaults, and lists the required options that are still missing. */
export function completeOptions(options: Options, definitions: Definitions): string[] {
  return Object.entries(definitions).flatMap(([name, { default: fallback, required, usage, type }]) => {
    if (fallback !== undefined)
      options[name] ??= type === 'multiple' ? [fallback].flat().map(String) : fallback;
    return required && options[name] === undefined
      ? `--${name} is required${usage ? `: ${usage}` : '.'}`
      : [];
  });
}
