import type { Commit, Snapshot } from '../git/commits.js';
import { headRef } from '../git/remote.js';
import type { Run } from '../model/run.js';
import { readLine } from './branch.js';
import type { Candidate, Candidates } from './candidates.js';

function ancestry(history: readonly Commit[], start: string | undefined): Set<string> {
  const parents = new Map(history.map(({ commit, parents: its }) => [commit, its]));
  const reached = new Set(start === undefined ? [] : [start]);
  for (const commit of reached) for (const parent of parents.get(commit) ?? []) reached.add(parent);
  return reached;
}

/** The versions that the source branch's history shows to have landed, and that `branch` has not offered since. */
export async function readLandings(
  run: Run,
  branch: string,
  candidates: Candidates,
  base: Snapshot,
): Promise<Candidate[]> {
  const history = await run.remote.history(run.sourceBranch, base.commit);
  const landings = history.filter((commit) => candidates.inCommit(commit).length > 0);
  if (landings.length === 0) return [];
  const tip = run.remote.tip(headRef(branch));
  const own = tip?.stamp ? tip : tip && (await readLine(run, tip.commit)).find(({ stamp }) => stamp);
  // Only --retry offers a version on top of its own landing.
  const beneath = ancestry(history, own?.stamp?.base);
  const retried = new Set(own && candidates.inCommit(own));
  return landings.flatMap((landing) =>
    candidates
      .inCommit(landing)
      .filter((candidate) => !(beneath.has(landing.commit) && retried.has(candidate))),
  );
}
