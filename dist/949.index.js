export const id = 949;
export const ids = [949];
export const modules = {

/***/ 80949:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  ecosystemOf: () => (/* binding */ ecosystemOf)
});

// EXTERNAL MODULE: ./src/toolkit/datasources/go/origins.ts
var origins = __webpack_require__(10781);
// EXTERNAL MODULE: ./src/toolkit/datasources/go/tool.ts
var tool = __webpack_require__(37830);
;// CONCATENATED MODULE: ./src/toolkit/datasources/go/public.ts


const entriesOf = ({ GOPROXY }) => GOPROXY.split(/[,|]/)
    .map((entry) => entry.trim().replace(/^https:\/\/|\/+$/g, ''))
    .filter((entry) => entry !== '');
const isProxy = (entry) => entry !== 'direct' && entry !== 'off';
/** Tells the modules that come from the proxy which Go uses when nothing is set. It needs no request. */
async function findPublic(context, settings) {
    const env = { GOWORK: 'off', GOTOOLCHAIN: 'local', GOENV: 'off', GOPROXY: undefined };
    const [usual = 'off'] = entriesOf(await (0,tool/* readSettings */.s)(context, { env }));
    const entries = entriesOf(settings);
    // Without the checksum database, a module that the proxy lacks may come from anywhere.
    const mayBeDirect = entries.includes('direct') && settings.GOSUMDB === 'off';
    const isUsual = entries[0] === usual && entries.filter(isProxy).join() === usual && !mayBeDirect;
    const patterns = [settings.GOPRIVATE, settings.GONOPROXY, settings.GONOSUMDB].join();
    return (path) => isUsual && !(0,origins/* matchesPrefix */.WP)(patterns, path);
}

// EXTERNAL MODULE: ./src/toolkit/datasources/go/published.ts
var published = __webpack_require__(36536);
// EXTERNAL MODULE: ./src/toolkit/versioning/go.ts
var versioning_go = __webpack_require__(7793);
// EXTERNAL MODULE: ./src/adapters/go/dependencies.ts
var dependencies = __webpack_require__(52254);
// EXTERNAL MODULE: ./src/adapters/go/inspect.ts
var inspect = __webpack_require__(10455);
// EXTERNAL MODULE: ./src/adapters/go/locked.ts
var locked = __webpack_require__(82461);
// EXTERNAL MODULE: ./src/adapters/go/project.ts
var go_project = __webpack_require__(62930);
// EXTERNAL MODULE: ./src/adapters/go/releases.ts
var go_releases = __webpack_require__(35897);
;// CONCATENATED MODULE: ./src/adapters/go/ecosystem.ts








const isSame = (a, b) => a.name === b.name && a.version === b.version;
function ecosystemOf(project) {
    const lists = project.modules.map((module) => ({
        module,
        list: (0,locked/* moduleList */.R)(module).filter((it) => (0,go_project/* comesFromProxy */.Kr)(project, module, it)),
    }));
    /** It has no `files` if only a `replace` brings it in. */
    const asDependency = (locked) => {
        const { name, version: current } = locked;
        const holders = lists.filter(({ list }) => list.some((it) => isSame(it, locked))).map((it) => it.module);
        const [go = versioning_go/* DEFAULT_GO_VERSION */.uP] = holders.map(go_project/* goLineOf */.o1).sort(versioning_go/* compareGoVersions */.X_);
        const files = holders.map(({ label }) => label);
        return { name, current, files, meta: { go, unusable: (0,dependencies/* unusableVersions */.zW)(project, name) } };
    };
    const releasesOf = async (locked) => {
        const { name, version } = locked;
        const [dependency, origin] = [asDependency(locked), await project.originOf(name)];
        const { releases = [] } = await (0,go_releases/* findTargets */.q)(origin, dependency, await (0,published/* readPublished */.D)(origin, name));
        if (dependency.files?.length)
            return releases;
        const message = `is held at ${version} by a replace directive. Change that by hand.`;
        return releases.map((it) => ({ ...it, blocked: { code: 'replaced', message } }));
    };
    let publicOnes;
    return {
        name: 'Go',
        versioning: versioning_go/* goVersioning */.Ls,
        toQuery: (version) => version.replace(/^v/, ''),
        packageOf({ name, current: version, files }) {
            const module = project.modules.find(({ label }) => files?.includes(label));
            return module && (0,go_project/* builtFor */._T)(project, module, { name, version });
        },
        isPublic: async ({ name }) => (await (publicOnes ??= findPublic(project.context, project.settings)))(name),
        indirect: {
            releasesOf,
            async inspect(locked, version) {
                const { publishedAt, blocked } = await (0,inspect/* inspect */.N)(project, asDependency(locked), version);
                return { publishedAt, blocked };
            },
            async rangeOf(user, name) {
                const file = await (await project.originOf(user.name)).modFile(user.name, user.version);
                if (!file)
                    throw new Error(`The proxy does not serve ${user.name} ${user.version}.`);
                const required = file.requires.find((it) => it.name === name);
                return required && `>=${required.version}`;
            },
            admits(range, version) {
                const least = range.replace('>=', '');
                return !versioning_go/* goVersioning */.Ls.isValid(least) || versioning_go/* goVersioning */.Ls.compare(version, least) >= 0;
            },
            // Before Go 1.17, moving any other would add a line to go.mod.
            isRefreshable: (locked) => project.modules.some(({ file }) => file.requires.some((it) => isSame(it, locked))),
        },
    };
}


/***/ })

};
