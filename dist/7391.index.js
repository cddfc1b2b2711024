export const id = 7391;
export const ids = [7391];
export const modules = {

/***/ 17391:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  "default": () => (/* binding */ pip)
});

// EXTERNAL MODULE: ./src/adapters/shared/base.ts
var base = __webpack_require__(79475);
// EXTERNAL MODULE: ./src/adapters/shared/lookups.ts
var lookups = __webpack_require__(82991);
// EXTERNAL MODULE: ./src/adapters/shared/python/targets.ts
var targets = __webpack_require__(99513);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./src/api/index.ts + 2 modules
var api = __webpack_require__(79691);
// EXTERNAL MODULE: ./src/system/text-file.ts
var text_file = __webpack_require__(47797);
// EXTERNAL MODULE: ./src/adapters/shared/edits.ts
var edits = __webpack_require__(60521);
// EXTERNAL MODULE: ./src/adapters/shared/lock-changes.ts
var lock_changes = __webpack_require__(31937);
// EXTERNAL MODULE: ./src/adapters/shared/python/locking.ts
var locking = __webpack_require__(69202);
// EXTERNAL MODULE: ./src/adapters/shared/python/requirement.ts
var python_requirement = __webpack_require__(7604);
// EXTERNAL MODULE: ./src/system/paths.ts
var paths = __webpack_require__(69145);
// EXTERNAL MODULE: ./src/adapters/shared/python/uv-tool.ts
var uv_tool = __webpack_require__(27431);
// EXTERNAL MODULE: ./src/adapters/shared/tool.ts
var shared_tool = __webpack_require__(56968);
;// CONCATENATED MODULE: ./src/adapters/pip/compiler.ts




const PIP_COMPILE = {
    command: 'pip-compile',
    install: 'Install it in the job before pmbot runs, on the Python that the project uses: "pip install pip-tools".',
};
/** Given another way, or in the way of what is. Addresses travel in variables, as they may hold a password. */
const NOT_PASSED_ON = /^--(output-file|(extra-)?index-url|(default-)?index|pip-args|only-binary|no-build|cache-dir|(no-)?color|cert)$/;
/** Runs the header's command with builds from source off, and `more` arguments. */
async function runCompiler(context, file, recipe, { named, settings, variables, indexes }, more) {
    const cwd = (0,base/* projectPath */.DZ)(context, recipe.directory);
    const args = [
        ...recipe.options
            .filter(({ name }) => !NOT_PASSED_ON.test(name) && (name !== '--no-index' || indexes.urls.length === 0))
            .map(({ name, value }) => (value === undefined ? name : `${name}=${value}`)),
        `--output-file=${(0,paths/* relativePath */.iZ)(cwd, (0,base/* projectPath */.DZ)(context, file))}`,
        ...more,
        ...recipe.sources,
    ];
    const allowEnv = [...settings.allowEnv, ...variables];
    const addresses = (main, extra) => ({
        ...(named.main && { [main]: named.main }),
        ...(named.extra.length > 0 && { [extra]: [...named.extra, ...settings.extraIndexes].join(' ') }),
    });
    if (recipe.tool === 'uv') {
        const env = addresses('UV_DEFAULT_INDEX', 'UV_INDEX');
        await (0,uv_tool/* resolveWithUv */.u)(context, ['pip', 'compile', ...args], { cwd, allowEnv, env });
        return;
    }
    const pipArgs = recipe.options.filter(({ name }) => name === '--pip-args').map(({ value = '' }) => value);
    await (0,shared_tool/* runTool */.qI)(context, PIP_COMPILE, [`--pip-args=${[...pipArgs, '--only-binary=:all:'].join(' ')}`, '--no-upgrade', ...args], {
        cwd,
        allowEnv,
        env: { ...addresses('PIP_INDEX_URL', 'PIP_EXTRA_INDEX_URL'), PIP_NO_INPUT: '1', PYTHONUTF8: '1' },
    });
}

;// CONCATENATED MODULE: ./src/adapters/pip/header.ts
// A header is a comment that nobody reviews, so only options that are known to run nothing are passed on.
const FLAGS = /^--(no-)?(pre|all-extras|index|header|annotate|emit-[a-z-]+|allow-unsafe|strip-(extras|markers)|generate-hashes|build-isolation|reuse-hashes|color|universal|deps|sources|system|config|cache|native-tls|system-certs|progress)$|^--no-build$/;
const WITH_VALUE = /^--(output-file|extra|group|constraint|override|build-constraint|excludes|(extra-)?index-url|(default-)?index|find-links|index-strategy|trusted-host|allow-insecure-host|annotation-style|newline|max-rounds|resolver|resolution|prerelease|fork-strategy|exclude-newer(-package)?|uploaded-prior-to|unsafe-package|no-emit-package|only-binary|no-binary|python(-version|-platform)?|torch-backend|pip-args|config|cert|cache-dir)$/;
const SYNONYMS = {
    '-o': '--output-file',
    '-c': '--constraint',
    '-b': '--build-constraint',
    '-i': '--index-url',
    '-f': '--find-links',
    '-p': '--python',
    '--constraints': '--constraint',
    '--overrides': '--override',
    '--build-constraints': '--build-constraint',
};
function cannotCompile(file, cause) {
    return { code: 'generated', message: `${file} is generated, and pmbot cannot make it again: ${cause}.` };
}
function wordsOf(command) {
    const words = command.match(/(?:'[^']*'|"[^"]*"|[^\s'"])+/g) ?? [];
    return words.map((word) => word.replace(/'([^']*)'|"([^"]*)"/g, '$1$2'));
}
function parseArguments(file, words, command) {
    for (let word = words.shift(); word !== undefined; word = words.shift()) {
        if (!word.startsWith('-')) {
            command.sources.push(word.replaceAll('\\', '/'));
            continue;
        }
        const [written = '', attached] = word.split(/=(.*)/s);
        const name = SYNONYMS[written] ?? written;
        if (WITH_VALUE.test(name))
            command.options.push({ name, value: attached ?? words.shift() ?? '' });
        else if (FLAGS.test(name))
            command.options.push({ name });
        else
            return cannotCompile(file, `its header has the option ${name}`);
    }
    const python = command.options.find(({ name }) => /^--python(-version)?$/.test(name))?.value;
    if (python === undefined)
        return command;
    const version = /^(?:python)?(\d+\.\d+(?:\.\d+)?)$/.exec(python)?.[1];
    return version ? { ...command, python: version } : cannotCompile(file, 'its header names a Python by path');
}
/** How a generated file is made, or why it cannot be. `undefined` for one that is written by hand. */
function readHeader(file, text) {
    const header = /^(?:[ \t]*(?:#.*)?\r?\n)*/.exec(text)?.[0] ?? '';
    if (!/\b(auto-?generated|@generated|generated by)\b/i.test(header))
        return undefined;
    const [, tool, rest = ''] = /^#\s+(pip-compile|uv pip compile)(?: (.*))?$/m.exec(header) ?? [];
    if (!tool)
        return cannotCompile(file, 'its header names neither pip-compile nor "uv pip compile"');
    const python = /with python (\d+\.\d+)/i.exec(header)?.[1];
    return parseArguments(file, wordsOf(rest), {
        tool: tool === 'pip-compile' ? tool : 'uv',
        options: [],
        sources: [],
        python,
    });
}

// EXTERNAL MODULE: ./src/adapters/shared/python/versions.ts
var versions = __webpack_require__(59142);
;// CONCATENATED MODULE: ./src/adapters/pip/requirements-file.ts




const LONG_NAMES = {
    '-r': '--requirement',
    '-c': '--constraint',
    '-e': '--editable',
    '-i': '--index-url',
    '-f': '--find-links',
};
const OPTION = /(--[\w-]+|-[a-z])(?:[=\s]*(?![-=\s])("[^"]*"|'[^']*'|\S+))?/g;
const LOCATION = /^([.~/]|\$\{|[\w+]+:|[\w.-]+[/\\]|[^\s@]+\.(whl|zip|tgz|tar\.\w+)(?![\w.]))/;
/** The text with comments and line continuations blanked out, so that offsets stay as they are. */
function withoutComments(text) {
    const blank = (part) => ' '.repeat(part.length);
    return text
        .replace(/^[ \t]*#.*/gm, blank)
        .replace(/\\\r?\n/g, blank)
        .replace(/(?<=[ \t])#.*/g, blank);
}
/** A path or an address, which may not tell the package's name. */
function fromLocation(url) {
    const last = url
        .replace(/[#?[].*/, '')
        .replace(/\/+$/, '')
        .replace(/.*[/\\]/, '')
        .replace(/@.*|\.git\b.*|-\d.*/, '');
    const name = /[#&]egg=([\w.-]+)/.exec(url)?.[1] ?? last;
    return { name: /^\w/.test(name) ? (0,versions/* normalizeName */.Pc)(name) : '.', clauses: [], url };
}
function parseRequirementsFile(text, file) {
    const parsed = { file, text, requirements: [], options: [] };
    for (const { 0: whole, index: place } of withoutComments(text).matchAll(/\S.*/g)) {
        const line = whole.trimEnd();
        const position = { file, place, end: place + line.length };
        if (line.startsWith('-')) {
            for (const [, written = '', quoted = ''] of line.matchAll(OPTION)) {
                const [name, value] = [LONG_NAMES[written] ?? written, quoted.replace(/^(["'])(.*)\1$/, '$2')];
                if (name === '--editable')
                    parsed.requirements.push({ ...fromLocation(value), ...position, hashes: [] });
                else
                    parsed.options.push({ name, value, line: (0,text_file/* lineAt */.mh)(text, place) });
            }
            continue;
        }
        const [written = ''] = line.split(/\s-(?=-|C\b)/);
        const requirement = LOCATION.test(written)
            ? fromLocation(written.replace(/;?\s.*/, ''))
            : (0,python_requirement/* parseRequirement */.pP)(written);
        if (!requirement) {
            throw new api.PmbotError(`${file}:${(0,text_file/* lineAt */.mh)(text, place)}: not a valid requirement.`, 'bad-manifest', {
                remedy: 'Write it as in "name==1.2" and commit the file.',
            });
        }
        const hashes = [...line.matchAll(/--hash[=\s]+\w+:\w+/g)].map(({ 0: hash, index }) => ({
            start: place + index,
            end: place + index + hash.length,
        }));
        parsed.requirements.push({ ...requirement, ...position, hashes });
    }
    return parsed;
}
/** Puts these digests in place of a line's hashes, laid out as those are. */
function replaceHashes(text, { hashes }, digests) {
    const [first, last] = [hashes[0], hashes.at(-1)];
    if (!first || !last)
        return [];
    let gapStart = last.start;
    while (/[\s\\]/.test(text[gapStart - 1] ?? ''))
        gapStart--;
    const option = /^--hash[=\s]+/.exec(text.slice(first.start, first.end))?.[0] ?? '--hash=';
    const written = digests.map((digest) => `${option}sha256:${digest}`);
    return [{ start: first.start, end: last.end, text: written.join(text.slice(gapStart, last.start)) }];
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/adapters/shared/python/package-index.ts + 1 modules
var package_index = __webpack_require__(79987);
;// CONCATENATED MODULE: ./src/adapters/pip/stub-wheels.ts






// A compiler that may not build cannot keep a pin that has no wheel. It is given an empty wheel in its
// place, which lists the dependencies that the compiled file's "via" comments show.
const PYTHON = { command: 'python3', install: 'Install Python in the job before pmbot runs.' };
const PLATFORM_WORDS = { darwin: 'macos', win32: 'win' };
const ZIP_EACH = 'import os, shutil\nfor name in os.listdir(): os.rename(shutil.make_archive(name, "zip", name), name + "-py3-none-any.whl")';
function lacksWheel(release, { options }) {
    const given = options.find(({ name }) => name === '--python-platform')?.value;
    const target = given
        ? /linux|win(?=dows)|macos/.exec(given.replace('darwin', 'macos'))?.[0]
        : (PLATFORM_WORDS[process.platform] ?? process.platform);
    const platform = options.some(({ name }) => name === '--universal') ? '' : (target ?? '');
    const suitable = new RegExp(`-(any|[^-]*${platform}[^-]*)\\.whl$`);
    return (release !== undefined &&
        release.files.length > 0 &&
        !release.files.some(({ filename }) => suitable.test(filename)));
}
function metadataOf({ text, requirements }, pin) {
    const needed = requirements.filter((line, at) => {
        const via = /#\s+via\b([^]*)/.exec(text.slice(line.end, requirements[at + 1]?.place))?.[1] ?? '';
        const [comment = ''] = via.split(/\n\s*\n/);
        return comment
            .split(/[\s#,]+/)
            .map(versions/* normalizeName */.Pc)
            .includes(pin.name);
    });
    const lines = needed.map(({ name, marker }) => `Requires-Dist: ${name}${marker ? `; ${marker}` : ''}\n`);
    return `Metadata-Version: 2.1\nName: ${pin.name}\nVersion: ${(0,python_requirement/* pinnedVersion */.V2)(pin) ?? ''}\n${lines.join('')}`;
}
/** A folder of such wheels, if the file needs any. */
async function makeStubWheels(context, file, recipe, { index, indexes }) {
    if (!/#\s+via\b/.test(file.text) || recipe.options.some(({ name }) => name === '--emit-index-annotation'))
        return undefined;
    const lookUps = file.requirements.map(async (line) => {
        const version = (0,python_requirement/* pinnedVersion */.V2)(line);
        return version && lacksWheel((0,package_index/* releaseOf */.l7)(await index.releasesOf(line.name, indexes), version), recipe)
            ? [line]
            : [];
    });
    const pins = (await (0,package_index/* whileLocking */.tR)(Promise.all(lookUps))).flat();
    if (pins.length === 0)
        return undefined;
    const folder = context.tools.makeTempDir();
    for (const pin of pins) {
        const stem = `${pin.name.replaceAll('-', '_')}-${(0,python_requirement/* pinnedVersion */.V2)(pin) ?? ''}`;
        const info = (0,external_node_path_.join)(folder, stem, `${stem}.dist-info`);
        (0,external_node_fs_.mkdirSync)(info, { recursive: true });
        (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(info, 'METADATA'), metadataOf(file, pin));
        (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(info, 'RECORD'), ['METADATA', 'WHEEL', 'RECORD'].map((name) => `${stem}.dist-info/${name},,\n`).join(''));
        (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(info, 'WHEEL'), 'Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: py3-none-any\n');
    }
    await (0,shared_tool/* runTool */.qI)(context, PYTHON, ['-I', '-c', ZIP_EACH], { cwd: folder });
    return { folder, pins };
}

;// CONCATENATED MODULE: ./src/adapters/pip/compile.ts












function pinsOf({ requirements }, indexes) {
    return requirements.flatMap((line) => {
        const version = (0,python_requirement/* pinnedVersion */.V2)(line);
        return version ? { name: line.name, version, marker: line.marker, indexes } : [];
    });
}
/** The compiler would hold a stub wheel to the hashes of the real thing. */
function withoutHashes({ text }, pins) {
    const bare = pins.map(({ place, end }) => ({
        start: place,
        end,
        text: text.slice(place, end).replace(/[\s\\]+--hash[^]*/, ''),
    }));
    return (0,edits/* applyEdits */.c)(text, bare);
}
/**
 * The new requirements under the old header and options, which would otherwise show this machine's index,
 * its password and pmbot's own arguments. Pins that had a stub wheel keep their hashes.
 */
function merge(old, made, kept) {
    const bodyStart = ({ text, requirements }) => requirements[0]?.place ?? text.length;
    const restored = made.requirements.flatMap((line) => {
        const pin = kept.find((other) => other.name === line.name && (0,python_requirement/* pinnedVersion */.V2)(other) === (0,python_requirement/* pinnedVersion */.V2)(line));
        const [first, oldFirst] = [line.hashes[0], pin?.hashes[0]];
        return first && oldFirst && pin
            ? { start: first.start, end: line.end, text: old.text.slice(oldFirst.start, pin.end) }
            : [];
    });
    const body = (0,edits/* applyEdits */.c)(made.text, restored).slice(bodyStart(made));
    return (old.text.slice(0, bodyStart(old)) + body.replace(/\r?\n/g, old.text.includes('\r\n') ? '\r\n' : '\n'));
}
/** pip-compile resolves for the Python that it runs on, and another one drops what only the project's needs. */
function assertSamePython(file, { tool, python }, made, lost) {
    const header = readHeader(file, made);
    const used = header && 'tool' in header ? header.python : undefined;
    if (tool !== 'pip-compile' || !python || !used || used === python || lost.length === 0)
        return;
    const names = lost.map(({ name }) => name).join(', ');
    throw new api.UpdateError('fatal', `${file} is compiled for Python ${python}. pip-compile runs on ${used} here and drops ${names}, which ${python} may need.`, {
        remedy: `Install pip-tools on Python ${python} in the job before pmbot runs.`,
    });
}
/** Compiles a file again with the tool that its header names. */
async function compile({ context, project, sourceOf }, file, recipe, targets) {
    const path = (0,base/* projectPath */.DZ)(context, file.file);
    const source = await sourceOf(file.file);
    const form = (0,text_file/* decodeText */.g7)((0,external_node_fs_.readFileSync)(path));
    const stubs = await makeStubWheels(context, file, recipe, source);
    const before = pinsOf(file, source.indexes);
    const after = await (0,locking/* lockTargets */.So)(context, source.index, {
        before,
        targets,
        elsewhere: [...project.files.values()].flatMap((other) => pinsOf(other, source.indexes)),
        async resolve(upgrades) {
            const more = [
                ...upgrades.map((requirement) => `--upgrade-package=${requirement}`),
                ...(stubs ? [`--find-links=${stubs.folder}`] : []),
            ];
            let text = file.text;
            try {
                (0,external_node_fs_.writeFileSync)(path, withoutHashes(file, stubs?.pins ?? []));
                await runCompiler(context, file.file, recipe, source, more);
                const made = parseRequirementsFile((0,text_file/* readText */.yR)(path), file.file);
                const pins = pinsOf(made, source.indexes);
                assertSamePython(file.file, recipe, made.text, before.filter(({ name }) => !pins.some((pin) => pin.name === name)));
                text = merge(file, made, stubs?.pins ?? []);
                return pins;
            }
            finally {
                (0,external_node_fs_.writeFileSync)(path, (0,text_file/* encodeText */.wx)(text, form));
            }
        },
    });
    const assumed = before.filter((pin) => !(0,locking/* targetFor */.x1)(pin, targets) && stubs?.pins.some(({ name }) => name === pin.name));
    return {
        indirectChanges: (0,lock_changes/* findIndirectChanges */.J)(before, after, targets),
        notes: assumed.length > 0 ? [(0,locking/* assumedDependenciesNote */.AT)(assumed.map(({ name }) => name))] : [],
    };
}

// EXTERNAL MODULE: ./src/adapters/shared/python/test-command.ts
var test_command = __webpack_require__(14907);
// EXTERNAL MODULE: ./src/adapters/shared/shell.ts
var shell = __webpack_require__(1634);
;// CONCATENATED MODULE: ./src/adapters/pip/default-command.ts




const default_command_PYTHON = '.pmbot-venv/bin/python';
/** Installs each file that no other includes, one after another: they may be for different purposes and disagree. */
function defaultCommand(directory, { files }) {
    const all = [...files.values()];
    const linked = new Set(all.flatMap(({ links }) => links.map(({ file }) => file)));
    const included = new Set(all.flatMap(({ links, recipe }) => recipe ? [] : links.filter((link) => !link.isConstraint).map(({ file }) => file)));
    const roots = all.filter(({ file, recipe }) => !linked.has(file) || (recipe && !included.has(file)));
    const has = (name) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(directory, name));
    const install = [
        'python3 -m venv .pmbot-venv',
        ...roots.map(({ file }) => `${default_command_PYTHON} -m pip install --quiet -r ${(0,shell/* shellWord */.r)(file)}`),
        ...(has('src') && (has('setup.py') || has('pyproject.toml'))
            ? [`${default_command_PYTHON} -m pip install --quiet --no-deps -e .`]
            : []),
    ];
    const installed = new Set(all.flatMap(({ requirements }) => requirements.map(({ name }) => name)));
    return (0,test_command/* installAndTest */.n)(directory, installed, install.join(' && '), default_command_PYTHON);
}

// EXTERNAL MODULE: ./src/adapters/shared/python/declarations.ts
var python_declarations = __webpack_require__(60482);
// EXTERNAL MODULE: ./src/adapters/shared/python/pyproject.ts
var pyproject = __webpack_require__(69495);
;// CONCATENATED MODULE: ./src/adapters/pip/files.ts





const REQUIREMENTS_FILE = /(^|\/)(([^/]*[-_.])?requirements[^/]*|requirements\/[^/]+)\.txt$/;
const DEFAULT_SOURCES = ['requirements.in', 'setup.py', 'pyproject.toml', 'setup.cfg'];
function isRemote(location) {
    return /^\w+:\/\/|\$\{/.test(location);
}
function directoryOf(path) {
    const directory = external_node_path_.posix.dirname(path);
    return external_node_path_.posix.basename(directory) === 'requirements' ? external_node_path_.posix.dirname(directory) : directory;
}
/** Finds the directory from which the header's paths make sense. */
function locate(tree, file, command) {
    const valuesOf = (name) => command.options
        .filter((option) => name.test(option.name))
        .map(({ value = '' }) => value.replaceAll('\\', '/'));
    const [output] = valuesOf(/^--output-file$/);
    const groups = valuesOf(/^--group$/).map((group) => /^(.*):/.exec(group)?.[1] ?? 'pyproject.toml');
    const above = Array.from({ length: 6 }, (_value, steps) => external_node_path_.posix.join(file, '..', '../'.repeat(steps), '.'));
    const writesHere = (directory) => output !== undefined && external_node_path_.posix.join(directory, output) === file;
    for (const directory of [...above.filter(writesHere), ...above]) {
        const exists = (path) => !external_node_path_.posix.isAbsolute(path) && tree.read(external_node_path_.posix.join(directory, path)) !== undefined;
        const named = [...command.sources, ...groups];
        const sources = named.length > 0 ? named : DEFAULT_SOURCES.filter(exists).slice(0, 1);
        const constraints = valuesOf(/^--(constraint|override)$/);
        if (sources.length === 0 || ![...sources, ...constraints].every(exists))
            continue;
        const links = [...new Set([...sources, ...constraints])].map((path) => ({
            file: external_node_path_.posix.join(directory, path),
            isConstraint: !sources.includes(path),
        }));
        return { recipe: { ...command, directory }, links };
    }
    return {
        links: [],
        skip: cannotCompile(file, 'the sources that its header names are not in the repository'),
    };
}
function readFile(tree, file, text) {
    const empty = { file, text, requirements: [], options: [], links: [] };
    if (file.endsWith('.toml'))
        return { ...empty, pyproject: (0,pyproject/* parsePyproject */.O)(text, file) };
    if (/\.(py|cfg)$/.test(file))
        return empty;
    const parsed = parseRequirementsFile(text, file);
    const header = file.endsWith('.in') ? undefined : readHeader(file, text);
    if (header)
        return { ...parsed, ...('tool' in header ? locate(tree, file, header) : { links: [], skip: header }) };
    if (file.endsWith('.txt') && tree.read(file.replace(/txt$/, 'in')) !== undefined)
        return {
            ...parsed,
            links: [],
            skip: cannotCompile(file, 'no header tells how it is compiled from the .in file'),
        };
    const links = parsed.options
        .filter(({ name, value }) => /^--(requirement|constraint)$/.test(name) && !isRemote(value))
        .map(({ name, value, line }) => {
        const target = external_node_path_.posix.join(file, '..', value.replaceAll('\\', '/'));
        if (!external_node_path_.posix.isAbsolute(value) && tree.read(target) !== undefined)
            return { file: target, isConstraint: name === '--constraint' };
        throw new api.PmbotError(`${file}:${line}: ${value} is not in the repository.`, 'bad-manifest', {
            remedy: 'Commit that file, or take the line out.',
        });
    });
    return { ...parsed, links };
}
/** These files and all that they draw on, each after what it draws on. */
function loadFiles(tree, roots) {
    const files = new Map();
    const seen = new Set();
    const visit = (path) => {
        const text = seen.has(path) ? undefined : tree.read(path);
        seen.add(path);
        if (text === undefined)
            return;
        const file = readFile(tree, path, text);
        for (const link of file.links)
            visit(link.file);
        files.set(path, file);
    };
    roots.forEach(visit);
    return files;
}
/** What a file draws on, itself included. Nothing, if one of them cannot be read. */
function tryLoading(tree, path) {
    try {
        return [...loadFiles(tree, [path]).values()];
    }
    catch {
        return [];
    }
}
/** A directory's own files, and those further down that draw on them: they have to move together. */
function findRoots(tree, directory) {
    const all = tree.paths.filter((path) => REQUIREMENTS_FILE.test(path)).sort();
    const own = all.filter((path) => directoryOf(path) === directory);
    const used = new Set(own.flatMap((path) => tryLoading(tree, path)).map(({ file }) => file));
    const below = all.filter((path) => !own.includes(path) && (directory === '.' || path.startsWith(`${directory}/`)));
    return [...own, ...below.filter((path) => tryLoading(tree, path).some(({ file }) => used.has(file)))];
}
/** A file and what it draws on, short of other compiled files' sources. */
function reach(files, start) {
    const reached = new Map();
    const visit = (file, isConstraint) => {
        const known = file && reached.get(file);
        if (!file || (known && (isConstraint || !known.isConstraint)))
            return;
        reached.set(file, { file: file.file, isConstraint });
        if (file.recipe && file !== start)
            return;
        for (const link of file.links)
            visit(files.get(link.file), isConstraint || link.isConstraint);
    };
    visit(start, false);
    return reached;
}

// EXTERNAL MODULE: ./src/adapters/shared/python/data.ts
var python_data = __webpack_require__(58419);
// EXTERNAL MODULE: ./src/adapters/shared/python/runtime.ts
var runtime = __webpack_require__(66104);
// EXTERNAL MODULE: ./src/adapters/shared/python/walk.ts
var walk = __webpack_require__(93482);
// EXTERNAL MODULE: ./src/adapters/shared/toml.ts
var toml = __webpack_require__(37962);
;// CONCATENATED MODULE: ./src/adapters/pip/project.ts















function declarationsOf(file) {
    return file.pyproject?.declarations ?? file.requirements;
}
function treeOf({ workdir, rootDir }) {
    const read = (file) => {
        const path = (0,external_node_path_.resolve)(workdir, file);
        const isFile = (0,paths/* isInside */.FK)(rootDir, path) && (0,external_node_fs_.statSync)(path, { throwIfNoEntry: false })?.isFile();
        return isFile ? (0,text_file/* readText */.yR)(path, file) : undefined;
    };
    return { paths: (0,walk/* listFiles */.C)(workdir), read };
}
function declaredPython({ workdir, rootDir }, tree) {
    for (const directory of (0,paths/* directoriesUpTo */.s9)(rootDir, workdir)) {
        const read = (name) => tree.read((0,external_node_path_.join)(directory, name)) ?? '';
        const ranges = [
            (0,python_data/* tableAt */.af)((0,toml/* parseToml */.M)(read('pyproject.toml'), 'pyproject.toml'), 'project')['requires-python'],
            /^python_requires\s*=(.*)/m.exec(read('setup.cfg'))?.[1],
            /python_requires\s*=\s*["']([^"']*)/.exec(read('setup.py'))?.[1],
        ];
        const named = `${read('.python-version')}\n${read('runtime.txt')}`.match(/(?<=^(python-)?)\d+\.\d+(\.\d+)?/gm) ?? [];
        const oldest = (0,versions/* lowest */.$k)([
            ...ranges.flatMap((range) => (0,runtime/* pythonFloor */.X4)(range) ?? []),
            ...named.map(runtime/* asInterpreter */.f$),
        ]);
        if (oldest)
            return oldest;
    }
    return undefined;
}
/** uv reads a folder's pyproject.toml where that tells all, and builds nothing from an address. pip builds both. */
function isBuilt(tree, { tool, directory }, url) {
    if (/\.whl($|[#?])/.test(url))
        return false;
    if (tool === 'pip-compile')
        return true;
    if (/^(?!file:)[\w+]+:\/\//.test(url))
        return false;
    const file = external_node_path_.posix.join(directory, url.replace(/^file:|[#[].*/g, ''), 'pyproject.toml');
    const { isStatic, data } = (0,pyproject/* parsePyproject */.O)(tree.read(file) ?? '', file);
    return !isStatic || !('version' in (0,python_data/* tableAt */.af)(data, 'project'));
}
function whyNotCompiled(context, tree, inputs, file, recipe) {
    const options = [...recipe.options, ...inputs.flatMap((input) => input.options)];
    if (options.some(({ name, value = '' }) => /^--(requirement|constraint)$/.test(name) && isRemote(value)))
        return cannotCompile(file, 'one of its sources is not in the repository');
    const asksForBuilds = options.some(({ name, value = '' }) => /--no-binary|--only-binary.*:none:/.test(`${name} ${value}`)) ||
        (recipe.tool === 'uv' &&
            (0,uv_tool/* readUvSettings */.v)(context, (0,external_node_path_.join)(context.workdir, recipe.directory), true).demandsBuild);
    if (asksForBuilds)
        return (0,targets/* needsBuild */.yD)(`${file} is compiled with no-binary, which asks for builds from source`);
    for (const input of inputs) {
        const { pyproject } = input;
        const onlyGroups = recipe.tool === 'uv' && recipe.sources.length === 0;
        if (pyproject ? !pyproject.isStatic && !onlyGroups : /\.(py|cfg)$/.test(input.file))
            return (0,targets/* needsBuild */.yD)(`Only a build tells what ${input.file} needs`);
        const itself = recipe.tool === 'pip-compile' && (0,versions/* normalizeName */.Pc)(String((0,python_data/* tableAt */.af)(pyproject?.data, 'project').name));
        const built = declarationsOf(input).find(({ name, url }) => url ? isBuilt(tree, recipe, url) : pyproject && name === itself);
        if (built)
            return (0,targets/* needsBuild */.yD)(`To compile ${file}, ${recipe.tool} would build "${built.name}" of ${input.file}`);
    }
    return undefined;
}
function readProject(context, config) {
    const tree = treeOf(context);
    const roots = config.files?.map((file) => external_node_path_.posix.normalize(file)) ?? findRoots(tree, '.');
    const missing = roots.length === 0 ? 'requirements*.txt' : roots.find((file) => tree.read(file) === undefined);
    if (missing) {
        throw new api.PmbotError(`There is no ${missing} in the entry's directory.`, 'no-manifest', {
            remedy: 'Set "directory" to where the project is, or name its files in packageManager.config.files.',
        });
    }
    const files = loadFiles(tree, roots);
    for (const file of files.values()) {
        if (!file.recipe)
            continue;
        const inputs = [...reach(files, file).keys()].filter((input) => input !== file);
        file.skip = whyNotCompiled(context, tree, inputs, file.file, file.recipe);
    }
    return { files, python: declaredPython(context, tree) };
}

;// CONCATENATED MODULE: ./src/adapters/pip/dependencies.ts





const DEVELOPMENT = /(^|[^a-z])(dev|develop(ment)?|tests?|testing|docs?|lint|ci|typing|local)([^a-z]|$)/i;
function rangeStart({ clauses }) {
    const clause = clauses.find(({ operator, version }) => operator === '~=' || (operator === '==' && version.endsWith('.*')));
    const start = clause?.version.replace(/\.\*$/, '');
    return start && versions/* pep440 */.C9.isValid(start) ? start : undefined;
}
function describe(name, current, files, meta, skip) {
    return {
        name,
        current,
        files: [...new Set(files)],
        development: files.every((file) => DEVELOPMENT.test(file)),
        skip,
        meta: { indexes: { urls: [], flat: [] }, declarations: [], lines: [], limits: [], ...meta },
    };
}
function whyUnpinned({ url }) {
    if (url === undefined)
        return {
            code: 'unpinned',
            message: 'It is not pinned, so pip already takes the newest version that fits.',
        };
    const kind = url.startsWith('git+') ? 'git' : /^(?!file:)[\w+]+:/.test(url) ? 'url' : 'path';
    return { code: kind, message: `It comes from ${kind === 'git' ? 'git' : `a ${kind}`}, not from an index.` };
}
/** Gathers the lines of one name and version, which move together. */
function groupLines(pins, versionOf) {
    const groups = new Map();
    for (const pin of pins) {
        const version = versionOf(pin.line);
        if (version === undefined)
            continue;
        const key = `${pin.line.name} ${version.replace(/(\.0)+$/, '')}`;
        const group = groups.get(key);
        if (group)
            group.lines.push(pin);
        else
            groups.set(key, { version, lines: [pin] });
    }
    return [...groups.values()];
}
/** Every pin that a person wrote or asked for. What a compiler added is left to the compiler. */
function declaredDependencies({ files }) {
    const all = [...files.values()];
    const reaches = new Map(all.map((file) => [file, reach(files, file)]));
    const sources = new Set(all.flatMap((file) => (file.recipe ? [...(reaches.get(file)?.keys() ?? [])] : [])));
    const isWritten = (file) => !file.recipe && !file.skip;
    const linesOf = (among) => among.flatMap((file) => file.requirements.map((line) => ({ file, line })));
    const covered = new Set();
    const pinned = groupLines(linesOf(all.toReversed()), python_requirement/* pinnedVersion */.V2).flatMap(({ version, lines }) => {
        const { name } = lines[0].line;
        const [declarations, limits] = [new Set(), new Set()];
        for (const { file, line } of lines) {
            const together = [...reaches.values()]
                .filter((reached) => reached.has(file))
                .flatMap((reached) => [...reached]);
            for (const [other, { isConstraint }] of together.filter(([other]) => isWritten(other))) {
                for (const declaration of declarationsOf(other)) {
                    if (declaration.name !== name || declaration.url || !(0,python_declarations/* speaksOf */.T)(declaration, version, line.marker))
                        continue;
                    const pin = (0,python_requirement/* pinnedVersion */.V2)(declaration);
                    const moves = pin ? (0,versions/* isSameVersion */.p)((0,versions/* publicPart */.JA)(pin), (0,versions/* publicPart */.JA)(version)) : !isConstraint;
                    (moves ? declarations : limits).add(declaration);
                    covered.add(declaration);
                }
            }
        }
        const skip = lines.find(({ file }) => file.skip)?.file.skip;
        if (declarations.size === 0 && !lines.some(({ file }) => file.skip && !file.recipe))
            return [];
        const places = [...declarations, ...lines.map(({ line }) => line)].map(({ file }) => file).sort();
        return describe(name, version, places, { lines, declarations: [...declarations], limits: [...limits] }, skip);
    });
    // A source's requirement that no compiled file holds is for another platform, or an extra that is not compiled.
    const rest = linesOf(all.filter(isWritten)).filter(({ file, line }) => !covered.has(line) && (!sources.has(file) || line.url));
    const ranges = groupLines(rest, rangeStart).map(({ version, lines }) => {
        const declarations = lines.map(({ line }) => line);
        return describe(lines[0].line.name, version, declarations.map(({ file }) => file), { lines, declarations, isRange: true });
    });
    const others = groupLines(rest, (line) => rangeStart(line) || line.name === '.' ? undefined : (0,python_requirement/* specifierOf */.i5)(line.clauses) || '*').map(({ version, lines }) => describe(lines[0].line.name, version, lines.map(({ line }) => line.file), {}, whyUnpinned(lines[0].line)));
    return [...pinned, ...ranges, ...others].sort((a, b) => a.name.localeCompare(b.name, 'en'));
}

;// CONCATENATED MODULE: ./src/adapters/pip/edit.ts







async function findRelease({ sourceOf }, { file, line }, version) {
    const { index, indexes } = await sourceOf(file.file);
    return (0,package_index/* releaseOf */.l7)(await (0,package_index/* whileLocking */.tR)(index.releasesOf(line.name, indexes)), version);
}
async function movePin(workplace, pin, wanted) {
    const move = { declaration: pin.line, wanted, raiseFloor: !pin.line.clauses.some(python_requirement/* isExact */.u0) };
    if (pin.line.hashes.length === 0)
        return move;
    const digests = (await findRelease(workplace, pin, wanted))?.files.flatMap(({ sha256 }) => sha256 ?? []) ?? [];
    if (digests.length === 0)
        throw new api.UpdateError('unresolvable', `The index gives no hashes for ${pin.line.name} ${wanted}.`);
    return { ...move, more: replaceHashes(pin.file.text, pin.line, [...new Set(digests)].sort()) };
}
/** A frozen file pins what a release pins too, such as its compiled core. That has to follow. */
async function findFollowers(workplace, pin, wanted) {
    const { context, project, sourceOf } = workplace;
    const together = [...project.files.values()]
        .map((file) => reach(project.files, file))
        .filter((files) => files.has(pin.file));
    const files = [...new Set(together.flatMap((reached) => [...reached.keys()]))];
    if (pin.line.marker || files.some(({ recipe, skip }) => recipe ?? skip))
        return [];
    const { index } = await sourceOf(pin.file.file);
    const { pins } = await index.metadataOf(await findRelease(workplace, pin, wanted));
    return files.flatMap((file) => file.requirements.flatMap((line) => {
        const [current, needed] = [(0,python_requirement/* pinnedVersion */.V2)(line), pins.get(line.name)];
        const follows = current &&
            needed &&
            !line.marker &&
            !context.isIgnored(line.name) &&
            versions/* pep440 */.C9.compare(needed, current) > 0;
        const isFree = follows &&
            files.every(({ requirements }) => requirements.every((other) => other.name !== line.name || (0,python_requirement/* pinnedVersion */.V2)(other) !== undefined || (0,python_requirement/* admits */.t5)(other.clauses, needed)));
        return isFree ? { pin: { file, line }, wanted: needed } : [];
    }));
}
/** Edits the files that people write. Gives those that changed, and the pins that had to follow. */
async function editRequirements(workplace, updates) {
    const planned = new Map(updates.flatMap(({ wanted, meta }) => meta.lines.filter(({ file }) => !file.recipe).map((pin) => [pin.line, { pin, wanted }])));
    const followers = new Map();
    for (const { pin, wanted } of planned.values()) {
        if (!(0,python_requirement/* pinnedVersion */.V2)(pin.line))
            continue;
        for (const follower of await findFollowers(workplace, pin, wanted)) {
            const { line } = follower.pin;
            const other = planned.get(line);
            if (other && !(0,versions/* isSameVersion */.p)(other.wanted, follower.wanted))
                throw new api.UpdateError('unresolvable', `${pin.line.name} ${wanted} needs ${line.name} ${follower.wanted}, not ${other.wanted}.`);
            if (other)
                continue;
            planned.set(line, follower);
            followers.set(line.name, { name: line.name, from: (0,python_requirement/* pinnedVersion */.V2)(line), to: follower.wanted });
        }
    }
    const pins = await Promise.all([...planned.values()].map(({ pin, wanted }) => movePin(workplace, pin, wanted)));
    const moved = new Set(pins.map(({ declaration }) => declaration));
    const others = updates.flatMap(({ wanted, meta }) => meta.declarations
        .filter((declaration) => !moved.has(declaration))
        .map((declaration) => ({ declaration, wanted, raiseFloor: false })));
    return { edited: (0,python_declarations/* applyMoves */.V)(workplace.context, [...pins, ...others]), followers: [...followers.values()] };
}

;// CONCATENATED MODULE: ./src/adapters/pip/lookup.ts




function objectionTo({ lines }, release) {
    if (lines.some(({ file }) => file.recipe) && !(0,targets/* hasWheel */.m$)(release))
        return (0,targets/* needsBuild */.yD)(`${release.version} has no wheel`);
    const needsHashes = lines.some(({ file, line }) => !file.recipe && line.hashes.length > 0);
    if (needsHashes && !release.files.every(({ sha256 }) => sha256))
        return { code: 'no-hashes', message: `The index gives no SHA-256 for the files of ${release.version}.` };
    return undefined;
}
/** An upper bound was put there on purpose, so it takes a `bumpConfig` to move it. */
function limitsOf({ declarations, limits }, { bumpConfig }) {
    const caps = declarations.map(({ file, clauses }) => ({
        file,
        clauses: clauses.filter(({ operator }) => operator.startsWith('<')),
    }));
    return [...limits, ...declarations.map(targets/* exclusionsOf */.Tf), ...(bumpConfig ? [] : caps)];
}
async function lookUp(project, sourceOf, { name, current, meta }, config) {
    const first = meta.lines.find(({ file }) => file.recipe) ?? meta.lines[0];
    if (!first)
        return {};
    const { index, indexes, settings } = await sourceOf(first.file.file);
    const pythons = meta.lines.flatMap(({ file, line }) => {
        const compiledFor = file.recipe?.python;
        const floor = compiledFor
            ? (0,runtime/* asInterpreter */.f$)(compiledFor)
            : (project.python ?? (settings.python && (0,runtime/* asInterpreter */.f$)(settings.python)));
        return floor ? (0,runtime/* oldestPython */.G0)([line.marker], floor) : [];
    });
    const { pins, ...found } = await (0,targets/* lookUpTargets */.T8)(index, {
        name,
        current,
        indexes,
        python: (0,versions/* lowest */.$k)(pythons),
        limits: limitsOf(meta, config),
        object: (release) => objectionTo(meta, release),
    });
    if (!meta.isRange)
        return { ...found, meta: { ...meta, indexes, pins } };
    // `~=1.4` installs 1.4.2 already, and would be written the same.
    const releases = found.releases?.filter(({ version }) => meta.declarations.some((line) => (0,python_requirement/* moveRequirement */.Rd)(line, version, true).length > 0));
    const latest = releases?.at(-1)?.version ?? current;
    return { ...found, releases, latest, wanted: latest };
}

// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(73136);
// EXTERNAL MODULE: ./src/adapters/shared/python/access.ts
var python_access = __webpack_require__(88861);
// EXTERNAL MODULE: ./src/system/errors.ts
var errors = __webpack_require__(76578);
;// CONCATENATED MODULE: ./src/adapters/pip/tool-settings.ts






const PIP_VARIABLES = ['PIP_INDEX_URL', 'PIP_EXTRA_INDEX_URL', 'PIP_FIND_LINKS', 'PIP_PROXY'];
const INSTALL_PIP = 'Install Python with pip in the job before pmbot runs.';
async function ask(context, tool, args) {
    const result = await (0,shared_tool/* tryTool */.Kg)(context, tool, args, {
        // Not in the project, whose .python-version may name a Python that pyenv does not have.
        cwd: context.tools.makeTempDir(),
        allowEnv: PIP_VARIABLES,
        // Wide, so that help texts break no address.
        env: { COLUMNS: '2000' },
    });
    if (result.exitCode === 0)
        return result.stdout;
    throw new api.UpdateError('fatal', `"${tool.command} ${args.join(' ')}" failed.`, {
        remedy: tool.install,
        log: result.output,
    });
}
async function findPip(context) {
    const versionOf = async (command) => {
        const pip = { command, install: INSTALL_PIP };
        return { pip, version: await ask(context, pip, ['--version']) };
    };
    return versionOf('pip').catch((error) => {
        if (!(0,errors/* isUpdateError */.Q6)(error))
            throw error;
        return versionOf('pip3').catch(() => Promise.reject(error));
    });
}
async function askPip(context) {
    const { pip, version } = await findPip(context);
    const listed = await ask(context, pip, ['config', 'list']);
    const valuesOf = (key) => {
        const lines = [':env:', 'install', 'global'].map((section) => new RegExp(`^${section}\\.${key}=['"](.*)['"]\\s*$`, 'm').exec(listed)?.[1]);
        return (lines
            .find((line) => line !== undefined)
            ?.split(/\\n|\s/)
            .filter(Boolean) ?? []);
    };
    const hasNoIndex = /^(1|true|yes|on)$/i.test(valuesOf('no-index').join());
    const builtIn = async () => /--index-url[^(]*\(default\s+(\S+)\)/.exec(await ask(context, pip, ['install', '--help']))?.[1];
    const defaultIndex = hasNoIndex ? undefined : (valuesOf('index-url')[0] ?? (await builtIn()));
    const [extraIndexes, flat] = [hasNoIndex ? [] : valuesOf('extra-index-url'), valuesOf('find-links')];
    const known = [defaultIndex ?? [], extraIndexes, flat].flat();
    const [proxy] = valuesOf('proxy');
    (0,python_access/* hideLogins */.vA)(context.tools, [...known, proxy ?? '']);
    const { env } = context.tools;
    const caFile = valuesOf('cert')[0] ?? env.REQUESTS_CA_BUNDLE ?? env.CURL_CA_BUNDLE;
    return {
        access: {
            known,
            proxy,
            caFile,
            clientCertFile: valuesOf('client-cert')[0],
            trustedHosts: valuesOf('trusted-host'),
        },
        defaultIndex,
        extraIndexes,
        flat,
        allowEnv: PIP_VARIABLES,
        python: /\(python (\d+\.\d+)/.exec(version)?.[1],
    };
}
async function askUv(context, directory) {
    const settings = (0,uv_tool/* readUvSettings */.v)(context, (0,external_node_path_.join)(context.workdir, directory), true);
    const builtIn = async () => /--index-url[^]*?by\s+default:\s+<?([^\s>)]+)/.exec(await ask(context, uv_tool.UV, ['pip', 'compile', '--help']))?.[1];
    return { ...settings, defaultIndex: settings.defaultIndex ?? (await builtIn()) };
}

;// CONCATENATED MODULE: ./src/adapters/pip/sources.ts








const VARIABLE = /\$\{([A-Z\d_]+)\}/g;
/** A file's options hold for the whole installation, so those of the files that include it count too. */
function installedWith({ files }, file) {
    const roots = file.recipe ? [file] : [...files.values()].filter((other) => !other.recipe);
    return [
        ...new Set(roots
            .map((root) => [...reach(files, root).keys()])
            .filter((all) => all.includes(file))
            .flat()),
    ];
}
function describeSource(context, project, file, settings) {
    const { tools, workdir } = context;
    const options = [
        ...(file.recipe?.options ?? []).map((option) => ({ ...option, from: file })),
        ...installedWith(project, file).flatMap((from) => from.options.map((option) => ({ ...option, from }))),
    ];
    const asUrl = (location, from) => {
        if (/^\w+:\/\//.test(location))
            return location;
        const beside = (0,external_node_path_.resolve)(workdir, (0,external_node_path_.dirname)(from.file), location);
        return (0,external_node_url_.pathToFileURL)((0,external_node_fs_.existsSync)(beside) ? beside : (0,external_node_path_.resolve)(workdir, file.recipe?.directory ?? '.', location)).href;
    };
    const valuesOf = (names) => options
        .filter(({ name }) => names.test(name))
        .map(({ value = '', from }) => {
        const expanded = value
            .replace(VARIABLE, (_whole, name) => tools.env[name] ?? '')
            .replace(/^[\w.-]+=/, '');
        // A header shows stars in place of a password.
        return asUrl(expanded.includes('****@') ? (0,python_access/* withoutLogin */.Gq)(expanded) : expanded, from);
    });
    const access = {
        ...settings.access,
        known: [...valuesOf(/index(-url)?$/), ...settings.access.known],
        trustedHosts: [
            ...settings.access.trustedHosts,
            ...options.flatMap(({ name, value }) => /^--(trusted|allow-insecure)-host$/.test(name) ? (value ?? []) : []),
        ],
    };
    const distinct = (urls) => urls
        .filter((url, at) => urls.findIndex((other) => (0,python_access/* isSameAddress */.Lb)(url, other)) === at)
        .map((url) => (0,python_access/* authorized */.wL)(tools, access, url));
    const named = {
        main: distinct(valuesOf(/^--(index-url|default-index)$/))[0],
        extra: distinct(valuesOf(/^--(extra-index-url|index)$/)),
    };
    const flat = valuesOf(/^--find-links$/);
    // Some versions of pip-compile write --no-index into every header.
    const hasNoIndex = flat.length > 0 && options.some((option) => option.name === '--no-index' && 'line' in option);
    const urls = [named.extra, settings.extraIndexes, named.main ?? settings.defaultIndex ?? []].flat();
    const indexes = {
        urls: hasNoIndex ? [] : distinct(urls.map((url) => asUrl(url, file))),
        flat: distinct([...flat, ...settings.flat.map((location) => asUrl(location, file))]),
        firstOnly: file.recipe?.tool === 'uv' && !options.some(({ value }) => value === 'unsafe-best-match'),
    };
    const variables = options.flatMap(({ value = '' }) => [...value.matchAll(VARIABLE)].map(([, name = '']) => name));
    return { indexes, named, variables, settings: { ...settings, access } };
}
/** Tools are asked only when a file needs them, and once. */
function findSources(context, project) {
    const settingsOf = (0,lookups/* oncePerKey */.G5)((uvDirectory) => uvDirectory ? askUv(context, uvDirectory) : askPip(context));
    const indexes = new Map();
    return (0,lookups/* oncePerKey */.G5)(async (path) => {
        const file = project.files.get(path);
        if (!file)
            throw new Error(`${path} is not a file of the project.`);
        const source = describeSource(context, project, file, await settingsOf(file.recipe?.tool === 'uv' ? file.recipe.directory : ''));
        const key = JSON.stringify(source.settings.access);
        const index = indexes.get(key) ?? new package_index/* PackageIndex */.TP(context, source.settings.access);
        indexes.set(key, index);
        return { ...source, index };
    });
}

;// CONCATENATED MODULE: ./src/adapters/pip/adapter.ts











class PipAdapter extends base/* BatchAdapter */.S$ {
    base;
    getPackageManagerType() {
        return 'pip';
    }
    async listDependencies(config) {
        const { project, sourceOf } = this.read(config);
        const declared = declaredDependencies(project);
        // A missing tool ends the entry here, instead of failing every look-up.
        const files = declared.flatMap(({ meta, skip }) => (skip ? [] : meta.lines.map(({ file }) => file)));
        await Promise.all(files.filter((file) => file.recipe ?? !file.file.endsWith('.in')).map(({ file }) => sourceOf(file)));
        return (0,lookups/* lookUpAll */.CD)(this.context, declared, (dependency) => lookUp(project, sourceOf, dependency, config));
    }
    async updateAll(updates, config) {
        const workplace = this.read(config);
        const { files } = workplace.project;
        const { edited, followers } = await editRequirements(workplace, updates);
        const changes = new Map(followers.map((change) => [JSON.stringify(change), change]));
        const notes = new Set();
        for (const file of files.values()) {
            if (!file.recipe)
                continue;
            const targets = updates.filter(({ meta }) => meta.lines.some((line) => line.file.file === file.file));
            const isStale = [...reach(files, file).keys()].some((input) => edited.has(input.file));
            if (updates.length > 0 && targets.length === 0 && !isStale)
                continue;
            if (file.skip) {
                if (isStale)
                    notes.add(`${file.file} was not compiled again. ${file.skip.message}`);
                continue;
            }
            const result = await compile(workplace, file, file.recipe, targets);
            edited.add(file.file);
            for (const change of result.indirectChanges)
                changes.set(JSON.stringify(change), change);
            for (const note of result.notes)
                notes.add(note);
        }
        return { indirectChanges: [...changes.values()], notes: [...notes] };
    }
    findLockstep(updates) {
        return (0,targets/* findPinnedPairs */.Ph)(updates);
    }
    listTrackedFiles(config) {
        return [...this.read(config).project.files.keys()];
    }
    listSettingsFiles() {
        return ['uv.toml'];
    }
    getDefaultCommand(config) {
        return defaultCommand(this.context.workdir, this.read(config).project);
    }
    /** The project at the source branch's commit, which is where every set of updates starts. */
    read(config) {
        if (this.base)
            return this.base;
        const { context } = this;
        const project = readProject(context, config);
        return (this.base = { context, project, sourceOf: findSources(context, project) });
    }
}

// EXTERNAL MODULE: ./src/adapters/shared/detection.ts
var detection = __webpack_require__(39247);
;// CONCATENATED MODULE: ./src/adapters/pip/detect.ts


/** The directories with requirements files that no project above them covers, and that no other tool exports. */
function detect(repository) {
    const tracked = new Set(repository.paths);
    const paths = repository.paths.filter((path) => REQUIREMENTS_FILE.test(path));
    const tree = { paths, read: (path) => (tracked.has(path) ? repository.read(path) : undefined) };
    const isExport = (path) => /^#.*\buv export\b/m.test(repository.read(path));
    const markers = paths.map((path) => `${directoryOf(path)}/requirements`);
    const covered = new Set();
    return (0,detection/* directoriesWith */.U)({ ...repository, paths: markers }, 'requirements').filter((directory) => {
        const own = paths.filter((path) => directoryOf(path) === directory);
        if (own.every((path) => covered.has(path) || isExport(path)))
            return false;
        for (const root of findRoots(tree, directory))
            for (const { file } of tryLoading(tree, root))
                covered.add(file);
        return true;
    });
}

;// CONCATENATED MODULE: ./src/adapters/pip/index.ts



const pip_plugin = {
    name: 'pip',
    type: 'pm',
    configSchema: {
        ...base/* NO_FURTHER_OPTIONS */.af,
        properties: {
            files: {
                description: 'The requirements files to update, in place of those that are found by name.',
                type: 'array',
                items: { type: 'string', minLength: 1 },
                minItems: 1,
            },
        },
    },
    core: PipAdapter,
    detect: detect,
};
/* harmony default export */ const pip = (pip_plugin);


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
