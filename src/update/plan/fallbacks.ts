import type { Release } from '../../api/index.js';
import type { Entry, Move, Run, Unit } from '../context.js';
import { inspect } from './choose.js';
import { isDeclined } from './declined.js';
import { BUMP_ORDER, isWithinBump } from './rules.js';
import { releaseOf, unitOf } from './units.js';

const MOST_CANDIDATES = 30;

/** Newest first. */
function olderThan({ item, version }: Move): Release[] {
  const index = item.allowed.findIndex((release) => release.version === version);
  return item.allowed.slice(0, Math.max(index, 0)).reverse();
}

/** Of a long list, the newest, and the newest of each kind of step. */
function thinned(releases: Release[]): Release[] {
  return releases.filter(
    (release, index) => index < MOST_CANDIDATES || releases[index - 1]?.bump !== release.bump,
  );
}

function candidateMoves(moves: Move[]): Move[][] {
  const [first] = moves;
  // Versions that agree go on agreeing.
  if (first && moves.every(({ version }) => version === first.version)) {
    const shared = olderThan(first).filter(({ version }) =>
      moves.every((move) => olderThan(move).some((release) => release.version === version)),
    );
    if (shared.length > 0)
      return thinned(shared).map(({ version }) => moves.map(({ item }) => ({ item, version })));
  }
  // Otherwise all take a smaller kind of step, and one that has none stays where it is.
  return BUMP_ORDER.toReversed().map((limit) =>
    moves.flatMap((move) => {
      const release = [releaseOf(move), ...olderThan(move)].find(
        (item) => item && isWithinBump(item.bump, limit),
      );
      return release ? { item: move.item, version: release.version } : [];
    }),
  );
}

/** Older versions of a unit that are worth a trial, newest first. Nothing at or below what was declined. */
export function fallbackCandidates(entry: Entry, unit: Unit): Unit[] {
  const all = candidateMoves(unit.moves).flatMap((moves) => (moves.length > 0 ? unitOf(moves) : []));
  const distinct = [...new Map(all.map((candidate) => [candidate.id, candidate])).values()];
  const declinedAt = distinct.findIndex((candidate) => isDeclined(entry, candidate));
  return distinct.slice(0, declinedAt === -1 ? undefined : declinedAt).filter(({ id }) => id !== unit.id);
}

/** Whether the rules still admit every version of a unit once it has been inspected. */
export async function isAdmitted(run: Run, entry: Entry, { moves }: Unit): Promise<boolean> {
  const refusals = moves.map(async (move) => {
    const release = releaseOf(move);
    return release && (await inspect(run, entry, move.item, release).catch(() => true));
  });
  return !(await Promise.all(refusals)).some(Boolean);
}

export async function fallbacksOf(run: Run, entry: Entry, unit: Unit): Promise<Unit[]> {
  const candidates = fallbackCandidates(entry, unit);
  const admitted = await Promise.all(candidates.map((candidate) => isAdmitted(run, entry, candidate)));
  return candidates.filter((_candidate, index) => admitted[index]);
}
