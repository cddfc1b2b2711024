import type { Bump, ListedDependency, Release } from '../../api/index.js';

/** One ecosystem's view of versions. */
export interface VersionScheme {
  isValid(version: string): boolean;
  compare(a: string, b: string): number;
  /** The prerelease channel, such as `beta`; `undefined` for a stable version. */
  channel(version: string): string | undefined;
  bump(from: string, to: string): Bump;
}

export interface PublishedVersion extends Pick<Release, 'version' | 'publishedAt' | 'blocked'> {
  /** Deprecated, yanked or retracted. */
  withdrawn?: boolean;
}

export interface ReleaseQuery {
  scheme: VersionScheme;
  current: string;
  published: Iterable<PublishedVersion>;
  /** The registry's `latest` tag. Nothing past it is offered. */
  latestTag?: string;
  /** For ecosystems that stay in the declared range when there is no `bumpConfig`. */
  inRange?: (version: string) => boolean;
}

/** The valid targets among what a registry lists. The plan picks from them. */
export function findReleases(
  query: ReleaseQuery,
): Pick<ListedDependency, 'current' | 'wanted' | 'latest' | 'releases'> {
  const { scheme, current, latestTag, inRange } = query;
  const channel = scheme.channel(current);
  const isTarget = ({ version, withdrawn }: PublishedVersion): boolean => {
    if (withdrawn || !scheme.isValid(version) || scheme.compare(version, current) <= 0) return false;
    const itsChannel = scheme.channel(version);
    // Who follows a prerelease channel is past `latest` by choice.
    if (itsChannel !== undefined) return itsChannel === channel;
    return latestTag === undefined || !scheme.isValid(latestTag) || scheme.compare(version, latestTag) <= 0;
  };
  const releases = [...query.published]
    .filter(isTarget)
    .sort((a, b) => scheme.compare(a.version, b.version))
    .map(({ version, publishedAt, blocked }) => ({
      version,
      bump: scheme.bump(current, version),
      inRange: inRange?.(version),
      publishedAt,
      blocked,
    }));
  const latest = releases.at(-1)?.version ?? current;
  return { current, wanted: latest, latest, releases };
}

/** The kind of step between two lists of version numbers. `zeroIsBreaking`: 0.3 to 0.4 and 0.0.1 to 0.0.2 are major. */
export function bumpBetween(from: readonly number[], to: readonly number[], zeroIsBreaking: boolean): Bump {
  const changed = [0, 1, 2].find((index) => (from[index] ?? 0) !== (to[index] ?? 0));
  if (changed === undefined) return 'patch';
  if (changed === 0 || (zeroIsBreaking && from.slice(0, changed).every((part) => part === 0))) return 'major';
  return changed === 1 ? 'minor' : 'patch';
}
