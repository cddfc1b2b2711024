export const id = 3896;
export const ids = [3896];
export const modules = {

/***/ 23896:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  "default": () => (/* binding */ maven)
});

// EXTERNAL MODULE: ./src/adapters/shared/base.ts
var base = __webpack_require__(79475);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/system/paths.ts
var paths = __webpack_require__(69145);
// EXTERNAL MODULE: ./src/adapters/shared/lookups.ts
var lookups = __webpack_require__(82991);
// EXTERNAL MODULE: ./src/adapters/shared/shell.ts
var shell = __webpack_require__(1634);
// EXTERNAL MODULE: ./src/api/index.ts + 2 modules
var api = __webpack_require__(79691);
// EXTERNAL MODULE: ./src/adapters/shared/detection.ts
var detection = __webpack_require__(39247);
// EXTERNAL MODULE: ./node_modules/saxes/saxes.js
var saxes = __webpack_require__(59800);
;// CONCATENATED MODULE: ./src/adapters/maven/xml.ts


function locate(source, { start, end }, text) {
    const blanked = source
        .slice(start, end)
        .replace(/<!--[^]*?-->|<\?[^]*?\?>|<!\[CDATA\[|\]\]>/g, (markup) => ' '.repeat(markup.length));
    if (blanked.trim() !== text)
        return undefined;
    const offset = start + blanked.indexOf(text);
    return { start: offset, end: offset + text.length };
}
/** Gives the root element. `label` names the file in the error. */
function parseXml(source, label) {
    const parser = new saxes/* SaxesParser */.wT();
    const document = { name: '', children: [], text: '' };
    const open = [];
    const current = () => open.at(-1)?.element ?? document;
    const addText = (text) => {
        current().text += text;
    };
    // Maven knows HTML's entities too, and authors' names often use them.
    parser.ENTITIES = new Proxy(parser.ENTITIES, { get: (known, name) => known[name] ?? `&${name};` });
    parser.on('error', ({ message }) => {
        const fault = message.replace(/^[\d:]+ |\.$/g, '');
        throw new api.PmbotError(`${label}:${parser.line}: not valid XML: ${fault}.`, 'bad-manifest', {
            remedy: 'Mend the file and commit it.',
        });
    });
    parser.on('text', addText);
    parser.on('cdata', addText);
    parser.on('opentag', ({ name }) => {
        const element = { name, children: [], text: '' };
        current().children.push(element);
        open.push({ element, start: parser.position });
    });
    parser.on('closetag', () => {
        const { element = document, start = 0 } = open.pop() ?? {};
        element.text = element.text.trim();
        if (element.text === '' || element.children.length > 0)
            return;
        element.span = locate(source, { start, end: source.lastIndexOf('</', parser.position - 1) }, element.text);
    });
    parser.write(source).close();
    return document.children[0] ?? document;
}
/** The elements at a path such as `build/plugins/plugin`, where `*` is any name. */
function findAll(from, path) {
    let found = from ? [from] : [];
    for (const name of path.split('/')) {
        found = found.flatMap(({ children }) => children.filter((child) => name === '*' || child.name === name));
    }
    return found;
}
function textAt(from, path) {
    const text = findAll(from, path).at(-1)?.text;
    return text === '' ? undefined : text;
}
function escapeXml(text) {
    return text.replace(/[<>&]/g, (character) => `&#${character.charCodeAt(0)};`);
}

;// CONCATENATED MODULE: ./src/adapters/maven/reactor.ts




function pomReader(read) {
    const known = new Map();
    const load = (path) => {
        const text = read(path);
        if (text === undefined)
            return undefined;
        const root = parseXml(text, path);
        if (root.name === 'project')
            return { root, path };
        throw new api.PmbotError(`${path}:1: not a POM, as it holds <${root.name}> and no <project>.`, 'bad-manifest', {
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
    return [root, ...findAll(root, 'profiles/profile')];
}
/** `groupId` or `version` as written, in the POM or else in its `parent`. */
function coordinateOf({ root }, name) {
    return textAt(root, name) ?? textAt(root, `parent/${name}`);
}
function follow(read, from, written) {
    const path = external_node_path_.posix.join(external_node_path_.posix.dirname(from), written.replaceAll('\\', '/'));
    return read(external_node_path_.posix.join(path, 'pom.xml')) ?? read(path);
}
/** The parent, if `relativePath` leads to the very one that the POM names. */
function findLocalParent(read, { root, path }) {
    const [parent] = findAll(root, 'parent');
    const relativePath = findAll(parent, 'relativePath')[0]?.text ?? '..';
    const found = parent && path && relativePath ? follow(read, path, relativePath) : undefined;
    const agrees = (name) => {
        const [named, actual] = [textAt(parent, name), found && coordinateOf(found, name)];
        return named === undefined || named === actual || /[$[(]/.test(named + (actual ?? ''));
    };
    return ['groupId', 'artifactId', 'version'].every(agrees) ? found : undefined;
}
/** A project's own POMs: the top one, its modules, and those of their parents that lie below it. */
function loadReactor(read, top) {
    const directory = external_node_path_.posix.dirname(top.path);
    const poms = new Set([top]);
    for (const pom of poms) {
        const modules = sectionsOf(pom)
            .flatMap((section) => [...findAll(section, 'modules/module'), ...findAll(section, 'subprojects/*')])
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
    const pomIn = (directory) => external_node_path_.posix.join(directory, 'pom.xml');
    const directories = (0,detection/* directoriesWith */.U)(repository, 'pom.xml').filter((path) => !NOT_A_PROJECT.test(path));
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

;// CONCATENATED MODULE: ./src/adapters/maven/properties.ts


const REFERENCE = /\$\{([^}]+)\}/g;
const DEEPEST_NESTING = 10;
/** Replaces each `${name}` that has a value, and leaves the others. */
function substitute(text, valueOf) {
    let result = text;
    for (let depth = 0; depth < DEEPEST_NESTING && result.includes('${') && result.length < 10_000; depth++) {
        result = result.replace(REFERENCE, (reference, name) => valueOf(name) ?? reference);
    }
    return result;
}
function referencesIn(text) {
    return [...text.matchAll(REFERENCE)].map(([, name = '']) => name);
}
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
            const definedIn = (section) => findAll(section, 'properties/*')
                .filter((element) => element.name === name)
                .slice(-1)
                .map((element) => ({ pom, element }));
            const [root, ...profiles] = sectionsOf(pom);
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
        return substitute(text, (name) => this.valueOf(name));
    }
    textAt(from, path) {
        const text = textAt(from, path);
        return text && this.interpolate(text);
    }
    valueOf(name) {
        const [pom] = this.lineage;
        const field = /^(?:project\.|pom\.|(?=parent\.))((?:parent\.)?(?:groupId|artifactId|version))$/.exec(name)?.[1];
        if (field)
            return coordinateOf(pom, field.replace('.', '/'));
        return this.overrides.get(name) ?? this.definitionsOf(name)[0]?.element.text;
    }
}

;// CONCATENATED MODULE: ./src/adapters/maven/declarations.ts



const PLUGINS = ['build/plugins/plugin', 'build/pluginManagement/plugins/plugin', 'reporting/plugins/plugin'];
const below = (path) => PLUGINS.map((plugin) => `${plugin}/${path}`);
const PATHS = {
    library: ['parent', 'dependencies/dependency', 'dependencyManagement/dependencies/dependency'],
    plugin: [...PLUGINS, ...below('dependencies/dependency'), 'build/extensions/extension'],
    processor: ['', 'executions/execution/'].flatMap((path) => below(`${path}configuration/annotationProcessorPaths/*`)),
};
/** Follows `${a}` through `${b}` to the elements that hold more than a reference. */
function holdersOf(scope, place, seen = []) {
    const name = /^\$\{([^}]+)\}$/.exec(place.element.text)?.[1];
    if (name === undefined || seen.includes(name) || scope.overrides.has(name))
        return [place];
    const definitions = scope.definitionsOf(name).flatMap((next) => holdersOf(scope, next, [...seen, name]));
    return definitions.length > 0 ? definitions : [place];
}
/** The properties that go into a text, however indirectly. */
function propertiesIn(scope, text) {
    const names = new Set(referencesIn(text));
    const elements = [];
    for (const name of names) {
        for (const { element } of scope.definitionsOf(name)) {
            elements.push(element);
            for (const inner of referencesIn(element.text))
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
function declarationsOf(scope, { pom, element }, kind) {
    const group = textAt(element, 'groupId') ?? (element.name === 'plugin' ? 'org.apache.maven.plugins' : '');
    const written = `${group}:${textAt(element, 'artifactId') ?? ''}`;
    const common = {
        name: scope.interpolate(written),
        pom,
        fragments: propertiesIn(scope, written),
        isPlugin: kind === 'plugin',
        isBom: textAt(element, 'scope') === 'import',
        development: kind !== 'library' || textAt(element, 'scope') === 'test',
    };
    const version = findAll(element, 'version').find(({ text }) => text !== '');
    if (!version)
        return element.name === 'dependency' ? [common] : [];
    return holdersOf(scope, { pom, element: version }).map((holder) => ({
        ...common,
        // `[1.0]` is a pin that Maven enforces.
        version: scope.interpolate(holder.element.text).replace(/^\[([^,]+)\]$/, '$1'),
        holder,
        fragments: [...common.fragments, ...propertiesIn(scope, holder.element.text)],
        skip: reasonToSkip(scope, element, holder.element),
    }));
}
/** What a module declares or inherits. A parent's declaration counts, as the module may set its property. */
function findDeclarations(scope) {
    return scope.lineage.flatMap((pom) => sectionsOf(pom).flatMap((section) => Object.entries(PATHS).flatMap(([kind, paths]) => paths
        .flatMap((path) => findAll(section, path))
        .flatMap((element) => declarationsOf(scope.within(section), { pom, element }, kind)))));
}

// EXTERNAL MODULE: ./src/adapters/shared/releases.ts
var releases = __webpack_require__(62452);
;// CONCATENATED MODULE: ./src/adapters/maven/versions.ts

const QUALIFIERS = ['alpha', 'beta', 'milestone', 'rc', 'snapshot', '', 'sp'];
const SYNONYMS = new Map(Object.entries({ ga: '', final: '', release: '', cr: 'rc' }));
const INITIALS = new Map(Object.entries({ a: 'alpha', b: 'beta', m: 'milestone' }));
const PRERELEASE = /^(alpha|beta|milestone|rc|snapshot|preview|pre|pr|ea|eap|dev|nightly|canary|experimental)$/;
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
        inFlavour = !PRERELEASE.test(word) && !['', 'sp', 'sr', 'v'].includes(word);
        if (inFlavour)
            flavour.push(word);
    }
    return { numbers: numbers.split('.'), channel, flavour: flavour.join('-') };
}
/** Maven's own order. It attaches no meaning to a leading zero, so 0.3 to 0.4 is a minor step. */
const mavenScheme = {
    isValid: (version) => /^[vr]?\d[\w.+-]*$/i.test(version),
    compare: (a, b) => compareItems(itemsOf(a), itemsOf(b)),
    channel: (version) => split(version).channel,
    bump: (from, to) => (0,releases/* bumpBetween */.H)(split(from).numbers.map(Number), split(to).numbers.map(Number), false),
};
/** Whether two versions are of one line: `-jre` is not `-android`, and `20040616` does not follow `3.2`. */
function isSameLine(a, b) {
    const [one, other] = [a, b].map(split).map(({ numbers, flavour }) => {
        const isDate = (numbers[0] ?? '').length >= 6;
        return `${flavour} ${String(isDate)}`;
    });
    return one === other;
}

;// CONCATENATED MODULE: ./src/adapters/maven/dependencies.ts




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
function listDeclared({ scopes, poms, directory }) {
    const isOwn = (pom) => poms.some((own) => own === pom);
    const declarations = withoutForeign(scopes.flatMap(findDeclarations), isOwn);
    const localNames = scopes.flatMap((scope) => scope.lineage
        .filter(({ path }) => path !== undefined)
        .map((pom) => {
        const [group, artifact, version] = ['groupId', 'artifactId', 'version'].map((name) => scope.interpolate(coordinateOf(pom, name) ?? ''));
        return { name: `${group ?? ''}:${artifact ?? ''}`, version };
    }));
    const entangled = new Set([
        ...declarations.flatMap(({ fragments }) => fragments),
        ...scopes.flatMap((scope) => propertiesIn(scope, coordinateOf(scope.lineage[0], 'version') ?? '')),
    ]);
    const reasonToSkip = ({ name, version, holder, skip }) => {
        if (localNames.some((local) => local.name === name && (version ?? local.version) === local.version)) {
            return { code: 'workspace', message: 'It is built from this repository.' };
        }
        if (!holder || version === undefined)
            return MANAGED;
        if (skip)
            return skip;
        const property = `The property ${holder.element.name}`;
        if (!isOwn(holder.pom))
            return { code: 'managed', message: `${property} is set in a parent project.` };
        if (entangled.has(holder.element)) {
            return { code: 'shared-property', message: `${property} is also a part of another name or version.` };
        }
        if (name.includes('${'))
            return { code: 'computed', message: 'Its name holds a property that is not set.' };
        return mavenScheme.isValid(version)
            ? undefined
            : { code: 'not-a-version', message: `${version} has no place in an order of versions.` };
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
        const file = site?.file ?? external_node_path_.posix.relative(`/${directory}`, `/${pom.path ?? holder?.pom.path ?? ''}`);
        const development = (declaration.development || tested.has(name)) && !shipped.has(name);
        declared.set(key, {
            name,
            current,
            skip,
            files: [...new Set([...(known?.files ?? []), file])],
            development: development && known?.development !== false,
            meta: { sites, isPlugin: isPlugin && known?.meta.isPlugin !== false },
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
// EXTERNAL MODULE: ./src/adapters/shared/edits.ts
var shared_edits = __webpack_require__(60521);
;// CONCATENATED MODULE: ./src/adapters/maven/edit.ts




/** Writes each `wanted` over the version's own bytes, in POMs that are as the source branch has them. */
function writeVersions(context, updates) {
    const edits = updates.flatMap(({ meta, current, wanted }) => meta.sites.map((site) => ({ ...site, current, text: wanted })));
    for (const { file, start, element, text } of edits) {
        const rival = edits.find((other) => other.file === file && other.start === start && other.text !== text);
        if (rival)
            throw new api.UpdateError('unresolvable', `The property ${element} cannot be both ${text} and ${rival.text}.`);
    }
    for (const file of new Set(edits.map((edit) => edit.file))) {
        const own = edits.filter((edit) => edit.file === file);
        (0,text_file/* editText */.i1)((0,base/* projectPath */.DZ)(context, file), (text) => {
            if (own.every(({ start, end, current }) => text.slice(start, end) === current))
                return (0,shared_edits/* applyEdits */.c)(text, own);
            throw new api.UpdateError('fatal', `${file} has changed since it was read.`);
        });
    }
}

;// CONCATENATED MODULE: ./src/adapters/maven/options.ts






const DEFAULT_SETTINGS = '.m2/settings.xml';
function wordsOf(text = '') {
    const words = text.replace(/^\s*#.*/gm, '').match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? [];
    return words.map((word) => word.replace(/"([^"]*)"|'([^']*)'/g, '$1$2'));
}
/** The values of an option in any of its spellings: `-s x`, `-sx`, `--settings x`, `--settings=x`. */
function valuesOf(words, short, long) {
    return words.flatMap((word, index) => {
        if (word === short || word === long)
            return words[index + 1] ?? [];
        const prefix = [`${long}=`, `${short}=`, short].find((start) => word.startsWith(start));
        return prefix ? word.slice(prefix.length) : [];
    });
}
function propertiesOf(words) {
    return new Map(valuesOf(words, '-D', '--define').map((definition) => {
        const [name = '', ...value] = definition.split('=');
        return [name, value.length > 0 ? value.join('=') : 'true'];
    }));
}
/** The nearest file at this path, from the entry's directory up to the top of the repository. */
function findUpward(context, path) {
    if ((0,external_node_path_.isAbsolute)(path))
        return (0,external_node_fs_.existsSync)(path) ? path : undefined;
    const directory = (0,paths/* directoriesUpTo */.s9)(context.rootDir, context.workdir).find((it) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(it, path)));
    return directory && (0,base/* projectPath */.DZ)(context, directory, path);
}
function commandLine(context, file, variables) {
    const path = findUpward(context, file);
    const base = path ? (0,external_node_path_.join)(path, '..', '..') : context.workdir;
    return [...variables.map((name) => context.tools.env[name]), path && (0,text_file/* readText */.yR)(path, file)]
        .flatMap((text) => wordsOf(text))
        .map((word) => word.replace(/\$\{(maven\.multiModuleProjectDirectory|session\.(root|top)Directory)\}/, () => base));
}
function mavenWords(context) {
    return commandLine(context, '.mvn/maven.config', ['MAVEN_CLI_OPTS', 'MAVEN_ARGS']);
}
/** The user settings that the config or Maven's options name. */
function namedSettings(context, { settingsPath }) {
    return settingsPath ?? valuesOf(mavenWords(context), '-s', '--settings')[0];
}
function readOptions(context, config) {
    const mustFind = (path) => {
        if (path === undefined)
            return undefined;
        const found = findUpward(context, path);
        // The earlier Pmbot's users spell the default out, whether or not they have that file.
        if (found !== undefined || path === DEFAULT_SETTINGS)
            return found;
        throw new api.PmbotError(`The Maven settings file ${path} does not exist.`, 'no-settings', {
            remedy: 'Correct `settingsPath`, or the -s or -gs option in MAVEN_CLI_OPTS or .mvn/maven.config.',
        });
    };
    const words = mavenWords(context);
    const userSettings = mustFind(namedSettings(context, config) ?? DEFAULT_SETTINGS);
    return {
        userSettings,
        needsSettingsFlag: config.settingsPath !== undefined || namedSettings(context, {}) === undefined,
        globalSettings: mustFind(valuesOf(words, '-gs', '--global-settings')[0]),
        profiles: valuesOf(words, '-P', '--activate-profiles').flatMap((list) => list.split(',')),
        userProperties: propertiesOf(words),
        systemProperties: propertiesOf(commandLine(context, '.mvn/jvm.config', ['MAVEN_OPTS'])),
    };
}

;// CONCATENATED MODULE: ./src/adapters/maven/registry.ts




const LARGEST_FILE = 32 * 1024 * 1024;
function folderOf(name) {
    const [group = '', artifact = ''] = name.split(':');
    const parts = [...group.split('.'), artifact];
    if (parts.every((part) => /^[\w-][\w.-]*$/.test(part)))
        return parts.join('/');
    throw new api.PmbotError(`${name} is not a valid groupId and artifactId.`, 'bad-manifest');
}
function fileOf(name, version, extension) {
    const [, artifact = ''] = name.split(':');
    return `${folderOf(name)}/${encodeURIComponent(version)}/${encodeURIComponent(`${artifact}-${version}`)}.${extension}`;
}
function xmlOf({ body }, path) {
    return parseXml((0,text_file/* decodeText */.g7)(Buffer.from(body)).text.trimStart(), path);
}
/** A list of Maven repositories, read as one. */
class Registry {
    context;
    repositories;
    constructor(context, settings, repositories) {
        this.context = context;
        // Other schemes, such as s3:, need a Maven extension.
        this.repositories = repositories
            .map((repository) => settings.accessTo(repository))
            .filter(({ url }) => /^(https?|file):/.test(url));
    }
    /** What any of them lists. One that fails matters only if no other knows the artifact. */
    versionsOf = (0,lookups/* oncePerKey */.G5)(async (name) => {
        const path = `${folderOf(name)}/maven-metadata.xml`;
        const answers = await Promise.allSettled(this.repositories.map(async (repository) => {
            const reply = await this.read(repository, path);
            return findAll(reply && xmlOf(reply, path), 'versioning/versions/version');
        }));
        const listed = answers.flatMap((answer) => (answer.status === 'fulfilled' ? answer.value : []));
        if (listed.length > 0)
            return [...new Set(listed.map(({ text }) => text))];
        throw (answers.find((answer) => answer.status === 'rejected')?.reason ??
            new api.PmbotError(`None of the project's repositories lists versions of ${name}.`, 'not-found', {
                remedy: "Check its name, and the repositories and mirrors in the POM and in Maven's settings.",
            }));
    });
    pomAt = (0,lookups/* oncePerKey */.G5)(async (path) => {
        const reply = await this.readFirst(path);
        if (!reply)
            return undefined;
        const modified = new Date(reply.headers['last-modified'] ?? '');
        const publishedAt = Number.isNaN(modified.getTime()) ? undefined : modified.toISOString();
        return { root: xmlOf(reply, path), publishedAt };
    });
    async pomOf(name, version) {
        return this.pomAt(fileOf(name, version, 'pom'));
    }
    async jarOf(name, version) {
        return (await this.readFirst(fileOf(name, version, 'jar')))?.body;
    }
    async readFirst(path) {
        const failures = [];
        for (const repository of this.repositories) {
            const reply = await this.read(repository, path).catch((error) => void failures.push(error));
            if (reply)
                return reply;
        }
        if (failures.length > 0)
            throw failures[0];
        return undefined;
    }
    read(repository, path) {
        return (0,lookups/* readRegistry */._5)(this.context, {
            ...repository,
            url: `${repository.url}/${path}`,
            maxBytes: LARGEST_FILE,
        });
    }
}

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
;// CONCATENATED MODULE: ./src/adapters/maven/passwords.ts



const ENCRYPTED = /(?<![\\$])\{([\w+/=\s]+)\}/;
const SALT_BYTES = 8;
/** The form of `mvn --encrypt-password`: a salt, the length of a random tail, AES-128-CBC, and that tail. */
function decrypt(written, passphrase) {
    const bytes = Buffer.from(ENCRYPTED.exec(written)?.[1] ?? '', 'base64');
    const tail = bytes.readUInt8(SALT_BYTES);
    const derived = (0,external_node_crypto_.createHash)('sha256').update(passphrase).update(bytes.subarray(0, SALT_BYTES)).digest();
    const cipher = (0,external_node_crypto_.createDecipheriv)('aes-128-cbc', derived.subarray(0, 16), derived.subarray(16));
    const encrypted = bytes.subarray(SALT_BYTES + 1, bytes.length - tail);
    return Buffer.concat([cipher.update(encrypted), cipher.final()]).toString();
}
/** A password from the settings in the clear. As for Maven, one that does not decrypt is meant as it stands. */
function revealPassword(written, securityFile) {
    if (!ENCRYPTED.test(written))
        return written;
    const read = (path, field) => textAt(parseXml((0,text_file/* readTextIfPresent */.Ge)(path) ?? '', path), field);
    try {
        const master = read(read(securityFile, 'relocation') ?? securityFile, 'master');
        return decrypt(written, decrypt(master ?? '', 'settings.security'));
    }
    catch {
        return written;
    }
}

;// CONCATENATED MODULE: ./src/adapters/maven/settings.ts






/** The credentials and proxies of Maven's settings files. */
class Settings {
    context;
    options;
    files;
    constructor(context, options, paths) {
        this.context = context;
        this.options = options;
        this.files = paths.map((path) => parseXml((0,text_file/* readTextIfPresent */.Ge)(path) ?? '<settings/>', path));
    }
    /** How to reach a repository. It gets the credentials of the `server` with its own id, and no others. */
    accessTo({ id, url }) {
        const address = this.interpolate(url).replace(/\/+$/, '');
        const server = this.all('servers/server').find((it) => this.textAt(it, 'id') === id);
        const headers = {};
        const [username, password] = [this.textAt(server, 'username'), this.passwordOf(server)];
        if (username !== undefined && password !== undefined) {
            headers.authorization = `Basic ${Buffer.from(`${username}:${password}`).toString('base64')}`;
        }
        for (const header of findAll(server, 'configuration/httpHeaders/*')) {
            const [name, value] = [this.textAt(header, 'name'), this.textAt(header, 'value')];
            if (name === undefined || value === undefined)
                continue;
            headers[name.toLowerCase()] = value;
            if (/auth|token|key/i.test(name))
                this.context.tools.addSecret(value.replace(/^(Bearer|Basic) /, ''));
        }
        if (!URL.canParse(address))
            return { url: address };
        const target = new URL(address);
        this.context.tools.addSecret(target.password);
        return { url: address, headers, connection: this.connectionTo(target) };
    }
    connectionTo({ protocol, hostname }) {
        const scheme = protocol.slice(0, -1);
        const active = this.all('proxies/proxy').filter((it) => this.textAt(it, 'active') !== 'false');
        const [proxy] = [scheme, 'http'].flatMap((wanted) => active.filter((it) => (this.textAt(it, 'protocol') ?? 'http') === wanted));
        const setting = (field, property) => proxy ? this.textAt(proxy, field) : this.property(property);
        const host = setting('host', `${scheme}.proxyHost`);
        if (host === undefined)
            return undefined;
        const isExempt = (setting('nonProxyHosts', 'http.nonProxyHosts') ?? '').split(/[|,]/).some((pattern) => {
            const source = pattern
                .trim()
                .replace(/[^\w*]/g, '\\$&')
                .replaceAll('*', '.*');
            return new RegExp(`^${source}$`, 'i').test(hostname);
        });
        if (isExempt)
            return { noProxy: '*' };
        const login = [this.textAt(proxy, 'username'), this.passwordOf(proxy)].flatMap((part) => part === undefined ? [] : encodeURIComponent(part));
        const port = setting('port', `${scheme}.proxyPort`) ?? (proxy ? '8080' : '80');
        return { proxy: `http://${login.length > 0 ? `${login.join(':')}@` : ''}${host}:${port}`, noProxy: '' };
    }
    passwordOf(holder) {
        const written = this.textAt(holder, 'password');
        if (written === undefined)
            return undefined;
        const home = this.property('user.home') ?? (0,external_node_os_.homedir)();
        const securityFile = this.property('settings.security') ?? (0,external_node_path_.join)(home, '.m2', 'settings-security.xml');
        const password = revealPassword(written, securityFile);
        this.context.tools.addSecret(password);
        return password;
    }
    all(path) {
        return this.files.flatMap((file) => findAll(file, path));
    }
    property(name) {
        return this.options.userProperties.get(name) ?? this.options.systemProperties.get(name);
    }
    interpolate(text) {
        return substitute(text, (name) => this.property(name) ?? this.context.tools.env[name.replace(/^env\./, '')]);
    }
    textAt(from, path) {
        const text = textAt(from, path);
        return text && this.interpolate(text);
    }
}

// EXTERNAL MODULE: ./src/system/logs.ts
var logs = __webpack_require__(23742);
// EXTERNAL MODULE: ./src/system/secrets.ts
var secrets = __webpack_require__(91376);
// EXTERNAL MODULE: ./src/adapters/shared/tool.ts
var shared_tool = __webpack_require__(56968);
;// CONCATENATED MODULE: ./src/adapters/maven/setup.ts









const INSTALL = 'Install Maven and a JDK before pmbot runs, or commit the Maven wrapper (mvnw).';
const PRINTED_REPOSITORY = /(?:^\[|\), )(.+?) \((\S+), \w+, (.*?)(?=\)\]$|\), )/g;
function emptyPom({ libraries, plugins }, activated) {
    // Maven 4 refuses to activate a profile that nothing defines.
    const profiles = [...new Set(activated.map((id) => escapeXml(id.replace(/^[!?+-]+/, ''))))];
    const list = (tag, repositories) => repositories
        .filter(({ id }, index) => repositories.findIndex((other) => other.id === id) === index)
        .map(({ id, url }) => `<${tag}><id>${escapeXml(id)}</id><url>${escapeXml(url)}</url></${tag}>`)
        .join('');
    return `<project xmlns="http://maven.apache.org/POM/4.0.0"><modelVersion>4.0.0</modelVersion>
    <groupId>pmbot</groupId><artifactId>empty</artifactId><version>0</version><packaging>pom</packaging>
    <profiles>${profiles.map((id) => `<profile><id>${id}</id></profile>`).join('')}</profiles>
    <repositories>${list('repository', libraries)}</repositories>
    <pluginRepositories>${list('pluginRepository', plugins)}</pluginRepositories></project>`;
}
function readRepositories(log, kind) {
    const line = new RegExp(`Repositories \\(${kind}\\) *: (.*)`).exec(log)?.[1];
    if (line === undefined)
        return undefined;
    return [...line.matchAll(PRINTED_REPOSITORY)]
        .filter(([, , , traits = '']) => traits.startsWith('releases') && !traits.endsWith('blocked'))
        .map(([, id = '', url = '']) => ({ id, url }));
}
function findWrapper(context) {
    const path = findUpward(context, 'mvnw');
    if (path === undefined)
        return undefined;
    const word = (0,paths/* relativePath */.iZ)(context.workdir, path).replace(/^mvnw$/, './mvnw');
    return (0,external_node_fs_.statSync)(path).mode & 0o100 ? [word] : ['sh', word];
}
function failure({ output, timedOut }) {
    const lines = (0,logs/* plainText */.wh)(output).trim().split('\n');
    const log = lines.filter((line) => !/^\[(DEBUG|INFO)\]|^\s+at /.test(line)).join('\n');
    return new api.UpdateError('fatal', `Maven ${timedOut ? 'did not finish in time' : 'could not read its setup'}.`, {
        remedy: 'Check that `mvn validate` works in this job, with the same settings and JAVA_HOME.',
        log,
    });
}
/**
 * Has Maven plan the build of an empty project with these repositories, offline, and reads its debug log.
 * On the real project it would load extensions and run plugins.
 */
async function askMaven(context, options, declared) {
    const folder = context.tools.makeTempDir();
    (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(folder, 'pom.xml'), emptyPom(declared, options.profiles));
    const args = [
        ...['--batch-mode', '--offline', '-X', '--file', (0,external_node_path_.join)(folder, 'pom.xml')],
        ...(options.userSettings ? ['--settings', options.userSettings] : []),
        ...(options.globalSettings ? ['-gs', options.globalSettings] : []),
        ...options.profiles.map((id) => `-P${id}`),
        ...[...options.userProperties]
            .filter(([name]) => !(0,secrets/* isSecretName */.e)(name))
            .map(([name, value]) => `-D${name}=${value}`),
        'validate',
    ];
    const run = ([command = '', ...words]) => {
        const tool = { command, install: INSTALL };
        return (0,shared_tool/* tryTool */.Kg)(context, tool, [...words, ...args], {
            env: { MAVEN_ARGS: undefined },
            allowEnv: ['MAVEN_OPTS', 'MVNW_PASSWORD'],
        });
    };
    // A wrapper fetches its Maven when it first runs, which not every job can.
    const wrapper = findWrapper(context);
    const wrapped = wrapper && (await run(wrapper).catch(() => undefined));
    const launcher = wrapper && wrapped?.exitCode === 0 ? wrapper : ['mvn'];
    const result = wrapped?.exitCode === 0
        ? wrapped
        : await run(launcher).catch((error) => {
            throw wrapped ? failure(wrapped) : error;
        });
    const log = (0,logs/* plainText */.wh)(result.stdout);
    const [libraries, plugins] = [readRepositories(log, 'dependencies'), readRepositories(log, 'plugins')];
    if (result.exitCode !== 0 || !libraries || !plugins)
        throw failure(result);
    const settingsFiles = ['user', '(?:global|installation)'].flatMap((kind) => new RegExp(`Reading ${kind} settings from '?(.*?)'?$`, 'm').exec(log)?.[1] ?? []);
    return { launcher, libraries, plugins, settingsFiles };
}

;// CONCATENATED MODULE: ./src/adapters/maven/project.ts












const MOST_PARENTS = 20;
function readerOf({ rootDir }) {
    return pomReader((path) => {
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
/** A parent that cannot be had leaves some properties unset, and Maven itself will complain of it. */
async function fetchParent(registry, { root }) {
    const [group, artifact, version] = ['groupId', 'artifactId', 'version'].map((it) => textAt(root, `parent/${it}`));
    if (!group || !artifact || !version)
        return undefined;
    return registry?.pomOf(`${group}:${artifact}`, version).catch(() => undefined);
}
async function lineageOf(read, pom, registry) {
    const lineage = [pom];
    for (const child of lineage) {
        const parent = findLocalParent(read, child) ?? (await fetchParent(registry, child));
        if (parent && !lineage.includes(parent) && lineage.length < MOST_PARENTS)
            lineage.push(parent);
    }
    return lineage;
}
function declaredRepositories({ rootDir }, scopes) {
    const inScope = (scope, path) => {
        const base = (0,external_node_path_.dirname)((0,external_node_path_.join)(rootDir, scope.lineage[0].path ?? ''));
        const locate = (name) => /^(project\.|pom\.)?basedir$/.test(name) ? base : undefined;
        return scope.lineage.flatMap((pom) => sectionsOf(pom)
            .flatMap((section) => findAll(section, path))
            .filter((element) => scope.textAt(element, 'releases/enabled') !== 'false')
            .map((element) => ({
            id: scope.textAt(element, 'id') ?? '',
            url: substitute(scope.textAt(element, 'url') ?? '', locate),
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
    const poms = loadReactor(read, top);
    const options = readOptions(context, config);
    const scopesWith = (registry) => Promise.all(poms.map(async (pom) => new Scope(await lineageOf(read, pom, registry), options.userProperties)));
    const connect = async (declared) => {
        const setup = await askMaven(context, options, declared);
        const settings = new Settings(context, options, setup.settingsFiles);
        const libraries = new Registry(context, settings, setup.libraries);
        const plugins = new Registry(context, settings, setup.plugins);
        const scopes = await scopesWith(libraries);
        return { directory: (0,external_node_path_.dirname)(path), poms, scopes, options, launcher: setup.launcher, libraries, plugins };
    };
    // Parents from a registry can add repositories, but can only be fetched once the first are known.
    const own = declaredRepositories(context, await scopesWith());
    const project = await connect(own);
    const all = declaredRepositories(context, project.scopes);
    return JSON.stringify(all) === JSON.stringify(own) ? project : connect(all);
}

// EXTERNAL MODULE: ./src/adapters/shared/source.ts
var shared_source = __webpack_require__(99915);
;// CONCATENATED MODULE: ./src/adapters/maven/java.ts

const SAMPLED_CLASSES = 5;
const LARGEST_CLASS = 1024 * 1024;
/** A class file's major version is this much above the Java release that it is for. */
const CLASS_VERSION_OFFSET = 44;
function targetOf(scope) {
    const configurations = scope.lineage
        .flatMap(({ root }) => ['build', 'build/pluginManagement'].flatMap((at) => findAll(root, `${at}/plugins/plugin`)))
        .filter((plugin) => scope.textAt(plugin, 'artifactId') === 'maven-compiler-plugin');
    const written = ['release', 'target'].flatMap((option) => [
        ...configurations.map((plugin) => scope.textAt(plugin, `configuration/${option}`)),
        scope.interpolate(`\${maven.compiler.${option}}`),
    ]);
    return written
        .flatMap((text) => /^(?:1\.)?(\d+)$/.exec(text ?? '')?.[1] ?? [])
        .map(Number)
        .slice(0, 1);
}
/** The oldest Java that any of these modules is compiled for. */
function findJavaTarget(scopes) {
    const targets = scopes.flatMap(targetOf);
    return targets.length > 0 ? Math.min(...targets) : undefined;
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

;// CONCATENATED MODULE: ./src/adapters/maven/releases.ts






const MOST_PARENTS_FOR_SOURCE = 3;
function registryOf(project, { meta }) {
    return meta.isPlugin ? project.plugins : project.libraries;
}
/** From the POM's `scm`, or from that of a parent in the same group, which is likely to be the same project. */
async function findSource(registry, name, version) {
    let pom = await registry.pomOf(name, version).catch(() => undefined);
    for (let depth = 0; pom && depth <= MOST_PARENTS_FOR_SOURCE; depth++) {
        const { root } = pom;
        const addresses = ['scm/url', 'scm/connection'].map((path) => textAt(root, path));
        const [source] = addresses.flatMap((it) => (it?.includes('${') ? [] : ((0,shared_source/* sourceFrom */.Y)(it) ?? [])));
        if (source)
            return source;
        pom = name.startsWith(`${textAt(root, 'parent/groupId') ?? ''}:`)
            ? await fetchParent(registry, pom)
            : undefined;
    }
    return undefined;
}
async function lookUpArtifact(project, dependency) {
    const { name, current } = dependency;
    const registry = registryOf(project, dependency);
    const published = (await registry.versionsOf(name))
        .filter((version) => isSameLine(version, current))
        .map((version) => ({ version }));
    const found = (0,releases/* findReleases */.O)({ scheme: mavenScheme, current, published });
    return found.latest === current
        ? found
        : { ...found, source: await findSource(registry, name, found.latest) };
}
/** Looks into single releases, and remembers what their jars need. */
class Inspector {
    project;
    javaLevels = new Map();
    constructor(project) {
        this.project = project;
    }
    async inspect(dependency, version) {
        const { name } = dependency;
        const pom = await registryOf(this.project, dependency).pomOf(name, version);
        if (!pom)
            return { blocked: { code: 'not-published', message: `${name} ${version} is listed, but has no POM.` } };
        const { root, publishedAt } = pom;
        const [relocation] = findAll(root, 'distributionManagement/relocation');
        if (relocation) {
            const [group = '', artifact = ''] = name.split(':');
            const target = `${textAt(relocation, 'groupId') ?? group}:${textAt(relocation, 'artifactId') ?? artifact}`;
            const message = `As of ${version}, ${name} is ${target}: change the name by hand.`;
            return { publishedAt, blocked: { code: 'manual', message } };
        }
        const hasJar = textAt(root, 'packaging') !== 'pom';
        return { publishedAt, blocked: hasJar ? await this.checkJava(dependency, version) : undefined };
    }
    /** CI may well run a newer Java than the project promises its users, and would not notice. */
    async checkJava(dependency, version) {
        const { name, current, development } = dependency;
        const target = findJavaTarget(this.project.scopes);
        if (development || target === undefined)
            return undefined;
        const needed = await this.javaOf(name, version);
        if (needed === undefined || needed <= target)
            return undefined;
        if (needed <= ((await this.javaOf(name, current)) ?? 0))
            return undefined;
        const message = `${name} ${version} needs Java ${needed}, and the project is compiled for ${target}.`;
        return { code: 'runtime', message };
    }
    async javaOf(name, version) {
        const key = `${name}:${version}`;
        if (!this.javaLevels.has(key)) {
            // A jar that is too large or cannot be read is left for CI to judge.
            const reading = this.project.libraries.jarOf(name, version).then((jar) => jar && javaOfJar(jar));
            this.javaLevels.set(key, await reading.catch(() => undefined));
        }
        return this.javaLevels.get(key);
    }
}

;// CONCATENATED MODULE: ./src/adapters/maven/shared-properties.ts

const BUMPS = ['patch', 'minor', 'major'];
function allows({ bumpRules = [], defaultBumpRule = 'minor' }, name, bump) {
    const rule = bumpRules.find(({ pattern }) => new RegExp(pattern).test(name))?.bump ?? defaultBumpRule;
    return BUMPS.indexOf(bump) <= BUMPS.indexOf(rule);
}
function because(other, what) {
    return {
        code: 'shared-property',
        message: `It shares a version property with ${other.name}, which ${what}.`,
    };
}
/** Blocks each release that some artifact on the same property cannot take, so that all are planned alike. */
function alignSharedProperties({ isIgnored }, all, bumpConfig = {}) {
    return all.map((dependency) => {
        const others = unitOf(dependency, all).filter((other) => other !== dependency);
        if (!dependency.releases || others.length === 0)
            return dependency;
        const objection = (other, version, bump) => {
            if (isIgnored(other.name))
                return [because(other, 'is ignored')];
            if (other.error)
                return [because(other, 'could not be looked up')];
            if (!other.releases?.some((it) => it.version === version))
                return [because(other, `has no ${version}`)];
            const isStricter = allows(bumpConfig, dependency.name, bump) && !allows(bumpConfig, other.name, bump);
            return isStricter ? [because(other, `may not take a ${bump} step`)] : [];
        };
        const releases = dependency.releases.map((release) => ({
            ...release,
            blocked: others.flatMap((other) => objection(other, release.version, release.bump))[0],
        }));
        const wanted = releases.findLast(({ blocked }) => !blocked)?.version ?? dependency.current;
        return { ...dependency, releases, wanted };
    });
}

;// CONCATENATED MODULE: ./src/adapters/maven/adapter.ts













class MavenAdapter extends base/* BatchAdapter */.S$ {
    project;
    getPackageManagerType() {
        return 'maven';
    }
    async listDependencies(config) {
        const project = await this.load(config);
        const listed = await (0,lookups/* lookUpAll */.CD)(this.context, project.declared, (it) => lookUpArtifact(project, it));
        return alignSharedProperties(this.context, listed, config.bumpConfig);
    }
    /** Answers for all that share a property with it, so that they wait and are held as one. */
    async inspectRelease(update, version, config) {
        const { declared, inspector } = await this.load(config);
        const found = await Promise.all(unitOf(update, declared).map((it) => inspector.inspect(it, version)));
        return {
            publishedAt: found
                .flatMap(({ publishedAt }) => publishedAt ?? [])
                .sort()
                .at(-1),
            blocked: found.find(({ blocked }) => blocked)?.blocked,
        };
    }
    findLockstep(updates) {
        return updates.flatMap((update) => {
            const unit = unitOf(update, updates);
            return unit.length > 1 && unit[0] === update ? [unit] : [];
        });
    }
    /** Maven has no lock file, so there is nothing to resolve: the build itself is the judge. */
    async updateAll(updates, config) {
        const { declared } = await this.load(config);
        const carried = new Map();
        for (const update of updates) {
            for (const other of unitOf(update, declared)) {
                const isAsked = updates.some(({ name, current }) => name === other.name && current === other.current);
                if (!isAsked)
                    carried.set(other, update.wanted);
            }
        }
        const passengers = [...carried].map(([other, wanted]) => ({ ...other, wanted, latest: wanted }));
        writeVersions(this.context, [...updates, ...passengers]);
        return {
            indirectChanges: passengers.map(({ name, current, wanted }) => ({ name, from: current, to: wanted })),
        };
    }
    listTrackedFiles() {
        const { rootDir, workdir } = this.context;
        return this.project?.poms.map(({ path }) => (0,paths/* relativePath */.iZ)(workdir, (0,external_node_path_.join)(rootDir, path))) ?? ['pom.xml'];
    }
    listSettingsFiles(config) {
        const settings = namedSettings(this.context, config) ?? DEFAULT_SETTINGS;
        return [...((0,external_node_path_.isAbsolute)(settings) ? [] : [settings]), '.mvn/maven.config', '.mvn/jvm.config'];
    }
    getDefaultCommand() {
        const { rootDir, workdir, tools } = this.context;
        const { launcher = ['mvn'], options, poms = [] } = this.project ?? {};
        const settings = options?.needsSettingsFlag ? options.userSettings : undefined;
        const flag = settings
            ? ['-s', (0,paths/* isInside */.FK)(rootDir, settings) ? (0,paths/* relativePath */.iZ)(workdir, settings) : settings]
            : [];
        const words = [...launcher, '-B', ...flag].map(shell/* shellWord */.r);
        const hasTests = poms.some(({ root, path }) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(rootDir, (0,external_node_path_.dirname)(path), 'src', 'test')) ||
            textAt(root, 'build/testSourceDirectory') !== undefined);
        const command = [...words, ...(tools.env.MAVEN_CLI_OPTS ? ['$MAVEN_CLI_OPTS'] : []), 'verify'].join(' ');
        return { command, hasTests };
    }
    async load(config) {
        if (this.project)
            return this.project;
        const project = await loadProject(this.context, config);
        return (this.project = {
            ...project,
            declared: listDeclared(project),
            inspector: new Inspector(project),
        });
    }
}

;// CONCATENATED MODULE: ./src/adapters/maven/index.ts



const maven_plugin = {
    name: 'maven',
    type: 'pm',
    configSchema: { ...base/* NO_FURTHER_OPTIONS */.af, properties: { settingsPath: { type: 'string', minLength: 1 } } },
    core: MavenAdapter,
    detect: detect,
};
/* harmony default export */ const maven = (maven_plugin);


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


/***/ })

};
