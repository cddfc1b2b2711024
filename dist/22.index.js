export const id = 22;
export const ids = [22];
export const modules = {

/***/ 20022:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   "default": () => (__WEBPACK_DEFAULT_EXPORT__)
/* harmony export */ });
/* harmony import */ var _report_phrases_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(64792);
/* harmony import */ var _shared_base_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(83172);
/* harmony import */ var _shared_forge_item_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(62572);
/* harmony import */ var _shared_merge_request_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(94597);
/* harmony import */ var _shared_options_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76639);





class CreateMergeRequest extends _shared_base_js__WEBPACK_IMPORTED_MODULE_4__/* .BaseAction */ .O {
    async execute(config, args) {
        const { mergeRequest, packageManagerUpdateState: entry } = args;
        if (!mergeRequest)
            return { skipped: 'This provider has no merge requests.' };
        if (!(0,_shared_merge_request_js__WEBPACK_IMPORTED_MODULE_2__/* .hasOffer */ .jQ)(entry))
            return { skipped: 'No update passed, so there is nothing to merge.' };
        if ((0,_report_phrases_js__WEBPACK_IMPORTED_MODULE_0__/* .mergeStatus */ .RC)(entry) === 'merged')
            return { skipped: 'The updates are already merged.' };
        return mergeRequest.offer(await (0,_shared_merge_request_js__WEBPACK_IMPORTED_MODULE_2__/* .describeMergeRequest */ .PL)(config, args, this.context, this.logger));
    }
    alert(_config, args) {
        return (0,_shared_merge_request_js__WEBPACK_IMPORTED_MODULE_2__/* .alertOnMergeRequest */ .Ng)(args);
    }
    tidy(config, args) {
        return (0,_shared_merge_request_js__WEBPACK_IMPORTED_MODULE_2__/* .tidyMergeRequest */ .sH)(config, args, this.context, this.logger);
    }
}
const plugin = {
    name: 'create-merge-request',
    type: 'action',
    needsForge: true,
    core: CreateMergeRequest,
    configSchema: (0,_shared_options_js__WEBPACK_IMPORTED_MODULE_3__/* .optionsSchema */ .ci)({
        ..._shared_forge_item_js__WEBPACK_IMPORTED_MODULE_1__/* .FORGE_ITEM_OPTIONS */ .D0,
        reviewers: (0,_shared_options_js__WEBPACK_IMPORTED_MODULE_3__/* .namesOption */ .YI)('User names.'),
        draft: (0,_shared_options_js__WEBPACK_IMPORTED_MODULE_3__/* .flagOption */ .kY)('Open it as a draft.'),
        closeOpen: (0,_shared_options_js__WEBPACK_IMPORTED_MODULE_3__/* .flagOption */ .kY)("Close this entry's older merge requests."),
        squash: (0,_shared_options_js__WEBPACK_IMPORTED_MODULE_3__/* .flagOption */ .kY)('GitLab: squash the commits on merging.'),
        deleteSourceBranch: (0,_shared_options_js__WEBPACK_IMPORTED_MODULE_3__/* .flagOption */ .kY)('GitLab: delete the update branch on merging.'),
        maintainerCanModify: (0,_shared_options_js__WEBPACK_IMPORTED_MODULE_3__/* .flagOption */ .kY)('GitHub: let maintainers push to the update branch.'),
    }),
};
/* harmony default export */ const __WEBPACK_DEFAULT_EXPORT__ = (plugin);


/***/ })

};
