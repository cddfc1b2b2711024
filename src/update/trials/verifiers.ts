import { PmbotError, type Verification } from '../../api/index.js';
import { createCommandJudge } from '../../judges/command.js';
import type { PipelineSetup, TrialBranches, CiJudge } from '../../judges/judge.js';
import type { Entry, Run } from '../context.js';
import { headRef } from '../git/remote.js';
import type { Applier } from './applier.js';

const PIPELINES_AT_ONCE = 3;
const NO_PIPELINE =
  "A push with the job's own token starts no CI, so the trials ran inside the job. To have your pipeline judge, name its workflows in ci.workflows, or give pmbot a personal or an app's token.";

/** Decides what judges the entry's trials. */
export function chooseVerification(
  run: Run,
  { settings: { ci, type }, adapter, adapterConfig, state }: Entry,
): Verification {
  if (!ci.enabled) return { method: 'none' };
  if (ci.command !== undefined) return { method: 'command', command: ci.command };
  const { pipelines } = run.forge;
  const canStart = pipelines && (pipelines.pushStartsCi !== false || ci.workflows.length > 0);
  if (canStart && !run.inJobOnly) return { method: 'pipeline' };

  const usual = adapter.getDefaultCommand?.(adapterConfig);
  if (usual && pipelines && !run.inJobOnly) state.notes.push(NO_PIPELINE);
  if (usual) return { method: 'default-command', command: usual.command, hasTests: usual.hasTests };
  const others = pipelines ? ', or name ci.workflows, or use a token whose pushes start CI' : '';
  throw new PmbotError(
    `Nothing can judge these updates: no pipeline can, and ${type} has no usual test command.`,
    'no-ci',
    {
      remedy: `Set ci.command or --verify${others}. With ci.enabled: false they are delivered unverified.`,
    },
  );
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
    listOwn: (prefix) =>
      Promise.resolve(remote.branches(prefix).filter(({ ownBase }) => ownBase !== undefined)),
  };
}

function pipelineSetup(run: Run, { settings, state, base }: Entry): PipelineSetup {
  return {
    forge: run.forge,
    ci: settings.ci,
    branches: trialBranches(run),
    sourceBranch: run.state.sourceBranch,
    updateBranch: state.updateBranch,
    runId: run.id,
    copyOfBase: () =>
      run.commits.stamped(base.tree, base.commit, 'chore: check the branch without any update'),
    logger: run.logger,
  };
}

/** Removes the trial branches and drafts that a killed run left. */
export async function clearLeftoverTrials(run: Run, entry: Entry): Promise<void> {
  if (run.readOnly || run.remote.branches(`${entry.state.updateBranch}--trial-`).length === 0) return;
  const { clearLeftovers } = await import('../../judges/pipeline/index.js');
  await clearLeftovers(pipelineSetup(run, entry));
}

export async function createVerifier(
  run: Run,
  entry: Entry,
  applier: Applier,
  { method, command }: Verification,
): Promise<{ verifier: CiJudge; parallel: number }> {
  const { ci } = entry.settings;
  if (method === 'pipeline') {
    const { createPipelineJudge } = await import('../../judges/pipeline/index.js');
    return {
      verifier: createPipelineJudge(pipelineSetup(run, entry)),
      parallel: ci.parallel ?? PIPELINES_AT_ONCE,
    };
  }
  const verifier: CiJudge =
    command === undefined
      ? { judge: () => Promise.resolve({ outcome: 'pass' }), close: () => Promise.resolve() }
      : createCommandJudge({
          machine: run.machine,
          ci,
          command,
          withCopy: (...args) => applier.withCopy(...args),
        });
  return { verifier, parallel: ci.parallel ?? 1 };
}
