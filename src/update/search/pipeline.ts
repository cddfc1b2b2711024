import { PmbotError } from '../../api/index.js';
import type { CiSettings } from '../../api/settings.js';
import type { CiJudge, PipelineSetup, TrialBranches } from '../../judges/judge.js';
import type { Snapshot } from '../git/commits.js';
import { headRef } from '../git/remote.js';
import type { Run } from '../model/run.js';

/** Where pipeline trials happen. */
export interface PipelinePlace {
  updateBranch: string;
  ci: CiSettings;
  base: Snapshot;
}

function trialBranches({ remote }: Run): TrialBranches {
  return {
    async create(branch, commit) {
      if (await remote.pushOrThrow(headRef(branch), commit, undefined)) return;
      throw new PmbotError(`The trial branch ${branch} exists already.`, 'push-refused', {
        remedy: 'Run again.',
      });
    },
    async remove(branches) {
      await Promise.all(
        branches.map(({ branch, commit }) => remote.pushOrThrow(headRef(branch), undefined, commit)),
      );
    },
    listOwn: (prefix) => Promise.resolve(remote.branches(prefix).filter(({ isOwn }) => isOwn)),
  };
}

function pipelineSetup(run: Run, { updateBranch, ci, base }: PipelinePlace): PipelineSetup {
  return {
    forge: run.forge,
    ci,
    branches: trialBranches(run),
    sourceBranch: run.sourceBranch,
    updateBranch,
    runId: run.id,
    copyOfBase: () =>
      run.commits.stamped(base.tree, base.commit, 'chore: check the branch without any update'),
    logger: run.logger,
  };
}

/** Removes the trial branches and drafts that a killed run left. */
export async function clearLeftoverTrials(run: Run, place: PipelinePlace): Promise<void> {
  if (run.readOnly || run.remote.branches(`${place.updateBranch}--trial-`).length === 0) return;
  const { clearLeftovers } = await import('../../judges/pipeline/index.js');
  await clearLeftovers(pipelineSetup(run, place));
}

export async function openPipeline(run: Run, place: PipelinePlace): Promise<CiJudge> {
  const { createPipelineJudge } = await import('../../judges/pipeline/index.js');
  return createPipelineJudge(pipelineSetup(run, place));
}
