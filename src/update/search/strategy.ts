import {
  failuresOf,
  heldBack,
  retriesOwed,
  withFailure,
  withPass,
  type Evidence,
  type Proposal,
} from './evidence.js';
import { isolate } from './isolate.js';
import { rescue } from './rescue.js';
import type { Step } from './trials.js';
import type { Judgement, SearchUnit } from './types.js';

type SearchStep<Unit, Verdict> = Step<Unit, Verdict, Evidence<Unit, Verdict>>;

/** The one trial that the evidence calls for; nothing when the search is over. */
export function nextStep<Unit extends SearchUnit, Verdict extends Judgement>(
  evidence: Evidence<Unit, Verdict>,
  retries: number,
  trialsLeft: number,
): SearchStep<Unit, Verdict> | undefined {
  if (evidence.base.state === 'red') return undefined;
  const baseMayBeAtFault = evidence.failures.some((failure) => !failure.resumed && !failure.verdict?.certain);
  if (evidence.base.state === 'unknown' && baseMayBeAtFault) return baseStep(evidence, retries);

  // Retries wait for the end, where they also show whether a unit only needed an update that was accepted later.
  // They go first when the trials are running out, so that the search leaves verdicts behind.
  const owed = [...heldBack(evidence)].map(([unit, against]) => ({
    unit,
    count: retriesOwed(against, retries),
  }));
  const unconfirmed = owed.find(({ count }) => count > 0);
  const retriesAreDue = unconfirmed && trialsLeft <= owed.reduce((sum, { count }) => sum + count, 0);
  const isolating = retriesAreDue ? undefined : isolate(evidence);
  if (isolating) return trialStep(evidence, 'isolate', isolating);
  if (unconfirmed) return trialStep(evidence, 'confirm', { added: [unconfirmed.unit], passChance: 0.1 });
  const rescuing = rescue(evidence);
  return rescuing && trialStep(evidence, 'rescue', rescuing);
}

function baseStep<Unit, Verdict extends Judgement & { reused?: boolean }>(
  evidence: Evidence<Unit, Verdict>,
  retries: number,
): SearchStep<Unit, Verdict> {
  const attempt = evidence.base.attempts;
  return {
    set: 'base',
    attempt,
    passChance: attempt === 0 ? 0.9 : 0.1,
    after: (passed, verdict) => {
      const isFinal = attempt >= retries || verdict?.reused === true || verdict?.certain === true;
      const afterFailure = isFinal ? 'red' : 'unknown';
      return {
        ...evidence,
        base: { state: passed ? 'green' : afterFailure, attempts: attempt + 1, verdict },
      };
    },
  };
}

function trialStep<Unit extends SearchUnit, Verdict extends Judgement>(
  evidence: Evidence<Unit, Verdict>,
  purpose: keyof Evidence<Unit, Verdict>['spent'],
  { added, passChance }: Proposal<Unit>,
): SearchStep<Unit, Verdict> {
  const members = new Set([...evidence.green, ...added]);
  const charged = { ...evidence, spent: { ...evidence.spent, [purpose]: evidence.spent[purpose] + 1 } };
  return {
    set: evidence.units.filter((unit) => members.has(unit)),
    attempt: failuresOf(evidence, added).length,
    passChance,
    after: (passed, verdict) => (passed ? withPass : withFailure)(charged, added, verdict),
  };
}
