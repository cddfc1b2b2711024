export const id = 9248;
export const ids = [9248];
export const modules = {

/***/ 39248:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  "default": () => (/* binding */ npm)
});

// EXTERNAL MODULE: ./src/adapters/shared/base.ts
var base = __webpack_require__(79475);
// EXTERNAL MODULE: ./src/adapters/shared/javascript/detection.ts
var detection = __webpack_require__(9397);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/system/text-file.ts
var text_file = __webpack_require__(47797);
// EXTERNAL MODULE: ./src/system/time.ts
var time = __webpack_require__(66388);
// EXTERNAL MODULE: ./src/adapters/shared/javascript/access.ts
var access = __webpack_require__(23034);
// EXTERNAL MODULE: ./src/adapters/shared/javascript/adapter.ts + 5 modules
var adapter = __webpack_require__(71351);
// EXTERNAL MODULE: ./src/adapters/shared/javascript/addresses.ts
var addresses = __webpack_require__(25266);
// EXTERNAL MODULE: ./src/adapters/shared/javascript/data.ts
var javascript_data = __webpack_require__(95188);
// EXTERNAL MODULE: ./src/adapters/shared/javascript/default-command.ts
var default_command = __webpack_require__(64231);
// EXTERNAL MODULE: ./src/adapters/shared/javascript/npmrc.ts
var npmrc = __webpack_require__(40080);
// EXTERNAL MODULE: ./src/adapters/shared/javascript/program.ts
var program = __webpack_require__(56810);
// EXTERNAL MODULE: ./src/adapters/shared/javascript/release-age.ts
var release_age = __webpack_require__(84049);
// EXTERNAL MODULE: ./src/adapters/shared/javascript/workspaces.ts
var workspaces = __webpack_require__(73694);
// EXTERNAL MODULE: ./src/adapters/shared/json.ts
var json = __webpack_require__(46364);
// EXTERNAL MODULE: ./src/adapters/shared/shell.ts
var shell = __webpack_require__(1634);
// EXTERNAL MODULE: ./src/system/errors.ts
var errors = __webpack_require__(76578);
// EXTERNAL MODULE: ./src/adapters/shared/javascript/ranges.ts
var ranges = __webpack_require__(42306);
// EXTERNAL MODULE: ./src/adapters/shared/javascript/registry.ts
var registry = __webpack_require__(63695);
// EXTERNAL MODULE: ./src/adapters/shared/javascript/specifier.ts
var specifier = __webpack_require__(16598);
// EXTERNAL MODULE: ./src/adapters/shared/semver-scheme.ts
var semver_scheme = __webpack_require__(36712);
// EXTERNAL MODULE: ./src/adapters/shared/javascript/lockstep.ts
var lockstep = __webpack_require__(86249);
;// CONCATENATED MODULE: ./src/adapters/npm/lock.ts





/** The tree under `dependencies`, which formats 1 and 2 have. */
function legacyEntries(parent, above = '') {
    const children = (0,javascript_data/* recordAt */.zR)(parent, 'dependencies');
    return Object.keys(children).flatMap((name) => {
        const [location, entry] = [`${above}node_modules/${name}`, (0,javascript_data/* recordAt */.zR)(children, name)];
        const remove = () => void Reflect.deleteProperty(children, name);
        return [{ location, entry, remove }, ...legacyEntries(entry, `${location}/`)];
    });
}
/** The entries that npm reads. */
function entriesOf(data) {
    if (data.packages === undefined)
        return legacyEntries(data);
    const packages = (0,javascript_data/* recordAt */.zR)(data, 'packages');
    return Object.keys(packages).map((location) => ({
        location,
        entry: (0,javascript_data/* recordAt */.zR)(packages, location),
        remove: () => void Reflect.deleteProperty(packages, location),
    }));
}
/** The name under which an entry is required; empty for the project's own folders. */
function keyOf({ location }) {
    return /(?:^|\/)node_modules\/((?:@[^/]+\/)?[^/]+)$/.exec(location)?.[1] ?? '';
}
function packageOf(found) {
    const key = keyOf(found);
    const { name = key, version: written = '' } = (0,javascript_data/* stringsAt */.kp)(found.entry);
    const [real, version] = written.startsWith('npm:') ? (0,specifier/* splitDescriptor */._t)(written.slice(4)) : [name, written];
    return key && semver_scheme/* semverScheme */.I.isValid(version) ? { name: real, version } : undefined;
}
/** Finds what `name` resolves to from a location, as Node would. */
function resolverFor(entries) {
    const byLocation = new Map(entries.map((found) => [found.location, found]));
    return function find(from, name) {
        const found = byLocation.get(external_node_path_.posix.join(from, 'node_modules', name));
        return found ?? (external_node_path_.posix.dirname(from) === from ? undefined : find(external_node_path_.posix.dirname(from), name));
    };
}
function formatOf(data) {
    return String(typeof data.lockfileVersion === 'number' ? data.lockfileVersion : 1);
}
function parseLock(text, label) {
    const data = (0,json/* parseJsonObject */.d)(text, label);
    // Only the versions are kept, for the whole run.
    const entries = entriesOf(data).map(({ location, entry: { name, version } }) => ({
        location,
        entry: { name, version },
        remove: () => undefined,
    }));
    const find = resolverFor(entries);
    return {
        format: formatOf(data),
        packages: entries.flatMap((found) => packageOf(found) ?? []),
        versionOf(directory, name) {
            const found = find(directory, name);
            return found && packageOf(found)?.version;
        },
    };
}

;// CONCATENATED MODULE: ./src/adapters/npm/lock-edits.ts





function readLockData(text) {
    return (0,json/* parseJsonObject */.d)(text, 'The lock file');
}
/** With the indentation and the ending of `model`. */
function print(data, model) {
    const indent = /^\s*\{\r?\n([ \t]*)/.exec(model)?.[1] ?? '  ';
    return JSON.stringify(data, null, indent) + (model.endsWith('\n') ? '\n' : '');
}
/** Whether the lock file leaves out where registry packages come from. */
function omitsAddresses(data) {
    const fromRegistry = entriesOf(data).filter((found) => packageOf(found));
    return (fromRegistry.length > 0 && !fromRegistry.some(({ entry }) => /^http.*\.tgz$/.test(String(entry.resolved))));
}
/**
 * npm places one package at a time, and refuses the first of a set of peers while the others are still at
 * their old versions. So the lock file forgets those that stand in each other's way.
 */
function releasePeers(text, changes) {
    const data = readLockData(text);
    const entries = entriesOf(data);
    const find = resolverFor(entries);
    const updates = [...new Set(changes.map(({ update }) => update))];
    const moving = new Map(updates.flatMap((update) => update.meta.users.map((user) => [find(user, update.name), update])));
    const projects = entries.filter((found) => keyOf(found) === '');
    const isDirect = (found) => projects.some(({ entry }) => Object.values(entry).some((section) => keyOf(found) in (0,javascript_data/* recordAt */.zR)(section)));
    const tied = new Set((0,lockstep/* findPairs */.b)(updates)
        .filter(([, other]) => !other?.name.startsWith('@types/'))
        .flat());
    const released = new Set([...moving].flatMap(([found, update]) => (found && tied.has(update) ? found : [])));
    for (const found of entries.filter((candidate) => keyOf(candidate) !== '')) {
        for (const [name, range] of Object.entries((0,javascript_data/* stringsAt */.kp)(found.entry, 'peerDependencies'))) {
            const host = find(found.location, name);
            const update = host && moving.get(host);
            if (!update || (0,lockstep/* acceptsPeer */.S)(range, update.wanted))
                continue;
            released.add(host);
            if (moving.has(found) || !isDirect(found))
                released.add(found);
        }
    }
    if (released.size === 0)
        return text;
    for (const found of entries) {
        if ([...released].some(({ location }) => `${found.location}/`.startsWith(`${location}/`)))
            found.remove();
    }
    return print(data, text);
}
function replace(ranges, { update, pinned, final }) {
    if (ranges[update.name] === pinned)
        ranges[update.name] = final;
}
function copyName(from, to) {
    if (from.name === undefined)
        delete to.name;
    else if ('name' in to)
        to.name = from.name;
}
/** The lock file repeats what the manifests declare: puts their ranges in place of the pins that npm saw. */
function unpin(text, oldText, changes, isNamed) {
    const data = readLockData(text);
    const legacy = legacyEntries(data);
    for (const change of changes) {
        const folder = external_node_path_.posix.dirname(change.file);
        replace((0,javascript_data/* recordAt */.zR)(data, 'packages', folder === '.' ? '' : folder, change.path[0] ?? ''), change);
        if (folder === '.')
            continue;
        for (const { entry } of legacy) {
            if (entry.version === `file:${folder}`)
                replace((0,javascript_data/* recordAt */.zR)(entry, 'requires'), change);
        }
    }
    if (!isNamed) {
        // npm names such a project after its folder, which here is a temporary one.
        const old = readLockData(oldText);
        copyName(old, data);
        copyName((0,javascript_data/* recordAt */.zR)(old, 'packages', ''), (0,javascript_data/* recordAt */.zR)(data, 'packages', ''));
    }
    return print(data, oldText);
}
/** The optional dependencies that npm left out without a word, as name and range. */
function droppedOptionals(data, isNew) {
    const entries = entriesOf(data);
    const find = resolverFor(entries);
    return entries
        .filter(isNew)
        .flatMap(({ location, entry }) => Object.entries((0,javascript_data/* stringsAt */.kp)(entry, 'optionalDependencies')).filter(([name]) => !find(location, name)));
}

;// CONCATENATED MODULE: ./src/adapters/npm/age-guard.ts








// npm has no other way of telling which package it was.
const REFUSED = /No matching version found for (.+?) with a date before|No versions available for (\S+)/;
const REFUSED_PEER = /Found: (\S+)@undefined[^]*? \1@"([^"]*)"/;
/**
 * `--before` also refuses young versions that the project has already locked, and then npm fails or takes an
 * older one. This finds those and admits them. Each check tells whether npm should run again.
 */
class AgeGuard {
    registry;
    cache;
    locked;
    before;
    constructor(registry, cache, locked, before) {
        this.registry = registry;
        this.cache = cache;
        this.locked = locked;
        this.before = before;
    }
    async checkFailure(error) {
        const log = (0,errors/* isUpdateError */.Q6)(error) && error.kind === 'unresolvable' ? error.log : undefined;
        const [, refused, unavailable] = REFUSED.exec(log ?? '') ?? [];
        const descriptor = refused ??
            unavailable ??
            REFUSED_PEER.exec(log ?? '')
                ?.slice(1)
                .join('@');
        return descriptor !== undefined && this.checkRefused(...(0,specifier/* splitDescriptor */._t)(descriptor), log);
    }
    async checkResult(data) {
        const added = (0,release_age/* addedPackages */.U$)(this.locked, entriesOf(data).flatMap((found) => packageOf(found) ?? []));
        const ids = new Set(added.map(release_age/* idOf */.TH));
        const dropped = droppedOptionals(data, (found) => ids.has((0,release_age/* idOf */.TH)(packageOf(found) ?? { name: '', version: '' })));
        const older = added.filter(({ name, version }) => !this.cache.has(name) &&
            (0,release_age/* versionsOf */.x4)(this.locked, name).some((locked) => semver_scheme/* semverScheme */.I.compare(locked, version) > 0));
        let again = false;
        for (const [name, range] of dropped)
            again = (await this.checkRefused(name, range)) || again;
        for (const { name } of older)
            again = this.admitLocked(await this.registry.read(name)) || again;
        return again;
    }
    /** Throws if only its age keeps a version of this range out. */
    async checkRefused(name, range, log) {
        const packument = await this.registry.read(name);
        if (!packument)
            return false;
        if (this.admitLocked(packument))
            return true;
        const fitting = Object.keys(packument.versions).filter((version) => (0,ranges/* admits */.t)(range, version));
        if (fitting.length > 0 && fitting.every((version) => (0,registry/* isYoung */.P)(packument, version, this.before))) {
            throw (0,release_age/* tooYoung */.VH)([`${name} ${range}`.trim()], log);
        }
        return false;
    }
    admitLocked(packument) {
        if (!packument || this.cache.has(packument.name))
            return false;
        const versions = (0,release_age/* versionsOf */.x4)(this.locked, packument.name);
        this.cache.add(packument, versions);
        return versions.some((version) => (0,registry/* isYoung */.P)(packument, version, this.before));
    }
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
;// CONCATENATED MODULE: ./src/adapters/npm/cache.ts




/** What npm needs of a release to pick it and to write its entry in the lock file. */
const FIELDS = `name version dependencies optionalDependencies peerDependencies peerDependenciesMeta
  bundleDependencies bundledDependencies acceptDependencies engines os cpu libc bin license funding deprecated
  workspaces hasInstallScript _hasShrinkwrap`.split(/\s+/);
const DIST_FIELDS = ['tarball', 'integrity', 'shasum'];
const INSTALL_SCRIPTS = ['preinstall', 'install', 'postinstall'];
function pick(from, keys) {
    const picked = {};
    for (const key of keys)
        if (key in from)
            picked[key] = from[key];
    return picked;
}
function slim(release) {
    const kept = pick(release, FIELDS);
    const scripts = pick((0,javascript_data/* recordAt */.zR)(release, 'scripts'), INSTALL_SCRIPTS);
    if (Object.keys(scripts).length > 0)
        kept.scripts = scripts;
    kept.dist = pick((0,javascript_data/* recordAt */.zR)(release, 'dist'), DIST_FIELDS);
    return kept;
}
function hash(algorithm, data) {
    return (0,external_node_crypto_.createHash)(algorithm).update(data).digest('hex');
}
/**
 * A cache for this run's npm, in npm's own layout, which starts with what the look-ups have read. npm asks
 * for a project's direct dependencies one after the other, so this saves a round trip for each of them in
 * every trial. An npm that finds nothing in it asks the registry.
 */
class MetadataCache {
    folder;
    names = new Set();
    unwritten = [];
    constructor(folder) {
        this.folder = folder;
    }
    has(name) {
        return this.names.has(name);
    }
    /** `ageless` versions get no time, so that `--before` lets them pass. */
    add({ name, url: address, tags, versions, times }, ageless) {
        if (this.has(name))
            return;
        this.names.add(name);
        const document = {
            name,
            'dist-tags': tags,
            versions: Object.fromEntries(Object.keys(versions).map((key) => [key, slim((0,javascript_data/* recordAt */.zR)(versions, key))])),
            time: { ...times, ...Object.fromEntries(ageless.map((version) => [version, undefined])) },
        };
        this.unwritten.push({
            url: address.replace(/\/\/[^/]*@/, '//'),
            body: Buffer.from(JSON.stringify(document)),
        });
    }
    /** Before npm starts. Most runs have nothing new to try, and so write nothing. */
    flush() {
        for (const { url, body } of this.unwritten.splice(0))
            this.write(url, body);
    }
    write(url, body) {
        const digest = hash('sha512', body);
        this.append('content-v2/sha512', digest, body);
        const time = Date.now();
        const entry = {
            key: `make-fetch-happen:request-cache:${url}`,
            integrity: `sha512-${Buffer.from(digest, 'hex').toString('base64')}`,
            time,
            size: body.length,
            metadata: {
                time,
                url,
                reqHeaders: { accept: 'application/json' },
                resHeaders: { 'content-type': 'application/json' },
                options: { compress: true },
            },
        };
        const line = JSON.stringify(entry);
        this.append('index-v5', hash('sha256', entry.key), `\n${hash('sha1', line)}\t${line}`);
    }
    append(area, digest, data) {
        const path = (0,external_node_path_.join)(this.folder, '_cacache', area, digest.slice(0, 2), digest.slice(2, 4), digest.slice(4));
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(path), { recursive: true });
        (0,external_node_fs_.appendFileSync)(path, data);
    }
}

// EXTERNAL MODULE: ./src/adapters/shared/javascript/manifests.ts
var manifests = __webpack_require__(29540);
;// CONCATENATED MODULE: ./src/adapters/npm/project.ts



function readOverrides({ file, content }) {
    const overrides = new Map();
    for (const [name, value] of Object.entries((0,javascript_data/* recordAt */.zR)(content, 'overrides'))) {
        const isPlain = typeof value === 'string';
        const spec = isPlain ? value : (0,javascript_data/* stringsAt */.kp)(value)['.'];
        // `$name` follows the dependency by itself, and `*` changes nothing.
        if (spec === undefined || spec.startsWith('$') || spec === '*')
            continue;
        overrides.set(name, {
            file,
            path: ['overrides', name, ...(isPlain ? [] : ['.'])],
            spec,
            role: 'override',
        });
    }
    return overrides;
}
function readProject(context) {
    const root = (0,manifests/* readRootManifest */.Mr)(context, 'npm');
    const linked = (0,workspaces/* linkedFolders */.Lh)(root.content).filter((folder) => (0,workspaces/* lockOwners */.AU)((file) => (0,manifests/* hasFile */.jv)(context, folder, file)).length === 0);
    return {
        root,
        manifests: [root, ...(0,manifests/* readMembers */.mo)(context, [...(0,workspaces/* workspacePatterns */.Zs)(root.content), ...linked])],
        lockFile: workspaces/* LOCK_FILES */.Cv.npm.find((file) => (0,manifests/* hasFile */.jv)(context, file)) ?? 'package-lock.json',
        overrides: readOverrides(root),
        isPatched: (name, version) => (0,manifests/* hasPatchFile */.BG)(context, name, version),
    };
}

;// CONCATENATED MODULE: ./src/adapters/npm/adapter.ts



















const LOCK_ONLY = `install --package-lock-only --package-lock --save --ignore-scripts --prefer-offline --no-audit
  --no-fund --no-update-notifier --no-dry-run --no-json --loglevel=error`.split(/\s+/);
/** Left to itself, npm fills a young heap of up to 200 MB with parsed packuments. */
const SMALL_HEAP = '--max-semi-space-size=8';
class NpmAdapter extends adapter/* JavaScriptAdapter */.n {
    parseLock = parseLock;
    npmrc;
    cache;
    chosen;
    getPackageManagerType() {
        return 'npm';
    }
    listSettingsFiles() {
        return ['.npmrc'];
    }
    getDefaultCommand() {
        const run = (script) => (script === 'test' ? 'npm test' : `npm run ${script}`);
        return (0,default_command/* composeCommand */.e)(this.project, {
            install: this.lock ? 'npm ci' : 'npm install --no-package-lock',
            run,
            runInMembers: (script, members) => members.map(({ directory }) => `${run(script)} --prefix ${(0,shell/* shellWord */.r)(directory)}`).join(' && '),
        });
    }
    readProject() {
        return readProject(this.context);
    }
    readSettings() {
        return (0,access/* settingsFrom */.m)(this.context, this.readNpmrc(), () => this.onPath().run(['config', 'get', 'registry', '--workspaces=false', '--no-update-notifier']));
    }
    onOutdated(packument) {
        this.openCache().add(packument, (0,release_age/* versionsOf */.x4)(this.lock?.packages ?? [], packument.name));
    }
    async resolve(draft) {
        const { changes, oldLock } = draft;
        const registry = await this.openRegistry();
        const { program, notes } = await (this.chosen ??= this.chooseNpm());
        const { lock } = this;
        const before = lock && this.findCutoff();
        const guard = before && new AgeGuard(registry, this.openCache(), lock.packages, before);
        const args = [...LOCK_ONLY, ...this.optionsFor(oldLock, before)];
        const install = () => {
            this.openCache().flush();
            return program.run(args, {
                NODE_OPTIONS: `${SMALL_HEAP} ${this.context.tools.env.NODE_OPTIONS ?? ''}`,
            });
        };
        draft.stage('pinned');
        for (let again = true; again;) {
            draft.resetLock();
            draft.editLock((text) => releasePeers(text, changes));
            try {
                await install();
            }
            catch (error) {
                if (await guard?.checkFailure(error))
                    continue;
                throw error;
            }
            again = (await guard?.checkResult(readLockData(draft.readLock()))) ?? false;
        }
        if (oldLock === undefined)
            return notes;
        const { name, overrides } = this.project.root.content;
        // Format 2 repeats an override's range wherever it applies, so npm has to see the final ones.
        if (this.lock?.format === '2' && overrides !== undefined) {
            draft.stage('final');
            await install();
        }
        const isNamed = name !== undefined;
        draft.editLock((text) => (0,addresses/* keepAddresses */.u)(oldLock, unpin(text, oldLock, changes, isNamed), registry.settings));
        return notes;
    }
    optionsFor(oldLock, before) {
        const old = oldLock === undefined ? undefined : readLockData(oldLock);
        const options = {
            cache: this.openCache().folder,
            before: before?.toISOString(),
            'fetch-timeout': this.readNpmrc().values.has('fetch-timeout') ? undefined : 2 * time/* MINUTE */.pY,
            'lockfile-version': this.lock?.format,
            'omit-lockfile-registry-resolved': old && omitsAddresses(old),
        };
        return Object.entries(options).flatMap(([name, value]) => value === undefined ? [] : `--${name}=${value}`);
    }
    /** The earliest of pmbot's own limit and those in npm's settings. */
    findCutoff() {
        const { values } = this.readNpmrc();
        const limits = [
            this.context.releasedBefore?.getTime() ?? NaN,
            Date.parse(values.get('before') ?? ''),
            Date.now() - (Number(values.get('min-release-age')) || NaN) * time/* DAY */.d_,
        ].filter((limit) => !Number.isNaN(limit));
        return limits.length > 0 ? new Date(Math.min(...limits)) : undefined;
    }
    /** Within one major version the npm on the PATH serves, which spares a download and several processes. */
    async chooseNpm() {
        const onPath = this.onPath();
        const asIs = { program: onPath, invocation: 'npm', notes: [] };
        const requested = (0,workspaces/* requestedTool */.H5)(this.project.root.content);
        if (requested?.name !== 'npm')
            return asIs;
        const home = (0,npmrc/* locateNpm */.aU)(this.context.tools.env);
        const manifest = home && (0,text_file/* readTextIfPresent */.Ge)((0,external_node_path_.join)(home, 'package.json'));
        const installed = manifest ? (0,javascript_data/* stringsAt */.kp)((0,json/* parseJsonObject */.d)(manifest, 'npm')).version : await onPath.version();
        if (parseInt(installed ?? '') === parseInt(requested.version))
            return asIs;
        return (0,program/* chooseProgram */.eq)({
            command: 'npm',
            onPath,
            installed,
            wanted: { package: 'npm', version: requested.version },
        });
    }
    onPath() {
        return new program/* Program */.BP(this.context, program/* NPM */.eh, { allowEnv: this.readNpmrc().variables });
    }
    readNpmrc() {
        const { workdir, tools } = this.context;
        return (this.npmrc ??= (0,npmrc/* readNpmrc */.Z4)(this.context, [(0,npmrc/* readNpmrcFile */.T8)((0,external_node_path_.join)(workdir, '.npmrc'), tools.env)]));
    }
    openCache() {
        return (this.cache ??= new MetadataCache(this.context.tools.makeTempDir()));
    }
}

;// CONCATENATED MODULE: ./src/adapters/npm/index.ts



const npm_plugin = {
    name: 'npm',
    type: 'pm',
    configSchema: base/* NO_FURTHER_OPTIONS */.af,
    core: NpmAdapter,
    detect: (repository) => (0,detection/* detectProjects */.E)('npm', repository),
};
/* harmony default export */ const npm = (npm_plugin);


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


/***/ })

};
