/** A set of dependencies that move together. */
export interface SearchUnit {
  /** Names the versions too: a new release is a new id. */
  id: string;
  /** How likely it is to break the build, relative to the others. Above 0. */
  risk: number;
  /** An earlier version of this package was blamed here. */
  wasGuilty?: boolean;
  /** It fixes a vulnerability, so it gets its verdict before the others. */
  isUrgent?: boolean;
  /** The major line of the version that it moves to. Only culprits and their fallbacks need one. */
  line?: string;
  /** This fallback passed on an earlier day. It is tried first, and newer ones are taken to fail. */
  knownGood?: boolean;
  /** This fallback failed, or was ruled out, on an earlier day. It is not tried. */
  knownBad?: boolean;
}

/** What a trial showed. Callers may add fields of their own, which end up in the observation. */
export interface Judgement {
  outcome: 'pass' | 'fail' | 'inconclusive';
  /** Ids of the units that the failing log names, likeliest first. A hint, never proof. */
  suspects?: string[];
  /** The failure cannot be flaky or the base's fault, as when the set does not resolve. */
  certain?: boolean;
  /** The names of the checks that ran, and of those that failed. Absent for commands. */
  ran?: string[];
  failed?: string[];
  /** On the clock of `now`. A trial that an earlier run started must give at least its start. */
  startedAt?: number;
  endedAt?: number;
}

/** The pipeline was started, and is left running for the next run. */
export interface Pending {
  outcome: 'pending';
}

/** One finished trial. Plain data, as long as the caller's own fields are. */
export type Observation<Verdict extends Judgement = Judgement> = Verdict & {
  /** Unit ids; none for the base. */
  set: string[];
  startedAt: number;
  endedAt: number;
  /** Made on an older base. It helps to choose trials, and proves nothing. */
  stale?: true;
};

export interface SearchInput<Unit extends SearchUnit, Verdict extends Judgement> {
  units: Unit[];
  /** Held back on earlier days. They are only tried together with a culprit, which may need them. */
  held?: Unit[];
  /**
   * One trial of exactly this set. It may reject once the signal has aborted. If the signal's reason is the
   * deadline's, the time is up and the trial may be left running; any other means that it is no longer needed.
   */
  judge: (set: Unit[], signal: AbortSignal) => Promise<Verdict | Pending>;
  /** One trial of the base alone. */
  judgeBase: (signal: AbortSignal) => Promise<Verdict | Pending>;
  /** Older versions of a culprit, newest first, each a unit with an id of its own. */
  fallbacksOf?: (unit: Unit) => Promise<Unit[]>;
  /** Whether the package manager accepts this set. Asked before each trial of a fallback, and costs no trial. */
  resolves?: (set: Unit[]) => Promise<boolean>;
  /** What earlier runs saw, oldest first. */
  observations?: Observation<Verdict>[];
  /** The sets that an earlier run left running on this base. They are judged first, and not counted again. */
  running?: string[][];
  now: () => number;
  parallel: number;
  retries: number;
  maxTrials: number;
  /** Aborts when the time is up. The trials under way are aborted with its reason, and the last green set stands. */
  deadline?: AbortSignal;
}

export interface Culprit<Unit, Verdict extends Judgement> {
  unit: Unit;
  /** The deciding trial: a green set plus this unit. It is `inconclusive` if the unit makes CI hang. */
  observation: Observation<Verdict>;
  /** The older version that passed. It is among `accepted`. */
  fallback?: Unit;
}

export interface SearchResult<Unit, Verdict extends Judgement> {
  /** Exactly a set that was seen green on this base, or empty. It may hold fallbacks and units of `held`. */
  accepted: Unit[];
  /** The trial that saw it green; absent when `accepted` is empty. */
  green?: Observation<Verdict>;
  culprits: Culprit<Unit, Verdict>[];
  /** Those of `units` that are neither accepted nor blamed. */
  undecided: Unit[];
  /** Why the search ended early, with the trial that ended it. */
  stopped?: { why: 'red-base' | 'inconclusive' | 'max-trials' | 'time'; observation?: Observation<Verdict> };
  /** The given ones, then the new ones. */
  observations: Observation<Verdict>[];
  /** The sets that are left running, for the next run to collect. Any other pipeline can be cancelled. */
  running: string[][];
  /** Every trial that this search started, cancelled ones too. */
  trials: number;
}
