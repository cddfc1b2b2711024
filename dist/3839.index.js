export const id = 3839;
export const ids = [3839];
export const modules = {

/***/ 44906:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ parseJsonObject),
/* harmony export */   x: () => (/* binding */ setJsonStrings)
/* harmony export */ });
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(99547);
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(jsonc_parser__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _api_index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(79691);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76578);
/* harmony import */ var _system_text_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(47797);
/* harmony import */ var _edits_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2303);





/** Parses a JSON manifest or lock file. `label` names it in the error. */
function parseJsonObject(text, label) {
    try {
        const value = JSON.parse(text);
        if ((0,_system_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .isRecord */ .u4)(value))
            return value;
    }
    catch {
        // Parsed again below, by a parser that tells where.
    }
    const errors = [];
    (0,jsonc_parser__WEBPACK_IMPORTED_MODULE_0__.parseTree)(text, errors, { disallowComments: true });
    throw new _api_index_js__WEBPACK_IMPORTED_MODULE_1__.PmbotError(`${label}:${(0,_system_text_file_js__WEBPACK_IMPORTED_MODULE_2__/* .lineAt */ .mh)(text, errors[0]?.offset ?? 0)}: not a valid JSON object.`, 'bad-manifest', {
        remedy: 'Mend the file and commit it.',
    });
}
/** Replaces the strings at these paths and no other byte. */
function setJsonStrings(text, changes) {
    const tree = (0,jsonc_parser__WEBPACK_IMPORTED_MODULE_0__.parseTree)(text);
    const edits = changes.flatMap(({ path, value }) => {
        const node = tree && (0,jsonc_parser__WEBPACK_IMPORTED_MODULE_0__.findNodeAtLocation)(tree, [...path]);
        if (node?.type !== 'string')
            throw new Error(`There is no string at ${path.join('.')}.`);
        if (node.value === value)
            return [];
        return { start: node.offset, end: node.offset + node.length, text: JSON.stringify(value) };
    });
    return (0,_edits_js__WEBPACK_IMPORTED_MODULE_4__/* .applyEdits */ .c)(text, edits);
}


/***/ }),

/***/ 61319:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ setYamlStrings),
/* harmony export */   h: () => (/* binding */ parseYaml)
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38815);
/* harmony import */ var _api_index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(79691);
/* harmony import */ var _system_text_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(47797);
/* harmony import */ var _data_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(60124);
/* harmony import */ var _edits_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2303);





/** Every scalar is read as text. `label` names the file in the error. */
function parseYaml(text, label) {
    const document = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .parseDocument */ .Tp)(text, { schema: 'failsafe', merge: true, uniqueKeys: false });
    try {
        if (document.errors.length === 0)
            return { document, data: (0,_data_js__WEBPACK_IMPORTED_MODULE_3__/* .recordAt */ .zR)(document.toJS()) };
    }
    catch {
        // An alias without its anchor.
    }
    // The parser's message quotes the file, which may hold a token.
    const line = (0,_system_text_file_js__WEBPACK_IMPORTED_MODULE_2__/* .lineAt */ .mh)(text, document.errors[0]?.pos[0] ?? 0);
    throw new _api_index_js__WEBPACK_IMPORTED_MODULE_1__.PmbotError(`${label}:${line}: not valid YAML.`, 'bad-manifest', {
        remedy: 'Mend the file and commit it.',
    });
}
/** Replaces the scalars at these paths and no other byte. Quotes are added only where they are needed. */
function setYamlStrings(text, changes) {
    const { document } = parseYaml(text, 'YAML');
    const edits = changes.map(({ path, value }) => {
        const node = document.getIn(path, true);
        if (!(0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn)(node) || !node.range)
            throw new Error(`There is no string at ${path.join('.')}.`);
        const [start, end] = node.range;
        if (node.type?.startsWith('QUOTE'))
            return { start: start + 1, end: end - 1, text: value };
        const ending = /\s*$/.exec(text.slice(start, end))?.[0] ?? '';
        return { start, end, text: (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .stringify */ .As)(value, { singleQuote: true, lineWidth: 0 }).trimEnd() + ending };
    });
    return (0,_edits_js__WEBPACK_IMPORTED_MODULE_4__/* .applyEdits */ .c)(text, edits);
}


/***/ }),

/***/ 93839:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  toolkit: () => (/* binding */ toolkit)
});

// EXTERNAL MODULE: ./src/system/text-file.ts
var text_file = __webpack_require__(47797);
// EXTERNAL MODULE: ./src/api/index.ts + 2 modules
var api = __webpack_require__(79691);
// EXTERNAL MODULE: ./src/toolkit/adapter.ts
var adapter = __webpack_require__(44349);
// EXTERNAL MODULE: ./src/toolkit/files/edits.ts
var files_edits = __webpack_require__(2303);
// EXTERNAL MODULE: ./src/toolkit/lookups.ts
var lookups = __webpack_require__(79137);
// EXTERNAL MODULE: ./src/toolkit/releases.ts
var releases = __webpack_require__(85622);
;// CONCATENATED MODULE: ./src/toolkit/file-adapter.ts






class FileAdapter extends adapter/* BatchAdapter */.S$ {
    definition;
    files = [];
    texts = new Map();
    constructor(context, logger, definition) {
        super(context, logger);
        this.definition = definition;
    }
    getPackageManagerType() {
        return this.definition.name;
    }
    listTrackedFiles() {
        return this.files;
    }
    async listDependencies(config) {
        this.files = await this.findFiles();
        return (0,lookups/* lookUpAll */.CD)(this.context, this.listDeclared(config), async ({ current, meta }) => {
            const { versions: published, latestTag, source } = await meta.datasource.lookUp(meta.package);
            return { ...(0,releases/* findReleases */.O)({ versioning: meta.versioning, current, published, latestTag }), source };
        });
    }
    async inspectRelease({ meta }, version) {
        return (await meta.datasource.inspect?.(meta.package, version)) ?? {};
    }
    updateAll(updates) {
        const edits = updates.flatMap(({ meta, wanted }) => meta.places.map((place) => ({ ...place, text: wanted })));
        for (const file of new Set(edits.map((edit) => edit.file))) {
            const own = edits.filter((edit) => edit.file === file);
            (0,text_file/* editText */.i1)((0,adapter/* projectPath */.DZ)(this.context, file), (text) => {
                // The places are offsets in the text that was parsed.
                if (text !== this.texts.get(file))
                    throw new api.PmbotError(`${file} changed after it was read.`, 'changed');
                return (0,files_edits/* applyEdits */.c)(text, own);
            });
        }
        return Promise.resolve(undefined);
    }
    async findFiles() {
        const { tools, isExcluded } = this.context;
        const { stdout } = await tools.git(['ls-files', '-z', '--stage']);
        const regular = [...stdout.matchAll(/(?:^|\0)100\d{3} \w+ \d\t([^\0]*)/g)].map(([, file = '']) => file);
        return regular.filter((file) => file.search(this.definition.files) >= 0 && !isExcluded?.(file));
    }
    /** One package at one version is one dependency, in however many places it stands. */
    listDeclared(config) {
        const parse = this.definition.createParser(this.context, config);
        const declared = new Map();
        for (const file of this.files) {
            const text = (0,text_file/* readText */.yR)((0,adapter/* projectPath */.DZ)(this.context, file), file);
            this.texts.set(file, text);
            for (const found of parse(text, file)) {
                const { name, start, end, datasource, versioning, development } = found;
                const current = text.slice(start, end);
                const noVersion = { code: 'specifier', message: `${current} is not an exact version.` };
                const skip = found.skip ?? (versioning.isValid(current) ? undefined : noVersion);
                const key = JSON.stringify([name, found.package, current, skip?.code]);
                const dependency = declared.get(key) ?? {
                    ...{ name, current, skip, development },
                    meta: { package: found.package ?? name, datasource, versioning, places: [] },
                };
                dependency.meta.places.push({ file, start, end });
                dependency.files = [...new Set([...(dependency.files ?? []), file])];
                declared.set(key, dependency);
            }
        }
        return [...declared.values()];
    }
}
/** Makes a whole adapter of a parser, for files that name exact versions and have no lock. */
function defineFileAdapter(definition) {
    const core = class extends FileAdapter {
        constructor(context, logger) {
            super(context, logger, definition);
        }
    };
    return { ...definition, type: 'pm', core };
}

// EXTERNAL MODULE: ./src/toolkit/files/json.ts
var json = __webpack_require__(44906);
// EXTERNAL MODULE: ./src/toolkit/files/toml.ts
var toml = __webpack_require__(12444);
// EXTERNAL MODULE: ./src/toolkit/files/yaml.ts
var yaml = __webpack_require__(61319);
// EXTERNAL MODULE: ./src/toolkit/links.ts
var links = __webpack_require__(36831);
// EXTERNAL MODULE: ./src/toolkit/locks/changes.ts
var changes = __webpack_require__(41444);
// EXTERNAL MODULE: ./src/toolkit/locks/exclusions.ts
var exclusions = __webpack_require__(5120);
// EXTERNAL MODULE: ./src/toolkit/ranges.ts
var ranges = __webpack_require__(58626);
// EXTERNAL MODULE: ./src/toolkit/runtime.ts
var runtime = __webpack_require__(39674);
// EXTERNAL MODULE: ./src/toolkit/tool.ts
var tool = __webpack_require__(8966);
// EXTERNAL MODULE: ./src/toolkit/versioning/cargo.ts
var cargo = __webpack_require__(55411);
// EXTERNAL MODULE: ./src/toolkit/versioning/composer.ts + 1 modules
var composer = __webpack_require__(82407);
// EXTERNAL MODULE: ./src/toolkit/versioning/go.ts
var go = __webpack_require__(7793);
// EXTERNAL MODULE: ./src/toolkit/versioning/maven.ts
var maven = __webpack_require__(45036);
// EXTERNAL MODULE: ./src/toolkit/versioning/pep440.ts
var pep440 = __webpack_require__(66856);
// EXTERNAL MODULE: ./src/toolkit/versioning/ruby.ts
var ruby = __webpack_require__(38131);
// EXTERNAL MODULE: ./src/toolkit/versioning/semver.ts
var semver = __webpack_require__(54995);
// EXTERNAL MODULE: ./src/toolkit/versioning/tags.ts
var tags = __webpack_require__(3010);
;// CONCATENATED MODULE: ./src/toolkit/index.ts






















/** A datasource's code is loaded when it is first asked. */
function lazily(load) {
    return (context, options) => {
        let opened;
        const open = () => (opened ??= load().then(({ openDatasource }) => openDatasource(context, options)));
        return {
            lookUp: async (name) => (await open()).lookUp(name),
            inspect: async (name, version) => (await (await open()).inspect?.(name, version)) ?? {},
        };
    };
}
const toolkit = {
    datasources: {
        cargo: lazily(() => Promise.all(/* import() */[__webpack_require__.e(116), __webpack_require__.e(3580)]).then(__webpack_require__.bind(__webpack_require__, 53580))),
        composer: lazily(() => __webpack_require__.e(/* import() */ 8434).then(__webpack_require__.bind(__webpack_require__, 18434))),
        gitTags: lazily(() => __webpack_require__.e(/* import() */ 4729).then(__webpack_require__.bind(__webpack_require__, 34729))),
        go: lazily(() => Promise.all(/* import() */[__webpack_require__.e(4006), __webpack_require__.e(3178)]).then(__webpack_require__.bind(__webpack_require__, 93178))),
        maven: lazily(() => Promise.all(/* import() */[__webpack_require__.e(9800), __webpack_require__.e(4139)]).then(__webpack_require__.bind(__webpack_require__, 34139))),
        npm: lazily(() => __webpack_require__.e(/* import() */ 5553).then(__webpack_require__.bind(__webpack_require__, 35553))),
        python: lazily(() => Promise.all(/* import() */[__webpack_require__.e(3896), __webpack_require__.e(3710)]).then(__webpack_require__.bind(__webpack_require__, 43710))),
        ruby: lazily(() => __webpack_require__.e(/* import() */ 7516).then(__webpack_require__.bind(__webpack_require__, 97516))),
    },
    versioning: {
        cargo: cargo/* cargoVersioning */.DS,
        composer: composer/* composerVersioning */.x,
        go: go/* goVersioning */.Ls,
        maven: maven/* mavenVersioning */.G,
        pep440: pep440/* pep440 */.C9,
        ruby: ruby/* rubyVersioning */.Vk,
        semver: semver/* semverVersioning */.R,
        tags: tags/* tagVersioning */.D6,
    },
    defineFileAdapter: defineFileAdapter,
    ...{
        lookUpAll: lookups/* lookUpAll */.CD,
        findReleases: releases/* findReleases */.O,
        readRegistry: lookups/* readRegistry */._5,
        linkByRanges: links/* linkByRanges */.Y,
        linkInStep: links/* linkInStep */.u,
        rangePolicy: ranges/* rangePolicy */.K,
        assumeRuntime: runtime/* assumeRuntime */.Zy,
        needsRuntime: runtime/* needsRuntime */.KJ,
    },
    ...{ readText: text_file/* readText */.yR, editText: text_file/* editText */.i1, applyEdits: files_edits/* applyEdits */.c, setJsonStrings: json/* setJsonStrings */.x, setTomlStrings: toml/* setTomlStrings */.J, setYamlStrings: yaml/* setYamlStrings */.A, parseToml: toml/* parseToml */.M },
    parseJson: json/* parseJsonObject */.d,
    parseYaml: (text, label) => (0,yaml/* parseYaml */.h)(text, label).data,
    ...{ runTool: tool/* runTool */.qI, resolveWithExclusions: exclusions/* resolveWithExclusions */.a, assertLocked: changes/* assertLocked */.V, findIndirectChanges: changes/* findIndirectChanges */.J },
};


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

/***/ 55411:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DD: () => (/* binding */ withoutBuild),
/* harmony export */   DS: () => (/* binding */ cargoVersioning),
/* harmony export */   Lf: () => (/* binding */ seriesOf),
/* harmony export */   Rd: () => (/* binding */ moveRequirement),
/* harmony export */   t5: () => (/* binding */ admits)
/* harmony export */ });
/* harmony import */ var _semver_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(54995);

const COMPARATOR = /^(\s*)([<>]=?|[=^~])?(\s*)(\d+(?:\.\d+){0,2})((?:\.[*xX])*)([-+]\S*)?(\s*)$/;
function withoutBuild(version) {
    return version.replace(/\+.*/, '');
}
function numbersOf(version) {
    return version
        .replace(/[-+].*/, '')
        .split('.')
        .map(Number);
}
/** Cargo's rules differ from npm's in two ways: commas join, and a bare version is a caret range. */
function asNpmRange(requirement) {
    const comparators = requirement.split(',').map((written) => {
        const comparator = written.replace(/\s/g, '');
        return /^\d/.test(comparator) && !/^[\d.]+\.[*xX]/.test(comparator) ? `^${comparator}` : comparator;
    });
    return comparators.join(' ');
}
function admits(requirement, version) {
    return _semver_js__WEBPACK_IMPORTED_MODULE_0__/* .semverVersioning */ .R.admits(asNpmRange(requirement), version);
}
const cargoVersioning = {
    ..._semver_js__WEBPACK_IMPORTED_MODULE_0__/* .semverVersioning */ .R,
    admits,
    lowest: (requirement) => _semver_js__WEBPACK_IMPORTED_MODULE_0__/* .semverVersioning */ .R.lowest(asNpmRange(requirement)),
};
/** What compatible versions share: `1` for 1.2.3, `0.2` for 0.2.3. A lock holds one version of each series. */
function seriesOf(version) {
    const numbers = numbersOf(version);
    const first = numbers.findIndex((number) => number > 0);
    return numbers.slice(0, first === -1 ? 3 : first + 1).join('.');
}
/** The nearest bound above `version` that is as round as `bound`: 3.0 for 2.0, 1.8.0 for 1.5.0. */
function boundAbove(bound, version) {
    const last = Math.max(bound.findLastIndex((number) => number > 0), 0);
    return bound.map((_, index) => (index > last ? 0 : (version[index] ?? 0) + (index === last ? 1 : 0)));
}
function moveComparator(comparator, version) {
    const match = COMPARATOR.exec(comparator);
    if (!match)
        return comparator;
    const [, before = '', operator = '', gap = '', numbers = '', wildcard = '', , after = ''] = match;
    const isBound = /[<>]/.test(operator);
    if (isBound && admits(comparator, version))
        return comparator;
    const [written, target] = [numbersOf(numbers), numbersOf(version)];
    const moved = operator === '<' ? boundAbove(written, target) : target.slice(0, written.length);
    // Only a requirement that names a prerelease in full admits one.
    const text = !isBound && withoutBuild(version).includes('-') ? withoutBuild(version) : moved.join('.') + wildcard;
    return before + operator + gap + text + after;
}
/** The requirement for a new version, with its operators, precision and spacing kept. */
function moveRequirement(requirement, version) {
    return requirement
        .split(',')
        .map((comparator) => moveComparator(comparator, version))
        .join(',');
}


/***/ }),

/***/ 82407:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  x: () => (/* binding */ composerVersioning),
  N: () => (/* binding */ moveConstraint)
});

// EXTERNAL MODULE: ./src/toolkit/files/edits.ts
var files_edits = __webpack_require__(2303);
// EXTERNAL MODULE: ./src/toolkit/versioning/numbers.ts
var numbers = __webpack_require__(70005);
;// CONCATENATED MODULE: ./src/toolkit/versioning/composer-order.ts

const VERSION = /^v?(\d+(?:\.\d+){0,3})(?:[._-]?(stable|beta|b|rc|alpha|a|patch|pl|p)((?:[.-]?\d+)*))?([.-]?dev)?(?:\+\S+)?$/i;
const STABILITIES = ['dev', 'alpha', 'beta', 'rc', 'stable', 'patch'];
const STABLE = STABILITIES.indexOf('stable');
/** `undefined` for a branch, such as `dev-main` or `2.x-dev`. */
function parseVersion(text) {
    const [, numbers, word = '', count = '', dev] = VERSION.exec(text) ?? [];
    if (numbers === undefined)
        return undefined;
    const name = (word.toLowerCase() || (dev ? 'dev' : '')).replace('pl', 'p');
    const rank = STABILITIES.findIndex((stability) => stability.startsWith(name));
    const suffix = name ? [rank, ...(count.match(/\d+/g) ?? []).map(Number)] : [];
    return { numbers: numbers.split('.').map(Number), suffix };
}
function compareVersions(a, b) {
    const keyOf = ({ numbers, suffix }) => [
        ...[0, 1, 2, 3].map((index) => numbers[index] ?? 0),
        ...(suffix.length > 0 ? suffix : [STABLE]),
    ];
    const [left, right] = [keyOf(a), keyOf(b)];
    for (let index = 0; index < Math.max(left.length, right.length); index++) {
        const difference = (left[index] ?? -1) - (right[index] ?? -1);
        if (difference !== 0)
            return difference;
    }
    return 0;
}
const orZero = (text) => parseVersion(text) ?? { numbers: [0], suffix: [] };
/** Composer's order of versions. As its caret has it, 0.3 to 0.4 is breaking. */
const versionOrder = {
    isValid: (version) => parseVersion(version) !== undefined && !/dev$/i.test(version),
    compare: (a, b) => compareVersions(orZero(a), orZero(b)),
    channel(version) {
        const [rank = STABLE] = orZero(version).suffix;
        return rank < STABLE ? STABILITIES[rank] : undefined;
    },
    bump: (from, to) => (0,numbers/* bumpBetween */.HQ)(orZero(from).numbers, orZero(to).numbers, true),
};

;// CONCATENATED MODULE: ./src/toolkit/versioning/composer.ts



const CLAUSE = /(?:(<>|!=|[<>]=?|==?|[~^]|(?<= )-(?= ))\s*)?([^\s,@]*)(?:@[a-z]+)?/dgi;
const ALTERNATIVES = /\s*\|\|?\s*/;
const WILDCARD = /(\.[x*])+$/i;
function clausesOf(alternative) {
    const clauses = [...alternative.matchAll(CLAUSE)].flatMap((match) => {
        const [start = 0, end = 0] = match.indices?.[2] ?? [];
        return match[2] ? { operator: match[1] ?? '', version: match[2], start, end } : [];
    });
    return clauses.map((clause, index) => clauses[index + 1]?.operator === '-' ? { ...clause, operator: '>=' } : clause);
}
/** A bound without a stability lies before that version's prereleases. */
function earliest({ numbers, suffix }) {
    return { numbers, suffix: suffix.length > 0 ? suffix : [0] };
}
function meets({ operator, version: written }, version) {
    if (/^v?[x*]$/i.test(written.replace(WILDCARD, '')))
        return true;
    const bound = parseVersion(written.replace(WILDCARD, ''));
    if (!bound)
        return operator === '!=' || operator === '<>';
    const { numbers } = bound;
    const order = compareVersions(version, bound);
    const reached = compareVersions(version, earliest(bound)) >= 0;
    const shares = (count) => numbers.slice(0, count).every((part, index) => part === (version.numbers[index] ?? 0));
    switch (operator) {
        case '^':
            return reached && shares(Math.min(numbers.findIndex((part) => part > 0) + 1 || 3, 3));
        case '~':
            return reached && shares(Math.max(numbers.length - 1, 1));
        case '-':
            return order <= 0 || (numbers.length < 3 && bound.suffix.length === 0 && shares(numbers.length));
        case '>=':
            return reached;
        case '<':
            return !reached;
        case '>':
            return order > 0;
        case '<=':
            return order <= 0;
        case '!=':
        case '<>':
            return order !== 0;
        default:
            return WILDCARD.test(written) ? shares(numbers.length) : order === 0;
    }
}
function admits(constraint, text) {
    const version = parseVersion(text);
    return constraint
        .split(ALTERNATIVES)
        .some((alternative) => version && clausesOf(alternative).every((clause) => meets(clause, version)));
}
function lowest(constraint) {
    const ascending = (versions) => versions.sort((a, b) => versionOrder.compare(a, b));
    const starts = constraint.split(ALTERNATIVES).map((alternative) => {
        const floors = clausesOf(alternative)
            .filter(({ operator }) => !/^[<!-]/.test(operator))
            .map(({ version }) => parseVersion(version.replace(WILDCARD, ''))?.numbers.join('.') ?? '0');
        return ascending(floors).at(-1) ?? '0';
    });
    return ascending(starts)[0] ?? '0';
}
const composerVersioning = { ...versionOrder, admits, lowest };
function moveClause(clause, wanted) {
    const { operator, version } = clause;
    const [, prefix = '', written = '', wildcard = ''] = /^(v?)(.*?)((?:\.[x*])*)$/i.exec(version) ?? [];
    const [bound, target] = [parseVersion(written), parseVersion(wanted)];
    if (!bound || !target || ['>', '!=', '<>'].includes(operator))
        return version;
    const full = prefix + wanted.replace(/^v/i, '');
    if (/^[<-]/.test(operator) && meets(clause, target))
        return version;
    if (operator === '<')
        return prefix + (0,numbers/* ceilingAbove */.n1)(written, wanted);
    if (!wildcard && ['', '=', '==', '<='].includes(operator))
        return full;
    // The stability in `^2.0-beta1` is what admits a prerelease, so it stays while one is wanted.
    const stability = bound.suffix.length > 0 ? wanted.replace(/^v?[\d.]*\d/i, '') : '';
    const moved = prefix + (0,numbers/* atPrecisionOf */.lg)(written, wanted) + stability + wildcard;
    return meets({ ...clause, version: moved }, target) ? moved : full;
}
function moveAlternative(alternative, wanted, keepsFloor = false) {
    const target = parseVersion(wanted);
    const edits = clausesOf(alternative)
        .filter((clause) => !(keepsFloor && target && meets(clause, target)))
        .map((clause) => ({ ...clause, text: moveClause(clause, wanted) }));
    return (0,files_edits/* applyEdits */.c)(alternative, edits);
}
/**
 * The constraint with `wanted` as its floor, in the same operators, precision and stability flags.
 * Alternatives state what a library supports: they stay, and gain one more if none admits `wanted`.
 * With `keepsFloor`, so does every clause that admits it.
 */
function moveConstraint(constraint, wanted, keepsFloor = false) {
    const alternatives = constraint.split(ALTERNATIVES);
    if (alternatives.length === 1)
        return moveAlternative(constraint, wanted, keepsFloor);
    if (admits(constraint, wanted))
        return constraint;
    const newest = alternatives.sort((a, b) => versionOrder.compare(lowest(b), lowest(a)))[0] ?? '';
    return `${constraint}${ALTERNATIVES.exec(constraint)?.[0] ?? ''}${moveAlternative(newest, wanted)}`;
}


/***/ }),

/***/ 7793:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ls: () => (/* binding */ goVersioning),
/* harmony export */   MQ: () => (/* binding */ isStable),
/* harmony export */   N_: () => (/* binding */ needsNewerGo),
/* harmony export */   QB: () => (/* binding */ pathOfMajor),
/* harmony export */   SM: () => (/* binding */ isIncompatible),
/* harmony export */   X_: () => (/* binding */ compareGoVersions),
/* harmony export */   cZ: () => (/* binding */ numbersOf),
/* harmony export */   kr: () => (/* binding */ commitTimeOf),
/* harmony export */   sH: () => (/* binding */ withoutMajor),
/* harmony export */   uP: () => (/* binding */ DEFAULT_GO_VERSION),
/* harmony export */   vT: () => (/* binding */ newestGo)
/* harmony export */ });
/* harmony import */ var _numbers_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70005);
/* harmony import */ var _semver_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(54995);


const PSEUDO_VERSION = /[-.](\d{4})(\d\d)(\d\d)(\d\d)(\d\d)(\d\d)-[0-9a-z]{12}(\+incompatible)?$/;
const MAJOR_SUFFIX = /(?<=^gopkg\.in\/.*)\.v\d+$|\/v([2-9]|[1-9]\d+)$/;
/** What Go assumes of a module with no `go` line. */
const DEFAULT_GO_VERSION = '1.16';
/** When the commit that a pseudo-version names was made; `undefined` for a tag. */
function commitTimeOf(version) {
    return PSEUDO_VERSION.exec(version)?.[0].replace(PSEUDO_VERSION, '$1-$2-$3T$4:$5:$6Z');
}
function isIncompatible(version) {
    return version.endsWith('+incompatible');
}
function numbersOf(version) {
    return version.slice(1).split(/[.+-]/, 3).map(Number);
}
/** As for `go get -u`, a step within v0 is no new major version, and a newer commit is a minor step. */
const goVersioning = {
    ..._semver_js__WEBPACK_IMPORTED_MODULE_0__/* .semverVersioning */ .R,
    channel: (version) => (commitTimeOf(version) ? undefined : _semver_js__WEBPACK_IMPORTED_MODULE_0__/* .semverVersioning */ .R.channel(version)),
    bump(from, to) {
        const bump = (0,_numbers_js__WEBPACK_IMPORTED_MODULE_1__/* .bumpBetween */ .HQ)(numbersOf(from), numbersOf(to), false);
        return bump === 'patch' && commitTimeOf(to) ? 'minor' : bump;
    },
};
function isStable(version) {
    return goVersioning.channel(version) === undefined;
}
function withoutMajor(path) {
    return path.replace(MAJOR_SUFFIX, '');
}
function pathOfMajor(path, major) {
    return `${withoutMajor(path)}${path.startsWith('gopkg.in/') ? '.' : '/'}v${major}`;
}
function rankOf(goVersion) {
    const [, major, minor, patch, stage = '', step] = /(\d+)(?:\.(\d+))?(?:\.(\d+)|(beta|rc)(\d+))?/.exec(goVersion) ?? [];
    const stages = ['', 'beta', 'rc'];
    return [major, minor, patch ? stages.length : stages.indexOf(stage), patch ?? step].map((part) => Number(part ?? 0));
}
/** In the order of Go's own releases: 1.21 < 1.21rc1 < 1.21.0 < 1.21.1. */
function compareGoVersions(a, b) {
    const other = rankOf(b);
    return rankOf(a).reduce((order, part, index) => order || part - (other[index] ?? 0), 0);
}
function newestGo(versions) {
    return versions
        .filter((version) => version !== undefined)
        .sort(compareGoVersions)
        .at(-1);
}
/** A `go` line binds those who use the module only from 1.21 on. */
function needsNewerGo(needed, declared) {
    return (needed !== undefined && compareGoVersions(needed, '1.21') >= 0 && compareGoVersions(needed, declared) > 0);
}


/***/ }),

/***/ 45036:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ mavenVersioning)
/* harmony export */ });
/* unused harmony export isSameLine */
/* harmony import */ var _numbers_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70005);

const QUALIFIERS = ['alpha', 'beta', 'milestone', 'rc', 'snapshot', '', 'sp'];
const SYNONYMS = new Map(Object.entries({ ga: '', final: '', release: '', cr: 'rc' }));
const INITIALS = new Map(Object.entries({ a: 'alpha', b: 'beta', m: 'milestone' }));
const PRERELEASE = /^(alpha|beta|milestone|rc|snapshot|preview|pre|pr|ea|eap|dev|nightly|canary|experimental|edr|pfd)$/;
const STABLE = ['', 'sp', 'sr', 'v', 'incubating'];
/** A deployed snapshot's time, in the place of `SNAPSHOT` or as further numbers. */
const TIMESTAMP = /.[.-]\d{8}\.\d{6}(?!\d)/;
function qualifierOf(word, next) {
    return (/^\d/.test(next ?? '') ? INITIALS.get(word) : undefined) ?? SYNONYMS.get(word) ?? word;
}
function tokensOf(version) {
    return version.toLowerCase().match(/\d+|[.-]|[^\d.-]+/g) ?? [];
}
function withoutPadding(items) {
    const last = items.at(-1);
    const rest = Array.isArray(last) ? withoutPadding(last) : [];
    const own = items.filter((item) => !Array.isArray(item));
    while (own.at(-1) === 0n || own.at(-1) === '')
        own.pop();
    return rest.length > 0 ? [...own, rest] : own;
}
function itemsOf(version) {
    const top = [];
    let list = top;
    const descend = () => {
        const inner = [];
        list.push(inner);
        list = inner;
    };
    const tokens = tokensOf(version);
    for (const [index, token] of tokens.entries()) {
        const [previous = '.', next] = [tokens[index - 1], tokens[index + 1]];
        const afterSeparator = previous === '.' || previous === '-';
        if (token === '.' || token === '-') {
            if (afterSeparator)
                list.push(0n);
            if (token === '-')
                descend();
            continue;
        }
        const isNumber = /^\d/.test(token);
        // `1.RC1` counts as `1-RC1`.
        const opensQualifier = !isNumber && list.length > 0 && next !== '.' && next !== '-';
        if (!afterSeparator || opensQualifier)
            descend();
        list.push(isNumber ? BigInt(token) : qualifierOf(token, next));
    }
    return withoutPadding(top);
}
const order = (a, b) => (a < b ? -1 : Number(a > b));
const kindOf = (item) => ['string', 'object', 'bigint'].indexOf(typeof item);
function rankOf(qualifier) {
    return QUALIFIERS.includes(qualifier) ? String(QUALIFIERS.indexOf(qualifier)) : `9${qualifier}`;
}
function compareItems(a, b) {
    if (a === undefined)
        return b === undefined ? 0 : -compareItems(b, a);
    if (b !== undefined && kindOf(a) !== kindOf(b))
        return order(kindOf(a), kindOf(b));
    if (typeof a === 'bigint')
        return order(a, b ?? 0n);
    if (typeof a === 'string')
        return order(rankOf(a), rankOf(typeof b === 'string' ? b : ''));
    const others = Array.isArray(b) ? b : [];
    for (let index = 0; index < Math.max(a.length, others.length); index++) {
        const result = compareItems(a[index], others[index]);
        if (result !== 0)
            return result;
    }
    return 0;
}
function split(version) {
    const [, numbers = '', suffix = ''] = /^[vr]?(\d+(?:\.\d+)*)?(.*)$/is.exec(version) ?? [];
    const tokens = tokensOf(suffix.replaceAll(/[_+]/g, '-'));
    const flavour = [];
    let channel;
    let inFlavour = false;
    for (const [index, token] of tokens.entries()) {
        const word = qualifierOf(token, tokens[index + 1]);
        // The 8 of `jre8` tells the flavour; a date or a build number does not.
        if (/^\d{1,3}$/.test(token) && inFlavour)
            flavour.push(token);
        if (/^[\d.-]/.test(token))
            continue;
        if (PRERELEASE.test(word))
            channel = channel === 'snapshot' ? channel : word;
        inFlavour = !PRERELEASE.test(word) && !STABLE.includes(word);
        if (inFlavour)
            flavour.push(word);
    }
    if (TIMESTAMP.test(version))
        channel ??= 'timestamp';
    // Some projects stamp every release, as in `9.4.51.v20230217`. For the others, a stamp marks a stray build.
    if (/\d{6}/.test(suffix))
        channel ??= 'build';
    return { numbers: numbers.split('.'), channel, flavour: flavour.join('-') };
}
/** Maven's own order. It attaches no meaning to a leading zero, so 0.3 to 0.4 is a minor step. */
const mavenVersioning = {
    isValid: (version) => /^[vr]?\d[\w.+-]*$/i.test(version),
    compare: (a, b) => compareItems(itemsOf(a), itemsOf(b)),
    channel: (version) => split(version).channel,
    bump: (from, to) => (0,_numbers_js__WEBPACK_IMPORTED_MODULE_0__/* .bumpBetween */ .HQ)(split(from).numbers.map(Number), split(to).numbers.map(Number), false),
    isSameLine,
};
/** Whether two versions are of one line: `-jre` is not `-android`, and `20040616` does not follow `3.2`. */
function isSameLine(a, b) {
    const [one, other] = [a, b].map(split).map(({ numbers, flavour }) => {
        const isDate = (numbers[0] ?? '').length >= 6;
        return `${flavour} ${String(isDate)}`;
    });
    return one === other;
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


/***/ }),

/***/ 38131:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FQ: () => (/* binding */ moveClause),
/* harmony export */   TO: () => (/* binding */ normalClause),
/* harmony export */   Vk: () => (/* binding */ rubyVersioning)
/* harmony export */ });
/* harmony import */ var _renovatebot_ruby_semver__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(84382);
/* harmony import */ var _numbers_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70005);


const CLAUSE = /^(\s*(~>|[<>!]?=|[<>])?\s*)(\d[\w.-]*)(\s*)$/;
const numbersOf = (version) => (/^[\d.]*\d/.exec(version)?.[0] ?? '').split('.').map(Number);
const compare = (a, b) => ((0,_renovatebot_ruby_semver__WEBPACK_IMPORTED_MODULE_0__.eq)(a, b) ? 0 : (0,_renovatebot_ruby_semver__WEBPACK_IMPORTED_MODULE_0__.gt)(a, b) ? 1 : -1);
/** `= 1.0` for `1.0`, as RubyGems prints it; `undefined` for what is no requirement. */
function normalClause(clause) {
    const [, , operator = '=', version] = CLAUSE.exec(clause) ?? [];
    return version && `${operator} ${version.replaceAll('-', '.pre.')}`;
}
/** RubyGems' order of versions. A range is its clauses, joined by commas. By custom, 0.3 to 0.4 is breaking. */
const rubyVersioning = {
    isValid: (version) => /^\d/.test(version) && (0,_renovatebot_ruby_semver__WEBPACK_IMPORTED_MODULE_0__/* .valid */ .rZ)(version) !== null,
    compare,
    channel: (version) => /[a-z]+/i.exec(version.replace(/\.pre\.(?=[a-z])/i, '.'))?.[0].toLowerCase(),
    bump: (from, to) => (0,_numbers_js__WEBPACK_IMPORTED_MODULE_1__/* .bumpBetween */ .HQ)(numbersOf(from), numbersOf(to), true),
    admits: (range, version) => range.split(',').every((clause) => !clause.trim() || (0,_renovatebot_ruby_semver__WEBPACK_IMPORTED_MODULE_0__/* .satisfies */ .ib)(version, clause)),
    lowest(range) {
        const floors = range
            .split(',')
            .map((clause) => /^[~>=]+ ([\d.]*\d)/.exec(normalClause(clause) ?? '')?.[1]);
        return (floors
            .filter((floor) => floor !== undefined)
            .sort(compare)
            .at(-1) ?? '0');
    },
};
/** One clause, moved so that a floor is `wanted` and a ceiling admits it, in the same operator and precision. */
function moveClause(clause, wanted) {
    const [, head = '', operator = '=', written, tail = ''] = CLAUSE.exec(clause) ?? [];
    if (written === undefined || operator === '!=' || operator === '>')
        return clause;
    const isOpen = operator.startsWith('<') || (operator === '>=' && written === '0');
    if (isOpen && (0,_renovatebot_ruby_semver__WEBPACK_IMPORTED_MODULE_0__/* .satisfies */ .ib)(wanted, clause))
        return clause;
    if (operator === '<')
        return head + (0,_numbers_js__WEBPACK_IMPORTED_MODULE_1__/* .ceilingAbove */ .n1)(written, wanted) + tail;
    const shortened = head + (0,_numbers_js__WEBPACK_IMPORTED_MODULE_1__/* .atPrecisionOf */ .lg)(written, wanted) + tail;
    const keepsPrecision = (operator === '~>' || operator === '>=') && (0,_renovatebot_ruby_semver__WEBPACK_IMPORTED_MODULE_0__/* .satisfies */ .ib)(wanted, shortened);
    return keepsPrecision ? shortened : head + wanted + tail;
}


/***/ }),

/***/ 54995:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ semverVersioning)
/* harmony export */ });
/* harmony import */ var semver_functions_compare_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78469);
/* harmony import */ var semver_functions_compare_js__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(semver_functions_compare_js__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var semver_functions_parse_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(16353);
/* harmony import */ var semver_functions_parse_js__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(semver_functions_parse_js__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var semver_functions_satisfies_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(68011);
/* harmony import */ var semver_functions_satisfies_js__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(semver_functions_satisfies_js__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var semver_ranges_min_version_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51866);
/* harmony import */ var semver_ranges_min_version_js__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(semver_ranges_min_version_js__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var semver_ranges_valid_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(64737);
/* harmony import */ var semver_ranges_valid_js__WEBPACK_IMPORTED_MODULE_4___default = /*#__PURE__*/__webpack_require__.n(semver_ranges_valid_js__WEBPACK_IMPORTED_MODULE_4__);
/* harmony import */ var _numbers_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(70005);






function numbersOf(version) {
    const parsed = semver_functions_parse_js__WEBPACK_IMPORTED_MODULE_1___default()(version);
    return parsed ? [parsed.major, parsed.minor, parsed.patch] : [];
}
/** Semantic versions, where a change of the first number that is not zero is breaking. */
const semverVersioning = {
    isValid: (version) => semver_functions_parse_js__WEBPACK_IMPORTED_MODULE_1___default()(version) !== null,
    compare: (a, b) => semver_functions_compare_js__WEBPACK_IMPORTED_MODULE_0___default()(a, b),
    channel(version) {
        const label = semver_functions_parse_js__WEBPACK_IMPORTED_MODULE_1___default()(version)?.prerelease[0];
        return label === undefined ? undefined : String(label).replace(/[-\d].*$/, '');
    },
    bump: (from, to) => (0,_numbers_js__WEBPACK_IMPORTED_MODULE_5__/* .bumpBetween */ .HQ)(numbersOf(from), numbersOf(to), true),
    admits: (range, version) => semver_functions_satisfies_js__WEBPACK_IMPORTED_MODULE_2___default()(version, range, { loose: true }),
    lowest(range) {
        const version = semver_ranges_valid_js__WEBPACK_IMPORTED_MODULE_4___default()(range, { loose: true }) && semver_ranges_min_version_js__WEBPACK_IMPORTED_MODULE_3___default()(range, { loose: true })?.version;
        return version && version !== '0.0.0' ? version : '0';
    },
};


/***/ }),

/***/ 3010:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D6: () => (/* binding */ tagVersioning),
/* harmony export */   ED: () => (/* binding */ parseTag),
/* harmony export */   WM: () => (/* binding */ isCommit),
/* harmony export */   ij: () => (/* binding */ precisionOf),
/* harmony export */   r7: () => (/* binding */ isSameLine)
/* harmony export */ });
/* harmony import */ var _numbers_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70005);

const TAG = /^([vV]?|.*?[-_/][vV]?)(\d+(?:\.\d+){0,2})(?:-([\w.-]+))?$/;
function parseTag(tag) {
    const [, prefix = '', numbers, suffix] = TAG.exec(tag) ?? [];
    return numbers === undefined ? undefined : { prefix, numbers: numbers.split('.').map(Number), suffix };
}
function isCommit(ref) {
    return /^[0-9a-f]{40}$/i.test(ref);
}
function numbersOf(tag) {
    return parseTag(tag)?.numbers ?? [];
}
function compareTags(a, b) {
    const [left, right] = [parseTag(a), parseTag(b)];
    const differences = [0, 1, 2].map((index) => (left?.numbers[index] ?? 0) - (right?.numbers[index] ?? 0));
    const bySuffix = left?.suffix && right?.suffix
        ? left.suffix.localeCompare(right.suffix, 'en', { numeric: true })
        : Number(!left?.suffix) - Number(!right?.suffix);
    return differences.find(Boolean) ?? bySuffix;
}
/** Whether two tags number the same thing. A date is not a later `v4`. */
function isSameLine(a, b) {
    const isDate = (tag) => (numbersOf(tag)[0] ?? 0) >= 1000;
    return parseTag(a)?.prefix === parseTag(b)?.prefix && isDate(a) === isDate(b);
}
function precisionOf(tag) {
    return numbersOf(tag).length;
}
const tagVersioning = {
    isValid: (tag) => TAG.test(tag),
    compare: compareTags,
    channel: (tag) => parseTag(tag)?.suffix?.replace(/[-.\d].*$/, ''),
    bump: (from, to) => (0,_numbers_js__WEBPACK_IMPORTED_MODULE_0__/* .bumpBetween */ .HQ)(numbersOf(from), numbersOf(to), true),
    isSameLine,
};


/***/ })

};
