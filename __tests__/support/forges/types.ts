export type ForgeKind = 'github' | 'gitlab';

/**
 * - `personal`: may do everything.
 * - `job`: the one that the forge hands to every job.
 * - `app`: a GitHub App's, which may not ask `GET /user`; on GitLab, a project token.
 * - `fine-grained`: on GitHub, may not read check runs or push workflows.
 * - `read-only`: may write nothing.
 */
export type TokenKind = 'personal' | 'job' | 'app' | 'fine-grained' | 'read-only';
export type Scope = 'contents' | 'pull-requests' | 'issues' | 'actions' | 'checks' | 'statuses' | 'workflows';

export interface Token {
  value: string;
  kind: TokenKind;
  user: string;
  expiresAt?: Date;
  /** Whatever is not named here may be written. */
  limits: Partial<Record<Scope, 'read' | 'none'>>;
}

export interface FakeIssue {
  number: number;
  url: string;
  state: 'open' | 'closed' | 'merged';
  title: string;
  body: string;
  author: string;
  labels: string[];
  assignees: string[];
  comments: { author: string; body: string }[];
  /** Its conversation takes no comment from a token. */
  locked?: boolean;
}

export interface FakeMergeRequest extends FakeIssue {
  headBranch: string;
  headCommit: string;
  baseBranch: string;
  /** Where the base branch was when it was merged. */
  baseCommit?: string;
  /** On GitLab the API shows this as a prefix; `title` never holds it. */
  draft: boolean;
  reviewers: string[];
  fromFork?: boolean;
  approved?: boolean;
  /** It is in the merge queue, or on the merge train. */
  inQueue?: boolean;
  squash?: boolean;
  deleteSourceBranch?: boolean;
  maintainerCanModify?: boolean;
  /** Set while it waits for the forge to merge it. */
  autoMerge?: MergeOptions;
}

export interface MergeOptions {
  squash?: boolean;
  message?: string;
  removeBranch?: boolean;
}

/** A protected branch takes no push, except an admin's. On GitLab its name may have wildcards. */
export interface Protection {
  needsApproval?: boolean;
  /** A branch must hold this one's newest commit to be merged. On GitLab, that is the project's merge method. */
  upToDate?: boolean;
  /** GitHub: every commit of a pull request must be signed. */
  signedCommits?: boolean;
  /** No token may merge into it. */
  nobodyMerges?: boolean;
  /** The checks that GitHub lists as required, by classic protection and by a ruleset. */
  requiredChecks?: string[];
  rulesetChecks?: string[];
}

export interface LoggedRequest {
  /** `fetch` is any git request but a push; `log` is a download from the log host. */
  kind: 'api' | 'push' | 'fetch' | 'log';
  method: string;
  /** With its query; for the API, without the API's root. */
  path: string;
  token?: string;
  /** The parsed body of an API request. */
  body?: Record<string, unknown>;
  /** What a push asks to change. */
  refs?: string[];
  /** A push, or an API call that is meant to change something. */
  isWrite: boolean;
  /** Absent when no answer was sent. */
  status?: number;
}
