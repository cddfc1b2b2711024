export const id = 22;
export const ids = [22];
export const modules = {

/***/ 20022:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   "default": () => (__WEBPACK_DEFAULT_EXPORT__)
/* harmony export */ });
/* harmony import */ var _report_outcome_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85066);
/* harmony import */ var _report_phrases_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(64792);
/* harmony import */ var _shared_base_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(83172);
/* harmony import */ var _shared_forge_item_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(62572);
/* harmony import */ var _shared_merge_request_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(94597);
/* harmony import */ var _shared_options_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(76639);






class CreateMergeRequest extends _shared_base_js__WEBPACK_IMPORTED_MODULE_5__/* .BaseAction */ .O {
    async execute(config, args) {
        const entry = args.packageManagerUpdateState;
        const mergeRequest = await _shared_merge_request_js__WEBPACK_IMPORTED_MODULE_3__/* .EntryMergeRequest */ .o.of(this.context, this.logger, config, args);
        if (!mergeRequest)
            return { skipped: 'This provider has no merge requests.' };
        if (!entry.publication || (0,_report_outcome_js__WEBPACK_IMPORTED_MODULE_0__/* .outcomeOf */ .sG)(entry).delivered.length === 0)
            return { skipped: 'No update passed, so there is nothing to merge.' };
        if ((0,_report_phrases_js__WEBPACK_IMPORTED_MODULE_1__/* .mergeStatus */ .RC)(entry) === 'merged')
            return { skipped: 'The updates are already merged.' };
        const { request, status } = await mergeRequest.offer();
        return { status, url: request.url, number: request.number };
    }
    async tidy(config, args) {
        if (!args.obsolete.updates)
            return;
        await (await _shared_merge_request_js__WEBPACK_IMPORTED_MODULE_3__/* .EntryMergeRequest */ .o.of(this.context, this.logger, config, args))?.withdraw();
    }
}
const plugin = {
    name: 'create-merge-request',
    type: 'action',
    needsForge: true,
    core: CreateMergeRequest,
    configSchema: (0,_shared_options_js__WEBPACK_IMPORTED_MODULE_4__/* .optionsSchema */ .ci)({
        ..._shared_forge_item_js__WEBPACK_IMPORTED_MODULE_2__/* .FORGE_ITEM_OPTIONS */ .D0,
        reviewers: (0,_shared_options_js__WEBPACK_IMPORTED_MODULE_4__/* .namesOption */ .YI)('User names.'),
        draft: (0,_shared_options_js__WEBPACK_IMPORTED_MODULE_4__/* .flagOption */ .kY)('Open it as a draft.'),
        closeOpen: (0,_shared_options_js__WEBPACK_IMPORTED_MODULE_4__/* .flagOption */ .kY)("Close this entry's older merge requests."),
        squash: (0,_shared_options_js__WEBPACK_IMPORTED_MODULE_4__/* .flagOption */ .kY)('GitLab: squash the commits on merging.'),
        deleteSourceBranch: (0,_shared_options_js__WEBPACK_IMPORTED_MODULE_4__/* .flagOption */ .kY)('GitLab: delete the update branch on merging.'),
        maintainerCanModify: (0,_shared_options_js__WEBPACK_IMPORTED_MODULE_4__/* .flagOption */ .kY)('GitHub: let maintainers push to the update branch.'),
    }),
};
/* harmony default export */ const __WEBPACK_DEFAULT_EXPORT__ = (plugin);


/***/ })

};
