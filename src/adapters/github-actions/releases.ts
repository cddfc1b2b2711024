import type { DeclaredDependency, ListedDependency, Reason } from '../../api/index.js';
import type { Refs } from '../../toolkit/datasources/git-tags.js';
import { findReleases } from '../../toolkit/releases.js';
import { isSameLine, parseTag, precisionOf, tagVersioning } from '../../toolkit/versioning/tags.js';
import type { ActionMeta } from './dependencies.js';

function branch(name: string): Reason {
  return { code: 'branch', message: `${name} is a branch, not a release.` };
}

/** A pin's version is what its commit is tagged with. The comment only says which line of tags is meant. */
export function tagOfPin(
  { commit, label = '' }: NonNullable<ActionMeta['pin']>,
  { tags, branches }: Refs,
): string | Reason {
  const here = [...tags]
    .filter(([name, tag]) => tagVersioning.isValid(name) && [tag.commit, tag.object].includes(commit))
    .map(([name]) => name)
    .sort((a, b) => precisionOf(b) - precisionOf(a) || tagVersioning.compare(b, a));
  const followsBranch =
    branches.has(label) && !tags.has(label) && !here.some((tag) => tag.startsWith(`${label}.`));
  if (followsBranch) return branch(label);
  const tag =
    here.find((name) => isSameLine(name, label)) ??
    here.find((name) => /^v?$/i.test(parseTag(name)?.prefix ?? '')) ??
    here[0];
  // Such a commit may be ahead of every release.
  return tag ?? { code: 'untagged', message: 'No version tag points to the pinned commit.' };
}

/** Names the newest release that is past the branch. The tags of `release/v1` are plain ones. */
function versionBranch(ref: string, { tags }: Refs): Reason {
  const cut = (tag: string): string => parseTag(tag)?.numbers.slice(0, precisionOf(ref)).join('.') ?? '';
  const newest = [...tags.keys()]
    .filter((tag) => isSameLine(tag, ref) || isSameLine(tag, `v${cut(ref)}`))
    .filter((tag) => tagVersioning.isValid(tag) && tagVersioning.channel(tag) === undefined)
    .sort((a, b) => tagVersioning.compare(b, a))[0];
  if (newest === undefined || tagVersioning.compare(cut(newest), cut(ref)) <= 0) return branch(ref);
  return {
    code: 'branch',
    message: `${ref} is a branch, and the tag ${newest} is newer. Change it by hand.`,
  };
}

function tagOfRef(ref: string, refs: Refs): string | Reason {
  if (refs.tags.has(ref)) return ref;
  if (!refs.branches.has(ref)) return { code: 'untagged', message: `There is no tag ${ref}.` };
  // A branch `v1` does the work of a moving tag. One called `1.94` may choose a tool's version instead.
  const published = [...refs.tags.keys()]
    .filter((tag) => precisionOf(tag) === 1)
    .map((version) => ({ version }));
  const { latest } = findReleases({ versioning: tagVersioning, current: ref, published });
  return precisionOf(ref) === 1 && latest !== ref ? ref : versionBranch(ref, refs);
}

/** Completes a dependency from its repository's refs. Only tags that exist, at the precision written, are offered. */
export function withReleases(
  dependency: DeclaredDependency<ActionMeta>,
  refs: Refs,
): Partial<ListedDependency<ActionMeta>> {
  const { meta } = dependency;
  const current = meta.pin ? tagOfPin(meta.pin, refs) : tagOfRef(dependency.current, refs);
  if (typeof current !== 'string') return { skip: current };
  const line = [...refs.tags].filter(([tag]) => isSameLine(tag, current));
  const among = (isTarget: (tag: string) => boolean): ReturnType<typeof findReleases> => {
    const published = line.filter(([tag]) => isTarget(tag)).map(([version]) => ({ version }));
    return findReleases({ versioning: tagVersioning, current, published });
  };
  const precision = precisionOf(current);
  const found = among((tag) => precisionOf(tag) === precision);
  const { latest: newest } = among(() => true);
  const cut = (tag: string): string => String(parseTag(tag)?.numbers.slice(0, precision));
  const isOutOfReach = tagVersioning.compare(newest, found.latest) > 0 && cut(newest) !== cut(found.latest);
  return {
    ...found,
    meta: { ...meta, commits: meta.pin && new Map(line.map(([tag, { commit }]) => [tag, commit])) },
    warnings: isOutOfReach ? [`${newest} exists, but has no tag of the form ${current}.`] : undefined,
  };
}
