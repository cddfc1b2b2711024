import { type LockMove, type PlannedUpdate, UpdateError } from '../../api/index.js';
import type { IndexedVersion } from '../../toolkit/datasources/cargo/index-file.js';
import { admits, cargoVersioning, seriesOf, withoutBuild } from '../../toolkit/versioning/cargo.js';
import type { CrateMeta } from './dependencies.js';
import { findCrate, isFromRegistry, type Lock, type LockedCrate, lockedNeeds } from './lock-file.js';
import { type Project, versionsOf } from './project.js';
import type { Bound, Bounds } from './resolve.js';

/** The version that each locked crate is going to have. */
type Targets = Map<LockedCrate, string>;

export function pinTo(version: string): string {
  return `=${withoutBuild(version)}`;
}

/** Adds to `targets`, or raises there, each crate of which a target needs more: to the oldest release that serves. */
async function raiseMinimums(
  project: Project,
  lock: Lock,
  targets: Targets,
  mayRise: (crate: LockedCrate) => boolean,
): Promise<void> {
  const indexOf = (crate: LockedCrate): Promise<IndexedVersion[]> =>
    versionsOf(project, crate).catch(() => []);
  const targetOf = (crate: LockedCrate): string => targets.get(crate) ?? crate.version;
  const open = new Set(targets.keys());
  await Promise.all([...open].map(indexOf));
  for (const user of open) {
    open.delete(user);
    const { needs = [] } = (await indexOf(user)).find(({ version }) => version === targetOf(user)) ?? {};
    for (const { crate: name, requirement, optional } of needs) {
      const copies = lock.crates.filter((it) => it.name === name && isFromRegistry(it));
      if (copies.some((it) => admits(requirement, targetOf(it)))) continue;
      if (optional && !lockedNeeds(lock, user).some((it) => it.name === name)) continue;
      for (const crate of copies.filter(mayRise)) {
        const oldest = (await indexOf(crate)).find(
          ({ version, withdrawn }) =>
            !withdrawn &&
            seriesOf(version) === seriesOf(targetOf(crate)) &&
            cargoVersioning.compare(version, targetOf(crate)) > 0 &&
            admits(requirement, version),
        );
        if (!oldest) continue;
        targets.set(crate, oldest.version);
        open.add(crate);
        break;
      }
    }
  }
}

/**
 * Pins the lock moves. Where an update needs more of another direct dependency, or a lock move of any crate, cargo
 * would take its newest release, which the plan may have ruled out or CI refused. The minimums prevent that.
 */
export async function findBounds(
  project: Project,
  lock: Lock | undefined,
  updates: readonly PlannedUpdate<CrateMeta>[],
  lockMoves: readonly LockMove[],
): Promise<Bounds> {
  const { declared, cargo } = project;
  const { crates = [] } = lock ?? {};
  const targets: Targets = new Map();
  for (const { name, from, to } of lockMoves) {
    const crate = findCrate(crates, { name, version: from });
    if (!crate) throw new UpdateError('unresolvable', `Cargo.lock does not hold ${name} ${from}.`);
    targets.set(crate, to);
  }
  const pinned = new Set(targets.keys());
  for (const { name, current, wanted } of updates) {
    const crate = findCrate(crates, { name, version: current });
    if (crate) targets.set(crate, wanted);
  }
  const asked = new Set(targets.keys());
  const mayRise = ({ name, version }: LockedCrate): boolean =>
    !cargo.context.isIgnored(name) &&
    !updates.some((it) => it.name === name) &&
    (lockMoves.length > 0 || declared.some((it) => !it.skip && it.name === name && it.current === version));
  if (lock) await raiseMinimums(project, lock, targets, mayRise);
  const bounds = [...targets].map(([crate, version]): Bound => ({ crate, requirement: pinTo(version) }));
  return {
    pins: bounds.filter(({ crate }) => pinned.has(crate)),
    minimums: bounds.filter(({ crate }) => !asked.has(crate)),
  };
}
