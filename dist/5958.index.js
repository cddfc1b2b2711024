export const id = 5958;
export const ids = [5958];
export const modules = {

/***/ 19286:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E4: () => (/* binding */ shapeFault),
/* harmony export */   Fd: () => (/* binding */ Extensions),
/* harmony export */   kd: () => (/* binding */ KIND_NAMES)
/* harmony export */ });
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76578);
/* harmony import */ var _faults_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(59449);


const KIND_NAMES = { pm: 'adapter', action: 'action' };
function shapeFault(plugin) {
    if (!(0,_system_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .isRecord */ .u4)(plugin))
        return 'is neither a class nor an object';
    if (plugin.type !== 'pm' && plugin.type !== 'action')
        return `has no type of 'pm' or 'action'`;
    if (typeof plugin.name !== 'string' || plugin.name === '')
        return 'has no name';
    if (typeof (plugin.load ?? plugin.core) !== 'function')
        return 'has no class as its core';
    const wrong = ['parser', 'validator', 'detect'].find((key) => plugin[key] && typeof plugin[key] !== 'function');
    return wrong && `has a ${wrong} that is not a function`;
}
function checked(owner, plugin) {
    const fault = shapeFault(plugin);
    if (!fault)
        return plugin;
    const remedy = 'Export a class, or an object with name, type and core; in an ES module, as the default.';
    throw (0,_faults_js__WEBPACK_IMPORTED_MODULE_0__/* .loadFault */ .pt)(owner.name, `has a wrong export: it ${fault}.`, remedy);
}
/** The adapters and actions that a config can name, built-in or not. */
class Extensions {
    all = [];
    register(owner, given) {
        const plugin = checked(owner, given);
        const { name, type } = plugin;
        const rival = this.find(type, name)?.owner;
        if (rival) {
            const by = rival.isCore ? `pmbot's core (${rival.name})` : `the plugin ${rival.name}`;
            throw (0,_faults_js__WEBPACK_IMPORTED_MODULE_0__/* .loadFault */ .pt)(owner.name, `defines the ${KIND_NAMES[type]} "${name}", and so does ${by}.`, 'Rename it.');
        }
        if (!('load' in plugin)) {
            this.all.push({ name, type, owner, version: plugin.version, load: () => Promise.resolve(plugin) });
            return;
        }
        const load = async () => {
            try {
                return checked(owner, (await plugin.load()).default);
            }
            catch (error) {
                throw owner.isCore ? error : (0,_faults_js__WEBPACK_IMPORTED_MODULE_0__/* .thrownBy */ .Cn)(owner.name, `to load "${name}"`, error, 2);
            }
        };
        this.all.push({ name, type, owner, detectIf: plugin.detectIf, load });
    }
    /** Whatever the case of its letters. */
    find(type, name) {
        return this.list(type).find((extension) => extension.name.toLowerCase() === name.toLowerCase());
    }
    list(type) {
        return this.all.filter((extension) => extension.type === type);
    }
}


/***/ }),

/***/ 59449:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cn: () => (/* binding */ thrownBy),
/* harmony export */   pt: () => (/* binding */ loadFault),
/* harmony export */   yN: () => (/* binding */ PluginFault)
/* harmony export */ });
/* harmony import */ var _api_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(79691);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76578);


const MEND_IT = 'Mend the plugin, or tell its author. --verbose shows the stack.';
/** Something that an outside plugin did wrong, under that plugin's name. */
class PluginFault extends _api_index_js__WEBPACK_IMPORTED_MODULE_0__.PmbotError {
    constructor(plugin, fault, options = {}) {
        super(`The plugin ${plugin} ${fault}`, 'plugin', {
            ...options,
            remedy: options.remedy ?? 'Mend the plugin, or tell its author.',
        });
    }
}
/** For what a plugin threw while `doing` something. An error that it meant to show keeps its own remedy. */
function thrownBy(plugin, doing, error, exitCode = 1) {
    if (error instanceof PluginFault)
        return error;
    const remedy = (0,_system_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .isPmbotError */ .l3)(error) ? (error.remedy ?? '') : MEND_IT;
    return new PluginFault(plugin, `failed ${doing}: ${(0,_system_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)}`, { remedy, exitCode, cause: error });
}
function loadFault(plugin, fault, remedy) {
    return new PluginFault(plugin, fault, { remedy, exitCode: 2 });
}


/***/ }),

/***/ 45876:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ BoundedOutput)
/* harmony export */ });
/** Keeps the first and the last bytes of a stream, so that any amount of output costs the same memory. */
class BoundedOutput {
    headLimit;
    tailLimit;
    head = [];
    tail = [];
    headSize = 0;
    tailSize = 0;
    dropped = 0;
    constructor(headLimit, tailLimit) {
        this.headLimit = headLimit;
        this.tailLimit = tailLimit;
    }
    push(chunk) {
        if (this.headSize < this.headLimit) {
            this.head.push(chunk);
            this.headSize += chunk.length;
            return;
        }
        this.tail.push(chunk);
        this.tailSize += chunk.length;
        for (let first = this.tail[0]; first && this.tailSize - first.length >= this.tailLimit; first = this.tail[0]) {
            this.tail.shift();
            this.tailSize -= first.length;
            this.dropped += first.length;
        }
    }
    toBuffer() {
        const head = Buffer.concat(this.head);
        const tail = Buffer.concat(this.tail);
        if (this.dropped === 0)
            return Buffer.concat([head, tail]);
        // Cut at line ends: half a secret would get past the masker.
        return Buffer.concat([
            head.subarray(0, head.lastIndexOf('\n') + 1),
            Buffer.from(`[${this.dropped} bytes left out]\n`),
            tail.subarray(tail.indexOf('\n') + 1),
        ]);
    }
}


/***/ }),

/***/ 93589:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ digest)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);

/** A short, stable fingerprint of anything that JSON can carry. Stored in markers and memory: do not change it. */
function digest(value, length = 16) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(JSON.stringify(value)).digest('hex').slice(0, length);
}


/***/ }),

/***/ 69364:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HG: () => (/* binding */ withheldSecrets),
/* harmony export */   Hh: () => (/* binding */ FORGE_CREDENTIALS),
/* harmony export */   Qc: () => (/* binding */ childEnvironment)
/* harmony export */ });
/* harmony import */ var _secrets_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(91376);

/** Variables that carry pmbot's inputs or the forge's credentials. */
const FORGE_CREDENTIALS = /^(INPUT_.*|PMBOT_TOKEN|(GITHUB|GH|GITLAB|CI_JOB)_TOKEN|CI_REPOSITORY_URL|ACTIONS_(RUNTIME|ID_TOKEN)_.*)$/;
// Files through which a process could steer the job's later steps, and pointers to the user's own repository.
const JOB_CONTROLS = /^(PMBOT_.*|GITHUB_(ENV|PATH|OUTPUT|STATE|STEP_SUMMARY)|GITLAB_ENV|GIT_(DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|OBJECT_DIRECTORY|PREFIX))$/;
function isWithheld(name, value, masker) {
    return (FORGE_CREDENTIALS.test(name) ||
        JOB_CONTROLS.test(name) ||
        (0,_secrets_js__WEBPACK_IMPORTED_MODULE_0__/* .isSecretName */ .e)(name) ||
        masker.holdsOwnSecret(value));
}
function childEnvironment(env, masker, options) {
    const kept = Object.entries(env).filter(([name, value = '']) => options.allowEnv?.includes(name) === true || !isWithheld(name, value, masker));
    return { ...Object.fromEntries(kept), ...options.env };
}
/** The user's own secrets that a child does not get: what a failing command may be missing. */
function withheldSecrets(env, allowed) {
    return Object.keys(env).filter((name) => (0,_secrets_js__WEBPACK_IMPORTED_MODULE_0__/* .isSecretName */ .e)(name) && !FORGE_CREDENTIALS.test(name) && !allowed.includes(name));
}


/***/ }),

/***/ 76578:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $N: () => (/* binding */ codeOf),
/* harmony export */   Ic: () => (/* binding */ describeFailure),
/* harmony export */   Q6: () => (/* binding */ isUpdateError),
/* harmony export */   WE: () => (/* binding */ explain),
/* harmony export */   bD: () => (/* binding */ messageOf),
/* harmony export */   l3: () => (/* binding */ isPmbotError),
/* harmony export */   u4: () => (/* binding */ isRecord)
/* harmony export */ });
// By shape, not by class: a plugin may bring its own copy of these classes.
function isPmbotError(error) {
    return isRecord(error) && typeof error.code === 'string' && (error.exitCode === 1 || error.exitCode === 2);
}
function isUpdateError(error) {
    return isPmbotError(error) && 'kind' in error;
}
function isRecord(value) {
    return typeof value === 'object' && value !== null && !Array.isArray(value);
}
function messageOf(error) {
    if (!isRecord(error))
        return String(error);
    return typeof error.message === 'string' ? error.message : JSON.stringify(error);
}
/** The message, then the remedy if there is one. */
function explain(error) {
    const remedy = isPmbotError(error) ? error.remedy : undefined;
    return remedy ? `${messageOf(error)}\n${remedy}` : messageOf(error);
}
/** A system error's code, such as `ENOENT`. */
function codeOf(error) {
    return isRecord(error) && typeof error.code === 'string' ? error.code : undefined;
}
/** Any throw, as a person should read it. */
function describeFailure(error) {
    const message = messageOf(error);
    if (isPmbotError(error))
        return { code: error.code, message, remedy: error.remedy || undefined };
    if (/^(ENOSPC|EDQUOT)$/.test(codeOf(error) ?? '')) {
        const remedy = 'Free some disk space, or point TMPDIR to a disk that has some.';
        return { code: 'disk-full', message: `The disk is full: ${message}`, remedy };
    }
    if (isRecord(error) && 'syscall' in error) {
        return { code: 'system', message, remedy: 'Check that the path exists and that pmbot may use it.' };
    }
    return { code: 'internal', message, remedy: 'This is a fault in pmbot. Please report it, with --verbose.' };
}


/***/ }),

/***/ 33692:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jz: () => (/* binding */ isRateLimited),
/* harmony export */   Pm: () => (/* binding */ delayBeforeRetry),
/* harmony export */   TU: () => (/* binding */ DEFAULT_RETRIES)
/* harmony export */ });
/* harmony import */ var _time_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(66388);

const DEFAULT_RETRIES = 3;
const LONGEST_WAIT = 15 * _time_js__WEBPACK_IMPORTED_MODULE_0__/* .MINUTE */ .pY;
function isRateLimited(response) {
    const { status, headers } = response;
    if (status !== 403)
        return status === 429;
    // GitHub's secondary limit may say so only in the body.
    return (headers['retry-after'] !== undefined ||
        headers['x-ratelimit-remaining'] === '0' ||
        /rate limit/i.test(response.text()));
}
function requestedWait({ headers }) {
    const retryAfter = headers['retry-after'];
    let wait = NaN;
    if (retryAfter)
        wait = /^\d+$/.test(retryAfter) ? Number(retryAfter) * _time_js__WEBPACK_IMPORTED_MODULE_0__/* .SECOND */ .Z2 : Date.parse(retryAfter) - Date.now();
    else if (headers['x-ratelimit-remaining'] === '0')
        wait = Number(headers['x-ratelimit-reset']) * _time_js__WEBPACK_IMPORTED_MODULE_0__/* .SECOND */ .Z2 - Date.now();
    return Number.isNaN(wait) ? undefined : Math.max(wait, 0);
}
/** How long to wait before the next attempt, or `undefined` if there must be none. No response means none came. */
function delayBeforeRetry(request, response, attempt) {
    let delay;
    if (response && isRateLimited(response)) {
        // A limited request was not carried out, so even a POST may be repeated.
        delay = requestedWait(response) ?? (response.status === 403 ? _time_js__WEBPACK_IMPORTED_MODULE_0__/* .MINUTE */ .pY : 2 * _time_js__WEBPACK_IMPORTED_MODULE_0__/* .SECOND */ .Z2) * 2 ** attempt;
    }
    else {
        const repeatable = request.repeatable ?? request.method?.toUpperCase() !== 'POST';
        const passing = !response || response.status >= 500 || response.status === 408;
        if (!repeatable || !passing)
            return undefined;
        delay = (response && requestedWait(response)) ?? 200 * 3 ** attempt;
    }
    return delay <= LONGEST_WAIT ? delay : undefined;
}


/***/ }),

/***/ 23742:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F5: () => (/* binding */ tellingPart),
/* harmony export */   Sf: () => (/* binding */ showsOutage),
/* harmony export */   wh: () => (/* binding */ plainText)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_0__);

const MAX_LINES = 30;
const MAX_LINE_LENGTH = 300;
const TELLING = /\b(error|err!|fail(ed|ure|ing)?|fatal|panic|exception|cannot|not ok|undefined)\b|[a-z]Error\b|[●✕✖✗]/i;
const HARMLESS = /\b(0|no) (errors?|fail)|\bfail(ed|ures)?:? 0\b|^\W*(npm )?warn|^\s*(ok|PASS|✓|✔)\s/i;
const NOISE = /^\s+at .*(node:internal|\(node:|node_modules[\\/]jest|org\.junit\.|java\.base\/)|^npm (error|ERR!) (A complete log|$)|^Node\.js v\d/;
/** Text without colours, control characters or lines that a carriage return overwrote. */
function plainText(text) {
    const lines = (0,node_util__WEBPACK_IMPORTED_MODULE_0__.stripVTControlCharacters)(text).split('\n');
    return lines
        .map((line) => line.split('\r').findLast((part) => part !== '') ?? '')
        .join('\n')
        .replace(/(?![\n\t])[\p{Cc}\u2028\u2029\u202A-\u202E\u2066-\u2069\uFEFF]/gu, '');
}
/** The lines of a failing log that a person would read first: around the first error, then the end. Mask first. */
function tellingPart(log) {
    const lines = plainText(log)
        .split('\n')
        .filter((line) => line.trim() !== '' && !NOISE.test(line))
        .map((line) => (line.length > MAX_LINE_LENGTH ? `${line.slice(0, MAX_LINE_LENGTH)}…` : line.trimEnd()));
    const firstError = lines.findIndex((line) => TELLING.test(line) && !HARMLESS.test(line));
    const start = Math.max(firstError === -1 ? lines.length - MAX_LINES : firstError - 3, 0);
    const rest = lines.slice(start);
    return (rest.length <= MAX_LINES ? rest : [...rest.slice(0, MAX_LINES - 11), '…', ...rest.slice(-10)]).join('\n');
}
const OUTAGE = /\b(ECONNREFUSED|ECONNRESET|ETIMEDOUT|ESOCKETTIMEDOUT|ENOTFOUND|EAI_AGAIN|ENETUNREACH|EHOSTUNREACH|EIDLETIMEOUT|ENOSPC|E(429|50[0234]))\b|no space left on device|socket hang up|connection (refused|reset|timed out)|could not resolve host|couldn't connect to|failed to connect to|no such host|temporary failure in name resolution|network (is unreachable|timeout)|i\/o timeout|read timed out|too many requests|bad gateway|service unavailable|gateway time-?out|internal server error/i;
/** Whether a package manager's output speaks of the network or the disk rather than of versions. */
function showsOutage(output) {
    return OUTAGE.test(output);
}


/***/ }),

/***/ 95938:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  u: () => (/* binding */ Machine)
});

// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(78474);
// EXTERNAL MODULE: ./src/system/environment.ts
var environment = __webpack_require__(69364);
// EXTERNAL MODULE: ./src/api/index.ts + 2 modules
var api = __webpack_require__(79691);
// EXTERNAL MODULE: ./src/system/errors.ts
var errors = __webpack_require__(76578);
// EXTERNAL MODULE: ./src/system/time.ts
var time = __webpack_require__(66388);
// EXTERNAL MODULE: ./src/system/http/retry.ts
var retry = __webpack_require__(33692);
;// CONCATENATED MODULE: ./src/system/http/transport.ts




const MAX_REDIRECTS = 5;
const REDIRECTS = new Set([301, 302, 303, 307, 308]);
const HARMLESS_HEADERS = /^(accept|user-agent|content-type)$/i;
function redirected(request, status, location) {
    const target = new URL(location, request.url);
    const next = { ...request, url: target.href, ...(status === 303 && { method: 'GET', body: undefined }) };
    if (target.origin === new URL(request.url).origin)
        return next;
    // Credentials belong to one host, whatever header they travel in.
    const headers = Object.entries(request.headers ?? {}).filter(([name]) => HARMLESS_HEADERS.test(name));
    const connection = { ...request.connection, cert: undefined, key: undefined };
    return { ...next, headers: Object.fromEntries(headers), connection };
}
/** The one transport: every request gets the same proxies, limits, redirects and retries. */
function createHttp({ connections, signal, debug }) {
    const lastReplies = new Map();
    async function follow(first) {
        let request = first;
        for (let hops = 0;; hops++) {
            const response = await (await connections()).send(request);
            const { location } = response.headers;
            if (!REDIRECTS.has(response.status) || !location || hops === MAX_REDIRECTS)
                return response;
            request = redirected(request, response.status, location);
        }
    }
    async function sendWithRetries(request) {
        // Only the host is ever named: a webhook's path is its secret.
        const { host } = new URL(request.url);
        for (let attempt = 0;; attempt++) {
            let response;
            let failure;
            try {
                response = await follow(request);
            }
            catch (error) {
                request.signal?.throwIfAborted();
                if ((0,errors/* isPmbotError */.l3)(error))
                    throw error;
                failure = error;
            }
            const mayRetry = attempt < (request.retries ?? retry/* DEFAULT_RETRIES */.TU);
            const delay = mayRetry ? (0,retry/* delayBeforeRetry */.Pm)(request, response, attempt) : undefined;
            if (delay === undefined) {
                if (response)
                    return response;
                throw new api.PmbotError(`No answer from ${host}: ${(0,errors/* messageOf */.bD)(failure)}`, 'network', {
                    remedy: 'Check the address, the network and any proxy settings, then run again.',
                    cause: failure,
                });
            }
            debug(`${host}: ${response?.status ?? (0,errors/* messageOf */.bD)(failure)}; asking again in ${(0,time/* formatDuration */.a3)(delay)}`);
            await (0,time/* sleep */.yy)(delay, request.signal);
        }
    }
    return async (given) => {
        if (!/^https?:\/\//i.test(given.url) || !URL.canParse(given.url)) {
            throw new api.PmbotError('An address is not a valid http or https URL.', 'bad-url');
        }
        const request = { ...given, signal: (0,time/* anySignal */.JG)(signal(), given.signal) };
        if (!request.conditional)
            return sendWithRetries(request);
        const key = JSON.stringify([request.url, request.headers]);
        const last = lastReplies.get(key);
        const etag = last?.headers.etag;
        const response = await sendWithRetries(etag ? { ...request, headers: { ...request.headers, 'if-none-match': etag } } : request);
        if (response.status === 304 && last)
            return last;
        if (response.status === 200)
            lastReplies.set(key, response);
        return response;
    };
}

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./src/system/bounded-output.ts
var bounded_output = __webpack_require__(45876);
;// CONCATENATED MODULE: ./src/system/process.ts






const GRACE_BEFORE_KILL = 2000;
const GRACE_FOR_PIPES = 1000;
const KIB = 1024;
const IS_WINDOWS = process.platform === 'win32';
function signalGroup({ pid }, signal) {
    if (pid === undefined)
        return;
    try {
        if (IS_WINDOWS)
            (0,external_node_child_process_.spawnSync)('taskkill', ['/pid', String(pid), '/t', '/f']);
        else
            process.kill(-pid, signal);
    }
    catch {
        // The group has already ended.
    }
}
function startFailure(command, error, cwd) {
    if (cwd !== undefined && !(0,external_node_fs_.existsSync)(cwd))
        return new api.PmbotError(`${cwd} does not exist.`, 'no-directory');
    if ((0,errors/* codeOf */.$N)(error) !== 'ENOENT') {
        return new api.PmbotError(`Could not start ${command}: ${(0,errors/* messageOf */.bD)(error)}`, 'start-failed', {
            cause: error,
        });
    }
    return new api.PmbotError(`${command} is not installed, or is not on the PATH.`, 'missing-tool', {
        remedy: `Install ${command} before pmbot runs.`,
    });
}
/** Runs a program in a process group of its own, with exactly `env`. Nothing of that group outlives the call. */
async function runProcess(command, args, { cwd, env, input, timeout, signal, shell }) {
    signal?.throwIfAborted();
    const child = (0,external_node_child_process_.spawn)(command, args, { cwd, env, shell, detached: !IS_WINDOWS });
    const output = new bounded_output/* BoundedOutput */.l(64 * KIB, 512 * KIB);
    const stdout = new bounded_output/* BoundedOutput */.l(64 * KIB * KIB, 0);
    child.stdout.on('data', (chunk) => {
        output.push(chunk);
        if (!shell)
            stdout.push(chunk);
    });
    child.stderr.on('data', (chunk) => {
        output.push(chunk);
    });
    // A program that does not read its input is not at fault.
    child.stdin.on('error', () => undefined).end(input);
    const timers = [];
    const after = (delay, action) => void timers.push(setTimeout(action, delay));
    const stop = () => {
        signalGroup(child, 'SIGTERM');
        after(GRACE_BEFORE_KILL, () => {
            signalGroup(child, 'SIGKILL');
        });
    };
    let timedOut = false;
    if (timeout) {
        after(Math.min(timeout, 2 ** 31 - 1), () => {
            timedOut = true;
            stop();
        });
    }
    signal?.addEventListener('abort', stop);
    child.once('exit', () => {
        if (!IS_WINDOWS)
            signalGroup(child, 'SIGKILL');
        // A daemon that left the group may hold the pipes open for ever.
        after(GRACE_FOR_PIPES, () => {
            child.stdout.destroy();
            child.stderr.destroy();
        });
    });
    try {
        await (0,external_node_events_.once)(child, 'close');
    }
    catch (error) {
        throw startFailure(command, error, cwd);
    }
    finally {
        timers.forEach(clearTimeout);
        signal?.removeEventListener('abort', stop);
    }
    signal?.throwIfAborted();
    return {
        // One that catches the signal and exits with 0 has still overrun.
        exitCode: timedOut ? 124 : (child.exitCode ?? 128),
        stdout: stdout.toBuffer().toString(),
        output: output.toBuffer().toString(),
        timedOut,
    };
}

// EXTERNAL MODULE: ./src/system/temp.ts
var temp = __webpack_require__(77299);
;// CONCATENATED MODULE: ./src/system/machine.ts






function newController() {
    const controller = new AbortController();
    (0,external_node_events_.setMaxListeners)(0, controller.signal);
    return controller;
}
/** One run's processes, connections and temporary folders. */
class Machine {
    env;
    masker;
    http;
    controller = newController();
    connections;
    temp = new temp/* TempFolders */.a4();
    debug;
    constructor({ env, masker, debug }) {
        this.env = env;
        this.masker = masker;
        this.debug = debug;
        this.http = createHttp({
            connections: () => (this.connections ??= Promise.all(/* import() */[__webpack_require__.e(6752), __webpack_require__.e(2219)]).then(__webpack_require__.bind(__webpack_require__, 92219)).then(({ Connections }) => new Connections(env))),
            signal: () => this.controller.signal,
            debug,
        });
    }
    /** Aborts when the run is interrupted. */
    get signal() {
        return this.controller.signal;
    }
    /** Ends every process and request, and refuses new ones. */
    interrupt(reason) {
        this.controller.abort(reason);
    }
    /** After an interrupt, admits processes and requests again for this long, to clean up. */
    allowCleanup(milliseconds) {
        if (!this.signal.aborted)
            return;
        const reason = this.signal.reason;
        const controller = (this.controller = newController());
        setTimeout(() => {
            controller.abort(reason);
        }, milliseconds).unref();
    }
    run(command, args, options = {}) {
        this.debug(`$ ${[command, ...args].join(' ').slice(0, 500)}`);
        return runProcess(command, args, {
            ...options,
            env: (0,environment/* childEnvironment */.Qc)(this.env, this.masker, options),
            signal: (0,time/* anySignal */.JG)(this.signal, options.signal),
        });
    }
    makeTempDir() {
        return this.temp.make();
    }
    /** What plugins get. Processes start in `cwd` unless told otherwise; git gets `gitEnv` too. */
    tools(cwd, gitEnv = {}) {
        return {
            run: (command, args, options) => this.run(command, args, { cwd, ...options }),
            git: (args, options) => this.run('git', args, { cwd, ...options, env: { ...gitEnv, ...options?.env } }),
            http: this.http,
            env: this.env,
            addSecret: (secret) => {
                this.masker.add(secret);
            },
            makeTempDir: () => this.makeTempDir(),
        };
    }
    async close() {
        await (await this.connections)?.close();
        this.temp.removeAll();
    }
}


/***/ }),

/***/ 7119:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ suggest),
/* harmony export */   p: () => (/* binding */ nearest)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(21916);

function nearest(word, known) {
    if (known.length === 0)
        return undefined;
    const lowered = known.map((name) => name.toLowerCase());
    return known[lowered.indexOf((0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .closest */ .kp)(word.toLowerCase().slice(0, 100), lowered))];
}
/** `Did you mean "x"?` for a likely typo; otherwise the nearest name and the others. */
function suggest(word, known) {
    const best = nearest(word, known);
    if (best === undefined)
        return 'Remove it.';
    const isTypo = (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(word.toLowerCase(), best.toLowerCase()) <= Math.max(2, word.length / 3);
    if (isTypo || known.length === 1)
        return `Did you mean "${best}"?`;
    return `The nearest is "${best}"; the others are ${known.filter((name) => name !== best).join(', ')}.`;
}


/***/ }),

/***/ 69145:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FK: () => (/* binding */ isInside),
/* harmony export */   LI: () => (/* binding */ resolveInside),
/* harmony export */   UJ: () => (/* binding */ coveredBy),
/* harmony export */   iZ: () => (/* binding */ relativePath),
/* harmony export */   s9: () => (/* binding */ directoriesUpTo)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _api_index_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(79691);



/** With links followed, also when the last parts of the path do not exist yet. */
function realPath(path, hops = 0) {
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path))
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(path);
    const parent = realPath((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path), hops);
    const dangling = hops < 40 && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(path, { throwIfNoEntry: false })?.isSymbolicLink();
    return dangling ? realPath((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(parent, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readlinkSync)(path)), hops + 1) : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(parent, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path));
}
/** With forward slashes, as git and reports want it; `.` for the folder itself. */
function relativePath(from, to) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(from, to).split(node_path__WEBPACK_IMPORTED_MODULE_1__.sep).join('/') || '.';
}
function isInside(root, path) {
    const way = relativePath(realPath(root), realPath((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(root, path)));
    return !(0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(way) && way.split('/')[0] !== '..' && !way.toLowerCase().split('/').includes('.git');
}
/** The absolute form of a path, which must stay in the repository even through links. */
function resolveInside(root, ...parts) {
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(root, ...parts);
    if (isInside(root, path))
        return path;
    throw new _api_index_js__WEBPACK_IMPORTED_MODULE_2__.PmbotError(`The path ${parts.at(-1) ?? ''} leads outside the repository's files.`, 'outside-repository', {
        remedy: 'Use a path inside the repository, without links that leave it.',
    });
}
/** A directory and each one above it, up to and including `root`. */
function directoriesUpTo(root, directory) {
    const parent = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(directory);
    return directory === root || parent === directory
        ? [directory]
        : [directory, ...directoriesUpTo(root, parent)];
}
/** A test for whether a relative path is one of these, or lies in one of them. */
function coveredBy(paths) {
    return (path) => paths.some((item) => item === '.' || path === item || path.startsWith(`${item}/`));
}


/***/ }),

/***/ 91376:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ Masker),
/* harmony export */   e: () => (/* binding */ isSecretName)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76578);

const SECRET_NAME = /(token|password|passwd|passphrase|secret|(^|_)(pass|auth|pat|jwt)|authorization|credentials?|(api|access|private|secret)_?key|webhook(_?url)?)$/;
const URL_PASSWORD = /(\b[a-z][a-z0-9+.-]{0,20}:\/\/[^\s/:@]{0,200}:)[^\s/@]{1,500}@/gi;
const SHORTEST_SECRET = 4;
const MASK = '***';
/** Whether a variable or config key of this name holds a secret. */
function isSecretName(name) {
    const words = name.replace(/([a-z])([A-Z])/g, '$1_$2').replace(/[-.:/]/g, '_');
    return SECRET_NAME.test(words.toLowerCase());
}
/** The parts of a value's Base64 that do not depend on what stands around it, at each of the three offsets. */
function base64Forms(secret) {
    const bytes = Buffer.from(secret);
    const inner = [0, 1, 2].map((offset) => Buffer.concat([Buffer.alloc(offset), bytes])
        .toString('base64')
        .slice(Math.ceil((offset * 8) / 6), Math.floor(((offset + bytes.length) * 8) / 6)));
    return [bytes.toString('base64'), ...inner].filter((form) => form.length >= 8);
}
/** The one place where secrets are taken out of text. */
class Masker {
    /** Longest first, so that no secret is left half masked by one that it contains. */
    forms = [];
    own = new Set();
    /** One of pmbot's own secrets: masked, and withheld from children under whatever name. */
    add(secret) {
        const value = secret?.trim();
        if (!value || value.length < SHORTEST_SECRET)
            return;
        this.own.add(value);
        this.hide(value);
    }
    /** Short or plain words are passed over: `DB_PASSWORD=postgres` must not blank out a package's name. */
    addEnvironment(env) {
        for (const [name, value = ''] of Object.entries(env)) {
            if (isSecretName(name) && value.length >= 8 && !/^[a-z]{1,12}$/.test(value))
                this.hide(value);
        }
    }
    /** Every string under a key that names a secret. A variable that is not resolved yet is none. */
    addConfig(value, key = '') {
        if (typeof value === 'string' && isSecretName(key) && !/\$\{.*\}/.test(value))
            this.add(value);
        else if (Array.isArray(value))
            for (const item of value)
                this.addConfig(item, key);
        else if ((0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .isRecord */ .u4)(value))
            for (const [name, item] of Object.entries(value))
                this.addConfig(item, name);
    }
    holdsOwnSecret(text) {
        for (const secret of this.own)
            if (secret.length >= 12 ? text.includes(secret) : text === secret)
                return true;
        return false;
    }
    mask(text) {
        let masked = text;
        for (const form of this.forms)
            masked = masked.replaceAll(form, MASK);
        return masked.includes('@') ? masked.replace(URL_PASSWORD, `$1${MASK}@`) : masked;
    }
    /** A copy as JSON would carry it, with every string masked. */
    maskData(data) {
        const json = JSON.stringify(data, (_key, value) => typeof value === 'string' ? this.mask(value) : value);
        return json === undefined ? data : JSON.parse(json);
    }
    /** For data that others hold on to. */
    maskInPlace(data) {
        if (typeof data !== 'object' || data === null)
            return;
        for (const [key, value] of Object.entries(data)) {
            if (typeof value === 'string')
                Reflect.set(data, key, this.mask(value));
            else
                this.maskInPlace(value);
        }
    }
    hide(secret) {
        const lines = secret.split(/\r?\n/).filter((line) => line.length >= 16);
        const query = new URLSearchParams({ v: secret }).toString().slice(2);
        const encoded = [query, query.replaceAll('+', '%20'), JSON.stringify(secret).slice(1, -1)];
        const forms = [secret, ...lines, ...encoded, encodeURIComponent(secret), ...base64Forms(secret)];
        this.forms = [...new Set([...this.forms, ...forms])].sort((a, b) => b.length - a.length);
    }
}


/***/ }),

/***/ 77299:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W_: () => (/* binding */ isRunning),
/* harmony export */   a4: () => (/* binding */ TempFolders),
/* harmony export */   dM: () => (/* binding */ removeTree)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(76578);
/* harmony import */ var _digest_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(93589);






function isRunning(pid) {
    try {
        return process.kill(pid, 0);
    }
    catch (error) {
        return (0,_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .codeOf */ .$N)(error) !== 'ESRCH';
    }
}
function removeTree(path) {
    const remove = () => {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(path, { recursive: true, force: true, maxRetries: 3 });
    };
    try {
        remove();
    }
    catch {
        // Go's module cache, for one, is read-only.
        (0,node_child_process__WEBPACK_IMPORTED_MODULE_1__.spawnSync)('chmod', ['-R', 'u+w', path]);
        remove();
    }
}
/** All of a run's temporary folders, under one that is named after its process. */
class TempFolders {
    // Containers may share a temporary folder without sharing process ids.
    prefix = `pmbot-${(0,_digest_js__WEBPACK_IMPORTED_MODULE_4__/* .digest */ .b)((0,node_os__WEBPACK_IMPORTED_MODULE_2__.hostname)(), 6)}-`;
    root;
    make() {
        if (this.root === undefined) {
            this.removeAbandoned();
            this.root = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_2__.tmpdir)(), `${this.prefix}${process.pid}-`)));
        }
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(this.root, 'd'));
    }
    removeAll() {
        if (this.root !== undefined && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(this.root))
            removeTree(this.root);
    }
    /** What a killed run left behind. */
    removeAbandoned() {
        for (const name of (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)((0,node_os__WEBPACK_IMPORTED_MODULE_2__.tmpdir)())) {
            const pid = name.startsWith(this.prefix) ? parseInt(name.slice(this.prefix.length)) : NaN;
            if (Number.isNaN(pid) || isRunning(pid))
                continue;
            try {
                removeTree((0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_2__.tmpdir)(), name));
            }
            catch {
                // Another user's.
            }
        }
    }
}


/***/ }),

/***/ 66388:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E9: () => (/* binding */ parseDuration),
/* harmony export */   JG: () => (/* binding */ anySignal),
/* harmony export */   Z2: () => (/* binding */ SECOND),
/* harmony export */   a3: () => (/* binding */ formatDuration),
/* harmony export */   d_: () => (/* binding */ DAY),
/* harmony export */   dp: () => (/* binding */ HOUR),
/* harmony export */   pY: () => (/* binding */ MINUTE),
/* harmony export */   yy: () => (/* binding */ sleep)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);

const SECOND = 1000;
const MINUTE = 60 * SECOND;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;
const UNITS = [
    [/^(ms|milliseconds?)$/, 1],
    [/^(s|secs?|seconds?)$/, SECOND],
    [/^(m|mins?|minutes?)$/, MINUTE],
    [/^(h|hours?)$/, HOUR],
    [/^(d|days?)$/, DAY],
    [/^(w|weeks?)$/, 7 * DAY],
];
/** Milliseconds, or `undefined` for what is no duration. A number needs a unit, unless it is 0. */
function parseDuration(value) {
    const text = String(value).trim().toLowerCase();
    if (text === '0')
        return 0;
    const [, amount, unit = ''] = /^(\d+(?:\.\d+)?) ?([a-z]+)$/.exec(text) ?? [];
    const size = UNITS.find(([name]) => name.test(unit))?.[1];
    return size === undefined ? undefined : Math.round(Number(amount) * size);
}
function formatDuration(milliseconds) {
    const rounded = (unit) => Math.round((milliseconds / unit) * 10) / 10;
    if (milliseconds >= DAY)
        return `${rounded(DAY)} ${rounded(DAY) === 1 ? 'day' : 'days'}`;
    if (milliseconds >= HOUR)
        return `${rounded(HOUR)} h`;
    if (milliseconds >= MINUTE)
        return `${rounded(MINUTE)} min`;
    return milliseconds >= SECOND ? `${rounded(SECOND)} s` : `${Math.round(milliseconds)} ms`;
}
/** Rejects when the signal aborts. */
function sleep(milliseconds, signal) {
    return (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(milliseconds, undefined, { signal });
}
function anySignal(...signals) {
    const present = signals.filter((signal) => signal !== undefined);
    return present.length === 1 && present[0] ? present[0] : AbortSignal.any(present);
}


/***/ }),

/***/ 23605:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ count),
/* harmony export */   X: () => (/* binding */ listSome)
/* harmony export */ });
/** `1 update`, `2 updates`. */
function count(amount, singular, plural = `${singular}s`) {
    return `${amount} ${amount === 1 ? singular : plural}`;
}
/** `a, b, c and 4 more`. */
function listSome(items, most = 3) {
    const shown = items.slice(0, most).join(', ');
    return items.length > most ? `${shown} and ${items.length - most} more` : shown;
}


/***/ })

};
