import { createRequesterFn, type RequestOptions, type ResponseBodyTypes } from '@gitbeaker/requester-utils';
import {
  Commits,
  MergeRequestApprovals,
  Branches,
  ProtectedBranches,
  ProjectPushRules,
  PersonalAccessTokens,
  IssueNotes,
  Issues,
  Jobs,
  MergeRequestNotes,
  MergeRequests,
  Pipelines,
  PipelineSchedules,
  ProjectReleases,
  Projects,
  Users,
} from '@gitbeaker/rest';
import type { Http, Logger } from '../../api/index.js';
import { type Manner, send } from '../shared/requests.js';
import { remedyFor } from './remedies.js';

// gitbeaker's own `Gitlab` class would build some 200 of these for each client.
export interface Resources {
  approvals: InstanceType<typeof MergeRequestApprovals<false>>;
  branches: InstanceType<typeof Branches<false>>;
  protectedBranches: InstanceType<typeof ProtectedBranches<false>>;
  pushRules: InstanceType<typeof ProjectPushRules<false>>;
  tokens: InstanceType<typeof PersonalAccessTokens<false>>;
  commits: InstanceType<typeof Commits<false>>;
  issueNotes: InstanceType<typeof IssueNotes<false>>;
  issues: InstanceType<typeof Issues<false>>;
  jobs: InstanceType<typeof Jobs<false>>;
  mergeRequestNotes: InstanceType<typeof MergeRequestNotes<false>>;
  mergeRequests: InstanceType<typeof MergeRequests<false>>;
  pipelines: InstanceType<typeof Pipelines<false>>;
  projects: InstanceType<typeof Projects<false>>;
  releases: InstanceType<typeof ProjectReleases<false>>;
  schedules: InstanceType<typeof PipelineSchedules<false>>;
  users: InstanceType<typeof Users<false>>;
}

export type Client = (manner?: Manner) => Resources;

/** One project under one token. */
export interface Session {
  api: Client;
  /** The number, which stays valid when the project is moved. */
  projectId: number;
  /** The token's user. */
  userId: number;
  logger: Logger;
}

export const PAGE = { perPage: 100 } as const;

/** gitbeaker over pmbot's transport: its own ignores proxies, and repeats a POST whose answer was lost. */
export function createClient(http: Http, apiUrl: string, token: string): Client {
  const endpoint = { name: 'GitLab', apiUrl, http, remedyFor };
  const host = apiUrl.replace(/\/api\/v4$/, '');
  return (manner) => {
    const requesterFn = createRequesterFn(
      (_resource, request) => Promise.resolve(request),
      async (path, request) => {
        const {
          method,
          headers,
          body,
          searchParams,
          prefixUrl = '',
        } = request as RequestOptions & { body?: string };
        const url = `${prefixUrl.replace(/\/$/, '')}/${path}${searchParams ? `?${searchParams}` : ''}`;
        const reply = await send(endpoint, { ...manner, url, method, headers, body });
        const isJson = reply.headers['content-type']?.includes('json') && reply.body.length > 0;
        return {
          status: reply.status,
          headers: { link: reply.headers.link ?? '' },
          body: (isJson ? reply.json() : reply.text()) as ResponseBodyTypes,
        };
      },
    );
    const options = { host, token, requesterFn, queryTimeout: null, rateLimits: {} };
    return {
      approvals: new MergeRequestApprovals(options),
      branches: new Branches(options),
      protectedBranches: new ProtectedBranches(options),
      pushRules: new ProjectPushRules(options),
      tokens: new PersonalAccessTokens(options),
      commits: new Commits(options),
      issueNotes: new IssueNotes(options),
      issues: new Issues(options),
      jobs: new Jobs(options),
      mergeRequestNotes: new MergeRequestNotes(options),
      mergeRequests: new MergeRequests(options),
      pipelines: new Pipelines(options),
      projects: new Projects(options),
      releases: new ProjectReleases(options),
      schedules: new PipelineSchedules(options),
      users: new Users(options),
    };
  };
}
