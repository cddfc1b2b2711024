export const id = 8674;
export const ids = [8674];
export const modules = {

/***/ 88674:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   listSchedules: () => (/* binding */ listSchedules),
/* harmony export */   listTimedRuns: () => (/* binding */ listTimedRuns)
/* harmony export */ });
/* harmony import */ var _shared_runs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40890);
/* harmony import */ var _client_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61029);


// What the doctor asks about pipelines. A run needs none of it.
const RECENT_PIPELINES = 50;
const MOST_SCHEDULES = 5;
const TESTING_SOURCES = /^(push|merge_request_event)$/;
const OFF = {
    cause: 'it is marked as inactive',
    remedy: 'Activate it under Build > Pipeline schedules, and take ownership if need be.',
};
async function listTimedRuns({ api, projectId }) {
    const query = { status: 'success', perPage: RECENT_PIPELINES, maxPages: 1 };
    return (await api().pipelines.all(projectId, query))
        .filter(({ source }) => TESTING_SOURCES.test(source))
        .map(({ sha, created_at: start, updated_at: end }) => ({
        commit: sha,
        names: [],
        // The list has no `duration`, which would also leave out the wait for a runner.
        duration: ((0,_shared_runs_js__WEBPACK_IMPORTED_MODULE_0__/* .timeOf */ .nR)(end) ?? NaN) - ((0,_shared_runs_js__WEBPACK_IMPORTED_MODULE_0__/* .timeOf */ .nR)(start) ?? NaN),
    }))
        .filter(({ duration }) => duration >= 0);
}
/** Those that are named after pmbot. Otherwise any of this branch, as each of them starts the component's job. */
async function listSchedules({ api, projectId }, branch) {
    const { schedules, pipelines } = api();
    const all = await schedules.all(projectId, _client_js__WEBPACK_IMPORTED_MODULE_1__/* .PAGE */ .K);
    const named = all.filter(({ description }) => /pmbot/i.test(description));
    const ofBranch = all.filter(({ ref }) => ref.replace(/^refs\/heads\//, '') === branch);
    const chosen = (named.length > 0 ? named : ofBranch).slice(0, MOST_SCHEDULES);
    return Promise.all(chosen.map(async ({ id, description, active }) => {
        const last = (await schedules.show(projectId, id)).last_pipeline;
        const pipeline = last && (await pipelines.show(projectId, last.id));
        const startedAt = (0,_shared_runs_js__WEBPACK_IMPORTED_MODULE_0__/* .timeOf */ .nR)(pipeline?.created_at);
        return {
            name: `The schedule "${description}"`,
            off: active ? undefined : OFF,
            lastRun: startedAt
                ? { startedAt, hasFailed: pipeline?.status === 'failed', url: pipeline?.web_url }
                : undefined,
        };
    }));
}


/***/ })

};
