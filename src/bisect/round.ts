import { casesIn, type Case } from './blame.js';
import type { Catalog } from './catalog.js';
import { type Evidence, redOf } from './evidence.js';
import { fallbackTrials, type Ladder, secondChances } from './fallback.js';
import { isolate, type Room } from './isolate.js';
import { outageCheck, type Check } from './outage.js';
import { tryTogether } from './together.js';
import type { Judgement, SearchUnit } from './types.js';

type Versions = Pick<Catalog<SearchUnit>, 'laddersOf' | 'resolves'>;

export interface Round<Verdict extends Judgement> {
  /** The trials that are called for, the most useful first. Some may be running already. */
  sets: string[][];
  /** Why to give up. `sets` then has the one trial that would show whether that still holds. */
  stop?: Check<Verdict>['stop'];
  cases: Case<Verdict>[];
  /** The culprits' older versions, once no trial can change who the culprits are. */
  ladders?: Ladder[];
}

/** Isolate the suspects, prove each guilty, and then look for older versions; all the while, watch for an outage. */
export async function nextRound<Verdict extends Judgement>(
  evidence: Evidence<Verdict>,
  catalog: Versions,
  room: Room & { trialsLeft: number },
): Promise<Round<Verdict>> {
  const cases = casesIn(evidence, room.retries);
  const check = outageCheck(evidence, room.retries);
  const round = await work(evidence, cases, catalog, room);
  if (!check || (round.sets.length === 0 && round.ladders)) return { ...round, cases };
  if (check.alone) return { ...round, cases, sets: [check.set], stop: check.stop };
  return round.stop ? { ...round, cases } : { ...round, cases, sets: [check.set, ...round.sets] };
}

/** Once trying everything has failed, the fixes are tried by themselves, so that a search that is cut short has them. */
function urgentFirst(evidence: Evidence): string[][] {
  const { open, green, observations } = evidence;
  const set = [...green, ...open.filter(({ isUrgent }) => isUrgent).map(({ id }) => id)];
  const isNew = set.length > green.length && !redOf(evidence, set);
  return isNew && observations.length > 0 ? [set] : [];
}

async function work<Verdict extends Judgement>(
  evidence: Evidence<Verdict>,
  cases: Case<Verdict>[],
  catalog: Versions,
  room: Room & { trialsLeft: number },
): Promise<Omit<Round<Verdict>, 'cases'>> {
  const owed = cases.flatMap((suspect) => suspect.owed);
  // Proofs wait for the final green set, unless the trials are running out: a search should leave verdicts behind.
  if (evidence.open.length > 0)
    return {
      sets: [
        ...(room.trialsLeft <= owed.length ? owed : []),
        ...urgentFirst(evidence),
        ...isolate(evidence, room),
      ],
    };

  const sets = [...owed, ...tryTogether(evidence)];
  if (sets.length > 0) return { sets };

  const proven = cases.flatMap(({ id, proof }) => (proof ? [id] : []));
  const ladders = await catalog.laddersOf(proven);
  const older = await fallbackTrials(evidence, ladders, (set) => catalog.resolves(set));
  const last = older.length > 0 ? older : secondChances(evidence, ladders);
  if (last.length > 0 || proven.length === cases.length) return { sets: last, ladders };
  return { sets: [[]], ladders, stop: { why: 'inconclusive', observation: evidence.base } };
}
