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
    /** It ran because of a merge request, and not because of a push. */
    isForRequest?: boolean;
    /** Another service reported it. */
    isOutside?: boolean;
    /** In milliseconds since the epoch. */
    endedAt?: number;
    /** It is `aborted` because it was cancelled, or ran out of time, after it had begun. */
    isHang?: boolean;
    /** It is `aborted` because CI's own config was refused. A commit that changes a file in `folder` has failed. */
    configError?: {
        message: string;
        remedy: string;
        folder?: string;
    };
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
/** What CI has lately done for people. Whatever the token may not read is left out. */
export interface CiHistory {
    /** The names of the checks that the forge requires for a merge into the branch. */
    required: string[];
    /** A few merge requests into the branch that are no drafts and whose CI has ended, newest first. */
    requests: {
        files: string[];
        checks: Check[];
    }[];
    /** The checks of the branch's last few commits, newest first. */
    commits: Check[][];
}
/** A workflow run or a pipeline that passed. */
export interface TimedRun {
    commit: string;
    /** What `ci.ignoreChecks` may match. */
    names: string[];
    /** In milliseconds. */
    duration: number;
}
/** What starts pmbot at set times. */
export interface Schedule {
    /** As a sentence would start with it. */
    name: string;
    /** Present if it is switched off. */
    off?: {
        cause: string;
        remedy: string;
    };
    /** `startedAt` is in milliseconds since the epoch. */
    lastRun?: {
        startedAt: number;
        hasFailed: boolean;
        url?: string;
    };
}
/** Gives the text of a file of the source branch, by its path from the top, if there is one. */
export type FileReader = (path: string) => Promise<string | undefined>;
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
    /** Tells pmbot which checks normally judge a change to this branch. */
    readHistory?: (branch: string) => Promise<CiHistory>;
    /** A job of the forge's own that leaves drafts out is listed as skipped, and is not simply absent. */
    listsSkippedJobs?: boolean;
    /** If the repository has one of these files, a merge request that is no draft asks people for a review. */
    codeOwnerFiles?: string[];
    /** Whether a conflict with its base branch keeps this merge request from starting CI. */
    isKeptFromCi?: (mergeRequest: MergeRequest) => Promise<boolean>;
    /** Starts these workflows, or the pipeline, once each. Resolves to the names of checks that must now report. */
    dispatch?: (target: CiTarget, workflows: readonly string[], signal: AbortSignal) => Promise<string[]>;
    /** What `dispatch` resolves to for these workflows, for a trial that an earlier run dispatched. */
    namesOfWorkflows?: (workflows: readonly string[]) => Promise<string[]>;
    /** Ends whatever still runs for the target. */
    cancel?: (target: CiTarget) => Promise<void>;
    /** Names the job that pmbot runs in, in letters and digits. It becomes part of trial branches' names. */
    jobId?: string;
    /** Whether the job that had this `jobId` is known to be over, so that its trial branches can go. */
    hasJobEnded?: (jobId: string) => Promise<boolean>;
    /** Starts nothing, but throws what `dispatch` is sure to meet, with the code `no-ci`. */
    checkDispatch?: (workflows: readonly string[], read: FileReader) => Promise<void>;
    /** What `dispatch` needs that cannot be checked, in this forge's terms. */
    dispatchAdvice?: string;
    /** Recent runs that tested a push or a merge request. */
    listTimedRuns?: () => Promise<TimedRun[]>;
    /** The schedules that start pmbot for this branch, or may. */
    listSchedules?: (branch: string, read: FileReader) => Promise<Schedule[]>;
    /** How to add one, in this forge's terms. */
    scheduleAdvice?: string;
}
