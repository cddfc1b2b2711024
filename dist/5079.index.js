export const id = 5079;
export const ids = [5079,9101];
export const modules = {

/***/ 58063:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ PIPELINES_AT_ONCE)
/* harmony export */ });
// The config with its defaults filled in, patterns compiled and durations in milliseconds. Not exported to plugins.
/** What `parallel` is for a pipeline when the config does not say. */
const PIPELINES_AT_ONCE = 3;


/***/ }),

/***/ 54661:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cm: () => (/* binding */ durationOr),
/* harmony export */   Gf: () => (/* binding */ slugsOf),
/* harmony export */   S9: () => (/* binding */ entrySettings),
/* harmony export */   Z: () => (/* binding */ normalDirectory),
/* harmony export */   iu: () => (/* binding */ applyOverrides),
/* harmony export */   un: () => (/* binding */ DEFAULT_ACTIONS),
/* harmony export */   v: () => (/* binding */ EVERY_OUTCOME)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _system_time_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66388);
/* harmony import */ var _formats_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43910);



const DEFAULT_COMMIT_MESSAGE = 'chore: update {{dependency}} from {{versionBefore}} to {{versionAfter}}';
/** As long as a timer can wait. */
const NEVER = 24 * _system_time_js__WEBPACK_IMPORTED_MODULE_1__/* .DAY */ .d_;
const DEFAULT_ACTIONS = [{ name: 'create-merge-request', on: ['success', 'partial'] }];
const EVERY_OUTCOME = ['success', 'partial', 'failure'];
function durationOr(value, fallback) {
    return (value === undefined ? undefined : (0,_system_time_js__WEBPACK_IMPORTED_MODULE_1__/* .parseDuration */ .E9)(value)) ?? fallback;
}
/** In an entry that does not run, a variable may still stand as it was written, and make a pattern invalid. */
const compile = (patterns = []) => patterns.flatMap((pattern) => ((0,_formats_js__WEBPACK_IMPORTED_MODULE_2__/* .regexFault */ .CK)(pattern) ? [] : new RegExp(pattern)));
/** The type, numbered from 0 when it is listed more than once, unless an entry names its own. */
function slugsOf(entries) {
    return entries.map((entry) => {
        const namesakes = entries.filter(({ type }) => type === entry.type);
        return entry.slug ?? (namesakes.length > 1 ? `${entry.type}-${namesakes.indexOf(entry)}` : entry.type);
    });
}
function normalDirectory(directory = '.') {
    return node_path__WEBPACK_IMPORTED_MODULE_0__.posix.normalize(directory.replaceAll('\\', '/')).replace(/\/$/, '');
}
function applyOverrides(entry, overrides) {
    const { verify, bump, minimumReleaseAge } = overrides;
    if (verify !== undefined)
        entry.ci = { ...entry.ci, enabled: true, command: verify };
    if (minimumReleaseAge !== undefined)
        entry.minimumReleaseAge = minimumReleaseAge;
    // What an entry says of these itself stands, so that `advisories: false` keeps its names from the service.
    if (overrides.advisories)
        entry.advisories ??= true;
    if (overrides.refresh)
        entry.refresh ??= true;
    if (bump !== undefined) {
        const config = (entry.packageManager.config ??= {});
        config.bumpConfig = { ...config.bumpConfig, defaultBumpRule: bump };
    }
}
function ciSettings(ci = {}) {
    const { workflows = [], trigger = 'auto' } = ci;
    return {
        enabled: ci.enabled ?? true,
        command: ci.command,
        copy: ci.copy ?? [],
        env: ci.env ?? [],
        trigger: trigger === 'auto' && workflows.length > 0 ? 'dispatch' : trigger,
        workflows,
        checks: compile(ci.checks),
        ignoreChecks: compile(ci.ignoreChecks),
        timeout: durationOr(ci.timeout, 30 * _system_time_js__WEBPACK_IMPORTED_MODULE_1__/* .MINUTE */ .pY) || NEVER,
        pipelineTimeout: durationOr(ci.timeout, 6 * _system_time_js__WEBPACK_IMPORTED_MODULE_1__/* .HOUR */ .dp) || NEVER,
        wait: ci.wait ?? true,
        startTimeout: durationOr(ci.startTimeout, 2 * _system_time_js__WEBPACK_IMPORTED_MODULE_1__/* .MINUTE */ .pY) || NEVER,
        pollInterval: durationOr(ci.pollInterval, 0) || undefined,
        parallel: ci.parallel,
        retries: ci.retries ?? 1,
        maxTrials: ci.maxTrials ?? 60,
    };
}
function advisorySettings(given) {
    if (!given)
        return undefined;
    const { source, ignore = [], minimumSeverity = 'low', only = false, minimumReleaseAge, } = given === true ? {} : given;
    return {
        ...{ source, only },
        ignore: ignore.map((id) => id.trim().toUpperCase()),
        minimumSeverity: minimumSeverity === 'medium' ? 'moderate' : minimumSeverity,
        minimumReleaseAge: durationOr(minimumReleaseAge, 0),
    };
}
function periodOf(given = false) {
    return /^(true|yes)$/i.test(String(given)) ? 0 : (0,_system_time_js__WEBPACK_IMPORTED_MODULE_1__/* .parseDuration */ .E9)(String(given));
}
/** Fills in the defaults of a valid entry. */
function entrySettings(config, slug) {
    const { afterUpdate, groups = [] } = config;
    return {
        config,
        slug,
        type: config.packageManager.name,
        directory: normalDirectory(config.directory),
        combine: config.combine,
        rebase: config.rebase ?? 'auto',
        notes: [],
        bumpConfig: config.packageManager.config?.bumpConfig,
        ranges: config.ranges,
        runtime: config.runtime?.toLowerCase().replace(/^v/, ''),
        advisories: advisorySettings(config.advisories),
        refresh: periodOf(config.refresh),
        ignore: compile(config.ignore),
        groups: groups.map(({ name, patterns }) => ({ name, patterns: compile(patterns) })),
        minimumReleaseAge: durationOr(config.minimumReleaseAge, 3 * _system_time_js__WEBPACK_IMPORTED_MODULE_1__/* .DAY */ .d_),
        retryAfter: durationOr(config.retryAfter, 7 * _system_time_js__WEBPACK_IMPORTED_MODULE_1__/* .DAY */ .d_),
        afterUpdate: afterUpdate && { files: [], ...afterUpdate },
        branchPrefix: config.branchPrefix ?? 'update/',
        commitMessage: config.commitMessage ?? DEFAULT_COMMIT_MESSAGE,
        commitPerDependency: config.commitPerDependency ?? config.commitMessage !== undefined,
        keepUpdateBranchOnFailure: config.keepUpdateBranchOnFailure ?? false,
        ci: ciSettings(config.ci),
    };
}


/***/ }),

/***/ 82666:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EB: () => (/* binding */ detectProjects),
/* harmony export */   eF: () => (/* binding */ detectEntries),
/* harmony export */   qr: () => (/* binding */ addDetectedEntries)
/* harmony export */ });
/* unused harmony export DETECTED_DEFAULTS */
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _config_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(11974);
/* harmony import */ var _faults_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(59449);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(29730);





/** What a detected entry has, unless `defaults` says otherwise. */
const DETECTED_DEFAULTS = {
    packageManager: { config: { bumpConfig: { defaultBumpRule: 'minor' } } },
    ranges: 'auto',
};
function slugFor(name, directory) {
    return directory === '.'
        ? name
        : `${name}-${directory.normalize('NFD').replace(/\p{M}/gu, '').replace(/\W+/g, '-')}`;
}
function guarded({ name, owner }, method, call) {
    try {
        return call();
    }
    catch (error) {
        throw owner.isCore ? error : (0,_faults_js__WEBPACK_IMPORTED_MODULE_3__/* .thrownBy */ .Cn)(name, `in ${method}`, error, 2);
    }
}
async function detectWith(adapter, { paths, read }) {
    const { detectIf, load } = adapter;
    if (detectIf && !paths.some((path) => detectIf.test(path)))
        return [];
    const plugin = await load();
    return guarded(adapter, 'detect', () => [...(plugin.detect?.({ paths, read }) ?? [])]);
}
function samplesByFolder({ paths, sampleFolderOf }) {
    const samples = new Map();
    for (const path of paths) {
        const folder = sampleFolderOf(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(path));
        if (folder !== undefined)
            (samples.get(folder) ?? samples.set(folder, []).get(folder))?.push(path);
    }
    return samples;
}
/** Each project that an adapter recognises. Slugs come from directories, so a new project renames none. */
async function detectProjects(host, files) {
    const projects = [];
    const paths = files.paths.filter((path) => !files.sampleFolderOf(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(path)));
    for (const adapter of host.extensions.list('pm')) {
        // Adapters see the samples too, as those may be members of a workspace.
        const directories = await detectWith(adapter, files);
        // A sample that is left out must not take with it a project that it links to.
        if (directories.length > 0 && paths.length < files.paths.length)
            directories.push(...(await detectWith(adapter, { ...files, paths })));
        for (const directory of new Set(directories)) {
            let slug = slugFor(adapter.name, directory);
            while (projects.some((project) => project.slug === slug))
                slug += '_';
            const plugin = await adapter.load();
            const configFor = (seen) => guarded(adapter, 'detectConfig', () => plugin.detectConfig?.({ paths: seen, read: files.read }, directory));
            const config = configFor(paths);
            const sampleFolder = files.sampleFolderOf(directory);
            projects.push({ type: adapter.name, slug, directory, sampleFolder, config });
            if (sampleFolder || (0,node_util__WEBPACK_IMPORTED_MODULE_1__.isDeepStrictEqual)(config, configFor(files.paths)))
                continue;
            // A sample that would be a part of this entry is left out too, and must be named as the others are.
            for (const [folder, within] of samplesByFolder(files)) {
                const isNamed = projects.some((it) => it.type === adapter.name && it.sampleFolder === folder);
                if (!isNamed && !(0,node_util__WEBPACK_IMPORTED_MODULE_1__.isDeepStrictEqual)(config, configFor([...paths, ...within])))
                    projects.push({
                        type: adapter.name,
                        slug: slugFor(adapter.name, folder),
                        directory: folder,
                        sampleFolder: folder,
                    });
            }
        }
    }
    return projects;
}
/** An entry for each project but the samples, which the host notes. */
async function detectEntries(host) {
    const { serviceDir, output } = host.setup;
    const misnamed = host.locate ? undefined : (0,_config_file_js__WEBPACK_IMPORTED_MODULE_2__/* .findMisnamedConfig */ .Sw)(serviceDir);
    if (misnamed)
        output.log('warn', `${misnamed} is not read. Rename it to .pmbot.yml, or name it with --config.`);
    const projects = await detectProjects(host, await (0,_files_js__WEBPACK_IMPORTED_MODULE_4__/* .listRepositoryFiles */ .u)(host));
    host.samples = projects.filter(({ sampleFolder }) => sampleFolder);
    return projects.flatMap(({ type, slug, directory, sampleFolder, config }) => sampleFolder ? [] : { packageManager: { name: type, ...(config && { config }) }, slug, directory });
}
/** Adds the detected entries to the config, unless its file, or a plugin in the file's place, lists them. */
async function addDetectedEntries(host) {
    const { service, locate, unlisted } = host;
    // A variable may have given nothing for the list.
    const given = service.packageManagers;
    if (given === undefined || given === null)
        service.packageManagers = [];
    else if (locate && (given !== unlisted || service.packageManagers.length > 0))
        return;
    const entries = await detectEntries(host);
    for (const entry of entries)
        host.inheritance.setFallback(entry, DETECTED_DEFAULTS);
    service.packageManagers.unshift(...entries);
    host.detects = true;
}


/***/ }),

/***/ 29730:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   u: () => (/* binding */ listRepositoryFiles)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _system_git_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(82005);
/* harmony import */ var _system_globs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(83646);
/* harmony import */ var _system_text_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(47797);




const NOT_OUR_CODE = /(^|\/)(node_modules|bower_components|vendor|vendored|third[_-]party|site-packages|\.?venv|\.yarn|\.pmbot_plugins|(__)?(test[_-]?)?fixtures?(__)?|test[_-]?data|__mocks__|__tests__|src\/(test|it))\//i;
// Not `demo` or `e2e`, which are often projects that people maintain.
const SAMPLE_FOLDER = /^(.*?\/)??_?((integration[_-]?)?tests?|examples?|samples?|demos|bench(es|marks?)?)(?=\/)/i;
/** The checkout's tracked files, without vendored code, test fixtures and what `exclude` covers. */
async function listRepositoryFiles({ setup, exclude }) {
    const listed = await new _system_git_js__WEBPACK_IMPORTED_MODULE_1__/* .Git */ .T(setup.machine, setup.serviceDir).ask(['ls-files', '-z']);
    const all = (listed ?? '').split('\0').filter(Boolean);
    const { matches: isExcluded } = await (0,_system_globs_js__WEBPACK_IMPORTED_MODULE_2__/* .compileGlobs */ .t)('.', exclude);
    const takenBack = exclude.flatMap((glob) => (glob.startsWith('!') ? glob.slice(1) : []));
    const { matches: isTakenBack } = await (0,_system_globs_js__WEBPACK_IMPORTED_MODULE_2__/* .compileGlobs */ .t)('.', takenBack);
    return {
        all,
        paths: all.filter((path) => !NOT_OUR_CODE.test(path) && !isExcluded(path)),
        sampleFolderOf(path) {
            const folder = SAMPLE_FOLDER.exec(`${path}/`)?.[0];
            return folder === undefined || isTakenBack(path) ? undefined : folder;
        },
        read(path) {
            try {
                return (0,_system_text_file_js__WEBPACK_IMPORTED_MODULE_3__/* .readText */ .yR)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(setup.serviceDir, path));
            }
            catch {
                // Its entry will say what is wrong with it, and the others go on.
                return '';
            }
        },
    };
}


/***/ }),

/***/ 5079:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  configFor: () => (/* binding */ configFor),
  describeIn: () => (/* reexport */ resolve/* describeIn */.p),
  resolveVariables: () => (/* reexport */ resolve/* resolveVariables */.C)
});

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./src/api/settings.ts
var api_settings = __webpack_require__(58063);
// EXTERNAL MODULE: ./src/config/problems.ts
var config_problems = __webpack_require__(34968);
// EXTERNAL MODULE: ./src/config/settings.ts
var config_settings = __webpack_require__(54661);
;// CONCATENATED MODULE: ./src/config/combine.ts




/** The name that `--combine` gives. */
const ALL = 'all';
const PIPELINE_KEYS = [
    'workflows',
    'trigger',
    'checks',
    'ignoreChecks',
    'timeout',
    'wait',
    'startTimeout',
    'pollInterval',
    'parallel',
];
/** The keys that decide whether entries can be combined. */
const AGREED_KEYS = [
    ['actions'],
    ['branchPrefix'],
    ...['enabled', ...PIPELINE_KEYS].map((key) => ['ci', key]),
];
const asSet = (items) => [...new Set(items.map(String))].sort();
const mayUsePipeline = ({ settings: { ci } }) => ci.enabled && ci.command === undefined;
function termsOf(member) {
    const { settings, unset } = member;
    const term = (key, value, decidedBy = [key]) => ({
        key,
        value,
        isOpen: unset.some((path) => decidedBy.some((part) => (0,config_problems/* overlaps */.$f)(path, part))),
    });
    const actions = settings.config.actions ?? config_settings/* DEFAULT_ACTIONS */.un;
    const ci = { ...settings.ci, parallel: settings.ci.parallel ?? api_settings/* PIPELINES_AT_ONCE */.k };
    const pipeline = PIPELINE_KEYS.map((key) => {
        const value = ci[key];
        return term(['ci', key], Array.isArray(value) ? asSet(value) : value, [
            ['ci', key],
            ['ci', 'enabled'],
        ]);
    });
    return [
        term(['actions'], actions.map(({ name, on }) => [name, asSet(on ?? config_settings/* EVERY_OUTCOME */.v)]), actions.flatMap((_, index) => ['name', 'on'].map((key) => ['actions', index, key]))),
        ...actions.map(({ config }, index) => term(['actions', index, 'config'], config ?? {})),
        term(['branchPrefix'], settings.branchPrefix),
        ...(mayUsePipeline(member) ? pipeline : []),
    ];
}
/** Compares entries, working out the terms of each only once. */
class Comparison {
    terms;
    constructor(members) {
        const byKey = (member) => new Map(termsOf(member).map((term) => [term.key.join(), term]));
        this.terms = new Map(members.map((member) => [member, byKey(member)]));
    }
    differences(one, other) {
        const found = [...(this.terms.get(one) ?? [])].flatMap(([id, { key, value, isOpen }]) => {
            const rival = this.terms.get(other)?.get(id);
            return rival && !(0,external_node_util_.isDeepStrictEqual)(value, rival.value) ? { key, isOpen: isOpen || rival.isOpen } : [];
        });
        // The options of different actions differ as a matter of course.
        return found.filter((term) => !found.some((outer) => outer !== term && (0,config_problems/* isWithin */.UO)(term.key, outer.key)));
    }
    agree(one, other) {
        return this.differences(one, other).length === 0;
    }
}
/** The larger set first; of two that are as large, the one that has the earlier entry. */
function bySizeAndOrder(one, other) {
    const at = one.findIndex((index, place) => index !== other[place]);
    return other.length - one.length || (one[at] ?? 0) - (other[at] ?? 0);
}
/** An entry with a command agrees with any pipeline, so a set is those and the entries of one pipeline. */
function largestAgreeingSet(members, comparison) {
    const placed = new Set();
    const sets = [];
    for (const lead of [...members.filter(mayUsePipeline), ...members]) {
        if (placed.has(lead))
            continue;
        const set = members.filter((member) => comparison.agree(lead, member));
        for (const member of set)
            placed.add(member);
        sets.push(set.map((member) => members.indexOf(member)));
    }
    const [best = []] = sets.sort(bySizeAndOrder);
    return members.filter((_, index) => best.includes(index));
}
/** What `--combine` does: names the entries that have no name and agree, and tells the others why they stay apart. */
function combineAll(members) {
    const comparison = new Comparison(members);
    const unnamed = members.filter(({ settings }) => settings.combine === undefined);
    const named = members.filter(({ settings }) => settings.combine === ALL);
    // An entry whose slug is `all` has that branch already, so it cannot be the one that stays apart.
    const founders = named.length > 0 ? named : unnamed.filter(({ settings }) => settings.slug === ALL);
    const candidates = unnamed.filter((member) => founders.every((founder) => comparison.agree(founder, member)));
    const joining = largestAgreeingSet(candidates, comparison);
    for (const { settings } of joining)
        settings.combine = ALL;
    for (const member of unnamed.filter((item) => !joining.includes(item))) {
        const rival = [...founders, ...joining].find((other) => !comparison.agree(other, member));
        if (!rival)
            continue;
        const keys = comparison.differences(rival, member).map(({ key }) => (0,config_problems/* formatPath */.jV)(key));
        member.settings.notes.push(`This entry is not combined with the others, because it differs from ${rival.settings.slug} in ${keys.join(', ')}. Give both the same, for example under defaults.`);
    }
}
/** Each entry of a name is compared with the first, and its pipeline with the first that may use one. */
function disagreements(members) {
    const named = members.filter(({ settings }) => settings.combine !== undefined);
    const comparison = new Comparison(named);
    return named.flatMap((member) => {
        const { combine = '', slug } = member.settings;
        const peers = named.filter(({ settings }) => settings.combine === combine);
        const against = (first, isPipeline) => {
            if (!first)
                return [];
            const terms = comparison.differences(first, member);
            return terms
                .filter(({ key, isOpen }) => !isOpen && (key[0] === 'ci') === isPipeline)
                .map(({ key }) => ({
                path: [...(first.sets(key) && !member.sets(key) ? first : member).path, ...key],
                message: `${first.settings.slug} and ${slug} are combined as "${combine}", but differ in ${(0,config_problems/* formatPath */.jV)(key)}. Give both the same, for example under defaults, or give one another combine name.`,
            }));
        };
        return [...against(peers[0], false), ...against(peers.find(mayUsePipeline), true)];
    });
}
/** A name stands where a slug does: in the branch, and in `--only`. */
function nameClashes(members) {
    return members.flatMap(({ settings: { config }, path }) => {
        const name = config.combine;
        const outsider = members.find(({ settings }) => settings.slug === name && settings.combine !== name);
        if (name === undefined || !outsider)
            return [];
        const message = `"${name}" is also the slug of ${(0,config_problems/* formatPath */.jV)(outsider.path)}, which is not combined under it, and a branch is named after each. Choose another name, or give that entry combine: ${name} too.`;
        return { path: [...path, 'combine'], message };
    });
}

// EXTERNAL MODULE: ./src/config/defaults.ts
var defaults = __webpack_require__(31954);
// EXTERNAL MODULE: ./src/config/normalize.ts
var normalize = __webpack_require__(39137);
;// CONCATENATED MODULE: ./src/config/schema.ts
// `format` names the checks of formats.ts. A description is what an editor shows for the key.
const schema_text = (description, more = {}) => ({
    type: 'string',
    minLength: 1,
    description,
    ...more,
});
const flag = (description) => ({ type: 'boolean', description });
const integer = (minimum, description) => ({
    type: 'integer',
    minimum,
    description,
});
const duration = (description) => ({
    type: ['string', 'number'],
    format: 'duration',
    description,
});
const list = (items, description) => ({ type: 'array', items, description });
const mapping = (properties, required = []) => ({
    type: 'object',
    additionalProperties: false,
    properties,
    required,
});
/** A mapping that may be written as the value of this key alone: `ci: npm test`. */
const orJust = (shorthand, schema) => ({ ...schema, shorthand });
const WORD = { type: 'string', minLength: 1 };
const PATTERN = { type: 'string', format: 'regex' };
const INNER_PATH = { type: 'string', minLength: 1, format: 'relative-path' };
const BUMP = { enum: ['major', 'minor', 'patch'] };
const bumpConfig = mapping({
    defaultBumpRule: { ...BUMP, description: 'The largest step that a dependency may take.' },
    bumpRules: list(mapping({ pattern: PATTERN, bump: BUMP }, ['pattern', 'bump']), 'The first match wins.'),
});
const ci = mapping({
    enabled: flag('False applies everything and verifies nothing.'),
    command: schema_text('The shell command that judges a trial inside the job.'),
    copy: list(INNER_PATH, 'Globs of untracked files that the command needs.'),
    env: list(WORD, 'Withheld variables that the command may have.'),
    trigger: { enum: ['auto', 'push', 'dispatch', 'merge-request'], description: 'How a pipeline is started.' },
    workflows: list(WORD, 'GitHub workflows to dispatch.'),
    checks: list(PATTERN, 'Checks that must report.'),
    ignoreChecks: list(PATTERN, 'Checks that do not count.'),
    timeout: duration('How long one trial may take.'),
    wait: flag('False starts pipelines, and leaves their verdicts for the next run to collect.'),
    startTimeout: duration('How long a pipeline may take to start.'),
    pollInterval: duration('How often a pipeline is asked for its verdict.'),
    parallel: integer(1, 'Trials at once.'),
    retries: integer(0, 'How often a deciding failure is repeated.'),
    maxTrials: integer(1, 'The most trials in one run.'),
});
const action = mapping({
    name: schema_text('A built-in action, or that of a plugin.'),
    config: { type: 'object', description: "The action's own options." },
    on: list({ enum: ['success', 'partial', 'failure'] }, 'The outcomes that it runs for.'),
}, ['name']);
const adapterConfig = { type: 'object', properties: { bumpConfig } };
const afterUpdate = {
    command: schema_text('Runs before each trial.'),
    files: list(INNER_PATH, 'Globs of files to commit.'),
};
/** The keys that an entry and `defaults` have in common. */
const shared = {
    combine: schema_text('Entries with the same name share one branch and one merge request.', { format: 'branch' }),
    rebase: {
        enum: ['auto', 'always'],
        description: 'When an open merge request follows the source branch: if it has to, or whenever that moves.',
    },
    ranges: {
        enum: ['keep', 'when-needed', 'raise', 'auto'],
        description: 'Whether a declared range stays, is edited only when it must be, or always moves.',
    },
    runtime: {
        type: ['string', 'number'],
        format: 'runtime',
        description: 'The version to assume in place of the declared one, or any.',
    },
    advisories: {
        description: 'Fix known vulnerabilities, also in indirect packages.',
        if: { type: 'object' },
        then: mapping({
            source: schema_text('The address of an OSV API, or a folder or zip of its records.'),
            ignore: list(WORD, 'Ids of advisories to leave out.'),
            minimumSeverity: {
                enum: ['low', 'moderate', 'medium', 'high', 'critical'],
                description: 'Milder advisories are left out.',
            },
            only: flag('Make no update but fixes.'),
            minimumReleaseAge: duration('How long a fix must have been out.'),
        }),
        else: { type: 'boolean' },
    },
    refresh: {
        type: ['boolean', 'string', 'number'],
        format: 'period',
        description: 'Move indirect packages within their ranges: true, or how often.',
    },
    ignore: list(PATTERN, 'Names to skip.'),
    groups: list(mapping({ name: WORD, patterns: list(PATTERN, 'Names in the group.') }, ['name', 'patterns']), 'Dependencies that pass or fail together.'),
    minimumReleaseAge: duration('Younger releases wait.'),
    retryAfter: duration('When a held-back version is tried again.'),
    afterUpdate: orJust('command', mapping(afterUpdate, ['command'])),
    releaseNotes: flag('Fold release notes into the merge request.'),
    branchPrefix: { type: 'string', format: 'branch-prefix', description: 'What branch names start with.' },
    commitMessage: schema_text('Handlebars, with dependency, versionBefore and versionAfter.', {
        format: 'template',
    }),
    commitPerDependency: flag('One commit for each update, instead of one for all.'),
    keepUpdateBranchOnFailure: flag('When nothing passes, leave the failing attempt on a branch.'),
    ci: orJust('command', ci),
    actions: list(orJust('name', action), 'What happens with the result, in order.'),
};
const entry = mapping({
    packageManager: orJust('name', mapping({ name: schema_text('A built-in adapter, or that of a plugin.'), config: adapterConfig }, ['name'])),
    slug: schema_text("A fixed name for the entry's branch and memory.", { format: 'branch' }),
    directory: schema_text('Where the project is.', INNER_PATH),
    ...shared,
}, ['packageManager']);
const schema_defaults = {
    ...mapping({
        packageManager: mapping({ config: adapterConfig }),
        ...shared,
        afterUpdate: orJust('command', mapping(afterUpdate)),
    }),
    description: "Keys for every entry, detected or listed. An entry's own key wins.",
};
function configSchema({ topLevel, custom }) {
    const modules = list(WORD, 'Plugins to load, in order.');
    return mapping({
        version: { enum: ['1', 1], description: 'The format of this file.' },
        packageManagers: list(orJust('packageManager', entry), 'The projects to update. Without this key, pmbot detects them.'),
        defaults: schema_defaults,
        exclude: list(INNER_PATH, 'Globs of paths that detection and the adapters leave alone. One with ! is taken back.'),
        plugins: {
            if: { type: 'object' },
            then: mapping({ localPath: schema_text('The folder of your own plugins.', { minLength: 0 }), modules }),
            else: modules,
        },
        custom: { type: 'object', description: 'Settings for plugins.', allOf: [{}, ...custom] },
        provider: orJust('name', mapping({
            name: schema_text('github, gitlab, local, or that of a plugin.'),
            url: schema_text("The base address of the forge's API."),
            project: schema_text('owner/name'),
        })),
        gitAuthor: schema_text('Name <address>', { format: 'author' }),
        signCommits: {
            enum: ['auto', true, false, 'true', 'false'],
            description: "Have the forge sign pmbot's commits: always, never, or where its rules ask for it.",
        },
        timeBudget: duration('The run wraps up by then.'),
        ...topLevel,
    }, ['version']);
}

// EXTERNAL MODULE: ./src/config/validate.ts
var validate = __webpack_require__(42526);
// EXTERNAL MODULE: ./src/system/errors.ts
var system_errors = __webpack_require__(76578);
// EXTERNAL MODULE: ./src/system/nearest.ts
var nearest = __webpack_require__(7119);
// EXTERNAL MODULE: ./src/host/extensions.ts
var host_extensions = __webpack_require__(19286);
// EXTERNAL MODULE: ./src/host/guard.ts + 1 modules
var guard = __webpack_require__(25421);
// EXTERNAL MODULE: ./src/host/config/plugin-config.ts
var plugin_config = __webpack_require__(9649);
;// CONCATENATED MODULE: ./src/host/config/entry.ts







/** Checks what a schema cannot know of the entries, loading the plugins that they name. */
class EntryChecker {
    host;
    checker;
    unresolved;
    problems = [];
    /** Actions that are skipped without a forge. */
    needingForge = [];
    constructor(host, checker, 
    /** Where a variable still stands as it was written. */
    unresolved) {
        this.host = host;
        this.checker = checker;
        this.unresolved = unresolved;
    }
    /** Tolerates an entry that failed the schema, so that all problems are found in one go. */
    async check(entry, path) {
        this.checkPaths(entry, path);
        const actions = await this.checkActions(entry.actions ?? config_settings/* DEFAULT_ACTIONS */.un, path);
        const at = [...path, 'packageManager'];
        const extension = this.find('pm', entry.packageManager, at);
        if (!extension)
            return undefined;
        const plugin = await extension.load();
        const { name, owner } = extension;
        const configSchema = plugin.configSchema && (0,plugin_config/* withBumpConfig */.h)(plugin.configSchema);
        const adapterConfig = await this.parse({ ...plugin, configSchema }, entry.packageManager.config, [
            ...at,
            'config',
        ]);
        const logger = this.host.setup.output.logger(`pm-${name}`);
        return {
            actions,
            adapterConfig,
            isBuiltIn: owner.isCore,
            buildAdapter: (context) => owner.isCore ? new plugin.core(context, logger) : (0,guard/* guardAdapter */.rP)(name, plugin.core, context, logger),
        };
    }
    async checkActions(given, owner) {
        const actions = [];
        for (const [index, action] of given.entries()) {
            const configured = await this.checkAction(action, [...owner, 'actions', index]);
            if (configured)
                actions.push(configured);
        }
        return actions;
    }
    async checkAction(action, path) {
        const extension = this.find('action', action, path);
        if (!extension)
            return undefined;
        const plugin = await extension.load();
        const { name, owner } = extension;
        const logger = this.host.setup.output.logger(`action-${name}`);
        if (plugin.needsForge)
            this.needingForge.push(path);
        return {
            name,
            on: action.on ?? config_settings/* EVERY_OUTCOME */.v,
            config: await this.parse(plugin, action.config, [...path, 'config']),
            build: (context) => owner.isCore ? new plugin.core(context, logger) : (0,guard/* guardAction */.c3)(name, plugin.core, context, logger),
        };
    }
    /** Also puts the name into its proper spelling. */
    find(kind, named, path) {
        if (!(0,system_errors/* isRecord */.u4)(named) || typeof named.name !== 'string')
            return undefined;
        const { extensions } = this.host;
        const extension = extensions.find(kind, named.name);
        if (extension)
            named.name = extension.name;
        else {
            const known = extensions.list(kind).map(({ name }) => name);
            const fault = `there is no ${host_extensions/* KIND_NAMES */.kd[kind]} "${named.name}". ${(0,nearest/* suggest */.ZA)(named.name, known)}`;
            this.problems.push({ path: [...path, 'name'], message: `${fault} Any other must be under plugins.` });
        }
        return extension;
    }
    async parse(plugin, config = {}, path) {
        if (!(0,system_errors/* isRecord */.u4)(config))
            return undefined;
        // A plugin's own checks would stumble over a variable that stands as it was written.
        const isWhole = !this.unresolved.some((variable) => (0,config_problems/* isWithin */.UO)(variable, path));
        const checks = isWhole ? plugin : { name: plugin.name, configSchema: plugin.configSchema };
        const { parsed, problems } = await (0,plugin_config/* parsePluginConfig */.P)(checks, config, path, this.checker);
        this.problems.push(...problems);
        return parsed;
    }
    checkPaths({ directory = '.', ci, afterUpdate }, at) {
        const refuseOutside = (given, from, ...keys) => {
            const leaves = typeof given === 'string' && /^\.\.(\/|$)|(^|\/)\.git(\/|$)/i.test((0,config_settings/* normalDirectory */.Z)(from + given));
            const message = "leads outside the repository's files. Use a path inside.";
            if (leaves)
                this.problems.push({ path: [...at, ...keys], message });
            return leaves;
        };
        if (refuseOutside(directory, '', 'directory'))
            return;
        const globs = (list) => (Array.isArray(list) ? list : []);
        globs(ci?.copy).forEach((glob, index) => refuseOutside(glob, `${directory}/`, 'ci', 'copy', index));
        globs(afterUpdate?.files).forEach((glob, index) => refuseOutside(glob, `${directory}/`, 'afterUpdate', 'files', index));
    }
}

;// CONCATENATED MODULE: ./src/host/config/origins.ts


// A value of `defaults` is written in one place, and takes effect in many.
const entryPath = (index) => ['packageManagers', index];
function isInDefaults(host, path) {
    return path[0] === 'defaults' && host.defaults !== undefined;
}
/** The places in entries at which the value written at this path takes effect. */
function placesOf(host, path) {
    if (!isInDefaults(host, path))
        return [path];
    const key = path.slice(1);
    // An entry's own mapping does not replace that of `defaults`, but is merged with it.
    return host.service.packageManagers.flatMap((entry, index) => host.inheritance.isFromDefaults(entry, key) || (0,system_errors/* isRecord */.u4)((0,config_problems/* valueAt */.fK)(entry, key))
        ? [[...entryPath(index), ...key]]
        : []);
}
/** Those of the paths that are in this entry, from the entry on. */
function withinEntry(paths, index) {
    return paths.filter((path) => (0,config_problems/* isWithin */.UO)(path, entryPath(index))).map((path) => path.slice(2));
}
/** Moves the problems of inherited values to `defaults`, where only the first entry that has one reports it. */
function whereWritten(host, problems) {
    const reporters = new Map();
    const isOwn = ({ path }) => path[0] === 'defaults';
    return [...problems.filter(isOwn), ...problems.filter((problem) => !isOwn(problem))].flatMap((problem) => {
        const entry = problem.path[0] === 'packageManagers' && (0,config_problems/* valueAt */.fK)(host.service, problem.path.slice(0, 2));
        const key = problem.path.slice(2);
        const isInherited = host.inheritance.isFromDefaults(entry, key);
        if (!isInherited && !isOwn(problem))
            return problem;
        const path = isInherited ? ['defaults', ...key] : problem.path;
        const id = (0,config_problems/* formatPath */.jV)(path);
        if (!reporters.has(id))
            reporters.set(id, entry);
        if (reporters.get(id) !== entry)
            return [];
        const adapter = isInherited && key[0] === 'packageManager' && (0,config_problems/* valueAt */.fK)(entry, ['packageManager', 'name']);
        const hint = typeof adapter === 'string' ? ` A default must suit every adapter, and this is for ${adapter}.` : '';
        return { path, message: problem.message + hint };
    });
}

// EXTERNAL MODULE: ./src/system/time.ts
var time = __webpack_require__(66388);
// EXTERNAL MODULE: ./src/host/command-line/arguments.ts
var command_line_arguments = __webpack_require__(56329);
;// CONCATENATED MODULE: ./src/host/config/overrides.ts


function overridesOf(options, shadowed) {
    const text = (name) => options[name] || undefined;
    const bump = text('bump')?.toLowerCase();
    const minimumReleaseAge = text('minimum-release-age');
    if (bump !== undefined && !['major', 'minor', 'patch'].includes(bump)) {
        throw (0,command_line_arguments/* usageError */.Wp)(`--bump cannot be "${bump}".`, 'Use major, minor or patch.');
    }
    if (minimumReleaseAge !== undefined && (0,time/* parseDuration */.E9)(minimumReleaseAge) === undefined) {
        const remedy = 'Write it as 12h or 3d, or 0 for none.';
        throw (0,command_line_arguments/* usageError */.Wp)(`--minimum-release-age: "${minimumReleaseAge}" is not a duration.`, remedy);
    }
    const [advisories, refresh] = ['advisories', 'refresh'].map((name) => options[name] === true && !shadowed.includes(name));
    return { verify: text('verify'), bump: bump, minimumReleaseAge, advisories, refresh };
}

// EXTERNAL MODULE: ./src/host/config/resolve.ts + 2 modules
var resolve = __webpack_require__(29101);
;// CONCATENATED MODULE: ./src/host/config/select.ts


/** Whether `--only` selects each entry. A word that is a combine name stands for all its entries. */
function selectEntries(entries, only) {
    const slugs = only.filter((word) => !entries.some(({ combine }) => combine === word));
    return entries.map(({ slug, combine }) => only.length === 0 || slugs.includes(slug) || (combine !== undefined && only.includes(combine)));
}
/** Refuses a word that names nothing, and a part of the entries that share a branch. */
function checkSelection(entries, only) {
    const known = [...new Set(entries.flatMap(({ slug, combine }) => [slug, combine ?? slug]))];
    const unknown = only.find((word) => !known.includes(word));
    if (unknown !== undefined) {
        const kind = entries.some(({ combine }) => combine !== undefined) ? 'slug or the combine name' : 'slug';
        throw (0,command_line_arguments/* usageError */.Wp)(`--only: no entry has the ${kind} "${unknown}".`, (0,nearest/* suggest */.ZA)(unknown, known));
    }
    const selected = selectEntries(entries, only);
    for (const { slug, combine, config } of entries.filter((_, index) => selected[index])) {
        const others = entries.filter((other, index) => other.combine === combine && !selected[index]);
        if (combine === undefined || others.length === 0)
            continue;
        const alone = config.combine === undefined ? 'leave out --combine' : `give ${slug} a combine name of its own`;
        throw (0,command_line_arguments/* usageError */.Wp)(`--only: ${slug} shares a branch with ${others.map((other) => other.slug).join(', ')}, so it cannot run alone.`, `Use --only ${combine} to run them together, or ${alone}.`);
    }
}

// EXTERNAL MODULE: ./src/config/identity.ts
var identity = __webpack_require__(70270);
;// CONCATENATED MODULE: ./src/host/config/vary.ts




/** Whether another job with the same config file may see other entries, or other branches for them. */
function entriesVary(host, all, combinesAll) {
    const { checked, variables } = host;
    if (host.pluginChangedEntries || checked?.entriesVary)
        return true;
    if (checked && (0,identity/* identityOfSettings */.n2)(checked.all) !== (0,identity/* identityOfSettings */.n2)(all))
        return true;
    // The plugins bring adapters, and those detect.
    const lists = host.detects ? ['packageManagers', 'plugins'] : [];
    if (variables.some(({ path }) => path.join() === 'packageManagers' || lists.includes(String(path[0]))))
        return true;
    const uses = variables.map(({ path, written }) => ({ places: placesOf(host, path), written }));
    const variablesIn = (keys, index) => uses
        .flatMap(({ places, written }) => withinEntry(places, index)
        .filter((path) => keys.some((key) => (0,config_problems/* overlaps */.$f)(path, key)))
        .map((path) => JSON.stringify([path, written])))
        .sort();
    if (all.some((_, index) => variablesIn(identity/* IDENTITY_KEYS */.UF, index).length > 0))
        return true;
    // Under --combine, a variable that only some entries have decides whether they agree.
    const rivals = all.flatMap(({ config }, index) => combinesAll && (config.combine ?? ALL) === ALL ? variablesIn(AGREED_KEYS, index).join() : []);
    return new Set(rivals).size > 1;
}

;// CONCATENATED MODULE: ./src/host/config/check.ts














function typeOf(host, entry) {
    const name = (0,system_errors/* isRecord */.u4)(entry) && (0,system_errors/* isRecord */.u4)(entry.packageManager) ? entry.packageManager.name : undefined;
    return typeof name === 'string' ? (host.extensions.find('pm', name)?.name ?? name) : '';
}
/** A package name may hold what a branch's may not. */
const slugLike = (type) => type.replace(/^@/, '').replace(/[^\w.-]+/g, '-');
function slugClashes(slugs) {
    return slugs.flatMap((slug, index) => {
        const first = slugs.indexOf(slug);
        const message = `"${slug}" is already the slug of packageManagers[${first}]. Give each entry its own.`;
        return first < index && slug !== '' ? { path: ['packageManagers', index, 'slug'], message } : [];
    });
}
/** Serverless plugins keep things of their own on the service, such as `provider.environment`. */
function isPluginsKey({ writtenKeys }, { path, isUnknownKey }) {
    const isOuter = path.length === (path[0] === 'provider' ? 2 : 1);
    return isUnknownKey === true && isOuter && !writtenKeys.includes((0,config_problems/* formatPath */.jV)(path));
}
/** Brings the config into its normal form, merges `defaults` into the entries, and checks the result. */
async function checkSchema(host, checker) {
    const { service, inheritance } = host;
    const schema = configSchema(host.schema);
    (0,normalize/* normalize */.S)(service, schema, [], () => undefined);
    // A hook may have removed the list.
    if (!Array.isArray(service.packageManagers))
        service.packageManagers = [];
    for (const entry of service.packageManagers)
        if ((0,system_errors/* isRecord */.u4)(entry))
            inheritance.apply(entry, host.defaults);
    const misplaced = (0,defaults/* misplacedKeys */.X)(host.defaults);
    try {
        const problems = (await checker.check(service, schema)).filter((problem) => !isPluginsKey(host, problem));
        return [
            ...misplaced,
            ...problems.filter(({ path }) => !misplaced.some((key) => (0,config_problems/* isWithin */.UO)(path, key.path))),
        ];
    }
    catch (error) {
        const message = `a plugin has defined a schema that is not valid JSON Schema: ${(0,system_errors/* messageOf */.bD)(error)}`;
        throw (0,resolve.configErrorOf)(host, [{ path: [], message }]);
    }
}
/** The entries that have no problem, with their settings. */
function membersOf(host, slugs, problems, unresolved) {
    return host.service.packageManagers.map((config, index) => {
        const path = entryPath(index);
        const isBroken = problems.some((problem) => (0,config_problems/* isWithin */.UO)(problem.path, path));
        if (isBroken || !(0,system_errors/* isRecord */.u4)((0,config_problems/* valueAt */.fK)(host.service, path)))
            return undefined;
        return {
            path,
            settings: { ...(0,config_settings/* entrySettings */.S9)(config, slugs[index] ?? ''), type: typeOf(host, config) },
            unset: withinEntry(unresolved, index),
            sets: (key) => (0,config_problems/* valueAt */.fK)(config, key) !== undefined && !host.inheritance.isFromDefaults(config, key),
        };
    });
}
/** Validates the whole config, and throws all its problems at once. */
async function checkConfig(host, executes) {
    const { service, setup } = host;
    const overrides = overridesOf(setup.options, host.shadowedFlags);
    const checker = new validate/* SchemaChecker */.R(setup.machine.masker);
    const schemaProblems = await checkSchema(host, checker);
    // A single item that stands for a list has become that list's first since the variables were resolved.
    for (const item of [...host.variableProblems, ...host.variables])
        item.path = withListSteps(service, item.path);
    const unresolved = host.variableProblems.flatMap(({ path }) => [path, ...placesOf(host, path)]);
    const configs = service.packageManagers;
    const slugs = (0,config_settings/* slugsOf */.Gf)(configs.map((entry) => ({
        type: slugLike(typeOf(host, entry)),
        slug: (0,system_errors/* isRecord */.u4)(entry) ? entry.slug : '',
    })));
    const entryChecker = new EntryChecker(host, checker, unresolved);
    // Also if no entry inherits them.
    const defaultActions = (0,config_problems/* valueAt */.fK)(host.defaults, ['actions']);
    await entryChecker.checkActions(defaultActions ?? [], ['defaults']);
    const checked = [];
    for (const [index, config] of configs.entries()) {
        const path = entryPath(index);
        // An action's variable may be without a value in a run that goes ahead.
        const faults = schemaProblems.filter((problem) => problem.path[2] !== 'actions');
        if (!faults.some((problem) => (0,config_problems/* isWithin */.UO)(problem.path, path)))
            (0,config_settings/* applyOverrides */.iu)(config, overrides);
        checked.push((0,system_errors/* isRecord */.u4)(config) ? await entryChecker.check(config, path) : undefined);
        host.inheritance.settle(config);
    }
    const problems = [...schemaProblems, ...entryChecker.problems, ...slugClashes(slugs)].filter(({ path }) => !unresolved.some((variable) => (0,config_problems/* isWithin */.UO)(path, variable)));
    const members = membersOf(host, slugs, problems, unresolved);
    const valid = members.filter((member) => member !== undefined);
    const combinesAll = setup.options.combine === true && !host.shadowedFlags.includes('combine');
    problems.push(...disagreements(valid));
    if (combinesAll)
        combineAll(valid);
    problems.push(...nameClashes(valid));
    const only = setup.options.only ?? [];
    const selected = selectEntries(slugs.map((slug, index) => members[index]?.settings ?? { slug }), only);
    const isExecuted = (path) => {
        const [key, index, part] = path;
        if (key !== 'packageManagers' || path.length < 3)
            return true;
        if (executes === 'nothing' || !selected[Number(index)])
            return false;
        const lacksForge = service.provider.name === 'local';
        const isSkipped = lacksForge && entryChecker.needingForge.some((action) => (0,config_problems/* isWithin */.UO)(path, action));
        return part !== 'actions' || (executes === 'actions' && !isSkipped);
    };
    const isNeeded = ({ path, missing }) => !missing || (isInDefaults(host, path) && path.length === 1) || placesOf(host, path).some(isExecuted);
    const errors = [...whereWritten(host, problems), ...host.variableProblems.filter(isNeeded)];
    if (errors.length > 0)
        throw (0,resolve.configErrorOf)(host, errors);
    const all = valid.map(({ settings }) => settings);
    if (executes !== 'nothing')
        checkSelection(all, only);
    return {
        entries: checked.flatMap((entry, index) => {
            const settings = members[index]?.settings;
            return entry && settings && selected[index]
                ? { ...entry, settings, isDetected: host.inheritance.hasFallback(settings.config) }
                : [];
        }),
        all,
        file: host.configFile,
        exclude: host.exclude,
        samples: host.samples,
        signCommits: signCommitsOf(host),
        entriesVary: entriesVary(host, all, combinesAll),
        unset: host.variableProblems.filter((problem) => !isNeeded(problem)),
    };
}
/** A plugin that is older than this key may have defined it for itself. */
function signCommitsOf({ schema, service }) {
    const value = 'signCommits' in schema.topLevel ? undefined : service.signCommits;
    return value === undefined || value === 'auto' ? 'auto' : value === true || value === 'true';
}
function withListSteps(value, path) {
    const [step, ...rest] = path;
    if (step === undefined || typeof value !== 'object' || value === null)
        return path;
    if (Array.isArray(value) && typeof step === 'string')
        return [0, ...withListSteps(value[0], path)];
    return [step, ...withListSteps(value[step], rest)];
}

// EXTERNAL MODULE: ./src/host/config/detect.ts
var detect = __webpack_require__(82666);
;// CONCATENATED MODULE: ./src/host/config/index.ts



/** The config as a command needs it, with detected entries if it lists none. It is checked again only if a hook has changed it. */
async function configFor(host, executes) {
    if (!host.checked && !host.detects)
        await (0,detect/* addDetectedEntries */.qr)(host);
    const key = () => JSON.stringify([executes, host.service, host.setup.options]);
    if (host.checked?.key !== key()) {
        const config = await checkConfig(host, executes);
        host.checked = { ...config, key: key() };
    }
    return host.checked;
}


/***/ }),

/***/ 29101:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  configErrorOf: () => (/* binding */ configErrorOf),
  p: () => (/* binding */ describeIn),
  C: () => (/* binding */ resolveVariables),
  resolverFor: () => (/* binding */ resolverFor)
});

// EXTERNAL MODULE: ./src/config/identity.ts
var identity = __webpack_require__(70270);
// EXTERNAL MODULE: ./src/config/problems.ts
var config_problems = __webpack_require__(34968);
// EXTERNAL MODULE: ./src/system/errors.ts
var errors = __webpack_require__(76578);
// EXTERNAL MODULE: ./src/system/nearest.ts
var nearest = __webpack_require__(7119);
// EXTERNAL MODULE: ./src/system/secrets.ts
var secrets = __webpack_require__(91376);
;// CONCATENATED MODULE: ./src/config/variables/parse.ts
const MAX_VARIABLE_DEPTH = 32;
// `${HOME}`, `${A:-b}`, `${A:0:2}` and `${{ x }}` are the shell's or the workflow's.
const VARIABLE_START = /\$\{\s*(env\.|[a-z][a-zA-Z0-9-]*(\(|:(?![-=+?])))/y;
const SOURCE = /[a-z][a-zA-Z0-9-]*/y;
const QUOTED = /'([^']*)'|"((?:[^"\\]|\\.)*)"/y;
const CONSTANT = /(-?\d+(\.\d+)?|true|false|null)(?=\s*[,}])/y;
class Parser {
    text;
    at = 0;
    constructor(text) {
        this.text = text;
    }
    /** Reads up to one of the `stops`, or to the end. */
    template(stops, depth) {
        const parts = [];
        let plain = '';
        while (this.at < this.text.length && !stops.includes(this.text.charAt(this.at))) {
            if (this.skip('\\${'))
                plain += '${';
            else if (this.text[this.at] === '$' && this.peek(VARIABLE_START)) {
                parts.push(plain, this.variable(depth + 1));
                plain = '';
            }
            else
                plain += this.text.charAt(this.at++);
        }
        return [...parts, stops ? plain.trimEnd() : plain].filter((part) => part !== '');
    }
    variable(depth) {
        if (depth > MAX_VARIABLE_DEPTH)
            throw new Error(`variables nest deeper than ${MAX_VARIABLE_DEPTH} levels.`);
        const start = this.at;
        const choices = [];
        this.skip('${');
        do
            choices.push(this.choice(depth));
        while (this.skipToken(','));
        if (!this.skipToken('}'))
            throw new Error('a variable is not closed. Add }, or write \\${ for plain text.');
        return { written: this.text.slice(start, this.at), choices };
    }
    choice(depth) {
        const quoted = this.quoted();
        if (quoted !== undefined)
            return { literal: quoted };
        const constant = this.take(CONSTANT);
        if (constant)
            return { literal: JSON.parse(constant[0]) };
        // A whole variable as a fallback has no source of its own.
        if (this.peek(VARIABLE_START))
            return { source: '', params: [], address: [this.variable(depth + 1)] };
        const source = this.take(SOURCE)?.[0];
        const params = [];
        const hasParams = this.skip('(');
        while (hasParams && !this.skipToken(')') && this.at < this.text.length) {
            params.push(this.argument(',)', depth));
            this.skipToken(',');
        }
        const hasAddress = this.skip(':') || (source === 'env' && this.skip('.'));
        if (source === undefined || (!hasParams && !hasAddress)) {
            throw new Error("a fallback must be a variable, a number or text in quotes, as in ${env:A, 'text'}.");
        }
        return { source, params, address: hasAddress ? this.argument(',}', depth) : undefined };
    }
    argument(stops, depth) {
        const quoted = this.quoted();
        return quoted === undefined ? this.template(stops, depth) : [quoted];
    }
    quoted() {
        this.take(/\s*/y);
        const match = this.take(QUOTED);
        return match?.[1] ?? match?.[2]?.replace(/\\(["\\])/g, '$1');
    }
    peek(pattern) {
        pattern.lastIndex = this.at;
        return pattern.exec(this.text);
    }
    take(pattern) {
        const match = this.peek(pattern);
        this.at += match?.[0].length ?? 0;
        return match;
    }
    skip(expected) {
        const found = this.text.startsWith(expected, this.at);
        if (found)
            this.at += expected.length;
        return found;
    }
    skipToken(expected) {
        this.take(/\s*/y);
        return this.skip(expected);
    }
}
/** Whether the text holds a variable, well-formed or not. */
function usesVariable(text) {
    try {
        return text.includes('${') && parseTemplate(text).some((part) => typeof part !== 'string');
    }
    catch {
        return true;
    }
}
function parseTemplate(text) {
    return new Parser(text).template('', 0);
}

;// CONCATENATED MODULE: ./src/config/variables/resolve.ts





const MAX_EXPANSION = 4 * 1024 * 1024;
const BUILT_IN_SOURCES = ['env', 'opt', 'self'];
class MissingVariable extends Error {
}
const isContainer = (value) => typeof value === 'object' && value !== null;
const hasVariable = (value) => typeof value === 'string' && value.includes('${');
/** The values that hold a variable. */
function findVariables(value, path = []) {
    if (typeof value === 'string')
        return usesVariable(value) ? [{ path, written: value }] : [];
    return Object.entries(isContainer(value) ? value : {}).flatMap(([key, item]) => findVariables(item, [...path, Array.isArray(value) ? Number(key) : key]));
}
/** Resolves the variables of a parsed config. What a variable gives is never scanned again. */
class VariableResolver {
    config;
    scope;
    resolved = new Map();
    expansion = 0;
    constructor(config, scope) {
        this.config = config;
        this.scope = scope;
    }
    /** A resolved copy of the value at this path. `chain` holds the values that are waiting for it. */
    async valueAt(path, chain = []) {
        let value = this.config;
        let isRaw = true;
        for (const [index, step] of path.entries()) {
            value = isContainer(value) && Object.hasOwn(value, step) ? value[step] : undefined;
            if (isRaw && hasVariable(value)) {
                value = await this.resolveText(value, path.slice(0, index + 1), chain);
                isRaw = false;
            }
        }
        if (!isRaw || !isContainer(value))
            return value;
        const entries = [];
        for (const key of Object.keys(value))
            entries.push([key, await this.valueAt([...path, key], chain)]);
        return Array.isArray(value) ? entries.map(([, item]) => item) : Object.fromEntries(entries);
    }
    /** Replaces every variable in place. One that cannot be resolved stays as it was written. */
    async resolveAll() {
        const problems = [];
        const results = [];
        const walk = async (container, parent) => {
            for (const [key, value] of Object.entries(container)) {
                const path = [...parent, Array.isArray(container) ? Number(key) : key];
                if (isContainer(value))
                    await walk(value, path);
                if (!hasVariable(value))
                    continue;
                try {
                    results.push([container, key, await this.resolveText(value, path, [])]);
                }
                catch (error) {
                    problems.push({ path, message: (0,errors/* messageOf */.bD)(error), missing: error instanceof MissingVariable });
                }
            }
        };
        await walk(this.config, []);
        for (const [container, key, value] of results)
            container[key] = value;
        return problems;
    }
    async resolveText(text, path, chain) {
        const key = (0,config_problems/* formatPath */.jV)(path.map(String));
        if (chain.includes(key))
            throw new Error(`variables refer to each other: ${[...chain, key].join(' → ')}.`);
        if (chain.length > MAX_VARIABLE_DEPTH) {
            throw new Error(`variables refer to others more than ${MAX_VARIABLE_DEPTH} times in a row.`);
        }
        const id = JSON.stringify(path.map(String));
        if (!this.resolved.has(id))
            this.resolved.set(id, await this.expand(parseTemplate(text), [...chain, key]));
        const value = this.resolved.get(id);
        // Counted at each use, as a few lines that each name the last one twice would fill the memory.
        const json = JSON.stringify(value);
        this.expansion += json.length;
        if (this.expansion > MAX_EXPANSION)
            throw new Error('variables expand to more than 4 MiB.');
        return isContainer(value) ? JSON.parse(json) : value;
    }
    async expand(template, chain) {
        const [first] = template;
        if (template.length === 1 && typeof first === 'object')
            return this.evaluate(first, chain);
        let text = '';
        for (const part of template) {
            const value = typeof part === 'string' ? part : await this.evaluate(part, chain);
            if (isContainer(value)) {
                throw new Error(`${part.written} is a list or a mapping, and cannot be part of a text.`);
            }
            text += value ?? '';
        }
        return text;
    }
    async evaluate({ written, choices }, chain) {
        for (const choice of choices) {
            if ('literal' in choice)
                return choice.literal;
            try {
                const value = await this.lookUp(choice, chain);
                if (value !== undefined && value !== null)
                    return value;
            }
            catch (error) {
                if (!(error instanceof MissingVariable) || choice === choices.at(-1))
                    throw error;
            }
        }
        const example = written.replace(/\s*\}$/, ", 'text'}");
        throw new MissingVariable(`${written} has no value. Set it, or give a fallback: ${example}.`);
    }
    async lookUp(reference, chain) {
        const { env, options, sources, masker } = this.scope;
        const given = reference.address && (await this.expand(reference.address, chain));
        if (reference.source === '')
            return given;
        const address = typeof given === 'string' || given === undefined ? given : JSON.stringify(given);
        const name = address ?? '';
        if (reference.source === 'opt')
            return Object.hasOwn(options, name) ? options[name] : undefined;
        if (reference.source === 'self')
            return this.valueAt(name.match(/[^.[\]]+/g) ?? [], chain);
        if (reference.source === 'env') {
            const value = Object.hasOwn(env, name) ? env[name] : undefined;
            if ((0,secrets/* isSecretName */.e)(name))
                masker.add(value);
            return value;
        }
        const source = sources.get(reference.source);
        if (!source) {
            const hint = (0,nearest/* suggest */.ZA)(reference.source, [...BUILT_IN_SOURCES, ...sources.keys()]);
            throw new Error(`no variable source is called "${reference.source}". ${hint} Write \\\${ for plain text.`);
        }
        const params = [];
        for (const param of reference.params)
            params.push(await this.expand(param, chain));
        const result = await source.resolve({
            address,
            params,
            options,
            resolveConfigurationProperty: (path) => this.valueAt(path, chain),
            resolveVariable: (variable) => this.expand(parseTemplate(`\${${variable}}`), [...chain, variable]),
        });
        return (0,errors/* isRecord */.u4)(result) ? result.value : undefined;
    }
}

;// CONCATENATED MODULE: ./src/host/config/resolve.ts



function resolverFor({ service, setup, variableSources }) {
    const { env, masker } = setup.machine;
    return new VariableResolver(service, { env, masker, options: setup.options, sources: variableSources });
}
function describeIn(host, problem) {
    return (0,config_problems/* describeProblem */.BJ)(problem, host.locate ?? (() => ''));
}
function configErrorOf(host, problems) {
    return (0,config_problems/* configError */.Fj)(problems.map((problem) => describeIn(host, problem)));
}
/** Resolves the config's variables in place. What could not be resolved is kept for validation to judge. */
async function resolveVariables(host) {
    host.pluginChangedEntries ||= (0,identity/* identityOfEntries */.OJ)(host.service) !== host.entriesAsWritten;
    host.variables = findVariables(host.service);
    host.variableProblems = await resolverFor(host).resolveAll();
    host.setup.machine.masker.addConfig(host.service);
}


/***/ }),

/***/ 83646:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   t: () => (/* binding */ compileGlobs)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);

/** `globs` are relative to `directory`, which is relative to the top. One that starts with `!` excludes. */
async function compileGlobs(directory, globs) {
    if (globs.length === 0)
        return { bases: [], matches: () => false };
    const { default: picomatch } = await __webpack_require__.e(/* import() */ 4006).then(__webpack_require__.t.bind(__webpack_require__, 14006, 23));
    const escaped = directory.replace(/[\\*?[\]{}()!+@|]/g, '\\$&');
    const expand = (list) => list.flatMap((glob) => [node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(escaped, glob, '.'), node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(escaped, glob, '**')]);
    const included = globs.filter((glob) => !glob.startsWith('!'));
    const ignore = expand(globs.flatMap((glob) => (glob.startsWith('!') ? glob.slice(1) : [])));
    const matches = picomatch(expand(included), { dot: true, ignore });
    return {
        bases: included.map((glob) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(directory, picomatch.scan(glob).base)),
        matches: (path) => matches(path),
    };
}


/***/ })

};
