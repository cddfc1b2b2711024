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
// EXTERNAL MODULE: ./src/report/advisories.ts
var advisories = __webpack_require__(75231);
// EXTERNAL MODULE: ./src/report/fold.ts
var report_fold = __webpack_require__(65715);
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
const MOST_REFRESHED = 10;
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
function updateLines(updates, sign, mode) {
    const refreshed = updates.filter(advisories/* isRefresh */.yw);
    const isFolded = mode !== 'info' && refreshed.length > MOST_REFRESHED;
    const rows = [...updates.filter((it) => !(0,advisories/* isRefresh */.yw)(it)), ...(isFolded ? [] : refreshed)].map((update) => [
        ...stepCells(update, (0,report_outcome/* targetOf */.$r)(update)),
        [update.bump, update.indirect && '(indirect)'].filter(Boolean).join(' '),
    ]);
    const names = (0,wording/* listSome */.X)(refreshed.map(({ dependency }) => (0,markup/* oneLine */.TN)(dependency.name)), MOST_REFRESHED);
    return [
        ...aligned(rows),
        ...(isFolded ? [`${(0,wording/* count */.U)(refreshed.length, 'indirect package')}: ${names}`] : []),
    ].map((row) => `${sign} ${row}`);
}
function flawLines(flaws, sign, why) {
    const rows = flaws.map(({ update, advisory }) => [
        advisory.id,
        (0,advisories/* severityOf */.xJ)(advisory),
        `${update.dependency.name} ${update.dependency.current}`,
        (0,advisories/* pathOf */.XM)(update),
        advisory.url,
    ].map(markup/* oneLine */.TN));
    return aligned(rows).flatMap((row, index) => {
        const flaw = flaws[index];
        return [`${sign} ${row}`, ...(why && flaw ? [`  ${(0,phrases/* sentence */.em)(why(flaw), markup/* plain */.pj)}`] : [])];
    });
}
function missedLines(folds, sign, mode) {
    const rows = folds
        .filter(({ items }) => items.length === 1)
        .map(({ items: [{ update, version }], message }) => [
        ...stepCells(update, version),
        (0,phrases/* sentence */.em)(message, markup/* plain */.pj),
    ]);
    const shared = folds
        .filter(({ items }) => items.length > 1)
        .map((fold) => `${(0,report_fold/* namesIn */.w)(fold, markup/* oneLine */.TN, mode === 'info' ? Infinity : undefined)}: ${(0,phrases/* sentence */.em)(fold.message, markup/* plain */.pj)}`);
    return [...aligned(rows), ...shared].map((row) => `${sign} ${row}`);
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
    const checked = (0,advisories/* checkSentence */.YC)(entry);
    const names = (0,wording/* listSome */.X)(ignored.map(({ dependency: { name, current } }) => (0,markup/* oneLine */.TN)(delivered.some((it) => it.dependency.name === name) ? `${name} ${current}` : name)), mode === 'info' ? Infinity : 5);
    return [
        checked && (0,phrases/* sentence */.em)(checked, markup/* plain */.pj),
        upToDate > 0 && `${(0,wording/* count */.U)(upToDate, 'dependency is', 'dependencies are')} up to date.`,
        ignored.length > 0 && `Ignored: ${names}.`,
        delivered.length > 0 && (0,phrases/* verificationOf */.zM)(entry.verification, markup/* plain */.pj),
        (0,phrases/* publicationOf */.MV)(entry, markup/* plain */.pj),
    ].filter((line) => typeof line === 'string');
}
function actionLines({ actions }, { withoutFaults }, paint) {
    const signs = { success: paint('green', '✓'), failure: paint('red', '✗'), skipped: paint('dim', '-') };
    return actions.map((action) => {
        const words = [
            `${(0,markup/* oneLine */.TN)(action.name)}:`,
            withoutFaults && action.status === 'failure' ? 'failed' : (0,phrases/* actionOutcome */.pG)(action, markup/* plain */.pj),
            (0,phrases/* resultField */.E3)(action, 'url') ?? '',
        ];
        return `${signs[action.status]} ${(0,markup/* oneLine */.TN)(words.join(' ')).trimEnd()}`;
    });
}
function block(title, sections) {
    const indented = sections.filter((lines) => lines.length > 0).map((lines) => `  ${lines.join('\n  ')}`);
    return [title, ...indented].join('\n\n');
}
function renderEntry(entry, options, paint) {
    const { mode, withoutFaults } = options;
    const outcome = (0,report_outcome/* outcomeOf */.sG)(entry);
    const flaws = (0,advisories/* flawsOf */.Pv)(entry);
    const titled = (title, lines) => lines.length > 0 ? [paint('bold', title), ...lines] : [];
    const sections = [
        withoutFaults ? [] : errorLines(entry, paint),
        titled('Still affected', flawLines(flaws.left, paint('red', '!'), advisories/* whyLeft */.em)),
        titled('Fixed', flawLines(flaws.fixed, paint('green', '✓'))),
        titled('To fix', flawLines(flaws.planned, paint('cyan', '•'))),
        updateLines(outcome.delivered, paint('green', '✓'), mode),
        updateLines(outcome.pending, paint('cyan', '•'), mode),
        titled('Held back', heldBackLines(outcome.heldBack, paint)),
        titled('Undecided', missedLines((0,report_fold/* foldMissed */.B)(outcome.undecided, entry.error), paint('yellow', '?'), mode)),
        titled(mode === 'info' ? 'Skipped' : 'Not tried', missedLines((0,report_fold/* foldMissed */.B)(outcome.notTried), paint('dim', '-'), mode)),
        (0,phrases/* remarks */.IW)(entry, markup/* plain */.pj).map((remark) => `${paint('yellow', '!')} ${remark}`),
        [...closingLines(entry, outcome, mode), ...actionLines(entry, options, paint)],
    ];
    const place = entry.directory === '.' ? '' : ` in ${entry.directory}`;
    const title = paint('bold', (0,markup/* oneLine */.TN)(`${entry.slug}${place}: ${(0,phrases/* headline */.Pl)(entry)}`));
    const trials = entry.trials > 0 ? paint('dim', ` (${(0,wording/* count */.U)(entry.trials, 'trial')})`) : '';
    return block(title + trials, sections);
}
/** Each project, then the publication and the actions, which they share. */
function renderProposal(proposal, options, paint) {
    if (!proposal.projects)
        return [renderEntry(proposal, options, paint)];
    const title = `${proposal.slug} (${(0,wording/* count */.U)(proposal.projects.length, 'project')} combined): ${(0,phrases/* headline */.Pl)(proposal)}`;
    const publication = (0,phrases/* publicationOf */.MV)(proposal, markup/* plain */.pj);
    return [
        ...(0,projects/* projectsOf */.U)(proposal).map((project) => renderEntry({ ...project, publication: undefined, actions: [] }, options, paint)),
        block(paint('bold', (0,markup/* oneLine */.TN)(title)), [
            [...(publication ? [publication] : []), ...actionLines(proposal, options, paint)],
        ]),
    ];
}
/** The closing summary of `update`, or all that `info` shows. It has no final newline. */
function renderTerminal(state, options) {
    const paint = (style, text) => (options.color ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text);
    const entries = (0,proposals/* proposalsOf */.V4)(state).flatMap((proposal) => renderProposal(proposal, options, paint));
    const alarms = state.packageManagerUpdates.flatMap((entry) => (0,advisories/* malwareAlarm */.Ld)(entry) ?? []);
    entries.unshift(...[...new Set(alarms)].map((alarm) => paint('red', (0,markup/* oneLine */.TN)(alarm))));
    return withoutCommands(entries.join('\n\n')) || 'There is no package manager to update.';
}
/** What a run ends with if an entry or an action failed: each error once, with its log and its remedy. */
function renderFaults(state) {
    return withoutCommands((0,markup/* visibleText */.Q6)((0,proposals/* describeFaults */.ZM)(state, (log) => logLines(log, (_style, text) => text))));
}

;// CONCATENATED MODULE: ./src/commands/report-run.ts



/** Prints the summary, and has the command fail if an entry or an action did. */
async function reportRun(host, mode) {
    const { state, setup } = host;
    const { output, machine, options } = setup;
    const entries = state.packageManagerUpdates;
    if (!host.detects &&
        entries.some(({ error, dependencyUpdates }) => error && dependencyUpdates.length === 0))
        await (await __webpack_require__.e(/* import() */ 980).then(__webpack_require__.bind(__webpack_require__, 60980))).suggestDirectories(host);
    machine.masker.maskInPlace(state);
    const isEmpty = entries.length === 0;
    const uncovered = mode === 'info' || isEmpty ? await (await __webpack_require__.e(/* import() */ 2057).then(__webpack_require__.bind(__webpack_require__, 82057))).describeUncovered(host) : '';
    const color = output.usesColor(output.jsonOnly ? 'stderr' : 'stdout');
    const parts = [
        isEmpty && uncovered
            ? 'No project is updated.'
            : renderTerminal(state, { mode, color, withoutFaults: true }),
        uncovered,
        mode === 'update' &&
            options.save &&
            `Saved the result to ${String(options.save)}. Give that file to --from to publish it.`,
    ];
    output.writeOut(`\n${parts.filter(Boolean).join('\n\n')}\n`);
    const faults = (0,proposals/* describeFaults */.ZM)(state);
    if (!faults)
        return;
    host.lateFailure = new api.PmbotError(faults, 'run-failed');
    host.lateReport = renderFaults(state);
}


/***/ })

};
