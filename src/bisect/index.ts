import { Catalog } from './catalog.js';
import { readEvidence, type Evidence } from './evidence.js';
import { keyOf } from './history.js';
import { conclude } from './result.js';
import { nextRound } from './round.js';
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
    // A set with a fallback can only be judged once the fallbacks are known.
    if (!left.every((set) => catalog.has(set))) await catalog.laddersOf(read().suspects.keys());
    runner.start(besides([], left).filter((set) => catalog.has(set)));
    // A round that was only left pending has told nothing, so nothing is added to it.
    let newsAtLastStart = -1;
    for (;;) {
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
      const mayStart = !deadline?.aborted && slots > 0 && news > newsAtLastStart;
      const sets = mayStart ? besides(running, round.sets).slice(0, slots) : [];
      if (sets.length === 0 && !isWaiting)
        return end({ why: deadline?.aborted || running.length > 0 ? 'time' : 'max-trials' });
      newsAtLastStart = news;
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
