export const id = 2057;
export const ids = [2057];
export const modules = {

/***/ 82057:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   describeUncovered: () => (/* binding */ describeUncovered)
/* harmony export */ });
/* harmony import */ var _host_config_detect_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82666);
/* harmony import */ var _system_wording_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23605);


/** Kinds of dependency file for which there is no built-in adapter. */
const KNOWN_FILES = {
    Gradle: /^(build\.gradle(\.kts)?|.*\.versions\.toml)$/,
    Poetry: /^poetry\.lock$/,
    Pipenv: /^Pipfile$/,
    PDM: /^pdm\.lock$/,
    Conda: /^environment\.ya?ml$/,
    Docker: /^((.*\.)?(Docker|Container)file(\.(?!dockerignore).*)?|(docker-)?compose(\..*)?\.ya?ml)$/,
    Bun: /^bun\.lockb?$/,
    Deno: /^deno\.jsonc?$/,
    NuGet: /^(.*\.(cs|fs|vb)proj|Directory\.Packages\.props|packages\.config)$/,
    sbt: /^build\.sbt$/,
    Swift: /^Package\.swift$/,
    CocoaPods: /^Podfile$/,
    Pub: /^pubspec\.yaml$/,
    Mix: /^mix\.exs$/,
    Helm: /^Chart\.yaml$/,
    Terraform: /^(\.terraform\.lock\.hcl|versions\.tf)$/,
    Nix: /^flake\.lock$/,
    Bazel: /^MODULE\.bazel$/,
    Conan: /^conanfile\.(txt|py)$/,
    vcpkg: /^vcpkg\.json$/,
    'pre-commit': /^\.pre-commit-config\.yaml$/,
    Submodules: /^\.gitmodules$/,
};
/** Names the files that pmbot recognises but cannot update, so that nobody believes they are covered. */
async function describeUncovered(host) {
    const { paths } = await (0,_host_config_detect_js__WEBPACK_IMPORTED_MODULE_0__/* .listRepositoryFiles */ .u4)(host);
    const lines = Object.entries(KNOWN_FILES).flatMap(([kind, name]) => {
        const found = paths.filter((path) => name.test(path.slice(path.lastIndexOf('/') + 1)));
        const shown = found.map((path) => path.replace(/\p{Cc}/gu, '?'));
        return found.length > 0 && !host.extensions.find('pm', kind) ? `  ${kind}: ${(0,_system_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .listSome */ .X)(shown)}` : [];
    });
    return lines.length > 0
        ? ['Not covered, as pmbot cannot update these yet:', ...lines].join('\n')
        : undefined;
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


/***/ })

};
