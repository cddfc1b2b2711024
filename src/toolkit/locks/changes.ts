import { type Dependency, type IndirectChange, type LockedPackage, UpdateError } from '../../api/index.js';

function versionsByName(packages: Iterable<LockedPackage>): Map<string, Set<string>> {
  const versions = new Map<string, Set<string>>();
  for (const { name, version } of packages)
    versions.set(name, (versions.get(name) ?? new Set<string>()).add(version));
  return versions;
}

/** What differs between two lock files, apart from the updates that were asked for. */
export function findIndirectChanges(
  before: Iterable<LockedPackage>,
  after: Iterable<LockedPackage>,
  updates: readonly Pick<Dependency, 'name' | 'current' | 'wanted'>[],
): IndirectChange[] {
  const [old, now] = [versionsByName(before), versionsByName(after)];
  const explained = versionsByName(
    updates.flatMap(({ name, current, wanted }) => [current, wanted].map((version) => ({ name, version }))),
  );
  return [...new Set([...old.keys(), ...now.keys()])].sort().flatMap((name) => {
    const only = (here: typeof old, there: typeof old): string | undefined =>
      [...(here.get(name) ?? [])]
        .filter((version) => !there.get(name)?.has(version) && !explained.get(name)?.has(version))
        .join(', ') || undefined;
    const [from, to] = [only(old, now), only(now, old)];
    return (from ?? to) ? { name, from, to } : [];
  });
}

/** The report must match the diff: throws unless the resolver locked the version that was asked for. */
export function assertLocked(
  { name, wanted }: Pick<Dependency, 'name' | 'wanted'>,
  locked: string | undefined,
): void {
  if (locked === wanted) return;
  throw new UpdateError(
    'unresolvable',
    `The resolver locked ${name} at ${locked ?? 'no version'}, not ${wanted}.`,
  );
}
