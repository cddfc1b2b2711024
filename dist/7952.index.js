export const id = 7952;
export const ids = [7952];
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

/***/ 37952:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  "default": () => (/* binding */ go)
});

// EXTERNAL MODULE: ./src/adapters/shared/base.ts
var base = __webpack_require__(79475);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/api/index.ts + 2 modules
var api = __webpack_require__(79691);
// EXTERNAL MODULE: ./src/system/paths.ts
var paths = __webpack_require__(69145);
// EXTERNAL MODULE: ./src/adapters/shared/lock-changes.ts
var lock_changes = __webpack_require__(31937);
// EXTERNAL MODULE: ./src/adapters/shared/lookups.ts
var lookups = __webpack_require__(82991);
// EXTERNAL MODULE: ./src/adapters/shared/shell.ts
var shell = __webpack_require__(1634);
;// CONCATENATED MODULE: ./src/adapters/go/mod-file.ts
const TOKEN = /\/\/.*|"(?:[^"\\]|\\.)*"|`[^`]*`|[()]|(?:(?!\/\/)[^\s()[\],])+/g;
function* directivesOf(text) {
    let block;
    let above = [];
    for (const line of text.split(/\r?\n/)) {
        const tokens = line.match(TOKEN) ?? [];
        const comment = tokens.at(-1)?.startsWith('//') ? tokens.pop()?.slice(2).trim() : undefined;
        if (tokens.length === 0 && comment !== undefined) {
            above.push(comment);
            continue;
        }
        if (tokens.at(-1) === ')')
            block = undefined;
        else if (tokens.at(-1) === '(')
            block = tokens[0];
        else if (tokens.length > 0) {
            const unquoted = tokens.map((token) => token.replace(/^["`]|["`]$/g, ''));
            const [verb = '', ...words] = block === undefined ? unquoted : [block, ...unquoted];
            yield { verb, words, comment: comment ?? '', above };
        }
        above = [];
    }
}
function replacementOf(words) {
    const [name = '', version] = words.slice(0, words.indexOf('=>'));
    const [target, targetVersion] = words.slice(words.indexOf('=>') + 1);
    return { name, version, folder: targetVersion === undefined ? target : undefined };
}
/** Lenient, as Go is with a dependency's file. Go itself judges the project's own. */
function parseModFile(text) {
    const file = { requires: [], excludes: [], replaces: [], retracts: [], tools: [], uses: [] };
    for (const { verb, words, comment, above } of directivesOf(text)) {
        const [first = '', second = first] = words;
        if (verb === 'go' || verb === 'toolchain')
            file[verb] = first;
        else if (verb === 'exclude')
            file.excludes.push({ name: first, version: second });
        else if (verb === 'replace')
            file.replaces.push(replacementOf(words));
        else if (verb === 'retract')
            file.retracts.push({ low: first, high: second });
        else if (verb === 'tool')
            file.tools.push(first);
        else if (verb === 'use')
            file.uses.push(first);
        else if (verb === 'require') {
            file.requires.push({ name: first, version: second, indirect: /^indirect(;|$)/.test(comment) });
        }
        else if (verb === 'module') {
            file.module = first;
            const comments = [...above, comment].join('\n');
            file.deprecated = /^Deprecated: *(.+(?:\n.+)*)/m.exec(comments)?.[1]?.replaceAll('\n', ' ');
        }
    }
    return file;
}
function findReplacement(replaces, { name, version }) {
    return replaces.find((replace) => replace.name === name && (replace.version ?? version) === version);
}

// EXTERNAL MODULE: ./src/adapters/shared/releases.ts
var shared_releases = __webpack_require__(62452);
// EXTERNAL MODULE: ./src/adapters/shared/semver-scheme.ts
var semver_scheme = __webpack_require__(36712);
;// CONCATENATED MODULE: ./src/adapters/go/versions.ts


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
const goScheme = {
    ...semver_scheme/* semverScheme */.I,
    channel: (version) => (commitTimeOf(version) ? undefined : semver_scheme/* semverScheme */.I.channel(version)),
    bump(from, to) {
        const bump = (0,shared_releases/* bumpBetween */.H)(numbersOf(from), numbersOf(to), false);
        return bump === 'patch' && commitTimeOf(to) ? 'minor' : bump;
    },
};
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
/** A `go` line binds those who use the module only from 1.21 on. */
function needsNewerGo(needed, declared) {
    return (needed !== undefined && compareGoVersions(needed, '1.21') >= 0 && compareGoVersions(needed, declared) > 0);
}

;// CONCATENATED MODULE: ./src/adapters/go/dependencies.ts


/** Go marks the module of a `tool` as indirect, though the project chose it. */
function providesTool({ tools, requires }, module) {
    const holds = (name, tool) => `${tool}/`.startsWith(`${name}/`);
    return tools.some((tool) => holds(module, tool) && !requires.some(({ name }) => name.length > module.length && holds(name, tool)));
}
function reasonToSkip({ workspace }, { file }, required) {
    if (workspace?.members.some((member) => member.file.module === required.name)) {
        return { code: 'workspace', message: 'It is a module of this workspace.' };
    }
    const replacement = findReplacement([...(workspace?.file.replaces ?? []), ...file.replaces], required);
    if (!replacement)
        return undefined;
    return {
        code: 'replaced',
        message: `A replace directive puts ${replacement.folder ?? 'another version'} in its place.`,
    };
}
/** The direct requirements. Modules that require the same version share one dependency. */
function listDeclared(project) {
    const { modules, workspace } = project;
    const unusable = [...modules, ...(workspace ? [workspace, ...workspace.members] : [])].flatMap(({ file }) => [...file.excludes, ...file.replaces]);
    const declared = new Map();
    for (const module of modules) {
        for (const required of module.file.requires) {
            const { name, version, indirect } = required;
            if (indirect && !providesTool(module.file, name))
                continue;
            const skip = reasonToSkip(project, module, required);
            const key = [name, version, skip?.code].join(' ');
            const known = declared.get(key);
            const go = module.file.go ?? DEFAULT_GO_VERSION;
            declared.set(key, {
                name,
                current: version,
                skip,
                files: [...new Set([...(known?.files ?? []), module.label])],
                development: indirect && known?.development !== false,
                meta: {
                    go: known && compareGoVersions(known.meta.go, go) < 0 ? known.meta.go : go,
                    unusable: unusable.flatMap((other) => (other.name === name && other.version) || []),
                },
            });
        }
    }
    return [...declared.values()];
}

// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
// EXTERNAL MODULE: ./node_modules/picomatch/index.js
var picomatch = __webpack_require__(14006);
var picomatch_default = /*#__PURE__*/__webpack_require__.n(picomatch);
// EXTERNAL MODULE: ./src/system/time.ts
var time = __webpack_require__(66388);
// EXTERNAL MODULE: ./src/adapters/shared/tool.ts
var tool = __webpack_require__(56968);
;// CONCATENATED MODULE: ./src/adapters/go/tool.ts


const GO = {
    command: 'go',
    install: 'Install Go before pmbot runs, for example with actions/setup-go or in a golang image.',
    outage: /: (40[137]|429|5\d\d) [A-Z]|terminal prompts disabled|Permission denied \(publickey|Authentication failed|TLS handshake timeout|x509: |disabled by GOPROXY=off/,
};
/** How to run Go on one module, whatever workspace is around it. */
function alone(cwd) {
    return { cwd, env: { GOWORK: 'off' }, allowEnv: ['GOPROXY'] };
}
/** The settings in force, of the toolchain that Go picks for this project. */
async function readSettings(context, options) {
    const result = await (0,tool/* tryTool */.Kg)(context, GO, ['env', '-json', 'GOPROXY', 'GONOPROXY', 'GOVERSION'], options);
    if (result.exitCode !== 0) {
        throw new api.UpdateError('fatal', `Go cannot work in this project: ${result.output.trim()}`, {
            remedy: 'Mend what it names, or install the version of Go that the project asks for.',
        });
    }
    const settings = JSON.parse(result.stdout);
    for (const address of settings.GOPROXY.split(/[,|]/).filter((entry) => URL.canParse(entry))) {
        const { username, password } = new URL(address);
        context.tools.addSecret(password || username);
    }
    return settings;
}

;// CONCATENATED MODULE: ./src/adapters/go/origins.ts










const CONCURRENT_PROCESSES = 8;
function proxyOrigin(context, address) {
    const base = (address.includes(':/') ? address : `https://${address}`).replace(/\/+$/, '');
    const read = (0,lookups/* oncePerKey */.G5)(async (path) => {
        const escaped = path.replace(/[A-Z]/g, (capital) => `!${capital.toLowerCase()}`);
        return (await (0,lookups/* readRegistry */._5)(context, { url: `${base}/${escaped}` }))?.text;
    });
    const readInfo = async (path) => {
        const text = await read(path);
        return text === undefined ? undefined : JSON.parse(text);
    };
    const versions = async (path) => {
        const list = await read(`${path}/@v/list`);
        return list === undefined ? undefined : (list.match(/^v\S+/gm) ?? []);
    };
    return {
        versions,
        async info(path, version) {
            if (version !== 'latest')
                return readInfo(`${path}/@v/${version}.info`);
            // Some proxies have no `@latest`, and list the commits that they know instead.
            const commits = ((await versions(path)) ?? [])
                .map((Version) => ({ Version, Time: commitTimeOf(Version) ?? '' }))
                .filter(({ Time }) => Time !== '')
                .sort((a, b) => a.Time.localeCompare(b.Time));
            return (await readInfo(`${path}/@latest`)) ?? commits.at(-1);
        },
        async modFile(path, version) {
            const text = await read(`${path}/@v/${version}.mod`);
            return text === undefined ? undefined : parseModFile(text);
        },
    };
}
/** Slower than a proxy, but Go knows version control, `.netrc` and GOAUTH. */
function toolOrigin(context) {
    const limit = (0,p_limit/* default */.A)(CONCURRENT_PROCESSES);
    // Outside the project, so that nothing is written to its go.sum.
    const options = { ...alone(context.tools.makeTempDir()), timeout: 2 * time/* MINUTE */.pY };
    const list = (0,lookups/* oncePerKey */.G5)(async (query) => {
        const flags = [
            '-mod=readonly',
            '-m',
            '-json',
            '-retracted',
            ...(query.includes('@') ? [] : ['-versions']),
        ];
        const result = await limit(() => (0,tool/* tryTool */.Kg)(context, GO, ['list', ...flags, '--', query], options));
        if (result.exitCode === 0)
            return JSON.parse(result.stdout);
        const said = result.timedOut ? (0,tool/* toolFailure */.Lu)(GO, result).message : result.output.trim();
        throw new api.PmbotError(said, 'lookup-failed', {
            remedy: 'Check GOPROXY and GOPRIVATE, and the credentials that Go and git have for that host.',
        });
    });
    return {
        versions: async (path) => (await list(path)).Versions ?? [],
        info: (path, version) => list(`${path}@${version}`),
        async modFile(path, version) {
            const { GoMod } = await list(`${path}@${version}`);
            return GoMod === undefined ? undefined : parseModFile(await (0,promises_.readFile)(GoMod, 'utf8'));
        },
    };
}
/** Whether one of these comma-separated globs matches the first parts of the path. */
function matchesPrefix(patterns, path) {
    return patterns.split(',').some((written) => {
        const pattern = written.trim().replace(/\/$/, '');
        const prefix = path.split('/', pattern.split('/').length).join('/');
        return pattern !== '' && picomatch_default().isMatch(prefix, pattern, { dot: true });
    });
}
/** Finds where Go would get each module. A private module's name is never sent to a proxy. */
function originFinder(context, { GOPROXY, GONOPROXY }) {
    const go = toolOrigin(context);
    const entries = GOPROXY.split(/[,|]/).map((entry) => entry.trim());
    const end = entries.findIndex((entry) => entry === 'direct' || entry === 'off');
    const proxies = entries
        .slice(0, end === -1 ? undefined : end)
        .filter((address) => address !== '')
        .map((address) => proxyOrigin(context, address));
    return (0,lookups/* oncePerKey */.G5)(async (path) => {
        try {
            for (const proxy of matchesPrefix(GONOPROXY, path) ? [] : proxies) {
                if (await proxy.versions(path))
                    return proxy;
            }
        }
        catch {
            // Go may hold a credential for this proxy, and knows whether it may go on to the next.
        }
        return go;
    });
}

// EXTERNAL MODULE: ./src/system/text-file.ts
var text_file = __webpack_require__(47797);
// EXTERNAL MODULE: ./src/adapters/shared/detection.ts
var detection = __webpack_require__(39247);
;// CONCATENATED MODULE: ./src/adapters/go/detect.ts



/** Go itself passes over these folders. */
function isHiddenFromGo(directory) {
    return /(^|\/)(testdata|vendor)(\/|$)/.test(directory);
}
/** Each workspace, and each module that is in none. */
function detect(repository) {
    const workspaces = (0,detection/* directoriesWith */.U)(repository, 'go.work');
    const members = workspaces.flatMap((directory) => parseModFile(repository.read(external_node_path_.posix.join(directory, 'go.work'))).uses.map((use) => external_node_path_.posix.join(directory, use).replace(/\/$/, '')));
    return (0,detection/* directoriesWith */.U)(repository, /^go\.(mod|work)$/).filter((directory) => !isHiddenFromGo(directory) && (workspaces.includes(directory) || !members.includes(directory)));
}

;// CONCATENATED MODULE: ./src/adapters/go/project.ts











function readManifest(context, directory, name = 'go.mod') {
    const path = (0,base/* projectPath */.DZ)(context, directory, name);
    const label = (0,paths/* relativePath */.iZ)(context.workdir, path);
    if (!(0,external_node_fs_.existsSync)(path)) {
        throw new api.PmbotError(`There is no ${label}.`, 'no-manifest', {
            remedy: 'Set `directory` to the folder that holds go.mod or go.work, and check what go.work uses.',
        });
    }
    return { directory: (0,external_node_path_.dirname)(path), label, file: parseModFile((0,text_file/* readText */.yR)(path, label)) };
}
function inWorkspace({ directory }) {
    return { ...alone(directory), env: { GOWORK: (0,external_node_path_.join)(directory, 'go.work') } };
}
function findWorkspace(context) {
    const { rootDir, workdir, tools } = context;
    const directory = (0,paths/* directoriesUpTo */.s9)(rootDir, workdir).find((above) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(above, 'go.work')));
    if (directory === undefined || tools.env.GOWORK === 'off')
        return undefined;
    const manifest = readManifest(context, directory, 'go.work');
    const members = manifest.file.uses.map((use) => readManifest(context, (0,external_node_path_.resolve)(directory, use)));
    const applies = directory === workdir || members.some((member) => member.directory === workdir);
    return applies ? { ...manifest, members } : undefined;
}
async function findTracked({ tools }, cwd, name) {
    const { stdout } = await tools.git(['ls-files', '-z', '--', `:(glob)**/${name}`], { cwd });
    return stdout.split('\0').filter((path) => path !== '' && !isHiddenFromGo(path));
}
async function findNeighbours(context) {
    const { rootDir } = context;
    return (await findTracked(context, rootDir, 'go.mod')).flatMap((path) => {
        try {
            return readManifest(context, (0,external_node_path_.join)(rootDir, (0,external_node_path_.dirname)(path)));
        }
        catch {
            // A broken module elsewhere in the repository is not this entry's concern.
            return [];
        }
    });
}
async function assertWellFormed(context, { directory, label }) {
    const name = label.endsWith('go.work') ? 'work' : 'mod';
    const args = [name, 'edit', '-json', `go.${name}`];
    const { exitCode, output } = await (0,tool/* tryTool */.Kg)(context, GO, args, alone(directory));
    if (exitCode === 0)
        return;
    const fault = /go\.(?:mod|work)(:\d+.*)/.exec(output)?.[1] ?? `: ${output.trim()}`;
    throw new api.PmbotError(label + fault, 'bad-manifest', { remedy: 'Mend the file and commit it.' });
}
async function loadProject(context) {
    const { workdir } = context;
    const workspace = findWorkspace(context);
    const modules = workspace?.directory === workdir ? workspace.members : [readManifest(context, workdir)];
    const manifests = workspace ? [workspace, ...modules] : modules;
    for (const manifest of manifests)
        await assertWellFormed(context, manifest);
    const settings = await readSettings(context, workspace ? inWorkspace(workspace) : alone(workdir));
    const demanding = manifests.find(({ file }) => needsNewerGo(file.go, settings.GOVERSION));
    if (demanding) {
        const { label, file } = demanding;
        throw new api.UpdateError('fatal', `${label} needs Go ${file.go ?? ''}, but this is ${settings.GOVERSION}.`, {
            remedy: 'Install that version of Go, or set GOTOOLCHAIN=auto to let Go fetch it.',
        });
    }
    const hasTests = (await findTracked(context, workdir, '*_test.go')).length > 0;
    return { settings, modules, workspace, neighbours: await findNeighbours(context), hasTests };
}
/** These modules, then those that reach them through `replace` with a path, however indirectly. */
function withDependants({ neighbours }, modules) {
    const reached = new Map(modules.map((module) => [module.directory, module]));
    for (const target of reached.keys()) {
        for (const neighbour of neighbours) {
            const { directory, file } = neighbour;
            const links = file.replaces.some(({ folder }) => folder && (0,external_node_path_.resolve)(directory, folder) === target);
            if (links && !reached.has(directory))
                reached.set(directory, neighbour);
        }
    }
    return [...reached.values()];
}
/** Patterns for every package of these modules, as seen from `from`. */
function packagePatterns(from, modules) {
    return modules.map(({ directory }) => `./${(0,paths/* relativePath */.iZ)(from, (0,external_node_path_.join)(directory, '...'))}`);
}

// EXTERNAL MODULE: ./src/adapters/shared/source.ts
var shared_source = __webpack_require__(99915);
;// CONCATENATED MODULE: ./src/adapters/go/releases.ts



const MOST_MAJORS_AHEAD = 20;
const isStable = (version) => goScheme.channel(version) === undefined;
async function readPublished(origin, path) {
    const tags = ((await origin.versions(path)) ?? [])
        .filter((version) => goScheme.isValid(version) && !commitTimeOf(version))
        .sort((a, b) => goScheme.compare(a, b));
    const compatible = tags.filter((version) => !isIncompatible(version));
    const newest = compatible.findLast(isStable) ?? compatible.at(-1);
    const latest = newest === undefined ? undefined : await origin.modFile(path, newest);
    const isRetracted = (version) => (latest?.retracts ?? []).some(({ low, high }) => [low, high].every((bound) => goScheme.isValid(bound)) &&
        goScheme.compare(low, version) <= 0 &&
        goScheme.compare(version, high) <= 0);
    return { tags, latest, isRetracted };
}
/** For a project on a commit: the tags made since, or the newest commit of a module that has no release. */
async function targetsAfterCommit(origin, { name, current }, tags, committed) {
    const queries = tags.some(isStable) ? tags.filter((tag) => goScheme.compare(tag, current) > 0) : ['latest'];
    const targets = [];
    // A tag can sort higher and still be older than the commit. Those below such a tag are older too.
    for (const query of queries.filter((tag) => tag === 'latest' || isStable(tag)).toReversed()) {
        const info = await origin.info(name, query);
        if (!info || Date.parse(info.Time ?? '') < Date.parse(committed))
            break;
        targets.push({ version: info.Version, publishedAt: info.Time });
    }
    return targets;
}
/** The newest release under a later major version's path. */
async function findNewMajor(origin, path, highest) {
    const first = Math.max(numbersOf(highest)[0] ?? 0, 1) + 1;
    let found;
    for (let major = first; major < first + MOST_MAJORS_AHEAD; major++) {
        const majorPath = pathOfMajor(path, major);
        const published = await readPublished(origin, majorPath).catch(() => undefined);
        if (!published?.tags.length)
            break;
        const version = published.tags.findLast((tag) => isStable(tag) && !published.isRetracted(tag));
        if (version === undefined)
            continue;
        const message = `${version} is a new module, ${majorPath}: change the imports by hand.`;
        found = { version, bump: 'major', blocked: { code: 'manual', message } };
    }
    return found;
}
/** The module's path on GitHub, for the prefixes that are known to stand for one. */
function onGitHub(path) {
    return withoutMajor(path)
        .replace(/^golang\.org\/x\//, 'github.com/golang/')
        .replace(/^gopkg\.in\/([^/]+)$/, 'github.com/go-$1/$1')
        .replace(/^gopkg\.in\//, 'github.com/');
}
async function findSource(origin, path, version) {
    const [, repository, inside] = /^(github\.com\/[^/]+\/[^/]+)\/?(.*)/.exec(onGitHub(path)) ?? [];
    const told = repository || !version ? undefined : await origin.info(path, version).catch(() => undefined);
    const source = (0,shared_source/* sourceFrom */.Y)(repository ? `https://${repository}` : told?.Origin?.URL);
    const folder = inside ?? told?.Origin?.Subdir;
    return source && { ...source, tagPrefix: folder ? `${folder}/v` : 'v' };
}
async function lookUpModule(origin, dependency) {
    const { name, current, meta } = dependency;
    const { tags, latest, isRetracted } = await readPublished(origin, name);
    const committed = commitTimeOf(current);
    // Once a module has a go.mod of its own, its +incompatible versions are of the time before.
    const isModule = latest !== undefined && (latest.go !== undefined || latest.requires.length > 0);
    const usable = tags.filter((tag) => !isIncompatible(tag) || isIncompatible(current) || !isModule);
    const targets = committed
        ? await targetsAfterCommit(origin, dependency, usable, committed)
        : usable.map((version) => ({ version }));
    const published = targets.filter(({ version }) => !isRetracted(version) && !meta.unusable.includes(version));
    const { wanted, releases = [] } = (0,shared_releases/* findReleases */.O)({ scheme: goScheme, current, published });
    const [newMajor, source] = await Promise.all([
        findNewMajor(origin, name, wanted),
        findSource(origin, name, releases.at(-1)?.version),
    ]);
    return {
        wanted,
        latest: newMajor?.version ?? wanted,
        releases: newMajor ? [...releases, newMajor] : releases,
        source,
        warnings: [
            // Also where the bump rule would be the only reason given, and loosening it would not help.
            ...(newMajor?.blocked ? [newMajor.blocked.message] : []),
            ...(isRetracted(current) ? [`Its authors have retracted ${current}.`] : []),
            ...(latest?.deprecated ? [`The module is deprecated: ${latest.deprecated}`] : []),
        ],
    };
}

;// CONCATENATED MODULE: ./src/adapters/go/tidy.ts











/** The versions that people and Go write for a module that was never published. */
const PLACEHOLDER = /^v\d+\.0\.0-0{4,}|^v0\.0\.0$/;
function isVendored({ directory }) {
    return (0,external_node_fs_.existsSync)((0,external_node_path_.join)(directory, 'vendor', 'modules.txt'));
}
/** Go writes LF. The returned function gives these files their CRLF back. */
function rememberLineEnds(paths) {
    const withCrlf = paths.filter((path) => (0,external_node_fs_.existsSync)(path) && (0,external_node_fs_.readFileSync)(path).includes('\r\n'));
    return () => {
        for (const path of withCrlf.filter(external_node_fs_.existsSync))
            (0,text_file/* editText */.i1)(path, (text) => text.replace(/\r?\n/g, '\r\n'));
    };
}
/**
 * `go mod tidy` does not see `go.work`, so it would search the network for a module that only the workspace
 * supplies. These are lent to it as `replace` directives, and taken out again.
 */
function workspaceLinks({ workspace }, module) {
    if (!workspace?.members.some(({ directory }) => directory === module.directory))
        return { add: [], remove: [] };
    const supplied = [
        ...workspace.members.map(({ file, directory }) => ({ name: file.module ?? '', folder: directory })),
        ...workspace.file.replaces,
    ];
    const links = supplied.flatMap(({ name, folder }) => {
        const version = module.file.requires.find((required) => required.name === name)?.version;
        const resolvesAlone = name === module.file.module ||
            findReplacement(module.file.replaces, { name, version: version ?? '' }) !== undefined ||
            (version !== undefined && !PLACEHOLDER.test(version));
        if (resolvesAlone || folder === undefined)
            return [];
        const path = (0,paths/* relativePath */.iZ)(module.directory, (0,external_node_path_.resolve)(workspace.directory, folder));
        const restore = version === undefined ? `-droprequire=${name}` : `-require=${name}@${version}`;
        return { add: `-replace=${name}=./${path}`, remove: [`-dropreplace=${name}`, restore] };
    });
    return { add: links.map(({ add }) => add), remove: links.flatMap(({ remove }) => remove) };
}
/** Sets these requirements, tidies and vendors. Gives the new `go.mod`, whose `go` and `toolchain` are the old. */
async function tidyModule(context, project, module, requirements) {
    const { directory, label, file } = module;
    const go = (...args) => (0,tool/* runTool */.qI)(context, GO, ['mod', ...args], alone(directory));
    const edit = async (flags) => flags.length > 0 && go('edit', ...flags);
    const restoreLineEnds = rememberLineEnds(['go.mod', 'go.sum'].map((name) => (0,base/* projectPath */.DZ)(context, directory, name)));
    const links = workspaceLinks(project, module);
    const declared = file.go ?? DEFAULT_GO_VERSION;
    await edit([
        ...requirements.map(({ name, version }) => `-require=${name}@${version}`),
        ...links.add,
        ...(file.go === undefined ? [`-go=${declared}`] : []),
    ]);
    await go('tidy');
    const tidied = readManifest(context, directory).file;
    // A lent module may itself be on a newer Go, which the workspace has already accepted.
    const lenders = links.add.length > 0 ? (project.workspace?.members ?? []) : [];
    if (tidied.go !== declared && !lenders.some((member) => member.file.go === tidied.go)) {
        const message = `This would raise the go line of ${label} from ${declared} to ${tidied.go ?? ''}.`;
        throw new api.UpdateError('unresolvable', message, { remedy: 'Raise it by hand to take these updates.' });
    }
    await edit([
        ...links.remove,
        ...(tidied.go === file.go ? [] : [`-go=${file.go ?? 'none'}`]),
        ...(tidied.toolchain === file.toolchain ? [] : [`-toolchain=${file.toolchain ?? 'none'}`]),
    ]);
    if (isVendored(module))
        await go('vendor', '-o', (0,base/* projectPath */.DZ)(context, directory, 'vendor'));
    restoreLineEnds();
    return readManifest(context, directory).file;
}
/** Brings the workspace's own `vendor/` and `go.work.sum` in line with its modules. */
async function syncWorkspace(context, { workspace }) {
    if (!workspace)
        return;
    const { directory, members } = workspace;
    const go = (...args) => (0,tool/* runTool */.qI)(context, GO, args, inWorkspace(workspace));
    const sums = (0,base/* projectPath */.DZ)(context, directory, 'go.work.sum');
    const restoreLineEnds = rememberLineEnds([sums]);
    if (isVendored(workspace))
        await go('work', 'vendor', '-o', (0,base/* projectPath */.DZ)(context, directory, 'vendor'));
    // Loading the packages records the sums that a build would, and compiles nothing.
    else if ((0,external_node_fs_.existsSync)(sums))
        await go('list', '-e', '-deps', '-test', ...packagePatterns(directory, members));
    restoreLineEnds();
}

;// CONCATENATED MODULE: ./src/adapters/go/adapter.ts














class GoAdapter extends base/* BatchAdapter */.S$ {
    project;
    /** What each inspected release requires, by `name@version`. */
    requirements = new Map();
    getPackageManagerType() {
        return 'go';
    }
    async listDependencies() {
        const project = await this.load();
        return (0,lookups/* lookUpAll */.CD)(this.context, listDeclared(project), async (dependency) => lookUpModule(await project.originOf(dependency.name), dependency));
    }
    async inspectRelease({ name, meta }, version) {
        const origin = await (await this.load()).originOf(name);
        const [info, file] = await Promise.all([origin.info(name, version), origin.modFile(name, version)]);
        const publishedAt = info?.Time;
        const blocked = (code, message) => ({
            publishedAt,
            blocked: { code, message },
        });
        if (!file)
            return blocked('not-published', `The proxy lists ${version}, but does not serve it.`);
        this.requirements.set(`${name}@${version}`, file.requires);
        if (file.module !== undefined && file.module !== name) {
            return blocked('manual', `As of ${version} the module is ${file.module}: change the imports by hand.`);
        }
        return needsNewerGo(file.go, meta.go)
            ? blocked('runtime', `${version} needs Go ${file.go ?? ''}, and the project's go line says ${meta.go}.`)
            : { publishedAt };
    }
    /** One module in several manifests, and modules that are released in step and require each other. */
    findLockstep(updates) {
        const follows = (leader, { name, current, wanted }) => name === leader.name ||
            (current === leader.current &&
                wanted === leader.wanted &&
                (this.requirements.get(`${leader.name}@${wanted}`) ?? []).some((required) => required.name === name && required.version === wanted));
        return updates
            .map((leader) => updates.filter((other) => follows(leader, other)))
            .filter((group) => group.length > 1);
    }
    async updateAll(updates) {
        const project = await this.load();
        const declaredIn = (label) => updates.filter(({ files }) => files?.includes(label));
        const changed = project.modules.filter(({ label }) => updates.length === 0 || declaredIn(label).length > 0);
        const changes = new Map();
        for (const module of withDependants(project, changed)) {
            const own = declaredIn(module.label);
            const wanted = own.map(({ name, wanted: version }) => ({ name, version }));
            const { requires } = await tidyModule(this.context, project, module, wanted);
            for (const update of own) {
                const required = requires.find(({ name }) => name === update.name);
                if (!required) {
                    const message = `Nothing in ${module.label}'s module imports ${update.name}, so tidying removes it.`;
                    throw new api.UpdateError('unresolvable', message, {
                        remedy: 'Run `go mod tidy` and commit the result.',
                    });
                }
                (0,lock_changes/* assertLocked */.V)(update, required.version);
            }
            for (const change of (0,lock_changes/* findIndirectChanges */.J)(module.file.requires, requires, own)) {
                const isListed = updates.some(({ name, wanted: to }) => name === change.name && to === change.to);
                if (!isListed)
                    changes.set(JSON.stringify(change), change);
            }
        }
        await syncWorkspace(this.context, project);
        const indirectChanges = [...changes.values()];
        if (updates.length > 0)
            await Promise.all(indirectChanges.map((change) => this.assertOldEnough(change)));
        return { indirectChanges };
    }
    listTrackedFiles() {
        const { project, context } = this;
        if (!project)
            return ['go.mod', 'go.sum'];
        const { workspace } = project;
        const modules = withDependants(project, project.modules);
        return [
            ...modules.flatMap(({ directory }) => [(0,external_node_path_.join)(directory, 'go.mod'), (0,external_node_path_.join)(directory, 'go.sum')]),
            ...(workspace ? [(0,external_node_path_.join)(workspace.directory, 'go.work.sum')].filter(external_node_fs_.existsSync) : []),
            ...[...modules, workspace].flatMap((it) => (it && isVendored(it) ? (0,external_node_path_.join)(it.directory, 'vendor') : [])),
        ].map((path) => (0,paths/* relativePath */.iZ)(context.workdir, path));
    }
    getDefaultCommand() {
        const { project, context } = this;
        const patterns = project ? packagePatterns(context.workdir, project.modules) : ['./...'];
        const packages = patterns.map(shell/* shellWord */.r).join(' ');
        return { command: `go build ${packages} && go test ${packages}`, hasTests: project?.hasTests ?? false };
    }
    async load() {
        if (this.project)
            return this.project;
        const project = await loadProject(this.context);
        return (this.project = { ...project, originOf: originFinder(this.context, project.settings) });
    }
    /** Go takes the oldest version that serves, but the newest of a module that nothing requires yet. */
    async assertOldEnough({ name, from, to }) {
        const { releasedBefore } = this.context;
        if (!releasedBefore || to === undefined)
            return;
        const origin = await (await this.load()).originOf(name);
        const info = await origin.info(name, to).catch(() => undefined);
        if (Date.parse(info?.Time ?? '') > releasedBefore.getTime()) {
            const step = from === undefined ? 'brings in' : 'needs';
            throw new api.UpdateError('too-young', `It ${step} ${name} ${to}, which is younger than minimumReleaseAge.`);
        }
    }
}

;// CONCATENATED MODULE: ./src/adapters/go/index.ts



const go_plugin = {
    name: 'go',
    type: 'pm',
    configSchema: base/* NO_FURTHER_OPTIONS */.af,
    core: GoAdapter,
    detect: detect,
};
/* harmony default export */ const go = (go_plugin);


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


/***/ }),

/***/ 70370:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: () => (/* binding */ pLimit)
});

// UNUSED EXPORTS: limitFunction

;// CONCATENATED MODULE: ./node_modules/yocto-queue/index.js
/*
How it works:
`this.#head` is an instance of `Node` which keeps track of its current value and nests another instance of `Node` that keeps the value that comes after it. When a value is provided to `.enqueue()`, the code needs to iterate through `this.#head`, going deeper and deeper to find the last value. However, iterating through every single item is slow. This problem is solved by saving a reference to the last value as `this.#tail` so that it can reference it to add a new value.
*/

class Node {
	value;
	next;

	constructor(value) {
		this.value = value;
	}
}

class Queue {
	#head;
	#tail;
	#size;

	constructor() {
		this.clear();
	}

	enqueue(value) {
		const node = new Node(value);

		if (this.#head) {
			this.#tail.next = node;
			this.#tail = node;
		} else {
			this.#head = node;
			this.#tail = node;
		}

		this.#size++;
	}

	dequeue() {
		const current = this.#head;
		if (!current) {
			return;
		}

		this.#head = this.#head.next;
		this.#size--;

		// Clean up tail reference when queue becomes empty
		if (!this.#head) {
			this.#tail = undefined;
		}

		return current.value;
	}

	peek() {
		if (!this.#head) {
			return;
		}

		return this.#head.value;

		// TODO: Node.js 18.
		// return this.#head?.value;
	}

	clear() {
		this.#head = undefined;
		this.#tail = undefined;
		this.#size = 0;
	}

	get size() {
		return this.#size;
	}

	* [Symbol.iterator]() {
		let current = this.#head;

		while (current) {
			yield current.value;
			current = current.next;
		}
	}

	* drain() {
		while (this.#head) {
			yield this.dequeue();
		}
	}
}

;// CONCATENATED MODULE: ./node_modules/p-limit/index.js


function pLimit(concurrency) {
	let rejectOnClear = false;

	if (typeof concurrency === 'object') {
		({concurrency, rejectOnClear = false} = concurrency);
	}

	validateConcurrency(concurrency);

	if (typeof rejectOnClear !== 'boolean') {
		throw new TypeError('Expected `rejectOnClear` to be a boolean');
	}

	const queue = new Queue();
	let activeCount = 0;

	const resumeNext = () => {
		// Process the next queued function if we're under the concurrency limit
		if (activeCount < concurrency && queue.size > 0) {
			activeCount++;
			queue.dequeue().run();
		}
	};

	const next = () => {
		activeCount--;
		resumeNext();
	};

	const run = async (function_, resolve, arguments_) => {
		// Execute the function and capture the result promise
		const result = (async () => function_(...arguments_))();

		// Resolve immediately with the promise (don't wait for completion)
		resolve(result);

		// Wait for the function to complete (success or failure)
		// We catch errors here to prevent unhandled rejections,
		// but the original promise rejection is preserved for the caller
		try {
			await result;
		} catch {}

		// Decrement active count and process next queued function
		next();
	};

	const enqueue = (function_, resolve, reject, arguments_) => {
		const queueItem = {reject};

		// Queue the internal resolve function instead of the run function
		// to preserve the asynchronous execution context.
		new Promise(internalResolve => { // eslint-disable-line promise/param-names
			queueItem.run = internalResolve;
			queue.enqueue(queueItem);
		}).then(run.bind(undefined, function_, resolve, arguments_)); // eslint-disable-line promise/prefer-await-to-then

		// Start processing immediately if we haven't reached the concurrency limit
		if (activeCount < concurrency) {
			resumeNext();
		}
	};

	const generator = (function_, ...arguments_) => new Promise((resolve, reject) => {
		enqueue(function_, resolve, reject, arguments_);
	});

	Object.defineProperties(generator, {
		activeCount: {
			get: () => activeCount,
		},
		pendingCount: {
			get: () => queue.size,
		},
		clearQueue: {
			value() {
				if (!rejectOnClear) {
					queue.clear();
					return;
				}

				const abortError = AbortSignal.abort().reason;

				while (queue.size > 0) {
					queue.dequeue().reject(abortError);
				}
			},
		},
		concurrency: {
			get: () => concurrency,

			set(newConcurrency) {
				validateConcurrency(newConcurrency);
				concurrency = newConcurrency;

				queueMicrotask(() => {
					// eslint-disable-next-line no-unmodified-loop-condition
					while (activeCount < concurrency && queue.size > 0) {
						resumeNext();
					}
				});
			},
		},
		map: {
			async value(iterable, function_) {
				const promises = [];

				try {
					Array.from(iterable, (value, index) => {
						const promise = generator(function_, value, index);
						promises.push(promise);
						return promise;
					});
				} catch (error) {
					// The iterable threw, so `Promise.all` never observes the already scheduled promises. Observe them here to avoid unhandled rejections.
					for (const promise of promises) {
						promise.catch(() => {}); // eslint-disable-line promise/prefer-await-to-then
					}

					throw error;
				}

				return Promise.all(promises);
			},
		},
	});

	return generator;
}

function limitFunction(function_, options) {
	const limit = pLimit(options);

	const limitedFunction = (...arguments_) => limit(() => function_(...arguments_));
	Object.defineProperty(limitedFunction, 'clearQueue', {
		value: limit.clearQueue,
	});

	return limitedFunction;
}

function validateConcurrency(concurrency) {
	if (!((Number.isInteger(concurrency) || concurrency === Number.POSITIVE_INFINITY) && concurrency > 0)) {
		throw new TypeError('Expected `concurrency` to be a number from 1 and up');
	}
}


/***/ })

};
