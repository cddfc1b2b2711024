import { type LockMove, UpdateError } from '../../../api/index.js';
import { listDeclared } from './declarations.js';
import { type Graph, versionsOf } from './graph.js';
import { planChanges, rangeOf, type SpecChange } from './manifest-edits.js';
import { admits } from './ranges.js';
import type { Releases } from './releases.js';
import type { PackageUpdate } from './types.js';

function refuse({ name, from, to }: LockMove, why: string): UpdateError {
  return new UpdateError('unresolvable', `${name} cannot move from ${from} to ${to}: ${why}.`);
}

/** A copy that a manifest asks for is pinned there while the tool runs, and its range is put back. */
export function pinDirectMoves(
  before: Graph | undefined,
  moves: readonly LockMove[],
  updates: readonly PackageUpdate[],
): SpecChange[] {
  return moves.flatMap((move) => {
    const isMoved = ({ meta, current }: Pick<PackageUpdate, 'meta' | 'current'>): boolean =>
      meta.package === move.name && current === move.from;
    if (!before || !versionsOf(before.lock.packages, move.name).includes(move.from))
      throw refuse(move, 'that version is not locked');
    if (before.project.isPatched(move.name, move.from)) throw refuse(move, 'the project patches it');
    if (updates.some(isMoved)) return [];
    const direct = listDeclared(before.project, before.lock).filter(isMoved);
    for (const { name, meta } of direct) {
      const narrow = meta.declarations.find((place) => !admits(rangeOf(name, place), move.to));
      if (narrow) throw refuse(move, `${narrow.file} asks for ${narrow.spec}`);
    }
    return planChanges(
      direct.map((it) => ({ ...it, wanted: move.to, latest: move.to })),
      () => 'when-needed',
    );
  });
}

/** No tool's exit code tells whether a move landed. */
export async function assertMoved(after: Graph, move: LockMove, releases: Releases): Promise<void> {
  const copies = after.nodes.filter(({ name }) => name === move.name);
  const versions = versionsOf(copies, move.name);
  if (versions.includes(move.to) && !versions.includes(move.from)) return;
  for (const edge of copies.flatMap((it) => (it.version === move.from ? after.edgesTo(it) : []))) {
    const range = await releases.rangeOf(edge);
    if (edge.from && range !== undefined && !admits(range, move.to))
      throw refuse(move, `${edge.from.name} ${edge.from.version} needs ${range}`);
  }
  throw refuse(move, `the resolver locked ${versions.join(', ') || 'no version'}`);
}
