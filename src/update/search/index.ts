import { heldBack, retriesOwed, type Evidence } from './evidence.js';
import { acceptedWith, nextFallback, type Descent, type Fallbacks } from './fallback.js';
import { evidenceFrom, openFailures } from './progress.js';
import { nextStep } from './strategy.js';
import { Trials } from './trials.js';
import type { Culprit, Judgement, SearchInput, SearchResult, SearchUnit } from './types.js';

/** Finds a set of units that passes, and the reason why each other unit is not in it, in few trials. */
export async function search<Unit extends SearchUnit, Verdict extends Judgement>(
  input: SearchInput<Unit, Verdict>,
): Promise<SearchResult<Unit, Verdict>> {
  const { units, retries } = input;
  const trials = new Trials(input);
  const evidence = await trials.follow(
    (known, trialsLeft) => nextStep(known, retries, trialsLeft),
    evidenceFrom<Unit, Verdict>(units, input.resume),
  );
  const culprits = culpritsIn(evidence, retries);
  const blamed = culprits.map(({ unit }) => unit);

  const descents: Descent<Unit>[] = [];
  for (const unit of trials.stopped ? [] : blamed) {
    descents.push({ candidates: (await input.fallbacksOf?.(unit)) ?? [], trials: 0 });
  }
  const fallbacks = await trials.follow<Fallbacks<Unit, Verdict>>(nextFallback, {
    descents,
    green: units.filter((unit) => evidence.green.has(unit)),
    greenVerdict: evidence.greenVerdict,
  });

  const accepted = acceptedWith(fallbacks);
  const { base } = evidence;
  return {
    accepted,
    green: fallbacks.greenVerdict,
    culprits: culprits.map((culprit, index) => ({ ...culprit, fallback: fallbacks.descents[index]?.passed })),
    undecided: units.filter((unit) => !evidence.green.has(unit) && !blamed.includes(unit)),
    stopped: base.state === 'red' ? { why: 'red-base', verdict: base.verdict } : trials.stopped,
    progress: { green: accepted.map((unit) => unit.id), red: openFailures(evidence, blamed) },
    trials: trials.count,
  };
}

function culpritsIn<Unit, Verdict extends Judgement>(
  evidence: Evidence<Unit, Verdict>,
  retries: number,
): Culprit<Unit, Verdict>[] {
  if (evidence.base.state === 'red') return [];
  const held = heldBack(evidence);
  return evidence.units.flatMap((unit) => {
    const against = held.get(unit) ?? [];
    const verdict = against.at(-1)?.verdict;
    if (!verdict || retriesOwed(against, retries) > 0) return [];
    return evidence.base.state === 'green' || verdict.certain ? [{ unit, verdict }] : [];
  });
}
