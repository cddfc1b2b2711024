export const id = 2380;
export const ids = [2380];
export const modules = {

/***/ 52380:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   TREE_PLUGIN: () => (/* binding */ TREE_PLUGIN),
/* harmony export */   resolveModules: () => (/* binding */ resolveModules)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _api_index_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(79691);
/* harmony import */ var _system_logs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(23742);
/* harmony import */ var _system_text_file_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(47797);
/* harmony import */ var _toolkit_datasources_maven_setup_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(37538);
/* harmony import */ var _toolkit_files_edits_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(2303);
/* harmony import */ var _toolkit_files_xml_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9199);
/* harmony import */ var _reactor_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(36862);









// Maven has no lock, so it is asked what each module resolves.
const TREE_PLUGIN = 'org.apache.maven.plugins:maven-dependency-plugin:3.8.1';
/** An outside parent may have set the plugin up to leave things out. */
const PLAIN_BUILD = '<build><plugins><plugin><artifactId>maven-dependency-plugin</artifactId><configuration combine.self="override"/></plugin></plugins></build>';
const BASE_DIRECTORY = /\$\{(project\.|pom\.)?basedir\}/g;
const OUTAGE = /Could not transfer|transfer failed|status code: (401|403|5\d\d)/i;
/** By the POMs' bytes: adapters are built anew on the same files, and Maven is slow to start. */
const answers = new Map();
function nameOf(scope) {
    return ['groupId', 'artifactId']
        .map((it) => scope.interpolate((0,_reactor_js__WEBPACK_IMPORTED_MODULE_7__/* .coordinateOf */ .wE)(scope.lineage[0], it) ?? ''))
        .join(':');
}
/** The POM for use elsewhere, without its plugins and extensions, so that none that an update brings in is run. */
function inertCopy({ rootDir }, path) {
    const { text, ...form } = (0,_system_text_file_js__WEBPACK_IMPORTED_MODULE_4__/* .decodeText */ .g7)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(rootDir, path)));
    const root = (0,_toolkit_files_xml_js__WEBPACK_IMPORTED_MODULE_6__/* .parseXml */ .NO)(text, path);
    const folder = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(rootDir, path));
    const end = text.lastIndexOf('</', root.whole.end);
    const edits = [
        ...(0,_reactor_js__WEBPACK_IMPORTED_MODULE_7__/* .sectionsOf */ .Ks)({ root }).flatMap((it) => (0,_toolkit_files_xml_js__WEBPACK_IMPORTED_MODULE_6__/* .findAll */ .JW)(it, 'build').map(({ whole }) => ({ ...whole, text: '' }))),
        { start: end, end, text: PLAIN_BUILD },
        // Other packagings come from extensions.
        ...(0,_toolkit_files_xml_js__WEBPACK_IMPORTED_MODULE_6__/* .findAll */ .JW)(root, 'packaging').flatMap(({ span, text: kind }) => span && !/^pom$|\$/.test(kind) ? { ...span, text: 'jar' } : []),
        ...(0,_toolkit_files_xml_js__WEBPACK_IMPORTED_MODULE_6__/* .findAll */ .JW)(root, 'profiles/profile/activation/file/*').flatMap(({ span, text: file }) => span && !(0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(file) && !file.startsWith('$')
            ? { ...span, text: (0,_toolkit_files_xml_js__WEBPACK_IMPORTED_MODULE_6__/* .escapeXml */ .X)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, file)) }
            : []),
    ];
    return (0,_system_text_file_js__WEBPACK_IMPORTED_MODULE_4__/* .encodeText */ .wx)((0,_toolkit_files_edits_js__WEBPACK_IMPORTED_MODULE_8__/* .applyEdits */ .c)(text, edits).replace(BASE_DIRECTORY, () => (0,_toolkit_files_xml_js__WEBPACK_IMPORTED_MODULE_6__/* .escapeXml */ .X)(folder)), form);
}
function failure({ output, timedOut }) {
    const log = (0,_system_logs_js__WEBPACK_IMPORTED_MODULE_3__/* .plainText */ .wh)(output).replace(/^\[INFO\].*\n?/gm, '');
    const errors = [...log.matchAll(/^\[(?:ERROR|FATAL)\] +(?:\[\w+\] )?(\w.*)/gm)].map(([, line = '']) => line);
    const cause = timedOut
        ? 'It did not finish in time.'
        : (errors.find((line) => !line.startsWith('Some problems')) ?? 'It gave no reason.').replace(/ -> \[Help.*| @ .*/, '');
    const lacksPlugin = /^Plugin \S+maven-dependency-plugin/.test(cause);
    const message = lacksPlugin
        ? `Maven could not get ${TREE_PLUGIN}, which tells what the project resolves. Let its plugin repositories serve that.`
        : `Maven could not tell what the project resolves. ${cause}`;
    const isOutage = timedOut || lacksPlugin || (0,_system_logs_js__WEBPACK_IMPORTED_MODULE_3__/* .showsOutage */ .Sf)(log) || OUTAGE.test(log);
    return new _api_index_js__WEBPACK_IMPORTED_MODULE_2__.UpdateError(isOutage ? 'unavailable' : 'unresolvable', message, { log });
}
/** Maven only warns of an artifact that it cannot find, and leaves out all below it. A jar without a POM needs nothing. */
async function assertComplete({ libraries }, output) {
    for (const [, name = '', version = ''] of output.matchAll(/The POM for ([^:\s]+:[^:\s]+):\S*:(\S+) is missing/g)) {
        if (await libraries.jarOf(name, version).catch(() => undefined))
            continue;
        throw new _api_index_js__WEBPACK_IMPORTED_MODULE_2__.UpdateError('unresolvable', `Maven finds no ${name} ${version}, so what that brings in is not known.`);
    }
}
async function askForTrees(context, project) {
    const { scopes, setup, options, directory } = project;
    const paths = new Set(scopes.flatMap(({ lineage }) => lineage.flatMap(({ path }) => path ?? [])));
    const copies = [...paths].map((path) => ({ path, bytes: inertCopy(context, path) }));
    const key = JSON.stringify([
        [context.workdir, setup, options.profiles, [...options.userProperties]],
        copies.map(({ path, bytes }) => [path, bytes.toString('latin1')]),
    ]);
    const known = answers.get(key);
    if (known !== undefined)
        return known;
    const folder = context.tools.makeTempDir();
    for (const { path, bytes } of copies) {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, path)), { recursive: true });
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, path), bytes);
    }
    const file = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, 'trees.txt');
    const variables = setup.settingsFiles.flatMap((path) => [...((0,_system_text_file_js__WEBPACK_IMPORTED_MODULE_4__/* .readTextIfPresent */ .Ge)(path) ?? '').matchAll(/\$\{(?:env\.)?(\w+)\}/g)].map(([, name = '']) => name));
    const args = ['--file', (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, directory, 'pom.xml'), `-DoutputFile=${file}`, '-DappendOutput=true'];
    const plain = ['-DoutputType=text', '-Dtokens=standard', '-Dverbose=false', '-Dskip=false'];
    const result = await (0,_toolkit_datasources_maven_setup_js__WEBPACK_IMPORTED_MODULE_5__/* .runMaven */ .T)(context, setup.launcher, options, [...args, ...plain, `${TREE_PLUGIN}:tree`], variables);
    if (result.exitCode !== 0)
        throw failure(result);
    await assertComplete(project, result.stdout);
    const trees = (0,_system_text_file_js__WEBPACK_IMPORTED_MODULE_4__/* .readTextIfPresent */ .Ge)(file) ?? '';
    answers.set(key, trees);
    return trees;
}
/** Each module's line is followed by its artifacts, as `group:artifact:type[:classifier]:version:scope`. */
function parseTrees(text) {
    const lines = [...text.matchAll(/^([ |+\\-]*)([^:\s]+:[^:\s]+):(\S+)/gm)].map(([, indent = '', name = '', rest = '']) => ({ depth: indent.length / 3, name, parts: rest.split(':') }));
    const own = new Set(lines.flatMap(({ depth, name, parts }) => (depth === 0 ? `${name}:${parts.at(-1) ?? ''}` : [])));
    const trees = new Map();
    const above = [];
    let artifacts = [];
    for (const { depth, name, parts } of lines) {
        const [type = '', version = '', scope = ''] = [parts[0], ...parts.slice(-2)];
        const isOutside = depth > 0 && scope !== 'system' && !own.has(`${name}:${version}`);
        above[depth] = isOutside ? { name, version } : undefined;
        if (depth === 0)
            trees.set(name, (artifacts = []));
        const classifier = parts.length > 3 ? parts[1] : undefined;
        if (isOutside)
            artifacts.push({ name, version, type, classifier, scope, parent: above[depth - 1] });
    }
    return trees;
}
/** What the modules that are built resolve, with the POMs as they are now. */
async function resolveModules(context, project) {
    const trees = parseTrees(await askForTrees(context, project));
    const modules = project.scopes.flatMap((module) => {
        const artifacts = trees.get(nameOf(module));
        return artifacts ? { module, artifacts } : [];
    });
    const stranger = [...trees.keys()].find((name) => !modules.some(({ module }) => nameOf(module) === name));
    if (trees.size > 0 && stranger === undefined)
        return modules;
    throw new _api_index_js__WEBPACK_IMPORTED_MODULE_2__.UpdateError('unresolvable', `Maven's account of ${stranger ?? 'the project'} fits none of its POMs.`);
}


/***/ })

};
