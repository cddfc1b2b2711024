export type MergeMethod = 'merge' | 'squash' | 'rebase';
/** A text that the forge tests on each push. */
export interface PushPattern {
    subject: 'message' | 'branch' | 'email';
    /** A regular expression that must be found, or with `negate` must not. */
    pattern: string;
    negate?: boolean;
}
/** What the forge demands for one branch, which need not exist yet. What the token may not read is left out. */
export interface BranchRules {
    /** What this token may not do to it. */
    forbidden: ('create' | 'update' | 'force-push' | 'delete')[];
    patterns: PushPattern[];
    /** Its commits must be signed, also those that a merge request brings. */
    needsSignatures?: boolean;
    /** Its commit messages need a `Signed-off-by` line. */
    needsSignOff?: boolean;
    /** Its commits must carry the name or the address of the token's user. */
    needsOwnAuthor?: boolean;
    needsReview?: boolean;
    /** The names of the checks that a merge into it requires. */
    requiredChecks: string[];
    /** Absent if no rule limits them. */
    mergeMethods?: MergeMethod[];
    /** What merges into it go through, such as `merge queue`. */
    queue?: string;
    /** Why a merge into it can never succeed with this token, and the fix. */
    whyNotMergeable?: string;
    /** Where people change these rules. */
    place: string;
    /** The kinds of rule that could not be read. */
    unread: string[];
}
export interface FileChange {
    path: string;
    /** Git's modes, such as `100644`. Absent on the side where there is no file. */
    before?: string;
    after?: string;
    read: () => Promise<Uint8Array>;
}
export interface CommitToSign {
    message: string;
    tree: string;
    /** What it changes against its parent. */
    listChanges: () => Promise<FileChange[]>;
}
export interface SigningRequest {
    /** The parent of the first. */
    base: string;
    /** Oldest first. */
    commits: CommitToSign[];
    /** A branch that does not exist. The provider may make the commits on it. */
    branch: string;
    /** A ref outside `refs/heads/` that does not exist either, which it may use instead. */
    ref: string;
    /** Sends the unsigned commits to the forge, so that it has their trees. That starts no CI. */
    upload: () => Promise<void>;
}
/** Makes commits through the forge's API, which signs them with a key of its own. */
export interface Signing {
    /** False if it cannot change a file's mode. */
    setsModes: boolean;
    /** It commits on the request's `branch`, which is made and deleted for that. */
    needsBranch?: boolean;
    /** Makes the same commits again. Resolves to the ref that it has put the last on. pmbot checks the result. */
    sign: (request: SigningRequest) => Promise<string>;
}
/** What the forge tells of the run's token. */
export interface TokenFacts {
    user: string;
    /** An ISO date. Absent if it does not expire, or the forge does not say. */
    expiresAt?: string;
    /** Where the forge lists them. */
    scopes?: string[];
    /** The user's role in the project, in the forge's words. */
    role?: string;
    /** Whether it may open merge requests and issues. Absent where only trying would show. */
    mayWrite?: boolean;
    /** What that takes, in the forge's terms. */
    writeAdvice?: string;
    /** It is made anew for each job. */
    isTemporary?: boolean;
}
