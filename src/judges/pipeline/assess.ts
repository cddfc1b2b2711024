import type { Check } from '../../api/index.js';
import type { CiSettings } from '../../api/settings.js';

export type Rules = Pick<CiSettings, 'checks' | 'ignoreChecks'> & {
  /** The names of what pmbot has dispatched. */
  dispatched?: readonly string[];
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
  const names = [
    ...rules.checks
      .filter((pattern) => !passed.some((check) => matches(pattern, check)))
      .map(({ source }) => source),
    ...(rules.dispatched ?? []).filter((name) => !passed.some((check) => namesOf(check).includes(name))),
  ];
  return names.length > 0 ? { kind: 'missing', names, counted } : { kind: 'passed', counted };
}

/**
 * What the checks that the source branch already has say about the failures seen in trials, if anything.
 * It may run other checks than they do: a red deployment is no red base, and a green one no green base.
 */
export function assessBase(
  checks: readonly Check[],
  rules: Rules,
  failing: ReadonlySet<string>,
): Assessment | undefined {
  const relevant = failing.size > 0 ? checks.filter(({ name }) => failing.has(name)) : checks;
  const assessment = assess(relevant, failing.size > 0 ? { ...rules, checks: [] } : rules);
  if (assessment.kind === 'failed') return failing.size > 0 ? assessment : undefined;
  const hasPassed = (name: string): boolean => {
    const named = assessment.counted.filter((check) => check.name === name);
    return named.length > 0 && named.every(({ state }) => state === 'passed');
  };
  return assessment.kind === 'passed' && [...failing].every(hasPassed) ? assessment : undefined;
}
