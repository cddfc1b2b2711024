export const id = 9792;
export const ids = [9792];
export const modules = {

/***/ 89792:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  ecosystemOf: () => (/* binding */ ecosystemOf)
});

// EXTERNAL MODULE: ./src/toolkit/datasources/cargo/default-index.ts
var default_index = __webpack_require__(4524);
// EXTERNAL MODULE: ./src/toolkit/datasources/cargo/settings.ts
var settings = __webpack_require__(93995);
;// CONCATENATED MODULE: ./src/toolkit/datasources/cargo/public.ts


/** How a lock names the default registry, however that is reached. */
const DEFAULT_SOURCE = 'registry+https://github.com/rust-lang/crates.io-index';
/** Whether cargo reads its default registry, and nothing in that one's place. It needs no request. */
async function readsDefaultRegistry(cargo) {
    const location = cargo.settings.locate(settings/* DEFAULT_REGISTRY */.s);
    if (location.kind !== 'remote')
        return location.kind === 'default';
    const { address } = location;
    if (!address.startsWith('sparse+https:'))
        return `registry+${address}` === DEFAULT_SOURCE;
    return address === (await (0,default_index/* findDefaultIndex */.X)(cargo, 'any', { offline: true }).catch(() => undefined));
}

// EXTERNAL MODULE: ./src/toolkit/releases.ts
var releases = __webpack_require__(85622);
// EXTERNAL MODULE: ./src/toolkit/versioning/cargo.ts
var versioning_cargo = __webpack_require__(55411);
// EXTERNAL MODULE: ./src/adapters/cargo/dependencies.ts + 1 modules
var dependencies = __webpack_require__(61524);
// EXTERNAL MODULE: ./src/adapters/cargo/lock-file.ts
var lock_file = __webpack_require__(89687);
// EXTERNAL MODULE: ./src/adapters/cargo/project.ts + 1 modules
var cargo_project = __webpack_require__(5042);
// EXTERNAL MODULE: ./src/adapters/cargo/rust-version.ts
var rust_version = __webpack_require__(44152);
;// CONCATENATED MODULE: ./src/adapters/cargo/ecosystem.ts







const OR = ' || ';
/** A release may need a crate more than once. Within a series one copy serves all, and each series has its own. */
function joinRequirements(requirements) {
    const bySeries = new Map();
    for (const requirement of requirements) {
        const series = (0,versioning_cargo/* seriesOf */.Lf)(versioning_cargo/* cargoVersioning */.DS.lowest(requirement));
        bySeries.set(series, (bySeries.get(series) ?? new Set()).add(requirement));
    }
    return [...bySeries.values()].map((all) => [...all].join(', ')).join(OR);
}
function ecosystemOf(project) {
    const { cargo, workspace, rustOf } = project;
    const { lock = { text: '', crates: [] }, members } = workspace;
    const users = (0,lock_file/* usersIn */._k)(lock);
    const patched = (0,dependencies/* patchedCrates */.uE)(cargo, workspace);
    const copiesOf = (name) => lock.crates.filter((it) => it.name === name);
    const crateNamed = (name, version) => {
        const crate = (0,lock_file/* findCrate */.Fw)(lock.crates, { name, version });
        // Another release is found where the locked ones are, unless a folder or a repository supplies one of them.
        const found = crate ?? (copiesOf(name).every(lock_file/* isFromRegistry */.ME) ? copiesOf(name)[0] : undefined);
        if (!found)
            throw new Error(`${name} ${version} does not come from a registry.`);
        return found;
    };
    /** The oldest Rust among the members that need this crate, however indirectly. */
    const rustFor = (crate) => {
        const above = new Set([crate]);
        for (const it of above)
            for (const user of users.get(it) ?? [])
                above.add(user);
        return (0,rust_version/* oldestRust */.gT)(members.filter((member) => [...above].some((it) => (0,lock_file/* isCrateOf */.Xd)(member, it))).map(rustOf));
    };
    const releasesOf = async ({ name, version: current }) => {
        const crate = crateNamed(name, current);
        const versions = await (0,cargo_project/* versionsOf */.x)(project, crate);
        const [runtime, inUse] = [rustFor(crate), versions.find((it) => it.version === current)?.rustVersion];
        // Where a folder or a repository supplies another copy, the patch is for that one.
        const patch = patched.has(name) && copiesOf(name).every(lock_file/* isFromRegistry */.ME)
            ? { code: 'patched', message: 'is under [patch] or [replace]. Change that by hand.' }
            : undefined;
        const published = versions.map((it) => ({ ...it, blocked: patch ?? (0,rust_version/* rustObstacle */.A0)(it, runtime, inUse) }));
        return (0,releases/* findReleases */.O)({ versioning: versioning_cargo/* cargoVersioning */.DS, current, published }).releases ?? [];
    };
    let isDefault;
    return {
        name: 'crates.io',
        versioning: versioning_cargo/* cargoVersioning */.DS,
        packageOf({ name, current: version, skip }) {
            const crate = skip?.code === 'path' || skip?.code === 'git' ? undefined : (0,lock_file/* findCrate */.Fw)(lock.crates, { name, version });
            return crate && !crate.isReplaced ? { name, version } : undefined;
        },
        async isPublic({ name }) {
            const copies = copiesOf(name).filter(lock_file/* isFromRegistry */.ME);
            if (copies.length === 0 || copies.some(({ source }) => source !== DEFAULT_SOURCE))
                return false;
            return (isDefault ??= readsDefaultRegistry(cargo));
        },
        indirect: {
            releasesOf,
            async inspect({ name, version: current }, version) {
                const crate = crateNamed(name, current);
                const [runtime, versions] = [rustFor(crate), await (0,cargo_project/* versionsOf */.x)(project, crate)];
                const registry = cargo.settings.registryOf(crate.source ?? '') ?? '';
                const [release, inUse] = [version, current].map((it) => versions.find((line) => line.version === it));
                return {
                    blocked: await (0,rust_version/* editionObstacle */.cL)(project.registries, { registry, name }, { release, inUse, runtime }),
                };
            },
            async rangeOf(user, name) {
                const versions = await (0,cargo_project/* versionsOf */.x)(project, crateNamed(user.name, user.version));
                const release = versions.find(({ version }) => version === user.version);
                if (!release)
                    throw new Error(`The registry does not list ${user.name} ${user.version}.`);
                const requirements = release.needs.flatMap((it) => (it.crate === name ? it.requirement : []));
                return requirements.length > 0 ? joinRequirements(requirements) : undefined;
            },
            admits: (range, version) => range.split(OR).some((requirement) => (0,versioning_cargo/* admits */.t5)(requirement, version)),
        },
    };
}


/***/ })

};
