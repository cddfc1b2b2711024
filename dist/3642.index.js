export const id = 3642;
export const ids = [3642];
export const modules = {

/***/ 83642:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  clearLeftovers: () => (/* reexport */ clearLeftovers),
  createPipelineVerifier: () => (/* reexport */ createPipelineVerifier)
});

// EXTERNAL MODULE: ./src/system/errors.ts
var errors = __webpack_require__(76578);
// EXTERNAL MODULE: ./src/system/temp.ts
var temp = __webpack_require__(77299);
// EXTERNAL MODULE: ./src/system/time.ts + 1 modules
var time = __webpack_require__(68057);
// EXTERNAL MODULE: ./src/system/wording.ts
var wording = __webpack_require__(23605);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: ./src/system/digest.ts
var digest = __webpack_require__(93589);
;// CONCATENATED MODULE: ./src/verify/pipeline/owner.ts



/** The same only where process ids mean the same: runners and containers often share a host name. */
function machineId() {
    try {
        return (0,digest/* digest */.b)([(0,external_node_fs_.readFileSync)('/proc/sys/kernel/random/boot_id', 'utf8'), (0,external_node_fs_.readlinkSync)('/proc/self/ns/pid')], 8);
    }
    catch {
        return (0,digest/* digest */.b)((0,external_node_os_.hostname)(), 8);
    }
}
function trialPrefix({ updateBranch }) {
    return `${updateBranch}--trial-`;
}
function trialBranchName(setup, number) {
    const run = [setup.runId, `${machineId()}p${process.pid}`, setup.forge.pipelines?.jobId];
    return `${trialPrefix(setup)}${run.filter(Boolean).join('_')}-${number}`;
}
function ownerOf(branch) {
    const [, machine, pid, jobId] = /_([\da-f]{8})p(\d+)(?:_([a-z\d]+))?-\d+$/i.exec(branch) ?? [];
    return { localPid: machine === machineId() ? Number(pid) : undefined, jobId };
}

;// CONCATENATED MODULE: ./src/verify/pipeline/cleanup.ts





async function closeDrafts({ forge: { mergeRequests } }, traces) {
    if (!mergeRequests || !traces.mayHaveDraft)
        return;
    const drafts = traces.mergeRequest ? [traces.mergeRequest] : await mergeRequests.listFrom(traces.branch);
    for (const draft of drafts.filter(({ state }) => state === 'open')) {
        traces.mergeRequest = draft;
        await mergeRequests.close(draft);
    }
    traces.mayHaveDraft = false;
}
/** Runs that go on cost minutes, but harm nothing. */
async function cancelRuns({ forge, logger }, traces) {
    try {
        if (traces.mayBeRunning)
            await forge.pipelines?.cancel?.(traces);
    }
    catch (error) {
        logger.warn(`Could not cancel the CI of ${traces.branch}. ${(0,errors/* explain */.WE)(error)}`);
    }
}
/** The branch goes last: as long as it is there, a later run knows to look for the rest. */
async function removeTraces(setup, all) {
    if (all.length === 0)
        return;
    await Promise.all(all.map(async (traces) => {
        await closeDrafts(setup, traces);
        await cancelRuns(setup, traces);
    }));
    await setup.branches.remove(all);
}
/** Removes the trial branches and drafts of runs that have died. Never throws: they are in nobody's way. */
async function clearLeftovers(setup) {
    const { forge, ci, branches, logger } = setup;
    // When in doubt it stays: without its branch, a living run's CI could fail and blame an update.
    async function isAbandoned(branch, madeAt) {
        const { localPid, jobId } = ownerOf(branch);
        if (Date.now() - madeAt.getTime() > ci.timeout + 2 * time/* HOUR */.dp)
            return true;
        if (localPid !== undefined && !(0,temp/* isRunning */.W_)(localPid))
            return true;
        if (jobId === undefined || jobId === forge.pipelines?.jobId)
            return false;
        return (await forge.pipelines?.hasJobEnded?.(jobId)) ?? false;
    }
    try {
        const abandoned = [];
        for (const { branch, commit, madeAt } of await branches.listOwn(trialPrefix(setup))) {
            if (!/-\d+$/.test(branch) || !(await isAbandoned(branch, madeAt)))
                continue;
            abandoned.push({ branch, commit, mayHaveDraft: true, mayBeRunning: true });
        }
        await removeTraces(setup, abandoned);
        if (abandoned.length > 0) {
            logger.info(`Removed ${(0,wording/* count */.U)(abandoned.length, 'trial branch', 'trial branches')} that an earlier run left.`);
        }
    }
    catch (error) {
        logger.warn(`Could not remove what an earlier run left; the next run will try again. ${(0,errors/* explain */.WE)(error)}`);
    }
}

// EXTERNAL MODULE: ./src/api/index.ts + 2 modules
var api = __webpack_require__(79691);
// EXTERNAL MODULE: ./src/system/markers.ts
var markers = __webpack_require__(34374);
;// CONCATENATED MODULE: ./src/verify/pipeline/assess.ts
function namesOf({ name, aliases = [] }) {
    return [name, ...aliases];
}
function matches(pattern, check) {
    return namesOf(check).some((name) => pattern.test(name));
}
function isIgnored({ ignoreChecks }, check) {
    return ignoreChecks.some((pattern) => matches(pattern, check));
}
function assess(checks, rules) {
    const counted = checks.filter((check) => !isIgnored(rules, check));
    const pending = counted.filter(({ state }) => state === 'pending');
    if (pending.length > 0)
        return { kind: 'pending', because: pending, counted };
    const binding = counted.filter(({ mayFail, name }) => !mayFail || rules.checks.some((pattern) => pattern.test(name)));
    const failed = binding.filter(({ state }) => state === 'failed');
    if (failed.length > 0)
        return { kind: 'failed', because: failed, counted };
    const stuck = binding.filter(({ state }) => state === 'blocked' || state === 'aborted');
    if (stuck.length > 0)
        return { kind: 'stuck', because: stuck, counted };
    const passed = counted.filter(({ state }) => state === 'passed');
    if (passed.length === 0)
        return { kind: 'unproven', counted };
    const names = [
        ...rules.checks
            .filter((pattern) => !passed.some((check) => matches(pattern, check)))
            .map(({ source }) => source),
        ...(rules.dispatched ?? []).filter((name) => !passed.some((check) => namesOf(check).includes(name))),
    ];
    return names.length > 0 ? { kind: 'missing', names, counted } : { kind: 'passed', counted };
}
/**
 * What the checks that the source branch already has say about the failures seen in trials, if anything.
 * It may run other checks than they do: a red deployment is no red base, and a green one no green base.
 */
function assessBase(checks, rules, failing) {
    const relevant = failing.size > 0 ? checks.filter(({ name }) => failing.has(name)) : checks;
    const assessment = assess(relevant, failing.size > 0 ? { ...rules, checks: [] } : rules);
    if (assessment.kind === 'failed')
        return failing.size > 0 ? assessment : undefined;
    const hasPassed = (name) => {
        const named = assessment.counted.filter((check) => check.name === name);
        return named.length > 0 && named.every(({ state }) => state === 'passed');
    };
    return assessment.kind === 'passed' && [...failing].every(hasPassed) ? assessment : undefined;
}

;// CONCATENATED MODULE: ./src/verify/pipeline/verdicts.ts




const nameSome = (checks) => (0,wording/* listSome */.X)([...new Set(checks.map(({ name }) => name))]);
const linkTo = (checks) => checks.find(({ url }) => url)?.url;
function inconclusive(message, remedy, url) {
    return { outcome: 'inconclusive', reason: { code: 'inconclusive', message, remedy }, url };
}
function noCiError({ pipelines, ci }) {
    const message = `No CI started within ${(0,time/* formatDuration */.a3)(ci.startTimeout)}, so nothing can be verified.`;
    const advice = pipelines.startAdvice ?? "Let CI run on pmbot's branches, or set ci.command to test inside this job.";
    return new api.PmbotError(message, 'no-ci', {
        remedy: `${advice}\nIf CI is only slow to start, raise ci.startTimeout.`,
    });
}
/** A failure stands without its log, which may have expired or be out of the token's reach. */
async function logOf(failed, logger) {
    const check = failed.find(({ readLog }) => readLog);
    try {
        return (await check?.readLog?.()) || undefined;
    }
    catch (error) {
        logger.warn(`Could not read the log of ${check?.name ?? 'the failed check'}: ${(0,errors/* messageOf */.bD)(error)}`);
        return undefined;
    }
}
function stuckVerdict(stuck, { pipelines }) {
    const blocked = stuck.filter(({ state }) => state === 'blocked');
    if (blocked.length === 0) {
        return inconclusive(`CI was cancelled or found no runner: ${nameSome(stuck)}.`, 'Run again.', linkTo(stuck));
    }
    const advice = pipelines.pushStartsCi === false ? `\n${pipelines.startAdvice ?? ''}` : '';
    const remedy = `If that says nothing about dependencies, add it to ci.ignoreChecks.${advice}`;
    return inconclusive(`CI waits for a person: ${nameSome(blocked)}.`, remedy, linkTo(blocked));
}
async function toVerdict(assessment, context) {
    const { ci, logger } = context;
    const url = linkTo('because' in assessment ? assessment.because : assessment.counted);
    switch (assessment.kind) {
        case 'passed':
            return { outcome: 'pass', url };
        case 'failed': {
            const reason = { code: 'ci-failed', message: `CI failed: ${nameSome(assessment.because)}.` };
            return { outcome: 'fail', reason, url, log: await logOf(assessment.because, logger) };
        }
        case 'stuck':
            return stuckVerdict(assessment.because, context);
        case 'pending':
            return inconclusive(`CI did not finish within ${(0,time/* formatDuration */.a3)(ci.timeout)}: ${nameSome(assessment.because)}.`, "Raise ci.timeout, or add what never ends to ci.ignoreChecks. CI needs a runner besides the one that pmbot's job holds.", url);
        case 'missing':
            return inconclusive(`Required checks did not run: ${(0,wording/* listSome */.X)(assessment.names)}. These did: ${nameSome(assessment.counted)}.`, "Correct ci.checks or ci.workflows, or let those checks run on pmbot's branches.", url);
        case 'unproven': {
            const { message, remedy } = noCiError(context);
            if (assessment.counted.length === 0)
                return inconclusive(message, remedy);
            return inconclusive(`No check passed, and none that counts failed: ${nameSome(assessment.counted)}.`, "Let the tests run on pmbot's branches and drafts, name them in ci.checks if they may fail, or set ci.command.", url);
        }
    }
}

;// CONCATENATED MODULE: ./src/verify/pipeline/pace.ts

const USUAL_PARALLEL = 3;
/** The longer CI has been running, the less a few more seconds matter. More trials at once each ask less often. */
function pollDelay(ci, elapsed) {
    if (ci.pollInterval !== undefined)
        return ci.pollInterval;
    const share = Math.max((ci.parallel ?? USUAL_PARALLEL) / USUAL_PARALLEL, 1);
    return Math.min(Math.max(elapsed / 2, 4 * time/* SECOND */.Z2), 45 * time/* SECOND */.Z2) * share;
}
/** How long a finished list of checks must stay as it is, since checks appear one by one. 15 s by default. */
function settleTime({ startTimeout, pollInterval = Infinity }) {
    return Math.min(startTimeout / 8, 3 * pollInterval, time/* MINUTE */.pY);
}
/** How long to wait for a check that earlier trials had. Filters on paths may rightly keep it away. */
function graceTime({ startTimeout }) {
    return Math.min(startTimeout, 10 * time/* MINUTE */.pY);
}

;// CONCATENATED MODULE: ./src/verify/pipeline/watch.ts




const PASSING_TROUBLE = new Set(['network', 'forge-unavailable', 'rate-limited']);
const MAX_FAILED_POLLS = 5;
function isPassingTrouble(error) {
    return PASSING_TROUBLE.has((0,errors/* codeOf */.$N)(error));
}
/** For how long nothing may change before this assessment stands. */
function patience({ kind, counted }, { ci, usual }) {
    if (kind === 'unproven' || kind === 'missing')
        return ci.startTimeout;
    const seen = new Set(counted.flatMap(namesOf));
    return kind === 'passed' && [...usual].some((name) => !seen.has(name)) ? graceTime(ci) : settleTime(ci);
}
/** Polls until the checks have ended and no more are to be expected, or until the time is up. */
async function watch(watching) {
    const { pipelines, ci, logger, target, dispatched, signal } = watching;
    const query = { ...target, isExisting: false, isIgnored: isIgnored.bind(undefined, ci), signal };
    const startedAt = Date.now();
    let last = { picture: '', since: startedAt };
    let decidesAt = startedAt + ci.startTimeout;
    for (let failedPolls = 0;;) {
        const delay = pollDelay(ci, Date.now() - startedAt);
        const left = Math.max(decidesAt - Date.now(), 0);
        await (0,time/* sleep */.yy)(failedPolls > 0 ? delay : Math.min(delay, left), signal);
        const askedAt = Date.now();
        let checks;
        try {
            checks = await pipelines.listChecks(query);
            failedPolls = 0;
        }
        catch (error) {
            if (!isPassingTrouble(error) || ++failedPolls === MAX_FAILED_POLLS)
                throw error;
            logger.debug(`No news of ${target.branch}: ${(0,errors/* messageOf */.bD)(error)}`);
            continue;
        }
        const assessment = assess(checks, { ...ci, dispatched });
        const picture = assessment.counted
            .map(({ name, state }) => `${name} ${state}`)
            .sort()
            .join('\n');
        if (picture !== last.picture)
            last = { picture, since: Date.now() };
        decidesAt =
            assessment.kind === 'pending' ? startedAt + ci.timeout : last.since + patience(assessment, watching);
        if (assessment.kind === 'failed' || askedAt >= decidesAt) {
            const isUnfinished = checks.some(({ state }) => state === 'pending' || state === 'blocked');
            // A forge may leave ignored runs out of its answer.
            return { assessment, isOver: !isUnfinished && ci.ignoreChecks.length === 0 };
        }
    }
}

;// CONCATENATED MODULE: ./src/verify/pipeline/verifier.ts








const DRAFT_BODY = 'pmbot opened this draft only to have CI judge a set of updates. It closes it when CI has finished. Do not merge it.';
function unsupported(trigger) {
    return new api.PmbotError(`This forge cannot start CI by ${trigger}.`, 'no-ci', {
        remedy: 'Choose another ci.trigger, or set ci.command to test inside this job.',
    });
}
const hasStarted = ({ kind }) => kind !== 'unproven' && kind !== 'missing';
class PipelineVerifier {
    trials = 0;
    baseTrials = 0;
    hasSeenCi = false;
    /** `auto` has found that a push is not enough, so later trials need not wait to find that again. */
    needsDraft = false;
    usual = new Set();
    failing = new Set();
    left = new Set();
    /** Dropped so early that their runs may have appeared only after they were cancelled. */
    dropped = [];
    context;
    constructor(setup, pipelines) {
        this.context = { ...setup, pipelines };
    }
    async judge({ commit, isBase, signal }) {
        try {
            // Asked a second time, the search doubts the first answer, which only a new run can test.
            const existing = isBase && ++this.baseTrials === 1 ? await this.existingVerdict(commit, signal) : undefined;
            if (existing)
                return existing;
            const assessment = await this.runTrial(isBase ? await this.context.copyOfBase() : commit, signal);
            // The base's copy changes no file, so filters on paths may keep CI from it alone.
            if (!isBase && !this.hasSeenCi && assessment.counted.length === 0)
                throw noCiError(this.context);
            this.learnFrom(assessment, isBase);
            return await toVerdict(assessment, this.context);
        }
        catch (error) {
            signal.throwIfAborted();
            if (!isPassingTrouble(error))
                throw error;
            return inconclusive((0,errors/* messageOf */.bD)(error), 'Run again when the forge is back.');
        }
    }
    async close() {
        const { context } = this;
        try {
            await removeTraces(context, [...this.left]);
            this.left.clear();
        }
        catch (error) {
            context.logger.warn(`Could not remove the trial branches; the next run will. ${(0,errors/* explain */.WE)(error)}`);
        }
        await Promise.all(this.dropped.splice(0).map((traces) => cancelRuns(context, traces)));
    }
    async existingVerdict(commit, signal) {
        const { pipelines, ci, sourceBranch: branch } = this.context;
        const query = { branch, commit, isExisting: true, isIgnored: isIgnored.bind(undefined, ci), signal };
        const assessment = assessBase(await pipelines.listChecks(query), ci, this.failing);
        return assessment && { ...(await toVerdict(assessment, this.context)), reused: true };
    }
    async runTrial(commit, signal) {
        signal.throwIfAborted();
        const { context } = this;
        const branch = trialBranchName(context, ++this.trials);
        const traces = { branch, commit, mayHaveDraft: false, mayBeRunning: true };
        this.left.add(traces);
        try {
            await context.branches.create(branch, commit);
            return await this.startAndWatch(traces, signal);
        }
        finally {
            try {
                await removeTraces(context, [traces]);
                this.left.delete(traces);
                if (signal.aborted)
                    this.dropped.push(traces);
            }
            catch (error) {
                context.logger.debug(`${branch} stays until the trials are over: ${(0,errors/* messageOf */.bD)(error)}`);
            }
        }
    }
    async startAndWatch(traces, signal) {
        const { pipelines, ci, forge, logger } = this.context;
        const trigger = ci.workflows.length > 0 ? 'dispatch' : ci.trigger;
        let dispatched = [];
        if (trigger === 'dispatch') {
            if (!pipelines.dispatch)
                throw unsupported(trigger);
            dispatched = await pipelines.dispatch(traces, ci.workflows, signal);
        }
        if (ci.trigger === 'merge-request' || this.needsDraft)
            await this.openDraft(traces, signal);
        const watching = { pipelines, ci, logger, target: traces, dispatched, usual: this.usual, signal };
        let { assessment, isOver } = await watch(watching);
        if (trigger === 'auto' && !hasStarted(assessment) && !traces.mergeRequest && forge.mergeRequests) {
            logger.info(`The push did not start the tests, so pmbot opens a draft ${forge.mergeRequests.noun}.`);
            await this.openDraft(traces, signal);
            ({ assessment, isOver } = await watch(watching));
            this.needsDraft ||= hasStarted(assessment);
        }
        traces.mayBeRunning = !isOver;
        return assessment;
    }
    async openDraft(traces, signal) {
        const { forge, sourceBranch, updateBranch } = this.context;
        if (!forge.mergeRequests)
            throw unsupported('merge-request');
        signal.throwIfAborted();
        traces.mayHaveDraft = true;
        traces.mergeRequest = await forge.mergeRequests.create({
            headBranch: traces.branch,
            baseBranch: sourceBranch,
            title: 'chore: try dependency updates',
            body: (0,markers/* withMarker */.Pe)(DRAFT_BODY, { entry: updateBranch, trial: true }),
            draft: true,
        });
    }
    learnFrom(assessment, isBase) {
        this.hasSeenCi ||= assessment.counted.length > 0;
        for (const { name, state } of assessment.counted) {
            if (state === 'passed' || state === 'failed')
                this.usual.add(name);
        }
        if (assessment.kind === 'failed' && !isBase)
            for (const { name } of assessment.because)
                this.failing.add(name);
    }
}
/** Has the forge's own CI judge each trial, on a branch that lives only as long as that takes. */
function createPipelineVerifier(setup) {
    const { pipelines } = setup.forge;
    if (!pipelines)
        throw unsupported('push');
    return new PipelineVerifier(setup, pipelines);
}

;// CONCATENATED MODULE: ./src/verify/pipeline/index.ts




/***/ })

};
