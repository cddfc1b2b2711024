import type { Ecosystem, LockedPackage, Reason, Release, Runtime } from '../../api/index.js';
import { DEFAULT_SOURCE, readsDefaultRegistry } from '../../toolkit/datasources/cargo/public.js';
import { findReleases } from '../../toolkit/releases.js';
import { admits, cargoVersioning, seriesOf } from '../../toolkit/versioning/cargo.js';
import { type CrateMeta, patchedCrates } from './dependencies.js';
import { findCrate, isCrateOf, isFromRegistry, type LockedCrate, usersIn } from './lock-file.js';
import { type Project, versionsOf } from './project.js';
import { editionObstacle, oldestRust, rustObstacle } from './rust-version.js';

const OR = ' || ';

/** A release may need a crate more than once. Within a series one copy serves all, and each series has its own. */
function joinRequirements(requirements: readonly string[]): string {
  const bySeries = new Map<string, Set<string>>();
  for (const requirement of requirements) {
    const series = seriesOf(cargoVersioning.lowest(requirement));
    bySeries.set(series, (bySeries.get(series) ?? new Set<string>()).add(requirement));
  }
  return [...bySeries.values()].map((all) => [...all].join(', ')).join(OR);
}

export function ecosystemOf(project: Project): Ecosystem<CrateMeta> {
  const { cargo, workspace, rustOf } = project;
  const { lock = { text: '', crates: [] }, members } = workspace;
  const users = usersIn(lock);
  const patched = patchedCrates(cargo, workspace);
  const copiesOf = (name: string): LockedCrate[] => lock.crates.filter((it) => it.name === name);
  const crateNamed = (name: string, version: string): LockedCrate => {
    const crate = findCrate(lock.crates, { name, version });
    // Another release is found where the locked ones are, unless a folder or a repository supplies one of them.
    const found = crate ?? (copiesOf(name).every(isFromRegistry) ? copiesOf(name)[0] : undefined);
    if (!found) throw new Error(`${name} ${version} does not come from a registry.`);
    return found;
  };

  /** The oldest Rust among the members that need this crate, however indirectly. */
  const rustFor = (crate: LockedCrate): Runtime | undefined => {
    const above = new Set([crate]);
    for (const it of above) for (const user of users.get(it) ?? []) above.add(user);
    return oldestRust(members.filter((member) => [...above].some((it) => isCrateOf(member, it))).map(rustOf));
  };

  const releasesOf = async ({ name, version: current }: LockedPackage): Promise<Release[]> => {
    const crate = crateNamed(name, current);
    const versions = await versionsOf(project, crate);
    const [runtime, inUse] = [rustFor(crate), versions.find((it) => it.version === current)?.rustVersion];
    // Where a folder or a repository supplies another copy, the patch is for that one.
    const patch: Reason | undefined =
      patched.has(name) && copiesOf(name).every(isFromRegistry)
        ? { code: 'patched', message: 'is under [patch] or [replace]. Change that by hand.' }
        : undefined;
    const published = versions.map((it) => ({ ...it, blocked: patch ?? rustObstacle(it, runtime, inUse) }));
    return findReleases({ versioning: cargoVersioning, current, published }).releases ?? [];
  };

  let isDefault: Promise<boolean> | undefined;
  return {
    name: 'crates.io',
    versioning: cargoVersioning,
    packageOf({ name, current: version, skip }) {
      const crate =
        skip?.code === 'path' || skip?.code === 'git' ? undefined : findCrate(lock.crates, { name, version });
      return crate && !crate.isReplaced ? { name, version } : undefined;
    },
    async isPublic({ name }) {
      const copies = copiesOf(name).filter(isFromRegistry);
      if (copies.length === 0 || copies.some(({ source }) => source !== DEFAULT_SOURCE)) return false;
      return (isDefault ??= readsDefaultRegistry(cargo));
    },
    indirect: {
      releasesOf,
      async inspect({ name, version: current }, version) {
        const crate = crateNamed(name, current);
        const [runtime, versions] = [rustFor(crate), await versionsOf(project, crate)];
        const registry = cargo.settings.registryOf(crate.source ?? '') ?? '';
        const [release, inUse] = [version, current].map((it) => versions.find((line) => line.version === it));
        return {
          blocked: await editionObstacle(project.registries, { registry, name }, { release, inUse, runtime }),
        };
      },
      async rangeOf(user, name) {
        const versions = await versionsOf(project, crateNamed(user.name, user.version));
        const release = versions.find(({ version }) => version === user.version);
        if (!release) throw new Error(`The registry does not list ${user.name} ${user.version}.`);
        const requirements = release.needs.flatMap((it) => (it.crate === name ? it.requirement : []));
        return requirements.length > 0 ? joinRequirements(requirements) : undefined;
      },
      admits: (range, version) => range.split(OR).some((requirement) => admits(requirement, version)),
    },
  };
}
