import type { Link, ListedDependency } from '../../../api/index.js';
import { type Indexes, PackageIndex, releaseOf } from '../../../toolkit/datasources/python/package-index.js';
import { type Clause, specifierOf } from '../../../toolkit/datasources/python/requirement.js';
import { linkByRanges } from '../../../toolkit/links.js';
import { pep440 } from '../../../toolkit/versioning/pep440.js';

export interface LinkSource<Meta> {
  /** The index of a dependency, if it comes from one. */
  indexOf: (meta: Meta) => Promise<{ index: PackageIndex; indexes: Indexes }>;
  /** Whether no resolver checks it, so that its wheels are read where the index serves no metadata. */
  isUnchecked?: (meta: Meta) => boolean;
  areInstalledTogether: (a: Meta, b: Meta) => boolean;
}

/** Links dependencies by the `Requires-Dist` of their releases. */
export async function linkByMetadata<Meta>(
  dependencies: readonly ListedDependency<Meta>[],
  { indexOf, isUnchecked, areInstalledTogether }: LinkSource<Meta>,
): Promise<Link<Meta>[]> {
  const rangesOf = async (name: string, meta: Meta, version: string): Promise<Record<string, string>> => {
    const { index, indexes } = await indexOf(meta);
    const release = releaseOf(await index.releasesOf(name, indexes), version);
    const { requires } = await (isUnchecked?.(meta)
      ? index.fullMetadataOf(release)
      : index.metadataOf(release));
    const ranges = new Map<string, Clause[]>();
    for (const { name: needed, clauses } of requires.filter(({ clauses }) => clauses.length > 0))
      ranges.set(needed, [...(ranges.get(needed) ?? []), ...clauses]);
    return Object.fromEntries([...ranges].map(([needed, clauses]) => [needed, specifierOf(clauses)]));
  };
  const known = dependencies.filter(({ current, error }) => !error && pep440.isValid(current));
  if (known.length < 2) return [];
  // Where the index cannot say, the resolver or CI will.
  const links = await linkByRanges(pep440, known, ({ name, meta }, version) =>
    meta === undefined ? undefined : rangesOf(name, meta, version).catch(() => undefined),
  );
  return links.filter(({ from, to }) => from.meta && to.meta && areInstalledTogether(from.meta, to.meta));
}
