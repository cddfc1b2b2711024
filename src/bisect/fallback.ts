import type { Step } from './runner.js';
import type { SearchUnit } from './types.js';

/** Per culprit, besides one that rules out the major steps. Enough to find the newest that passes among 16 older versions. */
const MOST_TRIALS = 5;

/** The search among one culprit's older versions. */
export interface Descent<Unit> {
  /** Those still in question, newest first. */
  candidates: Unit[];
  trials: number;
  passed?: Unit;
}

export interface Fallbacks<Unit, Verdict> {
  descents: Descent<Unit>[];
  /** With each descent's `passed`, a set that was seen green. */
  green: Unit[];
  greenVerdict?: Verdict;
}

/**
 * What one version broke, later ones mostly leave broken. So this tries the oldest major step, where things usually
 * break, then the newest version that is no such step, and then bisects.
 */
export function nextFallback<Unit extends SearchUnit, Verdict>(
  state: Fallbacks<Unit, Verdict>,
): Step<Unit, Verdict, Fallbacks<Unit, Verdict>> | undefined {
  const position = state.descents.findIndex(
    ({ candidates, trials }) => candidates.length > 0 && trials < MOST_TRIALS,
  );
  const descent = state.descents[position];
  if (!descent) return undefined;
  const index = indexToTry(descent);
  const { candidates } = descent;
  const trials = descent.trials + 1;
  const ifPassed = { candidates: candidates.slice(0, index), trials, passed: candidates[index] };
  const startsAnew = descent.trials === 0 && candidates[index]?.isMajor;
  const ifFailed = { ...descent, candidates: candidates.slice(index + 1), trials: startsAnew ? 0 : trials };
  const improved = { ...state, descents: state.descents.with(position, ifPassed) };
  return {
    set: acceptedWith(improved),
    attempt: 0,
    passChance: 0.5,
    after: (passed, verdict) =>
      passed
        ? { ...improved, greenVerdict: verdict }
        : { ...state, descents: state.descents.with(position, ifFailed) },
  };
}

export function acceptedWith<Unit>({ green, descents }: Fallbacks<Unit, unknown>): Unit[] {
  return [...green, ...descents.flatMap(({ passed }) => (passed ? [passed] : []))];
}

function indexToTry({ candidates, trials, passed }: Descent<SearchUnit>): number {
  if (trials === 0)
    return Math.max(
      candidates.findLastIndex(({ isMajor }) => isMajor),
      0,
    );
  // The last chance of delivering anything goes to the safest version.
  if (trials === MOST_TRIALS - 1 && !passed) return candidates.length - 1;
  return Math.floor(candidates.length / 2);
}
