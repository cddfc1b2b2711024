export const id = 4343;
export const ids = [4343];
export const modules = {

/***/ 11974:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ CONFIG_NAMES),
/* harmony export */   i: () => (/* binding */ readConfigText)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _api_index_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(79691);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(76578);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69145);
/* harmony import */ var _system_text_file_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(47797);






const CONFIG_NAMES = ['.pmbot.yml', '.pmbot.yaml'];
const MAX_BYTES = 1024 * 1024;
function refuse(message, remedy) {
    throw new _api_index_js__WEBPACK_IMPORTED_MODULE_2__.PmbotError(message, 'config', { remedy, exitCode: 2 });
}
/** The config's text, or `undefined` if none was named and the repository has none. */
function readConfigText(workdir, named) {
    const stat = (name) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(workdir, name), { throwIfNoEntry: false });
    const found = named === undefined ? CONFIG_NAMES.filter(stat) : [named];
    const [name, twin] = found;
    if (name === undefined)
        return undefined;
    if (twin)
        refuse(`There is both a ${name} and a ${twin}.`, 'Delete one, or choose with --config.');
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(workdir, name);
    const label = (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .relativePath */ .iZ)(workdir, path).startsWith('..') ? name : (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .relativePath */ .iZ)(workdir, path);
    const stats = stat(name);
    if (!stats?.isFile()) {
        refuse(`The config file ${label} does not exist.`, 'Check --config; it is relative to the repository.');
    }
    if (stats.size > MAX_BYTES)
        refuse(`${label} is larger than 1 MiB.`, 'Check that it is the right file.');
    try {
        return { label, text: (0,_system_text_file_js__WEBPACK_IMPORTED_MODULE_4__/* .readText */ .yR)(path, label) };
    }
    catch (error) {
        if ((0,_system_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .isPmbotError */ .l3)(error))
            refuse(error.message, error.remedy);
        refuse(`${label} cannot be read: ${(0,_system_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .messageOf */ .bD)(error)}`, 'Check its permissions.');
    }
}


/***/ }),

/***/ 74343:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  main: () => (/* binding */ main)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/host/command-line/arguments.ts
var command_line_arguments = __webpack_require__(56329);
// EXTERNAL MODULE: ./src/host/command-line/flags.ts
var flags = __webpack_require__(86230);
// EXTERNAL MODULE: ./src/api/index.ts + 2 modules
var api = __webpack_require__(79691);
// EXTERNAL MODULE: ./src/system/errors.ts
var errors = __webpack_require__(76578);
// EXTERNAL MODULE: ./src/system/nearest.ts
var nearest = __webpack_require__(7119);
// EXTERNAL MODULE: ./src/host/faults.ts
var faults = __webpack_require__(59449);
;// CONCATENATED MODULE: ./src/host/command-line/commands.ts





function optionFault([name, option], siblings) {
    if (!(0,errors/* isRecord */.u4)(option))
        return `--${name} is not an object`;
    const { type = 'string', shortcut } = option;
    if (!['string', 'boolean', 'multiple'].includes(type)) {
        return `--${name} has the type ${type}, not string, boolean or multiple`;
    }
    if (name in flags/* FLAGS */.W && (name === 'token' || (flags/* FLAGS */.W[name]?.type ?? 'string') !== type)) {
        return `--${name} is already a flag of pmbot`;
    }
    if (shortcut === undefined)
        return undefined;
    if (!/^[a-z0-9]$/i.test(shortcut))
        return `the shortcut of --${name} is not one letter`;
    const rival = [...Object.entries(flags/* FLAGS */.W), ...Object.entries(siblings)].find(([other, definition]) => other !== name && definition.shortcut === shortcut);
    return rival && `the shortcut -${shortcut} of --${name} already stands for --${rival[0]}`;
}
/** The commands of core and plugins, nested ones included. */
class Commands {
    byName = new Map();
    add(owner, definitions, parent) {
        for (const [word, definition] of Object.entries(definitions)) {
            const name = parent === undefined ? word : `${parent}:${word}`;
            const rival = this.byName.get(name)?.owner;
            if (rival) {
                const by = rival.isCore ? `pmbot's core (${rival.name})` : `the plugin ${rival.name}`;
                throw (0,faults/* loadFault */.pt)(owner.name, `defines the command "${name}", and so does ${by}.`, 'Rename the command.');
            }
            const refuse = (fault) => {
                throw (0,faults/* loadFault */.pt)(owner.name, `has a malformed command "${name}": ${fault}.`);
            };
            if (!(0,errors/* isRecord */.u4)(definition))
                refuse('it is not an object');
            const { usage = '', lifecycleEvents: events = [], options = {}, commands = {} } = definition;
            if (!Array.isArray(events))
                refuse('lifecycleEvents is not a list');
            for (const option of Object.entries(options)) {
                const fault = optionFault(option, options);
                if (fault)
                    refuse(fault);
            }
            this.byName.set(name, { name, owner, usage, events, options });
            this.add(owner, commands, name);
        }
    }
    list() {
        return [...this.byName.values()];
    }
    has(name) {
        return this.byName.has(name);
    }
    get(name) {
        const command = this.byName.get(name);
        if (command)
            return command;
        const spaced = (text) => text.replaceAll(':', ' ');
        const hint = (0,nearest/* suggest */.Z)(spaced(name), [...this.byName.keys()].map(spaced));
        throw (0,command_line_arguments/* usageError */.Wp)(`There is no command "${spaced(name)}". ${hint}`);
    }
}
/** The hooks that a command fires, in order. */
function eventsOf({ name, events }) {
    return events.flatMap((event) => ['before:', '', 'after:'].map((moment) => `${moment}${name}:${event}`));
}

// EXTERNAL MODULE: ./src/host/extensions.ts
var extensions = __webpack_require__(19286);
;// CONCATENATED MODULE: ./src/host/hooks.ts

/** Every plugin's hooks, in load order. */
class Hooks {
    interrupted;
    all = [];
    /** Errors that have been given an owner, so that one that passes through `spawn` keeps it. */
    attributed = new Set();
    constructor(interrupted) {
        this.interrupted = interrupted;
    }
    add(owner, event, hook) {
        this.all.push({ event, owner, hook });
    }
    list() {
        return this.all;
    }
    async fire(event, ...args) {
        for (const { owner, hook } of this.all.filter((item) => item.event === event)) {
            if (event !== 'error')
                this.interrupted.throwIfAborted();
            try {
                await hook(...args);
            }
            catch (error) {
                const isKnown = owner.isCore || this.attributed.has(error);
                const named = isKnown ? error : (0,faults/* thrownBy */.Cn)(owner.name, `in its hook ${event}`, error);
                this.attributed.add(named);
                throw named;
            }
        }
    }
}

;// CONCATENATED MODULE: ./src/host/host.ts






/** The registries that plugins fill, and the `pmbot` object through which they do it. */
class Host {
    setup;
    service = {
        version: '1',
        packageManagers: [],
        custom: {},
        provider: { name: 'local' },
    };
    state = {
        version: 0,
        ciProviderType: 'LOCAL',
        sourceBranch: '',
        packageManagerUpdates: [],
    };
    plugins = [];
    commands = new Commands();
    extensions = new extensions/* Extensions */.Fd();
    hooks;
    providers = new Map();
    variableSources = new Map();
    schema = { topLevel: {}, custom: [] };
    /** Stays aborted after an interrupt, also while the machine cleans up. */
    interrupted;
    /** Absent when there is no config file. */
    locate;
    variableProblems = [];
    /** With a fingerprint of what was checked. */
    checked;
    /** Whether the user chose the provider. If not, the job's variables do. */
    providerIsNamed = false;
    /** A failure that must not keep the command's later events from firing. */
    lateFailure;
    constructor(setup) {
        this.setup = setup;
        this.interrupted = setup.machine.signal;
        this.hooks = new Hooks(this.interrupted);
    }
    get job() {
        return this.providers.get(this.service.provider.name)?.provider.detectJob?.(this.setup.machine.env);
    }
    async spawn(command) {
        for (const event of eventsOf(this.commands.get(command)))
            await this.hooks.fire(event);
    }
    /** What one plugin sees. What it registers through this is known to be its own. */
    pmbotFor(owner) {
        const { version, serviceDir, output } = this.setup;
        return {
            service: this.service,
            state: this.state,
            version,
            serviceDir,
            getProvider: (name) => this.providers.get(name)?.provider ?? false,
            setProvider: (name, provider) => {
                this.addProvider(owner, name, provider);
            },
            configSchemaHandler: {
                defineTopLevelProperty: (name, schema) => {
                    if (name in this.schema.topLevel || CORE_KEYS.test(name)) {
                        throw (0,faults/* loadFault */.pt)(owner.name, `defines the config key "${name}", which is taken.`, 'Rename the key.');
                    }
                    this.schema.topLevel[name] = schema;
                },
                defineCustomProperties: (schema) => void this.schema.custom.push(schema),
            },
            pluginManager: {
                spawn: (command) => this.spawn([command].flat().join(':')),
                register: (plugin) => {
                    this.extensions.register(owner, plugin);
                },
            },
            cli: {
                log: (text) => {
                    output.logger().info(text);
                },
            },
            classes: { Error: api.PmbotError },
        };
    }
    addProvider(owner, name, provider) {
        const rival = this.providers.get(name)?.owner;
        if (rival)
            throw (0,faults/* loadFault */.pt)(owner.name, `sets the provider "${name}", and so does ${rival.name}.`, 'Rename it.');
        if (!(0,errors/* isRecord */.u4)(provider))
            throw (0,faults/* loadFault */.pt)(owner.name, `sets the provider "${name}" to what is no object.`);
        this.providers.set(name, { owner, provider });
        const isItsJob = !this.providerIsNamed && provider.detectJob?.(this.setup.machine.env);
        if (isItsJob)
            this.service.provider.name = name;
    }
}
const CORE_KEYS = /^(version|packageManagers|plugins|custom|provider|gitAuthor|timeBudget)$/;

// EXTERNAL MODULE: ./src/system/environment.ts
var environment = __webpack_require__(69364);
// EXTERNAL MODULE: ./src/system/machine.ts + 2 modules
var system_machine = __webpack_require__(95938);
// EXTERNAL MODULE: ./src/system/logs.ts
var logs = __webpack_require__(23742);
;// CONCATENATED MODULE: ./src/system/output.ts


const STYLES = {
    debug: ['', 2],
    info: ['', 0],
    warn: ['Warning: ', 33],
    error: ['Error: ', 31],
};
const CLEAR_LINE = '\r\x1b[2K';
/** Everything that pmbot prints passes through here, and so through the masker. */
class Output {
    masker;
    env;
    verbose = false;
    /** stdout is kept for the state, so all other text goes to stderr. */
    jsonOnly = false;
    /** Folds what follows in the job's log; `undefined` ends the fold. */
    group = () => undefined;
    // Taken now, as the streams are wrapped once a plugin may write to them.
    toStdout = process.stdout.write.bind(process.stdout);
    toStderr = process.stderr.write.bind(process.stderr);
    statuses = new Map();
    statusShown = false;
    constructor(masker, env) {
        this.masker = masker;
        this.env = env;
    }
    /** A runner reads the two streams apart, and would put a fold's end in the wrong place. */
    logToStdout() {
        this.toStderr = this.toStdout;
    }
    usesColor(stream) {
        const { NO_COLOR, FORCE_COLOR, TERM } = this.env;
        if (NO_COLOR)
            return false;
        return FORCE_COLOR ? FORCE_COLOR !== '0' : process[stream].isTTY && TERM !== 'dumb';
    }
    /** A command's result. */
    writeOut(text) {
        this.emit(this.jsonOnly ? this.toStderr : this.toStdout, this.safe(text));
    }
    writeError(text) {
        this.emit(this.toStderr, this.safe(text));
    }
    writeJson(data) {
        const json = JSON.stringify(this.masker.maskData(data), null, 2);
        this.emit(this.toStdout, `${json.replaceAll('##[', '#\\u0023[')}\n`);
    }
    /** A workflow command of pmbot's own. It goes where the log goes, so that the two stay in order. */
    writeCommand(text) {
        this.emit(this.toStderr, `${text}\n`);
    }
    log(level, message) {
        if (level === 'debug' && !this.verbose)
            return;
        const [label, color] = STYLES[level];
        const text = label + (0,logs/* plainText */.wh)(this.masker.mask(message));
        this.writeError(color && this.usesColor('stderr') ? `\x1b[${color}m${text}\x1b[0m\n` : `${text}\n`);
    }
    /** Under `--verbose`: where an error came from, and each of its causes. */
    logStack(error) {
        for (let cause = error, depth = 0; (0,errors/* isRecord */.u4)(cause) && depth < 5; cause = cause.cause, depth++) {
            if (typeof cause.stack === 'string')
                this.log('debug', `${depth > 0 ? 'Caused by ' : ''}${cause.stack}`);
        }
    }
    /** Its lines carry `[scope]` or `[scope/context]`. */
    logger(scope) {
        const at = (level) => (message, details) => {
            const name = [scope, details?.context].filter(Boolean).join('/');
            const cause = details?.error === undefined ? '' : `: ${details.error.toString()}`;
            this.log(level, `${name && `[${name}] `}${String(message)}${cause}`);
        };
        return { debug: at('debug'), info: at('info'), warn: at('warn'), error: at('error') };
    }
    /** A line that stays at the foot of a terminal. Elsewhere each message is a plain line of this level. */
    progress(first, level = 'info') {
        const key = {};
        const redraw = () => {
            this.emit(this.toStderr, '');
        };
        const update = (message) => {
            if (!process.stderr.isTTY || this.env.TERM === 'dumb') {
                this.log(level, message);
                return;
            }
            this.statuses.set(key, (0,logs/* plainText */.wh)(this.masker.mask(message)).replace(/\s+/g, ' '));
            redraw();
        };
        if (first !== undefined)
            update(first);
        return {
            update,
            remove: () => {
                if (this.statuses.delete(key))
                    redraw();
            },
        };
    }
    async flush() {
        this.statuses.clear();
        this.emit(this.toStderr, '');
        const writers = [this.toStdout, this.toStderr];
        await Promise.all(writers.map((write) => new Promise((done) => write('', done))));
    }
    /** GitHub's runner obeys `::` at the start of a line and `##[` anywhere. */
    safe(text) {
        const masked = this.masker.mask(text);
        if (!this.env.GITHUB_ACTIONS)
            return masked;
        return masked.replace(/^((?:[^\S\r\n]|\u0085)*)::/gm, '$1: :').replaceAll('##[', '## [');
    }
    emit(write, text) {
        if (this.statusShown)
            this.toStderr(CLEAR_LINE);
        if (text)
            write(text);
        const status = [...this.statuses.values()].at(-1);
        this.statusShown = status !== undefined && (text === '' || text.endsWith('\n'));
        if (this.statusShown)
            this.toStderr(`… ${status ?? ''}`.slice(0, (process.stderr.columns || 80) - 1));
    }
}

// EXTERNAL MODULE: ./src/system/secrets.ts
var secrets = __webpack_require__(91376);
// EXTERNAL MODULE: ./src/system/state.ts
var state = __webpack_require__(95064);
;// CONCATENATED MODULE: ./src/host/command-line/help.ts

function section(title, rows) {
    const width = Math.max(...rows.map(([left]) => left.length));
    const lines = rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`.trimEnd());
    return rows.length === 0 ? [] : ['', `${title}:`, ...lines];
}
function optionRows(options) {
    return Object.entries(options).map(([name, { shortcut, type, usage, required, default: fallback }]) => [
        `${shortcut ? `-${shortcut},` : '   '} --${name}${type === 'boolean' ? '' : ' <value>'}`,
        [
            usage,
            type === 'multiple' && '(repeatable)',
            required && '(required)',
            fallback !== undefined && `(default: ${String(fallback)})`,
        ]
            .filter(Boolean)
            .join(' '),
    ]);
}
/** The help for one command, or for pmbot as a whole. */
function renderHelp(all, command) {
    const typed = ({ name }) => name.replaceAll(':', ' ');
    const listed = command ? all.filter(({ name }) => name.startsWith(`${command.name}:`)) : all;
    return [
        `Usage: pmbot ${command ? typed(command) : '[command]'} [flags]`,
        '',
        command?.usage ??
            'Applies every dependency update, and delivers those that pass your CI as one merge request.',
        ...section('Commands', listed.map((item) => [typed(item), item.usage])),
        ...section('Options', optionRows(command?.options ?? {})),
        ...section('Flags', optionRows(flags/* FLAGS */.W)),
        '',
        'Each flag is also a variable: --dry-run is PMBOT_DRY_RUN.',
        '',
    ].join('\n');
}

// EXTERNAL MODULE: ./src/config/file.ts
var config_file = __webpack_require__(11974);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
;// CONCATENATED MODULE: ./src/host/class-plugins.ts





function utilitiesFor(output) {
    const at = (level) => (...values) => {
        output.log(level, (0,external_node_util_.format)(...values));
    };
    const log = Object.assign(at('info'), {
        error: at('error'),
        warning: at('warn'),
        notice: at('info'),
        success: at('info'),
        info: at('info'),
        verbose: at('debug'),
        debug: at('debug'),
    });
    return {
        log,
        writeText: (...text) => {
            const joined = text.flat().join('\n');
            output.writeOut(joined.endsWith('\n') ? joined : `${joined}\n`);
        },
        progress: { create: (options) => output.progress(options?.message) },
    };
}
function buildPlugin(host, owner, Plugin) {
    const { options, output } = host.setup;
    const args = [host.pmbotFor(owner), options, utilitiesFor(output), ...(owner.isCore ? [host] : [])];
    try {
        return { owner, instance: new Plugin(...args) };
    }
    catch (error) {
        throw owner.isCore ? error : (0,faults/* thrownBy */.Cn)(owner.name, 'in its constructor', error, 2);
    }
}
function membersOf({ owner, instance }, member) {
    const members = instance[member] ?? {};
    if ((0,errors/* isRecord */.u4)(members))
        return Object.entries(members);
    throw (0,faults/* loadFault */.pt)(owner.name, `has ${member} that are not an object.`);
}
/** Awaits `asyncInit`, then takes the plugin's variable sources. */
async function initializePlugin(host, plugin) {
    const { owner, instance } = plugin;
    try {
        await instance.asyncInit?.();
    }
    catch (error) {
        throw (0,faults/* thrownBy */.Cn)(owner.name, 'in asyncInit', error, 2);
    }
    for (const [name, source] of membersOf(plugin, 'configurationVariablesSources')) {
        const rival = /^(env|opt|self)$/.test(name) ? "pmbot's core" : host.variableSources.get(name)?.owner.name;
        if (rival)
            throw (0,faults/* loadFault */.pt)(owner.name, `defines the variable source "${name}", and so does ${rival}.`);
        if (!(0,errors/* isRecord */.u4)(source) || typeof source.resolve !== 'function') {
            throw (0,faults/* loadFault */.pt)(owner.name, `has a variable source "${name}" without a resolve function.`);
        }
        const resolve = async (request) => {
            let result;
            try {
                result = await source.resolve(request);
            }
            catch (error) {
                throw (0,faults/* thrownBy */.Cn)(owner.name, `in its variable source "${name}"`, error, 2);
            }
            if ((0,errors/* isRecord */.u4)(result) && result.value !== undefined)
                return { value: result.value };
            throw (0,faults/* loadFault */.pt)(owner.name, `must give { value } from its variable source "${name}"; null for none.`);
        };
        host.variableSources.set(name, { owner, resolve });
    }
}
function whyLeftOut(host, { provider }) {
    const chosen = host.service.provider.name;
    if (provider === undefined || provider === chosen || provider === host.providers.get(chosen)?.provider)
        return;
    if (provider === false)
        return 'it is for a provider that is not loaded';
    const name = [...host.providers].find(([, item]) => item.provider === provider)?.[0];
    return `it is for the provider ${typeof provider === 'string' ? provider : (name ?? 'of its own')}, not ${chosen}`;
}
/** Takes the plugin's commands and hooks, unless it is bound to another provider. */
function activatePlugin(host, plugin) {
    const { owner, instance } = plugin;
    owner.leftOut = whyLeftOut(host, instance);
    if (owner.leftOut) {
        host.setup.output.log('info', `The hooks and commands of ${owner.name} are left out: ${owner.leftOut}.`);
        return;
    }
    host.commands.add(owner, Object.fromEntries(membersOf(plugin, 'commands')));
    for (const [event, hook] of membersOf(plugin, 'hooks')) {
        if (typeof hook !== 'function')
            throw (0,faults/* loadFault */.pt)(owner.name, `has a hook ${event} that is not a function.`);
        host.hooks.add(owner, event, (...args) => hook.apply(instance, args));
    }
}
function warnOfIdleHooks(host) {
    const events = ['initialize', 'finalize', 'error', ...host.commands.list().flatMap(eventsOf)];
    for (const { event, owner } of host.hooks.list().filter((hook) => !events.includes(hook.event))) {
        const hint = `Did you mean "${(0,nearest/* nearest */.p)(event, events) ?? ''}"?`;
        host.setup.output.log('warn', `The plugin ${owner.name} hooks "${event}", which no command has. ${hint}`);
    }
}

;// CONCATENATED MODULE: ./src/host/start.ts





const DEFAULT_LOCAL_PATH = '.pmbot_plugins';
async function adoptConfig(host, file) {
    const { data, locate } = (await Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(8353)]).then(__webpack_require__.bind(__webpack_require__, 58353))).parseConfig(file);
    const { custom, provider, version, packageManagers } = data;
    host.locate = locate;
    Object.defineProperties(host.service, Object.getOwnPropertyDescriptors(data));
    Object.assign(host.service, { version, packageManagers, custom: custom ?? {} });
    // A name alone says the same as { name }.
    const given = (0,errors/* isRecord */.u4)(provider) ? provider : { name: provider };
    host.providerIsNamed = Boolean(given.name);
    host.service.provider = { ...given, name: (given.name ?? 'local') };
    // The secrets that are written out; those that variables give are added once they are known.
    host.setup.machine.masker.addConfig(data);
}
/** One value with its variables resolved, ahead of the others. */
async function resolveEarly(host, path, raw) {
    if (raw === undefined || !JSON.stringify(raw).includes('${'))
        return raw;
    const { resolverFor, configErrorOf } = await __webpack_require__.e(/* import() */ 9101).then(__webpack_require__.bind(__webpack_require__, 29101));
    try {
        return await resolverFor(host).valueAt(path);
    }
    catch (error) {
        throw configErrorOf(host, [{ path, message: (0,errors/* messageOf */.bD)(error) }]);
    }
}
async function buildOutsidePlugins(host) {
    const configured = await resolveEarly(host, ['plugins'], host.service.plugins);
    const { modules, localPath } = (0,errors/* isRecord */.u4)(configured)
        ? configured
        : { modules: configured, localPath: undefined };
    // What is not text is left for validation to name.
    const names = [modules, host.setup.options.plugins].flat().filter((name) => typeof name === 'string');
    if (names.length === 0)
        return [];
    const { importPlugins } = await Promise.all(/* import() */[__webpack_require__.e(8469), __webpack_require__.e(8011), __webpack_require__.e(9910)]).then(__webpack_require__.bind(__webpack_require__, 29910));
    const folder = typeof localPath === 'string' ? localPath : DEFAULT_LOCAL_PATH;
    return (await importPlugins(host.setup, names, folder)).flatMap(({ owner, exported }) => {
        host.plugins.push(owner);
        if (typeof exported === 'function')
            return buildPlugin(host, owner, exported);
        host.extensions.register(owner, exported);
        return [];
    });
}
async function settleProvider(host) {
    const { provider } = host.service;
    const name = String(await resolveEarly(host, ['provider', 'name'], provider.name));
    const known = [...host.providers.keys()];
    const match = known.find((item) => item.toLowerCase() === name.toLowerCase());
    if (match === undefined) {
        const place = host.setup.options.provider ? '' : `${host.locate?.(['provider', 'name']) ?? ''}: `;
        const remedy = 'Any other forge needs a plugin that sets it.';
        throw (0,command_line_arguments/* usageError */.Wp)(`${place}There is no provider "${name}". ${(0,nearest/* suggest */.Z)(name, known)}`, remedy);
    }
    provider.name = match;
    host.state.ciProviderType = match.toUpperCase();
}
async function readConfig(host) {
    const { options, serviceDir } = host.setup;
    const file = (0,config_file/* readConfigText */.i)(serviceDir, options.config);
    // Help needs the config only for the commands of its plugins, and the parser is slow to load.
    if (file && (!options.help || options.plugins || file.text.includes('plugins')))
        await adoptConfig(host, file);
    const flags = { name: options.provider, url: options['provider-url'], project: options.project };
    Object.assign(host.service.provider, Object.fromEntries(Object.entries(flags).filter(([, value]) => value)));
    host.providerIsNamed ||= Boolean(flags.name);
}
/** Reads the config, loads every plugin, and chooses the provider. After a throw, the core's commands are there. */
async function startHost(host, core) {
    try {
        await readConfig(host);
    }
    finally {
        for (const [name, Plugin] of Object.entries(core)) {
            const owner = { name, isCore: true };
            host.plugins.push(owner);
            activatePlugin(host, buildPlugin(host, owner, Plugin));
        }
    }
    const plugins = await buildOutsidePlugins(host);
    for (const plugin of plugins)
        await initializePlugin(host, plugin);
    await settleProvider(host);
    for (const plugin of plugins)
        activatePlugin(host, plugin);
    warnOfIdleHooks(host);
}

;// CONCATENATED MODULE: ./src/actions/index.ts
const ACTIONS = {
    'create-merge-request': () => Promise.all(/* import() */[__webpack_require__.e(6282), __webpack_require__.e(22)]).then(__webpack_require__.bind(__webpack_require__, 20022)),
    'auto-merge': () => Promise.all(/* import() */[__webpack_require__.e(6282), __webpack_require__.e(1405)]).then(__webpack_require__.bind(__webpack_require__, 91405)),
    'create-issue': () => __webpack_require__.e(/* import() */ 613).then(__webpack_require__.bind(__webpack_require__, 20613)),
    slack: () => Promise.all(/* import() */[__webpack_require__.e(6281), __webpack_require__.e(2067)]).then(__webpack_require__.bind(__webpack_require__, 82067)),
    mattermost: () => Promise.all(/* import() */[__webpack_require__.e(6281), __webpack_require__.e(1289)]).then(__webpack_require__.bind(__webpack_require__, 81289)),
    email: () => __webpack_require__.e(/* import() */ 6438).then(__webpack_require__.bind(__webpack_require__, 16438)),
    webhook: () => __webpack_require__.e(/* import() */ 1594).then(__webpack_require__.bind(__webpack_require__, 41594)),
};
/** Registers the built-in actions. The code of each is loaded when a config names it. */
class ActionsPlugin {
    hooks = {};
    constructor(pmbot) {
        for (const [name, load] of Object.entries(ACTIONS)) {
            pmbot.pluginManager.register({ name, type: 'action', load });
        }
    }
}

;// CONCATENATED MODULE: ./src/adapters/index.ts
const ADAPTERS = {
    npm: [/(^|\/)package\.json$/, () => Promise.all(/* import() */[__webpack_require__.e(8469), __webpack_require__.e(4006), __webpack_require__.e(8011), __webpack_require__.e(7388), __webpack_require__.e(522), __webpack_require__.e(9248)]).then(__webpack_require__.bind(__webpack_require__, 39248))],
    pnpm: [/(^|\/)(pnpm-(lock|workspace)\.yaml|package\.json)$/, () => Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(8469), __webpack_require__.e(4006), __webpack_require__.e(8011), __webpack_require__.e(7388), __webpack_require__.e(522), __webpack_require__.e(5469)]).then(__webpack_require__.bind(__webpack_require__, 95469))],
    yarn: [/(^|\/)(yarn\.lock|package\.json)$/, () => Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(8469), __webpack_require__.e(4006), __webpack_require__.e(8011), __webpack_require__.e(7388), __webpack_require__.e(522), __webpack_require__.e(9323)]).then(__webpack_require__.bind(__webpack_require__, 9323))],
    go: [/(^|\/)go\.(mod|work)$/, () => Promise.all(/* import() */[__webpack_require__.e(8469), __webpack_require__.e(4006), __webpack_require__.e(7952)]).then(__webpack_require__.bind(__webpack_require__, 37952))],
    maven: [/(^|\/)pom\.xml$/, () => Promise.all(/* import() */[__webpack_require__.e(7817), __webpack_require__.e(3896)]).then(__webpack_require__.bind(__webpack_require__, 23896))],
    composer: [/(^|\/)composer\.json$/, () => Promise.all(/* import() */[__webpack_require__.e(7388), __webpack_require__.e(7401)]).then(__webpack_require__.bind(__webpack_require__, 77401))],
    ruby: [/(^|\/)(Gemfile|gems\.rb)$/, () => Promise.all(/* import() */[__webpack_require__.e(8967), __webpack_require__.e(6576)]).then(__webpack_require__.bind(__webpack_require__, 26576))],
    cargo: [/(^|\/)Cargo\.toml$/, () => Promise.all(/* import() */[__webpack_require__.e(8469), __webpack_require__.e(8011), __webpack_require__.e(5427), __webpack_require__.e(914)]).then(__webpack_require__.bind(__webpack_require__, 70914))],
    pip: [/requirements.*\.(txt|in)$/, () => Promise.all(/* import() */[__webpack_require__.e(5427), __webpack_require__.e(775), __webpack_require__.e(925)]).then(__webpack_require__.bind(__webpack_require__, 20925))],
    uv: [/(^|\/)uv\.lock$/, () => Promise.all(/* import() */[__webpack_require__.e(5427), __webpack_require__.e(775), __webpack_require__.e(7558)]).then(__webpack_require__.bind(__webpack_require__, 27558))],
    'github-actions': [
        /^\.github\/workflows\/|(^|\/)action\.ya?ml$/,
        () => Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(839)]).then(__webpack_require__.bind(__webpack_require__, 30839)),
    ],
};
/** Registers the built-in adapters. The code of each is loaded when it is first needed. */
class AdaptersPlugin {
    hooks = {};
    constructor(pmbot) {
        for (const [name, [detectIf, load]] of Object.entries(ADAPTERS)) {
            pmbot.pluginManager.register({ name, type: 'pm', detectIf, load });
        }
    }
}

;// CONCATENATED MODULE: ./src/commands/core-command.ts
/** A class plugin like anyone's, which is handed the host besides. Its work is imported when a hook fires. */
class CoreCommand {
    pmbot;
    options;
    utilities;
    host;
    constructor(pmbot, options, utilities, host) {
        this.pmbot = pmbot;
        this.options = options;
        this.utilities = utilities;
        this.host = host;
    }
}

;// CONCATENATED MODULE: ./src/commands/info.ts

const load = () => Promise.all(/* import() */[__webpack_require__.e(5744), __webpack_require__.e(5392), __webpack_require__.e(409), __webpack_require__.e(871)]).then(__webpack_require__.bind(__webpack_require__, 80871));
class InfoPlugin extends CoreCommand {
    commands = {
        info: {
            usage: 'Show what would be tried, and what is skipped and why; no trial, no write',
            lifecycleEvents: ['validate', 'gatherData', 'display'],
        },
    };
    hooks = {
        'info:validate': async () => {
            await (await Promise.all(/* import() */[__webpack_require__.e(5744), __webpack_require__.e(5392), __webpack_require__.e(409)]).then(__webpack_require__.bind(__webpack_require__, 80409))).configFor(this.host, 'entries');
        },
        'info:gatherData': async () => {
            const stages = await (await load()).startRun(this.host, 'info');
            await stages.plan();
            await stages.preview();
        },
        'info:display': async () => {
            (await load()).reportRun(this.host, 'info');
            const uncovered = await (await __webpack_require__.e(/* import() */ 2057).then(__webpack_require__.bind(__webpack_require__, 82057))).describeUncovered(this.host);
            if (uncovered)
                this.utilities.writeText('', uncovered);
        },
    };
}

;// CONCATENATED MODULE: ./src/commands/init/index.ts

class InitPlugin extends CoreCommand {
    commands = {
        init: {
            usage: 'Write a config and a scheduled job for what is detected; overwrites nothing',
            lifecycleEvents: ['write'],
        },
    };
    hooks = {
        'init:write': async () => {
            this.utilities.writeText(await (await Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(1384)]).then(__webpack_require__.bind(__webpack_require__, 1384))).writeStarterFiles(this.host));
        },
    };
}

;// CONCATENATED MODULE: ./src/commands/plugins.ts

class PluginsPlugin extends CoreCommand {
    commands = {
        plugins: { usage: 'List the plugins that are loaded, in order', lifecycleEvents: ['list'] },
    };
    hooks = {
        'plugins:list': () => {
            this.utilities.writeText(this.host.plugins.flatMap((plugin) => this.describe(plugin)));
        },
    };
    describe(plugin) {
        const { commands, extensions, providers, variableSources, hooks } = this.host;
        const itsOwn = (items) => [...items].filter(({ owner }) => owner === plugin).map(({ name }) => name);
        const named = (map) => itsOwn([...map].map(([name, { owner }]) => ({ name, owner })));
        const parts = {
            commands: itsOwn(commands.list()),
            adapters: itsOwn(extensions.list('pm')),
            actions: itsOwn(extensions.list('action')),
            providers: named(providers),
            variables: named(variableSources),
            hooks: plugin.isCore ? [] : itsOwn(hooks.list().map(({ event, owner }) => ({ name: event, owner }))),
            'left out': plugin.leftOut ? [plugin.leftOut] : [],
        };
        return [
            [plugin.name, plugin.isCore ? '(core)' : plugin.version].join(' ').trim(),
            ...Object.entries(parts).flatMap(([kind, names]) => names.length > 0 ? `  ${kind}: ${names.join(', ')}` : []),
        ];
    }
}

;// CONCATENATED MODULE: ./src/commands/update.ts

const update_load = () => Promise.all(/* import() */[__webpack_require__.e(5744), __webpack_require__.e(5392), __webpack_require__.e(409), __webpack_require__.e(871)]).then(__webpack_require__.bind(__webpack_require__, 80871));
class UpdatePlugin extends CoreCommand {
    stages;
    commands = {
        update: {
            usage: 'Apply every update, find those that break CI, and deliver the rest (the default)',
            lifecycleEvents: ['discover', 'plan', 'verify', 'publish', 'actions', 'report'],
        },
    };
    hooks = {
        'update:discover': async () => {
            this.stages = await (await update_load()).startRun(this.host, 'update');
        },
        'update:plan': () => this.stages?.plan(),
        'update:verify': () => this.stages?.verify(),
        'update:publish': () => this.stages?.publish(),
        'update:actions': () => this.stages?.act(),
        'update:report': async () => {
            (await update_load()).reportRun(this.host, 'update');
        },
    };
}

// EXTERNAL MODULE: ./src/system/wording.ts
var wording = __webpack_require__(23605);
;// CONCATENATED MODULE: ./src/commands/validate.ts


class ValidatePlugin extends CoreCommand {
    commands = {
        validate: { usage: 'Check the config and the plugins', lifecycleEvents: ['validate'] },
    };
    hooks = {
        'validate:validate': async () => {
            const { host, utilities } = this;
            const { configFor, describeIn } = await Promise.all(/* import() */[__webpack_require__.e(5744), __webpack_require__.e(5392), __webpack_require__.e(409)]).then(__webpack_require__.bind(__webpack_require__, 80409));
            const { entries, unset } = await configFor(host, 'nothing');
            for (const problem of unset)
                utilities.log.warning('%s', describeIn(host, problem));
            const slugs = entries.map(({ settings }) => settings.slug).join(', ');
            const found = `${(0,wording/* count */.U)(entries.length, 'entry', 'entries')}${slugs && `: ${slugs}`}`;
            utilities.writeText(host.locate
                ? `The config is valid. It has ${found}.`
                : `There is no config file. pmbot detects ${found}.`);
        },
    };
}

;// CONCATENATED MODULE: ./src/providers/github/index.ts
const github = {
    detectJob(env) {
        if (env.GITHUB_ACTIONS !== 'true')
            return undefined;
        const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: project, GITHUB_RUN_ID: run } = env;
        return {
            branch: /^refs\/heads\/(.+)/.exec(env.GITHUB_REF ?? '')?.[1] ?? (env.GITHUB_HEAD_REF || undefined),
            url: server && project && run ? `${server}/${project}/actions/runs/${run}` : undefined,
        };
    },
    connect: async (settings) => (await Promise.all(/* import() */[__webpack_require__.e(6752), __webpack_require__.e(1845), __webpack_require__.e(8370)]).then(__webpack_require__.bind(__webpack_require__, 18370))).connect(settings),
};

;// CONCATENATED MODULE: ./src/providers/gitlab/index.ts
const gitlab = {
    detectJob(env) {
        if (env.GITLAB_CI !== 'true')
            return undefined;
        const endsAt = Date.parse(env.CI_JOB_STARTED_AT ?? '') + parseInt(env.CI_JOB_TIMEOUT ?? '') * 1000;
        return {
            branch: env.CI_COMMIT_BRANCH || env.CI_MERGE_REQUEST_SOURCE_BRANCH_NAME || undefined,
            url: env.CI_JOB_URL,
            endsAt: Number.isNaN(endsAt) ? undefined : endsAt,
        };
    },
    connect: async (settings) => (await Promise.all(/* import() */[__webpack_require__.e(7582), __webpack_require__.e(594)]).then(__webpack_require__.bind(__webpack_require__, 75006))).connect(settings),
};

;// CONCATENATED MODULE: ./src/providers/local.ts

/** No forge: the update branch goes into the checkout's own repository. */
const local = {
    connect({ repositoryDir, project }) {
        const id = project ?? (0,external_node_path_.basename)(repositoryDir);
        return {
            project: { id, gitProviderProjectId: id, name: (0,external_node_path_.basename)(id) },
            url: '',
            apiUrl: '',
            remote: { url: repositoryDir },
        };
    },
};

;// CONCATENATED MODULE: ./src/providers/index.ts



/** Registers the built-in providers. The API client of each is loaded when it connects. */
class ProvidersPlugin {
    hooks = {};
    constructor(pmbot) {
        for (const [name, provider] of Object.entries({ github: github, gitlab: gitlab, local: local }))
            pmbot.setProvider(name, provider);
    }
}

;// CONCATENATED MODULE: ./src/entry/core-plugins.ts








/** In load order. */
const CORE_PLUGINS = {
    update: UpdatePlugin,
    info: InfoPlugin,
    validate: ValidatePlugin,
    init: InitPlugin,
    plugins: PluginsPlugin,
    providers: ProvidersPlugin,
    adapters: AdaptersPlugin,
    actions: ActionsPlugin,
};

;// CONCATENATED MODULE: ./src/entry/dispatch.ts







const DEFAULT_COMMAND = 'update';
/** The command that the words name, and nothing if they name none. */
function findCommand({ commands, setup }, args) {
    const { words, doubtful } = (0,command_line_arguments/* parseArguments */.We)(args, flags/* FLAGS */.W, setup.machine.env);
    const [first = doubtful.find((word) => commands.has(word)), ...rest] = words[0] === 'help' && !commands.has('help') ? words.slice(1) : words;
    if (first === undefined)
        return undefined;
    let command = commands.get(first);
    for (const word of rest) {
        const isGroup = commands.list().some(({ name }) => name.startsWith(`${command.name}:`));
        if (isGroup)
            command = commands.get(`${command.name}:${word}`);
    }
    return command;
}
/** Reads the flags again, now that the command's own are known. */
function settleOptions({ setup }, command, args) {
    const definitions = { ...flags/* FLAGS */.W };
    for (const [name, option] of Object.entries(command.options))
        definitions[name] = { ...flags/* FLAGS */.W[name], ...option };
    const { options, words, problems } = (0,command_line_arguments/* parseArguments */.We)(args, definitions, setup.machine.env);
    const typed = Object.keys((0,command_line_arguments/* parseArguments */.We)(args, flags/* FLAGS */.W, {}).options);
    for (const name of typed)
        Reflect.deleteProperty(setup.options, name);
    Object.assign(setup.options, options);
    delete setup.options.token;
    const name = command.name.replaceAll(':', ' ');
    const stray = words.join(' ').replaceAll(':', ' ').slice(name.length).trim();
    if (stray)
        problems.push(`pmbot ${name} takes no argument, but got "${stray}".`);
    problems.push(...(0,command_line_arguments/* completeOptions */.o5)(setup.options, command.options));
    if (problems.length > 0)
        throw (0,command_line_arguments/* usageError */.Wp)(problems.join('\n'), `pmbot ${name} --help lists its flags.`);
}
async function prepareConfig(host, { name }) {
    const executes = name === 'info' || host.setup.options['dry-run'] ? 'entries' : 'actions';
    const isRun = name === 'update' || name === 'info';
    if (!host.locate && !isRun)
        return;
    const { configFor, resolveVariables } = await Promise.all(/* import() */[__webpack_require__.e(5744), __webpack_require__.e(5392), __webpack_require__.e(409)]).then(__webpack_require__.bind(__webpack_require__, 80409));
    await resolveVariables(host);
    await configFor(host, isRun ? executes : 'nothing');
}
async function runLifecycle(host, { name }) {
    try {
        await host.hooks.fire('initialize');
        await host.spawn(name);
        if (host.lateFailure)
            throw host.lateFailure;
        await host.hooks.fire('finalize');
    }
    catch (error) {
        const thrown = error instanceof faults/* PluginFault */.yN ? (error.cause ?? error) : error;
        await host.hooks.fire('error', thrown).catch((second) => {
            host.setup.output.log('warn', (0,errors/* describeFailure */.Ic)(second).message);
        });
        throw error;
    }
}
/** Loads the plugins, and runs the command that the arguments name. Resolves to false if it only showed help. */
async function dispatch(host, args) {
    const { options, output, machine } = host.setup;
    const asksForHelp = options.help === true || (0,command_line_arguments/* parseArguments */.We)(args, flags/* FLAGS */.W, machine.env).words[0] === 'help';
    await startHost(host, CORE_PLUGINS).catch((error) => {
        if (!asksForHelp)
            throw error;
        output.log('warn', (0,errors/* describeFailure */.Ic)(error).message);
    });
    const named = findCommand(host, args);
    const isGroup = named?.events.length === 0 && host.commands.list().some(({ name }) => name.startsWith(`${named.name}:`));
    if ((asksForHelp && named?.name !== 'help') || isGroup) {
        output.writeOut(renderHelp(host.commands.list(), named));
        return false;
    }
    const command = named ?? host.commands.get(DEFAULT_COMMAND);
    settleOptions(host, command, args);
    await prepareConfig(host, command);
    await runLifecycle(host, command);
    return true;
}

// EXTERNAL MODULE: ./src/system/time.ts
var time = __webpack_require__(66388);
;// CONCATENATED MODULE: ./src/entry/interrupts.ts



const EXIT_CODES = { SIGHUP: 129, SIGINT: 130, SIGTERM: 143 };
/** GitHub's runner sends its next signal 7.5 s after the first. */
const PATIENCE = 5.5 * time/* SECOND */.Z2;
/** Ends the run's work on a signal, or on an error that nothing caught. */
class Interrupts {
    /** Set by a signal. */
    exitCode;
    reason;
    /** Rejects when the work has had its time to clean up, and has not ended. */
    overdue;
    constructor(machine) {
        this.overdue = new Promise((_resolve, reject) => {
            const interrupt = (reason, exitCode) => {
                if (this.reason)
                    return;
                Object.assign(this, { reason, exitCode });
                machine.interrupt(reason);
                setTimeout(reject, PATIENCE, reason);
            };
            for (const [signal, exitCode] of Object.entries(EXIT_CODES)) {
                process.on(signal, () => {
                    interrupt(new api.PmbotError(`Interrupted by ${signal}.`, 'interrupted'), exitCode);
                });
            }
            const remedy = 'It may come from a plugin. --verbose shows the stack.';
            process.on('uncaughtException', (cause) => {
                interrupt(new api.PmbotError(`An error was not caught: ${(0,errors/* messageOf */.bD)(cause)}`, 'uncaught', { cause, remedy }));
            });
            process.once('beforeExit', () => {
                const message = 'The run waits for a promise that can never settle.';
                reject(new api.PmbotError(message, 'stalled', { remedy: 'Look for a plugin whose hook never resolves.' }));
            });
        });
        // A reader that has gone away, as `head` does, is no reason to stop half way.
        for (const stream of [process.stdout, process.stderr])
            stream.on('error', () => undefined);
    }
}

;// CONCATENATED MODULE: ./src/entry/main.ts













function createHost({ args, env, version, home, isJobToken }) {
    const { options } = (0,command_line_arguments/* parseArguments */.We)(args, flags/* FLAGS */.W, env);
    const token = options.token;
    delete options.token;
    const masker = new secrets/* Masker */.G();
    masker.addEnvironment(env);
    for (const secret of [token, env.GITHUB_TOKEN, env.GITLAB_TOKEN, env.CI_JOB_TOKEN])
        masker.add(secret);
    // A plugin's own child processes inherit this environment, not the one that pmbot composes.
    for (const name of Object.keys(process.env)) {
        if (environment/* FORGE_CREDENTIALS */.Hh.test(name))
            Reflect.deleteProperty(process.env, name);
    }
    const output = new Output(masker, env);
    output.verbose = options.verbose === true;
    output.jsonOnly = options.json === true && !options.help && !options.version;
    const machine = new system_machine/* Machine */.u({ env, masker, debug: output.logger().debug });
    const serviceDir = (0,external_node_path_.resolve)(String(options.workdir ?? '.'));
    return new Host({ machine, output, version, home, serviceDir, options, token, isJobToken });
}
async function execute(host, args) {
    const { options, output, version, serviceDir } = host.setup;
    if (options.version) {
        output.writeOut(`${version}\n`);
        return false;
    }
    if (!(0,external_node_fs_.statSync)(serviceDir, { throwIfNoEntry: false })?.isDirectory()) {
        throw (0,command_line_arguments/* usageError */.Wp)(`There is no folder ${serviceDir}.`, 'Check --workdir.');
    }
    return dispatch(host, args);
}
/** One whole run, for either entry. It ends the process, whatever timers a plugin has left. */
async function main(invocation) {
    const { words, doubtful } = (0,command_line_arguments/* parseArguments */.We)(invocation.args, flags/* FLAGS */.W, {});
    const command = words.length + doubtful.length > 0 ? [] : (0,command_line_arguments/* splitWords */.yM)(invocation.env.PMBOT_COMMAND ?? '');
    const args = [...command, ...invocation.args];
    const host = createHost({ ...invocation, args });
    const { machine, output } = host.setup;
    invocation.prepareOutput?.(output);
    const interrupts = new Interrupts(machine);
    let exitCode = 0;
    let hasState;
    let failure;
    try {
        hasState = await Promise.race([execute(host, args), interrupts.overdue]);
        if (interrupts.reason)
            throw interrupts.reason;
    }
    catch (thrown) {
        const error = interrupts.reason ?? thrown;
        const described = (0,errors/* describeFailure */.Ic)(error);
        exitCode = interrupts.exitCode ?? ((0,errors/* isPmbotError */.l3)(error) ? error.exitCode : 1);
        hasState = exitCode !== 2;
        if (error !== host.lateFailure)
            (0,state/* abandonRun */.D)(host.state, interrupts.exitCode ? 'interrupted' : 'unknown', described);
        failure = machine.masker.mask([described.message, described.remedy].join('\n').trim());
        output.group(undefined);
        output.log('error', failure);
        if (error !== host.lateFailure)
            output.logStack(error);
    }
    const cleanUp = async () => {
        if (hasState && output.jsonOnly)
            output.writeJson(host.state);
        await invocation.conclude?.({ state: machine.masker.maskData(host.state), failure, output });
    };
    for (const step of [cleanUp, () => machine.close()]) {
        await step().catch((error) => {
            output.log('warn', (0,errors/* describeFailure */.Ic)(error).message);
        });
    }
    await output.flush();
    process.exit(exitCode);
}


/***/ }),

/***/ 56329:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   We: () => (/* binding */ parseArguments),
/* harmony export */   Wp: () => (/* binding */ usageError),
/* harmony export */   o5: () => (/* binding */ completeOptions),
/* harmony export */   yM: () => (/* binding */ splitWords)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _api_index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(79691);
/* harmony import */ var _system_nearest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7119);
/* harmony import */ var _flags_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(86230);




function usageError(message, remedy = 'pmbot --help lists the commands and flags.') {
    return new _api_index_js__WEBPACK_IMPORTED_MODULE_1__.PmbotError(message, 'usage', { remedy, exitCode: 2 });
}
/** Splits a line as a shell would, but expands nothing. */
function splitWords(line) {
    const words = line.match(/(?:'[^']*'|"[^"]*"|\S)+/g) ?? [];
    return words.map((word) => word.replace(/'([^']*)'|"([^"]*)"/g, '$1$2'));
}
function typed(name, text, { type }, problems) {
    if (type === 'multiple')
        return text.split(/[,\n]/).flatMap((item) => item.trim() || []);
    if (type !== 'boolean')
        return text;
    if (!/^(true|false|yes|no|1|0)$/i.test(text))
        problems.push(`${name} must be true or false, not "${text}".`);
    return /^(true|yes|1)$/i.test(text);
}
/** Reads the flags, then their variables. A flag that is not defined is kept as typed, and is a problem. */
function parseArguments(args, definitions, env) {
    const known = Object.entries(definitions).map(([name, { type, shortcut }]) => {
        const kind = type === 'boolean' ? 'boolean' : 'string';
        return [name, { type: kind, ...(shortcut && { short: shortcut }) }];
    });
    const { tokens } = (0,node_util__WEBPACK_IMPORTED_MODULE_0__.parseArgs)({ args, options: Object.fromEntries(known), strict: false, tokens: true });
    const result = { options: {}, words: [], doubtful: [], problems: [] };
    const { options, problems } = result;
    const definitionOf = (name) => (Object.hasOwn(definitions, name) ? definitions[name] : undefined);
    let awaitsValue;
    for (const token of tokens) {
        if (token.kind === 'positional') {
            if (awaitsValue !== undefined)
                options[awaitsValue] = token.value;
            (awaitsValue === undefined ? result.words : result.doubtful).push(token.value);
        }
        awaitsValue = undefined;
        if (token.kind !== 'option')
            continue;
        const { name, rawName, value, inlineValue } = token;
        const definition = definitionOf(name);
        if (rawName === '-h' && !definition)
            options.help = true;
        else if (!definition && name.startsWith('no-') && definitionOf(name.slice(3))?.type === 'boolean') {
            options[name.slice(3)] = false;
        }
        else if (!definition) {
            const flags = Object.keys(definitions).map((flag) => `--${flag}`);
            problems.push(`There is no flag ${rawName}. ${(0,_system_nearest_js__WEBPACK_IMPORTED_MODULE_2__/* .suggest */ .Z)(`--${name}`, flags).replace(/;.*/, '.')}`);
            options[name] = value ?? true;
            if (value === undefined)
                awaitsValue = name;
        }
        else if (definition.type === 'boolean')
            options[name] = typed(rawName, value ?? '1', definition, problems);
        else if (value === undefined || (!inlineValue && value.startsWith('--'))) {
            problems.push(`${rawName} needs a value.`);
        }
        else
            options[name] =
                definition.type === 'multiple' ? [options[name] ?? [], value].flat().map(String) : value;
    }
    for (const [name, definition] of Object.entries(definitions)) {
        // CI systems pass an input that was left out as an empty variable. PMBOT_VERSION often holds a version.
        const text = name === 'version' ? undefined : env[(0,_flags_js__WEBPACK_IMPORTED_MODULE_3__/* .variableFor */ .S)(name)]?.trim();
        if (text && !(name in options))
            options[name] = typed((0,_flags_js__WEBPACK_IMPORTED_MODULE_3__/* .variableFor */ .S)(name), text, definition, problems);
    }
    return result;
}
/** Fills in the defaults, and lists the required options that are still missing. */
function completeOptions(options, definitions) {
    return Object.entries(definitions).flatMap(([name, { default: fallback, required, usage, type }]) => {
        if (fallback !== undefined)
            options[name] ??= type === 'multiple' ? [fallback].flat().map(String) : fallback;
        return required && options[name] === undefined
            ? `--${name} is required${usage ? `: ${usage}` : '.'}`
            : [];
    });
}


/***/ }),

/***/ 86230:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ variableFor),
/* harmony export */   W: () => (/* binding */ FLAGS)
/* harmony export */ });
/** The flags that every command takes. Each is also a variable, and an input of the Action and the component. */
const FLAGS = {
    workdir: { shortcut: 'w', usage: 'The repository (default: .)' },
    config: { shortcut: 'c', usage: 'The config file (default: .pmbot.yml or .pmbot.yaml)' },
    plugins: { shortcut: 'p', type: 'multiple', usage: 'A plugin to load' },
    token: { shortcut: 't', usage: 'The forge token (default: GITHUB_TOKEN or GITLAB_TOKEN)' },
    provider: { usage: "github, gitlab, local or a plugin's (default: the job's, else local)" },
    'provider-url': { usage: "The base address of the forge's API" },
    project: { usage: 'The project on the forge, as owner/name' },
    'source-branch': { usage: "The branch to update (default: the job's, else the checked-out one)" },
    verify: { usage: 'The command that judges a trial, in place of ci.command' },
    bump: { usage: 'The largest step to take: major, minor or patch' },
    'minimum-release-age': { usage: 'How long a release must have been out, such as 3d or 0' },
    only: { type: 'multiple', usage: 'An entry to run, by its slug' },
    'dry-run': { type: 'boolean', usage: 'Run command trials, but write to no repository or service' },
    retry: { type: 'boolean', usage: 'Forget remembered verdicts' },
    save: { usage: 'With --dry-run: write what was verified to this file' },
    from: { usage: 'Publish what --save wrote to this file, without running any package code' },
    json: { type: 'boolean', usage: 'Print the update state, alone, on stdout' },
    verbose: { type: 'boolean', usage: 'Log every step, and the stack of an error' },
    help: { type: 'boolean', usage: 'Show help' },
    version: { type: 'boolean', usage: "Show pmbot's version" },
};
function variableFor(flag) {
    return `PMBOT_${flag.toUpperCase().replaceAll('-', '_')}`;
}


/***/ }),

/***/ 95064:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ abandonRun),
/* harmony export */   q: () => (/* binding */ abandonEntry)
/* harmony export */ });
/** For an entry that ends before all its updates have a verdict. */
function abandonEntry(entry, status, error) {
    Object.assign(entry, { status, error });
    const reason = {
        code: status === 'interrupted' ? status : 'error',
        message: 'The run ended before it had a verdict.',
    };
    for (const update of entry.dependencyUpdates) {
        if (update.status === 'pending' || update.status === 'running')
            Object.assign(update, { status: 'unknown', reason });
    }
}
/** Ends every entry that is still under way, or whose green updates were not published. */
function abandonRun(state, status, error) {
    for (const entry of state.packageManagerUpdates) {
        const isUnpublished = !entry.publication && entry.dependencyUpdates.some((update) => update.status === 'success');
        const isOpen = entry.status === 'pending' || entry.status === 'running' || isUnpublished || status === 'interrupted';
        if (isOpen && !entry.error)
            abandonEntry(entry, status, error);
    }
}


/***/ }),

/***/ 47797:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ge: () => (/* binding */ readTextIfPresent),
/* harmony export */   g7: () => (/* binding */ decodeText),
/* harmony export */   i1: () => (/* binding */ editText),
/* harmony export */   mh: () => (/* binding */ lineAt),
/* harmony export */   wx: () => (/* binding */ encodeText),
/* harmony export */   yR: () => (/* binding */ readText)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _api_index_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(79691);




function encodingOf(bytes) {
    const [first, second] = bytes;
    if ((first === 0xff && second === 0xfe) || (first && second === 0))
        return 'utf16le';
    if ((first === 0xfe && second === 0xff) || (first === 0 && second))
        return 'utf16be';
    return (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes) ? 'utf8' : 'legacy';
}
/** The text without its byte-order mark, line ends untouched, and the form to write it back in. */
function decodeText(bytes) {
    const encoding = encodingOf(bytes);
    const even = bytes.subarray(0, bytes.length - (bytes.length % 2));
    const text = encoding === 'utf16be'
        ? Buffer.from(even).swap16().toString('utf16le')
        : bytes.toString(encoding === 'legacy' ? 'latin1' : encoding);
    const bom = text.startsWith('\uFEFF');
    return { encoding, bom, text: bom ? text.slice(1) : text };
}
function encodeText(text, { encoding, bom }) {
    const whole = bom ? `\uFEFF${text}` : text;
    if (encoding === 'utf16be')
        return Buffer.from(whole, 'utf16le').swap16();
    return Buffer.from(whole, encoding === 'legacy' ? 'latin1' : encoding);
}
function lineAt(text, offset) {
    return text.slice(0, offset).split('\n').length;
}
/** Reads a file however it was saved. `label` names it in errors. */
function readText(path, label = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(path)) {
    const { text } = decodeText((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)(path));
    const conflict = /^<{7}( .*)?\r?$/m.exec(text);
    if (conflict && /^>{7}/m.test(text)) {
        throw new _api_index_js__WEBPACK_IMPORTED_MODULE_3__.PmbotError(`${label}:${lineAt(text, conflict.index)}: merge-conflict markers.`, 'merge-conflict', {
            remedy: 'Resolve the conflict and commit the file.',
        });
    }
    return text;
}
function readTextIfPresent(path, label) {
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)(path) ? readText(path, label) : undefined;
}
/** Rewrites a file's text, keeping its encoding and byte-order mark. */
function editText(path, edit) {
    const { text, ...form } = decodeText((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)(path));
    const edited = edit(text);
    if (edited !== text)
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.writeFileSync)(path, encodeText(edited, form));
}


/***/ })

};
