export const id = 613;
export const ids = [613];
export const modules = {

/***/ 20613:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   "default": () => (__WEBPACK_DEFAULT_EXPORT__)
/* harmony export */ });
/* harmony import */ var _report_advisories_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75231);
/* harmony import */ var _report_outcome_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(85066);
/* harmony import */ var _system_digest_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(93589);
/* harmony import */ var _shared_base_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(83172);
/* harmony import */ var _shared_forge_item_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(62572);
/* harmony import */ var _shared_options_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76639);






class CreateIssue extends _shared_base_js__WEBPACK_IMPORTED_MODULE_4__/* .BaseAction */ .O {
    async execute(config, args) {
        const { issue, packageManagerUpdateState: entry } = args;
        if (!issue)
            return { skipped: 'This provider has no issues.' };
        const { heldBack } = (0,_report_outcome_js__WEBPACK_IMPORTED_MODULE_1__/* .outcomeOf */ .sG)(entry);
        if (heldBack.length === 0)
            return { skipped: 'Nothing is held back.' };
        const { additionalText } = config;
        const { urls, projectUpdateState } = this.context;
        const { sourceBranch } = projectUpdateState;
        const left = (0,_report_advisories_js__WEBPACK_IMPORTED_MODULE_0__/* .flawsOf */ .Pv)(entry).left.map(({ update, advisory }) => [update.dependency.name, advisory.id]);
        return issue.report({
            ...(await (0,_shared_forge_item_js__WEBPACK_IMPORTED_MODULE_2__/* .describeItem */ .f)(config, entry)),
            // Not the title as shown: its emoji follows the other updates, which are no news here.
            fingerprint: (0,_system_digest_js__WEBPACK_IMPORTED_MODULE_5__/* .digest */ .b)([
                config.title,
                additionalText,
                heldBack.map(({ update }) => (0,_shared_forge_item_js__WEBPACK_IMPORTED_MODULE_2__/* .factsOf */ .xS)(update)),
                ...left,
            ]),
            async renderBody(limit) {
                const { issueBody } = await Promise.all(/* import() */[__webpack_require__.e(8022), __webpack_require__.e(287)]).then(__webpack_require__.bind(__webpack_require__, 42668));
                return issueBody(entry, { limit, additionalText, sourceBranch, jobUrl: urls.update });
            },
        });
    }
    async alert(config, args) {
        const { alertIssue, packageManagerUpdateState: entry } = args;
        if (!alertIssue)
            return { skipped: 'This provider has no issues.' };
        const { urls } = this.context;
        const { additionalText } = config;
        return alertIssue.report({
            ...(await (0,_shared_forge_item_js__WEBPACK_IMPORTED_MODULE_2__/* .describeItem */ .f)({ ...config, title: 'Updates of {{slug}} dependencies are stuck', closeOpen: true }, entry)),
            fingerprint: (0,_system_digest_js__WEBPACK_IMPORTED_MODULE_5__/* .digest */ .b)((entry.projects ?? [entry]).map(({ error }) => error?.code)),
            async renderBody(limit) {
                const { alertBody } = await Promise.all(/* import() */[__webpack_require__.e(8022), __webpack_require__.e(287)]).then(__webpack_require__.bind(__webpack_require__, 42668));
                return alertBody(entry, { limit, additionalText, jobUrl: urls.update });
            },
        });
    }
    async tidy(config, { issue, alertIssue, obsolete }) {
        if (obsolete.alert)
            await alertIssue?.withdraw(config);
        if (obsolete.heldBack)
            await issue?.withdraw(config);
    }
}
const plugin = {
    name: 'create-issue',
    type: 'action',
    needsForge: true,
    core: CreateIssue,
    configSchema: (0,_shared_options_js__WEBPACK_IMPORTED_MODULE_3__/* .optionsSchema */ .ci)({
        ..._shared_forge_item_js__WEBPACK_IMPORTED_MODULE_2__/* .FORGE_ITEM_OPTIONS */ .D0,
        closeOpen: (0,_shared_options_js__WEBPACK_IMPORTED_MODULE_3__/* .flagOption */ .kY)('Keep at most one open. False opens another whenever the held-back updates change.'),
    }),
};
/* harmony default export */ const __WEBPACK_DEFAULT_EXPORT__ = (plugin);


/***/ }),

/***/ 62572:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D0: () => (/* binding */ FORGE_ITEM_OPTIONS),
/* harmony export */   c8: () => (/* binding */ userNames),
/* harmony export */   f: () => (/* binding */ describeItem),
/* harmony export */   xS: () => (/* binding */ factsOf)
/* harmony export */ });
/* harmony import */ var _options_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76639);

const FORGE_ITEM_OPTIONS = {
    token: (0,_options_js__WEBPACK_IMPORTED_MODULE_0__/* .secretOption */ .qG)("A token to use in place of the run's."),
    ..._options_js__WEBPACK_IMPORTED_MODULE_0__/* .WORDING */ .pN,
    assignees: (0,_options_js__WEBPACK_IMPORTED_MODULE_0__/* .namesOption */ .YI)('User names.'),
    labels: (0,_options_js__WEBPACK_IMPORTED_MODULE_0__/* .namesOption */ .YI)('Labels to add.'),
};
function userNames(names) {
    return names?.map((name) => name.replace(/^@/, ''));
}
async function describeItem({ token, closeOpen, title, labels, assignees }, entry) {
    const statuses = ['success', 'partial', 'failure'];
    return {
        token,
        closeOpen,
        title: await (0,_options_js__WEBPACK_IMPORTED_MODULE_0__/* .titleOf */ .Gg)(title, entry),
        usualTitles: await Promise.all(statuses.map((status) => (0,_options_js__WEBPACK_IMPORTED_MODULE_0__/* .titleOf */ .Gg)(title, { ...entry, status }))),
        options: { labels, assignees: userNames(assignees) },
    };
}
/**
 * What makes a body worth rewriting. Logs, links to runs and the wording of reasons are left out: they hold
 * times and run numbers, which differ when nothing else does.
 */
function factsOf({ dependency, status, version, reason }) {
    return [dependency.name, dependency.current, dependency.wanted, status, version, reason?.code];
}


/***/ })

};
