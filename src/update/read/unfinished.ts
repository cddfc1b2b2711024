import { trialPrefixes } from '../../judges/pipeline/names.js';
import { coveredBy } from '../../system/paths.js';
import { DAY } from '../../system/time.js';
import type { Snapshot } from '../git/commits.js';
import { changedPaths } from '../git/trees.js';
import type { Project } from '../model/project.js';
import type { Proposal } from '../model/proposal.js';
import type { Run } from '../model/run.js';
import { landedOn } from './branch.js';

const LONGEST_SEARCH = 7 * DAY;
/** A forge may refuse a push whose CI files are out of date, and its verdict would be an outdated CI's. */
const CI_FILES = ['.github/workflows', '.gitlab-ci.yml'];

/**
 * The commit to search on. A search that an earlier run left unfinished ends on the commit where it began, however
 * often the source branch moves, unless files have changed there that its result would conflict with.
 */
export async function baseToSearchOn(
  run: Run,
  proposal: Proposal,
  projects: readonly Project[],
  newest: Snapshot,
): Promise<Snapshot> {
  const { remote, workspace, memory } = run;
  const [trial] = trialPrefixes(proposal.branch)
    .flatMap((prefix) => remote.branches(prefix))
    .filter(({ isOwn }) => isOwn)
    .sort((a, b) => b.madeAt.getTime() - a.madeAt.getTime());
  const noted = memory.of(proposal.branch).unfinished;
  const commit = trial?.stamp?.base ?? noted?.base;
  const since = commit === noted?.base ? Date.parse(noted?.since ?? '') : trial?.madeAt.getTime();
  if (commit === undefined || commit === newest.commit || !(run.now - (since ?? NaN) < LONGEST_SEARCH))
    return newest;
  if (!(await landedOn(run, newest))(commit) || !(await remote.fetchCommit(commit))) return newest;

  const files = [...projects.flatMap((project) => project.files), ...run.scope.files, ...CI_FILES];
  if ((await changedPaths(workspace.git, commit, newest.commit)).some(coveredBy(files))) return newest;
  return { commit, tree: await workspace.git.run(['rev-parse', `${commit}^{tree}`]) };
}
