import { formatDuration } from '../../system/time.js';
import { count, listSome } from '../../system/wording.js';
import type { CiVerdict, CiJudge } from '../../judges/judge.js';
import type { Entry, Run, Unit } from '../context.js';
import { setMessage } from '../messages.js';
import type { Applied } from '../results.js';
import { findSuspects } from '../../bisect/suspects.js';
import type { Judgement } from '../../bisect/types.js';
import { type Applier, ApplyFailure, assertBaseResolves } from './applier.js';

export interface Verdict extends CiVerdict, Judgement {
  /** What was judged, if the set could be applied. */
  candidate?: Applied & { commit: string };
}

const VERBS = { pass: 'passed', fail: 'failed', inconclusive: 'gave no verdict' };

function nameUpdates(units: readonly Unit[]): string {
  const names = units.flatMap(({ moves }) =>
    moves.map(({ item, version }) => `${item.listed.name} ${version}`),
  );
  return names.length > 3 ? count(names.length, 'update') : listSome(names);
}

/** What a trial adds to the last green set says more than its size. */
function describeSet(units: readonly Unit[], green: readonly Unit[]): string {
  const added = units.filter((unit) => !green.includes(unit));
  if (green.length === 0 || added.length === 0 || units.length - added.length < green.length)
    return nameUpdates(units);
  return `${nameUpdates(added)} on top of ${green.flatMap(({ moves }) => moves).length} that passed`;
}

/** Runs the trials of one entry, and shows each as it goes. */
export class Judge {
  private started = 0;
  private green: readonly Unit[] = [];
  private control: Promise<CiVerdict | undefined> | undefined;

  constructor(
    private readonly run: Run,
    private readonly entry: Entry,
    private readonly applier: Applier,
    private readonly verifier: CiJudge,
  ) {}

  judgeSet(units: readonly Unit[], signal: AbortSignal): Promise<Verdict> {
    return this.shown(describeSet(units, this.green), async () => {
      const { commits } = this.run;
      const { base } = this.entry;
      const applied = await this.applier
        .apply(units, signal)
        .catch((error: unknown) => this.unapplied(error));
      if ('outcome' in applied) return this.withSuspects(applied, units);

      const commit = await commits.stamped(
        applied.tree,
        base.commit,
        await setMessage(this.entry, units, true),
      );
      const candidate = { ...applied, commit };
      // When all the updates together change no file, there is nothing to judge.
      if (this.started === 1 && applied.tree === base.tree) return { outcome: 'pass', candidate };
      const verdict = await this.verifier.judge({ commit, isBase: false, signal });
      if (verdict.outcome === 'pass') this.green = units;
      if (verdict.outcome === 'fail') this.entry.failedAttempt ??= candidate;
      return this.withSuspects({ ...verdict, candidate }, units);
    });
  }

  judgeBase(signal: AbortSignal): Promise<Verdict> {
    const { base } = this.entry;
    return this.shown(`${this.run.state.sourceBranch} without any update`, async () => {
      const tree = await this.applier
        .afterUpdate(base.tree, signal)
        .catch((error: unknown) => this.unapplied(error));
      if (typeof tree !== 'string') return tree;
      // What afterUpdate writes is part of every trial, so it is part of the control.
      const isBase = tree === base.tree;
      const commit = isBase
        ? base.commit
        : await this.run.commits.stamped(tree, base.commit, 'chore: run afterUpdate');
      return this.verifier.judge({ commit, isBase, signal });
    });
  }

  private async unapplied(error: unknown): Promise<Verdict> {
    if (!(error instanceof ApplyFailure)) throw error;
    const { verdict, isCertain: certain, culprit } = error;
    if (certain && this.entry.adapter.updateAll) {
      const outage = await (this.control ??= assertBaseResolves(this.applier, this.run.state.sourceBranch));
      if (outage) {
        this.control = undefined;
        return outage;
      }
    }
    return { ...verdict, certain, suspects: culprit && [culprit.id] };
  }

  private withSuspects(verdict: Verdict, units: readonly Unit[]): Verdict {
    if (verdict.outcome !== 'fail' || verdict.suspects) return verdict;
    const named = units.map(({ id, moves }) => ({ id, names: moves.map(({ item }) => item.listed.name) }));
    const log = `${verdict.certain ? (verdict.reason?.message ?? '') : ''}\n${verdict.log ?? ''}`;
    return { ...verdict, suspects: findSuspects(log, named) };
  }

  private async shown(what: string, trial: () => Promise<Verdict>): Promise<Verdict> {
    const { output, logger, interrupted } = this.run;
    const { state, settings } = this.entry;
    interrupted.throwIfAborted();
    const name = `${state.slug}: trial ${++this.started}`;
    const progress = output.progress(`${name}: ${what}`, 'debug');
    const startedAt = Date.now();
    const verdict = await trial().finally(progress.remove);
    if (verdict.reused) logger.info(`${state.slug}: ${what} has ${VERBS[verdict.outcome]} already`);
    else if (settings.ci.enabled) {
      state.trials++;
      logger.info(`${name} ${VERBS[verdict.outcome]} in ${formatDuration(Date.now() - startedAt)}: ${what}`);
    }
    if (verdict.log) logger.debug(verdict.log);
    return verdict;
  }
}
