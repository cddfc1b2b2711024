export const id = 9198;
export const ids = [9198];
export const modules = {

/***/ 69198:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   installPlugin: () => (/* binding */ installPlugin)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _system_digest_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(93589);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(76578);
/* harmony import */ var _system_logs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(23742);
/* harmony import */ var _system_text_file_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(47797);
/* harmony import */ var _system_time_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(66388);
/* harmony import */ var _faults_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(59449);









const NPM_FLAGS = ['--ignore-scripts', '--legacy-peer-deps', '--no-audit', '--no-fund', '--loglevel=error'];
/** Installs a plugin from the user's npm registry into a cache, and gives its folder. */
async function installPlugin(setup, name, range) {
    const { machine, serviceDir, output } = setup;
    const { env } = machine;
    const npmVariables = Object.keys(env).filter((variable) => /^npm_config_/i.test(variable));
    const userSettings = env.npm_config_userconfig ?? env.NPM_CONFIG_USERCONFIG ?? (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_1__.homedir)(), '.npmrc');
    const [project = '', user = ''] = [(0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(serviceDir, '.npmrc'), userSettings].map((path) => (0,_system_text_file_js__WEBPACK_IMPORTED_MODULE_4__/* .readTextIfPresent */ .Ge)(path));
    // The same name on another registry is another package.
    const registries = [
        `${project}\n${user}`.match(/^.*registry\s*=.*$/gm),
        npmVariables.filter((variable) => /registry$/i.test(variable)).map((variable) => env[variable]),
    ];
    const cache = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(env.XDG_CACHE_HOME || (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_1__.homedir)(), '.cache'), 'pmbot', 'plugins');
    const folder = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(cache, (0,_system_digest_js__WEBPACK_IMPORTED_MODULE_7__/* .digest */ .b)([name, range, registries]));
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(folder))
        return (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, 'node_modules', name);
    output.log('info', `Installing the plugin ${name}@${range}`);
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(cache, { recursive: true });
    const draft = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)(`${folder}-`);
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(draft, 'package.json'), JSON.stringify({ dependencies: { [name]: range } }));
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(draft, '.npmrc'), project, { mode: 0o600 });
        const named = [...`${project}\n${user}`.matchAll(/\$\{(\w+)\??\}/g)].map((match) => match[1] ?? '');
        const { exitCode, output: log } = await machine.run('npm', ['install', '--prefix', draft, ...NPM_FLAGS], {
            cwd: draft,
            allowEnv: [...named, ...npmVariables],
            timeout: 5 * _system_time_js__WEBPACK_IMPORTED_MODULE_5__/* .MINUTE */ .pY,
        });
        if (exitCode !== 0) {
            const fault = `could not be installed:\n${(0,_system_logs_js__WEBPACK_IMPORTED_MODULE_3__/* .tellingPart */ .F5)(machine.masker.mask(log))}`;
            throw (0,_faults_js__WEBPACK_IMPORTED_MODULE_6__/* .loadFault */ .pt)(`${name}@${range}`, fault, "Check its name and version, and npm's registry settings.");
        }
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(draft, '.npmrc'));
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)(draft, folder);
    }
    catch (error) {
        // Another run has just installed it.
        if ((0,_system_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .codeOf */ .$N)(error) !== 'ENOTEMPTY')
            throw error;
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(draft, { recursive: true, force: true });
    }
    return (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, 'node_modules', name);
}


/***/ })

};
