import { isWaiting } from '../../system/state.js';
import type { Hold } from '../memory/document.js';
import type { Change } from '../model/change.js';
import type { Run } from '../model/run.js';
import { validHolds } from '../plan/holds.js';

// What holds against other versions of the same packages suggest. It chooses trials, and blames nothing.

function against(holds: readonly Hold[], { moves }: Change): Hold[] {
  const isNamed = (name: string): boolean => moves.some(({ dependency }) => dependency.listed.name === name);
  return holds.filter(({ names, reason }) => !isWaiting(reason) && names?.some(isNamed));
}

/** A fallback that has passed is no suspect for being its culprit's older version. */
export function withSuspicion(run: Run, change: Change): Change {
  const holds = against(run.memory.ofProject(change.project).holds, change);
  const wasGuilty = holds.length > 0 && holds.every(({ fallback }) => fallback !== change.key);
  return wasGuilty ? { ...change, wasGuilty } : change;
}

/** Marks a culprit's older versions that have passed before, and those that have failed or were ruled out. */
export function withPastVerdicts(run: Run, culprit: Change, fallbacks: readonly Change[]): Change[] {
  const holds = against(validHolds(run, culprit.project), culprit).filter(
    ({ base, resolver }) => (base ?? resolver) === undefined,
  );
  const bad = holds.flatMap(({ unit, seen, fallback }) => [
    unit,
    ...seen.slice(0, fallback === undefined ? undefined : Math.max(seen.indexOf(fallback), 0)),
  ]);
  return fallbacks.map((change) => {
    if (bad.includes(change.key)) return { ...change, knownBad: true };
    return holds.some(({ fallback }) => fallback === change.key) ? { ...change, knownGood: true } : change;
  });
}

/** The one that passed before, or else the newest of an older major version, where most things still work. */
export function likeliestFallback(
  run: Run,
  culprit: Change,
  fallbacks: readonly Change[],
): Change | undefined {
  const open = withPastVerdicts(run, culprit, fallbacks).filter(({ knownBad }) => !knownBad);
  return open.find(({ knownGood }) => knownGood) ?? open.find(({ line }) => line !== culprit.line) ?? open[0];
}
