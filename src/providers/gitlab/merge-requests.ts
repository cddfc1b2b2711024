import type { MergeRequest, MergeRequestFilter, MergeRequests } from '../../api/index.js';
import { createMergeRequestOnce, fitTitle } from '../shared/items.js';
import { PAGE, type Session } from './client.js';
import { BODY_LIMIT, comment, type IssueData, storable, toIssue, userIds } from './issues.js';
import { cancelMerge, merge, type MergeSettings, mustCatchUp } from './merge.js';

const DRAFT_PREFIX = /^(\s*(draft:|\[draft\]|\(draft\)))+\s*/i;

export interface MergeRequestData extends IssueData {
  state: string;
  sha: string;
  source_branch: string;
  target_branch: string;
  source_project_id: number;
  merge_when_pipeline_succeeds?: boolean;
}

export function toMergeRequest(data: MergeRequestData, userId: number): MergeRequest {
  return {
    ...toIssue(data),
    // `locked` is an open one in the middle of its merge.
    state: data.state === 'closed' || data.state === 'merged' ? data.state : 'open',
    title: data.title.replace(DRAFT_PREFIX, ''),
    draft: DRAFT_PREFIX.test(data.title),
    headBranch: data.source_branch,
    headCommit: data.sha,
    baseBranch: data.target_branch,
    ...(data.merge_when_pipeline_succeeds && { queued: true }),
    ...(data.author.id !== userId && { otherAuthor: data.author.username }),
  };
}

/** On GitLab the title is what makes a draft. */
function titleOf(title: string, draft = false): string {
  return draft ? `Draft: ${fitTitle(title).replace(DRAFT_PREFIX, '')}` : fitTitle(title);
}

export function createMergeRequests(session: Session, settings: MergeSettings): MergeRequests {
  const { projectId, userId } = session;
  const resource = session.api().mergeRequests;

  async function list(
    query: {
      sourceBranch?: string;
      targetBranch?: string;
      state?: 'opened';
    },
    { anyAuthor }: MergeRequestFilter = {},
  ): Promise<MergeRequest[]> {
    const listed: MergeRequestData[] = await resource.all({
      ...PAGE,
      ...query,
      projectId,
      ...(!anyAuthor && { authorId: userId }),
    });
    return listed
      .filter((it) => it.source_project_id === projectId)
      .map((it) => toMergeRequest(it, userId))
      .filter(({ otherAuthor }) => anyAuthor || !otherAuthor);
  }

  const mergeRequests: MergeRequests = {
    noun: 'merge request',
    bodyLimit: BODY_LIMIT,
    listFrom: (sourceBranch, filter) => list({ sourceBranch }, filter),
    listOpen: (targetBranch, filter) => list({ targetBranch, state: 'opened' }, filter),
    async create(input) {
      const { headBranch, baseBranch } = input;
      const title = titleOf(input.title, input.draft);
      const fields = {
        description: storable(input.body),
        labels: input.labels?.join(','),
        assigneeIds: await userIds(session, input.assignees),
        reviewerIds: await userIds(session, input.reviewers),
        squash: input.squash,
        removeSourceBranch: input.deleteSourceBranch,
      };
      return createMergeRequestOnce(mergeRequests, input, async () =>
        toMergeRequest(await resource.create(projectId, headBranch, baseBranch, title, fields), userId),
      );
    },
    async update({ number, draft }, { title, body }) {
      const fields = { title: titleOf(title, draft), description: storable(body) };
      return toMergeRequest(await resource.edit(projectId, number, fields), userId);
    },
    async close({ number }, options) {
      await comment(session, 'mergeRequestNotes', number, options?.comment);
      await resource.edit(projectId, number, {
        stateEvent: 'close',
        description: options?.body && storable(options.body),
      });
    },
    merge: ({ number }, options) => merge(session, number, options, settings),
    async mergeAfterChecks({ number }, options) {
      // GitLab merges onto whatever the target is by then, so where no rule stands in the way, pmbot waits itself.
      if (!settings.only_allow_merge_if_pipeline_succeeds && !settings.merge_trains_enabled) return undefined;
      const outcome = await merge(session, number, { ...options, onlyLater: true }, settings);
      return outcome.status === 'blocked' ? undefined : outcome;
    },
    cancelMerge: (mergeRequest) => cancelMerge(session, mergeRequest),
    mustCatchUp: ({ number }) => mustCatchUp(session, number, settings),
    comment: ({ number }, text) => comment(session, 'mergeRequestNotes', number, text),
  };
  return mergeRequests;
}
