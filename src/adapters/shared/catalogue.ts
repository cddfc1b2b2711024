import type { ListedDependency, PlannedUpdate, Reason } from '../../api/index.js';
import { findReleases, type PublishedVersion, type VersionScheme } from './releases.js';

// For ecosystems whose lock holds one version of each package, and whose registry tells what each release needs.

export interface RangeScheme extends VersionScheme {
  admits(range: string, version: string): boolean;
  /** Where a range starts; `0` if it has no lower bound. */
  lowest(range: string): string;
}

export interface CatalogueEntry extends PublishedVersion {
  /** Package names and their ranges. */
  requires: Record<string, string>;
  /** The range of the runtime that it needs. */
  runtime?: string;
}

export interface CatalogueMeta {
  catalogue: readonly CatalogueEntry[];
}

/** The oldest runtime that the lock must serve. */
export interface Runtime {
  name: string;
  version: string;
  /** Where that is written, such as `.ruby-version`. */
  origin: string;
}

/** A floor is no lower than what the locked packages need already. */
export function raiseRuntime(
  scheme: RangeScheme,
  runtime: Runtime,
  locked: readonly (CatalogueEntry | undefined)[],
): Runtime {
  let raised = runtime;
  for (const entry of locked) {
    const version = scheme.lowest(entry?.runtime ?? '');
    if (scheme.compare(version, raised.version) > 0)
      raised = { ...runtime, version, origin: 'the lock file' };
  }
  return raised;
}

export function runtimeObstacle(
  scheme: RangeScheme,
  runtime: Runtime | undefined,
  { version, runtime: needed }: CatalogueEntry,
): Reason | undefined {
  if (!runtime || !needed || scheme.compare(scheme.lowest(needed), runtime.version) <= 0) return undefined;
  return {
    code: 'runtime',
    message: `${version} needs ${runtime.name} ${needed}, but ${runtime.origin} allows ${runtime.version}.`,
  };
}

/** The releases past the locked version. Without one, past what a fresh install would get. */
export function releasesFrom(
  scheme: RangeScheme,
  published: readonly CatalogueEntry[],
  range: string,
  locked: string | undefined,
): ReturnType<typeof findReleases> {
  const inRange = (version: string): boolean => scheme.admits(range, version);
  const admitted = published
    .filter(({ version, blocked }) => !blocked && scheme.isValid(version) && inRange(version))
    .map(({ version }) => version)
    .sort((a, b) => scheme.compare(b, a));
  const current = locked ?? admitted.find((version) => !scheme.channel(version)) ?? admitted[0];
  if (current === undefined) throw new Error(`No release that the project can use matches ${range}.`);
  return findReleases({ scheme, current, published, inRange });
}

export function entryOf(
  { meta }: Pick<ListedDependency<CatalogueMeta>, 'meta'>,
  version: string,
): CatalogueEntry | undefined {
  return meta?.catalogue.find((entry) => entry.version === version);
}

/** Pairs in which one cannot move while the other stays, by the ranges that they ask of each other. */
export function findPairs<Meta extends CatalogueMeta>(
  scheme: RangeScheme,
  updates: readonly PlannedUpdate<Meta>[],
): PlannedUpdate<Meta>[][] {
  return updates.flatMap((user) => {
    const [before, after] = [entryOf(user, user.current), entryOf(user, user.wanted)];
    const isTied = ({ name, current, wanted }: PlannedUpdate<Meta>): boolean => {
      const refuses = (entry: CatalogueEntry | undefined, version: string): boolean => {
        const range = new Map(Object.entries(entry?.requires ?? {})).get(name.toLowerCase());
        return range !== undefined && !scheme.admits(range, version);
      };
      return !refuses(after, wanted) && (refuses(after, current) || refuses(before, wanted));
    };
    return updates.filter((used) => used !== user && isTied(used)).map((used) => [user, used]);
  });
}

/** The first numbers of `version`, as many as `written` has: `1.0` and `2.3.4` give `2.3`. */
export function atPrecisionOf(written: string, version: string): string {
  const numbers = /\d+(\.\d+)*/.exec(version)?.[0].split('.') ?? [];
  const precision = /\d+(\.\d+)*/.exec(written)?.[0].split('.').length ?? numbers.length;
  return Array.from({ length: precision }, (_, index) => numbers[index] ?? '0').join('.');
}

/** The next exclusive bound above `version`, as coarse as `written`: `2.0` gives `4.0` for 3.1.0, `1.5` gives `3.2`. */
export function ceilingAbove(written: string, version: string): string {
  const step = Math.max(
    written.split('.').findLastIndex((part) => parseInt(part, 10) > 0),
    0,
  );
  const numbers = atPrecisionOf(written, version).split('.').map(Number);
  return numbers.map((part, index) => (index < step ? part : index === step ? part + 1 : 0)).join('.');
}
