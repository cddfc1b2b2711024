export const id = 4103;
export const ids = [4103];
export const modules = {

/***/ 83930:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   OE: () => (/* binding */ buildableIn),
/* harmony export */   fL: () => (/* binding */ noWheel),
/* harmony export */   m$: () => (/* binding */ hasWheel),
/* harmony export */   np: () => (/* binding */ ALLOW_BUILD),
/* harmony export */   yD: () => (/* binding */ needsBuild)
/* harmony export */ });
/* harmony import */ var _toolkit_versioning_pep440_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(66856);

const ALLOW_BUILD = {
    description: 'The packages that may be built from source while locking, which runs their code.',
    type: 'array',
    items: { type: 'string', pattern: '^[A-Za-z0-9][A-Za-z0-9._-]*$' },
};
function buildableIn({ allowBuild = [] }) {
    return allowBuild.map(_toolkit_versioning_pep440_js__WEBPACK_IMPORTED_MODULE_0__/* .normalizeName */ .Pc);
}
function hasWheel({ files }) {
    return files.some(({ filename }) => filename.endsWith('.whl'));
}
function needsBuild(cause) {
    return { code: 'needs-build', message: `${cause}, and pmbot runs no package code while it locks.` };
}
/** `subject` is what the sentence calls the release of `name` that has no wheel. */
function noWheel(name, subject) {
    const { code, message } = needsBuild(`${subject} has no wheel`);
    return { code, message: `${message} To let it be built, add ${name} to allowBuild.` };
}


/***/ }),

/***/ 60482:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ speaksOf),
/* harmony export */   V: () => (/* binding */ applyMoves)
/* harmony export */ });
/* harmony import */ var _system_text_file_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(47797);
/* harmony import */ var _toolkit_adapter_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44349);
/* harmony import */ var _toolkit_datasources_python_requirement_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75541);
/* harmony import */ var _toolkit_files_edits_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(2303);
/* harmony import */ var _toolkit_files_toml_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(12444);
/* harmony import */ var _toolkit_versioning_pep440_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(66856);
/* harmony import */ var _ranges_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(51581);
/* harmony import */ var _runtime_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(66104);








/** Whether a requirement speaks of this version of its package, installed where `marker` holds. */
function speaksOf(requirement, version, marker) {
    if (!(0,_toolkit_datasources_python_requirement_js__WEBPACK_IMPORTED_MODULE_2__/* .admits */ .t5)(requirement.clauses, version))
        return false;
    return !requirement.marker || !marker || (0,_runtime_js__WEBPACK_IMPORTED_MODULE_6__/* .pythonsWhere */ .Te)([requirement.marker, marker]).length > 0;
}
function editDeclarations(text, moves) {
    const strings = [];
    const edits = [];
    for (const { declaration, wanted, raiseFloor, more = [] } of moves) {
        const { place } = declaration;
        const inside = (0,_ranges_js__WEBPACK_IMPORTED_MODULE_5__/* .moveRequirement */ .R)(declaration, wanted, raiseFloor);
        if (typeof place !== 'number')
            strings.push({ path: place.path, value: (0,_toolkit_files_edits_js__WEBPACK_IMPORTED_MODULE_7__/* .applyEdits */ .c)(place.text, inside) });
        else
            edits.push(...inside.map((edit) => ({ ...edit, start: edit.start + place, end: edit.end + place })), ...more);
    }
    return strings.length > 0 ? (0,_toolkit_files_toml_js__WEBPACK_IMPORTED_MODULE_3__/* .setTomlStrings */ .J)(text, strings) : (0,_toolkit_files_edits_js__WEBPACK_IMPORTED_MODULE_7__/* .applyEdits */ .c)(text, edits);
}
/** Rewrites the versions, and gives the files that changed. Of two moves of one declaration the higher counts. */
function applyMoves(context, moves) {
    const ascending = moves.toSorted((a, b) => _toolkit_versioning_pep440_js__WEBPACK_IMPORTED_MODULE_4__/* .pep440 */ .C9.compare(a.wanted, b.wanted));
    const distinct = [...new Map(ascending.map((move) => [move.declaration, move])).values()];
    const changed = new Set();
    for (const file of new Set(distinct.map(({ declaration }) => declaration.file))) {
        (0,_system_text_file_js__WEBPACK_IMPORTED_MODULE_0__/* .editText */ .i1)((0,_toolkit_adapter_js__WEBPACK_IMPORTED_MODULE_1__/* .projectPath */ .DZ)(context, file), (text) => {
            const edited = editDeclarations(text, distinct.filter(({ declaration }) => declaration.file === file));
            if (edited !== text)
                changed.add(file);
            return edited;
        });
    }
    return changed;
}


/***/ }),

/***/ 14034:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hm: () => (/* binding */ isExport),
/* harmony export */   Lz: () => (/* binding */ exportArguments),
/* harmony export */   Z9: () => (/* binding */ wordsOf),
/* harmony export */   rR: () => (/* binding */ headerOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);

/** The comments and blank lines at the top of a file. */
function headerOf(text) {
    return /^(?:[ \t]*(?:#.*)?\r?\n)*/.exec(text)?.[0] ?? '';
}
function wordsOf(command) {
    const words = command.match(/(?:'[^']*'|"[^"]*"|[^\s'"])+/g) ?? [];
    return words.map((word) => word.replace(/'([^']*)'|"([^"]*)"/g, '$1$2'));
}
/** The arguments of `uv export`, if a file's header says that it was made so. */
function exportArguments(text) {
    const found = /^#\s+uv export\b(.*)/m.exec(headerOf(text));
    return found ? wordsOf(found[1] ?? '') : undefined;
}
/** Whether a file comes from `uv export`. One without a header is told by its "via" comments and its neighbours. */
function isExport(file, read) {
    const text = read(file) ?? '';
    if (exportArguments(text))
        return true;
    if (!file.endsWith('.txt') || /\S/.test(headerOf(text)) || !/#\s+via\b/.test(text))
        return false;
    return read(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(file, '../uv.lock')) !== undefined && read(file.replace(/txt$/, 'in')) === undefined;
}


/***/ }),

/***/ 8426:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   v: () => (/* binding */ linkByMetadata)
/* harmony export */ });
/* harmony import */ var _toolkit_datasources_python_package_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18030);
/* harmony import */ var _toolkit_datasources_python_requirement_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75541);
/* harmony import */ var _toolkit_links_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(36831);
/* harmony import */ var _toolkit_versioning_pep440_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(66856);




/** Links dependencies by the `Requires-Dist` of their releases. */
async function linkByMetadata(dependencies, { indexOf, isUnchecked, areInstalledTogether }) {
    const rangesOf = async (name, meta, version) => {
        const { index, indexes } = await indexOf(meta);
        const release = (0,_toolkit_datasources_python_package_index_js__WEBPACK_IMPORTED_MODULE_0__/* .releaseOf */ .l7)(await index.releasesOf(name, indexes), version);
        const { requires } = await (isUnchecked?.(meta)
            ? index.fullMetadataOf(release)
            : index.metadataOf(release));
        const ranges = new Map();
        for (const { name: needed, clauses } of requires.filter(({ clauses }) => clauses.length > 0))
            ranges.set(needed, [...(ranges.get(needed) ?? []), ...clauses]);
        return Object.fromEntries([...ranges].map(([needed, clauses]) => [needed, (0,_toolkit_datasources_python_requirement_js__WEBPACK_IMPORTED_MODULE_1__/* .specifierOf */ .i5)(clauses)]));
    };
    const known = dependencies.filter(({ current, error }) => !error && _toolkit_versioning_pep440_js__WEBPACK_IMPORTED_MODULE_2__/* .pep440 */ .C9.isValid(current));
    if (known.length < 2)
        return [];
    // Where the index cannot say, the resolver or CI will.
    const links = await (0,_toolkit_links_js__WEBPACK_IMPORTED_MODULE_3__/* .linkByRanges */ .Y)(_toolkit_versioning_pep440_js__WEBPACK_IMPORTED_MODULE_2__/* .pep440 */ .C9, known, ({ name, meta }, version) => meta === undefined ? undefined : rangesOf(name, meta, version).catch(() => undefined));
    return links.filter(({ from, to }) => from.meta && to.meta && areInstalledTogether(from.meta, to.meta));
}


/***/ }),

/***/ 69202:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AT: () => (/* binding */ assumedDependenciesNote),
/* harmony export */   QR: () => (/* binding */ targetsOf),
/* harmony export */   So: () => (/* binding */ lockTargets),
/* harmony export */   vu: () => (/* binding */ isRefusal),
/* harmony export */   wv: () => (/* binding */ changesBeside)
/* harmony export */ });
/* harmony import */ var _api_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(79691);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(76578);
/* harmony import */ var _toolkit_datasources_python_package_index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18030);
/* harmony import */ var _toolkit_locks_changes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41444);
/* harmony import */ var _toolkit_locks_exclusions_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5120);
/* harmony import */ var _toolkit_versioning_pep440_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(66856);
/* harmony import */ var _builds_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(83930);
/* harmony import */ var _refusals_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(94382);
/* harmony import */ var _upgrades_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4666);









/** Throws if the lock does not hold what is to be moved. */
function targetsOf(moves, locked) {
    return moves.map(({ name, from, to }) => {
        const target = { name: (0,_toolkit_versioning_pep440_js__WEBPACK_IMPORTED_MODULE_4__/* .normalizeName */ .Pc)(name), current: from, wanted: to, isIndirect: true };
        if (locked.some((pin) => (0,_upgrades_js__WEBPACK_IMPORTED_MODULE_7__/* .targetFor */ .x)(pin, [target])))
            return target;
        throw new _api_index_js__WEBPACK_IMPORTED_MODULE_0__.UpdateError('unresolvable', `${name} is not locked at ${from}.`);
    });
}
function assertTargets({ before, targets }, after) {
    for (const target of before.flatMap((pin) => (0,_upgrades_js__WEBPACK_IMPORTED_MODULE_7__/* .targetFor */ .x)(pin, targets) ?? [])) {
        const versions = after.filter(({ name }) => name === target.name).map(({ version }) => version);
        if (target.isIndirect && versions.length === 0)
            continue;
        if (!versions.some((version) => (0,_toolkit_versioning_pep440_js__WEBPACK_IMPORTED_MODULE_4__/* .isSameVersion */ .p)(version, target.wanted)))
            (0,_toolkit_locks_changes_js__WEBPACK_IMPORTED_MODULE_2__/* .assertLocked */ .V)(target, versions[0]);
    }
}
/** Requirements that hold the direct dependencies which were taken down, or moved although they are ignored. */
function holdsFor(context, job, after) {
    return [...job.direct].flatMap((name) => {
        const versionsIn = (pins) => pins.flatMap((pin) => (pin.name === name ? pin.version : []));
        const [old, now] = [versionsIn(job.before), versionsIn(after)];
        const floor = (0,_toolkit_versioning_pep440_js__WEBPACK_IMPORTED_MODULE_4__/* .lowest */ .$k)(old);
        if (!floor || job.targets.some((target) => target.name === name))
            return [];
        const bound = `${context.isIgnored(name) && old.length === 1 ? '==' : '>='}${(0,_toolkit_versioning_pep440_js__WEBPACK_IMPORTED_MODULE_4__/* .publicPart */ .JA)(floor)}`;
        return now.every((version) => (0,_toolkit_versioning_pep440_js__WEBPACK_IMPORTED_MODULE_4__/* .matches */ .cK)(version, bound)) ? [] : name + bound;
    });
}
/** Requirements that free the indirect packages which a refusal names. */
function releasesFor({ before, direct, targets }, log) {
    const named = new Set((0,_refusals_js__WEBPACK_IMPORTED_MODULE_6__/* .readNeeds */ .Mu)(log).map(({ by }) => by));
    return before
        .filter((pin) => named.has(pin.name) && !direct.has(pin.name) && !(0,_upgrades_js__WEBPACK_IMPORTED_MODULE_7__/* .targetFor */ .x)(pin, targets))
        .map(({ name, version }) => `${name}>=${(0,_toolkit_versioning_pep440_js__WEBPACK_IMPORTED_MODULE_4__/* .publicPart */ .JA)(version)}`);
}
/** Resolves until no indirect package is in the way, and no direct one has given way that must not. */
async function resolveFairly(context, job, upgrades) {
    const isNew = (requirement) => !upgrades.includes(requirement);
    let more;
    try {
        const after = await job.resolve([...upgrades]);
        more = holdsFor(context, job, after).filter(isNew);
        if (more.length === 0)
            return after;
    }
    catch (error) {
        more = job.keepsParents && isRefusal(error) ? releasesFor(job, error.log ?? '').filter(isNew) : [];
        if (more.length === 0)
            throw error;
    }
    return resolveFairly(context, job, [...upgrades, ...more]);
}
function isRefusal(error) {
    return (0,_system_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .isUpdateError */ .Q6)(error) && error.kind === 'unresolvable';
}
async function explainFailure(index, { before, targets }, error) {
    const sample = before.find((pin) => (0,_upgrades_js__WEBPACK_IMPORTED_MODULE_7__/* .targetFor */ .x)(pin, targets)) ?? before[0];
    if (!sample || !isRefusal(error))
        return error;
    await index.assertAnswers(sample.name, sample.indexes);
    const { log = '' } = error;
    const wheelless = await (0,_refusals_js__WEBPACK_IMPORTED_MODULE_6__/* .findWheelless */ .Mz)(log, index, sample.indexes);
    const message = wheelless
        ? (0,_builds_js__WEBPACK_IMPORTED_MODULE_5__/* .noWheel */ .fL)(wheelless, `It needs a release of ${wheelless} that`).message
        : (0,_refusals_js__WEBPACK_IMPORTED_MODULE_6__/* .explainConflict */ .C5)(log, targets, before);
    return message ? new _api_index_js__WEBPACK_IMPORTED_MODULE_0__.UpdateError('unresolvable', message, { log }) : error;
}
/**
 * Locks the targets, then again without whatever came along too young. The tools' own cut-off dates would
 * downgrade young packages that are locked already, and uv writes its date into the lock.
 */
function lockTargets(context, index, job) {
    const { before, targets, elsewhere = [] } = job;
    const inUse = [...before, ...elsewhere];
    return (0,_toolkit_locks_exclusions_js__WEBPACK_IMPORTED_MODULE_3__/* .resolveWithExclusions */ .a)(context, {
        versioning: _toolkit_versioning_pep440_js__WEBPACK_IMPORTED_MODULE_4__/* .pep440 */ .C9,
        before,
        asked: targets.map(({ name, wanted }) => ({ name, version: wanted })),
        async resolve(exclusions) {
            const upgrades = [
                ...(await (0,_upgrades_js__WEBPACK_IMPORTED_MODULE_7__/* .upgradesFor */ .X)(index, job)),
                ...exclusions.map((it) => it.name + (0,_toolkit_locks_exclusions_js__WEBPACK_IMPORTED_MODULE_3__/* .clausesOf */ .I)(it).join(',')),
            ];
            const after = await resolveFairly(context, job, upgrades).catch(async (error) => {
                throw await explainFailure(index, job, error);
            });
            assertTargets(job, after);
            return after;
        },
        async lookUp({ name, indexes }) {
            const releases = context.releasedBefore ? await index.releasesOf(name, indexes) : [];
            return releases.filter(({ version }) => !inUse.some((pin) => pin.name === name && (0,_toolkit_versioning_pep440_js__WEBPACK_IMPORTED_MODULE_4__/* .isSameVersion */ .p)(pin.version, version)));
        },
    });
}
/** What differs between two locks, apart from the targets that have landed. */
function changesBeside(targets, before, after) {
    const left = new Set(after.map(({ name }) => name));
    return (0,_toolkit_locks_changes_js__WEBPACK_IMPORTED_MODULE_2__/* .findIndirectChanges */ .J)(before, after, targets.filter(({ name }) => left.has(name)));
}
function assumedDependenciesNote(names) {
    return `To lock without building ${[...names].join(', ')} from source, the dependencies on record were taken as they stand. Any version limits on those were not checked.`;
}


/***/ }),

/***/ 69495:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ parsePyproject),
/* harmony export */   c: () => (/* binding */ listOf)
/* harmony export */ });
/* harmony import */ var _api_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(79691);
/* harmony import */ var _system_text_file_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(47797);
/* harmony import */ var _toolkit_datasources_python_requirement_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75541);
/* harmony import */ var _toolkit_files_data_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(60124);
/* harmony import */ var _toolkit_files_toml_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(12444);





function parsePyproject(text, file) {
    const data = (0,_toolkit_files_toml_js__WEBPACK_IMPORTED_MODULE_3__/* .parseToml */ .M)(text, file);
    const listAt = (table, key, development) => {
        const isPublished = table[0] === 'project' && 'build-system' in data;
        const list = (0,_toolkit_files_data_js__WEBPACK_IMPORTED_MODULE_4__/* .recordAt */ .zR)(data, ...table)[key];
        return (Array.isArray(list) ? list : []).flatMap((item, index) => {
            // A table includes another group.
            if (typeof item !== 'string')
                return [];
            const requirement = (0,_toolkit_datasources_python_requirement_js__WEBPACK_IMPORTED_MODULE_2__/* .parseRequirement */ .pP)(item);
            const path = [...table, key, index];
            if (requirement)
                return { ...requirement, file, place: { path, text: item }, development, isPublished };
            const line = (0,_system_text_file_js__WEBPACK_IMPORTED_MODULE_1__/* .lineAt */ .mh)(text, Math.max(text.indexOf(item), 0));
            throw new _api_index_js__WEBPACK_IMPORTED_MODULE_0__.PmbotError(`${file}:${line}: an item of ${key} is not a valid requirement.`, 'bad-manifest', {
                remedy: 'Write it as in "name>=1.2" and commit the file.',
            });
        });
    };
    const listsIn = (table, development) => Object.keys((0,_toolkit_files_data_js__WEBPACK_IMPORTED_MODULE_4__/* .recordAt */ .zR)(data, ...table)).flatMap((key) => listAt(table, key, development));
    const { name, dynamic } = (0,_toolkit_files_data_js__WEBPACK_IMPORTED_MODULE_4__/* .recordAt */ .zR)(data, 'project');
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
        isStatic: name !== undefined && !(0,_toolkit_files_data_js__WEBPACK_IMPORTED_MODULE_4__/* .stringsIn */ .QQ)(dynamic).some((field) => field.endsWith('dependencies')),
    };
}
/** The keys of the list that a declaration stands in. Empty for a line of a requirements file. */
function listOf({ place }) {
    return typeof place === 'number' ? [] : place.path.slice(0, -1);
}


/***/ }),

/***/ 51581:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ moveRequirement)
/* harmony export */ });
/* harmony import */ var _toolkit_datasources_python_requirement_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75541);
/* harmony import */ var _toolkit_versioning_pep440_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66856);


function withNumbers(wanted, numbers) {
    return (/^\d+!/.exec(wanted)?.[0] ?? '') + numbers.join('.');
}
function movedVersion({ operator, version }, wanted) {
    const written = (0,_toolkit_versioning_pep440_js__WEBPACK_IMPORTED_MODULE_1__/* .numbersOf */ .cZ)(version.replace(/\.\*$/, ''));
    const target = written.map((_number, index) => (0,_toolkit_versioning_pep440_js__WEBPACK_IMPORTED_MODULE_1__/* .numbersOf */ .cZ)(wanted)[index] ?? 0);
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
        return (0,_toolkit_versioning_pep440_js__WEBPACK_IMPORTED_MODULE_1__/* .matches */ .cK)(wanted, `>=${floor}`) ? floor : (0,_toolkit_versioning_pep440_js__WEBPACK_IMPORTED_MODULE_1__/* .publicPart */ .JA)(wanted);
    return version.includes('+') || operator === '===' ? wanted : (0,_toolkit_versioning_pep440_js__WEBPACK_IMPORTED_MODULE_1__/* .publicPart */ .JA)(wanted);
}
/** Makes a requirement admit `wanted`, at the precision written. `raiseFloor`: its lower bound moves up too. */
function moveRequirement({ clauses }, wanted, raiseFloor) {
    return clauses.flatMap((clause) => {
        const { operator, version, start, end } = clause;
        if (operator === '!=' || operator === '>')
            return [];
        const isFloor = operator === '>=' || operator === '~=';
        if ((0,_toolkit_datasources_python_requirement_js__WEBPACK_IMPORTED_MODULE_0__/* .admits */ .t5)([clause], wanted) && !(isFloor && raiseFloor))
            return [];
        const text = movedVersion(clause, wanted);
        return isFloor && _toolkit_versioning_pep440_js__WEBPACK_IMPORTED_MODULE_1__/* .pep440 */ .C9.compare(text, version) <= 0 ? [] : { start, end, text };
    });
}


/***/ }),

/***/ 94382:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C5: () => (/* binding */ explainConflict),
/* harmony export */   Mu: () => (/* binding */ readNeeds),
/* harmony export */   Mz: () => (/* binding */ findWheelless)
/* harmony export */ });
/* harmony import */ var _system_wording_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(23605);
/* harmony import */ var _toolkit_datasources_python_package_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18030);
/* harmony import */ var _toolkit_datasources_python_requirement_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75541);
/* harmony import */ var _toolkit_versioning_pep440_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(66856);
/* harmony import */ var _builds_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(83930);





const NAME = String.raw `[a-z\d][\w.-]*`;
const RANGE = String.raw `(?:,? ?[<>=!~]=?=?[\w.*+!]*[\w*])+`;
const NEED = new RegExp(String.raw `(your project|you|${NAME})(${RANGE})? (?:depends? on|requires?) (${NAME}${RANGE})(?: and (${NAME}${RANGE})(?=[,.] |\.?$))?`, 'gi');
/** Reads uv's wording, in which pip-compile's log is put too. What uv concludes is left out. */
function readNeeds(log) {
    const text = log
        .replace(/\{[^}]*\}|\[[^\]]*\]|:[\w-]+(?= depends)|[│╰─▶]/g, '')
        .replace(/\s+/g, ' ')
        .replace(/we can conclude that .*?\.(?= |$)/g, '');
    return [...text.matchAll(NEED)].flatMap(([, who = '', versions = '', ...needed]) => {
        const by = /^you(r project)?$/.test(who) ? undefined : (0,_toolkit_versioning_pep440_js__WEBPACK_IMPORTED_MODULE_2__/* .normalizeName */ .Pc)(who);
        return needed
            .flatMap((written) => (0,_toolkit_datasources_python_requirement_js__WEBPACK_IMPORTED_MODULE_1__/* .parseRequirement */ .pP)(written ?? '') ?? [])
            .map((requirement) => ({ by, versions, requirement }));
    });
}
/** Names the package that is in the way of the targets, and the way out. */
function explainConflict(log, targets, locked) {
    const inPlay = [...targets.map(({ name, wanted }) => ({ name, version: wanted })), ...locked];
    const sentenceOf = ({ by, versions, requirement }) => {
        const known = inPlay.find(({ name, version }) => name === by && _toolkit_versioning_pep440_js__WEBPACK_IMPORTED_MODULE_2__/* .pep440 */ .C9.admits(versions, version));
        const who = by ? `${by} ${known?.version ?? versions.replace(/^==/, '')}`.trim() : 'the project';
        return `${who} needs ${requirement.name} ${(0,_toolkit_datasources_python_requirement_js__WEBPACK_IMPORTED_MODULE_1__/* .specifierOf */ .i5)(requirement.clauses)}`;
    };
    const wantedOf = (name) => targets.flatMap((target) => target.name === name && target.wanted !== target.current ? target.wanted : []);
    const needs = readNeeds(log);
    for (const need of needs) {
        const { name, clauses } = need.requirement;
        const refused = wantedOf(name).find((wanted) => !(0,_toolkit_datasources_python_requirement_js__WEBPACK_IMPORTED_MODULE_1__/* .admits */ .t5)(clauses, wanted));
        if (need.by && refused)
            return `${sentenceOf(need)}. ${name} ${refused} can follow once ${need.by} is updated to a release that admits it, or dropped.`;
    }
    // The tool shows what pmbot asks for as a need of the project, or of a package that needs the target.
    const telling = needs.filter(({ by, requirement }) => wantedOf(requirement.name).every((wanted) => by && (0,_toolkit_datasources_python_requirement_js__WEBPACK_IMPORTED_MODULE_1__/* .pinnedVersion */ .V2)(requirement) !== wanted));
    const distinct = [...new Map(telling.map((it) => [`${it.by ?? ''} ${it.requirement.name}`, it])).values()];
    if (!distinct.some(({ by }) => by))
        return undefined;
    const others = distinct.flatMap(({ by, requirement }) => wantedOf(by).length > 0 ? [] : (by ?? requirement.name));
    const inTheWay = (0,_system_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .listSome */ .X)([
        ...new Set(others.length > 0 ? others : distinct.map((it) => it.requirement.name)),
    ]);
    return `These do not fit together: ${distinct.slice(0, 4).map(sentenceOf).join('; ')}. It can follow once ${inTheWay} can move.`;
}
/** The package that the resolver could not use because builds are off. pip does not say so, but its index shows it. */
async function findWheelless(log, index, indexes) {
    const named = /Wheels are required for `([^`]+)`/.exec(log)?.[1];
    const missing = (0,_toolkit_datasources_python_requirement_js__WEBPACK_IMPORTED_MODULE_1__/* .parseRequirement */ .pP)(/No matching distribution found for (\S+)/.exec(log)?.[1] ?? '');
    if (named !== undefined || !missing)
        return named;
    const releases = await (0,_toolkit_datasources_python_package_index_js__WEBPACK_IMPORTED_MODULE_0__/* .whileLocking */ .tR)(index.releasesOf(missing.name, indexes));
    const admitted = releases.filter(({ version, files }) => files.length > 0 && (0,_toolkit_datasources_python_requirement_js__WEBPACK_IMPORTED_MODULE_1__/* .admits */ .t5)(missing.clauses, version));
    return admitted.length > 0 && !admitted.some(_builds_js__WEBPACK_IMPORTED_MODULE_3__/* .hasWheel */ .m$) ? missing.name : undefined;
}


/***/ }),

/***/ 66104:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BV: () => (/* binding */ mayHold),
/* harmony export */   EF: () => (/* binding */ overlap),
/* harmony export */   G0: () => (/* binding */ oldestPython),
/* harmony export */   Te: () => (/* binding */ pythonsWhere),
/* harmony export */   V8: () => (/* binding */ assertRuntime),
/* harmony export */   X4: () => (/* binding */ pythonFloor),
/* harmony export */   f$: () => (/* binding */ asInterpreter),
/* harmony export */   xU: () => (/* binding */ assumePython)
/* harmony export */ });
/* harmony import */ var _api_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(79691);
/* harmony import */ var _toolkit_datasources_python_requirement_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75541);
/* harmony import */ var _toolkit_runtime_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(39674);
/* harmony import */ var _toolkit_versioning_pep440_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(66856);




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
    return operator.endsWith('in') ? b.includes(a) === (operator === 'in') : (0,_toolkit_versioning_pep440_js__WEBPACK_IMPORTED_MODULE_2__/* .matches */ .cK)(a, operator + b);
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
        .sort((a, b) => _toolkit_versioning_pep440_js__WEBPACK_IMPORTED_MODULE_2__/* .pep440 */ .C9.compare(a, b));
}
/** The oldest Python that installs something with these markers, in a project that starts at `floor`. */
function oldestPython(markers, floor) {
    const pythons = pythonsWhere(markers, floor);
    return pythons.find((python) => _toolkit_versioning_pep440_js__WEBPACK_IMPORTED_MODULE_2__/* .pep440 */ .C9.compare(python, floor) >= 0) ?? pythons.at(-1) ?? floor;
}
/** The lower bound of a `requires-python`. Upper bounds say little, and uv passes over them too. */
function pythonFloor(requiresPython) {
    if (typeof requiresPython !== 'string')
        return undefined;
    const bounds = ((0,_toolkit_datasources_python_requirement_js__WEBPACK_IMPORTED_MODULE_1__/* .parseRequirement */ .pP)(`python ${requiresPython}`)?.clauses ?? [])
        .filter(({ operator }) => !['<', '<=', '!='].includes(operator))
        .map(({ version }) => version.replace(/\.\*$/, ''));
    return (0,_toolkit_versioning_pep440_js__WEBPACK_IMPORTED_MODULE_2__/* .highest */ .BR)(bounds.filter((version) => _toolkit_versioning_pep440_js__WEBPACK_IMPORTED_MODULE_2__/* .pep440 */ .C9.isValid(version)));
}
/** The newest patch release that a name such as `3.9` can stand for. */
function asInterpreter(version) {
    return /^\d+\.\d+$/.test(version) ? `${version}.99` : version;
}
function assertRuntime({ runtime }) {
    if (runtime === undefined || runtime === 'any' || _toolkit_versioning_pep440_js__WEBPACK_IMPORTED_MODULE_2__/* .pep440 */ .C9.isValid(runtime))
        return;
    throw new _api_index_js__WEBPACK_IMPORTED_MODULE_0__.PmbotError(`runtime is ${runtime}, which is not a version of Python.`, 'bad-runtime', {
        remedy: 'Write it as in "3.12", or "any".',
    });
}
/** The declared Python, or the one that the entry's `runtime` puts in its place. */
function assumePython(context, declared) {
    const runtime = (0,_toolkit_runtime_js__WEBPACK_IMPORTED_MODULE_3__/* .assumeRuntime */ .Zy)(context, 'Python', declared);
    return runtime && runtime !== declared ? { ...runtime, version: asInterpreter(runtime.version) } : runtime;
}
/** Whether it is certain that some environment meets both markers. Platforms are not compared. */
function overlap(a, b) {
    if (!a || !b || a === b)
        return true;
    return (![a, b].every((marker) => /platform|os_|implementation/.test(marker)) && pythonsWhere([a, b]).length > 0);
}


/***/ }),

/***/ 99513:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T8: () => (/* binding */ lookUpTargets),
/* harmony export */   Tf: () => (/* binding */ exclusionsOf),
/* harmony export */   c9: () => (/* binding */ findInstalled)
/* harmony export */ });
/* harmony import */ var _toolkit_datasources_python_package_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18030);
/* harmony import */ var _toolkit_datasources_python_requirement_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75541);
/* harmony import */ var _toolkit_releases_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(85622);
/* harmony import */ var _toolkit_runtime_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(39674);
/* harmony import */ var _toolkit_versioning_pep440_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(66856);
/* harmony import */ var _runtime_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(66104);






/** A `!=` names a release that is known to be bad. */
function exclusionsOf({ file, clauses }) {
    return { file, clauses: clauses.filter(({ operator }) => operator === '!=') };
}
/** Gives the reason why a release cannot be installed wherever the current one is. */
function pythonCheck({ runtime, markers, current }, all) {
    // What is installed today shows that this dependency is not needed on anything older.
    const proven = (0,_runtime_js__WEBPACK_IMPORTED_MODULE_3__/* .pythonFloor */ .X4)((0,_toolkit_datasources_python_package_index_js__WEBPACK_IMPORTED_MODULE_0__/* .releaseOf */ .l7)(all, current)?.requiresPython) ?? '0';
    const oldest = runtime && (0,_toolkit_versioning_pep440_js__WEBPACK_IMPORTED_MODULE_2__/* .lowest */ .$k)(markers.map((here) => (0,_runtime_js__WEBPACK_IMPORTED_MODULE_3__/* .oldestPython */ .G0)(here, runtime.version)));
    const python = oldest && (0,_toolkit_versioning_pep440_js__WEBPACK_IMPORTED_MODULE_2__/* .highest */ .BR)([oldest, proven]);
    const newest = (0,_toolkit_versioning_pep440_js__WEBPACK_IMPORTED_MODULE_2__/* .lowest */ .$k)(markers.flatMap((here) => (0,_runtime_js__WEBPACK_IMPORTED_MODULE_3__/* .pythonsWhere */ .Te)(here).at(-1) ?? []))?.replace(/\.\d+$/, '.99');
    return ({ version, requiresPython }) => {
        const needed = (0,_runtime_js__WEBPACK_IMPORTED_MODULE_3__/* .pythonFloor */ .X4)(requiresPython);
        if (!needed)
            return undefined;
        if (newest && _toolkit_versioning_pep440_js__WEBPACK_IMPORTED_MODULE_2__/* .pep440 */ .C9.compare(needed, newest) > 0 && _toolkit_versioning_pep440_js__WEBPACK_IMPORTED_MODULE_2__/* .pep440 */ .C9.compare(needed, proven) > 0) {
            const message = `${version} needs Python ${needed}, and ${current} is installed only on older ones.`;
            return { code: 'runtime', message };
        }
        if (!runtime || !python || _toolkit_versioning_pep440_js__WEBPACK_IMPORTED_MODULE_2__/* .pep440 */ .C9.compare(needed, python) <= 0)
            return undefined;
        return (0,_toolkit_runtime_js__WEBPACK_IMPORTED_MODULE_4__/* .needsRuntime */ .KJ)({ ...runtime, version: python.replace(/(?<=\.\d+)\.(0|99)$/, '') }, version, needed);
    };
}
function limitCheck({ limits }, version) {
    const limit = limits.find(({ clauses }) => !(0,_toolkit_datasources_python_requirement_js__WEBPACK_IMPORTED_MODULE_1__/* .admits */ .t5)(clauses, version));
    return (limit && { code: 'out-of-range', message: `${limit.file} keeps it to ${(0,_toolkit_datasources_python_requirement_js__WEBPACK_IMPORTED_MODULE_1__/* .specifierOf */ .i5)(limit.clauses)}.` });
}
/** The newest release that an install without a lock would get. */
async function findInstalled(index, query, clauses) {
    const all = await index.find(query.name, query.indexes);
    const admitted = all.filter(({ version, files }) => files.length > 0 && (0,_toolkit_datasources_python_requirement_js__WEBPACK_IMPORTED_MODULE_1__/* .admits */ .t5)(clauses, version));
    const stable = admitted.filter(({ version }) => !_toolkit_versioning_pep440_js__WEBPACK_IMPORTED_MODULE_2__/* .pep440 */ .C9.channel(version));
    const whyNot = pythonCheck(query, all);
    return [stable.filter((release) => !whyNot(release)), stable, admitted]
        .map((releases) => (0,_toolkit_versioning_pep440_js__WEBPACK_IMPORTED_MODULE_2__/* .highest */ .BR)(releases.map(({ version }) => version)))
        .find(Boolean);
}
/** The releases that a dependency could move to, and where its code is. */
async function lookUpTargets(index, query) {
    const { name, current, indexes, inRange } = query;
    const all = await index.find(name, indexes);
    const whyNot = pythonCheck(query, all);
    const published = all
        .filter(({ version }) => (0,_toolkit_versioning_pep440_js__WEBPACK_IMPORTED_MODULE_2__/* .localPart */ .L7)(version) === (0,_toolkit_versioning_pep440_js__WEBPACK_IMPORTED_MODULE_2__/* .localPart */ .L7)(current) && _toolkit_versioning_pep440_js__WEBPACK_IMPORTED_MODULE_2__/* .pep440 */ .C9.compare(version, current) > 0)
        .map((release) => ({
        ...release,
        withdrawn: release.files.length === 0,
        // A newer Python would not free a release that a limit keeps out.
        blocked: limitCheck(query, release.version) ?? whyNot(release) ?? query.object?.(release),
    }));
    const found = (0,_toolkit_releases_js__WEBPACK_IMPORTED_MODULE_5__/* .findReleases */ .O)({ versioning: (0,_toolkit_versioning_pep440_js__WEBPACK_IMPORTED_MODULE_2__/* .withCalendarYears */ .p1)(all), current, published, inRange });
    if (found.latest === current)
        return found;
    return { ...found, source: (await index.metadataOf((0,_toolkit_datasources_python_package_index_js__WEBPACK_IMPORTED_MODULE_0__/* .releaseOf */ .l7)(all, found.latest))).source };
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

/***/ 4666:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ upgradesFor),
/* harmony export */   x: () => (/* binding */ targetFor)
/* harmony export */ });
/* harmony import */ var _toolkit_datasources_python_package_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18030);
/* harmony import */ var _toolkit_versioning_pep440_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66856);


function targetFor(pin, targets) {
    return targets.find(({ name, current }) => name === pin.name && (0,_toolkit_versioning_pep440_js__WEBPACK_IMPORTED_MODULE_1__/* .isSameVersion */ .p)(current, pin.version));
}
/** One requirement for each copy, told apart by its marker. */
function eachExactly(copies, targets) {
    const isDivided = new Set(copies.map(({ version }) => version)).size > 1;
    return copies.flatMap((pin) => {
        const exactly = (version, python) => {
            const markers = [isDivided && pin.marker, python].filter(Boolean).map((it) => `(${String(it)})`);
            return `${pin.name}==${version}${markers.length > 0 ? `; ${markers.join(' and ')}` : ''}`;
        };
        const { wanted = pin.version, since } = targetFor(pin, targets) ?? {};
        if (!since)
            return exactly(wanted);
        return [
            exactly(pin.version, `python_full_version < '${since}'`),
            exactly(wanted, `python_full_version >= '${since}'`),
        ];
    });
}
/** One requirement for all copies, which admits no release but those that they are to have. */
async function anyOf(index, copies, targets) {
    const versions = copies.flatMap((pin) => {
        const { wanted = pin.version, since } = targetFor(pin, targets) ?? {};
        return since ? [pin.version, wanted] : wanted;
    });
    const [first] = copies;
    if (!first)
        return [];
    const span = `>=${(0,_toolkit_versioning_pep440_js__WEBPACK_IMPORTED_MODULE_1__/* .publicPart */ .JA)((0,_toolkit_versioning_pep440_js__WEBPACK_IMPORTED_MODULE_1__/* .lowest */ .$k)(versions) ?? '')},<=${(0,_toolkit_versioning_pep440_js__WEBPACK_IMPORTED_MODULE_1__/* .publicPart */ .JA)((0,_toolkit_versioning_pep440_js__WEBPACK_IMPORTED_MODULE_1__/* .highest */ .BR)(versions) ?? '')}`;
    const others = (await (0,_toolkit_datasources_python_package_index_js__WEBPACK_IMPORTED_MODULE_0__/* .whileLocking */ .tR)(index.releasesOf(first.name, first.indexes)))
        .map(({ version }) => (0,_toolkit_versioning_pep440_js__WEBPACK_IMPORTED_MODULE_1__/* .publicPart */ .JA)(version))
        .filter((version) => (0,_toolkit_versioning_pep440_js__WEBPACK_IMPORTED_MODULE_1__/* .matches */ .cK)(version, span) && !versions.some((it) => (0,_toolkit_versioning_pep440_js__WEBPACK_IMPORTED_MODULE_1__/* .isSameVersion */ .p)((0,_toolkit_versioning_pep440_js__WEBPACK_IMPORTED_MODULE_1__/* .publicPart */ .JA)(it), version)));
    return [[first.name + span, ...new Set(others)].join(',!=')];
}
/** Naming a package frees all its versions, so those that must stay are named too. */
async function upgradesFor(index, { before, targets, areUnmarked }) {
    const upgrades = [];
    for (const name of new Set(before.filter((pin) => targetFor(pin, targets)).map((pin) => pin.name))) {
        const copies = before.filter((pin) => pin.name === name);
        upgrades.push(...(areUnmarked?.(copies) ? await anyOf(index, copies, targets) : eachExactly(copies, targets)));
    }
    return upgrades;
}


/***/ }),

/***/ 27431:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ runUv)
/* harmony export */ });
/* harmony import */ var _api_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(79691);
/* harmony import */ var _toolkit_datasources_python_uv_settings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61157);
/* harmony import */ var _toolkit_tool_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8966);



/** Settings of CI jobs that would keep uv from locking, or let it build. */
const UNSET = Object.fromEntries(['UV_FROZEN', 'UV_LOCKED', 'UV_NO_BINARY', 'UV_NO_BINARY_PACKAGE'].map((name) => [name, undefined]));
const NOISE = /^(Using C?Python |warning: .* is deprecated|hint: While the active Python).*\n/gm;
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
/** Runs a uv command, and tells a fault of the machine from a refusal. */
async function runUv(context, args, { env, ...options }) {
    const result = await (0,_toolkit_tool_js__WEBPACK_IMPORTED_MODULE_2__/* .tryTool */ .Kg)(context, _toolkit_datasources_python_uv_settings_js__WEBPACK_IMPORTED_MODULE_1__.UV, [...args, '--color=never'], {
        ...options,
        env: { ...UNSET, ...env },
    });
    if (result.exitCode === 0)
        return;
    const [, message, remedy] = SETUP_FAULTS.find(([sign]) => sign.test(result.output)) ?? [];
    if (message)
        throw new _api_index_js__WEBPACK_IMPORTED_MODULE_0__.UpdateError('fatal', message, { remedy, log: result.output });
    throw (0,_toolkit_tool_js__WEBPACK_IMPORTED_MODULE_2__/* .toolFailure */ .Lu)(_toolkit_datasources_python_uv_settings_js__WEBPACK_IMPORTED_MODULE_1__.UV, { ...result, output: result.output.replace(NOISE, '') });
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

/***/ 52149:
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

/***/ 36831:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ linkByRanges),
/* harmony export */   u: () => (/* binding */ linkInStep)
/* harmony export */ });
/* harmony import */ var p_limit__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70370);

const CONCURRENT_READS = 16;
/** The versions whose ranges show what a dependency is linked to: its own, and the newest of each kind of step. */
function tellingVersions({ current, releases = [] }) {
    const open = releases.filter(({ blocked }) => !blocked);
    return [current, ...new Map(open.map(({ bump, version }) => [bump, version])).values()];
}
/** Links each dependency to those of which its releases ask a range. */
async function linkByRanges(versioning, dependencies, rangesOf) {
    const byName = new Map();
    for (const it of dependencies)
        byName.set(it.name, [...(byName.get(it.name) ?? []), it]);
    const links = await (0,p_limit__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A)(CONCURRENT_READS).map(dependencies, async (from) => {
        const asked = await Promise.all(tellingVersions(from).map(async (version) => rangesOf(from, version)));
        const names = new Set(asked.flatMap((ranges) => Object.keys(ranges ?? {})));
        names.delete(from.name);
        return [...names]
            .flatMap((name) => byName.get(name) ?? [])
            .map((to) => ({
            from,
            to,
            async findConflict(fromVersion, toVersion) {
                const ranges = (await rangesOf(from, fromVersion)) ?? {};
                const range = Object.hasOwn(ranges, to.name) ? ranges[to.name] : undefined;
                if (range === undefined || versioning.admits(range, toVersion))
                    return undefined;
                return `${from.name} ${fromVersion} needs ${to.name} ${range}.`;
            },
        }));
    });
    return links.flat();
}
/** Keeps these on one version, or on one value of `keyOf`. `why` ends the sentence "a and b …". */
function linkInStep(dependencies, why, keyOf = (version) => version) {
    return dependencies.flatMap((from, index) => dependencies.slice(index + 1).map((to) => ({
        from,
        to,
        findConflict: (a, b) => keyOf(a) === keyOf(b) ? undefined : `${from.name} and ${to.name} ${why}.`,
    })));
}


/***/ }),

/***/ 66856:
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
/* harmony export */   p: () => (/* binding */ isSameVersion),
/* harmony export */   p1: () => (/* binding */ withCalendarYears)
/* harmony export */ });
/* harmony import */ var _renovatebot_pep440__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(68898);
/* harmony import */ var _renovatebot_pep440__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(_renovatebot_pep440__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _numbers_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70005);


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
        return (0,_numbers_js__WEBPACK_IMPORTED_MODULE_1__/* .bumpBetween */ .HQ)(numbersOf(from), numbersOf(to), false);
    },
    admits: (specifier, version) => specifier.trim() === '' || matches(version, specifier),
    lowest(specifier) {
        const floors = [...specifier.matchAll(/(?:>=?|~=|(?<![<>!~])===?)\s*(\d[\w.!+]*?)(?:\.\*)?\s*(?:,|$)/g)];
        return highest(floors.map(([, version = '']) => version).filter((version) => (0,_renovatebot_pep440__WEBPACK_IMPORTED_MODULE_0__.valid)(version))) ?? '0';
    },
};
function lowest(versions) {
    return versions.toSorted(_renovatebot_pep440__WEBPACK_IMPORTED_MODULE_0__.compare)[0];
}
function highest(versions) {
    return versions.toSorted(_renovatebot_pep440__WEBPACK_IMPORTED_MODULE_0__.compare).at(-1);
}
/** The same order, where 24.1 to 25.1 is a minor step if these releases show that 24 and 25 are years. */
function withCalendarYears(releases) {
    const firstYears = new Map();
    for (const { version, publishedAt } of releases) {
        const [first = 0] = numbersOf(version);
        if (publishedAt === undefined || first < 10 || first > 99 || pep440.channel(version))
            continue;
        const year = new Date(publishedAt).getUTCFullYear();
        firstYears.set(first, Math.min(year, firstYears.get(first) ?? year));
    }
    const isYear = (version) => {
        const [first = 0] = numbersOf(version);
        return !version.includes('!') && firstYears.get(first) === 2000 + first;
    };
    return {
        ...pep440,
        bump(from, to) {
            const bump = pep440.bump(from, to);
            return bump === 'major' && isYear(from) && isYear(to) ? 'minor' : bump;
        },
    };
}


/***/ })

};
