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
} | {
    status: 'blocked';
    message: string;
};
/** Lists hold only what the token's own user opened, newest first. */
export interface MergeRequests {
    /** What this forge calls one. */
    noun: string;
    /** The most characters that a body may hold. */
    bodyLimit: number;
    /** Those from this branch, in every state. */
    listFrom(headBranch: string): Promise<MergeRequest[]>;
    listOpen(baseBranch: string): Promise<MergeRequest[]>;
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
    /** Merges exactly this commit, now or through the forge's auto-merge. */
    merge(mergeRequest: MergeRequest, options: {
        commit: string;
        squash: boolean;
        message: string;
        removeBranch: boolean;
    }): Promise<MergeOutcome>;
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
    listOpen(): Promise<Issue[]>;
    /** Never makes a second one: when an answer is lost, it looks before it asks again. */
    create(input: IssueInput): Promise<Issue>;
    update(issue: Issue, changes: {
        title: string;
        body: string;
    }): Promise<Issue>;
    close(issue: Issue, options?: {
        comment?: string;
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
