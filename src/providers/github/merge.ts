import type { MergeMethod, MergeOutcome, MergeRequest, MergeRequests } from '../../api/index.js';
import { sleep } from '../../system/time.js';
import { BRANCH_MOVED, MERGE_PAUSES, stillQueued } from '../shared/items.js';
import { isRefusal, unlessRefused } from '../shared/requests.js';
import { askGraphql, graphqlObjection, type Session, tipOf } from './client.js';
import { whyNotEnqueued } from './rules.js';

/** With `onlyLater` it is merged only through GitHub's auto-merge, which waits for the required checks. */
type MergeOptions = Parameters<MergeRequests['merge']>[1] & { onlyLater?: boolean };

/** GitHub tells only some tokens; `undefined` is taken as yes. */
export type AllowedMethods = Record<MergeMethod, boolean | undefined>;

/** What the settings and the rulesets allow for a branch. */
export interface MergeWays {
  methods: readonly MergeMethod[];
  hasQueue: boolean;
}

const ENABLE_AUTO_MERGE = `mutation ($input: EnablePullRequestAutoMergeInput!) {
  enablePullRequestAutoMerge(input: $input) { clientMutationId }
}`;

const DISABLE_AUTO_MERGE = `mutation ($input: DisablePullRequestAutoMergeInput!) {
  disablePullRequestAutoMerge(input: $input) { clientMutationId }
}`;

/** GitHub starts to work out a pull request's state only when someone asks for it. */
const STATE_PAUSES = [0, 250, 1000, 2000];

const ENQUEUE = `mutation ($input: EnqueuePullRequestInput!) {
  enqueuePullRequest(input: $input) { clientMutationId }
}`;
const QUEUE_STATE = `query ($id: ID!) {
  node(id: $id) { ... on PullRequest { isMergeQueueEnabled isInMergeQueue reviewDecision } }
}`;

interface QueueState {
  isMergeQueueEnabled?: boolean;
  isInMergeQueue?: boolean;
  reviewDecision?: string | null;
}

/** The states in which no rule is unmet. `unstable`: a check that no rule requires has not passed. */
const READY = new Set(['clean', 'unstable', 'has_hooks']);

const blocked = (message: string): MergeOutcome => ({ status: 'blocked', message });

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

/** Asks first: GitHub would let an admin's token merge past a review, a check or a queue. */
export async function merge(
  session: Session,
  number: number,
  { commit, squash, message, removeBranch, onlyLater }: MergeOptions,
  ways: MergeWays,
): Promise<MergeOutcome> {
  const { rest, graphql } = session.api({ repeatable: true });
  const pullRequest = { ...session.repo, pull_number: number };
  const preferred: MergeMethod[] = squash ? ['squash', 'merge', 'rebase'] : ['merge', 'rebase', 'squash'];
  const method = preferred.find((name) => ways.methods.includes(name));
  const [title, ...lines] = message.split('\n');
  const body = lines.join('\n').trim();
  let objection: string | undefined;

  // One look more than there are attempts: a merge may have gone through though its answer was lost.
  for (const pause of [...MERGE_PAUSES, 0]) {
    const { data: pull } = await rest.pulls.get(pullRequest);
    const ref = `refs/heads/${pull.head.ref}`;
    const isAtCommit = (await tipOf(session, ref)) === commit;
    const merged = async (): Promise<MergeOutcome> => {
      // The repository may delete merged branches by itself.
      if (removeBranch && (await tipOf(session, ref)) === commit)
        await unlessRefused(rest.git.deleteRef({ ...session.repo, ref: `heads/${pull.head.ref}` }), 404, 422);
      return { status: 'merged' };
    };
    if (pull.merged_at && pull.head.sha === commit) return merged();
    if (!isAtCommit) return blocked(BRANCH_MOVED);
    if (pull.state !== 'open') return blocked('It is closed.');
    if (pull.draft) return blocked('It is a draft.');
    if (pull.mergeable === false) return blocked('It conflicts with its base branch.');

    if (pull.mergeable !== null && pull.mergeable_state !== 'unknown' && pull.head.sha === commit) {
      const asked = await askGraphql<{ node: QueueState | null }>(session, QUEUE_STATE, { id: pull.node_id });
      const {
        isMergeQueueEnabled: hasQueue = ways.hasQueue,
        isInMergeQueue,
        reviewDecision,
      } = asked?.node ?? {};
      if (isInMergeQueue) return { status: 'queued' };
      const notEnqueued = hasQueue ? whyNotEnqueued(session) : undefined;
      if (notEnqueued) return blocked(notEnqueued);
      if (!method && !hasQueue)
        return blocked("The repository's settings and its rules have no merge method in common.");
      const isReady = READY.has(pull.mergeable_state) && (reviewDecision ?? 'APPROVED') === 'APPROVED';
      if (isReady && onlyLater) return blocked('No rule makes GitHub wait for its checks.');
      if (isReady && objection !== undefined) return blocked(`GitHub will not merge it: ${objection}`);

      const expected = { pullRequestId: pull.node_id, expectedHeadOid: commit };
      if (isReady) {
        const now = {
          ...pullRequest,
          sha: commit,
          merge_method: method,
          commit_title: title,
          commit_message: body,
        };
        objection = await objectionTo(
          hasQueue ? graphql(ENQUEUE, { input: expected }) : rest.pulls.merge(now),
        );
        if (objection === undefined) return hasQueue ? { status: 'queued' } : merged();
        continue;
      }
      const how = { mergeMethod: method?.toUpperCase(), commitHeadline: title, commitBody: body };
      const refusal = await objectionTo(graphql(ENABLE_AUTO_MERGE, { input: { ...expected, ...how } }));
      if (refusal === undefined) return { status: 'queued' };
      // Either status means that nothing stands in the way any more, unless a person has asked for changes.
      if (!/(clean|unstable) status/i.test(refusal) || READY.has(pull.mergeable_state)) {
        const fix = /not allowed/i.test(refusal)
          ? ' Turn on "Allow auto-merge" under Settings > General.'
          : '';
        return blocked(
          `It waits for a review, a check or another rule, and GitHub will not merge it later: ${refusal}.${fix}`,
        );
      }
    }
    await sleep(pause);
  }
  return blocked('GitHub has not yet worked out whether it can be merged.');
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
