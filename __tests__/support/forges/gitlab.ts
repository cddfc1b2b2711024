import { git } from '../repository.js';
import { stateOf as stateOfRun } from './ci.js';
import { gitlabCiRoutes, STATUSES } from './gitlab-ci.js';
import { gitlabRuleRoutes } from './gitlab-rules.js';
import type { Model } from './model.js';
import { type Call, found, numbered, ok, page, Refusal, route, type Routes } from './rest.js';
import { isAdmin } from './rules.js';
import type { FakeIssue, FakeMergeRequest } from './types.js';

const DRAFT = /^(draft:|\[draft\]|\(draft\))\s*/i;
const QUICK_ACTION = /^\/(close|reopen|merge|approve|label|unlabel|assign|draft|ready|title|lock|cc)\b/;
const stateOf = (item: FakeIssue) => (item.state === 'open' ? 'opened' : item.state);

export function gitlabApi(model: Model) {
  const { mergeRequests, issues, settings } = model;
  const startedAt = new Date().toISOString();
  const user = (username: string) => ({ id: model.userId(username), username, name: username });
  const namesOf = (ids: number[] = []) => model.users.filter((name) => ids.includes(model.userId(name)));

  /** The text as GitLab stores it, once it has run the commands outside code blocks. */
  function runQuickActions(text: string, item: FakeIssue) {
    let fence: string | undefined;
    const kept = text
      .replaceAll('\r', '')
      .split('\n')
      .filter((line) => {
        const mark = /^ {0,3}(`{3,}|~{3,})/.exec(line)?.[1];
        if (!fence) fence = mark;
        else if (mark?.startsWith(fence) && line.trim() === mark) fence = undefined;
        if (fence || !QUICK_ACTION.test(line)) return true;
        model.quickActions.push(line);
        if (line.startsWith('/close')) item.state = 'closed';
        return false;
      });
    return kept.join('\n').trimEnd();
  }

  function validate({ title = '', description = '' }) {
    if (title.length > 255) throw new Refusal(400, { title: ['is too long (maximum is 255 characters)'] });
    if (description.length > 1_048_576) throw new Refusal(400, { description: ['is too long'] });
    if ((title + description).includes('\0')) throw new Refusal(400, 'Bad Request');
  }

  function edit<Item extends FakeIssue>(item: Item, { body }: Call) {
    validate(body);
    if (body.title !== undefined) item.title = body.title.trim();
    if (body.title !== undefined && 'draft' in item) {
      Object.assign(item, { draft: DRAFT.test(body.title), title: item.title.replace(DRAFT, '') });
    }
    if (body.description !== undefined) item.body = runQuickActions(body.description, item);
    if (body.labels !== undefined) item.labels = String(body.labels).split(',').filter(Boolean);
    if (body.assignee_ids) item.assignees = namesOf(body.assignee_ids);
    if (body.state_event === 'close' && item.state === 'open') model.close(item);
    model.touch(item);
    return item;
  }

  const showIssue = (it: FakeIssue) => ({
    iid: it.number,
    web_url: it.url,
    state: stateOf(it),
    title: it.title,
    description: it.body || null,
    author: user(it.author),
    created_at: startedAt,
    updated_at: startedAt,
  });
  const showMergeRequest = (it: FakeMergeRequest) => ({
    ...showIssue(it),
    title: it.draft ? `Draft: ${it.title}` : it.title,
    draft: it.draft,
    sha: it.headCommit,
    source_branch: it.headBranch,
    target_branch: it.baseBranch,
    source_project_id: it.fromFork ? 7 : model.projectId,
    target_project_id: model.projectId,
    merge_when_pipeline_succeeds: it.autoMerge !== undefined,
  });
  const listed = <Item extends FakeIssue>(items: Item[], { query }: Call) => {
    const { state = 'all', author_id, author_username, order_by } = query;
    const matching = items
      .filter((it) => state === 'all' || stateOf(it) === state)
      .filter((it) => !author_id || model.userId(it.author) === Number(author_id))
      .filter((it) => !author_username || it.author === author_username);
    return order_by === 'updated_at' ? model.lastChangedFirst(matching) : matching.reverse();
  };
  const noteRoutes = (path: string, items: FakeIssue[]): Routes => ({
    [`GET /${path}/:iid/notes`]: (call, iid) => {
      const notes = numbered(items, iid).comments.map(({ author, body }) => ({ author: user(author), body }));
      return page(call, call.query.sort === 'asc' ? notes : notes.reverse());
    },
    [`POST /${path}/:iid/notes`]: ({ body, token }, iid) => {
      const item = numbered(items, iid);
      if (item.locked) throw new Refusal(403, '403 Forbidden');
      model.comment(item, token.user, runQuickActions(body.body, item));
      return ok(item.comments.at(-1), 201);
    },
  });

  const headPipeline = (it: FakeMergeRequest) =>
    model.runsOf(it).map((run) => ({ id: run.id, status: STATUSES[stateOfRun(run)] }))[0] ?? null;

  const projectRoutes: Routes = {
    ...gitlabCiRoutes(model),
    ...gitlabRuleRoutes(model),
    ...noteRoutes('merge_requests', mergeRequests),
    ...noteRoutes('issues', issues),
    'GET ': ({ token }) =>
      ok({
        id: model.projectId,
        path_with_namespace: model.project,
        default_branch: 'main',
        archived: settings.archived,
        merge_method: [...model.protections.values()].some((it) => it.upToDate) ? 'rebase_merge' : 'merge',
        only_allow_merge_if_pipeline_succeeds: settings.pipelineMustSucceed,
        merge_trains_enabled: settings.mergeTrains,
        squash_option: settings.squashOption,
        permissions: {
          project_access: { access_level: isAdmin(model, token) ? 40 : 30 },
          group_access: null,
        },
        http_url_to_repo: `${model.webUrl}.git`,
      }),
    'GET /merge_requests': (call) => {
      const { source_branch: head, target_branch: base } = call.query;
      const matching = listed(mergeRequests, call).filter(
        (it) => (!head || it.headBranch === head) && (!base || it.baseBranch === base),
      );
      return page(call, matching.map(showMergeRequest));
    },
    'POST /merge_requests': (call) => {
      const { source_branch: headBranch, target_branch: baseBranch, ...body } = call.body;
      const other = model.findOpen(headBranch, baseBranch);
      if (other) {
        throw new Refusal(409, [
          `Another open merge request already exists for this source branch: !${other.number}`,
        ]);
      }
      if (!model.branches.has(headBranch)) throw new Refusal(400, { source_branch: ['does not exist'] });
      validate(body);
      const options = { squash: body.squash, deleteSourceBranch: body.remove_source_branch };
      const fields = {
        headBranch,
        baseBranch,
        draft: DRAFT.test(body.title),
        author: call.token.user,
        reviewers: namesOf(body.reviewer_ids),
      };
      return ok(
        showMergeRequest(edit(model.openMergeRequest({ ...fields, ...options }, call.token), call)),
        201,
      );
    },
    'GET /merge_requests/:iid': ({ query }, iid) => {
      const it = numbered(mergeRequests, iid);
      const status = settings.mergeChecks-- > 0 ? 'checking' : (model.obstacle(it) ?? 'mergeable');
      const behind = query.include_diverged_commits_count === 'true' && {
        diverged_commits_count: Number(
          git(model.repository, 'rev-list', '--count', `${it.headCommit}..${it.baseBranch}`),
        ),
      };
      const stale = settings.staleLooks-- > 0 && { sha: model.branches.get(it.baseBranch) };
      return ok({
        ...showMergeRequest(it),
        detailed_merge_status: status,
        head_pipeline: headPipeline(it),
        ...behind,
        ...stale,
      });
    },
    'POST /merge_requests/:iid/cancel_merge_when_pipeline_succeeds': (_, iid) => {
      const it = numbered(mergeRequests, iid);
      // The refusal is in the body alone.
      if (!it.autoMerge)
        return ok({ status: 'error', message: "Can't cancel the automatic merge", http_status: 406 }, 201);
      it.autoMerge = undefined;
      return ok({ status: 'success' }, 201);
    },
    'PUT /merge_requests/:iid': (call, iid) => ok(showMergeRequest(edit(numbered(mergeRequests, iid), call))),
    'PUT /merge_requests/:iid/merge': ({ body }, iid) => {
      const it = numbered(mergeRequests, iid);
      if (model.protections.get(it.baseBranch)?.nobodyMerges) throw new Refusal(401, '401 Unauthorized');
      const obstacle = model.obstacle(it);
      const pipeline = headPipeline(it)?.status;
      const canWait = obstacle ? /not_approved|ci_must_pass/.test(obstacle) : pipeline === 'running';
      const waits = canWait && body.auto_merge && settings.autoMerge;
      const joinsTrain = settings.mergeTrains && body.auto_merge && !waits;
      if (body.auto_merge && !waits && pipeline && pipeline !== 'success')
        throw new Refusal(405, '405 Method Not Allowed');
      if ((obstacle && !waits) || settings.mergeChecks > 0) throw new Refusal(405, '405 Method Not Allowed');
      if (body.sha && body.sha !== it.headCommit)
        throw new Refusal(409, 'SHA does not match HEAD of source branch');
      const squash = body.squash ?? it.squash;
      if (!squash && settings.squashOption === 'always') throw new Refusal(422, 'Branch cannot be merged');
      const message = squash ? body.squash_commit_message : body.merge_commit_message;
      const options = {
        squash,
        message,
        removeBranch: body.should_remove_source_branch ?? it.deleteSourceBranch,
      };
      if (waits || joinsTrain) Object.assign(it, { autoMerge: options, inQueue: joinsTrain });
      else model.merge(it, options);
      return ok(showMergeRequest(it));
    },
    'GET /issues': (call) => page(call, listed(issues, call).map(showIssue)),
    'POST /issues': (call) => {
      if (!settings.issues) throw new Refusal(403, '403 Forbidden');
      validate(call.body);
      return ok(showIssue(edit(model.openIssue({ author: call.token.user }), call)), 201);
    },
    'PUT /issues/:iid': (call, iid) => ok(showIssue(edit(numbered(issues, iid), call))),
  };

  const routes: Routes = {
    'GET /user': ({ token }) => ok({ ...user(token.user), commit_email: `${token.user}@example.test` }),
    'GET /personal_access_tokens/self': ({ token }) =>
      ok({
        scopes: [token.kind === 'read-only' ? 'read_api' : 'api'],
        expires_at: token.expiresAt?.toISOString().slice(0, 10) ?? null,
      }),
    'GET /version': () => ok({ version: '18.7.0' }),
    'GET /users': (call) => page(call, model.users.filter((name) => name === call.query.username).map(user)),
    'GET /projects/:id/releases': (call, project) => {
      const releases = model.releases.filter((it) => it.project === project).reverse();
      found(releases.length > 0);
      const show = ({ tag, body, draft = false }) => ({
        tag_name: tag,
        description: body,
        upcoming_release: draft,
      });
      return page(call, releases.map(show));
    },
  };

  return (call: Call) => {
    const { token, method } = call;
    const [, id = '', path = ''] = /^\/projects\/([^/]+)(.*)$/.exec(call.path) ?? [];
    if (token.kind === 'job' && !(method === 'GET' && path.startsWith('/merge_requests'))) {
      throw id ? new Refusal(404, '404 Project Not Found') : new Refusal(401, '401 Unauthorized');
    }
    if (method !== 'GET' && token.kind === 'read-only') {
      return { status: 403, body: { error: 'insufficient_scope', scope: 'api' } };
    }
    const scope = path.startsWith('/merge_requests')
      ? 'pull-requests'
      : path.startsWith('/issues')
        ? 'issues'
        : 'actions';
    const limit = path ? token.limits[scope] : undefined;
    if (limit === 'none' || (limit && method !== 'GET')) throw new Refusal(403, '403 Forbidden');
    // GitLab takes a parameter from either place.
    const body = { ...call.query, ...call.body };
    const isOwn = [String(model.projectId), model.project].includes(decodeURIComponent(id));
    return isOwn && path !== '/releases'
      ? route(projectRoutes, { ...call, path, body })
      : route(routes, call);
  };
}
