import type { Link, ListedDependency } from '../../api/index.js';
import { admits, cargoVersioning, seriesOf } from '../../toolkit/versioning/cargo.js';
import type { CrateMeta } from './dependencies.js';
import { type Lock, lockedNeeds } from './lock-file.js';

type Listed = ListedDependency<CrateMeta>;

/** `minimum` is a floor that cargo meets by raising the other crate. After the others, both must move at once. */
interface Conflict {
  kind: 'minimum' | 'pin' | 'family';
  message: string;
}

function familyOf({ name }: Listed): string {
  return name.replace(/[-_].*/, '');
}

/** What a release requires of a crate. An optional need counts only where the lock shows that it is turned on. */
function requirementsOf(lock: Lock | undefined, from: Listed, version: string, to: Listed): string[] {
  const needs = from.meta?.indexed.find((release) => release.version === version)?.needs ?? [];
  const isOn = (): boolean =>
    lockedNeeds(lock, { name: from.name, version: from.current }).some(({ name }) => name === to.name);
  return needs
    .filter(({ crate, optional }) => crate === to.name && (!optional || isOn()))
    .map(({ requirement }) => requirement);
}

function conflictOf(
  lock: Lock | undefined,
  { from, to }: Pick<Link<CrateMeta>, 'from' | 'to'>,
  fromVersion: string,
  toVersion: string,
): Conflict | undefined {
  const requirements = requirementsOf(lock, from, fromVersion, to);
  if (requirements.some((requirement) => admits(requirement, toVersion))) return undefined;
  const says = (requirement: string): string => `${from.name} ${fromVersion} needs ${to.name} ${requirement}`;

  // A lock holds one version of a series.
  const rival = requirements.find((it) => seriesOf(cargoVersioning.lowest(it)) === seriesOf(toVersion));
  if (rival !== undefined) {
    const lowest = cargoVersioning.lowest(rival);
    const isFloor =
      !rival.startsWith('=') &&
      cargoVersioning.isValid(lowest) &&
      cargoVersioning.compare(toVersion, lowest) < 0;
    return { kind: isFloor ? 'minimum' : 'pin', message: `${says(rival)}.` };
  }

  // Two series can be built side by side, which only crates of one family mind: they share types.
  const isBreaking =
    seriesOf(fromVersion) !== seriesOf(from.current) || seriesOf(toVersion) !== seriesOf(to.current);
  const shareToday = requirementsOf(lock, from, from.current, to).some((it) => admits(it, to.current));
  if (!requirements[0] || !isBreaking || !shareToday || familyOf(from) !== familyOf(to)) return undefined;
  return { kind: 'family', message: `${says(requirements[0])}, and the two share their types.` };
}

/** Links the crates that need each other. A raised minimum is loose, or it would make most of a project one unit. */
export function findLinks(lock: Lock | undefined, dependencies: readonly Listed[]): Link<CrateMeta>[] {
  const open = dependencies.filter(({ skip, current }) => !skip && cargoVersioning.isValid(current));
  return open.flatMap((from) => {
    const needed = new Set(from.meta?.indexed.flatMap(({ needs }) => needs.map(({ crate }) => crate)));
    return open
      .filter(({ name }) => name !== from.name && needed.has(name))
      .flatMap((to) =>
        [false, true].map((isLoose) => ({
          ...{ from, to, isLoose },
          findConflict(fromVersion: string, toVersion: string) {
            const conflict = conflictOf(lock, { from, to }, fromVersion, toVersion);
            return (conflict?.kind === 'minimum') === isLoose ? conflict?.message : undefined;
          },
        })),
      );
  });
}

/** One crate that is declared in several ways, and comes to be in one series. */
export function findLockstep<Update extends Listed>(updates: readonly Update[]): Update[][] {
  return updates
    .map((a) => updates.filter((b) => a.name === b.name && seriesOf(a.wanted) === seriesOf(b.wanted)))
    .filter((group) => group.length > 1);
}
