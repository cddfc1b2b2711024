import { rmSync } from 'node:fs';
import { type IndirectChange, type PlannedUpdate, UpdateError, type UpdateResult } from '../../api/index.js';
import { relativePath } from '../../system/paths.js';
import { editText } from '../../system/text-file.js';
import { setTomlStrings } from '../../toolkit/files/toml.js';
import { assertLocked, findIndirectChanges } from '../../toolkit/locks/changes.js';
import { moveRequirement, withoutBuild } from '../../toolkit/versioning/cargo.js';
import { assertSupported } from './added-crates.js';
import type { Cargo } from './cargo.js';
import { type CrateMeta, findLocked } from './dependencies.js';
import { lockedFor } from './lock-file.js';
import type { Registries } from './registry.js';
import { Resolver } from './resolve.js';
import { bypassVendor, refreshVendor, type Vendor } from './vendor.js';
import { readLockAt, type Workspace } from './workspace.js';

export interface Project {
  cargo: Cargo;
  registries: Registries;
  workspace: Workspace;
  neighbours: Workspace[];
  vendor: Vendor | undefined;
}

/** One requirement, and what it is to be in the end. */
type Move = CrateMeta['declarations'][number] & { wanted: string; final: string };

function pinOf({ wanted }: Move): string {
  return `=${withoutBuild(wanted)}`;
}

/** Runs `work` while the manifests ask for exactly the wanted versions, so that one call of cargo moves them all. */
async function whilePinned<Result>(moves: Move[], work: () => Promise<Result>): Promise<Result> {
  const originals = new Map<string, string>();
  const write = (valueOf: (move: Move) => string): void => {
    for (const path of new Set(moves.map(({ manifest }) => manifest))) {
      const here = moves.filter(({ manifest }) => manifest === path);
      editText(path, (text) => {
        const original = originals.get(path) ?? text;
        originals.set(path, original);
        return setTomlStrings(
          original,
          here.map((move) => ({ path: move.at, value: valueOf(move) })),
        );
      });
    }
  };
  try {
    write(pinOf);
    return await work();
  } finally {
    write(({ final }) => final);
  }
}

async function relock(project: Project, given: Workspace, moves: Move[]): Promise<Required<UpdateResult>> {
  const { cargo, registries } = project;
  // Read again, as updates may also be applied one on top of another.
  const lock = given.lock && readLockAt(cargo.context, given.lockPath);
  const workspace = { ...given, lock };
  const resolver = new Resolver(cargo, registries, workspace);
  const asked = moves.map(({ crate, wanted }) => ({ name: crate, version: wanted }));
  await whilePinned(moves, async () => assertSupported(cargo, workspace, await resolver.resolve(asked)));
  const keptFormat = !lock || (await resolver.confirm(lock));
  const after = resolver.readLock();
  for (const move of moves)
    assertLocked({ name: move.crate, wanted: move.wanted }, findLocked(after, move, pinOf(move))?.version);
  if (!lock) {
    rmSync(workspace.lockPath);
    return { indirectChanges: [], notes: [] };
  }
  const explained = moves.map((move) => {
    const current = findLocked(lock, move, move.requirement)?.version ?? move.wanted;
    return { name: move.crate, current, wanted: move.wanted };
  });
  const label = relativePath(cargo.context.rootDir, workspace.lockPath);
  return {
    indirectChanges: findIndirectChanges(lock.crates, after.crates, explained),
    notes: keptFormat ? [] : [`cargo moved ${label} to a newer format, which older toolchains may not read.`],
  };
}

/** Cargo moves a direct dependency unasked when another one needs that. */
function assertIgnoredStay(
  { cargo, workspace: { lock, members } }: Project,
  changes: IndirectChange[],
): void {
  const isDirect = (name: string, version: string): boolean =>
    members.some(
      (member) => lock && lockedFor(lock, member, name).some((crate) => crate.version === version),
    );
  const moved = changes.find(
    ({ name, from }) => from && cargo.context.isIgnored(name) && isDirect(name, from),
  );
  if (moved)
    throw new UpdateError('unresolvable', `It needs another version of ${moved.name}, which is ignored.`);
}

/** The changed requirements that a neighbour's lock has to meet. */
function movesFor({ lock }: Workspace, moves: Move[]): Move[] {
  return moves.filter(
    ({ requirement, final, users, crate, development }) =>
      final !== requirement &&
      !development &&
      users.some((user) => lock && lockedFor(lock, user, crate).length > 0),
  );
}

/** Applies a set of updates to manifests, locks and vendored crates. */
export async function applyUpdates(
  project: Project,
  updates: readonly PlannedUpdate<CrateMeta>[],
  movesManifests: boolean,
): Promise<UpdateResult> {
  const { cargo, workspace, neighbours, vendor } = project;
  const moves = updates.flatMap(({ wanted, meta }) =>
    meta.declarations.map((declaration) => {
      const { requirement } = declaration;
      return {
        ...declaration,
        wanted,
        final: movesManifests ? moveRequirement(requirement, wanted) : requirement,
      };
    }),
  );
  const restoreSettings = vendor && bypassVendor(cargo, vendor);
  try {
    const { indirectChanges, notes } = await relock(project, workspace, moves);
    assertIgnoredStay(project, indirectChanges);
    for (const neighbour of neighbours) {
      const affecting = movesFor(neighbour, moves);
      if (affecting.length === 0) continue;
      const result = await relock(project, neighbour, affecting);
      const label = relativePath(cargo.context.rootDir, neighbour.lockPath);
      const listed = new Set(indirectChanges.map((change) => JSON.stringify(change)));
      indirectChanges.push(...result.indirectChanges.filter((change) => !listed.has(JSON.stringify(change))));
      notes.push(`${label} follows, as that project depends on this one by path.`, ...result.notes);
    }
    if (vendor && workspace.lock) await refreshVendor(cargo, vendor, neighbours);
    return { indirectChanges, notes };
  } finally {
    restoreSettings?.();
  }
}
