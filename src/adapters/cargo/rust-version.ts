import type { AdapterContext, DeclaredDependency, Reason, Runtime } from '../../api/index.js';
import type { IndexedVersion } from '../../toolkit/datasources/cargo/index-file.js';
import type { Registries } from '../../toolkit/datasources/cargo/registry.js';
import { assumeRuntime, needsRuntime, raiseRuntime } from '../../toolkit/runtime.js';
import type { CrateMeta } from './dependencies.js';
import type { Member, Workspace } from './workspace.js';

/** The first Rust that reads each edition. */
const EDITIONS: Partial<Record<string, string>> = { 2018: '1.31', 2021: '1.56', 2024: '1.85' };

/** The oldest Rust that a member must build with. */
export type RustOf = (member: Member) => Runtime | undefined;

export function compareRust(a: string, b: string): number {
  const [left, right] = [a.split('.'), b.split('.')];
  const differences = [0, 1, 2].map((index) => parseInt(left[index] ?? '0') - parseInt(right[index] ?? '0'));
  return differences.find(Boolean) ?? 0;
}

export function oldestRust(runtimes: readonly (Runtime | undefined)[]): Runtime | undefined {
  return runtimes.filter((it) => it !== undefined).sort((a, b) => compareRust(a.version, b.version))[0];
}

/** Blocks a release that asks for more than the project supports, and more than the release in use already does. */
export function rustObstacle(
  { version, rustVersion: needed }: IndexedVersion,
  runtime: Runtime | undefined,
  inUse = '0',
): Reason | undefined {
  if (needed === undefined || !runtime) return undefined;
  const isRaised = compareRust(needed, runtime.version) > 0 && compareRust(needed, inUse) > 0;
  return isRaised ? needsRuntime(runtime, version, needed) : undefined;
}

/** A release that declares no `rust-version` still needs the Rust of its edition. That costs a download. */
export async function withEdition(
  registries: Registries,
  { registry, name }: { registry: string; name: string },
  release: IndexedVersion,
  runtime: Runtime | undefined,
): Promise<IndexedVersion> {
  const mayMatter =
    runtime && Object.values(EDITIONS).some((first = '0') => compareRust(first, runtime.version) > 0);
  if (release.rustVersion !== undefined || !mayMatter) return release;
  return { ...release, rustVersion: EDITIONS[(await registries.editionOf(registry, name, release)) ?? ''] };
}

/** Why its edition rules a release out, if it does. Of a `rust-version`, the index has told already. */
export async function editionObstacle(
  registries: Registries,
  crate: { registry: string; name: string },
  { release, inUse, runtime }: { release?: IndexedVersion; inUse?: IndexedVersion; runtime?: Runtime },
): Promise<Reason | undefined> {
  if (!release || release.rustVersion !== undefined) return undefined;
  const complete = await withEdition(registries, crate, release, runtime);
  if (!rustObstacle(complete, runtime)) return undefined;
  return rustObstacle(
    complete,
    runtime,
    inUse && (await withEdition(registries, crate, inUse, runtime)).rustVersion,
  );
}

/** This member, and those that build it as a part of themselves. */
function withUsers(members: readonly Member[], member: Member): Member[] {
  const reached = new Set([member]);
  for (const { manifest } of reached)
    for (const user of members) if (user.needsByPath.includes(manifest)) reached.add(user);
  return [...reached];
}

/**
 * What each member declares, or more if a locked dependency that every build of it compiles needs more already.
 * It must also build with the Rust of the members that use it.
 */
export async function findRust(
  context: AdapterContext,
  registries: Registries,
  { lock, members }: Workspace,
  declared: readonly DeclaredDependency<CrateMeta>[],
): Promise<RustOf> {
  const known = lock && members.some(({ rust }) => rust) ? declared : [];
  const locked = known
    .filter(({ name, skip }) => !skip && !context.isIgnored(name))
    .map(async ({ name, current, meta }) => {
      // Its own look-up reports the failure.
      const versions = await registries.versionsOf(meta.registry, name).catch(() => []);
      const needed = versions.find(({ version }) => version === current)?.rustVersion;
      return { needed, users: meta.declarations.flatMap(({ alwaysBuiltBy }) => alwaysBuiltBy) };
    });
  const needs = await Promise.all(locked);
  const ownRust: RustOf = (member) => {
    const runtime = assumeRuntime(context, 'Rust', member.rust);
    const own = needs.filter(({ users }) => users.includes(member)).map(({ needed }) => needed);
    return runtime && raiseRuntime({ lowest: (version) => version, compare: compareRust }, runtime, own);
  };
  const inherited = members.map(
    (member) => [member, oldestRust(withUsers(members, member).map(ownRust))] as const,
  );
  const rust = new Map(inherited);
  // A neighbour's members are not among these.
  return (member) => rust.get(member) ?? ownRust(member);
}
