import {
  type Link,
  type ListedDependency,
  type LockMove,
  type PublishedVersion,
  type RangeVersioning,
  UpdateError,
} from '../api/index.js';
import { findReleases } from './releases.js';

// For ecosystems whose lock holds one version of each package, and whose registry tells what each release needs.

export interface CatalogueEntry extends PublishedVersion {
  /** Package names, in lower case, and their ranges. */
  requires: Record<string, string>;
  /** The versions of other packages that must not be installed beside it. */
  conflicts?: Record<string, string>;
  /** The packages whose place it takes, and as which version. */
  replaces?: Record<string, string>;
  /** The range of the runtime that it needs. */
  runtime?: string;
}

export interface Package extends CatalogueEntry {
  name: string;
}

export interface CatalogueMeta {
  catalogue: readonly CatalogueEntry[];
  /** What it may be at while it stays: the locked version, or without a lock all that its range admits. */
  installed: readonly CatalogueEntry[];
}

/** The releases past the locked version. Without one, past what a fresh install would get. */
export function releasesFrom(
  versioning: RangeVersioning,
  published: readonly CatalogueEntry[],
  range: string,
  locked: string | undefined,
): ReturnType<typeof findReleases> {
  const inRange = (version: string): boolean => versioning.admits(range, version);
  const all = admittedBy(versioning, published, range);
  // A range may admit only what needs a newer runtime, as that of a development tool often does.
  const usable = all.filter(({ blocked }) => !blocked);
  const admitted = (usable.length > 0 ? usable : all).map(({ version }) => version);
  const current = locked ?? admitted.find((version) => !versioning.channel(version)) ?? admitted[0];
  if (current === undefined) throw new Error(`No release matches ${range}.`);
  return findReleases({ versioning, current, published, inRange });
}

export function entryOf(
  { meta }: Pick<ListedDependency<CatalogueMeta>, 'meta'>,
  version: string,
): CatalogueEntry | undefined {
  return meta?.catalogue.find((entry) => entry.version === version);
}

export function rangeOf(ranges: Record<string, string> | undefined, name: string): string | undefined {
  const key = name.toLowerCase();
  return ranges && Object.hasOwn(ranges, key) ? ranges[key] : undefined;
}

/** A sentence on why `asker` does not take `other`, if it does not. A branch is left to the resolver. */
export function findConflict(
  versioning: RangeVersioning,
  asker: Package,
  other: Package,
): string | undefined {
  const who = `${asker.name} ${asker.version}`.trim();
  if (rangeOf(asker.replaces, other.name) !== undefined)
    return `${who} replaces ${other.name}, and cannot be installed beside it.`;
  for (const [name, version] of Object.entries({ [other.name]: other.version, ...other.replaces })) {
    const [needed, refused] = [rangeOf(asker.requires, name), rangeOf(asker.conflicts, name)];
    if ((needed ?? refused) === undefined || !versioning.isValid(version)) continue;
    const end =
      name === other.name ? '.' : `, which ${other.name} ${other.version} replaces with ${version}.`;
    if (needed !== undefined && !versioning.admits(needed, version))
      return `${who} needs ${name} ${needed}${end}`;
    if (refused !== undefined && versioning.admits(refused, version))
      return `${who} conflicts with ${name} ${refused}${end}`;
  }
  return undefined;
}

/** Links each dependency to those that its releases name, also to one that is ignored or comes from a folder. */
export function linkCatalogues<Meta extends CatalogueMeta>(
  versioning: RangeVersioning,
  dependencies: readonly ListedDependency<Meta>[],
): Link<Meta>[] {
  const ends = dependencies.map((dependency) => {
    const { name, current, releases = [], meta } = dependency;
    const named = (entries: readonly CatalogueEntry[] = []): Package[] =>
      entries.map((it) => ({ ...it, name }));
    const newer = new Set(releases.map(({ version }) => version));
    const byVersion = new Map([[current, named(meta?.installed)]]);
    for (const entry of meta?.catalogue ?? [])
      if (newer.has(entry.version)) byVersion.set(entry.version, named([entry]));
    const all = [...byVersion.values()].flat();
    const replaced = all.flatMap(({ replaces }) => Object.keys(replaces ?? {}));
    const asked = all.flatMap(({ requires, conflicts }) => Object.keys({ ...requires, ...conflicts }));
    const answersTo = [...new Set([name.toLowerCase(), ...replaced])];
    return { dependency, byVersion, answersTo, asks: new Set([...asked, ...replaced]) };
  });
  return ends.flatMap((from) =>
    ends
      .filter((to) => to !== from && to.answersTo.some((name) => from.asks.has(name)))
      .map((to) => ({
        from: from.dependency,
        to: to.dependency,
        findConflict(fromVersion: string, toVersion: string) {
          let conflict: string | undefined;
          for (const asker of from.byVersion.get(fromVersion) ?? []) {
            for (const other of to.byVersion.get(toVersion) ?? []) {
              const found = findConflict(versioning, asker, other);
              if (!found) return undefined;
              conflict ??= found;
            }
          }
          return conflict;
        },
      })),
  );
}

/** Without a lock, a dependency that stays may be at any release in its range. Newest first. */
export function admittedBy(
  versioning: RangeVersioning,
  published: readonly CatalogueEntry[],
  range: string,
): CatalogueEntry[] {
  return published
    .filter(({ version }) => versioning.isValid(version) && versioning.admits(range, version))
    .sort((a, b) => versioning.compare(b.version, a.version));
}

/** The release that a lock move asks for. One that the registry does not list is left to the resolver. */
export async function targetOf<Locked extends Package>(
  { name, from, to }: LockMove,
  locked: readonly Locked[],
  lookUp: (locked: Locked) => Promise<readonly CatalogueEntry[]>,
): Promise<Package> {
  const held = locked.find((it) => it.name === name && it.version === from);
  if (!held) throw new UpdateError('unresolvable', `The lock does not hold ${name} ${from} from a registry.`);
  return { requires: {}, ...(await lookUp(held)).find(({ version }) => version === to), name, version: to };
}
