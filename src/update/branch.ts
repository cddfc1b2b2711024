import { PmbotError } from '../api/index.js';
import { listSome } from '../system/wording.js';
import type { Entry, Run } from './context.js';
import type { Tip } from './git/commits.js';
import { headRef } from './git/remote.js';
import { skip } from './plan/choose.js';
import { mergeRequestsOf } from './plan/declined.js';
import { pendingItems } from './plan/units.js';

/** Whether the branch holds work of someone else's that has not been merged. */
export async function holdsOthersWork(run: Run, entry: Entry, tip: Tip | undefined): Promise<boolean> {
  if (!tip || tip.ownBase !== undefined) return false;
  const inBase = await run.workspace.git.ask(['merge-base', '--is-ancestor', tip.commit, entry.base.commit]);
  if (inBase !== undefined) return false;
  const mergeRequests = await mergeRequestsOf(run, entry);
  return !mergeRequests.some(({ state, headCommit }) => state === 'merged' && headCommit === tip.commit);
}

export function leaveAlone({ state, base }: Entry, { commit, tree }: Tip): void {
  state.publication = { status: 'left-alone', commit, tree, baseCommit: base.commit };
}

/** Before any trial is spent: makes sure that the result could be pushed. */
export async function checkUpdateBranch(run: Run, entry: Entry): Promise<void> {
  const { updateBranch } = entry.state;
  const tip = run.remote.tip(headRef(updateBranch));
  if (tip && !run.readOnly && (await holdsOthersWork(run, entry, tip))) {
    leaveAlone(entry, tip);
    const reason = { code: 'left-alone', message: "The update branch holds someone else's commit." };
    for (const item of pendingItems(entry)) skip(item.state, reason);
  }

  const inTheWay = run.remote.branches(`${updateBranch}/`).map(({ branch }) => branch);
  if (inTheWay.length === 0 || pendingItems(entry).length === 0) return;
  const message = `Git cannot have ${updateBranch} beside ${listSome(inTheWay, 20)}, as the earlier Pmbot named its branches.`;
  const remedy = 'Delete those branches, or set another branchPrefix.';
  if (!run.readOnly) throw new PmbotError(message, 'branch-blocked', { remedy });
  entry.state.notes.push(`${message} ${remedy}`);
}

/** Deletes a branch, unless someone else has committed to it. */
export async function removeOwnBranch({ remote }: Run, branch: string): Promise<void> {
  const tip = remote.tip(headRef(branch));
  if (tip?.ownBase !== undefined) await remote.pushOrThrow(headRef(branch), undefined, tip.commit);
}
