import type { Check, CiHistory, Pipelines } from '../../api/index.js';
import { digest } from '../../system/digest.js';
import { listSome } from '../../system/wording.js';
import type { PipelineSetup, PipelineVerdict, Trial } from '../judge.js';
import { answersTo, assess, type Assessment, familyOf, hasResult, namesOf } from './assess.js';
import type { Traces } from './cleanup.js';
import { findGaps, needsRequest, skippedTests } from './expected.js';
import { kindOf } from './kinds.js';
import { isBefore, type Learnt, sortedSet, type Step } from './learnt.js';
import { dangerOfReady, openRequest, type Stage, stageOf, unsupported } from './requests.js';
import {
  conflicting,
  noCiError,
  redControlRemedy,
  type Ruling,
  toVerdict,
  unstartedControl,
  untested,
} from './verdicts.js';
import { isTransient, lastEnd, type Review, watch } from './watch.js';

const NO_HISTORY: CiHistory = { required: [], requests: [], commits: [] };

/** What the trials of one judge share. */
export interface Context extends PipelineSetup {
  pipelines: Pipelines;
  memory: Learnt;
  hasSeenCi: boolean;
}

const judging = (counted: readonly Check[]): string[] =>
  sortedSet(
    counted.filter((it) => hasResult(it) && kindOf(it) !== 'chore').map(({ name }) => familyOf(name)),
  );

/** That these did not run or end speaks against an update only if a control has passed them. */
function withoutResult({ assessment, gaps }: Review): string[] {
  if (assessment.kind === 'missing') return assessment.names;
  if (!('because' in assessment)) return gaps?.needed ?? [];
  // Other jobs may only be waiting, for a turn that a passing pipeline never gives them.
  return assessment.because.filter((it) => kindOf(it) === 'test' && !it.mayFail).map(({ name }) => name);
}

/** One trial branch, from its push to its verdict. It goes on to the next way of starting CI while checks are absent. */
export class PipelineTrial {
  readonly startedAt: number;
  /** Also true when the push was made and no answer came. */
  mayHaveBranch: boolean;
  /** All that starts its CI has been done. */
  isStarted: boolean;
  private stage: Stage;
  private files: string[] = [];
  /** Trials and controls all go at least this far. */
  private firstStep: Step = 'push';
  private dispatched: string[] = [];
  /** Why no more was tried. */
  private obstacle: string | undefined;

  constructor(
    private readonly context: Context,
    private readonly trial: Trial,
    private readonly traces: Traces,
  ) {
    this.startedAt = trial.resume?.madeAt.getTime() ?? context.clock.now();
    this.mayHaveBranch = this.isStarted = trial.resume !== undefined;
    this.stage = stageOf(undefined, this.startedAt);
  }

  /** Resolves to `undefined` while there is no verdict to be had without waiting. */
  async run(): Promise<PipelineVerdict | undefined> {
    const { context, trial, traces } = this;
    const { resume, signal, wait = context.ci.wait } = trial;
    this.files = await context.commits.changedFiles(traces.commit);
    this.firstStep = await this.chooseFirstStep();
    await (resume ? this.attach() : this.start());
    this.isStarted = true;
    for (let isResumed = resume !== undefined; wait || isResumed; isResumed = false) {
      const sighting = await watch({
        ...{ ...context, isResumed, wait, signal },
        target: traces,
        startedAt: this.stage.startedAt,
        mayGoOn: this.stage.step === 'push' && this.mayOpenRequests,
        review: (checks) => this.review(checks),
      });
      if (!sighting) return undefined;
      const next = await this.nextStep(sighting);
      // Another run has collected or discarded it, and jobs fail for want of their branch.
      const isClean = !next && sighting.assessment.kind === 'passed' && !sighting.gaps?.absent.length;
      if (!isClean && (await context.branches.isGone(traces.branch))) return undefined;
      if (!next) {
        traces.mayBeRunning = !sighting.isOver;
        return this.conclude(sighting);
      }
      await this.goOn(next, sighting.assessment);
    }
    return undefined;
  }

  private get isDispatched(): boolean {
    const { workflows, trigger } = this.context.ci;
    return workflows.length > 0 || trigger === 'dispatch';
  }

  private get mayOpenRequests(): boolean {
    const { ci, forge } = this.context;
    const isAllowed = ci.trigger === 'merge-request' || (ci.trigger === 'auto' && !this.isDispatched);
    return isAllowed && forge.mergeRequests !== undefined;
  }

  /** `ci.checks` and `ci.workflows` say what judges. */
  private get isSpelledOut(): boolean {
    const { checks, workflows } = this.context.ci;
    return checks.length + workflows.length > 0;
  }

  private async history(): Promise<CiHistory> {
    const { pipelines, sourceBranch } = this.context;
    return (await pipelines.readHistory?.(sourceBranch)) ?? NO_HISTORY;
  }

  /** For what can do without it. */
  private historyIfAny(): Promise<CiHistory | undefined> {
    return this.history().catch((error: unknown) => {
      if (!isTransient(error)) throw error;
      return undefined;
    });
  }

  private async chooseFirstStep(): Promise<Step> {
    const { ci, memory } = this.context;
    const known = memory.stored?.step;
    if (ci.trigger === 'merge-request') return known === 'ready' ? known : 'draft';
    if (!this.mayOpenRequests) return 'push';
    if (known ?? this.isSpelledOut) return known ?? 'push';
    return needsRequest((await this.historyIfAny()) ?? NO_HISTORY, ci) ? 'draft' : 'push';
  }

  private async start(): Promise<void> {
    const { context, traces, trial } = this;
    const { pipelines, branches, ci, clock } = context;
    trial.signal.throwIfAborted();
    this.mayHaveBranch = true;
    traces.commit = await branches.create(traces.branch, traces.commit);
    // A trial that is left running must have been started whole.
    const dropped = new AbortController();
    const drop = (): void => {
      if (!trial.isTimeUp?.()) dropped.abort(trial.signal.reason);
    };
    if (trial.signal.aborted) drop();
    else trial.signal.addEventListener('abort', drop, { once: true });
    try {
      if (this.isDispatched) {
        if (!pipelines.dispatch) throw unsupported('dispatch');
        this.dispatched = await pipelines.dispatch(traces, ci.workflows, dropped.signal);
      }
    } finally {
      trial.signal.removeEventListener('abort', drop);
    }
    dropped.signal.throwIfAborted();
    this.stage = { step: await this.safely(this.firstStep), startedAt: clock.now() };
    if (this.stage.step !== 'push') await openRequest(context, traces, this.stage);
  }

  private async attach(): Promise<void> {
    const { context, traces } = this;
    const requests = this.mayOpenRequests ? await context.forge.mergeRequests?.listFrom(traces.branch) : [];
    traces.mergeRequest = requests?.[0];
    this.stage = stageOf(traces.mergeRequest, this.startedAt);
    this.dispatched = (await context.pipelines.namesOfWorkflows?.(context.ci.workflows)) ?? [];
  }

  /** This step, or a draft where a request that is none could do harm. */
  private async safely(step: Step, counted: readonly Check[] = []): Promise<Step> {
    if (step !== 'ready') return step;
    const { requests } = await this.history();
    const names = [...counted, ...requests.flatMap(({ checks }) => checks)].flatMap(namesOf);
    const danger = await dangerOfReady(this.context, names);
    if (!danger) return step;
    this.obstacle = `They may skip drafts. pmbot opens only drafts here, as with any other request ${danger}.`;
    return 'draft';
  }

  private async review(listed: Check[]): Promise<Review> {
    const { context, files, dispatched } = this;
    const { ci, pipelines, memory } = context;
    const { control } = this.trial;
    const isOwnFault = ({ configError }: Check): boolean =>
      !control && files.some((path) => configError?.folder && path.startsWith(configError.folder));
    const checks = listed.map((check): Check => (isOwnFault(check) ? { ...check, state: 'failed' } : check));
    const assessment = assess(checks, { ...ci, dispatched, mustRun: control?.mustRun });
    // A control that has run what it must is enough. One that has not may lack what every trial lacks.
    const open = control?.mustRun.length ? ['missing'] : ['passed', 'unproven'];
    if (!open.includes(assessment.kind)) return { assessment };

    const recalled = memory.recall(files);
    const history = this.isSpelledOut ? NO_HISTORY : await this.history();
    const gaps = findGaps(assessment.counted, this.stage.step, {
      history,
      recalled,
      files,
      rules: ci,
      pipelines,
    });
    if (!this.isSpelledOut) return { assessment, gaps };
    // What earlier trials had is still worth a wait, as it may fail.
    const absent = gaps.absent.filter((name) => recalled.usual.includes(name));
    const needed = ci.checks.length === 0 ? skippedTests(assessment.counted) : [];
    return {
      assessment,
      gaps: { absent, mayComeLate: absent.length > 0, isUnexplored: false, mayStartMore: false, needed },
    };
  }

  private async nextStep({ assessment: { kind, counted }, gaps }: Review): Promise<Step | undefined> {
    const { pipelines, memory, ci } = this.context;
    const { step } = this.stage;
    if (!['passed', 'unproven', 'missing'].includes(kind) || step === 'ready') return undefined;
    if (!this.mayOpenRequests) {
      if (this.isSpelledOut) this.obstacle = 'Their conditions may leave out the event `workflow_dispatch`.';
      else if (step === 'push' && ci.trigger !== 'auto')
        this.obstacle = `They may need a merge request, which \`ci.trigger: ${ci.trigger}\` rules out.`;
      return undefined;
    }
    let wanted = this.firstStep;
    // A control goes exactly as far as the trials did, if that is known.
    if (!isBefore(step, wanted) && !(this.trial.control && memory.stored)) {
      const maySkipDrafts = !pipelines.listsSkippedJobs || counted.some(({ state }) => state === 'skipped');
      const isLacking = kind === 'missing' || (kind === 'unproven' && counted.length + ci.checks.length > 0);
      if (step === 'push' && (kind !== 'passed' || gaps?.mayStartMore)) wanted = 'draft';
      if (step === 'draft' && (gaps?.mayStartMore || (isLacking && maySkipDrafts))) wanted = 'ready';
    }
    const next = await this.safely(wanted, counted);
    return isBefore(step, next) ? next : undefined;
  }

  private async goOn(step: Step, { kind, counted }: Assessment): Promise<void> {
    const { context, traces } = this;
    const noun = context.forge.mergeRequests?.noun ?? '';
    context.logger.info(
      step === 'draft'
        ? `The push may not have started every check, so pmbot opens a draft ${noun}.`
        : `Some checks may skip drafts, so pmbot opens a ${noun} that is not a draft.`,
    );
    const after =
      kind === 'passed' ? { step: this.stepFor(counted), checks: digest(judging(counted), 8) } : undefined;
    this.stage = { step, after, startedAt: context.clock.now() };
    await openRequest(context, traces, this.stage);
  }

  /** The earliest step that started all of these. */
  private stepFor(counted: readonly Check[]): Step {
    const { step, after } = this.stage;
    return after?.checks === digest(judging(counted), 8) ? after.step : step;
  }

  private async conclude(review: Review): Promise<PipelineVerdict> {
    const { context, trial, startedAt } = this;
    const { assessment, gaps } = review;
    const { counted } = assessment;
    const ruling = await this.rule(review);
    context.hasSeenCi ||= counted.length > 0;
    if (!trial.control && ruling.outcome === 'fail') context.memory.needs(this.stage.step);
    if (!trial.control && ruling.outcome === 'pass')
      context.memory.addGreen(this.stepFor(counted), this.files, {
        ran: judging(counted),
        absent: gaps?.absent ?? [],
      });

    if (!trial.control && ruling.outcome === 'pass' && gaps?.absent.length) {
      const names = listSome(gaps.absent);
      context.logger.warn(`Nothing started ${names} for these files. If that is wrong, set ci.checks.`);
    }

    const failed = assessment.kind === 'failed' ? assessment.because : [];
    const results = counted.filter((it) => it.state === 'passed' || failed.includes(it));
    // A workflow that could not start has failed under its own name, which only its jobs' aliases show.
    const asked =
      trial.control?.mustRun.filter((name) => results.some((it) => answersTo(name, it, context.ci))) ?? [];
    const lacking = ruling.outcome === 'inconclusive' && !trial.control ? withoutResult(review) : [];
    const now = context.clock.now();
    const endedAt = trial.resume && assessment.kind !== 'pending' ? lastEnd(counted) : undefined;
    return {
      ...ruling,
      ran: sortedSet([...results.map(({ name }) => name), ...asked]),
      failed: sortedSet([...failed.map(({ name }) => name), ...lacking]),
      startedAt,
      endedAt: Math.max(Math.min(endedAt ?? now, now), startedAt),
    };
  }

  private async rule({ assessment, gaps }: Review): Promise<Ruling> {
    const { context, traces } = this;
    const { control, resume } = this.trial;
    const { kind, counted } = assessment;
    const isLacking = kind === 'unproven' || kind === 'missing';
    const request = counted.some(({ isForRequest }) => isForRequest) ? undefined : traces.mergeRequest;
    const hasGaps = isLacking || (gaps && (gaps.absent.length > 0 || gaps.isUnexplored));
    if (request && hasGaps && (await context.pipelines.isKeptFromCi?.(request))) return conflicting(context);
    if (control && isLacking) {
      const names = kind === 'missing' ? assessment.names : control.mustRun;
      const isAsAnyTrial = kind === 'missing' && names.every((name) => gaps?.needed.includes(name));
      return isAsAnyTrial ? untested(names, counted, this.obstacle) : unstartedControl(names, context);
    }
    if (gaps?.needed.length && (kind === 'passed' || (this.obstacle && this.stage.step === 'draft')))
      return untested(gaps.needed, counted, this.obstacle);
    // A run that was killed may not have got as far as the dispatch.
    const mayHaveCi =
      context.hasSeenCi || context.memory.stored !== undefined || (resume && this.isDispatched);
    if (counted.length === 0 && !mayHaveCi) throw noCiError(context);

    const ruling = await toVerdict(assessment, context);
    if (!control || assessment.kind !== 'failed' || !ruling.reason) return ruling;
    const remedy = redControlRemedy(assessment.because, this.stage.step, await this.historyIfAny(), context);
    return { ...ruling, reason: { ...ruling.reason, remedy } };
  }
}
