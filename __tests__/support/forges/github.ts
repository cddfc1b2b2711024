import { git } from '../repository.js';
import { stateOf } from './ci.js';
import { githubCiRoutes } from './github-ci.js';
import { githubRuleFields, githubRuleRoutes } from './github-rules.js';
import { mayWrite, type Model } from './model.js';
import { type Call, found, numbered, ok, page, Refusal, route, type Routes } from './rest.js';
import { isAdmin, ruleOf } from './rules.js';
import type { FakeIssue, FakeMergeRequest, Scope } from './types.js';

const invalid = (message: string) => new Refusal(422, 'Validation Failed', { errors: [{ message }] });
const inState = (item: FakeIssue, state = 'open') =>
  state === 'all' || (item.state === 'open') === (state === 'open');
const isRule = (obstacle = '') => /not_approved|need_rebase|ci_must_pass|unsigned/.test(obstacle);
const isInstallation = ({ token }: Call) => token.kind === 'job' || token.kind === 'app';

function textOf({ title, body }: { title?: string; body?: string }) {
  if (title !== undefined && title.length > 256)
    throw invalid('title is too long (maximum is 256 characters)');
  if (body && [...body].length > 65_536) throw invalid('body is too long (maximum is 65536 characters)');
  return { ...(title !== undefined && { title }), ...(body !== undefined && { body }) };
}

function checkPermission(model: Model, call: Call) {
  const { path, method, token } = call;
  const number = Number(/^\/issues\/(\d+)/.exec(path)?.[1]);
  const isPull = path.startsWith('/pulls') || model.mergeRequests.some((it) => it.number === number);
  const scopes: [boolean, Scope][] = [
    [/\/merge$|^\/git\//.test(path), 'contents'],
    [isPull, 'pull-requests'],
    [path.startsWith('/issues'), 'issues'],
    [path.startsWith('/actions'), 'actions'],
    [path.endsWith('/check-runs'), 'checks'],
    [path.endsWith('/status'), 'statuses'],
  ];
  const scope = scopes.find(([applies]) => applies)?.[1];
  if (!scope || (method === 'GET' ? token.limits[scope] !== 'none' : mayWrite(token, scope))) return;
  const holder = isInstallation(call) ? 'integration' : 'personal access token';
  throw new Refusal(403, `Resource not accessible by ${holder}`);
}

export function githubApi(model: Model) {
  const { mergeRequests, issues, settings } = model;
  const user = (login: string) => ({ login, id: model.userId(login) });
  const item = (number: string) => numbered([...issues, ...mergeRequests], number);
  const showIssue = (it: FakeIssue) => ({
    number: it.number,
    html_url: it.url,
    state: it.state === 'open' ? 'open' : 'closed',
    title: it.title,
    body: it.body || null,
    user: user(it.author),
    ...('headBranch' in it && { pull_request: {} }),
  });
  const showPull = (it: FakeMergeRequest) => ({
    ...showIssue(it),
    node_id: `PR_${it.number}`,
    draft: it.draft,
    auto_merge: it.autoMerge ? { merge_method: it.autoMerge.squash ? 'squash' : 'merge' } : null,
    merged_at: it.state === 'merged' ? '2026-01-01T00:00:00Z' : null,
    head: { ref: it.headBranch, sha: it.headCommit, repo: { id: it.fromFork ? 7 : model.projectId } },
    base: { ref: it.baseBranch, repo: { id: model.projectId } },
  });
  const edit = (it: FakeIssue, { body }: Call) => {
    Object.assign(it, textOf(body));
    model.touch(it);
    if (body.state === 'closed' && it.state === 'open') model.close(it);
  };
  function mergeableState(pull: FakeMergeRequest) {
    const obstacle = model.obstacle(pull);
    if (obstacle === 'conflict' || (obstacle === 'draft_status' && !model.mergedTree(pull))) return 'dirty';
    if (model.mustCatchUp(pull)) return 'behind';
    if (obstacle) return 'blocked';
    const isUnstable = model
      .runsOf(pull)
      .some((run) => run.awaitsApproval || !/pass|skipped/.test(stateOf(run)));
    return isUnstable ? 'unstable' : 'clean';
  }
  const addTo = (list: string[], names: string[]) => list.push(...names.filter((it) => !list.includes(it)));

  const repositoryRoutes: Routes = {
    ...githubCiRoutes(model),
    ...githubRuleRoutes(model),
    'GET ': (call) =>
      ok({
        id: model.projectId,
        full_name: model.project,
        default_branch: 'main',
        archived: settings.archived,
        allow_squash_merge: settings.squashMerge,
        allow_merge_commit: true,
        allow_auto_merge: settings.autoMerge,
        // These speak of a person's role, and are all false for an installation.
        permissions: {
          push: !isInstallation(call) && call.token.user !== 'stranger',
          admin: isAdmin(model, call.token),
        },
      }),
    'GET /pulls': (call) => {
      const { head, base, state } = call.query;
      const owner = model.project.split('/')[0];
      const matching = mergeRequests
        .filter((it) => inState(it, state) && (!base || it.baseBranch === base))
        .filter((it) => !head?.includes(':') || (!it.fromFork && head === `${owner}:${it.headBranch}`));
      return page(call, matching.reverse().map(showPull));
    },
    'POST /pulls': ({ body, token }) => {
      if (token.kind === 'job' && !settings.actionsMayOpenPullRequests) {
        throw new Refusal(403, 'GitHub Actions is not permitted to create or approve pull requests.');
      }
      const { head, base, draft = false, maintainer_can_modify: maintainerCanModify } = body;
      if (!model.branches.has(head) || !model.branches.has(base)) throw invalid('head or base is invalid');
      if (model.findOpen(head, base)) throw invalid(`A pull request already exists for ${head}.`);
      if (model.contains(base, head)) throw invalid(`No commits between ${base} and ${head}`);
      const fields = { headBranch: head, baseBranch: base, draft, maintainerCanModify, author: token.user };
      return ok(showPull(model.openMergeRequest({ ...fields, ...textOf(body) }, token)), 201);
    },
    'GET /pulls/:number': (_, number) => {
      const pull = numbered(mergeRequests, number);
      const state = settings.mergeChecks-- > 0 ? 'unknown' : mergeableState(pull);
      const mergeable = state === 'unknown' ? null : state !== 'dirty';
      return ok({ ...showPull(pull), mergeable, mergeable_state: state });
    },
    'PATCH /pulls/:number': (call, number) => {
      edit(numbered(mergeRequests, number), call);
      return ok(showPull(numbered(mergeRequests, number)));
    },
    'POST /pulls/:number/requested_reviewers': ({ body }, number) => {
      const pull = numbered(mergeRequests, number);
      if (body.reviewers.some((name) => !model.users.includes(name) || name === pull.author)) {
        throw new Refusal(422, 'Reviews may only be requested from collaborators.');
      }
      addTo(pull.reviewers, [...body.reviewers, ...(body.team_reviewers ?? [])]);
      return ok(showPull(pull), 201);
    },
    'PUT /pulls/:number/merge': ({ body, token }, number) => {
      const pull = numbered(mergeRequests, number);
      const squash = body.merge_method === 'squash';
      if (body.sha && body.sha !== pull.headCommit) throw new Refusal(409, 'Head branch was modified.');
      if (squash && !settings.squashMerge) throw new Refusal(405, 'Squash merges are not allowed.');
      if (model.protections.get(pull.baseBranch)?.nobodyMerges) {
        throw new Refusal(405, "You're not authorized to push to this branch.");
      }
      const methods = ruleOf(model, pull.baseBranch, 'pull_request')?.parameters.allowed_merge_methods;
      if (methods?.includes(body.merge_method) === false)
        throw new Refusal(405, 'Repository rule violations found');
      if (ruleOf(model, pull.baseBranch, 'merge_queue', token))
        throw new Refusal(405, 'Changes must be made through the merge queue');
      // GitHub does not stop a token that may bypass the rules.
      const unmet = model.obstacle(pull);
      const obstacle = isAdmin(model, token) && isRule(unmet) ? undefined : unmet;
      if (obstacle === 'not_approved') throw new Refusal(405, 'At least 1 approving review is required.');
      if (obstacle === 'need_rebase') throw new Refusal(405, 'Head branch is out of date.');
      if (obstacle || settings.mergeChecks > 0) throw new Refusal(405, 'Pull Request is not mergeable');
      const message = [body.commit_title, body.commit_message].filter(Boolean).join('\n\n') || undefined;
      return ok({ merged: true, sha: model.merge(pull, { squash, message }) });
    },
    'DELETE /git/refs/*': (_, ref) => {
      if (!model.branches.has(ref.replace('heads/', ''))) throw new Refusal(422, 'Reference does not exist');
      git(model.repository, 'update-ref', '-d', `refs/${ref}`);
      model.sync();
      return { status: 204 };
    },
    'GET /issues': (call) => {
      const { state, creator, sort } = call.query;
      const newestFirst = [...issues, ...mergeRequests].sort((a, b) => b.number - a.number);
      const all = sort === 'updated' ? model.lastChangedFirst(newestFirst) : newestFirst;
      return page(
        call,
        all.filter((it) => inState(it, state) && (!creator || it.author === creator)).map(showIssue),
      );
    },
    'POST /issues': ({ body, token }) => {
      if (!settings.issues) throw new Refusal(410, 'Issues has been disabled in this repository.');
      const { labels = [], assignees = [] } = body;
      if (assignees.some((name) => !model.users.includes(name))) throw invalid('assignees is invalid');
      return ok(showIssue(model.openIssue({ ...textOf(body), labels, assignees, author: token.user })), 201);
    },
    'PATCH /issues/:number': (call, number) => {
      edit(item(number), call);
      return ok(showIssue(item(number)));
    },
    'POST /issues/:number/labels': ({ body }, number) => {
      addTo(item(number).labels, body.labels);
      return ok(item(number).labels.map((name) => ({ name })));
    },
    'POST /issues/:number/assignees': ({ body }, number) => {
      const { assignees } = item(number);
      addTo(
        assignees,
        body.assignees.filter((name) => model.users.includes(name)),
      );
      return ok({ ...showIssue(item(number)), assignees: assignees.map(user) }, 201);
    },
    'GET /issues/:number/comments': (call, number) =>
      page(
        call,
        item(number).comments.map(({ author, body }) => ({ user: user(author), body })),
      ),
    'POST /issues/:number/comments': ({ body, token }, number) => {
      if (item(number).locked) throw new Refusal(403, 'Unable to create comment because issue is locked.');
      model.comment(item(number), token.user, textOf(body).body!);
      return ok({ body: body.body }, 201);
    },
  };

  function graphql({ body: { query, variables }, token }: Call) {
    if (/\bviewer\b/.test(query))
      return { data: { viewer: { login: token.user, databaseId: model.userId(token.user) } } };
    const { pullRequestId, expectedHeadOid, mergeMethod, commitHeadline } = variables.input;
    const pull = numbered(mergeRequests, pullRequestId.replace('PR_', ''));
    if (query.includes('disablePullRequestAutoMerge')) {
      if (!mayWrite(token, 'pull-requests'))
        return { data: null, errors: [{ type: 'FORBIDDEN', message: 'Resource not accessible' }] };
      if (!pull.autoMerge) {
        const message = "Can't disable auto-merge for this pull request.";
        return { data: null, errors: [{ type: 'UNPROCESSABLE', message }] };
      }
      pull.autoMerge = undefined;
      return { data: { disablePullRequestAutoMerge: { clientMutationId: null } } };
    }
    const obstacle = model.obstacle(pull);
    const canWait = isRule(obstacle);
    const message =
      (!settings.autoMerge && 'Auto merge is not allowed for this repository') ||
      (model.protections.get(pull.baseBranch)?.nobodyMerges &&
        'User is not authorized for this protected branch') ||
      (expectedHeadOid !== pull.headCommit && 'Head branch was modified') ||
      (!canWait && `Pull request is in ${mergeableState(pull)} status`);
    if (message) return { data: null, errors: [{ type: 'UNPROCESSABLE', message }] };
    pull.autoMerge = { squash: mergeMethod === 'SQUASH', message: commitHeadline };
    return { data: { enablePullRequestAutoMerge: { clientMutationId: null } } };
  }

  const routes: Routes = {
    'POST /graphql': (call) => ok(githubRuleFields(model, call) ?? graphql(call)),
    'GET /user': (call) => {
      if (isInstallation(call)) throw new Refusal(403, 'Resource not accessible by integration');
      const scopes = mayWrite(call.token, 'workflows') ? 'repo, workflow' : 'repo';
      const expiry = call.token.expiresAt?.toISOString().replace(/T(.{8}).*/, ' $1 UTC');
      const headers = {
        ...(call.token.kind === 'personal' && { 'x-oauth-scopes': scopes }),
        ...(expiry && { 'github-authentication-token-expiration': expiry }),
      };
      return { ...ok(user(call.token.user)), headers };
    },
    'GET /repos/:owner/:repo/releases': (call, owner, repo) => {
      const releases = model.releases.filter((it) => it.project === `${owner}/${repo}`).reverse();
      found(releases.length > 0);
      const address = (tag: string) => `${model.url}/${owner}/${repo}/releases/tag/${tag}`;
      return page(
        call,
        releases.map(({ tag, body, draft }) => ({ tag_name: tag, body, draft, html_url: address(tag) })),
      );
    },
  };

  return (call: Call) => {
    const root = `/repos/${model.project}`;
    const isOwn = `${call.path}/`.toLowerCase().startsWith(`${root}/`.toLowerCase());
    if (!isOwn || call.path.endsWith('/releases')) return route(routes, call);
    const inner = { ...call, path: call.path.slice(root.length) };
    checkPermission(model, inner);
    return route(repositoryRoutes, inner);
  };
}
