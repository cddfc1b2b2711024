import { redOf, type Evidence } from './evidence.js';

/** For the suspects among themselves, and again for the suspects with units that were held back earlier. */
const MOST_TRIALS = 4;

/** The trials that are left for suspects that may have failed only for want of each other, or of a held unit. */
export function tryTogether(evidence: Evidence): string[][] {
  const { units, green, suspects } = evidence;
  const group = units.flatMap(({ id }) => (suspects.has(id) ? [id] : [])).reverse();
  const held = evidence.held.map(({ id }) => id).filter((id) => !green.includes(id));
  return [...jointSets(evidence, group, MOST_TRIALS), ...withHeld(group, held)]
    .map((added) => [...green, ...added])
    .filter((set) => !redOf(evidence, set));
}

/**
 * All the suspects on top of the green set are, as a rule, the first trial over again. So a true culprit has to be
 * left out: the one that the log names, or else each in turn, the riskiest first.
 */
function jointSets(evidence: Evidence, group: string[], trialsLeft: number): string[][] {
  if (group.length < 2 || trialsLeft < 0) return [];
  const failure = redOf(evidence, [...evidence.green, ...group]);
  if (!failure) return [group];
  const without = (id: string): string[] => group.filter((other) => other !== id);
  const named = failure.suspects?.find((id) => group.includes(id));
  if (named !== undefined) return jointSets(evidence, without(named), trialsLeft - 1);
  return group.length > 2 && group.length <= trialsLeft ? group.map(without) : [];
}

/** All of them, and then in pairs, since any one true culprit fails the whole. */
function withHeld(group: string[], held: string[]): string[][] {
  if (group.length === 0 || held.length === 0) return [];
  const pairs = held.flatMap((other) => group.map((id) => [id, other]));
  return (pairs.length > 1 ? [[...group, ...held], ...pairs] : pairs).slice(0, MOST_TRIALS);
}
