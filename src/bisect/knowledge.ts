import type { Judgement, SearchUnit } from './types.js';

/** One trial that was red. */
export interface Failure<Unit, Verdict> {
  /** How many units it had. */
  size: number;
  /** Those of them that are not accepted. Never empty. */
  rest: Unit[];
  /** Those of them that its log named, likeliest first. */
  named: Unit[];
  /** It was a set seen green (or the base) plus one unit, so it counts against that unit. */
  deciding: boolean;
  /** Seen by an earlier search. */
  resumed: boolean;
  verdict?: Verdict;
}

/** All that the trials have shown. Never changed in place, so that outcomes can be imagined. */
export interface Knowledge<Unit, Verdict> {
  units: Unit[];
  /** Was seen green as exactly this set. It only grows: every trial is on top of it. */
  green: ReadonlySet<Unit>;
  greenVerdict?: Verdict;
  failures: Failure<Unit, Verdict>[];
  /** Each unit that some failing log named first, whatever came of it. */
  accused: Unit[];
  base: { state: 'unknown' | 'green' | 'red'; attempts: number; verdict?: Verdict };
  /** Trials used so far, by purpose. */
  spent: { isolate: number; confirm: number; together: number };
}

/** Units to try on top of the green set. */
export interface Attempt<Unit> {
  added: Unit[];
  passChance: number;
}

export function withPass<Unit, Verdict>(
  known: Knowledge<Unit, Verdict>,
  added: Unit[],
  verdict: Verdict | undefined,
): Knowledge<Unit, Verdict> {
  const green = new Set([...known.green, ...added]);
  const held = heldBack(known);
  const failures = known.failures.flatMap((failure) => {
    const rest = failure.rest.filter((unit) => !green.has(unit));
    // A failure of units that have all passed since was a flake, or lacked an update that it needed.
    const [unit] = rest;
    if (!unit) return [];
    // An old failure seconds another only by name: any two flakes end up on the one unit that was left out.
    const counts = !held.has(unit) || failure.named.includes(unit);
    const deciding = failure.deciding || (rest.length === 1 && failure.size === green.size + 1 && counts);
    return [{ ...failure, rest, deciding }];
  });
  return { ...known, green, greenVerdict: verdict, failures };
}

export function withFailure<Unit extends SearchUnit, Verdict extends Judgement>(
  known: Knowledge<Unit, Verdict>,
  added: Unit[],
  verdict: Verdict | undefined,
): Knowledge<Unit, Verdict> {
  const named = [...new Set(verdict?.suspects)].flatMap((id) => added.find((unit) => unit.id === id) ?? []);
  const size = known.green.size + added.length;
  const failure = { size, rest: added, named, deciding: added.length === 1, resumed: false, verdict };
  const accused = [...new Set([...known.accused, ...named.slice(0, 1)])];
  return { ...known, accused, failures: [...known.failures, failure] };
}

/** The units that are held back, each with the failures that count against it, oldest first. */
export function heldBack<Unit, Verdict>(
  known: Knowledge<Unit, Verdict>,
): Map<Unit, Failure<Unit, Verdict>[]> {
  const held = new Map<Unit, Failure<Unit, Verdict>[]>();
  for (const failure of known.failures) {
    const [unit] = failure.rest;
    if (failure.deciding && unit) held.set(unit, [...(held.get(unit) ?? []), failure]);
  }
  return held;
}

/** How many more times a held-back unit must fail to be blamed. At least once in this search, which gives the log. */
export function retriesOwed(against: Failure<unknown, Judgement>[], retries: number): number {
  if (against.at(-1)?.verdict?.certain) return 0;
  const agreeing = against.filter((failure) => !failure.verdict?.certain);
  return Math.max(retries + 1 - agreeing.length, against.every((failure) => failure.resumed) ? 1 : 0);
}

/** The failures that no held-back unit accounts for, narrowest first. */
export function unexplained<Unit, Verdict>(known: Knowledge<Unit, Verdict>): Failure<Unit, Verdict>[] {
  const held = heldBack(known);
  return known.failures
    .filter((failure) => !failure.rest.some((unit) => held.has(unit)))
    .sort((a, b) => a.rest.length - b.rest.length);
}

/** The failures of exactly the green set plus these units. */
export function failuresOf<Unit, Verdict>(
  known: Knowledge<Unit, Verdict>,
  added: Unit[],
): Failure<Unit, Verdict>[] {
  return known.failures.filter(
    ({ size, rest }) =>
      size === known.green.size + added.length &&
      rest.length === added.length &&
      rest.every((unit) => added.includes(unit)),
  );
}
