import { type AdapterContext, type Dependency, UpdateError } from '../../../api/index.js';
import { isUpdateError } from '../../../system/errors.js';
import { assertLocked, type LockedPackage } from '../lock-changes.js';
import { type Indexes, type PackageIndex, whileLocking } from './package-index.js';
import { isSameVersion } from './versions.js';

/** A locked package. One name is there several times when markers divide the environments. */
export interface LockedPin extends LockedPackage {
  marker?: string;
  indexes: Indexes;
}

export type Target = Pick<Dependency, 'name' | 'current' | 'wanted'>;

export interface LockJob<Pin extends LockedPin> {
  before: readonly Pin[];
  targets: readonly Target[];
  /** Resolves from the lock as it was, with these `--upgrade-package` requirements, and reads the result. */
  resolve: (upgrades: string[]) => Promise<Pin[]>;
}

const MAX_ROUNDS = 12;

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

/** For each newly locked package that is too young, a requirement that rules out all its young releases. */
async function ruleOutYoung(
  index: PackageIndex,
  { before, targets }: LockJob<LockedPin>,
  after: readonly LockedPin[],
  cutoff: Date,
): Promise<{ pin: LockedPin; requirement: string }[]> {
  const admitted = [...before, ...targets.map(({ name, wanted }) => ({ name, version: wanted }))];
  const isNew = (name: string, version: string): boolean =>
    !admitted.some((pin) => pin.name === name && isSameVersion(pin.version, version));
  const lookUps = after
    .filter(({ name, version }) => isNew(name, version))
    .map(async (pin) => {
      const young = (await index.releasesOf(pin.name, pin.indexes))
        .filter(
          ({ version, publishedAt }) =>
            publishedAt && new Date(publishedAt) > cutoff && isNew(pin.name, version),
        )
        .map(({ version }) => version);
      if (!young.some((version) => isSameVersion(version, pin.version))) return [];
      return { pin, requirement: `${pin.name}!=${young.join(',!=')}` };
    });
  return (await whileLocking(Promise.all(lookUps))).flat();
}

function tooYoung(pins: readonly LockedPin[]): UpdateError {
  const names = pins.map(({ name, version }) => `${name} ${version}`).join(', ');
  return new UpdateError('too-young', `It needs ${names}, which minimumReleaseAge does not admit yet.`);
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
  { releasedBefore }: AdapterContext,
  index: PackageIndex,
  job: LockJob<Pin>,
): Promise<Pin[]> {
  const upgrades = upgradesFor(job);
  const avoided: LockedPin[] = [];
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const after = await job.resolve(upgrades).catch(async (error: unknown) => {
      if (!isUpdateError(error) || error.kind !== 'unresolvable') throw error;
      const sample = job.before.find((pin) => targetFor(pin, job.targets)) ?? job.before[0];
      if (sample) await index.assertAnswers(sample.name, sample.indexes);
      throw avoided.length > 0 ? tooYoung(avoided) : error;
    });
    assertTargets(job, after);
    const young = releasedBefore ? await ruleOutYoung(index, job, after, releasedBefore) : [];
    if (young.length === 0) return after;
    avoided.push(...young.map(({ pin }) => pin));
    upgrades.push(...young.map(({ requirement }) => requirement));
  }
  throw tooYoung(avoided);
}

export function standInNote(names: Iterable<string>): string {
  return `To lock without building ${[...names].join(', ')} from source, the dependencies on record were taken as they stand. Any version limits on those were not checked.`;
}
