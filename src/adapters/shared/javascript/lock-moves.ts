import { type LockMove, UpdateError } from '../../../api/index.js';
import { listDeclared } from './declarations.js';
import { type Graph, versionsOf } from './graph.js';
import { limitsOn } from './limits.js';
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
  const declared = before && moves.length > 0 ? listDeclared(before.project, before.lock) : [];
  return moves.flatMap((move) => {
    const isMoved = ({ meta, current }: Pick<PackageUpdate, 'meta' | 'current'>): boolean =>
      meta.package === move.name && current === move.from;
    if (!before || !versionsOf(before.lock.packages, move.name).includes(move.from))
      throw refuse(move, 'that version is not locked');
    if (before.project.isPatched(move.name, move.from)) throw refuse(move, 'the project patches it');
    const copies = before.lock.packages.filter((it) => it.name === move.name && it.version === move.from);
    const movable = copies.filter(({ bundler }) => !bundler);
    if (movable.length === 0) throw refuse(move, `${copies[0]?.bundler ?? ''} bundles it`);
    if (updates.some(isMoved)) return [];
    const direct = declared.filter(isMoved);
    for (const { name, meta } of direct) {
      const narrow = meta.declarations.find((place) => !admits(rangeOf(name, place), move.to));
      if (narrow) throw refuse(move, `${narrow.file} asks for ${narrow.spec}`);
    }
    const limit = limitsOn(before, movable).find(({ range }) => !admits(range, move.to));
    if (limit) throw refuse(move, `${limit.origin} sets ${limit.range}`);
    return planChanges(
      direct.map((it) => ({ ...it, wanted: move.to, latest: move.to })),
      () => 'when-needed',
    );
  });
}

/**
 * No tool's exit code tells whether a move landed. It has too if the other moves have left no use for the copy:
 * then this gives a sentence for the report.
 */
export async function assertMoved(
  { before, after }: Record<'before' | 'after', Graph>,
  move: LockMove,
  all: readonly LockMove[],
  releases: Releases,
): Promise<string[]> {
  const copies = after.nodes.filter(({ name, bundler }) => name === move.name && !bundler);
  const versions = versionsOf(copies, move.name);
  const targets = all.flatMap(({ name, to }) => (name === move.name ? to : []));
  const isGone = !versions.includes(move.from);
  if (versions.includes(move.to) && (isGone || targets.includes(move.from))) return [];
  const expected = [...targets, ...versionsOf(before.lock.packages, move.name)];
  if (isGone && versions.every((version) => expected.includes(version))) {
    const rest = versions.length > 0 ? `, which keeps ${versions.join(', ')}` : '';
    return [`${move.name} ${move.to} was not needed: ${move.from} has left the lock file${rest}.`];
  }
  for (const edge of copies.flatMap((it) => (it.version === move.from ? after.edgesTo(it) : []))) {
    const range = await releases.rangeOf(edge);
    if (edge.from && range !== undefined && !admits(range, move.to))
      throw refuse(move, `${edge.from.name} ${edge.from.version} needs ${range}`);
  }
  throw refuse(move, `the resolver locked ${versions.join(', ') || 'no version'}`);
}
