import { PmbotError } from '../api/index.js';
import { count } from '../system/wording.js';

export type ConfigPath = readonly (string | number)[];

export interface Problem {
  path: ConfigPath;
  /** The cause, and the remedy unless it is plain from the cause. */
  message: string;
  isUnknownKey?: boolean;
}

/** Tells where in the file a value stands, as `.pmbot.yml:12`. */
export type Locate = (path: ConfigPath) => string;

const MOST_SHOWN = 100;

export function formatPath(path: ConfigPath): string {
  return path
    .map((step) => (typeof step === 'number' ? `[${step}]` : `.${step}`))
    .join('')
    .replace(/^\./, '');
}

export function isWithin(path: ConfigPath, parent: ConfigPath): boolean {
  return parent.every((step, index) => String(path[index]) === String(step));
}

/** Whether one of the paths leads into the other. */
export function overlaps(one: ConfigPath, other: ConfigPath): boolean {
  return isWithin(one, other) || isWithin(other, one);
}

export function valueAt(root: unknown, path: ConfigPath): unknown {
  let value = root;
  for (const step of path) {
    if (typeof value !== 'object' || value === null || !Object.hasOwn(value, step)) return undefined;
    value = Reflect.get(value, step);
  }
  return value;
}

export function describeProblem({ path, message }: Problem, locate: Locate): string {
  return [locate(path), formatPath(path), message].filter(Boolean).join(': ');
}

/** All that is wrong with the config, as one error. */
export function configError(lines: readonly string[]): PmbotError {
  const sorted = [...new Set(lines)].sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));
  const shown = sorted.slice(0, MOST_SHOWN).map((line) => `\n  ${line}`);
  return new PmbotError(`The config has ${count(sorted.length, 'problem')}:${shown.join('')}`, 'config', {
    exitCode: 2,
  });
}
