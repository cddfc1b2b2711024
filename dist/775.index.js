export const id = 775;
export const ids = [775];
export const modules = {

/***/ 79475:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DZ: () => (/* binding */ projectPath),
/* harmony export */   S$: () => (/* binding */ BatchAdapter),
/* harmony export */   af: () => (/* binding */ NO_FURTHER_OPTIONS)
/* harmony export */ });
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(69145);

/** The config schema of an adapter that takes `bumpConfig` alone. */
const NO_FURTHER_OPTIONS = { type: 'object', additionalProperties: false, properties: {} };
/** An adapter that applies whole sets. */
class BatchAdapter {
    context;
    logger;
    constructor(context, logger) {
        this.context = context;
        this.logger = logger;
    }
    update(dependency, config) {
        return this.updateAll([dependency], config);
    }
}
/** The absolute form of a path relative to the entry's directory. Throws if it leaves the repository. */
function projectPath({ rootDir, workdir }, ...parts) {
    return (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .resolveInside */ .LI)(rootDir, workdir, ...parts);
}


/***/ }),

/***/ 39247:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ directoriesWith),
/* harmony export */   d: () => (/* binding */ projectsWith)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);

/** The directories that hold a file of this name, shallowest first. */
function directoriesWith({ paths }, name) {
    const matches = (file) => (typeof name === 'string' ? file === name : name.test(file));
    const directories = paths
        .filter((path) => matches(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(path)))
        .map((path) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(path));
    const depth = (directory) => (directory === '.' ? 0 : directory.split('/').length);
    return [...new Set(directories)].sort((a, b) => depth(a) - depth(b) || (a < b ? -1 : 1));
}
/** The directories with such a manifest, except those that lie inside another and have no lock of their own. */
function projectsWith(repository, manifest, lock) {
    const [all, locked] = [directoriesWith(repository, manifest), directoriesWith(repository, lock)];
    const isMember = (directory) => all.some((outer) => outer !== directory && (outer === '.' || directory.startsWith(`${outer}/`)));
    return all.filter((directory) => locked.includes(directory) || !isMember(directory));
}


/***/ }),

/***/ 60521:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ applyEdits)
/* harmony export */ });
/** Replaces these stretches and no other byte. An edit given twice counts once. */
function applyEdits(original, edits) {
    let result = '';
    let last = { start: -1, end: 0, text: '' };
    for (const edit of edits.toSorted((a, b) => a.start - b.start)) {
        if (edit.start === last.start && edit.end === last.end && edit.text === last.text)
            continue;
        if (edit.start < last.end)
            throw new Error(`Two edits overlap at offset ${edit.start}.`);
        result += original.slice(last.end, edit.start) + edit.text;
        last = edit;
    }
    return result + original.slice(last.end);
}


/***/ }),

/***/ 49223:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ resolveWithExclusions)
/* harmony export */ });
/* harmony import */ var _api_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(79691);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76578);


function obstacleOf({ releasedBefore }, release) {
    const { version, publishedAt, blocked } = release;
    if (blocked || !releasedBefore || !publishedAt || !(new Date(publishedAt) > releasedBefore))
        return blocked;
    return { code: 'too-young', message: `${version} is younger than minimumReleaseAge.` };
}
async function findExclusions(context, { scheme, before, lookUp }, { name, version: chosen }) {
    const locked = before.find((other) => other.name === name)?.version;
    if (locked === chosen || !scheme.isValid(chosen))
        return [];
    const published = await lookUp(name).catch((error) => {
        throw new _api_index_js__WEBPACK_IMPORTED_MODULE_0__.UpdateError('unavailable', `Could not look up ${name}: ${(0,_system_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .explain */ .WE)(error)}`);
    });
    const unfit = published.filter((release) => release.version !== locked && scheme.isValid(release.version) && obstacleOf(context, release));
    const culprit = unfit.find(({ version }) => version === chosen);
    const reason = culprit && obstacleOf(context, culprit);
    if (!reason)
        return [];
    const floor = locked !== undefined && scheme.isValid(locked) ? [`>=${locked}`] : [];
    return [{ name, reason, clauses: [...floor, ...unfit.map(({ version }) => `!=${version}`)] }];
}
function failureFor(exclusions, log) {
    const kind = exclusions.some(({ reason }) => reason.code === 'too-young') ? 'too-young' : 'unresolvable';
    const reasons = exclusions.map(({ name, reason }) => `${name} ${reason.message}`).join(' ');
    return new _api_index_js__WEBPACK_IMPORTED_MODULE_0__.UpdateError(kind, `These versions need a release that is held back: ${reasons}`, {
        log: [reasons, log].join('\n'),
    });
}
/**
 * For resolvers that know neither release age nor the project's oldest runtime: resolves, and as long as that
 * brings in an unfit release of an indirect dependency, resolves again without such releases.
 */
async function resolveWithExclusions(context, resolution) {
    const asked = new Set(resolution.updates.map(({ name }) => name.toLowerCase()));
    const exclusions = [];
    for (;;) {
        const after = await resolution.resolve(exclusions).catch((error) => {
            const hasExclusions = exclusions.length > 0 && (0,_system_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .isUpdateError */ .Q6)(error) && error.kind === 'unresolvable';
            throw hasExclusions ? failureFor(exclusions, error.log) : error;
        });
        const indirect = after.filter(({ name }) => !asked.has(name.toLowerCase()));
        const found = (await Promise.all(indirect.map((moved) => findExclusions(context, resolution, moved)))).flat();
        if (found.length === 0)
            return after;
        const ignored = found.filter(({ name }) => exclusions.some((exclusion) => exclusion.name === name));
        if (ignored.length > 0)
            throw failureFor(ignored, undefined);
        exclusions.push(...found);
    }
}


/***/ }),

/***/ 31937:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ findIndirectChanges),
/* harmony export */   V: () => (/* binding */ assertLocked)
/* harmony export */ });
/* harmony import */ var _api_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(79691);

function versionsByName(packages) {
    const versions = new Map();
    for (const { name, version } of packages)
        versions.set(name, (versions.get(name) ?? new Set()).add(version));
    return versions;
}
/** What differs between two lock files, apart from the updates that were asked for. */
function findIndirectChanges(before, after, updates) {
    const [old, now] = [versionsByName(before), versionsByName(after)];
    const explained = versionsByName(updates.flatMap(({ name, current, wanted }) => [current, wanted].map((version) => ({ name, version }))));
    return [...new Set([...old.keys(), ...now.keys()])].sort().flatMap((name) => {
        const only = (here, there) => [...(here.get(name) ?? [])]
            .filter((version) => !there.get(name)?.has(version) && !explained.get(name)?.has(version))
            .join(', ') || undefined;
        const [from, to] = [only(old, now), only(now, old)];
        return (from ?? to) ? { name, from, to } : [];
    });
}
/** The report must match the diff: throws unless the resolver locked the version that was asked for. */
function assertLocked({ name, wanted }, locked) {
    if (locked === wanted)
        return;
    throw new _api_index_js__WEBPACK_IMPORTED_MODULE_0__.UpdateError('unresolvable', `The resolver locked ${name} at ${locked ?? 'no version'}, not ${wanted}.`);
}


/***/ }),

/***/ 82991:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CD: () => (/* binding */ lookUpAll),
/* harmony export */   G5: () => (/* binding */ oncePerKey),
/* harmony export */   _5: () => (/* binding */ readRegistry)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_url__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var p_limit__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(70370);
/* harmony import */ var _api_index_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(79691);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(76578);
/* harmony import */ var _system_time_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(66388);






const CONCURRENT_LOOKUPS = 32;
/**
 * Completes each dependency from the registry, concurrently and in order. Those skipped or ignored are not
 * looked up, and a look-up that throws marks its own dependency alone.
 */
function lookUpAll(context, declared, lookUp) {
    return (0,p_limit__WEBPACK_IMPORTED_MODULE_4__/* ["default"] */ .A)(CONCURRENT_LOOKUPS).map(declared, async (dependency) => {
        const unchanged = { ...dependency, wanted: dependency.current, latest: dependency.current };
        if (dependency.skip || dependency.error || context.isIgnored(dependency.name))
            return unchanged;
        try {
            return { ...unchanged, ...(await lookUp(dependency)) };
        }
        catch (error) {
            return { ...unchanged, error: (0,_system_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .explain */ .WE)(error) };
        }
    });
}
/** Asks for each key once, however often and however concurrently it is wanted. */
function oncePerKey(load) {
    const asked = new Map();
    return (key) => {
        const value = asked.get(key) ?? load(key);
        asked.set(key, value);
        return value;
    };
}
/** Reads from a registry, over HTTP or from a `file:` address. `undefined` means that it has no such thing. */
async function readRegistry({ tools }, request) {
    if (request.url.startsWith('file:')) {
        try {
            const body = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.readFile)((0,node_url__WEBPACK_IMPORTED_MODULE_1__.fileURLToPath)(request.url));
            return { text: body.toString(), body, headers: {} };
        }
        catch (error) {
            if ((0,_system_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .codeOf */ .$N)(error) === 'ENOENT')
                return undefined;
            throw error;
        }
    }
    const { status, headers, text, body } = await tools.http({ timeout: 30 * _system_time_js__WEBPACK_IMPORTED_MODULE_3__/* .SECOND */ .Z2, retries: 2, ...request });
    if (status === 404 || status === 410)
        return undefined;
    if (status >= 200 && status < 300)
        return { text: text(), body, headers };
    const refused = status === 401 || status === 403;
    throw new _api_index_js__WEBPACK_IMPORTED_MODULE_2__.UpdateError('unavailable', `The registry answered ${status}.`, {
        remedy: refused ? "Check the credentials in the package manager's settings." : undefined,
    });
}


/***/ }),

/***/ 88861:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E6: () => (/* binding */ withLogin),
/* harmony export */   Gq: () => (/* binding */ withoutLogin),
/* harmony export */   Lb: () => (/* binding */ isSameAddress),
/* harmony export */   mQ: () => (/* binding */ connectionTo),
/* harmony export */   vA: () => (/* binding */ hideLogins),
/* harmony export */   wL: () => (/* binding */ authorized)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_querystring__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41792);
/* harmony import */ var node_querystring__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_querystring__WEBPACK_IMPORTED_MODULE_3__);




function withoutLogin(address) {
    return address.replace(/(?<=^\w+:\/\/)[^/]*@/, '');
}
function isSameAddress(a, b) {
    return withoutLogin(a).replace(/\/+$/, '') === withoutLogin(b).replace(/\/+$/, '');
}
function withLogin(address, login) {
    const userinfo = login.map(encodeURIComponent).join(':');
    return withoutLogin(address).replace('://', () => `://${userinfo}@`);
}
function loginOf(address) {
    const { username, password } = URL.canParse(address) ? new URL(address) : { username: '', password: '' };
    return username || password ? [(0,node_querystring__WEBPACK_IMPORTED_MODULE_3__.unescape)(username), (0,node_querystring__WEBPACK_IMPORTED_MODULE_3__.unescape)(password)] : undefined;
}
/** Keeps the password of each address, or the token that stands in place of a user, out of all output. */
function hideLogins(tools, addresses) {
    for (const [user, password] of addresses.map(loginOf).filter((login) => login !== undefined)) {
        if (password || user.length >= 20)
            tools.addSecret(password || user);
    }
}
function netrcLogin({ env }, host) {
    const path = env.NETRC ?? (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(env.HOME ?? (0,node_os__WEBPACK_IMPORTED_MODULE_1__.homedir)(), '.netrc');
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path))
        return undefined;
    const machines = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path, 'utf8')
        .replace(/^\s*#.*/gm, '')
        .split(/(?:^|\s)(?=machine\s|default\s)/);
    const machine = machines.find((entry) => /^machine\s+(\S+)/.exec(entry)?.[1] === host);
    const field = (name) => new RegExp(`\\s${name}\\s+("[^"]*"|\\S+)`).exec(machine ?? '')?.[1]?.replace(/^"|"$/g, '') ?? '';
    return machine === undefined ? undefined : [field('login'), field('password')];
}
/** The address with the credentials that belong to its host, and to no other. */
function authorized(tools, { known }, address) {
    if (!/^https?:/.test(address) || !URL.canParse(address))
        return address;
    const { origin, hostname } = new URL(address);
    const ofHost = known.filter((other) => URL.canParse(other) && new URL(other).origin === origin);
    const candidates = [
        address,
        ...ofHost.filter((other) => address.startsWith(withoutLogin(other))),
        ...ofHost,
    ];
    const logins = candidates.map(loginOf).filter((login) => login !== undefined);
    const login = logins.find(([, password]) => password) ?? netrcLogin(tools, hostname) ?? logins[0];
    const complete = login ? withLogin(address, login) : address;
    hideLogins(tools, [complete]);
    return complete;
}
function connectionTo(access, address) {
    const { host, hostname } = new URL(address);
    const read = (path) => path && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path, 'utf8') : undefined;
    const cert = read(access.clientCertFile);
    const insecure = access.trustedHosts.some((trusted) => [host, hostname].includes(trusted.replace(/^\w+:\/\/|\/$/g, '')));
    return { ca: read(access.caFile), cert, key: cert, insecure, proxy: access.proxy };
}


/***/ }),

/***/ 58419:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q0: () => (/* binding */ recordsIn),
/* harmony export */   QQ: () => (/* binding */ stringsIn),
/* harmony export */   af: () => (/* binding */ tableAt),
/* harmony export */   iz: () => (/* binding */ stringOrNothing)
/* harmony export */ });
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76578);

/** The table at this path of parsed TOML or JSON, or an empty one. */
function tableAt(data, ...path) {
    const [key, ...rest] = path;
    if (!(0,_system_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .isRecord */ .u4)(data))
        return {};
    return key === undefined ? data : tableAt(data[key], ...rest);
}
function recordsIn(list) {
    return Array.isArray(list) ? list.filter(_system_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .isRecord */ .u4) : [];
}
/** The strings of a list, or a lone string as a list. */
function stringsIn(value) {
    return [value].flat().filter((item) => typeof item === 'string');
}
function stringOrNothing(value) {
    return typeof value === 'string' ? value : undefined;
}


/***/ }),

/***/ 60482:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ speaksOf),
/* harmony export */   V: () => (/* binding */ applyMoves)
/* harmony export */ });
/* harmony import */ var _system_text_file_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(47797);
/* harmony import */ var _base_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(79475);
/* harmony import */ var _edits_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(60521);
/* harmony import */ var _toml_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(37962);
/* harmony import */ var _requirement_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7604);
/* harmony import */ var _runtime_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(66104);
/* harmony import */ var _versions_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(59142);







/** Whether a requirement speaks of this version of its package, installed where `marker` holds. */
function speaksOf(requirement, version, marker) {
    if (!(0,_requirement_js__WEBPACK_IMPORTED_MODULE_3__/* .admits */ .t5)(requirement.clauses, version))
        return false;
    return !requirement.marker || !marker || (0,_runtime_js__WEBPACK_IMPORTED_MODULE_4__/* .pythonsWhere */ .Te)([requirement.marker, marker]).length > 0;
}
function editDeclarations(text, moves) {
    const strings = [];
    const edits = [];
    for (const { declaration, wanted, raiseFloor, more = [] } of moves) {
        const { place } = declaration;
        const inside = (0,_requirement_js__WEBPACK_IMPORTED_MODULE_3__/* .moveRequirement */ .Rd)(declaration, wanted, raiseFloor);
        if (typeof place !== 'number')
            strings.push({ path: place.path, value: (0,_edits_js__WEBPACK_IMPORTED_MODULE_6__/* .applyEdits */ .c)(place.text, inside) });
        else
            edits.push(...inside.map((edit) => ({ ...edit, start: edit.start + place, end: edit.end + place })), ...more);
    }
    return strings.length > 0 ? (0,_toml_js__WEBPACK_IMPORTED_MODULE_2__/* .setTomlStrings */ .J)(text, strings) : (0,_edits_js__WEBPACK_IMPORTED_MODULE_6__/* .applyEdits */ .c)(text, edits);
}
/** Rewrites the versions, and gives the files that changed. Of two moves of one declaration the higher counts. */
function applyMoves(context, moves) {
    const ascending = moves.toSorted((a, b) => _versions_js__WEBPACK_IMPORTED_MODULE_5__/* .pep440 */ .C9.compare(a.wanted, b.wanted));
    const distinct = [...new Map(ascending.map((move) => [move.declaration, move])).values()];
    const changed = new Set();
    for (const file of new Set(distinct.map(({ declaration }) => declaration.file))) {
        (0,_system_text_file_js__WEBPACK_IMPORTED_MODULE_0__/* .editText */ .i1)((0,_base_js__WEBPACK_IMPORTED_MODULE_1__/* .projectPath */ .DZ)(context, file), (text) => {
            const edited = editDeclarations(text, distinct.filter(({ declaration }) => declaration.file === file));
            if (edited !== text)
                changed.add(file);
            return edited;
        });
    }
    return changed;
}


/***/ }),

/***/ 69202:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AT: () => (/* binding */ assumedDependenciesNote),
/* harmony export */   So: () => (/* binding */ lockTargets),
/* harmony export */   x1: () => (/* binding */ targetFor)
/* harmony export */ });
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76578);
/* harmony import */ var _exclusions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(49223);
/* harmony import */ var _lock_changes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31937);
/* harmony import */ var _versions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(59142);




function targetFor(pin, targets) {
    return targets.find(({ name, current }) => name === pin.name && (0,_versions_js__WEBPACK_IMPORTED_MODULE_2__/* .isSameVersion */ .p)(current, pin.version));
}
/** Naming a package frees all its versions, so those that must stay are named too. */
function upgradesFor({ before, targets }) {
    const names = new Set(before.filter((pin) => targetFor(pin, targets)).map(({ name }) => name));
    return before
        .filter(({ name }) => names.has(name))
        .map((pin) => {
        const isDivided = before.some(({ name, version }) => name === pin.name && version !== pin.version);
        const version = targetFor(pin, targets)?.wanted ?? pin.version;
        return `${pin.name}==${version}${isDivided && pin.marker ? `; ${pin.marker}` : ''}`;
    });
}
function assertTargets({ before, targets }, after) {
    for (const target of before.flatMap((pin) => targetFor(pin, targets) ?? [])) {
        const versions = after.filter(({ name }) => name === target.name).map(({ version }) => version);
        if (!versions.some((version) => (0,_versions_js__WEBPACK_IMPORTED_MODULE_2__/* .isSameVersion */ .p)(version, target.wanted)))
            (0,_lock_changes_js__WEBPACK_IMPORTED_MODULE_1__/* .assertLocked */ .V)(target, versions[0]);
    }
}
/**
 * Locks the targets, then again without whatever came along too young. The tools' own cut-off dates would
 * downgrade young packages that are locked already, and uv writes its date into the lock.
 */
async function lockTargets(context, index, job) {
    const { before, targets, elsewhere = [] } = job;
    const inUse = [...before, ...elsewhere];
    let after = [];
    const checkIndexFirst = async (error) => {
        const sample = before.find((pin) => targetFor(pin, targets)) ?? before[0];
        if (sample && (0,_system_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .isUpdateError */ .Q6)(error) && error.kind === 'unresolvable')
            await index.assertAnswers(sample.name, sample.indexes);
        throw error;
    };
    await (0,_exclusions_js__WEBPACK_IMPORTED_MODULE_0__/* .resolveWithExclusions */ .a)(context, {
        scheme: _versions_js__WEBPACK_IMPORTED_MODULE_2__/* .pep440 */ .C9,
        before,
        updates: targets,
        async resolve(exclusions) {
            const constraints = exclusions.map(({ name, clauses }) => name + clauses.join(','));
            after = await job.resolve([...upgradesFor(job), ...constraints]).catch(checkIndexFirst);
            assertTargets(job, after);
            return after;
        },
        async lookUp(name) {
            const indexes = after.find((pin) => pin.name === name)?.indexes;
            const releases = indexes && context.releasedBefore ? await index.releasesOf(name, indexes) : [];
            return releases.filter(({ version }) => !inUse.some((pin) => pin.name === name && (0,_versions_js__WEBPACK_IMPORTED_MODULE_2__/* .isSameVersion */ .p)(pin.version, version)));
        },
    });
    return after;
}
function assumedDependenciesNote(names) {
    return `To lock without building ${[...names].join(', ')} from source, the dependencies on record were taken as they stand. Any version limits on those were not checked.`;
}


/***/ }),

/***/ 79987:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  TP: () => (/* binding */ PackageIndex),
  l7: () => (/* binding */ releaseOf),
  tR: () => (/* binding */ whileLocking)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(73136);
// EXTERNAL MODULE: ./src/api/index.ts + 2 modules
var api = __webpack_require__(79691);
// EXTERNAL MODULE: ./src/system/errors.ts
var errors = __webpack_require__(76578);
// EXTERNAL MODULE: ./src/adapters/shared/lookups.ts
var lookups = __webpack_require__(82991);
// EXTERNAL MODULE: ./src/adapters/shared/source.ts
var source = __webpack_require__(99915);
// EXTERNAL MODULE: ./src/adapters/shared/python/access.ts
var access = __webpack_require__(88861);
// EXTERNAL MODULE: ./src/adapters/shared/python/data.ts
var python_data = __webpack_require__(58419);
// EXTERNAL MODULE: ./src/adapters/shared/python/versions.ts
var versions = __webpack_require__(59142);
;// CONCATENATED MODULE: ./src/adapters/shared/python/index-page.ts




const ENTITIES = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };
function metadataUrl(link, page) {
    if (!URL.canParse(link, page))
        return undefined;
    const url = new URL(link, page);
    url.pathname += '.metadata';
    return /^https?:$/.test(url.protocol) ? url.href : undefined;
}
/** PEP 691. */
function readJsonPage(text, page) {
    let data;
    try {
        data = JSON.parse(text);
    }
    catch {
        // Reported below.
    }
    if (!(0,errors/* isRecord */.u4)(data) || !Array.isArray(data.files))
        throw new api.PmbotError('The index answered with something other than a list of files.', 'bad-reply');
    return (0,python_data/* recordsIn */.Q0)(data.files).map((file) => ({
        filename: String(file.filename),
        metadataUrl: (file['core-metadata'] ?? file['dist-info-metadata']) ? metadataUrl(String(file.url), page) : undefined,
        sha256: (0,python_data/* stringOrNothing */.iz)((0,python_data/* tableAt */.af)(file, 'hashes').sha256),
        requiresPython: (0,python_data/* stringOrNothing */.iz)(file['requires-python']),
        uploadedAt: (0,python_data/* stringOrNothing */.iz)(file['upload-time']),
        yanked: file.yanked === true || typeof file.yanked === 'string',
    }));
}
function unescapeHtml(text) {
    return text.replace(/&(?:#(\d{1,5})|#x([\da-f]{1,4})|(\w+));/gi, (whole, ...groups) => {
        const [decimal, hex, name] = groups;
        return name ? (ENTITIES[name] ?? whole) : String.fromCharCode(Number(decimal ?? `0x${hex ?? ''}`));
    });
}
/** PEP 503. */
function readHtmlPage(text, page) {
    return [...text.matchAll(/<a\s((?:"[^"]*"|'[^']*'|[^"'>])*)>/gi)].map(([, inside = '']) => {
        const attributes = new Map([...inside.matchAll(/([\w-]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S+)))?/g)].map(([, name = '', double, single, bare]) => [
            name.toLowerCase(),
            unescapeHtml(double ?? single ?? bare ?? ''),
        ]));
        const link = attributes.get('href') ?? '';
        const metadata = attributes.get('data-core-metadata') ?? attributes.get('data-dist-info-metadata');
        return {
            filename: link
                .replace(/[#?].*/, '')
                .replace(/.*\//, '')
                .replace(/%2B/gi, '+')
                .replace(/%21/g, '!'),
            metadataUrl: metadata && metadata !== 'false' ? metadataUrl(link, page) : undefined,
            sha256: /#sha256=([\da-f]{64})\b/.exec(link)?.[1],
            requiresPython: attributes.get('data-requires-python'),
            uploadedAt: attributes.get('data-upload-time'),
            yanked: attributes.has('data-yanked'),
        };
    });
}
function readIndexPage(text, page) {
    return /^\s*\{/.test(text) ? readJsonPage(text, page) : readHtmlPage(text, page);
}
/** The version in a file's name, if the file is one of this package. */
function versionOfFile(filename, name) {
    const stem = /^(.+)\.(whl|zip|tgz|tar(\.\w+)?)$/.exec(filename)?.[1];
    const parts = stem?.split('-') ?? [];
    const length = parts.findIndex((_part, index) => (0,versions/* normalizeName */.Pc)(parts.slice(0, index).join('-')) === name);
    if (length === -1)
        return undefined;
    const version = parts.slice(length, filename.endsWith('.whl') ? length + 1 : undefined).join('-');
    return versions/* pep440 */.C9.isValid(version) ? version : undefined;
}

// EXTERNAL MODULE: ./src/adapters/shared/python/requirement.ts
var python_requirement = __webpack_require__(7604);
;// CONCATENATED MODULE: ./src/adapters/shared/python/package-index.ts










const ACCEPT = 'application/vnd.pypi.simple.v1+json, application/vnd.pypi.simple.v1+html;q=0.2, text/html;q=0.1';
const CODE_LINK = /^(?:Project-URL:\s*([^,\n]*),|Home-page:)\s*(\S+)/gim;
const FORGE_PROJECT = /^https?:\/\/(?:www\.)?(?:github\.com|gitlab\.com|codeberg\.org)\/(?!sponsors\/)[^/]+\/[^/#?]+/;
function groupByVersion(name, files) {
    const groups = new Map();
    for (const file of files) {
        const version = versionOfFile(file.filename, name);
        if (version === undefined)
            continue;
        const key = version.replace(/(\.0)+$/, '');
        const group = groups.get(key) ?? { version, all: [] };
        groups.set(key, group).get(key)?.all.push(file);
    }
    return [...groups.values()].map(({ version, all }) => ({
        version,
        files: all.filter(({ yanked }) => !yanked),
        requiresPython: all.find(({ requiresPython }) => requiresPython)?.requiresPython,
        publishedAt: all.flatMap(({ uploadedAt }) => uploadedAt ?? []).sort()[0],
    }));
}
function parseMetadata(text) {
    const [headers = ''] = text.split(/\r?\n\r?\n/);
    const links = [...headers.matchAll(CODE_LINK)].map(([, label = '', url = '']) => ({ label, url }));
    const named = links.find(({ label }) => /^(source( ?code)?|repository|code)$/i.test(label.trim()))?.url;
    const onForge = links.map(({ url }) => FORGE_PROJECT.exec(url)?.[0]).find(Boolean);
    const pins = new Map();
    for (const [, line = ''] of headers.matchAll(/^Requires-Dist:(.*)/gim)) {
        const requirement = (0,python_requirement/* parseRequirement */.pP)(line);
        const version = requirement && !requirement.marker && (0,python_requirement/* pinnedVersion */.V2)(requirement);
        if (version)
            pins.set(requirement.name, version);
    }
    return { source: (0,source/* sourceFrom */.Y)(named ?? onForge), pins };
}
function releaseOf(releases, version) {
    return releases.find((release) => (0,versions/* isSameVersion */.p)(release.version, version));
}
/** Reads package indexes, each page once. */
class PackageIndex {
    context;
    access;
    page = (0,lookups/* oncePerKey */.G5)((url) => this.readPage(url));
    text = (0,lookups/* oncePerKey */.G5)((url) => this.read(url));
    connections = new Map();
    constructor(context, access) {
        this.context = context;
        this.access = access;
    }
    /** Empty if no index has the package. */
    async releasesOf(name, { urls, flat, firstOnly }) {
        const files = (await Promise.all(flat.map(this.page))).flat();
        for (const url of urls) {
            const found = await this.page(`${url.replace(/\/+$/, '')}/${name}/`);
            files.push(...found);
            if (firstOnly && found.length > 0)
                break;
        }
        return groupByVersion(name, files);
    }
    /** Nothing is known where the index does not serve metadata apart from the wheel. */
    async metadataOf(release) {
        const url = release?.files.find(({ metadataUrl }) => metadataUrl)?.metadataUrl;
        return parseMetadata((url && (await this.text(url).catch(() => ''))) ?? '');
    }
    /** Throws if an index fails or refuses now, which resolvers report as a package without versions. */
    async assertAnswers(name, indexes) {
        await whileLocking(new PackageIndex(this.context, this.access).releasesOf(name, indexes));
    }
    async readPage(url) {
        if (url.startsWith('file:') && (0,external_node_fs_.statSync)((0,external_node_url_.fileURLToPath)(url), { throwIfNoEntry: false })?.isDirectory()) {
            const names = (0,external_node_fs_.readdirSync)((0,external_node_url_.fileURLToPath)(url));
            if (!names.includes('index.html'))
                return names.map((filename) => ({ filename }));
            return this.readPage(`${url.replace(/\/$/, '')}/index.html`);
        }
        return readIndexPage((await this.read(url)) ?? '', url);
    }
    async read(address) {
        const url = (0,access/* authorized */.wL)(this.context.tools, this.access, address);
        const host = URL.canParse(url) ? new URL(url).host : '';
        if (host && !this.connections.has(host))
            this.connections.set(host, (0,access/* connectionTo */.mQ)(this.access, url));
        const request = { url, headers: { accept: ACCEPT }, connection: this.connections.get(host) };
        return (await (0,lookups/* readRegistry */._5)(this.context, request))?.text;
    }
}
/** A look-up that fails during a trial says nothing about the updates. */
async function whileLocking(lookUp) {
    try {
        return await lookUp;
    }
    catch (cause) {
        throw new api.UpdateError('unavailable', `The package index could not be read. ${(0,errors/* explain */.WE)(cause)}`, { cause });
    }
}


/***/ }),

/***/ 69495:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ parsePyproject)
/* harmony export */ });
/* harmony import */ var _api_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(79691);
/* harmony import */ var _system_text_file_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(47797);
/* harmony import */ var _toml_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(37962);
/* harmony import */ var _data_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(58419);
/* harmony import */ var _requirement_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7604);





function parsePyproject(text, file) {
    const data = (0,_toml_js__WEBPACK_IMPORTED_MODULE_2__/* .parseToml */ .M)(text, file);
    const listAt = (table, key, development) => {
        const list = (0,_data_js__WEBPACK_IMPORTED_MODULE_4__/* .tableAt */ .af)(data, ...table)[key];
        return (Array.isArray(list) ? list : []).flatMap((item, index) => {
            // A table includes another group.
            if (typeof item !== 'string')
                return [];
            const requirement = (0,_requirement_js__WEBPACK_IMPORTED_MODULE_3__/* .parseRequirement */ .pP)(item);
            const path = [...table, key, index];
            if (requirement)
                return { ...requirement, file, place: { path, text: item }, development };
            const line = (0,_system_text_file_js__WEBPACK_IMPORTED_MODULE_1__/* .lineAt */ .mh)(text, Math.max(text.indexOf(item), 0));
            throw new _api_index_js__WEBPACK_IMPORTED_MODULE_0__.PmbotError(`${file}:${line}: an item of ${key} is not a valid requirement.`, 'bad-manifest', {
                remedy: 'Write it as in "name>=1.2" and commit the file.',
            });
        });
    };
    const listsIn = (table, development) => Object.keys((0,_data_js__WEBPACK_IMPORTED_MODULE_4__/* .tableAt */ .af)(data, ...table)).flatMap((key) => listAt(table, key, development));
    const { name, dynamic } = (0,_data_js__WEBPACK_IMPORTED_MODULE_4__/* .tableAt */ .af)(data, 'project');
    return {
        file,
        data,
        declarations: [
            ...listAt(['project'], 'dependencies', false),
            ...listsIn(['project', 'optional-dependencies'], false),
            ...listsIn(['dependency-groups'], true),
            ...listAt(['tool', 'uv'], 'dev-dependencies', true),
        ],
        constraints: listAt(['tool', 'uv'], 'constraint-dependencies', false),
        overrides: listAt(['tool', 'uv'], 'override-dependencies', false),
        isStatic: name !== undefined && !(0,_data_js__WEBPACK_IMPORTED_MODULE_4__/* .stringsIn */ .QQ)(dynamic).some((field) => field.endsWith('dependencies')),
    };
}


/***/ }),

/***/ 7604:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Rd: () => (/* binding */ moveRequirement),
/* harmony export */   V2: () => (/* binding */ pinnedVersion),
/* harmony export */   i5: () => (/* binding */ specifierOf),
/* harmony export */   pP: () => (/* binding */ parseRequirement),
/* harmony export */   t5: () => (/* binding */ admits),
/* harmony export */   u0: () => (/* binding */ isExact)
/* harmony export */ });
/* harmony import */ var _versions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(59142);

const HEAD = /^\s*([a-z\d](?:[\w.-]*[a-z\d])?)\s*(?:\[[^\]]*\])?\s*/i;
const CLAUSE = /(===|[~=!<>]=|[<>])\s*([^\s,()<>=]+)/g;
function parseRequirement(text) {
    const head = HEAD.exec(text);
    if (!head?.[1])
        return undefined;
    const name = (0,_versions_js__WEBPACK_IMPORTED_MODULE_0__/* .normalizeName */ .Pc)(head[1]);
    const rest = text.slice(head[0].length);
    if (rest.startsWith('@'))
        return { name, clauses: [], url: rest.slice(1).trim().split(/\s/)[0] };
    const [specifier = '', marker] = rest.split(/;(.*)/s);
    if (/[^\s,()]/.test(specifier.replace(CLAUSE, '')))
        return undefined;
    const clauses = [...specifier.matchAll(CLAUSE)].map(({ 0: whole, 1: operator = '', 2: version = '', index }) => {
        const end = head[0].length + index + whole.length;
        return { operator, version, start: end - version.length, end };
    });
    return { name, clauses, marker: marker?.trim() };
}
function isExact({ operator, version }) {
    return (operator === '==' || operator === '===') && _versions_js__WEBPACK_IMPORTED_MODULE_0__/* .pep440 */ .C9.isValid(version);
}
function pinnedVersion({ clauses }) {
    return clauses.find(isExact)?.version;
}
function admits(clauses, candidate) {
    return clauses.every(({ operator, version }) => (0,_versions_js__WEBPACK_IMPORTED_MODULE_0__/* .matches */ .cK)(candidate, operator + version));
}
function specifierOf(clauses) {
    return clauses.map(({ operator, version }) => operator + version).join(',');
}
function withNumbers(wanted, numbers) {
    return (/^\d+!/.exec(wanted)?.[0] ?? '') + numbers.join('.');
}
function movedVersion({ operator, version }, wanted) {
    const written = (0,_versions_js__WEBPACK_IMPORTED_MODULE_0__/* .numbersOf */ .cZ)(version.replace(/\.\*$/, ''));
    const target = written.map((_number, index) => (0,_versions_js__WEBPACK_IMPORTED_MODULE_0__/* .numbersOf */ .cZ)(wanted)[index] ?? 0);
    if (version.endsWith('.*'))
        return `${withNumbers(wanted, target)}.*`;
    if (operator === '<') {
        // `<2.0` stops before the next major version, and `<1.5` before the next minor one.
        const step = Math.max(written.findLastIndex(Boolean), 0);
        const cap = target.map((number, index) => (index < step ? number : index === step ? number + 1 : 0));
        return withNumbers(wanted, cap);
    }
    const floor = withNumbers(wanted, target);
    if (operator === '>=' || operator === '~=')
        return (0,_versions_js__WEBPACK_IMPORTED_MODULE_0__/* .matches */ .cK)(wanted, `>=${floor}`) ? floor : (0,_versions_js__WEBPACK_IMPORTED_MODULE_0__/* .publicPart */ .JA)(wanted);
    return version.includes('+') || operator === '===' ? wanted : (0,_versions_js__WEBPACK_IMPORTED_MODULE_0__/* .publicPart */ .JA)(wanted);
}
/** Makes a requirement admit `wanted`, at the precision written. `raiseFloor`: its lower bound moves up too. */
function moveRequirement({ clauses }, wanted, raiseFloor) {
    return clauses.flatMap((clause) => {
        const { operator, version, start, end } = clause;
        if (operator === '!=' || operator === '>')
            return [];
        const isFloor = operator === '>=' || operator === '~=';
        if (admits([clause], wanted) && !(isFloor && raiseFloor))
            return [];
        const text = movedVersion(clause, wanted);
        return isFloor && _versions_js__WEBPACK_IMPORTED_MODULE_0__/* .pep440 */ .C9.compare(text, version) <= 0 ? [] : { start, end, text };
    });
}


/***/ }),

/***/ 66104:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G0: () => (/* binding */ oldestPython),
/* harmony export */   Te: () => (/* binding */ pythonsWhere),
/* harmony export */   X4: () => (/* binding */ pythonFloor),
/* harmony export */   f$: () => (/* binding */ asInterpreter)
/* harmony export */ });
/* unused harmony export mayHold */
/* harmony import */ var _requirement_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7604);
/* harmony import */ var _versions_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(59142);


const TOKEN = /"[^"]*"|'[^']*'|[()]|[<>=!~]+|not\s+in\b|[\w.]+/g;
const MINOR_VERSIONS = ['2.7', ...Array.from({ length: 40 }, (_value, minor) => `3.${minor}`)];
function comparisonMayHold([left = '', operator = '', right = ''], python) {
    const valueOf = (token) => {
        if (token === 'python_full_version')
            return python;
        if (token === 'python_version')
            return python.split('.').slice(0, 2).join('.');
        return /^["']/.test(token) ? token.slice(1, -1) : undefined;
    };
    const [a, b] = [valueOf(left), valueOf(right)];
    if (a === undefined || b === undefined)
        return true;
    return operator.endsWith('in') ? b.includes(a) === (operator === 'in') : (0,_versions_js__WEBPACK_IMPORTED_MODULE_1__/* .matches */ .cK)(a, operator + b);
}
/** Whether a marker can be true on this Python, on some platform. */
function mayHold(marker, python) {
    const tokens = [...(marker?.match(TOKEN) ?? [])];
    const take = (token) => tokens[0] === token && tokens.shift() !== undefined;
    function expression() {
        let [earlier, latest] = [false, operand()];
        for (;;) {
            if (take('and'))
                latest = operand() && latest;
            else if (take('or'))
                [earlier, latest] = [earlier || latest, operand()];
            else
                return earlier || latest;
        }
    }
    function operand() {
        if (!take('('))
            return comparisonMayHold(tokens.splice(0, 3), python);
        const value = expression();
        take(')');
        return value;
    }
    return expression();
}
/** The Pythons on which all these markers can be true, oldest first. */
function pythonsWhere(markers, floor) {
    const named = [floor, ...markers].join(' ').match(/\b\d+\.\d+\.\d+\b/g) ?? [];
    return [...MINOR_VERSIONS.map((version) => `${version}.0`), ...named]
        .filter((python) => markers.every((marker) => mayHold(marker, python)))
        .sort((a, b) => _versions_js__WEBPACK_IMPORTED_MODULE_1__/* .pep440 */ .C9.compare(a, b));
}
/** The oldest Python that installs something with these markers, in a project that starts at `floor`. */
function oldestPython(markers, floor) {
    const pythons = pythonsWhere(markers, floor);
    return pythons.find((python) => _versions_js__WEBPACK_IMPORTED_MODULE_1__/* .pep440 */ .C9.compare(python, floor) >= 0) ?? pythons.at(-1) ?? floor;
}
/** The lower bound of a `requires-python`. Upper bounds say little, and uv passes over them too. */
function pythonFloor(requiresPython) {
    if (typeof requiresPython !== 'string')
        return undefined;
    const bounds = ((0,_requirement_js__WEBPACK_IMPORTED_MODULE_0__/* .parseRequirement */ .pP)(`python ${requiresPython}`)?.clauses ?? [])
        .filter(({ operator }) => !['<', '<=', '!='].includes(operator))
        .map(({ version }) => version.replace(/\.\*$/, ''));
    return (0,_versions_js__WEBPACK_IMPORTED_MODULE_1__/* .highest */ .BR)(bounds.filter((version) => _versions_js__WEBPACK_IMPORTED_MODULE_1__/* .pep440 */ .C9.isValid(version)));
}
/** The newest patch release that a name such as `3.9` can stand for. */
function asInterpreter(version) {
    return /^\d+\.\d+$/.test(version) ? `${version}.99` : version;
}


/***/ }),

/***/ 99513:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ph: () => (/* binding */ findPinnedPairs),
/* harmony export */   T8: () => (/* binding */ lookUpTargets),
/* harmony export */   Tf: () => (/* binding */ exclusionsOf),
/* harmony export */   m$: () => (/* binding */ hasWheel),
/* harmony export */   yD: () => (/* binding */ needsBuild)
/* harmony export */ });
/* harmony import */ var _api_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(79691);
/* harmony import */ var _releases_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(62452);
/* harmony import */ var _package_index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(79987);
/* harmony import */ var _requirement_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7604);
/* harmony import */ var _runtime_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(66104);
/* harmony import */ var _versions_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(59142);






/** A `!=` names a release that is known to be bad. */
function exclusionsOf({ file, clauses }) {
    return { file, clauses: clauses.filter(({ operator }) => operator === '!=') };
}
function hasWheel({ files }) {
    return files.some(({ filename }) => filename.endsWith('.whl'));
}
function needsBuild(cause) {
    return { code: 'needs-build', message: `${cause}, and pmbot runs no package code while it locks.` };
}
function objectionTo(release, query, python) {
    const needed = (0,_runtime_js__WEBPACK_IMPORTED_MODULE_3__/* .pythonFloor */ .X4)(release.requiresPython);
    if (needed && python && _versions_js__WEBPACK_IMPORTED_MODULE_4__/* .pep440 */ .C9.compare(needed, python) > 0) {
        const message = `${release.version} needs Python ${needed}, and the project runs on ${python.replace(/\.(0|99)$/, '')}.`;
        return { code: 'runtime', message };
    }
    const limit = query.limits.find(({ clauses }) => !(0,_requirement_js__WEBPACK_IMPORTED_MODULE_2__/* .admits */ .t5)(clauses, release.version));
    if (!limit)
        return query.object?.(release);
    return { code: 'out-of-range', message: `${limit.file} keeps it to ${(0,_requirement_js__WEBPACK_IMPORTED_MODULE_2__/* .specifierOf */ .i5)(limit.clauses)}.` };
}
/** The releases that a dependency could move to, and what the newest one tells of itself. */
async function lookUpTargets(index, query) {
    const { name, current, indexes, inRange } = query;
    const all = await index.releasesOf(name, indexes);
    if (all.length === 0) {
        throw new _api_index_js__WEBPACK_IMPORTED_MODULE_0__.PmbotError(`No index lists ${name}.`, 'not-found', {
            remedy: "Check the name, and the index's address and credentials.",
        });
    }
    // What is installed today shows that this dependency is not needed on anything older.
    const proven = (0,_runtime_js__WEBPACK_IMPORTED_MODULE_3__/* .pythonFloor */ .X4)((0,_package_index_js__WEBPACK_IMPORTED_MODULE_1__/* .releaseOf */ .l7)(all, current)?.requiresPython);
    const python = query.python && (0,_versions_js__WEBPACK_IMPORTED_MODULE_4__/* .highest */ .BR)([query.python, proven ?? query.python]);
    const published = all
        .filter(({ version }) => (0,_versions_js__WEBPACK_IMPORTED_MODULE_4__/* .localPart */ .L7)(version) === (0,_versions_js__WEBPACK_IMPORTED_MODULE_4__/* .localPart */ .L7)(current) && _versions_js__WEBPACK_IMPORTED_MODULE_4__/* .pep440 */ .C9.compare(version, current) > 0)
        .map((release) => ({
        ...release,
        withdrawn: release.files.length === 0,
        blocked: objectionTo(release, query, python),
    }));
    const found = (0,_releases_js__WEBPACK_IMPORTED_MODULE_5__/* .findReleases */ .O)({ scheme: _versions_js__WEBPACK_IMPORTED_MODULE_4__/* .pep440 */ .C9, current, published, inRange });
    return found.latest === current
        ? found
        : { ...found, ...(await index.metadataOf((0,_package_index_js__WEBPACK_IMPORTED_MODULE_1__/* .releaseOf */ .l7)(all, found.latest))) };
}
/** Pairs of which one needs the other at exactly the version that is planned. */
function findPinnedPairs(updates) {
    return updates.flatMap((parent) => updates.flatMap((child) => {
        const pin = parent.meta.pins?.get(child.name);
        if (pin === undefined || child === parent)
            return [];
        // Packages that are released together pin each other at their own version.
        const needed = (0,_versions_js__WEBPACK_IMPORTED_MODULE_4__/* .isSameVersion */ .p)(pin, parent.latest)
            ? parent.wanted
            : parent.wanted === parent.latest && pin;
        return needed && (0,_versions_js__WEBPACK_IMPORTED_MODULE_4__/* .isSameVersion */ .p)(needed, child.wanted) ? [[parent, child]] : [];
    }));
}


/***/ }),

/***/ 14907:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ installAndTest)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _walk_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(93482);



const TEST_FILE = /(^|\/)(test[^/]*|[^/]*_test)\.py$/;
/** The arguments with which Python runs the project's tests, given the packages that it installs. */
function testArguments(directory, installed) {
    const files = (0,_walk_js__WEBPACK_IMPORTED_MODULE_2__/* .listFiles */ .C)(directory);
    const tests = files.filter((path) => TEST_FILE.test(path));
    if (tests.length === 0)
        return undefined;
    if (installed.has('pytest'))
        return '-m pytest';
    if (installed.has('django') && files.includes('manage.py'))
        return 'manage.py test';
    // Where it finds no test of its own kind, unittest passes or fails by Python's version.
    const start = ['', 'tests/', 'test/'].find((folder) => tests.some((path) => new RegExp(`^${folder}test[^/]*$`).test(path) &&
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(directory, path), 'utf8').includes('unittest')));
    if (start === undefined)
        return undefined;
    return start === '' ? '-m unittest discover' : `-m unittest discover -s ${start}`;
}
/** `install`, then the tests with `python`, if the project has any. */
function installAndTest(directory, installed, install, python) {
    const test = testArguments(directory, installed);
    return test
        ? { command: `${install} && ${python} ${test}`, hasTests: true }
        : { command: install, hasTests: false };
}


/***/ }),

/***/ 27431:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   UV: () => (/* binding */ UV),
/* harmony export */   u: () => (/* binding */ resolveWithUv),
/* harmony export */   v: () => (/* binding */ readUvSettings)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _api_index_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(79691);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(69145);
/* harmony import */ var _system_text_file_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(47797);
/* harmony import */ var _toml_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(37962);
/* harmony import */ var _tool_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(56968);
/* harmony import */ var _access_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(88861);
/* harmony import */ var _data_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(58419);










const UV = {
    command: 'uv',
    install: 'Install uv in the job before pmbot runs, with "pip install uv" for one.',
    outage: /Failed to (fetch|download)|lack of valid authentication|operation timed out/i,
};
const ADDRESS_VARIABLES = [
    'UV_INDEX',
    'UV_EXTRA_INDEX_URL',
    'UV_DEFAULT_INDEX',
    'UV_INDEX_URL',
    'UV_FIND_LINKS',
];
/** Settings of CI jobs that would keep uv from locking, or let it build. */
const UNSET = Object.fromEntries(['UV_FROZEN', 'UV_LOCKED', 'UV_NO_BINARY', 'UV_NO_BINARY_PACKAGE'].map((name) => [name, undefined]));
const SETUP_FAULTS = [
    [
        /Required uv version/,
        'The project asks for another version of uv.',
        'Install the one that required-version names.',
    ],
    [
        /No interpreter found|Failed to inspect Python|python-build-standalone|incompatible with the project's Python requirement/,
        'uv has no Python that the project accepts.',
        'Install one in the job before pmbot runs.',
    ],
    [
        /unexpected argument|Unsupported schema version/i,
        'This uv is too old for the project.',
        'Install a newer uv.',
    ],
];
function readTable(path) {
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) ? (0,_toml_js__WEBPACK_IMPORTED_MODULE_6__/* .parseToml */ .M)((0,_system_text_file_js__WEBPACK_IMPORTED_MODULE_5__/* .readText */ .yR)(path), path.replace(/.*\//, '')) : {};
}
/** The project's, the user's and the machine's settings, the weightiest first. */
function readSettingsFiles({ tools: { env }, rootDir }, directory) {
    if (env.UV_CONFIG_FILE)
        return [readTable((0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(directory, env.UV_CONFIG_FILE))];
    const project = (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .directoriesUpTo */ .s9)(rootDir, directory)
        .flatMap((at) => [
        readTable((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(at, 'uv.toml')),
        (0,_data_js__WEBPACK_IMPORTED_MODULE_9__/* .tableAt */ .af)(readTable((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(at, 'pyproject.toml')), 'tool', 'uv'),
    ])
        .filter((table) => Object.keys(table).length > 0);
    const homes = [
        env.XDG_CONFIG_HOME ?? (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(env.HOME ?? (0,node_os__WEBPACK_IMPORTED_MODULE_1__.homedir)(), '.config'),
        ...(env.XDG_CONFIG_DIRS?.split(':') ?? ['/etc/xdg']),
        '/etc',
    ];
    return [...project, ...homes.map((home) => readTable((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(home, 'uv', 'uv.toml')))];
}
/** What uv, run in this directory, knows about indexes. `forPip` adds what only `uv pip` reads. */
function readUvSettings(context, directory, forPip = false) {
    const { env } = context.tools;
    const tables = readSettingsFiles(context, directory).flatMap((table) => forPip ? [(0,_data_js__WEBPACK_IMPORTED_MODULE_9__/* .tableAt */ .af)(table, 'pip'), table] : [table]);
    const allowEnv = [...ADDRESS_VARIABLES];
    const withVariables = (name, url) => {
        if (name === undefined)
            return url;
        const prefix = `UV_INDEX_${name.toUpperCase().replace(/[^A-Z\d]/g, '_')}`;
        allowEnv.push(`${prefix}_USERNAME`, `${prefix}_PASSWORD`);
        const [user = '', password = ''] = [env[`${prefix}_USERNAME`], env[`${prefix}_PASSWORD`]];
        return user || password ? (0,_access_js__WEBPACK_IMPORTED_MODULE_8__/* .withLogin */ .E6)(url, [user, password]) : url;
    };
    const fromEnv = (variable) => [...(env[variable] ?? '').matchAll(/(?:([\w.-]+)=)?([^\s,]+)/g)].map(([, name, url = '']) => withVariables(name, url));
    const fromFiles = (key) => tables.flatMap((table) => (0,_data_js__WEBPACK_IMPORTED_MODULE_9__/* .stringsIn */ .QQ)(table[key]));
    const named = tables.flatMap((table) => (0,_data_js__WEBPACK_IMPORTED_MODULE_9__/* .recordsIn */ .Q0)(table.index));
    const urlsOf = (indexes) => indexes.map(({ name, url }) => withVariables((0,_data_js__WEBPACK_IMPORTED_MODULE_9__/* .stringOrNothing */ .iz)(name), String(url)));
    const general = named.filter((index) => !index.explicit && index.format !== 'flat');
    const extraIndexes = [
        ...fromEnv('UV_INDEX'),
        ...fromEnv('UV_EXTRA_INDEX_URL'),
        ...urlsOf(general.filter((index) => !index.default)),
        ...fromFiles('extra-index-url'),
    ];
    const defaults = [
        ...fromEnv('UV_DEFAULT_INDEX'),
        ...fromEnv('UV_INDEX_URL'),
        ...urlsOf(general.filter((index) => index.default)),
        ...fromFiles('index-url'),
    ];
    const flat = [
        ...fromEnv('UV_FIND_LINKS'),
        ...urlsOf(named.filter(({ format }) => format === 'flat')),
        ...fromFiles('find-links'),
    ];
    const known = [...extraIndexes, ...defaults, ...flat, ...urlsOf(named)];
    (0,_access_js__WEBPACK_IMPORTED_MODULE_8__/* .hideLogins */ .vA)(context.tools, known);
    const trustedHosts = [...fromEnv('UV_INSECURE_HOST'), ...fromFiles('allow-insecure-host')];
    return {
        access: { known, trustedHosts, caFile: env.SSL_CERT_FILE, clientCertFile: env.SSL_CLIENT_CERT },
        extraIndexes,
        defaultIndex: defaults[0],
        flat,
        allowEnv,
        demandsBuild: tables.some((table) => [table['no-binary'], table['no-binary-package']].flat().some(Boolean)),
    };
}
/** Runs a uv command that resolves, with builds from source off. */
async function resolveWithUv(context, args, { env, ...options }) {
    const result = await (0,_tool_js__WEBPACK_IMPORTED_MODULE_7__/* .tryTool */ .Kg)(context, UV, [...args, '--no-build', '--color=never'], {
        ...options,
        env: { ...UNSET, ...env },
    });
    if (result.exitCode === 0)
        return;
    const [, message, remedy] = SETUP_FAULTS.find(([sign]) => sign.test(result.output)) ?? [];
    throw message ? new _api_index_js__WEBPACK_IMPORTED_MODULE_3__.UpdateError('fatal', message, { remedy, log: result.output }) : (0,_tool_js__WEBPACK_IMPORTED_MODULE_7__/* .toolFailure */ .Lu)(UV, result);
}


/***/ }),

/***/ 59142:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $k: () => (/* binding */ lowest),
/* harmony export */   BR: () => (/* binding */ highest),
/* harmony export */   C9: () => (/* binding */ pep440),
/* harmony export */   JA: () => (/* binding */ publicPart),
/* harmony export */   L7: () => (/* binding */ localPart),
/* harmony export */   Pc: () => (/* binding */ normalizeName),
/* harmony export */   cK: () => (/* binding */ matches),
/* harmony export */   cZ: () => (/* binding */ numbersOf),
/* harmony export */   p: () => (/* binding */ isSameVersion)
/* harmony export */ });
/* harmony import */ var _renovatebot_pep440__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(68898);
/* harmony import */ var _renovatebot_pep440__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(_renovatebot_pep440__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _releases_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(62452);


/** One spelling for `A.b`, `a_b` and `a-b`. */
function normalizeName(name) {
    return name.toLowerCase().replace(/[-_.]+/g, '-');
}
function numbersOf(version) {
    return (0,_renovatebot_pep440__WEBPACK_IMPORTED_MODULE_0__.explain)(version)?.release ?? [];
}
/** Without a build's label, such as `+cpu`. */
function publicPart(version) {
    return version.replace(/\+.*/, '');
}
function localPart(version) {
    return version.slice(publicPart(version).length).toLowerCase();
}
/** Whether two versions are one, as `1.0` and `1.0.0` are. */
function isSameVersion(a, b) {
    return a === b || (pep440.isValid(a) && pep440.isValid(b) && (0,_renovatebot_pep440__WEBPACK_IMPORTED_MODULE_0__.compare)(a, b) === 0);
}
function matches(version, specifier) {
    return (0,_renovatebot_pep440__WEBPACK_IMPORTED_MODULE_0__.satisfies)(version, specifier, { prereleases: true });
}
/** PEP 440, where `~=0.3` admits 0.4: a leading zero makes no step breaking. */
const pep440 = {
    isValid: (version) => (0,_renovatebot_pep440__WEBPACK_IMPORTED_MODULE_0__.valid)(version) !== null,
    compare: _renovatebot_pep440__WEBPACK_IMPORTED_MODULE_0__.compare,
    channel(version) {
        const parts = (0,_renovatebot_pep440__WEBPACK_IMPORTED_MODULE_0__.explain)(version);
        if (!parts?.is_prerelease)
            return undefined;
        return parts.is_devrelease ? 'dev' : String(parts.pre[0]);
    },
    bump(from, to) {
        if ((0,_renovatebot_pep440__WEBPACK_IMPORTED_MODULE_0__.explain)(from)?.epoch !== (0,_renovatebot_pep440__WEBPACK_IMPORTED_MODULE_0__.explain)(to)?.epoch)
            return 'major';
        return (0,_releases_js__WEBPACK_IMPORTED_MODULE_1__/* .bumpBetween */ .H)(numbersOf(from), numbersOf(to), false);
    },
};
function lowest(versions) {
    return versions.toSorted(_renovatebot_pep440__WEBPACK_IMPORTED_MODULE_0__.compare)[0];
}
function highest(versions) {
    return versions.toSorted(_renovatebot_pep440__WEBPACK_IMPORTED_MODULE_0__.compare).at(-1);
}


/***/ }),

/***/ 93482:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ listFiles)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);


const NOT_THE_PROJECTS = /^(\..*|node_modules|vendor|third_party|(__)?fixtures(__)?|testdata)$/;
/** The files in and not too far below a directory, relative to it. Links to folders are not followed. */
function listFiles(directory, depth = 4) {
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(directory, { withFileTypes: true }).flatMap((entry) => {
        if (!entry.isDirectory())
            return entry.name;
        if (depth === 0 || NOT_THE_PROJECTS.test(entry.name))
            return [];
        return listFiles((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(directory, entry.name), depth - 1).map((path) => `${entry.name}/${path}`);
    });
}


/***/ }),

/***/ 62452:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ bumpBetween),
/* harmony export */   O: () => (/* binding */ findReleases)
/* harmony export */ });
/** The valid targets among what a registry lists. The plan picks from them. */
function findReleases(query) {
    const { scheme, current, latestTag, inRange } = query;
    const channel = scheme.channel(current);
    const isTarget = ({ version, withdrawn }) => {
        if (withdrawn || !scheme.isValid(version) || scheme.compare(version, current) <= 0)
            return false;
        const itsChannel = scheme.channel(version);
        // Who follows a prerelease channel is past `latest` by choice.
        if (itsChannel !== undefined)
            return itsChannel === channel;
        return latestTag === undefined || !scheme.isValid(latestTag) || scheme.compare(version, latestTag) <= 0;
    };
    const releases = [...query.published]
        .filter(isTarget)
        .sort((a, b) => scheme.compare(a.version, b.version))
        .map(({ version, publishedAt, blocked }) => ({
        version,
        bump: scheme.bump(current, version),
        inRange: inRange?.(version),
        publishedAt,
        blocked,
    }));
    const latest = releases.at(-1)?.version ?? current;
    return { current, wanted: latest, latest, releases };
}
/** The kind of step between two lists of version numbers. `zeroIsBreaking`: 0.3 to 0.4 and 0.0.1 to 0.0.2 are major. */
function bumpBetween(from, to, zeroIsBreaking) {
    const changed = [0, 1, 2].find((index) => (from[index] ?? 0) !== (to[index] ?? 0));
    if (changed === undefined)
        return 'patch';
    if (changed === 0 || (zeroIsBreaking && from.slice(0, changed).every((part) => part === 0)))
        return 'major';
    return changed === 1 ? 'minor' : 'patch';
}


/***/ }),

/***/ 99915:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ sourceFrom)
/* harmony export */ });
const SHORTHAND_HOSTS = {
    github: 'github.com',
    gitlab: 'gitlab.com',
    bitbucket: 'bitbucket.org',
};
/** The web address of a repository, from any of the ways in which package metadata writes it. */
function sourceFrom(address) {
    if (typeof address !== 'string')
        return undefined;
    const written = address
        .trim()
        .replace(/^(scm:git:|git\+)/, '')
        .replace(/^(github|gitlab|bitbucket):/, (_match, name) => `https://${SHORTHAND_HOSTS[name] ?? name}/`)
        .replace(/^(?:ssh:\/\/)?git@([^:/]+)(?::\d+\/|[:/])/, 'https://$1/')
        .replace(/^git:\/\//, 'https://');
    if (!/^https?:\/\//.test(written) || !URL.canParse(written))
        return undefined;
    const { origin, pathname } = new URL(written);
    const path = pathname
        .replace(/(?<=\/[^/]+\/[^/]+)(\/-)?\/(tree|blob)\/.*$/, '')
        .replace(/(\.git)?\/*$/, '');
    return path === '' ? undefined : { url: origin + path };
}


/***/ }),

/***/ 37962:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ setTomlStrings),
/* harmony export */   M: () => (/* binding */ parseToml)
/* harmony export */ });
/* harmony import */ var smol_toml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3292);
/* harmony import */ var toml_eslint_parser__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9605);
/* harmony import */ var _api_index_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(79691);
/* harmony import */ var _edits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(60521);




/** Parses a TOML manifest or lock file. `label` names it in the error. */
function parseToml(text, label) {
    try {
        return (0,smol_toml__WEBPACK_IMPORTED_MODULE_0__/* .parse */ .qg)(text, { integersAsBigInt: 'asNeeded' });
    }
    catch (error) {
        if (!(error instanceof smol_toml__WEBPACK_IMPORTED_MODULE_0__/* .TomlError */ .zx))
            throw error;
        // The rest of the message quotes the file, which may hold a token.
        const fault = error.message.replace(/^Invalid TOML document: |\n[^]*/g, '');
        throw new _api_index_js__WEBPACK_IMPORTED_MODULE_2__.PmbotError(`${label}:${error.line}: not valid TOML: ${fault}.`, 'bad-manifest', {
            remedy: 'Mend the file and commit it.',
        });
    }
}
function* stringsIn(node, path) {
    if (node.type === 'TOMLValue') {
        if (node.kind === 'string')
            yield [JSON.stringify(path), node];
    }
    else if (node.type === 'TOMLKeyValue') {
        yield* stringsIn(node.value, [...path, ...(0,toml_eslint_parser__WEBPACK_IMPORTED_MODULE_1__/* .getStaticTOMLValue */ .AY)(node.key)]);
    }
    else if (node.type === 'TOMLArray') {
        for (const [index, element] of node.elements.entries())
            yield* stringsIn(element, [...path, index]);
    }
    else {
        for (const child of node.body)
            yield* stringsIn(child, node.type === 'TOMLTable' ? node.resolvedKey : path);
    }
}
function editOf(text, node, value) {
    const [start, end] = node.range;
    const opening = node.multiline ? (/^.{3}(\r?\n)?/.exec(text.slice(start, end))?.[0] ?? '') : '"';
    const inside = { start: start + opening.length, end: end - (node.multiline ? 3 : 1) };
    // Splicing in only what differs keeps the author's escapes and line continuations.
    let [head, tail] = [0, 0];
    const shortest = Math.min(node.value.length, value.length);
    while (head < shortest && node.value[head] === value[head])
        head++;
    while (head + tail < shortest && node.value.at(-1 - tail) === value.at(-1 - tail))
        tail++;
    const removed = node.value.slice(head, node.value.length - tail);
    const added = value.slice(head, value.length - tail);
    const candidates = [];
    for (let at = inside.start + head; at <= inside.end; at++) {
        if (text.startsWith(removed, at))
            candidates.push({ start: at, end: at + removed.length, text: added });
    }
    const quoted = JSON.stringify(value).replaceAll('\x7f', '\\u007f');
    candidates.push({ ...inside, text: quoted.slice(1, -1) });
    const readsAsValue = (edit) => {
        const literal = text.slice(start, edit.start) + edit.text + text.slice(edit.end, end);
        try {
            const parsed = (0,smol_toml__WEBPACK_IMPORTED_MODULE_0__/* .parse */ .qg)(`list = [${literal}]`);
            return JSON.stringify(parsed) === JSON.stringify({ list: [value] });
        }
        catch {
            return false;
        }
    };
    return candidates.find(readsAsValue) ?? { start, end, text: quoted };
}
/** Changes what is inside the strings at these paths and no other byte. Quotes change only if they must. */
function setTomlStrings(text, changes) {
    if (changes.length === 0)
        return text;
    const strings = new Map(stringsIn((0,toml_eslint_parser__WEBPACK_IMPORTED_MODULE_1__/* .parseTOML */ .MD)(text, { tomlVersion: 'latest' }).body[0], []));
    const edits = changes.flatMap(({ path, value }) => {
        const node = strings.get(JSON.stringify(path));
        if (!node)
            throw new Error(`There is no string at ${path.join('.')}.`);
        return node.value === value ? [] : editOf(text, node, value);
    });
    return (0,_edits_js__WEBPACK_IMPORTED_MODULE_3__/* .applyEdits */ .c)(text, edits);
}


/***/ }),

/***/ 56968:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kg: () => (/* binding */ tryTool),
/* harmony export */   Lu: () => (/* binding */ toolFailure),
/* harmony export */   qI: () => (/* binding */ runTool)
/* harmony export */ });
/* harmony import */ var _api_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(79691);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76578);
/* harmony import */ var _system_logs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23742);
/* harmony import */ var _system_time_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(66388);




const TOOL_TIMEOUT = 10 * _system_time_js__WEBPACK_IMPORTED_MODULE_2__/* .MINUTE */ .pY;
/** Runs the tool in the entry's directory, whatever its exit code. A missing tool ends the entry. */
async function tryTool(context, tool, args, options = {}) {
    try {
        return await context.tools.run(tool.command, args, {
            cwd: context.workdir,
            timeout: TOOL_TIMEOUT,
            ...options,
        });
    }
    catch (error) {
        if ((0,_system_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(error) !== 'missing-tool')
            throw error;
        throw new _api_index_js__WEBPACK_IMPORTED_MODULE_0__.UpdateError('fatal', `${tool.command} is not installed, or is not on the PATH.`, {
            remedy: tool.install,
        });
    }
}
/** What a failed call says: about the registry, or about the versions. */
function toolFailure(tool, { output, timedOut }) {
    if (timedOut || (0,_system_logs_js__WEBPACK_IMPORTED_MODULE_1__/* .showsOutage */ .Sf)(output) || tool.outage?.test(output)) {
        const message = `${tool.command} ${timedOut ? 'did not finish in time' : 'could not use its registry or the disk'}.`;
        return new _api_index_js__WEBPACK_IMPORTED_MODULE_0__.UpdateError('unavailable', message, { log: output });
    }
    return new _api_index_js__WEBPACK_IMPORTED_MODULE_0__.UpdateError('unresolvable', `${tool.command} could not resolve these versions.`, {
        log: output,
    });
}
/** Runs the tool and gives its stdout, or throws what its failure says. */
async function runTool(context, tool, args, options) {
    const result = await tryTool(context, tool, args, options);
    if (result.exitCode !== 0)
        throw toolFailure(tool, result);
    return result.stdout;
}


/***/ }),

/***/ 68898:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {

const { valid, clean, explain, parse } = __webpack_require__(74818);

const { lt, le, eq, ne, ge, gt, compare, rcompare } = __webpack_require__(12124);

const {
  filter,
  maxSatisfying,
  minSatisfying,
  RANGE_PATTERN,
  satisfies,
  validRange,
} = __webpack_require__(30790);

const { major, minor, patch, inc } = __webpack_require__(38940);

module.exports = {
  // version
  valid,
  clean,
  explain,
  parse,

  // operator
  lt,
  le,
  lte: le,
  eq,
  ne,
  neq: ne,
  ge,
  gte: ge,
  gt,
  compare,
  rcompare,

  // range
  filter,
  maxSatisfying,
  minSatisfying,
  RANGE_PATTERN,
  satisfies,
  validRange,

  // semantic
  major,
  minor,
  patch,
  inc,
};


/***/ }),

/***/ 12124:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {

const { parse } = __webpack_require__(74818);

module.exports = {
  compare,
  rcompare,
  lt,
  le,
  eq,
  ne,
  ge,
  gt,
  '<': lt,
  '<=': le,
  '==': eq,
  '!=': ne,
  '>=': ge,
  '>': gt,
  '===': arbitrary,
};

function lt(version, other) {
  return compare(version, other) < 0;
}

function le(version, other) {
  return compare(version, other) <= 0;
}

function eq(version, other) {
  return compare(version, other) === 0;
}

function ne(version, other) {
  return compare(version, other) !== 0;
}

function ge(version, other) {
  return compare(version, other) >= 0;
}

function gt(version, other) {
  return compare(version, other) > 0;
}

function arbitrary(version, other) {
  return version.toLowerCase() === other.toLowerCase();
}

function compare(version, other) {
  const parsedVersion = parse(version);
  const parsedOther = parse(other);

  const keyVersion = calculateKey(parsedVersion);
  const keyOther = calculateKey(parsedOther);

  return pyCompare(keyVersion, keyOther);
}

function rcompare(version, other) {
  return -compare(version, other);
}

// this logic is buitin in python, but we need to port it to js
// see https://stackoverflow.com/a/5292332/1438522
function pyCompare(elemIn, otherIn) {
  let elem = elemIn;
  let other = otherIn;
  if (elem === other) {
    return 0;
  }
  if (Array.isArray(elem) !== Array.isArray(other)) {
    elem = Array.isArray(elem) ? elem : [elem];
    other = Array.isArray(other) ? other : [other];
  }
  if (Array.isArray(elem)) {
    const len = Math.min(elem.length, other.length);
    for (let i = 0; i < len; i += 1) {
      const res = pyCompare(elem[i], other[i]);
      if (res !== 0) {
        return res;
      }
    }
    return elem.length - other.length;
  }
  if (elem === -Infinity || other === Infinity) {
    return -1;
  }
  if (elem === Infinity || other === -Infinity) {
    return 1;
  }
  return elem < other ? -1 : 1;
}

function calculateKey(input) {
  const { epoch } = input;
  let { release, pre, post, local, dev } = input;
  // When we compare a release version, we want to compare it with all of the
  // trailing zeros removed. So we'll use a reverse the list, drop all the now
  // leading zeros until we come to something non zero, then take the rest
  // re-reverse it back into the correct order and make it a tuple and use
  // that for our sorting key.
  release = release.concat();
  release.reverse();
  while (release.length && release[0] === 0) {
    release.shift();
  }
  release.reverse();

  // We need to "trick" the sorting algorithm to put 1.0.dev0 before 1.0a0.
  // We'll do this by abusing the pre segment, but we _only_ want to do this
  // if there is !a pre or a post segment. If we have one of those then
  // the normal sorting rules will handle this case correctly.
  if (!pre && !post && dev) pre = -Infinity;
  // Versions without a pre-release (except as noted above) should sort after
  // those with one.
  else if (!pre) pre = Infinity;

  // Versions without a post segment should sort before those with one.
  if (!post) post = -Infinity;

  // Versions without a development segment should sort after those with one.
  if (!dev) dev = Infinity;

  if (!local) {
    // Versions without a local segment should sort before those with one.
    local = -Infinity;
  } else {
    // Versions with a local segment need that segment parsed to implement
    // the sorting rules in PEP440.
    // - Alpha numeric segments sort before numeric segments
    // - Alpha numeric segments sort lexicographically
    // - Numeric segments sort numerically
    // - Shorter versions sort before longer versions when the prefixes
    //   match exactly
    local = local.map((i) =>
      Number.isNaN(Number(i)) ? [-Infinity, i] : [Number(i), ''],
    );
  }

  return [epoch, release, pre, post, dev, local];
}


/***/ }),

/***/ 38940:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {

const { explain, parse, stringify } = __webpack_require__(74818);

// those notation are borrowed from semver
module.exports = {
  major,
  minor,
  patch,
  inc,
};

function major(input) {
  const version = explain(input);
  if (!version) {
    throw new TypeError('Invalid Version: ' + input);
  }
  return version.release[0];
}

function minor(input) {
  const version = explain(input);
  if (!version) {
    throw new TypeError('Invalid Version: ' + input);
  }
  if (version.release.length < 2) {
    return 0;
  }
  return version.release[1];
}

function patch(input) {
  const version = explain(input);
  if (!version) {
    throw new TypeError('Invalid Version: ' + input);
  }
  if (version.release.length < 3) {
    return 0;
  }
  return version.release[2];
}

function inc(input, release, preReleaseIdentifier) {
  let identifier = preReleaseIdentifier || `a`;
  const version = parse(input);

  if (!version) {
    return null;
  }

  if (
    !['a', 'b', 'c', 'rc', 'alpha', 'beta', 'pre', 'preview'].includes(
      identifier,
    )
  ) {
    return null;
  }

  switch (release) {
    case 'premajor':
      {
        const [majorVersion] = version.release;
        version.release.fill(0);
        version.release[0] = majorVersion + 1;
      }
      version.pre = [identifier, 0];
      delete version.post;
      delete version.dev;
      delete version.local;
      break;
    case 'preminor':
      {
        const [majorVersion, minorVersion = 0] = version.release;
        version.release.fill(0);
        version.release[0] = majorVersion;
        version.release[1] = minorVersion + 1;
      }
      version.pre = [identifier, 0];
      delete version.post;
      delete version.dev;
      delete version.local;
      break;
    case 'prepatch':
      {
        const [majorVersion, minorVersion = 0, patchVersion = 0] =
          version.release;
        version.release.fill(0);
        version.release[0] = majorVersion;
        version.release[1] = minorVersion;
        version.release[2] = patchVersion + 1;
      }
      version.pre = [identifier, 0];
      delete version.post;
      delete version.dev;
      delete version.local;
      break;
    case 'prerelease':
      if (version.pre === null) {
        const [majorVersion, minorVersion = 0, patchVersion = 0] =
          version.release;
        version.release.fill(0);
        version.release[0] = majorVersion;
        version.release[1] = minorVersion;
        version.release[2] = patchVersion + 1;
        version.pre = [identifier, 0];
      } else {
        if (preReleaseIdentifier === undefined && version.pre !== null) {
          [identifier] = version.pre;
        }

        const [letter, number] = version.pre;
        if (letter === identifier) {
          version.pre = [letter, number + 1];
        } else {
          version.pre = [identifier, 0];
        }
      }

      delete version.post;
      delete version.dev;
      delete version.local;
      break;
    case 'major':
      if (
        version.release.slice(1).some((value) => value !== 0) ||
        version.pre === null
      ) {
        const [majorVersion] = version.release;
        version.release.fill(0);
        version.release[0] = majorVersion + 1;
      }
      delete version.pre;
      delete version.post;
      delete version.dev;
      delete version.local;
      break;
    case 'minor':
      if (
        version.release.slice(2).some((value) => value !== 0) ||
        version.pre === null
      ) {
        const [majorVersion, minorVersion = 0] = version.release;
        version.release.fill(0);
        version.release[0] = majorVersion;
        version.release[1] = minorVersion + 1;
      }
      delete version.pre;
      delete version.post;
      delete version.dev;
      delete version.local;
      break;
    case 'patch':
      if (
        version.release.slice(3).some((value) => value !== 0) ||
        version.pre === null
      ) {
        const [majorVersion, minorVersion = 0, patchVersion = 0] =
          version.release;
        version.release.fill(0);
        version.release[0] = majorVersion;
        version.release[1] = minorVersion;
        version.release[2] = patchVersion + 1;
      }
      delete version.pre;
      delete version.post;
      delete version.dev;
      delete version.local;
      break;
    default:
      return null;
  }

  return stringify(version);
}


/***/ }),

/***/ 30790:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {

// This file is dual licensed under the terms of the Apache License, Version
// 2.0, and the BSD License. See the LICENSE file in the root of this repository
// for complete details.

const { VERSION_PATTERN, explain: explainVersion } = __webpack_require__(74818);

const Operator = __webpack_require__(12124);

const RANGE_PATTERN = [
  '(?<operator>(===|~=|==|!=|<=|>=|<|>))',
  '\\s*',
  '(',
  /*  */ '(?<version>(?:' + VERSION_PATTERN.replace(/\?<\w+>/g, '?:') + '))',
  /*  */ '(?<prefix>\\.\\*)?',
  /*  */ '|',
  /*  */ '(?<legacy>[^,;\\s)]+)',
  ')',
].join('');

module.exports = {
  RANGE_PATTERN,
  parse,
  satisfies,
  filter,
  validRange,
  maxSatisfying,
  minSatisfying,
};

const isEqualityOperator = (op) => ['==', '!=', '==='].includes(op);

const rangeRegex = new RegExp('^' + RANGE_PATTERN + '$', 'i');

function parse(ranges) {
  if (!ranges.trim()) {
    return [];
  }

  const specifiers = ranges
    .split(',')
    .map((range) => rangeRegex.exec(range.trim()) || {})
    .map(({ groups }) => {
      if (!groups) {
        return null;
      }

      let { ...spec } = groups;
      const { operator, version, prefix, legacy } = groups;

      if (version) {
        spec = { ...spec, ...explainVersion(version) };
        if (operator === '~=') {
          if (spec.release.length < 2) {
            return null;
          }
        }
        if (!isEqualityOperator(operator) && spec.local) {
          return null;
        }

        if (prefix) {
          if (!isEqualityOperator(operator) || spec.dev || spec.local) {
            return null;
          }
        }
      }
      if (legacy && operator !== '===') {
        return null;
      }

      return spec;
    });

  if (specifiers.filter(Boolean).length !== specifiers.length) {
    return null;
  }

  return specifiers;
}

function filter(versions, specifier, options = {}) {
  const filtered = pick(versions, specifier, options);
  if (filtered.length === 0 && options.prereleases === undefined) {
    return pick(versions, specifier, { prereleases: true });
  }
  return filtered;
}

function maxSatisfying(versions, range, options) {
  const found = filter(versions, range, options).sort(Operator.compare);
  return found.length === 0 ? null : found[found.length - 1];
}

function minSatisfying(versions, range, options) {
  const found = filter(versions, range, options).sort(Operator.compare);
  return found.length === 0 ? null : found[0];
}

function pick(versions, specifier, options) {
  const parsed = parse(specifier);

  if (!parsed) {
    return [];
  }

  return versions.filter((version) => {
    const explained = explainVersion(version);

    if (!parsed.length) {
      return explained && !(explained.is_prerelease && !options.prereleases);
    }

    return parsed.reduce((pass, spec) => {
      if (!pass) {
        return false;
      }
      return contains({ ...spec, ...options }, { version, explained });
    }, true);
  });
}

function satisfies(version, specifier, options = {}) {
  const filtered = pick([version], specifier, options);

  return filtered.length === 1;
}

function arrayStartsWith(array, prefix) {
  if (prefix.length > array.length) {
    return false;
  }

  for (let i = 0; i < prefix.length; i += 1) {
    if (prefix[i] !== array[i]) {
      return false;
    }
  }

  return true;
}

function contains(specifier, input) {
  const { explained } = input;
  let { version } = input;
  const { ...spec } = specifier;

  if (spec.prereleases === undefined) {
    spec.prereleases = spec.is_prerelease;
  }

  if (explained && explained.is_prerelease && !spec.prereleases) {
    return false;
  }

  if (spec.operator === '~=') {
    let compatiblePrefix = spec.release.slice(0, -1).concat('*').join('.');
    if (spec.epoch) {
      compatiblePrefix = spec.epoch + '!' + compatiblePrefix;
    }
    return satisfies(version, `>=${spec.version}, ==${compatiblePrefix}`, {
      prereleases: spec.prereleases,
    });
  }

  if (spec.prefix) {
    const isMatching =
      explained.epoch === spec.epoch &&
      arrayStartsWith(explained.release, spec.release);
    const isEquality = spec.operator !== '!=';
    return isEquality ? isMatching : !isMatching;
  }

  if (explained)
    if (explained.local && spec.version) {
      version = explained.public;
      spec.version = explainVersion(spec.version).public;
    }

  if (spec.operator === '<' || spec.operator === '>') {
    // simplified version of https://www.python.org/dev/peps/pep-0440/#exclusive-ordered-comparison
    if (Operator.eq(spec.release.join('.'), explained.release.join('.'))) {
      return false;
    }
  }

  const op = Operator[spec.operator];
  return op(version, spec.version || spec.legacy);
}

function validRange(specifier) {
  return Boolean(parse(specifier));
}


/***/ }),

/***/ 74818:
/***/ ((module) => {

const VERSION_PATTERN = [
  'v?',
  '(?:',
  /* */ '(?:(?<epoch>[0-9]+)!)?', // epoch
  /* */ '(?<release>[0-9]+(?:\\.[0-9]+)*)', // release segment
  /* */ '(?<pre>', // pre-release
  /*    */ '[-_\\.]?',
  /*    */ '(?<pre_l>(a|b|c|rc|alpha|beta|pre|preview))',
  /*    */ '[-_\\.]?',
  /*    */ '(?<pre_n>[0-9]+)?',
  /* */ ')?',
  /* */ '(?<post>', // post release
  /*    */ '(?:-(?<post_n1>[0-9]+))',
  /*    */ '|',
  /*    */ '(?:',
  /*        */ '[-_\\.]?',
  /*        */ '(?<post_l>post|rev|r)',
  /*        */ '[-_\\.]?',
  /*        */ '(?<post_n2>[0-9]+)?',
  /*    */ ')',
  /* */ ')?',
  /* */ '(?<dev>', // dev release
  /*    */ '[-_\\.]?',
  /*    */ '(?<dev_l>dev)',
  /*    */ '[-_\\.]?',
  /*    */ '(?<dev_n>[0-9]+)?',
  /* */ ')?',
  ')',
  '(?:\\+(?<local>[a-z0-9]+(?:[-_\\.][a-z0-9]+)*))?', // local version
].join('');

module.exports = {
  VERSION_PATTERN,
  valid,
  clean,
  explain,
  parse,
  stringify,
};

const validRegex = new RegExp('^' + VERSION_PATTERN + '$', 'i');

function valid(version) {
  return validRegex.test(version) ? version : null;
}

const cleanRegex = new RegExp('^\\s*' + VERSION_PATTERN + '\\s*$', 'i');
function clean(version) {
  return stringify(parse(version, cleanRegex));
}

function parse(version, regex) {
  // Validate the version and parse it into pieces
  const { groups } = (regex || validRegex).exec(version) || {};
  if (!groups) {
    return null;
  }

  // Store the parsed out pieces of the version
  const parsed = {
    epoch: Number(groups.epoch ? groups.epoch : 0),
    release: groups.release.split('.').map(Number),
    pre: normalize_letter_version(groups.pre_l, groups.pre_n),
    post: normalize_letter_version(
      groups.post_l,
      groups.post_n1 || groups.post_n2,
    ),
    dev: normalize_letter_version(groups.dev_l, groups.dev_n),
    local: parse_local_version(groups.local),
  };

  return parsed;
}

function stringify(parsed) {
  if (!parsed) {
    return null;
  }
  const { epoch, release, pre, post, dev, local } = parsed;
  const parts = [];

  // Epoch
  if (epoch !== 0) {
    parts.push(`${epoch}!`);
  }
  // Release segment
  parts.push(release.join('.'));

  // Pre-release
  if (pre) {
    parts.push(pre.join(''));
  }
  // Post-release
  if (post) {
    parts.push('.' + post.join(''));
  }
  // Development release
  if (dev) {
    parts.push('.' + dev.join(''));
  }
  // Local version segment
  if (local) {
    parts.push(`+${local}`);
  }
  return parts.join('');
}

function normalize_letter_version(letterIn, numberIn) {
  let letter = letterIn;
  let number = numberIn;
  if (letter) {
    // We consider there to be an implicit 0 in a pre-release if there is
    // not a numeral associated with it.
    if (!number) {
      number = 0;
    }
    // We normalize any letters to their lower case form
    letter = letter.toLowerCase();

    // We consider some words to be alternate spellings of other words and
    // in those cases we want to normalize the spellings to our preferred
    // spelling.
    if (letter === 'alpha') {
      letter = 'a';
    } else if (letter === 'beta') {
      letter = 'b';
    } else if (['c', 'pre', 'preview'].includes(letter)) {
      letter = 'rc';
    } else if (['rev', 'r'].includes(letter)) {
      letter = 'post';
    }
    return [letter, Number(number)];
  }
  if (!letter && number) {
    // We assume if we are given a number, but we are not given a letter
    // then this is using the implicit post release syntax (e.g. 1.0-1)
    letter = 'post';

    return [letter, Number(number)];
  }
  return null;
}

function parse_local_version(local) {
  /*
    Takes a string like abc.1.twelve and turns it into("abc", 1, "twelve").
    */
  if (local) {
    return local
      .split(/[._-]/)
      .map((part) =>
        Number.isNaN(Number(part)) ? part.toLowerCase() : Number(part),
      );
  }
  return null;
}

function explain(version) {
  const parsed = parse(version);
  if (!parsed) {
    return parsed;
  }
  const { epoch, release, pre, post, dev, local } = parsed;

  let base_version = '';
  if (epoch !== 0) {
    base_version += epoch + '!';
  }
  base_version += release.join('.');

  const is_prerelease = Boolean(dev || pre);
  const is_devrelease = Boolean(dev);
  const is_postrelease = Boolean(post);

  // return

  return {
    epoch,
    release,
    pre,
    post: post ? post[1] : post,
    dev: dev ? dev[1] : dev,
    local: local ? local.join('.') : local,
    public: stringify(parsed).split('+', 1)[0],
    base_version,
    is_prerelease,
    is_devrelease,
    is_postrelease,
  };
}


/***/ })

};
