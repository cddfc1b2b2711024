export const id = 7401;
export const ids = [7401];
export const modules = {

/***/ 77401:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  "default": () => (/* binding */ composer)
});

// EXTERNAL MODULE: ./src/adapters/shared/base.ts
var base = __webpack_require__(79475);
// EXTERNAL MODULE: ./src/adapters/shared/detection.ts
var detection = __webpack_require__(39247);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./src/system/text-file.ts
var text_file = __webpack_require__(47797);
// EXTERNAL MODULE: ./src/adapters/shared/catalogue.ts
var shared_catalogue = __webpack_require__(18345);
// EXTERNAL MODULE: ./src/adapters/shared/json.ts
var json = __webpack_require__(46364);
// EXTERNAL MODULE: ./src/adapters/shared/lookups.ts
var lookups = __webpack_require__(82991);
// EXTERNAL MODULE: ./src/adapters/shared/edits.ts
var shared_edits = __webpack_require__(60521);
// EXTERNAL MODULE: ./src/adapters/shared/releases.ts
var releases = __webpack_require__(62452);
;// CONCATENATED MODULE: ./src/adapters/composer/versions.ts

const VERSION = /^v?(\d+(?:\.\d+){0,3})(?:[._-]?(stable|beta|b|rc|alpha|a|patch|pl|p)((?:[.-]?\d+)*))?([.-]?dev)?(?:\+\S+)?$/i;
const STABILITIES = ['dev', 'alpha', 'beta', 'rc', 'stable', 'patch'];
const STABLE = STABILITIES.indexOf('stable');
/** `undefined` for a branch, such as `dev-main` or `2.x-dev`. */
function parseVersion(text) {
    const [, numbers, word = '', count = '', dev] = VERSION.exec(text) ?? [];
    if (numbers === undefined)
        return undefined;
    const name = (word.toLowerCase() || (dev ? 'dev' : '')).replace('pl', 'p');
    const rank = STABILITIES.findIndex((stability) => stability.startsWith(name));
    const suffix = name ? [rank, ...(count.match(/\d+/g) ?? []).map(Number)] : [];
    return { numbers: numbers.split('.').map(Number), suffix };
}
function compareVersions(a, b) {
    const keyOf = ({ numbers, suffix }) => [
        ...[0, 1, 2, 3].map((index) => numbers[index] ?? 0),
        ...(suffix.length > 0 ? suffix : [STABLE]),
    ];
    const [left, right] = [keyOf(a), keyOf(b)];
    for (let index = 0; index < Math.max(left.length, right.length); index++) {
        const difference = (left[index] ?? -1) - (right[index] ?? -1);
        if (difference !== 0)
            return difference;
    }
    return 0;
}
const orZero = (text) => parseVersion(text) ?? { numbers: [0], suffix: [] };
/** Composer's order of versions. As its caret has it, 0.3 to 0.4 is breaking. */
const versionOrder = {
    isValid: (version) => parseVersion(version) !== undefined && !/dev$/i.test(version),
    compare: (a, b) => compareVersions(orZero(a), orZero(b)),
    channel(version) {
        const [rank = STABLE] = orZero(version).suffix;
        return rank < STABLE ? STABILITIES[rank] : undefined;
    },
    bump: (from, to) => (0,releases/* bumpBetween */.H)(orZero(from).numbers, orZero(to).numbers, true),
};

;// CONCATENATED MODULE: ./src/adapters/composer/constraints.ts



const CLAUSE = /(?:(<>|!=|[<>]=?|==?|[~^]|(?<= )-(?= ))\s*)?([^\s,@]*)(?:@[a-z]+)?/dgi;
const ALTERNATIVES = /\s*\|\|?\s*/;
const WILDCARD = /(\.[x*])+$/i;
function clausesOf(alternative) {
    const clauses = [...alternative.matchAll(CLAUSE)].flatMap((match) => {
        const [start = 0, end = 0] = match.indices?.[2] ?? [];
        return match[2] ? { operator: match[1] ?? '', version: match[2], start, end } : [];
    });
    return clauses.map((clause, index) => clauses[index + 1]?.operator === '-' ? { ...clause, operator: '>=' } : clause);
}
/** A bound without a stability lies before that version's prereleases. */
function earliest({ numbers, suffix }) {
    return { numbers, suffix: suffix.length > 0 ? suffix : [0] };
}
function meets({ operator, version: written }, version) {
    if (/^v?[x*]$/i.test(written.replace(WILDCARD, '')))
        return true;
    const bound = parseVersion(written.replace(WILDCARD, ''));
    if (!bound)
        return operator === '!=' || operator === '<>';
    const { numbers } = bound;
    const order = compareVersions(version, bound);
    const reached = compareVersions(version, earliest(bound)) >= 0;
    const shares = (count) => numbers.slice(0, count).every((part, index) => part === (version.numbers[index] ?? 0));
    switch (operator) {
        case '^':
            return reached && shares(Math.min(numbers.findIndex((part) => part > 0) + 1 || 3, 3));
        case '~':
            return reached && shares(Math.max(numbers.length - 1, 1));
        case '-':
            return order <= 0 || (numbers.length < 3 && bound.suffix.length === 0 && shares(numbers.length));
        case '>=':
            return reached;
        case '<':
            return !reached;
        case '>':
            return order > 0;
        case '<=':
            return order <= 0;
        case '!=':
        case '<>':
            return order !== 0;
        default:
            return WILDCARD.test(written) ? shares(numbers.length) : order === 0;
    }
}
function admits(constraint, text) {
    const version = parseVersion(text);
    return constraint
        .split(ALTERNATIVES)
        .some((alternative) => version && clausesOf(alternative).every((clause) => meets(clause, version)));
}
function lowest(constraint) {
    const ascending = (versions) => versions.sort((a, b) => versionOrder.compare(a, b));
    const starts = constraint.split(ALTERNATIVES).map((alternative) => {
        const floors = clausesOf(alternative)
            .filter(({ operator }) => !/^[<!-]/.test(operator))
            .map(({ version }) => parseVersion(version.replace(WILDCARD, ''))?.numbers.join('.') ?? '0');
        return ascending(floors).at(-1) ?? '0';
    });
    return ascending(starts)[0] ?? '0';
}
const composerScheme = { ...versionOrder, admits, lowest };
function moveClause(clause, wanted) {
    const { operator, version } = clause;
    const [, prefix = '', written = '', wildcard = ''] = /^(v?)(.*?)((?:\.[x*])*)$/i.exec(version) ?? [];
    const [bound, target] = [parseVersion(written), parseVersion(wanted)];
    if (!bound || !target || ['>', '!=', '<>'].includes(operator))
        return version;
    const full = prefix + wanted.replace(/^v/i, '');
    if (/^[<-]/.test(operator) && meets(clause, target))
        return version;
    if (operator === '<')
        return prefix + (0,shared_catalogue/* ceilingAbove */.n1)(written, wanted);
    if (!wildcard && ['', '=', '==', '<='].includes(operator))
        return full;
    // The stability in `^2.0-beta1` is what admits a prerelease, so it stays while one is wanted.
    const stability = bound.suffix.length > 0 ? wanted.replace(/^v?[\d.]*\d/i, '') : '';
    const moved = prefix + (0,shared_catalogue/* atPrecisionOf */.lg)(written, wanted) + stability + wildcard;
    return meets({ ...clause, version: moved }, target) ? moved : full;
}
function moveAlternative(alternative, wanted) {
    const edits = clausesOf(alternative).map((clause) => ({ ...clause, text: moveClause(clause, wanted) }));
    return (0,shared_edits/* applyEdits */.c)(alternative, edits);
}
/**
 * The constraint with `wanted` as its floor, in the same operators, precision and stability flags.
 * Alternatives state what a library supports: they stay, and gain one more if none admits `wanted`.
 */
function moveConstraint(constraint, wanted) {
    const alternatives = constraint.split(ALTERNATIVES);
    if (alternatives.length === 1)
        return moveAlternative(constraint, wanted);
    if (admits(constraint, wanted))
        return constraint;
    const newest = alternatives.sort((a, b) => versionOrder.compare(lowest(b), lowest(a)))[0] ?? '';
    return `${constraint}${ALTERNATIVES.exec(constraint)?.[0] ?? ''}${moveAlternative(newest, wanted)}`;
}

// EXTERNAL MODULE: ./src/adapters/shared/source.ts
var source = __webpack_require__(99915);
// EXTERNAL MODULE: ./src/system/errors.ts
var errors = __webpack_require__(76578);
;// CONCATENATED MODULE: ./src/adapters/composer/packages.ts

/** PHP writes an empty object as `[]`. */
function recordOf(value) {
    return (0,errors/* isRecord */.u4)(value) ? value : {};
}
/** The items of a list, or the values of an object: Composer takes either in most places. */
function recordsIn(value) {
    return (Array.isArray(value) ? value : Object.values(recordOf(value))).filter(errors/* isRecord */.u4);
}
function stringOf(value) {
    return typeof value === 'string' && value !== '' ? value : undefined;
}
/** Without a zone, Composer means UTC. */
function dateOf(written) {
    const date = new Date(written?.replace(/^(\S+)[ T](\d\d:\d\d:\d\d)$/, '$1T$2Z') ?? NaN);
    return Number.isNaN(date.getTime()) ? undefined : date.toISOString();
}
function packageFrom(data) {
    const version = stringOf(data.version) ?? '';
    const links = Object.entries(recordOf(data.require)).map(([name, range]) => [
        name.toLowerCase(),
        range === 'self.version' ? version : (stringOf(range) ?? '*'),
    ]);
    const requires = Object.fromEntries(links);
    return {
        name: stringOf(data.name)?.toLowerCase() ?? '',
        version,
        requires,
        runtime: requires.php ?? requires['php-64bit'],
        publishedAt: dateOf(stringOf(data['published-time']) ?? stringOf(data.time)),
        sourceUrl: stringOf(recordOf(data.source).url) ?? stringOf(recordOf(data.support).source),
        reference: stringOf(recordOf(data.source).reference) ?? stringOf(recordOf(data.dist).reference),
        distUrl: stringOf(recordOf(data.dist).url),
        distType: stringOf(recordOf(data.dist).type),
        isPlugin: data.type === 'composer-plugin',
        abandoned: data.abandoned === true || stringOf(data.abandoned),
    };
}

// EXTERNAL MODULE: ./src/api/index.ts + 2 modules
var api = __webpack_require__(79691);
;// CONCATENATED MODULE: ./src/adapters/composer/project.ts








const MANIFEST = 'composer.json';
const LOCK = 'composer.lock';
function parseLock(text) {
    const lock = (0,json/* parseJsonObject */.d)(text, LOCK);
    return ['packages', 'packages-dev'].flatMap((section) => recordsIn(lock[section]).map((data) => ({ ...packageFrom(data), development: section !== 'packages' })));
}
function findVendor(context, manifest) {
    const directory = stringOf(recordOf(manifest.config)['vendor-dir']) ?? 'vendor';
    const label = `${directory}/composer/installed.json`;
    if (!(0,external_node_fs_.existsSync)(`${context.workdir}/${label}`))
        return undefined;
    const installed = (0,text_file/* readTextIfPresent */.Ge)((0,base/* projectPath */.DZ)(context, label)) ?? '';
    return { directory, development: !/^ {4}"dev": false/m.test(installed) };
}
function readProject(context) {
    const text = (0,text_file/* readTextIfPresent */.Ge)((0,base/* projectPath */.DZ)(context, MANIFEST));
    if (text === undefined) {
        throw new api.PmbotError(`There is no ${MANIFEST} in the entry's directory.`, 'no-manifest', {
            remedy: 'Set `directory` to the folder that holds it, and commit the file.',
        });
    }
    const manifest = (0,json/* parseJsonObject */.d)(text, MANIFEST);
    const lockText = (0,text_file/* readTextIfPresent */.Ge)((0,base/* projectPath */.DZ)(context, LOCK));
    const locked = lockText === undefined ? [] : parseLock(lockText);
    return { manifest, lockText, locked, vendor: findVendor(context, manifest) };
}
function platformOf({ manifest }) {
    return recordOf(recordOf(manifest.config).platform);
}
function runtimeOf(project, development) {
    const pinned = stringOf(platformOf(project).php);
    if (pinned)
        return { name: 'PHP', version: pinned, origin: 'config.platform.php' };
    const range = packageFrom(project.manifest).runtime;
    if (!range || composerScheme.lowest(range) === '0')
        return undefined;
    const declared = { name: 'PHP', version: composerScheme.lowest(range), origin: 'require.php' };
    const installed = project.locked.filter((locked) => development || !locked.development);
    return (0,shared_catalogue/* raiseRuntime */.Jc)(composerScheme, declared, installed);
}
/** Marks the releases of a package that the project's own settings rule out. */
function markBlocked(project, { name, development }, published) {
    const runtime = runtimeOf(project, development);
    // Symfony Flex would enforce this range, but it is a plugin and so does not run.
    const flex = stringOf(recordOf(recordOf(project.manifest.extra).symfony).require) ?? '*';
    const locked = project.locked.find((other) => other.name === name)?.version ?? '';
    const followsFlex = name.startsWith('symfony/') && composerScheme.admits(flex, locked);
    return published.map((entry) => {
        const message = `${entry.version} lies outside extra.symfony.require (${flex}).`;
        const outside = followsFlex && !composerScheme.admits(flex, entry.version);
        const blocked = outside
            ? { code: 'out-of-range', message }
            : (0,shared_catalogue/* runtimeObstacle */.E)(composerScheme, runtime, entry);
        return { ...entry, blocked };
    });
}

;// CONCATENATED MODULE: ./src/adapters/composer/dependencies.ts





const SECTIONS = ['require', 'require-dev'];
const because = (code, message) => ({ code, message });
function projectSkip({ manifest, vendor, locked }) {
    if (recordOf(manifest.extra)['merge-plugin'])
        return because('needs-plugins', 'The lock depends on the merge plugin, and pmbot runs no plugin.');
    if (vendor && locked.some(({ isPlugin }) => isPlugin))
        return because('needs-plugins', 'The committed vendor folder depends on plugins, and pmbot runs none.');
    return undefined;
}
function originSkip(locked, repositories) {
    const identity = (url = '') => ((0,source/* sourceFrom */.Y)(url)?.url ?? url.replace(/\/+$/, '')).toLowerCase();
    const isIn = ({ type, url }) => type === 'artifact' && locked.distUrl?.startsWith(url) === true;
    if (locked.distType === 'path' || repositories.some(isIn))
        return because('path', 'It comes from a folder.');
    if (repositories.some(({ type, url }) => type !== 'composer' && identity(url) === identity(locked.sourceUrl)))
        return because('git', 'It comes from a version-control repository.');
    return composerScheme.isValid(locked.version) ? undefined : because('branch', 'It follows a branch.');
}
function manifestSkip({ manifest }, name, constraint) {
    const patched = Object.keys(recordOf(recordOf(manifest.extra).patches));
    const inline = recordsIn(manifest.repositories).flatMap((repository) => recordsIn([repository.package].flat()));
    if (patched.some((key) => key.toLowerCase() === name))
        return because('patched', 'The project patches it.');
    if (inline.some((data) => stringOf(data.name)?.toLowerCase() === name))
        return because('inline', `${MANIFEST} defines the package itself.`);
    if (/ as |#|^self\.version$/.test(constraint))
        return because('alias', `It is required as ${constraint}.`);
    return /^(dev-[^|]*|[^|]*\.x-dev)$/.test(constraint)
        ? because('branch', 'It follows a branch.')
        : undefined;
}
/** The packages of `require` and `require-dev`. PHP and its extensions have no slash in their names. */
function declaredIn(project, repositories) {
    const all = SECTIONS.flatMap((section) => Object.entries(recordOf(project.manifest[section]))
        .filter(([name]) => name.includes('/'))
        .map(([name, value]) => ({
        path: [section, name],
        constraint: stringOf(value) ?? '*',
    })));
    return [...new Set(all.map(({ path }) => path[1].toLowerCase()))].map((name) => {
        const declarations = all.filter(({ path }) => path[1].toLowerCase() === name);
        const constraint = declarations.at(-1)?.constraint ?? '*';
        const locked = project.locked.find((other) => other.name === name);
        const unlocked = because('not-locked', 'The lock does not hold it; another package may stand in for it.');
        return {
            name,
            current: locked?.version ?? constraint,
            files: [MANIFEST],
            development: declarations.every(({ path }) => path[0] === 'require-dev'),
            meta: { declarations, catalogue: [] },
            skip: projectSkip(project) ??
                (locked && originSkip(locked, repositories)) ??
                manifestSkip(project, name, constraint) ??
                (locked || project.lockText === undefined ? undefined : unlocked),
        };
    });
}
/** What the repositories add to a declared dependency. */
function withReleases(project, { name, meta, development = false }, published) {
    const newest = published.toSorted((a, b) => composerScheme.compare(b.version, a.version))[0];
    if (!newest)
        throw new Error("None of Composer's repositories lists it.");
    const locked = project.locked.find((other) => other.name === name);
    const constraint = meta.declarations.at(-1)?.constraint ?? '*';
    const catalogue = markBlocked(project, locked ?? { name, development }, published).map((entry) => ({
        ...entry,
        // The author has ruled it out with `!=`.
        withdrawn: !composerScheme.admits(moveConstraint(constraint, entry.version), entry.version),
    }));
    const successor = typeof newest.abandoned === 'string' ? ` Its author suggests ${newest.abandoned}.` : '';
    return {
        ...(0,shared_catalogue/* releasesFrom */.P0)(composerScheme, catalogue, constraint, locked?.version),
        meta: { ...meta, catalogue },
        source: (0,source/* sourceFrom */.Y)(newest.sourceUrl),
        warnings: newest.abandoned ? [`The package is abandoned.${successor}`] : undefined,
    };
}

// EXTERNAL MODULE: ./src/adapters/shared/exclusions.ts
var exclusions = __webpack_require__(49223);
// EXTERNAL MODULE: ./src/adapters/shared/lock-changes.ts
var lock_changes = __webpack_require__(31937);
// EXTERNAL MODULE: ./src/adapters/shared/tool.ts
var tool = __webpack_require__(56968);
;// CONCATENATED MODULE: ./src/adapters/composer/cli.ts

const COMPOSER = {
    command: 'composer',
    install: 'Install PHP and Composer 2.4 or later before pmbot runs.',
    outage: /file could not be downloaded|curl error \d+|URL (required authentication|could not be accessed)|Invalid credentials|Could not authenticate|could not be fully loaded|Failed to (execute git clone|download)|does not contain valid JSON/i,
};
const ENVIRONMENT = {
    // These could point into the user's checkout, or change what an update means.
    COMPOSER: undefined,
    COMPOSER_VENDOR_DIR: undefined,
    COMPOSER_BIN_DIR: undefined,
    COMPOSER_NO_DEV: undefined,
    COMPOSER_PREFER_LOWEST: undefined,
    COMPOSER_PREFER_STABLE: undefined,
    COMPOSER_WITH_ALL_DEPENDENCIES: undefined,
    // As variables, so that a Composer from before these options takes no offence.
    COMPOSER_MINIMAL_CHANGES: '1',
    COMPOSER_NO_AUDIT: '1',
    COMPOSER_ALLOW_SUPERUSER: '1',
};
/** Runs Composer with neither plugins nor scripts. */
function runComposer(context, args) {
    const flags = ['--no-plugins', '--no-scripts', '--no-interaction', '--no-ansi'];
    return (0,tool/* runTool */.qI)(context, COMPOSER, [...args, ...flags], { env: ENVIRONMENT, allowEnv: ['COMPOSER_AUTH'] });
}

;// CONCATENATED MODULE: ./src/adapters/composer/lock-form.ts

// What differs between versions of Composer for the same packages.
const TOOL_MARKS = [
    /"plugin-api-version": "[^"]*"/,
    ...['stability-flags', 'platform', 'platform-dev'].map((key) => new RegExp(`"${key}": (\\[\\]|\\{\\})(?![^]*"packages-dev")`)),
];
/** Takes out what a mirror adds to each package: its own download address, and where installs are counted. */
function withoutMirror(lock, host) {
    const extras = /,\s*("mirrors": \[[^\]]*\]|"notification-url": "[^"]*")/g;
    const cleaned = lock.replace(extras, (extra) => (extra.includes(`//${host}/`) ? '' : extra));
    if (!cleaned.includes(`//${host}/`))
        return cleaned;
    throw new api.UpdateError('fatal', `Composer would write ${host}, which the project does not name, into the lock.`, {
        remedy: "Run pmbot without that repository in Composer's global settings, or name it in composer.json.",
    });
}
/** The lock that Composer wrote, without the traces of this machine's Composer and mirrors. */
function keepLockForm(before, after, foreignHosts) {
    let lock = after.replaceAll('\r\n', '\n');
    for (const host of foreignHosts)
        lock = withoutMirror(lock, host);
    for (const mark of TOOL_MARKS)
        lock = lock.replace(mark, (written) => mark.exec(before)?.[0] ?? written);
    const [indent, written] = [before, lock].map((text) => /^[ \t]+/m.exec(text)?.[0] ?? '    ');
    if (indent && written && indent !== written)
        lock = lock.replace(/^[ \t]+/gm, (space) => indent.repeat(space.length / written.length));
    return before.includes('\r\n') ? lock.replaceAll('\n', '\r\n') : lock;
}

;// CONCATENATED MODULE: ./src/adapters/composer/locking.ts









/** The extensions of this machine say nothing of the project's, unless `config.platform` describes those. */
function platformFlags(project) {
    const described = Object.keys(platformOf(project));
    return ['ext-', 'lib-']
        .filter((kind) => !described.some((name) => name.startsWith(kind)))
        .map((kind) => `--ignore-platform-req=${kind}*`);
}
function foreignHosts({ project, repositories }) {
    const known = JSON.stringify(project.manifest) + (project.lockText ?? '');
    return repositories
        .flatMap(({ url }) => (URL.canParse(url) ? new URL(url).host : []))
        .filter((host) => host !== '' && !known.includes(host));
}
/** A branch moves without changing its name. */
function withCommit({ name, version, reference }) {
    const isBranch = reference !== undefined && !composerScheme.isValid(version);
    return { name, version: isBranch ? `${version}#${reference.slice(0, 7)}` : version };
}
function update(context, project, args) {
    return runComposer(context, [
        'update',
        ...args,
        '--no-install',
        '--no-progress',
        ...platformFlags(project),
    ]);
}
/** Resolves the project as it stands. Naming a package that is not there keeps every other one locked. */
async function checkResolves(context, project) {
    await update(context, project, ['--dry-run', ...(project.lockText === undefined ? [] : ['pmbot/nothing'])]);
}
/** Moves the lock, and a committed vendor folder, to exactly these versions. Other direct dependencies stay. */
async function lockUpdates(context, session, updates) {
    const { project, find } = session;
    const { lockText, locked: before, vendor } = project;
    const path = (0,base/* projectPath */.DZ)(context, LOCK);
    const pins = updates.map(({ name, wanted }) => `--with=${name}:${wanted}`);
    if (lockText === undefined) {
        await update(context, project, pins);
        (0,external_node_fs_.rmSync)(path, { force: true });
        return {};
    }
    let after = [];
    const resolve = async (exclusions) => {
        (0,external_node_fs_.writeFileSync)(path, lockText);
        const constraints = exclusions.map(({ name, clauses }) => `--with=${name}:${clauses.join(',')}`);
        await update(context, project, [
            ...updates.map(({ name }) => name),
            '--with-dependencies',
            ...pins,
            ...constraints,
        ]);
        return (after = parseLock((0,text_file/* readText */.yR)(path)));
    };
    const lookUp = async (name) => {
        const development = after.some((locked) => locked.name === name && locked.development);
        return markBlocked(project, { name, development }, await find(name));
    };
    await (0,exclusions/* resolveWithExclusions */.a)(context, { scheme: composerScheme, before, updates, resolve, lookUp });
    for (const moved of updates)
        (0,lock_changes/* assertLocked */.V)(moved, after.find(({ name }) => name === moved.name)?.version);
    (0,text_file/* editText */.i1)(path, (text) => keepLockForm(lockText, text, foreignHosts(session)));
    if (vendor) {
        const flags = [...platformFlags(project), ...(vendor.development ? [] : ['--no-dev'])];
        await runComposer(context, ['install', '--no-progress', ...flags]);
    }
    return { indirectChanges: (0,lock_changes/* findIndirectChanges */.J)(before.map(withCommit), after.map(withCommit), updates) };
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
;// CONCATENATED MODULE: ./src/adapters/composer/settings.ts





const SECRET_KEY = /^(http-basic\..+\.password|bitbucket-oauth\..+\.consumer-secret|(bearer|github-oauth|gitlab-oauth|gitlab-token)\.(?!.*\.(username|expires-at)$).+)$/;
function listOf(value, separator = /, /) {
    return value?.slice(1, -1).split(separator).filter(Boolean);
}
function headersOf(value) {
    const lines = listOf(value, /, (?=[\w-]+:)/) ?? [];
    return Object.fromEntries(lines.map((line) => [line.replace(/:.*/, ''), line.replace(/^.*?:\s*/, '')]));
}
function matchesAny(patterns, name) {
    const sources = patterns.map((pattern) => pattern.replace(/[^\w*]/g, '\\$&').replaceAll('*', '.*'));
    return new RegExp(`^(${sources.join('|')})$`, 'i').test(name);
}
async function readSettings(context) {
    const listing = await runComposer(context, ['config', '--list']).catch((error) => {
        if (!(0,errors/* isUpdateError */.Q6)(error) || error.kind === 'fatal')
            throw error;
        // A JSON error quotes the file around the fault, which may be a token.
        const log = /auth\.json|COMPOSER_AUTH/.test(error.log ?? '') ? undefined : error.log;
        throw new api.UpdateError('fatal', 'Composer could not read composer.json, auth.json or COMPOSER_AUTH.', {
            remedy: 'Run `composer config --list` to see the fault, and mend it.',
            log,
        });
    });
    const lines = [...listing.matchAll(/^\[(\S+)\] (.*)$/gm)];
    const settings = new Map(lines.map(([, key = '', value = '']) => [key, value]));
    for (const [key, value] of settings) {
        if (SECRET_KEY.test(key))
            context.tools.addSecret(value);
        if (!/^custom-headers\.|\.options\.http\.header$/.test(key))
            continue;
        for (const [name, header] of Object.entries(headersOf(value)))
            if (/auth|token|key|secret/i.test(name))
                context.tools.addSecret(header);
    }
    return settings;
}
function repositoriesOf(settings) {
    return [...settings].flatMap(([key, url]) => {
        const prefix = /^(repositories\..+\.)url$/.exec(key)?.[1];
        if (prefix === undefined || /\.package\./.test(prefix))
            return [];
        const [only, exclude] = ['only', 'exclude'].map((option) => listOf(settings.get(prefix + option)));
        return {
            type: settings.get(`${prefix}type`) ?? '',
            url,
            canonical: settings.get(`${prefix}canonical`) !== 'false',
            serves: (name) => (only ? matchesAny(only, name) : !matchesAny(exclude ?? [], name)),
            headers: headersOf(settings.get(`${prefix}options.http.header`)),
        };
    });
}
function credentialsFor(settings, host) {
    const basic = (user, password) => {
        const [name, secret] = [settings.get(user), settings.get(password)];
        if (name === undefined || secret === undefined)
            return undefined;
        return { authorization: `Basic ${Buffer.from(`${name}:${secret}`).toString('base64')}` };
    };
    const bearer = settings.get(`bearer.${host}`) ?? settings.get(`gitlab-oauth.${host}`);
    const gitlabToken = settings.get(`gitlab-token.${host}`);
    if (bearer)
        return { authorization: `Bearer ${bearer}` };
    return (basic(`http-basic.${host}.username`, `http-basic.${host}.password`) ??
        basic(`gitlab-token.${host}.username`, `gitlab-token.${host}.token`) ??
        (gitlabToken ? { 'private-token': gitlabToken } : headersOf(settings.get(`custom-headers.${host}`))));
}
/** A request as Composer would make it, with the credentials of that very host. */
function requestFor({ workdir }, settings, repository, url) {
    const home = new URL(repository.url);
    if (url.protocol === 'file:' && home.protocol !== 'file:') {
        throw new api.PmbotError(`The repository at ${home.host} points to a local file.`, 'bad-repository');
    }
    if (url.protocol === 'http:' && settings.get('secure-http') === 'true') {
        throw new api.PmbotError(`Composer's settings allow no plain HTTP to ${url.host}.`, 'bad-repository', {
            remedy: 'Use an https address, or set `secure-http` to false.',
        });
    }
    const cafile = settings.get('cafile');
    return {
        url: url.href,
        headers: { ...(url.origin === home.origin && repository.headers), ...credentialsFor(settings, url.host) },
        connection: cafile ? { ca: (0,text_file/* readTextIfPresent */.Ge)((0,external_node_path_.resolve)(workdir, cafile)) } : undefined,
    };
}

;// CONCATENATED MODULE: ./src/adapters/composer/repositories.ts





function versionsIn(document, name) {
    const listed = Object.entries(recordOf(document.packages)).find(([key]) => key.toLowerCase() === name);
    let previous = {};
    return recordsIn(listed?.[1]).map((data) => {
        if (document.minified !== 'composer/2.0')
            return packageFrom(data);
        // In the minified form, each version gives only what differs from the one before it.
        const merged = Object.entries({ ...previous, ...data });
        previous = Object.fromEntries(merged.filter(([, value]) => value !== '__unset'));
        return packageFrom(previous);
    });
}
/** A repository may say which names it has, and is then asked for no other. */
function mayHold(root, name) {
    const lists = [root['available-packages'], root['available-package-patterns']];
    const patterns = lists.flat().filter((pattern) => typeof pattern === 'string');
    return patterns.length === 0 || matchesAny(patterns, name);
}
function openRepository(context, settings, repository) {
    const base = repository.url.replace(/^https\?:/, 'https:').replace(/\/+$/, '');
    const index = /\.json(\?|$)/.test(base) ? base : `${base}/packages.json`;
    const load = (0,lookups/* oncePerKey */.G5)(async (address) => {
        const url = new URL(address, index);
        const reply = await (0,lookups/* readRegistry */._5)(context, requestFor(context, settings, { ...repository, url: base }, url));
        if (!reply)
            return undefined;
        try {
            const document = JSON.parse(reply.text);
            if ((0,errors/* isRecord */.u4)(document))
                return document;
        }
        catch {
            // Told below.
        }
        throw new api.PmbotError(`The reply from ${url.host} is not Composer metadata.`, 'bad-repository');
    });
    const findIncluded = async (document, name) => {
        const parts = await Promise.all(Object.keys(recordOf(document.includes)).map(load));
        return [document, ...parts].flatMap((part) => versionsIn(part ?? {}, name));
    };
    return async (name) => {
        const root = await load(index);
        const template = stringOf(root?.['metadata-url']) ?? stringOf(root?.['providers-lazy-url']);
        // Going on to the next repository could offer a stranger's package under a private name.
        if (!root || (!template && root['providers-url'])) {
            throw new api.PmbotError(`${new URL(index).host} has no packages.json for Composer 2.`, 'bad-repository', {
                remedy: "Check the repository's address in Composer's settings.",
            });
        }
        if (!template)
            return findIncluded(root, name);
        const inline = versionsIn(root, name);
        if (inline.length > 0 || !mayHold(root, name))
            return inline;
        return versionsIn((await load(template.replace('%package%', name))) ?? {}, name);
    };
}
/** Asks the repositories in Composer's order, up to the first canonical one that has the package. */
function createPackageFinder(context, settings) {
    const repositories = repositoriesOf(settings)
        .filter(({ type }) => type === 'composer')
        .map((repository) => ({ ...repository, find: openRepository(context, settings, repository) }));
    return (0,lookups/* oncePerKey */.G5)(async (name) => {
        const found = new Map();
        for (const { serves, find, canonical } of repositories) {
            const versions = serves(name) ? await find(name) : [];
            for (const release of versions)
                if (!found.has(release.version))
                    found.set(release.version, release);
            if (canonical && versions.length > 0)
                break;
        }
        return [...found.values()];
    });
}

;// CONCATENATED MODULE: ./src/adapters/composer/adapter.ts













const TEST_RUNNERS = { 'pestphp/pest': 'pest', 'phpunit/phpunit': 'phpunit' };
const TEST_SETTINGS = ['phpunit.xml', 'phpunit.xml.dist', 'phpunit.dist.xml'];
class ComposerAdapter extends base/* BatchAdapter */.S$ {
    project;
    session;
    getPackageManagerType() {
        return 'composer';
    }
    async listDependencies() {
        const { project, repositories, find } = await this.open();
        return (0,lookups/* lookUpAll */.CD)(this.context, declaredIn(project, repositories), async (dependency) => withReleases(project, dependency, await find(dependency.name)));
    }
    async updateAll(updates, { bumpConfig }) {
        const session = await this.open();
        if (updates.length === 0)
            return checkResolves(this.context, session.project).then(() => undefined);
        const edits = updates.flatMap(({ meta, wanted }) => meta.declarations.map(({ path, constraint }) => ({ path, value: moveConstraint(constraint, wanted) })));
        if (bumpConfig)
            (0,text_file/* editText */.i1)((0,base/* projectPath */.DZ)(this.context, MANIFEST), (text) => (0,json/* setJsonStrings */.x)(text, edits));
        return lockUpdates(this.context, session, updates);
    }
    findLockstep(updates) {
        return (0,shared_catalogue/* findPairs */.bG)(composerScheme, updates);
    }
    listTrackedFiles() {
        const { vendor } = this.read();
        return [MANIFEST, LOCK, ...(vendor ? [vendor.directory] : [])];
    }
    listSettingsFiles() {
        return ['auth.json'];
    }
    getDefaultCommand() {
        const { manifest, locked } = this.read();
        const install = 'composer install --no-interaction --no-progress';
        if (recordOf(manifest.scripts).test)
            return { command: `${install} && composer test`, hasTests: true };
        const names = [...locked.map(({ name }) => name), ...Object.keys(recordOf(manifest['require-dev']))];
        const runner = Object.entries(TEST_RUNNERS).find(([name]) => names.includes(name))?.[1];
        const isSetUp = TEST_SETTINGS.some((file) => (0,external_node_fs_.existsSync)((0,base/* projectPath */.DZ)(this.context, file)));
        if (runner && isSetUp)
            return { command: `${install} && composer exec ${runner}`, hasTests: true };
        return { command: install, hasTests: false };
    }
    /** Read once: every set of updates starts from the same commit. */
    read() {
        return (this.project ??= readProject(this.context));
    }
    open() {
        const { context } = this;
        return (this.session ??= (async () => {
            const project = this.read();
            const settings = await readSettings(context);
            return {
                project,
                repositories: repositoriesOf(settings),
                find: createPackageFinder(context, settings),
            };
        })());
    }
}

;// CONCATENATED MODULE: ./src/adapters/composer/index.ts




const composer_plugin = {
    name: 'composer',
    type: 'pm',
    configSchema: base/* NO_FURTHER_OPTIONS */.af,
    core: ComposerAdapter,
    detect: (repository) => (0,detection/* projectsWith */.d)(repository, MANIFEST, LOCK),
};
/* harmony default export */ const composer = (composer_plugin);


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

/***/ 18345:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ runtimeObstacle),
/* harmony export */   Jc: () => (/* binding */ raiseRuntime),
/* harmony export */   Ms: () => (/* binding */ entryOf),
/* harmony export */   P0: () => (/* binding */ releasesFrom),
/* harmony export */   bG: () => (/* binding */ findPairs),
/* harmony export */   lg: () => (/* binding */ atPrecisionOf),
/* harmony export */   n1: () => (/* binding */ ceilingAbove)
/* harmony export */ });
/* harmony import */ var _releases_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(62452);

/** A floor is no lower than what the locked packages need already. */
function raiseRuntime(scheme, runtime, locked) {
    let raised = runtime;
    for (const entry of locked) {
        const version = scheme.lowest(entry?.runtime ?? '');
        if (scheme.compare(version, raised.version) > 0)
            raised = { ...runtime, version, origin: 'the lock file' };
    }
    return raised;
}
function runtimeObstacle(scheme, runtime, { version, runtime: needed }) {
    if (!runtime || !needed || scheme.compare(scheme.lowest(needed), runtime.version) <= 0)
        return undefined;
    return {
        code: 'runtime',
        message: `${version} needs ${runtime.name} ${needed}, but ${runtime.origin} allows ${runtime.version}.`,
    };
}
/** The releases past the locked version. Without one, past what a fresh install would get. */
function releasesFrom(scheme, published, range, locked) {
    const inRange = (version) => scheme.admits(range, version);
    const admitted = published
        .filter(({ version, blocked }) => !blocked && scheme.isValid(version) && inRange(version))
        .map(({ version }) => version)
        .sort((a, b) => scheme.compare(b, a));
    const current = locked ?? admitted.find((version) => !scheme.channel(version)) ?? admitted[0];
    if (current === undefined)
        throw new Error(`No release that the project can use matches ${range}.`);
    return (0,_releases_js__WEBPACK_IMPORTED_MODULE_0__/* .findReleases */ .O)({ scheme, current, published, inRange });
}
function entryOf({ meta }, version) {
    return meta?.catalogue.find((entry) => entry.version === version);
}
/** Pairs in which one cannot move while the other stays, by the ranges that they ask of each other. */
function findPairs(scheme, updates) {
    return updates.flatMap((user) => {
        const [before, after] = [entryOf(user, user.current), entryOf(user, user.wanted)];
        const isTied = ({ name, current, wanted }) => {
            const refuses = (entry, version) => {
                const range = new Map(Object.entries(entry?.requires ?? {})).get(name.toLowerCase());
                return range !== undefined && !scheme.admits(range, version);
            };
            return !refuses(after, wanted) && (refuses(after, current) || refuses(before, wanted));
        };
        return updates.filter((used) => used !== user && isTied(used)).map((used) => [user, used]);
    });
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

/***/ 49223:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ resolveWithExclusions)
/* harmony export */ });
/* harmony import */ var _api_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(79691);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76578);


function obstacleOf({ releasedBefore }, release) {
    const { version, publishedAt, blocked } = release;
    if (blocked || !releasedBefore || !publishedAt || !(new Date(publishedAt) > releasedBefore))
        return blocked;
    return { code: 'too-young', message: `${version} is younger than minimumReleaseAge.` };
}
async function findExclusions(context, { scheme, before, lookUp }, { name, version: chosen }) {
    const locked = before.find((other) => other.name === name)?.version;
    if (locked === chosen || !scheme.isValid(chosen))
        return [];
    const published = await lookUp(name).catch((error) => {
        throw new _api_index_js__WEBPACK_IMPORTED_MODULE_0__.UpdateError('unavailable', `Could not look up ${name}: ${(0,_system_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .explain */ .WE)(error)}`);
    });
    const unfit = published.filter((release) => release.version !== locked && scheme.isValid(release.version) && obstacleOf(context, release));
    const culprit = unfit.find(({ version }) => version === chosen);
    const reason = culprit && obstacleOf(context, culprit);
    if (!reason)
        return [];
    const floor = locked !== undefined && scheme.isValid(locked) ? [`>=${locked}`] : [];
    return [{ name, reason, clauses: [...floor, ...unfit.map(({ version }) => `!=${version}`)] }];
}
function failureFor(exclusions, log) {
    const kind = exclusions.some(({ reason }) => reason.code === 'too-young') ? 'too-young' : 'unresolvable';
    const reasons = exclusions.map(({ name, reason }) => `${name} ${reason.message}`).join(' ');
    return new _api_index_js__WEBPACK_IMPORTED_MODULE_0__.UpdateError(kind, `These versions need a release that is held back: ${reasons}`, {
        log: [reasons, log].join('\n'),
    });
}
/**
 * For resolvers that know neither release age nor the project's oldest runtime: resolves, and as long as that
 * brings in an unfit release of an indirect dependency, resolves again without such releases.
 */
async function resolveWithExclusions(context, resolution) {
    const asked = new Set(resolution.updates.map(({ name }) => name.toLowerCase()));
    const exclusions = [];
    for (;;) {
        const after = await resolution.resolve(exclusions).catch((error) => {
            const hasExclusions = exclusions.length > 0 && (0,_system_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .isUpdateError */ .Q6)(error) && error.kind === 'unresolvable';
            throw hasExclusions ? failureFor(exclusions, error.log) : error;
        });
        const indirect = after.filter(({ name }) => !asked.has(name.toLowerCase()));
        const found = (await Promise.all(indirect.map((moved) => findExclusions(context, resolution, moved)))).flat();
        if (found.length === 0)
            return after;
        const ignored = found.filter(({ name }) => exclusions.some((exclusion) => exclusion.name === name));
        if (ignored.length > 0)
            throw failureFor(ignored, undefined);
        exclusions.push(...found);
    }
}


/***/ }),

/***/ 46364:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ parseJsonObject),
/* harmony export */   x: () => (/* binding */ setJsonStrings)
/* harmony export */ });
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(99547);
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(jsonc_parser__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _api_index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(79691);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76578);
/* harmony import */ var _system_text_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(47797);
/* harmony import */ var _edits_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(60521);





/** Parses a JSON manifest or lock file. `label` names it in the error. */
function parseJsonObject(text, label) {
    try {
        const value = JSON.parse(text);
        if ((0,_system_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .isRecord */ .u4)(value))
            return value;
    }
    catch {
        // Parsed again below, by a parser that tells where.
    }
    const errors = [];
    (0,jsonc_parser__WEBPACK_IMPORTED_MODULE_0__.parseTree)(text, errors, { disallowComments: true });
    throw new _api_index_js__WEBPACK_IMPORTED_MODULE_1__.PmbotError(`${label}:${(0,_system_text_file_js__WEBPACK_IMPORTED_MODULE_2__/* .lineAt */ .mh)(text, errors[0]?.offset ?? 0)}: not a valid JSON object.`, 'bad-manifest', {
        remedy: 'Mend the file and commit it.',
    });
}
/** Replaces the strings at these paths and no other byte. */
function setJsonStrings(text, changes) {
    const tree = (0,jsonc_parser__WEBPACK_IMPORTED_MODULE_0__.parseTree)(text);
    const edits = changes.flatMap(({ path, value }) => {
        const node = tree && (0,jsonc_parser__WEBPACK_IMPORTED_MODULE_0__.findNodeAtLocation)(tree, path);
        if (node?.type !== 'string')
            throw new Error(`There is no string at ${path.join('.')}.`);
        if (node.value === value)
            return [];
        return { start: node.offset, end: node.offset + node.length, text: JSON.stringify(value) };
    });
    return (0,_edits_js__WEBPACK_IMPORTED_MODULE_4__/* .applyEdits */ .c)(text, edits);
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
