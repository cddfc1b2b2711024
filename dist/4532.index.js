export const id = 4532;
export const ids = [4532];
export const modules = {

/***/ 94532:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  checkAdapter: () => (/* binding */ checkAdapter)
});

// EXTERNAL MODULE: ./src/api/index.ts + 2 modules
var api = __webpack_require__(79691);
// EXTERNAL MODULE: ./src/config/problems.ts
var config_problems = __webpack_require__(34968);
// EXTERNAL MODULE: ./src/config/validate.ts
var validate = __webpack_require__(42526);
// EXTERNAL MODULE: ./src/host/config/plugin-config.ts
var plugin_config = __webpack_require__(9649);
// EXTERNAL MODULE: ./src/host/extensions.ts
var extensions = __webpack_require__(19286);
// EXTERNAL MODULE: ./src/host/guard.ts + 1 modules
var guard = __webpack_require__(25421);
// EXTERNAL MODULE: ./src/system/machine.ts + 1 modules
var system_machine = __webpack_require__(38162);
// EXTERNAL MODULE: ./src/system/paths.ts
var paths = __webpack_require__(69145);
// EXTERNAL MODULE: ./src/system/secrets.ts
var secrets = __webpack_require__(91376);
// EXTERNAL MODULE: ./src/system/wording.ts
var wording = __webpack_require__(23605);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/system/git.ts
var system_git = __webpack_require__(82005);
// EXTERNAL MODULE: ./src/update/git/commits.ts
var git_commits = __webpack_require__(37560);
// EXTERNAL MODULE: ./src/update/git/borrow.ts
var borrow = __webpack_require__(31525);
;// CONCATENATED MODULE: ./src/testing/sandbox.ts





/** A repository with a copy of the project, which stands in for a run's scratch clone. */
class Sandbox {
    machine;
    git;
    start;
    constructor(machine, git, start) {
        this.machine = machine;
        this.git = git;
        this.start = start;
    }
    static async create(machine, directory) {
        const git = new system_git/* Git */.T(machine, machine.makeTempDir());
        (0,external_node_fs_.cpSync)(directory, git.dir, { recursive: true, filter: (path) => (0,external_node_path_.basename)(path) !== '.git' });
        await (0,borrow/* initRepository */.z)(git, 'sha1');
        await git.run(['add', '--all']);
        const commits = new git_commits/* Commits */.f7(git, { name: 'pmbot', email: 'pmbot@localhost' }, 'check');
        const sandbox = new Sandbox(machine, git, await commits.plain(await git.run(['write-tree']), 'Start'));
        await sandbox.reset();
        return sandbox;
    }
    get context() {
        const { dir } = this.git;
        return {
            workdir: dir,
            rootDir: dir,
            isIgnored: () => false,
            tools: this.machine.tools(dir),
            projectUpdateConfig: { version: '1', packageManagers: [] },
            projectUpdateState: undefined,
            urls: { backend: '', update: '' },
            updateRunData: {
                project: { id: 'check', gitProviderProjectId: 'check', name: 'check' },
                gitProvider: { type: 'LOCAL', url: '', apiUrl: '' },
                uiUpdatePath: '',
            },
        };
    }
    async reset() {
        await (0,borrow/* checkOut */.b)(this.git, this.start);
        await this.git.run(['clean', '-ffdxq']);
    }
    /** The project's own files that now differ. */
    listModified() {
        return this.git.list(['ls-files', '-z', '--modified']);
    }
    /** Drops every change that a run would not commit. Gives the difference that is left. */
    async keepOnly(isTracked) {
        const changed = await this.git.list(['ls-files', '-z', '--modified', '--others', '--exclude-standard']);
        const input = changed.flatMap((path) => (isTracked(path) ? `${path}\0` : [])).join('');
        await this.git.run(['update-index', '--add', '--remove', '-z', '--stdin'], { input });
        await this.git.run(['clean', '-ffdxq']);
        return this.git.run(['diff-index', '--cached', this.start]);
    }
}

;// CONCATENATED MODULE: ./src/testing/check-adapter.ts











const ignore = () => undefined;
const SILENT = { debug: ignore, info: ignore, warn: ignore, error: ignore };
function breach(fault, remedy) {
    throw new api.PmbotError(`The adapter ${fault}`, 'adapter-contract', { remedy });
}
/** The newest step that a run with this config could plan. */
function plan(listed, staysInRange) {
    if (listed.skip ?? listed.error)
        return [];
    const newest = listed.releases?.findLast(({ blocked, inRange }) => !blocked && !(staysInRange && inRange === false));
    const wanted = listed.releases ? (newest?.version ?? listed.current) : listed.wanted;
    return wanted === listed.current ? [] : [{ ...listed, meta: listed.meta, wanted }];
}
/** A run would look for older versions that fit. Here it is enough to leave such updates out. */
async function withoutConflicts(planned, links) {
    const versionOf = (listed) => planned.get(listed)?.wanted ?? listed.current;
    for (const link of links) {
        const { from, to } = link;
        if (await link.findConflict(from.current, to.current))
            continue;
        if ((await link.findConflict(versionOf(from), versionOf(to))) &&
            (planned.delete(to) || planned.delete(from)))
            return withoutConflicts(planned, links);
    }
    return planned;
}
class Trial {
    plugin;
    config;
    sandbox;
    adapter;
    constructor(plugin, config, sandbox) {
        this.plugin = plugin;
        this.config = config;
        this.sandbox = sandbox;
        this.adapter = this.build();
    }
    async run(staysInRange) {
        const { adapter, config, sandbox } = this;
        adapter.getPackageManagerType();
        adapter.listSettingsFiles?.(config);
        adapter.getDefaultCommand?.(config);
        const listed = await adapter.listDependencies(config);
        const links = (await adapter.findLinks?.(listed, config)) ?? [];
        const planned = await withoutConflicts(new Map(listed.flatMap((it) => plan(it, staysInRange).map((update) => [it, update]))), links);
        const updates = [...planned.values()];
        await this.expectLocked(listed);
        const touched = await sandbox.listModified();
        if (touched.length > 0)
            breach(`changes ${(0,wording/* listSome */.X)(touched)} while it only lists dependencies.`);
        if (updates.length === 0)
            breach('finds nothing to update.', 'Give it a project with an outdated dependency.');
        for (const update of updates)
            await adapter.inspectRelease?.(update, update.wanted, config);
        const tied = (adapter.findLockstep?.(updates, config) ?? []).flat().map(({ name }) => name);
        tied.push(...links.flatMap(({ from, to }) => [from.name, to.name]));
        const single = updates.find(({ name }) => !tied.includes(name));
        if (single)
            await this.expectMoved([single], () => adapter.update(single, config));
        const updateAll = async (set) => {
            if (adapter.updateAll)
                await adapter.updateAll(set, config);
            else
                for (const update of set)
                    await adapter.update(update, config);
        };
        const first = await this.expectMoved(updates, () => updateAll(updates));
        if (first !== (await this.apply(() => updateAll(updates)))) {
            breach('writes other bytes when it makes the same updates again.', 'Keep no state between sets of updates.');
        }
        await this.apply(() => updateAll([]));
        return updates;
    }
    async expectLocked(listed) {
        const locked = (await this.adapter.listLocked?.(this.config)) ?? [];
        const ids = locked.map(({ name, version }) => `${name}@${version}`);
        const twice = ids.find((id, index) => ids.indexOf(id) < index);
        if (twice)
            breach(`names ${twice} twice in listLocked.`);
        const isOwn = ({ name, version }) => listed.some((it) => it.name === name && it.current === version);
        if (locked.some(isOwn) && !locked.some((it) => isOwn(it) && it.isDirect))
            breach('marks none of its listed dependencies as direct in listLocked.');
    }
    build() {
        return (0,guard/* guardAdapter */.rP)(this.plugin.name, this.plugin.core, this.sandbox.context, SILENT);
    }
    /** Gives the difference that a run would commit. */
    async apply(change) {
        const { adapter, config, sandbox } = this;
        const { workdir } = sandbox.context;
        await sandbox.reset();
        await change();
        const tracked = adapter
            .listTrackedFiles(config)
            .map((path) => (0,paths/* relativePath */.iZ)(workdir, (0,paths/* resolveInside */.LI)(workdir, path)));
        const isTracked = (0,paths/* coveredBy */.UJ)(tracked);
        const lost = (await sandbox.listModified()).filter((path) => !isTracked(path));
        if (lost.length > 0)
            breach(`changes ${(0,wording/* listSome */.X)(lost)}, which listTrackedFiles does not name.`);
        return sandbox.keepOnly(isTracked);
    }
    async expectMoved(updates, change) {
        const difference = await this.apply(change);
        const listed = await this.build().listDependencies(this.config);
        for (const { name, wanted } of updates) {
            const versions = listed.filter((item) => item.name === name).map(({ current }) => current);
            if (!versions.includes(wanted)) {
                breach(`was to move ${name} to ${wanted}, but the tracked files then hold ${versions.join(', ') || 'none'}.`);
            }
        }
        return difference;
    }
}
async function checkAdapter(given, { directory, config = {}, env }) {
    const fault = (0,extensions/* shapeFault */.E4)(given);
    if (fault)
        breach(`${fault}.`);
    const plugin = given;
    const machine = new system_machine/* Machine */.u({ env: { ...process.env, ...env }, masker: new secrets/* Masker */.G(), debug: ignore });
    try {
        const { parsed, problems } = await (0,plugin_config/* parsePluginConfig */.P)({ ...plugin, configSchema: plugin.configSchema && (0,plugin_config/* withBumpConfig */.h)(plugin.configSchema) }, structuredClone(config), ['config'], new validate/* SchemaChecker */.R(machine.masker));
        const refusals = problems.map((problem) => (0,config_problems/* describeProblem */.BJ)(problem, () => ''));
        if (refusals.length > 0)
            breach(`refuses the config:\n  ${refusals.join('\n  ')}`);
        const trial = new Trial(plugin, parsed, await Sandbox.create(machine, directory));
        const updates = await trial.run(config.bumpConfig === undefined);
        return updates.map(({ name, wanted }) => `${name}@${wanted}`);
    }
    finally {
        await machine.close();
    }
}


/***/ }),

/***/ 31525:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ checkOut),
/* harmony export */   z: () => (/* binding */ initRepository)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);


/** Makes an empty repository, without hooks. With a lender, it reads that one's objects instead of copying them. */
async function initRepository(git, objectFormat, lender) {
    await git.run(['init', '--quiet', '--template=', `--object-format=${objectFormat}`]);
    const gitDir = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(git.dir, '.git');
    if (lender !== undefined) {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(gitDir, 'objects/info/alternates'), `${(0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(lender, 'objects')}\n`);
        if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(lender, 'shallow')))
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.copyFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(lender, 'shallow'), (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(gitDir, 'shallow'));
    }
    return { gitDir, objectFormat };
}
/** With a `branch`, HEAD is on one of that name: tools such as Composer take a package's version from it. */
async function checkOut(git, commit, branch) {
    const head = branch === undefined ? ['--detach'] : ['--no-track', '-B', branch];
    await git.run(['checkout', '--quiet', '--force', '--no-recurse-submodules', ...head, commit]);
}


/***/ }),

/***/ 37560:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   NO: () => (/* binding */ asSigned),
/* harmony export */   Pm: () => (/* binding */ readTips),
/* harmony export */   f7: () => (/* binding */ Commits),
/* harmony export */   x6: () => (/* binding */ readLog)
/* harmony export */ });
const STAMP = /^Pmbot: base=([\da-f]+) tree=([\da-f]+) id=(\S+)$/m;
const SIGNED = '-signed';
const UPDATES = /^Pmbot-Updates: (\w+) (\w+)([\w ]*)$/gm;
/** Each as `git for-each-ref` and as `git log` call it. */
const FIELDS = [
    ['refname', 'H'],
    ['objectname', 'H'],
    ['tree', 'T'],
    ['parent', 'P'],
    ['authordate:unix', 'at'],
    ['committerdate:unix', 'ct'],
    ['author', 'an %ae %at'],
    ['committer', 'cn %ce %ct'],
    ['contents:body', 'b'],
    ['contents:subject', 's'],
    ['contents', 'B'],
];
function parseCommits(text) {
    const fields = text.split('\0');
    const commits = [];
    for (let at = 0; at + FIELDS.length <= fields.length; at += FIELDS.length) {
        const [ref = '', commit = '', tree = '', parents = '', authored, made, author, committer, body = '', subject = '', message = '',] = fields.slice(at, at + FIELDS.length);
        const [, base, stampedTree, id] = STAMP.exec(body) ?? [];
        const isSigned = id?.endsWith(SIGNED) ?? false;
        // The committer of what a forge signs is the forge itself.
        const isFirstCommitter = author === committer ||
            (isSigned && /[< ]no-?reply@/.test(committer ?? '')) ||
            (isSigned && authored === made);
        commits.push({
            ref: ref.trim(),
            commit,
            tree,
            subject,
            message: message.trimEnd(),
            parents: parents.split(' ').filter(Boolean),
            authoredAt: new Date(Number(authored) * 1000),
            madeAt: new Date(Number(made) * 1000),
            stamp: base && stampedTree ? { base, tree: stampedTree } : undefined,
            // Amending or rebasing keeps the trailer, but changes the tree or the committer.
            isOwn: stampedTree === tree && isFirstCommitter,
            isSigned,
            updates: [...body.matchAll(UPDATES)].map(([, project = '', setup = '', versions = '']) => ({
                project,
                setup,
                versions: versions.split(' ').filter(Boolean),
            })),
        });
    }
    return commits;
}
/** The tips of the refs under a prefix, which is cut off. */
async function readTips(git, prefix) {
    const format = FIELDS.map(([field = '']) => `%(${field})%00`).join('');
    const tips = parseCommits(await git.run(['for-each-ref', `--format=${format}`, prefix]));
    return tips.map((tip) => ({ ...tip, ref: tip.ref.slice(prefix.length) }));
}
/** A commit and its ancestors, newest first. */
async function readLog(git, commit, ...flags) {
    const format = FIELDS.map(([, field = '']) => `%${field}%x00`).join('');
    return parseCommits(await git.run(['log', '--no-show-signature', `--format=${format}`, ...flags, commit, '--']));
}
/** The message for the copy of a commit that the forge is to sign. */
function asSigned(message) {
    return message.replace(STAMP, (line) => (line.endsWith(SIGNED) ? line : line + SIGNED));
}
function updateTrailers(updates) {
    return updates.map(({ project, setup, versions }) => ['Pmbot-Updates:', project, setup, ...versions].join(' '));
}
/** Makes pmbot's commits. */
class Commits {
    git;
    author;
    runId;
    clock;
    made = 0;
    constructor(git, author, runId, clock = Date) {
        this.git = git;
        this.author = author;
        this.runId = runId;
        this.clock = clock;
    }
    /** One that later runs will know as pmbot's own. No two are the same, so CI judges each anew. */
    stamped(tree, base, message, { parent = base, updates = [] } = {}) {
        const stamp = `Pmbot: base=${base} tree=${tree} id=${this.runId}-${++this.made}`;
        return this.plain(tree, [message.trim(), '', ...updateTrailers(updates), stamp].join('\n'), parent);
    }
    /** One for the source branch. It lists its updates, so that later runs notice when one is taken back. */
    squashed(tree, base, message, updates) {
        return this.plain(tree, [message.trim(), '', ...updateTrailers(updates)].join('\n'), base);
    }
    plain(tree, message, parent) {
        const date = `${Math.floor(this.clock.now() / 1000)} +0000`;
        const env = Object.fromEntries(['AUTHOR', 'COMMITTER'].flatMap((role) => [
            [`GIT_${role}_NAME`, this.author.name],
            [`GIT_${role}_EMAIL`, this.author.email],
            [`GIT_${role}_DATE`, date],
        ]));
        const args = ['commit-tree', '--no-gpg-sign', ...(parent ? ['-p', parent] : []), tree];
        return this.git.run(args, { input: `${message}\n`, env });
    }
}


/***/ })

};
