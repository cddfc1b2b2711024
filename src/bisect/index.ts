import { heldBack, retriesOwed, type Knowledge } from './knowledge.js';
import { acceptedWith, nextFallback, type Descent, type Fallbacks } from './fallback.js';
import { knowledgeFrom, openFailures } from './progress.js';
import { nextStep } from './strategy.js';
import { Runner } from './runner.js';
import type { Culprit, Judgement, SearchInput, SearchResult, SearchUnit } from './types.js';

/** Finds a set of units that passes, and the reason why each other unit is not in it, in few trials. */
export async function search<Unit extends SearchUnit, Verdict extends Judgement>(
  input: SearchInput<Unit, Verdict>,
): Promise<SearchResult<Unit, Verdict>> {
  const { units, retries } = input;
  const runner = new Runner(input);
  const known = await runner.follow(
    (sofar, trialsLeft) => nextStep(sofar, retries, trialsLeft),
    knowledgeFrom<Unit, Verdict>(units, input.resume),
  );
  const culprits = culpritsIn(known, retries);
  const blamed = culprits.map(({ unit }) => unit);

  const descents: Descent<Unit>[] = [];
  for (const unit of runner.stopped ? [] : blamed) {
    descents.push({ candidates: (await input.fallbacksOf?.(unit)) ?? [], trials: 0 });
  }
  const fallbacks = await runner.follow<Fallbacks<Unit, Verdict>>(nextFallback, {
    descents,
    green: units.filter((unit) => known.green.has(unit)),
    greenVerdict: known.greenVerdict,
  });

  const accepted = acceptedWith(fallbacks);
  const { base } = known;
  return {
    accepted,
    green: fallbacks.greenVerdict,
    culprits: culprits.map((culprit, index) => ({ ...culprit, fallback: fallbacks.descents[index]?.passed })),
    undecided: units.filter((unit) => !known.green.has(unit) && !blamed.includes(unit)),
    stopped: base.state === 'red' ? { why: 'red-base', verdict: base.verdict } : runner.stopped,
    progress: { green: accepted.map((unit) => unit.id), red: openFailures(known, blamed) },
    trials: runner.count,
  };
}

function culpritsIn<Unit, Verdict extends Judgement>(
  known: Knowledge<Unit, Verdict>,
  retries: number,
): Culprit<Unit, Verdict>[] {
  if (known.base.state === 'red') return [];
  const held = heldBack(known);
  return known.units.flatMap((unit) => {
    const against = held.get(unit) ?? [];
    const verdict = against.at(-1)?.verdict;
    if (!verdict || retriesOwed(against, retries) > 0) return [];
    return known.base.state === 'green' || verdict.certain ? [{ unit, verdict }] : [];
  });
}
