import type { OptionDefinition } from '../../api/index.js';
import type { Command } from './commands.js';
import { flagsWithout, shadowedBy } from './flags.js';

function section(title: string, rows: [string, string][]): string[] {
  const width = Math.max(...rows.map(([left]) => left.length));
  const lines = rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`.trimEnd());
  return rows.length === 0 ? [] : ['', `${title}:`, ...lines];
}

function optionRows(options: Record<string, OptionDefinition>): [string, string][] {
  return Object.entries(options).map(([name, { shortcut, type, usage, required, default: fallback }]) => [
    `${shortcut ? `-${shortcut},` : '   '} --${name}${type === 'boolean' ? '' : ' <value>'}`,
    [
      usage,
      type === 'multiple' && '(repeatable)',
      required && '(required)',
      fallback !== undefined && `(default: ${String(fallback)})`,
    ]
      .filter(Boolean)
      .join(' '),
  ]);
}

/** The help for one command, or for pmbot as a whole. */
export function renderHelp(all: readonly Command[], command: Command | undefined): string {
  const typed = ({ name }: Command): string => name.replaceAll(':', ' ');
  const listed = command ? all.filter(({ name }) => name.startsWith(`${command.name}:`)) : all;
  return [
    `Usage: pmbot ${command ? typed(command) : '[command]'} [flags]`,
    '',
    command?.usage ??
      'Applies every dependency update, and delivers those that pass your CI as one merge request.',
    ...section(
      'Commands',
      listed.map((item) => [typed(item), item.usage]),
    ),
    ...section('Options', optionRows(command?.options ?? {})),
    ...section('Flags', optionRows(flagsWithout(shadowedBy(command?.options ?? {})))),
    '',
    'Each flag but --version is also a variable: --dry-run is PMBOT_DRY_RUN.',
    '',
  ].join('\n');
}
