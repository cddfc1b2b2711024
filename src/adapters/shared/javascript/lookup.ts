import {
  type AdapterContext,
  type DeclaredDependency,
  type ListedDependency,
  PmbotError,
  type Source,
} from '../../../api/index.js';
import { sourceFrom } from '../../../toolkit/datasources/source.js';
import { recordAt, stringsAt } from '../../../toolkit/files/data.js';
import { lookUpAll, oncePerKey } from '../../../toolkit/lookups.js';
import { findReleases } from '../../../toolkit/releases.js';
import { semverVersioning } from '../../../toolkit/versioning/semver.js';
import { findRuntimeBlock, nodeRangeOf, oldestNode } from './engines.js';
import { movedSpec, rangeOf } from './manifest-edits.js';
import { admits } from './ranges.js';
import type { Packument, Registry } from './registry.js';
import type { PackageMeta, Project } from './types.js';

type Declared = DeclaredDependency<PackageMeta>;
type Found = Partial<ListedDependency<PackageMeta>>;

export interface LookupSetting {
  context: AdapterContext;
  registry: Registry;
  project: Project;
  hasLock: boolean;
  movesRanges: boolean;
  /** Sees the full packument of each package that has a newer version. */
  onOutdated: (packument: Packument) => void;
}

function sourceOf(release: unknown): Source | undefined {
  const address = stringsAt(release).repository ?? stringsAt(release, 'repository').url;
  return sourceFrom(address?.replace(/^(?=[\w-]+\/[\w.-]+$)/, 'github:'));
}

/** Without a lock file, a project is on the newest version that would change none of its files. */
function unlockedVersion(
  { name, current, meta }: Declared,
  packument: Packument,
  movesRanges: boolean,
): string {
  const changesNothing = (version: string): boolean =>
    meta.declarations.every(
      (declaration) =>
        admits(rangeOf(name, declaration), version) &&
        (!movesRanges || movedSpec(name, declaration, version) === declaration.spec),
    );
  const published = Object.keys(packument.versions).map((version) => ({ version }));
  const { releases } = findReleases({
    versioning: semverVersioning,
    current,
    published,
    latestTag: packument.tags.latest,
  });
  return releases?.findLast(({ version }) => changesNothing(version))?.version ?? current;
}

function describe(setting: LookupSetting, dependency: Declared, packument: Packument): Found {
  const { project, hasLock, movesRanges } = setting;
  const { name, meta } = dependency;
  const { versions, times, tags } = packument;
  const current = hasLock ? dependency.current : unlockedVersion(dependency, packument, movesRanges);
  const found = findReleases({
    versioning: semverVersioning,
    current,
    published: Object.keys(versions).map((version) => ({
      version,
      publishedAt: times[version],
      withdrawn: Boolean(recordAt(versions, version).deprecated),
    })),
    latestTag: tags.latest,
    inRange: (version) =>
      meta.declarations.every((declaration) => admits(rangeOf(name, declaration), version)),
  });
  const { releases = [] } = found;
  const notice = stringsAt(versions, current).deprecated;
  const warnings = notice ? [`${name} ${current} is deprecated: ${notice.slice(0, 300)}`] : undefined;
  if (releases.length === 0) return { ...found, warnings };

  const nodeRanges = project.manifests
    .filter(({ directory }) => meta.users.includes(directory))
    .flatMap(({ content }) => nodeRangeOf(content) ?? nodeRangeOf(project.root.content) ?? []);
  const oldest = oldestNode(nodeRanges, nodeRangeOf(versions[current]));
  for (const release of releases) {
    const { version, inRange } = release;
    const stuck =
      !inRange && meta.declarations.find((place) => movedSpec(name, place, version) === undefined);
    release.blocked = stuck
      ? { code: 'out-of-range', message: `The range ${stuck.spec} has to be changed by hand.` }
      : findRuntimeBlock(versions[version], oldest);
  }
  const peers = [current, ...releases.map(({ version }) => version)]
    .map((version) => [version, stringsAt(versions, version, 'peerDependencies')] as const)
    .filter(([, ranges]) => Object.keys(ranges).length > 0);
  const source = sourceOf(versions[found.latest]);
  return { ...found, warnings, source, meta: { ...meta, peers: Object.fromEntries(peers) } };
}

/** Completes the dependencies from the registry. Each package is read once, and only what is needed is kept. */
export function lookUpPackages(
  setting: LookupSetting,
  declared: readonly Declared[],
): Promise<ListedDependency<PackageMeta>[]> {
  let outdatedLead = 0;
  const lookUp = oncePerKey(async function read(
    name: string,
    full = outdatedLead > 0,
  ): Promise<Map<Declared, Found>> {
    const packument = await setting.registry.read(name, full);
    if (!packument) {
      throw new PmbotError(`The registry has no package ${name}.`, 'not-found', {
        remedy: "Check its name, and the registry and credentials in the package manager's settings.",
      });
    }
    const uses = declared.filter(({ meta, skip }) => meta.package === name && !skip);
    const found = new Map(uses.map((use) => [use, describe(setting, use, packument)]));
    const isOutdated = [...found.values()].some(({ releases }) => releases?.length);
    // The abbreviated form shows that a package is current. Where most are not, it is a wasted request.
    if (isOutdated && !packument.isFull) return read(name, true);
    outdatedLead += isOutdated ? 1 : -1;
    if (isOutdated) setting.onOutdated(packument);
    return found;
  });
  return lookUpAll(
    setting.context,
    declared,
    async (dependency) => (await lookUp(dependency.meta.package)).get(dependency) ?? {},
  );
}
