import type { CiTarget } from '../../api/index.js';
import { explain } from '../../system/errors.js';
import { DAY, HOUR } from '../../system/time.js';
import { count } from '../../system/wording.js';
import type { PendingTrial, PipelineSetup, TrialPlace } from '../judge.js';
import { trialPrefixes } from './names.js';
import { isOwnerAtWork } from './owner.js';

/** A verdict has to wait for the next run, and schedules may be monthly. */
const COLLECTED_WITHIN = 32 * DAY;

/** What one trial has put on the forge. */
export interface Traces extends CiTarget {
  /** Also true when it was asked for and no answer came. */
  mayHaveDraft: boolean;
  mayBeRunning: boolean;
}

async function closeDrafts({ forge: { mergeRequests } }: TrialPlace, traces: Traces): Promise<void> {
  if (!mergeRequests || !traces.mayHaveDraft) return;
  const drafts = traces.mergeRequest ? [traces.mergeRequest] : await mergeRequests.listFrom(traces.branch);
  for (const draft of drafts.filter(({ state }) => state === 'open')) {
    traces.mergeRequest = draft;
    await mergeRequests.close(draft);
  }
  traces.mayHaveDraft = false;
}

/** Runs that go on cost minutes, but harm nothing. */
export async function cancelRuns({ forge, logger }: TrialPlace, traces: Traces): Promise<void> {
  try {
    if (traces.mayBeRunning) await forge.pipelines?.cancel?.(traces);
  } catch (error) {
    logger.warn(`Could not cancel the CI of ${traces.branch}. ${explain(error)}`);
  }
}

/** The branch goes last: as long as it is there, a later run knows to look for the rest. */
export async function removeTraces(setup: TrialPlace, all: readonly Traces[]): Promise<void> {
  if (all.length === 0) return;
  await Promise.all(
    all.map(async (traces) => {
      await closeDrafts(setup, traces);
      await cancelRuns(setup, traces);
    }),
  );
  await setup.branches.remove(all);
}

async function listTrials({ branches, updateBranch }: TrialPlace): Promise<PendingTrial[]> {
  const lists = await Promise.all(trialPrefixes(updateBranch).map((prefix) => branches.listOwn(prefix)));
  return lists
    .flat()
    .filter(({ branch }) => /-\d+$/.test(branch))
    .map(({ branch, commit, madeAt }) => ({ branch, commit, madeAt }))
    .sort((a, b) => a.madeAt.getTime() - b.madeAt.getTime());
}

/** The trials that no other run is known to watch. No run watches one for longer than `timeout`. */
export async function listUnwatched(place: TrialPlace, timeout = Infinity): Promise<PendingTrial[]> {
  const unwatched: PendingTrial[] = [];
  for (const trial of await listTrials(place)) {
    const isOverdue = place.clock.now() - trial.madeAt.getTime() > timeout + 2 * HOUR;
    if (isOverdue || !(await isOwnerAtWork(trial.branch, place.forge.pipelines))) unwatched.push(trial);
  }
  return unwatched;
}

/** Never throws: what stays is in nobody's way. */
export async function discard(
  place: TrialPlace,
  find: () => Promise<readonly PendingTrial[]>,
): Promise<void> {
  const { logger } = place;
  try {
    const trials = await find();
    await removeTraces(
      place,
      trials.map(({ branch, commit }) => ({ branch, commit, mayHaveDraft: true, mayBeRunning: true })),
    );
    if (trials.length > 0)
      logger.info(
        `Removed ${count(trials.length, 'trial branch', 'trial branches')} that no run needs any more.`,
      );
  } catch (error) {
    logger.warn(`Could not remove what an earlier run left; the next run will try again. ${explain(error)}`);
  }
}

/** Removes every trial of an update branch but those of living runs. */
export function discardLeftovers(place: TrialPlace): Promise<void> {
  return discard(place, () => listUnwatched(place));
}

/** Removes the trials that are too old for any run to collect. */
export function clearLeftovers(place: TrialPlace & Pick<PipelineSetup, 'ci'>): Promise<void> {
  const oldest = place.clock.now() - place.ci.pipelineTimeout - COLLECTED_WITHIN;
  return discard(place, async () =>
    (await listTrials(place)).filter(({ madeAt }) => madeAt.getTime() < oldest),
  );
}
