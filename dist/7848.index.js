export const id = 7848;
export const ids = [7848];
export const modules = {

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

/***/ 87848:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   runProcess: () => (/* binding */ runProcess)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(78474);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_events__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _api_index_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(79691);
/* harmony import */ var _bounded_output_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(45876);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(76578);






const GRACE_BEFORE_KILL = 2000;
const GRACE_FOR_PIPES = 1000;
const KIB = 1024;
const IS_WINDOWS = process.platform === 'win32';
function signalGroup({ pid }, signal) {
    if (pid === undefined)
        return;
    try {
        if (IS_WINDOWS)
            (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)('taskkill', ['/pid', String(pid), '/t', '/f']);
        else
            process.kill(-pid, signal);
    }
    catch {
        // The group has already ended.
    }
}
function startFailure(command, error, cwd) {
    if (cwd !== undefined && !(0,node_fs__WEBPACK_IMPORTED_MODULE_2__.existsSync)(cwd))
        return new _api_index_js__WEBPACK_IMPORTED_MODULE_3__.PmbotError(`${cwd} does not exist.`, 'no-directory');
    if ((0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .codeOf */ .$N)(error) !== 'ENOENT') {
        return new _api_index_js__WEBPACK_IMPORTED_MODULE_3__.PmbotError(`Could not start ${command}: ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error)}`, 'start-failed', {
            cause: error,
        });
    }
    return new _api_index_js__WEBPACK_IMPORTED_MODULE_3__.PmbotError(`${command} is not installed, or is not on the PATH.`, 'missing-tool', {
        remedy: `Install ${command} before pmbot runs.`,
    });
}
/** Runs a program in a process group of its own, with exactly `env`. Nothing of that group outlives the call. */
async function runProcess(command, args, { cwd, env, input, timeout, signal, shell }) {
    signal?.throwIfAborted();
    const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)(command, args, { cwd, env, shell, detached: !IS_WINDOWS });
    const output = new _bounded_output_js__WEBPACK_IMPORTED_MODULE_5__/* .BoundedOutput */ .l(64 * KIB, 512 * KIB);
    const stdout = new _bounded_output_js__WEBPACK_IMPORTED_MODULE_5__/* .BoundedOutput */ .l(64 * KIB * KIB, 0);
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
        await (0,node_events__WEBPACK_IMPORTED_MODULE_1__.once)(child, 'close');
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


/***/ })

};
