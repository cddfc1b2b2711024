import type { MergeOutcome, MergeRequest, MergeRequests } from '../../api/index.js';
import { sleep } from '../../system/time.js';
import { BRANCH_MOVED, MERGE_PAUSES, stillQueued } from '../shared/items.js';
import { isRefusal, unlessRefused } from '../shared/requests.js';
import { graphqlObjection, type Session } from './client.js';

type Method = 'squash' | 'merge' | 'rebase';
type MergeOptions = Parameters<MergeRequests['merge']>[1];

/** GitHub tells only some tokens; `undefined` is taken as yes. */
export type AllowedMethods = Record<Method, boolean | undefined>;

const ENABLE_AUTO_MERGE = `mutation ($input: EnablePullRequestAutoMergeInput!) {
  enablePullRequestAutoMerge(input: $input) { clientMutationId }
}`;

const DISABLE_AUTO_MERGE = `mutation ($input: DisablePullRequestAutoMergeInput!) {
  disablePullRequestAutoMerge(input: $input) { clientMutationId }
}`;

/** GitHub starts to work out a pull request's state only when someone asks for it. */
const STATE_PAUSES = [0, 250, 1000, 2000];

async function tipOf({ api, repo }: Session, branch: string): Promise<string | undefined> {
  return (await unlessRefused(api().rest.git.getRef({ ...repo, ref: `heads/${branch}` }), 404))?.data.object
    .sha;
}

/** Resolves to GitHub's objection, if it has one. */
async function objectionTo(request: Promise<unknown>): Promise<string | undefined> {
  try {
    await request;
    return undefined;
  } catch (error) {
    const objection = isRefusal(error, 405, 409) ? error.detail : graphqlObjection(error);
    if (objection === undefined) throw error;
    return objection;
  }
}

export async function merge(
  session: Session,
  number: number,
  { commit, squash, message, removeBranch }: MergeOptions,
  allowed: AllowedMethods,
): Promise<MergeOutcome> {
  const { rest, graphql } = session.api({ repeatable: true });
  const pullRequest = { ...session.repo, pull_number: number };
  const preferred: Method[] = squash ? ['squash', 'merge', 'rebase'] : ['merge', 'rebase', 'squash'];
  const method = preferred.find((name) => allowed[name] !== false) ?? 'merge';
  const [title, ...lines] = message.split('\n');
  const body = lines.join('\n').trim();
  const now = {
    ...pullRequest,
    sha: commit,
    merge_method: method,
    commit_title: title,
    commit_message: body,
  };
  const later = {
    expectedHeadOid: commit,
    mergeMethod: method.toUpperCase(),
    commitHeadline: title,
    commitBody: body,
  };

  for (const pause of MERGE_PAUSES) {
    const objection = await objectionTo(rest.pulls.merge(now));
    // Also when it objects: the merge may have gone through at an attempt whose answer was lost.
    const { data: pull } = await rest.pulls.get(pullRequest);
    const isAtCommit = (await tipOf(session, pull.head.ref)) === commit;
    if (objection === undefined || (pull.merged_at && pull.head.sha === commit)) {
      const ref = `heads/${pull.head.ref}`;
      // The repository may delete merged branches by itself.
      if (removeBranch && isAtCommit)
        await unlessRefused(rest.git.deleteRef({ ...session.repo, ref }), 404, 422);
      return { status: 'merged' };
    }
    if (!isAtCommit) return { status: 'blocked', message: BRANCH_MOVED };
    if (
      pull.state !== 'open' ||
      pull.draft ||
      pull.mergeable === false ||
      /base branch was modified/i.test(objection)
    ) {
      return { status: 'blocked', message: `GitHub will not merge it: ${objection}` };
    }
    if (pull.mergeable !== null && pull.head.sha === commit) {
      const input = { ...later, pullRequestId: pull.node_id };
      const refusal = await objectionTo(graphql(ENABLE_AUTO_MERGE, { input }));
      if (refusal === undefined) return { status: 'queued' };
      // Either status means that nothing stands in the way any more.
      if (!/(clean|unstable) status/i.test(refusal)) {
        const fix = /not allowed/i.test(refusal)
          ? ' Turn on "Allow auto-merge" under Settings > General.'
          : '';
        return {
          status: 'blocked',
          message: `GitHub will not merge it now (${objection}) or later (${refusal}).${fix}`,
        };
      }
    }
    await sleep(pause);
  }
  return { status: 'blocked', message: 'GitHub has not yet worked out whether it can be merged.' };
}

export async function cancelMerge({ api, repo }: Session, mergeRequest: MergeRequest): Promise<void> {
  const { rest, graphql } = api({ repeatable: true });
  const pullRequest = { ...repo, pull_number: mergeRequest.number };
  const { data: pull } = await rest.pulls.get(pullRequest);
  if (!pull.auto_merge) return;
  const input = { pullRequestId: pull.node_id };
  const objection = await objectionTo(graphql(DISABLE_AUTO_MERGE, { input }));
  // It also objects when an attempt whose answer was lost has gone through.
  if (objection !== undefined && (await rest.pulls.get(pullRequest)).data.auto_merge)
    throw stillQueued(mergeRequest, objection);
}

export async function mustCatchUp({ api, repo }: Session, number: number): Promise<boolean> {
  for (const pause of STATE_PAUSES) {
    await sleep(pause);
    const pull = (await unlessRefused(api().rest.pulls.get({ ...repo, pull_number: number })))?.data;
    if (pull?.state !== 'open') return false;
    if (pull.mergeable_state !== 'unknown') return pull.mergeable_state === 'behind';
  }
  return false;
}
