import { posix } from 'node:path';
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

/** A version, and a commit that had it and was merged. */
export interface Landed {
  candidate: Candidate;
  commit: string;
}

/** What the source branch's history shows to have landed, oldest first, unless one of these branches has offered it since. */
export async function readLandings(
  run: Run,
  branches: readonly string[],
  candidates: Candidates,
  base: Snapshot,
): Promise<Landed[]> {
  const history = await run.remote.history(run.sourceBranch, base.commit);
  let landed = history
    .toReversed()
    .flatMap((it) => candidates.inCommit(it).map((candidate) => ({ candidate, commit: it.commit })));
  for (const branch of landed.length > 0 ? branches : []) {
    const tip = run.remote.tip(headRef(branch));
    const own = tip?.stamp ? tip : tip && (await readLine(run, tip.commit)).find(({ stamp }) => stamp);
    // Only --retry offers a version on top of its own landing.
    const beneath = ancestry(history, own?.stamp?.base);
    const retried = new Set(own && candidates.inCommit(own));
    landed = landed.filter(({ candidate, commit }) => !(beneath.has(commit) && retried.has(candidate)));
  }
  return landed;
}

/** False if what landed is still there, and it is a manifest that has newly taken an old version of the package. */
export async function wasTakenBack(
  { remote, workspace }: Run,
  { candidate, commit }: Landed,
): Promise<boolean> {
  const { project, dependency, name, version } = candidate;
  const isStillThere = project.dependencies.some(
    ({ listed }) => listed.name === name && listed.current === version,
  );
  const files = dependency.listed.files?.map((file) => posix.join(project.directory, file)) ?? [];
  if (!isStillThere || files.length === 0 || !(await remote.fetchCommit(commit))) return true;
  return (
    (await workspace.git.ask(['grep', '--quiet', '--fixed-strings', '-e', name, commit, '--', ...files])) !==
    undefined
  );
}
