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
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(76578);
/* harmony import */ var _shared_base_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(83172);
/* harmony import */ var _shared_merge_request_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(94597);
/* harmony import */ var _shared_options_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76639);





const DEFAULT_MESSAGE = 'chore: update {{slug}} dependencies';
const MOST_ATTEMPTS = 3;
/** The entry's action of this name, if it has one that runs for the outcome as it is now. */
function dueAction(wanted, args) {
    const { status } = args.packageManagerUpdateState;
    return args.packageManagerUpdateConfig.actions?.find(({ name, on }) => name === wanted && (on?.some((each) => each === status) ?? true));
}
/** The commit that may land, or why there is none. */
function verifiedCommit(args) {
    const entry = args.packageManagerUpdateState;
    const { publication, status } = entry;
    if (publication?.status === 'left-alone')
        return { skipped: "The update branch holds someone else's commit." };
    if (!publication || !(0,_shared_merge_request_js__WEBPACK_IMPORTED_MODULE_1__/* .hasOffer */ .jQ)(entry) || (status !== 'success' && status !== 'partial'))
        return { skipped: 'No update passed, so there is nothing to merge.' };
    return dueAction('auto-merge', args)
        ? publication.commit
        : { skipped: `On the newest commit the outcome is ${status}, which "on" does not list.` };
}
class AutoMerge extends _shared_base_js__WEBPACK_IMPORTED_MODULE_3__/* .BaseAction */ .O {
    async execute(config, args) {
        if (this.context.updateRunData.gitProvider.type === 'LOCAL')
            return { skipped: 'pmbot never changes a branch of your checkout.' };
        const nothing = verifiedCommit(args);
        if (typeof nothing !== 'string')
            return nothing;
        try {
            return await this.mergeOnNewest(config, args);
        }
        catch (error) {
            const code = (0,_system_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .codeOf */ .$N)(error);
            if (code !== 'source-moving' && code !== 'source-outran')
                throw error;
            const message = await this.leaveOpen((0,_system_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error), args);
            // Waiting for slow CI is no failure: the next run collects the verdict.
            if (code === 'source-outran')
                return { skipped: message };
            throw new _api_index_js__WEBPACK_IMPORTED_MODULE_0__.PmbotError(message, code, {
                remedy: 'Merge them by hand, or let the next run try again. Schedule it for a quieter hour if this recurs.',
            });
        }
    }
    alert(_config, args) {
        return (0,_shared_merge_request_js__WEBPACK_IMPORTED_MODULE_1__/* .alertOnMergeRequest */ .Ng)(args);
    }
    /** Looks after the merge request that it opened itself, as for a protected branch. */
    async tidy(_config, args) {
        const hasOwnAction = args.packageManagerUpdateConfig.actions?.some(({ name }) => name === 'create-merge-request');
        if (!hasOwnAction && args.mergeRequest?.isOpen())
            await (0,_shared_merge_request_js__WEBPACK_IMPORTED_MODULE_1__/* .tidyMergeRequest */ .sH)({}, args, this.context, this.logger);
    }
    async mergeOnNewest(config, args) {
        await args.branch.refresh();
        for (let attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
            const commit = verifiedCommit(args);
            if (typeof commit !== 'string')
                return commit;
            const entry = args.packageManagerUpdateState;
            const message = (await (0,_shared_options_js__WEBPACK_IMPORTED_MODULE_2__/* .fillIn */ .pz)(config.commitMessage ?? '', entry)).trim() || (await (0,_shared_options_js__WEBPACK_IMPORTED_MODULE_2__/* .fillIn */ .pz)(DEFAULT_MESSAGE, entry));
            const merge = {
                commit,
                message,
                squash: config.squash ?? true,
                removeBranch: config.removeUpdateBranch ?? true,
            };
            // A merge request that a push went around would end up closed, which reads as declined.
            const hasMergeRequest = dueAction('create-merge-request', args) ?? args.mergeRequest?.isOpen();
            const merged = await (hasMergeRequest && args.mergeRequest
                ? this.mergeOnForge(merge, args)
                : this.push(merge, args));
            if (merged !== 'refreshed')
                return merged;
        }
        const { sourceBranch } = this.context.projectUpdateState;
        throw new _api_index_js__WEBPACK_IMPORTED_MODULE_0__.PmbotError(`${sourceBranch} kept moving while the updates were verified.`, 'source-moving');
    }
    /** The source branch outruns CI, so a person gets to decide. */
    async leaveOpen(why, args) {
        const offered = (0,_shared_merge_request_js__WEBPACK_IMPORTED_MODULE_1__/* .hasOffer */ .jQ)(args.packageManagerUpdateState) ? await this.offer(args) : undefined;
        const where = offered && 'url' in offered ? offered.url : args.packageManagerUpdateState.updateBranch;
        await args.mergeRequest?.comment('source-moving', `pmbot did not merge this: ${why} These updates passed on an earlier commit. Merge them by hand, or leave them for the next run.`);
        return `${why} Nothing was merged; the updates wait in ${where}`;
    }
    async offer(args) {
        const listed = args.packageManagerUpdateConfig.actions?.find(({ name }) => name === 'create-merge-request');
        const config = (dueAction('create-merge-request', args) ?? listed)?.config ?? {};
        return args.mergeRequest?.offer(await (0,_shared_merge_request_js__WEBPACK_IMPORTED_MODULE_1__/* .describeMergeRequest */ .PL)(config, args, this.context, this.logger));
    }
    async push(merge, args) {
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
        if (args.mergeRequest)
            return this.mergeOnForge(merge, args);
        throw new _api_index_js__WEBPACK_IMPORTED_MODULE_0__.PmbotError(`The updates could not be put on ${this.context.projectUpdateState.sourceBranch}: ${landing.message}`, 'merge-refused', { remedy: `They are on ${args.packageManagerUpdateState.updateBranch}, to merge by hand.` });
    }
    async mergeOnForge(merge, args) {
        const offered = await this.offer(args);
        if (!offered || !args.mergeRequest)
            return { skipped: 'This provider has no merge requests.' };
        if ('skipped' in offered)
            return offered;
        const { url } = offered;
        // The forge would merge onto a head that nobody tested, so look once more, as late as possible.
        if (await args.branch.refresh())
            return 'refreshed';
        const outcome = await args.mergeRequest.merge(merge);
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
    configSchema: (0,_shared_options_js__WEBPACK_IMPORTED_MODULE_2__/* .optionsSchema */ .ci)({
        squash: (0,_shared_options_js__WEBPACK_IMPORTED_MODULE_2__/* .flagOption */ .kY)('Land the updates as one commit.'),
        commitMessage: _shared_options_js__WEBPACK_IMPORTED_MODULE_2__/* .TEMPLATE */ .nE,
        removeUpdateBranch: (0,_shared_options_js__WEBPACK_IMPORTED_MODULE_2__/* .flagOption */ .kY)('Delete the update branch afterwards.'),
    }),
};
/* harmony default export */ const __WEBPACK_DEFAULT_EXPORT__ = (plugin);


/***/ })

};
