import { type Landing, PmbotError, type UpdateBranch } from '../api/index.js';
import { removeOwnBranch } from './branch.js';
import type { Entry, Item, Run } from './context.js';
import { discover } from './discover.js';
import type { Snapshot } from './git/commits.js';
import { headRef } from './git/remote.js';
import { statusOf, wasTried } from './outcome.js';
import { skip } from './plan/choose.js';
import { plan } from './plan/index.js';
import { pendingItems } from './plan/units.js';
import { publish } from './publish.js';
import { verify } from './trials/index.js';

/** Hooks have had their say once, so the new plan holds no more than the old one did. */
function keepToPlan(entry: Entry, earlier: readonly Item[]): void {
  const before = new Map(earlier.map(({ key, state }) => [key, state]));
  for (const { key, state } of pendingItems(entry)) {
    const was = before.get(key);
    if (!was || !wasTried(was)) {
      skip(
        state,
        was?.reason ?? { code: 'not-planned', message: 'It was not in the plan when this run began.' },
      );
    } else if (was.dependency.current === state.dependency.current) {
      state.dependency.wanted = was.dependency.wanted;
      state.unit = was.unit;
    }
  }
}

async function redo(run: Run, entry: Entry, base: Snapshot): Promise<void> {
  const { state, items } = entry;
  run.logger.info(
    `${state.slug}: ${run.state.sourceBranch} has moved, so the updates are applied to its new head`,
  );
  state.publication = state.indirectChanges = entry.green = entry.failedAttempt = undefined;
  state.notes = [];
  state.status = 'running';
  Object.assign(entry, await discover(run, entry, base));
  await plan(run, entry);
  keepToPlan(entry, items);
  await verify(run, entry);
  state.status = statusOf(state);
  await publish(run, entry);
}

/** What an action may do with the entry's branch. */
export function updateBranchOf(run: Run, entry: Entry, onFailure: (error: unknown) => void): UpdateBranch {
  const { remote } = run;
  const sourceRef = headRef(run.state.sourceBranch);
  return {
    async refresh() {
      await remote.fetch([sourceRef]);
      const head = remote.tip(sourceRef);
      if (!head || head.commit === entry.base.commit) return false;
      if (!run.mayVerify) {
        throw new PmbotError(
          `${run.state.sourceBranch} has moved since these updates were verified.`,
          'source-moved',
          {
            remedy: 'Run both jobs again.',
          },
        );
      }
      await redo(run, entry, head).catch((error: unknown) => {
        onFailure(error);
        throw error;
      });
      return true;
    },

    async land({ squashMessage } = {}): Promise<Landing> {
      const { publication } = entry.state;
      if (publication?.status !== 'pushed' && publication?.status !== 'unchanged') {
        return { status: 'refused', message: 'There is no verified update to land.' };
      }
      if (run.forge.remote.url === run.checkout.topDir)
        return { status: 'refused', message: 'pmbot never changes a branch of your checkout.' };
      const { tree, baseCommit } = publication;
      const commit = squashMessage
        ? await run.commits.plain(tree, squashMessage, baseCommit)
        : publication.commit;
      // The commit descends from the one that the lease names, so this push is never forced.
      const outcome = await remote.push(sourceRef, commit, baseCommit);
      if (outcome.status === 'refused') return { status: 'refused', message: outcome.error.message };
      return outcome.status === 'done' ? { status: 'landed', commit } : { status: 'moved' };
    },

    remove: () => removeOwnBranch(run, entry.state.updateBranch),
  };
}
