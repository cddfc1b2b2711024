import type { MergeOutcome, MergeRequests } from '../../api/index.js';
import { sleep } from '../../system/time.js';
import { BRANCH_MOVED, MERGE_PAUSES } from '../shared/items.js';
import { unlessRefused } from '../shared/requests.js';
import type { Session } from './client.js';

type MergeOptions = Parameters<MergeRequests['merge']>[1];

/** GitLab is still working out whether it can be merged. */
const UNDECIDED = new Set(['unchecked', 'checking', 'preparing', 'approvals_syncing']);
/** Waiting does not mend these, or would merge what a person has held back. */
const HOPELESS = new Set(['not_open', 'conflict', 'need_rebase', 'draft_status']);

export async function merge(
  { api, projectId }: Session,
  number: number,
  { commit, squash, message, removeBranch }: MergeOptions,
): Promise<MergeOutcome> {
  const { mergeRequests } = api();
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
    if (!UNDECIDED.has(status) && current.state !== 'locked') {
      if (current.sha !== commit) return { status: 'blocked', message: BRANCH_MOVED };
      // A pipeline that is required may just not have been created yet.
      const mayChange = status === 'mergeable' || status.startsWith('ci_');
      if (HOPELESS.has(status) || (status === refusedAs && !mayChange)) break;

      // The second name is the older one.
      const wait = status !== 'mergeable' && { autoMerge: true, mergeWhenPipelineSucceeds: true };
      const reply = await unlessRefused(
        mergeRequests.merge(projectId, number, { ...fields, ...wait }),
        405,
        406,
        409,
        422,
      );
      if (reply) return { status: reply.state === 'merged' ? 'merged' : 'queued' };
      refusedAs = status;
    }
    await sleep(pause);
  }
  return { status: 'blocked', message: `GitLab will not merge it; its merge status is "${status}".` };
}
