import { heldBack, unexplained, type Knowledge, type Attempt } from './knowledge.js';
import type { Judgement, SearchUnit } from './types.js';

/** With more suspects than this set aside and none tried, one is tried alone: the log may be naming anybody. */
const MOST_UNTRIED_SUSPECTS = 3;
const MOST_SUSPECTS_PER_LOG = 4;
/** Culprits expected among all units, until one is found. */
const FIRST_GUESS = 0.5;
/** The share of all risk that is taken as passed, so that one early culprit does not shrink the steps to nothing. */
const SMOOTHING = 0.1;
/** The rest is tried whole while no more culprits than this are expected in it. */
const WORTH_TRYING_WHOLE = 1.2;

function totalRisk(units: Iterable<SearchUnit>): number {
  return [...units].reduce((sum, unit) => sum + unit.risk, 0);
}

/** The next trial in sorting the units into green and held back; nothing once each is one or the other. */
export function isolate<Unit extends SearchUnit>(
  known: Knowledge<Unit, Judgement>,
): Attempt<Unit> | undefined {
  const { units, green, failures, accused, spent } = known;
  const held = heldBack(known);
  const open = units.filter((unit) => !green.has(unit) && !held.has(unit)).sort((a, b) => a.risk - b.risk);
  if (open.length === 0) return undefined;
  if (failures.length === 0) return { added: open, passChance: 0.9 };
  // Each trial of a single unit settles it, which caps the worst case, whatever the logs and the risks say.
  if (spent.isolate + open.length >= 1.4 * units.length + 4)
    return { added: open.slice(0, 1), passChance: 0.5 };

  const cleared = accused.filter((unit) => green.has(unit));
  const trusted = cleared.length <= accused.filter((unit) => held.has(unit)).length + 1;
  const suspects = trusted ? accused.filter((unit) => open.includes(unit)) : [];
  if (suspects.length > MOST_UNTRIED_SUSPECTS) return { added: suspects.slice(0, 1), passChance: 0.1 };

  const [red] = unexplained(known);
  const redUnits = new Set(red?.rest);
  const pool = open.filter((unit) => (red ? redUnits.has(unit) : !suspects.includes(unit)));
  if (pool.length === 0) return { added: suspects.slice(0, 1), passChance: 0.1 };

  const most = Math.min(MOST_SUSPECTS_PER_LOG, Math.floor(pool.length / 2));
  const leftOut = red && trusted ? red.named.filter((unit) => redUnits.has(unit)).slice(0, most) : [];
  // The chance is set high because what follows a failure depends on its log, and so cannot be started ahead.
  if (leftOut.length > 0) return { added: pool.filter((unit) => !leftOut.includes(unit)), passChance: 0.9 };

  const all = totalRisk(units);
  const rate = held.size === 0 ? FIRST_GUESS / all : held.size / (all - totalRisk(open) + SMOOTHING * all);
  return split(pool, rate, red !== undefined);
}

/**
 * The safest units of the pool, as many as make the trial an even bet: such a trial tells the most.
 * `rate` is the number of culprits expected per unit of risk.
 */
function split<Unit extends SearchUnit>(pool: Unit[], rate: number, knownRed: boolean): Attempt<Unit> {
  const expected = rate * totalRisk(pool);
  const allGood = Math.exp(-expected);
  if (!knownRed && expected <= WORTH_TRYING_WHOLE) return { added: pool, passChance: allGood };

  const ruledOut = knownRed ? allGood : 0;
  let best = { count: 1, passChance: 0 };
  let risk = 0;
  for (const [index, unit] of pool.slice(0, -1).entries()) {
    risk += unit.risk;
    const passChance = (Math.exp(-rate * risk) - ruledOut) / (1 - ruledOut);
    if (Math.abs(passChance - 0.5) < Math.abs(best.passChance - 0.5)) best = { count: index + 1, passChance };
  }
  return { added: pool.slice(0, best.count), passChance: best.passChance };
}
