export const id = 1384;
export const ids = [1384];
export const modules = {

/***/ 1384:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  writeStarterFiles: () => (/* binding */ writeStarterFiles)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/api/index.ts + 2 modules
var api = __webpack_require__(79691);
// EXTERNAL MODULE: ./src/config/file.ts
var file = __webpack_require__(11974);
// EXTERNAL MODULE: ./src/host/config/detect.ts
var detect = __webpack_require__(82666);
// EXTERNAL MODULE: ./src/system/paths.ts
var paths = __webpack_require__(69145);
// EXTERNAL MODULE: ./src/system/text-file.ts
var text_file = __webpack_require__(47797);
// EXTERNAL MODULE: ./src/update/git/checkout.ts
var checkout = __webpack_require__(38620);
// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(38815);
;// CONCATENATED MODULE: ./src/commands/init/starters.ts

/** What GitHub's Ubuntu runner lacks. */
const SETUP_STEPS = {
    pnpm: ['- run: npm install --global pnpm@10'],
    uv: ['- run: pipx install uv'],
    ruby: ['- run: sudo gem install bundler'],
};
const PMBOT_STEP = ['- uses: org/pmbot-action@v1', '  with:', '    combine: true'];
function starterConfig(entries) {
    const packageManagers = entries.map(({ packageManager, slug, directory }) => {
        const isAlone = entries.filter((other) => other.packageManager.name === packageManager.name).length === 1;
        return {
            packageManager,
            // The slugs of a run without a config, so that its branches and its memory carry on.
            slug: isAlone && slug === packageManager.name ? undefined : slug,
            directory: directory === '.' ? undefined : directory?.replaceAll('${', '\\${'),
        };
    });
    const listed = (0,dist/* stringify */.As)({ packageManagers }, { singleQuote: true }).trimEnd().replace(/^/gm, '# ');
    return `version: '1'
defaults:
  # One branch and one merge request for all projects. Also set in the scheduled job.
  combine: all
  packageManager:
    config:
      bumpConfig:
        # major tries breaking releases too. Only those that pass your CI are delivered.
        defaultBumpRule: minor
  # To say how the projects are tested, give a command:
  # ci: { command: make test }

# pmbot detects the projects in each run, so it finds new ones too. To give one keys of
# its own, or to leave one out, uncomment this list. Then only the listed ones are updated.
${listed}
`;
}
function starterWorkflow(entries) {
    const setup = new Set(entries.flatMap(({ packageManager }) => SETUP_STEPS[packageManager.name] ?? []));
    return `name: pmbot
on:
  schedule:
    - cron: '17 4 * * *'
  workflow_dispatch:
permissions:
  contents: write
  pull-requests: write
concurrency: pmbot
jobs:
  update:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
${[...setup, ...PMBOT_STEP].map((step) => `      ${step}\n`).join('')}`;
}
const STARTER_INCLUDE = `include:
  - component: $CI_SERVER_FQDN/org/pmbot-action/pmbot@v1
    inputs:
      combine: true
`;

;// CONCATENATED MODULE: ./src/commands/init/write.ts









const GITLAB_CI = '.gitlab-ci.yml';
const GITLAB_PART = '.gitlab/pmbot.yml';
const GITHUB_STEPS = [
    'Turn on Settings > Actions > General > "Allow GitHub Actions to create and approve pull requests".',
];
const GITLAB_STEPS = [
    'Make an access token with the scope api and the role Developer, and keep it in the masked, protected variable GITLAB_TOKEN.',
    'Add a schedule under Build > Pipeline schedules.',
];
/** Writes the files that are missing, and gives the lines that say what was done and what is left to do. */
async function writeStarterFiles(host) {
    const { machine, serviceDir, options } = host.setup;
    const { topDir, originUrl = '' } = await (0,checkout/* readCheckout */.b)(machine, serviceDir);
    const entries = host.locate ? host.service.packageManagers : await (0,detect/* detectEntries */.eF)(host);
    if (entries.length === 0 && host.locate && !host.detects) {
        throw new api.PmbotError('The config lists no project.', 'nothing-detected', {
            remedy: 'Add an entry to packageManagers, or remove that key to have pmbot detect the projects.',
        });
    }
    if (entries.length === 0) {
        const known = host.extensions.list('pm').map(({ name }) => name);
        throw new api.PmbotError('No project was found among the files that git tracks.', 'nothing-detected', {
            remedy: `Commit the project's manifest first. pmbot knows ${known.join(', ')}.`,
        });
    }
    const lines = [];
    const written = [];
    const exists = (name) => (0,external_node_fs_.lstatSync)((0,external_node_path_.join)(topDir, name), { throwIfNoEntry: false }) !== undefined;
    const write = (name, text, dir = topDir) => {
        const path = (0,paths/* resolveInside */.LI)(topDir, dir, name);
        const isNew = !(0,external_node_fs_.lstatSync)(path, { throwIfNoEntry: false });
        if (isNew)
            written.push(name);
        if (isNew && !options['dry-run']) {
            (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(path), { recursive: true });
            (0,external_node_fs_.writeFileSync)(path, text, { flag: 'wx' });
        }
        lines.push(isNew ? `${options['dry-run'] ? 'Would write' : 'Wrote'} ${name}.` : `Kept ${name} as it is.`);
    };
    if (host.locate)
        lines.push('Kept the config as it is.');
    else
        write(file/* CONFIG_NAMES */.W[0], starterConfig(entries), serviceDir);
    const provider = host.service.provider.name;
    const looksLikeGitLab = /gitlab/i.test(originUrl) || (exists(GITLAB_CI) && !/github/i.test(originUrl));
    const isGitLab = provider === 'gitlab' || (provider !== 'github' && looksLikeGitLab);
    const steps = [...(isGitLab ? GITLAB_STEPS : GITHUB_STEPS)];
    if (!isGitLab)
        write('.github/workflows/pmbot.yml', starterWorkflow(entries));
    else if (!exists(GITLAB_CI))
        write(GITLAB_CI, STARTER_INCLUDE);
    else if ((0,text_file/* readTextIfPresent */.Ge)((0,external_node_path_.join)(topDir, GITLAB_CI))?.includes('pmbot'))
        lines.push(`Kept ${GITLAB_CI} as it is.`);
    else {
        write(GITLAB_PART, STARTER_INCLUDE);
        steps.unshift(`Add "- local: ${GITLAB_PART}" under include: in ${GITLAB_CI}.`);
    }
    // The job that was written combines, whatever a config that was kept says.
    const isApart = host.checked?.all.some(({ combine }) => combine === undefined);
    const info = written.length > 0 && isApart ? 'pmbot info --combine' : 'pmbot info';
    steps.push(`Run ${info} to see what would be tried, then commit and push.`);
    return [...lines, '', 'Next:', ...steps.map((step, index) => `  ${index + 1}. ${step}`)];
}


/***/ }),

/***/ 82666:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   eF: () => (/* binding */ detectEntries),
/* harmony export */   qr: () => (/* binding */ addDetectedEntries),
/* harmony export */   u4: () => (/* binding */ listRepositoryFiles)
/* harmony export */ });
/* unused harmony export DETECTED_DEFAULTS */
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _system_git_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(82005);
/* harmony import */ var _system_text_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(47797);
/* harmony import */ var _faults_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(59449);




const NOT_OUR_CODE = /(^|\/)(node_modules|bower_components|vendor|vendored|third[_-]party|site-packages|\.?venv|\.yarn|\.pmbot_plugins|(__)?(test[_-]?)?fixtures?(__)?|test[_-]?data|__mocks__|__tests__|src\/(test|it))\//i;
/** What a detected entry has, unless `defaults` says otherwise. */
const DETECTED_DEFAULTS = {
    packageManager: { config: { bumpConfig: { defaultBumpRule: 'minor' } } },
};
/** The checkout's tracked files, without vendored code and test fixtures. */
async function listRepositoryFiles({ setup }) {
    const listed = await new _system_git_js__WEBPACK_IMPORTED_MODULE_1__/* .Git */ .T(setup.machine, setup.serviceDir).ask(['ls-files', '-z']);
    return {
        paths: (listed ?? '').split('\0').filter((path) => path !== '' && !NOT_OUR_CODE.test(path)),
        read(path) {
            try {
                return (0,_system_text_file_js__WEBPACK_IMPORTED_MODULE_2__/* .readText */ .yR)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(setup.serviceDir, path));
            }
            catch {
                // Its entry will say what is wrong with it, and the others go on.
                return '';
            }
        },
    };
}
function slugFor(name, directory) {
    return directory === '.'
        ? name
        : `${name}-${directory.normalize('NFD').replace(/\p{M}/gu, '').replace(/\W+/g, '-')}`;
}
/** An entry for each project that an adapter recognises. Slugs come from directories, so a new project renames none. */
async function detectEntries(host) {
    const repository = await listRepositoryFiles(host);
    const entries = [];
    for (const { name, owner, detectIf, load } of host.extensions.list('pm')) {
        if (detectIf && !repository.paths.some((path) => detectIf.test(path)))
            continue;
        const plugin = await load();
        let directories;
        try {
            directories = [...(plugin.detect?.(repository) ?? [])];
        }
        catch (error) {
            throw owner.isCore ? error : (0,_faults_js__WEBPACK_IMPORTED_MODULE_3__/* .thrownBy */ .Cn)(name, 'in detect', error, 2);
        }
        for (const directory of directories) {
            let slug = slugFor(name, directory);
            while (entries.some((entry) => entry.slug === slug))
                slug += '_';
            entries.push({ packageManager: { name }, slug, directory });
        }
    }
    return entries;
}
/** Adds the detected entries to the config, unless its file, or a plugin in the file's place, lists them. */
async function addDetectedEntries(host) {
    const { service, locate, unlisted } = host;
    // A variable may have given nothing for the list.
    const given = service.packageManagers;
    if (given === undefined || given === null)
        service.packageManagers = [];
    else if (locate && (given !== unlisted || service.packageManagers.length > 0))
        return;
    const entries = await detectEntries(host);
    for (const entry of entries)
        host.inheritance.setFallback(entry, DETECTED_DEFAULTS);
    service.packageManagers.unshift(...entries);
    host.detects = true;
}


/***/ }),

/***/ 82005:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ Git),
/* harmony export */   _: () => (/* binding */ gitEnvironment)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _api_index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(79691);
/* harmony import */ var _logs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23742);
/* harmony import */ var _time_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(66388);




// Whatever the machine's own settings say, git runs no hook, starts no daemon and converts no line end.
const SETTINGS = [
    ['core.hooksPath', node_os__WEBPACK_IMPORTED_MODULE_0__.devNull],
    ['core.fsmonitor', 'false'],
    ['core.autocrlf', 'false'],
    ['gc.auto', '0'],
    ['maintenance.auto', 'false'],
    // In a container, the checkout often belongs to another user.
    ['safe.directory', '*'],
];
/** Settings travel in the environment, so that a credential is in no argument and no file. */
function gitEnvironment(env, settings = []) {
    const inherited = Array.from({ length: Number(env.GIT_CONFIG_COUNT) || 0 }, (_unused, index) => [
        env[`GIT_CONFIG_KEY_${index}`] ?? '',
        env[`GIT_CONFIG_VALUE_${index}`] ?? '',
    ]);
    const all = [...inherited, ...SETTINGS, ...settings];
    return {
        ...Object.fromEntries(all.flatMap(([key, value], index) => [
            [`GIT_CONFIG_KEY_${index}`, key],
            [`GIT_CONFIG_VALUE_${index}`, value],
        ])),
        GIT_CONFIG_COUNT: String(all.length),
        GIT_TERMINAL_PROMPT: '0',
        GIT_OPTIONAL_LOCKS: '0',
        GIT_LITERAL_PATHSPECS: '1',
        GIT_LFS_SKIP_SMUDGE: '1',
        LC_ALL: 'C',
        // curl reads this one in lower case only.
        http_proxy: env.http_proxy ?? env.HTTP_PROXY,
    };
}
/** Runs git in one repository. */
class Git {
    machine;
    dir;
    env;
    constructor(machine, dir, env = gitEnvironment(machine.env)) {
        this.machine = machine;
        this.dir = dir;
        this.env = env;
    }
    /** The same, in another folder. */
    at(dir) {
        return new Git(this.machine, dir, this.env);
    }
    /** Resolves whatever the exit code. */
    attempt(args, options = {}) {
        const env = { ...this.env, ...options.env };
        return this.machine.run('git', args, { cwd: this.dir, timeout: 10 * _time_js__WEBPACK_IMPORTED_MODULE_3__/* .MINUTE */ .pY, ...options, env });
    }
    /** Its output without the last line end. */
    async run(args, options) {
        const { exitCode, stdout, output } = await this.attempt(args, options);
        if (exitCode === 0)
            return stdout.replace(/\n$/, '');
        const detail = (0,_logs_js__WEBPACK_IMPORTED_MODULE_2__/* .tellingPart */ .F5)(this.machine.masker.mask(output));
        throw new _api_index_js__WEBPACK_IMPORTED_MODULE_1__.PmbotError(`git ${args[0] ?? ''} failed: ${detail}`, 'git', {
            remedy: /no space left|quota exceeded/i.test(output)
                ? 'Free some disk space, or point TMPDIR to a disk that has some.'
                : undefined,
        });
    }
    /** Its output, or `undefined` where git answers no. */
    async ask(args) {
        const { exitCode, stdout } = await this.attempt(args);
        return exitCode === 0 ? stdout.replace(/\n$/, '') : undefined;
    }
    /** The items of output that `-z` separates. */
    async list(args) {
        return (await this.run(args)).split('\0').filter(Boolean);
    }
}


/***/ }),

/***/ 38620:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ readCheckout),
/* harmony export */   y: () => (/* binding */ uncommittedAmong)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _api_index_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(79691);
/* harmony import */ var _system_git_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(82005);




async function readCheckout(machine, dir) {
    const git = new _system_git_js__WEBPACK_IMPORTED_MODULE_3__/* .Git */ .T(machine, dir);
    const facts = ['--show-toplevel', '--show-prefix', '--git-common-dir', '--show-object-format'];
    const [answer, settings = ''] = await Promise.all([
        git.attempt(['rev-parse', ...facts, 'HEAD', '--symbolic-full-name', 'HEAD']),
        git.ask(['config', '--get-regexp', '^remote\\.(origin\\.url|.*\\.promisor)$']),
    ]);
    const [topDir = '', prefix = '', commonDir = '', objectFormat = '', head = '', ref = ''] = answer.stdout.split('\n');
    if (answer.exitCode !== 0) {
        throw new _api_index_js__WEBPACK_IMPORTED_MODULE_2__.PmbotError(`${dir} is not a git repository with at least one commit.`, 'no-repository', {
            remedy: 'Run pmbot in a checkout, or name one with --workdir. In CI, check the repository out first.',
            exitCode: 2,
        });
    }
    const gitDir = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(dir, commonDir);
    return {
        git: new _system_git_js__WEBPACK_IMPORTED_MODULE_3__/* .Git */ .T(machine, topDir),
        topDir,
        prefix,
        gitDir,
        objectFormat,
        head,
        branch: /^refs\/heads\/(.*)/.exec(ref)?.[1],
        originUrl: /^remote\.origin\.url (.*)/m.exec(settings)?.[1]?.replace(/^(https?:\/\/)[^/]*@/, '$1'),
        isShallow: (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(gitDir, 'shallow')),
        isPartial: /\.promisor true$/m.test(settings),
    };
}
/** Those of these paths that differ from HEAD. */
async function uncommittedAmong({ git }, paths) {
    if (paths.length === 0)
        return [];
    const args = ['status', '--porcelain', '-z', '--no-renames', '--ignore-submodules', '--', ...paths];
    return ((await git.ask(args)) ?? '').split('\0').flatMap((line) => line.slice(3) || []);
}


/***/ })

};
