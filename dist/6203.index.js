export const id = 6203;
export const ids = [6203];
export const modules = {

/***/ 96889:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  _I: () => (/* binding */ createCheckReader),
  W7: () => (/* binding */ fileOf),
  v: () => (/* binding */ listRuns)
});

// EXTERNAL MODULE: ./src/providers/shared/requests.ts
var requests = __webpack_require__(88530);
// EXTERNAL MODULE: ./src/providers/shared/runs.ts
var shared_runs = __webpack_require__(40890);
// EXTERNAL MODULE: ./src/providers/github/client.ts
var client = __webpack_require__(68669);
// EXTERNAL MODULE: ./src/system/logs.ts
var logs = __webpack_require__(23742);
;// CONCATENATED MODULE: ./src/providers/github/job-log.ts

/** The output of the step that failed, without timestamps, the runner's markers or the step's settings. */
function cleanJobLog(log) {
    const lines = (0,logs/* plainText */.wh)(log)
        .split('\n')
        .map((line) => line.replace(/^\d{4}-\d\d-\d\dT[\d:.]+Z ?/, ''));
    const isError = (line) => line.startsWith('##[error]');
    const isStep = (line) => /^(##\[group\]Run |Post job cleanup)/.test(line);
    // An earlier step may have been allowed to fail, so all steps from the first error to the last are kept.
    const first = lines.findIndex(isError);
    const last = lines.findLastIndex(isError);
    const start = lines.findLastIndex((line, index) => index < first && isStep(line));
    const end = lines.findIndex((line, index) => last !== -1 && index > last && isStep(line));
    return lines
        .slice(Math.max(start, 0), end === -1 ? undefined : end)
        .join('\n')
        .replace(/^##\[group\](Run .*)(?:\n(?!##\[).*)*\n##\[endgroup\]$/gm, '$1')
        .replace(/^##\[error\]/gm, 'Error: ')
        .replace(/^##\[\w+\]/gm, '')
        .trim();
}

;// CONCATENATED MODULE: ./src/providers/github/checks.ts




const CONCLUSIONS = {
    success: 'passed',
    neutral: 'skipped',
    skipped: 'skipped',
    failure: 'failed',
    timed_out: 'failed',
    startup_failure: 'failed',
    action_required: 'blocked',
};
const STATUSES = { success: 'passed', failure: 'failed', pending: 'pending' };
const TESTING_EVENTS = new Set(['push', 'pull_request', 'merge_group', 'workflow_dispatch']);
function stateOf({ status, conclusion }) {
    if (status === 'waiting' || status === 'action_required')
        return 'blocked';
    return status === 'completed' ? (CONCLUSIONS[conclusion ?? ''] ?? 'aborted') : 'pending';
}
function fileOf(workflowPath) {
    return workflowPath.replace(/@.*/, '').replace(/.*\//, '');
}
async function listRuns(octokit, session, target) {
    const query = { ...session.repo, ...client/* PAGE */.KL, head_sha: target.commit };
    const runs = await octokit.paginate(octokit.rest.actions.listWorkflowRunsForRepo, query);
    // The same commit may have been on another branch before.
    return runs.filter((run) => run.head_branch === target.branch);
}
function runAsCheck(run) {
    const file = fileOf(run.path);
    const isForRequest = run.event === 'pull_request';
    return { name: run.name ?? file, aliases: [file], state: stateOf(run), url: run.html_url, isForRequest };
}
/** A run that failed without a job: its workflow is invalid, or uses what the repository does not allow. */
function unstartedRun(run) {
    const whole = runAsCheck(run);
    const name = fileOf(run.path);
    const configError = {
        message: `GitHub could not start the workflow ${name}.`,
        remedy: `The run's page says why. Correct the workflow, or allow what it uses under Settings > Actions. If it says nothing about dependencies, add ${name} to ci.ignoreChecks.`,
        folder: '.github/workflows/',
    };
    return { ...whole, name, aliases: [whole.name], state: 'aborted', configError };
}
async function listJobs(session, run, signal) {
    const { api, repo } = session;
    const { paginate, rest } = api({ signal, conditional: true });
    const whole = runAsCheck(run);
    const jobs = await paginate(rest.actions.listJobsForWorkflowRun, { ...repo, ...client/* PAGE */.KL, run_id: run.id });
    if (jobs.length === 0 && whole.state === 'failed')
        return [unstartedRun(run)];
    const checks = jobs.map((job) => {
        const state = stateOf(job);
        return {
            name: job.name,
            aliases: [whole.name, fileOf(run.path), `${whole.name} / ${job.name}`],
            // A job that failed before its first step never got a runner, as when the account's minutes are used up.
            state: state === 'failed' && job.steps?.length === 0 ? 'aborted' : state,
            mayFail: whole.state === 'passed',
            isForRequest: whole.isForRequest,
            isHang: job.conclusion === 'cancelled' && job.steps?.length !== 0,
            endedAt: (0,shared_runs/* timeOf */.nR)(job.completed_at),
            url: job.html_url ?? run.html_url,
            async readLog() {
                const { actions } = api({ ...requests/* LOG_MANNER */.nG, signal }).rest;
                const { data } = await actions.downloadJobLogsForWorkflowRun({ ...repo, job_id: job.id });
                return cleanJobLog(typeof data === 'string' ? data : Buffer.from(data).toString());
            },
        };
    });
    return (0,shared_runs/* withRun */.Yq)(whole, checks);
}
/** Check suites are not read: an installed app leaves one queued for ever, with nothing in it. */
async function listCheckRuns(octokit, { repo }, ref) {
    const runs = await (0,requests/* unlessRefused */.J0)(octokit.paginate(octokit.rest.checks.listForRef, { ...repo, ...client/* PAGE */.KL, ref }), 403);
    return runs
        ?.filter((run) => run.app?.slug !== 'github-actions')
        .map((run) => ({
        name: run.name,
        state: stateOf(run),
        isOutside: true,
        isHang: run.conclusion === 'cancelled',
        endedAt: (0,shared_runs/* timeOf */.nR)(run.completed_at),
        url: run.html_url ?? undefined,
        readLog: () => Promise.resolve([run.output.title, run.output.summary, run.output.text].filter(Boolean).join('\n')),
    }));
}
/** The combined state is not read: it is `pending` when there is no status at all. */
async function listStatuses(octokit, { repo }, ref) {
    const checks = [];
    for (let page = 1;; page++) {
        const { data } = await octokit.rest.repos.getCombinedStatusForRef({ ...repo, ...client/* PAGE */.KL, ref, page });
        for (const { context: name, state, target_url: url, description, updated_at: at } of data.statuses) {
            const readLog = () => Promise.resolve(description ?? '');
            checks.push({
                name,
                state: STATUSES[state] ?? 'aborted',
                url: url ?? undefined,
                readLog,
                isOutside: true,
                endedAt: (0,shared_runs/* timeOf */.nR)(at),
            });
        }
        if (data.statuses.length === 0 || checks.length >= data.total_count)
            return checks;
    }
}
function createCheckReader(session, own) {
    let mayReadCheckRuns = true;
    async function readCheckRuns(octokit, commit) {
        const checks = mayReadCheckRuns ? await listCheckRuns(octokit, session, commit) : [];
        if (checks || !mayReadCheckRuns)
            return checks ?? [];
        mayReadCheckRuns = false;
        session.logger.warn('This token may not read check runs, so only workflows and commit statuses count. If another app reports CI here, use a token with `checks: read`.');
        return [];
    }
    return async (query) => {
        const { commit, isExisting, isIgnored, signal } = query;
        const octokit = session.api({ signal, conditional: true });
        const isTest = (run) => TESTING_EVENTS.has(run.event) && fileOf(run.path) !== own.file;
        const listed = (await listRuns(octokit, session, query)).filter((run) => run.id !== own.id && (!isExisting || isTest(run)));
        const runs = (0,shared_runs/* currentRuns */.yq)(listed, ({ id, path: series, event: cause, conclusion }) => ({
            id,
            series,
            cause,
            isCancelled: conclusion === 'cancelled',
        })).filter((run) => !isIgnored(runAsCheck(run)));
        // A job is listed only once those that it needs have ended, so an unfinished run's jobs prove nothing.
        const unfinished = runs.map(runAsCheck).filter(({ state }) => state === 'pending');
        if (unfinished.length > 0)
            return unfinished;
        const statuses = listStatuses(octokit, session, commit);
        const lists = await Promise.all([
            ...runs.map((run) => listJobs(session, run, signal)),
            readCheckRuns(octokit, commit),
            // Of another commit, what can be read is better than nothing.
            isExisting ? (0,requests/* unlessRefused */.J0)(statuses).then((checks = []) => checks) : statuses,
        ]);
        return lists.flat();
    };
}


/***/ }),

/***/ 68669:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KL: () => (/* binding */ PAGE),
/* harmony export */   UU: () => (/* binding */ createClient),
/* harmony export */   jQ: () => (/* binding */ askGraphql),
/* harmony export */   le: () => (/* binding */ graphqlObjection),
/* harmony export */   nM: () => (/* binding */ tipOf),
/* harmony export */   sM: () => (/* binding */ EXPIRY_HEADER)
/* harmony export */ });
/* harmony import */ var _actions_github_lib_utils__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(61845);
/* harmony import */ var undici__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(46752);
/* harmony import */ var _system_time_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(66388);
/* harmony import */ var _shared_requests_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(88530);
/* harmony import */ var _remedies_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(98478);





const PAGE = { per_page: 100 };
const EXPIRY_HEADER = 'github-authentication-token-expiration';
const API_VERSION = '2022-11-28';
/** Octokit over pmbot's transport, which does the proxying, the retrying and the revalidating. */
function createClient(http, apiUrl, token) {
    const endpoint = { name: 'GitHub', apiUrl, http, remedyFor: _remedies_js__WEBPACK_IMPORTED_MODULE_4__/* .remedyFor */ .wJ };
    return (manner) => {
        async function fetch(url, { method, headers, body }) {
            const pinned = { ...headers, 'x-github-api-version': API_VERSION };
            const reply = await (0,_shared_requests_js__WEBPACK_IMPORTED_MODULE_3__/* .send */ .tN)(endpoint, {
                ...manner,
                url,
                method,
                body,
                headers: pinned,
                rateLimitWait: _system_time_js__WEBPACK_IMPORTED_MODULE_2__/* .MINUTE */ .pY,
            });
            const kept = ['content-type', 'link', 'x-oauth-scopes', EXPIRY_HEADER].flatMap((name) => {
                const value = reply.headers[name];
                return value === undefined ? [] : [[name, value]];
            });
            const response = new undici__WEBPACK_IMPORTED_MODULE_1__.Response(reply.body.length > 0 ? reply.body : null, {
                status: reply.status,
                headers: kept,
            });
            // Octokit's pagination reads it.
            return Object.defineProperty(response, 'url', { value: url });
        }
        const octokit = new _actions_github_lib_utils__WEBPACK_IMPORTED_MODULE_0__/* .GitHub */ .gq({ auth: token, baseUrl: apiUrl, userAgent: 'pmbot', request: { fetch } });
        // Octokit wraps whatever the transport throws.
        octokit.hook.error('request', (error) => {
            throw error.cause instanceof Error ? error.cause : error;
        });
        return octokit;
    };
}
/** What GraphQL objected to. It answers 200 even then. */
function graphqlObjection(error) {
    if (!(error instanceof Error) || error.name !== 'GraphqlResponseError' || !('errors' in error))
        return undefined;
    return error.errors.map(({ message }) => message).join('; ');
}
/** As much of the answer as this token may have, and this server knows of. */
async function askGraphql({ api }, query, variables = {}) {
    try {
        return await api({ repeatable: true }).graphql(query, variables);
    }
    catch (error) {
        if (graphqlObjection(error) !== undefined)
            return error.data ?? undefined;
        if ((0,_shared_requests_js__WEBPACK_IMPORTED_MODULE_3__/* .isRefusal */ .vu)(error))
            return undefined;
        throw error;
    }
}
async function tipOf({ api, repo }, ref) {
    return (await (0,_shared_requests_js__WEBPACK_IMPORTED_MODULE_3__/* .unlessRefused */ .J0)(api().rest.git.getRef({ ...repo, ref: ref.replace(/^refs\//, '') }), 404))?.data
        .object.sha;
}


/***/ }),

/***/ 16203:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  connect: () => (/* binding */ connect)
});

// EXTERNAL MODULE: ./src/api/index.ts + 2 modules
var src_api = __webpack_require__(79691);
// EXTERNAL MODULE: ./src/providers/shared/location.ts
var shared_location = __webpack_require__(10439);
// EXTERNAL MODULE: ./src/providers/github/client.ts
var client = __webpack_require__(68669);
// EXTERNAL MODULE: ./src/providers/shared/requests.ts
var requests = __webpack_require__(88530);
;// CONCATENATED MODULE: ./src/providers/github/identity.ts


/** The user behind the token that every job gets. The id is that of github.com. */
const ACTIONS_BOT = { login: 'github-actions[bot]', id: 41_898_282 };
const VIEWER = '{ viewer { login databaseId } }';
/** Whose token it is. An installation may not ask `GET /user`, but GraphQL tells it. */
async function whoHolds(api, token) {
    const user = token.startsWith('ghs_')
        ? undefined
        : await (0,requests/* unlessRefused */.J0)(api().rest.users.getAuthenticated(), 403);
    if (user) {
        const { login, id } = user.data;
        const scopes = user.headers['x-oauth-scopes']?.split(/,\s*/).filter(Boolean);
        // Such as `2027-01-31 12:00:00 UTC`, or with an offset.
        const expiry = Date.parse(String(user.headers[client/* EXPIRY_HEADER */.sM]));
        const expiresAt = Number.isNaN(expiry) ? undefined : new Date(expiry).toISOString();
        return { login, id, isUser: true, scopes: scopes?.length ? scopes : undefined, expiresAt };
    }
    const { viewer } = await api({ repeatable: true }).graphql(VIEWER);
    return { login: viewer.login.replace(/(\[bot\])?$/, '[bot]'), id: viewer.databaseId };
}
/** Any other server has given that user an id of its own. */
async function actionsBotOn(api, url) {
    const reply = url === 'https://github.com' ? undefined : await (0,client/* askGraphql */.jQ)({ api }, VIEWER);
    return { ...ACTIONS_BOT, id: reply?.viewer?.databaseId ?? ACTIONS_BOT.id };
}
/** Only a classic token lists what it may do. */
function writeRightsOf({ login, scopes }) {
    if (scopes) {
        const mayWrite = scopes.includes('repo') || scopes.includes('public_repo');
        return { mayWrite, writeAdvice: 'Give the token the `repo` scope.' };
    }
    const rights = 'It needs `pull-requests: write`, and `issues: write` for create-issue.';
    const setting = 'Under Settings > Actions > General, "Allow GitHub Actions to create and approve pull requests" must be on.';
    return { writeAdvice: login === ACTIONS_BOT.login ? `${rights} ${setting}` : rights };
}

// EXTERNAL MODULE: ./src/providers/shared/items.ts
var items = __webpack_require__(6366);
;// CONCATENATED MODULE: ./src/providers/github/issues.ts


const BODY_LIMIT = 65_536;
/** Closed pull requests are listed among the issues, and may be thousands. */
const CLOSED_PAGES = 5;
function toIssue({ number, html_url: url, title, body }) {
    return { number, url, title, body: body ?? '' };
}
// To GitHub a pull request is an issue too, so these two serve both.
function comment({ api, repo, logger }, number, text) {
    const { paginate, rest } = api();
    const issue = { ...repo, issue_number: number };
    const list = async () => (await paginate(rest.issues.listComments, { ...issue, ...client/* PAGE */.KL })).map(({ body }) => body ?? '');
    return (0,items/* commentOnce */.ZD)(logger, { list, add: (body) => rest.issues.createComment({ ...issue, body }) }, text);
}
async function labelAndAssign({ api, repo, logger }, number, { labels = [], assignees = [] }) {
    const { issues } = api({ repeatable: true }).rest;
    const issue = { ...repo, issue_number: number };
    async function assign() {
        const { data } = await issues.addAssignees({ ...issue, assignees });
        const assigned = new Set(data.assignees?.map(({ login }) => login.toLowerCase()));
        const missing = assignees.filter((name) => !assigned.has(name.toLowerCase()));
        if (missing.length > 0)
            logger.warn(`Could not assign ${missing.join(', ')}: no such user has access here.`);
    }
    if (labels.length > 0)
        await (0,items/* warnIfRefused */.qP)(logger, 'add the labels', issues.addLabels({ ...issue, labels }));
    if (assignees.length > 0)
        await (0,items/* warnIfRefused */.qP)(logger, 'add the assignees', assign());
}
function issuesBy(author, items) {
    return items.filter((item) => !item.pull_request && item.user?.login === author).map(toIssue);
}
function createIssues(session) {
    const { api, repo, login } = session;
    const { paginate, rest } = api();
    async function listOpen({ author = login } = {}) {
        const items = await paginate(rest.issues.listForRepo, {
            ...repo,
            ...client/* PAGE */.KL,
            state: 'open',
            creator: author,
        });
        return issuesBy(author, items);
    }
    async function listClosed() {
        const filter = { ...repo, ...client/* PAGE */.KL, state: 'closed', creator: login, sort: 'updated' };
        const closed = [];
        let pages = 0;
        for await (const { data } of paginate.iterator(rest.issues.listForRepo, filter)) {
            closed.push(...issuesBy(login, data));
            if (closed.length >= items/* CLOSED_LIMIT */.Pf || ++pages === CLOSED_PAGES)
                break;
        }
        return closed.slice(0, items/* CLOSED_LIMIT */.Pf).sort((a, b) => b.number - a.number);
    }
    return {
        bodyLimit: BODY_LIMIT,
        listOpen,
        listClosed,
        async create(input) {
            const fields = { ...repo, title: (0,items/* fitTitle */.Ei)(input.title), body: input.body, labels: input.labels };
            const issue = await (0,items/* createIssueOnce */.xE)(listOpen, input, async () => toIssue((await rest.issues.create(fields)).data));
            // Not in the first request, where one wrong name would cost the whole issue.
            await labelAndAssign(session, issue.number, { assignees: input.assignees });
            return issue;
        },
        async update({ number }, { title, body }) {
            return toIssue((await rest.issues.update({ ...repo, issue_number: number, title: (0,items/* fitTitle */.Ei)(title), body })).data);
        },
        async close({ number }, options) {
            await comment(session, number, options?.comment);
            await rest.issues.update({ ...repo, issue_number: number, state: 'closed', body: options?.body });
        },
    };
}

// EXTERNAL MODULE: ./src/system/time.ts
var time = __webpack_require__(66388);
// EXTERNAL MODULE: ./src/providers/shared/history.ts
var shared_history = __webpack_require__(72334);
// EXTERNAL MODULE: ./src/providers/shared/once.ts
var once = __webpack_require__(605);
// EXTERNAL MODULE: ./src/providers/github/checks.ts + 1 modules
var checks = __webpack_require__(96889);
;// CONCATENATED MODULE: ./src/providers/github/rules.ts




/** Classic protection. `refUpdateRule` is what binds this token, and `branchProtectionRule` is shown to admins only. */
const CLASSIC = `query ($owner: String!, $repo: String!, $ref: String!) {
  repository(owner: $owner, name: $repo) {
    rulesets(first: 1, includeParents: true) { totalCount }
    ref(qualifiedName: $ref) {
      refUpdateRule { requiresSignatures requiresLinearHistory requiredApprovingReviewCount requiredStatusCheckContexts }
      branchProtectionRule { requiresSignatures: requiresCommitSignatures requiresLinearHistory requiredApprovingReviewCount requiredStatusCheckContexts }
    }
  }
}`;
/** Rules that a plain push does not go around. */
const NO_OBSTACLE = /^(creation|deletion|non_fast_forward|required_linear_history|required_signatures|copilot_code_review|.*_pattern|.*_restriction|max_file_.*)$/;
const SUBJECTS = {
    commit_message_pattern: 'message',
    commit_author_email_pattern: 'email',
    committer_email_pattern: 'email',
    branch_name_pattern: 'branch',
};
const NO_QUEUE = "GitHub's default token cannot add a pull request to the merge queue. Give pmbot a GitHub App token or a personal token.";
const NO_AUTO_MERGE = 'A merge needs a review, and GitHub may not merge after it. Turn on "Allow auto-merge" under Settings > General.';
function patternOf(rule) {
    const subject = SUBJECTS[rule.type];
    const parameters = 'parameters' in rule ? rule.parameters : undefined;
    if (!subject || !parameters || !('operator' in parameters))
        return [];
    const { operator, pattern, negate } = parameters;
    const text = pattern.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
    return [
        {
            subject,
            negate,
            pattern: { regex: pattern, starts_with: `^${text}`, ends_with: `${text}$`, contains: text }[operator],
        },
    ];
}
function forbiddenBy(rule) {
    switch (rule.type) {
        case 'creation':
            return ['create'];
        case 'deletion':
            return ['delete'];
        case 'non_fast_forward':
            return ['force-push'];
        case 'required_status_checks':
            return rule.parameters?.do_not_enforce_on_create ? ['update'] : ['create', 'update'];
        default:
            return NO_OBSTACLE.test(rule.type) ? [] : ['update'];
    }
}
function methodsOf(rules, classic) {
    const lists = rules.flatMap((rule) => rule.type === 'pull_request' && rule.parameters?.allowed_merge_methods
        ? [rule.parameters.allowed_merge_methods]
        : []);
    const has = (type) => rules.some((rule) => rule.type === type);
    if (has('required_linear_history') || classic?.requiresLinearHistory)
        lists.push(['squash', 'rebase']);
    // GitHub cannot sign what it rebases.
    if (has('required_signatures') || classic?.requiresSignatures)
        lists.push(['squash', 'merge']);
    return lists[0]?.filter((method) => lists.every((list) => list.includes(method)));
}
/** Reads rulesets and classic protection. A repository without rulesets costs one request for all its branches. */
class Rules {
    session;
    allowsAutoMerge;
    of = (0,once/* remembering */.Mw)((branch) => this.read(branch));
    classic = (0,once/* remembering */.Mw)(async (branch) => {
        const variables = { ...this.session.repo, ref: `refs/heads/${branch}` };
        return (await (0,client/* askGraphql */.jQ)(this.session, CLASSIC, variables))?.repository ?? undefined;
    });
    /** Whether the token is known to have no way around a ruleset. */
    binds = (0,once/* remembering */.Mw)(async (id) => {
        const { api, repo } = this.session;
        const ruleset = await (0,requests/* unlessRefused */.J0)(api().rest.repos.getRepoRuleset({ ...repo, ruleset_id: Number(id) }));
        return /^(never|pull_requests_only)$/.test(ruleset?.data.current_user_can_bypass ?? '');
    });
    /** The branch that is asked for first. Classic protection shows only on a branch that exists, so others are spared. */
    first;
    constructor(session, 
    /** GitHub tells only some tokens. */
    allowsAutoMerge = true) {
        this.session = session;
        this.allowsAutoMerge = allowsAutoMerge;
    }
    /** Whether anything stands between a push and this branch, or may. What the token could bypass counts too. */
    async isProtected(branch) {
        const { api, repo } = this.session;
        const [rules, shown] = await Promise.all([
            this.listRules(branch),
            (0,requests/* unlessRefused */.J0)(api().rest.repos.getBranch({ ...repo, branch })),
        ]);
        if (!rules || !shown || rules.some(({ type }) => !NO_OBSTACLE.test(type)))
            return true;
        // A ruleset sets `protected` too, but not `enabled`.
        return shown.data.protected && shown.data.protection.enabled !== false;
    }
    /** `undefined` if the token may not read them. */
    async listRules(branch) {
        const { paginate, rest } = this.session.api();
        try {
            return await paginate(rest.repos.getBranchRules, { ...this.session.repo, ...client/* PAGE */.KL, branch });
        }
        catch (error) {
            if (!(0,requests/* isRefusal */.vu)(error))
                throw error;
            // Older servers and some plans have no rulesets.
            return error.status === 404 || /upgrade to github/i.test(error.detail) ? [] : undefined;
        }
    }
    async read(branch) {
        const isFirst = (this.first ??= branch) === branch;
        const repository = await this.classic(this.first);
        const listed = repository?.rulesets?.totalCount === 0 ? [] : await this.listRules(branch);
        const rules = listed ?? [];
        const classic = isFirst
            ? (repository?.ref?.branchProtectionRule ?? repository?.ref?.refUpdateRule ?? undefined)
            : undefined;
        const limits = rules.filter((rule) => forbiddenBy(rule).length + patternOf(rule).length > 0);
        const isBinding = await Promise.all(limits.map(({ ruleset_id }) => this.binds(String(ruleset_id))));
        const binding = limits.filter((_rule, index) => isBinding[index]);
        const hasQueue = rules.some(({ type }) => type === 'merge_queue');
        const reviews = rules.map((rule) => rule.type === 'pull_request' ? rule.parameters?.required_approving_review_count : 0);
        const checks = rules.flatMap((rule) => rule.type === 'required_status_checks' ? (rule.parameters?.required_status_checks ?? []) : []);
        const needsReview = [...reviews, classic?.requiredApprovingReviewCount].some(Boolean);
        return {
            forbidden: [...new Set(binding.flatMap(forbiddenBy))],
            patterns: binding.flatMap(patternOf),
            needsSignatures: rules.some(({ type }) => type === 'required_signatures') || classic?.requiresSignatures,
            needsReview,
            requiredChecks: [
                ...new Set([
                    ...checks.map(({ context }) => context),
                    ...(classic?.requiredStatusCheckContexts ?? []),
                ]),
            ],
            mergeMethods: methodsOf(rules, classic),
            queue: hasQueue ? 'merge queue' : undefined,
            whyNotMergeable: (hasQueue ? whyNotEnqueued(this.session) : undefined) ??
                (needsReview && !this.allowsAutoMerge ? NO_AUTO_MERGE : undefined),
            place: 'Settings > Rules',
            unread: [...(listed ? [] : ['rulesets']), ...(repository || !isFirst ? [] : ['branch protection'])],
        };
    }
}
function whyNotEnqueued({ login }) {
    return login === ACTIONS_BOT.login ? NO_QUEUE : undefined;
}

;// CONCATENATED MODULE: ./src/providers/github/merge.ts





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
/** The states in which no rule is unmet. `unstable`: a check that no rule requires has not passed. */
const READY = new Set(['clean', 'unstable', 'has_hooks']);
const blocked = (message) => ({ status: 'blocked', message });
/** Resolves to GitHub's objection, if it has one. */
async function objectionTo(request) {
    try {
        await request;
        return undefined;
    }
    catch (error) {
        const objection = (0,requests/* isRefusal */.vu)(error, 405, 409) ? error.detail : (0,client/* graphqlObjection */.le)(error);
        if (objection === undefined)
            throw error;
        return objection;
    }
}
/** Asks first: GitHub would let an admin's token merge past a review, a check or a queue. */
async function merge(session, number, { commit, squash, message, removeBranch, onlyLater }, ways) {
    const { rest, graphql } = session.api({ repeatable: true });
    const pullRequest = { ...session.repo, pull_number: number };
    const preferred = squash ? ['squash', 'merge', 'rebase'] : ['merge', 'rebase', 'squash'];
    const method = preferred.find((name) => ways.methods.includes(name));
    const [title, ...lines] = message.split('\n');
    const body = lines.join('\n').trim();
    let objection;
    // One look more than there are attempts: a merge may have gone through though its answer was lost.
    for (const pause of [...items/* MERGE_PAUSES */.zu, 0]) {
        const { data: pull } = await rest.pulls.get(pullRequest);
        const ref = `refs/heads/${pull.head.ref}`;
        const isAtCommit = (await (0,client/* tipOf */.nM)(session, ref)) === commit;
        const merged = async () => {
            // The repository may delete merged branches by itself.
            if (removeBranch && (await (0,client/* tipOf */.nM)(session, ref)) === commit)
                await (0,requests/* unlessRefused */.J0)(rest.git.deleteRef({ ...session.repo, ref: `heads/${pull.head.ref}` }), 404, 422);
            return { status: 'merged' };
        };
        if (pull.merged_at && pull.head.sha === commit)
            return merged();
        if (!isAtCommit)
            return blocked(items/* BRANCH_MOVED */.PD);
        if (pull.state !== 'open')
            return blocked('It is closed.');
        if (pull.draft)
            return blocked('It is a draft.');
        if (pull.mergeable === false)
            return blocked('It conflicts with its base branch.');
        if (pull.mergeable !== null && pull.mergeable_state !== 'unknown' && pull.head.sha === commit) {
            const asked = await (0,client/* askGraphql */.jQ)(session, QUEUE_STATE, { id: pull.node_id });
            const { isMergeQueueEnabled: hasQueue = ways.hasQueue, isInMergeQueue, reviewDecision, } = asked?.node ?? {};
            if (isInMergeQueue)
                return { status: 'queued' };
            const notEnqueued = hasQueue ? whyNotEnqueued(session) : undefined;
            if (notEnqueued)
                return blocked(notEnqueued);
            if (!method && !hasQueue)
                return blocked("The repository's settings and its rules have no merge method in common.");
            const isReady = READY.has(pull.mergeable_state) && (reviewDecision ?? 'APPROVED') === 'APPROVED';
            if (isReady && onlyLater)
                return blocked('No rule makes GitHub wait for its checks.');
            if (isReady && objection !== undefined)
                return blocked(`GitHub will not merge it: ${objection}`);
            const expected = { pullRequestId: pull.node_id, expectedHeadOid: commit };
            if (isReady) {
                const now = {
                    ...pullRequest,
                    sha: commit,
                    merge_method: method,
                    commit_title: title,
                    commit_message: body,
                };
                objection = await objectionTo(hasQueue ? graphql(ENQUEUE, { input: expected }) : rest.pulls.merge(now));
                if (objection === undefined)
                    return hasQueue ? { status: 'queued' } : merged();
                continue;
            }
            const how = { mergeMethod: method?.toUpperCase(), commitHeadline: title, commitBody: body };
            const refusal = await objectionTo(graphql(ENABLE_AUTO_MERGE, { input: { ...expected, ...how } }));
            if (refusal === undefined)
                return { status: 'queued' };
            // Either status means that nothing stands in the way any more, unless a person has asked for changes.
            if (!/(clean|unstable) status/i.test(refusal) || READY.has(pull.mergeable_state)) {
                const fix = /not allowed/i.test(refusal)
                    ? ' Turn on "Allow auto-merge" under Settings > General.'
                    : '';
                return blocked(`It waits for a review, a check or another rule, and GitHub will not merge it later: ${refusal}.${fix}`);
            }
        }
        await (0,time/* sleep */.yy)(pause);
    }
    return blocked('GitHub has not yet worked out whether it can be merged.');
}
async function cancelMerge({ api, repo }, mergeRequest) {
    const { rest, graphql } = api({ repeatable: true });
    const pullRequest = { ...repo, pull_number: mergeRequest.number };
    const { data: pull } = await rest.pulls.get(pullRequest);
    if (!pull.auto_merge)
        return;
    const input = { pullRequestId: pull.node_id };
    const objection = await objectionTo(graphql(DISABLE_AUTO_MERGE, { input }));
    // It also objects when an attempt whose answer was lost has gone through.
    if (objection !== undefined && (await rest.pulls.get(pullRequest)).data.auto_merge)
        throw (0,items/* stillQueued */.oN)(mergeRequest, objection);
}
async function mustCatchUp({ api, repo }, number) {
    for (const pause of STATE_PAUSES) {
        await (0,time/* sleep */.yy)(pause);
        const pull = (await (0,requests/* unlessRefused */.J0)(api().rest.pulls.get({ ...repo, pull_number: number })))?.data;
        if (pull?.state !== 'open')
            return false;
        if (pull.mergeable_state !== 'unknown')
            return pull.mergeable_state === 'behind';
    }
    return false;
}

// EXTERNAL MODULE: ./src/providers/github/remedies.ts
var remedies = __webpack_require__(98478);
;// CONCATENATED MODULE: ./src/providers/github/pull-requests.ts






function toMergeRequest(pull, login) {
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
function createPullRequests(session, rules, allowed) {
    const { api, repo, repositoryId, login, logger } = session;
    const { paginate, rest } = api();
    async function list(query, { anyAuthor } = {}) {
        const pulls = await paginate(rest.pulls.list, { ...repo, ...client/* PAGE */.KL, ...query });
        return pulls
            .filter(({ head }) => head.repo?.id === repositoryId)
            .map((pull) => toMergeRequest(pull, login))
            .filter(({ otherAuthor }) => anyAuthor || !otherAuthor);
    }
    /** A team is written `organisation/team`. */
    function requestReviews(number, names) {
        return api({ repeatable: true }).rest.pulls.requestReviewers({
            ...repo,
            pull_number: number,
            reviewers: names.filter((name) => !name.includes('/')),
            team_reviewers: names.flatMap((name) => name.split('/').slice(1)),
        });
    }
    async function waysInto(branch) {
        const { mergeMethods = ['merge', 'squash', 'rebase'], queue } = await rules.of(branch);
        return { methods: mergeMethods.filter((method) => allowed[method] !== false), hasQueue: !!queue };
    }
    const pullRequests = {
        noun: 'pull request',
        bodyLimit: BODY_LIMIT,
        checksNote: login === ACTIONS_BOT.login ? remedies/* CHECKS_NOTE */.$n : undefined,
        listFrom: (branch, filter) => list({ state: 'all', head: `${repo.owner}:${branch}` }, filter),
        listOpen: (base, filter) => list({ state: 'open', base }, filter),
        async create(input) {
            const { headBranch: head, baseBranch: base, body, draft, reviewers = [] } = input;
            const fields = { head, base, body, draft, maintainer_can_modify: input.maintainerCanModify };
            const pull = await (0,items/* createMergeRequestOnce */.Jq)(pullRequests, input, async () => toMergeRequest((await rest.pulls.create({ ...repo, ...fields, title: (0,items/* fitTitle */.Ei)(input.title) })).data, login));
            await labelAndAssign(session, pull.number, input);
            if (reviewers.length > 0)
                await (0,items/* warnIfRefused */.qP)(logger, 'request reviews', requestReviews(pull.number, reviewers));
            return pull;
        },
        async update({ number }, { title, body }) {
            const { data } = await rest.pulls.update({
                ...repo,
                pull_number: number,
                title: (0,items/* fitTitle */.Ei)(title),
                body,
            });
            return toMergeRequest(data, login);
        },
        async close({ number }, options) {
            await comment(session, number, options?.comment);
            await rest.pulls.update({ ...repo, pull_number: number, state: 'closed', body: options?.body });
        },
        merge: async ({ number, baseBranch }, options) => merge(session, number, options, await waysInto(baseBranch)),
        async mergeAfterChecks({ number, baseBranch }, options) {
            // GitHub's auto-merge waits only for what a rule requires.
            if (options.hasOptionalChecks)
                return undefined;
            const outcome = await merge(session, number, { ...options, onlyLater: true }, await waysInto(baseBranch));
            return outcome.status === 'blocked' ? undefined : outcome;
        },
        cancelMerge: (pull) => cancelMerge(session, pull),
        mustCatchUp: ({ number }) => mustCatchUp(session, number),
        comment: ({ number }, text) => comment(session, number, text),
    };
    return pullRequests;
}

;// CONCATENATED MODULE: ./src/providers/github/history.ts




/** Rulesets and classic protection are listed apart. The branch itself shows the latter to any reader. */
async function requiredChecks({ api, repo }, branch) {
    const { repos } = api().rest;
    const [rules, classic] = await Promise.all([
        (0,requests/* unlessRefused */.J0)(repos.getBranchRules({ ...repo, ...client/* PAGE */.KL, branch })),
        (0,requests/* unlessRefused */.J0)(repos.getBranch({ ...repo, branch })),
    ]);
    const ofRules = (rules?.data ?? []).flatMap((rule) => rule.type === 'required_status_checks' ? (rule.parameters?.required_status_checks ?? []) : []);
    const protection = classic?.data.protected ? classic.data.protection.required_status_checks : undefined;
    const ofProtection = protection?.enforcement_level === 'off' ? [] : (protection?.contexts ?? []);
    return [...new Set([...ofRules.map(({ context }) => context), ...ofProtection])];
}
function historySource(session) {
    const { api, repo, login } = session;
    return {
        requiredChecks: (branch) => requiredChecks(session, branch),
        async commits(branch) {
            const { data } = await api().rest.repos.listCommits({ ...repo, sha: branch, per_page: shared_history/* SAMPLES */.c });
            return data.map(({ sha }) => sha);
        },
        async requests(base) {
            const { data } = await api().rest.pulls.list({ ...repo, ...client/* PAGE */.KL, base, state: 'all' });
            return data.map((pull) => toMergeRequest(pull, login));
        },
        async filesOf({ number }) {
            const { data } = await api().rest.pulls.listFiles({ ...repo, ...client/* PAGE */.KL, pull_number: number });
            return data.map(({ filename }) => filename);
        },
    };
}

;// CONCATENATED MODULE: ./src/providers/github/pipelines.ts










const forDoctor = () => __webpack_require__.e(/* import() */ 9018).then(__webpack_require__.bind(__webpack_require__, 89018));
function findWorkflow(known, wanted) {
    const workflow = known.find(({ id, path }) => [path, (0,checks/* fileOf */.W7)(path), String(id)].includes(wanted)) ??
        known.find(({ name }) => name === wanted);
    if (workflow)
        return workflow;
    const files = known.map(({ path }) => (0,checks/* fileOf */.W7)(path)).join(', ') || 'none';
    throw new src_api.PmbotError(`ci.workflows names "${wanted}", but the repository has no such workflow.`, 'no-ci', {
        remedy: `Give the file name of a workflow on the default branch. There are: ${files}.`,
    });
}
async function findWorkflows(session, names, signal) {
    if (names.length === 0)
        return [];
    const { paginate, rest } = session.api({ signal, conditional: true });
    const known = await paginate(rest.actions.listRepoWorkflows, { ...session.repo, ...client/* PAGE */.KL });
    return [...new Set(names.map((name) => findWorkflow(known, name)))];
}
function findToDispatch(session, names, signal) {
    if (names.length > 0)
        return findWorkflows(session, names, signal);
    throw new src_api.PmbotError('ci.trigger is dispatch, but no workflow is named.', 'no-ci', {
        remedy: 'List the files of the workflows to start in ci.workflows.',
    });
}
async function dispatch(session, target, names, signal) {
    const { repo } = session;
    const octokit = session.api({ signal, conditional: true });
    const workflows = await findToDispatch(session, names, signal);
    for (const { id } of workflows) {
        await (0,once/* createOnce */.Ur)(() => session
            .api({ signal })
            .rest.actions.createWorkflowDispatch({ ...repo, workflow_id: id, ref: target.branch }), async () => (await (0,checks/* listRuns */.v)(octokit, session, target)).find((run) => run.workflow_id === id && run.event === 'workflow_dispatch'), once/* DISPATCH_PAUSES */.Lu);
    }
    return workflows.map(({ path }) => (0,checks/* fileOf */.W7)(path));
}
async function cancel(session, target) {
    const runs = await (0,checks/* listRuns */.v)(session.api({ conditional: true }), session, target);
    const { actions } = session.api({ repeatable: true }).rest;
    for (const { id } of runs.filter(({ status }) => status !== 'completed')) {
        // 409: it has just ended.
        await (0,requests/* unlessRefused */.J0)(actions.cancelWorkflowRun({ ...session.repo, run_id: id }), 409);
    }
}
/** GitHub works that out only once it is asked. */
async function hasConflict({ api, repo }, number) {
    for (let looks = 1;; looks++) {
        const { mergeable, state } = (await api().rest.pulls.get({ ...repo, pull_number: number })).data;
        if (mergeable !== null || state !== 'open' || looks === 4)
            return mergeable === false;
        await (0,time/* sleep */.yy)(looks * time/* SECOND */.Z2);
    }
}
/** `job` holds the variables of the job that pmbot runs in, if that is one of this repository's. */
function createPipelines(session, job) {
    const { GITHUB_RUN_ID: runId, GITHUB_RUN_ATTEMPT: attempt = '1', GITHUB_WORKFLOW_REF: workflow } = job;
    const file = workflow && (0,checks/* fileOf */.W7)(workflow);
    const listChecks = (0,checks/* createCheckReader */._I)(session, { id: Number(runId), file });
    return {
        pushStartsCi: session.login !== ACTIONS_BOT.login,
        startAdvice: remedies/* START_ADVICE */.kR,
        listChecks,
        readHistory: (0,shared_history/* createHistoryReader */.Q)(historySource(session), listChecks),
        listsSkippedJobs: true,
        codeOwnerFiles: ['.github/CODEOWNERS', 'CODEOWNERS', 'docs/CODEOWNERS'],
        isKeptFromCi: ({ number }) => hasConflict(session, number),
        dispatch: (target, names, signal) => dispatch(session, target, names, signal),
        namesOfWorkflows: async (names) => (await findWorkflows(session, names)).map(({ path }) => (0,checks/* fileOf */.W7)(path)),
        cancel: (target) => cancel(session, target),
        checkDispatch: async (names, read) => (await forDoctor()).checkDispatchable(await findToDispatch(session, names), read),
        dispatchAdvice: 'It needs `actions: write`.',
        listTimedRuns: async () => (await forDoctor()).listTimedRuns(session, file),
        listSchedules: async (_branch, read) => (await forDoctor()).listSchedules(session, file, read),
        scheduleAdvice: "Give pmbot's workflow a `schedule`, on the default branch. pmbot init writes one.",
        jobId: runId && `${runId}a${attempt}`,
        async hasJobEnded(jobId) {
            const [id = 0, itsAttempt = 1] = jobId.split('a').map(Number);
            const { actions } = session.api().rest;
            const run = (await (0,requests/* unlessRefused */.J0)(actions.getWorkflowRun({ ...session.repo, run_id: id })))?.data;
            return run !== undefined && (run.status === 'completed' || (run.run_attempt ?? 1) > itsAttempt);
        },
    };
}

;// CONCATENATED MODULE: ./src/providers/github/releases.ts



/** The newest page only: notes are a courtesy, and must not use up the token's requests. */
async function listReleases(octokit, forgeUrl, sourceUrl) {
    const [owner, repo] = (0,shared_location/* pathOnForge */.oo)(forgeUrl, sourceUrl)?.split('/') ?? [];
    if (!owner || !repo)
        return undefined;
    const reply = await (0,requests/* unlessRefused */.J0)(octokit.rest.repos.listReleases({ owner, repo, ...client/* PAGE */.KL }), 404);
    return (reply?.data ?? [])
        .filter((release) => !release.draft)
        .map(({ tag_name: tag, html_url: url, body }) => ({
        tag,
        url,
        body: body ?? '',
        compareUrl: (earlier) => `${forgeUrl}/${owner}/${repo}/compare/${encodeURIComponent(earlier)}...${encodeURIComponent(tag)}`,
    }));
}

;// CONCATENATED MODULE: ./src/providers/github/signing.ts



const CREATE_COMMIT = `mutation ($input: CreateCommitOnBranchInput!) {
  createCommitOnBranch(input: $input) { commit { oid } }
}`;
const APP_TOKEN = 'Give pmbot the default token or a GitHub App token, or set signCommits to false.';
async function createRef(session, ref, sha) {
    await (0,once/* createOnce */.Ur)(() => session.api().rest.git.createRef({ ...session.repo, ref, sha }), () => (0,client/* tipOf */.nM)(session, ref));
}
/** GitHub signs an installation's commit that names no author. It takes any tree that it has, so modes are kept. */
async function signTrees(session, { base, commits, ref, upload }) {
    await upload();
    let parent = base;
    for (const { message, tree } of commits) {
        const { git } = session.api({ repeatable: true }).rest;
        parent = (await git.createCommit({ ...session.repo, message, tree, parents: [parent] })).data.sha;
    }
    await createRef(session, ref, parent);
    return ref;
}
async function fileChangesOf({ listChanges }) {
    const changes = await listChanges();
    const special = changes.find(({ before = '100644', after }) => after !== undefined && (after !== before || !after.startsWith('100')));
    if (special) {
        const message = `With a personal token, GitHub cannot sign a commit that sets the mode of ${special.path}.`;
        throw new src_api.PmbotError(message, 'cannot-sign', { remedy: APP_TOKEN });
    }
    const additions = [];
    for (const { path, read } of changes.filter(({ after }) => after))
        additions.push({ path, contents: Buffer.from(await read()).toString('base64') });
    return { additions, deletions: changes.flatMap(({ path, after }) => (after ? [] : { path })) };
}
/** A person's token gets a signature only by adding files' contents to a branch. */
async function signOnBranch(session, { base, commits, branch }) {
    const ref = `refs/heads/${branch}`;
    const changes = await Promise.all(commits.map(fileChangesOf));
    await createRef(session, ref, base);
    let parent = base;
    for (const [index, { message }] of commits.entries()) {
        const [headline, ...lines] = message.split('\n');
        const input = {
            branch: { repositoryNameWithOwner: `${session.repo.owner}/${session.repo.repo}`, branchName: branch },
            expectedHeadOid: parent,
            message: { headline, body: lines.join('\n').trim() },
            fileChanges: changes[index],
        };
        parent = await (0,once/* createOnce */.Ur)(async () => {
            return (await session.api().graphql(CREATE_COMMIT, { input })).createCommitOnBranch.commit.oid;
        }, async () => [await (0,client/* tipOf */.nM)(session, ref)].find((tip) => tip !== input.expectedHeadOid)).catch((error) => {
            const objection = (0,client/* graphqlObjection */.le)(error);
            throw objection === undefined
                ? error
                : new src_api.PmbotError(`GitHub did not sign the commit: ${objection}`, 'cannot-sign', {
                    remedy: APP_TOKEN,
                });
        });
    }
    return ref;
}
function createSigning(session, isUser) {
    return {
        setsModes: !isUser,
        needsBranch: isUser,
        sign: (request) => (isUser ? signOnBranch : signTrees)(session, request),
    };
}

;// CONCATENATED MODULE: ./src/providers/github/connect.ts











/** Where the API has a host of its own. Enterprise Server has it under a path. */
const CLOUD = /^https:\/\/(?:api\.)?(github\.com|[^./]+\.ghe\.com)$/i;
function addressing(env) {
    const apiUrlOf = (url) => CLOUD.test(url) ? url.replace(CLOUD, 'https://api.$1') : `${url}/api/v3`;
    return {
        name: 'GitHub',
        publicUrl: 'https://github.com',
        apiUrlOf,
        fromApiUrl: (given) => CLOUD.test(given)
            ? { url: given.replace(CLOUD, 'https://$1'), apiUrl: apiUrlOf(given) }
            : { url: given.replace(/\/api\/v3$/, ''), apiUrl: given },
        projectPattern: /^[\w.-]+\/[\w.-]+$/,
        job: { url: env.GITHUB_SERVER_URL, apiUrl: env.GITHUB_API_URL, project: env.GITHUB_REPOSITORY },
    };
}
function repoOf(project) {
    const [owner = '', repo = ''] = project.split('/');
    return { owner, repo };
}
function describe({ url, apiUrl }, project, token) {
    const credentials = token ? { username: 'x-access-token', password: token } : undefined;
    return {
        project: (0,shared_location/* identify */.ls)(project, project),
        url,
        apiUrl,
        remote: { url: `${url}/${project}.git`, credentials },
    };
}
function whyNotPushable({ login, scopes }, path) {
    const mayNot = login === ACTIONS_BOT.login || scopes?.includes('workflow') === false;
    return mayNot && path.startsWith(remedies/* WORKFLOWS */.v1.folder) ? remedies/* WORKFLOWS */.v1.reason : undefined;
}
async function connect(settings) {
    const { tools, logger, readOnly } = settings;
    const location = (0,shared_location/* locate */.x5)(settings, addressing(tools.env));
    const token = (settings.token || tools.env.GITHUB_TOKEN)?.trim();
    if (!token && readOnly)
        return describe(location, location.project);
    if (!token) {
        throw new src_api.PmbotError('There is no token for GitHub.', 'no-token', {
            remedy: 'Set GITHUB_TOKEN or give --token. To try pmbot without one, add --dry-run.',
            exitCode: 2,
        });
    }
    tools.addSecret(token);
    const api = (0,client/* createClient */.UU)(tools.http, location.apiUrl, token);
    const { data: repository } = await api().rest.repos.get(repoOf(location.project));
    const project = repository.full_name;
    (0,shared_location/* checkProject */.sh)(location, { path: project, isArchived: repository.archived }, readOnly);
    const identity = await (settings.isJobToken ? actionsBotOn(api, location.url) : whoHolds(api, token));
    const { login, id } = identity;
    if (identity.isUser && repository.permissions?.push === false && !readOnly) {
        throw new src_api.PmbotError(`The token's user, ${login}, may not push to ${project}.`, 'forge-refused', {
            remedy: `Give ${login} the Write role there, or use another token.`,
        });
    }
    const session = { api, repo: repoOf(project), repositoryId: repository.id, login, logger };
    const rules = new Rules(session, repository.allow_auto_merge);
    const { isUser = false, scopes, expiresAt } = identity;
    const role = repository.permissions?.admin ? 'Admin' : repository.permissions?.push ? 'Write' : 'Read';
    return {
        ...describe(location, project, token),
        defaultBranch: repository.default_branch,
        author: { name: login, email: `${id}+${login}@users.noreply.${new URL(location.url).hostname}` },
        mergeRequests: createPullRequests(session, rules, {
            squash: repository.allow_squash_merge,
            merge: repository.allow_merge_commit,
            rebase: repository.allow_rebase_merge,
        }),
        issues: createIssues(session),
        pipelines: createPipelines(session, location.isJobProject ? tools.env : {}),
        listReleases: (sourceUrl, signal) => listReleases(api({ signal, retries: 1 }), location.url, sourceUrl),
        whyNotPushable: (path) => whyNotPushable(identity, path),
        explainRefusedPush: remedies/* explainRefusedPush */.uk,
        findGuardedFolder: remedies/* findGuardedFolder */.uF,
        readRules: rules.of,
        isProtected: (branch) => rules.isProtected(branch),
        readToken: () => Promise.resolve({
            user: login,
            scopes,
            expiresAt,
            ...(isUser ? { role } : { isTemporary: true }),
            ...writeRightsOf(identity),
        }),
        signing: createSigning(session, isUser),
    };
}


/***/ }),

/***/ 98478:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $n: () => (/* binding */ CHECKS_NOTE),
/* harmony export */   kR: () => (/* binding */ START_ADVICE),
/* harmony export */   uF: () => (/* binding */ findGuardedFolder),
/* harmony export */   uk: () => (/* binding */ explainRefusedPush),
/* harmony export */   v1: () => (/* binding */ WORKFLOWS),
/* harmony export */   wJ: () => (/* binding */ remedyFor)
/* harmony export */ });
/* unused harmony export grant */
const PERMISSIONS = [
    [/^pulls\/\d+\/merge$|^git\//, 'contents'],
    [/^pulls\b/, 'pull-requests'],
    [/^issues\b/, 'issues'],
    [/^actions\//, 'actions'],
    [/\/check-runs$/, 'checks'],
    [/\/status$/, 'statuses'],
];
const WORKFLOW_TOKEN = 'a GitHub App or fine-grained token with the Workflows permission, or a classic token with the `workflow` scope';
const WORKFLOWS = {
    folder: '.github/workflows/',
    reason: {
        code: 'not-pushable',
        message: `This token may not change workflow files. That takes ${WORKFLOW_TOKEN}.`,
    },
};
const CHECKS_NOTE = 'The checks of this pull request do not start by themselves, as GitHub\'s default token opened it. Press "Approve workflows to run" after each push; on Enterprise Server, close and reopen it. A GitHub App token or a personal token spares you that.';
const START_ADVICE = [
    "A push with GitHub's default token starts no workflow. Choose one way to verify:",
    '- set ci.command, to test inside this job;',
    '- list workflows that have a `workflow_dispatch` trigger in ci.workflows, and grant `actions: write`;',
    '- give pmbot a GitHub App token or a personal token, and let a workflow run on pushes to its branches or on pull requests.',
].join('\n');
function grant(permission) {
    return `Add \`${permission}\` to the workflow's \`permissions\`, or give that permission to the token.`;
}
function remedyFor({ method, path, status, detail }) {
    if (status === 401) {
        return 'The token is wrong or has expired. A GitHub App token lasts one hour, so keep timeBudget below that.';
    }
    if (/not permitted to create or approve/i.test(detail)) {
        return 'Turn on "Allow GitHub Actions to create and approve pull requests" under Settings > Actions > General, first for the organisation if it is greyed out. Or give pmbot another token.';
    }
    if (/workflow_dispatch/.test(detail))
        return "Add `workflow_dispatch:` to that workflow's `on`, on the default branch.";
    if (/SAML/.test(detail))
        return "Authorise the token for the organisation's single sign-on.";
    const endpoint = /\/repos\/[^/]+\/[^/]+\/?(.*)/.exec(path)?.[1];
    if (endpoint === '' && status === 404) {
        return 'Check --project and --provider-url, and that the token has access to this repository.';
    }
    if (status === 410 && endpoint === 'issues') {
        return 'Turn on Issues under Settings > General > Features, or remove the create-issue action.';
    }
    const permission = PERMISSIONS.find(([pattern]) => pattern.test(endpoint ?? ''))?.[1];
    if (!permission || (status !== 403 && status !== 404))
        return undefined;
    return grant(`${permission}: ${method === 'GET' ? 'read' : 'write'}`);
}
function findGuardedFolder(output) {
    return /create or update workflow/i.test(output) ? WORKFLOWS : undefined;
}
function explainRefusedPush(output) {
    if (findGuardedFolder(output)) {
        return `The push changes a workflow file, or the source branch's workflows changed during the run. If it happens again, use ${WORKFLOW_TOKEN}.`;
    }
    if (/added to a merge queue/i.test(output))
        return 'Its pull request is in the merge queue. The next run carries on once it has left it.';
    if (/verified signatures/i.test(output))
        return 'A rule wants signed commits. Set signCommits to true.';
    if (/commit message must/i.test(output))
        return 'A rule refuses the commit message. Set commitMessage to suit it.';
    if (/email (address )?must/i.test(output))
        return "A rule refuses the commit's address. Set gitAuthor to suit it.";
    if (/\bGH0(06|13)\b|protected branch/i.test(output)) {
        return "A protection rule or ruleset covers this branch. Leave pmbot's branches out of it, let the token's user bypass it, or choose another branchPrefix.";
    }
    const isDenied = /permission to \S+ denied|write access .* not granted|error: 403/i.test(output);
    return isDenied ? grant('contents: write') : undefined;
}


/***/ }),

/***/ 72334:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ createHistoryReader),
/* harmony export */   c: () => (/* binding */ SAMPLES)
/* harmony export */ });
/* harmony import */ var _system_markers_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34374);
/* harmony import */ var _once_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(605);
/* harmony import */ var _requests_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(88530);



/** How many commits and merge requests are read, and how many requests are looked at to find those. */
const SAMPLES = 3;
const MOST_LOOKS = 5;
const orNone = async (list) => (list && (await (0,_requests_js__WEBPACK_IMPORTED_MODULE_2__/* .unlessRefused */ .J0)(list))) ?? [];
/** Reads each branch's history once, however many proposals ask. */
function createHistoryReader(source, listChecks) {
    // Trials share the answer, so none of them may abort it.
    const { signal } = new AbortController();
    const checksOf = (target) => orNone(listChecks({ ...target, isExisting: true, isIgnored: () => false, signal }));
    async function readRequests(branch) {
        const usual = (await orNone(source.requests(branch))).filter(({ draft, state, body }) => !draft && state !== 'closed' && !(0,_system_markers_js__WEBPACK_IMPORTED_MODULE_0__/* .readMarker */ .t7)(body)?.trial);
        // What was merged shows the CI that the branch has; an open one may bring jobs of its own.
        const merged = usual.filter(({ state }) => state === 'merged');
        const samples = [];
        for (const mergeRequest of (merged.length > 0 ? merged : usual).slice(0, MOST_LOOKS)) {
            const { headBranch, headCommit } = mergeRequest;
            const checks = await checksOf({ branch: headBranch, commit: headCommit, mergeRequest });
            const states = checks.map(({ state }) => state);
            if (states.includes('pending') || !(states.includes('passed') || states.includes('failed')))
                continue;
            if (samples.push({ checks, files: await orNone(source.filesOf(mergeRequest)) }) === SAMPLES)
                break;
        }
        return samples;
    }
    async function readCommits(branch) {
        const commits = await orNone(source.commits(branch));
        return Promise.all(commits.map((commit) => checksOf({ branch, commit })));
    }
    return (0,_once_js__WEBPACK_IMPORTED_MODULE_1__/* .remembering */ .Mw)(async (branch) => {
        const [required, requests, commits] = await Promise.all([
            orNone(source.requiredChecks?.(branch)),
            readRequests(branch),
            readCommits(branch),
        ]);
        return { required, requests, commits };
    });
}


/***/ }),

/***/ 6366:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ei: () => (/* binding */ fitTitle),
/* harmony export */   Jq: () => (/* binding */ createMergeRequestOnce),
/* harmony export */   PD: () => (/* binding */ BRANCH_MOVED),
/* harmony export */   Pf: () => (/* binding */ CLOSED_LIMIT),
/* harmony export */   ZD: () => (/* binding */ commentOnce),
/* harmony export */   oN: () => (/* binding */ stillQueued),
/* harmony export */   qP: () => (/* binding */ warnIfRefused),
/* harmony export */   xE: () => (/* binding */ createIssueOnce),
/* harmony export */   zu: () => (/* binding */ MERGE_PAUSES)
/* harmony export */ });
/* harmony import */ var _api_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(79691);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(76578);
/* harmony import */ var _system_markers_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34374);
/* harmony import */ var _once_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(605);
/* harmony import */ var _requests_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(88530);





/** Leaves room for a draft prefix within the 255 characters that both forges take. */
const TITLE_LIMIT = 245;
function fitTitle(title) {
    const characters = Array.from(title.replace(/[\s\p{Cc}]+/gu, ' ').trim());
    return characters.length > TITLE_LIMIT
        ? `${characters.slice(0, TITLE_LIMIT - 1).join('')}…`
        : characters.join('');
}
/** Forges trim a text and drop lines from it, but leave its last line, where the marker is. */
const lastLine = (text) => text.trim().split('\n').at(-1);
/** For what is not worth losing a merge request over, such as a label. */
async function warnIfRefused(logger, what, request) {
    try {
        await request;
    }
    catch (error) {
        if (!(0,_requests_js__WEBPACK_IMPORTED_MODULE_3__/* .isRefusal */ .vu)(error))
            throw error;
        logger.warn(`Could not ${what}. ${(0,_system_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .explain */ .WE)(error)}`);
    }
}
async function createMergeRequestOnce(mergeRequests, input, create) {
    const find = async () => (await mergeRequests.listFrom(input.headBranch)).find(({ state, baseBranch }) => state === 'open' && baseBranch === input.baseBranch);
    try {
        return await (0,_once_js__WEBPACK_IMPORTED_MODULE_2__/* .createOnce */ .Ur)(create, find);
    }
    catch (error) {
        if (!(0,_requests_js__WEBPACK_IMPORTED_MODULE_3__/* .isRefusal */ .vu)(error, 409, 422) || !/already exists/i.test(error.detail))
            throw error;
        // Another run, or an earlier attempt of this one, got there first.
        const own = await find();
        // A body with a marker may hold people's text too, so it is for the caller to bring it up to date.
        if (own)
            return (0,_system_markers_js__WEBPACK_IMPORTED_MODULE_1__/* .readMarker */ .t7)(own.body) ? own : mergeRequests.update(own, input);
        const message = `Another user has an open ${mergeRequests.noun} from ${input.headBranch}, so pmbot cannot open its own.`;
        throw new _api_index_js__WEBPACK_IMPORTED_MODULE_0__.PmbotError(message, 'foreign-merge-request', {
            remedy: 'Merge or close that one.',
            cause: error,
        });
    }
}
function createIssueOnce(listOpen, input, create) {
    const isIt = ({ title, body }) => title === fitTitle(input.title) && lastLine(body) === lastLine(input.body);
    return (0,_once_js__WEBPACK_IMPORTED_MODULE_2__/* .createOnce */ .Ur)(create, async () => (await listOpen()).find(isIt));
}
/** Says nothing twice, so any run can be repeated. A comment is known by its last line. */
async function commentOnce(logger, thread, body) {
    if (!body)
        return;
    const find = async () => (await thread.list()).some((said) => lastLine(said) === lastLine(body)) || undefined;
    const comment = async () => (await find()) ?? (0,_once_js__WEBPACK_IMPORTED_MODULE_2__/* .createOnce */ .Ur)(() => thread.add(body), find);
    await warnIfRefused(logger, 'leave a comment', comment());
}
/** Just after a push, a forge needs a moment to learn whether a merge request can be merged. */
const MERGE_PAUSES = [250, 1000, 2000, 4000, 8000, 15_000];
function stillQueued({ url }, objection = 'it gave no reason') {
    return new _api_index_js__WEBPACK_IMPORTED_MODULE_0__.PmbotError(`The forge did not turn off auto-merge for ${url}: ${objection}`, 'forge-refused', {
        remedy: 'Turn it off there by hand, or it will be merged once its checks and reviews pass.',
    });
}
/** How many closed issues are listed. */
const CLOSED_LIMIT = 100;
const BRANCH_MOVED = 'The update branch is no longer at the commit that was verified.';


/***/ }),

/***/ 10439:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ls: () => (/* binding */ identify),
/* harmony export */   oo: () => (/* binding */ pathOnForge),
/* harmony export */   sh: () => (/* binding */ checkProject),
/* harmony export */   x5: () => (/* binding */ locate)
/* harmony export */ });
/* unused harmony export parseRemote */
/* harmony import */ var _api_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(79691);

const trimSlashes = (text) => text.replace(/^\/+|\/+$/g, '');
const isSame = (a, b) => a?.toLowerCase() === b.toLowerCase();
/** The web root and the path of a clone address, in any form that git takes. */
function parseRemote(remote) {
    const address = remote.includes('://') ? remote : remote.replace(/^([^/:]+):/, 'ssh://$1/');
    if (!URL.canParse(address))
        return undefined;
    const { protocol, origin, hostname, pathname } = new URL(address);
    if (hostname === '')
        return undefined;
    // The public forges offer SSH on port 443 under names of their own.
    const host = hostname.replace(/^(ssh|altssh)\.(?=git(hub|lab)\.com$)/, '');
    return {
        url: /^https?:$/.test(protocol) ? origin : `https://${host}`,
        path: trimSlashes(pathname).replace(/\.git$/, ''),
    };
}
/** The path of an address below a forge's web root, or `undefined` if it is elsewhere. */
function pathOnForge(forgeUrl, address) {
    const remote = parseRemote(address);
    const forge = new URL(forgeUrl);
    if (!remote || new URL(remote.url).host !== forge.host)
        return undefined;
    const root = `${trimSlashes(forge.pathname)}/`.replace(/^\/$/, '');
    return remote.path.startsWith(root) ? remote.path.slice(root.length) : undefined;
}
function locateForge(settings, addressing) {
    const { job } = addressing;
    const given = settings.url && trimSlashes(settings.url);
    if (job.url && job.apiUrl && (!given || given === job.apiUrl))
        return { url: job.url, apiUrl: job.apiUrl };
    if (given) {
        if (/^https?:\/\/[^/@]+(\/|$)/i.test(given) && URL.canParse(given))
            return addressing.fromApiUrl(given);
        throw new _api_index_js__WEBPACK_IMPORTED_MODULE_0__.PmbotError(`The provider's address is not an http or https URL without a login.`, 'bad-provider', {
            remedy: `Set --provider-url to the API's base, such as ${addressing.apiUrlOf('https://git.example.com')}.`,
            exitCode: 2,
        });
    }
    // An origin that holds another project says nothing about where this one is, and must not get its token.
    const origin = parseRemote(settings.originUrl ?? '');
    const isOrigin = origin && (!settings.project || isSame(settings.project, origin.path));
    const url = isOrigin ? origin.url : addressing.publicUrl;
    return { url, apiUrl: addressing.apiUrlOf(url) };
}
/** Finds the project from what the user said, else from the CI job, else from the checkout's `origin`. */
function locate(settings, addressing) {
    const { job, name } = addressing;
    const { url, apiUrl } = locateForge(settings, addressing);
    const { originUrl = '' } = settings;
    const jobProject = apiUrl === job.apiUrl ? job.project : undefined;
    const project = settings.project ?? jobProject ?? pathOnForge(url, originUrl) ?? parseRemote(originUrl)?.path;
    if (project === undefined || !addressing.projectPattern.test(project)) {
        const problem = project === undefined
            ? 'The repository has no origin on a forge'
            : `"${project}" is not a project's path`;
        throw new _api_index_js__WEBPACK_IMPORTED_MODULE_0__.PmbotError(`${problem}, so pmbot cannot tell which ${name} project is meant.`, 'bad-provider', {
            remedy: 'Name it with --project owner/name.',
            exitCode: 2,
        });
    }
    return { url, apiUrl, project, isJobProject: isSame(jobProject, project) };
}
function identify(path, gitProviderProjectId) {
    return { id: path, gitProviderProjectId, name: path.slice(path.lastIndexOf('/') + 1) };
}
/** Stops a run that could only fail later. The reply is whatever the API's address gave for the project. */
function checkProject(location, reply, readOnly) {
    if (typeof reply.path !== 'string') {
        throw new _api_index_js__WEBPACK_IMPORTED_MODULE_0__.PmbotError(`${location.apiUrl} does not answer like a forge's API.`, 'bad-provider', {
            remedy: "Set --provider-url to the API's base, not to a web page.",
            exitCode: 2,
        });
    }
    if (reply.isArchived && !readOnly) {
        throw new _api_index_js__WEBPACK_IMPORTED_MODULE_0__.PmbotError(`${reply.path} is archived, so nothing can be pushed to it.`, 'archived', {
            remedy: 'Unarchive it, or remove the schedule that runs pmbot.',
        });
    }
}


/***/ }),

/***/ 605:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Lu: () => (/* binding */ DISPATCH_PAUSES),
/* harmony export */   Mw: () => (/* binding */ remembering),
/* harmony export */   Ur: () => (/* binding */ createOnce)
/* harmony export */ });
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76578);
/* harmony import */ var _system_time_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(66388);


/** A forge's lists lag a little behind its writes. */
const PAUSES = [250, 1000, 3000];
/** After these, nobody knows whether the request was carried out. */
const UNCERTAIN = new Set(['network', 'forge-unavailable']);
/** Creates something exactly once: after a lost answer, it is looked for before it is asked for again. */
async function createOnce(create, find, pauses = PAUSES) {
    for (let attempt = 0;; attempt++) {
        try {
            return await create();
        }
        catch (error) {
            const pause = pauses[attempt];
            if (!UNCERTAIN.has((0,_system_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .codeOf */ .$N)(error)))
                throw error;
            await (0,_system_time_js__WEBPACK_IMPORTED_MODULE_0__/* .sleep */ .yy)(pause ?? 0);
            const found = await find();
            if (found !== undefined)
                return found;
            if (pause === undefined)
                throw error;
        }
    }
}
/** Asks for each key once, unless that fails. */
function remembering(load) {
    const known = new Map();
    return (key) => {
        const value = known.get(key) ??
            load(key).catch((error) => {
                known.delete(key);
                throw error;
            });
        known.set(key, value);
        return value;
    };
}
/** A run takes longer than a list to show up, and starting one twice costs more. */
const DISPATCH_PAUSES = [2000, 8000];


/***/ }),

/***/ 88530:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J0: () => (/* binding */ unlessRefused),
/* harmony export */   nG: () => (/* binding */ LOG_MANNER),
/* harmony export */   tN: () => (/* binding */ send),
/* harmony export */   vu: () => (/* binding */ isRefusal)
/* harmony export */ });
/* unused harmony export ForgeRefusal */
/* harmony import */ var _api_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(79691);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76578);
/* harmony import */ var _system_http_retry_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(33692);
/* harmony import */ var _system_logs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23742);




/** A job's log can be of any size, and its end tells most. */
const LOG_MANNER = { maxBytes: 4 * 1024 * 1024, keepTail: true, retries: 2 };
class ForgeRefusal extends _api_index_js__WEBPACK_IMPORTED_MODULE_0__.PmbotError {
    status;
    detail;
    constructor(forge, { method, path, status, detail }, code, remedy) {
        super(`${forge} answered ${method} ${path} with ${status}${detail && `: ${detail}`}`, code, { remedy });
        this.status = status;
        this.detail = detail;
    }
}
/** Whether the forge said no with one of these statuses, and not because it is busy. */
function isRefusal(error, ...statuses) {
    const isNo = error instanceof ForgeRefusal && error.code === 'forge-refused';
    return isNo && (statuses.length === 0 || statuses.includes(error.status));
}
/** Resolves to `undefined` in place of a refusal with one of these statuses. */
async function unlessRefused(request, ...statuses) {
    try {
        return await request;
    }
    catch (error) {
        if (isRefusal(error, ...statuses))
            return undefined;
        throw error;
    }
}
function sentencesIn(value) {
    if (Array.isArray(value))
        return value.flatMap(sentencesIn);
    if (!(0,_system_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .isRecord */ .u4)(value))
        return typeof value === 'string' ? [value] : [];
    if ('message' in value || 'error' in value)
        return sentencesIn([value.message, value.error, value.errors]);
    return Object.entries(value).flatMap(([field, problems]) => sentencesIn(problems).map((problem) => (field === 'base' ? problem : `${field} ${problem}`)));
}
function detailOf(response) {
    try {
        return (0,_system_logs_js__WEBPACK_IMPORTED_MODULE_2__/* .plainText */ .wh)(sentencesIn(response.json()).join('; ')).replace(/\s+/g, ' ').slice(0, 500);
    }
    catch {
        // A proxy's error page says no more than its status does.
        return '';
    }
}
/** Sends one API request, and turns any refusal into an error that names the fix. */
async function send(endpoint, request) {
    const { name, apiUrl, http, remedyFor } = endpoint;
    const { origin, pathname: path } = new URL(request.url);
    if (origin !== new URL(apiUrl).origin) {
        throw new _api_index_js__WEBPACK_IMPORTED_MODULE_0__.PmbotError(`${name} points to ${origin}, which must not get the token.`, 'bad-provider', {
            remedy: 'If that is the right address of the forge, give it as --provider-url.',
        });
    }
    const response = await http(request);
    const { status } = response;
    if (status < 300)
        return response;
    const refused = { method: request.method ?? 'GET', path, status, detail: detailOf(response) };
    if ((0,_system_http_retry_js__WEBPACK_IMPORTED_MODULE_1__/* .isRateLimited */ .Jz)(response)) {
        const remedy = 'The token has used up its API requests for now. Run again later, or lower ci.parallel.';
        throw new ForgeRefusal(name, refused, 'rate-limited', remedy);
    }
    if (status >= 500 || status === 408) {
        throw new ForgeRefusal(name, refused, 'forge-unavailable', `${name} is in trouble. Run again later.`);
    }
    throw new ForgeRefusal(name, refused, 'forge-refused', remedyFor(refused));
}


/***/ }),

/***/ 40890:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Yq: () => (/* binding */ withRun),
/* harmony export */   nR: () => (/* binding */ timeOf),
/* harmony export */   yq: () => (/* binding */ currentRuns)
/* harmony export */ });
/** Without the runs that a newer one has replaced: by being started in the same way, or by cancelling them. */
function currentRuns(runs, factsOf) {
    const all = runs.map(factsOf);
    return runs.filter((run) => {
        const { id, series, cause, isCancelled } = factsOf(run);
        return !all.some((other) => other.id > id && other.series === series && (isCancelled || other.cause === cause));
    });
}
function timeOf(date) {
    return Date.parse(date ?? '') || undefined;
}
const EXPLAINED_BY = {
    failed: ['failed', 'aborted'],
    aborted: ['aborted'],
    blocked: ['blocked', 'aborted'],
};
/** A run's jobs, and the run itself where they do not show why it did not pass. */
function withRun(run, jobs) {
    const explanations = EXPLAINED_BY[run.state];
    const isExplained = !explanations || jobs.some((job) => explanations.includes(job.state) && !job.mayFail);
    return isExplained ? jobs : [...jobs, run];
}


/***/ }),

/***/ 17971:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f_: () => (/* binding */ fenceAt),
/* harmony export */   iT: () => (/* binding */ codeFences),
/* harmony export */   yu: () => (/* binding */ missingFence)
/* harmony export */ });
/** The block that this line opens, if it opens one. */
function fenceAt(lines, start) {
    const [rule, signs] = /^ {0,3}(`{3,}(?=[^`]*$)|~{3,})/.exec(lines[start] ?? '') ?? [];
    if (!rule || !signs)
        return undefined;
    const closing = new RegExp(`^ {0,3}${signs}+\\s*$`);
    for (let end = start + 1; end < lines.length; end++) {
        if (closing.test(lines[end] ?? ''))
            return { start, end, rule };
    }
    return { start, rule };
}
function codeFences(lines) {
    const fences = [];
    for (let index = 0; index < lines.length; index++) {
        const fence = fenceAt(lines, index);
        if (!fence)
            continue;
        fences.push(fence);
        index = fence.end ?? lines.length;
    }
    return fences;
}
/** The line that would close the block which these lines leave open. */
function missingFence(lines) {
    return codeFences(lines).find(({ end }) => end === undefined)?.rule;
}


/***/ }),

/***/ 34374:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Pe: () => (/* binding */ withMarker),
/* harmony export */   Rc: () => (/* binding */ nameKey),
/* harmony export */   S0: () => (/* binding */ splitAtMarker),
/* harmony export */   _5: () => (/* binding */ versionKey),
/* harmony export */   t7: () => (/* binding */ readMarker),
/* harmony export */   zQ: () => (/* binding */ NAME_KEY_LENGTH)
/* harmony export */ });
/* harmony import */ var _code_fences_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(17971);
/* harmony import */ var _digest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93589);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76578);



const FORMAT = 1;
const MARKER = /<!-- pmbot (\{.*\}) -->\s*$/s;
function versionKey(name, version) {
    return (0,_digest_js__WEBPACK_IMPORTED_MODULE_0__/* .digest */ .b)([name, version], 8);
}
const NAME_KEY_LENGTH = 6;
function nameKey(name) {
    return (0,_digest_js__WEBPACK_IMPORTED_MODULE_0__/* .digest */ .b)(name, NAME_KEY_LENGTH);
}
const isText = (value) => typeof value === 'string';
function isProject(value) {
    if (!(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .isRecord */ .u4)(value))
        return false;
    const { id, slug, count } = value;
    return isText(id) && isText(slug) && Number.isSafeInteger(count) && Number(count) >= 0;
}
/** Anyone who can edit a body can edit its marker. */
const SHAPES = {
    names: (value) => isText(value) && value.length % NAME_KEY_LENGTH === 0,
    projects: (value) => Array.isArray(value) && value.every(isProject),
    earlier: (value) => Array.isArray(value) && value.every(isText),
    config: isText,
    title: isText,
    lines: isText,
};
function parse(line) {
    try {
        const data = JSON.parse(MARKER.exec(line)?.[1] ?? '');
        if (!(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .isRecord */ .u4)(data) || !isText(data.entry))
            return undefined;
        if (data.versions !== undefined && !Array.isArray(data.versions))
            return undefined;
        const fields = Object.entries(data).filter(([field, value]) => !Object.hasOwn(SHAPES, field) || SHAPES[field]?.(value));
        return Object.fromEntries(fields);
    }
    catch {
        return undefined;
    }
}
/** Where a marker may be, best place first. A log or a quotation may hold a forged one. */
function placesIn(lines) {
    const fences = (0,_code_fences_js__WEBPACK_IMPORTED_MODULE_2__/* .codeFences */ .iT)(lines);
    const fenceAround = (index) => fences.find(({ start, end = Infinity }) => start < index && index < end);
    const found = lines.flatMap((line, index) => (/^ {0,3}<!-- pmbot /.test(line) ? index : [])).reverse();
    return [
        lines.findLastIndex((line) => line.trim()),
        ...found.filter((index) => !fenceAround(index)),
        // pmbot closes its own fences, so this is a person's slip above the marker.
        ...found.filter((index) => fenceAround(index)?.end === undefined),
    ];
}
/** The marker, and the text on either side of it. Other bots append their blocks after it. */
function splitAtMarker(body) {
    const lines = body.split('\n');
    for (const index of placesIn(lines)) {
        const line = lines[index] ?? '';
        const marker = parse(line);
        if (!marker)
            continue;
        const before = [...lines.slice(0, index), line.replace(MARKER, '')].join('\n').trimEnd();
        const after = lines.slice(index + 1).join('\n');
        return { before, marker, after: after.replace(/^\s*\n/, '').trimEnd() };
    }
    return { before: body, after: '' };
}
/** The body with this marker in place of any that it had. It goes last, as version 1.0 reads it only there. */
function withMarker(body, marker) {
    const json = JSON.stringify({ format: FORMAT, ...marker }).replace(/[<>]/g, (bracket) => bracket === '<' ? '\\u003c' : '\\u003e');
    const { before, after } = splitAtMarker(body);
    return `${[before, after].filter(Boolean).join('\n\n')}\n\n<!-- pmbot ${json} -->`;
}
function readMarker(body) {
    return splitAtMarker(body).marker;
}


/***/ })

};
