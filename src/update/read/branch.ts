import type { MergeRequest } from '../../api/index.js';
import { type Commit, readLog, type Snapshot } from '../git/commits.js';
import { headRef } from '../git/remote.js';
import { mergeTrees } from '../git/trees.js';
import type { Branch, Offer } from '../model/offer.js';
import type { Run } from '../model/run.js';

// Whose work is on a branch. "Update branch" adds a merge or rebases, and neither makes it a person's.

const USUAL_DEPTH = 30;
/** With `commitPerDependency`, a rebased branch is as long as its list of updates. */
export const GREATEST_DEPTH = 2000;

type IsLanded = (commit: string) => boolean;

export async function landedOn(run: Run, base: Snapshot): Promise<IsLanded> {
  const commits = new Set(
    (await run.remote.history(run.sourceBranch, base.commit)).map(({ commit }) => commit),
  );
  return (commit) => commits.has(commit);
}

/** A commit and its first parents. Empty if the forge no longer has it. */
export async function readLine(run: Run, commit: string, depth = USUAL_DEPTH): Promise<Commit[]> {
  if (!(await run.remote.fetchCommit(commit, depth))) return [];
  return readLog(run.workspace.git, commit, '--first-parent', `--max-count=${depth}`);
}

/** The commit of the source branch that the line was brought up to, if nothing else has been added to it. */
function updatedTo(line: readonly Commit[], own: Commit, isLanded: IsLanded): string | undefined {
  const merges = line.slice(0, line.indexOf(own));
  if (!merges.every(({ parents }) => parents.length === 2 && isLanded(parents[1] ?? ''))) return undefined;
  const merged = merges[0]?.parents[1];
  if (own.isOwn) return merged;
  const below = line.slice(merges.length).find(({ commit, stamp }) => isLanded(commit) || !stamp);
  const isRebased = below && isLanded(below.commit) && below.commit !== own.stamp?.base;
  return isRebased ? (merged ?? below.commit) : undefined;
}

/** Whether a tree is just what git makes of pmbot's tree and a newer commit of the source branch. */
async function isCleanUpdate(
  { machine, workspace: { git }, remote }: Run,
  tree: string,
  stamp: NonNullable<Commit['stamp']>,
  newBase: string,
): Promise<boolean> {
  if (!(await remote.fetchCommit(stamp.base)) || !(await remote.fetchCommit(newBase))) return false;
  const [before = '', after = ''] = (
    await git.run(['rev-parse', `${stamp.base}^{tree}`, `${newBase}^{tree}`])
  ).split('\n');
  // A rebase leaves only the id of pmbot's tree. Taking the update back gives that tree again.
  const isAtHand = (await git.ask(['cat-file', '-e', stamp.tree])) !== undefined;
  if (
    !isAtHand &&
    (await mergeTrees(machine, git, { base: after, ours: before, theirs: tree })) !== stamp.tree
  )
    return false;
  return (await mergeTrees(machine, git, { base: before, ours: after, theirs: stamp.tree })) === tree;
}

function offerOf(
  run: Run,
  name: string,
  tip: Commit,
  { stamp, authoredAt, updates }: Commit,
): Offer | undefined {
  if (!stamp) return undefined;
  const known = run.memory.earlier.get(name)?.standing;
  const isKnown = updates.length === 0 && known?.base === stamp.base && known.applied?.tree === stamp.tree;
  const remembered = isKnown ? { setup: known.setup, changes: known.green } : undefined;
  return { ...stamp, commit: tip.commit, madeAt: authoredAt, updates, remembered };
}

/** Reads a branch as it was last fetched. `requests` are the merge requests from it. */
export async function readBranch(
  run: Run,
  name: string,
  base: Snapshot,
  requests: readonly MergeRequest[],
): Promise<Branch> {
  const tip = run.remote.tip(headRef(name));
  if (!tip) return { isTakenOver: false };
  // Pushing would change a merge request into another branch, for which nothing was verified.
  if (requests.some(({ baseBranch }) => baseBranch !== run.sourceBranch)) return { tip, isTakenOver: true };
  if (tip.isOwn) return { tip, ownCommit: tip, offer: offerOf(run, name, tip, tip), isTakenOver: false };
  const isLanded = await landedOn(run, base);
  const hasLanded = isLanded(tip.commit);

  let line = await readLine(run, tip.commit);
  if (line.length === USUAL_DEPTH && line.at(-1)?.stamp && !line.some(({ commit }) => isLanded(commit)))
    line = await readLine(run, tip.commit, GREATEST_DEPTH);
  const ownCommit = line.find(({ stamp, commit }) => stamp && (hasLanded || !isLanded(commit)));
  const newBase = ownCommit && updatedTo(line, ownCommit, isLanded);
  if (ownCommit?.stamp && newBase && (await isCleanUpdate(run, tip.tree, ownCommit.stamp, newBase)))
    return { tip, ownCommit, offer: offerOf(run, name, tip, ownCommit), isTakenOver: false };

  const isOver =
    requests.every(({ state }) => state !== 'open') &&
    requests.some(({ headCommit }) => headCommit === tip.commit);
  return { tip, ownCommit, isTakenOver: !hasLanded && !isOver };
}
