export const id = 871;
export const ids = [871,7183];
export const modules = {

/***/ 80871:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  reportRun: () => (/* binding */ reportRun),
  startRun: () => (/* binding */ startRun)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/api/index.ts + 2 modules
var api = __webpack_require__(79691);
// EXTERNAL MODULE: ./src/config/formats.ts
var formats = __webpack_require__(43910);
// EXTERNAL MODULE: ./src/config/settings.ts
var settings = __webpack_require__(54661);
// EXTERNAL MODULE: ./src/host/command-line/arguments.ts
var command_line_arguments = __webpack_require__(56329);
// EXTERNAL MODULE: ./src/host/config/index.ts + 4 modules
var config = __webpack_require__(80409);
// EXTERNAL MODULE: ./src/host/guard.ts + 1 modules
var guard = __webpack_require__(25421);
// EXTERNAL MODULE: ./src/system/wording.ts
var wording = __webpack_require__(23605);
// EXTERNAL MODULE: ./src/report/markup/markup.ts
var markup = __webpack_require__(94427);
// EXTERNAL MODULE: ./src/report/outcome.ts
var report_outcome = __webpack_require__(85066);
// EXTERNAL MODULE: ./src/report/phrases.ts
var phrases = __webpack_require__(64792);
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
    const title = paint('bold', (0,markup/* oneLine */.TN)(`${entry.slug}${place}: ${(0,phrases/* headline */.Pl)(entry, outcome)}`));
    const trials = entry.trials > 0 ? paint('dim', ` (${(0,wording/* count */.U)(entry.trials, 'trial')})`) : '';
    const blocks = sections.filter((lines) => lines.length > 0).map((lines) => `  ${lines.join('\n  ')}`);
    return [title + trials, ...blocks].join('\n\n');
}
/** The closing summary of `update`, or all that `info` shows. It has no final newline. */
function renderTerminal(state, { mode, color }) {
    const paint = (style, text) => (color ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text);
    const entries = state.packageManagerUpdates.map((entry) => renderEntry(entry, mode, paint));
    return withoutCommands(entries.join('\n\n')) || 'There is no package manager to update.';
}

// EXTERNAL MODULE: ./src/system/time.ts + 1 modules
var time = __webpack_require__(68057);
// EXTERNAL MODULE: ./src/update/git/checkout.ts
var git_checkout = __webpack_require__(38620);
// EXTERNAL MODULE: ./src/system/digest.ts
var digest = __webpack_require__(93589);
// EXTERNAL MODULE: ./src/system/errors.ts
var errors = __webpack_require__(76578);
// EXTERNAL MODULE: ./src/system/state.ts
var state = __webpack_require__(95064);
// EXTERNAL MODULE: ./src/update/git/remote.ts
var git_remote = __webpack_require__(16894);
// EXTERNAL MODULE: ./src/update/plan/choose.ts
var choose = __webpack_require__(14864);
// EXTERNAL MODULE: ./src/update/plan/declined.ts
var declined = __webpack_require__(51355);
// EXTERNAL MODULE: ./src/update/plan/units.ts
var units = __webpack_require__(78334);
;// CONCATENATED MODULE: ./src/update/branch.ts






/** Whether the branch holds work of someone else's that has not been merged. */
async function holdsOthersWork(run, entry, tip) {
    if (!tip || tip.ownBase !== undefined)
        return false;
    const inBase = await run.workspace.git.ask(['merge-base', '--is-ancestor', tip.commit, entry.base.commit]);
    if (inBase !== undefined)
        return false;
    const mergeRequests = await (0,declined/* mergeRequestsOf */.Ci)(run, entry);
    return !mergeRequests.some(({ state, headCommit }) => state === 'merged' && headCommit === tip.commit);
}
function leaveAlone({ state, base }, { commit, tree }) {
    state.publication = { status: 'left-alone', commit, tree, baseCommit: base.commit };
}
/** Before any trial is spent: makes sure that the result could be pushed. */
async function checkUpdateBranch(run, entry) {
    const { updateBranch } = entry.state;
    const tip = run.remote.tip((0,git_remote/* headRef */.u)(updateBranch));
    if (tip && !run.readOnly && (await holdsOthersWork(run, entry, tip))) {
        leaveAlone(entry, tip);
        const reason = { code: 'left-alone', message: "The update branch holds someone else's commit." };
        for (const item of (0,units/* pendingItems */.ye)(entry))
            (0,choose/* skip */.iv)(item.state, reason);
    }
    const inTheWay = run.remote.branches(`${updateBranch}/`).map(({ branch }) => branch);
    if (inTheWay.length === 0 || (0,units/* pendingItems */.ye)(entry).length === 0)
        return;
    const message = `Git cannot have ${updateBranch} beside ${(0,wording/* listSome */.X)(inTheWay, 20)}, as the earlier Pmbot named its branches.`;
    const remedy = 'Delete those branches, or set another branchPrefix.';
    if (!run.readOnly)
        throw new api.PmbotError(message, 'branch-blocked', { remedy });
    entry.state.notes.push(`${message} ${remedy}`);
}
/** Deletes a branch, unless someone else has committed to it. */
async function removeOwnBranch({ remote }, branch) {
    const tip = remote.tip((0,git_remote/* headRef */.u)(branch));
    if (tip?.ownBase !== undefined)
        await remote.pushOrThrow((0,git_remote/* headRef */.u)(branch), undefined, tip.commit);
}

// EXTERNAL MODULE: ./src/update/outcome.ts
var outcome = __webpack_require__(46265);
// EXTERNAL MODULE: ./src/update/discover.ts
var discover = __webpack_require__(52802);
// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
// EXTERNAL MODULE: ./src/update/memory/holds.ts
var holds = __webpack_require__(80035);
;// CONCATENATED MODULE: ./src/update/plan/index.ts








const CONCURRENT_INSPECTIONS = 16;
const DECLINED = {
    code: 'declined',
    message: 'Its merge request was closed unmerged. It returns with a newer version, or with --retry.',
};
/** With the registry down, "nothing to update" would be a lie. */
function assertSomeLookupWorked({ items }) {
    const asked = items.filter(({ listed, state }) => !listed.skip && state.reason?.code !== 'ignored');
    if (asked.length === 0 || !asked.every(({ state }) => state.reason?.code === 'lookup-failed'))
        return;
    throw new api.PmbotError(`No version could be looked up: ${asked[0]?.state.reason?.message ?? ''}`, 'lookup-failed', {
        remedy: 'Check that the registry is up, and the address and credentials that the package manager uses.',
    });
}
/** Decides what is to be tried, and writes it into the state, where a hook may still change it. */
async function plan(run, entry) {
    await (0,p_limit/* default */.A)(CONCURRENT_INSPECTIONS).map((0,units/* pendingItems */.ye)(entry), (item) => (0,choose/* chooseVersion */.EH)(run, entry, item));
    assertSomeLookupWorked(entry);
    const items = (0,units/* pendingItems */.ye)(entry);
    if (items.length === 0)
        return;
    for (const item of items)
        item.state.bump ??= (0,units/* bumpOf */.uM)((0,units/* wantedMove */.FB)(item));
    (0,units/* tieUnits */.wZ)(entry, items);
    if (!run.retry)
        entry.declined = (0,declined/* declinedVersions */.IK)(await (0,declined/* mergeRequestsOf */.Ci)(run, entry));
    for (const unit of (0,units/* plannedUnits */.s7)(entry)) {
        const { hold, remaining } = (0,holds/* recallHolds */.s6)(run, entry, unit);
        if ((0,declined/* isDeclined */.Pk)(entry, unit))
            for (const { item } of unit.moves)
                (0,choose/* skip */.iv)(item.state, DECLINED);
        else if (hold && !remaining)
            (0,outcome/* markHeldBack */.sr)(unit, hold);
    }
    const ageless = (0,units/* pendingItems */.ye)(entry).filter((item) => !(0,units/* releaseOf */.l7)((0,units/* wantedMove */.FB)(item))?.publishedAt);
    if (entry.settings.minimumReleaseAge > 0 && ageless.length > 0) {
        const names = (0,wording/* listSome */.X)(ageless.map(({ listed }) => listed.name));
        entry.state.notes.push(`The release date of ${names} is not known, so minimumReleaseAge did not apply.`);
    }
}

// EXTERNAL MODULE: ./src/update/messages.ts
var messages = __webpack_require__(59369);
// EXTERNAL MODULE: ./src/update/trials/applier.ts + 1 modules
var trials_applier = __webpack_require__(55218);
;// CONCATENATED MODULE: ./src/update/publish.ts





const ATTEMPTS = 3;
/** A commit for each unit. The last one has the tree that passed, whatever the steps before it came to. */
async function commitEach(run, entry, { units, tree }) {
    const applier = new trials_applier/* Applier */.Md(run, entry);
    let parent = entry.base;
    let waiting = [];
    for (const [index, unit] of units.entries()) {
        waiting.push(unit);
        let step = index === units.length - 1 ? tree : parent.tree;
        if (step !== tree && !run.deadline.aborted) {
            try {
                step = (await applier.resolve(units.slice(0, index + 1))).tree;
            }
            catch (error) {
                // It needs one that comes later, and shares that one's commit.
                if (!(error instanceof trials_applier/* ApplyFailure */.NV))
                    throw error;
            }
        }
        if (step === parent.tree)
            continue;
        const commit = await run.commits.stamped(step, entry.base.commit, await (0,messages/* unitMessage */.u)(entry, waiting), parent.commit);
        parent = { commit, tree: step };
        waiting = [];
    }
    return parent.commit;
}
async function commitGreen(run, entry, green) {
    const { commitPerDependency, config } = entry.settings;
    if (commitPerDependency && !run.readOnly)
        return commitEach(run, entry, green);
    // The very commit that was judged keeps its checks.
    if (green.commit && config.commitMessage === undefined)
        return green.commit;
    return run.commits.stamped(green.tree, entry.base.commit, await (0,messages/* setMessage */.y)(entry, green.units));
}
/** Puts a tree on a branch, unless it is there already. `undefined`: the branch holds someone else's work. */
async function place(run, entry, target) {
    const ref = (0,git_remote/* headRef */.u)(target.branch);
    let commit;
    for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
        const tip = run.remote.tip(ref);
        if (tip?.ownBase === entry.base.commit && tip.tree === target.tree)
            return { status: 'unchanged', commit: tip.commit };
        if (await holdsOthersWork(run, entry, tip))
            return undefined;
        commit ??= await target.makeCommit();
        if (await run.remote.pushOrThrow(ref, commit, tip?.commit))
            return { status: 'pushed', commit };
    }
    throw new api.PmbotError(`${target.branch} keeps moving while pmbot pushes to it.`, 'push-refused', {
        remedy: 'Let only one run work on an entry at a time.',
    });
}
/** The update branch only ever gets a green tree, so a failing one has a branch of its own. */
async function keepFailedAttempt(run, entry) {
    const { state, settings, failedAttempt } = entry;
    const branch = `${state.updateBranch}--failed`;
    if (state.status === 'unknown')
        return;
    if (state.status !== 'failure' || !settings.keepUpdateBranchOnFailure)
        return removeOwnBranch(run, branch);
    if (failedAttempt) {
        await place(run, entry, {
            branch,
            tree: failedAttempt.tree,
            makeCommit: () => Promise.resolve(failedAttempt.commit),
        });
    }
    if (run.remote.tip((0,git_remote/* headRef */.u)(branch)))
        state.failedBranch = branch;
}
/** Pushes the tree that passed to the update branch. */
async function publish(run, entry) {
    const { state, green, base } = entry;
    if (!run.readOnly)
        await keepFailedAttempt(run, entry);
    if (!green)
        return;
    const { updateBranch: branch } = state;
    const makeCommit = () => commitGreen(run, entry, green);
    const placed = run.readOnly
        ? { status: 'dry-run', commit: await makeCommit() }
        : await place(run, entry, { branch, tree: green.tree, makeCommit });
    const tip = run.remote.tip((0,git_remote/* headRef */.u)(branch));
    if (placed)
        state.publication = { ...placed, tree: green.tree, baseCommit: base.commit };
    else if (tip)
        leaveAlone(entry, tip);
    if (placed?.status === 'pushed')
        run.logger.info(`${state.slug}: pushed ${branch}`);
}

// EXTERNAL MODULE: ./src/update/trials/index.ts + 12 modules
var trials = __webpack_require__(42287);
;// CONCATENATED MODULE: ./src/update/update-branch.ts










/** Hooks have had their say once, so the new plan holds no more than the old one did. */
function keepToPlan(entry, earlier) {
    const before = new Map(earlier.map(({ key, state }) => [key, state]));
    for (const { key, state } of (0,units/* pendingItems */.ye)(entry)) {
        const was = before.get(key);
        if (!was || !(0,outcome/* wasTried */.A_)(was)) {
            (0,choose/* skip */.iv)(state, was?.reason ?? { code: 'not-planned', message: 'It was not in the plan when this run began.' });
        }
        else if (was.dependency.current === state.dependency.current) {
            state.dependency.wanted = was.dependency.wanted;
            state.unit = was.unit;
        }
    }
}
async function redo(run, entry, base) {
    const { state, items } = entry;
    run.logger.info(`${state.slug}: ${run.state.sourceBranch} has moved, so the updates are applied to its new head`);
    state.publication = state.indirectChanges = entry.green = entry.failedAttempt = undefined;
    state.notes = [];
    state.status = 'running';
    Object.assign(entry, await (0,discover/* discover */.k)(run, entry, base));
    await plan(run, entry);
    keepToPlan(entry, items);
    await (0,trials/* verify */.MX)(run, entry);
    state.status = (0,outcome/* statusOf */.c2)(state);
    await publish(run, entry);
}
/** What an action may do with the entry's branch. */
function updateBranchOf(run, entry, onFailure) {
    const { remote } = run;
    const sourceRef = (0,git_remote/* headRef */.u)(run.state.sourceBranch);
    return {
        async refresh() {
            await remote.fetch([sourceRef]);
            const head = remote.tip(sourceRef);
            if (!head || head.commit === entry.base.commit)
                return false;
            if (!run.mayVerify) {
                throw new api.PmbotError(`${run.state.sourceBranch} has moved since these updates were verified.`, 'source-moved', {
                    remedy: 'Run both jobs again.',
                });
            }
            await redo(run, entry, head).catch((error) => {
                onFailure(error);
                throw error;
            });
            return true;
        },
        async land({ squashMessage } = {}) {
            const { publication } = entry.state;
            if (publication?.status !== 'pushed' && publication?.status !== 'unchanged') {
                return { status: 'refused', message: 'There is no verified update to land.' };
            }
            if (run.forge.remote.url === run.checkout.topDir)
                return { status: 'refused', message: 'pmbot never changes a branch of your checkout.' };
            const { tree, baseCommit } = publication;
            const commit = squashMessage
                ? await run.commits.plain(tree, squashMessage, baseCommit)
                : publication.commit;
            // The commit descends from the one that the lease names, so this push is never forced.
            const outcome = await remote.push(sourceRef, commit, baseCommit);
            if (outcome.status === 'refused')
                return { status: 'refused', message: outcome.error.message };
            return outcome.status === 'done' ? { status: 'landed', commit } : { status: 'moved' };
        },
        remove: () => removeOwnBranch(run, entry.state.updateBranch),
    };
}

;// CONCATENATED MODULE: ./src/update/actions.ts






/** What there is to tell. A source branch that has merely moved is no news. */
function outcomeOf({ status, dependencyUpdates }) {
    const tried = dependencyUpdates.filter(outcome/* wasTried */.A_);
    return (0,digest/* digest */.b)([
        status,
        tried.map((update) => [update.dependency.name, update.dependency.wanted, update.status, update.version]),
    ]);
}
function obsoleteOf({ error, publication, dependencyUpdates: updates, }) {
    const isUnsure = updates.some(({ status, reason }) => status === 'unknown' || reason?.code === 'lookup-failed');
    if (error || isUnsure || publication?.status === 'left-alone')
        return { updates: false, heldBack: false };
    return { updates: publication === undefined, heldBack: !updates.some(state/* isHeldBack */.PT) };
}
/** Runs one entry's actions in order, then lets them close what is obsolete. */
class Actions {
    run;
    entry;
    built = new Map();
    constructor(run, entry) {
        this.run = run;
        this.entry = entry;
    }
    async runAll() {
        const { state, actions } = this.entry;
        for (const [index, action] of actions.entries()) {
            // Asked each time, as an action may have the entry verified again.
            const hasNews = state.dependencyUpdates.some(outcome/* wasTried */.A_) && state.publication?.status !== 'left-alone';
            if (hasNews && action.on.includes(state.status))
                state.actions.push(await this.execute(action, index));
        }
        const obsolete = obsoleteOf(state);
        for (const action of actions) {
            const failure = await this.attempt(action, async (core) => {
                await core.tidy?.(action.config, { ...this.arguments(), obsolete });
                return undefined;
            });
            if (failure && !state.actions.some(({ message }) => message === failure.message))
                state.actions.push(failure);
        }
        // Deleting it under an open merge request would close that one as if a person had declined it.
        const isTidy = state.actions.every(({ status }) => status !== 'failure');
        if (obsolete.updates && isTidy)
            await removeOwnBranch(this.run, state.updateBranch);
    }
    async execute(action, index) {
        const { run, entry } = this;
        const { state } = entry;
        const { name } = action;
        const { notified } = run.memory.of(state.updateBranch);
        const key = `${name} ${entry.actions.slice(0, index).filter((other) => other.name === name).length}`;
        // Without a memory, a branch that needed no push is the only sign of an earlier run.
        const repeated = run.memory.knows(state.updateBranch)
            ? notified[key] === outcomeOf(state)
            : state.publication?.status === 'unchanged';
        const branch = updateBranchOf(run, entry, (error) => {
            (0,outcome/* failEntry */.$Y)(run, state, error);
        });
        const finished = await this.attempt(action, async (core) => {
            // Only an action that asks needs it remembered, which spares the usual run a push.
            const use = { isAsked: false };
            const returned = await core.execute(action.config, {
                ...this.arguments(),
                branch,
                get repeated() {
                    use.isAsked = true;
                    return repeated;
                },
            });
            if (use.isAsked)
                notified[key] = outcomeOf(state);
            if ((0,errors/* isRecord */.u4)(returned) && typeof returned.skipped === 'string' && Object.keys(returned).length === 1) {
                return { name, status: 'skipped', message: returned.skipped };
            }
            return { name, status: 'success', result: run.machine.masker.maskData(returned) };
        });
        // At once, so that a run that is killed now does not notify twice.
        await run.memory.save();
        return finished;
    }
    arguments() {
        this.run.machine.masker.maskInPlace(this.run.state);
        return {
            packageManagerUpdateState: this.entry.state,
            packageManagerUpdateConfig: this.entry.settings.config,
        };
    }
    async attempt(action, call) {
        const { run, entry } = this;
        run.interrupted.throwIfAborted();
        try {
            const context = {
                ...run.contextFor(entry.workdir),
                projectUpdateState: run.state,
                getForge: run.getForge,
            };
            const core = this.built.get(action) ?? action.build(context);
            this.built.set(action, core);
            return await call(core);
        }
        catch (error) {
            run.interrupted.throwIfAborted();
            run.output.logStack(error);
            const { message, remedy } = (0,errors/* describeFailure */.Ic)(error);
            return { name: action.name, status: 'failure', message: [message, remedy].join('\n').trim() };
        }
    }
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./src/system/git.ts
var system_git = __webpack_require__(82005);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
;// CONCATENATED MODULE: ./src/update/git/access.ts



/** Git knows nothing of NODE_EXTRA_CA_CERTS, so it is given the certificates that Node trusts. */
async function certificateFile(machine) {
    const { NODE_EXTRA_CA_CERTS, CI_SERVER_TLS_CA_FILE } = machine.env;
    const files = [NODE_EXTRA_CA_CERTS ?? '', CI_SERVER_TLS_CA_FILE ?? ''].filter((file) => (0,external_node_fs_.existsSync)(file));
    if (files.length === 0)
        return undefined;
    const { rootCertificates } = await Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 41692, 23));
    const path = (0,external_node_path_.join)(machine.makeTempDir(), 'certificates.pem');
    (0,external_node_fs_.writeFileSync)(path, [...rootCertificates, ...files.map((file) => (0,external_node_fs_.readFileSync)(file, 'utf8'))].join('\n'));
    return path;
}
/** The environment in which git reaches the forge. The credential goes to that host and to no other. */
async function forgeGitEnvironment(machine, { url, credentials }) {
    if (!/^https?:\/\//.test(url))
        return (0,system_git/* gitEnvironment */._)(machine.env);
    const { origin } = new URL(url);
    const settings = [];
    const certificates = origin.startsWith('https:') ? await certificateFile(machine) : undefined;
    if (credentials) {
        machine.masker.add(credentials.password);
        const login = Buffer.from(`${credentials.username}:${credentials.password}`).toString('base64');
        settings.push(
        // An empty value clears what the machine's own settings would send besides.
        [`http.${origin}/.extraHeader`, ''], [`http.${origin}/.extraHeader`, `Authorization: Basic ${login}`], [`credential.${origin}.helper`, ''], 
        // The header would follow a redirect to another host.
        [`http.${origin}/.followRedirects`, 'false']);
    }
    const transferLimits = { GIT_HTTP_LOW_SPEED_LIMIT: '1', GIT_HTTP_LOW_SPEED_TIME: '120' };
    return {
        ...(0,system_git/* gitEnvironment */._)(machine.env, settings),
        ...transferLimits,
        ...(certificates && { GIT_SSL_CAINFO: certificates }),
    };
}

// EXTERNAL MODULE: ./src/update/git/commits.ts
var git_commits = __webpack_require__(37560);
// EXTERNAL MODULE: ./src/system/paths.ts
var system_paths = __webpack_require__(69145);
// EXTERNAL MODULE: ./src/system/temp.ts
var temp = __webpack_require__(77299);
// EXTERNAL MODULE: ./src/update/git/borrow.ts
var borrow = __webpack_require__(31525);
;// CONCATENATED MODULE: ./src/update/git/submodules.ts




async function lenderOf(git, commit) {
    if (!(0,external_node_fs_.existsSync)((0,external_node_path_.join)(git.dir, '.git')))
        return undefined;
    const answer = await git.ask([
        'rev-parse',
        '--git-common-dir',
        '--verify',
        '--quiet',
        `${commit}^{commit}`,
    ]);
    return answer && (0,external_node_path_.resolve)(git.dir, answer.split('\n')[0] ?? '');
}
/** Checks out the submodules of a working tree, nested ones too, at the commits that it records. */
async function fillSubmodules(git, source) {
    if (!(0,external_node_fs_.existsSync)((0,external_node_path_.join)(git.dir, '.gitmodules')))
        return;
    for (const line of await git.list(['ls-files', '--stage', '-z'])) {
        const [, commit, path] = /^160000 (\w+) \d\t(.*)$/s.exec(line) ?? [];
        if (commit === undefined || path === undefined)
            continue;
        const treeDir = (0,external_node_path_.join)(source.treeDir, path);
        const inner = git.at((0,external_node_path_.join)(git.dir, path));
        (0,temp/* removeTree */.dM)(inner.dir);
        (0,external_node_fs_.mkdirSync)(inner.dir);
        const lender = await lenderOf(git.at(treeDir), commit);
        if (!lender) {
            await source.fetch?.(git, path);
            continue;
        }
        await (0,borrow/* initRepository */.z)(inner, source.objectFormat, lender);
        await (0,borrow/* checkOut */.b)(inner, commit);
        await fillSubmodules(inner, { ...source, treeDir });
    }
}

;// CONCATENATED MODULE: ./src/update/git/workspace.ts








const isPresent = (path) => (0,external_node_fs_.lstatSync)(path, { throwIfNoEntry: false }) !== undefined;
/** The scratch clone, in which all work happens, and the copies of it in which package code runs. */
class Workspace {
    machine;
    checkout;
    git;
    remote;
    commit;
    tags;
    /** Untracked registry settings, from the top of the repository. They are never committed. */
    settingsFiles = new Set();
    constructor(machine, checkout, git, remote) {
        this.machine = machine;
        this.checkout = checkout;
        this.git = git;
        this.remote = remote;
    }
    static async create(machine, checkout, remote) {
        const git = new system_git/* Git */.T(machine, machine.makeTempDir());
        await (0,borrow/* initRepository */.z)(git, checkout.objectFormat, checkout.isPartial ? undefined : checkout.gitDir);
        // Tells a fetch what it need not bring, as a runner's checkout may have no ref at all.
        if (!checkout.isPartial)
            await git.run(['update-ref', 'refs/checkout', checkout.head]);
        return new Workspace(machine, checkout, git, remote);
    }
    get dir() {
        return this.git.dir;
    }
    /** Back to this commit, with nothing else but the settings files. */
    async reset(commit) {
        await (0,borrow/* checkOut */.b)(this.git, commit);
        if (this.commit !== undefined)
            await this.git.run(['clean', '-ffdxq']);
        if (this.commit !== commit) {
            const { topDir: treeDir, objectFormat } = this.checkout;
            await fillSubmodules(this.git, {
                treeDir,
                objectFormat,
                fetch: (git, path) => this.fetchSubmodule(git, path),
            });
        }
        this.commit = commit;
        this.copyUntracked(this.settingsFiles, this.dir);
    }
    /** Takes files of these names from the checkout, from `workdir` and each folder above it. */
    adoptSettings(workdir, names) {
        const paths = (0,system_paths/* directoriesUpTo */.s9)(this.dir, workdir).flatMap((dir) => names.map((name) => (0,system_paths/* relativePath */.iZ)(this.dir, (0,external_node_path_.join)(dir, name))));
        for (const path of paths) {
            const isFile = (0,external_node_fs_.statSync)((0,external_node_path_.join)(this.checkout.topDir, path), { throwIfNoEntry: false })?.isFile();
            if (isFile && (0,system_paths/* isInside */.FK)(this.dir, path) && !isPresent((0,external_node_path_.join)(this.dir, path)))
                this.settingsFiles.add(path);
        }
        this.copyUntracked(this.settingsFiles, this.dir);
    }
    /** The checkout's untracked files that match, ignored ones too. */
    async findUntracked({ bases, matches }) {
        if (bases.length === 0)
            return [];
        for (const base of bases)
            (0,system_paths/* resolveInside */.LI)(this.checkout.topDir, base);
        return (await this.checkout.git.list(['ls-files', '-z', '--others', '--', ...bases])).filter(matches);
    }
    /** A repository of its own at this commit, so that what runs in it cannot touch the scratch clone's settings. */
    async withCopy(commit, untracked, use) {
        const git = this.git.at(this.machine.makeTempDir());
        try {
            const { objectFormat } = this.checkout;
            await (0,borrow/* initRepository */.z)(git, objectFormat, (0,external_node_path_.join)(this.dir, '.git'));
            // Builds take their version from `git describe`.
            const format = '--format=create %(refname) %(objectname)';
            const tags = await (this.tags ??= this.checkout.git.run(['for-each-ref', format, 'refs/tags']));
            if (tags)
                await git.attempt(['update-ref', '--stdin'], { input: `${tags}\n` });
            await (0,borrow/* checkOut */.b)(git, commit);
            await fillSubmodules(git, { treeDir: this.dir, objectFormat });
            this.copyUntracked([...this.settingsFiles, ...untracked], git.dir);
            return await use(git.dir);
        }
        finally {
            (0,temp/* removeTree */.dM)(git.dir);
        }
    }
    /** The tree of the scratch clone's commit, with its changes to the wanted paths. */
    snapshot(isWanted) {
        return this.writeTree(isWanted, {});
    }
    /** The same for a copy that started at `tree`. */
    async snapshotCopy(dir, tree, isWanted) {
        const index = (0,external_node_path_.join)(this.machine.makeTempDir(), 'index');
        const env = { GIT_DIR: (0,external_node_path_.join)(this.dir, '.git'), GIT_WORK_TREE: dir, GIT_INDEX_FILE: index };
        await this.git.run(['read-tree', tree], { env, cwd: dir });
        return this.writeTree(isWanted, { env, cwd: dir });
    }
    async writeTree(isWanted, options) {
        const changes = ['--modified', '--deleted', '--others', '--exclude-standard'];
        const changed = (await this.git.run(['ls-files', '-z', ...changes], options)).split('\0');
        const paths = changed.filter((path) => path !== '' && isWanted(path) && !this.settingsFiles.has(path));
        const input = paths.map((path) => `${path}\0`).join('');
        if (input)
            await this.git.run(['update-index', '--add', '--remove', '-z', '--stdin'], { ...options, input });
        return this.git.run(['write-tree'], options);
    }
    copyUntracked(paths, to) {
        for (const path of paths) {
            if (isPresent((0,external_node_path_.join)(to, path)))
                continue;
            const from = (0,external_node_path_.join)(this.checkout.topDir, path);
            const isSettings = this.settingsFiles.has(path);
            (0,external_node_fs_.cpSync)(from, (0,system_paths/* resolveInside */.LI)(to, path), {
                recursive: true,
                dereference: isSettings,
                verbatimSymlinks: !isSettings,
            });
        }
    }
    async fetchSubmodule(git, path) {
        const update = ['submodule', 'update', '--quiet', '--init', '--recursive', '--force', '--', path];
        const env = { ...this.remote.env, GIT_LITERAL_PATHSPECS: undefined };
        // A relative address is relative to origin.
        const origin = (0,external_node_path_.isAbsolute)(this.remote.url)
            ? (this.checkout.originUrl ?? this.remote.url)
            : this.remote.url;
        await git.run(['config', 'remote.origin.url', origin]);
        const { exitCode, output } = await git.attempt(update, { env });
        if (exitCode === 0)
            return;
        const name = (0,external_node_path_.relative)(this.dir, (0,external_node_path_.join)(git.dir, path));
        throw new api.PmbotError(`Could not fetch the submodule ${name}: ${output.trim().split('\n')[0] ?? ''}`, 'submodule', {
            remedy: 'Check it out before pmbot runs: git submodule update --init --recursive.',
        });
    }
}

;// CONCATENATED MODULE: ./src/update/memory/document.ts

// What is stored under refs/pmbot/. Every later release must read it: add optional fields, or raise FORMAT and migrate.
const FORMAT = 1;
const isText = (value) => typeof value === 'string';
const isOptional = (value, test) => value === undefined || test(value);
const isListOf = (test) => (value) => Array.isArray(value) && value.every(test);
const isTexts = isListOf(isText);
function isHold(hold) {
    if (!(0,errors/* isRecord */.u4)(hold) || !(0,errors/* isRecord */.u4)(hold.reason))
        return false;
    const { unit, judge, at, seen, reason, fallback, log, logUrl } = hold;
    const optional = [fallback, log, logUrl].every((value) => isOptional(value, isText));
    return optional && isTexts(seen) && isTexts([unit, judge, at, reason.code, reason.message]);
}
function isApplied(applied) {
    const isChange = (change) => (0,errors/* isRecord */.u4)(change) && isTexts(Object.values(change));
    if (!(0,errors/* isRecord */.u4)(applied) || !isText(applied.tree))
        return false;
    return isOptional(applied.notes, isTexts) && isOptional(applied.indirectChanges, isListOf(isChange));
}
function isStanding(standing) {
    if (!(0,errors/* isRecord */.u4)(standing))
        return false;
    const { base, setup, green, red, applied, verification } = standing;
    const isSound = isOptional(applied, isApplied) && isOptional(verification, errors/* isRecord */.u4);
    return isSound && isTexts([base, setup]) && isTexts(green) && isListOf(isTexts)(red);
}
function isEntryMemory(entry) {
    return ((0,errors/* isRecord */.u4)(entry) &&
        isListOf(isHold)(entry.holds) &&
        isOptional(entry.standing, isStanding) &&
        (0,errors/* isRecord */.u4)(entry.notified));
}
/** The entries by update branch. What is damaged is left out. */
function parseMemory(text) {
    try {
        const { format, entries } = JSON.parse(text);
        if (typeof format === 'number' && format > FORMAT)
            return 'newer';
        if (format !== FORMAT || !(0,errors/* isRecord */.u4)(entries))
            return 'damaged';
        return new Map(Object.entries(entries).filter((pair) => isEntryMemory(pair[1])));
    }
    catch {
        return 'damaged';
    }
}
function formatMemory(entries) {
    return `${JSON.stringify({ format: FORMAT, entries: Object.fromEntries(entries) }, null, 1)}\n`;
}

;// CONCATENATED MODULE: ./src/update/memory/store.ts




const MEMORY_REF = 'refs/pmbot/memory';
const FILE = 'memory.json';
const KEPT_FOR = 365 * time/* DAY */.d_;
const store_ATTEMPTS = 5;
const blank = () => ({ holds: [], notified: {} });
/** What runs remember. It only saves work: when it cannot be read or written, the run goes on. */
class Memory {
    setup;
    stored = new Map();
    known = new Set();
    /** This run's entries, each with its JSON as last read or written. */
    own = new Map();
    isWritable = true;
    oneAtATime = (0,p_limit/* default */.A)(1);
    constructor(setup) {
        this.setup = setup;
    }
    static async load(setup) {
        const memory = new Memory(setup);
        await memory.read();
        memory.known = new Set(memory.stored.keys());
        return memory;
    }
    /** Whether an earlier run left anything for this entry. */
    knows(updateBranch) {
        return this.known.has(updateBranch);
    }
    /** The entry's part, to read and to change. */
    of(updateBranch) {
        const entry = this.own.get(updateBranch)?.entry ?? this.stored.get(updateBranch) ?? blank();
        if (!this.own.has(updateBranch))
            this.own.set(updateBranch, { entry, json: JSON.stringify(entry) });
        return entry;
    }
    /** Pushes what has changed, on top of what other runs have pushed meanwhile. Never rejects. */
    save() {
        return this.oneAtATime(() => this.write());
    }
    async write() {
        const { git, remote, commits, logger } = this.setup;
        const changed = [...this.own].filter(([, { entry, json }]) => JSON.stringify(entry) !== json);
        try {
            for (let attempt = 0; changed.length > 0 && this.isWritable && attempt < store_ATTEMPTS; attempt++) {
                for (const [key, own] of changed) {
                    own.entry.changedAt = new Date().toISOString();
                    own.json = JSON.stringify(own.entry);
                    this.stored.set(key, own.entry);
                }
                const kept = [...this.stored].filter(([, { changedAt = '' }]) => !(Date.parse(changedAt) < Date.now() - KEPT_FOR));
                const blob = await git.run(['hash-object', '-w', '--stdin'], { input: formatMemory(new Map(kept)) });
                const tree = await git.run(['mktree'], { input: `100644 blob ${blob}\t${FILE}\n` });
                const commit = await commits.plain(tree, "pmbot's memory of verdicts. Safe to delete.");
                if (await remote.pushOrThrow(MEMORY_REF, commit, remote.tip(MEMORY_REF)?.commit))
                    return;
                await this.read();
            }
        }
        catch (error) {
            this.isWritable = false;
            logger.warn(`The memory could not be saved, so the next run repeats these trials. ${(0,errors/* messageOf */.bD)(error)}`);
        }
    }
    async read() {
        const { git, remote, logger } = this.setup;
        const tip = remote.tip(MEMORY_REF);
        const parsed = tip && parseMemory((await git.ask(['cat-file', 'blob', `${tip.commit}:${FILE}`])) ?? '');
        this.stored = parsed instanceof Map ? parsed : new Map();
        if (parsed === 'damaged')
            logger.warn(`The memory in ${MEMORY_REF} cannot be read. This run starts a new one.`);
        if (parsed === 'newer') {
            this.isWritable = false;
            logger.warn(`The memory in ${MEMORY_REF} is from a newer pmbot. This run leaves it alone and does without.`);
        }
    }
}

;// CONCATENATED MODULE: ./src/update/open.ts










const DEFAULT_AUTHOR = { name: 'pmbot', email: 'pmbot@localhost' };
const LONGEST_WRAP_UP = 2 * time/* MINUTE */.pY;
/** Early enough to publish and tell within the budget, and within the job's own limit. */
function deadlineOf({ timeBudget, job }) {
    const left = Math.min(timeBudget - process.uptime() * 1000, (job?.endsAt ?? Infinity) - Date.now() - time/* MINUTE */.pY);
    const controller = new AbortController();
    const delay = left - Math.min(left / 10, LONGEST_WRAP_UP);
    setTimeout(() => {
        controller.abort(new api.PmbotError('The time budget has run out.', 'time'));
    }, Math.max(delay, 1)).unref();
    return controller.signal;
}
function forgeConnector(setup) {
    const { machine, output, checkout, config, provider, readOnly } = setup;
    const forges = new Map();
    const connect = async (token) => provider.connect({
        url: config.provider?.url,
        project: config.provider?.project,
        token,
        isJobToken: token === setup.token ? setup.isJobToken : undefined,
        readOnly,
        repositoryDir: checkout.topDir,
        originUrl: checkout.originUrl,
        tools: machine.tools(checkout.topDir),
        logger: output.logger(),
    });
    return (given) => {
        const token = given || setup.token;
        machine.masker.add(token);
        const forge = forges.get(token) ?? connect(token);
        forges.set(token, forge);
        return forge;
    };
}
/** The commit that the updates are applied to: the source branch's head on the forge. */
async function fetchBase(setup, remote, entries) {
    const { checkout, state, job, saved, readOnly, output } = setup;
    const sourceRef = (0,git_remote/* headRef */.u)(state.sourceBranch);
    const ownRefs = [...entries.map((entry) => `${(0,git_remote/* headRef */.u)(entry.state.updateBranch)}*`), `${MEMORY_REF}*`];
    const inCheckout = async (name) => {
        const answer = await checkout.git.ask(['rev-parse', `${name}^{commit}`, `${name}^{tree}`]);
        const [commit, tree] = answer?.split('\n') ?? [];
        return commit && tree ? { commit, tree } : undefined;
    };
    const isJobsBranch = job?.branch === state.sourceBranch;
    let base;
    try {
        await remote.fetch([sourceRef, ...ownRefs]);
        base = remote.tip(sourceRef);
    }
    catch (error) {
        const isMissing = (0,errors/* codeOf */.$N)(error) === 'no-source-branch';
        if (!readOnly && !(isMissing && remote.isLocal))
            throw error;
        // A runner's checkout has the commit, but often no branch of that name.
        base = (await inCheckout(sourceRef)) ?? (await inCheckout(`refs/remotes/origin/${state.sourceBranch}`));
        if (!checkout.branch)
            base ??= await inCheckout('HEAD');
        if (!base)
            throw error;
        if (isMissing)
            await remote.fetch(ownRefs);
        else
            output.logger().warn(`Going by the checkout alone. ${(0,errors/* messageOf */.bD)(error)}`);
    }
    // Both jobs of one pipeline check out the same commit, so a push between them need not void the verdict.
    const isVerified = isJobsBranch && saved?.entries.some((entry) => entry.base === checkout.head);
    if (isVerified)
        base = await inCheckout('HEAD');
    if (!base)
        throw new api.PmbotError(`${state.sourceBranch} has no commit.`, 'no-source-branch');
    return base;
}
/** Connects to the forge, and makes the scratch clone. */
async function openRun(setup, entries) {
    const { machine, output, checkout, state, config, job, saved } = setup;
    const logger = output.logger();
    const getForge = forgeConnector(setup);
    const forge = await getForge();
    const env = await forgeGitEnvironment(machine, forge.remote);
    const workspace = await Workspace.create(machine, checkout, { url: forge.remote.url, env });
    const isShallow = checkout.isShallow || checkout.isPartial;
    const remote = new git_remote/* Remote */.V(machine, new system_git/* Git */.T(machine, workspace.dir, env), forge, isShallow);
    const base = await fetchBase(setup, remote, entries);
    const id = (0,external_node_crypto_.randomBytes)(4).toString('hex');
    const commits = new git_commits/* Commits */.f(workspace.git, setup.author ?? forge.author ?? DEFAULT_AUTHOR, id);
    const memory = await Memory.load({ git: workspace.git, remote, commits, logger });
    for (const entry of setup.retry ? entries : []) {
        Object.assign(memory.of(entry.state.updateBranch), { holds: [], standing: undefined });
    }
    const jobUrl = job?.url ?? '';
    const run = {
        ...setup,
        id,
        // An earlier moment admits fewer releases, so the file's word can be taken for it.
        now: Math.min(Date.now(), saved?.now ?? Infinity),
        inJobOnly: setup.saveTo !== undefined || saved !== undefined,
        mayVerify: saved === undefined,
        deadline: deadlineOf(setup),
        logger,
        forge,
        getForge,
        workspace,
        remote,
        commits,
        memory,
        contextFor: (workdir) => ({
            workdir,
            rootDir: workspace.dir,
            projectUpdateConfig: config,
            projectUpdateState: undefined,
            urls: { backend: forge.url, update: jobUrl },
            updateRunData: {
                project: forge.project,
                gitProvider: { type: state.ciProviderType, url: forge.url, apiUrl: forge.apiUrl },
                uiUpdatePath: URL.canParse(jobUrl) ? new URL(jobUrl).pathname : '',
            },
            // A plugin expects git to read patterns as it does everywhere else.
            tools: machine.tools(workdir, { ...env, GIT_LITERAL_PATHSPECS: undefined }),
        }),
    };
    return { run, base };
}

// EXTERNAL MODULE: ./src/update/trials/verifiers.ts
var verifiers = __webpack_require__(69000);
;// CONCATENATED MODULE: ./src/update/stages.ts










function initialState({ settings }, sourceBranch) {
    return {
        packageManagerType: settings.type,
        slug: settings.slug,
        directory: settings.directory,
        status: 'pending',
        updateBranch: `${settings.branchPrefix}${settings.slug}/${sourceBranch}`,
        trials: 0,
        actions: [],
        dependencyUpdates: [],
        notes: [],
    };
}
/** The stages of a run. Each goes over all entries, and one entry's error does not stop the others. */
class Stages {
    setup;
    run;
    entries;
    constructor(setup, run, 
    /** Those that have not failed. */
    entries) {
        this.setup = setup;
        this.run = run;
        this.entries = entries;
    }
    static async discover(setup, configured) {
        const pending = configured.map((entry) => ({
            ...entry,
            state: initialState(entry, setup.state.sourceBranch),
        }));
        setup.state.packageManagerUpdates = pending.map(({ state }) => state);
        const { run, base } = await openRun(setup, pending);
        const stages = new Stages(setup, run, []);
        await stages.each(pending, 'Look up', async (entry) => void stages.entries.push(await (0,discover/* discover */.k)(run, entry, base)));
        return stages;
    }
    async plan() {
        this.entries = await this.each(this.entries, undefined, (entry) => plan(this.run, entry));
    }
    /** In place of the stages after `plan`, for a run that only looks. */
    async preview() {
        await this.each(this.entries, undefined, async (entry) => {
            await checkUpdateBranch(this.run, entry);
            if ((0,units/* pendingItems */.ye)(entry).length === 0)
                entry.state.status = (0,outcome/* statusOf */.c2)(entry.state);
        });
    }
    async verify() {
        const { run } = this;
        const { saved, saveTo } = this.setup;
        this.entries = await this.each(this.entries, 'Verify', async (entry) => {
            const { state } = entry;
            state.status = 'running';
            await (0,verifiers/* clearLeftoverTrials */.Yf)(run, entry);
            await checkUpdateBranch(run, entry);
            if (!saved)
                await (0,trials/* verify */.MX)(run, entry);
            else if (!state.publication) {
                const { replay } = await __webpack_require__.e(/* import() */ 718).then(__webpack_require__.bind(__webpack_require__, 40718));
                await replay(run, entry, saved.entries.find(({ slug }) => slug === state.slug));
            }
            state.status = (0,outcome/* statusOf */.c2)(state);
            // Beside the next step, not before it. `act` waits for it.
            void this.remember();
        });
        if (saveTo !== undefined)
            (await __webpack_require__.e(/* import() */ 5207).then(__webpack_require__.bind(__webpack_require__, 25207))).writeSavedRun(saveTo, run, this.entries);
    }
    async publish() {
        this.entries = await this.each(this.entries, undefined, (entry) => publish(this.run, entry));
    }
    async act() {
        if (this.run.readOnly)
            return;
        await this.each(this.entries, undefined, (entry) => new Actions(this.run, entry).runAll());
        await this.remember();
    }
    async remember() {
        if (!this.run.readOnly)
            await this.run.memory.save();
    }
    /** Gives those for which the step did not throw. `title` names the step's fold in a job's log. */
    async each(entries, title, step) {
        const { output, interrupted, state } = this.run;
        const passed = [];
        // A hook may have taken an entry out of the state.
        const listed = new Set(state.packageManagerUpdates.map(({ slug }) => slug));
        for (const entry of entries.filter((item) => listed.has(item.state.slug))) {
            entry.state = state.packageManagerUpdates.find(({ slug }) => slug === entry.state.slug) ?? entry.state;
            if (title)
                output.group(`${title} ${entry.state.slug}`);
            try {
                await step(entry);
                passed.push(entry);
            }
            catch (error) {
                interrupted.throwIfAborted();
                (0,outcome/* failEntry */.$Y)(this.run, entry.state, error);
            }
            finally {
                if (title)
                    output.group(undefined);
            }
            interrupted.throwIfAborted();
        }
        return passed;
    }
}

;// CONCATENATED MODULE: ./src/commands/start-run.ts











const DEFAULT_TIME_BUDGET = 50 * time/* MINUTE */.pY;
const NO_TIME_BUDGET = 24 * time/* DAY */.d_;
function sourceBranchOf(host, checkout, readOnly) {
    const named = host.setup.options['source-branch'];
    const branch = (named || host.job?.branch) ?? checkout.branch ?? (readOnly ? 'HEAD' : undefined);
    if (branch === undefined) {
        throw (0,command_line_arguments/* usageError */.Wp)('No branch is checked out, so pmbot cannot tell which to update.', 'Name it with --source-branch.');
    }
    if (!(0,formats/* isBranchName */.Q8)(branch))
        throw (0,command_line_arguments/* usageError */.Wp)(`"${branch}" is not the name of a branch.`, 'Check --source-branch.');
    return branch.replace(/^refs\/heads\//, '');
}
function providerOf({ providers, service }) {
    const { name } = service.provider;
    const chosen = providers.get(name);
    if (!chosen)
        throw (0,command_line_arguments/* usageError */.Wp)(`There is no provider "${name}".`, 'Check provider.name.');
    return chosen.owner.isCore ? chosen.provider : (0,guard/* guardProvider */.hx)(chosen.owner.name, chosen.provider);
}
/** Turns the host's config and flags into a run, and takes it through its first stage. */
async function startRun(host, mode) {
    const { service, state, setup, interrupted } = host;
    const { machine, output, options, serviceDir, token, isJobToken } = setup;
    const readOnly = mode === 'info' || options['dry-run'] === true;
    // Relative to where pmbot was started, like any file that a command line names.
    const [saveTo, from] = [options.save, options.from].map((path) => path ? (0,external_node_path_.resolve)(String(path)) : undefined);
    if (saveTo && !options['dry-run'])
        throw (0,command_line_arguments/* usageError */.Wp)('--save goes with --dry-run.', 'Add --dry-run.');
    if (saveTo && from)
        throw (0,command_line_arguments/* usageError */.Wp)('--save and --from belong to two jobs.', 'Give one of them.');
    const checkout = await (0,git_checkout/* readCheckout */.b)(machine, serviceDir);
    const { entries } = await (0,config.configFor)(host, readOnly ? 'entries' : 'actions');
    state.sourceBranch = sourceBranchOf(host, checkout, readOnly);
    const [, name, email] = formats/* AUTHOR */.Ii.exec(service.gitAuthor ?? '') ?? [];
    const runSetup = {
        ...{ machine, output, interrupted, state, checkout, token, isJobToken, readOnly, saveTo },
        config: service,
        provider: providerOf(host),
        job: host.job,
        author: name && email ? { name, email } : undefined,
        timeBudget: Math.min((0,settings/* durationOr */.Cm)(service.timeBudget, DEFAULT_TIME_BUDGET) || Infinity, NO_TIME_BUDGET),
        retry: options.retry === true,
        saved: from ? (await __webpack_require__.e(/* import() */ 5207).then(__webpack_require__.bind(__webpack_require__, 25207))).readSavedRun(from) : undefined,
    };
    return Stages.discover(runSetup, entries);
}
/** Prints the summary, and has the command fail if an entry or an action did. */
function reportRun(host, mode) {
    const { output, machine } = host.setup;
    machine.masker.maskInPlace(host.state);
    const color = output.usesColor(output.jsonOnly ? 'stderr' : 'stdout');
    output.writeOut(`\n${renderTerminal(host.state, { mode, color })}\n`);
    const faults = host.state.packageManagerUpdates.flatMap(({ slug, error, actions }) => {
        const failed = actions.filter(({ status }) => status === 'failure');
        const messages = [
            error && [error.message, error.remedy].join('\n'),
            ...failed.map(({ name, message }) => `${name}: ${message ?? ''}`),
        ];
        return messages.flatMap((message) => (message ? `${slug}: ${message.trim()}` : []));
    });
    if (faults.length > 0)
        host.lateFailure = new api.PmbotError(faults.join('\n'), 'run-failed');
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
/* harmony import */ var _system_state_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(95064);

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
    const waits = update.status === 'skipped' || (fellBack(update) && !(0,_system_state_js__WEBPACK_IMPORTED_MODULE_0__/* .isHeldBack */ .PT)(update));
    return waits && code && !told ? [missed(update), ...withheld] : withheld;
}
function outcomeOf({ dependencyUpdates: all }) {
    const having = (...statuses) => all.filter(({ status }) => statuses.includes(status));
    const ignored = having('skipped').filter(({ reason }) => reason?.code === 'ignored');
    const untold = having('skipped').filter((update) => notTriedOf(update).length === 0);
    return {
        delivered: boldestFirst(having('success')),
        heldBack: all.filter(_system_state_js__WEBPACK_IMPORTED_MODULE_0__/* .isHeldBack */ .PT).map(missed),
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
/* harmony export */   dR: () => (/* binding */ heldBackStep),
/* harmony export */   em: () => (/* binding */ sentence),
/* harmony export */   pG: () => (/* binding */ actionOutcome),
/* harmony export */   zM: () => (/* binding */ verificationOf)
/* harmony export */ });
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(76578);
/* harmony import */ var _system_wording_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(23605);
/* harmony import */ var _markup_inert_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(79963);
/* harmony import */ var _markup_markup_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(94427);
/* harmony import */ var _outcome_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85066);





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
    return verification?.hasTests === false ? 'passed without tests' : 'passed your CI';
}
/** `48 updates passed your CI, 2 held back`. */
function headline(entry, outcome) {
    const parts = [
        [outcome.delivered.length, fate(entry.verification)],
        [outcome.heldBack.length, 'held back'],
        [outcome.undecided.length, 'undecided'],
        [outcome.pending.length, entry.error || entry.status === 'interrupted' ? 'not tried' : 'to try'],
    ];
    const told = parts
        .filter(([amount]) => amount > 0)
        .map(([amount, words], index) => `${index === 0 ? (0,_system_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .count */ .U)(amount, 'update') : amount} ${words}`)
        .join(', ');
    if (entry.status === 'interrupted')
        return told ? `Interrupted: ${told}` : 'Interrupted';
    if (entry.error)
        return told ? `Could not finish: ${told}` : 'Could not finish';
    return told || 'Nothing to update';
}
/** How the delivered updates were verified, or that they were not. */
function verificationOf(verification, markup) {
    if (!verification)
        return undefined;
    const { method, hasTests, url } = verification;
    const command = markup.code((0,_markup_markup_js__WEBPACK_IMPORTED_MODULE_1__/* .clip */ .$Q)(verification.command ?? '', LONGEST_SENTENCE));
    const setting = markup.code('ci.command');
    if (method === 'none')
        return `${markup.bold('Not verified:')} ${markup.code('ci.enabled')} is false, so nothing was run.`;
    if (method === 'pipeline')
        return `Verified together by ${markup.link('your pipeline', (0,_markup_inert_js__WEBPACK_IMPORTED_MODULE_0__/* .inertAddress */ .n7)(url))}.`;
    if (hasTests === false)
        return `${markup.bold('No tests were found,')} so only ${command} was run. Set ${setting} to check more.`;
    return method === 'command'
        ? `Verified together with ${command}.`
        : `Verified together with ${command}, the usual test for this kind of project. Set ${setting} to choose another.`;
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
        ...(0,_outcome_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(warnings, ({ warning }) => warning).map((group) => `${(0,_system_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .listSome */ .X)(group.map(({ about }) => about))}: ${sentence(group[0].warning, markup)}`),
    ];
}
function publicationOf(entry, markup) {
    const branch = name(entry.updateBranch, markup);
    const sentences = {
        pushed: `Pushed to ${branch}.`,
        unchanged: `${branch} already holds these updates.`,
        'left-alone': `${branch} holds someone else's commit, so it was left alone. Merge or delete it, and updates resume.`,
        'dry-run': `Dry run: nothing was pushed to ${branch}.`,
    };
    return entry.publication && sentences[entry.publication.status];
}
/** A text that an action's result holds, such as its `url`. */
function resultField(action, field) {
    const value = (0,_system_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .isRecord */ .u4)(action.result) ? action.result[field] : undefined;
    return typeof value === 'string' ? value : undefined;
}
function mergeRequestUrl({ actions }) {
    return actions
        .filter((action) => action.name === 'create-merge-request' || action.name === 'auto-merge')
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

/***/ 34374:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Pe: () => (/* binding */ withMarker),
/* harmony export */   _5: () => (/* binding */ versionKey),
/* harmony export */   t7: () => (/* binding */ readMarker)
/* harmony export */ });
/* harmony import */ var _digest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93589);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76578);


const FORMAT = 1;
const MARKER = /\n*<!-- pmbot (\{[^\n]*\}) -->\s*$/;
function versionKey(name, version) {
    return (0,_digest_js__WEBPACK_IMPORTED_MODULE_0__/* .digest */ .b)([name, version], 8);
}
/** The body with this marker in place of any that it had. */
function withMarker(body, marker) {
    const json = JSON.stringify({ format: FORMAT, ...marker }).replace(/[<>]/g, (bracket) => bracket === '<' ? '\\u003c' : '\\u003e');
    return `${body.replace(MARKER, '')}\n\n<!-- pmbot ${json} -->`;
}
function readMarker(body) {
    try {
        const data = JSON.parse(MARKER.exec(body)?.[1] ?? '');
        if (!(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .isRecord */ .u4)(data) || typeof data.entry !== 'string')
            return undefined;
        return data.versions === undefined || Array.isArray(data.versions)
            ? data
            : undefined;
    }
    catch {
        return undefined;
    }
}


/***/ }),

/***/ 47183:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   renderTemplate: () => (/* binding */ renderTemplate)
/* harmony export */ });
/** Renders Handlebars without HTML escaping. The library is loaded only for more than plain `{{names}}`. */
async function renderTemplate(template, values) {
    const placeholder = /(?<![\\{])\{\{\s*(\w+)\s*\}\}(?!\})/g;
    if (!template.replace(placeholder, '').includes('{{')) {
        return template.replace(placeholder, (_match, name) => Object.hasOwn(values, name) ? (values[name] ?? '') : '');
    }
    const { default: handlebars } = await __webpack_require__.e(/* import() */ 8508).then(__webpack_require__.t.bind(__webpack_require__, 88508, 23));
    return handlebars.compile(template, { noEscape: true })(values);
}


/***/ }),

/***/ 52802:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ trackedPaths),
/* harmony export */   k: () => (/* binding */ discover)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _api_index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(79691);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69145);
/* harmony import */ var _system_wording_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(23605);
/* harmony import */ var _git_checkout_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(38620);





function toItems(dependencies) {
    const tally = (counts, key) => {
        counts.set(key, (counts.get(key) ?? 0) + 1);
        return counts.get(key) ?? 0;
    };
    const [names, twins] = [new Map(), new Map()];
    for (const { name } of dependencies)
        tally(names, name);
    return dependencies.map((listed) => {
        // An adapter that could not look a dependency up may leave its versions out.
        const { name, current = '', wanted = current, latest = wanted, } = listed;
        const exact = `${name}@${current}`;
        const { files, source, warnings } = listed;
        return {
            key: names.get(name) === 1 ? name : `${exact}#${tally(twins, exact)}`,
            listed,
            allowed: [],
            state: {
                dependency: { name, current, wanted, latest },
                status: 'pending',
                files,
                source,
                warnings: warnings?.length ? [...warnings] : undefined,
            },
        };
    });
}
/** The paths that the adapter wants committed, from the top of the repository. */
function trackedPaths({ workspace }, { adapter, adapterConfig, workdir }) {
    return adapter
        .listTrackedFiles(adapterConfig)
        .map((path) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .relativePath */ .iZ)(workspace.dir, (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .resolveInside */ .LI)(workspace.dir, workdir, path)));
}
/** Builds the entry's adapter on this commit, and lists its dependencies. */
async function discover(run, pending, base) {
    const { settings, state, adapterConfig } = pending;
    const { workspace, checkout } = run;
    await workspace.reset(base.commit);
    const workdir = (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .resolveInside */ .LI)(workspace.dir, checkout.prefix, settings.directory);
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(workdir, { throwIfNoEntry: false })?.isDirectory()) {
        throw new _api_index_js__WEBPACK_IMPORTED_MODULE_1__.PmbotError(`There is no directory ${settings.directory} on ${run.state.sourceBranch}.`, 'no-directory', {
            remedy: "Correct the entry's directory, or commit and push the project.",
        });
    }
    const adapter = pending.buildAdapter({
        ...run.contextFor(workdir),
        projectUpdateState: undefined,
        releasedBefore: settings.minimumReleaseAge ? new Date(run.now - settings.minimumReleaseAge) : undefined,
        isIgnored: (name) => settings.ignore.some((pattern) => pattern.test(name)),
    });
    workspace.adoptSettings(workdir, adapter.listSettingsFiles?.(adapterConfig) ?? []);
    const progress = run.output.progress(`${state.slug}: looking up versions`, 'debug');
    const items = toItems(await adapter.listDependencies(adapterConfig).finally(progress.remove));
    state.dependencyUpdates = items.map((item) => item.state);
    run.logger.info(`${state.slug}: found ${(0,_system_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .count */ .U)(items.length, 'dependency', 'dependencies')}`);
    const directory = (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .relativePath */ .iZ)(workspace.dir, workdir);
    const entry = { ...pending, adapter, workdir, directory, base, items, declined: new Set() };
    const uncommitted = await (0,_git_checkout_js__WEBPACK_IMPORTED_MODULE_3__/* .uncommittedAmong */ .y)(checkout, trackedPaths(run, entry));
    if (uncommitted.length > 0) {
        run.logger.warn(`${state.slug}: uncommitted changes to ${(0,_system_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .listSome */ .X)(uncommitted)} are not used. Commit them first.`);
    }
    return entry;
}


/***/ }),

/***/ 31525:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ checkOut),
/* harmony export */   z: () => (/* binding */ initRepository)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);


/** Makes an empty repository, without hooks. With a lender, it reads that one's objects instead of copying them. */
async function initRepository(git, objectFormat, lender) {
    await git.run(['init', '--quiet', '--template=', `--object-format=${objectFormat}`]);
    const gitDir = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(git.dir, '.git');
    if (lender !== undefined) {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(gitDir, 'objects/info/alternates'), `${(0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(lender, 'objects')}\n`);
        if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(lender, 'shallow')))
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.copyFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(lender, 'shallow'), (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(gitDir, 'shallow'));
    }
    return { gitDir, objectFormat };
}
async function checkOut(git, commit) {
    await git.run(['checkout', '--quiet', '--force', '--no-recurse-submodules', '--detach', commit]);
}


/***/ }),

/***/ 38620:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ readCheckout),
/* harmony export */   y: () => (/* binding */ uncommittedAmong)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _api_index_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(79691);
/* harmony import */ var _system_git_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(82005);




async function readCheckout(machine, dir) {
    const git = new _system_git_js__WEBPACK_IMPORTED_MODULE_3__/* .Git */ .T(machine, dir);
    const facts = ['--show-toplevel', '--show-prefix', '--git-common-dir', '--show-object-format'];
    const [answer, settings = ''] = await Promise.all([
        git.attempt(['rev-parse', ...facts, 'HEAD', '--symbolic-full-name', 'HEAD']),
        git.ask(['config', '--get-regexp', '^remote\\.(origin\\.url|.*\\.promisor)$']),
    ]);
    const [topDir = '', prefix = '', commonDir = '', objectFormat = '', head = '', ref = ''] = answer.stdout.split('\n');
    if (answer.exitCode !== 0) {
        throw new _api_index_js__WEBPACK_IMPORTED_MODULE_2__.PmbotError(`${dir} is not a git repository with at least one commit.`, 'no-repository', {
            remedy: 'Run pmbot in a checkout, or name one with --workdir. In CI, check the repository out first.',
            exitCode: 2,
        });
    }
    const gitDir = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(dir, commonDir);
    return {
        git: new _system_git_js__WEBPACK_IMPORTED_MODULE_3__/* .Git */ .T(machine, topDir),
        topDir,
        prefix,
        gitDir,
        objectFormat,
        head,
        branch: /^refs\/heads\/(.*)/.exec(ref)?.[1],
        originUrl: /^remote\.origin\.url (.*)/m.exec(settings)?.[1]?.replace(/^(https?:\/\/)[^/]*@/, '$1'),
        isShallow: (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(gitDir, 'shallow')),
        isPartial: /\.promisor true$/m.test(settings),
    };
}
/** Those of these paths that differ from HEAD. */
async function uncommittedAmong({ git }, paths) {
    if (paths.length === 0)
        return [];
    const args = ['status', '--porcelain', '-z', '--no-renames', '--ignore-submodules', '--', ...paths];
    return ((await git.ask(args)) ?? '').split('\0').flatMap((line) => line.slice(3) || []);
}


/***/ }),

/***/ 37560:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ readTips),
/* harmony export */   f: () => (/* binding */ Commits)
/* harmony export */ });
const TRAILER = /^Pmbot: base=(\w+) tree=(\w+) id=\S+$/m;
const FIELDS = [
    'refname',
    'objectname',
    'tree',
    'committerdate:unix',
    'author',
    'committer',
    'contents:body',
];
/** The tips of the refs under a prefix, which is cut off. */
async function readTips(git, prefix) {
    const format = FIELDS.map((field) => `%(${field})%00`).join('');
    const text = await git.run(['for-each-ref', `--format=${format}`, prefix]);
    const fields = text.split('\0');
    const tips = [];
    while (fields.length >= FIELDS.length) {
        const [ref = '', commit = '', tree = '', time, author, committer, body = ''] = fields.splice(0, FIELDS.length);
        const [, base, stampedTree] = TRAILER.exec(body) ?? [];
        // Amending or rebasing keeps the trailer, but changes the tree or the committer.
        const isOwn = stampedTree === tree && author === committer;
        const madeAt = new Date(Number(time) * 1000);
        tips.push({
            ref: ref.trim().slice(prefix.length),
            commit,
            tree,
            madeAt,
            ownBase: isOwn ? base : undefined,
        });
    }
    return tips;
}
/** Makes pmbot's commits. */
class Commits {
    git;
    author;
    runId;
    made = 0;
    constructor(git, author, runId) {
        this.git = git;
        this.author = author;
        this.runId = runId;
    }
    /** One that later runs will know as pmbot's own. No two are the same, so CI judges each anew. */
    stamped(tree, base, message, parent = base) {
        const trailer = `Pmbot: base=${base} tree=${tree} id=${this.runId}-${++this.made}`;
        return this.plain(tree, `${message.trim()}\n\n${trailer}`, parent);
    }
    plain(tree, message, parent) {
        const date = `${Math.floor(Date.now() / 1000)} +0000`;
        const env = Object.fromEntries(['AUTHOR', 'COMMITTER'].flatMap((role) => [
            [`GIT_${role}_NAME`, this.author.name],
            [`GIT_${role}_EMAIL`, this.author.email],
            [`GIT_${role}_DATE`, date],
        ]));
        const args = ['commit-tree', '--no-gpg-sign', ...(parent ? ['-p', parent] : []), tree];
        return this.git.run(args, { input: `${message}\n`, env });
    }
}


/***/ }),

/***/ 16894:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ Remote),
/* harmony export */   u: () => (/* binding */ headRef)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var p_limit__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(70370);
/* harmony import */ var _api_index_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(79691);
/* harmony import */ var _system_logs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(23742);
/* harmony import */ var _system_time_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(68057);
/* harmony import */ var _commits_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(37560);







const MIRROR = 'refs/remote/';
const NO_SUCH_REF = 2;
const WAITS = [300, 1500, 6000];
const PASSING = /\b(error|HTTP):? (408|429|5\d\d)\b|empty reply|hung up|early EOF|unexpected disconnect|RPC failed; curl|recv failure|send failure|due to timeout|too slow|cannot lock ref|failed to lock/i;
// A repository on this machine is the user's own: none of its hooks run, and it is not repacked.
const LOCAL_GIT = `git -c core.hooksPath=${node_os__WEBPACK_IMPORTED_MODULE_0__.devNull} -c receive.autogc=false -c 'safe.directory=*'`;
const headRef = (branch) => `refs/heads/${branch}`;
/** The forge's side of the repository. Every write is made with a lease, and is safe to repeat. */
class Remote {
    machine;
    git;
    forge;
    isShallow;
    isLocal;
    tips = [];
    oneFetchAtATime = (0,p_limit__WEBPACK_IMPORTED_MODULE_5__/* ["default"] */ .A)(1);
    constructor(machine, git, forge, isShallow) {
        this.machine = machine;
        this.git = git;
        this.forge = forge;
        this.isShallow = isShallow;
        this.isLocal = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(forge.remote.url);
    }
    /** As last fetched. */
    tip(ref) {
        return this.tips.find((tip) => `refs/${tip.ref}` === ref);
    }
    /** The branches whose names start so, as last fetched. */
    branches(prefix) {
        const found = this.tips.filter(({ ref }) => ref.startsWith(`heads/${prefix}`));
        return found.map((tip) => ({ ...tip, branch: tip.ref.slice('heads/'.length) }));
    }
    /** Brings in these refs. One that ends in `*` may match any number; any other must exist. */
    fetch(refs) {
        const flags = ['--quiet', '--no-tags', '--prune', '--no-recurse-submodules', '--no-write-fetch-head'];
        // Without a depth, an older branch would bring the whole history into a shallow clone.
        if (this.isLocal)
            flags.push(`--upload-pack=${LOCAL_GIT} upload-pack`);
        else if (this.isShallow)
            flags.push('--depth=1');
        const specs = refs.map((ref) => `+${ref}:${ref.replace(/^refs\//, MIRROR)}`);
        return this.oneFetchAtATime(async () => {
            for (let attempt = 0;; attempt++) {
                const { exitCode, output } = await this.git.attempt(['fetch', ...flags, this.url, ...specs]);
                if (exitCode === 0)
                    break;
                if (!(await this.mayRepeat(output, attempt)))
                    throw await this.fetchFailure(refs, output);
            }
            this.tips = await (0,_commits_js__WEBPACK_IMPORTED_MODULE_6__/* .readTips */ .P)(this.git, MIRROR);
        });
    }
    /** Moves a ref from `expected` to `commit`. `undefined` stands for no such ref. */
    async push(ref, commit, expected) {
        const flags = [
            '--porcelain',
            '--no-verify',
            '--no-signed',
            '--no-follow-tags',
            '--no-recurse-submodules',
        ];
        if (this.isLocal)
            flags.push(`--receive-pack=${LOCAL_GIT} receive-pack`);
        const args = [
            'push',
            ...flags,
            `--force-with-lease=${ref}:${expected ?? ''}`,
            this.url,
            `${commit ?? ''}:${ref}`,
        ];
        for (let attempt = 0;; attempt++) {
            const { exitCode, output } = await this.git.attempt(args);
            if (exitCode === 0) {
                await this.record(ref, commit);
                return { status: 'done' };
            }
            // The push may have gone through, and only its answer been lost.
            const isKnown = await this.lookAgain(ref);
            if (isKnown && this.tip(ref)?.commit === commit)
                return { status: 'done' };
            if (isKnown && this.tip(ref)?.commit !== expected)
                return { status: 'moved' };
            if (await this.mayRepeat(output, attempt))
                continue;
            const error = this.pushFailure(ref, commit, output);
            if (isPassing(output))
                throw error;
            return { status: 'refused', error };
        }
    }
    /** Like `push`, but a refusal is thrown. Resolves to whether the lease held. */
    async pushOrThrow(...args) {
        const outcome = await this.push(...args);
        if (outcome.status === 'refused')
            throw outcome.error;
        return outcome.status === 'done';
    }
    get url() {
        return this.forge.remote.url;
    }
    /** Whether `tip` now tells the truth about this ref. Asked first, as a shallow fetch of no ref at all fails. */
    async lookAgain(ref) {
        const { exitCode } = await this.git.attempt(['ls-remote', '--exit-code', this.url, ref]);
        try {
            await (exitCode === NO_SUCH_REF ? this.record(ref, undefined) : this.fetch([ref]));
            return true;
        }
        catch {
            return false;
        }
    }
    record(ref, commit) {
        const mirrored = ref.replace(/^refs\//, MIRROR);
        return this.oneFetchAtATime(async () => {
            await this.git.run(['update-ref', ...(commit ? [mirrored, commit] : ['-d', mirrored])]);
            this.tips = await (0,_commits_js__WEBPACK_IMPORTED_MODULE_6__/* .readTips */ .P)(this.git, MIRROR);
        });
    }
    async mayRepeat(output, attempt) {
        const wait = WAITS[attempt];
        if (wait === undefined || !isPassing(output))
            return false;
        await (0,_system_time_js__WEBPACK_IMPORTED_MODULE_4__/* .sleep */ .yy)(wait, this.machine.signal);
        return true;
    }
    async fetchFailure(refs, output) {
        const exact = refs.find((ref) => !ref.endsWith('*'));
        const asked = exact && !isPassing(output) && (await this.git.attempt(['ls-remote', '--exit-code', this.url, exact]));
        if (asked && asked.exitCode === NO_SUCH_REF) {
            const branch = exact.slice(headRef('').length);
            return new _api_index_js__WEBPACK_IMPORTED_MODULE_2__.PmbotError(`There is no branch ${branch} in ${this.url}.`, 'no-source-branch', {
                remedy: 'Push it first, or name another with --source-branch.',
            });
        }
        return new _api_index_js__WEBPACK_IMPORTED_MODULE_2__.PmbotError(`Could not fetch from ${this.url}:\n${this.telling(output)}`, 'fetch-failed', {
            remedy: isPassing(output)
                ? 'Check the network and the forge, then run again.'
                : 'Check the project, and that the token is valid and may read its repository.',
        });
    }
    pushFailure(ref, commit, output) {
        const what = `${commit ? 'push' : 'delete'} ${ref.replace(headRef(''), '')}`;
        const usual = this.isLocal
            ? 'If that branch is checked out, switch to another.'
            : 'Check that the token may write to the repository, and that no rule protects that branch.';
        return new _api_index_js__WEBPACK_IMPORTED_MODULE_2__.PmbotError(`Could not ${what}:\n${this.telling(output)}`, 'push-refused', {
            remedy: isPassing(output)
                ? 'Check the network and the forge, then run again.'
                : (this.forge.explainRefusedPush?.(output) ?? usual),
        });
    }
    telling(output) {
        return (0,_system_logs_js__WEBPACK_IMPORTED_MODULE_3__/* .tellingPart */ .F5)(this.machine.masker.mask(output).replace(/^(To .*|Done)$/gm, ''));
    }
}
function isPassing(output) {
    return (!/\b(error|HTTP):? 40[0134]\b|exists; cannot create/.test(output) &&
        (PASSING.test(output) || (0,_system_logs_js__WEBPACK_IMPORTED_MODULE_3__/* .showsOutage */ .Sf)(output)));
}


/***/ }),

/***/ 80035:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ss: () => (/* binding */ rememberHolds),
/* harmony export */   cT: () => (/* binding */ judgeFingerprint),
/* harmony export */   s6: () => (/* binding */ recallHolds)
/* harmony export */ });
/* harmony import */ var _system_digest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(93589);
/* harmony import */ var _system_state_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(95064);
/* harmony import */ var _system_time_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(68057);
/* harmony import */ var _plan_fallbacks_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72278);




/** What waits for a young release is looked at again on the next day's run. */
const LONGEST_WAIT = 12 * _system_time_js__WEBPACK_IMPORTED_MODULE_0__/* .HOUR */ .dp;
/** A verdict is void once another judge is in place. */
function judgeFingerprint({ settings: { ci, afterUpdate, directory } }) {
    const checks = [ci.checks, ci.ignoreChecks].map((patterns) => patterns.map(String));
    return (0,_system_digest_js__WEBPACK_IMPORTED_MODULE_2__/* .digest */ .b)([directory, afterUpdate, ci.enabled, ci.command, ci.workflows, checks]);
}
function validHolds(run, entry) {
    const { retryAfter, minimumReleaseAge } = entry.settings;
    const judge = judgeFingerprint(entry);
    return run.memory.of(entry.state.updateBranch).holds.filter((hold) => {
        const lifetime = (0,_system_state_js__WEBPACK_IMPORTED_MODULE_3__/* .isWaiting */ .Gu)(hold.reason)
            ? Math.min(retryAfter, minimumReleaseAge, LONGEST_WAIT)
            : retryAfter;
        return hold.judge === judge && Date.now() - Date.parse(hold.at) < lifetime;
    });
}
/** The remembered verdict against a unit, and what is left to try: the unit, an older one, or nothing. */
function recallHolds(run, entry, unit) {
    const hold = validHolds(run, entry).find((item) => item.unit === unit.id);
    const candidates = hold ? (0,_plan_fallbacks_js__WEBPACK_IMPORTED_MODULE_1__/* .fallbackCandidates */ .hq)(entry, unit) : [];
    if (!hold || candidates.some(({ id }) => !hold.seen.includes(id)))
        return { remaining: unit };
    const fallback = candidates.find(({ id }) => id === hold.fallback);
    return { hold, remaining: fallback && recallHolds(run, entry, fallback).remaining };
}
/** Adds these verdicts, and drops those that have expired or that a delivery has disproved. */
function rememberHolds(run, entry, blamed, delivered) {
    const superseded = new Set([...blamed.map(({ unit }) => unit), ...delivered].map(({ id }) => id));
    run.memory.of(entry.state.updateBranch).holds = [
        ...validHolds(run, entry).filter((hold) => !superseded.has(hold.unit)),
        ...blamed.map(({ unit, evidence, fallback }) => ({
            ...run.machine.masker.maskData(evidence),
            unit: unit.id,
            judge: judgeFingerprint(entry),
            at: new Date().toISOString(),
            seen: (0,_plan_fallbacks_js__WEBPACK_IMPORTED_MODULE_1__/* .fallbackCandidates */ .hq)(entry, unit).map(({ id }) => id),
            fallback: fallback?.id,
        })),
    ];
}


/***/ }),

/***/ 59369:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   u: () => (/* binding */ unitMessage),
/* harmony export */   y: () => (/* binding */ setMessage)
/* harmony export */ });
/* harmony import */ var _system_template_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(47183);

/** A name or version can then neither close an issue, nor skip CI, nor add a line. */
function inert(text) {
    return text
        .replace(/[\p{Cc}\u2028\u2029]+/gu, ' ')
        .replace(/#(?=\d)|\[(?=(skip|ci|no|actions)\b)|\/(?=issues\/\d)/gi, '$& ');
}
async function linesFor({ settings }, moves, template = settings.commitMessage) {
    const lines = moves.map(({ item: { listed }, version }) => (0,_system_template_js__WEBPACK_IMPORTED_MODULE_0__.renderTemplate)(template, {
        dependency: inert(listed.name),
        versionBefore: inert(listed.current),
        versionAfter: inert(version),
    }));
    return [...new Set(await Promise.all(lines))];
}
const STEP = '{{dependency}} from {{versionBefore}} to {{versionAfter}}';
/** For a commit of a whole set: a line for each update. `plain` does without the user's `commitMessage`. */
async function setMessage(entry, units, plain = false) {
    const isOwn = plain || entry.settings.config.commitMessage === undefined;
    const lines = await linesFor(entry, units.flatMap(({ moves }) => moves), isOwn ? STEP : undefined);
    if (lines.length === 1)
        return `${isOwn ? 'chore: update ' : ''}${lines.join()}`;
    const subject = `chore: update ${lines.length} ${entry.settings.slug} dependencies`;
    return [subject, '', ...lines.map((line) => `- ${line}`)].join('\n');
}
/** For a commit of one unit, or of the few that could not be applied apart. */
async function unitMessage(entry, units) {
    const [subject, ...others] = await linesFor(entry, units.flatMap(({ moves }) => moves));
    return [subject, '', ...others].join('\n');
}


/***/ }),

/***/ 46265:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $Y: () => (/* binding */ failEntry),
/* harmony export */   A_: () => (/* binding */ wasTried),
/* harmony export */   au: () => (/* binding */ markDelivered),
/* harmony export */   c2: () => (/* binding */ statusOf),
/* harmony export */   ko: () => (/* binding */ markUnknown),
/* harmony export */   sr: () => (/* binding */ markHeldBack)
/* harmony export */ });
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76578);
/* harmony import */ var _system_logs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(23742);
/* harmony import */ var _system_state_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(95064);
/* harmony import */ var _plan_units_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(78334);




function markHeldBack({ moves }, { reason, log, logUrl }) {
    for (const { item } of moves) {
        item.state.status = (0,_system_state_js__WEBPACK_IMPORTED_MODULE_2__/* .isWaiting */ .Gu)(reason) ? 'skipped' : 'failure';
        // The evidence against `wanted` stands, also when a fallback fails in its turn.
        if (!item.state.reason)
            Object.assign(item.state, { reason, log, logUrl });
    }
}
function markDelivered({ moves }) {
    for (const move of moves) {
        const { state } = move.item;
        Object.assign(state, { status: 'success', version: move.version, bump: (0,_plan_units_js__WEBPACK_IMPORTED_MODULE_1__/* .bumpOf */ .uM)(move) });
        if (move.version === state.dependency.wanted)
            state.reason = state.log = state.logUrl = undefined;
    }
}
function markUnknown({ moves }, reason) {
    for (const { item } of moves) {
        if (item.state.status === 'running')
            Object.assign(item.state, { status: 'unknown', reason });
    }
}
function wasTried({ status }) {
    return status === 'success' || status === 'failure' || status === 'unknown';
}
function statusOf({ dependencyUpdates: updates }) {
    const has = (wanted) => updates.some(({ status }) => status === wanted);
    if (has('success'))
        return updates.some(_system_state_js__WEBPACK_IMPORTED_MODULE_2__/* .isHeldBack */ .PT) || has('unknown') ? 'partial' : 'success';
    if (has('unknown'))
        return 'unknown';
    return has('failure') ? 'failure' : 'success';
}
/** Ends one entry with its error. The others go on. */
function failEntry({ machine, output }, state, error) {
    output.logStack(error);
    const log = (0,_system_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .isUpdateError */ .Q6)(error) && error.log ? (0,_system_logs_js__WEBPACK_IMPORTED_MODULE_0__/* .tellingPart */ .F5)(machine.masker.mask(error.log)) : undefined;
    // With a verdict but nothing delivered, `success` would mislead.
    const hadVerdict = state.status === 'success' || state.status === 'partial' || state.status === 'failure';
    (0,_system_state_js__WEBPACK_IMPORTED_MODULE_2__/* .abandonEntry */ .q3)(state, hadVerdict ? 'failure' : 'unknown', { ...(0,_system_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .describeFailure */ .Ic)(error), log });
}


/***/ }),

/***/ 14864:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EH: () => (/* binding */ chooseVersion),
/* harmony export */   Nn: () => (/* binding */ inspect),
/* harmony export */   iv: () => (/* binding */ skip),
/* harmony export */   mG: () => (/* binding */ plannedUpdate)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76578);
/* harmony import */ var _rules_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(62798);



function skip(state, reason) {
    state.status = 'skipped';
    state.reason = reason;
}
/** What the adapter is handed: its own listing, with the version to move to. */
function plannedUpdate({ item: { listed }, version }) {
    // An instance of the adapter's own class stays one.
    const copy = Object.create(Object.getPrototypeOf(listed));
    return Object.assign(copy, listed, { wanted: version });
}
/** Asks the adapter for what costs a request, and gives the reason if the rules then refuse the release. */
async function inspect(run, entry, item, release) {
    const { version } = release;
    const found = await entry.adapter.inspectRelease?.(plannedUpdate({ item, version }), version, entry.adapterConfig);
    release.publishedAt ??= found?.publishedAt;
    release.blocked ??= found?.blocked;
    return (0,_rules_js__WEBPACK_IMPORTED_MODULE_1__/* .rulesFor */ .NP)(item.listed.name, entry.settings, run.now)(release);
}
async function chooseRelease(run, entry, item, releases) {
    const { state } = item;
    const { dependency } = state;
    const whyNot = (0,_rules_js__WEBPACK_IMPORTED_MODULE_1__/* .rulesFor */ .NP)(dependency.name, entry.settings, run.now);
    const withheld = new Map();
    let chosen;
    for (const release of releases.toReversed()) {
        const reason = whyNot(release) ?? (await inspect(run, entry, item, release));
        if (!reason) {
            chosen = release;
            break;
        }
        if (!withheld.has(reason.code))
            withheld.set(reason.code, { version: release.version, reason });
    }
    item.allowed = releases.filter((release) => !whyNot(release));
    dependency.wanted = chosen?.version ?? dependency.current;
    state.bump = chosen?.bump;
    if (withheld.size > 0)
        state.withheld = [...withheld.values()];
    const outOfRange = withheld.get('out-of-range');
    if (outOfRange)
        (state.warnings ??= []).push(outOfRange.reason.message);
    // The nearest obstacle is the one to name: a patch that waits says more than a major that is ruled out.
    const nearest = state.withheld?.at(-1);
    if (!chosen && nearest)
        skip(state, nearest.reason);
}
/** Sets the version that a dependency is to move to, or skips it with the reason. */
async function chooseVersion(run, entry, item) {
    const { listed, state } = item;
    const { dependency } = state;
    const isHookChoice = dependency.wanted !== listed.wanted;
    const lookupFailed = (error) => ({ code: 'lookup-failed', message: (0,_system_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .explain */ .WE)(error) });
    let reason = entry.settings.ignore.some((pattern) => pattern.test(dependency.name))
        ? { code: 'ignored', message: 'It matches a pattern of ignore.' }
        : (listed.skip ?? (listed.error ? lookupFailed(listed.error) : undefined));
    if (!reason && listed.releases && !isHookChoice) {
        await chooseRelease(run, entry, item, listed.releases).catch((error) => {
            run.interrupted.throwIfAborted();
            reason = lookupFailed(error);
        });
    }
    if (state.status !== 'pending')
        return;
    if (dependency.wanted === dependency.current)
        reason ??= { code: 'up-to-date', message: 'It is up to date.' };
    for (const file of listed.files ?? [])
        reason ??= run.forge.whyNotPushable?.(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(entry.directory, file));
    if (reason)
        skip(state, reason);
}


/***/ }),

/***/ 51355:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ci: () => (/* binding */ mergeRequestsOf),
/* harmony export */   IK: () => (/* binding */ declinedVersions),
/* harmony export */   Pk: () => (/* binding */ isDeclined)
/* harmony export */ });
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76578);
/* harmony import */ var _system_markers_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34374);


/** The bot's merge requests from the update branch, newest first. A run that writes nothing can do without. */
function mergeRequestsOf(run, entry) {
    const ask = async () => {
        try {
            return (await run.forge.mergeRequests?.listFrom(entry.state.updateBranch)) ?? [];
        }
        catch (error) {
            if (!run.readOnly)
                throw error;
            run.logger.debug(`Declined versions are not known: ${(0,_system_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error)}`);
            return [];
        }
    };
    return (entry.mergeRequests ??= ask());
}
/** The versions that were last offered in a merge request that a person closed. */
function declinedVersions(mergeRequests) {
    const declined = new Set();
    for (const { body, state } of mergeRequests.toReversed()) {
        const marker = (0,_system_markers_js__WEBPACK_IMPORTED_MODULE_1__/* .readMarker */ .t7)(body);
        for (const key of marker?.versions ?? []) {
            if (state === 'closed' && !marker?.retired)
                declined.add(key);
            else
                declined.delete(key);
        }
    }
    return declined;
}
/** One newer member brings the whole unit back, as its members cannot move apart. */
function isDeclined({ declined }, { moves }) {
    return moves.every(({ item, version }) => declined.has((0,_system_markers_js__WEBPACK_IMPORTED_MODULE_1__/* .versionKey */ ._5)(item.listed.name, version)));
}


/***/ }),

/***/ 72278:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   hq: () => (/* binding */ fallbackCandidates),
/* harmony export */   jO: () => (/* binding */ isAdmitted),
/* harmony export */   nL: () => (/* binding */ fallbacksOf)
/* harmony export */ });
/* harmony import */ var _choose_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14864);
/* harmony import */ var _declined_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51355);
/* harmony import */ var _rules_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(62798);
/* harmony import */ var _units_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(78334);




const MOST_CANDIDATES = 30;
/** Newest first. */
function olderThan({ item, version }) {
    const index = item.allowed.findIndex((release) => release.version === version);
    return item.allowed.slice(0, Math.max(index, 0)).reverse();
}
/** Of a long list, the newest, and the newest of each kind of step. */
function thinned(releases) {
    return releases.filter((release, index) => index < MOST_CANDIDATES || releases[index - 1]?.bump !== release.bump);
}
function candidateMoves(moves) {
    const [first] = moves;
    // Versions that agree go on agreeing.
    if (first && moves.every(({ version }) => version === first.version)) {
        const shared = olderThan(first).filter(({ version }) => moves.every((move) => olderThan(move).some((release) => release.version === version)));
        if (shared.length > 0)
            return thinned(shared).map(({ version }) => moves.map(({ item }) => ({ item, version })));
    }
    // Otherwise all take a smaller kind of step, and one that has none stays where it is.
    return _rules_js__WEBPACK_IMPORTED_MODULE_1__/* .BUMP_ORDER */ .qZ.toReversed().map((limit) => moves.flatMap((move) => {
        const release = [(0,_units_js__WEBPACK_IMPORTED_MODULE_2__/* .releaseOf */ .l7)(move), ...olderThan(move)].find((item) => item && (0,_rules_js__WEBPACK_IMPORTED_MODULE_1__/* .isWithinBump */ .eV)(item.bump, limit));
        return release ? { item: move.item, version: release.version } : [];
    }));
}
/** Older versions of a unit that are worth a trial, newest first. Nothing at or below what was declined. */
function fallbackCandidates(entry, unit) {
    const all = candidateMoves(unit.moves).flatMap((moves) => (moves.length > 0 ? (0,_units_js__WEBPACK_IMPORTED_MODULE_2__/* .unitOf */ .uF)(moves) : []));
    const distinct = [...new Map(all.map((candidate) => [candidate.id, candidate])).values()];
    const declinedAt = distinct.findIndex((candidate) => (0,_declined_js__WEBPACK_IMPORTED_MODULE_3__/* .isDeclined */ .Pk)(entry, candidate));
    return distinct.slice(0, declinedAt === -1 ? undefined : declinedAt).filter(({ id }) => id !== unit.id);
}
/** Whether the rules still admit every version of a unit once it has been inspected. */
async function isAdmitted(run, entry, { moves }) {
    const refusals = moves.map(async (move) => {
        const release = (0,_units_js__WEBPACK_IMPORTED_MODULE_2__/* .releaseOf */ .l7)(move);
        return release && (await (0,_choose_js__WEBPACK_IMPORTED_MODULE_0__/* .inspect */ .Nn)(run, entry, move.item, release).catch(() => true));
    });
    return !(await Promise.all(refusals)).some(Boolean);
}
async function fallbacksOf(run, entry, unit) {
    const candidates = fallbackCandidates(entry, unit);
    const admitted = await Promise.all(candidates.map((candidate) => isAdmitted(run, entry, candidate)));
    return candidates.filter((_candidate, index) => admitted[index]);
}


/***/ }),

/***/ 62798:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   NP: () => (/* binding */ rulesFor),
/* harmony export */   eV: () => (/* binding */ isWithinBump),
/* harmony export */   qZ: () => (/* binding */ BUMP_ORDER)
/* harmony export */ });
/* harmony import */ var _system_time_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(68057);

const BUMP_ORDER = ['patch', 'minor', 'major'];
function isWithinBump(bump, limit) {
    return BUMP_ORDER.indexOf(bump) <= BUMP_ORDER.indexOf(limit);
}
function bumpLimit(name, config = {}) {
    const rule = config.bumpRules?.find(({ pattern }) => new RegExp(pattern).test(name));
    return rule?.bump ?? config.defaultBumpRule ?? 'minor';
}
/** Gives the reason why the entry's rules do not admit a release of this dependency, if there is one. */
function rulesFor(name, { bumpConfig, minimumReleaseAge }, now) {
    const limit = bumpLimit(name, bumpConfig);
    return ({ version, bump, inRange, publishedAt, blocked }) => {
        if (!bumpConfig && inRange !== undefined) {
            const message = `${version} is outside the declared range. A bumpConfig lets the range move.`;
            if (!inRange)
                return { code: 'out-of-range', message };
        }
        else if (!isWithinBump(bump, limit)) {
            return { code: 'bump-rule', message: `${version} is a ${bump} update, and the bump rule is ${limit}.` };
        }
        if (blocked)
            return blocked;
        const admittedAt = Date.parse(publishedAt ?? '') + minimumReleaseAge;
        if (minimumReleaseAge === 0 || !(admittedAt > now))
            return undefined;
        // A date, not an age, so that the text is the same on every run.
        const day = new Date(admittedAt).toISOString().slice(0, 10);
        return {
            code: 'too-young',
            message: `${version} is younger than ${(0,_system_time_js__WEBPACK_IMPORTED_MODULE_0__/* .formatDuration */ .a3)(minimumReleaseAge)}, and waits until ${day}.`,
        };
    };
}


/***/ }),

/***/ 78334:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FB: () => (/* binding */ wantedMove),
/* harmony export */   l7: () => (/* binding */ releaseOf),
/* harmony export */   s7: () => (/* binding */ plannedUnits),
/* harmony export */   uF: () => (/* binding */ unitOf),
/* harmony export */   uM: () => (/* binding */ bumpOf),
/* harmony export */   wZ: () => (/* binding */ tieUnits),
/* harmony export */   ye: () => (/* binding */ pendingItems)
/* harmony export */ });
/* harmony import */ var _system_digest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(93589);
/* harmony import */ var _choose_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14864);


const RISK = { patch: 1, minor: 2, major: 8 };
const DEVELOPMENT_FACTOR = 0.75;
function releaseOf({ item, version }) {
    return item.listed.releases?.find((release) => release.version === version);
}
/** For an adapter without release lists, a guess from the first number that differs. */
function bumpOf(move) {
    const numbers = (version) => /^v?(\d+(\.\d+)+)/.exec(version)?.[1]?.split('.');
    const [from, to] = [numbers(move.item.listed.current), numbers(move.version)];
    if (!from || !to)
        return releaseOf(move)?.bump;
    return releaseOf(move)?.bump ?? (from[0] === to[0] ? (from[1] === to[1] ? 'patch' : 'minor') : 'major');
}
function unitOf(moves) {
    const risks = moves.map((move) => RISK[bumpOf(move) ?? 'minor'] * (move.item.listed.development ? DEVELOPMENT_FACTOR : 1));
    return {
        id: (0,_system_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .digest */ .b)(moves.map(({ item, version }) => `${item.key} ${version}`).sort(), 12),
        risk: risks.reduce((sum, risk) => sum + risk),
        isMajor: moves.some((move) => bumpOf(move) === 'major'),
        moves,
    };
}
const wantedMove = (item) => ({ item, version: item.state.dependency.wanted });
/** The items that the state still lists as pending. A hook may have changed or replaced any of them. */
function pendingItems({ items, state }) {
    const listed = new Set(state.dependencyUpdates);
    const known = new Set(items.map((item) => item.state));
    const replacements = state.dependencyUpdates.filter((update) => !known.has(update));
    return items.filter((item) => {
        const { name, current } = item.state.dependency;
        const index = listed.has(item.state)
            ? -1
            : replacements.findIndex(({ dependency }) => dependency.name === name && dependency.current === current);
        if (index !== -1)
            item.state = replacements.splice(index, 1)[0] ?? item.state;
        return listed.has(item.state) && item.state.status === 'pending';
    });
}
/** Gives the same `unit` to the items that `groups` or the adapter tie together. */
function tieUnits(entry, items) {
    const updates = new Map(items.map((item) => [(0,_choose_js__WEBPACK_IMPORTED_MODULE_0__/* .plannedUpdate */ .mG)(wantedMove(item)), item]));
    const lockstep = (entry.adapter.findLockstep?.([...updates.keys()], entry.adapterConfig) ?? []).map((tied) => ({
        name: undefined,
        members: tied.flatMap((update) => updates.get(update) ?? items.filter(({ listed }) => listed.name === update.name)),
    }));
    const groups = entry.settings.groups.map(({ name, patterns }) => ({
        name,
        members: items.filter(({ listed }) => patterns.some((pattern) => pattern.test(listed.name))),
    }));
    for (const { name, members } of [...lockstep, ...groups].filter((tie) => tie.members.length > 1)) {
        const joined = new Set(members.map(({ state }) => state.unit));
        const unit = name ?? members[0]?.state.unit ?? members[0]?.key;
        const others = items.filter(({ state }) => state.unit !== undefined && joined.has(state.unit));
        for (const { state } of [...members, ...others])
            state.unit = unit;
    }
}
/** The plan as the state now tells it. */
function plannedUnits(entry) {
    const units = new Map();
    for (const item of pendingItems(entry)) {
        const name = item.state.unit ?? item;
        units.set(name, [...(units.get(name) ?? []), wantedMove(item)]);
    }
    return [...units.values()].map(unitOf);
}


/***/ }),

/***/ 55218:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Md: () => (/* binding */ Applier),
  NV: () => (/* binding */ ApplyFailure),
  fe: () => (/* binding */ assertBaseResolves)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
// EXTERNAL MODULE: ./src/api/index.ts + 2 modules
var api = __webpack_require__(79691);
// EXTERNAL MODULE: ./src/system/environment.ts
var environment = __webpack_require__(69364);
// EXTERNAL MODULE: ./src/system/errors.ts
var errors = __webpack_require__(76578);
// EXTERNAL MODULE: ./src/system/logs.ts
var logs = __webpack_require__(23742);
// EXTERNAL MODULE: ./src/system/paths.ts
var paths = __webpack_require__(69145);
// EXTERNAL MODULE: ./src/verify/command.ts
var command = __webpack_require__(37068);
// EXTERNAL MODULE: ./src/update/discover.ts
var discover = __webpack_require__(52802);
;// CONCATENATED MODULE: ./src/update/git/globs.ts

/** `globs` are relative to `directory`, which is relative to the top. One that starts with `!` excludes. */
async function compileGlobs(directory, globs) {
    if (globs.length === 0)
        return { bases: [], matches: () => false };
    const { default: picomatch } = await __webpack_require__.e(/* import() */ 4006).then(__webpack_require__.t.bind(__webpack_require__, 14006, 23));
    const escaped = directory.replace(/[\\*?[\]{}()!+@|]/g, '\\$&');
    const expand = (list) => list.flatMap((glob) => [external_node_path_.posix.join(escaped, glob, '.'), external_node_path_.posix.join(escaped, glob, '**')]);
    const included = globs.filter((glob) => !glob.startsWith('!'));
    const ignore = expand(globs.flatMap((glob) => (glob.startsWith('!') ? glob.slice(1) : [])));
    const matches = picomatch(expand(included), { dot: true, ignore });
    return {
        bases: included.map((glob) => external_node_path_.posix.join(directory, picomatch.scan(glob).base)),
        matches: (path) => matches(path),
    };
}

// EXTERNAL MODULE: ./src/update/plan/choose.ts
var choose = __webpack_require__(14864);
;// CONCATENATED MODULE: ./src/update/trials/applier.ts











/** A set could not be turned into a tree. */
class ApplyFailure extends Error {
    verdict;
    isCertain;
    culprit;
    constructor(verdict, 
    /** The adapter refused it, which cannot be a flake. */
    isCertain, 
    /** The unit at which an adapter that moves one dependency at a time threw. */
    culprit) {
        super(verdict.reason?.message);
        this.verdict = verdict;
        this.isCertain = isCertain;
        this.culprit = culprit;
    }
}
function asFailure(error, culprit) {
    const own = (0,errors/* isUpdateError */.Q6)(error) ? error : undefined;
    // An outside adapter's plain throw, or a tool's own error beneath it.
    const cause = (0,errors/* isPmbotError */.l3)(error) && error.code === 'plugin' ? error.cause : error;
    if (own?.kind === 'fatal' || cause === undefined || (!own && (0,errors/* isPmbotError */.l3)(cause)))
        return error;
    const isOutage = own
        ? own.kind === 'unavailable'
        : (0,errors/* codeOf */.$N)(cause) === 'ENOSPC' || (0,logs/* showsOutage */.Sf)((0,errors/* messageOf */.bD)(cause));
    const message = (0,errors/* messageOf */.bD)(error).split('\n', 1).join();
    const reason = {
        code: isOutage ? 'inconclusive' : (own?.kind ?? 'unresolvable'),
        message,
        remedy: own?.remedy,
    };
    const log = own ? own.log : (0,errors/* messageOf */.bD)(cause);
    return new ApplyFailure({ outcome: isOutage ? 'inconclusive' : 'fail', reason, log }, !isOutage, culprit);
}
/** Turns sets of updates into trees. There is one scratch clone, so the adapter gets one set at a time. */
class Applier {
    run;
    entry;
    oneAtATime = (0,p_limit/* default */.A)(1);
    resolved = new Map();
    untracked;
    constructor(run, entry) {
        this.run = run;
        this.entry = entry;
    }
    /** The adapter's work alone, which runs no package code. */
    resolve(units, signal) {
        const key = units
            .map(({ id }) => id)
            .sort()
            .join();
        return this.oneAtATime(async () => {
            signal?.throwIfAborted();
            const applied = this.resolved.get(key) ?? (await this.callAdapter(units));
            this.resolved.set(key, applied);
            return applied;
        });
    }
    /** The adapter's work, then `afterUpdate`. */
    async apply(units, signal) {
        const applied = await this.resolve(units, signal);
        return { ...applied, tree: await this.afterUpdate(applied.tree, signal) };
    }
    async afterUpdate(tree, signal) {
        const { run, entry } = this;
        const { afterUpdate, ci } = entry.settings;
        if (!afterUpdate)
            return tree;
        const commit = await run.commits.plain(tree, 'Update dependencies', entry.base.commit);
        const { matches } = await compileGlobs(entry.directory, afterUpdate.files);
        const isTracked = await this.oneAtATime(() => this.trackedFilter());
        const copied = new Set(await this.untrackedFiles());
        return this.withCopy(commit, async (cwd, top) => {
            const verdict = await (0,command/* judgeByShell */.J)(run.machine, {
                label: 'The afterUpdate command',
                code: 'after-update-failed',
                command: afterUpdate.command,
                allowEnv: ci.env.filter((name) => !environment/* FORGE_CREDENTIALS */.Hh.test(name)),
                timeout: ci.timeout,
                cwd,
                top,
                signal,
            });
            if (verdict.outcome !== 'pass')
                throw new ApplyFailure(verdict, false);
            return run.workspace.snapshotCopy(top, tree, (path) => (isTracked(path) || matches(path)) && !copied.has(path));
        });
    }
    /** Lends the entry's directory in a fresh copy of the commit, with the files of `ci.copy`. */
    async withCopy(commit, use) {
        const files = await this.untrackedFiles();
        return this.run.workspace.withCopy(commit, files, (top) => use((0,external_node_path_.join)(top, this.entry.directory), top));
    }
    untrackedFiles() {
        const { directory, settings } = this.entry;
        return (this.untracked ??= compileGlobs(directory, settings.ci.copy).then((globs) => this.run.workspace.findUntracked(globs)));
    }
    trackedFilter() {
        return (0,paths/* coveredBy */.UJ)((0,discover/* trackedPaths */.f)(this.run, this.entry));
    }
    async callAdapter(units) {
        const { adapter, adapterConfig, base } = this.entry;
        await this.run.workspace.reset(base.commit);
        let result;
        let current;
        try {
            if (adapter.updateAll) {
                result = await adapter.updateAll(units.flatMap(({ moves }) => moves.map(choose/* plannedUpdate */.mG)), adapterConfig);
            }
            else {
                for (current of units)
                    for (const move of current.moves)
                        await adapter.update((0,choose/* plannedUpdate */.mG)(move), adapterConfig);
            }
        }
        catch (error) {
            this.run.interrupted.throwIfAborted();
            throw asFailure(error, current);
        }
        const { indirectChanges, notes } = result ?? {};
        return { tree: await this.run.workspace.snapshot(this.trackedFilter()), indirectChanges, notes };
    }
}
/** Throws unless the project resolves with nothing changed: otherwise no failure to resolve is evidence. */
async function assertBaseResolves(applier, sourceBranch) {
    try {
        await applier.resolve([]);
        return undefined;
    }
    catch (error) {
        if (!(error instanceof ApplyFailure))
            throw error;
        if (error.verdict.outcome === 'inconclusive')
            return error.verdict;
        throw new api.UpdateError('fatal', `${sourceBranch} does not resolve even without any update. ${error.message}`, {
            remedy: 'Mend the manifest or the lock file, and run again.',
            log: error.verdict.log,
        });
    }
}


/***/ }),

/***/ 42287:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  cK: () => (/* binding */ deliver),
  Kj: () => (/* binding */ unitsToTry),
  MX: () => (/* binding */ verify)
});

// EXTERNAL MODULE: ./src/system/time.ts + 1 modules
var time = __webpack_require__(68057);
// EXTERNAL MODULE: ./src/system/wording.ts
var wording = __webpack_require__(23605);
// EXTERNAL MODULE: ./src/update/memory/holds.ts
var holds = __webpack_require__(80035);
// EXTERNAL MODULE: ./src/update/outcome.ts
var outcome = __webpack_require__(46265);
// EXTERNAL MODULE: ./src/update/plan/choose.ts
var choose = __webpack_require__(14864);
// EXTERNAL MODULE: ./src/update/plan/fallbacks.ts
var fallbacks = __webpack_require__(72278);
// EXTERNAL MODULE: ./src/update/plan/units.ts
var units = __webpack_require__(78334);
;// CONCATENATED MODULE: ./src/update/search/evidence.ts
function withPass(evidence, added, verdict) {
    const green = new Set([...evidence.green, ...added]);
    const held = heldBack(evidence);
    const failures = evidence.failures.flatMap((failure) => {
        const rest = failure.rest.filter((unit) => !green.has(unit));
        // A failure of units that have all passed since was a flake, or lacked an update that it needed.
        const [unit] = rest;
        if (!unit)
            return [];
        // An old failure seconds another only by name: any two flakes end up on the one unit that was left out.
        const counts = !held.has(unit) || failure.named.includes(unit);
        const deciding = failure.deciding || (rest.length === 1 && failure.size === green.size + 1 && counts);
        return [{ ...failure, rest, deciding }];
    });
    return { ...evidence, green, greenVerdict: verdict, failures };
}
function withFailure(evidence, added, verdict) {
    const named = [...new Set(verdict?.suspects)].flatMap((id) => added.find((unit) => unit.id === id) ?? []);
    const size = evidence.green.size + added.length;
    const failure = { size, rest: added, named, deciding: added.length === 1, resumed: false, verdict };
    const accused = [...new Set([...evidence.accused, ...named.slice(0, 1)])];
    return { ...evidence, accused, failures: [...evidence.failures, failure] };
}
/** The units that are held back, each with the failures that count against it, oldest first. */
function heldBack(evidence) {
    const held = new Map();
    for (const failure of evidence.failures) {
        const [unit] = failure.rest;
        if (failure.deciding && unit)
            held.set(unit, [...(held.get(unit) ?? []), failure]);
    }
    return held;
}
/** How many more times a held-back unit must fail to be blamed. At least once in this search, which gives the log. */
function retriesOwed(against, retries) {
    if (against.at(-1)?.verdict?.certain)
        return 0;
    const agreeing = against.filter((failure) => !failure.verdict?.certain);
    return Math.max(retries + 1 - agreeing.length, against.every((failure) => failure.resumed) ? 1 : 0);
}
/** The failures that no held-back unit accounts for, narrowest first. */
function unexplained(evidence) {
    const held = heldBack(evidence);
    return evidence.failures
        .filter((failure) => !failure.rest.some((unit) => held.has(unit)))
        .sort((a, b) => a.rest.length - b.rest.length);
}
/** The failures of exactly the green set plus these units. */
function failuresOf(evidence, added) {
    return evidence.failures.filter(({ size, rest }) => size === evidence.green.size + added.length &&
        rest.length === added.length &&
        rest.every((unit) => added.includes(unit)));
}

;// CONCATENATED MODULE: ./src/update/search/fallback.ts
/** Per culprit, besides one that rules out the major steps. Enough to find the newest that passes among 16 older versions. */
const MOST_TRIALS = 5;
/**
 * What one version broke, later ones mostly leave broken. So this tries the oldest major step, where things usually
 * break, then the newest version that is no such step, and then bisects.
 */
function nextFallback(state) {
    const position = state.descents.findIndex(({ candidates, trials }) => candidates.length > 0 && trials < MOST_TRIALS);
    const descent = state.descents[position];
    if (!descent)
        return undefined;
    const index = indexToTry(descent);
    const { candidates } = descent;
    const trials = descent.trials + 1;
    const ifPassed = { candidates: candidates.slice(0, index), trials, passed: candidates[index] };
    const startsAnew = descent.trials === 0 && candidates[index]?.isMajor;
    const ifFailed = { ...descent, candidates: candidates.slice(index + 1), trials: startsAnew ? 0 : trials };
    const improved = { ...state, descents: state.descents.with(position, ifPassed) };
    return {
        set: acceptedWith(improved),
        attempt: 0,
        passChance: 0.5,
        after: (passed, verdict) => passed
            ? { ...improved, greenVerdict: verdict }
            : { ...state, descents: state.descents.with(position, ifFailed) },
    };
}
function acceptedWith({ green, descents }) {
    return [...green, ...descents.flatMap(({ passed }) => (passed ? [passed] : []))];
}
function indexToTry({ candidates, trials, passed }) {
    if (trials === 0)
        return Math.max(candidates.findLastIndex(({ isMajor }) => isMajor), 0);
    // The last chance of delivering anything goes to the safest version.
    if (trials === MOST_TRIALS - 1 && !passed)
        return candidates.length - 1;
    return Math.floor(candidates.length / 2);
}

;// CONCATENATED MODULE: ./src/update/search/progress.ts

/** The evidence that a search starts with: what still holds of an earlier one's. */
function evidenceFrom(units, resume = { green: [], red: [] }) {
    const known = new Set(units.map((unit) => unit.id));
    const holds = (ids) => ids.every((id) => known.has(id));
    const unitsOf = (ids) => units.filter((unit) => ids.includes(unit.id));
    // The red sets were seen on top of the green one, so they fall with it.
    const kept = holds(resume.green) ? resume : { green: [], red: [] };
    const green = new Set(unitsOf(kept.green));
    const failures = kept.red
        .filter(holds)
        .map((ids) => unitsOf(ids).filter((unit) => !green.has(unit)))
        .filter((rest) => rest.length > 0)
        .map((rest) => ({
        size: green.size + rest.length,
        rest,
        named: [],
        deciding: rest.length === 1,
        resumed: true,
    }));
    return {
        units,
        green,
        failures,
        accused: [],
        base: { state: 'unknown', attempts: 0 },
        spent: { isolate: 0, confirm: 0, rescue: 0 },
    };
}
/** The failures that a later search can go on from. A single unit is listed once for each time it failed. */
function openFailures(evidence, blamed) {
    if (evidence.base.state === 'red')
        return [];
    const unconfirmed = [...heldBack(evidence)].flatMap(([unit, against]) => blamed.includes(unit) ? [] : against);
    return [...unconfirmed, ...unexplained(evidence)].map(({ rest }) => rest.map((unit) => unit.id));
}

;// CONCATENATED MODULE: ./src/update/search/isolate.ts

/** With more suspects than this set aside and none tried, one is tried alone: the log may be naming anybody. */
const MOST_UNTRIED_SUSPECTS = 3;
const MOST_SUSPECTS_PER_LOG = 4;
/** Culprits expected among all units, until one is found. */
const FIRST_GUESS = 0.5;
/** The share of all risk that is taken as passed, so that one early culprit does not shrink the steps to nothing. */
const SMOOTHING = 0.1;
/** The rest is tried whole while no more culprits than this are expected in it. */
const WORTH_TRYING_WHOLE = 1.2;
function totalRisk(units) {
    return [...units].reduce((sum, unit) => sum + unit.risk, 0);
}
/** The next trial in sorting the units into green and held back; nothing once each is one or the other. */
function isolate(evidence) {
    const { units, green, failures, accused, spent } = evidence;
    const held = heldBack(evidence);
    const open = units.filter((unit) => !green.has(unit) && !held.has(unit)).sort((a, b) => a.risk - b.risk);
    if (open.length === 0)
        return undefined;
    if (failures.length === 0)
        return { added: open, passChance: 0.9 };
    // Each trial of a single unit settles it, which caps the worst case, whatever the logs and the risks say.
    if (spent.isolate + open.length >= 1.4 * units.length + 4)
        return { added: open.slice(0, 1), passChance: 0.5 };
    const cleared = accused.filter((unit) => green.has(unit));
    const trusted = cleared.length <= accused.filter((unit) => held.has(unit)).length + 1;
    const suspects = trusted ? accused.filter((unit) => open.includes(unit)) : [];
    if (suspects.length > MOST_UNTRIED_SUSPECTS)
        return { added: suspects.slice(0, 1), passChance: 0.1 };
    const [red] = unexplained(evidence);
    const redUnits = new Set(red?.rest);
    const pool = open.filter((unit) => (red ? redUnits.has(unit) : !suspects.includes(unit)));
    if (pool.length === 0)
        return { added: suspects.slice(0, 1), passChance: 0.1 };
    const most = Math.min(MOST_SUSPECTS_PER_LOG, Math.floor(pool.length / 2));
    const leftOut = red && trusted ? red.named.filter((unit) => redUnits.has(unit)).slice(0, most) : [];
    // The chance is set high because what follows a failure depends on its log, and so cannot be started ahead.
    if (leftOut.length > 0)
        return { added: pool.filter((unit) => !leftOut.includes(unit)), passChance: 0.9 };
    const all = totalRisk(units);
    const rate = held.size === 0 ? FIRST_GUESS / all : held.size / (all - totalRisk(open) + SMOOTHING * all);
    return split(pool, rate, red !== undefined);
}
/**
 * The safest units of the pool, as many as make the trial an even bet: such a trial tells the most.
 * `rate` is the number of culprits expected per unit of risk.
 */
function split(pool, rate, knownRed) {
    const expected = rate * totalRisk(pool);
    const allGood = Math.exp(-expected);
    if (!knownRed && expected <= WORTH_TRYING_WHOLE)
        return { added: pool, passChance: allGood };
    const ruledOut = knownRed ? allGood : 0;
    let best = { count: 1, passChance: 0 };
    let risk = 0;
    for (const [index, unit] of pool.slice(0, -1).entries()) {
        risk += unit.risk;
        const passChance = (Math.exp(-rate * risk) - ruledOut) / (1 - ruledOut);
        if (Math.abs(passChance - 0.5) < Math.abs(best.passChance - 0.5))
            best = { count: index + 1, passChance };
    }
    return { added: pool.slice(0, best.count), passChance: best.passChance };
}

;// CONCATENATED MODULE: ./src/update/search/rescue.ts

const rescue_MOST_TRIALS = 4;
/** The next trial for held-back units that may have failed only for want of another update. */
function rescue(evidence) {
    if (evidence.spent.rescue >= rescue_MOST_TRIALS)
        return undefined;
    const held = [...heldBack(evidence)].sort(([a], [b]) => b.risk - a.risk);
    // These were not retried, so they have not met the updates accepted since, such as a peer that they ask for.
    const unretried = held.filter(([, against]) => against.at(-1)?.verdict?.certain);
    const group = held.map(([unit]) => unit);
    const added = [...jointSets(evidence, group), ...unretried.map(([unit]) => [unit])].find((set) => failuresOf(evidence, set).length === 0);
    return added && { added, passChance: 0.1 };
}
/**
 * All the held-back units on top of the green set are, as a rule, the first trial over again. So a true culprit
 * has to be left out: the one that the log names, or else each in turn, the riskiest first.
 */
function jointSets(evidence, group) {
    if (group.length < 2)
        return [];
    const [failure] = failuresOf(evidence, group);
    if (!failure)
        return [group];
    const without = (unit) => group.filter((other) => other !== unit);
    const named = failure.named.find((unit) => group.includes(unit));
    if (named)
        return jointSets(evidence, without(named));
    return group.length > 2 && group.length <= rescue_MOST_TRIALS ? group.map(without) : [];
}

;// CONCATENATED MODULE: ./src/update/search/strategy.ts



/** The one trial that the evidence calls for; nothing when the search is over. */
function nextStep(evidence, retries, trialsLeft) {
    if (evidence.base.state === 'red')
        return undefined;
    const baseMayBeAtFault = evidence.failures.some((failure) => !failure.resumed && !failure.verdict?.certain);
    if (evidence.base.state === 'unknown' && baseMayBeAtFault)
        return baseStep(evidence, retries);
    // Retries wait for the end, where they also show whether a unit only needed an update that was accepted later.
    // They go first when the trials are running out, so that the search leaves verdicts behind.
    const owed = [...heldBack(evidence)].map(([unit, against]) => ({
        unit,
        count: retriesOwed(against, retries),
    }));
    const unconfirmed = owed.find(({ count }) => count > 0);
    const retriesAreDue = unconfirmed && trialsLeft <= owed.reduce((sum, { count }) => sum + count, 0);
    const isolating = retriesAreDue ? undefined : isolate(evidence);
    if (isolating)
        return trialStep(evidence, 'isolate', isolating);
    if (unconfirmed)
        return trialStep(evidence, 'confirm', { added: [unconfirmed.unit], passChance: 0.1 });
    const rescuing = rescue(evidence);
    return rescuing && trialStep(evidence, 'rescue', rescuing);
}
function baseStep(evidence, retries) {
    const attempt = evidence.base.attempts;
    return {
        set: 'base',
        attempt,
        passChance: attempt === 0 ? 0.9 : 0.1,
        after: (passed, verdict) => {
            const isFinal = attempt >= retries || verdict?.reused === true || verdict?.certain === true;
            const afterFailure = isFinal ? 'red' : 'unknown';
            return {
                ...evidence,
                base: { state: passed ? 'green' : afterFailure, attempts: attempt + 1, verdict },
            };
        },
    };
}
function trialStep(evidence, purpose, { added, passChance }) {
    const members = new Set([...evidence.green, ...added]);
    const charged = { ...evidence, spent: { ...evidence.spent, [purpose]: evidence.spent[purpose] + 1 } };
    return {
        set: evidence.units.filter((unit) => members.has(unit)),
        attempt: failuresOf(evidence, added).length,
        passChance,
        after: (passed, verdict) => (passed ? withPass : withFailure)(charged, added, verdict),
    };
}

;// CONCATENATED MODULE: ./src/update/search/trials.ts
/** A trial that is less likely than this to be needed is not worth a CI run. */
const LEAST_CHANCE = 0.15;
/** The rest of `maxTrials` is kept for trials that are certain to be needed. */
const SPECULATIVE_SHARE = 2 / 3;
function keyOf({ set, attempt }) {
    return JSON.stringify([attempt, set === 'base' ? set : set.map((unit) => unit.id)]);
}
/** Runs the trials of sequential strategies, within the limits, and fills spare slots with the likeliest next ones. */
class Trials {
    input;
    count = 0;
    stopped;
    running = new Map();
    verdicts = new Map();
    errors = [];
    constructor(input) {
        this.input = input;
    }
    /** The state in which the strategy ended or was stopped. No trial outlives this call. */
    async follow(strategy, start) {
        const abortAll = () => {
            this.abortExcept(new Set());
        };
        this.input.deadline?.addEventListener('abort', abortAll);
        try {
            let state = start;
            for (let step = strategy(state, this.left); step; step = strategy(state, this.left)) {
                const verdict = await this.verdictOn(step, strategy);
                if (!verdict)
                    break;
                state = step.after(verdict.outcome === 'pass', verdict);
            }
            return state;
        }
        finally {
            this.input.deadline?.removeEventListener('abort', abortAll);
            abortAll();
            await Promise.all([...this.running.values()].map((trial) => trial.ended));
        }
    }
    get left() {
        return this.input.maxTrials - this.count;
    }
    async verdictOn(step, strategy) {
        const key = keyOf(step);
        while (!this.stopped) {
            if (this.errors.length > 0)
                throw this.errors[0];
            const verdict = this.verdicts.get(key);
            if (verdict?.outcome === 'inconclusive')
                this.stopped = { why: 'inconclusive', verdict };
            else if (verdict)
                return verdict;
            else if (this.input.deadline?.aborted)
                this.stopped = { why: 'time' };
            else if (this.left < 1 && !this.running.has(key))
                this.stopped = { why: 'max-trials' };
            else {
                this.schedule(step, strategy);
                await Promise.race([...this.running.values()].map((trial) => trial.ended));
            }
        }
        return undefined;
    }
    schedule(needed, strategy) {
        const { parallel, maxTrials, deadline } = this.input;
        const likely = parallel > 1 ? this.lookAhead(needed, strategy) : new Map([[keyOf(needed), needed]]);
        this.abortExcept(new Set(likely.keys()));
        for (const [key, step] of likely) {
            // An aborted trial keeps its slot until it has cleaned up.
            if (this.running.size >= Math.max(parallel, 1))
                return;
            if (step !== needed && (deadline?.aborted || this.count + 1 > maxTrials * SPECULATIVE_SHARE))
                return;
            if (!this.running.has(key))
                this.start(key, step.set);
        }
    }
    /** The steps without a verdict that may come to be needed, likeliest first. */
    lookAhead(needed, strategy) {
        const likely = new Map();
        const queue = [{ step: needed, chance: 1 }];
        for (let next = queue.shift(); next; next = queue.shift()) {
            const key = keyOf(next.step);
            const verdict = this.verdicts.get(key);
            if (verdict?.outcome === 'inconclusive')
                continue;
            if (!verdict && !likely.has(key))
                likely.set(key, next.step);
            const passChance = verdict ? Number(verdict.outcome === 'pass') : next.step.passChance;
            for (const passed of [true, false]) {
                const chance = next.chance * (passed ? passChance : 1 - passChance);
                const step = chance >= LEAST_CHANCE ? strategy(next.step.after(passed, verdict), this.left) : undefined;
                if (step)
                    queue.push({ step, chance });
            }
            queue.sort((a, b) => b.chance - a.chance);
        }
        return likely;
    }
    start(key, set) {
        const controller = new AbortController();
        const { signal } = controller;
        this.count++;
        const ended = this.judge(set, signal)
            .then((verdict) => {
            // What an aborted trial says may be the abort's doing.
            if (!signal.aborted)
                this.verdicts.set(key, verdict);
        }, (error) => {
            if (!signal.aborted)
                this.errors.push(error);
        })
            .finally(() => this.running.delete(key));
        this.running.set(key, { controller, ended });
        // The time may have run out while the judge was being called, before this trial could be found.
        if (this.input.deadline?.aborted)
            controller.abort();
    }
    async judge(set, signal) {
        if (set !== 'base')
            return this.input.judge(set, signal);
        const verdict = await this.input.judgeBase(signal);
        if (verdict.reused)
            this.count--;
        return verdict;
    }
    abortExcept(wanted) {
        for (const [key, trial] of this.running)
            if (!wanted.has(key))
                trial.controller.abort();
    }
}

;// CONCATENATED MODULE: ./src/update/search/index.ts





/** Finds a set of units that passes, and the reason why each other unit is not in it, in few trials. */
async function search(input) {
    const { units, retries } = input;
    const trials = new Trials(input);
    const evidence = await trials.follow((known, trialsLeft) => nextStep(known, retries, trialsLeft), evidenceFrom(units, input.resume));
    const culprits = culpritsIn(evidence, retries);
    const blamed = culprits.map(({ unit }) => unit);
    const descents = [];
    for (const unit of trials.stopped ? [] : blamed) {
        descents.push({ candidates: (await input.fallbacksOf?.(unit)) ?? [], trials: 0 });
    }
    const fallbacks = await trials.follow(nextFallback, {
        descents,
        green: units.filter((unit) => evidence.green.has(unit)),
        greenVerdict: evidence.greenVerdict,
    });
    const accepted = acceptedWith(fallbacks);
    const { base } = evidence;
    return {
        accepted,
        green: fallbacks.greenVerdict,
        culprits: culprits.map((culprit, index) => ({ ...culprit, fallback: fallbacks.descents[index]?.passed })),
        undecided: units.filter((unit) => !evidence.green.has(unit) && !blamed.includes(unit)),
        stopped: base.state === 'red' ? { why: 'red-base', verdict: base.verdict } : trials.stopped,
        progress: { green: accepted.map((unit) => unit.id), red: openFailures(evidence, blamed) },
        trials: trials.count,
    };
}
function culpritsIn(evidence, retries) {
    if (evidence.base.state === 'red')
        return [];
    const held = heldBack(evidence);
    return evidence.units.flatMap((unit) => {
        const against = held.get(unit) ?? [];
        const verdict = against.at(-1)?.verdict;
        if (!verdict || retriesOwed(against, retries) > 0)
            return [];
        return evidence.base.state === 'green' || verdict.certain ? [{ unit, verdict }] : [];
    });
}

// EXTERNAL MODULE: ./src/update/trials/applier.ts + 1 modules
var trials_applier = __webpack_require__(55218);
// EXTERNAL MODULE: ./src/update/messages.ts
var messages = __webpack_require__(59369);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
;// CONCATENATED MODULE: ./src/update/search/mentions.ts
const LONGEST_NAME = 220;
/** Folders in which a path goes on with a package's name. */
const INSTALL_FOLDER = /(?<=^|\/)(?:node-modules|(?:site|dist)-packages|vendor|gems|pkg\/mod|registry\/src\/[^/]+|\.m2\/repository|files-2\.1)\//g;
/** What may follow a whole name: a path, a member, a version. */
const NAME_END = /[/:@.]|-(?=v?\d+\.\d)|$/g;
const SOURCE_FILE = /\.(?:[cm]?[jt]sx?|json|py|rb|go|rs|php|java|kt|ya?ml|toml|xml|lock|md|txt)(?::|$)/;
/** One spelling for what tools write differently: case, crates' underscores, Windows paths, Go's `!` for a capital. */
function normalize(text) {
    return text.toLowerCase().replaceAll('_', '-').replace(/\\+/g, '/').replaceAll('!', '');
}
/** Guesses at the names that a package's code goes by. */
function aliasesOf(name) {
    const [group = '', artifact] = name.split(':');
    if (artifact) {
        const leaf = artifact.split('-').at(-1) ?? artifact;
        const javaPackages = [group, `${group}.${leaf}`, group.replace(/(?<=\..+\.)[^.]+$/, leaf)];
        const paths = [`${group}.${artifact}`, ...javaPackages].map((dotted) => dotted.replaceAll('.', '/'));
        return [artifact, `${group}/${artifact}`, ...javaPackages, ...paths];
    }
    if (name.includes('/'))
        return [];
    const pythonModule = name.replace(/^(?:python-|py-?)(?=.{3})|-(?:python|py)$/, '');
    return [pythonModule, name.replaceAll('-', '.'), name.replace(/[-.]/g, '/')];
}
function indexNames(units) {
    const names = new Map();
    const aliases = new Map();
    const add = (index, key, id) => {
        const ids = index.get(key) ?? [];
        if (key !== '' && !ids.includes(id))
            index.set(key, [...ids, id]);
    };
    for (const unit of units) {
        for (const name of unit.names.map(normalize)) {
            add(names, name, unit.id);
            for (const alias of aliasesOf(name))
                add(aliases, alias, unit.id);
        }
    }
    // A real name beats a guess.
    return new Map([...aliases, ...names]);
}
/** The units that one word of a log names: a path, an import, coordinates or a plain name. */
function mentionIn(word, index) {
    const text = normalize(word);
    const starts = [...text.matchAll(INSTALL_FOLDER)].map((folder) => folder.index + folder[0].length);
    // The innermost package that is planned: a dependency's own dependencies move with it.
    for (const start of starts.reverse()) {
        const path = text.slice(start, start + LONGEST_NAME);
        const found = longestName(path, index, (rest) => !rest.startsWith('.') || /^\.py(?::|$)/.test(rest));
        if (found)
            return { ids: found.ids, form: 'installed' };
    }
    if (starts.length > 0)
        return undefined;
    const start = text.slice(0, LONGEST_NAME).replace(/^(?:app|java\.base)\/+|[.:]+$/g, '');
    const found = longestName(start, index, (rest, name) => {
        const isOwnFile = !name.includes('/') && /^[./]/.test(rest) && SOURCE_FILE.test(rest);
        return !isOwnFile && !/^\.[^/]*@/.test(rest);
    });
    return (found && { ids: found.ids, form: found.name === start && /^[a-z]+$/.test(start) ? 'word' : 'qualified' });
}
function longestName(text, index, mayGoOn) {
    for (const end of [...text.matchAll(NAME_END)].reverse()) {
        const name = text.slice(0, end.index);
        const ids = index.get(name);
        if (!ids)
            continue;
        const rest = text.slice(end.index);
        const isOtherGoModule = name.includes('.') && /^\/v(?:[2-9]|\d{2})(?:[/@.]|$)/.test(rest);
        const isOtherArtifact = name.includes('.') && !name.includes(':') && /^:[a-z]/.test(rest);
        if (!isOtherGoModule && !isOtherArtifact && mayGoOn(rest, name))
            return { name, ids };
    }
    return undefined;
}

;// CONCATENATED MODULE: ./src/update/search/hints.ts


const WORD = /[\w@./\\][\w@./\\:!+~-]*/g;
/** What a runner or a build tool puts before each line. */
const PREFIX = /^(?:\d{4}-\d\d-\d\dT\S+ (?:\d\d[OE]\+? ?)?)?\s*(?:\[INFO\]\s*)?/;
const PROGRESS = /^[+>] |^(?:- |go: )?(?:download(?:ing|ed)|install(?:ing|ed)|fetching|collecting|compiling|checking|using|adding|added|updating|upgrading|upgraded|locking|removing|resolving|building|preparing|unpacking|successfully|requirement already)\b/i;
/** Echoed commands, passed tests and warnings. */
const CHATTER = /^(?:[$✓✔√] |(?:PASS|ok)\s|##\[group\]|(?:npm |\[)?warn(?:ing)?\b|npm (?:notice|http)\b)/i;
/** What makes a progress line worth reading. Whole words only, since `exceptiongroup` is a package. */
const SETBACK = /\b(?:error|failed|could not)\b/i;
const TROUBLE = /error|exception|\berr\b|fail|fatal|panic|cannot|can't|could not|couldn't|unable|not found|no module|undefined|unresolved|conflict|incompatible|missing|broke|does not|is not|requires/i;
/** Packages have these names, but in a log they are nearly always just words. */
const LOG_WORD = /^(?:assert|build|code|config|debug|errors?|expect|file|http|https|info|json|log|module|node|npm|path|process|request|run|tests?|time|type|url|util|version)\W*$/i;
/** Lines of one shape that name more units than this list packages; they accuse none. */
const LISTING_SIZE = { plain: 3, error: 8 };
const WEIGHT = { installed: 4, qualified: 3, word: 1 };
const ERROR_FACTOR = 4;
/** A suspect with less than this share of the best score is left out. */
const LEAST_SHARE = 0.25;
/** Ids of the units that a failing log names, likeliest first. */
function findSuspects(log, units) {
    const index = indexNames(units);
    const seen = new Map();
    const lookUp = (word) => {
        if (!seen.has(word))
            seen.set(word, mentionIn(word, index));
        return seen.get(word);
    };
    const lines = (0,external_node_util_.stripVTControlCharacters)(log)
        .split(/[\r\n]+/)
        .flatMap((text) => readLine(text.replace(PREFIX, ''), lookUp) ?? []);
    // The best mention counts, not their number: a test runner is in every stack trace. Of equals, the first wins.
    const scores = new Map();
    for (const { mentions, isError } of withoutListings(lines)) {
        for (const { ids, form } of mentions) {
            const score = WEIGHT[form] * (isError ? ERROR_FACTOR : 1);
            for (const id of ids)
                scores.set(id, Math.max(score, scores.get(id) ?? 0));
        }
    }
    const ranked = [...scores].sort(([, a], [, b]) => b - a);
    const best = ranked[0]?.[1] ?? 0;
    return ranked.filter(([, score]) => score >= best * LEAST_SHARE).map(([id]) => id);
}
function readLine(text, lookUp) {
    if (CHATTER.test(text))
        return undefined;
    const mentions = [];
    const rest = text.replace(WORD, (word, offset) => {
        const mention = lookUp(word);
        if (!mention)
            return word;
        const isQuoted = /['"`]/.test(text.charAt(offset - 1));
        const hasVersion = /^(?: \(?v?|[=<>~]=)\d+\.\d/.test(text.slice(offset + word.length, offset + word.length + 16));
        if (mention.form !== 'word')
            mentions.push(mention);
        else if (isQuoted || hasVersion)
            mentions.push({ ...mention, form: 'qualified' });
        else if (LOG_WORD.test(word))
            return word;
        else
            mentions.push(mention);
        return '';
    });
    if (mentions.length === 0)
        return undefined;
    // Words with a joint in them are names, such as `http-errors`, and say nothing of this line.
    const prose = rest.replace(WORD, (word) => (/\w[-/]\w/.test(word) ? '' : word));
    if (PROGRESS.test(text) && !SETBACK.test(prose))
        return undefined;
    return { shape: rest.replace(/[^a-z]+/gi, ''), isError: TROUBLE.test(prose), mentions };
}
function withoutListings(lines) {
    const namedByShape = new Map();
    for (const { shape, mentions } of lines) {
        const named = namedByShape.get(shape) ?? new Set();
        for (const { ids, form } of mentions)
            if (form !== 'installed')
                named.add(ids[0]);
        namedByShape.set(shape, named);
    }
    return lines.map((line) => {
        const isListing = (namedByShape.get(line.shape)?.size ?? 0) > LISTING_SIZE[line.isError ? 'error' : 'plain'];
        return isListing ? { ...line, mentions: line.mentions.filter(({ form }) => form === 'installed') } : line;
    });
}

;// CONCATENATED MODULE: ./src/update/trials/judge.ts





const VERBS = { pass: 'passed', fail: 'failed', inconclusive: 'gave no verdict' };
function nameUpdates(units) {
    const names = units.flatMap(({ moves }) => moves.map(({ item, version }) => `${item.listed.name} ${version}`));
    return names.length > 3 ? (0,wording/* count */.U)(names.length, 'update') : (0,wording/* listSome */.X)(names);
}
/** What a trial adds to the last green set says more than its size. */
function describeSet(units, green) {
    const added = units.filter((unit) => !green.includes(unit));
    if (green.length === 0 || added.length === 0 || units.length - added.length < green.length)
        return nameUpdates(units);
    return `${nameUpdates(added)} on top of ${green.flatMap(({ moves }) => moves).length} that passed`;
}
/** Runs the trials of one entry, and shows each as it goes. */
class Judge {
    run;
    entry;
    applier;
    verifier;
    started = 0;
    green = [];
    control;
    constructor(run, entry, applier, verifier) {
        this.run = run;
        this.entry = entry;
        this.applier = applier;
        this.verifier = verifier;
    }
    judgeSet(units, signal) {
        return this.shown(describeSet(units, this.green), async () => {
            const { commits } = this.run;
            const { base } = this.entry;
            const applied = await this.applier
                .apply(units, signal)
                .catch((error) => this.unapplied(error));
            if ('outcome' in applied)
                return this.withSuspects(applied, units);
            const commit = await commits.stamped(applied.tree, base.commit, await (0,messages/* setMessage */.y)(this.entry, units, true));
            const candidate = { ...applied, commit };
            // When all the updates together change no file, there is nothing to judge.
            if (this.started === 1 && applied.tree === base.tree)
                return { outcome: 'pass', candidate };
            const verdict = await this.verifier.judge({ commit, isBase: false, signal });
            if (verdict.outcome === 'pass')
                this.green = units;
            if (verdict.outcome === 'fail')
                this.entry.failedAttempt ??= candidate;
            return this.withSuspects({ ...verdict, candidate }, units);
        });
    }
    judgeBase(signal) {
        const { base } = this.entry;
        return this.shown(`${this.run.state.sourceBranch} without any update`, async () => {
            const tree = await this.applier
                .afterUpdate(base.tree, signal)
                .catch((error) => this.unapplied(error));
            if (typeof tree !== 'string')
                return tree;
            // What afterUpdate writes is part of every trial, so it is part of the control.
            const isBase = tree === base.tree;
            const commit = isBase
                ? base.commit
                : await this.run.commits.stamped(tree, base.commit, 'chore: run afterUpdate');
            return this.verifier.judge({ commit, isBase, signal });
        });
    }
    async unapplied(error) {
        if (!(error instanceof trials_applier/* ApplyFailure */.NV))
            throw error;
        const { verdict, isCertain: certain, culprit } = error;
        if (certain && this.entry.adapter.updateAll) {
            const outage = await (this.control ??= (0,trials_applier/* assertBaseResolves */.fe)(this.applier, this.run.state.sourceBranch));
            if (outage) {
                this.control = undefined;
                return outage;
            }
        }
        return { ...verdict, certain, suspects: culprit && [culprit.id] };
    }
    withSuspects(verdict, units) {
        if (verdict.outcome !== 'fail' || verdict.suspects)
            return verdict;
        const named = units.map(({ id, moves }) => ({ id, names: moves.map(({ item }) => item.listed.name) }));
        const log = `${verdict.certain ? (verdict.reason?.message ?? '') : ''}\n${verdict.log ?? ''}`;
        return { ...verdict, suspects: findSuspects(log, named) };
    }
    async shown(what, trial) {
        const { output, logger, interrupted } = this.run;
        const { state, settings } = this.entry;
        interrupted.throwIfAborted();
        const name = `${state.slug}: trial ${++this.started}`;
        const progress = output.progress(`${name}: ${what}`, 'debug');
        const startedAt = Date.now();
        const verdict = await trial().finally(progress.remove);
        if (verdict.reused)
            logger.info(`${state.slug}: ${what} has ${VERBS[verdict.outcome]} already`);
        else if (settings.ci.enabled) {
            state.trials++;
            logger.info(`${name} ${VERBS[verdict.outcome]} in ${(0,time/* formatDuration */.a3)(Date.now() - startedAt)}: ${what}`);
        }
        if (verdict.log)
            logger.debug(verdict.log);
        return verdict;
    }
}

// EXTERNAL MODULE: ./src/update/trials/standing.ts
var standing = __webpack_require__(50835);
// EXTERNAL MODULE: ./src/system/environment.ts
var environment = __webpack_require__(69364);
// EXTERNAL MODULE: ./src/system/logs.ts
var logs = __webpack_require__(23742);
;// CONCATENATED MODULE: ./src/update/trials/stopped.ts



function evidenceOf({ machine }, { reason, log, url }) {
    return {
        reason: { code: reason?.code ?? 'ci-failed', message: reason?.message ?? 'CI failed.' },
        log: (log && (0,logs/* tellingPart */.F5)(machine.masker.mask(log))) || undefined,
        logUrl: url,
    };
}
function redBaseRemedy(run, { settings, state }) {
    const first = `Make CI pass on ${run.state.sourceBranch}, and run again.`;
    if (state.verification?.method === 'pipeline')
        return first;
    const withheld = (0,environment/* withheldSecrets */.HG)(run.machine.env, settings.ci.env);
    return [
        first,
        'The command runs in a fresh clone, so it must install what it needs; ci.copy brings untracked files.',
        withheld.length > 0 && `It does not get ${(0,wording/* listSome */.X)(withheld)} unless ci.env names them.`,
        state.verification?.method === 'default-command' &&
            'Set ci.command if that is not how the project is tested.',
    ]
        .filter(Boolean)
        .join(' ');
}
/** Why the search ended early: what its undecided updates say, and the entry's error if it is one. */
function explainStop(run, entry, { why, verdict }) {
    const evidence = verdict && evidenceOf(run, verdict);
    const detail = [evidence?.reason.message, evidence?.logUrl].filter(Boolean).join(' ');
    const failing = (message, remedy) => ({
        reason: { code: why, message },
        error: { code: why, message: `${message} ${detail}`.trim(), remedy, log: evidence?.log },
    });
    if (why === 'red-base') {
        return failing(`${run.state.sourceBranch} fails CI without any update, so none is blamed.`, redBaseRemedy(run, entry));
    }
    if (why === 'inconclusive') {
        return failing('CI gave no verdict, so no update is blamed.', verdict?.reason?.remedy ?? 'Run again later.');
    }
    // A budget in which not even one trial fits would never get anywhere.
    if (why === 'time' && run.state.packageManagerUpdates.every(({ trials }) => trials === 0)) {
        return failing('The time ran out before the first trial ended.', "Raise timeBudget, and the job's own limit.");
    }
    const limit = why === 'time' ? 'The time ran out' : `ci.maxTrials (${entry.settings.ci.maxTrials}) was reached`;
    return { reason: { code: why, message: `${limit} before it had a verdict. The next run carries on.` } };
}

// EXTERNAL MODULE: ./src/update/trials/verifiers.ts
var verifiers = __webpack_require__(69000);
;// CONCATENATED MODULE: ./src/update/trials/index.ts













/** Within the 7.5 s that GitHub's runner allows after SIGINT. */
const CLEANUP_TIME = 4 * time/* SECOND */.Z2;
/** The planned units, with what the memory holds back left out or replaced by its fallback. */
function unitsToTry(run, entry) {
    return (0,units/* plannedUnits */.s7)(entry).flatMap((unit) => {
        const { hold, remaining } = (0,holds/* recallHolds */.s6)(run, entry, unit);
        for (const { item } of unit.moves)
            Object.assign(item.state, { status: 'running', reason: undefined });
        if (hold)
            (0,outcome/* markHeldBack */.sr)(unit, hold);
        return remaining ?? [];
    });
}
function announce({ logger }, { state }, units, { method, command }) {
    const updates = (0,wording/* count */.U)(units.flatMap(({ moves }) => moves).length, 'update');
    if (method === 'none')
        logger.info(`${state.slug}: applying ${updates}, unverified`);
    else
        logger.info(`${state.slug}: trying ${updates} with ${command ?? "the repository's pipeline"}`);
}
async function runSearch(run, entry, units, setup) {
    const { applier, verification, resume } = setup;
    if (resume?.green.length === units.length) {
        run.logger.info(`${entry.state.slug}: these updates have passed on this commit before`);
        return { accepted: units, culprits: [], undecided: [], progress: resume };
    }
    announce(run, entry, units, verification);
    const { verifier, parallel } = await (0,verifiers/* createVerifier */.$A)(run, entry, applier, verification);
    const judge = new Judge(run, entry, applier, verifier);
    const { retries, maxTrials } = entry.settings.ci;
    const until = (signal) => AbortSignal.any([signal, run.interrupted]);
    try {
        return await search({
            units,
            judge: (set, signal) => judge.judgeSet(set, until(signal)),
            judgeBase: (signal) => judge.judgeBase(until(signal)),
            fallbacksOf: (unit) => (0,fallbacks/* fallbacksOf */.nL)(run, entry, unit),
            resume,
            parallel,
            retries,
            maxTrials,
            deadline: run.deadline,
        });
    }
    finally {
        run.machine.allowCleanup(CLEANUP_TIME);
        await verifier.close();
    }
}
/** Writes a green set into the state, as what is to be published. */
function deliver(entry, green) {
    if (green.tree === entry.base.tree) {
        const reason = { code: 'no-change', message: 'Updating it changes no committed file.' };
        for (const { item } of green.units.flatMap(({ moves }) => moves))
            (0,choose/* skip */.iv)(item.state, reason);
        return;
    }
    green.units.forEach(outcome/* markDelivered */.au);
    entry.green = green;
    entry.state.notes.push(...(green.notes ?? []));
    if (green.indirectChanges?.length)
        entry.state.indirectChanges = green.indirectChanges;
}
/** Searches for the largest set of the entry's updates that passes. */
async function verify(run, entry) {
    const { state, base } = entry;
    const units = unitsToTry(run, entry);
    if (units.length === 0)
        return;
    await run.workspace.reset(base.commit);
    const verification = (state.verification = (0,verifiers/* chooseVerification */.F7)(run, entry));
    if (verification.method === 'pipeline' && run.readOnly) {
        const message = 'A dry run skips pipeline trials. --verify gives it a command to judge by.';
        for (const unit of units)
            (0,outcome/* markUnknown */.ko)(unit, { code: 'dry-run', message });
        return;
    }
    const applier = new trials_applier/* Applier */.Md(run, entry);
    const setup = (0,standing/* setupFingerprint */.i)(entry, verification);
    const resume = await (0,standing/* recallStanding */.G)(run, entry, units, applier, setup);
    const result = await runSearch(run, entry, units, { applier, verification, resume });
    run.interrupted.throwIfAborted();
    const { accepted, green, stopped, progress } = result;
    const blamed = result.culprits.map(({ unit, verdict, fallback }) => ({
        unit,
        evidence: evidenceOf(run, verdict),
        // A search that was cut short has not tried the older versions; the next one starts with the newest.
        fallback: fallback ?? (stopped && (0,fallbacks/* fallbackCandidates */.hq)(entry, unit)[0]),
    }));
    for (const { unit, evidence } of blamed)
        (0,outcome/* markHeldBack */.sr)(unit, evidence);
    (0,holds/* rememberHolds */.Ss)(run, entry, blamed, accepted);
    const { commit, ...applied } = { commit: undefined, tree: '', ...(green?.candidate ?? resume?.applied) };
    verification.url = green ? green.url : resume?.verification?.url;
    if (accepted.length > 0)
        deliver(entry, { ...applied, commit, units: accepted });
    run.memory.of(state.updateBranch).standing = {
        base: base.commit,
        setup,
        green: accepted.map(({ id }) => id).sort(),
        red: stopped?.why === 'red-base' ? [] : progress.red,
        ...(accepted.length > 0 && run.machine.masker.maskData({ applied, verification })),
    };
    if (!stopped)
        return;
    const { reason, error } = explainStop(run, entry, stopped);
    for (const unit of result.undecided)
        (0,outcome/* markUnknown */.ko)(unit, reason);
    state.error = error;
}


/***/ }),

/***/ 50835:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ recallStanding),
/* harmony export */   i: () => (/* binding */ setupFingerprint)
/* harmony export */ });
/* harmony import */ var _system_digest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(93589);
/* harmony import */ var _git_remote_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(16894);
/* harmony import */ var _memory_holds_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(80035);
/* harmony import */ var _applier_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(55218);




/** All that decides which tree a set of updates comes to, and whether it passes. */
function setupFingerprint(entry, { method, command }) {
    const { config, minimumReleaseAge } = entry.settings;
    return (0,_system_digest_js__WEBPACK_IMPORTED_MODULE_3__/* .digest */ .b)([(0,_memory_holds_js__WEBPACK_IMPORTED_MODULE_1__/* .judgeFingerprint */ .cT)(entry), method, command, config.packageManager, minimumReleaseAge]);
}
/** Where an earlier search on this same commit stood, if the tree that it saw green can be had again. */
async function recallStanding(run, entry, units, applier, setup) {
    const { standing } = run.memory.of(entry.state.updateBranch);
    if (standing?.base !== entry.base.commit || standing.setup !== setup)
        return undefined;
    const green = units.filter(({ id }) => standing.green.includes(id));
    if (green.length < standing.green.length)
        return undefined;
    if (green.length === 0)
        return standing;
    const tip = run.remote.tip((0,_git_remote_js__WEBPACK_IMPORTED_MODULE_0__/* .headRef */ .u)(entry.state.updateBranch));
    if (tip?.tree === standing.applied?.tree && tip?.ownBase === entry.base.commit)
        return standing;
    try {
        return (await applier.apply(green, run.interrupted)).tree === standing.applied?.tree
            ? standing
            : undefined;
    }
    catch (error) {
        if (error instanceof _applier_js__WEBPACK_IMPORTED_MODULE_2__/* .ApplyFailure */ .NV)
            return undefined;
        throw error;
    }
}


/***/ }),

/***/ 69000:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $A: () => (/* binding */ createVerifier),
/* harmony export */   F7: () => (/* binding */ chooseVerification),
/* harmony export */   Yf: () => (/* binding */ clearLeftoverTrials)
/* harmony export */ });
/* harmony import */ var _api_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(79691);
/* harmony import */ var _verify_command_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(37068);
/* harmony import */ var _git_remote_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(16894);



const PIPELINES_AT_ONCE = 3;
const NO_PIPELINE = "A push with the job's own token starts no CI, so the trials ran inside the job. To have your pipeline judge, name its workflows in ci.workflows, or give pmbot a personal or an app's token.";
/** Decides what judges the entry's trials. */
function chooseVerification(run, { settings: { ci, type }, adapter, adapterConfig, state }) {
    if (!ci.enabled)
        return { method: 'none' };
    if (ci.command !== undefined)
        return { method: 'command', command: ci.command };
    const { pipelines } = run.forge;
    const canStart = pipelines && (pipelines.pushStartsCi !== false || ci.workflows.length > 0);
    if (canStart && !run.inJobOnly)
        return { method: 'pipeline' };
    const usual = adapter.getDefaultCommand?.(adapterConfig);
    if (usual && pipelines && !run.inJobOnly)
        state.notes.push(NO_PIPELINE);
    if (usual)
        return { method: 'default-command', command: usual.command, hasTests: usual.hasTests };
    const others = pipelines ? ', or name ci.workflows, or use a token whose pushes start CI' : '';
    throw new _api_index_js__WEBPACK_IMPORTED_MODULE_0__.PmbotError(`Nothing can judge these updates: no pipeline can, and ${type} has no usual test command.`, 'no-ci', {
        remedy: `Set ci.command or --verify${others}. With ci.enabled: false they are delivered unverified.`,
    });
}
function trialBranches({ remote }) {
    return {
        async create(branch, commit) {
            if (await remote.pushOrThrow((0,_git_remote_js__WEBPACK_IMPORTED_MODULE_2__/* .headRef */ .u)(branch), commit, undefined))
                return;
            throw new _api_index_js__WEBPACK_IMPORTED_MODULE_0__.PmbotError(`The trial branch ${branch} exists already.`, 'push-refused', {
                remedy: 'Run again.',
            });
        },
        async remove(branches) {
            await Promise.all(branches.map(({ branch, commit }) => remote.pushOrThrow((0,_git_remote_js__WEBPACK_IMPORTED_MODULE_2__/* .headRef */ .u)(branch), undefined, commit)));
        },
        listOwn: (prefix) => Promise.resolve(remote.branches(prefix).filter(({ ownBase }) => ownBase !== undefined)),
    };
}
function pipelineSetup(run, { settings, state, base }) {
    return {
        forge: run.forge,
        ci: settings.ci,
        branches: trialBranches(run),
        sourceBranch: run.state.sourceBranch,
        updateBranch: state.updateBranch,
        runId: run.id,
        copyOfBase: () => run.commits.stamped(base.tree, base.commit, 'chore: check the branch without any update'),
        logger: run.logger,
    };
}
/** Removes the trial branches and drafts that a killed run left. */
async function clearLeftoverTrials(run, entry) {
    if (run.readOnly || run.remote.branches(`${entry.state.updateBranch}--trial-`).length === 0)
        return;
    const { clearLeftovers } = await __webpack_require__.e(/* import() */ 3642).then(__webpack_require__.bind(__webpack_require__, 83642));
    await clearLeftovers(pipelineSetup(run, entry));
}
async function createVerifier(run, entry, applier, { method, command }) {
    const { ci } = entry.settings;
    if (method === 'pipeline') {
        const { createPipelineVerifier } = await __webpack_require__.e(/* import() */ 3642).then(__webpack_require__.bind(__webpack_require__, 83642));
        return {
            verifier: createPipelineVerifier(pipelineSetup(run, entry)),
            parallel: ci.parallel ?? PIPELINES_AT_ONCE,
        };
    }
    const verifier = command === undefined
        ? { judge: () => Promise.resolve({ outcome: 'pass' }), close: () => Promise.resolve() }
        : (0,_verify_command_js__WEBPACK_IMPORTED_MODULE_1__/* .createCommandVerifier */ .Q)({
            machine: run.machine,
            ci,
            command,
            withCopy: (...args) => applier.withCopy(...args),
        });
    return { verifier, parallel: ci.parallel ?? 1 };
}


/***/ }),

/***/ 37068:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ judgeByShell),
/* harmony export */   Q: () => (/* binding */ createCommandVerifier)
/* harmony export */ });
/* harmony import */ var _system_logs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(23742);
/* harmony import */ var _system_time_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(68057);


// A test may well print ECONNREFUSED because an update broke its server. Only a package manager's word counts.
const PACKAGE_MANAGER_LINE = /^(npm (error|ERR!) (code E(?!LIFECYCLE)|network |\d{3} )|\W*ERR_PNPM_|error (An unexpected error|Error: https?:)|.*YN00(01|35): |go: |.*Could not (transfer artifact|fetch specs|fetch URL)|.*curl error|.*spurious network error|.*Failed to (fetch|download)|.*no space left on device|.*ENOSPC).*/gim;
const MISSING_COMMAND = 127;
/** Runs a command of the user's, and reads its ending as a verdict. */
async function judgeByShell(machine, run) {
    const { label, command, code, top, ...options } = run;
    const { exitCode, output, timedOut } = await machine.run(command, [], { ...options, shell: true });
    if (exitCode === 0)
        return { outcome: 'pass' };
    // A temporary folder's name tells the reader nothing.
    const log = output.replaceAll(`file://${top}/`, '').replaceAll(`${top}/`, '').replaceAll(top, '.');
    if (timedOut) {
        const message = `${label} did not finish within ${(0,_system_time_js__WEBPACK_IMPORTED_MODULE_1__/* .formatDuration */ .a3)(options.timeout)}.`;
        return { outcome: 'fail', reason: { code: 'timeout', message }, log };
    }
    if (log.match(PACKAGE_MANAGER_LINE)?.some(_system_logs_js__WEBPACK_IMPORTED_MODULE_0__/* .showsOutage */ .Sf)) {
        const message = `${label} could not use the registry or the disk.`;
        return { outcome: 'inconclusive', reason: { code: 'inconclusive', message }, log };
    }
    const hint = exitCode === MISSING_COMMAND ? ', which means that a program is not installed' : '';
    return {
        outcome: 'fail',
        reason: { code, message: `${label} failed with exit code ${exitCode}${hint}.` },
        log,
    };
}
/** Judges each trial by a shell command inside the job. */
function createCommandVerifier({ machine, ci, command, withCopy }) {
    const fixed = {
        label: 'The CI command',
        code: 'ci-failed',
        command,
        allowEnv: ci.env,
        timeout: ci.timeout,
    };
    return {
        judge: ({ commit, signal }) => withCopy(commit, (cwd, top) => judgeByShell(machine, { ...fixed, cwd, top, signal })),
        close: () => Promise.resolve(),
    };
}


/***/ })

};
