import type { Bump, Release } from '../../api/index.js';
import { digest } from '../../system/digest.js';
import type { Entry, Item, Move, Unit } from '../context.js';
import { plannedUpdate } from './choose.js';

const RISK: Record<Bump, number> = { patch: 1, minor: 2, major: 8 };
const DEVELOPMENT_FACTOR = 0.75;

export function releaseOf({ item, version }: Move): Release | undefined {
  return item.listed.releases?.find((release) => release.version === version);
}

/** For an adapter without release lists, a guess from the first number that differs. */
export function bumpOf(move: Move): Bump | undefined {
  const numbers = (version: string): string[] | undefined =>
    /^v?(\d+(\.\d+)+)/.exec(version)?.[1]?.split('.');
  const [from, to] = [numbers(move.item.listed.current), numbers(move.version)];
  if (!from || !to) return releaseOf(move)?.bump;
  return releaseOf(move)?.bump ?? (from[0] === to[0] ? (from[1] === to[1] ? 'patch' : 'minor') : 'major');
}

export function unitOf(moves: Move[]): Unit {
  const risks = moves.map(
    (move) => RISK[bumpOf(move) ?? 'minor'] * (move.item.listed.development ? DEVELOPMENT_FACTOR : 1),
  );
  return {
    id: digest(moves.map(({ item, version }) => `${item.key} ${version}`).sort(), 12),
    risk: risks.reduce((sum, risk) => sum + risk),
    isMajor: moves.some((move) => bumpOf(move) === 'major'),
    moves,
  };
}

export const wantedMove = (item: Item): Move => ({ item, version: item.state.dependency.wanted });

/** The items that the state still lists as pending. A hook may have changed or replaced any of them. */
export function pendingItems({ items, state }: Entry): Item[] {
  const listed = new Set(state.dependencyUpdates);
  const known = new Set(items.map((item) => item.state));
  const replacements = state.dependencyUpdates.filter((update) => !known.has(update));
  return items.filter((item) => {
    const { name, current } = item.state.dependency;
    const index = listed.has(item.state)
      ? -1
      : replacements.findIndex(
          ({ dependency }) => dependency.name === name && dependency.current === current,
        );
    if (index !== -1) item.state = replacements.splice(index, 1)[0] ?? item.state;
    return listed.has(item.state) && item.state.status === 'pending';
  });
}

/** Gives the same `unit` to the items that `groups` or the adapter tie together. */
export function tieUnits(entry: Entry, items: readonly Item[]): void {
  const updates = new Map(items.map((item) => [plannedUpdate(wantedMove(item)), item]));
  const lockstep = (entry.adapter.findLockstep?.([...updates.keys()], entry.adapterConfig) ?? []).map(
    (tied) => ({
      name: undefined,
      members: tied.flatMap(
        (update) => updates.get(update) ?? items.filter(({ listed }) => listed.name === update.name),
      ),
    }),
  );
  const groups = entry.settings.groups.map(({ name, patterns }) => ({
    name,
    members: items.filter(({ listed }) => patterns.some((pattern) => pattern.test(listed.name))),
  }));

  for (const { name, members } of [...lockstep, ...groups].filter((tie) => tie.members.length > 1)) {
    const joined = new Set(members.map(({ state }) => state.unit));
    const unit = name ?? members[0]?.state.unit ?? members[0]?.key;
    const others = items.filter(({ state }) => state.unit !== undefined && joined.has(state.unit));
    for (const { state } of [...members, ...others]) state.unit = unit;
  }
}

/** The plan as the state now tells it. */
export function plannedUnits(entry: Entry): Unit[] {
  const units = new Map<unknown, Move[]>();
  for (const item of pendingItems(entry)) {
    const name = item.state.unit ?? item;
    units.set(name, [...(units.get(name) ?? []), wantedMove(item)]);
  }
  return [...units.values()].map(unitOf);
}
