import type { CiSettings } from '../api/settings.js';
import type { Forge, Logger, Reason } from '../api/index.js';

export interface Trial {
  /** The commit to judge, in the scratch clone. */
  commit: string;
  /** It is the source branch's own commit, so a verdict that it already has will serve. */
  isBase: boolean;
  /** Aborts when the verdict is no longer needed. `judge` then stops what it started, and rejects. */
  signal: AbortSignal;
}

export interface CiVerdict {
  outcome: 'pass' | 'fail' | 'inconclusive';
  /** What failed, or why there is no verdict. */
  reason?: Reason & { remedy?: string };
  /** The failing output, whole within bounds; not yet masked or cut. */
  log?: string;
  /** The CI run's page. */
  url?: string;
  /** The verdict was there already, and cost no run. */
  reused?: boolean;
}

export interface CiJudge {
  /** Throws a `PmbotError` when no trial could ever get a verdict. */
  judge(trial: Trial): Promise<CiVerdict>;
  /** Removes whatever trials left. Never throws. */
  close(): Promise<void>;
}

/** The remote's branches, as pipeline trials need them. Every write is made with a lease. */
export interface TrialBranches {
  /** Creates a branch that does not exist yet. */
  create(branch: string, commit: string): Promise<void>;
  /** Deletes those of these branches that are still at the commit given. */
  remove(branches: readonly { branch: string; commit: string }[]): Promise<void>;
  /** The branches whose names start so and whose tips pmbot made, each with the time it was made at. */
  listOwn(prefix: string): Promise<{ branch: string; commit: string; madeAt: Date }[]>;
}

export interface PipelineSetup {
  forge: Forge;
  ci: CiSettings;
  branches: TrialBranches;
  sourceBranch: string;
  /** Trial branches are `<updateBranch>--trial-<runId>-<n>`. */
  updateBranch: string;
  runId: string;
  /** A new commit with the base's tree, for when the base has no verdict and needs a trial of its own. */
  copyOfBase: () => Promise<string>;
  logger: Logger;
}
