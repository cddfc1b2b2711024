import type { Evidence } from './evidence.js';
import { keyOf } from './history.js';
import type { Judgement, SearchResult } from './types.js';

/** A trial that shows whether CI works at all. */
export interface Check<Verdict extends Judgement> {
  set: string[];
  /** Other trials would most likely be wasted. */
  alone: boolean;
  /** Enough was tried. The set is what a later run tries, to see whether CI has recovered. */
  stop?: SearchResult<never, Verdict>['stopped'];
}

/** Red trials in a row that call for a control: before anything has passed, and after. */
const FIRST_STREAK = 3;
const LATER_STREAK = 5;
/** Single units that stand in for a base that starts no checks. */
const MOST_SINGLES = 3;
const MOST_WITHOUT_VERDICT = 4;

/** What to try when the trials since the last pass suggest that CI is at fault, and not the updates. */
export function outageCheck<Verdict extends Judgement>(
  evidence: Evidence<Verdict>,
  retries: number,
): Check<Verdict> | undefined {
  const { green, base, streak } = evidence;
  const isBaseSilent = base?.outcome === 'inconclusive';
  const failed = streak.controls.filter(({ outcome }) => outcome === 'fail');
  const silent = streak.controls.filter(({ outcome }) => outcome === 'inconclusive');
  const noVerdict =
    silent.length >= 2 ? ({ why: 'inconclusive', observation: silent.at(-1) } as const) : undefined;

  const last = failed.at(-1);
  if (last) {
    const isRed = (failed.length > retries || last.certain) && (last.set.length === 0 || isBaseSilent);
    return {
      set: isBaseSilent ? green : [],
      alone: true,
      stop: isRed ? { why: 'red-base', observation: last } : noVerdict,
    };
  }
  if (silent.some(({ set }) => set.length > 0)) return { set: green, alone: true, stop: noVerdict };

  if (!base && evidence.passes.length === 0 && wasBaseRed(evidence)) return { set: [], alone: false };

  const hangs = streak.trials.filter(({ outcome }) => outcome === 'inconclusive').length;
  const excess = streak.trials.length - longestStreak(evidence);
  if (excess < 0 && hangs < 2) return undefined;
  if (green.length === 0 && isBaseSilent) return singleUnit(evidence);
  return { set: green, alone: hangs >= 2 || excess >= FIRST_STREAK };
}

/** The last search ended so, on an older commit. It is likely to be red still. */
function wasBaseRed({ observations }: Evidence): boolean {
  const last = observations.findLast(({ set, outcome }) => set.length === 0 || outcome === 'pass');
  return last?.outcome === 'fail';
}

/** Each control that passed makes the next wait longer, or many culprits would cost many controls. */
function longestStreak({ passes }: Evidence): number {
  if (passes.length === 0) return FIRST_STREAK;
  const repeats = passes.length - new Set(passes.map(({ set }) => keyOf(set))).size;
  return LATER_STREAK + 2 * repeats;
}

/** The base gives no verdict, as when CI filters on paths. The safest unit alone is the likeliest set to pass. */
function singleUnit<Verdict extends Judgement>({ units, streak }: Evidence<Verdict>): Check<Verdict> {
  const tried = new Set(streak.trials.flatMap(({ set }) => (set.length === 1 ? set : [])));
  const next = units.find(({ id }) => !tried.has(id));
  const silent = [...streak.controls, ...streak.trials].filter(({ outcome }) => outcome === 'inconclusive');
  const isHopeless =
    !next || tried.size >= MOST_SINGLES || (tried.size > 0 && silent.length >= MOST_WITHOUT_VERDICT);
  return {
    set: next ? [next.id] : [],
    alone: true,
    stop: isHopeless ? { why: 'inconclusive', observation: silent.at(-1) } : undefined,
  };
}
