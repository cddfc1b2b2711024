export const id = 409;
export const ids = [409];
export const modules = {

/***/ 54661:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cm: () => (/* binding */ durationOr),
/* harmony export */   Gf: () => (/* binding */ slugsOf),
/* harmony export */   S9: () => (/* binding */ entrySettings),
/* harmony export */   Z: () => (/* binding */ normalDirectory),
/* harmony export */   iu: () => (/* binding */ applyOverrides)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _system_time_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(68057);


const DEFAULT_COMMIT_MESSAGE = 'chore: update {{dependency}} from {{versionBefore}} to {{versionAfter}}';
/** As long as a timer can wait. */
const NEVER = 24 * _system_time_js__WEBPACK_IMPORTED_MODULE_1__/* .DAY */ .d_;
function durationOr(value, fallback) {
    return (value === undefined ? undefined : (0,_system_time_js__WEBPACK_IMPORTED_MODULE_1__/* .parseDuration */ .E9)(value)) ?? fallback;
}
const compile = (patterns = []) => patterns.map((pattern) => new RegExp(pattern));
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
        startTimeout: durationOr(ci.startTimeout, 2 * _system_time_js__WEBPACK_IMPORTED_MODULE_1__/* .MINUTE */ .pY) || NEVER,
        pollInterval: durationOr(ci.pollInterval, 0) || undefined,
        parallel: ci.parallel,
        retries: ci.retries ?? 1,
        maxTrials: ci.maxTrials ?? 60,
    };
}
/** Fills in the defaults of a valid entry. */
function entrySettings(config, slug) {
    const { afterUpdate, groups = [] } = config;
    return {
        config,
        slug,
        type: config.packageManager.name,
        directory: normalDirectory(config.directory),
        bumpConfig: config.packageManager.config?.bumpConfig,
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
/* harmony export */   e: () => (/* binding */ detectEntries),
/* harmony export */   u: () => (/* binding */ listRepositoryFiles)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _system_git_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(82005);
/* harmony import */ var _system_text_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(47797);
/* harmony import */ var _faults_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(59449);




const NOT_OUR_CODE = /(^|\/)(node_modules|bower_components|vendor|vendored|third[_-]party|site-packages|\.?venv|\.yarn|\.pmbot_plugins|(__)?(test[_-]?)?fixtures?(__)?|test[_-]?data|__mocks__|__tests__|src\/(test|it))\//i;
/** The checkout's tracked files, without vendored code and test fixtures. */
async function listRepositoryFiles({ setup }) {
    const listed = await new _system_git_js__WEBPACK_IMPORTED_MODULE_1__/* .Git */ .T(setup.machine, setup.serviceDir).ask(['ls-files', '-z']);
    return {
        paths: (listed ?? '').split('\0').filter((path) => path !== '' && !NOT_OUR_CODE.test(path)),
        read(path) {
            try {
                return (0,_system_text_file_js__WEBPACK_IMPORTED_MODULE_2__/* .readText */ .yR)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(setup.serviceDir, path));
            }
            catch {
                // Its entry will say what is wrong with it, and the others go on.
                return '';
            }
        },
    };
}
function slugFor(name, directory) {
    return directory === '.'
        ? name
        : `${name}-${directory.normalize('NFD').replace(/\p{M}/gu, '').replace(/\W+/g, '-')}`;
}
/** An entry for each project that an adapter recognises. Slugs come from directories, so a new project renames none. */
async function detectEntries(host) {
    const repository = await listRepositoryFiles(host);
    const entries = [];
    for (const { name, owner, detectIf, load } of host.extensions.list('pm')) {
        if (detectIf && !repository.paths.some((path) => detectIf.test(path)))
            continue;
        const plugin = await load();
        let directories;
        try {
            directories = [...(plugin.detect?.(repository) ?? [])];
        }
        catch (error) {
            throw owner.isCore ? error : (0,_faults_js__WEBPACK_IMPORTED_MODULE_3__/* .thrownBy */ .Cn)(name, 'in detect', error, 2);
        }
        for (const directory of directories) {
            let slug = slugFor(name, directory);
            while (entries.some((entry) => entry.slug === slug))
                slug += '_';
            const packageManager = { name, config: { bumpConfig: { defaultBumpRule: 'minor' } } };
            entries.push({ packageManager, slug, directory });
        }
    }
    return entries;
}


/***/ }),

/***/ 80409:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  configFor: () => (/* binding */ configFor),
  describeIn: () => (/* reexport */ resolve/* describeIn */.p),
  resolveVariables: () => (/* reexport */ resolve/* resolveVariables */.C)
});

// EXTERNAL MODULE: ./src/config/problems.ts
var config_problems = __webpack_require__(34968);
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
const entry = mapping({
    packageManager: mapping({
        name: schema_text('A built-in adapter, or that of a plugin.'),
        config: { type: 'object', properties: { bumpConfig } },
    }, ['name']),
    slug: schema_text("A fixed name for the entry's branch and memory.", { format: 'branch' }),
    directory: schema_text('Where the project is.', INNER_PATH),
    ignore: list(PATTERN, 'Names to skip.'),
    groups: list(mapping({ name: WORD, patterns: list(PATTERN, 'Names in the group.') }, ['name', 'patterns']), 'Dependencies that pass or fail together.'),
    minimumReleaseAge: duration('Younger releases wait.'),
    retryAfter: duration('When a held-back version is tried again.'),
    afterUpdate: mapping({ command: schema_text('Runs before each trial.'), files: list(INNER_PATH, 'Globs of files to commit.') }, ['command']),
    releaseNotes: flag('Fold release notes into the merge request.'),
    branchPrefix: { type: 'string', format: 'branch-prefix', description: 'What branch names start with.' },
    commitMessage: schema_text('Handlebars, with dependency, versionBefore and versionAfter.', {
        format: 'template',
    }),
    commitPerDependency: flag('One commit for each update, instead of one for all.'),
    keepUpdateBranchOnFailure: flag('When nothing passes, leave the failing attempt on a branch.'),
    ci,
    actions: list(action, 'What happens with the result, in order.'),
}, ['packageManager']);
function configSchema({ topLevel, custom }) {
    const modules = list(WORD, 'Plugins to load, in order.');
    return mapping({
        version: { enum: ['1', 1], description: 'The format of this file.' },
        packageManagers: list(entry, 'The projects to update.'),
        plugins: {
            if: { type: 'object' },
            then: mapping({ localPath: schema_text('The folder of your own plugins.'), modules }),
            else: modules,
        },
        custom: { type: 'object', description: 'Settings for plugins.', allOf: [{}, ...custom] },
        provider: mapping({
            name: schema_text('github, gitlab, local, or that of a plugin.'),
            url: schema_text("The base address of the forge's API."),
            project: schema_text('owner/name'),
        }),
        gitAuthor: schema_text('Name <address>', { format: 'author' }),
        timeBudget: duration('The run wraps up by then.'),
        ...topLevel,
    }, ['version', 'packageManagers']);
}

// EXTERNAL MODULE: ./src/config/settings.ts
var settings = __webpack_require__(54661);
// EXTERNAL MODULE: ./src/config/validate.ts + 1 modules
var validate = __webpack_require__(8405);
// EXTERNAL MODULE: ./src/system/errors.ts
var system_errors = __webpack_require__(76578);
// EXTERNAL MODULE: ./src/system/nearest.ts
var nearest = __webpack_require__(7119);
// EXTERNAL MODULE: ./src/host/command-line/arguments.ts
var command_line_arguments = __webpack_require__(56329);
// EXTERNAL MODULE: ./src/host/extensions.ts
var host_extensions = __webpack_require__(19286);
// EXTERNAL MODULE: ./src/host/guard.ts + 1 modules
var guard = __webpack_require__(25421);
// EXTERNAL MODULE: ./src/host/config/plugin-config.ts
var plugin_config = __webpack_require__(9649);
;// CONCATENATED MODULE: ./src/host/config/entry.ts







const DEFAULT_ACTIONS = [{ name: 'create-merge-request', on: ['success', 'partial'] }];
/** Checks what a schema cannot know of the entries, loading the plugins that they name. */
class EntryChecker {
    host;
    checker;
    problems = [];
    /** Actions that are skipped without a forge. */
    needingForge = [];
    constructor(host, checker) {
        this.host = host;
        this.checker = checker;
    }
    /** Tolerates an entry that failed the schema, so that all problems are found in one go. */
    async check(entry, path) {
        this.checkPaths(entry, path);
        const actions = [];
        for (const [index, action] of (entry.actions ?? DEFAULT_ACTIONS).entries()) {
            const configured = await this.checkAction(action, [...path, 'actions', index]);
            if (configured)
                actions.push(configured);
        }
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
            buildAdapter: (context) => owner.isCore ? new plugin.core(context, logger) : (0,guard/* guardAdapter */.rP)(name, plugin.core, context, logger),
        };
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
            on: action.on ?? ['success', 'partial', 'failure'],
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
            const fault = `there is no ${host_extensions/* KIND_NAMES */.kd[kind]} "${named.name}". ${(0,nearest/* suggest */.Z)(named.name, known)}`;
            this.problems.push({ path: [...path, 'name'], message: `${fault} Any other must be under plugins.` });
        }
        return extension;
    }
    async parse(plugin, config = {}, path) {
        if (!(0,system_errors/* isRecord */.u4)(config))
            return undefined;
        // A plugin's own checks would stumble over a variable that stands as it was written.
        const isWhole = !this.host.variableProblems.some((problem) => (0,config_problems/* isWithin */.UO)(problem.path, path));
        const checks = isWhole ? plugin : { name: plugin.name, configSchema: plugin.configSchema };
        const { parsed, problems } = await (0,plugin_config/* parsePluginConfig */.P)(checks, config, path, this.checker);
        this.problems.push(...problems);
        return parsed;
    }
    checkPaths({ directory = '.', ci, afterUpdate }, at) {
        const refuseOutside = (given, from, ...keys) => {
            const leaves = typeof given === 'string' && /^\.\.(\/|$)|(^|\/)\.git(\/|$)/i.test((0,settings/* normalDirectory */.Z)(from + given));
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

// EXTERNAL MODULE: ./src/system/time.ts + 1 modules
var time = __webpack_require__(68057);
;// CONCATENATED MODULE: ./src/host/config/overrides.ts


function overridesOf(options) {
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
    return { verify: text('verify'), bump: bump, minimumReleaseAge };
}

// EXTERNAL MODULE: ./src/host/config/resolve.ts + 2 modules
var resolve = __webpack_require__(29101);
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
async function checkSchema(host, checker) {
    try {
        return await checker.check(host.service, configSchema(host.schema));
    }
    catch (error) {
        const message = `a plugin has defined a schema that is not valid JSON Schema: ${(0,system_errors/* messageOf */.bD)(error)}`;
        throw (0,resolve.configErrorOf)(host, [{ path: [], message }]);
    }
}
/** Validates the whole config, and throws all its problems at once. */
async function checkConfig(host, executes) {
    const { options, machine } = host.setup;
    const overrides = overridesOf(options);
    const checker = new validate/* SchemaChecker */.R(machine.masker);
    const problems = await checkSchema(host, checker);
    // A single item that stands for a list has become that list's first since the variables were resolved.
    const variableProblems = host.variableProblems.map((problem) => ({
        ...problem,
        path: withListSteps(host.service, problem.path),
    }));
    host.variableProblems = variableProblems;
    const configs = host.service.packageManagers ?? [];
    const slugs = (0,settings/* slugsOf */.Gf)(configs.map((entry) => ({
        type: slugLike(typeOf(host, entry)),
        slug: (0,system_errors/* isRecord */.u4)(entry) ? entry.slug : '',
    })));
    const entryChecker = new EntryChecker(host, checker);
    const checked = [];
    for (const [index, config] of configs.entries()) {
        const path = ['packageManagers', index];
        if (!problems.some((problem) => (0,config_problems/* isWithin */.UO)(problem.path, path)))
            (0,settings/* applyOverrides */.iu)(config, overrides);
        checked.push((0,system_errors/* isRecord */.u4)(config) ? await entryChecker.check(config, path) : undefined);
    }
    const only = options.only;
    const isSelected = (index) => !only?.length || only.includes(slugs[Number(index)] ?? '');
    const isNeeded = ({ path, missing }) => {
        const [key, index, part] = path;
        if (!missing || key !== 'packageManagers' || path.length < 3)
            return true;
        if (executes === 'nothing' || !isSelected(index))
            return false;
        const lacksForge = host.service.provider.name === 'local';
        const isSkipped = lacksForge && entryChecker.needingForge.some((action) => (0,config_problems/* isWithin */.UO)(path, action));
        return part !== 'actions' || (executes === 'actions' && !isSkipped);
    };
    const errors = [...problems, ...entryChecker.problems, ...slugClashes(slugs)].filter(({ path }) => !variableProblems.some((variable) => (0,config_problems/* isWithin */.UO)(path, variable.path)));
    errors.push(...variableProblems.filter(isNeeded));
    if (errors.length > 0)
        throw (0,resolve.configErrorOf)(host, errors);
    const unknown = executes === 'nothing' ? undefined : only?.find((slug) => !slugs.includes(slug));
    if (unknown !== undefined) {
        throw (0,command_line_arguments/* usageError */.Wp)(`--only: no entry has the slug "${unknown}".`, (0,nearest/* suggest */.Z)(unknown, slugs));
    }
    const entries = configs.flatMap((config, index) => {
        const entry = checked[index];
        return entry && isSelected(index)
            ? { ...entry, settings: (0,settings/* entrySettings */.S9)(config, slugs[index] ?? '') }
            : [];
    });
    return { entries, unset: variableProblems.filter((problem) => !isNeeded(problem)) };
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



/** The config as a command needs it; detected, if there is no file. It is checked again only if a hook has changed it. */
async function configFor(host, executes) {
    if (!host.locate && !host.checked)
        host.service.packageManagers.unshift(...(await (0,detect/* detectEntries */.e)(host)));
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
            const hint = (0,nearest/* suggest */.Z)(reference.source, [...BUILT_IN_SOURCES, ...sources.keys()]);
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
    host.variableProblems = await resolverFor(host).resolveAll();
    host.setup.machine.masker.addConfig(host.service);
}


/***/ })

};
