export const id = 3710;
export const ids = [3710];
export const modules = {

/***/ 43710:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   openDatasource: () => (/* binding */ openDatasource)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_url__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _runtime_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(39674);
/* harmony import */ var _versioning_pep440_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(66856);
/* harmony import */ var _package_index_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(18030);
/* harmony import */ var _tool_settings_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(19142);






/** What an index says of one release, in the toolkit's terms. */
function describe(release, runtime) {
    const { version, publishedAt, files, requiresPython } = release;
    const blocked = (0,_runtime_js__WEBPACK_IMPORTED_MODULE_5__/* .runtimeObstacle */ .E)(_versioning_pep440_js__WEBPACK_IMPORTED_MODULE_2__/* .pep440 */ .C9, runtime, { version, runtime: requiresPython });
    return { version, publishedAt, withdrawn: files.length === 0, blocked };
}
/** The indexes that pip is set up with. */
function openDatasource(context, { registry } = {}) {
    const open = async () => {
        if (registry !== undefined) {
            const index = new _package_index_js__WEBPACK_IMPORTED_MODULE_3__/* .PackageIndex */ .TP(context, { known: [registry], trustedHosts: [] });
            return { index, indexes: { urls: [registry], flat: [] } };
        }
        const { access, extraIndexes, defaultIndex, flat } = await (0,_tool_settings_js__WEBPACK_IMPORTED_MODULE_4__/* .askPip */ .lx)(context);
        const asUrl = (location) => /^\w+:\/\//.test(location) ? location : (0,node_url__WEBPACK_IMPORTED_MODULE_1__.pathToFileURL)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(context.workdir, location)).href;
        const urls = [extraIndexes, defaultIndex ?? []].flat().map(asUrl);
        return { index: new _package_index_js__WEBPACK_IMPORTED_MODULE_3__/* .PackageIndex */ .TP(context, access), indexes: { urls, flat: flat.map(asUrl) } };
    };
    let opened;
    return {
        async lookUp(name) {
            const { index, indexes } = await (opened ??= open());
            const releases = await index.find((0,_versioning_pep440_js__WEBPACK_IMPORTED_MODULE_2__/* .normalizeName */ .Pc)(name), indexes);
            const runtime = (0,_runtime_js__WEBPACK_IMPORTED_MODULE_5__/* .assumeRuntime */ .Zy)(context, 'Python', undefined);
            const newest = (0,_package_index_js__WEBPACK_IMPORTED_MODULE_3__/* .releaseOf */ .l7)(releases, (0,_versioning_pep440_js__WEBPACK_IMPORTED_MODULE_2__/* .highest */ .BR)(releases.map(({ version }) => version)) ?? '');
            const { source } = await index.metadataOf(newest);
            return { versions: releases.map((release) => describe(release, runtime)), source };
        },
    };
}


/***/ }),

/***/ 19142:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D9: () => (/* binding */ askUv),
/* harmony export */   lx: () => (/* binding */ askPip),
/* harmony export */   yY: () => (/* binding */ builtInIndex)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _api_index_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(79691);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(76578);
/* harmony import */ var _tool_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8966);
/* harmony import */ var _access_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9158);
/* harmony import */ var _uv_settings_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(61157);







const PIP_VARIABLES = ['PIP_INDEX_URL', 'PIP_EXTRA_INDEX_URL', 'PIP_FIND_LINKS', 'PIP_PROXY'];
const INSTALL_PIP = 'Install Python with pip in the job before pmbot runs.';
async function ask(context, tool, args, env = {}) {
    const result = await (0,_tool_js__WEBPACK_IMPORTED_MODULE_3__/* .tryTool */ .Kg)(context, tool, args, {
        // Not in the project, whose .python-version may name a Python that pyenv does not have.
        cwd: context.tools.makeTempDir(),
        allowEnv: PIP_VARIABLES,
        // Wide, so that help texts break no address.
        env: { COLUMNS: '2000', ...env },
    });
    if (result.exitCode === 0)
        return result.stdout;
    throw new _api_index_js__WEBPACK_IMPORTED_MODULE_2__.UpdateError('fatal', `"${tool.command} ${args.join(' ')}" failed.`, {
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
        if (!(0,_system_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .isUpdateError */ .Q6)(error))
            throw error;
        return versionOf('pip3').catch(() => Promise.reject(error));
    });
}
/** pip's help shows the index that it is set to use, so its settings are put out of sight. */
async function pipDefault(context, pip) {
    const env = { PIP_CONFIG_FILE: node_os__WEBPACK_IMPORTED_MODULE_0__.devNull, PIP_INDEX_URL: undefined, PIP_PYPI_URL: undefined };
    return /--index-url[^(]*\(default\s+(\S+)\)/.exec(await ask(context, pip, ['install', '--help'], env))?.[1];
}
/** The index that a tool uses when nothing is set. */
async function builtInIndex(context, tool) {
    if (tool === 'pip')
        return pipDefault(context, (await findPip(context)).pip);
    const help = await ask(context, _uv_settings_js__WEBPACK_IMPORTED_MODULE_5__.UV, ['pip', 'compile', '--help']);
    return /--index-url[^]*?by\s+default:\s+<?([^\s>)]+)/.exec(help)?.[1];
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
    const defaultIndex = hasNoIndex
        ? undefined
        : (valuesOf('index-url')[0] ?? valuesOf('pypi-url')[0] ?? (await pipDefault(context, pip)));
    const [extraIndexes, flat] = [hasNoIndex ? [] : valuesOf('extra-index-url'), valuesOf('find-links')];
    const known = [defaultIndex ?? [], extraIndexes, flat].flat();
    const [proxy] = valuesOf('proxy');
    (0,_access_js__WEBPACK_IMPORTED_MODULE_4__/* .hideLogins */ .vA)(context.tools, [...known, proxy ?? '']);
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
    const settings = (0,_uv_settings_js__WEBPACK_IMPORTED_MODULE_5__/* .readUvSettings */ .v)(context, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(context.workdir, directory), true);
    return { ...settings, defaultIndex: settings.defaultIndex ?? (await builtInIndex(context, 'uv')) };
}


/***/ })

};
