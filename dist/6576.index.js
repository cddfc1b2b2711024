export const id = 6576;
export const ids = [6576];
export const modules = {

/***/ 26576:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  "default": () => (/* binding */ ruby)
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
// EXTERNAL MODULE: ./src/adapters/shared/lookups.ts
var lookups = __webpack_require__(82991);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/api/index.ts + 2 modules
var api = __webpack_require__(79691);
// EXTERNAL MODULE: ./src/adapters/shared/edits.ts
var edits = __webpack_require__(60521);
// EXTERNAL MODULE: ./node_modules/@renovatebot/ruby-semver/dist/index.js
var dist = __webpack_require__(84382);
// EXTERNAL MODULE: ./src/adapters/shared/releases.ts
var releases = __webpack_require__(62452);
;// CONCATENATED MODULE: ./src/adapters/ruby/requirements.ts



const CLAUSE = /^(\s*(~>|[<>!]?=|[<>])?\s*)(\d[\w.-]*)(\s*)$/;
const numbersOf = (version) => (/^[\d.]*\d/.exec(version)?.[0] ?? '').split('.').map(Number);
const compare = (a, b) => ((0,dist.eq)(a, b) ? 0 : (0,dist.gt)(a, b) ? 1 : -1);
/** `= 1.0` for `1.0`, as RubyGems prints it; `undefined` for what is no requirement. */
function normalClause(clause) {
    const [, , operator = '=', version] = CLAUSE.exec(clause) ?? [];
    return version && `${operator} ${version.replaceAll('-', '.pre.')}`;
}
/** RubyGems' order of versions. A range is its clauses, joined by commas. By custom, 0.3 to 0.4 is breaking. */
const rubyScheme = {
    isValid: (version) => /^\d/.test(version) && (0,dist/* valid */.rZ)(version) !== null,
    compare,
    channel: (version) => /[a-z]+/i.exec(version.replace(/\.pre\.(?=[a-z])/i, '.'))?.[0].toLowerCase(),
    bump: (from, to) => (0,releases/* bumpBetween */.H)(numbersOf(from), numbersOf(to), true),
    admits: (range, version) => range.split(',').every((clause) => !clause.trim() || (0,dist/* satisfies */.ib)(version, clause)),
    lowest(range) {
        const floors = range
            .split(',')
            .map((clause) => /^[~>=]+ ([\d.]*\d)/.exec(normalClause(clause) ?? '')?.[1]);
        return (floors
            .filter((floor) => floor !== undefined)
            .sort(compare)
            .at(-1) ?? '0');
    },
};
/** One clause, moved so that a floor is `wanted` and a ceiling admits it, in the same operator and precision. */
function moveClause(clause, wanted) {
    const [, head = '', operator = '=', written, tail = ''] = CLAUSE.exec(clause) ?? [];
    if (written === undefined || operator === '!=' || operator === '>')
        return clause;
    const isOpen = operator.startsWith('<') || (operator === '>=' && written === '0');
    if (isOpen && (0,dist/* satisfies */.ib)(wanted, clause))
        return clause;
    if (operator === '<')
        return head + (0,shared_catalogue/* ceilingAbove */.n1)(written, wanted) + tail;
    const shortened = head + (0,shared_catalogue/* atPrecisionOf */.lg)(written, wanted) + tail;
    const keepsPrecision = (operator === '~>' || operator === '>=') && (0,dist/* satisfies */.ib)(wanted, shortened);
    return keepsPrecision ? shortened : head + wanted + tail;
}

;// CONCATENATED MODULE: ./src/adapters/ruby/gemfile.ts


const COMMENT_OR_STRING = /^=begin\b[^]*?^=end\b.*|^__END__\r?$[^]*|#.*|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'/gm;
const DECLARATION = /(?<![\w.])gem[ \t]*\(?\s*(["'])([\w.-]+)\1((?:\s*,[\s[]*(["'])[^"'\n]*\4[ \t\]]*)*)/dg;
/** The same offsets, with comments blanked. */
function codeOf(text) {
    return text.replace(COMMENT_OR_STRING, (part) => (/^["']/.test(part) ? part : part.replace(/./g, ' ')));
}
/**
 * The requirement strings of the `gem` lines that say in plain text what Bundler read for this gem. A line that
 * computes its requirement, or that stands in a branch not taken and says something else, is not among them.
 */
function findClauses(text, name, requirement) {
    const keyOf = (clauses) => [...new Set(clauses.map(normalClause))].sort().join();
    return [...codeOf(text).matchAll(DECLARATION)].flatMap((declaration) => {
        if (declaration[2] !== name)
            return [];
        const offset = (declaration.indices?.[3]?.[0] ?? 0) + 1;
        const clauses = [...(declaration[3] ?? '').matchAll(/["']([^"']*)["']/g)].map(({ 1: clause = '', index }) => ({
            start: offset + index,
            end: offset + index + clause.length,
            text: clause,
        }));
        return keyOf(clauses.map((clause) => clause.text)) === keyOf(requirement) ? clauses : [];
    });
}
function moveRequirement(text, name, requirement, wanted) {
    const clauses = findClauses(text, name, requirement);
    return (0,edits/* applyEdits */.c)(text, clauses.map((clause) => ({ ...clause, text: moveClause(clause.text, wanted) })));
}
/** The variables that a Gemfile reads, as for a source's token. */
function variablesIn(text) {
    return [...codeOf(text).matchAll(/\bENV(?:\[|\.fetch[( ])\s*["'](\w+)["']/g)].map(([, name = '']) => name);
}
/**
 * The Gemfile, narrowed for one resolution: Bundler's command line cannot ask for a version. A gem that it does
 * not name keeps its source, so that no other source can stand in.
 */
function withPins(text, pins) {
    // Hex, so that nothing from a registry is ever read as Ruby.
    const rows = pins.map(({ name, remote = '', clauses }) => [name, remote, ...clauses].join('\t'));
    const code = `
["${Buffer.from(rows.join('\n')).toString('hex')}"].pack("H*").force_encoding("UTF-8").split("\\n").each do |row|
  name, remote, *clauses = row.split("\\t")
  declared = @dependencies.select { |dependency| dependency.name == name }
  if declared.empty?
    gem(name, *clauses)
    origin = @sources.rubygems_sources.find do |source|
      source.remotes.any? { |uri| uri.to_s.sub(%r{//[^/]*@}, "//") == remote }
    end
    @dependencies.last.source = origin if origin && !origin.equal?(@sources.default_source)
  end
  declared.each do |dependency|
    dependency.instance_variable_set(:@requirement, Gem::Requirement.new(dependency.requirement.as_list + clauses))
  end
end
`;
    const end = /^__END__\r?$/m.exec(text)?.index ?? text.length;
    return text.slice(0, end) + code + text.slice(end);
}

;// CONCATENATED MODULE: ./src/adapters/ruby/bundler.ts






const install = 'Install Ruby and Bundler 2 or later before pmbot runs.';
const outage = /Could not (fetch specs|reach host|verify the SSL|download gem)|Authentication is required|Bad username or password|Access token could not be authenticated|Network error|Bundler::(HTTPError|Fetcher::)|Retrying fetcher|Git error|Gem::RemoteFetcher/;
const BUNDLE = { command: 'bundle', install, outage };
const RUBY = { command: 'ruby', install, outage };
function findBundleFiles(context) {
    const files = [
        { gemfile: 'gems.rb', lockfile: 'gems.locked' },
        { gemfile: 'Gemfile', lockfile: 'Gemfile.lock' },
    ].find(({ gemfile }) => (0,external_node_fs_.existsSync)((0,base/* projectPath */.DZ)(context, gemfile)));
    if (files)
        return files;
    throw new api.PmbotError("There is no Gemfile in the entry's directory.", 'no-manifest', {
        remedy: 'Set `directory` to the folder that holds it, and commit the file.',
    });
}
/**
 * How Bundler is run. The project's own settings outrank variables, and in CI they usually freeze the lock, so
 * Bundler gets a copy of them that does not.
 */
function bundlerOptions(context, { gemfile }) {
    const { tools, workdir } = context;
    const own = (0,text_file/* readTextIfPresent */.Ge)((0,external_node_path_.resolve)(workdir, tools.env.BUNDLE_APP_CONFIG ?? '.bundle', 'config')) ?? '---';
    const kept = own
        .split(/\r?\n/)
        .filter((line) => !/^BUNDLE_(FROZEN|DEPLOYMENT|GEMFILE|LOCKFILE|PATH):/.test(line));
    const folder = tools.makeTempDir();
    (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(folder, 'config'), kept.join('\n'), { mode: 0o600 });
    const path = (0,base/* projectPath */.DZ)(context, gemfile);
    return {
        allowEnv: [
            ...Object.keys(tools.env).filter((name) => name.startsWith('BUNDLE_')),
            ...variablesIn((0,text_file/* readText */.yR)(path)),
        ],
        env: {
            BUNDLE_APP_CONFIG: folder,
            BUNDLE_GEMFILE: path,
            BUNDLE_LOCKFILE: undefined,
            BUNDLE_FROZEN: 'false',
            BUNDLE_DEPLOYMENT: 'false',
            BUNDLE_DISABLE_VERSION_CHECK: 'true',
            // Git gems are checked out here, once for all trials.
            BUNDLE_PATH: (0,external_node_path_.join)(folder, 'gems'),
            GEM_SPEC_CACHE: (0,external_node_path_.join)(folder, 'specs'),
        },
    };
}

// EXTERNAL MODULE: ./src/system/paths.ts
var paths = __webpack_require__(69145);
// EXTERNAL MODULE: ./src/adapters/shared/tool.ts
var tool = __webpack_require__(56968);
;// CONCATENATED MODULE: ./src/adapters/ruby/evaluate.ts



// A Gemfile is a program, so only Bundler can say what it declares. Nothing is fetched or installed here.
const SCRIPT = String.raw `
require "bundler"
begin
  definition = Bundler::Definition.build(Bundler.default_gemfile, nil, nil)
  sources = definition.send(:sources)
  bare = ->(uri) { uri.to_s.sub(%r{//[^/]*@}, "//") }
  gemspecs = sources.path_sources.grep(Bundler::Source::Gemspec).map(&:gemspec)
  describe = lambda do |dependency, gemspec, groups, source|
    source ||= sources.default_source
    { name: dependency.name, requirement: dependency.requirement.as_list, groups: groups,
      gemspec: gemspec && gemspec.loaded_from, kind: source.class.name.split("::").last,
      remotes: source.respond_to?(:remotes) ? source.remotes.map(&bare) : [] }
  end
  from_gemspec = ->(d) { d.respond_to?(:gemspec_dev_dep?) ? d.gemspec_dev_dep? : d.type == :development }
  own = definition.dependencies.reject { |d| from_gemspec.(d) || gemspecs.any? { |s| s.name == d.name } }
  declarations = own.map { |d| describe.(d, nil, d.groups, d.source) } + gemspecs.flat_map do |spec|
    spec.dependencies.select { |d| d.runtime? || own.none? { |other| other.name == d.name } }
        .map { |d| describe.(d, spec, [d.runtime? ? :default : :development], nil) }
  end
  remotes = sources.rubygems_sources.flat_map(&:remotes)
                   .map { |uri| [bare.(uri), Bundler::Source::Rubygems::Remote.new(uri).uri.to_s] }.to_h
  rubies = gemspecs.map { |spec| [File.basename(spec.loaded_from), spec.required_ruby_version.to_s] }
  rubies << ["the Gemfile", definition.ruby_version.versions.join(", ")] if definition.ruby_version
  logins = Bundler.settings.all.grep(/\A(?!(build|local|mirror|gem)\.).*\./).map { |key| Bundler.settings[key].to_s }
  logins -= %w[true false]
  result = { declarations: declarations, gemfiles: definition.gemfiles.map(&:to_s), remotes: remotes,
             secrets: logins + remotes.values.map { |uri| uri[%r{//([^/]*)@}, 1] }.compact,
             certificates: Bundler.settings[:ssl_ca_cert], cachePath: Bundler.settings.app_cache_path,
             rubies: rubies, runningRuby: RUBY_VERSION }
rescue Bundler::BundlerError => error
  result = { error: error.message }
end
require "json"
puts "", JSON.generate(result)
`;
/** The last line of a script's output, as the Gemfile may print too. */
function resultOf(stdout) {
    return JSON.parse(stdout.trimEnd().split('\n').at(-1) ?? '');
}
async function evaluateGemfile(context, options) {
    const { exitCode, stdout, output } = await (0,tool/* tryTool */.Kg)(context, RUBY, ['-'], { ...options, input: SCRIPT });
    if (exitCode !== 0) {
        throw new api.UpdateError('fatal', 'Ruby could not load Bundler or its settings.', {
            remedy: RUBY.install,
            log: output,
        });
    }
    const result = resultOf(stdout);
    if ('error' in result) {
        const message = result.error.replaceAll(`${context.workdir}/`, '');
        const place = /# {2}from (\S+:\d+)/.exec(message)?.[1] ?? 'Gemfile';
        const fault = message.trim().replace(/^\[!\]\s*|\n[^]*/g, '');
        throw new api.PmbotError(`${place}: ${fault}`, 'bad-manifest', {
            remedy: 'Mend the file and commit it, or install the Bundler that it was written for.',
        });
    }
    for (const login of result.secrets) {
        // The token is the password, or the user's name where the password is a placeholder or missing.
        const secret = login.replace(/:(x-oauth-basic)?$/, '').replace(/^[^:]*:/, '');
        const decoded = new URLSearchParams(`=${secret}`).get('') ?? secret;
        for (const form of [secret, decoded])
            context.tools.addSecret(form);
    }
    return result;
}

;// CONCATENATED MODULE: ./src/adapters/ruby/lock-file.ts

const SECTION = /^([A-Z][A-Z ]*)\r?\n((?: .*\r?(?:\n|$))*)/gm;
const SPEC = /^ {4}(\S+) \(([^-)]+)(?:-([^)]+))?\)\r?\n((?: {6}.*\r?\n)*)/gm;
const REMOTE = /(?<=^ {2}remote: )\S+/gm;
function withoutCredentials(address) {
    return address.replace(/\/\/[^/]*@/, '//');
}
function sectionOf(text, title) {
    return [...text.matchAll(SECTION)].find((section) => section[1] === title)?.[0];
}
function parseLock(text, label) {
    if (sectionOf(text, 'DEPENDENCIES') === undefined) {
        throw new api.PmbotError(`${label} has no DEPENDENCIES section.`, 'bad-manifest', {
            remedy: 'Write it anew with `bundle lock`, and commit it.',
        });
    }
    const gems = new Map();
    for (const [, section = '', body = ''] of text.matchAll(SECTION)) {
        const remotes = (body.match(REMOTE) ?? []).map(withoutCredentials);
        for (const [, name = '', version = '', platform = 'ruby', needs = ''] of body.matchAll(SPEC)) {
            const gem = gems.get(name) ?? { name, version, section, remotes, platforms: [], needs: [] };
            gem.platforms.push(platform);
            gem.needs.push(...(needs.match(/(?<=^ {6})\S+/gm) ?? []));
            gems.set(name, gem);
        }
    }
    const platforms = sectionOf(text, 'PLATFORMS')?.match(/(?<=^ {2})\S+/gm) ?? [];
    return { text, gems: [...gems.values()], platforms };
}
/** The lock that Bundler wrote, without the traces of this machine's Bundler, Ruby and credentials. */
function keepLockForm(before, after) {
    if (sectionOf(before, 'CHECKSUMS') && !sectionOf(after, 'CHECKSUMS')) {
        const version = sectionOf(before, 'BUNDLED WITH')?.trim().split(/\s+/).at(-1) ?? '2.6';
        throw new api.UpdateError('fatal', 'This Bundler is too old for the lock: it would drop the checksums.', {
            remedy: `Install Bundler ${version} before pmbot runs: gem install bundler -v ${version}`,
        });
    }
    const remotes = new Map(before.match(REMOTE)?.map((remote) => [withoutCredentials(remote), remote]));
    let lock = after.replace(REMOTE, (remote) => remotes.get(withoutCredentials(remote)) ?? remote);
    for (const title of ['RUBY VERSION', 'BUNDLED WITH']) {
        const [kept, written] = [sectionOf(before, title), sectionOf(lock, title)];
        if (written === undefined)
            continue;
        const at = lock.indexOf(written);
        const head = kept ? lock.slice(0, at) + kept : lock.slice(0, at).replace(/\r?\n$/, '');
        lock = head + lock.slice(at + written.length);
    }
    return lock;
}

;// CONCATENATED MODULE: ./src/adapters/ruby/project.ts










const VERSION_FILES = { '.ruby-version': /^(?:ruby-)?([\d.]*\d)/m, '.tool-versions': /^ruby\s+([\d.]*\d)/m };
/** As a version manager finds it: the nearest file wins, and `3.2` means its newest patch. */
function pinnedRuby({ rootDir, workdir }) {
    const found = (0,paths/* directoriesUpTo */.s9)(rootDir, workdir).flatMap((directory) => Object.entries(VERSION_FILES).flatMap(([file, pattern]) => {
        const version = pattern.exec((0,text_file/* readTextIfPresent */.Ge)((0,external_node_path_.join)(directory, file)) ?? '')?.[1];
        return version ? [[file, version.replace(/^\d+\.\d+$/, '$&.99')]] : [];
    }));
    return found.slice(0, 1);
}
/** The oldest Ruby that the project names. Bundler itself takes no gem that the running Ruby cannot load. */
function runtimeOf(context, { rubies, runningRuby }) {
    let oldest = { name: 'Ruby', version: runningRuby, origin: 'the Ruby that runs pmbot' };
    for (const [origin, range] of [...pinnedRuby(context), ...rubies]) {
        const version = rubyScheme.lowest(range);
        if (version !== '0' && rubyScheme.compare(version, oldest.version) <= 0)
            oldest = { ...oldest, version, origin };
    }
    return oldest;
}
function findCache({ workdir }, { cachePath }) {
    const path = (0,external_node_path_.resolve)(workdir, cachePath);
    const files = (0,paths/* isInside */.FK)(workdir, path) && (0,external_node_fs_.existsSync)(path) ? (0,external_node_fs_.readdirSync)(path) : [];
    return files.some((file) => file.endsWith('.gem')) ? cachePath : undefined;
}
/** Relative to the entry's directory. */
function labelOf({ workdir }, path) {
    return (0,paths/* relativePath */.iZ)((0,external_node_fs_.realpathSync)(workdir), (0,external_node_fs_.realpathSync)(path));
}
async function readProject(context) {
    const files = findBundleFiles(context);
    const lockText = (0,text_file/* readTextIfPresent */.Ge)((0,base/* projectPath */.DZ)(context, files.lockfile));
    const options = bundlerOptions(context, files);
    const evaluation = await evaluateGemfile(context, options);
    // One further up may serve a neighbour too, whose lock would go stale.
    const own = evaluation.gemfiles.filter((path) => (0,paths/* isInside */.FK)(context.workdir, path));
    return {
        ...files,
        options,
        evaluation,
        editable: new Map(own.map((path) => [labelOf(context, path), (0,text_file/* readText */.yR)(path)])),
        lock: lockText === undefined ? undefined : parseLock(lockText, files.lockfile),
        runtime: runtimeOf(context, evaluation),
        cache: findCache(context, evaluation),
    };
}
/** Marks the releases of a gem that need a newer Ruby than the project, and than its locked version does. */
function markBlocked(project, name, published) {
    const locked = project.lock?.gems.find((gem) => gem.name === name)?.version;
    const runtime = (0,shared_catalogue/* raiseRuntime */.Jc)(rubyScheme, project.runtime, [
        published.find(({ version }) => version === locked),
    ]);
    return published.map((entry) => ({ ...entry, blocked: (0,shared_catalogue/* runtimeObstacle */.E)(rubyScheme, runtime, entry) }));
}

;// CONCATENATED MODULE: ./src/adapters/ruby/dependencies.ts




const DEVELOPMENT_GROUPS = /^(development|test|dev|docs?|lint|ci)$/;
function skipOf({ lock }, name, declarations) {
    const section = lock?.gems.find((gem) => gem.name === name)?.section;
    const kinds = [section, ...declarations.map(({ kind }) => kind.toUpperCase())];
    if (kinds.includes('GIT'))
        return { code: 'git', message: 'It comes from a git repository.' };
    if (kinds.some((kind) => kind !== undefined && kind !== 'GEM' && kind !== 'RUBYGEMS'))
        return { code: 'path', message: 'It comes from a folder or a plugin.' };
    if (name !== 'bundler' && (section || !lock))
        return undefined;
    return {
        code: 'not-locked',
        message: 'The lock does not hold it, as for Bundler itself or another platform.',
    };
}
/** The gems of the Gemfile, in every group, and those of its gemspecs. */
function declaredIn(context, project) {
    const { evaluation, editable, lock, gemfile } = project;
    return [...new Set(evaluation.declarations.map(({ name }) => name))].map((name) => {
        const declarations = evaluation.declarations.filter((declaration) => declaration.name === name);
        const locked = lock?.gems.find((gem) => gem.name === name);
        const requirements = declarations.map(({ requirement: clauses, gemspec }) => ({
            clauses,
            gemspec: gemspec ? labelOf(context, gemspec) : undefined,
            editableIn: [...editable]
                .filter(([, text]) => !gemspec && findClauses(text, name, clauses).length > 0)
                .map(([file]) => file),
        }));
        const files = requirements.flatMap(({ gemspec, editableIn }) => gemspec ?? (editableIn.length > 0 ? editableIn : gemfile));
        const remotes = locked?.remotes ?? declarations[0]?.remotes ?? [];
        return {
            name,
            current: locked?.version ?? requirements.flatMap(({ clauses }) => clauses).join(', '),
            files: [...new Set(files)],
            development: declarations.every(({ groups }) => groups.every((group) => DEVELOPMENT_GROUPS.test(group))),
            skip: skipOf(project, name, declarations),
            meta: { requirements, remotes, platforms: locked?.platforms, catalogue: [] },
        };
    });
}
/** Why no edit that pmbot makes could admit this version. */
function rangeObstacle({ requirements }, version) {
    const unmet = requirements.find(({ clauses, editableIn }) => {
        const moved = editableIn.length > 0 ? clauses.map((clause) => moveClause(clause, version)) : clauses;
        return !rubyScheme.admits(moved.join(), version);
    });
    if (!unmet)
        return undefined;
    const where = unmet.gemspec ?? 'the Gemfile';
    const message = `${version} lies outside ${unmet.clauses.join(', ')} in ${where}, which must be changed by hand.`;
    return { code: 'out-of-range', message };
}
/** What the gem's source adds to a declared dependency. */
function withReleases(project, { name, current, meta }, published) {
    const catalogue = markBlocked(project, name, published).map((entry) => ({
        ...entry,
        blocked: entry.blocked ?? rangeObstacle(meta, entry.version),
    }));
    const range = meta.requirements.flatMap(({ clauses }) => clauses).join(', ');
    return {
        ...(0,shared_catalogue/* releasesFrom */.P0)(rubyScheme, catalogue, range, project.lock && current),
        meta: { ...meta, catalogue },
    };
}

// EXTERNAL MODULE: ./src/system/errors.ts
var errors = __webpack_require__(76578);
// EXTERNAL MODULE: ./src/adapters/shared/exclusions.ts
var exclusions = __webpack_require__(49223);
// EXTERNAL MODULE: ./src/adapters/shared/lock-changes.ts
var lock_changes = __webpack_require__(31937);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(73136);
;// CONCATENATED MODULE: ./src/adapters/ruby/gem-cache.ts






function archivesOf(gems) {
    const archives = gems
        .filter(({ section }) => section === 'GEM')
        .flatMap((gem) => gem.platforms.map((platform) => [
        `${gem.name}-${gem.version}${platform === 'ruby' ? '' : `-${platform}`}.gem`,
        gem,
    ]));
    return new Map(archives);
}
async function download(context, find, file, gem) {
    const request = (await find(gem))?.registry.requestFor(`gems/${file}`);
    if (!request)
        throw new Error('Its source does not list it.');
    if (request.url.startsWith('file:'))
        return (0,promises_.readFile)((0,external_node_url_.fileURLToPath)(request.url));
    const { status, body } = await context.tools.http(request);
    if (status !== 200)
        throw new Error(`The registry answered ${status}.`);
    return body;
}
/** Makes a committed cache follow the lock. `bundle cache` would also install, which runs the gems' code. */
async function refreshCache(context, project, find, after) {
    const { cache } = project;
    if (cache === undefined)
        return;
    const [old, now] = [archivesOf(project.lock?.gems ?? []), archivesOf(after)];
    for (const [file, gem] of now) {
        if (old.has(file))
            continue;
        const archive = await download(context, find, file, gem).catch((error) => {
            throw new api.UpdateError('unavailable', `Could not download ${file}: ${(0,errors/* explain */.WE)(error)}`);
        });
        (0,external_node_fs_.writeFileSync)((0,base/* projectPath */.DZ)(context, cache, file), archive);
    }
    for (const file of old.keys())
        if (!now.has(file))
            (0,external_node_fs_.rmSync)((0,base/* projectPath */.DZ)(context, cache, file), { force: true });
}

;// CONCATENATED MODULE: ./src/adapters/ruby/locking.ts















async function bundleLock(context, project, args) {
    await (0,tool/* runTool */.qI)(context, BUNDLE, ['lock', ...args], project.options);
    return parseLock((0,text_file/* readText */.yR)((0,base/* projectPath */.DZ)(context, project.lockfile)), project.lockfile);
}
/** Resolves from the base's lock, in which only the gems of `unlocked` may move. */
async function lockPinned(context, project, pins, unlocked) {
    const path = (0,base/* projectPath */.DZ)(context, project.gemfile);
    const original = (0,external_node_fs_.readFileSync)(path);
    if (project.lock)
        (0,external_node_fs_.writeFileSync)((0,base/* projectPath */.DZ)(context, project.lockfile), project.lock.text);
    (0,text_file/* editText */.i1)(path, (text) => withPins(text, pins));
    try {
        return await bundleLock(context, project, unlocked.length > 0 ? ['--conservative', '--update', ...unlocked] : []);
    }
    finally {
        (0,external_node_fs_.writeFileSync)(path, original);
    }
}
/** What the updates depend on, however deeply, short of direct dependencies and of git and path gems. */
function gemsBelow({ evaluation }, { gems }, updates) {
    const direct = new Set(evaluation.declarations.map(({ name }) => name));
    const needsOf = (name) => gems.find((gem) => gem.name === name)?.needs ?? [];
    const reached = new Set(updates.flatMap((update) => [
        ...needsOf(update.name),
        ...Object.keys((0,shared_catalogue/* entryOf */.Ms)(update, update.wanted)?.requires ?? {}),
    ]));
    for (const name of reached)
        if (!direct.has(name))
            for (const needed of needsOf(name))
                reached.add(needed);
    return gems
        .filter(({ name, section }) => section === 'GEM' && reached.has(name) && !direct.has(name))
        .map(({ name }) => name);
}
async function lookUpIndirect({ releasedBefore }, { project, find }, gem) {
    const found = gem?.section === 'GEM' ? await find(gem) : undefined;
    if (!gem || !found)
        return [];
    const published = markBlocked(project, gem.name, found.published);
    if (!releasedBefore || published.every(({ publishedAt }) => publishedAt))
        return published;
    const dates = await found.registry.dates(gem.name);
    return published.map((entry) => ({ ...entry, publishedAt: entry.publishedAt ?? dates.get(entry.version) }));
}
/** Locks again without the pins, and without the platform that Bundler adds for this machine. */
async function settle(context, project, before, pinned) {
    const added = pinned.platforms.filter((platform) => !before.platforms.includes(platform));
    const after = await bundleLock(context, project, added.length > 0 ? ['--remove-platform', ...added] : []);
    const lost = before.platforms.filter((platform) => !after.platforms.includes(platform));
    if (lost.length > 0)
        throw new api.UpdateError('unresolvable', `These versions do not serve ${lost.join(', ')}.`);
    (0,text_file/* editText */.i1)((0,base/* projectPath */.DZ)(context, project.lockfile), (text) => keepLockForm(before.text, text));
    return after;
}
/** Moves the lock, and a committed cache, to exactly these versions. With none, only shows that the project resolves. */
async function lockUpdates(context, session, updates) {
    const { project, find } = session;
    const before = project.lock;
    const exact = updates.map(({ name, wanted }) => ({ name, clauses: [`= ${wanted}`] }));
    if (!before || updates.length === 0) {
        await lockPinned(context, project, exact, []);
        const path = (0,base/* projectPath */.DZ)(context, project.lockfile);
        if (before)
            (0,external_node_fs_.writeFileSync)(path, before.text);
        else
            (0,external_node_fs_.rmSync)(path);
        return {};
    }
    let pinned = before;
    const gemNamed = (name) => pinned.gems.find((gem) => gem.name === name);
    // Indirect gems move only when the updates do not resolve otherwise.
    let [unlocked, reserve] = [updates.map(({ name }) => name), gemsBelow(project, before, updates)];
    const resolve = async (exclusions) => {
        const constraints = exclusions.map(({ name, clauses }) => ({
            name,
            clauses,
            remote: gemNamed(name)?.remotes[0],
        }));
        try {
            pinned = await lockPinned(context, project, [...exact, ...constraints], unlocked);
            return pinned.gems;
        }
        catch (error) {
            if (reserve.length === 0 || !(0,errors/* isUpdateError */.Q6)(error) || error.kind !== 'unresolvable')
                throw error;
            [unlocked, reserve] = [[...unlocked, ...reserve], []];
            return resolve(exclusions);
        }
    };
    const lookUp = (name) => lookUpIndirect(context, session, gemNamed(name));
    await (0,exclusions/* resolveWithExclusions */.a)(context, { scheme: rubyScheme, before: before.gems, updates, resolve, lookUp });
    const { gems } = await settle(context, project, before, pinned);
    for (const update of updates)
        (0,lock_changes/* assertLocked */.V)(update, gems.find(({ name }) => name === update.name)?.version);
    await refreshCache(context, project, find, gems);
    return { indirectChanges: (0,lock_changes/* findIndirectChanges */.J)(before.gems, gems, updates) };
}

// EXTERNAL MODULE: ./src/adapters/shared/source.ts
var source = __webpack_require__(99915);
;// CONCATENATED MODULE: ./src/adapters/ruby/compact-index.ts
/** `a:>= 1&< 2,b:= 1` as names and ranges. */
function pairsOf(list) {
    const pairs = [...list.matchAll(/([^,:]+):([^,]*)/g)];
    return Object.fromEntries(pairs.map(([, key = '', value = '']) => [key.toLowerCase(), value.replaceAll('&', ', ')]));
}
/** Reads a gem's `info` file, whose lines are `version[-platform] dependencies|requirements`. */
function parseInfo(text) {
    const lines = text.matchAll(/^(\d[\w.]*)(?:-(\S+))? ([^|\n]*)(?:\|(.*))?$/gm);
    return [...lines].map(([, version = '', platform = 'ruby', dependencies = '', requirements = '']) => {
        const { ruby, created_at: publishedAt } = pairsOf(requirements);
        return { version, platform, requires: pairsOf(dependencies), runtime: ruby, publishedAt };
    });
}
/** One entry for each version that serves the locked platforms, with a build for all or with one for each. */
function versionsFor(builds, platforms) {
    const versions = new Map();
    for (const build of builds)
        versions.set(build.version, [...(versions.get(build.version) ?? []), build]);
    return [...versions.values()].flatMap((own) => {
        const buildFor = (wanted) => own.find(({ platform }) => platform === wanted || platform === `${wanted}-gnu`);
        const native = platforms.map(buildFor);
        return buildFor('ruby') ?? (native.includes(undefined) ? undefined : native[0]) ?? [];
    });
}

;// CONCATENATED MODULE: ./src/adapters/ruby/registry.ts











// The older index is in Ruby's own binary format. The address comes as input, for it may hold a password.
const FULL_INDEX = `
%w[json uri rubygems/remote_fetcher].each { |library| require library }
address, *names = JSON.parse(STDIN.read)
source = Gem::Source.new(address)
found = (source.load_specs(:released) + source.load_specs(:prerelease)).select { |gem| names.include?(gem.name) }
puts JSON.generate(found.map { |gem| { name: gem.name, version: gem.version.to_s, platform: gem.platform.to_s } })
`;
/** One gem server, as Bundler reaches it. */
class GemRegistry {
    context;
    project;
    address;
    builds = (0,lookups/* oncePerKey */.G5)((name) => this.loadBuilds(name));
    api = (0,lookups/* oncePerKey */.G5)((path) => this.loadApi(path));
    fullIndex;
    constructor(context, project, address) {
        this.context = context;
        this.project = project;
        this.address = address;
    }
    requestFor(path) {
        const { certificates } = this.project.evaluation;
        const file = certificates && (0,external_node_path_.resolve)(this.context.workdir, certificates);
        const isFile = file && (0,external_node_fs_.statSync)(file, { throwIfNoEntry: false })?.isFile();
        return {
            url: this.address.replace(/\/?$/, '/') + path,
            connection: isFile ? { ca: (0,text_file/* readText */.yR)(file) } : undefined,
        };
    }
    /** Yanked versions are in neither index. */
    async versions(name, platforms) {
        return versionsFor(await this.builds(name), platforms);
    }
    /** When each version came out, for servers whose index does not say. */
    async dates(name) {
        const listed = [await this.api(`versions/${name}.json`)].flat().filter(errors/* isRecord */.u4);
        return new Map(listed.flatMap(({ number, created_at: date }) => (typeof date === 'string' ? [[number, date]] : [])));
    }
    /** A link is not worth a failed look-up. */
    async source(name) {
        const gem = await this.api(`gems/${name}.json`).catch(() => undefined);
        return (0,errors/* isRecord */.u4)(gem) ? ((0,source/* sourceFrom */.Y)(gem.source_code_uri) ?? (0,source/* sourceFrom */.Y)(gem.homepage_uri)) : undefined;
    }
    async loadBuilds(name) {
        const info = await (0,lookups/* readRegistry */._5)(this.context, this.requestFor(`info/${name}`));
        if (info?.text.startsWith('---'))
            return parseInfo(info.text);
        this.fullIndex ??= this.loadFullIndex();
        return (await this.fullIndex).filter((build) => build.name === name);
    }
    async loadFullIndex() {
        const { evaluation, lock, options } = this.project;
        const names = [...evaluation.declarations, ...(lock?.gems ?? [])].map(({ name }) => name);
        const input = JSON.stringify([this.address, ...names]);
        const stdout = await (0,tool/* runTool */.qI)(this.context, RUBY, ['-e', FULL_INDEX], { ...options, input }).catch(() => {
            throw new api.UpdateError('unavailable', "The gem's source does not list it, or has no index that can be read.");
        });
        return resultOf(stdout).map((build) => ({ ...build, requires: {} }));
    }
    /** Many private servers have no such API, and say so in all sorts of ways. */
    async loadApi(path) {
        if (this.address.startsWith('file:'))
            return undefined;
        const { status, json } = await this.context.tools.http(this.requestFor(`api/v1/${path}`));
        if (status === 429 || status > 501)
            throw new api.UpdateError('unavailable', `The registry answered ${status}.`);
        try {
            return status === 200 ? json() : undefined;
        }
        catch {
            return undefined;
        }
    }
}
function createGemFinder(context, project) {
    const registries = new Map(Object.entries(project.evaluation.remotes).map(([remote, address]) => [
        remote,
        new GemRegistry(context, project, address),
    ]));
    return async ({ name, remotes, platforms = [] }) => {
        for (const registry of remotes.flatMap((remote) => registries.get(remote) ?? [])) {
            const published = await registry.versions(name, platforms);
            if (published.length > 0)
                return { registry, published };
        }
        return undefined;
    };
}

;// CONCATENATED MODULE: ./src/adapters/ruby/adapter.ts












const TEST_RUNNERS = [
    { gem: 'rspec-core', paths: ['spec'], command: 'rspec' },
    { gem: 'railties', paths: ['test', 'bin/rails'], command: 'rails test' },
    { gem: 'rake', paths: ['test', 'Rakefile'], command: 'rake test' },
];
class RubyAdapter extends base/* BatchAdapter */.S$ {
    session;
    getPackageManagerType() {
        return 'ruby';
    }
    async listDependencies() {
        const { project, find } = await this.open();
        return (0,lookups/* lookUpAll */.CD)(this.context, declaredIn(this.context, project), async (dependency) => {
            const found = await find({ name: dependency.name, ...dependency.meta });
            if (!found)
                throw new Error("The gem's source does not list it.");
            const listed = withReleases(project, dependency, found.published);
            return {
                ...listed,
                source: listed.releases?.length ? await found.registry.source(dependency.name) : undefined,
            };
        });
    }
    async inspectRelease(update, version) {
        const { publishedAt, blocked } = (0,shared_catalogue/* entryOf */.Ms)(update, version) ?? {};
        if (publishedAt !== undefined || !this.context.releasedBefore)
            return { publishedAt, blocked };
        const found = await (await this.open()).find({ name: update.name, ...update.meta });
        return { publishedAt: (await found?.registry.dates(update.name))?.get(version), blocked };
    }
    async updateAll(updates, { bumpConfig }) {
        const session = await this.open();
        for (const { name, wanted, meta } of bumpConfig ? updates : []) {
            for (const { clauses, editableIn } of meta.requirements) {
                for (const file of editableIn)
                    (0,text_file/* editText */.i1)((0,base/* projectPath */.DZ)(this.context, file), (text) => moveRequirement(text, name, clauses, wanted));
            }
        }
        return lockUpdates(this.context, session, updates);
    }
    findLockstep(updates) {
        return (0,shared_catalogue/* findPairs */.bG)(rubyScheme, updates);
    }
    listTrackedFiles() {
        const { gemfile, lockfile } = findBundleFiles(this.context);
        const project = this.session?.project;
        const cache = project?.cache;
        return [...(project?.editable.keys() ?? [gemfile]), lockfile, ...(cache ? [cache] : [])];
    }
    listSettingsFiles() {
        return ['.bundle/config'];
    }
    getDefaultCommand() {
        const project = this.session?.project;
        const gems = [...(project?.lock?.gems ?? []), ...(project?.evaluation.declarations ?? [])];
        const names = gems.map(({ name }) => name.replace(/^rspec(-rails)?$/, 'rspec-core'));
        const runner = TEST_RUNNERS.find(({ gem, paths }) => names.includes(gem) && paths.every((path) => (0,external_node_fs_.existsSync)((0,base/* projectPath */.DZ)(this.context, path))));
        if (!runner)
            return { command: 'bundle install', hasTests: false };
        return { command: `bundle install && bundle exec ${runner.command}`, hasTests: true };
    }
    /** Read once: every set of updates starts from the same commit. */
    async open() {
        if (this.session)
            return this.session;
        const project = await readProject(this.context);
        return (this.session = { project, find: createGemFinder(this.context, project) });
    }
}

;// CONCATENATED MODULE: ./src/adapters/ruby/index.ts



const ruby_plugin = {
    name: 'ruby',
    type: 'pm',
    configSchema: base/* NO_FURTHER_OPTIONS */.af,
    core: RubyAdapter,
    detect: (repository) => (0,detection/* projectsWith */.d)(repository, /^(Gemfile|gems\.rb)$/, /^(Gemfile\.lock|gems\.locked)$/),
};
/* harmony default export */ const ruby = (ruby_plugin);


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
