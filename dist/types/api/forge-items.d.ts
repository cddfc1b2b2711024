export interface MergeRequest {
    number: number;
    url: string;
    state: 'open' | 'closed' | 'merged';
    /** Without a draft prefix. */
    title: string;
    body: string;
    draft: boolean;
    headBranch: string;
    headCommit: string;
    baseBranch: string;
    /** The forge's auto-merge is on. */
    queued?: boolean;
    /** Who opened it, if that was not the token's own user. */
    otherAuthor?: string;
}
export interface MergeRequestInput {
    headBranch: string;
    baseBranch: string;
    title: string;
    body: string;
    draft?: boolean;
    labels?: string[];
    /** User names. */
    assignees?: string[];
    reviewers?: string[];
    squash?: boolean;
    deleteSourceBranch?: boolean;
    maintainerCanModify?: boolean;
}
export type MergeOutcome = {
    status: 'merged';
}
/** The forge will merge it once its own conditions are met. */
 | {
    status: 'queued';
}
/** With `isWaiting` nothing is wrong: its checks are still running. */
 | {
    status: 'blocked';
    message: string;
    isWaiting?: boolean;
};
export interface MergeRequestFilter {
    /** Also those that other users opened from a branch of this repository; never those from a fork. */
    anyAuthor?: boolean;
}
/** Lists hold only what the token's own user opened, unless a filter says otherwise. Newest first. */
export interface MergeRequests {
    /** What this forge calls one. */
    noun: string;
    /** The most characters that a body may hold. */
    bodyLimit: number;
    /** What people must know about the checks of one that this token opens. */
    checksNote?: string;
    /** Those from this branch, in every state. */
    listFrom(headBranch: string, filter?: MergeRequestFilter): Promise<MergeRequest[]>;
    listOpen(baseBranch: string, filter?: MergeRequestFilter): Promise<MergeRequest[]>;
    /** Never makes a second one: when an answer is lost, it looks before it asks again. */
    create(input: MergeRequestInput): Promise<MergeRequest>;
    update(mergeRequest: MergeRequest, changes: {
        title: string;
        body: string;
    }): Promise<MergeRequest>;
    /** A new body is set in the same request that closes it. */
    close(mergeRequest: MergeRequest, options?: {
        comment?: string;
        body?: string;
    }): Promise<void>;
    /** Merges exactly this commit, now or through the forge's auto-merge. It uses no right to bypass a rule. */
    merge(mergeRequest: MergeRequest, options: {
        commit: string;
        squash: boolean;
        message: string;
        removeBranch: boolean;
    }): Promise<MergeOutcome>;
    /**
     * For one whose checks are running: has the forge merge it after them. Nothing if the forge would not wait.
     * `hasOptionalChecks`: some that count are required by no rule.
     */
    mergeAfterChecks?(mergeRequest: MergeRequest, options: Parameters<MergeRequests['merge']>[1] & {
        hasOptionalChecks?: boolean;
    }): Promise<MergeOutcome | undefined>;
    /** Turns the forge's auto-merge off. */
    cancelMerge?(mergeRequest: MergeRequest): Promise<void>;
    /** Whether the forge refuses to merge it until its branch has the newest commit of its base branch. */
    mustCatchUp?(mergeRequest: MergeRequest): Promise<boolean>;
    /** Comments, unless a comment there, whoever wrote it, already ends in the same line. */
    comment?(mergeRequest: MergeRequest, text: string): Promise<void>;
}
export interface Issue {
    number: number;
    url: string;
    title: string;
    body: string;
}
export interface IssueInput {
    title: string;
    body: string;
    labels?: string[];
    assignees?: string[];
}
/** Lists hold only what the token's own user opened, newest first. */
export interface Issues {
    bodyLimit: number;
    /** With `author`, that user's in place of the token's own. */
    listOpen(filter?: {
        author?: string;
    }): Promise<Issue[]>;
    /** The 100 that were changed last. */
    listClosed?(): Promise<Issue[]>;
    /** Never makes a second one: when an answer is lost, it looks before it asks again. */
    create(input: IssueInput): Promise<Issue>;
    update(issue: Issue, changes: {
        title: string;
        body: string;
    }): Promise<Issue>;
    /** A new body is set in the same request that closes it. */
    close(issue: Issue, options?: {
        comment?: string;
        body?: string;
    }): Promise<void>;
}
export interface ReleaseNote {
    tag: string;
    url: string;
    /** Markdown, written by strangers. */
    body: string;
    /** The page that compares an earlier tag with this one. */
    compareUrl: (earlierTag: string) => string;
}
