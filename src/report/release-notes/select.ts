import type { DependencyUpdateState, ReleaseNote } from '../../api/index.js';
import { type ChangesLink, presumedComparison, withoutV } from '../links.js';
import { targetOf } from '../outcome.js';

/** What a repository's releases tell about one update. */
export interface Changes {
  /** After the current version and up to the delivered one, newest first. */
  notes: ReleaseNote[];
  link: ChangesLink;
}

const STABLE = /^\d+(\.\d+)*$/;
const PRERELEASE = /^[\d.]+-?(alpha|beta|rc|pre|next|canary|dev|[abm]\d)/i;

function numbersOf(version: string): number[] {
  return (/^\d+(\.\d+)*/.exec(version)?.[0] ?? '').split('.').map(Number);
}

/** A bound of one number, like an action's `v4`, stands for its whole series. */
function compare(version: string, bound: string): number {
  const [left, right] = [numbersOf(version), numbersOf(bound)];
  const length = right.length === 1 ? 1 : Math.max(left.length, right.length);
  for (let index = 0; index < length; index++) {
    const difference = (left[index] ?? 0) - (right[index] ?? 0);
    if (difference !== 0) return difference;
  }
  // A release comes after its prereleases.
  return Number(PRERELEASE.test(bound)) - Number(PRERELEASE.test(version));
}

/** The package's own prefixes come first, as a monorepo may also have plain tags for something else. */
function tagPrefixes({ dependency: { name }, source }: DependencyUpdateState): string[] {
  if (source?.tagPrefix !== undefined) return [source.tagPrefix];
  const names = [name, name.split(/[/:]/).at(-1) ?? name];
  const own = names.flatMap((each) => ['@', '@v', '-v', '-', '/v', '/'].map((joint) => each + joint));
  return [...own, 'v', '', 'release-', 'rel/', 'r'];
}

export function selectChanges(update: DependencyUpdateState, releases: ReleaseNote[]): Changes | undefined {
  const [from, to] = [withoutV(update.dependency.current), withoutV(targetOf(update))];
  if (!/^\d/.test(from) || !/^\d/.test(to)) return undefined;
  for (const prefix of tagPrefixes(update)) {
    const versionOf = ({ tag }: ReleaseNote): string => tag.slice(prefix.length);
    const isBetween = (version: string): boolean =>
      version === to || (STABLE.test(version) && compare(version, from) > 0 && compare(version, to) <= 0);
    const notes = releases
      .filter((release) => release.tag.startsWith(prefix) && isBetween(versionOf(release)))
      .sort((a, b) => compare(versionOf(b), versionOf(a)));
    const [newest] = notes;
    if (!newest) continue;
    // The delivered version may have a tag and no release.
    const link =
      compare(versionOf(newest), to) === 0
        ? { label: 'compare', url: newest.compareUrl(prefix + from) }
        : presumedComparison({ ...update, source: update.source && { ...update.source, tagPrefix: prefix } });
    return { notes, link: link ?? { label: 'release', url: newest.url } };
  }
  return undefined;
}
