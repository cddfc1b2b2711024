import type { DependencyUpdateState } from '../api/index.js';
import { targetOf } from './outcome.js';

export interface ChangesLink {
  label: string;
  url: string;
}

/** A web root, and what stands between a repository's address and `compare/` there. */
export type ComparePaths = Record<string, string>;

const PUBLIC_FORGES: ComparePaths = { 'https://github.com': '/', 'https://gitlab.com': '/-/' };

export function withoutV(version: string): string {
  return version.replace(/^v(?=\d)/, '');
}

/** The comparison when no list of releases tells the tags: they are then taken to be `v1.2.3`. */
export function presumedComparison(
  update: DependencyUpdateState,
  ownForge: ComparePaths = {},
): ChangesLink | undefined {
  const { source, dependency } = update;
  const forges = Object.entries({ ...PUBLIC_FORGES, ...ownForge });
  const path = forges.find(([root]) => source?.url.startsWith(`${root}/`))?.[1];
  if (!source || !path) return undefined;
  const tags = [dependency.current, targetOf(update)].map((version) => {
    // A Go pseudo-version ends in its commit, and has no tag.
    const commit = /\d{14}-([\da-f]{12})$/.exec(version)?.[1];
    if (commit) return commit;
    const number = withoutV(version).replace(/\+incompatible$/, '');
    if (!/^\d[\w.+-]*$/.test(number)) return undefined;
    return (source.tagPrefix ?? 'v') + number;
  });
  if (tags.includes(undefined)) return undefined;
  return { label: 'compare', url: `${source.url}${path}compare/${tags.join('...')}` };
}
