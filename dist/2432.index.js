export const id = 2432;
export const ids = [2432,4729];
export const modules = {

/***/ 2432:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  "default": () => (/* binding */ github_actions)
});

// EXTERNAL MODULE: ./src/system/paths.ts
var paths = __webpack_require__(69145);
// EXTERNAL MODULE: ./src/system/text-file.ts
var text_file = __webpack_require__(47797);
// EXTERNAL MODULE: ./src/toolkit/adapter.ts
var adapter = __webpack_require__(44349);
// EXTERNAL MODULE: ./src/toolkit/datasources/source.ts
var datasources_source = __webpack_require__(52646);
// EXTERNAL MODULE: ./src/toolkit/lookups.ts
var lookups = __webpack_require__(79137);
// EXTERNAL MODULE: ./src/toolkit/versioning/tags.ts
var tags = __webpack_require__(3010);
;// CONCATENATED MODULE: ./src/adapters/github-actions/dependencies.ts

function keyOf({ repository, ref, label }) {
    const pinned = (0,tags/* isCommit */.WM)(ref.text) ? (label?.text ?? '') : '';
    return `${repository.toLowerCase()}@${ref.text} ${pinned}`;
}
function reasonToSkip({ value, remote }) {
    if (/^[.$]\//.test(value))
        return { code: 'path', message: 'It is part of this repository.' };
    if (value.startsWith('docker://'))
        return { code: 'image', message: 'It is a container image.' };
    if (remote && ((0,tags/* isCommit */.WM)(remote.ref.text) || (0,tags/* parseTag */.ED)(remote.ref.text)))
        return undefined;
    return {
        code: 'not-a-version',
        message: 'It is not written as owner/name@ with a version or a full commit.',
    };
}
function declare(use) {
    const { value, remote } = use;
    const skip = reasonToSkip(use);
    if (!remote)
        return { name: value, current: '-', skip, meta: { key: value, paths: [] } };
    const { repository, ref, label } = remote;
    const pin = (0,tags/* isCommit */.WM)(ref.text) ? { commit: ref.text.toLowerCase(), label: label?.text } : undefined;
    return { name: repository, current: ref.text, skip, meta: { key: keyOf(remote), paths: [], pin } };
}
/** One dependency for each repository and ref, so that `owner/name/init` and `owner/name/finish` move as one. */
function listDeclared(files, isLocked = () => false) {
    const found = new Map();
    for (const { file, uses } of files) {
        for (const use of uses) {
            const declared = declare(use);
            if (use.remote && !declared.skip)
                declared.meta.isLocked = isLocked(file, use.remote);
            const id = `${declared.meta.key} ${String(declared.meta.isLocked)}`;
            const dependency = found.get(id) ?? declared;
            dependency.files = [...new Set([...(dependency.files ?? []), file])];
            if (use.remote?.path)
                dependency.meta.paths.push(use.remote.path);
            found.set(id, dependency);
        }
    }
    return [...found.values()];
}

// EXTERNAL MODULE: ./src/api/index.ts + 2 modules
var api = __webpack_require__(79691);
// EXTERNAL MODULE: ./src/toolkit/files/edits.ts
var files_edits = __webpack_require__(2303);
// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(38815);
;// CONCATENATED MODULE: ./src/adapters/github-actions/uses.ts



const REMOTE = /^(\w[\w.-]*\/(?!\.+[/@])[\w.-]+)((?:\/[^@\s]*)?)@(\S+)$/;
// `# v1.2.3`, also after the labels that pinning tools write: `tag=`, `pin@`, `ratchet:owner/name@`.
const LABEL = /^((?:(?!uses\b)[^#\n])*#\s*?(?:renovate: *)?(?:tag *= *|pin *@|ratchet:\S+@|@)?)(\w[\w./+-]*\w|\w)(?![\w:=@])/;
function remoteOf(text, value, node) {
    const [, repository, path = '', ref] = REMOTE.exec(value) ?? [];
    const [start = 0, end = 0] = node.range ?? [];
    const at = text.slice(start, end).lastIndexOf(value);
    if (!repository || !ref || at === -1)
        return undefined;
    const refEnd = start + at + value.length;
    // A block scalar has its comment on the line before.
    const labelFrom = node.type?.startsWith('BLOCK') ? start : refEnd;
    const [, lead = '', label] = LABEL.exec(/^.*/.exec(text.slice(labelFrom))?.[0] ?? '') ?? [];
    const word = (found, from) => ({
        text: found,
        start: from,
        end: from + found.length,
    });
    return {
        repository,
        path: path.replace(/^\/+|\/+$/g, ''),
        ref: word(ref, refEnd - ref.length),
        label: label === undefined ? undefined : word(label, labelFrom + lead.length),
    };
}
/** The `uses` of jobs and steps. The same word under `with`, `env` or in a script is not one. */
function findUses(text, label) {
    const document = (0,dist/* parseDocument */.Tp)(text, { prettyErrors: false, uniqueKeys: false });
    const [fault] = document.errors;
    if (fault) {
        throw new api.PmbotError(`${label}:${(0,text_file/* lineAt */.mh)(text, fault.pos[0])}: not valid YAML: ${fault.message}.`, 'bad-manifest', {
            remedy: 'Mend the file and commit it.',
        });
    }
    const follow = (node) => ((0,dist/* isAlias */.Vj)(node) ? node.resolve(document) : node);
    const child = (node, key) => (0,dist/* isMap */.jh)(node) ? follow(node.get(key, true)) : undefined;
    const jobs = child(document.contents, 'jobs');
    const holders = [
        child(document.contents, 'runs'),
        ...((0,dist/* isMap */.jh)(jobs) ? jobs.items.map(({ value }) => follow(value)) : []),
    ];
    const nodes = holders.flatMap((holder) => {
        const steps = child(holder, 'steps');
        return [holder, ...((0,dist/* isSeq */.oP)(steps) ? steps.items.map(follow) : [])].map((node) => child(node, 'uses'));
    });
    return [...new Set(nodes)].flatMap((node) => {
        if (!(0,dist/* isScalar */.jn)(node) || typeof node.value !== 'string')
            return [];
        const value = node.value.trim();
        return { value, remote: remoteOf(text, value, node) };
    });
}

;// CONCATENATED MODULE: ./src/adapters/github-actions/edit.ts





/** What a comment that gives a version is to say now. One that leaves out the tag's `v` goes on doing so. */
function newLabel(label, wanted) {
    const [written, tag] = [(0,tags/* parseTag */.ED)(label), (0,tags/* parseTag */.ED)(wanted)];
    if (!written || !tag)
        return undefined;
    if (written.prefix === tag.prefix)
        return wanted;
    return /^v?$/i.test(written.prefix) ? written.prefix + wanted.slice(tag.prefix.length) : undefined;
}
function editsOf({ ref, label }, { name, current, wanted, meta }) {
    const text = meta.pin ? meta.commits?.get(wanted) : wanted;
    if (text === undefined)
        throw new api.UpdateError('unresolvable', `${name} has no tag ${wanted}.`);
    // A bare number may be a date or start a sentence, and beside a tag only its own name is about it.
    const isVersion = label && (label.text === current || (meta.pin && !/^[\d-]+$/.test(label.text)));
    const comment = isVersion ? newLabel(label.text, wanted) : undefined;
    return [{ ...ref, text }, ...(label && comment ? [{ ...label, text: comment }] : [])];
}
/** Moves refs and their version comments, and changes no other byte. */
function moveUses(text, file, updates) {
    const edits = findUses(text, file).flatMap(({ remote }) => {
        const update = remote && updates.find(({ meta }) => meta.key === keyOf(remote));
        return update ? editsOf(remote, update) : [];
    });
    return (0,files_edits/* applyEdits */.c)(text, edits);
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
;// CONCATENATED MODULE: ./src/adapters/github-actions/files.ts




const WORKFLOW = /(^|\/)\.github\/workflows\/[^/]+\.ya?ml$/;
const ACTION = /(^|\/)action\.ya?ml$/;
const FOREIGN = /(^|\/)(node_modules|vendor|third[-_]party|testdata|_*fixtures_*)\//;
/** `path` starts at `directory`. A workflow counts only at the top of the repository or of the entry. */
function mayHoldUses(path, directory = '.') {
    const isOwn = [path, external_node_path_.posix.join(directory, path)].some((form) => form.startsWith('.github/'));
    if (WORKFLOW.test(external_node_path_.posix.join(directory, path)))
        return isOwn;
    return ACTION.test(path) && (/^\.github\/actions\/[^/]+\/[^/]+$/.test(path) || !FOREIGN.test(path));
}
/** One entry covers all of a repository's workflows and composite actions. */
function detectProjects({ paths, read }) {
    return paths.some((path) => mayHoldUses(path) && /\buses["']?\s*:/.test(read(path))) ? ['.'] : [];
}
/** The workflows and actions in the entry's directory, relative to it. */
async function listFiles({ tools, workdir, rootDir, isExcluded }) {
    const { exitCode, stdout, output } = await tools.git(['ls-files', '-z', '--', '*.yml', '*.yaml']);
    if (exitCode !== 0)
        throw new api.UpdateError('fatal', 'git could not list the workflows.', { log: output });
    const directory = (0,paths/* relativePath */.iZ)(rootDir, workdir);
    // Not links: their target is listed itself, or is not ours to edit.
    const isFile = (path) => (0,external_node_fs_.lstatSync)((0,external_node_path_.join)(workdir, path), { throwIfNoEntry: false })?.isFile() === true;
    return stdout
        .split('\0')
        .filter((path) => mayHoldUses(path, directory) && !isExcluded?.(path) && isFile(path));
}

;// CONCATENATED MODULE: ./src/adapters/github-actions/generated.ts
const MADE = String.raw `(?:auto(?:matically)?[- ]?|machine[- ])?generated`;
// What a file says of itself. "Publishes the generated docs" is about something else.
const SAYS_GENERATED = [
    String.raw `@generated\b`,
    String.raw `^\W*(?:(?:code|file|note|warning)\W+)?${MADE}(?: (?:by|from|with|using|via|automatically|file|code|workflow)\b|\s*[^\w\s]|\s*$)`,
    String.raw `\bthis (?:\w+ ){0,3}(?:is|was|has been) (?:an? )?${MADE}\b`,
    String.raw `\b(?:do not|don't|never) (?:manually |hand[- ])?(?:edit|modify)(?: (?:this (?:file|workflow)|it|manually|directly|by hand)\b|\s*[^\w\s]|\s*$)`,
].map((source) => new RegExp(source, 'i'));
/** Whether the comments above the workflow's content say so. They may follow its name. */
function saysGenerated(text) {
    const lines = text.split('\n').map((line) => line.trim());
    const end = lines.findIndex((line) => !/^(#|---|name:|$)/.test(line));
    return lines
        .slice(0, end === -1 ? undefined : end)
        .some((line) => line.startsWith('#') && SAYS_GENERATED.some((pattern) => pattern.test(line)));
}
/** The files that a tool writes. It would undo an edit, and often has CI check that there is none. */
async function findGenerated({ tools }, files) {
    if (files.length === 0)
        return [];
    const paths = files.map(({ file }) => file);
    const { stdout } = await tools.git(['check-attr', '-z', 'linguist-generated', '--', ...paths]);
    const marked = [...stdout.matchAll(/([^\0]*)\0[^\0]*\0([^\0]*)\0/g)]
        .filter(([, , value]) => value === 'set' || value === 'true')
        .map(([, file]) => file);
    return files
        .filter(({ file, text }) => marked.includes(file) || /\.lock\.ya?ml$/.test(file) || saysGenerated(text))
        .map(({ file }) => file);
}
/** Names the file once, in the place of all that it uses. */
function declareGenerated(file) {
    const message = 'It is generated. Update the tool that writes it, and run that again.';
    return { name: file, current: '-', skip: { code: 'generated', message }, meta: { key: file, paths: [] } };
}

// EXTERNAL MODULE: ./src/system/errors.ts
var errors = __webpack_require__(76578);
// EXTERNAL MODULE: ./src/toolkit/files/data.ts
var files_data = __webpack_require__(60124);
// EXTERNAL MODULE: ./src/toolkit/files/yaml.ts
var yaml = __webpack_require__(61319);
;// CONCATENATED MODULE: ./src/adapters/github-actions/lock.ts





const LOCK = '.github/workflows/actions.lock';
const LOCKED = {
    code: 'locked',
    message: `${LOCK} covers it, and pmbot does not write that file. Change it by hand, and run gh actions-lock.`,
};
/** Tells whether the lock covers a use. `file` is its path from the top of the repository. */
function readLock({ rootDir }) {
    const text = (0,text_file/* readTextIfPresent */.Ge)((0,external_node_path_.join)(rootDir, LOCK));
    if (text === undefined)
        return () => false;
    const { data } = (0,yaml/* parseYaml */.h)(text, LOCK);
    const { workflows } = data;
    // The format is young. One that is not understood may cover anything.
    if (!(0,errors/* isRecord */.u4)(workflows))
        return () => true;
    const pins = [
        ...Object.keys((0,files_data/* recordAt */.zR)(data, 'dependencies')),
        ...Object.values(workflows).flatMap(files_data/* stringsIn */.QQ),
    ];
    const locked = new Set(pins.map((pin) => pin.toLowerCase().replace(/^([^/]+\/[^/@]+)[^@]*(@[^:]*).*/, '$1$2')));
    // What the repository's own actions use is listed under the workflows that run them.
    return (file, { repository, ref }) => external_node_path_.posix.dirname(file) === external_node_path_.posix.dirname(LOCK)
        ? Object.hasOwn(workflows, file)
        : locked.has(`${repository}@${ref.text}`.toLowerCase());
}

// EXTERNAL MODULE: ./src/adapters/github-actions/releases.ts
var releases = __webpack_require__(73788);
// EXTERNAL MODULE: ./src/adapters/github-actions/server.ts
var server = __webpack_require__(94325);
;// CONCATENATED MODULE: ./src/adapters/github-actions/triggers.ts


const ON_CHANGES = ['pull_request', 'merge_group', 'workflow_call'];
const UNTESTED = 'Not tested, unless you start its workflow: none that uses it runs on a push to a branch or on a pull request.';
/** False for a workflow that only a release, a tag, a schedule or the like starts. An action may run in any. */
function runsOnChanges(text, label) {
    const { on } = (0,yaml/* parseYaml */.h)(text, label).data;
    if (on === undefined)
        return true;
    const events = [...(0,files_data/* stringsIn */.QQ)(on), ...Object.keys((0,files_data/* recordAt */.zR)(on))];
    const filters = Object.keys((0,files_data/* recordAt */.zR)(on, 'push'));
    const filtersBy = (kind) => filters.some((filter) => filter.startsWith(kind));
    const isOnBranches = events.includes('push') && (filtersBy('branches') || !filtersBy('tags'));
    return isOnBranches || events.some((event) => ON_CHANGES.includes(event));
}

;// CONCATENATED MODULE: ./src/adapters/github-actions/adapter.ts















// An artifact can be downloaded only by an action of the generation that uploaded it.
const ARTIFACT_ACTIONS = /^actions\/(up|down)load-artifact$/i;
class GitHubActionsAdapter extends adapter/* BatchAdapter */.S$ {
    files = [];
    server;
    getPackageManagerType() {
        return 'github-actions';
    }
    async listDependencies(config) {
        const { context } = this;
        const { declared, generated, run } = await this.read();
        const server = this.serverFor(config);
        return (0,lookups/* lookUpAll */.CD)(context, [...declared, ...generated.map(declareGenerated)], async (dependency) => {
            const source = (0,datasources_source/* sourceFrom */.Y)(server.urlOf(dependency.name));
            const found = (0,releases/* withReleases */.d)(dependency, await server.refsOf(dependency.name));
            if (dependency.meta.isLocked && found.releases?.length)
                found.skip = LOCKED;
            if (!found.skip && found.releases?.length && !dependency.files?.some((file) => run.includes(file)))
                found.warnings = [...(found.warnings ?? []), UNTESTED];
            return { ...found, source: source && { ...source, tagPrefix: (0,tags/* parseTag */.ED)(found.current ?? '')?.prefix } };
        });
    }
    async getEcosystem(config) {
        const { createEcosystem } = await __webpack_require__.e(/* import() */ 96).then(__webpack_require__.bind(__webpack_require__, 60096));
        return createEcosystem(this.context, this.serverFor(config), (await this.read()).declared);
    }
    inspectRelease({ name, meta }, version, config) {
        return this.serverFor(config).inspect(name, version, meta.paths);
    }
    updateAll(updates) {
        for (const file of new Set(updates.flatMap(({ files = [] }) => files))) {
            const own = updates.filter(({ files }) => files?.includes(file));
            (0,text_file/* editText */.i1)((0,adapter/* projectPath */.DZ)(this.context, file), (text) => moveUses(text, file, own));
        }
        return Promise.resolve(undefined);
    }
    findLockstep(updates) {
        const pair = updates.filter(({ name, current, wanted }) => ARTIFACT_ACTIONS.test(name) && tags/* tagVersioning */.D6.bump(current, wanted) === 'major');
        return pair.length > 1 ? [pair] : [];
    }
    listTrackedFiles() {
        return this.files;
    }
    /** `run` are the files that a change sets off. */
    async read() {
        const { context } = this;
        const labelOf = (file) => (0,paths/* relativePath */.iZ)(context.rootDir, (0,adapter/* projectPath */.DZ)(context, file));
        const all = (await listFiles(context)).map((file) => ({
            file,
            text: (0,text_file/* readText */.yR)((0,adapter/* projectPath */.DZ)(context, file), labelOf(file)),
        }));
        const generated = await findGenerated(context, all);
        const written = all.filter(({ file }) => !generated.includes(file));
        this.files = written.map(({ file }) => file);
        const uses = written.map(({ file, text }) => ({ file, uses: findUses(text, labelOf(file)) }));
        const run = written
            .filter(({ file, text }) => runsOnChanges(text, labelOf(file)))
            .map(({ file }) => file);
        const covers = readLock(context);
        const declared = listDeclared(uses, (file, use) => covers(labelOf(file), use));
        return { declared, generated, run };
    }
    serverFor({ serverUrl }) {
        const { context } = this;
        return (this.server ??= new server/* Server */.gq(context, (0,server/* serverUrlFor */.uH)(context.updateRunData.gitProvider, serverUrl)));
    }
}

;// CONCATENATED MODULE: ./src/adapters/github-actions/index.ts


/* harmony default export */ const github_actions = ({
    name: 'github-actions',
    type: 'pm',
    configSchema: {
        type: 'object',
        additionalProperties: false,
        properties: { serverUrl: { type: 'string', pattern: '^(https?|ssh|file)://' } },
    },
    core: GitHubActionsAdapter,
    detect: detectProjects,
});


/***/ }),

/***/ 73788:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ withReleases),
/* harmony export */   x: () => (/* binding */ tagOfPin)
/* harmony export */ });
/* harmony import */ var _toolkit_releases_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(85622);
/* harmony import */ var _toolkit_versioning_tags_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3010);


function branch(name) {
    return { code: 'branch', message: `${name} is a branch, not a release.` };
}
/** A pin's version is what its commit is tagged with. The comment only says which line of tags is meant. */
function tagOfPin({ commit, label = '' }, { tags, branches }) {
    const here = [...tags]
        .filter(([name, tag]) => _toolkit_versioning_tags_js__WEBPACK_IMPORTED_MODULE_0__/* .tagVersioning */ .D6.isValid(name) && [tag.commit, tag.object].includes(commit))
        .map(([name]) => name)
        .sort((a, b) => (0,_toolkit_versioning_tags_js__WEBPACK_IMPORTED_MODULE_0__/* .precisionOf */ .ij)(b) - (0,_toolkit_versioning_tags_js__WEBPACK_IMPORTED_MODULE_0__/* .precisionOf */ .ij)(a) || _toolkit_versioning_tags_js__WEBPACK_IMPORTED_MODULE_0__/* .tagVersioning */ .D6.compare(b, a));
    const followsBranch = branches.has(label) && !tags.has(label) && !here.some((tag) => tag.startsWith(`${label}.`));
    if (followsBranch)
        return branch(label);
    const tag = here.find((name) => (0,_toolkit_versioning_tags_js__WEBPACK_IMPORTED_MODULE_0__/* .isSameLine */ .r7)(name, label)) ??
        here.find((name) => /^v?$/i.test((0,_toolkit_versioning_tags_js__WEBPACK_IMPORTED_MODULE_0__/* .parseTag */ .ED)(name)?.prefix ?? '')) ??
        here[0];
    // Such a commit may be ahead of every release.
    return tag ?? { code: 'untagged', message: 'No version tag points to the pinned commit.' };
}
/** Names the newest release that is past the branch. The tags of `release/v1` are plain ones. */
function versionBranch(ref, { tags }) {
    const cut = (tag) => (0,_toolkit_versioning_tags_js__WEBPACK_IMPORTED_MODULE_0__/* .parseTag */ .ED)(tag)?.numbers.slice(0, (0,_toolkit_versioning_tags_js__WEBPACK_IMPORTED_MODULE_0__/* .precisionOf */ .ij)(ref)).join('.') ?? '';
    const newest = [...tags.keys()]
        .filter((tag) => (0,_toolkit_versioning_tags_js__WEBPACK_IMPORTED_MODULE_0__/* .isSameLine */ .r7)(tag, ref) || (0,_toolkit_versioning_tags_js__WEBPACK_IMPORTED_MODULE_0__/* .isSameLine */ .r7)(tag, `v${cut(ref)}`))
        .filter((tag) => _toolkit_versioning_tags_js__WEBPACK_IMPORTED_MODULE_0__/* .tagVersioning */ .D6.isValid(tag) && _toolkit_versioning_tags_js__WEBPACK_IMPORTED_MODULE_0__/* .tagVersioning */ .D6.channel(tag) === undefined)
        .sort((a, b) => _toolkit_versioning_tags_js__WEBPACK_IMPORTED_MODULE_0__/* .tagVersioning */ .D6.compare(b, a))[0];
    if (newest === undefined || _toolkit_versioning_tags_js__WEBPACK_IMPORTED_MODULE_0__/* .tagVersioning */ .D6.compare(cut(newest), cut(ref)) <= 0)
        return branch(ref);
    return {
        code: 'branch',
        message: `${ref} is a branch, and the tag ${newest} is newer. Change it by hand.`,
    };
}
function tagOfRef(ref, refs) {
    if (refs.tags.has(ref))
        return ref;
    if (!refs.branches.has(ref))
        return { code: 'untagged', message: `There is no tag ${ref}.` };
    // A branch `v1` does the work of a moving tag. One called `1.94` may choose a tool's version instead.
    const published = [...refs.tags.keys()]
        .filter((tag) => (0,_toolkit_versioning_tags_js__WEBPACK_IMPORTED_MODULE_0__/* .precisionOf */ .ij)(tag) === 1)
        .map((version) => ({ version }));
    const { latest } = (0,_toolkit_releases_js__WEBPACK_IMPORTED_MODULE_1__/* .findReleases */ .O)({ versioning: _toolkit_versioning_tags_js__WEBPACK_IMPORTED_MODULE_0__/* .tagVersioning */ .D6, current: ref, published });
    return (0,_toolkit_versioning_tags_js__WEBPACK_IMPORTED_MODULE_0__/* .precisionOf */ .ij)(ref) === 1 && latest !== ref ? ref : versionBranch(ref, refs);
}
/** Completes a dependency from its repository's refs. Only tags that exist, at the precision written, are offered. */
function withReleases(dependency, refs) {
    const { meta } = dependency;
    const current = meta.pin ? tagOfPin(meta.pin, refs) : tagOfRef(dependency.current, refs);
    if (typeof current !== 'string')
        return { skip: current };
    const line = [...refs.tags].filter(([tag]) => (0,_toolkit_versioning_tags_js__WEBPACK_IMPORTED_MODULE_0__/* .isSameLine */ .r7)(tag, current));
    const among = (isTarget) => {
        const published = line.filter(([tag]) => isTarget(tag)).map(([version]) => ({ version }));
        return (0,_toolkit_releases_js__WEBPACK_IMPORTED_MODULE_1__/* .findReleases */ .O)({ versioning: _toolkit_versioning_tags_js__WEBPACK_IMPORTED_MODULE_0__/* .tagVersioning */ .D6, current, published });
    };
    const precision = (0,_toolkit_versioning_tags_js__WEBPACK_IMPORTED_MODULE_0__/* .precisionOf */ .ij)(current);
    const found = among((tag) => (0,_toolkit_versioning_tags_js__WEBPACK_IMPORTED_MODULE_0__/* .precisionOf */ .ij)(tag) === precision);
    const { latest: newest } = among(() => true);
    const cut = (tag) => String((0,_toolkit_versioning_tags_js__WEBPACK_IMPORTED_MODULE_0__/* .parseTag */ .ED)(tag)?.numbers.slice(0, precision));
    const isOutOfReach = _toolkit_versioning_tags_js__WEBPACK_IMPORTED_MODULE_0__/* .tagVersioning */ .D6.compare(newest, found.latest) > 0 && cut(newest) !== cut(found.latest);
    return {
        ...found,
        meta: { ...meta, commits: meta.pin && new Map(line.map(([tag, { commit }]) => [tag, commit])) },
        warnings: isOutOfReach ? [`${newest} exists, but has no tag of the form ${current}.`] : undefined,
    };
}


/***/ }),

/***/ 94325:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ag: () => (/* binding */ PUBLIC_SERVER),
/* harmony export */   gq: () => (/* binding */ Server),
/* harmony export */   uH: () => (/* binding */ serverUrlFor)
/* harmony export */ });
/* harmony import */ var _toolkit_datasources_git_tags_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34729);

const PUBLIC_SERVER = 'https://github.com';
/** The run's forge if it is a GitHub. Elsewhere, `uses:` can only mean the public one. */
function serverUrlFor(forge, configured) {
    return (configured ?? (forge.type === 'GITHUB' ? forge.url : PUBLIC_SERVER)).replace(/\/+$/, '');
}
const REMEDY = "Check its name, and that the token may read it. If it is on another server, set the adapter's `serverUrl`.";
/** Where the actions live. */
class Server extends _toolkit_datasources_git_tags_js__WEBPACK_IMPORTED_MODULE_0__.GitRepositories {
    constructor(context, url) {
        super(context, url, REMEDY);
    }
    /** A tag's date, and whether it still has these paths. */
    async inspect(repository, tag, paths) {
        const { publishedAt, listFiles } = await this.fetchTag(repository, tag);
        const present = paths.length === 0 ? [] : await listFiles();
        const missing = paths.find((path) => !present.includes(path));
        const message = `${repository} has no ${missing ?? ''} at ${tag}.`;
        return { publishedAt, blocked: missing === undefined ? undefined : { code: 'removed', message } };
    }
}


/***/ }),

/***/ 44349:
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

/***/ 34729:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GitRepositories: () => (/* binding */ GitRepositories),
/* harmony export */   openDatasource: () => (/* binding */ openDatasource)
/* harmony export */ });
/* harmony import */ var _api_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(79691);
/* harmony import */ var _system_time_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66388);
/* harmony import */ var _lookups_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(79137);
/* harmony import */ var _source_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(52646);




/** Reads repositories through git, which has no API rate limit to run into. */
class GitRepositories {
    context;
    server;
    remedy;
    refsOf = (0,_lookups_js__WEBPACK_IMPORTED_MODULE_2__/* .oncePerKey */ .G5)(async (repository) => {
        const listing = await this.git(repository, [
            'ls-remote',
            '--tags',
            '--heads',
            '--',
            this.urlOf(repository),
        ]);
        const refs = { tags: new Map(), branches: new Set() };
        for (const [, id = '', kind, name = ''] of listing.matchAll(/^(\w+)\trefs\/(tags|heads)\/([^^\s]+)/gm)) {
            if (kind === 'heads')
                refs.branches.add(name);
            else
                refs.tags.set(name, { object: refs.tags.get(name)?.object ?? id, commit: id });
        }
        return refs;
    });
    constructor(context, 
    /** The server. Without one, a repository's name is its whole address. */
    server, remedy = 'Check its address, and that git may read it.') {
        this.context = context;
        this.server = server;
        this.remedy = remedy;
    }
    urlOf(repository) {
        return this.server ? `${this.server.replace(/\/+$/, '')}/${repository}` : repository;
    }
    /** Fetches a tag without history or contents. */
    async fetchTag(repository, tag) {
        const cwd = this.context.tools.makeTempDir();
        const git = (...args) => this.git(repository, ['--git-dir=.', ...args], cwd);
        const ref = `refs/tags/${tag}`;
        await git('init', '--quiet', '--bare', '--template=');
        await git('remote', 'add', '--', 'origin', this.urlOf(repository));
        await git('fetch', '--quiet', '--depth=1', '--no-tags', '--filter=blob:none', 'origin', `${ref}:${ref}`);
        const dates = await git('for-each-ref', '--format=%(creatordate:unix) %(*committerdate:unix)', ref);
        return {
            publishedAt: new Date(Math.max(...dates.trim().split(' ').map(Number)) * 1000).toISOString(),
            listFiles: async () => (await git('ls-tree', '-rtz', '--name-only', ref)).split('\0'),
        };
    }
    async git(repository, args, cwd) {
        const { exitCode, stdout, output, timedOut } = await this.context.tools.git(args, {
            ...(cwd && { cwd }),
            timeout: _system_time_js__WEBPACK_IMPORTED_MODULE_1__/* .MINUTE */ .pY,
            env: { GIT_TERMINAL_PROMPT: '0' },
        });
        if (exitCode === 0)
            return stdout;
        const cause = timedOut ? 'no answer in time' : (output.trim().split('\n')[0] ?? '');
        throw new _api_index_js__WEBPACK_IMPORTED_MODULE_0__.UpdateError('unavailable', `git could not read the tags of ${repository}: ${cause}`, {
            remedy: this.remedy,
            log: output,
        });
    }
}
/** A repository's tags as versions, without the `v` before them. */
function openDatasource(context, { registry } = {}) {
    const repositories = new GitRepositories(context, registry);
    const tagsByVersion = async (repository) => {
        const { tags } = await repositories.refsOf(repository);
        return new Map([...tags.keys()].map((tag) => [tag.replace(/^v(?=\d)/i, ''), tag]));
    };
    return {
        lookUp: async (repository) => ({
            versions: [...(await tagsByVersion(repository)).keys()].map((version) => ({ version })),
            source: (0,_source_js__WEBPACK_IMPORTED_MODULE_3__/* .sourceFrom */ .Y)(repositories.urlOf(repository)),
        }),
        async inspect(repository, version) {
            const tag = (await tagsByVersion(repository)).get(version) ?? version;
            return context.releasedBefore
                ? { publishedAt: (await repositories.fetchTag(repository, tag)).publishedAt }
                : {};
        },
    };
}


/***/ }),

/***/ 52646:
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

/***/ 60124:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DD: () => (/* binding */ asList),
/* harmony export */   Q0: () => (/* binding */ recordsIn),
/* harmony export */   QQ: () => (/* binding */ stringsIn),
/* harmony export */   kp: () => (/* binding */ stringsAt),
/* harmony export */   oJ: () => (/* binding */ asString),
/* harmony export */   zR: () => (/* binding */ recordAt)
/* harmony export */ });
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76578);

/** The mapping at this path of parsed data, or an empty one. */
function recordAt(data, ...path) {
    const value = path.reduce((outer, key) => ((0,_system_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .isRecord */ .u4)(outer) ? outer[key] : undefined), data);
    return (0,_system_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .isRecord */ .u4)(value) ? value : {};
}
/** The same, with only the values that are strings. */
function stringsAt(data, ...path) {
    const entries = Object.entries(recordAt(data, ...path));
    return Object.fromEntries(entries.filter((entry) => typeof entry[1] === 'string'));
}
function stringsIn(list) {
    return [list].flat().filter((item) => typeof item === 'string');
}
function asString(value) {
    return typeof value === 'string' ? value : undefined;
}
function asList(value) {
    return Array.isArray(value) ? value : [];
}
function recordsIn(list) {
    return Array.isArray(list) ? list.filter(_system_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .isRecord */ .u4) : [];
}


/***/ }),

/***/ 2303:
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

/***/ 79137:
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

/***/ 85622:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ findReleases)
/* harmony export */ });
/** The valid targets among what a registry lists. The plan picks from them. */
function findReleases(query) {
    const { versioning, current, latestTag, inRange } = query;
    const channel = versioning.channel(current);
    const isTarget = ({ version, withdrawn }) => {
        if (withdrawn || !versioning.isValid(version) || versioning.compare(version, current) <= 0)
            return false;
        if (versioning.isSameLine?.(version, current) === false)
            return false;
        const itsChannel = versioning.channel(version);
        // Who follows a prerelease channel is past `latest` by choice.
        if (itsChannel !== undefined)
            return itsChannel === channel;
        return (latestTag === undefined || !versioning.isValid(latestTag) || versioning.compare(version, latestTag) <= 0);
    };
    const releases = [...query.published]
        .filter(isTarget)
        .sort((a, b) => versioning.compare(a.version, b.version))
        .map(({ version, publishedAt, blocked }) => ({
        version,
        bump: versioning.bump(current, version),
        inRange: inRange?.(version),
        publishedAt,
        blocked,
    }));
    const latest = releases.at(-1)?.version ?? current;
    return { current, wanted: latest, latest, releases };
}


/***/ }),

/***/ 70005:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HQ: () => (/* binding */ bumpBetween),
/* harmony export */   lg: () => (/* binding */ atPrecisionOf),
/* harmony export */   n1: () => (/* binding */ ceilingAbove)
/* harmony export */ });
/** `2024.2.2` or `20240303`. `2023.0.3` has no month: it names a release train, and the next one is breaking. */
function isDate([first = 0, second, third]) {
    const year = first >= 1e7 && first < 1e8 ? Math.floor(first / 1e4) : first;
    return year >= 1990 && year < 2100 && (year !== first || second !== 0 || third === undefined);
}
/** The kind of step between two lists of version numbers. `zeroIsBreaking`: 0.3 to 0.4 and 0.0.1 to 0.0.2 are major. */
function bumpBetween(from, to, zeroIsBreaking) {
    const changed = [0, 1, 2].find((index) => (from[index] ?? 0) !== (to[index] ?? 0));
    if (changed === undefined)
        return 'patch';
    if (changed === 0)
        return isDate(from) && isDate(to) ? 'minor' : 'major';
    if (zeroIsBreaking && from.slice(0, changed).every((part) => part === 0))
        return 'major';
    return changed === 1 ? 'minor' : 'patch';
}
/** The first numbers of `version`, as many as `written` has: `1.0` and `2.3.4` give `2.3`. */
function atPrecisionOf(written, version) {
    const numbers = /\d+(\.\d+)*/.exec(version)?.[0].split('.') ?? [];
    const precision = /\d+(\.\d+)*/.exec(written)?.[0].split('.').length ?? numbers.length;
    return Array.from({ length: precision }, (_, index) => numbers[index] ?? '0').join('.');
}
/** The next exclusive bound above `version`, as coarse as `written`: `2.0` gives `4.0` for 3.1.0, `1.5` gives `3.2`. */
function ceilingAbove(written, version) {
    const step = Math.max(written.split('.').findLastIndex((part) => parseInt(part, 10) > 0), 0);
    const numbers = atPrecisionOf(written, version).split('.').map(Number);
    return numbers.map((part, index) => (index < step ? part : index === step ? part + 1 : 0)).join('.');
}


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
