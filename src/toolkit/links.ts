import pLimit from 'p-limit';
import type { Link, ListedDependency, RangesOf, RangeVersioning } from '../api/index.js';

const CONCURRENT_READS = 16;

/** The versions whose ranges show what a dependency is linked to: its own, and the newest of each kind of step. */
function tellingVersions({ current, releases = [] }: ListedDependency): string[] {
  const open = releases.filter(({ blocked }) => !blocked);
  return [current, ...new Map(open.map(({ bump, version }) => [bump, version])).values()];
}

/** Links each dependency to those of which its releases ask a range. */
export async function linkByRanges<Meta>(
  versioning: Pick<RangeVersioning, 'admits'>,
  dependencies: readonly ListedDependency<Meta>[],
  rangesOf: RangesOf<Meta>,
): Promise<Link<Meta>[]> {
  const byName = new Map<string, ListedDependency<Meta>[]>();
  for (const it of dependencies) byName.set(it.name, [...(byName.get(it.name) ?? []), it]);
  const links = await pLimit(CONCURRENT_READS).map(dependencies, async (from) => {
    const asked = await Promise.all(tellingVersions(from).map(async (version) => rangesOf(from, version)));
    const names = new Set(asked.flatMap((ranges) => Object.keys(ranges ?? {})));
    names.delete(from.name);
    return [...names]
      .flatMap((name) => byName.get(name) ?? [])
      .map((to): Link<Meta> => ({
        from,
        to,
        async findConflict(fromVersion, toVersion) {
          const ranges = (await rangesOf(from, fromVersion)) ?? {};
          const range = Object.hasOwn(ranges, to.name) ? ranges[to.name] : undefined;
          if (range === undefined || versioning.admits(range, toVersion)) return undefined;
          return `${from.name} ${fromVersion} needs ${to.name} ${range}.`;
        },
      }));
  });
  return links.flat();
}

/** Keeps these on one version, or on one value of `keyOf`. `why` ends the sentence "a and b …". */
export function linkInStep<Meta>(
  dependencies: readonly ListedDependency<Meta>[],
  why: string,
  keyOf = (version: string): string => version,
): Link<Meta>[] {
  return dependencies.flatMap((from, index) =>
    dependencies.slice(index + 1).map((to) => ({
      from,
      to,
      findConflict: (a: string, b: string) =>
        keyOf(a) === keyOf(b) ? undefined : `${from.name} and ${to.name} ${why}.`,
    })),
  );
}
