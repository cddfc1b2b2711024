export const id = 2548;
export const ids = [2548];
export const modules = {

/***/ 43910:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CK: () => (/* binding */ regexFault),
/* harmony export */   Ii: () => (/* binding */ AUTHOR),
/* harmony export */   Q8: () => (/* binding */ isBranchName),
/* harmony export */   hR: () => (/* binding */ FORMATS)
/* harmony export */ });
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76578);
/* harmony import */ var _system_time_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(66388);


const AUTHOR = /^([^<>\n]*[^<>\s])\s*<([^<>\s]+)>$/;
const NOT_IN_A_BRANCH = /[\p{Cc} ~^:?*[\\]|\.\.|@\{|\/\/|(^|\/)\.|\.lock(\/|$)|^[-/]|[./]$/u;
function isBranchName(name) {
    return name !== '' && !NOT_IN_A_BRANCH.test(name);
}
function regexFault(pattern) {
    try {
        new RegExp(pattern);
        return undefined;
    }
    catch (error) {
        const cause = (0,_system_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error).split(': ').at(-1) ?? '';
        return `"${pattern}" is not a valid regular expression (${cause}). It is not a glob: write .* for any text.`;
    }
}
async function templateFault(template) {
    const { renderTemplate } = await __webpack_require__.e(/* import() */ 7183).then(__webpack_require__.bind(__webpack_require__, 47183));
    return renderTemplate(template, {}).then(() => undefined, (error) => `not a valid Handlebars template (${(0,_system_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error).split('\n').at(-1) ?? ''}).`);
}
const branchFault = (value) => `"${value}" cannot be part of a git branch's name.`;
/** For each `format` of a schema: what is wrong with a value, if anything. */
const FORMATS = {
    regex: regexFault,
    template: templateFault,
    duration: (value) => (0,_system_time_js__WEBPACK_IMPORTED_MODULE_0__/* .parseDuration */ .E9)(value) === undefined
        ? `"${value}" is not a duration. Write it as 30s, 10m, 2h or 3 days, or 0 for none.`
        : undefined,
    period: (value) => /^(true|false|yes|no)$/i.test(value) || (0,_system_time_js__WEBPACK_IMPORTED_MODULE_0__/* .parseDuration */ .E9)(value) !== undefined
        ? undefined
        : `"${value}" is neither true, false nor a duration such as 7d.`,
    runtime: (value) => /^(any|v?\d+(\.\d+){0,2})$/i.test(value)
        ? undefined
        : `"${value}" is not a version. Write one version, such as 20, 3.12 or 1.24.0, or any.`,
    author: (value) => (AUTHOR.test(value) ? undefined : 'must be written as Name <address>.'),
    branch: (value) => (isBranchName(value) ? undefined : branchFault(value)),
    'branch-prefix': (value) => (isBranchName(`${value}x`) ? undefined : branchFault(value)),
    'relative-path': (value) => /^([/\\~]|[a-z]:)/i.test(value) ? 'must be a relative path inside the repository.' : undefined,
};


/***/ }),

/***/ 39137:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ normalize)
/* harmony export */ });
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76578);

/** A variable from the environment is always text, and YAML reads `slug: 2024` as a number. */
function coerce(value, schema) {
    const { type } = schema;
    if (type === 'array')
        return Array.isArray(value) ? value : [value];
    if ((type === 'string' || schema.format === 'runtime') &&
        (typeof value === 'number' || typeof value === 'boolean'))
        return String(value);
    if (typeof value !== 'string')
        return value;
    if (type === 'object' && typeof schema.shorthand === 'string')
        return { [schema.shorthand]: value };
    if (type === 'boolean' && /^(true|false|yes|no)$/i.test(value))
        return /^(true|yes)$/i.test(value);
    if ((type === 'integer' || type === 'number') && /^-?\d+(\.\d+)?$/.test(value))
        return Number(value);
    return Array.isArray(schema.enum) && schema.enum.includes(value.toLowerCase())
        ? value.toLowerCase()
        : value;
}
/**
 * Brings a value into the form that its schema expects, in place where it can: a single item becomes a list,
 * a text stands for its mapping's `shorthand` key, and a key with nothing after it counts as absent.
 */
function normalize(given, schema, path, visit) {
    // The one condition that our own schema has: a mapping, or else a list.
    const branch = (0,_system_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .isRecord */ .u4)(schema.if) && schema.if.type === 'object' && schema[(0,_system_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .isRecord */ .u4)(given) ? 'then' : 'else'];
    let value = coerce(given, schema);
    for (const part of [branch, schema.allOf].flat()) {
        if ((0,_system_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .isRecord */ .u4)(part))
            value = normalize(value, part, path, visit);
    }
    const { items, properties } = schema;
    if (Array.isArray(value) && (0,_system_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .isRecord */ .u4)(items)) {
        for (const [index, item] of value.entries()) {
            if (item !== null)
                value[index] = normalize(item, items, [...path, index], visit);
        }
    }
    else if ((0,_system_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .isRecord */ .u4)(value) && (0,_system_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .isRecord */ .u4)(properties)) {
        for (const [key, part] of Object.entries(properties)) {
            if (!(0,_system_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .isRecord */ .u4)(part) || value[key] === undefined)
                continue;
            if (value[key] !== null)
                value[key] = normalize(value[key], part, [...path, key], visit);
            else if (![part.type].flat().includes('null'))
                Reflect.deleteProperty(value, key);
        }
    }
    visit(value, schema, path);
    return value;
}


/***/ }),

/***/ 42526:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ SchemaChecker)
/* harmony export */ });
/* harmony import */ var ajv__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(42463);
/* harmony import */ var ajv__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(ajv__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76578);
/* harmony import */ var _system_nearest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7119);
/* harmony import */ var _formats_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43910);
/* harmony import */ var _normalize_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(39137);





const TYPE_NAMES = {
    object: 'a mapping of keys',
    array: 'a list',
    string: 'text',
    boolean: 'true or false',
    integer: 'a whole number',
    number: 'a number',
};
function describe({ keyword, params, data, parentSchema, message }, path) {
    const known = Object.keys((0,_system_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4)(parentSchema?.properties) ? parentSchema.properties : {});
    if (keyword === 'additionalProperties') {
        const key = String(params.additionalProperty);
        return { path: [...path, key], message: `unknown key. ${(0,_system_nearest_js__WEBPACK_IMPORTED_MODULE_0__/* .suggest */ .ZA)(key, known)}`, isUnknownKey: true };
    }
    if (keyword === 'required')
        return { path, message: `${String(params.missingProperty)} is missing. Add it.` };
    if (keyword === 'enum') {
        const allowed = [...new Set(params.allowedValues.map(String))];
        const choice = allowed.length === 1 ? allowed.join() : `one of ${allowed.join(', ')}`;
        return { path, message: `must be ${choice}, not ${JSON.stringify(data)}.` };
    }
    if (keyword === 'type') {
        const expected = [params.type].flat().map((type) => TYPE_NAMES[type] ?? type);
        const hint = (0,_system_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4)(data) && expected.includes('text') ? ' Put it in quotes.' : '';
        return { path, message: `must be ${expected.join(' or ')}.${hint}` };
    }
    if (keyword === 'minLength' && params.limit === 1) {
        // YAML reads `!examples` as a tag on an empty value.
        const hint = path[0] === 'exclude' ? ' Put a glob that starts with ! in quotes.' : '';
        return { path, message: `must not be empty.${hint}` };
    }
    return { path, message: `${message ?? 'is not valid'}.` };
}
function pathOf(pointer) {
    const steps = pointer.split('/').slice(1);
    return steps.map((step) => /^\d+$/.test(step) ? Number(step) : step.replace(/~1/g, '/').replace(/~0/g, '~'));
}
/** Checks parts of the config against JSON Schemas. */
class SchemaChecker {
    masker;
    // Compiling costs more than checking one small file, so the code is not optimised.
    ajv = new ajv__WEBPACK_IMPORTED_MODULE_3__.Ajv({
        allErrors: true,
        verbose: true,
        strict: false,
        meta: false,
        validateSchema: false,
        validateFormats: false,
        code: { optimize: false },
    });
    constructor(masker) {
        this.masker = masker;
    }
    /** Normalises `data` in place, masks what the schema marks `writeOnly`, and lists what is wrong. */
    async check(data, schema, at = []) {
        const formatted = [];
        (0,_normalize_js__WEBPACK_IMPORTED_MODULE_4__/* .normalize */ .S)(data, schema, at, (value, { format, writeOnly }, path) => {
            if (writeOnly === true)
                this.masker.addConfig(value, 'secret');
            const isScalar = typeof value === 'string' || typeof value === 'number';
            if (isScalar && typeof format === 'string')
                formatted.push([path, format, String(value)]);
        });
        const validate = this.ajv.compile(schema);
        const errors = validate(data) ? [] : (validate.errors ?? []);
        const problems = errors
            .filter(({ keyword }) => keyword !== 'if')
            .map((error) => describe(error, [...at, ...pathOf(error.instancePath)]));
        for (const [path, format, value] of formatted) {
            const message = await _formats_js__WEBPACK_IMPORTED_MODULE_1__/* .FORMATS */ .hR[format]?.(value);
            if (message)
                problems.push({ path, message });
        }
        return problems;
    }
}


/***/ }),

/***/ 9649:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ parsePluginConfig),
/* harmony export */   h: () => (/* binding */ withBumpConfig)
/* harmony export */ });
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76578);
/* harmony import */ var _system_secrets_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(91376);


function flatten(errors, parent) {
    return errors.flatMap(({ property, value, constraints, children = [] }) => {
        const path = [...parent, /^\d+$/.test(property) ? Number(property) : property];
        const isShown = ['string', 'number', 'boolean'].includes(typeof value);
        const isSecret = path.some((step) => (0,_system_secrets_js__WEBPACK_IMPORTED_MODULE_0__/* .isSecretName */ .e)(String(step)));
        const given = isShown ? ` (it is ${isSecret ? '***' : JSON.stringify(value)})` : '';
        const messages = Object.values(constraints ?? {});
        if (messages.length + children.length === 0)
            messages.push('is not valid');
        return [...messages.map((message) => ({ path, message: message + given })), ...flatten(children, path)];
    });
}
/** Every adapter takes `bumpConfig`, whether or not its schema says so. */
function withBumpConfig(schema) {
    return { ...schema, properties: { bumpConfig: {}, ...((0,_system_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .isRecord */ .u4)(schema.properties) && schema.properties) } };
}
/** Runs an adapter's or an action's config through its schema, parser and validator. */
async function parsePluginConfig(plugin, config, path, checker) {
    let step = 'configSchema';
    try {
        const problems = plugin.configSchema ? await checker.check(config, plugin.configSchema, path) : [];
        if (problems.length > 0)
            return { problems };
        step = 'parser';
        const copy = structuredClone(config);
        const parsed = plugin.parser ? plugin.parser(copy) : copy;
        if (parsed instanceof Promise)
            throw new Error('it must not be asynchronous.');
        step = 'validator';
        const errors = plugin.validator ? await plugin.validator(parsed) : [];
        if (!Array.isArray(errors) || !errors.every(_system_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .isRecord */ .u4)) {
            throw new Error('it must give a list of { property, constraints }, empty when all is well.');
        }
        return { parsed, problems: flatten(errors, path) };
    }
    catch (error) {
        return {
            problems: [{ path, message: `the ${step} of the plugin ${plugin.name} failed: ${(0,_system_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)}` }],
        };
    }
}


/***/ }),

/***/ 25421:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  c3: () => (/* binding */ guardAction),
  rP: () => (/* binding */ guardAdapter),
  hx: () => (/* binding */ guardProvider)
});

// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
// EXTERNAL MODULE: ./src/system/errors.ts
var errors = __webpack_require__(76578);
;// CONCATENATED MODULE: ./src/host/adapter-contract.ts

const ADAPTER_METHODS = [
    'getPackageManagerType',
    'listDependencies',
    'update',
    'listTrackedFiles',
];
const isText = (value) => typeof value === 'string';
const isTexts = (value) => Array.isArray(value) && value.every(isText);
const isRelease = (release) => (0,errors/* isRecord */.u4)(release) &&
    isText(release.version) &&
    ['major', 'minor', 'patch'].includes(release.bump);
function dependencyFault(dependency) {
    if (!(0,errors/* isRecord */.u4)(dependency) || !isText(dependency.name) || dependency.name === '')
        return 'has no name';
    const { name, error, skip, releases, files, warnings } = dependency;
    const absent = ['current', 'wanted'].find((key) => !isText(dependency[key]));
    if (absent && !error && !skip)
        return `(${name}) has no text as its ${absent}`;
    if (releases && !(Array.isArray(releases) && releases.every(isRelease))) {
        return `(${name}) has releases that are not a list of { version, bump }`;
    }
    return isTexts(files ?? []) && isTexts(warnings ?? [])
        ? undefined
        : `(${name}) has files or warnings that are not a list of texts`;
}
const paths = (result) => isTexts(result) ? undefined : 'must return a list of paths, at once and not as a promise';
/** For each method of an adapter: what is wrong with its result, if anything. */
const RESULT_FAULTS = {
    getPackageManagerType: (result) => (isText(result) ? undefined : 'must return a string'),
    listTrackedFiles: paths,
    listSettingsFiles: paths,
    listDependencies(result) {
        const expected = 'must give a list of { name, current, wanted, latest }';
        if (!Array.isArray(result))
            return expected;
        const faults = result.map(dependencyFault);
        const index = faults.findIndex(Boolean);
        return index === -1 ? undefined : `${expected}, but item ${index} ${faults[index] ?? ''}`;
    },
    inspectRelease: (result) => ((0,errors/* isRecord */.u4)(result) ? undefined : 'must give an object'),
    findLinks: (result) => Array.isArray(result) &&
        result.every((link) => (0,errors/* isRecord */.u4)(link) && (0,errors/* isRecord */.u4)(link.from) && (0,errors/* isRecord */.u4)(link.to) && typeof link.findConflict === 'function')
        ? undefined
        : 'must give a list of { from, to, findConflict }',
    listLocked: (result) => Array.isArray(result) &&
        result.every((it) => (0,errors/* isRecord */.u4)(it) && isText(it.name) && isText(it.version) && Array.isArray(it.neededBy))
        ? undefined
        : 'must give a list of { name, version, isDirect, neededBy }',
    getEcosystem: (result) => (0,errors/* isRecord */.u4)(result) &&
        isText(result.name) &&
        (0,errors/* isRecord */.u4)(result.versioning) &&
        !missingMethod(result, ['packageOf', 'isPublic'])
        ? undefined
        : 'must give { name, versioning, packageOf, isPublic }',
    findLockstep: (result) => Array.isArray(result) && result.every(Array.isArray) ? undefined : 'must return a list of lists',
    getDefaultCommand: (result) => result === undefined || ((0,errors/* isRecord */.u4)(result) && isText(result.command))
        ? undefined
        : 'must return { command, hasTests } or nothing',
};
function missingMethod(core, methods) {
    return methods.find((method) => typeof core[method] !== 'function');
}

// EXTERNAL MODULE: ./src/host/faults.ts
var faults = __webpack_require__(59449);
;// CONCATENATED MODULE: ./src/host/guard.ts




const ASYNC_METHODS = [
    'listDependencies',
    'update',
    'updateAll',
    'inspectRelease',
    'findLinks',
    'listLocked',
    'getEcosystem',
];
const SYNC_METHODS = [
    'getPackageManagerType',
    'listTrackedFiles',
    'listSettingsFiles',
    'findLockstep',
    'getDefaultCommand',
];
function build(name, construct, required) {
    let core;
    try {
        core = construct();
    }
    catch (error) {
        throw (0,faults/* thrownBy */.Cn)(name, 'in its constructor', error);
    }
    const missing = missingMethod(core, required);
    if (missing)
        throw new faults/* PluginFault */.yN(name, `has no method ${missing}.`, { remedy: 'Add it to its core.' });
    return core;
}
function enter(directory) {
    const before = process.cwd();
    process.chdir(directory);
    return () => {
        process.chdir(before);
    };
}
/** Called one call at a time, with `workdir` as the current directory. */
function guardAdapter(name, AdapterCore, context, logger) {
    const inWorkdir = (call) => {
        const leave = enter(context.workdir);
        try {
            return call();
        }
        finally {
            leave();
        }
    };
    const core = build(name, () => inWorkdir(() => new AdapterCore(context, logger)), ADAPTER_METHODS);
    const accept = (method, result) => {
        const fault = RESULT_FAULTS[method]?.(result);
        if (fault)
            throw new faults/* PluginFault */.yN(name, `gave a malformed result: ${method} ${fault}.`);
        return result;
    };
    const named = (method, error) => (0,errors/* isUpdateError */.Q6)(error) ? error : (0,faults/* thrownBy */.Cn)(name, `in ${method}`, error);
    const oneAtATime = (0,p_limit/* default */.A)(1);
    const guarded = {};
    for (const method of SYNC_METHODS.filter((item) => typeof core[item] === 'function')) {
        guarded[method] = (...args) => {
            try {
                const result = inWorkdir(() => core[method]?.(...args));
                return accept(method, result);
            }
            catch (error) {
                throw named(method, error);
            }
        };
    }
    for (const method of ASYNC_METHODS.filter((item) => typeof core[item] === 'function')) {
        guarded[method] = (...args) => oneAtATime(async () => {
            const leave = enter(context.workdir);
            try {
                return accept(method, await core[method]?.(...args));
            }
            catch (error) {
                throw named(method, error);
            }
            finally {
                leave();
            }
        });
    }
    return guarded;
}
function guardAction(name, ActionCore, context, logger) {
    const core = build(name, () => new ActionCore(context, logger), ['execute']);
    const guarded = (method) => async (config, args) => {
        try {
            return await core[method]?.(config, args);
        }
        catch (error) {
            throw (0,faults/* thrownBy */.Cn)(name, `in ${method}`, error);
        }
    };
    return {
        execute: guarded('execute'),
        alert: typeof core.alert === 'function' ? guarded('alert') : undefined,
        tidy: core.tidy && guarded('tidy'),
    };
}
function forgeFault(forge) {
    if (!(0,errors/* isRecord */.u4)(forge))
        return 'an object';
    if (!(0,errors/* isRecord */.u4)(forge.remote) || typeof forge.remote.url !== 'string')
        return 'remote.url';
    return (0,errors/* isRecord */.u4)(forge.project) ? undefined : 'project';
}
function guardProvider(name, provider) {
    return {
        async connect(settings) {
            if (missingMethod(provider, ['connect']))
                throw new faults/* PluginFault */.yN(name, 'sets a provider without connect.');
            try {
                const forge = await provider.connect(settings);
                const lacking = forgeFault(forge);
                if (lacking)
                    throw new faults/* PluginFault */.yN(name, `gave a malformed result: connect must give ${lacking}.`);
                return forge;
            }
            catch (error) {
                throw (0,faults/* thrownBy */.Cn)(name, 'in connect', error);
            }
        },
    };
}


/***/ }),

/***/ 82005:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ Git),
/* harmony export */   _: () => (/* binding */ gitEnvironment)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _api_index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(79691);
/* harmony import */ var _logs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23742);
/* harmony import */ var _time_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(66388);




// Whatever the machine's own settings say, git runs no hook, starts no daemon and converts no line end.
const SETTINGS = [
    ['core.hooksPath', node_os__WEBPACK_IMPORTED_MODULE_0__.devNull],
    ['core.fsmonitor', 'false'],
    ['core.autocrlf', 'false'],
    ['gc.auto', '0'],
    ['maintenance.auto', 'false'],
    // In a container, the checkout often belongs to another user.
    ['safe.directory', '*'],
];
/** Settings travel in the environment, so that a credential is in no argument and no file. */
function gitEnvironment(env, settings = []) {
    const inherited = Array.from({ length: Number(env.GIT_CONFIG_COUNT) || 0 }, (_unused, index) => [
        env[`GIT_CONFIG_KEY_${index}`] ?? '',
        env[`GIT_CONFIG_VALUE_${index}`] ?? '',
    ]);
    const all = [...inherited, ...SETTINGS, ...settings];
    return {
        ...Object.fromEntries(all.flatMap(([key, value], index) => [
            [`GIT_CONFIG_KEY_${index}`, key],
            [`GIT_CONFIG_VALUE_${index}`, value],
        ])),
        GIT_CONFIG_COUNT: String(all.length),
        GIT_TERMINAL_PROMPT: '0',
        GIT_OPTIONAL_LOCKS: '0',
        GIT_LITERAL_PATHSPECS: '1',
        GIT_LFS_SKIP_SMUDGE: '1',
        LC_ALL: 'C',
        // curl reads this one in lower case only.
        http_proxy: env.http_proxy ?? env.HTTP_PROXY,
    };
}
/** Runs git in one repository. */
class Git {
    machine;
    dir;
    env;
    constructor(machine, dir, env = gitEnvironment(machine.env)) {
        this.machine = machine;
        this.dir = dir;
        this.env = env;
    }
    /** The same, in another folder. */
    at(dir) {
        return new Git(this.machine, dir, this.env);
    }
    /** Resolves whatever the exit code. */
    attempt(args, options = {}) {
        const env = { ...this.env, ...options.env };
        return this.machine.run('git', args, { cwd: this.dir, timeout: 10 * _time_js__WEBPACK_IMPORTED_MODULE_3__/* .MINUTE */ .pY, ...options, env });
    }
    /** Its output without the last line end. */
    async run(args, options) {
        const { exitCode, stdout, output } = await this.attempt(args, options);
        if (exitCode === 0)
            return stdout.replace(/\n$/, '');
        const detail = (0,_logs_js__WEBPACK_IMPORTED_MODULE_2__/* .tellingPart */ .F5)(this.machine.masker.mask(output));
        throw new _api_index_js__WEBPACK_IMPORTED_MODULE_1__.PmbotError(`git ${args[0] ?? ''} failed: ${detail}`, 'git', {
            remedy: /no space left|quota exceeded/i.test(output)
                ? 'Free some disk space, or point TMPDIR to a disk that has some.'
                : undefined,
        });
    }
    /** Its output, or `undefined` where git answers no. */
    async ask(args) {
        const { exitCode, stdout } = await this.attempt(args);
        return exitCode === 0 ? stdout.replace(/\n$/, '') : undefined;
    }
    /** The items of output that `-z` separates. */
    async list(args) {
        return (await this.run(args)).split('\0').filter(Boolean);
    }
}


/***/ })

};
