import { type Pipelines, PmbotError } from '../../api/index.js';
import { explain, messageOf } from '../../system/errors.js';
import { withMarker } from '../../system/markers.js';
import type { CiVerdict, PipelineSetup, Trial, CiJudge } from '../judge.js';
import { assessBase, type Assessment, isIgnored } from './assess.js';
import { cancelRuns, removeTraces, type Traces } from './cleanup.js';
import { trialBranchName } from './owner.js';
import { inconclusive, noCiError, toVerdict } from './verdicts.js';
import { isTransient, watch } from './watch.js';

const DRAFT_BODY =
  'pmbot opened this draft only to have CI judge a set of updates. It closes it when CI has finished. Do not merge it.';

function unsupported(trigger: string): PmbotError {
  return new PmbotError(`This forge cannot start CI by ${trigger}.`, 'no-ci', {
    remedy: 'Choose another ci.trigger, or set ci.command to test inside this job.',
  });
}

const hasStarted = ({ kind }: Assessment): boolean => kind !== 'unproven' && kind !== 'missing';

class PipelineJudge implements CiJudge {
  private trials = 0;
  private baseTrials = 0;
  private hasSeenCi = false;
  /** `auto` has found that a push is not enough, so later trials need not wait to find that again. */
  private needsDraft = false;
  private readonly usual = new Set<string>();
  private readonly failing = new Set<string>();
  private readonly left = new Set<Traces>();
  /** Dropped so early that their runs may have appeared only after they were cancelled. */
  private readonly dropped: Traces[] = [];
  private readonly context: PipelineSetup & { pipelines: Pipelines };

  constructor(setup: PipelineSetup, pipelines: Pipelines) {
    this.context = { ...setup, pipelines };
  }

  async judge({ commit, isBase, signal }: Trial): Promise<CiVerdict> {
    try {
      // Asked a second time, the search doubts the first answer, which only a new run can test.
      const existing =
        isBase && ++this.baseTrials === 1 ? await this.existingVerdict(commit, signal) : undefined;
      if (existing) return existing;
      const assessment = await this.runTrial(isBase ? await this.context.copyOfBase() : commit, signal);
      // The base's copy changes no file, so filters on paths may keep CI from it alone.
      if (!isBase && !this.hasSeenCi && assessment.counted.length === 0) throw noCiError(this.context);
      this.learnFrom(assessment, isBase);
      return await toVerdict(assessment, this.context);
    } catch (error) {
      signal.throwIfAborted();
      if (!isTransient(error)) throw error;
      return inconclusive(messageOf(error), 'Run again when the forge is back.');
    }
  }

  async close(): Promise<void> {
    const { context } = this;
    try {
      await removeTraces(context, [...this.left]);
      this.left.clear();
    } catch (error) {
      context.logger.warn(`Could not remove the trial branches; the next run will. ${explain(error)}`);
    }
    await Promise.all(this.dropped.splice(0).map((traces) => cancelRuns(context, traces)));
  }

  private async existingVerdict(commit: string, signal: AbortSignal): Promise<CiVerdict | undefined> {
    const { pipelines, ci, sourceBranch: branch } = this.context;
    const query = { branch, commit, isExisting: true, isIgnored: isIgnored.bind(undefined, ci), signal };
    const assessment = assessBase(await pipelines.listChecks(query), ci, this.failing);
    return assessment && { ...(await toVerdict(assessment, this.context)), reused: true };
  }

  private async runTrial(commit: string, signal: AbortSignal): Promise<Assessment> {
    signal.throwIfAborted();
    const { context } = this;
    const branch = trialBranchName(context, ++this.trials);
    const traces: Traces = { branch, commit, mayHaveDraft: false, mayBeRunning: true };
    this.left.add(traces);
    try {
      await context.branches.create(branch, commit);
      return await this.startAndWatch(traces, signal);
    } finally {
      try {
        await removeTraces(context, [traces]);
        this.left.delete(traces);
        if (signal.aborted) this.dropped.push(traces);
      } catch (error) {
        context.logger.debug(`${branch} stays until the trials are over: ${messageOf(error)}`);
      }
    }
  }

  private async startAndWatch(traces: Traces, signal: AbortSignal): Promise<Assessment> {
    const { pipelines, ci, forge, logger } = this.context;
    const trigger = ci.workflows.length > 0 ? 'dispatch' : ci.trigger;
    let dispatched: string[] = [];
    if (trigger === 'dispatch') {
      if (!pipelines.dispatch) throw unsupported(trigger);
      dispatched = await pipelines.dispatch(traces, ci.workflows, signal);
    }
    if (ci.trigger === 'merge-request' || this.needsDraft) await this.openDraft(traces, signal);

    const watching = { pipelines, ci, logger, target: traces, dispatched, usual: this.usual, signal };
    let { assessment, isOver } = await watch(watching);
    if (trigger === 'auto' && !hasStarted(assessment) && !traces.mergeRequest && forge.mergeRequests) {
      logger.info(`The push did not start the tests, so pmbot opens a draft ${forge.mergeRequests.noun}.`);
      await this.openDraft(traces, signal);
      ({ assessment, isOver } = await watch(watching));
      this.needsDraft ||= hasStarted(assessment);
    }
    traces.mayBeRunning = !isOver;
    return assessment;
  }

  private async openDraft(traces: Traces, signal: AbortSignal): Promise<void> {
    const { forge, sourceBranch, updateBranch } = this.context;
    if (!forge.mergeRequests) throw unsupported('merge-request');
    signal.throwIfAborted();
    traces.mayHaveDraft = true;
    traces.mergeRequest = await forge.mergeRequests.create({
      headBranch: traces.branch,
      baseBranch: sourceBranch,
      title: 'chore: try dependency updates',
      body: withMarker(DRAFT_BODY, { entry: updateBranch, trial: true }),
      draft: true,
    });
  }

  private learnFrom(assessment: Assessment, isBase: boolean): void {
    this.hasSeenCi ||= assessment.counted.length > 0;
    for (const { name, state } of assessment.counted) {
      if (state === 'passed' || state === 'failed') this.usual.add(name);
    }
    if (assessment.kind === 'failed' && !isBase)
      for (const { name } of assessment.because) this.failing.add(name);
  }
}

/** Has the forge's own CI judge each trial, on a branch that lives only as long as that takes. */
export function createPipelineJudge(setup: PipelineSetup): CiJudge {
  const { pipelines } = setup.forge;
  if (!pipelines) throw unsupported('push');
  return new PipelineJudge(setup, pipelines);
}
