export const id = 9018;
export const ids = [9018];
export const modules = {

/***/ 89018:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   checkDispatchable: () => (/* binding */ checkDispatchable),
/* harmony export */   listSchedules: () => (/* binding */ listSchedules),
/* harmony export */   listTimedRuns: () => (/* binding */ listTimedRuns)
/* harmony export */ });
/* harmony import */ var _api_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(79691);
/* harmony import */ var _shared_runs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(40890);
/* harmony import */ var _checks_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(96889);
/* harmony import */ var _client_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(68669);




// What the doctor asks about workflows. A run needs none of it.
const RECENT_RUNS = 50;
const TESTING_EVENTS = new Set(['push', 'pull_request', 'merge_group']);
const ENABLE = 'Open it under Actions, and press "Enable workflow".';
const WHY_OFF = {
    disabled_inactivity: 'GitHub does that after 60 days without activity in a public repository',
    disabled_manually: 'someone has disabled it',
    disabled_fork: 'GitHub does that in a fork',
};
const withoutComments = (text) => text.replace(/(^|\s)#.*/g, '$1');
const startOf = (run) => (0,_shared_runs_js__WEBPACK_IMPORTED_MODULE_1__/* .timeOf */ .nR)(run.run_started_at ?? run.created_at);
async function checkDispatchable(workflows, read) {
    for (const { path, state } of workflows) {
        const refuse = (fault, remedy) => {
            throw new _api_index_js__WEBPACK_IMPORTED_MODULE_0__.PmbotError(`ci.workflows names ${(0,_checks_js__WEBPACK_IMPORTED_MODULE_2__/* .fileOf */ .W7)(path)}, which ${fault}.`, 'no-ci', { remedy });
        };
        if (state in WHY_OFF)
            refuse('is disabled', ENABLE);
        const text = await read(path);
        if (text !== undefined && !withoutComments(text).includes('workflow_dispatch'))
            refuse('cannot be dispatched', "Add `workflow_dispatch:` to that workflow's `on`, on the default branch.");
    }
}
async function listTimedRuns({ api, repo }, ownFile) {
    const query = { ...repo, status: 'success', per_page: RECENT_RUNS };
    const { data } = await api().rest.actions.listWorkflowRunsForRepo(query);
    return data.workflow_runs
        .filter(({ event, path }) => TESTING_EVENTS.has(event) && (0,_checks_js__WEBPACK_IMPORTED_MODULE_2__/* .fileOf */ .W7)(path) !== ownFile)
        .map((run) => ({
        commit: run.head_sha,
        names: [run.name ?? [], (0,_checks_js__WEBPACK_IMPORTED_MODULE_2__/* .fileOf */ .W7)(run.path)].flat(),
        // A run has no time of its end, but nothing changes it after that.
        duration: ((0,_shared_runs_js__WEBPACK_IMPORTED_MODULE_1__/* .timeOf */ .nR)(run.updated_at) ?? NaN) - (startOf(run) ?? NaN),
    }))
        .filter(({ duration }) => duration >= 0);
}
/** The workflows that have a schedule, and that pmbot runs in or that name it. */
async function listSchedules({ api, repo }, ownFile, read) {
    const { paginate, rest } = api();
    const schedules = [];
    for (const { id, path, state } of await paginate(rest.actions.listRepoWorkflows, { ...repo, ..._client_js__WEBPACK_IMPORTED_MODULE_3__/* .PAGE */ .KL })) {
        const name = (0,_checks_js__WEBPACK_IMPORTED_MODULE_2__/* .fileOf */ .W7)(path);
        const text = withoutComments((await read(path)) ?? '');
        if (!/\bcron["']?\s*:/.test(text) || !(name === ownFile || /pmbot/i.test(name + text)))
            continue;
        const query = { ...repo, workflow_id: id, event: 'schedule', per_page: 1 };
        const [run] = (await rest.actions.listWorkflowRuns(query)).data.workflow_runs;
        const [cause, startedAt] = [WHY_OFF[state], run && startOf(run)];
        const hasFailed = /failure|timed_out/.test(run?.conclusion ?? '');
        schedules.push({
            name,
            off: cause ? { cause, remedy: ENABLE } : undefined,
            lastRun: startedAt ? { startedAt, hasFailed, url: run?.html_url } : undefined,
        });
    }
    return schedules;
}


/***/ })

};
