export const id = 7579;
export const ids = [7579];
export const modules = {

/***/ 57579:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runAsAction: () => (/* binding */ runAsAction)
});

// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 14 modules
var core = __webpack_require__(96421);
// EXTERNAL MODULE: ./src/host/command-line/flags.ts
var flags = __webpack_require__(86230);
// EXTERNAL MODULE: ./src/report/fit.ts
var fit = __webpack_require__(40877);
// EXTERNAL MODULE: ./src/report/links.ts
var links = __webpack_require__(83303);
// EXTERNAL MODULE: ./src/report/markup/markdown.ts
var markdown = __webpack_require__(25498);
// EXTERNAL MODULE: ./src/report/phrases.ts
var phrases = __webpack_require__(64792);
// EXTERNAL MODULE: ./src/report/projects.ts
var projects = __webpack_require__(63166);
// EXTERNAL MODULE: ./src/report/proposals.ts
var report_proposals = __webpack_require__(20501);
// EXTERNAL MODULE: ./src/report/sections.ts
var sections = __webpack_require__(43844);
;// CONCATENATED MODULE: ./src/report/job-summary.ts







/** GitHub drops a summary of more than 1 MiB. */
const LIMIT = 1_000_000;
function heading({ status, slug, directory }) {
    const place = directory === '.' ? '' : ` in ${(0,phrases/* name */.UU)(directory, markdown/* markdown */.wD)}`;
    return `## ${phrases/* STATUS_EMOJI */.cu[status]} ${markdown/* markdown */.wD.text(slug)}${place}`;
}
function delivery(proposal) {
    const actions = proposal.actions.map((action) => `- ${(0,phrases/* name */.UU)(action.name, markdown/* markdown */.wD)}: ${markdown/* markdown */.wD.link((0,phrases/* actionOutcome */.pG)(action, markdown/* markdown */.wD), (0,phrases/* resultField */.E3)(action, 'url'))}`);
    return (0,sections/* titled */.dJ)('Delivery', (0,markdown/* paragraphs */.qN)((0,phrases/* publicationOf */.MV)(proposal, markdown/* markdown */.wD), actions.join('\n')));
}
/** Each project, then what they share. `limit` is for each of those sections. */
function renderProposal(proposal, limit) {
    const section = (project, ending) => (0,fit/* fit */.U)(limit, (detail) => (0,markdown/* paragraphs */.qN)(heading(project), (0,sections/* entryReport */.Xb)(project, detail, links/* presumedComparison */.J), ending));
    if (!proposal.projects)
        return [section(proposal, delivery(proposal))];
    return [
        ...(0,projects/* projectsOf */.U)(proposal).map((project) => section(project)),
        (0,fit/* fit */.U)(limit, () => (0,markdown/* paragraphs */.qN)(`${heading(proposal)} (combined)`, markdown/* markdown */.wD.bold((0,phrases/* headline */.Pl)(proposal)), delivery(proposal))),
    ];
}
/** Markdown for the job's page. */
function renderJobSummary(state) {
    const proposals = (0,report_proposals/* proposalsOf */.V4)(state);
    const sections = state.packageManagerUpdates.length + proposals.filter(({ projects }) => projects).length;
    const reports = proposals.flatMap((proposal) => renderProposal(proposal, LIMIT / sections));
    return `${(0,markdown/* paragraphs */.qN)(...reports) || 'There is no package manager to update.'}\n`;
}

// EXTERNAL MODULE: ./src/report/markup/markup.ts
var markup = __webpack_require__(94427);
// EXTERNAL MODULE: ./src/report/outcome.ts
var outcome = __webpack_require__(85066);
;// CONCATENATED MODULE: ./src/report/outputs.ts




/** Updates that passed count for nothing if they could not be offered or merged. */
function deliveredStatus(proposal) {
    const hasFailed = (0,phrases/* deliveryActions */.yU)(proposal).some(({ status }) => status === 'failure');
    return hasFailed && proposal.status !== 'interrupted' ? 'failure' : proposal.status;
}
/** A proposal with nothing to try does not make another's failure partial. */
function overallStatus(proposals) {
    const busy = proposals.filter((proposal) => deliveredStatus(proposal) !== 'success' || (0,outcome/* outcomeOf */.sG)(proposal).delivered.length > 0);
    const statuses = new Set(busy.map(deliveredStatus));
    if (statuses.size <= 1)
        return [...statuses][0] ?? 'success';
    if (statuses.has('interrupted'))
        return 'interrupted';
    if (statuses.has('success') || statuses.has('partial'))
        return 'partial';
    return statuses.has('failure') ? 'failure' : 'unknown';
}
/**
 * The Action's outputs. `updated` and `held-back` are counts over all entries; the address is the first one's.
 * `failure` is what the run ended with, which the state does not show if a plugin's hook threw it.
 */
function stepOutputs(state, failure) {
    const proposals = (0,report_proposals/* proposalsOf */.V4)(state);
    const outcomes = proposals.map(outcome/* outcomeOf */.sG);
    const status = overallStatus(proposals);
    const hasFailed = (0,report_proposals/* hasSeriousFault */.pg)(state) || (failure !== undefined && failure !== (0,report_proposals/* describeFaults */.ZM)(state));
    return {
        status: status === 'success' && hasFailed ? 'failure' : status,
        updated: String(outcomes.flatMap(({ delivered }) => delivered).length),
        'held-back': String(outcomes.flatMap(({ heldBack }) => heldBack).length),
        'merge-request-url': (0,markup/* oneLine */.TN)(proposals.map(phrases/* mergeRequestUrl */.XF).find(Boolean) ?? ''),
        state: JSON.stringify(state),
    };
}

// EXTERNAL MODULE: ./src/system/logs.ts
var logs = __webpack_require__(23742);
// EXTERNAL MODULE: ./src/entry/main.ts + 24 modules
var main = __webpack_require__(3785);
;// CONCATENATED MODULE: ./src/entry/action.ts






// Written through `Output`, as @actions/core would write to a stream on which workflow commands are defused.
function workflowCommand(output, name, text = '') {
    output.writeCommand(`::${name}::${(0,logs/* plainText */.wh)(text).replace(/[%\n]/g, encodeURIComponent).replaceAll('##[', '## [')}`);
}
/** The inputs as the variables that stand for the same flags. */
function environmentOfInputs() {
    const inputs = [...Object.keys(flags/* FLAGS */.Wg), 'command'].map((name) => [(0,flags/* variableFor */.S_)(name), core/* getInput */.V4(name)]);
    return {
        ...process.env,
        GITHUB_ACTIONS: 'true',
        ...Object.fromEntries(inputs.filter(([, value]) => value)),
    };
}
function foldLog(output) {
    if (!output.jsonOnly)
        output.logToStdout();
    output.verbose ||= core/* isDebug */._o();
    let isOpen = false;
    output.group = (title) => {
        if (isOpen)
            workflowCommand(output, 'endgroup');
        isOpen = title !== undefined;
        if (isOpen)
            workflowCommand(output, 'group', title);
    };
}
const conclude = async ({ state, failure, output }) => {
    if (failure)
        workflowCommand(output, 'error', failure);
    const hasEntries = state.packageManagerUpdates.length > 0;
    const outputs = stepOutputs(state, failure);
    if (process.env.GITHUB_OUTPUT)
        for (const [name, value] of Object.entries(outputs))
            core/* setOutput */.uH(name, value);
    if (process.env.GITHUB_STEP_SUMMARY && hasEntries)
        await core/* summary */.z.addRaw(renderJobSummary(state)).write();
};
function runAsAction(installation) {
    const env = environmentOfInputs();
    const jobToken = core/* getInput */.V4('job-token');
    return (0,main.main)({
        ...installation,
        args: [],
        env,
        isJobToken: jobToken && env.PMBOT_TOKEN ? env.PMBOT_TOKEN === jobToken : undefined,
        prepareOutput: foldLog,
        conclude,
    });
}


/***/ }),

/***/ 40877:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ sizeOf),
/* harmony export */   U: () => (/* binding */ fit)
/* harmony export */ });
/* harmony import */ var _markup_markup_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(94427);

const FULL = { rows: 10_000, sideRows: 1000, links: 'all', logLength: 10_000 };
// What is given up, in order. Naming every update comes last.
const ECONOMIES = [
    {},
    { sideRows: 200 },
    { sideRows: 50, logLength: 3000 },
    { links: 'source' },
    { sideRows: 20, logLength: 1000 },
    { links: 'none' },
    { sideRows: 5, logLength: 300 },
    { logLength: 0 },
    { sideRows: 0 },
    ...[2000, 1000, 700, 500, 350, 250, 100, 50, 20, 10, 5, 0].map((rows) => ({ rows })),
];
/** In bytes, which is the strictest way in which a forge counts. */
function sizeOf(text) {
    return Buffer.byteLength(text);
}
/** The most detailed rendering that fits. */
function fit(limit, render) {
    let detail = FULL;
    let text = '';
    for (const economy of ECONOMIES) {
        detail = { ...detail, ...economy };
        text = render(detail);
        if (sizeOf(text) <= limit)
            return text;
    }
    // A cut anywhere else could leave foreign text outside its code span.
    return (0,_markup_markup_js__WEBPACK_IMPORTED_MODULE_0__/* .clip */ .$Q)(text.split('\n', 1)[0] ?? '', Math.max(Math.floor(limit / 3), 1));
}


/***/ }),

/***/ 83303:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ presumedComparison),
/* harmony export */   r: () => (/* binding */ withoutV)
/* harmony export */ });
/* harmony import */ var _outcome_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85066);

const PUBLIC_FORGES = { 'https://github.com': '/', 'https://gitlab.com': '/-/' };
function withoutV(version) {
    return version.replace(/^v(?=\d)/, '');
}
/** The comparison when no list of releases tells the tags: they are then taken to be `v1.2.3`. */
function presumedComparison(update, ownForge = {}) {
    const { source, dependency } = update;
    const forges = Object.entries({ ...PUBLIC_FORGES, ...ownForge });
    const path = forges.find(([root]) => source?.url.startsWith(`${root}/`))?.[1];
    if (!source || !path)
        return undefined;
    const tags = [dependency.current, (0,_outcome_js__WEBPACK_IMPORTED_MODULE_0__/* .targetOf */ .$r)(update)].map((version) => {
        // A Go pseudo-version ends in its commit, and has no tag.
        const commit = /\d{14}-([\da-f]{12})$/.exec(version)?.[1];
        if (commit)
            return commit;
        const number = withoutV(version).replace(/\+incompatible$/, '');
        if (!/^\d[\w.+-]*$/.test(number))
            return undefined;
        return (source.tagPrefix ?? 'v') + number;
    });
    if (tags.includes(undefined))
        return undefined;
    return { label: 'compare', url: `${source.url}${path}compare/${tags.join('...')}` };
}


/***/ }),

/***/ 59490:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ escapeHtml),
/* harmony export */   q: () => (/* binding */ html)
/* harmony export */ });
/* harmony import */ var _markup_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(94427);

const ENTITIES = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
function escapeHtml(text) {
    return text.replace(/[&<>"]/g, (sign) => ENTITIES[sign] ?? sign);
}
const html = {
    text: (text) => escapeHtml((0,_markup_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)(text)),
    code: (text) => `<code>${escapeHtml((0,_markup_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)(text))}</code>`,
    bold: (markup) => `<strong>${markup}</strong>`,
    link: (label, url) => {
        const address = (0,_markup_js__WEBPACK_IMPORTED_MODULE_0__/* .webAddress */ .Dy)(url);
        return address ? `<a href="${escapeHtml(address)}">${label}</a>` : label;
    },
};


/***/ }),

/***/ 79963:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   UJ: () => (/* binding */ inertText),
/* harmony export */   gQ: () => (/* binding */ inertCode),
/* harmony export */   n7: () => (/* binding */ inertAddress)
/* harmony export */ });
/* harmony import */ var _markup_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(94427);

// A zero-width space takes the power out of a mention or a reference, and changes nothing that people see.
const BREAK = '$&\u200B';
/** Also at the end of a text, as a link may follow. */
const CLOSING_WORD = /(?<![a-z])(?:clos(?:e[sd]?|ing)|fix(?:e[sd]|ing)?|resolv(?:e[sd]?|ing)|implement(?:s|ed|ing)?)(?=:?\s*$|:?\s+(?:issues?\s+)?\S{0,200}?(?:#|:\/\/|[a-z]-\d|\[\w+:))/gim;
const REFERENCE = /@(?!\s)|[#!&$%~](?=\d)|(?<![a-z])g[hl](?=-\d)|\[(?=\w+:)|:(?=\/\/)|www(?=\.)/gi;
const QUICK_ACTION = /^[ \t]*(?=\/\w+(?![\w./-]))/gm;
const ITEM_PATH = /\/(?:issues|pulls?|merge_requests|discussions|work_items|epics)\/+\d|\/commit\/+[\da-f]{7}/i;
/** For code, where GitLab still reads "fixes #1" from the raw text. */
function inertCode(text) {
    return text.replace(CLOSING_WORD, BREAK).replace(QUICK_ACTION, BREAK);
}
/** Text that mentions nobody, refers to nothing and becomes no link. */
function inertText(text) {
    return text.replace(CLOSING_WORD, BREAK).replace(REFERENCE, BREAK);
}
/**
 * A stranger's address, if it can be linked without a trace. A link to an issue would add "mentioned this"
 * to that issue; GitHub has a host that avoids it, and elsewhere there is no link.
 */
function inertAddress(address) {
    const href = (0,_markup_js__WEBPACK_IMPORTED_MODULE_0__/* .webAddress */ .Dy)(address);
    if (!href)
        return undefined;
    const decoded = href.replace(/%([\da-f]{2})/gi, (_match, hex) => String.fromCharCode(parseInt(hex, 16)));
    if (!ITEM_PATH.test(decoded))
        return href;
    const github = /^https?:\/\/(?:www\.|redirect\.)?github\.com\//;
    return github.test(href) ? href.replace(github, 'https://redirect.github.com/') : undefined;
}


/***/ }),

/***/ 25498:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AU: () => (/* binding */ fold),
/* harmony export */   EU: () => (/* binding */ fence),
/* harmony export */   hD: () => (/* binding */ quote),
/* harmony export */   qN: () => (/* binding */ paragraphs),
/* harmony export */   tp: () => (/* binding */ table),
/* harmony export */   wD: () => (/* binding */ markdown)
/* harmony export */ });
/* harmony import */ var _html_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(59490);
/* harmony import */ var _inert_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(79963);
/* harmony import */ var _markup_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(94427);



function text(foreign) {
    // Entities for angle brackets: Mattermost reads Slack's `<url|label>` even after a backslash.
    return (0,_inert_js__WEBPACK_IMPORTED_MODULE_1__/* .inertText */ .UJ)((0,_markup_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)(foreign))
        .replace(/[\\`*[\]|~$]|\b_|_\b|!$/g, '\\$&')
        .replace(/[&<>]/g, _html_js__WEBPACK_IMPORTED_MODULE_0__/* .escapeHtml */ .Z)
        .replace(/^( ?)([-+=#/:])/, '$1\\$2')
        .replace(/^( ?\d+)([.)])(?= |$)/, '$1\\$2');
}
function code(foreign) {
    const line = (0,_markup_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)(foreign).trim();
    // Parsers disagree about these inside a table's code span.
    return line === '' || /[`|\\<]/.test(line) ? text(line) : `\`${(0,_inert_js__WEBPACK_IMPORTED_MODULE_1__/* .inertCode */ .gQ)(line)}\``;
}
/** The Markdown that GitHub, GitLab and Mattermost have in common. */
const markdown = {
    text,
    code,
    bold: (markup) => `**${markup}**`,
    link: (label, url) => {
        const address = (0,_markup_js__WEBPACK_IMPORTED_MODULE_2__/* .webAddress */ .Dy)(url);
        return address ? `[${label}](${address})` : label;
    },
};
function fence(foreign) {
    // A log must not pass for a marker, even if someone's edit breaks the fence around it.
    const content = (0,_inert_js__WEBPACK_IMPORTED_MODULE_1__/* .inertCode */ .gQ)((0,_markup_js__WEBPACK_IMPORTED_MODULE_2__/* .visibleText */ .Q6)(foreign)).replaceAll('<!-- pmbot', '<!--\u200B pmbot').trimEnd();
    const longestRun = (content.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
    const rule = '`'.repeat(longestRun + 1);
    return `${rule}text\n${content}\n${rule}`;
}
/** The summary is plain text, the content Markdown. */
function fold(summary, content) {
    return `<details>\n<summary>${(0,_html_js__WEBPACK_IMPORTED_MODULE_0__/* .escapeHtml */ .Z)((0,_inert_js__WEBPACK_IMPORTED_MODULE_1__/* .inertText */ .UJ)((0,_markup_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)(summary)))}</summary>\n\n${content}\n\n</details>`;
}
function quote(content) {
    return content.replace(/^/gm, '> ').replace(/^> $/gm, '>');
}
/** A column with nothing in it is left out. */
function table(headings, rows) {
    const used = headings.map((_heading, column) => rows.some((row) => row[column]));
    return [headings, headings.map(() => '---'), ...rows]
        .map((cells) => `| ${cells.filter((_cell, column) => used[column]).join(' | ')} |`)
        .join('\n');
}
function paragraphs(...parts) {
    return parts.filter(Boolean).join('\n\n');
}


/***/ }),

/***/ 94427:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $Q: () => (/* binding */ clip),
/* harmony export */   Dy: () => (/* binding */ webAddress),
/* harmony export */   Q6: () => (/* binding */ visibleText),
/* harmony export */   TN: () => (/* binding */ oneLine),
/* harmony export */   pj: () => (/* binding */ plain)
/* harmony export */ });
/* harmony import */ var _system_logs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(23742);

const LONGEST_URL = 1000;
/** Never splits a character. */
function clip(text, length) {
    return text.length <= length ? text : `${text.slice(0, length - 1).replace(/[\uD800-\uDBFF]$/, '')}…`;
}
/** Without control characters, and without invisible ones that could disguise a command or a name. */
function visibleText(text) {
    return (0,_system_logs_js__WEBPACK_IMPORTED_MODULE_0__/* .plainText */ .wh)(text).replace(/[\p{Cf}\p{Cs}]/gu, '');
}
function oneLine(text) {
    return visibleText(text).replace(/\s+/g, ' ');
}
/** An http or https address without a login, and without a character that ends a link in any medium. */
function webAddress(address) {
    if (address === undefined || address.length > LONGEST_URL || !URL.canParse(address))
        return undefined;
    const url = new URL(address);
    if (!/^https?:$/.test(url.protocol))
        return undefined;
    url.username = url.password = '';
    return url.href.replace(/[\s"'()*;<>\\`|]/g, (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`);
}
const plain = {
    text: oneLine,
    code: oneLine,
    bold: (markup) => markup,
    link: (label, url) => {
        const address = webAddress(url);
        return address ? `${label} (${address})` : label;
    },
};


/***/ }),

/***/ 85066:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $r: () => (/* binding */ targetOf),
/* harmony export */   $z: () => (/* binding */ groupBy),
/* harmony export */   C1: () => (/* binding */ byFailure),
/* harmony export */   r2: () => (/* binding */ fellBack),
/* harmony export */   sG: () => (/* binding */ outcomeOf)
/* harmony export */ });
/* harmony import */ var _system_state_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(95064);
/* harmony import */ var _projects_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(63166);


const BUMP_ORDER = { major: 0, minor: 1, patch: 2, unknown: 3 };
function boldestFirst(updates) {
    return updates.toSorted((a, b) => BUMP_ORDER[a.bump ?? 'unknown'] - BUMP_ORDER[b.bump ?? 'unknown']);
}
/** What was delivered, or else what would be. */
function targetOf(update) {
    return update.version ?? update.dependency.wanted;
}
function fellBack(update) {
    return update.status === 'success' && targetOf(update) !== update.dependency.wanted;
}
function missed(update) {
    const { current, wanted, latest } = update.dependency;
    const reason = update.reason ?? { code: update.status, message: 'No reason was recorded.' };
    return { update, version: wanted === current ? latest : wanted, reason };
}
function notTriedOf(update) {
    const code = update.reason?.code;
    if (code === 'ignored')
        return [];
    const withheld = (update.withheld ?? []).map((release) => ({ update, ...release }));
    const told = code === 'up-to-date' || withheld.some(({ reason }) => reason.message === update.reason?.message);
    const waits = update.status === 'skipped' || (fellBack(update) && !(0,_system_state_js__WEBPACK_IMPORTED_MODULE_1__/* .isHeldBack */ .PT)(update));
    return waits && code && !told ? [missed(update), ...withheld] : withheld;
}
function outcomeOf(entry) {
    const all = (0,_projects_js__WEBPACK_IMPORTED_MODULE_0__/* .projectsOf */ .U)(entry).flatMap(({ dependencyUpdates }) => dependencyUpdates);
    const having = (...statuses) => all.filter(({ status }) => statuses.includes(status));
    const ignored = having('skipped').filter(({ reason }) => reason?.code === 'ignored');
    const untold = having('skipped').filter((update) => notTriedOf(update).length === 0);
    return {
        delivered: boldestFirst(having('success')),
        heldBack: all.filter(_system_state_js__WEBPACK_IMPORTED_MODULE_1__/* .isHeldBack */ .PT).map(missed),
        undecided: having('unknown').map(missed),
        pending: boldestFirst(having('pending', 'running')),
        notTried: all.flatMap(notTriedOf),
        ignored,
        upToDate: untold.length - ignored.length,
    };
}
/** Items with the same key side by side, in the order in which each key first appears. */
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items) {
        const key = JSON.stringify([keyOf(item)]);
        const group = groups.get(key);
        if (group)
            group.push(item);
        else
            groups.set(key, [item]);
    }
    return [...groups.values()];
}
/** Updates that failed in the same way, so that their reason and log are shown once. */
function byFailure(heldBack) {
    return groupBy(heldBack, ({ update, reason }) => [reason.message, update.log, update.logUrl]);
}


/***/ }),

/***/ 64792:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E3: () => (/* binding */ resultField),
/* harmony export */   IW: () => (/* binding */ remarks),
/* harmony export */   MV: () => (/* binding */ publicationOf),
/* harmony export */   PM: () => (/* binding */ step),
/* harmony export */   Pl: () => (/* binding */ headline),
/* harmony export */   RC: () => (/* binding */ mergeStatus),
/* harmony export */   UU: () => (/* binding */ name),
/* harmony export */   XF: () => (/* binding */ mergeRequestUrl),
/* harmony export */   cu: () => (/* binding */ STATUS_EMOJI),
/* harmony export */   dN: () => (/* binding */ sharedVerification),
/* harmony export */   dR: () => (/* binding */ heldBackStep),
/* harmony export */   em: () => (/* binding */ sentence),
/* harmony export */   pG: () => (/* binding */ actionOutcome),
/* harmony export */   wK: () => (/* binding */ verificationsOf),
/* harmony export */   yU: () => (/* binding */ deliveryActions),
/* harmony export */   zM: () => (/* binding */ verificationOf)
/* harmony export */ });
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(76578);
/* harmony import */ var _system_wording_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(23605);
/* harmony import */ var _markup_inert_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(79963);
/* harmony import */ var _markup_markup_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(94427);
/* harmony import */ var _outcome_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85066);
/* harmony import */ var _projects_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(63166);






const MOST_CHECKS = 10;
const LONGEST_NAME = 214;
const LONGEST_SENTENCE = 600;
const STATUS_EMOJI = {
    success: '✅',
    partial: '⚠️',
    failure: '❌',
    unknown: '❔',
    interrupted: '🛑',
    pending: '⏳',
    running: '⏳',
};
function name(text, markup) {
    return markup.code((0,_markup_markup_js__WEBPACK_IMPORTED_MODULE_1__/* .clip */ .$Q)(text, LONGEST_NAME));
}
function sentence(text, markup) {
    const line = (0,_markup_markup_js__WEBPACK_IMPORTED_MODULE_1__/* .clip */ .$Q)((0,_markup_markup_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)(text).trim(), LONGEST_SENTENCE);
    return markup.text(/[\p{L}\p{N})]$/u.test(line) ? `${line}.` : line);
}
function fate(verification) {
    if (verification?.method === 'none')
        return 'applied unverified';
    if (verification?.hasTests === false)
        return 'passed without tests';
    // pmbot chose that command, and the project's CI may check more.
    return verification?.method === 'default-command' ? 'passed your tests' : 'passed your CI';
}
const FATES = [
    'passed your CI',
    'passed your tests',
    'passed without tests',
    'applied unverified',
    'held back',
    'undecided',
    'to try',
    'not tried',
];
/** What became of each update of one project. */
function fatesIn(project) {
    const { delivered, heldBack, undecided, pending } = (0,_outcome_js__WEBPACK_IMPORTED_MODULE_2__/* .outcomeOf */ .sG)(project);
    return [
        ...delivered.map(() => fate(project.verification)),
        ...heldBack.map(() => 'held back'),
        ...undecided.map(() => 'undecided'),
        ...pending.map(() => (project.error || project.status === 'interrupted' ? 'not tried' : 'to try')),
    ];
}
/** `48 updates passed your CI, 2 held back`. Each update counts by how its own project was verified. */
function headline(entry) {
    const projects = (0,_projects_js__WEBPACK_IMPORTED_MODULE_3__/* .projectsOf */ .U)(entry);
    const fates = projects.flatMap(fatesIn);
    const parts = FATES.map((words) => ({ words, amount: fates.filter((each) => each === words).length }))
        .filter(({ amount }) => amount > 0)
        .map(({ words, amount }, index) => `${index === 0 ? (0,_system_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .count */ .U)(amount, 'update') : amount} ${words}`);
    const told = parts.join(', ');
    if (entry.status === 'interrupted')
        return told ? `Interrupted: ${told}` : 'Interrupted';
    if (entry.error)
        return told ? `Could not finish: ${told}` : 'Could not finish';
    const failed = projects.filter(({ error }) => error).length;
    if (failed > 0)
        parts.push(`${(0,_system_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .count */ .U)(failed, 'project')} could not finish`);
    if (parts.length > 0)
        return parts.join(', ');
    if (entry.publication?.status === 'left-alone')
        return 'Left alone';
    const waiting = entry.dependencyUpdates.filter(({ reason }) => reason?.code === 'conflict').length;
    return waiting > 0 ? `${(0,_system_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .count */ .U)(waiting, 'update')} waiting` : 'Nothing to update';
}
/** How the delivered updates were verified, or that they were not. */
function verificationOf(verification, markup) {
    if (!verification)
        return undefined;
    const { method, hasTests, url, checks = [] } = verification;
    const command = markup.code((0,_markup_markup_js__WEBPACK_IMPORTED_MODULE_1__/* .clip */ .$Q)(verification.command ?? '', LONGEST_SENTENCE));
    const setting = markup.code('ci.command');
    if (method === 'none')
        return `${markup.bold('Not verified:')} ${markup.code('ci.enabled')} is false, so nothing was run.`;
    if (method === 'pipeline') {
        const names = (0,_system_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .listSome */ .X)(checks.map((check) => name(check, markup)), MOST_CHECKS);
        return `Verified together by ${markup.link('your pipeline', (0,_markup_inert_js__WEBPACK_IMPORTED_MODULE_0__/* .inertAddress */ .n7)(url))}${checks.length > 0 ? `: ${names}` : ''}.`;
    }
    if (hasTests === false)
        return `${markup.bold('No tests were found,')} so only ${command} was run. Set ${setting} to check more.`;
    return method === 'command'
        ? `Verified together with ${command}.`
        : `Verified together with ${command}, the usual test for this kind of project. Set ${setting} to choose another.`;
}
/** Each way in which delivered updates were verified, and the projects that it holds for. */
function verificationsOf(entry, markup) {
    const delivering = (0,_projects_js__WEBPACK_IMPORTED_MODULE_3__/* .projectsOf */ .U)(entry)
        .filter((project) => (0,_outcome_js__WEBPACK_IMPORTED_MODULE_2__/* .outcomeOf */ .sG)(project).delivered.length > 0)
        .map(({ slug, verification }) => ({ slug, text: verificationOf(verification, markup) }));
    return (0,_outcome_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(delivering, ({ text }) => text).map((group) => ({
        text: group[0].text,
        slugs: group.map(({ slug }) => slug),
    }));
}
/** How the delivered updates were verified, if that is the same in every project. */
function sharedVerification(entry, markup) {
    const [first, ...others] = verificationsOf(entry, markup);
    return others.length === 0 ? first?.text : undefined;
}
/** `left 1.0.0 → 1.2.0`. */
function step({ update, version }, markup) {
    const versions = [...new Set([update.dependency.current, version])].filter(Boolean);
    const arrow = versions.map((each) => markup.text((0,_markup_markup_js__WEBPACK_IMPORTED_MODULE_1__/* .clip */ .$Q)(each, LONGEST_NAME))).join(' → ');
    return `${name(update.dependency.name, markup)} ${arrow}`.trimEnd();
}
/** A held-back step, with the older version that passed in its place. */
function heldBackStep(missed, markup) {
    const instead = markup.text((0,_markup_markup_js__WEBPACK_IMPORTED_MODULE_1__/* .clip */ .$Q)((0,_outcome_js__WEBPACK_IMPORTED_MODULE_2__/* .targetOf */ .$r)(missed.update), LONGEST_NAME));
    return `${step(missed, markup)}${(0,_outcome_js__WEBPACK_IMPORTED_MODULE_2__/* .fellBack */ .r2)(missed.update) ? ` (updated to ${instead} instead)` : ''}`;
}
/** The entry's notes, then each warning that no other list gives, with the dependencies that it is about. */
function remarks(entry, markup) {
    const warnings = entry.dependencyUpdates.flatMap(({ dependency, warnings = [], withheld = [] }) => warnings
        .filter((warning) => !withheld.some(({ reason }) => reason.message === warning))
        .map((warning) => ({ warning, about: name(dependency.name, markup) })));
    const { failedBranch } = entry;
    return [
        ...entry.notes.map((note) => sentence(note, markup)),
        ...(failedBranch ? [`The failing attempt is on the branch ${name(failedBranch, markup)}.`] : []),
        ...(0,_outcome_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(warnings, ({ warning }) => warning).map((group) => `${(0,_system_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .listSome */ .X)(group.map(({ about }) => about))}: ${sentence(group[0].warning, markup)}`),
    ];
}
function publicationOf(entry, markup) {
    const branch = name(entry.updateBranch, markup);
    const sentences = {
        pushed: `Pushed to ${branch}.`,
        unchanged: `${branch} already holds these updates.`,
        'left-alone': `${branch} holds someone else's commit, so it was left alone. To hand it back, merge or close its merge request, delete the branch, or reset it to pmbot's commit.`,
        'dry-run': `Dry run: nothing was pushed to ${branch}.`,
    };
    return entry.publication && sentences[entry.publication.status];
}
/** A text that an action's result holds, such as its `url`. */
function resultField(action, field) {
    const value = (0,_system_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .isRecord */ .u4)(action.result) ? action.result[field] : undefined;
    return typeof value === 'string' ? value : undefined;
}
/** The actions that bring the updates to people, or to the source branch. */
function deliveryActions({ actions }) {
    return actions.filter((action) => action.name === 'create-merge-request' || action.name === 'auto-merge');
}
function mergeRequestUrl(entry) {
    return deliveryActions(entry)
        .map((action) => resultField(action, 'url'))
        .find((url) => url !== undefined);
}
/** `merged`, `queued` or `failed`, once `auto-merge` has acted. */
function mergeStatus({ actions }) {
    const merge = actions.find((action) => action.name === 'auto-merge');
    return merge?.status === 'failure' ? 'failed' : merge && resultField(merge, 'status');
}
/** `created`, `failed: …`. */
function actionOutcome(action, markup) {
    if (action.status === 'success')
        return markup.text((0,_markup_markup_js__WEBPACK_IMPORTED_MODULE_1__/* .clip */ .$Q)(resultField(action, 'status') ?? 'done', 100));
    const word = action.status === 'failure' ? 'failed' : 'skipped';
    return action.message ? `${word}: ${sentence(action.message, markup)}` : word;
}


/***/ }),

/***/ 63166:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ projectsOf)
/* harmony export */ });
const LEFT_OUT = { code: 'error', message: "Left out because of this project's error." };
function leftOut(update) {
    return update.status === 'success' ? { ...update, status: 'unknown', reason: LEFT_OUT } : update;
}
/**
 * The projects of a proposal, or the entry alone. If an error kept one off the branch that the others are on, its
 * updates are not told as delivered.
 */
function projectsOf(proposal) {
    return (proposal.projects ?? [proposal]).map((project) => proposal.publication && project.error && !project.publication
        ? { ...project, dependencyUpdates: project.dependencyUpdates.map(leftOut) }
        : project);
}


/***/ }),

/***/ 20501:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V4: () => (/* binding */ proposalsOf),
/* harmony export */   ZM: () => (/* binding */ describeFaults),
/* harmony export */   pg: () => (/* binding */ hasSeriousFault)
/* harmony export */ });
/* harmony import */ var _system_state_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(95064);
/* harmony import */ var _outcome_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85066);
/* harmony import */ var _projects_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63166);



const NOTIFICATIONS = new Set(['email', 'mattermost', 'slack', 'webhook']);
/** The run's entries, with those that share a merge request as one. */
function proposalsOf({ packageManagerUpdates }) {
    const numbered = packageManagerUpdates.map((entry, index) => ({ entry, index }));
    return (0,_outcome_js__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$z)(numbered, ({ entry: { combine, updateBranch }, index }) => combine === undefined ? index : [combine, updateBranch]).map(([{ entry }, ...others]) => others.length > 0 ? (0,_system_state_js__WEBPACK_IMPORTED_MODULE_2__/* .asProposal */ .jA)([entry, ...others.map((other) => other.entry)]) : entry);
}
/** Each error and each failed action once, or '' if there is none. */
function describeFaults(state) {
    const faults = proposalsOf(state).flatMap((proposal) => {
        const errors = (0,_projects_js__WEBPACK_IMPORTED_MODULE_1__/* .projectsOf */ .U)(proposal).flatMap(({ slug, error }) => error ? { slug, text: [error.message, error.remedy].join('\n') } : []);
        return [
            ...(0,_outcome_js__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$z)(errors, ({ text }) => text).map((group) => `${group.map(({ slug }) => slug).join(', ')}: ${group[0].text}`),
            ...proposal.actions
                .filter(({ status }) => status === 'failure')
                .map(({ name, message = '' }) => `${proposal.slug}: ${name}: ${message}`),
        ];
    });
    return faults.map((fault) => fault.trim()).join('\n');
}
/** Whether something went wrong other than a notification. */
function hasSeriousFault({ packageManagerUpdates }) {
    return packageManagerUpdates.some(({ error, actions }) => error !== undefined ||
        actions.some(({ name, status }) => status === 'failure' && !NOTIFICATIONS.has(name)));
}


/***/ }),

/***/ 43844:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K6: () => (/* binding */ errorSection),
/* harmony export */   XQ: () => (/* binding */ entrySections),
/* harmony export */   Xb: () => (/* binding */ entryReport),
/* harmony export */   YU: () => (/* binding */ remarksList),
/* harmony export */   dJ: () => (/* binding */ titled),
/* harmony export */   e9: () => (/* binding */ failures)
/* harmony export */ });
/* unused harmony export foldedLog */
/* harmony import */ var _system_wording_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(23605);
/* harmony import */ var _markup_inert_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(79963);
/* harmony import */ var _markup_markdown_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25498);
/* harmony import */ var _markup_markup_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(94427);
/* harmony import */ var _outcome_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(85066);
/* harmony import */ var _phrases_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(64792);






const LONGEST_UNFOLDED = 10;
function rest(total, shown) {
    return total > shown && `_… and ${total - shown} more, for which there is no room here._`;
}
function bullets(items, most) {
    const shown = items.slice(0, most).map((item) => `- ${item}`);
    return (0,_markup_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .paragraphs */ .qN)(shown.join('\n'), rest(items.length, most));
}
function tableOf(headings, items, most, row) {
    const rows = items.slice(0, most).map(row);
    return (0,_markup_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .paragraphs */ .qN)(rows.length > 0 && (0,_markup_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .table */ .tp)(headings, rows), rest(items.length, most));
}
function version(text) {
    return _markup_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .markdown */ .wD.text((0,_markup_markup_js__WEBPACK_IMPORTED_MODULE_2__/* .clip */ .$Q)(text ?? '', 100));
}
function updatesTable(updates, detail, findChanges) {
    const namesakes = new Set((0,_outcome_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(updates, ({ dependency }) => dependency.name).flatMap((group) => (group.length > 1 ? group : [])));
    return tableOf(['Package', 'From', 'To', 'Bump', 'Changes'], updates, detail.rows, (update) => {
        const { dependency, source, bump, files } = update;
        const label = (0,_phrases_js__WEBPACK_IMPORTED_MODULE_4__/* .name */ .UU)(dependency.name, _markup_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .markdown */ .wD);
        const place = namesakes.has(update) && files?.[0] ? ` in ${(0,_phrases_js__WEBPACK_IMPORTED_MODULE_4__/* .name */ .UU)(files[0], _markup_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .markdown */ .wD)}` : '';
        const changes = detail.links === 'all' ? findChanges(update) : undefined;
        const changesUrl = (0,_markup_inert_js__WEBPACK_IMPORTED_MODULE_0__/* .inertAddress */ .n7)(changes?.url);
        return [
            _markup_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .markdown */ .wD.link(label, detail.links === 'none' ? undefined : (0,_markup_inert_js__WEBPACK_IMPORTED_MODULE_0__/* .inertAddress */ .n7)(source?.url)) + place,
            version(dependency.current),
            version((0,_outcome_js__WEBPACK_IMPORTED_MODULE_3__/* .targetOf */ .$r)(update)),
            bump === 'major' ? _markup_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .markdown */ .wD.bold(bump) : (bump ?? ''),
            changes && changesUrl ? _markup_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .markdown */ .wD.link(changes.label, changesUrl) : '',
        ];
    });
}
function foldedLog(log, { logLength }) {
    return !!log?.trim() && logLength > 0 && (0,_markup_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .fold */ .AU)('Log', (0,_markup_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .fence */ .EU)((0,_markup_markup_js__WEBPACK_IMPORTED_MODULE_2__/* .clip */ .$Q)(log, logLength)));
}
/** Each failure once: who was held back by it, why, and the log. */
function failures(heldBack, detail) {
    const blocks = (0,_outcome_js__WEBPACK_IMPORTED_MODULE_3__/* .byFailure */ .C1)(heldBack.slice(0, detail.rows)).map((group) => {
        const [{ update, reason }] = group;
        const steps = group.map((missed) => (0,_phrases_js__WEBPACK_IMPORTED_MODULE_4__/* .heldBackStep */ .dR)(missed, _markup_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .markdown */ .wD));
        const runUrl = detail.logLength > 0 ? (0,_markup_inert_js__WEBPACK_IMPORTED_MODULE_0__/* .inertAddress */ .n7)(update.logUrl) : undefined;
        const why = (0,_phrases_js__WEBPACK_IMPORTED_MODULE_4__/* .sentence */ .em)(reason.message, _markup_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .markdown */ .wD) + (runUrl ? ` ${_markup_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .markdown */ .wD.link('See the run', runUrl)}.` : '');
        return (0,_markup_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .paragraphs */ .qN)(`${steps.map(_markup_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .markdown */ .wD.bold).join('<br>')}<br>${why}`, foldedLog(update.log, detail));
    });
    return (0,_markup_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .paragraphs */ .qN)(...blocks, rest(heldBack.length, detail.rows));
}
function undecidedList(undecided, most) {
    const groups = (0,_outcome_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(undecided.slice(0, most), ({ reason }) => reason.message).map((group) => `- ${group.map((missed) => (0,_phrases_js__WEBPACK_IMPORTED_MODULE_4__/* .step */ .PM)(missed, _markup_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .markdown */ .wD)).join(', ')}: ${(0,_phrases_js__WEBPACK_IMPORTED_MODULE_4__/* .sentence */ .em)(group[0].reason.message, _markup_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .markdown */ .wD)}`);
    return (0,_markup_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .paragraphs */ .qN)('Nothing is blamed; the next run tries again.', groups.join('\n'), rest(undecided.length, most));
}
function notTriedTable(notTried, detail) {
    const content = tableOf(['Package', 'Current', 'Available', 'Why'], notTried, detail.sideRows, (missed) => {
        const { dependency } = missed.update;
        return [
            (0,_phrases_js__WEBPACK_IMPORTED_MODULE_4__/* .name */ .UU)(dependency.name, _markup_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .markdown */ .wD),
            version(dependency.current),
            missed.version === dependency.current ? '' : version(missed.version),
            (0,_phrases_js__WEBPACK_IMPORTED_MODULE_4__/* .sentence */ .em)(missed.reason.message, _markup_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .markdown */ .wD),
        ];
    });
    return notTried.length > LONGEST_UNFOLDED
        ? (0,_markup_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .fold */ .AU)(`${notTried.length} are waiting, out of range or left out`, content)
        : content;
}
function indirectTable({ indirectChanges = [] }, detail) {
    const content = tableOf(['Package', 'From', 'To'], indirectChanges, detail.sideRows, (change) => [
        (0,_phrases_js__WEBPACK_IMPORTED_MODULE_4__/* .name */ .UU)(change.name, _markup_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .markdown */ .wD),
        change.from === undefined ? '_new_' : version(change.from),
        change.to === undefined ? '_removed_' : version(change.to),
    ]);
    return indirectChanges.length > 0 && (0,_markup_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .fold */ .AU)((0,_system_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .count */ .U)(indirectChanges.length, 'indirect change'), content);
}
function titled(title, content, level = 3) {
    return !!content && `${'#'.repeat(level)} ${title}\n\n${content}`;
}
function remarksList(entry, detail, level = 3) {
    return titled('Notes', bullets((0,_phrases_js__WEBPACK_IMPORTED_MODULE_4__/* .remarks */ .IW)(entry, _markup_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .markdown */ .wD), Math.min(detail.sideRows, 30)), level);
}
/** The error, its remedy and its log. */
function errorSection({ error }, detail, label) {
    if (!error)
        return '';
    const words = [
        label && _markup_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .markdown */ .wD.bold(label),
        (0,_phrases_js__WEBPACK_IMPORTED_MODULE_4__/* .sentence */ .em)(error.message, _markup_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .markdown */ .wD),
        error.remedy && (0,_phrases_js__WEBPACK_IMPORTED_MODULE_4__/* .sentence */ .em)(error.remedy, _markup_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .markdown */ .wD),
    ];
    return (0,_markup_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .paragraphs */ .qN)(words.filter(Boolean).join(label ? ' ' : '\n\n'), foldedLog(error.log, detail));
}
/** From the updates to the notes, under headings of this level. */
function entrySections(entry, detail, findChanges, level = 3) {
    const { delivered, pending, heldBack, undecided, notTried } = (0,_outcome_js__WEBPACK_IMPORTED_MODULE_3__/* .outcomeOf */ .sG)(entry);
    return (0,_markup_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .paragraphs */ .qN)(updatesTable(delivered, detail, findChanges), delivered.length > 0 && (0,_phrases_js__WEBPACK_IMPORTED_MODULE_4__/* .verificationOf */ .zM)(entry.verification, _markup_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .markdown */ .wD), indirectTable(entry, detail), updatesTable(pending, detail, findChanges), titled('Held back', failures(heldBack, detail), level), titled('Undecided', undecided.length > 0 && undecidedList(undecided, Math.min(detail.rows, detail.sideRows)), level), titled('Not tried', notTriedTable(notTried, detail), level), remarksList(entry, detail, level));
}
/** One project, from its headline to its notes. */
function entryReport(entry, detail, findChanges) {
    return (0,_markup_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .paragraphs */ .qN)(_markup_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .markdown */ .wD.bold((0,_phrases_js__WEBPACK_IMPORTED_MODULE_4__/* .headline */ .Pl)(entry)), errorSection(entry, detail), entrySections(entry, detail, findChanges));
}


/***/ })

};
