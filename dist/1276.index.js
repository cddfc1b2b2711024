export const id = 1276;
export const ids = [1276];
export const modules = {

/***/ 74959:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $z: () => (/* binding */ groupBy),
/* harmony export */   db: () => (/* binding */ propertiesIn),
/* harmony export */   jS: () => (/* binding */ findDeclarations)
/* harmony export */ });
/* harmony import */ var _toolkit_datasources_maven_references_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(50121);
/* harmony import */ var _reactor_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36862);
/* harmony import */ var _toolkit_files_xml_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9199);



const LIBRARIES = ['parent', 'dependencies/dependency', 'dependencyManagement/dependencies/dependency'];
const PLUGINS = ['build/plugins/plugin', 'build/pluginManagement/plugins/plugin', 'reporting/plugins/plugin'];
const PROCESSORS = 'configuration/annotationProcessorPaths/*';
const IN_PLUGIN = ['dependencies/dependency', PROCESSORS, `executions/execution/${PROCESSORS}`];
/** Follows `${a}` through `${b}` to the elements that hold more than a reference. Gives each way there. */
function trailsFrom(scope, { text }, seen = []) {
    const name = /^\$\{([^}]+)\}$/.exec(text)?.[1];
    if (name === undefined || seen.includes(name) || scope.overrides.has(name))
        return [[]];
    const trails = scope
        .definitionsOf(name)
        .flatMap((next) => trailsFrom(scope, next.element, [...seen, name]).map((rest) => [next, ...rest]));
    return trails.length > 0 ? trails : [[]];
}
/** The properties that go into a text, however indirectly. */
function propertiesIn(scope, text) {
    const names = new Set((0,_toolkit_datasources_maven_references_js__WEBPACK_IMPORTED_MODULE_2__/* .referencesIn */ .i)(text));
    const elements = [];
    for (const name of names) {
        for (const { element } of scope.definitionsOf(name)) {
            elements.push(element);
            for (const inner of (0,_toolkit_datasources_maven_references_js__WEBPACK_IMPORTED_MODULE_2__/* .referencesIn */ .i)(element.text))
                names.add(inner);
        }
    }
    return elements;
}
function reasonToSkip(scope, declaration, { text, span }) {
    if (scope.textAt(declaration, 'scope') === 'system') {
        return { code: 'path', message: 'It is a file on disk, with the scope system.' };
    }
    if (text.includes('${') || !span) {
        return { code: 'computed', message: `Its version, ${text}, does not stand in one piece in any POM.` };
    }
    if (/^[[(].*,|^(LATEST|RELEASE)$|SNAPSHOT$/s.test(text)) {
        return { code: 'floating', message: `Maven picks what ${text} stands for at each build.` };
    }
    return undefined;
}
function writtenName(element) {
    const group = (0,_toolkit_files_xml_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(element, 'groupId') ?? (element.name === 'plugin' ? 'org.apache.maven.plugins' : '');
    return `${group}:${(0,_toolkit_files_xml_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(element, 'artifactId') ?? ''}`;
}
function declarationsOf(scope, place, path, plugin) {
    const { pom, element } = place;
    const isLibrary = LIBRARIES.includes(path);
    const common = {
        name: scope.interpolate(writtenName(element)),
        ...{ pom, scope, place, path },
        plugin: plugin && scope.interpolate(writtenName(plugin)),
        via: [],
        fragments: propertiesIn(scope, writtenName(element)),
        isPlugin: !isLibrary && !path.endsWith(PROCESSORS),
        isBom: (0,_toolkit_files_xml_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(element, 'scope') === 'import',
        development: !isLibrary || (0,_toolkit_files_xml_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(element, 'scope') === 'test',
    };
    const version = (0,_toolkit_files_xml_js__WEBPACK_IMPORTED_MODULE_1__/* .findAll */ .JW)(element, 'version').find(({ text }) => text !== '');
    if (!version)
        return [common];
    return trailsFrom(scope, version).map((via) => {
        const holder = via.at(-1) ?? { ...place, element: version };
        return {
            ...common,
            // `[1.0]` is a pin that Maven enforces.
            version: scope.interpolate(holder.element.text).replace(/^\[([^,]+)\]$/, '$1'),
            holder,
            via,
            fragments: [...common.fragments, ...propertiesIn(scope, holder.element.text)],
            skip: reasonToSkip(scope, element, holder.element),
        };
    });
}
function declarationsIn(scope, pom, section) {
    const declare = (element, path, plugin) => declarationsOf(scope, { pom, section, element }, path, plugin);
    const withParts = (plugin, path) => [
        ...declare(plugin, path, plugin),
        ...IN_PLUGIN.flatMap((part) => (0,_toolkit_files_xml_js__WEBPACK_IMPORTED_MODULE_1__/* .findAll */ .JW)(plugin, part).flatMap((it) => declare(it, `${path}/${part}`, plugin))),
    ];
    return [
        ...[...LIBRARIES, 'build/extensions/extension'].flatMap((path) => (0,_toolkit_files_xml_js__WEBPACK_IMPORTED_MODULE_1__/* .findAll */ .JW)(section, path).flatMap((it) => declare(it, path))),
        ...PLUGINS.flatMap((path) => (0,_toolkit_files_xml_js__WEBPACK_IMPORTED_MODULE_1__/* .findAll */ .JW)(section, path).flatMap((it) => withParts(it, path))),
    ];
}
/** What a module declares or inherits. A parent's declaration counts, as the module may set its property. */
function findDeclarations(scope) {
    return scope.lineage.flatMap((pom) => (0,_reactor_js__WEBPACK_IMPORTED_MODULE_0__/* .sectionsOf */ .Ks)(pom).flatMap((section) => declarationsIn(scope.within(section), pom, section)));
}
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items) {
        const group = groups.get(keyOf(item));
        if (group)
            group.push(item);
        else
            groups.set(keyOf(item), [item]);
    }
    return groups;
}


/***/ }),

/***/ 45155:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  "default": () => (/* binding */ adapters_maven)
});

// EXTERNAL MODULE: ./src/toolkit/adapter.ts
var adapter = __webpack_require__(44349);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/api/index.ts + 2 modules
var api = __webpack_require__(79691);
// EXTERNAL MODULE: ./src/system/paths.ts
var paths = __webpack_require__(69145);
// EXTERNAL MODULE: ./src/toolkit/lookups.ts
var lookups = __webpack_require__(79137);
// EXTERNAL MODULE: ./src/toolkit/shell.ts
var shell = __webpack_require__(20704);
// EXTERNAL MODULE: ./src/toolkit/versioning/maven.ts
var maven = __webpack_require__(45036);
// EXTERNAL MODULE: ./src/adapters/maven/declarations.ts
var maven_declarations = __webpack_require__(74959);
// EXTERNAL MODULE: ./src/adapters/maven/java.ts
var java = __webpack_require__(29278);
// EXTERNAL MODULE: ./src/adapters/maven/ranges.ts
var ranges = __webpack_require__(67780);
// EXTERNAL MODULE: ./src/adapters/maven/reactor.ts
var maven_reactor = __webpack_require__(36862);
// EXTERNAL MODULE: ./src/adapters/maven/usage.ts
var maven_usage = __webpack_require__(34559);
;// CONCATENATED MODULE: ./src/adapters/maven/dependencies.ts







/** Eclipse keeps settings under the name of a plugin that does not exist. */
const ECLIPSE_SETTINGS = 'org.eclipse.m2e:lifecycle-mapping';
const MANAGED = { code: 'managed', message: 'A parent or a BOM sets its version.' };
/**
 * A project that overrides a property of a foreign parent may move dozens of artifacts that it never names.
 * One of them stands for the rest: its own, else a BOM, else the first.
 */
function withoutForeign(declarations, isOwn) {
    const own = declarations.filter(({ pom }) => isOwn(pom));
    const names = new Set(own.map(({ name }) => name));
    const holders = new Set(own.map(({ holder }) => holder?.element));
    const rank = ({ name, isBom }) => (names.has(name) ? 0 : isBom ? 1 : 2);
    const foreign = declarations.filter(({ pom, holder }) => !isOwn(pom) && isOwn(holder?.pom));
    for (const declaration of foreign.sort((a, b) => rank(a) - rank(b))) {
        if (!holders.has(declaration.holder?.element))
            own.push(declaration);
        holders.add(declaration.holder?.element);
    }
    return own;
}
function siteOf({ pom, element }, version, directory) {
    const start = (element.span?.start ?? 0) + element.text.indexOf(version);
    const file = external_node_path_.posix.relative(`/${directory}`, `/${pom.path ?? ''}`);
    return { file, element: element.name, start, end: start + version.length };
}
/** One dependency for each artifact and version, with every place that has to change for it to move. */
function listDeclared(project, takesRanges) {
    const { scopes, poms, excluded, directory } = project;
    const isOwn = (pom) => poms.some((own) => own === pom);
    const all = scopes.flatMap(maven_declarations/* findDeclarations */.jS);
    const usage = new maven_usage/* Usage */._(project, all);
    const listable = all.filter(({ name, holder, place }) => name !== ECLIPSE_SETTINGS && (holder ?? place.element.name === 'dependency'));
    const declarations = withoutForeign(listable, isOwn);
    const byHolder = (0,maven_declarations/* groupBy */.$z)(declarations, ({ holder }) => holder?.element);
    const localNames = scopes.flatMap((scope) => scope.lineage
        .filter(({ path }) => path !== undefined)
        .map((pom) => {
        const [group, artifact, version] = ['groupId', 'artifactId', 'version'].map((name) => scope.interpolate((0,maven_reactor/* coordinateOf */.wE)(pom, name) ?? ''));
        return { name: `${group ?? ''}:${artifact ?? ''}`, version };
    }));
    const entangled = new Set([
        ...declarations.flatMap(({ fragments }) => fragments),
        ...scopes.flatMap((scope) => (0,maven_declarations/* propertiesIn */.db)(scope, (0,maven_reactor/* coordinateOf */.wE)(scope.lineage[0], 'version') ?? '')),
    ]);
    const reasonToSkip = ({ name, version, holder, skip }) => {
        if (localNames.some((local) => local.name === name && (version ?? local.version) === local.version)) {
            return { code: 'workspace', message: 'It is built from this repository.' };
        }
        if (!holder || version === undefined)
            return MANAGED;
        const sharers = byHolder.get(holder.element) ?? [];
        // Each artifact would resolve a shared range to a version of its own.
        const isRange = takesRanges && (0,ranges/* isInterval */.wR)(version) && sharers.every((it) => it.name === name);
        if (skip && !(isRange && skip.code === 'floating'))
            return skip;
        if (excluded.some((pom) => pom === holder.pom))
            return { code: 'ignored', message: 'The POM that sets its version matches a pattern of exclude.' };
        const property = `The property ${holder.element.name}`;
        if (!isOwn(holder.pom))
            return MANAGED;
        if (entangled.has(holder.element)) {
            return { code: 'shared-property', message: `${property} is also a part of another name or version.` };
        }
        if (name.includes('${'))
            return { code: 'computed', message: 'Its name holds a property that is not set.' };
        if (!isRange && !maven/* mavenVersioning */.G.isValid(version))
            return { code: 'not-a-version', message: `${version} has no place in an order of versions.` };
        const forOldJdk = sharers.map((it) => usage.whyForOldJdk(it));
        return forOldJdk.every(Boolean) ? forOldJdk[0] : undefined;
    };
    const versioned = new Set(declarations.filter(({ holder }) => holder).map(({ name }) => name));
    const shipped = new Set(declarations.filter((it) => !it.holder && !it.development).map(({ name }) => name));
    const tested = new Set(declarations.filter((it) => !it.holder && it.development).map(({ name }) => name));
    const declared = new Map();
    for (const declaration of declarations) {
        const { name, version, holder, pom, isPlugin } = declaration;
        if (!holder && versioned.has(name))
            continue;
        const skip = reasonToSkip(declaration);
        const current = version ?? 'managed';
        const key = [name, current, skip?.code].join(' ');
        const known = declared.get(key);
        const sites = known?.meta.sites ?? [];
        const site = holder && !skip ? siteOf(holder, current, directory) : undefined;
        if (site && !sites.some((other) => isSameSite(site, other)))
            sites.push(site);
        const file = site?.file ?? external_node_path_.posix.relative(`/${directory}`, `/${(isOwn(pom) ? pom : holder?.pom)?.path ?? ''}`);
        const development = (declaration.development || tested.has(name)) && !shipped.has(name);
        const untested = usage.whyUntested(declaration);
        declared.set(key, {
            name,
            current,
            skip,
            files: [...new Set([...(known?.files ?? []), file])],
            development: development && known?.development !== false,
            meta: {
                sites,
                isPlugin: isPlugin && known?.meta.isPlugin !== false,
                range: (0,ranges/* isInterval */.wR)(current) ? current : undefined,
                java: known ? known.meta.java : (0,java/* findJavaTarget */.DM)(usage.modulesUsing(name)),
                untested: known ? untested && known.meta.untested : untested,
            },
        });
    }
    return [...declared.values()];
}
function isSameSite(a, b) {
    return a.file === b.file && a.start === b.start;
}
/** The dependency, and all that move when it does, as they share a property with it or with one of those. */
function unitOf(first, all) {
    const unit = new Set([first]);
    for (const { meta } of unit) {
        for (const other of all) {
            if (other.meta?.sites.some((site) => meta?.sites.some((own) => isSameSite(site, own))))
                unit.add(other);
        }
    }
    return all.filter((member) => unit.has(member));
}

// EXTERNAL MODULE: ./src/system/text-file.ts
var text_file = __webpack_require__(47797);
// EXTERNAL MODULE: ./src/toolkit/files/edits.ts
var files_edits = __webpack_require__(2303);
;// CONCATENATED MODULE: ./src/adapters/maven/edit.ts





/** Writes each `wanted` over the version's own bytes, in POMs that are as the source branch has them. */
function writeVersions(context, updates) {
    const edits = updates.flatMap(({ meta: { sites, range }, current, wanted }) => {
        // A POM is published with its jar, so `auto` leaves a lower bound alone.
        const text = range ? (0,ranges/* moveInterval */.dQ)(range, wanted, context.ranges === 'raise') : wanted;
        return sites.map((site) => ({ ...site, current: range ?? current, text }));
    });
    for (const { file, start, element, text } of edits) {
        const rival = edits.find((other) => other.file === file && other.start === start && other.text !== text);
        if (rival)
            throw new api.UpdateError('unresolvable', `The property ${element} cannot be both ${text} and ${rival.text}.`);
    }
    for (const file of new Set(edits.map((edit) => edit.file))) {
        const own = edits.filter((edit) => edit.file === file);
        (0,text_file/* editText */.i1)((0,adapter/* projectPath */.DZ)(context, file), (text) => {
            if (own.every(({ start, end, current }) => text.slice(start, end) === current))
                return (0,files_edits/* applyEdits */.c)(text, own);
            throw new api.UpdateError('fatal', `${file} has changed since it was read.`);
        });
    }
}

// EXTERNAL MODULE: ./src/toolkit/datasources/maven/options.ts
var maven_options = __webpack_require__(73729);
// EXTERNAL MODULE: ./src/adapters/maven/links.ts
var links = __webpack_require__(17225);
// EXTERNAL MODULE: ./src/toolkit/datasources/maven/references.ts
var references = __webpack_require__(50121);
// EXTERNAL MODULE: ./src/adapters/maven/profiles.ts
var maven_profiles = __webpack_require__(82360);
// EXTERNAL MODULE: ./src/toolkit/files/xml.ts
var xml = __webpack_require__(9199);
;// CONCATENATED MODULE: ./src/adapters/maven/properties.ts



/** The properties that one module sees. */
class Scope {
    lineage;
    overrides;
    profile;
    constructor(
    /** The module, then its parents. */
    lineage, 
    /** Those given with `-D`, which win over any POM. */
    overrides, 
    /** The profile that is known to be active, as the declaration stands in it. */
    profile) {
        this.lineage = lineage;
        this.overrides = overrides;
        this.profile = profile;
    }
    within(section) {
        return section.name === 'profile' ? new Scope(this.lineage, this.overrides, section) : this;
    }
    /** Every definition that can be in force, the usual one first: which one is depends on the active profiles. */
    definitionsOf(name) {
        const optional = [];
        for (const pom of this.lineage) {
            const definedIn = (section) => (0,xml/* findAll */.JW)(section, 'properties/*')
                .filter((element) => element.name === name)
                .slice(-1)
                .map((element) => ({ pom, section: section ?? pom.root, element }));
            const [root, ...profiles] = (0,maven_reactor/* sectionsOf */.Ks)(pom);
            const certain = definedIn(profiles.find((profile) => profile === this.profile));
            if (certain.length > 0)
                return [...certain, ...optional];
            optional.push(...profiles.flatMap(definedIn));
            const usual = definedIn(root);
            if (usual.length > 0)
                return [...usual, ...optional];
        }
        return optional;
    }
    interpolate(text) {
        return (0,references/* substitute */.V)(text, (name) => this.valueOf(name));
    }
    textAt(from, path) {
        const text = (0,xml/* textAt */.$6)(from, path);
        return text && this.interpolate(text);
    }
    valueOf(name) {
        const [pom] = this.lineage;
        const field = /^(?:project\.|pom\.|(?=parent\.))((?:parent\.)?(?:groupId|artifactId|version))$/.exec(name)?.[1];
        if (field)
            return (0,maven_reactor/* coordinateOf */.wE)(pom, field.replace('.', '/'));
        return this.overrides.get(name) ?? this.definitionsOf(name)[0]?.element.text;
    }
}

// EXTERNAL MODULE: ./src/toolkit/datasources/maven/registry.ts
var registry = __webpack_require__(37108);
// EXTERNAL MODULE: ./src/toolkit/datasources/maven/settings.ts + 1 modules
var maven_settings = __webpack_require__(41538);
// EXTERNAL MODULE: ./src/toolkit/datasources/maven/setup.ts
var maven_setup = __webpack_require__(37538);
;// CONCATENATED MODULE: ./src/adapters/maven/project.ts














const MOST_PARENTS = 20;
function readerOf({ rootDir }) {
    return (0,maven_reactor/* pomReader */.wZ)((path) => {
        const file = (0,external_node_path_.join)(rootDir, path);
        try {
            if (!(0,external_node_fs_.statSync)(file).isFile() || !(0,paths/* isInside */.FK)(rootDir, file))
                return undefined;
        }
        catch {
            return undefined;
        }
        return (0,text_file/* readText */.yR)(file, path);
    });
}
async function lineageOf(read, pom, registry) {
    const lineage = [pom];
    for (const child of lineage) {
        const parent = (0,maven_reactor/* findLocalParent */.PF)(read, child) ?? (await registry?.parentOf(child.root));
        if (parent && !lineage.includes(parent) && lineage.length < MOST_PARENTS)
            lineage.push(parent);
    }
    return lineage;
}
function declaredRepositories({ rootDir }, scopes) {
    const inScope = (scope, path) => {
        const base = (0,external_node_path_.dirname)((0,external_node_path_.join)(rootDir, scope.lineage[0].path ?? ''));
        const locate = (name) => /^(project\.|pom\.)?basedir$/.test(name) ? base : undefined;
        return scope.lineage.flatMap((pom) => (0,maven_reactor/* sectionsOf */.Ks)(pom)
            .flatMap((section) => (0,xml/* findAll */.JW)(section, path))
            .filter((element) => scope.textAt(element, 'releases/enabled') !== 'false')
            .map((element) => ({
            id: scope.textAt(element, 'id') ?? '',
            url: (0,references/* substitute */.V)(scope.textAt(element, 'url') ?? '', locate),
        }))
            // A stranger's POM must not put this job's variables into an address.
            .filter(({ id, url }) => id !== '' && url !== '' && (pom.path !== undefined || !url.includes('${'))));
    };
    return {
        libraries: scopes.flatMap((scope) => inScope(scope, 'repositories/repository')),
        plugins: scopes.flatMap((scope) => inScope(scope, 'pluginRepositories/pluginRepository')),
    };
}
async function loadProject(context, config) {
    const read = readerOf(context);
    const path = (0,paths/* relativePath */.iZ)(context.rootDir, (0,external_node_path_.join)(context.workdir, 'pom.xml'));
    const top = read(path);
    if (!top) {
        throw new api.PmbotError(`There is no ${path}.`, 'no-manifest', {
            remedy: 'Set `directory` to the folder that holds the pom.xml.',
        });
    }
    const reactor = (0,maven_reactor/* loadReactor */.V)(read, top);
    const excluded = reactor.filter((pom) => context.isExcluded?.((0,paths/* relativePath */.iZ)(context.workdir, (0,external_node_path_.join)(context.rootDir, pom.path))));
    const poms = reactor.filter((pom) => !excluded.includes(pom));
    const options = (0,maven_options/* readOptions */.Tt)(context, config);
    const scopesWith = (registry) => Promise.all(reactor.map(async (pom) => new Scope(await lineageOf(read, pom, registry), options.userProperties)));
    const connect = async (declared) => {
        const setup = await (0,maven_setup/* askMaven */.Z)(context, options, declared);
        const settings = new maven_settings/* Settings */.w(context, options, setup.settingsFiles);
        const libraries = new registry/* Registry */.O(context, settings, setup.libraries);
        const plugins = new registry/* Registry */.O(context, settings, setup.plugins);
        const scopes = await scopesWith(libraries);
        const profiles = new maven_profiles/* Profiles */.$(context, options, setup.platform, settings.activeProfiles());
        const built = (0,maven_reactor/* loadReactor */.V)(read, top, (pom) => profiles.activeSections(pom));
        return {
            directory: (0,external_node_path_.dirname)(path),
            poms,
            excluded,
            scopes,
            profiles,
            built,
            options,
            setup,
            libraries,
            plugins,
        };
    };
    // Parents from a registry can add repositories, but can only be fetched once the first are known.
    const own = declaredRepositories(context, await scopesWith());
    const project = await connect(own);
    const all = declaredRepositories(context, project.scopes);
    return JSON.stringify(all) === JSON.stringify(own) ? project : connect(all);
}

// EXTERNAL MODULE: ./src/adapters/maven/releases.ts
var releases = __webpack_require__(32900);
;// CONCATENATED MODULE: ./src/adapters/maven/adapter.ts














class MavenAdapter extends adapter/* BatchAdapter */.S$ {
    project;
    getPackageManagerType() {
        return 'maven';
    }
    async listDependencies(config) {
        const project = await this.load(config);
        return (0,lookups/* lookUpAll */.CD)(this.context, project.declared, (it) => (0,releases/* lookUpArtifact */.n7)(project, it));
    }
    async inspectRelease(update, version, config) {
        return (await this.load(config)).inspector.inspect(update, version);
    }
    async findLinks(listed, config) {
        return [
            ...(0,links/* linkSharedProperties */.LB)(listed),
            ...(await (0,links/* linkReleasedTogether */.Ou)(await this.load(config), listed)),
        ];
    }
    async listLocked(config) {
        return (await __webpack_require__.e(/* import() */ 4168).then(__webpack_require__.bind(__webpack_require__, 34168))).listLocked(await this.load(config));
    }
    async getEcosystem(config) {
        return (await __webpack_require__.e(/* import() */ 4168).then(__webpack_require__.bind(__webpack_require__, 34168))).createEcosystem(this.context, await this.load(config));
    }
    async updateAll(updates, config, lockMoves = []) {
        const direct = await this.writeDeclared(updates, await this.load(config));
        if (lockMoves.length === 0)
            return direct;
        const { manageVersions } = await __webpack_require__.e(/* import() */ 5808).then(__webpack_require__.bind(__webpack_require__, 85808));
        const project = await (updates.length > 0 ? this.read(config) : this.load(config));
        const { indirectChanges = [] } = await manageVersions(this.context, project, lockMoves);
        return { indirectChanges: [...(direct.indirectChanges ?? []), ...indirectChanges] };
    }
    listTrackedFiles() {
        const { rootDir, workdir } = this.context;
        return this.project?.poms.map(({ path }) => (0,paths/* relativePath */.iZ)(workdir, (0,external_node_path_.join)(rootDir, path))) ?? ['pom.xml'];
    }
    listSettingsFiles(config) {
        const settings = (0,maven_options/* namedSettings */.Zz)(this.context, config) ?? maven_options/* DEFAULT_SETTINGS */.a$;
        return [...((0,external_node_path_.isAbsolute)(settings) ? [] : [settings]), '.mvn/maven.config', '.mvn/jvm.config'];
    }
    getDefaultCommand() {
        const { rootDir, workdir, tools } = this.context;
        const { setup, options, scopes = [] } = this.project ?? {};
        const settings = options?.needsSettingsFlag ? options.userSettings : undefined;
        const flag = settings
            ? ['-s', (0,paths/* isInside */.FK)(rootDir, settings) ? (0,paths/* relativePath */.iZ)(workdir, settings) : settings]
            : [];
        const words = [...(setup?.launcher ?? ['mvn']), '-B', ...flag].map(shell/* shellWord */.r);
        const hasTests = scopes.some(({ lineage: [{ root, path = '' }] }) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(rootDir, (0,external_node_path_.dirname)(path), 'src', 'test')) ||
            (0,xml/* textAt */.$6)(root, 'build/testSourceDirectory') !== undefined);
        const command = [...words, ...(tools.env.MAVEN_CLI_OPTS ? ['$MAVEN_CLI_OPTS'] : []), 'verify'].join(' ');
        return { command, hasTests };
    }
    /** Maven has no lock file, so there is nothing to resolve: the build itself is the judge. */
    async writeDeclared(updates, project) {
        // A hook, or a fallback, may ask for only some of those that share a property.
        const carried = new Map();
        for (const update of updates) {
            for (const other of unitOf(update, project.declared)) {
                if (updates.some((it) => it.name === other.name && unitOf(it, [other]).length > 0))
                    continue;
                if (!(await (0,releases/* registryOf */.Fv)(project, other).versionsOf(other.name)).includes(update.wanted)) {
                    const message = `${update.name} shares a version property with ${other.name}, which has no ${update.wanted}.`;
                    throw new api.UpdateError('unresolvable', `${message} Give each a property of its own.`);
                }
                carried.set(other, update.wanted);
            }
        }
        const passengers = [...carried].map(([other, wanted]) => ({ ...other, wanted, latest: wanted }));
        writeVersions(this.context, [...updates, ...passengers]);
        return {
            indirectChanges: passengers.map(({ name, current, wanted }) => ({ name, from: current, to: wanted })),
        };
    }
    async load(config) {
        return (this.project ??= await this.read(config));
    }
    async read(config) {
        const { context } = this;
        const project = await loadProject(context, config);
        let resolved;
        return {
            ...project,
            declared: listDeclared(project, context.ranges !== undefined),
            inspector: new releases/* Inspector */.a3(context, project),
            resolve: () => (resolved ??= __webpack_require__.e(/* import() */ 2380).then(__webpack_require__.bind(__webpack_require__, 52380)).then((it) => it.resolveModules(context, project))),
        };
    }
}

;// CONCATENATED MODULE: ./src/adapters/maven/index.ts



const maven_plugin = {
    name: 'maven',
    type: 'pm',
    configSchema: { ...adapter/* NO_FURTHER_OPTIONS */.af, properties: { settingsPath: { type: 'string', minLength: 1 } } },
    core: MavenAdapter,
    detect: maven_reactor/* detect */.o0,
};
/* harmony default export */ const adapters_maven = (maven_plugin);


/***/ }),

/***/ 29278:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DM: () => (/* binding */ findJavaTarget),
/* harmony export */   Gp: () => (/* binding */ javaRelease),
/* harmony export */   PH: () => (/* binding */ javaOfJar)
/* harmony export */ });
/* harmony import */ var _toolkit_files_xml_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9199);

const SAMPLED_CLASSES = 5;
const LARGEST_CLASS = 1024 * 1024;
/** A class file's major version is this much above the Java release that it is for. */
const CLASS_VERSION_OFFSET = 44;
/** `1.8.0_392` is Java 8, and `17.0.2` is 17. */
function javaRelease(version) {
    return parseInt(version.replace(/^1\./, ''), 10);
}
const DEFAULT_EXECUTION = 'default-compile';
function oldest(runtimes) {
    return runtimes.toSorted((a, b) => Number(a.version) - Number(b.version))[0];
}
/** What each execution that compiles the main code aims at. Of `sections`, an earlier one wins. */
function targetsIn(scope, sections) {
    const plugins = sections
        .flatMap((it) => ['build', 'build/pluginManagement'].flatMap((at) => (0,_toolkit_files_xml_js__WEBPACK_IMPORTED_MODULE_0__/* .findAll */ .JW)(it, `${at}/plugins/plugin`)))
        .filter((plugin) => scope.textAt(plugin, 'artifactId') === 'maven-compiler-plugin');
    const executions = plugins.flatMap((plugin) => (0,_toolkit_files_xml_js__WEBPACK_IMPORTED_MODULE_0__/* .findAll */ .JW)(plugin, 'executions/execution'));
    const idOf = (execution) => (0,_toolkit_files_xml_js__WEBPACK_IMPORTED_MODULE_0__/* .textAt */ .$6)(execution, 'id') ?? 'default';
    const compiling = executions.filter((it) => (0,_toolkit_files_xml_js__WEBPACK_IMPORTED_MODULE_0__/* .findAll */ .JW)(it, 'goals/goal').some(({ text }) => text === 'compile'));
    return [...new Set([DEFAULT_EXECUTION, ...compiling.map(idOf)])].flatMap((id) => {
        const own = executions.filter((it) => idOf(it) === id);
        const written = ['release', 'target'].flatMap((option) => [
            ...[...own, ...plugins].map((element) => ({
                text: scope.textAt(element, `configuration/${option}`),
                origin: `the ${option} of maven-compiler-plugin`,
            })),
            { text: scope.interpolate(`\${maven.compiler.${option}}`), origin: `maven.compiler.${option}` },
        ]);
        return written
            .flatMap(({ text = '', origin }) => /^(1\.)?\d+$/.test(text) ? { name: 'Java', version: String(javaRelease(text)), origin } : [])
            .slice(0, 1);
    });
}
/** Profiles count only where nothing else names a Java: some projects compile in one profile for each JDK. */
function targetsOf(scope) {
    const roots = scope.lineage.map(({ root }) => root);
    const usual = targetsIn(scope, roots);
    if (usual.length > 0)
        return usual;
    return roots
        .flatMap((root) => (0,_toolkit_files_xml_js__WEBPACK_IMPORTED_MODULE_0__/* .findAll */ .JW)(root, 'profiles/profile'))
        .flatMap((profile) => targetsIn(scope.within(profile), [profile, ...roots]));
}
/** The oldest Java that any of these modules is compiled for. */
function findJavaTarget(scopes) {
    return oldest(scopes.flatMap(targetsOf));
}
/** The Java that a jar needs, judged by the oldest of its first classes: a few may be for newer ones. */
async function javaOfJar(jar) {
    const { unzipSync } = await __webpack_require__.e(/* import() */ 1306).then(__webpack_require__.bind(__webpack_require__, 51306));
    let taken = 0;
    const classes = unzipSync(jar, {
        filter: ({ name, originalSize }) => /^(?!META-INF\/).*(?<!-info)\.class$/.test(name) &&
            originalSize < LARGEST_CLASS &&
            taken++ < SAMPLED_CLASSES,
    });
    const levels = Object.values(classes).map((bytes) => Buffer.from(bytes).readUInt16BE(6) - CLASS_VERSION_OFFSET);
    return levels.length > 0 ? Math.min(...levels) : undefined;
}


/***/ }),

/***/ 17225:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LB: () => (/* binding */ linkSharedProperties),
/* harmony export */   Ou: () => (/* binding */ linkReleasedTogether),
/* harmony export */   TZ: () => (/* binding */ originsOf)
/* harmony export */ });
/* harmony import */ var _toolkit_datasources_maven_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34139);
/* harmony import */ var _toolkit_files_xml_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9199);
/* harmony import */ var _toolkit_links_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(36831);
/* harmony import */ var _toolkit_versioning_maven_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(45036);
/* harmony import */ var _declarations_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(74959);
/* harmony import */ var _releases_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(32900);






function linkSharedProperties(all) {
    const uses = all.flatMap((dependency) => dependency.meta?.sites.map((site) => ({ dependency, site })) ?? []);
    return [...(0,_declarations_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(uses, ({ site }) => `${site.start} ${site.file}`).values()].flatMap((sharers) => (0,_toolkit_links_js__WEBPACK_IMPORTED_MODULE_5__/* .linkInStep */ .u)(sharers.map(({ dependency }) => dependency), `share the property ${sharers[0]?.site.element ?? ''}`));
}
/** What a release has in common with the others of its build: a parent of the same version, or its repository. */
async function originsOf(project, dependency) {
    const { name, current } = dependency;
    const registry = (0,_releases_js__WEBPACK_IMPORTED_MODULE_4__/* .registryOf */ .Fv)(project, dependency);
    const pom = await registry.pomOf(name, current).catch(() => undefined);
    const parent = (field) => (0,_toolkit_files_xml_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(pom?.root, `parent/${field}`) ?? '';
    const source = await (0,_toolkit_datasources_maven_index_js__WEBPACK_IMPORTED_MODULE_0__.findSource)(registry, name, current);
    return [
        name,
        ...(parent('version') === current ? [`${parent('groupId')}:${parent('artifactId')}`] : []),
        ...(source ? [source.url] : []),
    ];
}
/** A release that only one of the two has, such as a lone patch, counts as the last that both have. */
function linkPair(a, b) {
    const theirs = new Set(b.releases?.map(({ version }) => version));
    const shared = (a.releases ?? []).map(({ version }) => version).filter((version) => theirs.has(version));
    const stepOf = (version) => shared.findLast((it) => _toolkit_versioning_maven_js__WEBPACK_IMPORTED_MODULE_2__/* .mavenVersioning */ .G.compare(it, version) <= 0) ?? a.current;
    return shared.length > 0 ? (0,_toolkit_links_js__WEBPACK_IMPORTED_MODULE_5__/* .linkInStep */ .u)([a, b], 'are released together', stepOf) : [];
}
/** Group and version alone prove nothing: Maven's own plugins share a group, and often a number. */
async function linkReleasedTogether(project, all) {
    const outdated = all.filter(({ releases }) => releases?.length);
    const groups = (0,_declarations_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(outdated, ({ name, current }) => `${name.replace(/:.*/, '')} ${current}`);
    const links = [...groups.values()]
        .filter((group) => group.length > 1)
        .map(async (group) => {
        const members = await Promise.all(group.map(async (dependency) => ({ dependency, origins: await originsOf(project, dependency) })));
        return members.flatMap(({ dependency, origins }, index) => members
            .slice(index + 1)
            .filter((other) => other.origins.some((origin) => origins.includes(origin)))
            .flatMap((other) => linkPair(dependency, other.dependency)));
    });
    return (await Promise.all(links)).flat();
}


/***/ }),

/***/ 82360:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ Profiles),
/* harmony export */   T: () => (/* binding */ idOf)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _toolkit_files_xml_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9199);
/* harmony import */ var _java_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(29278);
/* harmony import */ var _ranges_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(67780);
/* harmony import */ var _reactor_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(36862);






const RELEASES_AHEAD = 100;
function idOf(profile) {
    return (0,_toolkit_files_xml_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(profile, 'id') ?? 'default';
}
/** A condition that a leading `!` turns round. */
function holds(condition, test) {
    return condition.startsWith('!') ? !test(condition.slice(1)) : test(condition);
}
function admitsJdk(condition, java) {
    const intervals = condition.match(/[[(][^\])]*[\])]?/g);
    if (!intervals)
        return holds(condition, (prefix) => java.startsWith(prefix));
    const numbers = /^\d+(\.\d+){0,2}/.exec(java)?.[0] ?? java;
    // Maven also takes `[9,` and `[11]`.
    return intervals.some((it) => (0,_ranges_js__WEBPACK_IMPORTED_MODULE_4__/* .admits */ .t5)(it.replace(/,$/, ',)').replace(/^\[([^,]+)\]$/, '[$1,$1]'), numbers));
}
/** Which profiles Maven would turn on in this job. */
class Profiles {
    context;
    options;
    platform;
    ofSettings;
    active = new Map();
    constructor(context, options, platform, ofSettings) {
        this.context = context;
        this.options = options;
        this.platform = platform;
        this.ofSettings = ofSettings;
    }
    /** The project itself, then its active profiles. A later one wins. */
    activeSections(pom) {
        const sections = this.active.get(pom.root) ?? [pom.root, ...this.findActive(pom)];
        this.active.set(pom.root, sections);
        return sections;
    }
    /** Whether it names a JDK, and this job's and all later ones give this answer. */
    admitsJdksFromNow(profile, answer) {
        const condition = (0,_toolkit_files_xml_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(profile, 'activation/jdk');
        const { java } = this.platform;
        const later = Array.from({ length: RELEASES_AHEAD }, (_, step) => `${(0,_java_js__WEBPACK_IMPORTED_MODULE_3__/* .javaRelease */ .Gp)(java) + step + 1}.0.1`);
        return !!condition && !!java && [java, ...later].every((it) => admitsJdk(condition, it) === answer);
    }
    findActive(pom) {
        const named = [...this.options.profiles, ...this.ofSettings].map((id) => id.replace(/^[+?]+/, ''));
        const allowed = (0,_reactor_js__WEBPACK_IMPORTED_MODULE_5__/* .sectionsOf */ .Ks)(pom)
            .slice(1)
            .filter((profile) => !named.some((id) => /^[!-]/.test(id) && id.replace(/^[!?-]+/, '') === idOf(profile)));
        const active = allowed.filter((profile) => named.includes(idOf(profile)) || this.isTriggered(pom, profile));
        return active.length > 0
            ? active
            : allowed.filter((profile) => (0,_toolkit_files_xml_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(profile, 'activation/activeByDefault') === 'true');
    }
    isTriggered(pom, profile) {
        const conditions = (0,_toolkit_files_xml_js__WEBPACK_IMPORTED_MODULE_2__/* .findAll */ .JW)(profile, 'activation/*').filter(({ name }) => name !== 'activeByDefault');
        return conditions.length > 0 && conditions.every((condition) => this.isMet(pom, condition));
    }
    isMet(pom, condition) {
        if (condition.name === 'jdk')
            return admitsJdk(condition.text, this.platform.java);
        if (condition.name === 'property')
            return this.hasProperty(condition);
        if (condition.name === 'file')
            return condition.children.every((it) => this.hasFile(pom, it));
        const os = new Map(Object.entries(this.platform.os));
        return (condition.name === 'os' &&
            condition.children.every(({ name, text }) => holds(text.toLowerCase(), (it) => it === os.get(name) || (name === 'family' && it === os.get('name')))));
    }
    hasProperty(condition) {
        const { userProperties, systemProperties } = this.options;
        const valueOf = (name) => name.startsWith('env.')
            ? this.context.tools.env[name.slice('env.'.length)]
            : (userProperties.get(name) ?? systemProperties.get(name));
        const [name = '', value] = [(0,_toolkit_files_xml_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(condition, 'name'), (0,_toolkit_files_xml_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(condition, 'value')];
        return value === undefined
            ? holds(name, (it) => !!valueOf(it))
            : holds(value, (it) => it === valueOf(name.replace(/^!/, '')));
    }
    hasFile({ path = '' }, { name, text }) {
        const base = path ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(this.context.rootDir, path)) : this.context.workdir;
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(base, text.replace(/^\$\{(project\.)?basedir\}/, '.'))) === (name === 'exists');
    }
}


/***/ }),

/***/ 67780:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AE: () => (/* binding */ resolveInterval),
/* harmony export */   dQ: () => (/* binding */ moveInterval),
/* harmony export */   t5: () => (/* binding */ admits),
/* harmony export */   wR: () => (/* binding */ isInterval)
/* harmony export */ });
/* harmony import */ var _api_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(79691);
/* harmony import */ var _toolkit_versioning_maven_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(45036);
/* harmony import */ var _toolkit_versioning_numbers_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(70005);



const INTERVAL = /^([[(]\s*)([^\s,]*)(\s*,\s*)([^\s,]*?)(\s*[\])])$/;
/** A range of one piece, such as `[1.0,2.0)`. */
function isInterval(text) {
    return INTERVAL.test(text);
}
function admits(interval, version) {
    const [, open = '', low, , high, close = ''] = INTERVAL.exec(interval) ?? [];
    const above = low ? _toolkit_versioning_maven_js__WEBPACK_IMPORTED_MODULE_1__/* .mavenVersioning */ .G.compare(version, low) : 1;
    const below = high ? _toolkit_versioning_maven_js__WEBPACK_IMPORTED_MODULE_1__/* .mavenVersioning */ .G.compare(high, version) : 1;
    return (open.includes('[') ? above >= 0 : above > 0) && (close.includes(']') ? below >= 0 : below > 0);
}
/** The newest version in the range, a stable one if there is any. */
function resolveInterval(interval, versions) {
    const admitted = versions
        .filter((it) => admits(interval, it))
        .sort((a, b) => _toolkit_versioning_maven_js__WEBPACK_IMPORTED_MODULE_1__/* .mavenVersioning */ .G.compare(b, a));
    const version = admitted.find((it) => !_toolkit_versioning_maven_js__WEBPACK_IMPORTED_MODULE_1__/* .mavenVersioning */ .G.channel(it)) ?? admitted[0];
    if (version === undefined)
        throw new _api_index_js__WEBPACK_IMPORTED_MODULE_0__.PmbotError(`No release matches ${interval}.`, 'not-found');
    return version;
}
/** Widens the range until it admits the version. With `raises`, it also starts there. */
function moveInterval(interval, version, raises) {
    const [, open = '', low = '', comma = '', high = '', close = ''] = INTERVAL.exec(interval) ?? [];
    const ceiling = close.includes(']') ? version : (0,_toolkit_versioning_numbers_js__WEBPACK_IMPORTED_MODULE_2__/* .ceilingAbove */ .n1)(high, version);
    const start = raises && low ? open.replace('(', '[') + version : open + low;
    return start + comma + (admits(interval, version) ? high : ceiling) + close;
}


/***/ }),

/***/ 36862:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ks: () => (/* binding */ sectionsOf),
/* harmony export */   PF: () => (/* binding */ findLocalParent),
/* harmony export */   V: () => (/* binding */ loadReactor),
/* harmony export */   o0: () => (/* binding */ detect),
/* harmony export */   wE: () => (/* binding */ coordinateOf),
/* harmony export */   wZ: () => (/* binding */ pomReader)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _api_index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(79691);
/* harmony import */ var _toolkit_detection_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(52149);
/* harmony import */ var _toolkit_files_xml_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9199);




function pomReader(read) {
    const known = new Map();
    const load = (path) => {
        const text = read(path);
        if (text === undefined)
            return undefined;
        const root = (0,_toolkit_files_xml_js__WEBPACK_IMPORTED_MODULE_3__/* .parseXml */ .NO)(text, path);
        if (root.name === 'project')
            return { root, path };
        throw new _api_index_js__WEBPACK_IMPORTED_MODULE_1__.PmbotError(`${path}:1: not a POM, as it holds <${root.name}> and no <project>.`, 'bad-manifest', {
            remedy: 'Mend the file and commit it.',
        });
    };
    return (path) => {
        if (!known.has(path))
            known.set(path, load(path));
        return known.get(path);
    };
}
/** The project itself, then each of its profiles, active or not. */
function sectionsOf({ root }) {
    return [root, ...(0,_toolkit_files_xml_js__WEBPACK_IMPORTED_MODULE_3__/* .findAll */ .JW)(root, 'profiles/profile')];
}
/** `groupId` or `version` as written, in the POM or else in its `parent`. */
function coordinateOf({ root }, name) {
    return (0,_toolkit_files_xml_js__WEBPACK_IMPORTED_MODULE_3__/* .textAt */ .$6)(root, name) ?? (0,_toolkit_files_xml_js__WEBPACK_IMPORTED_MODULE_3__/* .textAt */ .$6)(root, `parent/${name}`);
}
function follow(read, from, written) {
    const path = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(from), written.replaceAll('\\', '/'));
    return read(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(path, 'pom.xml')) ?? read(path);
}
/** The parent, if `relativePath` leads to the very one that the POM names. */
function findLocalParent(read, { root, path }) {
    const [parent] = (0,_toolkit_files_xml_js__WEBPACK_IMPORTED_MODULE_3__/* .findAll */ .JW)(root, 'parent');
    const relativePath = (0,_toolkit_files_xml_js__WEBPACK_IMPORTED_MODULE_3__/* .findAll */ .JW)(parent, 'relativePath')[0]?.text ?? '..';
    const found = parent && path && relativePath ? follow(read, path, relativePath) : undefined;
    const agrees = (name) => {
        const [named, actual] = [(0,_toolkit_files_xml_js__WEBPACK_IMPORTED_MODULE_3__/* .textAt */ .$6)(parent, name), found && coordinateOf(found, name)];
        return named === undefined || named === actual || /[$[(]/.test(named + (actual ?? ''));
    };
    return ['groupId', 'artifactId', 'version'].every(agrees) ? found : undefined;
}
/** A project's own POMs: the top one, its modules, and those of their parents that lie below it. */
function loadReactor(read, top, sections = sectionsOf) {
    const directory = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(top.path);
    const poms = new Set([top]);
    for (const pom of poms) {
        const modules = sections(pom)
            .flatMap((section) => [...(0,_toolkit_files_xml_js__WEBPACK_IMPORTED_MODULE_3__/* .findAll */ .JW)(section, 'modules/module'), ...(0,_toolkit_files_xml_js__WEBPACK_IMPORTED_MODULE_3__/* .findAll */ .JW)(section, 'subprojects/*')])
            .flatMap(({ text }) => follow(read, pom.path, text) ?? []);
        for (const module of modules)
            poms.add(module);
        const parent = findLocalParent(read, pom);
        if (parent && (directory === '.' || parent.path.startsWith(`${directory}/`)))
            poms.add(parent);
    }
    return [...poms];
}
/** Where Maven's conventions keep POMs that are data: integration tests, archetypes and build output. */
const NOT_A_PROJECT = /(^|\/)(src\/(it|test|main\/resources)|target)(\/|$)/;
function detect(repository) {
    const paths = new Set(repository.paths);
    const read = pomReader((path) => (paths.has(path) ? repository.read(path) : undefined));
    const pomIn = (directory) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(directory, 'pom.xml');
    const directories = (0,_toolkit_detection_js__WEBPACK_IMPORTED_MODULE_2__/* .directoriesWith */ .U)(repository, 'pom.xml').filter((path) => !NOT_A_PROJECT.test(path));
    const members = new Set();
    for (const directory of directories) {
        try {
            const top = members.has(pomIn(directory)) ? undefined : read(pomIn(directory));
            for (const { path } of top ? loadReactor(read, top).slice(1) : [])
                members.add(path);
        }
        catch {
            // It stays a project, whose entry then reports what is wrong with it.
        }
    }
    return directories.filter((directory) => !members.has(pomIn(directory)));
}


/***/ }),

/***/ 32900:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fv: () => (/* binding */ registryOf),
/* harmony export */   a3: () => (/* binding */ Inspector),
/* harmony export */   n7: () => (/* binding */ lookUpArtifact)
/* harmony export */ });
/* harmony import */ var _toolkit_datasources_maven_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34139);
/* harmony import */ var _toolkit_files_xml_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9199);
/* harmony import */ var _toolkit_releases_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(85622);
/* harmony import */ var _toolkit_runtime_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(39674);
/* harmony import */ var _toolkit_versioning_maven_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(45036);
/* harmony import */ var _java_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(29278);
/* harmony import */ var _ranges_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(67780);







function registryOf(project, { meta }) {
    return meta?.isPlugin ? project.plugins : project.libraries;
}
async function lookUpArtifact(project, dependency) {
    const { name } = dependency;
    const { range, untested } = dependency.meta;
    const registry = registryOf(project, dependency);
    const versions = await registry.versionsOf(name);
    const found = (0,_toolkit_releases_js__WEBPACK_IMPORTED_MODULE_5__/* .findReleases */ .O)({
        versioning: _toolkit_versioning_maven_js__WEBPACK_IMPORTED_MODULE_2__/* .mavenVersioning */ .G,
        current: range ? (0,_ranges_js__WEBPACK_IMPORTED_MODULE_4__/* .resolveInterval */ .AE)(range, versions) : dependency.current,
        published: versions.map((version) => ({ version })),
        inRange: range ? (version) => (0,_ranges_js__WEBPACK_IMPORTED_MODULE_4__/* .admits */ .t5)(range, version) : undefined,
    });
    if (found.latest === found.current)
        return found;
    const source = await (0,_toolkit_datasources_maven_index_js__WEBPACK_IMPORTED_MODULE_0__.findSource)(registry, name, found.latest);
    return { ...found, source, warnings: untested ? [untested] : undefined };
}
/** Looks into single releases, and remembers what their jars need. */
class Inspector {
    context;
    project;
    javaLevels = new Map();
    constructor(context, project) {
        this.context = context;
        this.project = project;
    }
    async inspect(dependency, version) {
        const registry = registryOf(this.project, dependency);
        const found = await (0,_toolkit_datasources_maven_index_js__WEBPACK_IMPORTED_MODULE_0__.inspectPom)(registry, dependency.name, version);
        const name = found.blocked && (await this.followedName(dependency, version));
        if (name)
            return { ...found, blocked: await this.checkJava({ ...dependency, name }, version) };
        const pom = await registry.pomOf(dependency.name, version);
        if (found.blocked || (0,_toolkit_files_xml_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(pom?.root, 'packaging') === 'pom')
            return found;
        return { ...found, blocked: await this.checkJava(dependency, version) };
    }
    /** Where the version in use is relocated already, a release that is relocated alike renames nothing. */
    async followedName(dependency, version) {
        const registry = registryOf(this.project, dependency);
        const target = await (0,_toolkit_datasources_maven_index_js__WEBPACK_IMPORTED_MODULE_0__.relocationOf)(registry, dependency.name, version);
        if (target?.version !== version)
            return undefined;
        const inUse = await (0,_toolkit_datasources_maven_index_js__WEBPACK_IMPORTED_MODULE_0__.relocationOf)(registry, dependency.name, dependency.current);
        return inUse?.name === target.name ? target.name : undefined;
    }
    /** CI may well run a newer Java than the project promises its users, and would not notice. */
    async checkJava(dependency, version) {
        const { name, current, development, meta } = dependency;
        const runtime = (0,_toolkit_runtime_js__WEBPACK_IMPORTED_MODULE_6__/* .assumeRuntime */ .Zy)(this.context, 'Java', meta.java);
        if (development || !runtime)
            return undefined;
        const needed = await this.javaOf(name, version);
        if (needed === undefined || needed <= (0,_java_js__WEBPACK_IMPORTED_MODULE_3__/* .javaRelease */ .Gp)(runtime.version))
            return undefined;
        if (needed <= ((await this.javaOf(name, current)) ?? 0))
            return undefined;
        return (0,_toolkit_runtime_js__WEBPACK_IMPORTED_MODULE_6__/* .needsRuntime */ .KJ)(runtime, version, String(needed));
    }
    async javaOf(name, version) {
        const key = `${name}:${version}`;
        if (!this.javaLevels.has(key)) {
            // A jar that is too large or cannot be read is left for CI to judge.
            const reading = this.project.libraries.jarOf(name, version).then((jar) => jar && (0,_java_js__WEBPACK_IMPORTED_MODULE_3__/* .javaOfJar */ .PH)(jar));
            this.javaLevels.set(key, await reading.catch(() => undefined));
        }
        return this.javaLevels.get(key);
    }
}


/***/ }),

/***/ 34559:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ Usage),
/* harmony export */   u: () => (/* binding */ MANAGED)
/* harmony export */ });
/* harmony import */ var _toolkit_files_xml_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9199);
/* harmony import */ var _declarations_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74959);
/* harmony import */ var _java_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(29278);
/* harmony import */ var _profiles_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(82360);




/** What Maven runs by itself up to `verify`, for one packaging or another. */
const LIFECYCLE_PLUGIN = /^org\.apache\.maven\.plugins:maven-(resources|compiler|surefire|jar|war|ear|ejb|rar|plugin)-plugin$/;
const MANAGED = 'dependencyManagement/dependencies/dependency';
const BOUND = 'build/plugins/plugin';
function describe({ profile, isActive }) {
    return isActive
        ? `Not tested while the profile ${(0,_profiles_js__WEBPACK_IMPORTED_MODULE_3__/* .idOf */ .T)(profile)} is active, which sets another version.`
        : `Not tested, unless your CI turns on the profile ${(0,_profiles_js__WEBPACK_IMPORTED_MODULE_3__/* .idOf */ .T)(profile)}.`;
}
/** Tells what a build uses from what a POM only names, as passing says nothing about the latter. */
class Usage {
    project;
    byName;
    constructor(project, all) {
        this.project = project;
        this.byName = (0,_declarations_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(all, ({ name }) => name);
    }
    /** The modules that depend on it. For one that is only managed, any may. */
    modulesUsing(name) {
        const users = this.named(name).filter(({ path }) => path === 'dependencies/dependency');
        const scopes = users.length > 0 ? users.map(({ scope }) => scope) : this.project.scopes;
        const compiled = scopes.filter(({ lineage: [{ root }] }) => (0,_toolkit_files_xml_js__WEBPACK_IMPORTED_MODULE_0__/* .textAt */ .$6)(root, 'packaging') !== 'pom');
        return compiled.length > 0 ? compiled : scopes;
    }
    /** Such a pin is, as a rule, the last version that the old JDK can run. */
    whyForOldJdk(declaration) {
        const { profiles } = this.project;
        const found = this.obstaclesTo(declaration).find(({ profile, isActive }) => profiles.admitsJdksFromNow(profile, isActive));
        if (!found)
            return undefined;
        const how = `the profile ${(0,_profiles_js__WEBPACK_IMPORTED_MODULE_3__/* .idOf */ .T)(found.profile)} ${found.isActive ? 'replaces it' : 'is off'}`;
        const java = (0,_java_js__WEBPACK_IMPORTED_MODULE_2__/* .javaRelease */ .Gp)(profiles.platform.java);
        const message = `This version is for an older JDK: on Java ${java}, ${how}. Change it by hand.`;
        return { code: 'profile', message };
    }
    whyUntested(declaration) {
        const { name, path, plugin, pom, isBom } = declaration;
        const idle = this.whyIdle(declaration);
        if (idle)
            return idle;
        if (plugin)
            return this.whyNotRun(plugin);
        // An outside parent's artifact stands for all that share its property.
        if (path !== MANAGED || isBom || pom.path === undefined)
            return undefined;
        return this.whyNone(this.named(name).filter((it) => it.path !== MANAGED), 'Not tested, unless another dependency brings it in: it is managed, but no module depends on it.');
    }
    whyNotRun(plugin) {
        if (LIFECYCLE_PLUGIN.test(plugin))
            return undefined;
        const all = this.named(plugin).filter(({ path }) => path.startsWith('build/'));
        const bindings = all.filter(({ place: { element } }) => (0,_toolkit_files_xml_js__WEBPACK_IMPORTED_MODULE_0__/* .findAll */ .JW)(element, 'executions/execution').length > 0 || (0,_toolkit_files_xml_js__WEBPACK_IMPORTED_MODULE_0__/* .textAt */ .$6)(element, 'extensions') === 'true');
        const reason = 'Not tested, unless your CI calls the plugin: it is no part of the usual build.';
        const listed = all.filter(({ path }) => path === BOUND);
        return this.whyNone(listed, reason) ?? this.whyNone(bindings, reason);
    }
    /** Nothing if the build has one of these. An outside parent's profile is not worth naming. */
    whyNone(uses, otherwise) {
        const reasons = uses.map((it) => this.whyIdle({ ...it, via: [], holder: undefined }));
        if (reasons.includes(undefined))
            return undefined;
        return reasons.find((_, index) => uses[index]?.pom.path !== undefined) ?? otherwise;
    }
    whyIdle(declaration) {
        const [obstacle] = this.obstaclesTo(declaration);
        if (obstacle)
            return describe(obstacle);
        return this.project.built.includes(declaration.scope.lineage[0])
            ? undefined
            : 'Not tested, unless your CI turns on the profile that builds its module.';
    }
    obstaclesTo(declaration) {
        const { place, via, scope, holder } = declaration;
        const off = [place, ...via].filter((it) => !this.isActive(it)).map(({ section }) => section);
        if (off.length > 0)
            return off.map((profile) => ({ profile, isActive: false }));
        const replacing = [
            ...(holder ? [this.redeclaring(declaration)] : []),
            ...via.map((property) => this.redefining(scope, property)),
        ];
        return replacing.flatMap((profile) => (profile ? { profile, isActive: true } : []));
    }
    /** The active profile of the same POM that gives the same artifact another version. */
    redeclaring({ name, pom, path, place, version }) {
        const sections = this.project.profiles.activeSections(pom);
        const later = sections.slice(sections.indexOf(place.section) + 1);
        return this.named(name).find((it) => it.holder && it.version !== version && it.path === path && later.includes(it.place.section))?.place.section;
    }
    /** The active profile whose value of this property wins. */
    redefining({ lineage }, { element, section }) {
        const winner = lineage
            .flatMap((pom) => this.project.profiles.activeSections(pom).toReversed())
            .find((it) => (0,_toolkit_files_xml_js__WEBPACK_IMPORTED_MODULE_0__/* .findAll */ .JW)(it, 'properties/*').some(({ name }) => name === element.name));
        return winner !== section && winner?.name === 'profile' ? winner : undefined;
    }
    isActive({ pom, section }) {
        return this.project.profiles.activeSections(pom).includes(section);
    }
    named(name) {
        return this.byName.get(name) ?? [];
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

/***/ 52149:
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

/***/ 36831:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ linkByRanges),
/* harmony export */   u: () => (/* binding */ linkInStep)
/* harmony export */ });
/* harmony import */ var p_limit__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70370);

const CONCURRENT_READS = 16;
/** The versions whose ranges show what a dependency is linked to: its own, and the newest of each kind of step. */
function tellingVersions({ current, releases = [] }) {
    const open = releases.filter(({ blocked }) => !blocked);
    return [current, ...new Map(open.map(({ bump, version }) => [bump, version])).values()];
}
/** Links each dependency to those of which its releases ask a range. */
async function linkByRanges(versioning, dependencies, rangesOf) {
    const byName = new Map();
    for (const it of dependencies)
        byName.set(it.name, [...(byName.get(it.name) ?? []), it]);
    const links = await (0,p_limit__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A)(CONCURRENT_READS).map(dependencies, async (from) => {
        const asked = await Promise.all(tellingVersions(from).map(async (version) => rangesOf(from, version)));
        const names = new Set(asked.flatMap((ranges) => Object.keys(ranges ?? {})));
        names.delete(from.name);
        return [...names]
            .flatMap((name) => byName.get(name) ?? [])
            .map((to) => ({
            from,
            to,
            async findConflict(fromVersion, toVersion) {
                const ranges = (await rangesOf(from, fromVersion)) ?? {};
                const range = Object.hasOwn(ranges, to.name) ? ranges[to.name] : undefined;
                if (range === undefined || versioning.admits(range, toVersion))
                    return undefined;
                return `${from.name} ${fromVersion} needs ${to.name} ${range}.`;
            },
        }));
    });
    return links.flat();
}
/** Keeps these on one version, or on one value of `keyOf`. `why` ends the sentence "a and b …". */
function linkInStep(dependencies, why, keyOf = (version) => version) {
    return dependencies.flatMap((from, index) => dependencies.slice(index + 1).map((to) => ({
        from,
        to,
        findConflict: (a, b) => keyOf(a) === keyOf(b) ? undefined : `${from.name} and ${to.name} ${why}.`,
    })));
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

/***/ 39674:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ runtimeObstacle),
/* harmony export */   Jc: () => (/* binding */ raiseRuntime),
/* harmony export */   KJ: () => (/* binding */ needsRuntime),
/* harmony export */   Zy: () => (/* binding */ assumeRuntime)
/* harmony export */ });
const CONFIGURED = "the entry's runtime";
/** The declared runtime, or the one that the entry's `runtime` puts in its place. */
function assumeRuntime({ runtime }, name, declared) {
    if (runtime === undefined)
        return declared;
    return runtime === 'any' ? undefined : { name, version: runtime, origin: CONFIGURED };
}
/** The real minimum is no lower than what the locked packages need already. `needs` are their ranges. */
function raiseRuntime(versioning, runtime, needs) {
    let raised = runtime;
    for (const range of runtime.origin === CONFIGURED ? [] : needs) {
        const version = range ? versioning.lowest(range) : '0';
        if (version !== '0' && versioning.compare(version, raised.version) > 0)
            raised = { ...runtime, version, origin: 'the lock file' };
    }
    return raised;
}
function needsRuntime({ name, version: has, origin }, version, needed) {
    const remedy = origin === CONFIGURED ? 'Raise runtime.' : 'Raise that, or set runtime.';
    return {
        code: 'runtime',
        message: `${version} needs ${name} ${needed}, but ${origin} allows ${has}. ${remedy}`,
    };
}
/** Why a release that needs this range of the runtime would raise the project's minimum, if it would. */
function runtimeObstacle(versioning, runtime, { version, runtime: needed }) {
    const lowest = needed ? versioning.lowest(needed) : '0';
    if (!runtime || !needed || lowest === '0' || versioning.compare(lowest, runtime.version) <= 0)
        return undefined;
    return needsRuntime(runtime, version, needed);
}


/***/ }),

/***/ 20704:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   r: () => (/* binding */ shellWord)
/* harmony export */ });
/** The text as one word of a shell command, quoted only where it must be. */
function shellWord(text) {
    return /^[\w@%+=:,./-]+$/.test(text) ? text : `'${text.replaceAll("'", `'\\''`)}'`;
}


/***/ }),

/***/ 8966:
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

/***/ 45036:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ mavenVersioning)
/* harmony export */ });
/* unused harmony export isSameLine */
/* harmony import */ var _numbers_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70005);

const QUALIFIERS = ['alpha', 'beta', 'milestone', 'rc', 'snapshot', '', 'sp'];
const SYNONYMS = new Map(Object.entries({ ga: '', final: '', release: '', cr: 'rc' }));
const INITIALS = new Map(Object.entries({ a: 'alpha', b: 'beta', m: 'milestone' }));
const PRERELEASE = /^(alpha|beta|milestone|rc|snapshot|preview|pre|pr|ea|eap|dev|nightly|canary|experimental|edr|pfd)$/;
const STABLE = ['', 'sp', 'sr', 'v', 'incubating'];
/** A deployed snapshot's time, in the place of `SNAPSHOT` or as further numbers. */
const TIMESTAMP = /.[.-]\d{8}\.\d{6}(?!\d)/;
function qualifierOf(word, next) {
    return (/^\d/.test(next ?? '') ? INITIALS.get(word) : undefined) ?? SYNONYMS.get(word) ?? word;
}
function tokensOf(version) {
    return version.toLowerCase().match(/\d+|[.-]|[^\d.-]+/g) ?? [];
}
function withoutPadding(items) {
    const last = items.at(-1);
    const rest = Array.isArray(last) ? withoutPadding(last) : [];
    const own = items.filter((item) => !Array.isArray(item));
    while (own.at(-1) === 0n || own.at(-1) === '')
        own.pop();
    return rest.length > 0 ? [...own, rest] : own;
}
function itemsOf(version) {
    const top = [];
    let list = top;
    const descend = () => {
        const inner = [];
        list.push(inner);
        list = inner;
    };
    const tokens = tokensOf(version);
    for (const [index, token] of tokens.entries()) {
        const [previous = '.', next] = [tokens[index - 1], tokens[index + 1]];
        const afterSeparator = previous === '.' || previous === '-';
        if (token === '.' || token === '-') {
            if (afterSeparator)
                list.push(0n);
            if (token === '-')
                descend();
            continue;
        }
        const isNumber = /^\d/.test(token);
        // `1.RC1` counts as `1-RC1`.
        const opensQualifier = !isNumber && list.length > 0 && next !== '.' && next !== '-';
        if (!afterSeparator || opensQualifier)
            descend();
        list.push(isNumber ? BigInt(token) : qualifierOf(token, next));
    }
    return withoutPadding(top);
}
const order = (a, b) => (a < b ? -1 : Number(a > b));
const kindOf = (item) => ['string', 'object', 'bigint'].indexOf(typeof item);
function rankOf(qualifier) {
    return QUALIFIERS.includes(qualifier) ? String(QUALIFIERS.indexOf(qualifier)) : `9${qualifier}`;
}
function compareItems(a, b) {
    if (a === undefined)
        return b === undefined ? 0 : -compareItems(b, a);
    if (b !== undefined && kindOf(a) !== kindOf(b))
        return order(kindOf(a), kindOf(b));
    if (typeof a === 'bigint')
        return order(a, b ?? 0n);
    if (typeof a === 'string')
        return order(rankOf(a), rankOf(typeof b === 'string' ? b : ''));
    const others = Array.isArray(b) ? b : [];
    for (let index = 0; index < Math.max(a.length, others.length); index++) {
        const result = compareItems(a[index], others[index]);
        if (result !== 0)
            return result;
    }
    return 0;
}
function split(version) {
    const [, numbers = '', suffix = ''] = /^[vr]?(\d+(?:\.\d+)*)?(.*)$/is.exec(version) ?? [];
    const tokens = tokensOf(suffix.replaceAll(/[_+]/g, '-'));
    const flavour = [];
    let channel;
    let inFlavour = false;
    for (const [index, token] of tokens.entries()) {
        const word = qualifierOf(token, tokens[index + 1]);
        // The 8 of `jre8` tells the flavour; a date or a build number does not.
        if (/^\d{1,3}$/.test(token) && inFlavour)
            flavour.push(token);
        if (/^[\d.-]/.test(token))
            continue;
        if (PRERELEASE.test(word))
            channel = channel === 'snapshot' ? channel : word;
        inFlavour = !PRERELEASE.test(word) && !STABLE.includes(word);
        if (inFlavour)
            flavour.push(word);
    }
    if (TIMESTAMP.test(version))
        channel ??= 'timestamp';
    // Some projects stamp every release, as in `9.4.51.v20230217`. For the others, a stamp marks a stray build.
    if (/\d{6}/.test(suffix))
        channel ??= 'build';
    return { numbers: numbers.split('.'), channel, flavour: flavour.join('-') };
}
/** Maven's own order. It attaches no meaning to a leading zero, so 0.3 to 0.4 is a minor step. */
const mavenVersioning = {
    isValid: (version) => /^[vr]?\d[\w.+-]*$/i.test(version),
    compare: (a, b) => compareItems(itemsOf(a), itemsOf(b)),
    channel: (version) => split(version).channel,
    bump: (from, to) => (0,_numbers_js__WEBPACK_IMPORTED_MODULE_0__/* .bumpBetween */ .HQ)(split(from).numbers.map(Number), split(to).numbers.map(Number), false),
    isSameLine,
};
/** Whether two versions are of one line: `-jre` is not `-android`, and `20040616` does not follow `3.2`. */
function isSameLine(a, b) {
    const [one, other] = [a, b].map(split).map(({ numbers, flavour }) => {
        const isDate = (numbers[0] ?? '').length >= 6;
        return `${flavour} ${String(isDate)}`;
    });
    return one === other;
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
