export const id = 9929;
export const ids = [9929];
export const modules = {

/***/ 61029:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ PAGE),
/* harmony export */   U: () => (/* binding */ createClient)
/* harmony export */ });
/* harmony import */ var _gitbeaker_requester_utils__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(33888);
/* harmony import */ var _gitbeaker_rest__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(37582);
/* harmony import */ var _shared_requests_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(88530);
/* harmony import */ var _remedies_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(86854);




const PAGE = { perPage: 100 };
/** gitbeaker over pmbot's transport: its own ignores proxies, and repeats a POST whose answer was lost. */
function createClient(http, apiUrl, token) {
    const endpoint = { name: 'GitLab', apiUrl, http, remedyFor: _remedies_js__WEBPACK_IMPORTED_MODULE_3__/* .remedyFor */ .wJ };
    const host = apiUrl.replace(/\/api\/v4$/, '');
    return (manner) => {
        const requesterFn = (0,_gitbeaker_requester_utils__WEBPACK_IMPORTED_MODULE_0__/* .createRequesterFn */ .PD)((_resource, request) => Promise.resolve(request), async (path, request) => {
            const { method, headers, body, searchParams, prefixUrl = '', } = request;
            const url = `${prefixUrl.replace(/\/$/, '')}/${path}${searchParams ? `?${searchParams}` : ''}`;
            const reply = await (0,_shared_requests_js__WEBPACK_IMPORTED_MODULE_2__/* .send */ .tN)(endpoint, { ...manner, url, method, headers, body });
            const isJson = reply.headers['content-type']?.includes('json') && reply.body.length > 0;
            return {
                status: reply.status,
                headers: { link: reply.headers.link ?? '' },
                body: (isJson ? reply.json() : reply.text()),
            };
        });
        const options = { host, token, requesterFn, queryTimeout: null, rateLimits: {} };
        return {
            approvals: new _gitbeaker_rest__WEBPACK_IMPORTED_MODULE_1__/* .MergeRequestApprovals */ .SQN(options),
            branches: new _gitbeaker_rest__WEBPACK_IMPORTED_MODULE_1__/* .Branches */ .PRz(options),
            protectedBranches: new _gitbeaker_rest__WEBPACK_IMPORTED_MODULE_1__/* .ProtectedBranches */ .xY8(options),
            pushRules: new _gitbeaker_rest__WEBPACK_IMPORTED_MODULE_1__/* .ProjectPushRules */ .ByR(options),
            tokens: new _gitbeaker_rest__WEBPACK_IMPORTED_MODULE_1__/* .PersonalAccessTokens */ .lqn(options),
            commits: new _gitbeaker_rest__WEBPACK_IMPORTED_MODULE_1__/* .Commits */ .f7P(options),
            issueNotes: new _gitbeaker_rest__WEBPACK_IMPORTED_MODULE_1__/* .IssueNotes */ .nFR(options),
            issues: new _gitbeaker_rest__WEBPACK_IMPORTED_MODULE_1__/* .Issues */ .tm1(options),
            jobs: new _gitbeaker_rest__WEBPACK_IMPORTED_MODULE_1__/* .Jobs */ .XPB(options),
            mergeRequestNotes: new _gitbeaker_rest__WEBPACK_IMPORTED_MODULE_1__/* .MergeRequestNotes */ .vxy(options),
            mergeRequests: new _gitbeaker_rest__WEBPACK_IMPORTED_MODULE_1__/* .MergeRequests */ .nPt(options),
            pipelines: new _gitbeaker_rest__WEBPACK_IMPORTED_MODULE_1__/* .Pipelines */ .Cwc(options),
            projects: new _gitbeaker_rest__WEBPACK_IMPORTED_MODULE_1__/* .Projects */ .JtL(options),
            releases: new _gitbeaker_rest__WEBPACK_IMPORTED_MODULE_1__/* .ProjectReleases */ .G2E(options),
            schedules: new _gitbeaker_rest__WEBPACK_IMPORTED_MODULE_1__/* .PipelineSchedules */ .PmJ(options),
            users: new _gitbeaker_rest__WEBPACK_IMPORTED_MODULE_1__/* .Users */ .zWC(options),
        };
    };
}


/***/ }),

/***/ 30159:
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
// EXTERNAL MODULE: ./src/providers/gitlab/client.ts
var client = __webpack_require__(61029);
// EXTERNAL MODULE: ./src/providers/shared/items.ts
var items = __webpack_require__(6366);
;// CONCATENATED MODULE: ./src/providers/gitlab/issues.ts


/** A little below GitLab's 1 MiB, which some versions count in bytes. */
const BODY_LIMIT = 1_000_000;
function toIssue({ iid: number, web_url: url, title, description }) {
    return { number, url, title, body: description ?? '' };
}
/** Its database cannot store a NUL. */
function storable(text) {
    return text.replaceAll('\0', '');
}
async function userIds({ api, logger }, names = []) {
    const ids = [];
    for (const username of names) {
        const [user] = await api().users.all({ username });
        if (user)
            ids.push(user.id);
        else
            logger.warn(`GitLab has no user named ${username}, who is therefore left out.`);
    }
    return ids.length > 0 ? ids : undefined;
}
function comment({ api, projectId, logger }, resource, number, text) {
    const notes = api()[resource];
    const list = async () => (await notes.all(projectId, number, { ...client/* PAGE */.K, sort: 'asc' }))
        .filter(({ system }) => !system)
        .map(({ body }) => body);
    return (0,items/* commentOnce */.ZD)(logger, { list, add: (body) => notes.create(projectId, number, body) }, text);
}
function createIssues(session) {
    const { projectId, userId } = session;
    const { issues } = session.api();
    const isOwn = ({ author }) => author.id === userId;
    async function listOpen({ author } = {}) {
        const by = author ? { authorUsername: author } : { authorId: userId };
        const listed = await issues.all({ ...client/* PAGE */.K, ...by, projectId, state: 'opened' });
        return listed.filter((it) => (author ? it.author.username === author : isOwn(it))).map(toIssue);
    }
    async function listClosed() {
        const filter = { projectId, state: 'closed', authorId: userId, orderBy: 'updated_at' };
        const listed = await issues.all({ ...filter, perPage: items/* CLOSED_LIMIT */.Pf, maxPages: 1 });
        return listed
            .filter(isOwn)
            .map(toIssue)
            .sort((a, b) => b.number - a.number);
    }
    return {
        bodyLimit: BODY_LIMIT,
        listOpen,
        listClosed,
        async create(input) {
            const assigneeIds = await userIds(session, input.assignees);
            const fields = { description: storable(input.body), labels: input.labels?.join(','), assigneeIds };
            return (0,items/* createIssueOnce */.xE)(listOpen, input, async () => toIssue(await issues.create(projectId, (0,items/* fitTitle */.Ei)(input.title), fields)));
        },
        async update({ number }, { title, body }) {
            return toIssue(await issues.edit(projectId, number, { title: (0,items/* fitTitle */.Ei)(title), description: storable(body) }));
        },
        async close({ number }, options) {
            await comment(session, 'issueNotes', number, options?.comment);
            await issues.edit(projectId, number, {
                stateEvent: 'close',
                description: options?.body && storable(options.body),
            });
        },
    };
}

// EXTERNAL MODULE: ./src/system/time.ts
var time = __webpack_require__(66388);
// EXTERNAL MODULE: ./src/providers/shared/requests.ts
var requests = __webpack_require__(88530);
;// CONCATENATED MODULE: ./src/providers/gitlab/merge.ts



/** The merge methods that take only a branch which holds the newest commit of its target. */
const LINEAR = new Set(['ff', 'rebase_merge']);
/** GitLab is still working out whether it can be merged. */
const UNDECIDED = new Set(['unchecked', 'checking', 'preparing', 'approvals_syncing']);
/** Waiting does not mend these, or would merge what a person has held back. */
const HOPELESS = new Set(['not_open', 'conflict', 'need_rebase', 'draft_status']);
const ENDED = new Set(['success', 'failed', 'canceled', 'skipped', 'manual']);
/** With `onlyLater` it is merged only through GitLab's auto-merge, after the pipeline that is running. */
async function merge({ api, projectId }, number, { commit, squash: wantsSquash, message, removeBranch, onlyLater }, settings) {
    const { mergeRequests, branches } = api();
    const squash = settings.squash_option === 'always' || (wantsSquash && settings.squash_option !== 'never');
    const fields = {
        sha: commit,
        squash,
        shouldRemoveSourceBranch: removeBranch,
        [squash ? 'squashCommitMessage' : 'mergeCommitMessage']: message,
    };
    let refusedAs;
    let status = 'unchecked';
    for (const pause of items/* MERGE_PAUSES */.zu) {
        const current = await mergeRequests.show(projectId, number);
        status = current.detailed_merge_status;
        // Also after a refusal: the merge may have gone through at an attempt whose answer was lost.
        if (current.state === 'merged' && current.sha === commit)
            return { status: 'merged' };
        if (current.sha !== commit) {
            // After a push, the merge request shows the old commit until a background job has caught up.
            const branch = await (0,requests/* unlessRefused */.J0)(branches.show(projectId, current.source_branch), 404);
            if (branch?.commit.id !== commit)
                return { status: 'blocked', message: items/* BRANCH_MOVED */.PD };
            status = 'unchecked';
        }
        else if (!UNDECIDED.has(status) && current.state !== 'locked') {
            // A pipeline that is required may just not have been created yet.
            const mayChange = status === 'mergeable' || status.startsWith('ci_');
            if (HOPELESS.has(status) || (status === refusedAs && !mayChange))
                break;
            const pipeline = current.head_pipeline;
            const isRunning = !!pipeline && !ENDED.has(pipeline.status);
            if (onlyLater && !isRunning)
                break;
            // Without it, GitLab merges at once: past a running pipeline, and past a merge train. The second name is the older one.
            const waits = status !== 'mergeable' || isRunning || !!settings.merge_trains_enabled;
            const later = waits && { autoMerge: true, mergeWhenPipelineSucceeds: true };
            const reply = await (0,requests/* unlessRefused */.J0)(mergeRequests.merge(projectId, number, { ...fields, ...later }), 405, 406, 409, 422);
            if (reply)
                return { status: reply.state === 'merged' ? 'merged' : 'queued' };
            if (onlyLater)
                break;
            refusedAs = status;
        }
        await (0,time/* sleep */.yy)(pause);
    }
    return { status: 'blocked', message: `GitLab will not merge it; its merge status is "${status}".` };
}
async function cancelMerge({ api, projectId }, mergeRequest) {
    const { mergeRequests } = api({ repeatable: true });
    await (0,requests/* unlessRefused */.J0)(mergeRequests.cancelOnPipelineSuccess(projectId, mergeRequest.number), 405, 406);
    // The answer does not tell a refusal from an auto-merge that was off already.
    const current = await mergeRequests.show(projectId, mergeRequest.number);
    if (current.state === 'opened' && current.merge_when_pipeline_succeeds)
        throw (0,items/* stillQueued */.oN)(mergeRequest);
}
async function mustCatchUp({ api, projectId }, number, settings) {
    const current = await (0,requests/* unlessRefused */.J0)(api().mergeRequests.show(projectId, number, { includeDivergedCommitsCount: true }));
    if (current?.state !== 'opened')
        return false;
    const status = current.detailed_merge_status;
    if (status === 'need_rebase')
        return true;
    // The status names only the first obstacle, such as a missing approval. A merge train rebases by itself.
    const wantsRebase = LINEAR.has(settings.merge_method) && !settings.merge_trains_enabled;
    return wantsRebase && Number(current.diverged_commits_count) > 0;
}

;// CONCATENATED MODULE: ./src/providers/gitlab/merge-requests.ts




const DRAFT_PREFIX = /^(\s*(draft:|\[draft\]|\(draft\)))+\s*/i;
function toMergeRequest(data, userId) {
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
function titleOf(title, draft = false) {
    return draft ? `Draft: ${(0,items/* fitTitle */.Ei)(title).replace(DRAFT_PREFIX, '')}` : (0,items/* fitTitle */.Ei)(title);
}
function createMergeRequests(session, settings) {
    const { projectId, userId } = session;
    const resource = session.api().mergeRequests;
    async function list(query, { anyAuthor } = {}) {
        const listed = await resource.all({
            ...client/* PAGE */.K,
            ...query,
            projectId,
            ...(!anyAuthor && { authorId: userId }),
        });
        return listed
            .filter((it) => it.source_project_id === projectId)
            .map((it) => toMergeRequest(it, userId))
            .filter(({ otherAuthor }) => anyAuthor || !otherAuthor);
    }
    const mergeRequests = {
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
            return (0,items/* createMergeRequestOnce */.Jq)(mergeRequests, input, async () => toMergeRequest(await resource.create(projectId, headBranch, baseBranch, title, fields), userId));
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
            if (!settings.only_allow_merge_if_pipeline_succeeds && !settings.merge_trains_enabled)
                return undefined;
            const outcome = await merge(session, number, { ...options, onlyLater: true }, settings);
            return outcome.status === 'blocked' ? undefined : outcome;
        },
        cancelMerge: (mergeRequest) => cancelMerge(session, mergeRequest),
        mustCatchUp: ({ number }) => mustCatchUp(session, number, settings),
        comment: ({ number }, text) => comment(session, 'mergeRequestNotes', number, text),
    };
    return mergeRequests;
}

// EXTERNAL MODULE: ./src/providers/shared/history.ts
var shared_history = __webpack_require__(72334);
// EXTERNAL MODULE: ./src/providers/shared/once.ts
var once = __webpack_require__(605);
// EXTERNAL MODULE: ./src/system/logs.ts
var logs = __webpack_require__(23742);
// EXTERNAL MODULE: ./src/providers/shared/runs.ts
var runs = __webpack_require__(40890);
;// CONCATENATED MODULE: ./src/providers/gitlab/job-log.ts

/** A timestamp and a stream's number; a `+` after them continues the line before. */
const PREFIX = /(^|\n)\d{4}-\d\d-\d\dT[\d:.]+Z [\da-f]{2}[OE]([ +])/g;
/** The output of the job's script, without timestamps or what the runner did before and after it. */
function cleanJobLog(trace) {
    const log = trace.replace(PREFIX, (_prefix, lineEnd, mark) => mark === '+' ? '' : lineEnd);
    const start = log.search(/section_start:\d+:step_script/);
    const end = log.search(/section_end:\d+:step_script/);
    const script = start === -1 ? log : log.slice(start, end > start ? end : undefined);
    const lastWord = end > start ? (/ERROR: Job failed.*/.exec(log.slice(end))?.[0] ?? '') : '';
    return (0,logs/* plainText */.wh)(`${script}\n${lastWord}`.replace(/section_(start|end):\d+:[\w.-]+(\[.*?\])?\r?/g, '')).trim();
}

;// CONCATENATED MODULE: ./src/providers/gitlab/checks.ts





/** Any other status is an unfinished one. That includes `scheduled`: a delayed job starts by itself. */
const STATES = {
    success: 'passed',
    failed: 'failed',
    skipped: 'skipped',
    manual: 'blocked',
    canceled: 'aborted',
};
/** A job that ran until its time was up. */
const TIMEOUTS = new Set(['job_execution_timeout', 'server_timeout_running']);
const TESTING_SOURCES = new Set(['push', 'merge_request_event', 'external']);
function stateOf({ status }) {
    return STATES[status] ?? 'pending';
}
/** Without child pipelines, which GitLab lists only under the jobs that start them. */
async function listPipelines(api, projectId, target) {
    const { branch: ref, commit: sha, mergeRequest } = target;
    const ofBranch = await api.pipelines.all(projectId, { ...client/* PAGE */.K, sha, ref });
    if (!mergeRequest)
        return ofBranch;
    // By number, not by commit: a merged-results pipeline runs on a commit of its own.
    const ofRequest = await api.mergeRequests.allPipelines(projectId, mergeRequest.number);
    // The list also has those of the request's earlier commits.
    const onHead = ofRequest.filter((it) => it.ref !== ref && it.ref.endsWith('/head') && it.sha === sha);
    const onMerge = ofRequest
        .filter((it) => it.ref !== ref && it.ref.endsWith('/merge'))
        .sort((a, b) => b.id - a.id);
    const newest = onMerge[0]?.sha;
    const merge = newest ? await (0,requests/* unlessRefused */.J0)(api.commits.show(projectId, newest)) : undefined;
    const isOutdated = merge?.parent_ids?.length === 2 && !merge.parent_ids.includes(sha);
    return [...ofBranch, ...onHead, ...(isOutdated ? [] : onMerge.filter((it) => it.sha === newest))];
}
/** GitLab's list of reasons grows, and nearly all of them lie with itself, its runners or the token. */
function isCommitsFailure(job) {
    return job.failure_reason === 'script_failure' || job.downstream_pipeline?.status === 'failed';
}
/** A pipeline whose config was refused is stored as failed, with no job. */
async function configErrorOf(session, id, signal) {
    const shown = await (0,requests/* unlessRefused */.J0)(session.api({ signal }).pipelines.show(session.projectId, id));
    const errors = typeof shown?.yaml_errors === 'string' ? (0,logs/* plainText */.wh)(shown.yaml_errors).slice(0, 500) : '';
    return {
        message: `GitLab could not create the pipeline${errors ? `: ${errors}` : '.'}`,
        remedy: "A pipeline runs as the token's user. If the CI config includes files of other projects, give that user the Reporter role there: a project token has none, so use a group or personal token. Otherwise correct the CI config.",
    };
}
function stateOfJob(job, pipeline) {
    const state = stateOf(job);
    if (state === 'failed' && !isCommitsFailure(job))
        return 'aborted';
    if (state === 'blocked' && job.allow_failure)
        return 'skipped';
    // Its turn never comes, unless a person starts the job before it.
    return job.status === 'created' && stateOf(pipeline) === 'blocked' ? 'blocked' : state;
}
async function checksOf(session, pipeline, query, parents = []) {
    const { projectId } = session;
    const { signal, isIgnored } = query;
    const { jobs, commits } = session.api({ signal, conditional: true });
    const inPipeline = { ...client/* PAGE */.K, pipelineId: pipeline.id };
    if (pipeline.source === 'external') {
        const statuses = await commits.allStatuses(projectId, query.commit, { ...inPipeline, ref: pipeline.ref });
        return statuses.map((status) => ({
            name: status.name,
            state: stateOf(status),
            isOutside: true,
            endedAt: (0,runs/* timeOf */.nR)(status.finished_at),
            url: status.target_url,
            readLog: () => Promise.resolve(status.description ?? ''),
        }));
    }
    const isForRequest = pipeline.ref.startsWith('refs/merge-requests/');
    const toCheck = (job) => ({
        name: job.name,
        aliases: parents,
        state: stateOfJob(job, pipeline),
        mayFail: job.allow_failure,
        isForRequest,
        isHang: job.status === 'canceled' ? Boolean(job.started_at) : TIMEOUTS.has(job.failure_reason),
        endedAt: (0,runs/* timeOf */.nR)(job.finished_at),
        url: job.web_url,
    });
    const builds = await jobs.all(projectId, inPipeline);
    const checks = builds.map((job) => {
        const readLog = async () => cleanJobLog(await session.api({ ...requests/* LOG_MANNER */.nG, signal }).jobs.showLog(projectId, job.id));
        return { ...toCheck(job), readLog };
    });
    const bridges = await jobs.allPipelineBridges(projectId, pipeline.id, client/* PAGE */.K);
    for (const bridge of bridges) {
        // The job that starts a child pipeline may pass at once, whatever becomes of the child.
        const child = bridge.downstream_pipeline;
        const inner = child?.project_id === projectId ? await checksOf(session, child, query, [...parents, bridge.name]) : [];
        const shown = inner.length > 0 ? (0,runs/* withRun */.Yq)(toCheck(bridge), inner) : [toCheck(bridge)];
        checks.push(...shown.map((check) => (bridge.allow_failure ? { ...check, mayFail: true } : check)));
    }
    const whole = {
        name: 'pipeline',
        aliases: parents,
        state: stateOf(pipeline),
        isForRequest,
        url: pipeline.web_url,
    };
    if (whole.state === 'failed' && checks.length === 0)
        return [{ ...whole, state: 'aborted', configError: await configErrorOf(session, pipeline.id, signal) }];
    if (whole.state !== 'pending')
        return (0,runs/* withRun */.Yq)(whole, checks);
    // Until the pipeline ends, a job that has failed may yet be retried.
    const waitsForIgnored = checks.some((check) => check.state === 'pending' && isIgnored(check));
    return waitsForIgnored ? checks : [...checks, whole];
}
async function listChecks(session, ownPipeline, query) {
    const api = session.api({ signal: query.signal, conditional: true });
    const listed = (await listPipelines(api, session.projectId, query)).filter(({ id, source = '' }) => id !== ownPipeline && (!query.isExisting || TESTING_SOURCES.has(source)));
    const pipelines = (0,runs/* currentRuns */.yq)(listed, ({ id, ref: series, source: cause = '', status }) => ({
        id,
        series,
        cause,
        isCancelled: status === 'canceled',
    }));
    return (await Promise.all(pipelines.map((pipeline) => checksOf(session, pipeline, query)))).flat();
}

;// CONCATENATED MODULE: ./src/providers/gitlab/history.ts



const ONE_PAGE = { ...client/* PAGE */.K, maxPages: 1 };
/** GitLab requires a whole pipeline, and no check by its name. */
function historySource({ api, projectId, userId }) {
    return {
        async commits(refName) {
            const query = { ...ONE_PAGE, perPage: shared_history/* SAMPLES */.c, refName, firstParent: true };
            return (await api().commits.all(projectId, query)).map(({ id }) => id);
        },
        async requests(targetBranch) {
            const listed = await api().mergeRequests.all({
                ...ONE_PAGE,
                projectId,
                targetBranch,
            });
            // A fork's pipelines are in the fork.
            return listed
                .filter((it) => it.source_project_id === projectId)
                .map((it) => toMergeRequest(it, userId));
        },
        async filesOf({ number }) {
            return (await api().mergeRequests.allDiffs(projectId, number, ONE_PAGE)).map((diff) => diff.new_path);
        },
    };
}

// EXTERNAL MODULE: ./src/providers/gitlab/remedies.ts
var remedies = __webpack_require__(86854);
;// CONCATENATED MODULE: ./src/providers/gitlab/pipelines.ts






/** `job` holds the variables of the job that pmbot runs in, if that is one of this project's. */
function createPipelines(session, job) {
    const { api, projectId } = session;
    const readChecks = (query) => listChecks(session, Number(job.CI_PIPELINE_ID), query);
    return {
        pushStartsCi: true,
        startAdvice: remedies/* START_ADVICE */.kR,
        listChecks: readChecks,
        readHistory: (0,shared_history/* createHistoryReader */.Q)(historySource(session), readChecks),
        async dispatch(target, _workflows, signal) {
            const resources = api({ signal });
            await (0,once/* createOnce */.Ur)(() => resources.pipelines.create(projectId, target.branch), async () => (await listPipelines(resources, projectId, target)).find(({ source }) => source === 'api'), once/* DISPATCH_PAUSES */.Lu);
            return [];
        },
        async cancel(target) {
            // A child pipeline may outlive its parent, so one that has passed is cancelled too, which is harmless.
            const pipelines = await listPipelines(api({ conditional: true }), projectId, target);
            for (const { id } of pipelines.filter(({ source }) => source !== 'external')) {
                await api({ repeatable: true }).pipelines.cancel(projectId, id);
            }
        },
        dispatchAdvice: "The project's CI rules must admit pipelines whose source is `api`.",
        listTimedRuns: async () => (await __webpack_require__.e(/* import() */ 8674).then(__webpack_require__.bind(__webpack_require__, 88674))).listTimedRuns(session),
        listSchedules: async (branch) => (await __webpack_require__.e(/* import() */ 8674).then(__webpack_require__.bind(__webpack_require__, 88674))).listSchedules(session, branch),
        scheduleAdvice: 'Add one under Build > Pipeline schedules, with pmbot in its description.',
        jobId: job.CI_JOB_ID,
        async hasJobEnded(jobId) {
            const found = await (0,requests/* unlessRefused */.J0)(api().jobs.show(projectId, Number(jobId)));
            return found !== undefined && stateOf(found) !== 'pending';
        },
    };
}

;// CONCATENATED MODULE: ./src/providers/gitlab/releases.ts



/** The newest page only: notes are a courtesy, and must not use up the token's requests. */
async function listReleases({ releases }, forgeUrl, sourceUrl) {
    const project = (0,shared_location/* pathOnForge */.oo)(forgeUrl, sourceUrl)?.replace(/\/-\/.*/, '');
    if (!project?.includes('/'))
        return undefined;
    const pages = `${forgeUrl}/${project}/-`;
    const found = await (0,requests/* unlessRefused */.J0)(releases.all(project, { ...client/* PAGE */.K, page: 1 }), 403, 404);
    return (found ?? [])
        .filter((release) => release.upcoming_release !== true)
        .map(({ tag_name: tag, description }) => ({
        tag,
        url: `${pages}/releases/${encodeURIComponent(tag)}`,
        body: description ?? '',
        compareUrl: (earlier) => `${pages}/compare/${encodeURIComponent(earlier)}...${encodeURIComponent(tag)}`,
    }));
}

;// CONCATENATED MODULE: ./src/providers/gitlab/rules.ts



const ROLES = {
    10: 'Guest',
    15: 'Planner',
    20: 'Reporter',
    30: 'Developer',
    40: 'Maintainer',
    50: 'Owner',
};
const DEVELOPER = 30;
const NO_MERGE = 'The token\'s user may not merge into this branch. Add its role to "Allowed to merge" under Settings > Repository > Protected branches.';
/** Absent where the role comes through a shared group, which the project does not show. */
function levelOf({ permissions }) {
    return (Math.max(permissions?.project_access?.access_level ?? 0, permissions?.group_access?.access_level ?? 0) ||
        undefined);
}
function covers({ name }, branch) {
    return new RegExp(`^${name.replace(/[^\w*]/g, '\\$&').replaceAll('*', '.*')}$`).test(branch);
}
/** Reads push rules and protected branches, once for all branches. */
class Rules {
    session;
    project;
    readAll = (0,once/* remembering */.Mw)(async () => {
        const { api, projectId } = this.session;
        const [push, protections] = await Promise.all([
            api()
                .pushRules.show(projectId)
                .catch((error) => {
                if (!(0,requests/* isRefusal */.vu)(error))
                    throw error;
                // The free edition has none.
                return error.status === 404 ? null : undefined;
            }),
            (0,requests/* unlessRefused */.J0)(api().protectedBranches.all(projectId, client/* PAGE */.K)),
        ]);
        return { push, protections };
    });
    constructor(session, project) {
        this.session = session;
        this.project = project;
    }
    async of(branch) {
        const { push, protections } = await this.readAll('');
        const own = protections?.filter((protection) => covers(protection, branch)) ?? [];
        const patterns = [
            ['message', push?.commit_message_regex && `(?m)${push.commit_message_regex}`],
            ['message', push?.commit_message_negative_regex && `(?m)${push.commit_message_negative_regex}`, true],
            ['branch', push?.branch_name_regex],
            ['email', push?.author_email_regex],
        ];
        const forbidden = own.length > 0 ? ['delete'] : [];
        if (own.length > 0 && own.every((it) => !it.allow_force_push))
            forbidden.push('force-push');
        if (this.isDenied(own, 'push_access_levels'))
            forbidden.push('update');
        // Who may merge into a protected branch may also create it.
        if (forbidden.includes('update') && this.isDenied(own, 'merge_access_levels'))
            forbidden.push('create');
        const mayNotMerge = forbidden.includes('create');
        return {
            forbidden,
            patterns: patterns.flatMap(([subject, pattern, negate]) => pattern ? { subject, pattern, negate } : []),
            needsSignatures: push?.reject_unsigned_commits,
            needsSignOff: push?.reject_non_dco_commits === true,
            needsOwnAuthor: push?.commit_committer_check === true || push?.commit_committer_name_check === true,
            needsReview: own.some((it) => it.code_owner_approval_required),
            requiredChecks: this.project.only_allow_merge_if_pipeline_succeeds ? ['the pipeline'] : [],
            queue: this.project.merge_trains_enabled ? 'merge train' : undefined,
            whyNotMergeable: mayNotMerge ? NO_MERGE : undefined,
            place: 'Settings > Repository',
            unread: [...(push === undefined ? ['push rules'] : []), ...(protections ? [] : ['protected branches'])],
        };
    }
    /** Whether anything stands between a push and this branch, or may. What the token could bypass counts too. */
    async isProtected(branch) {
        const { api, projectId } = this.session;
        if (this.project.only_allow_merge_if_pipeline_succeeds || this.project.merge_trains_enabled)
            return true;
        const [shown, approvals] = await Promise.all([
            (0,requests/* unlessRefused */.J0)(api().branches.show(projectId, branch)),
            (0,requests/* unlessRefused */.J0)(api().approvals.allApprovalRules(projectId)),
        ]);
        return (shown?.protected ?? true) || (approvals ?? []).some((rule) => rule.approvals_required > 0);
    }
    /** Known for certain: the most generous rule counts, and a group may hold anyone. */
    isDenied(protections, kind) {
        const level = levelOf(this.project) ?? Infinity;
        const admits = ({ access_level: needed, user_id: user, group_id: group }) => user ? user === this.session.userId : !!group || (!!needed && needed <= level);
        return protections.length > 0 && !protections.some((it) => it[kind]?.some(admits) ?? true);
    }
}
async function readToken({ api }, user, project) {
    const token = await (0,requests/* unlessRefused */.J0)(api().tokens.show());
    const level = levelOf(project);
    const rights = [token?.scopes?.includes('api'), level === undefined ? undefined : level >= DEVELOPER];
    return {
        user,
        mayWrite: rights.includes(false) ? false : rights.every(Boolean) || undefined,
        writeAdvice: 'It needs the `api` scope, and its user at least the Developer role.',
        role: ROLES[level ?? 0],
        scopes: token?.scopes ?? undefined,
        expiresAt: token?.expires_at ?? undefined,
    };
}

;// CONCATENATED MODULE: ./src/providers/gitlab/signing.ts



async function actionsOf({ listChanges }) {
    const actions = [];
    for (const { path: filePath, before, after, read } of await listChanges()) {
        if (after === undefined) {
            actions.push({ action: 'delete', filePath });
            continue;
        }
        if (![before ?? after, after].every((mode) => mode.startsWith('100'))) {
            throw new src_api.PmbotError(`GitLab's API cannot commit ${filePath}, which is a link or a submodule.`, 'cannot-sign', {
                remedy: 'Keep the updates from changing that file, or set signCommits to false.',
            });
        }
        const content = Buffer.from(await read()).toString('base64');
        actions.push({ action: before ? 'update' : 'create', filePath, content, encoding: 'base64' });
        if (after !== (before ?? '100644'))
            actions.push({ action: 'chmod', filePath, execute_filemode: after === '100755' });
    }
    return actions;
}
/** GitLab signs what its API commits, where the instance is set up for that. Push rules admit such commits either way. */
function createSigning({ api, projectId }) {
    return {
        setsModes: true,
        needsBranch: true,
        async sign({ base, commits, branch }) {
            const all = await Promise.all(commits.map(actionsOf));
            let parent = base;
            for (const [index, { message }] of commits.entries()) {
                const start = {
                    ...(index === 0 && { startSha: base }),
                    ...(all[index]?.length === 0 && { allowEmpty: true }),
                };
                const before = parent;
                parent = await (0,once/* createOnce */.Ur)(async () => (await api().commits.create(projectId, branch, message, all[index], start)).id, async () => [(await (0,requests/* unlessRefused */.J0)(api().branches.show(projectId, branch), 404))?.commit.id].find((tip) => tip !== before));
            }
            return `refs/heads/${branch}`;
        },
    };
}

;// CONCATENATED MODULE: ./src/providers/gitlab/connect.ts










function addressing(env) {
    const apiUrlOf = (url) => `${url}/api/v4`;
    return {
        name: 'GitLab',
        publicUrl: 'https://gitlab.com',
        apiUrlOf,
        fromApiUrl(given) {
            const url = given.replace(/\/api\/v4$/, '');
            return { url, apiUrl: apiUrlOf(url) };
        },
        projectPattern: /^(\d+|[\w.+-]+(\/[\w.+-]+)+)$/,
        job: { url: env.CI_SERVER_URL, apiUrl: env.CI_API_V4_URL, project: env.CI_PROJECT_PATH },
    };
}
/** All that a run which writes nothing needs. A job token can fetch, but cannot even look the project up. */
function withoutApi({ url, apiUrl, project }, job, jobToken) {
    const password = jobToken ?? job.CI_JOB_TOKEN;
    return {
        project: (0,shared_location/* identify */.ls)(project, job.CI_PROJECT_ID ?? project),
        url,
        apiUrl,
        remote: {
            url: `${url}/${project}.git`,
            credentials: password ? { username: 'gitlab-ci-token', password } : undefined,
        },
        defaultBranch: job.CI_DEFAULT_BRANCH,
    };
}
async function connect(settings) {
    const { tools, logger, readOnly } = settings;
    const location = (0,shared_location/* locate */.x5)(settings, addressing(tools.env));
    const { url, apiUrl } = location;
    const job = location.isJobProject ? tools.env : {};
    const token = (settings.token || tools.env.GITLAB_TOKEN)?.trim() || undefined;
    if (token)
        tools.addSecret(token);
    if (!token || settings.isJobToken || token === tools.env.CI_JOB_TOKEN || token.startsWith('glcbt-')) {
        if (readOnly)
            return withoutApi(location, job, token);
        const message = token
            ? "GitLab's job token cannot open merge requests or issues, so pmbot cannot work with it."
            : 'There is no token for GitLab.';
        throw new src_api.PmbotError(message, token ? 'job-token' : 'no-token', { remedy: remedies/* TOKEN_ADVICE */.Zb, exitCode: 2 });
    }
    const api = (0,client/* createClient */.U)(tools.http, apiUrl, token);
    const askingForUser = api().users.showCurrentUser();
    // If both fail, the project's error says more.
    askingForUser.catch(() => undefined);
    const project = await api().projects.show(job.CI_PROJECT_ID ?? location.project);
    const path = project.path_with_namespace;
    (0,shared_location/* checkProject */.sh)(location, { path, isArchived: project.archived }, readOnly);
    const user = await askingForUser;
    // Push rules may admit only an address that GitLab knows as the pusher's.
    const email = typeof user.commit_email === 'string' ? user.commit_email : undefined;
    const session = { api, projectId: project.id, userId: user.id, logger };
    const rules = new Rules(session, project);
    return {
        project: (0,shared_location/* identify */.ls)(path, String(project.id)),
        url,
        apiUrl,
        remote: { url: `${url}/${path}.git`, credentials: { username: 'oauth2', password: token } },
        defaultBranch: project.default_branch,
        author: {
            name: user.name,
            email: email || `${user.id}-${user.username}@users.noreply.${new URL(url).hostname}`,
        },
        mergeRequests: createMergeRequests(session, project),
        issues: createIssues(session),
        pipelines: createPipelines(session, job),
        listReleases: (sourceUrl, signal) => listReleases(api({ signal, retries: 1 }), url, sourceUrl),
        explainRefusedPush: remedies/* explainRefusedPush */.uk,
        readRules: (branch) => rules.of(branch),
        isProtected: (branch) => rules.isProtected(branch),
        readToken: () => readToken(session, user.username, project),
        signing: createSigning(session),
    };
}


/***/ }),

/***/ 86854:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Zb: () => (/* binding */ TOKEN_ADVICE),
/* harmony export */   kR: () => (/* binding */ START_ADVICE),
/* harmony export */   uk: () => (/* binding */ explainRefusedPush),
/* harmony export */   wJ: () => (/* binding */ remedyFor)
/* harmony export */ });
const TOKEN_ADVICE = 'Create a project, group or personal access token with the `api` scope and at least the Developer role, and store it in a masked, protected CI/CD variable named GITLAB_TOKEN. A protected variable reaches only jobs on protected branches.';
const START_ADVICE = [
    "The project's CI rules make no pipeline for pmbot's branches, or it has no CI. Choose one way to verify:",
    '- set ci.command, to test inside this job;',
    '- let the rules admit pipelines whose source is `api`, and set ci.trigger to dispatch;',
    "- let the rules admit pushes to pmbot's branches, or merge requests, with an access token in GITLAB_TOKEN.",
].join('\n');
function remedyFor({ method, path, status, detail }) {
    const endpoint = /\/projects\/[^/]+\/?(.*)/.exec(path)?.[1];
    if (status === 401 && endpoint?.endsWith('/merge')) {
        return 'The token\'s user may not merge into this branch. Add its role to "Allowed to merge" under Settings > Repository > Protected branches, or give it the Maintainer role.';
    }
    if (status === 401)
        return `The token is wrong, revoked or has expired. ${TOKEN_ADVICE}`;
    if (/insufficient_scope/.test(detail))
        return 'Use a token with the `api` scope; `read_api` serves only for --dry-run.';
    if (status === 404 && endpoint === '') {
        return "Check --project and --provider-url, and that the token's user is a member of the project. A job token will not do.";
    }
    if (status === 400 && endpoint === 'repository/commits')
        return explainRefusedPush(detail);
    if (status === 400 && endpoint === 'pipeline')
        return START_ADVICE;
    if (status !== 403)
        return undefined;
    const feature = endpoint?.startsWith('issues')
        ? 'issues'
        : endpoint?.startsWith('merge')
            ? 'merge requests'
            : 'CI/CD';
    const role = method === 'GET' ? 'Reporter' : 'Developer';
    return `Give the token's user at least the ${role} role, and check under Settings > General > Visibility that the project has ${feature} turned on.`;
}
const PUSH_RULES = [
    [/DCO signoff/i, 'End commitMessage with an empty line and a Signed-off-by line'],
    [/must be signed/i, 'Set signCommits to true'],
    [
        /commit message (does not follow|contains the forbidden)/i,
        'Set commitMessage, and that of auto-merge, to suit it',
    ],
    [/branch name .*does not follow/i, 'Set branchPrefix to suit it'],
    [/email .*does not follow the pattern/i, 'Set gitAuthor to suit it'],
    [
        /inconsistent with GitLab account name|not a member of team|cannot push commits for/i,
        "Remove gitAuthor, so that commits carry the token's own user",
    ],
];
function explainRefusedPush(output) {
    if (/protected branch/i.test(output)) {
        return "A protection rule covers this branch. Narrow it under Settings > Repository > Protected branches, allow the token's user to push and force push there, or choose another branchPrefix.";
    }
    const rule = PUSH_RULES.find(([pattern]) => pattern.test(output));
    if (rule)
        return `A push rule refuses the commit. ${rule[1]}, or relax the rule under Settings > Repository > Push rules.`;
    const isDenied = /not allowed to (push|upload) code|access denied|error: 403/i.test(output);
    return isDenied
        ? 'Use a token with the `api` scope whose user has at least the Developer role.'
        : undefined;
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


/***/ }),

/***/ 65407:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {

var map = {
	"./BurstyRateLimiter": [
		85860
	],
	"./BurstyRateLimiter.js": [
		85860
	],
	"./ExpressBruteFlexible": [
		83966,
		3966
	],
	"./ExpressBruteFlexible.js": [
		83966,
		3966
	],
	"./RLWrapperBlackAndWhite": [
		87383
	],
	"./RLWrapperBlackAndWhite.js": [
		87383
	],
	"./RLWrapperTimeouts": [
		24016
	],
	"./RLWrapperTimeouts.js": [
		24016
	],
	"./RateLimiterAbstract": [
		88569
	],
	"./RateLimiterAbstract.js": [
		88569
	],
	"./RateLimiterCluster": [
		10565
	],
	"./RateLimiterCluster.js": [
		10565
	],
	"./RateLimiterDrizzle": [
		50673
	],
	"./RateLimiterDrizzle.js": [
		50673
	],
	"./RateLimiterDrizzleNonAtomic": [
		75347
	],
	"./RateLimiterDrizzleNonAtomic.js": [
		75347
	],
	"./RateLimiterDynamo": [
		82309
	],
	"./RateLimiterDynamo.js": [
		82309
	],
	"./RateLimiterEtcd": [
		36481
	],
	"./RateLimiterEtcd.js": [
		36481
	],
	"./RateLimiterEtcdNonAtomic": [
		15299
	],
	"./RateLimiterEtcdNonAtomic.js": [
		15299
	],
	"./RateLimiterInsuredAbstract": [
		33847
	],
	"./RateLimiterInsuredAbstract.js": [
		33847
	],
	"./RateLimiterMemcache": [
		73250
	],
	"./RateLimiterMemcache.js": [
		73250
	],
	"./RateLimiterMemory": [
		24544
	],
	"./RateLimiterMemory.js": [
		24544
	],
	"./RateLimiterMongo": [
		28439
	],
	"./RateLimiterMongo.js": [
		28439
	],
	"./RateLimiterMySQL": [
		67793
	],
	"./RateLimiterMySQL.js": [
		67793
	],
	"./RateLimiterPostgres": [
		3740
	],
	"./RateLimiterPostgres.js": [
		3740
	],
	"./RateLimiterPrisma": [
		16323
	],
	"./RateLimiterPrisma.js": [
		16323
	],
	"./RateLimiterQueue": [
		52860
	],
	"./RateLimiterQueue.js": [
		52860
	],
	"./RateLimiterRedis": [
		54336
	],
	"./RateLimiterRedis.js": [
		54336
	],
	"./RateLimiterRes": [
		80449
	],
	"./RateLimiterRes.js": [
		80449
	],
	"./RateLimiterSQLite": [
		73283
	],
	"./RateLimiterSQLite.js": [
		73283
	],
	"./RateLimiterStoreAbstract": [
		65140
	],
	"./RateLimiterStoreAbstract.js": [
		65140
	],
	"./RateLimiterUnion": [
		10244
	],
	"./RateLimiterUnion.js": [
		10244
	],
	"./RateLimiterValkey": [
		32193
	],
	"./RateLimiterValkey.js": [
		32193
	],
	"./RateLimiterValkeyGlide": [
		53756
	],
	"./RateLimiterValkeyGlide.js": [
		53756
	],
	"./component/BlockedKeys": [
		38830
	],
	"./component/BlockedKeys/": [
		38830
	],
	"./component/BlockedKeys/BlockedKeys": [
		85202
	],
	"./component/BlockedKeys/BlockedKeys.js": [
		85202
	],
	"./component/BlockedKeys/index": [
		38830
	],
	"./component/BlockedKeys/index.js": [
		38830
	],
	"./component/MemoryStorage": [
		28178,
		8178
	],
	"./component/MemoryStorage/": [
		28178,
		8178
	],
	"./component/MemoryStorage/MemoryStorage": [
		81534
	],
	"./component/MemoryStorage/MemoryStorage.js": [
		81534
	],
	"./component/MemoryStorage/Record": [
		60749
	],
	"./component/MemoryStorage/Record.js": [
		60749
	],
	"./component/MemoryStorage/index": [
		28178,
		8178
	],
	"./component/MemoryStorage/index.js": [
		28178,
		8178
	],
	"./component/RateLimiterEtcdTransactionFailedError": [
		43184
	],
	"./component/RateLimiterEtcdTransactionFailedError.js": [
		43184
	],
	"./component/RateLimiterQueueError": [
		27948
	],
	"./component/RateLimiterQueueError.js": [
		27948
	],
	"./component/RateLimiterSetupError": [
		72922
	],
	"./component/RateLimiterSetupError.js": [
		72922
	],
	"./constants": [
		13880,
		3880
	],
	"./constants.js": [
		13880,
		3880
	]
};
function webpackAsyncContext(req) {
	if(!__webpack_require__.o(map, req)) {
		return Promise.resolve().then(() => {
			var e = new Error("Cannot find module '" + req + "'");
			e.code = 'MODULE_NOT_FOUND';
			throw e;
		});
	}

	var ids = map[req], id = ids[0];
	return Promise.all(ids.slice(1).map(__webpack_require__.e)).then(() => {
		return __webpack_require__.t(id, 7 | 16);
	});
}
webpackAsyncContext.keys = () => (Object.keys(map));
webpackAsyncContext.id = 65407;
module.exports = webpackAsyncContext;

/***/ })

};
