/** A set of dependencies that move together. */
export interface SearchUnit {
  id: string;
  /** How likely it is to break the build, relative to the others. Above 0. */
  risk: number;
  /** It holds a breaking step. */
  isMajor?: boolean;
}

export interface Judgement {
  outcome: 'pass' | 'fail' | 'inconclusive';
  /** Ids of the units that the failing log names, likeliest first. A hint, never proof. */
  suspects?: string[];
  /** The failure cannot be flaky or the base's fault, as when the set does not resolve. */
  certain?: boolean;
}

export interface SearchInput<Unit extends SearchUnit, Verdict extends Judgement> {
  units: Unit[];
  /** One trial of exactly this set. The signal aborts when its verdict is no longer needed; it may then reject. */
  judge: (set: Unit[], signal: AbortSignal) => Promise<Verdict>;
  /** The verdict on the base alone. `reused` means that it was there already and cost no trial. */
  judgeBase: (signal: AbortSignal) => Promise<Verdict & { reused?: boolean }>;
  /** Older versions of a culprit, newest first, each a unit with an id of its own. */
  fallbacksOf?: (unit: Unit) => Promise<Unit[]>;
  /** Where an earlier search on this same base stopped. Ids that are not among `units` void what holds them. */
  resume?: SearchProgress;
  parallel: number;
  retries: number;
  maxTrials: number;
  /** Aborts when the time is up: trials under way are dropped, and the last green set stands. */
  deadline?: AbortSignal;
}

/** Plain data, kept in the memory. */
export interface SearchProgress {
  /** A set that was seen green. */
  green: string[];
  /** Sets that were seen red on top of `green`, or of a part of it, and are not explained yet. */
  red: string[][];
}

export interface Culprit<Unit, Verdict> {
  unit: Unit;
  /** The deciding failure. */
  verdict: Verdict;
  /** The older version that passed. It is among `accepted`. */
  fallback?: Unit;
}

export interface SearchResult<Unit, Verdict> {
  /** Exactly a set that was seen green, or empty. */
  accepted: Unit[];
  /** The trial that saw it green; absent when `accepted` is empty or is `resume.green`. */
  green?: Verdict;
  culprits: Culprit<Unit, Verdict>[];
  /** Neither accepted nor blamed. */
  undecided: Unit[];
  /** Why the search ended early, with the verdict that ended it. */
  stopped?: { why: 'red-base' | 'inconclusive' | 'max-trials' | 'time'; verdict?: Verdict };
  progress: SearchProgress;
  trials: number;
}
