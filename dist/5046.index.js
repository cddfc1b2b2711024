export const id = 5046;
export const ids = [5046];
export const modules = {

/***/ 16353:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {



const SemVer = __webpack_require__(7163)
const parse = (version, options, throwErrors = false) => {
  if (version instanceof SemVer) {
    return version
  }
  try {
    return new SemVer(version, options)
  } catch (er) {
    if (!throwErrors) {
      return null
    }
    throw er
  }
}

module.exports = parse


/***/ }),

/***/ 85046:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  "default": () => (/* binding */ cargo)
});

// EXTERNAL MODULE: ./src/adapters/shared/base.ts
var base = __webpack_require__(79475);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/system/paths.ts
var system_paths = __webpack_require__(69145);
// EXTERNAL MODULE: ./src/adapters/shared/lookups.ts
var lookups = __webpack_require__(82991);
// EXTERNAL MODULE: ./src/adapters/shared/tool.ts
var tool = __webpack_require__(56968);
;// CONCATENATED MODULE: ./src/adapters/cargo/cargo.ts

const CARGO = {
    command: 'cargo',
    install: 'Install Rust before pmbot runs, with rustup or from a Rust image.',
    outage: /download of .+ failed|failed to (download|fetch|update registry|query replaced source registry)|no token found|token rejected|require a credential-provider/,
};
/** The project's cargo. None of the commands that pmbot gives it builds anything. */
class Cargo {
    context;
    settings;
    constructor(context, settings) {
        this.context = context;
        this.settings = settings;
    }
    try(args, options = {}) {
        const rule = this.settings.get('resolver', 'incompatible-rust-versions') ?? 'fallback';
        return (0,tool/* tryTool */.Kg)(this.context, CARGO, args, {
            allowEnv: this.settings.tokenVariables(),
            ...options,
            env: { CARGO_TERM_COLOR: 'never', CARGO_RESOLVER_INCOMPATIBLE_RUST_VERSIONS: rule, ...options.env },
        });
    }
    async run(args, options) {
        const result = await this.try(args, options);
        if (result.exitCode !== 0)
            throw (0,tool/* toolFailure */.Lu)(CARGO, result);
        return result.stdout;
    }
}

// EXTERNAL MODULE: ./src/adapters/shared/semver-scheme.ts
var semver_scheme = __webpack_require__(36712);
// EXTERNAL MODULE: ./src/system/text-file.ts
var text_file = __webpack_require__(47797);
// EXTERNAL MODULE: ./src/adapters/shared/toml.ts
var toml = __webpack_require__(37962);
// EXTERNAL MODULE: ./src/system/errors.ts
var errors = __webpack_require__(76578);
;// CONCATENATED MODULE: ./src/adapters/cargo/toml-values.ts

/** The table under these keys, or an empty one. */
function tableAt(value, ...keys) {
    let found = value;
    for (const key of keys)
        found = (0,errors/* isRecord */.u4)(found) ? found[key] : undefined;
    return (0,errors/* isRecord */.u4)(found) ? found : {};
}
function asString(value) {
    return typeof value === 'string' ? value : undefined;
}
function asList(value) {
    return Array.isArray(value) ? value : [];
}
function asStrings(value) {
    return asList(value).filter((item) => typeof item === 'string');
}

;// CONCATENATED MODULE: ./src/adapters/cargo/lock-file.ts



function readLock(path, label) {
    const text = (0,text_file/* readTextIfPresent */.Ge)(path, label);
    if (text === undefined)
        return undefined;
    const crates = asList((0,toml/* parseToml */.M)(text, label).package).map((item) => {
        const { name, version, source, dependencies } = tableAt(item);
        return {
            name: asString(name) ?? '',
            version: asString(version) ?? '',
            source: asString(source),
            dependencies: asStrings(dependencies),
        };
    });
    return { text, crates };
}
function isFromRegistry(crate) {
    return /^(registry|sparse)\+/.test(crate.source ?? '');
}
/** The versions of a crate that one of the repository's own packages is locked to. */
function lockedFor({ crates }, user, crate) {
    const own = crates.find(({ name, version, source }) => !source && name === user.name && version === user.version);
    const references = new Set(own?.dependencies);
    return crates.filter(({ name, version, source = '' }) => name === crate &&
        [name, `${name} ${version}`, `${name} ${version} (${source})`].some((form) => references.has(form)));
}
const FORMAT_LINE = /^version = \d+\n/m;
const GIT_SOURCE = /git\+[^"#)\s]+/g;
/**
 * Whenever cargo changes a lock it also moves it to its newest format, which older toolchains cannot read.
 * Formats 2 to 4 differ only in one line and in how a git reference is escaped, so this takes that step back.
 */
function inFormatOf(original, updated) {
    const [before, after] = [original.replaceAll('\r\n', '\n'), updated.replaceAll('\r\n', '\n')];
    const unescaped = (source) => source.replace(/(%[0-9A-F]{2})+/gi, decodeURIComponent);
    const spellings = new Map(before.match(GIT_SOURCE)?.map((source) => [unescaped(source), source]));
    const restored = after
        .replace(FORMAT_LINE, FORMAT_LINE.exec(before)?.[0] ?? '')
        .replace(GIT_SOURCE, (source) => spellings.get(unescaped(source)) ?? source);
    return original.includes('\r\n') ? restored.replaceAll('\n', '\r\n') : restored;
}

;// CONCATENATED MODULE: ./src/adapters/cargo/manifest.ts

const KINDS = /^(dev[-_]|build[-_])?dependencies$/;
const DEFAULT_REGISTRY = 'crates-io';
function entriesAt(manifest, keys) {
    return Object.entries(tableAt(manifest, ...keys)).map(([key, value]) => {
        const details = tableAt(value);
        return {
            key,
            crate: asString(details.package) ?? key,
            requirement: asString(value) ?? asString(details.version),
            at: typeof value === 'string' ? [...keys, key] : [...keys, key, 'version'],
            registry: asString(details.registry) ?? DEFAULT_REGISTRY,
            path: asString(details.path),
            git: 'git' in details,
            inherited: details.workspace === true,
            development: keys.at(-1)?.startsWith('dev') === true,
        };
    });
}
/** A package's normal, development and build dependencies, for every target. */
function packageEntries(manifest) {
    const scopes = [[], ...Object.keys(tableAt(manifest, 'target')).map((target) => ['target', target])];
    return scopes.flatMap((scope) => Object.keys(tableAt(manifest, ...scope))
        .filter((key) => KINDS.test(key))
        .flatMap((key) => entriesAt(manifest, [...scope, key])));
}
function workspaceEntries(manifest) {
    return entriesAt(manifest, ['workspace', 'dependencies']);
}

// EXTERNAL MODULE: ./node_modules/semver/functions/satisfies.js
var satisfies = __webpack_require__(68011);
var satisfies_default = /*#__PURE__*/__webpack_require__.n(satisfies);
;// CONCATENATED MODULE: ./src/adapters/cargo/requirement.ts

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
function admits(requirement, version) {
    const comparators = requirement.split(',').map((written) => {
        const comparator = written.replace(/\s/g, '');
        return /^\d/.test(comparator) && !/^[\d.]+\.[*xX]/.test(comparator) ? `^${comparator}` : comparator;
    });
    return satisfies_default()(version, comparators.join(' '));
}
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

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./src/api/index.ts + 2 modules
var api = __webpack_require__(79691);
;// CONCATENATED MODULE: ./src/adapters/cargo/workspace.ts








function readManifest({ rootDir }, path) {
    const label = (0,system_paths/* relativePath */.iZ)(rootDir, path);
    return (0,toml/* parseToml */.M)((0,text_file/* readText */.yR)(path, label), label);
}
function readLockAt({ rootDir }, path) {
    return readLock(path, (0,system_paths/* relativePath */.iZ)(rootDir, path));
}
/** The Rust version that the project's toolchain file pins, if it is a number. */
function pinnedToolchain({ rootDir }, directory) {
    const path = (0,system_paths/* directoriesUpTo */.s9)(rootDir, directory)
        .flatMap((folder) => [(0,external_node_path_.join)(folder, 'rust-toolchain'), (0,external_node_path_.join)(folder, 'rust-toolchain.toml')])
        .find((candidate) => (0,external_node_fs_.existsSync)(candidate));
    return path && /^\s*(?:channel\s*=\s*["'])?(1\.\d+(?:\.\d+)?)/m.exec((0,text_file/* readText */.yR)(path))?.[1];
}
function unreadable({ rootDir }, directory, log) {
    const cause = /^error: (.*)/m.exec(log)?.[1] ?? 'it gave no reason';
    const [, file, line = ''] = /--> (.+?):(\d+):\d+/.exec(log) ?? [];
    const place = file
        ? `${(0,system_paths/* relativePath */.iZ)(rootDir, (0,external_node_path_.resolve)(directory, file))}:${line}`
        : (0,system_paths/* relativePath */.iZ)(rootDir, (0,external_node_path_.join)(directory, 'Cargo.toml'));
    const remedy = /rustup|toolchain/.test(cause)
        ? 'Install the toolchain that the project asks for before pmbot runs.'
        : 'Mend the project until `cargo metadata --no-deps` passes in a fresh clone, and commit it.';
    return new api.UpdateError('fatal', `${place}: cargo cannot read the project: ${cause}`, { remedy, log });
}
/** Asks cargo, which alone knows all the rules of membership. Needs no network. */
async function readWorkspace(cargo, directory) {
    const { context } = cargo;
    const manifest = (0,base/* projectPath */.DZ)(context, directory, 'Cargo.toml');
    if (!(0,external_node_fs_.existsSync)(manifest)) {
        throw new api.UpdateError('fatal', `There is no ${(0,system_paths/* relativePath */.iZ)(context.rootDir, manifest)}.`, {
            remedy: "Set the entry's `directory` to the folder that holds Cargo.toml.",
        });
    }
    readManifest(context, manifest);
    const result = await cargo.try(['metadata', '--no-deps', '--format-version=1'], { cwd: directory });
    if (result.exitCode !== 0)
        throw unreadable(context, directory, result.output);
    const metadata = JSON.parse(result.stdout);
    const root = (0,base/* projectPath */.DZ)(context, metadata.workspace_root);
    const lockPath = (0,base/* projectPath */.DZ)(context, root, 'Cargo.lock');
    const toolchain = pinnedToolchain(context, directory);
    const members = metadata.packages.map(({ name, version, manifest_path, rust_version }) => ({
        name,
        version,
        manifest: (0,base/* projectPath */.DZ)(context, manifest_path),
        rustVersion: rust_version ?? toolchain,
    }));
    return {
        root,
        manifest: (0,base/* projectPath */.DZ)(context, root, 'Cargo.toml'),
        members,
        lockPath,
        lock: readLockAt(context, lockPath),
    };
}

;// CONCATENATED MODULE: ./src/adapters/cargo/dependencies.ts







function declarationsOf({ context }, workspace, root) {
    const shared = workspaceEntries(root).map((entry) => {
        return { ...entry, manifest: workspace.manifest, users: [], development: true };
    });
    const own = workspace.members.flatMap((member) => packageEntries(readManifest(context, member.manifest)).flatMap((entry) => {
        if (!entry.inherited)
            return { ...entry, manifest: member.manifest, users: [member] };
        const origin = shared.find(({ key }) => key === entry.key);
        origin?.users.push(member);
        if (origin)
            origin.development &&= entry.development;
        return [];
    }));
    return [...shared, ...own];
}
/** The newest version in the lock that this declaration's users have and that `requirement` admits. */
function findLocked(lock, { users, crate }, requirement = '*') {
    return users
        .flatMap((user) => lockedFor(lock, user, crate))
        .filter(({ version }) => requirement === '*' || admits(requirement, version))
        .sort((a, b) => semver_scheme/* semverScheme */.I.compare(a.version, b.version))
        .at(-1);
}
function patchedCrates(tables) {
    const names = tables.flatMap((table) => [
        ...Object.values(tableAt(table, 'patch')).flatMap((patches) => Object.entries(tableAt(patches)).map(([key, patch]) => asString(tableAt(patch).package) ?? key)),
        ...Object.keys(tableAt(table, 'replace')).map((id) => id.replace(/^.*#|[:@][^:@]*$/g, '')),
    ]);
    return new Set(names);
}
function reasonToSkip(declaration, isPatched, isMissing) {
    if (declaration.path !== undefined)
        return { code: 'path', message: 'It is taken from a path.' };
    if (declaration.git)
        return { code: 'git', message: 'It is taken from a git repository.' };
    if (isPatched)
        return { code: 'patched', message: 'A [patch] or [replace] section stands in for it.' };
    if (declaration.users.length === 0)
        return { code: 'unused', message: 'No member of the workspace uses it.' };
    if (!isMissing && declaration.requirement !== undefined)
        return undefined;
    const message = 'Cargo.lock does not match the manifest. Run `cargo update --workspace` and commit it.';
    return { code: 'not-locked', message };
}
/** One dependency for each crate and locked version, however many manifests and names it has. */
function listDeclared(cargo, workspace) {
    const { lock } = workspace;
    const root = readManifest(cargo.context, workspace.manifest);
    const patched = patchedCrates([root, ...cargo.settings.files.map(({ values }) => values)]);
    const found = new Map();
    for (const declaration of declarationsOf(cargo, workspace, root)) {
        const { crate: name, registry, requirement = '*' } = declaration;
        const locked = lock && findLocked(lock, declaration, requirement);
        const isPatched = patched.has(name) || (locked !== undefined && !isFromRegistry(locked));
        const skip = reasonToSkip(declaration, isPatched, lock !== undefined && !locked);
        const current = locked?.version ?? requirement;
        const key = JSON.stringify([name, registry, current, skip?.code]);
        const meta = { registry, declarations: [], indexed: [] };
        const dependency = found.get(key) ?? { name, current, skip, development: true, meta };
        const file = (0,system_paths/* relativePath */.iZ)(cargo.context.workdir, declaration.manifest);
        dependency.files = [...new Set([...(dependency.files ?? []), file])];
        dependency.development &&= declaration.development;
        dependency.meta.declarations.push({ ...declaration, requirement });
        found.set(key, dependency);
    }
    return [...found.values()];
}

;// CONCATENATED MODULE: ./src/adapters/cargo/lockstep.ts

/** What one release of `user` requires of `used`, if that admits `version` and not `other`. */
function exclusiveRequirement(user, at, used, version, other) {
    const needs = user.meta.indexed.find((release) => release.version === at)?.needs ?? [];
    return needs.find(({ crate, requirement }) => crate === used.name && admits(requirement, version) && !admits(requirement, other))?.requirement;
}
function movesWith(user, used) {
    // A lock holds one version of a series.
    if (user.name === used.name)
        return seriesOf(user.wanted) === seriesOf(used.wanted);
    const before = exclusiveRequirement(user, user.current, used, used.current, used.wanted);
    const after = exclusiveRequirement(user, user.wanted, used, used.wanted, used.current);
    // A raised minimum is too common to count: it would tie most of a project into one unit.
    if (seriesOf(used.current) === seriesOf(used.wanted))
        return before !== undefined || after?.startsWith('=') === true;
    // Two series can be built side by side, which only crates of one family mind: they share types.
    const family = ({ name }) => name.replace(/[-_].*/, '');
    return before !== undefined && after !== undefined && family(user) === family(used);
}
/** Pairs that have to move together, such as a crate and the macros that it pins. */
function findLockstep(updates) {
    return updates.flatMap((a, index) => updates
        .slice(index + 1)
        .filter((b) => movesWith(a, b) || movesWith(b, a))
        .map((b) => [a, b]));
}

;// CONCATENATED MODULE: ./src/adapters/cargo/neighbours.ts





/** Other projects of the repository, such as `fuzz/`, whose own lock holds a member that they reach by path. */
async function findNeighbours(cargo, own, warn) {
    const { context } = cargo;
    const { stdout } = await context.tools.git(['ls-files', '-z', '--', ':(glob)**/Cargo.lock'], {
        cwd: context.rootDir,
    });
    const neighbours = [];
    for (const path of stdout.split('\0').filter(Boolean)) {
        const lockPath = (0,external_node_path_.resolve)(context.rootDir, path);
        if (lockPath === own.lockPath)
            continue;
        try {
            const isLinked = readLockAt(context, (0,base/* projectPath */.DZ)(context, lockPath))?.crates.some(({ name, source }) => !source && own.members.some((member) => member.name === name));
            const workspace = isLinked ? await readWorkspace(cargo, (0,external_node_path_.dirname)(lockPath)) : undefined;
            // A lock file left in a member's folder belongs to nothing.
            if (workspace?.lockPath === lockPath)
                neighbours.push(workspace);
        }
        catch (error) {
            if (!(0,errors/* isPmbotError */.l3)(error))
                throw error;
            warn(`${(0,system_paths/* relativePath */.iZ)(context.rootDir, lockPath)} is left alone: ${error.message}`);
        }
    }
    return neighbours;
}

// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(73136);
// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
// EXTERNAL MODULE: ./src/system/time.ts
var time = __webpack_require__(66388);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(38522);
// EXTERNAL MODULE: ./src/adapters/shared/source.ts
var source = __webpack_require__(99915);
;// CONCATENATED MODULE: ./src/adapters/cargo/crate-file.ts





const BLOCK = 512;
const LARGEST_UNPACKED = 32 * 1024 * 1024;
/** The repository that the manifest in a `.crate` file names. Nothing is unpacked to disk. */
async function repositoryIn(crate) {
    const tar = await (0,external_node_util_.promisify)(external_node_zlib_.gunzip)(crate, { maxOutputLength: LARGEST_UNPACKED });
    for (let at = 0; at + BLOCK <= tar.length;) {
        const size = parseInt(tar.toString('latin1', at + 124, at + 136), 8);
        if (!(size >= 0))
            break;
        if (/^[^/]+\/Cargo\.toml\0/.test(tar.toString('latin1', at, at + 100))) {
            const manifest = (0,toml/* parseToml */.M)(tar.toString('utf8', at + BLOCK, at + BLOCK + size), 'Cargo.toml');
            return (0,source/* sourceFrom */.Y)(tableAt(manifest, 'package').repository);
        }
        at += BLOCK * (1 + Math.ceil(size / BLOCK));
    }
    return undefined;
}

// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
;// CONCATENATED MODULE: ./src/adapters/cargo/default-index.ts




const CACHE_FOLDER = /registry[\\/]+index[\\/]+([\w.-]+)-[0-9a-f]{16}\b/;
/**
 * The address of the index that cargo has built in. No command prints it, but cargo names its cache after the
 * host. Offline, that name shows in its debug log; should the log change, a real look-up creates the folder.
 */
async function findDefaultIndex(cargo, anyCrate) {
    const home = cargo.context.tools.makeTempDir();
    const manifest = `package = { name = "pmbot-probe", version = "0.0.0" }
lib.path = "lib.rs"
dependencies.${JSON.stringify(anyCrate)} = "*"
[workspace]
`;
    await (0,promises_.writeFile)((0,external_node_path_.join)(home, 'Cargo.toml'), manifest);
    const env = {
        CARGO_HOME: home,
        CARGO_REGISTRIES_CRATES_IO_PROTOCOL: 'sparse',
        CARGO_HTTP_PROXY: cargo.settings.get('http', 'proxy'),
        CARGO_HTTP_CAINFO: cargo.settings.getPath('http', 'cainfo'),
    };
    let log = '';
    for (const way of [{ CARGO_NET_OFFLINE: 'true', CARGO_LOG: 'debug' }, {}]) {
        ({ output: log } = await cargo.try(['generate-lockfile'], { cwd: home, env: { ...env, ...way } }));
        const host = CACHE_FOLDER.exec([log, ...(0,external_node_fs_.readdirSync)(home, { recursive: true })].join('\n'))?.[1];
        if (host)
            return `sparse+https://${host}/`;
    }
    throw new api.UpdateError('unavailable', 'cargo could not reach its default registry.', {
        remedy: 'Check the network, and that the default toolchain is Rust 1.68 or later.',
        log,
    });
}

;// CONCATENATED MODULE: ./src/adapters/cargo/index-file.ts


/** The folders under which an index keeps a crate. */
function prefixOf(crate) {
    if (crate.length < 3)
        return String(crate.length);
    return crate.length === 3 ? `3/${crate.slice(0, 1)}` : `${crate.slice(0, 2)}/${crate.slice(2, 4)}`;
}
function parseObject(json) {
    try {
        return tableAt(JSON.parse(json));
    }
    catch {
        return {};
    }
}
function parseIndexSettings(json) {
    const settings = parseObject(json);
    return { downloads: asString(settings.dl), needsToken: settings['auth-required'] === true };
}
/** Oldest first. Like cargo, passes over a line that it cannot read or that is in a later format. */
function parseIndexFile(text) {
    const versions = text.split('\n').flatMap((json) => {
        const line = parseObject(json);
        const version = asString(line.vers) ?? '';
        if (!semver_scheme/* semverScheme */.I.isValid(version) || Number(line.v) > 2)
            return [];
        return {
            version,
            checksum: asString(line.cksum) ?? '',
            withdrawn: line.yanked === true,
            publishedAt: asString(line.pubtime),
            rustVersion: asString(line.rust_version),
            needs: asList(line.deps)
                .map((need) => tableAt(need))
                .filter(({ kind }) => kind !== 'dev')
                .map((need) => ({
                crate: asString(need.package) ?? asString(need.name) ?? '',
                requirement: asString(need.req) ?? '*',
            })),
        };
    });
    return versions.sort((a, b) => semver_scheme/* semverScheme */.I.compare(a.version, b.version));
}

;// CONCATENATED MODULE: ./src/adapters/cargo/registry.ts









const LARGEST_CRATE = 2 * 1024 * 1024;
// One update can bring in hundreds of crates, and a registry drops that many connections at once.
const CONCURRENT_READS = 16;
/** Reads sparse, git and local registries. */
class Registries {
    cargo;
    indexes = new Map();
    limit = (0,p_limit/* default */.A)(CONCURRENT_READS);
    connection;
    read = (0,lookups/* oncePerKey */.G5)(async (key) => {
        const [registry = '', crate = ''] = key.split(' ');
        const { url, token } = await this.indexOf(registry, crate);
        const name = crate.toLowerCase();
        const request = this.request(`${url}${prefixOf(name)}/${name}`, token);
        const reply = await this.limit(() => (0,lookups/* readRegistry */._5)(this.cargo.context, request));
        const versions = parseIndexFile(reply?.text ?? '');
        if (versions.length > 0)
            return versions;
        throw new api.UpdateError('unavailable', `The registry ${registry} lists no version of ${crate}.`, {
            remedy: "Check the crate's name, and the registry's address in Cargo's settings.",
        });
    });
    constructor(cargo) {
        this.cargo = cargo;
        this.connection = cargo.settings.connection();
    }
    versionsOf(registry, crate) {
        return this.read(`${registry} ${crate}`);
    }
    /** An index names no repository, so it is read from the crate itself. Failing that, there are no release notes. */
    async sourceOf(registry, crate, release) {
        const { url, downloads, token } = await this.indexOf(registry, crate);
        if (downloads === undefined)
            return undefined;
        const address = (downloads.includes('{') ? downloads : `${downloads}/{crate}/{version}/download`)
            .replaceAll('{crate}', crate)
            .replaceAll('{version}', release.version)
            .replaceAll('{prefix}', prefixOf(crate))
            .replaceAll('{lowerprefix}', prefixOf(crate.toLowerCase()))
            .replaceAll('{sha256-checksum}', release.checksum);
        try {
            const request = this.request(address, new URL(address).origin === new URL(url).origin ? token : undefined);
            const limits = { maxBytes: LARGEST_CRATE, timeout: 10 * time/* SECOND */.Z2, retries: 0 };
            return await repositoryIn((await this.cargo.context.tools.http({ ...request, ...limits })).body);
        }
        catch {
            return undefined;
        }
    }
    request(url, token) {
        return { url, connection: this.connection, headers: token ? { authorization: token } : {} };
    }
    indexOf(registry, anyCrate) {
        const index = this.indexes.get(registry) ?? this.open(registry, anyCrate);
        this.indexes.set(registry, index);
        return index;
    }
    async open(registry, anyCrate) {
        const location = this.cargo.settings.locate(registry);
        if (location.kind === 'default')
            return this.openSparse(await findDefaultIndex(this.cargo, anyCrate));
        if (location.kind === 'local')
            return { url: `${(0,external_node_url_.pathToFileURL)((0,external_node_path_.join)(location.address, 'index')).href}/` };
        const { address } = location;
        return address.startsWith('sparse+') ? this.openSparse(address) : this.clone(registry, address);
    }
    /** As cargo does, sends the token only to a registry that asks for it. */
    async openSparse(address) {
        const { context, settings } = this.cargo;
        const url = address.replace(/^sparse\+/, '').replace(/\/?$/, '/');
        const ask = (token) => this.request(`${url}config.json`, token);
        const first = await context.tools.http({ ...ask(), timeout: 30 * time/* SECOND */.Z2, retries: 2 });
        const open = parseIndexSettings(first.text());
        if (first.status !== 401 && !open.needsToken)
            return { url, downloads: open.downloads };
        const token = settings.tokenFor(address);
        if (token === undefined) {
            throw new api.PmbotError(`The registry at ${new URL(url).host} needs a token.`, 'no-token', {
                remedy: "Set CARGO_REGISTRIES_<NAME>_TOKEN, or put the token in Cargo's credentials.toml.",
            });
        }
        const reply = await (0,lookups/* readRegistry */._5)(context, ask(token));
        return { url, token, downloads: parseIndexSettings(reply?.text ?? '').downloads };
    }
    async clone(registry, address) {
        const { tools } = this.cargo.context;
        const folder = tools.makeTempDir();
        const { exitCode, output } = await tools.git(['clone', '--quiet', '--depth=1', '--config=core.symlinks=false', '--', address, folder], { timeout: 5 * time/* MINUTE */.pY, env: { GIT_TERMINAL_PROMPT: '0' } });
        if (exitCode === 0)
            return { url: `${(0,external_node_url_.pathToFileURL)(folder).href}/` };
        throw new api.UpdateError('unavailable', `git could not fetch the index of ${registry}: ${output.trim()}`, {
            remedy: "Check the index's address, and that git may read it.",
        });
    }
}

// EXTERNAL MODULE: ./src/adapters/shared/releases.ts
var releases = __webpack_require__(62452);
;// CONCATENATED MODULE: ./src/adapters/cargo/rust-version.ts
function compareRust(a, b) {
    const [left, right] = [a.split('.'), b.split('.')];
    const differences = [0, 1, 2].map((index) => parseInt(left[index] ?? '0') - parseInt(right[index] ?? '0'));
    return differences.find(Boolean) ?? 0;
}
function oldestRust(versions) {
    return versions.filter((version) => version !== undefined).sort(compareRust)[0];
}
/** Whether a release asks for more than the project supports, and more than the release in use already does. */
function raisesRust(needed, supported, inUse = '0') {
    if (needed === undefined || supported === undefined)
        return false;
    return compareRust(needed, supported) > 0 && compareRust(needed, inUse) > 0;
}

;// CONCATENATED MODULE: ./src/adapters/cargo/releases.ts





function usersOf({ meta }) {
    return meta.declarations.flatMap(({ users }) => users);
}
/** A package that has two series of one crate under two names wants both, and cargo refuses one version twice. */
function isOlderTwin(dependency, all) {
    const keys = new Set(dependency.meta.declarations.map(({ key }) => key));
    const order = ({ current }) => current.replace(/^\D+/, '');
    return all.some((other) => other.name === dependency.name &&
        order(other).localeCompare(order(dependency), 'en', { numeric: true }) > 0 &&
        other.meta.declarations.some(({ key }) => !keys.has(key)) &&
        usersOf(other).some((user) => usersOf(dependency).includes(user)));
}
/** Completes a dependency from its registry. Without a lock, `current` becomes what an install would get today. */
async function lookUp(registries, dependency, project) {
    const { name, meta } = dependency;
    const versions = await registries.versionsOf(meta.registry, name);
    const inRange = (version) => meta.declarations.every(({ requirement }) => admits(requirement, version));
    const current = project.hasLock
        ? dependency.current
        : versions.findLast(({ version, withdrawn }) => !withdrawn && inRange(version))?.version;
    if (current === undefined) {
        throw new api.PmbotError(`No release of ${name} matches ${dependency.current}.`, 'no-release', {
            remedy: 'Mend the requirement in Cargo.toml.',
        });
    }
    const inUse = versions.find(({ version }) => version === current);
    const supported = oldestRust(usersOf(dependency).map(({ rustVersion }) => rustVersion));
    const staysInSeries = isOlderTwin(dependency, project.all);
    const whyBlocked = ({ version, rustVersion }) => {
        if (staysInSeries && seriesOf(version) !== seriesOf(current))
            return { code: 'declared-twice', message: `The package also has a newer ${name} under another name.` };
        if (!raisesRust(rustVersion, supported, inUse?.rustVersion))
            return undefined;
        const message = `${version} needs Rust ${rustVersion ?? ''}, and the project supports ${supported ?? ''}.`;
        return { code: 'runtime', message };
    };
    const indexed = versions.filter(({ version }) => semver_scheme/* semverScheme */.I.compare(version, current) >= 0);
    const published = indexed.map((release) => ({ ...release, blocked: whyBlocked(release) }));
    const found = (0,releases/* findReleases */.O)({ scheme: semver_scheme/* semverScheme */.I, current, published, inRange });
    const latest = indexed.find(({ version }) => version === found.latest && version !== current);
    return {
        ...found,
        meta: { ...meta, indexed },
        source: latest && (await registries.sourceOf(meta.registry, name, latest)),
        warnings: inUse?.withdrawn ? [`${name} ${current} has been yanked.`] : undefined,
    };
}

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
;// CONCATENATED MODULE: ./src/adapters/cargo/settings.ts










function variableFor(keys) {
    return `CARGO_${keys.join('_').replaceAll('-', '_').toUpperCase()}`;
}
/** Cargo's configuration, which stable cargo cannot print: variables, then the nearest file. */
class Settings {
    context;
    /** Strongest first. */
    files = [];
    constructor(context) {
        this.context = context;
        const { workdir, tools } = context;
        const home = (0,external_node_path_.resolve)(workdir, tools.env.CARGO_HOME ?? (0,external_node_path_.join)(tools.env.HOME ?? (0,external_node_os_.homedir)(), '.cargo'));
        const folders = (0,system_paths/* directoriesUpTo */.s9)((0,external_node_path_.parse)(workdir).root, workdir).map((folder) => (0,external_node_path_.join)(folder, '.cargo'));
        for (const stem of [(0,external_node_path_.join)(home, 'credentials'), ...[...folders, home].map((at) => (0,external_node_path_.join)(at, 'config'))])
            this.load((0,external_node_fs_.existsSync)(stem) ? stem : `${stem}.toml`);
        for (const name of this.registryNames()) {
            const token = this.get('registries', name, 'token');
            if (token)
                tools.addSecret(token);
        }
    }
    get(...keys) {
        return this.find(keys)?.value;
    }
    /** A relative path starts at the folder that holds the `.cargo` that gives it. */
    getPath(...keys) {
        const found = this.find(keys);
        return found && (0,external_node_path_.resolve)(found.base, found.value);
    }
    /** The variables that hold tokens for reading. The one for publishing is not among them. */
    tokenVariables() {
        return this.registryNames().map((name) => variableFor(['registries', name, 'token']));
    }
    tokenFor(address) {
        return this.registryNames()
            .filter((name) => this.get('registries', name, 'index') === address)
            .map((name) => this.get('registries', name, 'token'))
            .find(Boolean);
    }
    /** The registry that a lock file's `source` stands for, if the settings name it. */
    registryOf(source) {
        if (source.endsWith('/rust-lang/crates.io-index'))
            return DEFAULT_REGISTRY;
        const address = source.replace(/^registry\+/, '').replace(/\/$/, '');
        const matches = (name) => this.get('registries', name, 'index')?.replace(/\/$/, '') === address;
        return this.registryNames().find(matches);
    }
    /** Follows `replace-with` to its end. A folder of vendored crates is no index: it has nothing newer. */
    locate(registry) {
        const own = this.get('registries', registry, 'index');
        if (own === undefined && registry !== DEFAULT_REGISTRY) {
            throw new api.PmbotError(`Cargo's settings give no index for the registry ${registry}.`, 'no-registry', {
                remedy: `Set ${variableFor(['registries', registry, 'index'])}, or add it to .cargo/config.toml.`,
            });
        }
        let location = own === undefined ? { kind: 'default' } : { kind: 'remote', address: own };
        let source = this.namesIn('source').find((name) => own && this.get('source', name, 'registry') === own);
        source ??= registry;
        for (const seen = new Set(); !seen.has(source);) {
            seen.add(source);
            source = this.get('source', source, 'replace-with') ?? source;
            const remote = this.get('source', source, 'registry') ?? this.get('registries', source, 'index');
            const local = this.getPath('source', source, 'local-registry');
            if (remote)
                location = { kind: 'remote', address: remote };
            else if (local)
                location = { kind: 'local', address: local };
        }
        return location;
    }
    connection() {
        const [proxy, authorities] = [this.get('http', 'proxy'), this.getPath('http', 'cainfo')];
        return {
            proxy: proxy && !proxy.includes('://') ? `http://${proxy}` : proxy,
            ca: authorities && (0,text_file/* readText */.yR)(authorities),
        };
    }
    namesIn(section) {
        return [...new Set(this.files.flatMap(({ values }) => Object.keys(tableAt(values, section))))];
    }
    registryNames() {
        const fromVariables = Object.keys(this.context.tools.env).flatMap((name) => /^CARGO_REGISTRIES_(.+)_INDEX$/.exec(name)?.[1]?.toLowerCase() ?? []);
        return [...this.namesIn('registries'), ...fromVariables].filter((name) => name !== DEFAULT_REGISTRY);
    }
    find(keys) {
        const variable = keys[0] === 'source' ? undefined : this.context.tools.env[variableFor(keys)];
        if (variable)
            return { value: variable, base: this.context.workdir };
        for (const { path, values } of this.files) {
            const value = asString(tableAt(values, ...keys.slice(0, -1))[keys.at(-1) ?? '']);
            if (value !== undefined)
                return { value, base: (0,external_node_path_.dirname)((0,external_node_path_.dirname)(path)) };
        }
        return undefined;
    }
    load(path) {
        if (!(0,external_node_fs_.existsSync)(path) || this.files.some((file) => file.path === path))
            return;
        const { rootDir } = this.context;
        const label = (0,system_paths/* isInside */.FK)(rootDir, path) ? (0,system_paths/* relativePath */.iZ)(rootDir, path) : path;
        const values = (0,toml/* parseToml */.M)((0,text_file/* readText */.yR)(path, label), label);
        this.files.push({ path, values });
        for (const item of asList(values.include).toReversed()) {
            const included = asString((0,errors/* isRecord */.u4)(item) ? item.path : item);
            if (included)
                this.load((0,external_node_path_.resolve)((0,external_node_path_.dirname)(path), included));
        }
    }
}

// EXTERNAL MODULE: ./src/adapters/shared/lock-changes.ts
var lock_changes = __webpack_require__(31937);
// EXTERNAL MODULE: ./src/system/wording.ts
var wording = __webpack_require__(23605);
;// CONCATENATED MODULE: ./src/adapters/cargo/added-crates.ts







async function findAddedCrates({ settings }, registries, known, crates) {
    const ids = new Set(known.map(({ name, version }) => `${name} ${version}`));
    const added = crates.filter(isFromRegistry).filter(({ name, version }) => !ids.has(`${name} ${version}`));
    const found = added.map(async ({ name, version, source }) => {
        const registry = settings.registryOf(source);
        if (registry === undefined)
            return [];
        const versions = await registries.versionsOf(registry, name).catch((error) => {
            throw new api.UpdateError('unavailable', `Could not look up ${name}: ${(0,errors/* messageOf */.bD)(error)}`);
        });
        const release = versions.find((candidate) => candidate.version === version);
        // Published between pmbot's look-up and cargo's.
        if (!release)
            throw new api.UpdateError('unavailable', `The registry did not list ${name} ${version} before.`);
        const previous = versions.filter((candidate) => ids.has(`${name} ${candidate.version}`));
        return { name, registry, release, versions, previous };
    });
    return (await Promise.all(found)).flat();
}
function isYoung({ publishedAt }, releasedBefore) {
    return releasedBefore !== undefined && publishedAt !== undefined && new Date(publishedAt) > releasedBefore;
}
/** The newest version of its series that could stand in for a young one: old enough, and no downgrade. */
function olderChoice({ release, versions, previous }, releasedBefore) {
    const series = versions.filter(({ version }) => seriesOf(version) === seriesOf(release.version));
    const earlier = series.slice(0, series.indexOf(release));
    return earlier.findLast((candidate) => previous.includes(candidate) ||
        (!candidate.withdrawn &&
            !isYoung(candidate, releasedBefore) &&
            semver_scheme/* semverScheme */.I.channel(candidate.version) === semver_scheme/* semverScheme */.I.channel(release.version)))?.version;
}
function tooYoung(young, log) {
    const names = (0,wording/* listSome */.X)(young.map(({ name, release }) => `${name} ${release.version}`));
    return new api.UpdateError('too-young', `It needs ${names}, which minimumReleaseAge does not admit yet.`, {
        log,
    });
}
/**
 * Refuses an added crate that needs a later Rust than a member that builds it supports. A lock also holds crates
 * for other platforms, which do not count; `cargo tree` tells them apart.
 */
async function assertSupported(cargo, workspace, addedCrates) {
    for (const supported of new Set(workspace.members.map(({ rustVersion }) => rustVersion))) {
        const suspects = addedCrates.filter(({ release, previous }) => raisesRust(release.rustVersion, supported, previous.at(-1)?.rustVersion));
        if (suspects.length === 0)
            continue;
        const members = workspace.members.filter(({ rustVersion }) => rustVersion === supported);
        const packages = members.map(({ name, version }) => `--package=${name}@${version}`);
        const tree = await cargo.run(['tree', '--prefix=none', '--all-features', ...packages], {
            cwd: workspace.root,
        });
        const built = new Set(tree.split('\n').map((line) => line.split(' ', 2).join(' ')));
        const culprit = suspects.find(({ name, release }) => built.has(`${name} v${release.version}`));
        if (!culprit)
            continue;
        const { version, rustVersion = '' } = culprit.release;
        throw new api.UpdateError('unresolvable', `It brings in ${culprit.name} ${version}, which needs Rust ${rustVersion}, and the project supports ${supported ?? ''}.`);
    }
}

// EXTERNAL MODULE: ./node_modules/smol-toml/dist/index.js + 8 modules
var dist = __webpack_require__(3292);
;// CONCATENATED MODULE: ./src/adapters/cargo/restore.ts

/** Remembers these files, and gives a function that puts them back byte for byte. */
function remember(paths) {
    const contents = paths.map((path) => [path, (0,external_node_fs_.existsSync)(path) ? (0,external_node_fs_.readFileSync)(path) : undefined]);
    return () => {
        for (const [path, content] of contents) {
            if (content)
                (0,external_node_fs_.writeFileSync)(path, content);
            else
                (0,external_node_fs_.rmSync)(path, { force: true });
        }
    };
}

;// CONCATENATED MODULE: ./src/adapters/cargo/resolve.ts











const NO_PLATFORM = 'cfg(any())';
/** Brings one workspace's lock in line with its manifests, moving nothing that need not move. */
class Resolver {
    cargo;
    registries;
    workspace;
    constructor(cargo, registries, workspace) {
        this.cargo = cargo;
        this.registries = registries;
        this.workspace = workspace;
    }
    /** Resolves, and again under ceilings for as long as that brings in crates that are too young. */
    async resolve(asked) {
        const { releasedBefore } = this.cargo.context;
        const { lock, lockPath, members } = this.workspace;
        const restoreLock = remember([lockPath]);
        const ceilings = new Map();
        await this.update();
        if (!lock || !(releasedBefore ?? members.some(({ rustVersion }) => rustVersion)))
            return [];
        for (;;) {
            const known = [...lock.crates, ...asked];
            const addedCrates = await findAddedCrates(this.cargo, this.registries, known, this.readLock().crates);
            const young = addedCrates.filter(({ release }) => isYoung(release, releasedBefore));
            if (young.length === 0)
                return addedCrates;
            const lowered = young.flatMap((crate) => {
                const version = olderChoice(crate, releasedBefore);
                const key = `${crate.registry} ${crate.name} ${seriesOf(crate.release.version)}`;
                return version === undefined || ceilings.get(key)?.version === version ? [] : { key, crate, version };
            });
            if (lowered.length === 0)
                throw tooYoung(young);
            for (const { key, ...ceiling } of lowered)
                ceilings.set(key, ceiling);
            restoreLock();
            await this.updateUnder([...ceilings.values()]).catch((error) => {
                throw (0,errors/* isUpdateError */.Q6)(error) && error.kind === 'unresolvable' ? tooYoung(young, error.log) : error;
            });
        }
    }
    /** Has cargo confirm the lock against the final manifests, in its former format. False if it takes only its own. */
    async confirm(original) {
        const restore = remember([this.workspace.lockPath]);
        (0,text_file/* editText */.i1)(this.workspace.lockPath, (text) => inFormatOf(original.text, text));
        try {
            await this.update('--locked');
            return true;
        }
        catch (error) {
            if (!(0,errors/* isUpdateError */.Q6)(error) || error.kind !== 'unresolvable')
                throw error;
            restore();
            await this.update('--locked');
            return false;
        }
    }
    readLock() {
        const lock = readLockAt(this.cargo.context, this.workspace.lockPath);
        if (!lock)
            throw new api.UpdateError('fatal', 'cargo wrote no Cargo.lock beside the manifest.');
        return lock;
    }
    update(...flags) {
        return this.cargo.run(['update', '--workspace', ...flags], { cwd: this.workspace.root });
    }
    /** Stable cargo has no cut-off date. A ceiling is a passing dependency of one member, for no platform. */
    async updateUnder(ceilings) {
        const { manifest: path } = this.workspace.members[0] ?? this.workspace;
        const restore = remember([path]);
        const manifest = readManifest(this.cargo.context, path);
        const entries = ceilings.map(({ crate: { name, registry, previous }, version }, index) => {
            const series = seriesOf(version);
            const lowest = withoutBuild(version).includes('-') ? version : series;
            const floor = previous.find((locked) => seriesOf(locked.version) === series)?.version ?? lowest;
            const entry = {
                package: name,
                version: `>=${withoutBuild(floor)}, <=${withoutBuild(version)}`,
                'default-features': false,
                ...(registry !== DEFAULT_REGISTRY && { registry }),
            };
            return [`pmbot-ceiling-${index}`, entry];
        });
        const scope = tableAt(manifest, 'target', NO_PLATFORM);
        const dependencies = { ...tableAt(scope, 'dependencies'), ...Object.fromEntries(entries) };
        const target = { ...tableAt(manifest, 'target'), [NO_PLATFORM]: { ...scope, dependencies } };
        try {
            (0,text_file/* editText */.i1)(path, () => (0,dist/* stringify */.As)({ ...manifest, target }));
            await this.update();
        }
        finally {
            restore();
        }
        // Takes the ceilings out of the lock. The versions stay.
        await this.update();
    }
}

;// CONCATENATED MODULE: ./src/adapters/cargo/vendor.ts







function findVendor({ settings, context }) {
    const names = settings.namesIn('source');
    for (const source of names) {
        const folder = settings.getPath('source', source, 'directory');
        if (!folder || !names.some((name) => settings.get('source', name, 'replace-with') === source))
            continue;
        if ((0,system_paths/* isInside */.FK)(context.rootDir, folder) && (0,external_node_fs_.existsSync)(folder))
            return { source, folder };
        throw new api.UpdateError('fatal', `Cargo takes its crates from the folder of source.${source}, which is not committed.`, {
            remedy: 'Commit the vendored crates, or run pmbot without that source replacement.',
        });
    }
    return undefined;
}
/** Lets cargo see the registries again, until the returned function is called. No flag can unset `replace-with`. */
function bypassVendor({ settings, context }, vendor) {
    const files = settings.files.filter(({ path, values }) => 'source' in values && (0,system_paths/* isInside */.FK)(context.rootDir, path));
    const restore = remember(files.map(({ path }) => path));
    for (const { path, values } of files) {
        const kept = Object.entries(tableAt(values, 'source')).filter(([, source]) => tableAt(source)['replace-with'] !== vendor.source);
        (0,text_file/* editText */.i1)(path, () => (0,dist/* stringify */.As)({ ...values, source: Object.fromEntries(kept) }));
    }
    return restore;
}
async function refreshVendor(cargo, { folder }, neighbours) {
    const crates = (0,external_node_fs_.readdirSync)(folder).filter((name) => !name.startsWith('.'));
    const isVersioned = crates.length > 0 && crates.every((name) => /-\d+\.\d+\.\d+/.test(name));
    await cargo.run([
        'vendor',
        '--locked',
        '--respect-source-config',
        ...(isVersioned ? ['--versioned-dirs'] : []),
        ...neighbours.map(({ manifest }) => `--sync=${manifest}`),
        folder,
    ]);
}

;// CONCATENATED MODULE: ./src/adapters/cargo/update.ts













function pinOf({ wanted }) {
    return `=${withoutBuild(wanted)}`;
}
/** Runs `work` while the manifests ask for exactly the wanted versions, so that one call of cargo moves them all. */
async function whilePinned(moves, work) {
    const originals = new Map();
    const write = (valueOf) => {
        for (const path of new Set(moves.map(({ manifest }) => manifest))) {
            const here = moves.filter(({ manifest }) => manifest === path);
            (0,text_file/* editText */.i1)(path, (text) => {
                const original = originals.get(path) ?? text;
                originals.set(path, original);
                return (0,toml/* setTomlStrings */.J)(original, here.map((move) => ({ path: move.at, value: valueOf(move) })));
            });
        }
    };
    try {
        write(pinOf);
        return await work();
    }
    finally {
        write(({ final }) => final);
    }
}
async function relock(project, given, moves) {
    const { cargo, registries } = project;
    // Read again, as updates may also be applied one on top of another.
    const lock = given.lock && readLockAt(cargo.context, given.lockPath);
    const workspace = { ...given, lock };
    const resolver = new Resolver(cargo, registries, workspace);
    const asked = moves.map(({ crate, wanted }) => ({ name: crate, version: wanted }));
    await whilePinned(moves, async () => assertSupported(cargo, workspace, await resolver.resolve(asked)));
    const keptFormat = !lock || (await resolver.confirm(lock));
    const after = resolver.readLock();
    for (const move of moves)
        (0,lock_changes/* assertLocked */.V)({ name: move.crate, wanted: move.wanted }, findLocked(after, move, pinOf(move))?.version);
    if (!lock) {
        (0,external_node_fs_.rmSync)(workspace.lockPath);
        return { indirectChanges: [], notes: [] };
    }
    const explained = moves.map((move) => {
        const current = findLocked(lock, move, move.requirement)?.version ?? move.wanted;
        return { name: move.crate, current, wanted: move.wanted };
    });
    const label = (0,system_paths/* relativePath */.iZ)(cargo.context.rootDir, workspace.lockPath);
    return {
        indirectChanges: (0,lock_changes/* findIndirectChanges */.J)(lock.crates, after.crates, explained),
        notes: keptFormat ? [] : [`cargo moved ${label} to a newer format, which older toolchains may not read.`],
    };
}
/** Cargo moves a direct dependency unasked when another one needs that. */
function assertIgnoredStay({ cargo, workspace: { lock, members } }, changes) {
    const isDirect = (name, version) => members.some((member) => lock && lockedFor(lock, member, name).some((crate) => crate.version === version));
    const moved = changes.find(({ name, from }) => from && cargo.context.isIgnored(name) && isDirect(name, from));
    if (moved)
        throw new api.UpdateError('unresolvable', `It needs another version of ${moved.name}, which is ignored.`);
}
/** The changed requirements that a neighbour's lock has to meet. */
function movesFor({ lock }, moves) {
    return moves.filter(({ requirement, final, users, crate, development }) => final !== requirement &&
        !development &&
        users.some((user) => lock && lockedFor(lock, user, crate).length > 0));
}
/** Applies a set of updates to manifests, locks and vendored crates. */
async function applyUpdates(project, updates, movesManifests) {
    const { cargo, workspace, neighbours, vendor } = project;
    const moves = updates.flatMap(({ wanted, meta }) => meta.declarations.map((declaration) => {
        const { requirement } = declaration;
        return {
            ...declaration,
            wanted,
            final: movesManifests ? moveRequirement(requirement, wanted) : requirement,
        };
    }));
    const restoreSettings = vendor && bypassVendor(cargo, vendor);
    try {
        const { indirectChanges, notes } = await relock(project, workspace, moves);
        assertIgnoredStay(project, indirectChanges);
        for (const neighbour of neighbours) {
            const affecting = movesFor(neighbour, moves);
            if (affecting.length === 0)
                continue;
            const result = await relock(project, neighbour, affecting);
            const label = (0,system_paths/* relativePath */.iZ)(cargo.context.rootDir, neighbour.lockPath);
            const listed = new Set(indirectChanges.map((change) => JSON.stringify(change)));
            indirectChanges.push(...result.indirectChanges.filter((change) => !listed.has(JSON.stringify(change))));
            notes.push(`${label} follows, as that project depends on this one by path.`, ...result.notes);
        }
        if (vendor && workspace.lock)
            await refreshVendor(cargo, vendor, neighbours);
        return { indirectChanges, notes };
    }
    finally {
        restoreSettings?.();
    }
}

;// CONCATENATED MODULE: ./src/adapters/cargo/adapter.ts














class CargoAdapter extends base/* BatchAdapter */.S$ {
    project;
    hasTests = false;
    getPackageManagerType() {
        return 'cargo';
    }
    async listDependencies() {
        const { cargo, registries, workspace } = await this.open();
        const all = listDeclared(cargo, workspace);
        const hasLock = workspace.lock !== undefined;
        return (0,lookups/* lookUpAll */.CD)(this.context, all, (dependency) => lookUp(registries, dependency, { all, hasLock }));
    }
    async updateAll(updates, config) {
        return applyUpdates(await this.open(), updates, config.bumpConfig !== undefined);
    }
    findLockstep(updates) {
        return findLockstep(updates);
    }
    listTrackedFiles() {
        if (!this.project)
            return ['Cargo.toml', 'Cargo.lock'];
        const { workspace, neighbours, vendor } = this.project;
        const paths = [
            ...[workspace, ...workspace.members].map(({ manifest }) => manifest),
            ...[workspace, ...neighbours].filter(({ lock }) => lock).map(({ lockPath }) => lockPath),
            ...(vendor ? [vendor.folder] : []),
        ];
        return [...new Set(paths)].map((path) => (0,system_paths/* relativePath */.iZ)(this.context.workdir, path));
    }
    listSettingsFiles() {
        return ['.cargo/config.toml', '.cargo/config'];
    }
    getDefaultCommand() {
        const locked = this.project?.workspace.lock ? ' --locked' : '';
        return { command: `cargo test --workspace${locked}`, hasTests: this.hasTests };
    }
    async open() {
        if (this.project)
            return this.project;
        const cargo = new Cargo(this.context, new Settings(this.context));
        const workspace = await readWorkspace(cargo, this.context.workdir);
        const neighbours = await findNeighbours(cargo, workspace, (message) => {
            this.logger.warn(message);
        });
        this.hasTests = await this.findTests(workspace);
        this.project = {
            cargo,
            workspace,
            neighbours,
            registries: new Registries(cargo),
            vendor: findVendor(cargo),
        };
        return this.project;
    }
    /** Whether a member has a test function, or an example in a doc comment. */
    async findTests({ members }) {
        const sources = members.flatMap(({ manifest }) => ['src', 'tests'].map((folder) => (0,system_paths/* relativePath */.iZ)(this.context.workdir, (0,external_node_path_.join)((0,external_node_path_.dirname)(manifest), folder))));
        const pattern = String.raw `#\[([a-z_]+::)*(rs)?test|//[/!] *${'```'}`;
        const { exitCode } = await this.context.tools.git(['grep', '--quiet', '-E', pattern, '--', ...sources]);
        return exitCode === 0;
    }
}

// EXTERNAL MODULE: ./src/adapters/shared/detection.ts
var detection = __webpack_require__(39247);
;// CONCATENATED MODULE: ./src/adapters/cargo/detect.ts




function isUnder(directory, parent) {
    return !`${external_node_path_.posix.relative(parent, directory)}/`.startsWith('../');
}
/** Workspace roots, and packages that belong to no workspace. */
function detectProjects(repository) {
    const read = (directory) => {
        const path = external_node_path_.posix.join(directory, 'Cargo.toml');
        try {
            return (0,toml/* parseToml */.M)(repository.read(path), path);
        }
        catch {
            // Its entry reports the fault, and the other entries go on.
            return {};
        }
    };
    const found = (0,detection/* directoriesWith */.U)(repository, 'Cargo.toml').map((directory) => ({
        directory,
        manifest: read(directory),
    }));
    const roots = found.filter(({ manifest }) => 'workspace' in manifest);
    // Cargo refuses a package below a workspace unless it is a member or is excluded.
    const claims = (root, directory) => {
        const { members, exclude } = tableAt(root.manifest, 'workspace');
        const covers = (paths) => asStrings(paths).some((path) => isUnder(directory, external_node_path_.posix.join(root.directory, path)));
        return isUnder(directory, root.directory) && (covers(members) || !covers(exclude));
    };
    return found
        .filter(({ directory, manifest }) => 'workspace' in manifest ||
        !('workspace' in tableAt(manifest, 'package') || roots.some((root) => claims(root, directory))))
        .map(({ directory }) => directory);
}

;// CONCATENATED MODULE: ./src/adapters/cargo/index.ts



/* harmony default export */ const cargo = ({
    name: 'cargo',
    type: 'pm',
    configSchema: base/* NO_FURTHER_OPTIONS */.af,
    core: CargoAdapter,
    detect: detectProjects,
});


/***/ }),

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

/***/ 36712:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ semverScheme)
/* harmony export */ });
/* harmony import */ var semver_functions_compare_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78469);
/* harmony import */ var semver_functions_compare_js__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(semver_functions_compare_js__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var semver_functions_parse_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(16353);
/* harmony import */ var semver_functions_parse_js__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(semver_functions_parse_js__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _releases_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(62452);



function numbersOf(version) {
    const parsed = semver_functions_parse_js__WEBPACK_IMPORTED_MODULE_1___default()(version);
    return parsed ? [parsed.major, parsed.minor, parsed.patch] : [];
}
/** Semantic versions, where a change of the first number that is not zero is breaking. */
const semverScheme = {
    isValid: (version) => semver_functions_parse_js__WEBPACK_IMPORTED_MODULE_1___default()(version) !== null,
    compare: (a, b) => semver_functions_compare_js__WEBPACK_IMPORTED_MODULE_0___default()(a, b),
    channel(version) {
        const label = semver_functions_parse_js__WEBPACK_IMPORTED_MODULE_1___default()(version)?.prerelease[0];
        return label === undefined ? undefined : String(label).replace(/[-\d].*$/, '');
    },
    bump: (from, to) => (0,_releases_js__WEBPACK_IMPORTED_MODULE_2__/* .bumpBetween */ .H)(numbersOf(from), numbersOf(to), true),
};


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


/***/ })

};
