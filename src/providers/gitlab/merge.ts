import type { MergeOutcome, MergeRequest, MergeRequests } from '../../api/index.js';
import { sleep } from '../../system/time.js';
import { BRANCH_MOVED, MERGE_PAUSES, stillQueued } from '../shared/items.js';
import { unlessRefused } from '../shared/requests.js';
import type { Session } from './client.js';

type MergeOptions = Parameters<MergeRequests['merge']>[1];

/** Of the project. */
export interface MergeSettings {
  merge_method?: string;
  merge_trains_enabled?: unknown;
  only_allow_merge_if_pipeline_succeeds?: unknown;
  squash_option?: unknown;
}

/** The merge methods that take only a branch which holds the newest commit of its target. */
const LINEAR = new Set<string | undefined>(['ff', 'rebase_merge']);

/** GitLab is still working out whether it can be merged. */
const UNDECIDED = new Set(['unchecked', 'checking', 'preparing', 'approvals_syncing']);
/** Waiting does not mend these, or would merge what a person has held back. */
const HOPELESS = new Set(['not_open', 'conflict', 'need_rebase', 'draft_status']);

const ENDED = new Set(['success', 'failed', 'canceled', 'skipped', 'manual']);

/** With `onlyLater` it is merged only through GitLab's auto-merge, after the pipeline that is running. */
export async function merge(
  { api, projectId }: Session,
  number: number,
  { commit, squash: wantsSquash, message, removeBranch, onlyLater }: MergeOptions & { onlyLater?: boolean },
  settings: MergeSettings,
): Promise<MergeOutcome> {
  const { mergeRequests, branches } = api();
  const squash = settings.squash_option === 'always' || (wantsSquash && settings.squash_option !== 'never');
  const fields = {
    sha: commit,
    squash,
    shouldRemoveSourceBranch: removeBranch,
    [squash ? 'squashCommitMessage' : 'mergeCommitMessage']: message,
  };
  let refusedAs: string | undefined;
  let status = 'unchecked';

  for (const pause of MERGE_PAUSES) {
    const current = await mergeRequests.show(projectId, number);
    status = current.detailed_merge_status;
    // Also after a refusal: the merge may have gone through at an attempt whose answer was lost.
    if (current.state === 'merged' && current.sha === commit) return { status: 'merged' };
    if (current.sha !== commit) {
      // After a push, the merge request shows the old commit until a background job has caught up.
      const branch = await unlessRefused(branches.show(projectId, current.source_branch), 404);
      if (branch?.commit.id !== commit) return { status: 'blocked', message: BRANCH_MOVED };
      status = 'unchecked';
    } else if (!UNDECIDED.has(status) && current.state !== 'locked') {
      // A pipeline that is required may just not have been created yet.
      const mayChange = status === 'mergeable' || status.startsWith('ci_');
      if (HOPELESS.has(status) || (status === refusedAs && !mayChange)) break;
      const pipeline = current.head_pipeline as { status: string } | null | undefined;
      const isRunning = !!pipeline && !ENDED.has(pipeline.status);
      if (onlyLater && !isRunning) break;
      // Without it, GitLab merges at once: past a running pipeline, and past a merge train. The second name is the older one.
      const waits = status !== 'mergeable' || isRunning || !!settings.merge_trains_enabled;
      const later = waits && { autoMerge: true, mergeWhenPipelineSucceeds: true };
      const reply = await unlessRefused(
        mergeRequests.merge(projectId, number, { ...fields, ...later }),
        405,
        406,
        409,
        422,
      );
      if (reply) return { status: reply.state === 'merged' ? 'merged' : 'queued' };
      if (onlyLater) break;
      refusedAs = status;
    }
    await sleep(pause);
  }
  return { status: 'blocked', message: `GitLab will not merge it; its merge status is "${status}".` };
}

export async function cancelMerge({ api, projectId }: Session, mergeRequest: MergeRequest): Promise<void> {
  const { mergeRequests } = api({ repeatable: true });
  await unlessRefused(mergeRequests.cancelOnPipelineSuccess(projectId, mergeRequest.number), 405, 406);
  // The answer does not tell a refusal from an auto-merge that was off already.
  const current = await mergeRequests.show(projectId, mergeRequest.number);
  if (current.state === 'opened' && current.merge_when_pipeline_succeeds) throw stillQueued(mergeRequest);
}

export async function mustCatchUp(
  { api, projectId }: Session,
  number: number,
  settings: MergeSettings,
): Promise<boolean> {
  const current = await unlessRefused(
    api().mergeRequests.show(projectId, number, { includeDivergedCommitsCount: true }),
  );
  if (current?.state !== 'opened') return false;
  const status: string = current.detailed_merge_status;
  if (status === 'need_rebase') return true;
  // The status names only the first obstacle, such as a missing approval. A merge train rebases by itself.
  const wantsRebase = LINEAR.has(settings.merge_method) && !settings.merge_trains_enabled;
  return wantsRebase && Number(current.diverged_commits_count) > 0;
}
