import type { ListedDependency, PlannedUpdate, PublishedVersion, RangeVersioning } from '../api/index.js';
import { findReleases } from './releases.js';

// For ecosystems whose lock holds one version of each package, and whose registry tells what each release needs.

export interface CatalogueEntry extends PublishedVersion {
  /** Package names and their ranges. */
  requires: Record<string, string>;
  /** The range of the runtime that it needs. */
  runtime?: string;
}

export interface CatalogueMeta {
  catalogue: readonly CatalogueEntry[];
}

/** The releases past the locked version. Without one, past what a fresh install would get. */
export function releasesFrom(
  versioning: RangeVersioning,
  published: readonly CatalogueEntry[],
  range: string,
  locked: string | undefined,
): ReturnType<typeof findReleases> {
  const inRange = (version: string): boolean => versioning.admits(range, version);
  const admitted = published
    .filter(({ version, blocked }) => !blocked && versioning.isValid(version) && inRange(version))
    .map(({ version }) => version)
    .sort((a, b) => versioning.compare(b, a));
  const current = locked ?? admitted.find((version) => !versioning.channel(version)) ?? admitted[0];
  if (current === undefined) throw new Error(`No release that the project can use matches ${range}.`);
  return findReleases({ versioning, current, published, inRange });
}

export function entryOf(
  { meta }: Pick<ListedDependency<CatalogueMeta>, 'meta'>,
  version: string,
): CatalogueEntry | undefined {
  return meta?.catalogue.find((entry) => entry.version === version);
}

/** Pairs in which one cannot move while the other stays, by the ranges that they ask of each other. */
export function findPairs<Meta extends CatalogueMeta>(
  versioning: RangeVersioning,
  updates: readonly PlannedUpdate<Meta>[],
): PlannedUpdate<Meta>[][] {
  return updates.flatMap((user) => {
    const [before, after] = [entryOf(user, user.current), entryOf(user, user.wanted)];
    const isTied = ({ name, current, wanted }: PlannedUpdate<Meta>): boolean => {
      const refuses = (entry: CatalogueEntry | undefined, version: string): boolean => {
        const range = new Map(Object.entries(entry?.requires ?? {})).get(name.toLowerCase());
        return range !== undefined && !versioning.admits(range, version);
      };
      return !refuses(after, wanted) && (refuses(after, current) || refuses(before, wanted));
    };
    return updates.filter((used) => used !== user && isTied(used)).map((used) => [user, used]);
  });
}
