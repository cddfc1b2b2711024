export const id = 2281;
export const ids = [2281];
export const modules = {

/***/ 92281:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  reportRun: () => (/* binding */ reportRun)
});

// EXTERNAL MODULE: ./src/api/index.ts + 2 modules
var api = __webpack_require__(79691);
// EXTERNAL MODULE: ./src/report/proposals.ts
var proposals = __webpack_require__(20501);
// EXTERNAL MODULE: ./src/system/wording.ts
var wording = __webpack_require__(23605);
// EXTERNAL MODULE: ./src/report/markup/markup.ts
var markup = __webpack_require__(94427);
// EXTERNAL MODULE: ./src/report/outcome.ts
var report_outcome = __webpack_require__(85066);
// EXTERNAL MODULE: ./src/report/phrases.ts
var phrases = __webpack_require__(64792);
// EXTERNAL MODULE: ./src/report/projects.ts
var projects = __webpack_require__(63166);
;// CONCATENATED MODULE: ./src/report/terminal.ts






const STYLES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36 };
const WIDEST_COLUMN = 44;
/** A runner obeys `##[…]` anywhere and `::…` first in a line, and may look past an invisible character. */
function withoutCommands(text) {
    return text.replace(/#(?=\p{DI}*#\p{DI}*\[)/gu, '# ').replace(/^([^\S\n]*\p{DI}*:)(?=\p{DI}*:)/gmu, '$1 ');
}
/** Pads all but the last cell of each row. */
function aligned(rows) {
    const widthOf = (column) => rows.reduce((most, row) => Math.max(most, Math.min(row[column]?.length ?? 0, WIDEST_COLUMN)), 0);
    const widths = rows[0]?.map((_cell, column) => widthOf(column)) ?? [];
    return rows.map((row) => row
        .map((cell, column) => cell.padEnd(widths[column] ?? 0))
        .join('  ')
        .trimEnd());
}
function stepCells({ dependency }, version) {
    const target = version === dependency.current || version === '' ? '' : `→ ${version}`;
    return [dependency.name, dependency.current, target].map(markup/* oneLine */.TN);
}
function updateLines(updates, sign) {
    const rows = updates.map((update) => [...stepCells(update, (0,report_outcome/* targetOf */.$r)(update)), update.bump ?? '']);
    return aligned(rows).map((row) => `${sign} ${row}`);
}
function missedLines(missed, sign) {
    const rows = missed.map(({ update, version, reason }) => [
        ...stepCells(update, version),
        (0,phrases/* sentence */.em)(reason.message, markup/* plain */.pj),
    ]);
    return aligned(rows).map((row) => `${sign} ${row}`);
}
function logLines(log, paint) {
    const lines = log ? (0,markup/* visibleText */.Q6)(log).trimEnd().split('\n') : [];
    return lines.map((line) => paint('dim', `  │ ${line}`));
}
function heldBackLines(heldBack, paint) {
    return (0,report_outcome/* byFailure */.C1)(heldBack).flatMap((group) => {
        const [{ update, reason }] = group;
        return [
            ...group.map((missed) => `${paint('red', '✗')} ${(0,phrases/* heldBackStep */.dR)(missed, markup/* plain */.pj)}`),
            `  ${markup/* plain */.pj.link((0,phrases/* sentence */.em)(reason.message, markup/* plain */.pj), update.logUrl)}`,
            ...logLines(update.log, paint),
        ];
    });
}
function errorLines({ error }, paint) {
    if (!error)
        return [];
    const [first = '', ...rest] = (0,markup/* visibleText */.Q6)(error.message).split('\n');
    const remedy = error.remedy ? (0,markup/* visibleText */.Q6)(error.remedy).split('\n') : [];
    return [
        `${paint('red', '✗')} ${first}`,
        ...rest.map((line) => `  ${line}`),
        ...logLines(error.log, paint),
        ...remedy.map((line) => `  ${line}`),
    ];
}
function closingLines(entry, { delivered, ignored, upToDate }, mode) {
    const names = (0,wording/* listSome */.X)(ignored.map(({ dependency }) => (0,markup/* oneLine */.TN)(dependency.name)), mode === 'info' ? Infinity : 5);
    return [
        upToDate > 0 && `${(0,wording/* count */.U)(upToDate, 'dependency is', 'dependencies are')} up to date.`,
        ignored.length > 0 && `Ignored: ${names}.`,
        delivered.length > 0 && (0,phrases/* verificationOf */.zM)(entry.verification, markup/* plain */.pj),
        (0,phrases/* publicationOf */.MV)(entry, markup/* plain */.pj),
    ].filter((line) => typeof line === 'string');
}
function actionLines({ actions }, paint) {
    const signs = { success: paint('green', '✓'), failure: paint('red', '✗'), skipped: paint('dim', '-') };
    return actions.map((action) => {
        const words = [
            `${(0,markup/* oneLine */.TN)(action.name)}:`,
            (0,phrases/* actionOutcome */.pG)(action, markup/* plain */.pj),
            (0,phrases/* resultField */.E3)(action, 'url') ?? '',
        ];
        return `${signs[action.status]} ${(0,markup/* oneLine */.TN)(words.join(' ')).trimEnd()}`;
    });
}
function block(title, sections) {
    const indented = sections.filter((lines) => lines.length > 0).map((lines) => `  ${lines.join('\n  ')}`);
    return [title, ...indented].join('\n\n');
}
function renderEntry(entry, mode, paint) {
    const outcome = (0,report_outcome/* outcomeOf */.sG)(entry);
    const titled = (title, lines) => lines.length > 0 ? [paint('bold', title), ...lines] : [];
    const sections = [
        errorLines(entry, paint),
        updateLines(outcome.delivered, paint('green', '✓')),
        updateLines(outcome.pending, paint('cyan', '•')),
        titled('Held back', heldBackLines(outcome.heldBack, paint)),
        titled('Undecided', missedLines(outcome.undecided, paint('yellow', '?'))),
        titled(mode === 'info' ? 'Skipped' : 'Not tried', missedLines(outcome.notTried, paint('dim', '-'))),
        (0,phrases/* remarks */.IW)(entry, markup/* plain */.pj).map((remark) => `${paint('yellow', '!')} ${remark}`),
        [...closingLines(entry, outcome, mode), ...actionLines(entry, paint)],
    ];
    const place = entry.directory === '.' ? '' : ` in ${entry.directory}`;
    const title = paint('bold', (0,markup/* oneLine */.TN)(`${entry.slug}${place}: ${(0,phrases/* headline */.Pl)(entry)}`));
    const trials = entry.trials > 0 ? paint('dim', ` (${(0,wording/* count */.U)(entry.trials, 'trial')})`) : '';
    return block(title + trials, sections);
}
/** Each project, then the publication and the actions, which they share. */
function renderProposal(proposal, mode, paint) {
    if (!proposal.projects)
        return [renderEntry(proposal, mode, paint)];
    const title = `${proposal.slug} (${(0,wording/* count */.U)(proposal.projects.length, 'project')} combined): ${(0,phrases/* headline */.Pl)(proposal)}`;
    const publication = (0,phrases/* publicationOf */.MV)(proposal, markup/* plain */.pj);
    return [
        ...(0,projects/* projectsOf */.U)(proposal).map((project) => renderEntry({ ...project, publication: undefined, actions: [] }, mode, paint)),
        block(paint('bold', (0,markup/* oneLine */.TN)(title)), [
            [...(publication ? [publication] : []), ...actionLines(proposal, paint)],
        ]),
    ];
}
/** The closing summary of `update`, or all that `info` shows. It has no final newline. */
function renderTerminal(state, { mode, color }) {
    const paint = (style, text) => (color ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text);
    const entries = (0,proposals/* proposalsOf */.V4)(state).flatMap((proposal) => renderProposal(proposal, mode, paint));
    return withoutCommands(entries.join('\n\n')) || 'There is no package manager to update.';
}

;// CONCATENATED MODULE: ./src/commands/report-run.ts



/** Prints the summary, and has the command fail if an entry or an action did. */
function reportRun(host, mode) {
    const { output, machine } = host.setup;
    machine.masker.maskInPlace(host.state);
    const color = output.usesColor(output.jsonOnly ? 'stderr' : 'stdout');
    output.writeOut(`\n${renderTerminal(host.state, { mode, color })}\n`);
    const faults = (0,proposals/* describeFaults */.ZM)(host.state);
    if (faults)
        host.lateFailure = new api.PmbotError(faults, 'run-failed');
}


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


/***/ })

};
