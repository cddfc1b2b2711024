import { type LockMove, type PlannedUpdate, UpdateError } from '../../api/index.js';
import { admits, seriesOf, withoutBuild } from '../../toolkit/versioning/cargo.js';
import type { CrateMeta } from './dependencies.js';
import { findCrate, type Lock, lockedNeeds } from './lock-file.js';
import type { Project } from './project.js';
import type { Bound } from './resolve.js';

export function pinTo(version: string): string {
  return `=${withoutBuild(version)}`;
}

export function pinLockMoves(lock: Lock | undefined, lockMoves: readonly LockMove[]): Bound[] {
  return lockMoves.map(({ name, from, to }) => {
    const crate = findCrate(lock?.crates ?? [], { name, version: from });
    if (!crate) throw new UpdateError('unresolvable', `Cargo.lock does not hold ${name} ${from}.`);
    return { crate, requirement: pinTo(to) };
  });
}

/**
 * Where an update needs more of another direct dependency, cargo would take its newest release, which the plan may
 * have ruled out or CI refused. These pin it to the oldest that serves.
 */
export async function pinNeededMinimums(
  { declared, registries, cargo }: Project,
  lock: Lock | undefined,
  updates: readonly PlannedUpdate<CrateMeta>[],
  lockMoves: readonly LockMove[],
): Promise<Bound[]> {
  const moving = new Set([...updates, ...lockMoves].map(({ name }) => name));
  const staying = declared.filter(
    ({ name, skip }) => !skip && !moving.has(name) && !cargo.context.isIgnored(name),
  );
  const pins = staying.map(async ({ name, current, meta }): Promise<Bound[]> => {
    const crate = findCrate(lock?.crates ?? [], { name, version: current });
    const requirements = updates.flatMap((update) => {
      const isOn = (): boolean =>
        lockedNeeds(lock, { name: update.name, version: update.current }).some((it) => it.name === name);
      return (update.meta.indexed.find(({ version }) => version === update.wanted)?.needs ?? [])
        .filter((need) => need.crate === name && !admits(need.requirement, current))
        .flatMap(({ requirement, optional }) => (!optional || isOn() ? requirement : []));
    });
    if (!crate || requirements.length === 0) return [];
    const versions = await registries.versionsOf(meta.registry, name).catch(() => []);
    const later = versions
      .slice(versions.findIndex(({ version }) => version === current) + 1)
      .filter(({ version, withdrawn }) => !withdrawn && seriesOf(version) === seriesOf(current));
    const binding = requirements.filter((it) => later.some(({ version }) => admits(it, version)));
    const oldest = later.find(({ version }) => binding.every((it) => admits(it, version)));
    return oldest && binding.length > 0 ? [{ crate, requirement: pinTo(oldest.version) }] : [];
  });
  return (await Promise.all(pins)).flat();
}
