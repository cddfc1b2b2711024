import type { Check } from '../../api/index.js';
import type { CiSettings } from '../../api/settings.js';

export type Rules = Pick<CiSettings, 'checks' | 'ignoreChecks'> & {
  /** The names of what pmbot has dispatched. */
  dispatched?: readonly string[];
  /** What a control has to run. It takes the place of what a trial has to. */
  mustRun?: readonly string[];
};

/** What a list of checks says, if no more of them come. `counted` are those that are not ignored. */
export type Assessment = { counted: Check[] } & (
  | { kind: 'pending' | 'failed' | 'stuck'; because: Check[] }
  | { kind: 'missing'; names: string[] }
  | { kind: 'passed' }
  /** There is no check, or every one was skipped. */
  | { kind: 'unproven' }
);

export function namesOf({ name, aliases = [] }: Check): string[] {
  return [name, ...aliases];
}

function matches(pattern: RegExp, check: Check): boolean {
  return namesOf(check).some((name) => pattern.test(name));
}

/** A verdict names a check by one of its names, by its matrix, or by the pattern of `ci.checks` that it lacked. */
export function answersTo(name: string, check: Check, { checks }: Rules): boolean {
  const pattern = checks.find(({ source }) => source === name);
  return [...namesOf(check), familyOf(check.name)].includes(name) || (!!pattern && matches(pattern, check));
}

/** The name that the jobs of one matrix share: `test (20, linux)`, `test: [20]` and `test 1/3` are all `test`. */
export function familyOf(name: string): string {
  return name.replace(/ \(.*?\)(?= \/ |$)|: \[.*\]$| \d+\/\d+$/g, '');
}

export function hasResult({ state }: Check): boolean {
  return state === 'passed' || state === 'failed';
}

export function isIgnored({ ignoreChecks }: Rules, check: Check): boolean {
  return ignoreChecks.some((pattern) => matches(pattern, check));
}

export function assess(checks: readonly Check[], rules: Rules): Assessment {
  const counted = checks.filter((check) => !isIgnored(rules, check));
  const pending = counted.filter(({ state }) => state === 'pending');
  if (pending.length > 0) return { kind: 'pending', because: pending, counted };

  const binding = counted.filter(
    ({ mayFail, name }) => !mayFail || rules.checks.some((pattern) => pattern.test(name)),
  );
  const failed = binding.filter(({ state }) => state === 'failed');
  if (failed.length > 0) return { kind: 'failed', because: failed, counted };
  const stuck = binding.filter(({ state }) => state === 'blocked' || state === 'aborted');
  if (stuck.length > 0) return { kind: 'stuck', because: stuck, counted };

  const passed = counted.filter(({ state }) => state === 'passed');
  if (passed.length === 0) return { kind: 'unproven', counted };
  const asked = rules.mustRun?.length
    ? rules.mustRun
    : [...rules.checks.map(({ source }) => source), ...(rules.dispatched ?? [])];
  const names = asked.filter((name) => !passed.some((check) => answersTo(name, check, rules)));
  return names.length > 0 ? { kind: 'missing', names, counted } : { kind: 'passed', counted };
}
