export const id = 208;
export const ids = [208];
export const modules = {

/***/ 70208:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  "default": () => (/* binding */ uv)
});

// EXTERNAL MODULE: ./src/adapters/shared/base.ts
var base = __webpack_require__(79475);
// EXTERNAL MODULE: ./src/adapters/shared/detection.ts
var detection = __webpack_require__(39247);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/system/paths.ts
var paths = __webpack_require__(69145);
// EXTERNAL MODULE: ./src/adapters/shared/lookups.ts
var lookups = __webpack_require__(82991);
// EXTERNAL MODULE: ./src/adapters/shared/python/data.ts
var python_data = __webpack_require__(58419);
// EXTERNAL MODULE: ./src/adapters/shared/python/declarations.ts
var declarations = __webpack_require__(60482);
// EXTERNAL MODULE: ./src/adapters/shared/python/package-index.ts + 1 modules
var package_index = __webpack_require__(79987);
// EXTERNAL MODULE: ./src/adapters/shared/python/targets.ts
var targets = __webpack_require__(99513);
// EXTERNAL MODULE: ./src/adapters/shared/python/test-command.ts
var test_command = __webpack_require__(14907);
// EXTERNAL MODULE: ./src/adapters/shared/python/requirement.ts
var requirement = __webpack_require__(7604);
// EXTERNAL MODULE: ./src/adapters/shared/python/runtime.ts
var runtime = __webpack_require__(66104);
// EXTERNAL MODULE: ./src/adapters/shared/python/versions.ts
var versions = __webpack_require__(59142);
;// CONCATENATED MODULE: ./src/adapters/uv/dependencies.ts






const DAY = 86_400_000;
/** Why uv could not lock this project without running package code. */
function whyItBuilds({ locals, settings }) {
    if (settings.demandsBuild)
        return (0,targets/* needsBuild */.yD)("uv's no-binary setting asks for builds from source");
    const dynamic = locals.find(({ manifest }) => !manifest?.isStatic);
    return dynamic && (0,targets/* needsBuild */.yD)(`Only a build tells the dependencies of ${dynamic.name}`);
}
function whySkipped(project, pin, all) {
    if (project.root.overrides.some(({ name }) => name === pin.name))
        return { code: 'overridden', message: 'override-dependencies sets its version.' };
    const forks = all.flatMap((other) => other.forks);
    if (all.length > 1 && (all.some(({ marker }) => !marker) || new Set(forks).size < forks.length))
        return {
            code: 'conflicting-extras',
            message: 'Extras or groups that conflict lock it at several versions.',
        };
    return whyItBuilds(project);
}
function describe(name, current, declarations) {
    return {
        name,
        current,
        files: [...new Set(declarations.map(({ file }) => file))],
        development: declarations.every(({ development }) => development),
        meta: { declarations, shared: [], indexes: { urls: [], flat: [] } },
    };
}
function describeUnpinned(project, name, declarations) {
    const entry = project.lock.entries.find((other) => other.name === name);
    const kind = ['git', 'url'].find((key) => key in (0,python_data/* tableAt */.af)(entry, 'source')) ?? 'path';
    const skip = entry && !('registry' in (0,python_data/* tableAt */.af)(entry, 'source'))
        ? { code: kind, message: `It comes from ${kind === 'git' ? 'git' : `a ${kind}`}, not from an index.` }
        : {
            code: 'not-locked',
            message: 'uv.lock holds no version that fits. Run "uv lock" and commit the result.',
        };
    return { ...describe(name, (0,python_data/* stringOrNothing */.iz)(entry?.version) ?? '*', declarations), skip };
}
/** One dependency for each locked version of each package that the workspace declares. */
function declaredDependencies(project) {
    const all = project.manifests.flatMap(({ declarations }) => declarations);
    const members = new Set(project.locals.filter(({ isMember }) => isMember).map(({ name }) => name));
    return [...new Set(all.map(({ name }) => name))].flatMap((name) => {
        if (members.has(name))
            return [];
        const declared = all.filter((declaration) => declaration.name === name);
        const pins = project.lock.pins.filter((pin) => pin.name === name);
        const isOverridden = project.root.overrides.some((override) => override.name === name);
        const exact = project.root.constraints.filter((constraint) => constraint.name === name && (0,requirement/* pinnedVersion */.V2)(constraint));
        const fits = (declaration, pin) => isOverridden || (0,declarations/* speaksOf */.T)(declaration, pin.version, pin.marker);
        const found = pins.flatMap((pin) => {
            const own = declared.filter((declaration) => fits(declaration, pin));
            if (own.length === 0)
                return [];
            const declarations = [...own, ...exact.filter((constraint) => fits(constraint, pin))];
            const shared = own.filter((declaration) => pins.some((other) => other !== pin && fits(declaration, other)));
            const meta = { declarations, shared, indexes: pin.indexes, marker: pin.marker };
            return { ...describe(name, pin.version, own), meta, skip: whySkipped(project, pin, pins) };
        });
        return found.length > 0 ? found : [describeUnpinned(project, name, declared)];
    });
}
/** The moment after which the project's own `exclude-newer` admits nothing. */
function ownCutoff({ lock }, name) {
    const options = (0,python_data/* tableAt */.af)(lock.data, 'options');
    if (name in (0,python_data/* tableAt */.af)(options, 'exclude-newer-package'))
        return NaN;
    const span = (0,python_data/* stringOrNothing */.iz)(options['exclude-newer-span']);
    if (span === undefined)
        return Date.parse(String(options['exclude-newer']));
    const part = (unit) => Number(new RegExp(`(\\d+)${unit}`).exec(span)?.[1] ?? 0);
    return Date.now() - (part('W') * 7 + part('D') + part('H') / 24) * DAY;
}
async function lookUp(index, project, { name, current, meta }, { bumpConfig }) {
    const floor = (0,runtime/* pythonFloor */.X4)(project.lock.data['requires-python']);
    const cutoff = ownCutoff(project, name);
    const constraints = project.root.constraints.filter((constraint) => constraint.name === name && (0,declarations/* speaksOf */.T)(constraint, current, meta.marker));
    const fixed = constraints.filter((constraint) => !bumpConfig || !meta.declarations.includes(constraint));
    const object = (release) => {
        if (Date.parse(release.publishedAt ?? '') > cutoff)
            return {
                code: 'too-young',
                message: `The project's exclude-newer setting keeps ${release.version} out.`,
            };
        return (0,targets/* hasWheel */.m$)(release) ? undefined : (0,targets/* needsBuild */.yD)(`${release.version} has no wheel`);
    };
    const { pins, ...found } = await (0,targets/* lookUpTargets */.T8)(index, {
        name,
        current,
        indexes: meta.indexes,
        python: floor && (0,versions/* lowest */.$k)(meta.declarations.map(({ marker }) => (0,runtime/* oldestPython */.G0)([marker, meta.marker], floor))),
        limits: [...meta.declarations.map(targets/* exclusionsOf */.Tf), ...fixed],
        inRange: (version) => meta.declarations.every(({ clauses }) => (0,requirement/* admits */.t5)(clauses, version)),
        object,
    });
    return { ...found, meta: { ...meta, pins } };
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./src/api/index.ts + 2 modules
var api = __webpack_require__(79691);
// EXTERNAL MODULE: ./src/system/text-file.ts
var text_file = __webpack_require__(47797);
// EXTERNAL MODULE: ./src/adapters/shared/lock-changes.ts
var lock_changes = __webpack_require__(31937);
// EXTERNAL MODULE: ./src/adapters/shared/python/access.ts
var access = __webpack_require__(88861);
// EXTERNAL MODULE: ./src/adapters/shared/python/locking.ts
var locking = __webpack_require__(69202);
// EXTERNAL MODULE: ./src/adapters/shared/python/uv-tool.ts
var uv_tool = __webpack_require__(27431);
// EXTERNAL MODULE: ./src/adapters/shared/tool.ts
var tool = __webpack_require__(56968);
// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(73136);
// EXTERNAL MODULE: ./src/adapters/shared/toml.ts
var toml = __webpack_require__(37962);
;// CONCATENATED MODULE: ./src/adapters/uv/lock-file.ts





function parseLock(text, label, directory, flatIndexes) {
    const data = (0,toml/* parseToml */.M)(text, label);
    const entries = (0,python_data/* recordsIn */.Q0)(data.package);
    const members = (0,python_data/* stringsIn */.QQ)((0,python_data/* tableAt */.af)(data, 'manifest').members);
    const lock = { data, entries, pins: [], locals: [] };
    for (const entry of entries) {
        const source = (0,python_data/* tableAt */.af)(entry, 'source');
        const [name, version] = [String(entry.name), (0,python_data/* stringOrNothing */.iz)(entry.version)];
        const path = (0,python_data/* stringOrNothing */.iz)(source.editable ?? source.virtual ?? source.directory);
        if (path !== undefined)
            lock.locals.push({ name, path, version, isMember: path === '.' || members.includes(name) });
        const { registry } = source;
        if (typeof registry !== 'string' || version === undefined)
            continue;
        const isRemote = /^https?:/.test(registry);
        const url = isRemote ? registry : (0,external_node_url_.pathToFileURL)((0,external_node_path_.resolve)(directory, registry)).href;
        // A folder may be laid out either way.
        const isFlat = !isRemote || flatIndexes.some((other) => (0,access/* isSameAddress */.Lb)(other, registry));
        const indexes = { urls: isRemote && isFlat ? [] : [url], flat: isFlat ? [url] : [] };
        const forks = (0,python_data/* stringsIn */.QQ)(entry['resolution-markers']);
        const marker = forks.length > 0 ? forks.map((fork) => `(${fork})`).join(' or ') : undefined;
        lock.pins.push({ name, version, registry, indexes, forks, marker, entry });
    }
    return lock;
}

// EXTERNAL MODULE: ./node_modules/smol-toml/dist/index.js + 8 modules
var dist = __webpack_require__(3292);
;// CONCATENATED MODULE: ./src/adapters/uv/static-metadata.ts








/** High, so that it meets the lower bounds of plugins that depend on the project. */
const PLACEHOLDER = '9999';
function withStaticVersion(text, { data }) {
    const index = (0,python_data/* stringsIn */.QQ)((0,python_data/* tableAt */.af)(data, 'project').dynamic).indexOf('version');
    const renamed = (0,toml/* setTomlStrings */.J)(text, [{ path: ['project', 'dynamic', index], value: 'keywords' }]);
    const header = /^[ \t]*\[\s*["']?project["']?\s*\].*\r?\n/m;
    if (!header.test(renamed))
        return `project.version = "${PLACEHOLDER}"\n${renamed}`;
    return renamed.replace(header, `$&version = "${PLACEHOLDER}"\n`);
}
function metadataFromLock({ name, version, entry }) {
    const written = (dependency, extra) => {
        const extras = (0,python_data/* stringsIn */.QQ)(dependency.extra).join(',');
        const conditions = [(0,python_data/* stringOrNothing */.iz)(dependency.marker), extra && `extra == '${extra}'`].filter(Boolean);
        const marker = conditions.map((condition) => `(${String(condition)})`).join(' and ');
        return `${String(dependency.name)}${extras && `[${extras}]`}${marker && `; ${marker}`}`;
    };
    const optional = Object.entries((0,python_data/* tableAt */.af)(entry, 'optional-dependencies'));
    const requirements = [
        ...(0,python_data/* recordsIn */.Q0)(entry.dependencies).map((dependency) => written(dependency)),
        ...optional.flatMap(([extra, list]) => (0,python_data/* recordsIn */.Q0)(list).map((dependency) => written(dependency, extra))),
    ];
    return {
        name,
        version,
        'requires-dist': requirements,
        'provides-extras': optional.map(([extra]) => extra),
    };
}
function isToml(text) {
    try {
        return Boolean((0,toml/* parseToml */.M)(text, ''));
    }
    catch {
        return false;
    }
}
function withoutWheels(context, { directory, lock }) {
    const none = { edits: [], sourceOnly: [], assumed: [] };
    const sourceOnly = lock.pins.filter(({ entry }) => (0,python_data/* recordsIn */.Q0)(entry.wheels).length === 0);
    if (sourceOnly.length === 0)
        return none;
    const hasOwnFile = (0,external_node_fs_.existsSync)((0,external_node_path_.join)(directory, 'uv.toml'));
    const path = (0,base/* projectPath */.DZ)(context, directory, hasOwnFile ? 'uv.toml' : 'pyproject.toml');
    const settings = (0,toml/* parseToml */.M)((0,text_file/* readText */.yR)(path), path);
    const given = (0,python_data/* recordsIn */.Q0)((hasOwnFile ? settings : (0,python_data/* tableAt */.af)(settings, 'tool', 'uv'))['dependency-metadata']);
    const missing = sourceOnly.filter((pin) => !given.some(({ name, version }) => (0,versions/* normalizeName */.Pc)(String(name)) === pin.name &&
        (0,versions/* isSameVersion */.p)((0,python_data/* stringOrNothing */.iz)(version) ?? pin.version, pin.version)));
    const header = `\n[[${hasOwnFile ? '' : 'tool.uv.'}dependency-metadata]]\n`;
    const addition = missing.map((pin) => header + (0,dist/* stringify */.As)(metadataFromLock(pin))).join('');
    if (!isToml((0,text_file/* readText */.yR)(path) + addition))
        return none;
    return {
        edits: [[path, (text) => text + addition]],
        sourceOnly,
        assumed: [...new Set(missing.map(({ name }) => name))],
    };
}
function planStaticMetadata(context, project) {
    const { edits, sourceOnly, assumed } = withoutWheels(context, project);
    const versions = new Map();
    for (const { name, version, manifest } of project.locals) {
        if (!manifest || !(0,python_data/* stringsIn */.QQ)((0,python_data/* tableAt */.af)(manifest.data, 'project').dynamic).includes('version'))
            continue;
        edits.push([(0,base/* projectPath */.DZ)(context, manifest.file), (text) => withStaticVersion(text, manifest)]);
        versions.set(name, version);
    }
    const tidy = (lock) => {
        let text = lock;
        for (const name of assumed)
            text = text.replace(new RegExp(`^\\[\\[manifest\\.dependency-metadata\\]\\]\nname = "${name}"\n(.+\n)*\n`, 'gm'), '');
        for (const [name, version] of versions) {
            const entry = `[[package]]\nname = "${name}"\n`;
            text = text.replace(`${entry}version = "${PLACEHOLDER}"\n`, version ? `${entry}version = "${version}"\n` : entry);
        }
        return assumed.length > 0 ? text.replace(/^\[manifest\]\n\n(?=\[\[package\]\])/m, '') : text;
    };
    return { edits, sourceOnly, assumed, tidy };
}

;// CONCATENATED MODULE: ./src/adapters/uv/lock.ts












function assertSameKind({ lock: before, lockFile }, after) {
    if (after.data.version !== before.data.version) {
        throw new api.UpdateError('fatal', `This uv would change the format of ${lockFile}.`, {
            remedy: 'Install the version of uv that the project uses.',
        });
    }
    const known = new Set(before.pins.map(({ registry }) => registry));
    const moved = after.pins.find(({ name, registry }) => !known.has(registry) && before.pins.some((pin) => pin.name === name));
    if (moved) {
        const message = `uv is set to use ${(0,access/* withoutLogin */.Gq)(moved.registry)}, which it would write into ${lockFile} for ${moved.name}.`;
        throw new api.UpdateError('fatal', message, {
            remedy: 'Run pmbot with the index that the lock was made with (see UV_DEFAULT_INDEX and uv.toml), or lock the project against this one.',
        });
    }
}
/** The packages whose metadata uv has taken from its settings. It passes over a file that it cannot read. */
async function withGivenMetadata(context, { directory }, names) {
    if (names.length === 0)
        return [];
    const { stdout } = await (0,tool/* tryTool */.Kg)(context, uv_tool.UV, ['lock', '--show-settings'], { cwd: directory });
    const settings = stdout.replace(/\s/g, '');
    return names.filter((name) => settings.includes(`StaticMetadata{name:PackageName("${name}"`));
}
async function runLock(context, project, metadata, upgrades) {
    const originals = metadata.edits.map(([path]) => [path, (0,external_node_fs_.readFileSync)(path)]);
    try {
        for (const [path, edit] of metadata.edits)
            (0,text_file/* editText */.i1)(path, edit);
        const known = await withGivenMetadata(context, project, metadata.sourceOnly.map(({ name }) => name));
        const args = [
            'lock',
            ...upgrades.map((requirement) => `--upgrade-package=${requirement}`),
            // Lets the source archive be chosen. Its metadata is given, so it is not built.
            ...known.map((name) => `--no-binary-package=${name}`),
        ];
        await (0,uv_tool/* resolveWithUv */.u)(context, args, { cwd: project.directory, allowEnv: project.settings.allowEnv });
    }
    finally {
        for (const [path, bytes] of originals)
            (0,external_node_fs_.writeFileSync)(path, bytes);
    }
}
/** Has uv lock the targets, and leave the rest where it can stay. */
async function relock(context, index, project, targets) {
    const obstacle = whyItBuilds(project);
    if (obstacle)
        throw new api.UpdateError('unresolvable', `${project.lockFile} cannot be made again. ${obstacle.message}`);
    const path = (0,base/* projectPath */.DZ)(context, project.lockFile);
    const original = (0,text_file/* readText */.yR)(path);
    const metadata = planStaticMetadata(context, project);
    // Source archives are allowed by name, so only for a name that is locked once and stays as it is.
    const sourceOnly = metadata.sourceOnly.filter(({ name }) => project.lock.pins.filter((pin) => pin.name === name).length === 1 &&
        !targets.some((target) => target.name === name && target.wanted !== target.current));
    const stay = sourceOnly.map(({ name, version }) => `${name}==${version}`);
    const notes = metadata.assumed.length > 0 ? [(0,locking/* assumedDependenciesNote */.AT)(metadata.assumed)] : [];
    let after = project.lock;
    await (0,locking/* lockTargets */.So)(context, index, {
        before: project.lock.pins,
        targets,
        async resolve(upgrades) {
            (0,text_file/* editText */.i1)(path, () => original);
            await runLock(context, project, { ...metadata, sourceOnly }, [...upgrades, ...stay]);
            (0,text_file/* editText */.i1)(path, (text) => {
                const tidied = metadata.tidy(text.replaceAll('\r\n', '\n'));
                return original.includes('\r\n') ? tidied.replaceAll('\n', '\r\n') : tidied;
            });
            after = parseLock((0,text_file/* readText */.yR)(path), project.lockFile, project.directory, project.settings.flat);
            assertSameKind(project, after);
            return after.pins;
        },
    });
    if (after.data.revision !== project.lock.data.revision)
        notes.push(`uv changed the revision of ${project.lockFile}, which other versions of uv still read.`);
    return { indirectChanges: (0,lock_changes/* findIndirectChanges */.J)(project.lock.pins, after.pins, targets), notes };
}

// EXTERNAL MODULE: ./src/adapters/shared/python/pyproject.ts
var pyproject = __webpack_require__(69495);
// EXTERNAL MODULE: ./src/adapters/shared/python/walk.ts
var walk = __webpack_require__(93482);
;// CONCATENATED MODULE: ./src/adapters/uv/project.ts










function readProject(context, directory = context.workdir) {
    const fileAt = (...parts) => (0,paths/* relativePath */.iZ)(context.workdir, (0,base/* projectPath */.DZ)(context, directory, ...parts));
    const readManifest = (path) => {
        const file = fileAt(path, 'pyproject.toml');
        const text = (0,text_file/* readTextIfPresent */.Ge)((0,base/* projectPath */.DZ)(context, file), file);
        return text === undefined ? undefined : (0,pyproject/* parsePyproject */.O)(text, file);
    };
    const [root, lockFile] = [readManifest('.'), fileAt('uv.lock')];
    if (!root || !(0,external_node_fs_.existsSync)((0,base/* projectPath */.DZ)(context, lockFile))) {
        throw new api.PmbotError(`There is no ${root ? lockFile : fileAt('pyproject.toml')}.`, 'no-manifest', {
            remedy: 'Set "directory" to the top of the project or workspace, run "uv lock" there, and commit both files.',
        });
    }
    const settings = (0,uv_tool/* readUvSettings */.v)(context, directory);
    const lock = parseLock((0,text_file/* readText */.yR)((0,base/* projectPath */.DZ)(context, lockFile), lockFile), lockFile, directory, settings.flat);
    const locals = lock.locals.map((local) => ({
        ...local,
        manifest: local.path === '.' ? root : readManifest(local.path),
    }));
    const members = locals.flatMap(({ isMember, manifest }) => (isMember && manifest ? manifest : []));
    return { directory, lockFile, lock, settings, root, locals, manifests: [...new Set([root, ...members])] };
}
/** The other projects whose locks repeat what this one's manifests declare, because they use it by path. */
function findDependents(context, project) {
    const own = new Set(project.manifests.map(({ file }) => file));
    return (0,walk/* listFiles */.C)(context.rootDir)
        .filter((path) => /(^|\/)uv\.lock$/.test(path) && (0,paths/* isInside */.FK)(context.rootDir, path))
        .flatMap((path) => {
        const directory = (0,external_node_path_.join)(context.rootDir, path, '..');
        if (directory === project.directory)
            return [];
        try {
            const { locals } = parseLock((0,text_file/* readText */.yR)((0,external_node_path_.join)(context.rootDir, path)), path, directory, []);
            const uses = locals
                .map((local) => (0,paths/* relativePath */.iZ)(context.workdir, (0,external_node_path_.join)(directory, local.path, 'pyproject.toml')))
                .filter((file) => own.has(file));
            return uses.length > 0 ? { directory, uses } : [];
        }
        catch {
            // Its own entry reports that it cannot be read.
            return [];
        }
    });
}

;// CONCATENATED MODULE: ./src/adapters/uv/adapter.ts












class UvAdapter extends base/* BatchAdapter */.S$ {
    base;
    getPackageManagerType() {
        return 'uv';
    }
    listDependencies(config) {
        const { project, index } = this.read();
        return (0,lookups/* lookUpAll */.CD)(this.context, declaredDependencies(project), (dependency) => lookUp(index, project, dependency, config));
    }
    async updateAll(updates, { bumpConfig }) {
        const { project, index, dependents } = this.read();
        const moves = updates.flatMap(({ wanted, meta }) => meta.declarations.map((declaration) => ({
            declaration,
            wanted,
            raiseFloor: !meta.shared.includes(declaration),
        })));
        const edited = (0,declarations/* applyMoves */.V)(this.context, bumpConfig ? moves : []);
        // uv does not resolve a lock that is in order unless it is asked for some package.
        const control = project.lock.pins
            .slice(0, 1)
            .map(({ name, version }) => ({ name, current: version, wanted: version }));
        const result = await relock(this.context, index, project, updates.length > 0 ? updates : control);
        for (const { directory, uses } of dependents) {
            if (!uses.some((file) => edited.has(file)))
                continue;
            const other = readProject(this.context, directory);
            const { notes, indirectChanges } = await relock(this.context, new package_index/* PackageIndex */.TP(this.context, other.settings.access), other, []);
            result.notes.push(`${other.lockFile} was made again, as it holds this project too.`, ...notes);
            result.indirectChanges.push(...indirectChanges.map((change) => ({ ...change, name: `${change.name} (${other.lockFile})` })));
        }
        return result;
    }
    findLockstep(updates) {
        return (0,targets/* findPinnedPairs */.Ph)(updates);
    }
    listTrackedFiles() {
        const { project, dependents } = this.read();
        const otherLocks = dependents.map(({ directory }) => (0,paths/* relativePath */.iZ)(this.context.workdir, (0,external_node_path_.join)(directory, 'uv.lock')));
        return [...project.manifests.map(({ file }) => file), project.lockFile, ...otherLocks];
    }
    listSettingsFiles() {
        return ['uv.toml'];
    }
    getDefaultCommand() {
        const { root, manifests, lock } = this.read().project;
        const everything = !('conflicts' in (0,python_data/* tableAt */.af)(root.data, 'tool', 'uv'));
        const declared = manifests.flatMap(({ declarations }) => declarations);
        // Where extras or groups conflict, only the dependencies and the group `dev` are installed.
        const installed = everything
            ? lock.pins
            : declared.filter(({ place }) => typeof place !== 'number' &&
                /^(project,dep|dependency-groups,dev,|tool,)/.test(place.path.join()));
        const install = `uv sync --locked --all-packages${everything ? ' --all-extras --all-groups' : ''}`;
        return (0,test_command/* installAndTest */.n)(this.context.workdir, new Set(installed.map(({ name }) => name)), install, 'uv run --no-sync python');
    }
    /** The project at the source branch's commit, which is where every set of updates starts. */
    read() {
        if (this.base)
            return this.base;
        const project = readProject(this.context);
        const index = new package_index/* PackageIndex */.TP(this.context, project.settings.access);
        return (this.base = { project, index, dependents: findDependents(this.context, project) });
    }
}

;// CONCATENATED MODULE: ./src/adapters/uv/index.ts



const uv_plugin = {
    name: 'uv',
    type: 'pm',
    configSchema: base/* NO_FURTHER_OPTIONS */.af,
    core: UvAdapter,
    // A workspace has one lock file, at its top.
    detect: (repository) => (0,detection/* directoriesWith */.U)(repository, 'uv.lock'),
};
/* harmony default export */ const uv = (uv_plugin);


/***/ })

};
