import type { MergeRequest } from './forge-items.js';
/**
 * - `pending`: it has not ended yet.
 * - `skipped`: it proves nothing, and stands in nobody's way.
 * - `blocked`: it waits for a person.
 * - `aborted`: it was cancelled or lost its runner, which says nothing about the commit.
 */
export type CheckState = 'pending' | 'passed' | 'failed' | 'skipped' | 'blocked' | 'aborted';
/** One job, or one report of another service. */
export interface Check {
    name: string;
    /** Other names that `ci.checks` and `ci.ignoreChecks` may match, such as its workflow's. */
    aliases?: string[];
    state: CheckState;
    /** The project allows it to fail, so its failure counts only if `ci.checks` names it. */
    mayFail?: boolean;
    url?: string;
    /** Its output, without what the forge adds to it. */
    readLog?: () => Promise<string>;
}
/** A commit on a branch, whose CI is of interest. */
export interface CiTarget {
    branch: string;
    commit: string;
    /** The draft that was opened to start CI. */
    mergeRequest?: MergeRequest;
}
export interface CheckQuery extends CiTarget {
    /** The commit was there before pmbot: leave out what did not run to test it, such as scheduled work. */
    isExisting: boolean;
    /** While a check that is not ignored is pending, the answer may be that check alone, to save requests. */
    isIgnored: (check: Check) => boolean;
    signal: AbortSignal;
}
/** The forge's own CI. The forge only reports; pmbot does the waiting and draws the verdict. */
export interface Pipelines {
    /** False when a push with this token is known to start nothing. */
    pushStartsCi?: boolean;
    /** What to try when CI does not start, in this forge's terms. */
    startAdvice?: string;
    /**
     * The checks as they stand, never pmbot's own job. A run that may still add checks, or that ended in a way
     * that its jobs do not show, is listed as a check itself.
     */
    listChecks: (query: CheckQuery) => Promise<Check[]>;
    /** Starts these workflows, or the pipeline, once each. Resolves to the names of checks that must now report. */
    dispatch?: (target: CiTarget, workflows: readonly string[], signal: AbortSignal) => Promise<string[]>;
    /** Ends whatever still runs for the target. */
    cancel?: (target: CiTarget) => Promise<void>;
    /** Names the job that pmbot runs in, in letters and digits. It becomes part of trial branches' names. */
    jobId?: string;
    /** Whether the job that had this `jobId` is known to be over, so that its trial branches can go. */
    hasJobEnded?: (jobId: string) => Promise<boolean>;
}
