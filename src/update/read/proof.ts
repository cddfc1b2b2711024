import type { MergeRequest } from '../../api/index.js';
import { readMarker } from '../../system/markers.js';
import { coveredBy } from '../../system/paths.js';
import type { Commit, Snapshot } from '../git/commits.js';
import { changedPaths } from '../git/trees.js';
import type { Run } from '../model/run.js';
import { landedOn, readLine } from './branch.js';
import type { Candidate, Candidates } from './candidates.js';

// Which merge requests are pmbot's, and what was in them. Anyone can write a marker, so one that another user
// opened counts only for what pmbot's commit under it shows.

/** Requests that have lost their marker each cost a fetch, so only the newest of them are read. */
const MOST_UNMARKED = 5;

export interface Proven {
  request: MergeRequest;
  /** Those of the versions in it that are still to be had. */
  offered: Candidate[];
}

/** pmbot's commit that a merge request stands on. */
export async function ownCommitOf(
  run: Run,
  request: MergeRequest,
  base: Snapshot,
): Promise<Commit | undefined> {
  const tip = run.remote.branches(request.headBranch).find(({ commit }) => commit === request.headCommit);
  const line = tip?.isOwn ? [tip] : await readLine(run, request.headCommit);
  const isLanded = await landedOn(run, base);
  return line.find(({ stamp, commit }) => stamp && (request.state === 'merged' || !isLanded(commit)));
}

/** Older releases' commits do not list their updates, but their files show them. */
async function shownByDiff(
  { remote, workspace }: Run,
  { stamp, commit }: Commit,
  offered: Candidate[],
): Promise<Candidate[]> {
  if (offered.length === 0 || !stamp || !(await remote.fetchCommit(stamp.base))) return [];
  const paths = await changedPaths(workspace.git, stamp.base, commit);
  const diff = await workspace.git.run(['diff-tree', '-r', '-U0', stamp.base, commit]);
  return offered.filter(
    ({ project, version }) => paths.some(coveredBy(project.files)) && diff.includes(version),
  );
}

async function prove(
  run: Run,
  request: MergeRequest,
  { all, candidates, base }: { all: readonly MergeRequest[]; candidates: Candidates; base: Snapshot },
): Promise<Candidate[] | undefined> {
  const { state, headBranch, headCommit, number } = request;
  const marker = readMarker(request.body);
  const isForeign = request.otherAuthor !== undefined;
  const rank = all.filter((other) => other.headBranch === headBranch).indexOf(request);
  let offered = candidates.inMarker(request);
  // Merging takes the right to write, so a merged one needs no proof of who opened it.
  if (isForeign && state === 'merged' && offered.length === 0) return [];
  if (isForeign && state === 'closed' && (!marker || (offered.length === 0 && rank > 0))) return undefined;
  // Anyone can open one from the branch of a declined request, which must not undo the decline.
  if (isForeign && all.some((other) => other.number < number && other.headCommit === headCommit))
    offered = [];

  const hasOwner = ({ project }: Candidate): boolean =>
    !!marker?.projects || project.ownBranch === headBranch;
  const isInDoubt = isForeign || !offered.every(hasOwner);
  const needsCommit = isInDoubt || (marker ? state === 'merged' && offered.length > 0 : rank < MOST_UNMARKED);
  const commit = needsCommit ? await ownCommitOf(run, request, base) : undefined;
  if (!commit) return isForeign ? undefined : offered.filter(hasOwner);
  if (commit.updates.length === 0) return isInDoubt ? shownByDiff(run, commit, offered) : offered;
  if (!marker && !isForeign) return candidates.inCommit(commit);
  const keys = new Set(commit.updates.flatMap(({ versions }) => versions));
  return offered.filter(({ key }) => keys.has(key));
}

/** Leaves out those that are not pmbot's, and those that would cost a fetch and cannot matter. */
export async function proveAll(
  run: Run,
  all: readonly MergeRequest[],
  candidates: Candidates,
  base: Snapshot,
): Promise<Proven[]> {
  const proven: Proven[] = [];
  for (const request of all) {
    const offered = await prove(run, request, { all, candidates, base });
    if (offered) proven.push({ request, offered });
  }
  return proven;
}
