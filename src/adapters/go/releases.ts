import type {
  DeclaredDependency,
  FoundReleases,
  ListedDependency,
  PublishedVersion,
  Release,
} from '../../api/index.js';
import type { Origin } from '../../toolkit/datasources/go/origins.js';
import { findSource, type Published, readPublished } from '../../toolkit/datasources/go/published.js';
import { findReleases } from '../../toolkit/releases.js';
import {
  commitTimeOf,
  goVersioning,
  isIncompatible,
  isStable,
  numbersOf,
  pathOfMajor,
} from '../../toolkit/versioning/go.js';
import type { GoMeta } from './dependencies.js';

const MOST_MAJORS_AHEAD = 20;

/** For a project on a commit: the tags made since, or the newest commit of a module that has no release. */
async function targetsAfterCommit(
  origin: Origin,
  { name, current }: DeclaredDependency<GoMeta>,
  tags: string[],
  committed: string,
): Promise<PublishedVersion[]> {
  const queries = tags.some(isStable)
    ? tags.filter((tag) => goVersioning.compare(tag, current) > 0)
    : ['latest'];
  const targets: PublishedVersion[] = [];
  // A tag can sort higher and still be older than the commit. Those below such a tag are older too.
  for (const query of queries.filter((tag) => tag === 'latest' || isStable(tag)).toReversed()) {
    const info = await origin.info(name, query);
    if (!info || Date.parse(info.Time ?? '') < Date.parse(committed)) break;
    targets.push({ version: info.Version, publishedAt: info.Time });
  }
  return targets;
}

/** The newest release under a later major version's path. */
async function findNewMajor(origin: Origin, path: string, highest: string): Promise<Release | undefined> {
  const first = Math.max(numbersOf(highest)[0] ?? 0, 1) + 1;
  let found: Release | undefined;
  for (let major = first; major < first + MOST_MAJORS_AHEAD; major++) {
    const majorPath = pathOfMajor(path, major);
    const published = await readPublished(origin, majorPath).catch(() => undefined);
    if (!published?.tags.length) break;
    const version = published.tags.findLast((tag) => isStable(tag) && !published.isRetracted(tag));
    if (version === undefined) continue;
    const message = `${version} is a new module, ${majorPath}: change the imports by hand.`;
    found = { version, bump: 'major', blocked: { code: 'manual', message } };
  }
  return found;
}

/** What a module can move to under its own path. */
export async function findTargets(
  origin: Origin,
  dependency: DeclaredDependency<GoMeta>,
  { tags, latest, isRetracted }: Published,
): Promise<FoundReleases> {
  const { current, meta } = dependency;
  const committed = commitTimeOf(current);
  // Once a module has a go.mod of its own, its +incompatible versions are of the time before.
  const isModule = latest !== undefined && (latest.go !== undefined || latest.requires.length > 0);
  const usable = tags.filter((tag) => !isIncompatible(tag) || isIncompatible(current) || !isModule);
  const targets = committed
    ? await targetsAfterCommit(origin, dependency, usable, committed)
    : usable.map((version) => ({ version }));
  const published = targets.filter(
    ({ version }) => !isRetracted(version) && !meta.unusable.includes(version),
  );
  return findReleases({ versioning: goVersioning, current, published });
}

export async function lookUpModule(
  origin: Origin,
  dependency: DeclaredDependency<GoMeta>,
): Promise<Partial<ListedDependency<GoMeta>>> {
  const { name, current } = dependency;
  const published = await readPublished(origin, name);
  const { latest, isRetracted } = published;
  const { wanted, releases = [] } = await findTargets(origin, dependency, published);
  const [newMajor, source] = await Promise.all([
    findNewMajor(origin, name, wanted),
    findSource(origin, name, releases.at(-1)?.version),
  ]);
  return {
    wanted,
    latest: newMajor?.version ?? wanted,
    releases: newMajor ? [...releases, newMajor] : releases,
    source,
    warnings: [
      // Also where the bump rule would be the only reason given, and loosening it would not help.
      ...(newMajor?.blocked ? [newMajor.blocked.message] : []),
      ...(isRetracted(current) ? [`Its authors have retracted ${current}.`] : []),
      ...(latest?.deprecated ? [`The module is deprecated: ${latest.deprecated}`] : []),
    ],
  };
}
