import type { CiTarget } from '../../api/index.js';
import { explain } from '../../system/errors.js';
import { isRunning } from '../../system/temp.js';
import { HOUR } from '../../system/time.js';
import { count } from '../../system/wording.js';
import type { PipelineSetup } from '../judge.js';
import { ownerOf, trialPrefix } from './owner.js';

/** What one trial has put on the forge. */
export interface Traces extends CiTarget {
  /** Also true when it was asked for and no answer came. */
  mayHaveDraft: boolean;
  mayBeRunning: boolean;
}

async function closeDrafts({ forge: { mergeRequests } }: PipelineSetup, traces: Traces): Promise<void> {
  if (!mergeRequests || !traces.mayHaveDraft) return;
  const drafts = traces.mergeRequest ? [traces.mergeRequest] : await mergeRequests.listFrom(traces.branch);
  for (const draft of drafts.filter(({ state }) => state === 'open')) {
    traces.mergeRequest = draft;
    await mergeRequests.close(draft);
  }
  traces.mayHaveDraft = false;
}

/** Runs that go on cost minutes, but harm nothing. */
export async function cancelRuns({ forge, logger }: PipelineSetup, traces: Traces): Promise<void> {
  try {
    if (traces.mayBeRunning) await forge.pipelines?.cancel?.(traces);
  } catch (error) {
    logger.warn(`Could not cancel the CI of ${traces.branch}. ${explain(error)}`);
  }
}

/** The branch goes last: as long as it is there, a later run knows to look for the rest. */
export async function removeTraces(setup: PipelineSetup, all: readonly Traces[]): Promise<void> {
  if (all.length === 0) return;
  await Promise.all(
    all.map(async (traces) => {
      await closeDrafts(setup, traces);
      await cancelRuns(setup, traces);
    }),
  );
  await setup.branches.remove(all);
}

/** Removes the trial branches and drafts of runs that have died. Never throws: they are in nobody's way. */
export async function clearLeftovers(setup: PipelineSetup): Promise<void> {
  const { forge, ci, branches, logger } = setup;

  // When in doubt it stays: without its branch, a living run's CI could fail and blame an update.
  async function isAbandoned(branch: string, madeAt: Date): Promise<boolean> {
    const { localPid, jobId } = ownerOf(branch);
    if (Date.now() - madeAt.getTime() > ci.timeout + 2 * HOUR) return true;
    if (localPid !== undefined && !isRunning(localPid)) return true;
    if (jobId === undefined || jobId === forge.pipelines?.jobId) return false;
    return (await forge.pipelines?.hasJobEnded?.(jobId)) ?? false;
  }

  try {
    const abandoned: Traces[] = [];
    for (const { branch, commit, madeAt } of await branches.listOwn(trialPrefix(setup))) {
      if (!/-\d+$/.test(branch) || !(await isAbandoned(branch, madeAt))) continue;
      abandoned.push({ branch, commit, mayHaveDraft: true, mayBeRunning: true });
    }
    await removeTraces(setup, abandoned);
    if (abandoned.length > 0) {
      logger.info(
        `Removed ${count(abandoned.length, 'trial branch', 'trial branches')} that an earlier run left.`,
      );
    }
  } catch (error) {
    logger.warn(`Could not remove what an earlier run left; the next run will try again. ${explain(error)}`);
  }
}
