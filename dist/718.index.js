export const id = 718;
export const ids = [718];
export const modules = {

/***/ 40718:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   replay: () => (/* binding */ replay)
/* harmony export */ });
/* harmony import */ var _api_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(79691);
/* harmony import */ var _system_logs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23742);
/* harmony import */ var _memory_holds_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(80035);
/* harmony import */ var _outcome_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(46265);
/* harmony import */ var _plan_choose_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(14864);
/* harmony import */ var _plan_fallbacks_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(72278);
/* harmony import */ var _trials_applier_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(55218);
/* harmony import */ var _trials_index_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(42287);
/* harmony import */ var _trials_standing_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(50835);
/* harmony import */ var _trials_verifiers_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(69000);










const NOT_VERIFIED = { code: 'not-verified', message: 'The job that verified gave no verdict on it.' };
function mismatch(message, remedy = 'Run both jobs again.') {
    return new _api_index_js__WEBPACK_IMPORTED_MODULE_0__.PmbotError(`${message} Nothing is published.`, 'saved-run-differs', { remedy });
}
/** Sorts this job's own plan by the saved verdicts. The file can choose among planned versions, and add none. */
async function sortUnits(run, entry, saved) {
    const updates = new Map(saved.updates.map((update) => [update.key, update]));
    const accepted = [];
    const blamed = [];
    for (const unit of (0,_trials_index_js__WEBPACK_IMPORTED_MODULE_7__/* .unitsToTry */ .Kj)(run, entry)) {
        const verdicts = unit.moves.map(({ item }) => updates.get(item.key));
        const deliveredCount = verdicts.filter((update) => update?.status === 'success').length;
        const passed = [unit, ...(0,_plan_fallbacks_js__WEBPACK_IMPORTED_MODULE_5__/* .fallbackCandidates */ .hq)(entry, unit)].find(({ moves }) => moves.length === deliveredCount &&
            moves.every(({ item, version }) => updates.get(item.key)?.version === version));
        if (passed && (await (0,_plan_fallbacks_js__WEBPACK_IMPORTED_MODULE_5__/* .isAdmitted */ .jO)(run, entry, passed)))
            accepted.push(passed);
        if (passed === unit)
            continue;
        const isSamePlan = unit.moves.every(({ item }, index) => verdicts[index]?.wanted === item.state.dependency.wanted);
        const against = verdicts.find((update) => update?.reason && update.status !== 'unknown');
        if (!isSamePlan || !against?.reason)
            (0,_outcome_js__WEBPACK_IMPORTED_MODULE_3__/* .markUnknown */ .ko)(unit, NOT_VERIFIED);
        else if (against.reason.code === 'no-change')
            for (const { item } of unit.moves)
                (0,_plan_choose_js__WEBPACK_IMPORTED_MODULE_4__/* .skip */ .iv)(item.state, against.reason);
        else {
            const evidence = { reason: against.reason, log: against.log && (0,_system_logs_js__WEBPACK_IMPORTED_MODULE_1__/* .tellingPart */ .F5)(against.log) };
            (0,_outcome_js__WEBPACK_IMPORTED_MODULE_3__/* .markHeldBack */ .sr)(unit, evidence);
            blamed.push({ unit, evidence, fallback: passed });
        }
    }
    return { accepted, blamed };
}
/** In place of trials: applies the saved versions again, scripts off, and accepts only the very tree that passed. */
async function replay(run, entry, saved) {
    const { state, base, settings } = entry;
    if (!saved)
        throw mismatch('The saved run has no result for this entry.', 'See the log of the job that verified.');
    if (saved.base !== base.commit)
        throw mismatch(`${run.state.sourceBranch} has moved since the updates were verified.`);
    const { accepted, blamed } = await sortUnits(run, entry, saved);
    if (accepted.length > 0 || saved.tree !== undefined) {
        const verification = (state.verification = (0,_trials_verifiers_js__WEBPACK_IMPORTED_MODULE_9__/* .chooseVerification */ .F7)(run, entry));
        const applied = await new _trials_applier_js__WEBPACK_IMPORTED_MODULE_6__/* .Applier */ .Md(run, entry).resolve(accepted).catch((error) => {
            throw error instanceof _trials_applier_js__WEBPACK_IMPORTED_MODULE_6__/* .ApplyFailure */ .NV
                ? mismatch(`The verified versions cannot be applied: ${error.message}`)
                : error;
        });
        if (applied.tree !== saved.tree) {
            const remedy = settings.afterUpdate && 'afterUpdate runs package code, so --from never runs it. Use one job.';
            throw mismatch('Applying the verified versions again gives other files than those that passed.', remedy);
        }
        (0,_trials_index_js__WEBPACK_IMPORTED_MODULE_7__/* .deliver */ .cK)(entry, { ...applied, units: accepted });
        const standing = { base: base.commit, setup: (0,_trials_standing_js__WEBPACK_IMPORTED_MODULE_8__/* .setupFingerprint */ .i)(entry, verification), red: [] };
        const green = accepted.map(({ id }) => id).sort();
        run.memory.of(state.updateBranch).standing = { ...standing, green, applied, verification };
    }
    (0,_memory_holds_js__WEBPACK_IMPORTED_MODULE_2__/* .rememberHolds */ .Ss)(run, entry, blamed, accepted);
}


/***/ })

};
