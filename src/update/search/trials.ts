import { findSuspects } from '../../bisect/suspects.js';
import type { Judgement } from '../../bisect/types.js';
import type { PipelineJudge } from '../../judges/judge.js';
import { formatDuration } from '../../system/time.js';
import { count, listSome } from '../../system/wording.js';
import type { Snapshot } from '../git/commits.js';
import { byProject, type Change, movesOf } from '../model/change.js';
import { setMessage } from '../model/commit-message.js';
import { stampOf } from '../model/offer.js';
import type { Project } from '../model/project.js';
import type { Run } from '../model/run.js';
import { ApplyFailure } from './applier.js';
import type { Builder } from './builder.js';
import type { Commands, CommandVerdict } from './commands.js';

export interface Verdict extends CommandVerdict, Judgement {
  /** What was judged, if the set could be applied. */
  candidate?: Snapshot;
}

/** What one search is about, and who judges it. All of them must pass. */
export interface Question {
  /** What the log calls it. */
  label: string;
  /** The projects whose changes are in question. None for a first look at several projects together. */
  projects: Project[];
  /** Changes of other projects that have passed, and are part of every trial. */
  settled: Change[];
  /** The projects whose commands judge. */
  commands: Project[];
  pipeline?: PipelineJudge;
}

/** What all the searches of one proposal share. */
export interface Bench {
  run: Run;
  builder: Builder;
  commands: Commands;
  /** Is told of each trial that has ended, once for every project that it counts for. */
  onTrial: (project: Project) => void;
}

const VERBS = { pass: 'passed', fail: 'failed', inconclusive: 'gave no verdict' };

function nameUpdates(changes: readonly Change[]): string {
  const names = movesOf(changes).map(({ dependency, version }) => `${dependency.listed.name} ${version}`);
  return names.length > 3 ? count(names.length, 'update') : listSome(names);
}

/** What a trial adds to the last green set says more than its size. */
function describeSet(set: readonly Change[], green: readonly Change[]): string {
  const added = set.filter((change) => !green.includes(change));
  if (green.length === 0 || added.length === 0 || set.length - added.length < green.length)
    return nameUpdates(set);
  return `${nameUpdates(added)} on top of ${movesOf(green).length} that passed`;
}

function withSuspects(verdict: Verdict, set: readonly Change[]): Verdict {
  if (verdict.outcome !== 'fail' || verdict.suspects) return verdict;
  const named = set.map(({ id, moves }) => ({
    id,
    names: moves.map(({ dependency }) => dependency.listed.name),
  }));
  const log = `${verdict.certain ? (verdict.reason?.message ?? '') : ''}\n${verdict.log ?? ''}`;
  return { ...verdict, suspects: findSuspects(log, named) };
}

/** Runs the trials of one search, and shows each as it goes. */
export class Trials {
  /** The first commit that failed. */
  failedAttempt: Snapshot | undefined;
  private started = 0;
  private green: readonly Change[] = [];

  constructor(
    private readonly bench: Bench,
    private readonly question: Question,
  ) {}

  judgeSet(set: readonly Change[], signal: AbortSignal): Promise<Verdict> {
    const { run, builder } = this.bench;
    const { base } = builder;
    const changes = [...this.question.settled, ...set];
    const isFirst = this.started === 0;
    const trial = async (): Promise<Verdict> => {
      const { tree } = await builder.build(changes, signal);
      const message = await setMessage(changes, true);
      const candidate = {
        tree,
        commit: await run.commits.stamped(tree, base.commit, message, { updates: stampOf(changes) }),
      };
      // When all the updates together change no file, there is nothing to judge.
      if (isFirst && tree === base.tree) return { outcome: 'pass', candidate };
      const verdict = await this.ask(candidate, [...byProject(set).keys()], false, signal);
      if (verdict.outcome === 'pass') this.green = set;
      if (verdict.outcome === 'fail') this.failedAttempt ??= candidate;
      return { ...verdict, candidate };
    };
    return this.shown(describeSet(set, this.green), trial).then((verdict) => withSuspects(verdict, set));
  }

  /** The control: none of the changes that are in question. */
  judgeBase(signal: AbortSignal): Promise<Verdict> {
    const { run, builder } = this.bench;
    const { base } = builder;
    const { settled, projects } = this.question;
    const what =
      settled.length > 0 ? 'only the updates of other projects' : `${run.sourceBranch} without any update`;
    return this.shown(what, async () => {
      // What afterUpdate writes is part of every trial, so it is part of the control.
      const { tree } = await builder.build(settled, signal, projects);
      const commit =
        tree === base.tree
          ? base.commit
          : await run.commits.stamped(tree, base.commit, 'chore: run afterUpdate');
      return this.ask({ tree, commit }, projects, true, signal);
    });
  }

  private async ask(
    candidate: Snapshot,
    tried: Project[],
    isControl: boolean,
    signal: AbortSignal,
  ): Promise<Verdict> {
    const { commands, onTrial } = this.bench;
    const { projects, pipeline } = this.question;
    const subject = pipeline ? undefined : projects[0];
    const purpose = isControl ? 'control' : projects.length > 0 ? 'trial' : 'survey';
    const verdict = await commands.judge(candidate, {
      projects: this.question.commands,
      subject,
      purpose,
      signal,
    });
    if (verdict.outcome !== 'pass' || !pipeline) return verdict;
    const control = isControl ? { files: [], mustRun: [] } : undefined;
    const answer = await pipeline.judge({ commit: candidate.commit, control, wait: true, signal });
    tried.forEach(onTrial);
    return answer.outcome === 'pending' ? { outcome: 'inconclusive' } : answer;
  }

  private async shown(what: string, trial: () => Promise<Verdict>): Promise<Verdict> {
    const { output, logger, interrupted } = this.bench.run;
    const { label, commands, pipeline } = this.question;
    interrupted.throwIfAborted();
    const name = `${label}: trial ${++this.started}`;
    const progress = output.progress(`${name}: ${what}`, 'debug');
    const startedAt = Date.now();
    const verdict = await trial()
      .catch((error: unknown) => this.unapplied(error))
      .finally(progress.remove);
    if (pipeline ?? commands.length > 0) {
      const outcome = VERBS[verdict.outcome];
      if (verdict.reused) logger.info(`${label}: ${what} has ${outcome} already`);
      else logger.info(`${name} ${outcome} in ${formatDuration(Date.now() - startedAt)}: ${what}`);
    }
    if (verdict.log) logger.debug(verdict.log);
    return verdict;
  }

  private unapplied(error: unknown): Verdict {
    if (!(error instanceof ApplyFailure)) throw error;
    const { project, verdict, isCertain: certain, culprit } = error;
    if (project.settings.ci.enabled) this.bench.onTrial(project);
    return { ...verdict, project, certain, suspects: culprit && [culprit.id] };
  }
}
