import {
  failuresOf,
  heldBack,
  retriesOwed,
  withFailure,
  withPass,
  type Knowledge,
  type Attempt,
} from './knowledge.js';
import { isolate } from './isolate.js';
import { tryTogether } from './together.js';
import type { Step } from './runner.js';
import type { Judgement, SearchUnit } from './types.js';

type SearchStep<Unit, Verdict> = Step<Unit, Verdict, Knowledge<Unit, Verdict>>;

/** The one trial that is called for; nothing when the search is over. */
export function nextStep<Unit extends SearchUnit, Verdict extends Judgement>(
  known: Knowledge<Unit, Verdict>,
  retries: number,
  trialsLeft: number,
): SearchStep<Unit, Verdict> | undefined {
  if (known.base.state === 'red') return undefined;
  const baseMayBeAtFault = known.failures.some((failure) => !failure.resumed && !failure.verdict?.certain);
  if (known.base.state === 'unknown' && baseMayBeAtFault) return baseStep(known, retries);

  // Retries wait for the end, where they also show whether a unit only needed an update that was accepted later.
  // They go first when the trials are running out, so that the search leaves verdicts behind.
  const owed = [...heldBack(known)].map(([unit, against]) => ({
    unit,
    count: retriesOwed(against, retries),
  }));
  const unconfirmed = owed.find(({ count }) => count > 0);
  const retriesAreDue = unconfirmed && trialsLeft <= owed.reduce((sum, { count }) => sum + count, 0);
  const isolating = retriesAreDue ? undefined : isolate(known);
  if (isolating) return trialStep(known, 'isolate', isolating);
  if (unconfirmed) return trialStep(known, 'confirm', { added: [unconfirmed.unit], passChance: 0.1 });
  const together = tryTogether(known);
  return together && trialStep(known, 'together', together);
}

function baseStep<Unit, Verdict extends Judgement & { reused?: boolean }>(
  known: Knowledge<Unit, Verdict>,
  retries: number,
): SearchStep<Unit, Verdict> {
  const attempt = known.base.attempts;
  return {
    set: 'base',
    attempt,
    passChance: attempt === 0 ? 0.9 : 0.1,
    after: (passed, verdict) => {
      const isFinal = attempt >= retries || verdict?.reused === true || verdict?.certain === true;
      const afterFailure = isFinal ? 'red' : 'unknown';
      return {
        ...known,
        base: { state: passed ? 'green' : afterFailure, attempts: attempt + 1, verdict },
      };
    },
  };
}

function trialStep<Unit extends SearchUnit, Verdict extends Judgement>(
  known: Knowledge<Unit, Verdict>,
  purpose: keyof Knowledge<Unit, Verdict>['spent'],
  { added, passChance }: Attempt<Unit>,
): SearchStep<Unit, Verdict> {
  const members = new Set([...known.green, ...added]);
  const charged = { ...known, spent: { ...known.spent, [purpose]: known.spent[purpose] + 1 } };
  return {
    set: known.units.filter((unit) => members.has(unit)),
    attempt: failuresOf(known, added).length,
    passChance,
    after: (passed, verdict) => (passed ? withPass : withFailure)(charged, added, verdict),
  };
}
