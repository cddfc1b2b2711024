import type { AdapterContext, Dependency, LockedPackage } from '../../../api/index.js';
import { isUpdateError } from '../../../system/errors.js';
import { assertLocked } from '../../../toolkit/locks/changes.js';
import { clausesOf, resolveWithExclusions } from '../../../toolkit/locks/exclusions.js';
import { isSameVersion, pep440 } from '../../../toolkit/versioning/pep440.js';
import type { Indexes, PackageIndex } from './package-index.js';

/** A locked package. One name is there several times when markers divide the environments. */
export interface LockedPin extends LockedPackage {
  marker?: string;
  indexes: Indexes;
}

export type Target = Pick<Dependency, 'name' | 'current' | 'wanted'>;

export interface LockJob<Pin extends LockedPin> {
  before: readonly Pin[];
  targets: readonly Target[];
  /** What the project's other files hold. That is in use already, however young. */
  elsewhere?: readonly LockedPackage[];
  /** Resolves from the lock as it was, with these `--upgrade-package` requirements, and reads the result. */
  resolve: (upgrades: string[]) => Promise<Pin[]>;
}

export function targetFor(pin: LockedPackage, targets: readonly Target[]): Target | undefined {
  return targets.find(({ name, current }) => name === pin.name && isSameVersion(current, pin.version));
}

/** Naming a package frees all its versions, so those that must stay are named too. */
function upgradesFor({ before, targets }: LockJob<LockedPin>): string[] {
  const names = new Set(before.filter((pin) => targetFor(pin, targets)).map(({ name }) => name));
  return before
    .filter(({ name }) => names.has(name))
    .map((pin) => {
      const isDivided = before.some(({ name, version }) => name === pin.name && version !== pin.version);
      const version = targetFor(pin, targets)?.wanted ?? pin.version;
      return `${pin.name}==${version}${isDivided && pin.marker ? `; ${pin.marker}` : ''}`;
    });
}

function assertTargets({ before, targets }: LockJob<LockedPin>, after: readonly LockedPin[]): void {
  for (const target of before.flatMap((pin) => targetFor(pin, targets) ?? [])) {
    const versions = after.filter(({ name }) => name === target.name).map(({ version }) => version);
    if (!versions.some((version) => isSameVersion(version, target.wanted))) assertLocked(target, versions[0]);
  }
}

/**
 * Locks the targets, then again without whatever came along too young. The tools' own cut-off dates would
 * downgrade young packages that are locked already, and uv writes its date into the lock.
 */
export async function lockTargets<Pin extends LockedPin>(
  context: AdapterContext,
  index: PackageIndex,
  job: LockJob<Pin>,
): Promise<Pin[]> {
  const { before, targets, elsewhere = [] } = job;
  const inUse = [...before, ...elsewhere];
  let after: Pin[] = [];
  const checkIndexFirst = async (error: unknown): Promise<never> => {
    const sample = before.find((pin) => targetFor(pin, targets)) ?? before[0];
    if (sample && isUpdateError(error) && error.kind === 'unresolvable')
      await index.assertAnswers(sample.name, sample.indexes);
    throw error;
  };
  await resolveWithExclusions(context, {
    versioning: pep440,
    before,
    asked: targets.map(({ name, wanted }) => ({ name, version: wanted })),
    async resolve(exclusions) {
      const constraints = exclusions.map((it) => it.name + clausesOf(it).join(','));
      after = await job.resolve([...upgradesFor(job), ...constraints]).catch(checkIndexFirst);
      assertTargets(job, after);
      return after;
    },
    async lookUp({ name }) {
      const indexes = after.find((pin) => pin.name === name)?.indexes;
      const releases = indexes && context.releasedBefore ? await index.releasesOf(name, indexes) : [];
      return releases.filter(
        ({ version }) => !inUse.some((pin) => pin.name === name && isSameVersion(pin.version, version)),
      );
    },
  });
  return after;
}

export function assumedDependenciesNote(names: Iterable<string>): string {
  return `To lock without building ${[...names].join(', ')} from source, the dependencies on record were taken as they stand. Any version limits on those were not checked.`;
}
