import type { Catalog } from './catalog.js';
import { type Evidence, hasPassed } from './evidence.js';
import { bestPass } from './fallback.js';
import type { Round } from './round.js';
import type { Judgement, SearchResult, SearchUnit } from './types.js';

/** Sorts the units into accepted, blamed and undecided. */
export function conclude<Unit extends SearchUnit, Verdict extends Judgement>(
  evidence: Evidence<Verdict>,
  { cases, ladders }: Round<Verdict>,
  catalog: Catalog<Unit>,
  stopped: SearchResult<Unit, Verdict>['stopped'],
): Omit<SearchResult<Unit, Verdict>, 'running' | 'trials'> {
  const green = bestPass(evidence, ladders ?? []);
  const accepted = catalog.unitsOf(green?.set ?? []);
  // A search that is cut short names what it has proven, or one that new releases keep open would never blame.
  const mayBlame = stopped?.why !== 'red-base' && (ladders !== undefined || stopped?.why !== 'inconclusive');
  const isAccepted = (id: string): boolean => green?.set.includes(id) ?? false;
  // What has passed before may be on offer, and gets its second chance first.
  const closed = cases.filter(
    ({ id }) =>
      !isAccepted(id) && !(stopped && cases.length + evidence.open.length > 1 && hasPassed(evidence, id)),
  );
  const proofs = new Map(mayBlame ? closed.map(({ id, proof }) => [id, proof]) : []);
  const culprits = catalog.unitsOf(proofs.keys()).flatMap((unit) => {
    const observation = proofs.get(unit.id);
    const versions = ladders?.find(({ culprit }) => culprit === unit)?.versions ?? [];
    const fallback = accepted.find((other) => versions.includes(other));
    return observation ? [{ unit, observation, fallback }] : [];
  });
  const undecided = evidence.units.filter(
    ({ id }) => !evidence.green.includes(id) && !isAccepted(id) && !proofs.get(id),
  );
  return {
    accepted,
    green: accepted.length > 0 ? green : undefined,
    culprits,
    undecided: catalog.unitsOf(undecided.map(({ id }) => id)),
    stopped,
    observations: evidence.observations,
  };
}
