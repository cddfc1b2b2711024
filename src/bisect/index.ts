import { Catalog } from './catalog.js';
import { readEvidence, type Evidence } from './evidence.js';
import { bestPass } from './fallback.js';
import { keyOf } from './history.js';
import { nextRound, type Round } from './round.js';
import { Runner } from './runner.js';
import type { Judgement, SearchInput, SearchResult, SearchUnit } from './types.js';

/** Finds a set of units that passes, and the reason why each other unit is not in it, in few rounds and trials. */
export async function search<Unit extends SearchUnit, Verdict extends Judgement>(
  input: SearchInput<Unit, Verdict>,
): Promise<SearchResult<Unit, Verdict>> {
  const { units, held = [], observations = [], retries, deadline } = input;
  const catalog = new Catalog(input);
  const runner = new Runner<Verdict>(
    async (set, signal) =>
      set.length > 0 ? input.judge(catalog.unitsOf(set), signal) : input.judgeBase(signal),
    input.now,
    deadline,
  );
  const read = (): Evidence<Verdict> =>
    readEvidence({ units, held, observations: [...observations, ...runner.observations] });

  let trials = 0;
  try {
    const left = input.running ?? [];
    if (!left.every((set) => catalog.has(set))) await catalog.laddersOf(read().suspects.keys());
    runner.start(besides([], left).filter((set) => catalog.has(set)));
    for (let plannedAt = -1; ;) {
      await runner.wait();
      const { running, isWaiting } = runner;
      const news = runner.observations.length;
      const evidence = read();
      const trialsLeft = input.maxTrials - trials;
      const slots = Math.min(Math.max(input.parallel, 1) - running.length, trialsLeft);
      const round = await nextRound(evidence, catalog, { slots, running, retries, trialsLeft });
      const end = (stopped: SearchResult<Unit, Verdict>['stopped']): SearchResult<Unit, Verdict> => ({
        ...conclude(evidence, round, catalog, stopped),
        running: stopped?.why === 'time' ? running : [],
        trials,
      });

      // What an earlier run gave up on is tried once more: the outage may be over.
      if (round.stop && news > 0) return end(round.stop);
      if (round.ladders && round.sets.length === 0) return end(undefined);
      const mayStart = !deadline?.aborted && slots > 0 && news > plannedAt;
      const sets = mayStart ? besides(running, round.sets).slice(0, slots) : [];
      if (sets.length === 0 && !isWaiting)
        return end({ why: deadline?.aborted || running.length > 0 ? 'time' : 'max-trials' });
      plannedAt = news;
      trials += sets.length;
      runner.start(sets);
    }
  } finally {
    await runner.cancel();
  }
}

/** The sets that are not running, each once. */
function besides(running: string[][], sets: string[][]): string[][] {
  const seen = new Set(running.map(keyOf));
  return sets.filter((set) => !seen.has(keyOf(set)) && seen.add(keyOf(set)));
}

function conclude<Unit extends SearchUnit, Verdict extends Judgement>(
  evidence: Evidence<Verdict>,
  { cases, ladders }: Round<Verdict>,
  catalog: Catalog<Unit>,
  stopped: SearchResult<Unit, Verdict>['stopped'],
): Omit<SearchResult<Unit, Verdict>, 'running' | 'trials'> {
  const green = bestPass(evidence, ladders ?? []);
  const accepted = catalog.unitsOf(green?.set ?? []);
  // A search that the next run takes up blames nothing yet: a suspect may only lack a unit that is still open.
  const mayBlame = stopped?.why !== 'red-base' && (ladders !== undefined || stopped?.why === 'max-trials');
  const proofs = new Map(mayBlame ? cases.map(({ id, proof }) => [id, proof]) : []);
  const culprits = catalog.unitsOf(proofs.keys()).flatMap((unit) => {
    const observation = proofs.get(unit.id);
    const versions = ladders?.find(({ culprit }) => culprit === unit)?.versions ?? [];
    const fallback = accepted.find((other) => versions.includes(other));
    return observation ? [{ unit, observation, fallback }] : [];
  });
  const undecided = evidence.units.filter(({ id }) => !evidence.green.includes(id) && !proofs.get(id));
  return {
    accepted,
    green: accepted.length > 0 ? green : undefined,
    culprits,
    undecided: catalog.unitsOf(undecided.map(({ id }) => id)),
    stopped,
    observations: evidence.observations,
  };
}
