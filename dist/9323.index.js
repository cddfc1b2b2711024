export const id = 9323;
export const ids = [9323];
export const modules = {

/***/ 21234:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  M: () => (/* binding */ PnpmOrYarnAdapter)
});

// EXTERNAL MODULE: ./src/adapters/shared/javascript/adapter.ts + 5 modules
var adapter = __webpack_require__(71351);
// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
// EXTERNAL MODULE: ./src/system/errors.ts
var errors = __webpack_require__(76578);
// EXTERNAL MODULE: ./src/adapters/shared/json.ts
var json = __webpack_require__(46364);
// EXTERNAL MODULE: ./src/adapters/shared/semver-scheme.ts
var semver_scheme = __webpack_require__(36712);
// EXTERNAL MODULE: ./src/adapters/shared/javascript/data.ts
var data = __webpack_require__(95188);
// EXTERNAL MODULE: ./src/adapters/shared/javascript/registry.ts
var registry = __webpack_require__(63695);
// EXTERNAL MODULE: ./src/adapters/shared/javascript/release-age.ts
var release_age = __webpack_require__(84049);
;// CONCATENATED MODULE: ./src/adapters/shared/javascript/older-versions.ts







const CONCURRENT_LOOKUPS = 16;
const MAX_ROUNDS = 6;
/** A manifest that also asks for the older versions, under names that nothing else uses. */
function withOlderVersions(text, olderVersions) {
    if (olderVersions.length === 0)
        return text;
    const manifest = (0,json/* parseJsonObject */.d)(text, 'package.json');
    const added = olderVersions.map((older, index) => [`pmbot-older-${index}`, `npm:${(0,release_age/* idOf */.TH)(older)}`]);
    const optionalDependencies = {
        ...(0,data/* recordAt */.zR)(manifest, 'optionalDependencies'),
        ...Object.fromEntries(added),
    };
    return JSON.stringify({ ...manifest, optionalDependencies }, null, 2);
}
/**
 * Release age for indirect dependencies, whatever the version of pnpm or Yarn. Looks at what a resolution
 * added, and resolves again with an older version beside each young one. What was locked before is never in question.
 */
class ReleaseAgeResolver {
    registry;
    locked;
    releasedBefore;
    ages = new Map();
    constructor(registry, locked, releasedBefore) {
        this.registry = registry;
        this.locked = locked;
        this.releasedBefore = releasedBefore;
    }
    async run(draft, resolve) {
        const { locked, releasedBefore } = this;
        const findings = { young: new Set(), olderVersions: [] };
        const asked = draft.changes.map(({ update }) => ({ name: update.meta.package, version: update.wanted }));
        for (let round = 1;; round++) {
            draft.resetLock();
            draft.stage('pinned', (text) => withOlderVersions(text, findings.olderVersions));
            const after = await resolve(findings).catch((error) => {
                const isRetry = round > 1 && (0,errors/* isUpdateError */.Q6)(error) && error.kind === 'unresolvable';
                throw isRetry ? (0,release_age/* tooYoung */.VH)([...findings.young], error.log) : error;
            });
            if (!locked || !releasedBefore)
                return;
            const added = (0,release_age/* addedPackages */.U$)([...locked, ...asked], after);
            await (0,p_limit/* default */.A)(CONCURRENT_LOOKUPS).map(new Set(added.map(({ name }) => name)), (name) => this.learn(name, (0,release_age/* versionsOf */.x4)(locked, name), releasedBefore));
            const young = added.filter(({ name, version }) => this.ages.get(name)?.young.has(version));
            if (young.length === 0)
                return;
            const olderVersions = young
                .filter((found) => !findings.young.has((0,release_age/* idOf */.TH)(found)))
                .flatMap((found) => this.olderVersionOf(found));
            if (olderVersions.length === 0 || round === MAX_ROUNDS)
                throw (0,release_age/* tooYoung */.VH)(young.map(release_age/* idOf */.TH));
            findings.olderVersions.push(...olderVersions);
            for (const { name } of young) {
                for (const version of this.ages.get(name)?.young ?? [])
                    findings.young.add((0,release_age/* idOf */.TH)({ name, version }));
            }
        }
    }
    async learn(name, locked, releasedBefore) {
        const packument = this.ages.has(name) ? undefined : await this.registry.read(name);
        if (!packument)
            return;
        const versions = Object.keys(packument.versions).filter((version) => semver_scheme/* semverScheme */.I.isValid(version));
        const young = new Set(versions.filter((version) => !locked.includes(version) && (0,registry/* isYoung */.P)(packument, version, releasedBefore)));
        const isUsable = (version) => locked.includes(version) || !(young.has(version) || (0,data/* recordAt */.zR)(packument.versions, version).deprecated);
        this.ages.set(name, {
            young,
            usable: versions.filter(isUsable).sort((a, b) => semver_scheme/* semverScheme */.I.compare(b, a)),
        });
    }
    olderVersionOf({ name, version: young }) {
        const isOlder = (other) => semver_scheme/* semverScheme */.I.compare(other, young) < 0 && semver_scheme/* semverScheme */.I.channel(other) === semver_scheme/* semverScheme */.I.channel(young);
        const version = this.ages.get(name)?.usable.find(isOlder);
        return version === undefined ? [] : [{ name, version }];
    }
}

// EXTERNAL MODULE: ./src/adapters/shared/javascript/yaml.ts
var yaml = __webpack_require__(65807);
;// CONCATENATED MODULE: ./src/adapters/shared/javascript/pnpm-or-yarn-adapter.ts



/** pnpm and Yarn: tools that come in several versions, and that pmbot keeps away from young releases. */
class PnpmOrYarnAdapter extends adapter/* JavaScriptAdapter */.n {
    setStrings = yaml/* setJsonOrYamlStrings */.B1;
    /** How a shell command starts the project's version of the tool. */
    invocation = this.getPackageManagerType();
    chosen;
    resolver;
    openProgram() {
        return (this.chosen ??= this.chooseProgram());
    }
    async listDependencies(config) {
        const listed = await super.listDependencies(config);
        if (listed.some(({ releases }) => releases?.length))
            this.invocation = (await this.openProgram()).invocation;
        return listed;
    }
    async resolve(draft) {
        const registry = await this.openRegistry();
        const { program, notes } = await this.openProgram();
        this.resolver ??= new ReleaseAgeResolver(registry, this.lock?.packages, this.context.releasedBefore);
        await this.resolver.run(draft, async (findings) => {
            await this.attempt({ ...findings, draft, program, settings: registry.settings });
            return this.lock ? this.parseLock(draft.readLock(), this.project.lockFile).packages : [];
        });
        return notes;
    }
}


/***/ }),

/***/ 65807:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AY: () => (/* binding */ setYamlStrings),
/* harmony export */   B1: () => (/* binding */ setJsonOrYamlStrings),
/* harmony export */   Q1: () => (/* binding */ findInCatalog),
/* harmony export */   hN: () => (/* binding */ parseYaml),
/* harmony export */   kv: () => (/* binding */ readYamlFile),
/* harmony export */   yF: () => (/* binding */ declarationAt)
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38815);
/* harmony import */ var _api_index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(79691);
/* harmony import */ var _system_text_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(47797);
/* harmony import */ var _edits_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(60521);
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(46364);
/* harmony import */ var _data_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(95188);
/* harmony import */ var _manifests_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(29540);







function parseYaml(text, label) {
    const document = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .parseDocument */ .Tp)(text, { schema: 'failsafe', merge: true, uniqueKeys: false });
    try {
        if (document.errors.length === 0)
            return { document, data: (0,_data_js__WEBPACK_IMPORTED_MODULE_5__/* .recordAt */ .zR)(document.toJS()) };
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
/** A file that is not there reads as empty. */
function readYamlFile(context, file) {
    return { file, ...parseYaml((0,_manifests_js__WEBPACK_IMPORTED_MODULE_4__/* .readProjectFile */ .SI)(context, file) ?? '', (0,_manifests_js__WEBPACK_IMPORTED_MODULE_4__/* .labelOf */ .Wy)(context, file)) };
}
/** A value that others share through an anchor cannot move alone, so it gets a specifier that is no range. */
function declarationAt({ file, document }, path, role) {
    const node = document.getIn(path, true);
    if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isAlias */ .Vj)(node))
        return { file, path, role, spec: `&${node.source}` };
    return (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn)(node)
        ? { file, path, role, spec: node.anchor ? `&${node.anchor}` : String(node.value) }
        : undefined;
}
/** The entry that `catalog:` or `catalog:<name>` stands for. */
function findInCatalog(yaml, name, spec) {
    if (!spec.startsWith('catalog:'))
        return undefined;
    const catalog = spec.slice('catalog:'.length).trim() || 'default';
    const named = declarationAt(yaml, ['catalogs', catalog, name], 'dependency');
    return named ?? (catalog === 'default' ? declarationAt(yaml, ['catalog', name], 'dependency') : undefined);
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
    return (0,_edits_js__WEBPACK_IMPORTED_MODULE_6__/* .applyEdits */ .c)(text, edits);
}
const setJsonOrYamlStrings = (file, text, edits) => file.endsWith('.json') ? (0,_json_js__WEBPACK_IMPORTED_MODULE_3__/* .setJsonStrings */ .x)(text, edits) : setYamlStrings(text, edits);


/***/ }),

/***/ 1634:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   r: () => (/* binding */ shellWord)
/* harmony export */ });
/** The text as one word of a shell command, quoted only where it must be. */
function shellWord(text) {
    return /^[\w@%+=:,./-]+$/.test(text) ? text : `'${text.replaceAll("'", `'\\''`)}'`;
}


/***/ }),

/***/ 9323:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  "default": () => (/* binding */ yarn)
});

// EXTERNAL MODULE: ./src/adapters/shared/base.ts
var base = __webpack_require__(79475);
// EXTERNAL MODULE: ./src/adapters/shared/javascript/detection.ts
var detection = __webpack_require__(9397);
// EXTERNAL MODULE: ./src/api/index.ts + 2 modules
var api = __webpack_require__(79691);
// EXTERNAL MODULE: ./src/adapters/shared/javascript/access.ts
var access = __webpack_require__(23034);
// EXTERNAL MODULE: ./src/adapters/shared/javascript/addresses.ts
var addresses = __webpack_require__(25266);
// EXTERNAL MODULE: ./src/adapters/shared/javascript/default-command.ts
var default_command = __webpack_require__(64231);
// EXTERNAL MODULE: ./src/adapters/shared/javascript/program.ts
var program = __webpack_require__(56810);
// EXTERNAL MODULE: ./src/adapters/shared/javascript/pnpm-or-yarn-adapter.ts + 1 modules
var pnpm_or_yarn_adapter = __webpack_require__(21234);
// EXTERNAL MODULE: ./src/adapters/shared/javascript/workspaces.ts
var workspaces = __webpack_require__(73694);
// EXTERNAL MODULE: ./src/adapters/shared/shell.ts
var shell = __webpack_require__(1634);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/system/paths.ts
var system_paths = __webpack_require__(69145);
// EXTERNAL MODULE: ./src/system/text-file.ts
var text_file = __webpack_require__(47797);
// EXTERNAL MODULE: ./src/adapters/shared/javascript/data.ts
var javascript_data = __webpack_require__(95188);
// EXTERNAL MODULE: ./src/adapters/shared/javascript/manifests.ts
var manifests = __webpack_require__(29540);
// EXTERNAL MODULE: ./src/adapters/shared/javascript/yaml.ts
var yaml = __webpack_require__(65807);
// EXTERNAL MODULE: ./src/adapters/shared/javascript/ranges.ts
var ranges = __webpack_require__(42306);
// EXTERNAL MODULE: ./src/adapters/shared/javascript/specifier.ts
var specifier = __webpack_require__(16598);
// EXTERNAL MODULE: ./src/adapters/shared/semver-scheme.ts
var semver_scheme = __webpack_require__(36712);
;// CONCATENATED MODULE: ./src/adapters/yarn/lock.ts



function isBerryLock(text) {
    return /^"?__metadata"?:/m.test(text);
}
function fieldOf(body, field) {
    return new RegExp(`^ {2}"?${field}"?:? "?([^"\\r\\n]*)`, 'm').exec(body)?.[1];
}
function lockedOf(descriptors, body) {
    const version = fieldOf(body, 'version') ?? '';
    const resolution = fieldOf(body, 'resolution');
    const [key, spec] = (0,specifier/* splitDescriptor */._t)(resolution?.replace(/::.*/, '') ?? descriptors[0] ?? '');
    // A tag is no range, but comes from a registry all the same.
    const name = (0,specifier/* parseSpecifier */.as)(key, spec.replace(/^[a-z][\w.-]*$/i, '*'))?.package;
    return name !== undefined && key !== '__metadata' && semver_scheme/* semverScheme */.I.isValid(version)
        ? { name, version }
        : undefined;
}
function readBlocks(text, label = 'yarn.lock') {
    const blocks = [];
    for (const [index, line] of text.split(/\r?\n/).entries()) {
        const last = blocks.at(-1);
        if (/^\s*(#|$)/.test(line))
            continue;
        if (last && /^[\s:]/.test(line)) {
            // YAML writes a very long key as `? key`, with the colon on the next line.
            last.body += `${line.replace(/^:/, ' ')}\n`;
        }
        else if (/^\? |^\S.*:$/.test(line)) {
            blocks.push({ descriptors: line.replace(/^\? |:$|"/g, '').split(', '), body: '' });
        }
        else {
            throw new api.PmbotError(`${label}:${index + 1}: not a line of a Yarn lock file.`, 'bad-manifest', {
                remedy: 'Have Yarn write the file again, and commit it.',
            });
        }
    }
    return blocks.map((block) => ({ ...block, locked: lockedOf(block.descriptors, block.body) }));
}
/** Readable for Yarn, which puts it in order when it next writes the file. */
function printBlocks(blocks, berry) {
    const printed = blocks
        .filter(({ descriptors }) => descriptors.length > 0)
        .map(({ descriptors, body }) => `"${descriptors.join(berry ? ', ' : '", "')}":\n${body}`);
    return [...(berry ? [] : ['# yarn lockfile v1\n']), ...printed].join('\n');
}
function descriptorOf(name, spec, berry) {
    return `${name}@${berry && !spec.startsWith('npm:') ? 'npm:' : ''}${spec}`;
}
function parseLock(text, label) {
    const berry = isBerryLock(text);
    const blocks = readBlocks(text, label);
    const versions = new Map(blocks.flatMap(({ descriptors, locked }) => descriptors.map((key) => [key, locked?.version])));
    const metadata = blocks.find(({ descriptors }) => descriptors[0] === '__metadata');
    return {
        format: fieldOf(metadata?.body ?? '', 'version') ?? '1',
        packages: blocks.flatMap(({ locked }) => locked ?? []),
        versionOf: (_directory, name, specs) => specs.map((spec) => versions.get(descriptorOf(name, spec, berry))).find(Boolean),
    };
}

;// CONCATENATED MODULE: ./src/adapters/yarn/project.ts






const BERRY_SETTINGS = '.yarnrc.yml';
const LOCK_FILE = 'yarn.lock';
/** Whether the project is on Yarn 2 or later. */
function isBerry(context, root) {
    const lock = (0,manifests/* readProjectFile */.SI)(context, LOCK_FILE)?.trim();
    if (lock)
        return isBerryLock(lock);
    const requested = (0,workspaces/* requestedTool */.H5)(root.content);
    return requested?.name === 'yarn' ? !requested.version.startsWith('1.') : (0,manifests/* hasFile */.jv)(context, BERRY_SETTINGS);
}
/** The name and range in `patch:a@npm%3A1.0.0#a.patch`. */
function patchTarget(spec) {
    const [, name, range = ''] = /^patch:(@?[^@#]+)(?:@(?:npm(?::|%3A))?([^#]*))?#/.exec(spec) ?? [];
    const decoded = range.replace(/%([\da-f]{2})/gi, (_match, code) => String.fromCharCode(parseInt(code, 16)));
    return name === undefined ? undefined : { name, range: decoded };
}
function readProject(context) {
    const root = (0,manifests/* readRootManifest */.Mr)(context, 'yarn');
    const resolutions = Object.entries((0,javascript_data/* stringsAt */.kp)(root.content, 'resolutions'));
    const patches = resolutions.flatMap(([, spec]) => patchTarget(spec) ?? []);
    const overrides = resolutions.map(([key, spec]) => [
        key.replace(/^\*\*\//, ''),
        { file: root.file, path: ['resolutions', key], spec, role: 'override' },
    ]);
    const settings = (0,yaml/* readYamlFile */.kv)(context, BERRY_SETTINGS);
    return {
        root,
        manifests: [root, ...(0,manifests/* readMembers */.mo)(context, (0,workspaces/* workspacePatterns */.Zs)(root.content))],
        lockFile: LOCK_FILE,
        overrides: new Map(overrides),
        findInCatalog: (name, spec) => (0,yaml/* findInCatalog */.Q1)(settings, name, spec),
        isPatched: (name, version) => patches.some((patch) => patch.name === name && (0,ranges/* admits */.t)(patch.range, version)) ||
            (0,manifests/* hasPatchFile */.BG)(context, name, version),
    };
}

// EXTERNAL MODULE: ./src/adapters/shared/javascript/npmrc.ts
var npmrc = __webpack_require__(40080);
;// CONCATENATED MODULE: ./src/adapters/yarn/settings.ts








const CLASSIC_SETTINGS = '.yarnrc';
/** Yarn's names for what npm also has. */
const NPM_NAMES = {
    npmRegistryServer: 'registry',
    npmAuthToken: '_authToken',
    npmAuthIdent: '_auth',
    httpsCaFilePath: 'cafile',
    caFilePath: 'cafile',
    httpsCertFilePath: 'certfile',
    httpsKeyFilePath: 'keyfile',
    enableStrictSsl: 'strict-ssl',
    httpsProxy: 'https-proxy',
    httpProxy: 'proxy',
};
/** Nearest first. */
function textsOf({ rootDir, workdir, tools }, file) {
    const folders = [...(0,system_paths/* directoriesUpTo */.s9)(rootDir, workdir), (0,npmrc/* homeOf */.lt)(tools.env)];
    return folders.flatMap((folder) => (0,text_file/* readTextIfPresent */.Ge)((0,external_node_path_.join)(folder, file)) ?? []);
}
/** The `key value` lines of a .yarnrc. */
function parseYarnrc(text) {
    const lines = text.matchAll(/^"?([^\s"#]+?)"?:?[ \t]+"?([^"\r\n]*?)"?[ \t]*\r?$/gm);
    return Object.fromEntries([...lines].map(([, key = '', value = '']) => [key, value]));
}
/** Yarn 1 prefers npm's settings to its own. */
function readClassicSettings(context) {
    const { rootDir, workdir, tools } = context;
    const near = (0,system_paths/* directoriesUpTo */.s9)(rootDir, workdir).map((folder) => (0,npmrc/* readNpmrcFile */.T8)((0,external_node_path_.join)(folder, '.npmrc'), tools.env));
    const own = textsOf(context, CLASSIC_SETTINGS).map((text) => (0,npmrc/* toNpmrc */.gi)(parseYarnrc(text), tools.env));
    return (0,npmrc/* mergeNpmrc */.tz)((0,npmrc/* readNpmrc */.Z4)(context, [(0,npmrc/* readEnvironment */.Qo)(tools.env, /^yarn_/i), ...near]), ...own);
}
function renamed(settings, prefix = '') {
    return Object.entries((0,javascript_data/* stringsAt */.kp)(settings)).map(([key, value]) => [prefix + (NPM_NAMES[key] ?? key), value]);
}
function readBerryFile({ tools }, text) {
    const { data } = (0,yaml/* parseYaml */.hN)(text, BERRY_SETTINGS);
    const nested = (section, prefixOf) => Object.entries((0,javascript_data/* recordAt */.zR)(data, section)).flatMap(([key, settings]) => renamed(settings, `${prefixOf(key)}:`));
    const entries = [
        ...renamed(data),
        ...nested('npmRegistries', access/* credentialPrefix */.e),
        ...nested('npmScopes', (scope) => `@${scope}`),
    ];
    // Yarn stops at any variable that is missing, whichever setting names it.
    const { variables } = (0,npmrc/* toNpmrc */.gi)({ text }, tools.env);
    return { values: (0,npmrc/* toNpmrc */.gi)(Object.fromEntries(entries), tools.env).values, variables };
}
/** The settings of Yarn 2 and later, under npm's names. */
function readBerrySettings(context) {
    const { values, variables } = (0,npmrc/* readEnvironment */.Qo)(context.tools.env, /^yarn_/i);
    const inCamelCase = [...values].map(([key, value]) => [key.replace(/-(.)/g, (_match, letter) => letter.toUpperCase()), value]);
    const environment = { values: new Map(renamed(Object.fromEntries(inCamelCase))), variables };
    const merged = (0,npmrc/* mergeNpmrc */.tz)(environment, ...textsOf(context, BERRY_SETTINGS).map((text) => readBerryFile(context, text)));
    for (const [key, value] of merged.values) {
        if (key.endsWith('_auth') && value.includes(':'))
            merged.values.set(key, Buffer.from(value).toString('base64'));
    }
    return merged;
}

;// CONCATENATED MODULE: ./src/adapters/yarn/flavours.ts










function present(context, ...paths) {
    return paths
        .filter((path) => path !== undefined)
        .filter((path) => !(0,external_node_path_.isAbsolute)(path) && (0,manifests/* hasFile */.jv)(context, path) && (0,system_paths/* isInside */.FK)(context.workdir, path));
}
/** Yarn 1 has no option that undoes these lines of a .yarnrc, so they are taken out while it runs. */
async function unfrozen(context, action) {
    if (!(0,manifests/* hasFile */.jv)(context, CLASSIC_SETTINGS))
        return action();
    const path = (0,base/* projectPath */.DZ)(context, CLASSIC_SETTINGS);
    const original = (0,external_node_fs_.readFileSync)(path);
    (0,text_file/* editText */.i1)(path, (text) => text.replace(/^"?--([\w*]+\.)?((frozen|pure)-lockfile|offline)\b.*/gm, ''));
    try {
        return await action();
    }
    finally {
        (0,external_node_fs_.writeFileSync)(path, original);
    }
}
function classic(context) {
    const own = parseYarnrc((0,manifests/* readProjectFile */.SI)(context, CLASSIC_SETTINGS) ?? '');
    const args = [
        'install',
        '--ignore-scripts',
        '--ignore-engines',
        '--production=false',
        '--non-interactive',
        '--no-progress',
    ];
    return {
        name: 'Yarn 1',
        fits: (version) => version.startsWith('1.'),
        package: 'yarn',
        script: present(context, own['yarn-path'])[0],
        settings: readClassicSettings(context),
        registrySetting: 'registry',
        // The option alone does not reach the install that Yarn runs inside a git dependency.
        env: { YARN_IGNORE_SCRIPTS: 'true', YARN_DISABLE_SELF_UPDATE_CHECK: 'true' },
        frozenOption: '--frozen-lockfile',
        committed: present(context, own['yarn-offline-mirror']),
        install: (program) => unfrozen(context, () => program.run(args)),
    };
}
function berry(context) {
    const own = (0,javascript_data/* stringsAt */.kp)((0,yaml/* readYamlFile */.kv)(context, BERRY_SETTINGS).data);
    const committed = present(context, own.cacheFolder ?? '.yarn/cache', '.pnp.cjs', '.pnp.loader.mjs', '.pnp.data.json');
    return {
        name: 'Yarn 3 or later',
        fits: (version) => parseInt(version) >= 3,
        package: '@yarnpkg/cli-dist',
        script: present(context, own.yarnPath)[0],
        settings: readBerrySettings(context),
        registrySetting: 'npmRegistryServer',
        env: {
            YARN_ENABLE_IMMUTABLE_INSTALLS: 'false',
            YARN_ENABLE_IMMUTABLE_CACHE: 'false',
            YARN_ENABLE_TELEMETRY: 'false',
            YARN_ENABLE_COLORS: 'false',
        },
        frozenOption: '--immutable',
        committed,
        install: (program, isLast) => program.run([
            'install',
            isLast && committed.length > 0 ? '--mode=skip-build' : '--mode=update-lockfile',
        ]),
    };
}

// EXTERNAL MODULE: ./src/adapters/shared/javascript/release-age.ts
var release_age = __webpack_require__(84049);
;// CONCATENATED MODULE: ./src/adapters/yarn/lock-edits.ts






/** For each descriptor of a young version, the newest other version in the lock file that fits it. */
function awayFromYoung(blocks, young) {
    const packages = blocks.flatMap((block) => (block.locked ? { ...block.locked, block } : []));
    const old = packages
        .filter((found) => !young.has((0,release_age/* idOf */.TH)(found)))
        .sort((a, b) => semver_scheme/* semverScheme */.I.compare(b.version, a.version));
    return packages
        .filter((found) => young.has((0,release_age/* idOf */.TH)(found)))
        .flatMap(({ name, block }) => block.descriptors.flatMap((descriptor) => {
        const range = (0,specifier/* parseSpecifier */.as)(...(0,specifier/* splitDescriptor */._t)(descriptor))?.range ?? '*';
        const target = old.find((other) => other.name === name && (0,ranges/* admits */.t)(range, other.version));
        return target ? [[descriptor, target.block]] : [];
    }));
}
/**
 * Points the final ranges at what Yarn resolved for the pins, and ranges with a young version at an older one.
 * Yarn's next run keeps these choices and drops what is no longer needed.
 */
function repoint(text, changes, young) {
    const berry = isBerryLock(text);
    const blocks = readBlocks(text);
    const byDescriptor = new Map(blocks.flatMap((block) => block.descriptors.map((key) => [key, block])));
    const moves = new Map(awayFromYoung(blocks, young));
    for (const { update, pinned, final } of changes) {
        const target = byDescriptor.get(descriptorOf(update.name, pinned, berry));
        if (target?.locked && pinned !== final)
            moves.set(descriptorOf(update.name, final, berry), target);
    }
    const names = new Set([...moves.keys()].map((descriptor) => (0,specifier/* splitDescriptor */._t)(descriptor)[0]));
    // Yarn's own patches, as for TypeScript, are locked apart and would stay at the old version.
    const isStale = (key) => moves.has(key) || (key.includes('builtin<') && names.has((0,specifier/* splitDescriptor */._t)(key)[0]));
    const kept = blocks.map((block) => ({
        ...block,
        descriptors: block.descriptors.filter((key) => !isStale(key)),
    }));
    const moved = [...moves].map(([descriptor, { body }]) => ({ descriptors: [descriptor], body }));
    return moves.size === 0 ? text : printBlocks([...kept, ...moved], berry);
}
/** Later versions of Yarn record a tarball's address when a mirror's differs from the registry's. */
function dropNewAddresses(oldLock, text) {
    return text.replace(/::__archiveUrl=([^"&\s]+)(?=")/g, (written, url) => (0,addresses/* isNewAddress */.z)(oldLock, decodeURIComponent(url)) ? '' : written);
}

;// CONCATENATED MODULE: ./src/adapters/yarn/adapter.ts














const YARN = {
    command: 'yarn',
    install: 'Install Yarn before pmbot runs, or name its version under `packageManager` in package.json.',
    outage: /(Request failed \\?"|Response Code: )(40[137]|429|5\d\d)|\bYN00(33|41)\b|RequestError|Timeout awaiting/,
    ageGate: /quarantined/,
};
class YarnAdapter extends pnpm_or_yarn_adapter/* PnpmOrYarnAdapter */.M {
    parseLock = parseLock;
    knownFlavour;
    get flavour() {
        return (this.knownFlavour ??= (isBerry(this.context, this.project.root) ? berry : classic)(this.context));
    }
    getPackageManagerType() {
        return 'yarn';
    }
    listSettingsFiles() {
        return ['.npmrc', CLASSIC_SETTINGS, BERRY_SETTINGS];
    }
    listTrackedFiles() {
        return [...super.listTrackedFiles(), ...this.flavour.committed, ...this.catalogFiles()];
    }
    getDefaultCommand() {
        const yarn = this.invocation;
        return (0,default_command/* composeCommand */.e)(this.project, {
            install: this.lock ? `${yarn} install ${this.flavour.frozenOption}` : `${yarn} install`,
            run: (script) => `${yarn} run ${script}`,
            runInMembers: (script, members) => members.map(({ directory }) => `${yarn} --cwd ${(0,shell/* shellWord */.r)(directory)} run ${script}`).join(' && '),
        });
    }
    readProject() {
        return readProject(this.context);
    }
    readSettings() {
        const { settings, registrySetting } = this.flavour;
        return (0,access/* settingsFrom */.m)(this.context, settings, async () => (await this.openProgram()).program.run(['config', 'get', registrySetting]));
    }
    async chooseProgram() {
        const { flavour, context } = this;
        const env = { ...flavour.env, SKIP_YARN_COREPACK_CHECK: '1' };
        const onPath = new program/* Program */.BP(context, YARN, { allowEnv: flavour.settings.variables, env });
        if (flavour.script !== undefined) {
            const program = onPath.from((0,base/* projectPath */.DZ)(context, flavour.script));
            return { program, invocation: `node ${(0,shell/* shellWord */.r)(flavour.script)}`, notes: [] };
        }
        const requested = (0,workspaces/* requestedTool */.H5)(this.project.root.content);
        const wanted = requested?.name === 'yarn' ? { package: flavour.package, version: requested.version } : undefined;
        const chosen = await (0,program/* chooseProgram */.eq)({
            command: 'yarn',
            onPath,
            installed: await onPath.version(),
            wanted,
        });
        if (flavour.fits(chosen.version ?? ''))
            return chosen;
        throw new api.UpdateError('fatal', `This project needs ${flavour.name}, not Yarn ${chosen.version ?? ''}.`, {
            remedy: YARN.install,
        });
    }
    async attempt({ draft, program, settings, young }) {
        const { changes, oldLock } = draft;
        await this.flavour.install(program, false);
        if (oldLock === undefined)
            return;
        const resolved = draft.readLock();
        const repointed = repoint(dropNewAddresses(oldLock, resolved), changes, young);
        if (repointed !== resolved || young.size > 0 || this.flavour.committed.length > 0) {
            draft.editLock(() => repointed);
            draft.stage('final');
            await this.flavour.install(program, true);
        }
        draft.editLock((text) => (0,addresses/* keepAddresses */.u)(oldLock, text, settings));
    }
    /** Only with a catalog in it: otherwise it may be a private file, copied from the checkout. */
    catalogFiles() {
        return JSON.stringify(this.project.manifests).includes('"catalog:') ? [BERRY_SETTINGS] : [];
    }
}

;// CONCATENATED MODULE: ./src/adapters/yarn/index.ts



const yarn_plugin = {
    name: 'yarn',
    type: 'pm',
    configSchema: base/* NO_FURTHER_OPTIONS */.af,
    core: YarnAdapter,
    detect: (repository) => (0,detection/* detectProjects */.E)('yarn', repository),
};
/* harmony default export */ const yarn = (yarn_plugin);


/***/ })

};
