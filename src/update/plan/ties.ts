import { type Change, changeOf, type Move, plannedUpdate } from '../model/change.js';
import type { Project } from '../model/project.js';

/** A move, with the name that it shares with those that it is tied to. */
export interface TiedMove extends Move {
  unit?: string;
}

/** Gives the same `unit` to the moves that `groups` or the adapter tie together. */
export function tie<Some extends TiedMove>(project: Project, given: readonly Some[]): Some[] {
  const moves = given.map((move) => ({ ...move }));
  const updates = new Map(moves.map((move) => [plannedUpdate(move), move]));
  const lockstep = (project.adapter.findLockstep?.([...updates.keys()], project.adapterConfig) ?? []).map(
    (tied) => ({
      name: undefined,
      members: tied.flatMap(
        (update) =>
          updates.get(update) ?? moves.filter(({ dependency }) => dependency.listed.name === update.name),
      ),
    }),
  );
  const groups = project.settings.groups.map(({ name, patterns }) => ({
    name,
    members: moves.filter(({ dependency }) =>
      patterns.some((pattern) => pattern.test(dependency.listed.name)),
    ),
  }));

  for (const { name, members } of [...lockstep, ...groups].filter((each) => each.members.length > 1)) {
    const joined = new Set(members.map(({ unit }) => unit));
    const unit = name ?? members[0]?.unit ?? members[0]?.dependency.key;
    const others = moves.filter((move) => move.unit !== undefined && joined.has(move.unit));
    for (const move of [...members, ...others]) move.unit = unit;
  }
  return moves;
}

export function changesOf(project: Project, moves: readonly TiedMove[]): Change[] {
  const groups = new Map<unknown, Move[]>();
  for (const move of moves) groups.set(move.unit ?? move, [...(groups.get(move.unit ?? move) ?? []), move]);
  return [...groups.values()].map((group) => changeOf(project, group));
}
