import {
  type DeclaredDependency,
  type ListedDependency,
  PmbotError,
  type Reason,
  type Release,
} from '../../api/index.js';
import { findReleases } from '../../toolkit/releases.js';
import { admits, moveRequirement, seriesOf } from '../../toolkit/versioning/cargo.js';
import { semverVersioning } from '../../toolkit/versioning/semver.js';
import type { CrateMeta } from './dependencies.js';
import type { IndexedVersion } from '../../toolkit/datasources/cargo/index-file.js';
import type { Project } from './project.js';
import { compareRust, editionObstacle, oldestRust, rustObstacle } from './rust-version.js';

type Declared = DeclaredDependency<CrateMeta>;

function usersOf({ meta }: Pick<Declared, 'meta'>): CrateMeta['declarations'][number]['users'] {
  return meta.declarations.flatMap(({ users }) => users);
}

/** A package that has two series of one crate under two names wants both, and cargo refuses one version twice. */
function isOlderTwin(dependency: Declared, all: readonly Declared[]): boolean {
  const keys = new Set(dependency.meta.declarations.map(({ key }) => key));
  const order = ({ current }: Declared): string => current.replace(/^\D+/, '');
  return all.some(
    (other) =>
      other.name === dependency.name &&
      order(other).localeCompare(order(dependency), 'en', { numeric: true }) > 0 &&
      other.meta.declarations.some(({ key }) => !keys.has(key)) &&
      usersOf(other).some((user) => usersOf(dependency).includes(user)),
  );
}

/** Oldest first. Without a lock, whoever has an older Rust takes an older release that the requirement admits. */
function releasesInUse(
  { lock }: Project['workspace'],
  { current, meta }: Pick<Declared, 'current' | 'meta'>,
  versions: readonly IndexedVersion[],
): IndexedVersion[] {
  return versions.filter(({ version, withdrawn }) =>
    lock
      ? version === current
      : !withdrawn && meta.declarations.every(({ requirement }) => admits(requirement, version)),
  );
}

/** What an install would get today. Where requirements are to be raised, the newest release that raises none. */
function currentWithoutLock(
  { declarations }: CrateMeta,
  admitted: readonly IndexedVersion[],
  isRaised: boolean,
): string | undefined {
  const isWritten = ({ version }: IndexedVersion): boolean =>
    declarations.every(({ requirement }) => moveRequirement(requirement, version) === requirement);
  return (isRaised ? (admitted.findLast(isWritten) ?? admitted[0]) : admitted.at(-1))?.version;
}

/** What only the release itself tells. */
export async function inspect(
  { registries, workspace, rustOf }: Project,
  dependency: Pick<Declared, 'name' | 'current' | 'meta'>,
  version: string,
): Promise<Pick<Release, 'blocked'>> {
  const crate = { name: dependency.name, registry: dependency.meta.registry };
  const versions = await registries.versionsOf(crate.registry, crate.name);
  const blocked = await editionObstacle(registries, crate, {
    release: versions.find((it) => it.version === version),
    inUse: releasesInUse(workspace, dependency, versions)[0],
    runtime: oldestRust(usersOf(dependency).map(rustOf)),
  });
  return { blocked };
}

/** Completes a dependency from its registry. */
export async function lookUp(
  { cargo, registries, workspace, declared, rustOf }: Project,
  dependency: Declared,
): Promise<Partial<ListedDependency<CrateMeta>>> {
  const { name, meta } = dependency;
  const versions = await registries.versionsOf(meta.registry, name);
  const inRange = (version: string): boolean =>
    meta.declarations.every(({ requirement }) => admits(requirement, version));
  const current = workspace.lock
    ? dependency.current
    : currentWithoutLock(
        meta,
        releasesInUse(workspace, dependency, versions),
        cargo.context.ranges === 'raise',
      );
  if (current === undefined) {
    throw new PmbotError(`No release of ${name} matches ${dependency.current}.`, 'no-release', {
      remedy: 'Mend the requirement in Cargo.toml.',
    });
  }

  const inUse = versions.find(({ version }) => version === current);
  const [rustInUse] = releasesInUse(workspace, { meta, current }, versions)
    .map((release) => release.rustVersion ?? '0')
    .sort(compareRust);
  const supported = oldestRust(usersOf(dependency).map(rustOf));
  const staysInSeries = isOlderTwin(dependency, declared);
  const whyBlocked = (release: IndexedVersion): Reason | undefined => {
    if (staysInSeries && seriesOf(release.version) !== seriesOf(current))
      return { code: 'declared-twice', message: `The package also has a newer ${name} under another name.` };
    return rustObstacle(release, supported, rustInUse);
  };
  const indexed = versions.filter(({ version }) => semverVersioning.compare(version, current) >= 0);
  const published = indexed.map((release) => ({ ...release, blocked: whyBlocked(release) }));
  const found = findReleases({ versioning: semverVersioning, current, published, inRange });
  const latest = indexed.find(({ version }) => version === found.latest && version !== current);
  return {
    ...found,
    meta: { ...meta, indexed },
    source: latest && (await registries.sourceOf(meta.registry, name, latest)),
    warnings: inUse?.withdrawn ? [`${name} ${current} has been yanked.`] : undefined,
  };
}
