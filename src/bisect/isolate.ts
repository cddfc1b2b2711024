import { casesIn } from './blame.js';
import { readEvidence, type Evidence } from './evidence.js';
import { drawExplanations, leading } from './explanations.js';
import { choosePools } from './pools.js';
import type { SearchUnit } from './types.js';

export interface Room {
  /** How many more trials may start. */
  slots: number;
  running: string[][];
  retries: number;
}

/** The chance of passing at which the leading explanation's green set is tried, and its culprits beside it. */
const WORTH_TRYING = 1 / 3;
/** More pools and more units take more explanations to tell good pools from lucky ones. */
const DRAWS = { perSlot: 300, mostSlots: 8, perUnit: 4 };

const idsOf = (units: SearchUnit[]): string[] => units.map(({ id }) => id);

/** The next trials for sorting the open units into green ones and suspects, the most useful first. */
export function isolate(evidence: Evidence, room: Room): string[][] {
  const { green, open, failures, staleFailures } = evidence;
  if (room.slots < 1) return [];
  // A single trial without a verdict is more often the runner's doing than an update's.
  const isMishap = failures.length === 1 && failures[0]?.observation.outcome === 'inconclusive';
  if ((failures.length === 0 || isMishap) && staleFailures.length === 0) return [[...green, ...idsOf(open)]];
  const sets = isOverBudget(evidence, room) ? [] : pooled(evidence, room);
  return sets.length > 0 || room.running.length > 0 ? sets : oneByOne(evidence);
}

function pooled(evidence: Evidence, { slots, running, retries }: Room): string[][] {
  const { green, open } = evidence;
  const draws = DRAWS.perSlot * Math.min(slots, DRAWS.mostSlots) + DRAWS.perUnit * open.length;
  const { explanations, failed } = drawExplanations(evidence, draws);
  const { culprits, chance } = leading(explanations);
  const accused = idsOf(open.filter((_, place) => culprits.includes(place)));
  const hoped = [...green, ...idsOf(open).filter((id) => !accused.includes(id))];

  const sets: string[][] = [];
  if (chance >= WORTH_TRYING && hoped.length > green.length) sets.push(hoped);
  if (chance >= WORTH_TRYING && sets.length < slots)
    sets.push(...proofsOn(hoped, accused, evidence, retries));
  if (sets.length >= slots) return sets;

  const taken = [...running, ...sets].map((set) => {
    const members = new Set(set);
    return open.flatMap(({ id }, place) => (members.has(id) ? [place] : []));
  });
  const cleared = open.flatMap(({ id }, place) => (evidence.cleared.has(id) ? [place] : []));
  const pools = choosePools({
    explanations,
    size: open.length,
    failed,
    cleared,
    taken,
    slots: slots - sets.length,
  });
  return [...sets, ...pools.map((pool) => [...green, ...idsOf(pool.flatMap((place) => open[place] ?? []))])];
}

/** The trials that would be owed if this set passed now. */
function proofsOn(hoped: string[], accused: string[], evidence: Evidence, retries: number): string[][] {
  const pass = { set: hoped, outcome: 'pass', startedAt: Infinity, endedAt: Infinity } as const;
  const isNew = hoped.length > evidence.green.length;
  const then = isNew
    ? readEvidence({ ...evidence, observations: [...evidence.observations, pass] })
    : evidence;
  const untried = accused.filter((id) => !then.suspects.has(id)).map((id) => [...hoped, id]);
  // Which checks the set will run is not known yet, so the base is not tried on a guess.
  const owed = casesIn(then, retries).flatMap((suspect) => suspect.owed.filter((set) => set.length > 0));
  return [...untried, ...owed];
}

/** Whether only trials of single units can still keep the search within about 1.5 trials for each unit. */
function isOverBudget(evidence: Evidence, { retries, slots }: Room): boolean {
  const { units, open, cleared, passes, reds } = evidence;
  const unsettled = open.filter(({ id }) => !cleared.has(id)).length;
  const unproven = retries > 0 ? 0 : casesIn(evidence, 0).filter(({ proof }) => !proof).length;
  // Units that pass side by side have to be joined again, which takes further trials.
  const share = slots > 1 && retries === 0 ? 1.15 : 1.3;
  return passes.length + reds.length + unsettled + unproven >= share * units.length + 4;
}

/** Each trial settles a unit, whatever the logs and the risks say. Those that passed side by side are joined first. */
function oneByOne({ green, open, cleared, failures }: Evidence): string[][] {
  const clash = failures.some(({ rest }) => rest.every((id) => cleared.has(id)));
  const joined = clash ? [] : idsOf(open).filter((id) => cleared.has(id));
  const foundation = [...green, ...joined];
  const singles = idsOf(open).flatMap((id) => (joined.includes(id) ? [] : [[...foundation, id]]));
  return joined.length > 0 ? [foundation, ...singles] : singles;
}
