export const id = 1405;
export const ids = [1405];
export const modules = {

/***/ 91405:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   "default": () => (__WEBPACK_DEFAULT_EXPORT__)
/* harmony export */ });
/* harmony import */ var _api_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(79691);
/* harmony import */ var _report_outcome_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(85066);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(76578);
/* harmony import */ var _shared_base_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(83172);
/* harmony import */ var _shared_merge_request_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(94597);
/* harmony import */ var _shared_options_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76639);






const DEFAULT_MESSAGE = 'chore: update {{slug}} dependencies';
const MOST_ATTEMPTS = 3;
/** The options of the entry's `create-merge-request`, if it has one that runs for this outcome. */
function mergeRequestConfig(args) {
    const { status } = args.packageManagerUpdateState;
    const listed = args.packageManagerUpdateConfig.actions?.find(({ name, on }) => name === 'create-merge-request' && (on?.some((each) => each === status) ?? true));
    return listed && (listed.config ?? {});
}
/** The commit that may land, or why there is none. */
function verifiedCommit({ packageManagerUpdateState: entry }) {
    const { publication, status } = entry;
    if (publication?.status === 'left-alone')
        return { skipped: "The update branch holds someone else's commit." };
    const passed = (status === 'success' || status === 'partial') && (0,_report_outcome_js__WEBPACK_IMPORTED_MODULE_1__/* .outcomeOf */ .sG)(entry).delivered.length > 0;
    return passed && publication
        ? publication.commit
        : { skipped: 'No update passed, so there is nothing to merge.' };
}
class AutoMerge extends _shared_base_js__WEBPACK_IMPORTED_MODULE_4__/* .BaseAction */ .O {
    async execute(config, args) {
        if (this.context.updateRunData.gitProvider.type === 'LOCAL')
            return { skipped: 'pmbot never changes a branch of your checkout.' };
        const nothing = verifiedCommit(args);
        if (typeof nothing !== 'string')
            return nothing;
        await args.branch.refresh();
        for (let attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
            const commit = verifiedCommit(args);
            if (typeof commit !== 'string')
                return commit;
            const entry = args.packageManagerUpdateState;
            const message = (await (0,_shared_options_js__WEBPACK_IMPORTED_MODULE_3__/* .fillIn */ .pz)(config.commitMessage ?? '', entry)).trim() || (await (0,_shared_options_js__WEBPACK_IMPORTED_MODULE_3__/* .fillIn */ .pz)(DEFAULT_MESSAGE, entry));
            const merge = {
                commit,
                message,
                squash: config.squash ?? true,
                removeBranch: config.removeUpdateBranch ?? true,
            };
            // A merge request that a push went around would end up closed, which reads as declined.
            const hasMergeRequest = mergeRequestConfig(args) ?? (await this.withOwn(args, (own) => own.isOpen()));
            const merged = await (hasMergeRequest ? this.mergeOnForge(merge, args) : this.push(merge, args));
            if (merged !== 'refreshed')
                return merged;
        }
        throw new _api_index_js__WEBPACK_IMPORTED_MODULE_0__.PmbotError(`${this.context.projectUpdateState.sourceBranch} kept moving while the updates were verified, so nothing was merged.`, 'source-moving', { remedy: 'The next run tries again. Schedule it for a quieter hour if this recurs.' });
    }
    /** Closes the merge request that it opened for a protected branch. */
    async tidy(_config, args) {
        const hasOwnAction = args.packageManagerUpdateConfig.actions?.some(({ name }) => name === 'create-merge-request');
        if (args.obsolete.updates && !hasOwnAction)
            await this.withOwn(args, (own) => own.withdraw());
    }
    /** A token that only pushes need not be allowed to list merge requests, so a refusal is no failure. */
    async withOwn(args, use) {
        try {
            const own = await _shared_merge_request_js__WEBPACK_IMPORTED_MODULE_2__/* .EntryMergeRequest */ .o.of(this.context, this.logger, {}, args);
            return own && (await use(own));
        }
        catch (error) {
            this.logger.debug(`Did not look for an open merge request: ${(0,_system_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .messageOf */ .bD)(error)}`);
            return undefined;
        }
    }
    async push(merge, args, forgeCanMerge = true) {
        const landing = await args.branch.land(merge.squash ? { squashMessage: merge.message } : {});
        if (landing.status === 'moved') {
            await args.branch.refresh();
            return 'refreshed';
        }
        if (landing.status === 'landed') {
            if (merge.removeBranch)
                await args.branch.remove();
            return { status: 'merged', commit: landing.commit };
        }
        if (forgeCanMerge && (await this.context.getForge()).mergeRequests)
            return this.mergeOnForge(merge, args);
        throw new _api_index_js__WEBPACK_IMPORTED_MODULE_0__.PmbotError(`The updates could not be put on ${this.context.projectUpdateState.sourceBranch}: ${landing.message}`, 'merge-refused', { remedy: `They are on ${args.packageManagerUpdateState.updateBranch}, to merge by hand.` });
    }
    async mergeOnForge(merge, args) {
        const own = await _shared_merge_request_js__WEBPACK_IMPORTED_MODULE_2__/* .EntryMergeRequest */ .o.of(this.context, this.logger, mergeRequestConfig(args) ?? {}, args);
        const { mergeRequests } = await this.context.getForge();
        if (!own || !mergeRequests)
            return this.push(merge, args, false);
        const { request } = await own.offer();
        const { url } = request;
        // The forge would merge onto a head that nobody tested, so look once more, as late as possible.
        if (await args.branch.refresh())
            return 'refreshed';
        // A new commit is queued anew, as the forge was told to expect the old one.
        if (request.queued && args.packageManagerUpdateState.publication?.status === 'unchanged')
            return { status: 'queued', url };
        const outcome = await mergeRequests.merge(request, merge);
        if (outcome.status === 'blocked') {
            throw new _api_index_js__WEBPACK_IMPORTED_MODULE_0__.PmbotError(`${url} cannot be merged: ${outcome.message}`, 'merge-blocked', {
                remedy: "Merge it by hand, or let the token's user merge and turn on the forge's auto-merge for the repository.",
            });
        }
        if (outcome.status === 'merged' && merge.removeBranch)
            await args.branch.remove();
        return { status: outcome.status, url };
    }
}
const plugin = {
    name: 'auto-merge',
    type: 'action',
    needsForge: true,
    core: AutoMerge,
    configSchema: (0,_shared_options_js__WEBPACK_IMPORTED_MODULE_3__/* .optionsSchema */ .ci)({
        squash: (0,_shared_options_js__WEBPACK_IMPORTED_MODULE_3__/* .flagOption */ .kY)('Land the updates as one commit.'),
        commitMessage: _shared_options_js__WEBPACK_IMPORTED_MODULE_3__/* .TEMPLATE */ .nE,
        removeUpdateBranch: (0,_shared_options_js__WEBPACK_IMPORTED_MODULE_3__/* .flagOption */ .kY)('Delete the update branch afterwards.'),
    }),
};
/* harmony default export */ const __WEBPACK_DEFAULT_EXPORT__ = (plugin);


/***/ })

};
