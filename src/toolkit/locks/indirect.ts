import type { RangeVersioning, Release } from '../../api/index.js';
import { type CatalogueEntry, findConflict, type Package, rangeOf } from '../catalogue.js';
import { findReleases } from '../releases.js';

// For a lock that holds one version of each package.

export interface FlatLock {
  versioning: RangeVersioning;
  locked: readonly Package[];
  isDirect: (name: string) => boolean;
}

function namesAbove(locked: readonly Package[], name: string): Set<string> {
  const above = new Set([name]);
  for (const needed of above)
    for (const user of locked) if (rangeOf(user.requires, needed) !== undefined) above.add(user.name);
  return above;
}

/**
 * The releases that an indirect package could move to. One that does not go with a direct dependency is blocked, as the
 * resolver would only refuse it. Those through which the package comes in are not held against it: a fix may move them.
 */
export function indirectReleases(
  { versioning, locked, isDirect }: FlatLock,
  { name, version: current }: Pick<Package, 'name' | 'version'>,
  published: readonly CatalogueEntry[],
): Release[] {
  const newer = published.filter(
    ({ version }) => versioning.isValid(version) && versioning.compare(version, current) > 0,
  );
  if (newer.length === 0) return [];
  const above = namesAbove(locked, name);
  const staying = locked.filter((it) => !above.has(it.name) && isDirect(it.name));
  const judge = (entry: CatalogueEntry): CatalogueEntry => {
    const release = { ...entry, name };
    for (const other of entry.blocked ? [] : staying) {
      const conflict = findConflict(versioning, release, other) ?? findConflict(versioning, other, release);
      if (!conflict) continue;
      const message = `${entry.version} does not fit: ${conflict} Update ${other.name} first.`;
      return { ...entry, blocked: { code: 'capped', message } };
    }
    return entry;
  };
  return findReleases({ versioning, current, published: newer.map(judge) }).releases ?? [];
}
