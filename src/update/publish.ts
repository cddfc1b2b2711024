import { PmbotError, type Publication } from '../api/index.js';
import { holdsOthersWork, leaveAlone, removeOwnBranch } from './branch.js';
import type { Entry, Run, Unit } from './context.js';
import type { Snapshot } from './git/commits.js';
import { headRef } from './git/remote.js';
import { setMessage, unitMessage } from './messages.js';
import { Applier, ApplyFailure } from './trials/applier.js';

const ATTEMPTS = 3;

type Green = NonNullable<Entry['green']>;

/** A commit for each unit. The last one has the tree that passed, whatever the steps before it came to. */
async function commitEach(run: Run, entry: Entry, { units, tree }: Green): Promise<string> {
  const applier = new Applier(run, entry);
  let parent: Snapshot = entry.base;
  let waiting: Unit[] = [];
  for (const [index, unit] of units.entries()) {
    waiting.push(unit);
    let step = index === units.length - 1 ? tree : parent.tree;
    if (step !== tree && !run.deadline.aborted) {
      try {
        step = (await applier.resolve(units.slice(0, index + 1))).tree;
      } catch (error) {
        // It needs one that comes later, and shares that one's commit.
        if (!(error instanceof ApplyFailure)) throw error;
      }
    }
    if (step === parent.tree) continue;
    const commit = await run.commits.stamped(
      step,
      entry.base.commit,
      await unitMessage(entry, waiting),
      parent.commit,
    );
    parent = { commit, tree: step };
    waiting = [];
  }
  return parent.commit;
}

async function commitGreen(run: Run, entry: Entry, green: Green): Promise<string> {
  const { commitPerDependency, config } = entry.settings;
  if (commitPerDependency && !run.readOnly) return commitEach(run, entry, green);
  // The very commit that was judged keeps its checks.
  if (green.commit && config.commitMessage === undefined) return green.commit;
  return run.commits.stamped(green.tree, entry.base.commit, await setMessage(entry, green.units));
}

/** Puts a tree on a branch, unless it is there already. `undefined`: the branch holds someone else's work. */
async function place(
  run: Run,
  entry: Entry,
  target: { branch: string; tree: string; makeCommit: () => Promise<string> },
): Promise<Pick<Publication, 'status' | 'commit'> | undefined> {
  const ref = headRef(target.branch);
  let commit: string | undefined;
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    const tip = run.remote.tip(ref);
    if (tip?.ownBase === entry.base.commit && tip.tree === target.tree)
      return { status: 'unchanged', commit: tip.commit };
    if (await holdsOthersWork(run, entry, tip)) return undefined;
    commit ??= await target.makeCommit();
    if (await run.remote.pushOrThrow(ref, commit, tip?.commit)) return { status: 'pushed', commit };
  }
  throw new PmbotError(`${target.branch} keeps moving while pmbot pushes to it.`, 'push-refused', {
    remedy: 'Let only one run work on an entry at a time.',
  });
}

/** The update branch only ever gets a green tree, so a failing one has a branch of its own. */
async function keepFailedAttempt(run: Run, entry: Entry): Promise<void> {
  const { state, settings, failedAttempt } = entry;
  const branch = `${state.updateBranch}--failed`;
  if (state.status === 'unknown') return;
  if (state.status !== 'failure' || !settings.keepUpdateBranchOnFailure) return removeOwnBranch(run, branch);
  if (failedAttempt) {
    await place(run, entry, {
      branch,
      tree: failedAttempt.tree,
      makeCommit: () => Promise.resolve(failedAttempt.commit),
    });
  }
  if (run.remote.tip(headRef(branch))) state.failedBranch = branch;
}

/** Pushes the tree that passed to the update branch. */
export async function publish(run: Run, entry: Entry): Promise<void> {
  const { state, green, base } = entry;
  if (!run.readOnly) await keepFailedAttempt(run, entry);
  if (!green) return;
  const { updateBranch: branch } = state;
  const makeCommit = (): Promise<string> => commitGreen(run, entry, green);
  const placed = run.readOnly
    ? { status: 'dry-run' as const, commit: await makeCommit() }
    : await place(run, entry, { branch, tree: green.tree, makeCommit });
  const tip = run.remote.tip(headRef(branch));
  if (placed) state.publication = { ...placed, tree: green.tree, baseCommit: base.commit };
  else if (tip) leaveAlone(entry, tip);
  if (placed?.status === 'pushed') run.logger.info(`${state.slug}: pushed ${branch}`);
}
