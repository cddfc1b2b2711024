import type { MergeRequest, MergeRequestFilter, MergeRequests } from '../../api/index.js';
import { createMergeRequestOnce, fitTitle, warnIfRefused } from '../shared/items.js';
import { type Octokit, PAGE, type Session } from './client.js';
import { ACTIONS_BOT } from './identity.js';
import { BODY_LIMIT, comment, labelAndAssign, toIssue } from './issues.js';
import { type AllowedMethods, cancelMerge, merge, type MergeWays, mustCatchUp } from './merge.js';
import { CHECKS_NOTE } from './remedies.js';
import type { Rules } from './rules.js';

type Listed = Awaited<ReturnType<Octokit['rest']['pulls']['list']>>['data'][number];
type PullData = Pick<Listed, 'number' | 'html_url' | 'title' | 'body' | 'state' | 'merged_at' | 'draft'> & {
  head: { ref: string; sha: string; repo: { id: number } | null };
  base: { ref: string };
  user: { login: string } | null;
  auto_merge?: object | null;
};

export function toMergeRequest(pull: PullData, login: string): MergeRequest {
  // GitHub's name for a deleted user.
  const author = pull.user?.login ?? 'ghost';
  const closedState = pull.merged_at ? 'merged' : 'closed';
  return {
    ...toIssue(pull),
    state: pull.state === 'open' ? 'open' : closedState,
    draft: pull.draft ?? false,
    headBranch: pull.head.ref,
    headCommit: pull.head.sha,
    baseBranch: pull.base.ref,
    ...(pull.auto_merge && { queued: true }),
    ...(author !== login && { otherAuthor: author }),
  };
}

export function createPullRequests(session: Session, rules: Rules, allowed: AllowedMethods): MergeRequests {
  const { api, repo, repositoryId, login, logger } = session;
  const { paginate, rest } = api();

  async function list(
    query: {
      state: 'open' | 'all';
      head?: string;
      base?: string;
    },
    { anyAuthor }: MergeRequestFilter = {},
  ): Promise<MergeRequest[]> {
    const pulls: PullData[] = await paginate(rest.pulls.list, { ...repo, ...PAGE, ...query });
    return pulls
      .filter(({ head }) => head.repo?.id === repositoryId)
      .map((pull) => toMergeRequest(pull, login))
      .filter(({ otherAuthor }) => anyAuthor || !otherAuthor);
  }

  /** A team is written `organisation/team`. */
  function requestReviews(number: number, names: string[]): Promise<unknown> {
    return api({ repeatable: true }).rest.pulls.requestReviewers({
      ...repo,
      pull_number: number,
      reviewers: names.filter((name) => !name.includes('/')),
      team_reviewers: names.flatMap((name) => name.split('/').slice(1)),
    });
  }

  async function waysInto(branch: string): Promise<MergeWays> {
    const { mergeMethods = ['merge', 'squash', 'rebase'], queue } = await rules.of(branch);
    return { methods: mergeMethods.filter((method) => allowed[method] !== false), hasQueue: !!queue };
  }

  const pullRequests: MergeRequests = {
    noun: 'pull request',
    bodyLimit: BODY_LIMIT,
    checksNote: login === ACTIONS_BOT.login ? CHECKS_NOTE : undefined,
    listFrom: (branch, filter) => list({ state: 'all', head: `${repo.owner}:${branch}` }, filter),
    listOpen: (base, filter) => list({ state: 'open', base }, filter),
    async create(input) {
      const { headBranch: head, baseBranch: base, body, draft, reviewers = [] } = input;
      const fields = { head, base, body, draft, maintainer_can_modify: input.maintainerCanModify };
      const pull = await createMergeRequestOnce(pullRequests, input, async () =>
        toMergeRequest(
          (await rest.pulls.create({ ...repo, ...fields, title: fitTitle(input.title) })).data,
          login,
        ),
      );
      await labelAndAssign(session, pull.number, input);
      if (reviewers.length > 0)
        await warnIfRefused(logger, 'request reviews', requestReviews(pull.number, reviewers));
      return pull;
    },
    async update({ number }, { title, body }) {
      const { data } = await rest.pulls.update({
        ...repo,
        pull_number: number,
        title: fitTitle(title),
        body,
      });
      return toMergeRequest(data, login);
    },
    async close({ number }, options) {
      await comment(session, number, options?.comment);
      await rest.pulls.update({ ...repo, pull_number: number, state: 'closed', body: options?.body });
    },
    merge: async ({ number, baseBranch }, options) =>
      merge(session, number, options, await waysInto(baseBranch)),
    async mergeAfterChecks({ number, baseBranch }, options) {
      // GitHub's auto-merge waits only for what a rule requires.
      if (options.hasOptionalChecks) return undefined;
      const outcome = await merge(
        session,
        number,
        { ...options, onlyLater: true },
        await waysInto(baseBranch),
      );
      return outcome.status === 'blocked' ? undefined : outcome;
    },
    cancelMerge: (pull) => cancelMerge(session, pull),
    mustCatchUp: ({ number }) => mustCatchUp(session, number),
    comment: ({ number }, text) => comment(session, number, text),
  };
  return pullRequests;
}
