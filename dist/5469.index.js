export const id = 5469;
export const ids = [5469];
export const modules = {

/***/ 95469:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  "default": () => (/* binding */ pnpm)
});

// EXTERNAL MODULE: ./src/adapters/shared/base.ts
var base = __webpack_require__(79475);
// EXTERNAL MODULE: ./src/adapters/shared/javascript/detection.ts
var detection = __webpack_require__(9397);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/system/paths.ts
var paths = __webpack_require__(69145);
// EXTERNAL MODULE: ./src/adapters/shared/javascript/access.ts
var access = __webpack_require__(23034);
// EXTERNAL MODULE: ./src/adapters/shared/javascript/addresses.ts
var addresses = __webpack_require__(25266);
// EXTERNAL MODULE: ./src/adapters/shared/javascript/default-command.ts
var default_command = __webpack_require__(64231);
// EXTERNAL MODULE: ./src/adapters/shared/javascript/manifests.ts
var manifests = __webpack_require__(29540);
// EXTERNAL MODULE: ./src/adapters/shared/javascript/program.ts
var program = __webpack_require__(56810);
// EXTERNAL MODULE: ./src/adapters/shared/javascript/pnpm-or-yarn-adapter.ts + 1 modules
var pnpm_or_yarn_adapter = __webpack_require__(21234);
// EXTERNAL MODULE: ./src/adapters/shared/javascript/workspaces.ts
var workspaces = __webpack_require__(73694);
// EXTERNAL MODULE: ./src/api/index.ts + 2 modules
var api = __webpack_require__(79691);
// EXTERNAL MODULE: ./src/adapters/shared/javascript/data.ts
var javascript_data = __webpack_require__(95188);
// EXTERNAL MODULE: ./src/adapters/shared/javascript/specifier.ts
var specifier = __webpack_require__(16598);
// EXTERNAL MODULE: ./src/adapters/shared/javascript/yaml.ts
var yaml = __webpack_require__(65807);
// EXTERNAL MODULE: ./src/adapters/shared/semver-scheme.ts
var semver_scheme = __webpack_require__(36712);
;// CONCATENATED MODULE: ./src/adapters/pnpm/lock.ts








const FORMAT = '9.0';
/** Only the part before `packages:` is parsed as YAML: the rest is large, and its keys are all that matters. */
function split(text) {
    const start = /^packages:/m.exec(text)?.index ?? text.length;
    return [text.slice(0, start), text.slice(start)];
}
function parseLock(text, label) {
    const [head, rest] = split(text);
    const { data } = (0,yaml/* parseYaml */.hN)(head, label);
    const format = (0,javascript_data/* stringsAt */.kp)(data).lockfileVersion ?? 'unknown';
    if (format !== FORMAT) {
        throw new api.PmbotError(`${label} has format ${format}, and pmbot reads only ${FORMAT}.`, 'unsupported', {
            remedy: 'Write it with pnpm 9 or 10, and commit it.',
        });
    }
    const keys = rest.split(/^snapshots:/m)[0]?.matchAll(/^ {2}['"]?([^\s'"]+?)['"]?:(?: \{\})?\r?$/gm) ?? [];
    return {
        format,
        packages: [...keys].flatMap(([, key = '']) => {
            const [name, version] = (0,specifier/* splitDescriptor */._t)(key);
            return semver_scheme/* semverScheme */.I.isValid(version) ? { name, version } : [];
        }),
        versionOf(directory, name) {
            const reference = workspaces/* SECTIONS */.bP.map((section) => (0,javascript_data/* stringsAt */.kp)(data, 'importers', directory, section, name).version).find(Boolean);
            // An alias has the real name before the version, and peers follow in brackets.
            const version = reference?.replace(/\(.*/, '').replace(/^.+@/, '');
            return version !== undefined && semver_scheme/* semverScheme */.I.isValid(version) ? version : undefined;
        },
    };
}
/** The lock file repeats what manifests and catalogs declare: puts their ranges in place of the pins. */
function unpin(text, changes) {
    const [head, rest] = split(text);
    const { data } = (0,yaml/* parseYaml */.hN)(head, 'The lock file');
    const edits = changes.flatMap(({ file, path, role, pinned, final, update }) => {
        const places = file.endsWith('.json')
            ? workspaces/* SECTIONS */.bP.map((section) => ['importers', external_node_path_.posix.dirname(file), section])
            : [['catalogs', path[0] === 'catalogs' ? (path[1] ?? '') : 'default']];
        return places
            .map((place) => [...place, update.name])
            .filter((place) => role !== 'override' && pinned !== final && (0,javascript_data/* stringsAt */.kp)(data, ...place).specifier === pinned)
            .map((place) => [JSON.stringify(place), { path: [...place, 'specifier'], value: final }]);
    });
    // Of a name in several sections, pnpm records the one that `changes` has first.
    return (0,yaml/* setYamlStrings */.AY)(head, [...new Map(edits.toReversed()).values()]) + rest;
}
/** Whether an override, whose range pnpm repeats in many places, applies to one of the changes. */
function isOverridden(text, changes) {
    const overrides = Object.keys((0,javascript_data/* recordAt */.zR)((0,yaml/* parseYaml */.hN)(split(text)[0], 'The lock file').data, 'overrides'));
    return changes.some(({ update }) => overrides.some((selector) => selector.includes(update.name)));
}
/** pnpm records a tarball's address when a mirror's differs from the registry's. */
function dropNewAddresses(oldLock, text) {
    return text.replace(/(?<=\{integrity: [^\s,]+), tarball: '?([^\s'}]+)'?(?=\})/g, (written, url) => (0,addresses/* isNewAddress */.z)(oldLock, url) ? '' : written);
}

// EXTERNAL MODULE: ./src/adapters/shared/javascript/ranges.ts
var ranges = __webpack_require__(42306);
;// CONCATENATED MODULE: ./src/adapters/pnpm/project.ts






const WORKSPACE_FILE = 'pnpm-workspace.yaml';
const LOCK_FILE = 'pnpm-lock.yaml';
/** Of two for one name, the later place wins. */
function readOverrides({ file, content }, workspace) {
    const inManifest = [['resolutions'], ['pnpm', 'overrides']].flatMap((section) => Object.entries((0,javascript_data/* stringsAt */.kp)(content, ...section)).map(([name, spec]) => ({
        file,
        path: [...section, name],
        spec,
        role: 'override',
    })));
    const inWorkspace = Object.keys((0,javascript_data/* recordAt */.zR)(workspace.data, 'overrides')).flatMap((name) => (0,yaml/* declarationAt */.yF)(workspace, ['overrides', name], 'override') ?? []);
    // `$name` follows the dependency by itself.
    const stated = [...inWorkspace, ...inManifest].filter(({ spec }) => !spec.startsWith('$'));
    return new Map(stated.map((override) => [override.path.at(-1) ?? '', override]));
}
function readProject(context) {
    const root = (0,manifests/* readRootManifest */.Mr)(context, 'pnpm');
    const workspace = (0,yaml/* readYamlFile */.kv)(context, WORKSPACE_FILE);
    const members = (0,manifests/* readMembers */.mo)(context, (0,javascript_data/* stringsIn */.QQ)(workspace.data.packages));
    const apart = members.find(({ directory }) => (0,manifests/* hasFile */.jv)(context, directory, LOCK_FILE));
    if (apart && !(0,manifests/* hasFile */.jv)(context, LOCK_FILE)) {
        throw new api.PmbotError(`${(0,manifests/* labelOf */.Wy)(context, apart.directory)} has a lock file apart from its workspace.`, 'unsupported', {
            remedy: 'pmbot needs one lock file for the workspace: remove the shared-workspace-lockfile setting.',
        });
    }
    const patched = Object.keys({
        ...(0,javascript_data/* recordAt */.zR)(root.content, 'pnpm', 'patchedDependencies'),
        ...(0,javascript_data/* recordAt */.zR)(workspace.data, 'patchedDependencies'),
    }).map(specifier/* splitDescriptor */._t);
    return {
        root,
        manifests: [root, ...members],
        lockFile: LOCK_FILE,
        overrides: readOverrides(root, workspace),
        findInCatalog: (name, spec) => (0,yaml/* findInCatalog */.Q1)(workspace, name, spec),
        isPatched: (name, version) => patched.some(([other, range]) => other === name && (0,ranges/* admits */.t)(range, version)) ||
            (0,manifests/* hasPatchFile */.BG)(context, name, version),
    };
}

// EXTERNAL MODULE: ./src/adapters/shared/javascript/npmrc.ts
var npmrc = __webpack_require__(40080);
;// CONCATENATED MODULE: ./src/adapters/pnpm/settings.ts





function globalFile({ tools: { env } }) {
    const usual = (0,external_node_path_.join)((0,npmrc/* homeOf */.lt)(env), process.platform === 'darwin' ? 'Library/Preferences' : '.config');
    return (0,external_node_path_.join)(env.XDG_CONFIG_HOME ?? usual, 'pnpm', 'rc');
}
/** pnpm's settings are npm's, with the workspace's file above them and a global file of its own. */
function readPnpmSettings(context) {
    const { workdir, tools } = context;
    const { data } = (0,yaml/* readYamlFile */.kv)(context, WORKSPACE_FILE);
    const registries = Object.entries((0,javascript_data/* stringsAt */.kp)(data, 'registries')).map(([scope, url]) => [scope === 'default' ? 'registry' : `${scope}:registry`, url]);
    const workspace = (0,npmrc/* toNpmrc */.gi)({ ...(0,javascript_data/* stringsAt */.kp)(data), ...Object.fromEntries(registries) }, tools.env);
    const project = [workspace, (0,npmrc/* readNpmrcFile */.T8)((0,external_node_path_.join)(workdir, '.npmrc'), tools.env)];
    return (0,npmrc/* readNpmrc */.Z4)(context, project, [(0,npmrc/* readNpmrcFile */.T8)(globalFile(context), tools.env)]);
}

;// CONCATENATED MODULE: ./src/adapters/pnpm/adapter.ts













const PNPM = {
    command: 'pnpm',
    install: 'Install pnpm before pmbot runs, or name its version under `packageManager` in package.json.',
    outage: /ERR_PNPM_(FETCH_(40[137]|429|5\d\d)|META_FETCH_FAIL)/,
    ageGate: /ERR_PNPM_NO_MATURE_MATCHING_VERSION/,
};
// pmbot picks the version, so pnpm must neither swap itself for another nor refuse to run.
const ENV = {
    npm_config_manage_package_manager_versions: 'false',
    npm_config_package_manager_strict: 'false',
    npm_config_update_notifier: 'false',
};
const LOCK_ONLY = [
    'install',
    '--lockfile-only',
    '--no-frozen-lockfile',
    '--ignore-scripts',
    '--reporter=append-only',
];
class PnpmAdapter extends pnpm_or_yarn_adapter/* PnpmOrYarnAdapter */.M {
    parseLock = parseLock;
    getPackageManagerType() {
        return 'pnpm';
    }
    listSettingsFiles() {
        return ['.npmrc'];
    }
    listTrackedFiles() {
        return [...super.listTrackedFiles(), WORKSPACE_FILE];
    }
    getDefaultCommand() {
        const pnpm = this.invocation;
        const lockOption = this.lock ? '--frozen-lockfile' : '--no-lockfile';
        return (0,default_command/* composeCommand */.e)(this.project, {
            install: [pnpm, 'install', lockOption, ...this.scopeOptions()].join(' '),
            run: (script) => `${pnpm} run ${script}`,
            runInMembers: (script) => `${pnpm} --recursive run ${script}`,
        });
    }
    readProject() {
        return readProject(this.context);
    }
    readSettings() {
        return (0,access/* settingsFrom */.m)(this.context, readPnpmSettings(this.context), async () => (await this.openProgram()).program.run(['config', 'get', 'registry']));
    }
    async chooseProgram() {
        const allowEnv = readPnpmSettings(this.context).variables;
        const onPath = new program/* Program */.BP(this.context, PNPM, { allowEnv, env: ENV });
        const requested = (0,workspaces/* requestedTool */.H5)(this.project.root.content);
        const wanted = requested?.name === 'pnpm' ? { package: 'pnpm', version: requested.version } : undefined;
        return (0,program/* chooseProgram */.eq)({ command: 'pnpm', onPath, installed: await onPath.version(), wanted });
    }
    async attempt({ draft, program, settings, olderVersions }) {
        const { changes, oldLock } = draft;
        const args = [...LOCK_ONLY, ...this.scopeOptions()];
        await program.run(args);
        if (oldLock === undefined)
            return;
        draft.editLock((text) => unpin(text, changes));
        if (olderVersions.length > 0 || isOverridden(draft.readLock(), changes)) {
            draft.stage('final');
            await program.run([...args, '--prefer-offline']);
        }
        draft.editLock((text) => dropNewAddresses(oldLock, (0,addresses/* keepAddresses */.u)(oldLock, text, settings)));
    }
    /** pnpm would take a project below a workspace for a part of it. */
    scopeOptions() {
        const { rootDir, workdir } = this.context;
        const isBelow = (0,paths/* directoriesUpTo */.s9)(rootDir, workdir).some((above) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(above, WORKSPACE_FILE)));
        return isBelow && !(0,manifests/* hasFile */.jv)(this.context, WORKSPACE_FILE) ? ['--ignore-workspace'] : [];
    }
}

;// CONCATENATED MODULE: ./src/adapters/pnpm/index.ts



const pnpm_plugin = {
    name: 'pnpm',
    type: 'pm',
    configSchema: base/* NO_FURTHER_OPTIONS */.af,
    core: PnpmAdapter,
    detect: (repository) => (0,detection/* detectProjects */.E)('pnpm', repository),
};
/* harmony default export */ const pnpm = (pnpm_plugin);


/***/ }),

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


/***/ })

};
