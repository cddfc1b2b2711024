import { UpdateError } from '../../api/index.js';
import { messageOf } from '../../system/errors.js';
import { listSome } from '../../system/wording.js';
import { seriesOf } from '../../toolkit/versioning/cargo.js';
import { semverVersioning } from '../../toolkit/versioning/semver.js';
import type { Cargo } from './cargo.js';
import type { IndexedVersion } from './index-file.js';
import { isFromRegistry, type LockedCrate } from './lock-file.js';
import type { Registries } from './registry.js';
import { raisesRust } from './rust-version.js';
import type { Workspace } from './workspace.js';

/** A version that the resolver brought into the lock without being asked. */
export interface AddedCrate {
  name: string;
  registry: string;
  release: IndexedVersion;
  /** All of the crate's versions, oldest first. */
  versions: IndexedVersion[];
  /** Those that the lock held before. */
  previous: IndexedVersion[];
}

export async function findAddedCrates(
  { settings }: Cargo,
  registries: Registries,
  known: readonly { name: string; version: string }[],
  crates: readonly LockedCrate[],
): Promise<AddedCrate[]> {
  const ids = new Set(known.map(({ name, version }) => `${name} ${version}`));
  const added = crates.filter(isFromRegistry).filter(({ name, version }) => !ids.has(`${name} ${version}`));
  const found = added.map(async ({ name, version, source }) => {
    const registry = settings.registryOf(source);
    if (registry === undefined) return [];
    const versions = await registries.versionsOf(registry, name).catch((error: unknown) => {
      throw new UpdateError('unavailable', `Could not look up ${name}: ${messageOf(error)}`);
    });
    const release = versions.find((candidate) => candidate.version === version);
    // Published between pmbot's look-up and cargo's.
    if (!release)
      throw new UpdateError('unavailable', `The registry did not list ${name} ${version} before.`);
    const previous = versions.filter((candidate) => ids.has(`${name} ${candidate.version}`));
    return { name, registry, release, versions, previous };
  });
  return (await Promise.all(found)).flat();
}

export function isYoung({ publishedAt }: IndexedVersion, releasedBefore: Date | undefined): boolean {
  return releasedBefore !== undefined && publishedAt !== undefined && new Date(publishedAt) > releasedBefore;
}

/** The newest version of its series that could stand in for a young one: old enough, and no downgrade. */
export function olderChoice(
  { release, versions, previous }: AddedCrate,
  releasedBefore?: Date,
): string | undefined {
  const series = versions.filter(({ version }) => seriesOf(version) === seriesOf(release.version));
  const earlier = series.slice(0, series.indexOf(release));
  return earlier.findLast(
    (candidate) =>
      previous.includes(candidate) ||
      (!candidate.withdrawn &&
        !isYoung(candidate, releasedBefore) &&
        semverVersioning.channel(candidate.version) === semverVersioning.channel(release.version)),
  )?.version;
}

export function tooYoung(young: readonly AddedCrate[], log?: string): UpdateError {
  const names = listSome(young.map(({ name, release }) => `${name} ${release.version}`));
  return new UpdateError('too-young', `It needs ${names}, which minimumReleaseAge does not admit yet.`, {
    log,
  });
}

/**
 * Refuses an added crate that needs a later Rust than a member that builds it supports. A lock also holds crates
 * for other platforms, which do not count; `cargo tree` tells them apart.
 */
export async function assertSupported(
  cargo: Cargo,
  workspace: Workspace,
  addedCrates: AddedCrate[],
): Promise<void> {
  for (const supported of new Set(workspace.members.map(({ rustVersion }) => rustVersion))) {
    const suspects = addedCrates.filter(({ release, previous }) =>
      raisesRust(release.rustVersion, supported, previous.at(-1)?.rustVersion),
    );
    if (suspects.length === 0) continue;
    const members = workspace.members.filter(({ rustVersion }) => rustVersion === supported);
    const packages = members.map(({ name, version }) => `--package=${name}@${version}`);
    const tree = await cargo.run(['tree', '--prefix=none', '--all-features', ...packages], {
      cwd: workspace.root,
    });
    const built = new Set(tree.split('\n').map((line) => line.split(' ', 2).join(' ')));
    const culprit = suspects.find(({ name, release }) => built.has(`${name} v${release.version}`));
    if (!culprit) continue;
    const { version, rustVersion = '' } = culprit.release;
    throw new UpdateError(
      'unresolvable',
      `It brings in ${culprit.name} ${version}, which needs Rust ${rustVersion}, and the project supports ${supported ?? ''}.`,
    );
  }
}
