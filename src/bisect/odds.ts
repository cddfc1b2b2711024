import type { Evidence } from './evidence.js';
import type { SearchUnit } from './types.js';

/** A unit that passed in some set can still clash with an update that the set lacked, or with a newer base. */
const CLEARED = 0.01;
const CLEARED_BEFORE = 0.05;
/** The least odds that a package which was blamed before is broken again. */
const GUILTY = 3;
/** The odds that a log names a culprit first, until some of its suspects have been tried. */
const TRUST = 4;
const MOST_SUSPECTS_PER_LOG = 4;

/** Each unit's share of all risk. */
export function sharesOf(units: SearchUnit[]): Map<string, number> {
  const total = units.reduce((sum, { risk }) => sum + risk, 0);
  return new Map(units.map(({ id, risk }) => [id, risk / total]));
}

/** For each open unit, its odds of being a culprit if one is expected in all: from its risk, its past and the logs. */
export function oddsOf(evidence: Evidence): number[] {
  const { units, open, cleared, clearedBefore } = evidence;
  const shares = sharesOf(units);
  const named = namedByLogs(evidence, shares);
  return open.map(({ id, wasGuilty }) => {
    const share = shares.get(id) ?? 0;
    if (cleared.has(id)) return share * CLEARED;
    const odds = share * (named.get(id) ?? 1) * (clearedBefore.has(id) ? CLEARED_BEFORE : 1);
    return wasGuilty && !clearedBefore.has(id) ? Math.max(odds, GUILTY) : odds;
  });
}

/** How much the logs raise the odds of the units that they name. Logs that name good units lose their say. */
function namedByLogs(evidence: Evidence, shares: Map<string, number>): Map<string, number> {
  const { reds, failures, staleFailures, cleared, suspects } = evidence;
  const accused = new Set(
    reds.flatMap(({ set, suspects }) => suspects?.find((id) => set.includes(id)) ?? []),
  );
  const right = [...accused].filter((id) => suspects.has(id)).length;
  const wrong = [...accused].filter((id) => cleared.has(id)).length;
  // Ever more suspects with none confirmed is a sign that the log names anybody.
  const untried = Math.max(0, accused.size - right - wrong - 2);
  const trust = (TRUST * (1 + right)) / (1 + 4 * wrong + untried) ** 2;

  const factors = new Map<string, number>();
  for (const { observation, rest } of [...staleFailures, ...failures]) {
    const share = rest.reduce((sum, id) => sum + (shares.get(id) ?? 0), 0);
    const names = [...new Set(observation.suspects)].filter((id) => rest.includes(id));
    for (const [rank, id] of names.slice(0, MOST_SUSPECTS_PER_LOG).entries()) {
      const factor = 1 + (trust * share) / (shares.get(id) ?? 1) / (rank + 1) ** 2;
      factors.set(id, Math.max(factor, factors.get(id) ?? 1));
    }
  }
  return factors;
}
