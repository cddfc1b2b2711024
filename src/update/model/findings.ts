import type { Finding } from '../../advisories/finding.js';
import type {
  LockedPackage,
  PackageManagerUpdateState,
  Reason,
  UpdateResult,
  Verification,
} from '../../api/index.js';
import type { Snapshot } from '../git/commits.js';
import type { Evidence } from '../memory/document.js';
import type { Change } from './change.js';
import type { Project } from './project.js';

/** A change that did not pass, and why. */
export interface Blame {
  change: Change;
  evidence: Evidence;
  /** Its older versions that passed, or are to be tried next. */
  fallback?: Change;
  /** The commit on which its search is unfinished. */
  base?: string;
  /** It may have met an outage that the control did not, so it is tried again the next day. */
  isBrief?: true;
  /** The package manager refused it, before any trial. */
  byResolver?: true;
}

/** A search has kept to one release of a package while a newer one came out. */
export interface Superseded {
  tried: Change;
  newer: Change;
}

/** The packages of the tree that passed, and what affects each. */
export type LockAfter = (LockedPackage & { findings: Finding[] })[];

/** What the trials came to for one project. */
export interface Findings extends UpdateResult {
  accepted: Change[];
  heldBack: Blame[];
  superseded?: Superseded[];
  undecided: { change: Change; reason: Reason }[];
  /** They passed, but change no committed file. */
  needless: Change[];
  verification?: Verification;
  lockAfter?: LockAfter;
  /** Why the search could not finish. What it accepted until then stands. */
  error?: PackageManagerUpdateState['error'];
  /** What was thrown at the project, which takes it out of the proposal. */
  failure?: { error: unknown };
}

/** A tree that passed. */
export interface Green {
  tree: string;
  changes: Change[];
  /** The projects whose judges it passed. */
  judges: Project[];
  /** The commit of the source branch on which it did. */
  base: string;
  /** The commit that was judged, if it is at hand. */
  commit?: string;
}

/** What the search gives for one proposal. */
export interface SearchOutcome {
  findings: Map<Project, Findings>;
  green?: Green;
  /** The first commit that failed. */
  failedAttempt?: Snapshot;
  /** The time or the trials ran out. `outcomes` are those of this run's trials that count. */
  unfinished?: { base: string; outcomes: string[]; isWaitingForCi: boolean };
}

export function noFindings(): Findings {
  return { accepted: [], heldBack: [], undecided: [], needless: [] };
}
