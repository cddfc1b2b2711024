import { failuresOf, heldBack, type Knowledge, type Attempt } from './knowledge.js';
import type { Judgement, SearchUnit } from './types.js';

const MOST_TRIALS = 4;

/** The next trial for held-back units that may have failed only for want of another update. */
export function tryTogether<Unit extends SearchUnit>(
  known: Knowledge<Unit, Judgement>,
): Attempt<Unit> | undefined {
  if (known.spent.together >= MOST_TRIALS) return undefined;
  const held = [...heldBack(known)].sort(([a], [b]) => b.risk - a.risk);
  // These were not retried, so they have not met the updates accepted since, such as a peer that they ask for.
  const unretried = held.filter(([, against]) => against.at(-1)?.verdict?.certain);
  const group = held.map(([unit]) => unit);
  const added = [...jointSets(known, group), ...unretried.map(([unit]) => [unit])].find(
    (set) => failuresOf(known, set).length === 0,
  );
  return added && { added, passChance: 0.1 };
}

/**
 * All the held-back units on top of the green set are, as a rule, the first trial over again. So a true culprit
 * has to be left out: the one that the log names, or else each in turn, the riskiest first.
 */
function jointSets<Unit>(known: Knowledge<Unit, Judgement>, group: Unit[]): Unit[][] {
  if (group.length < 2) return [];
  const [failure] = failuresOf(known, group);
  if (!failure) return [group];
  const without = (unit: Unit): Unit[] => group.filter((other) => other !== unit);
  const named = failure.named.find((unit) => group.includes(unit));
  if (named) return jointSets(known, without(named));
  return group.length > 2 && group.length <= MOST_TRIALS ? group.map(without) : [];
}
