import { type CiSettings, PIPELINES_AT_ONCE } from '../../api/settings.js';
import { search } from '../../bisect/index.js';
import type { SearchResult } from '../../bisect/types.js';
import type { CiVerdict } from '../../judges/judge.js';
import { count } from '../../system/wording.js';
import type { Snapshot } from '../git/commits.js';
import type { EntryMemory, StoredVerdict } from '../memory/document.js';
import { type Change, movesOf } from '../model/change.js';
import type { Decisions } from '../model/decision.js';
import type { Blame, Superseded } from '../model/findings.js';
import type { Observation } from '../model/observation.js';
import { fallbackCandidates, fallbacksOf } from '../plan/fallbacks.js';
import { ApplyFailure } from './applier.js';
import type { Built } from './builder.js';
import { Journal } from './observations.js';
import { findLeftTrials, type LeftTrial } from './pending.js';
import { evidenceOf, type Stop } from './stopped.js';
import { likeliestFallback, withPastVerdicts, withSuspicion } from './suspicion.js';
import { type Bench, type Question, Trials } from './trials.js';
import { covers, Variants } from './variants.js';

export interface Search extends Question {
  changes: Change[];
  /** Held back on earlier days. A new culprit may need one of them. */
  held: Change[];
  decisions: Decisions;
  ci: CiSettings;
  /** Where its observations are kept. */
  record: EntryMemory;
}

/** What one search comes to. */
export interface Answer {
  accepted: Change[];
  heldBack: Blame[];
  undecided: Change[];
  newer?: Superseded[];
  stopped?: Stop;
  /** The trial that passed. */
  green?: Pick<Observation, 'tree' | 'commit' | 'url' | 'ran'>;
  failedAttempt?: Snapshot;
}

type Result = SearchResult<Change, StoredVerdict>;

const idsOf = (changes: readonly Change[]): string[] => changes.map(({ id }) => id);
const isSameSet = (a: readonly Change[], b: readonly Change[]): boolean =>
  idsOf(a).sort().join() === idsOf(b).sort().join();

/** A change whose package cannot be downloaded stays out of the way of the rest, but is not blamed or remembered. */
function withoutDownloads(result: Result): Result {
  const unfetched = result.culprits.filter(({ observation }) => observation.isDownload);
  if (unfetched.length === 0) return result;
  return {
    ...result,
    culprits: result.culprits.filter((culprit) => !unfetched.includes(culprit)),
    undecided: [...result.undecided, ...unfetched.map(({ unit }) => unit)],
    stopped: result.stopped ?? { why: 'inconclusive', observation: unfetched[0]?.observation },
    observations: result.observations.filter(({ isDownload }) => !isDownload),
  };
}

/** One search, going on from what earlier runs saw and left running. */
class Isolation {
  private readonly trials: Trials;
  private readonly journal: Journal;
  private readonly variants: Variants;
  private observations: Observation[];
  /** What is searched: the changes that were asked for, or the releases with which the search began. */
  private changes: Change[];
  private left: LeftTrial[] = [];
  private isAnnounced = false;
  private isOutrun = false;

  constructor(
    private readonly bench: Bench,
    private readonly asked: Search,
  ) {
    const { projects, record, decisions, changes, held } = asked;
    const isProjectRecord =
      projects.length === 1 && projects.every((it) => bench.run.memory.ofProject(it) === record);
    this.trials = new Trials(bench, asked);
    this.journal = new Journal(record, asked, bench.builder.base, {
      judges: bench.judges(),
      isProjectRecord,
    });
    this.variants = new Variants(decisions, [...changes, ...held]);
    this.observations = this.journal.recall();
    this.changes = changes;
  }

  async answer(): Promise<Answer> {
    const { run, builder, isGoingOn } = this.bench;
    const { pipeline } = this.asked;
    for (const seen of this.observations) if (!seen.stale) this.trials.recall(seen);
    const place = { base: builder.base, judges: this.bench.judges() };
    const left = pipeline ? await findLeftTrials(run, pipeline, this.variants, place) : [];
    if (isGoingOn) this.keepVersions();
    await this.collect(left);
    if (left.length > 0) this.keepVersions();
    for (;;) {
      const result = withoutDownloads(await this.search());
      run.interrupted.throwIfAborted();
      const { accepted, green } = this.bestOf(result);
      const built = green && (await this.rebuild(accepted));
      const isAtHand = !green || built?.tree === green.tree || (await this.isFetchable(green));
      if (isAtHand)
        return this.conclude({ ...result, accepted, green }, built?.tree === green?.tree ? built : undefined);
      // The tree that passed cannot be had again, as when an indirect package has moved since.
      this.observations = result.observations.map((seen) =>
        seen.tree === green.tree ? { ...seen, stale: true } : seen,
      );
    }
  }

  /** A search that goes on keeps to the releases that failed. Otherwise one package that releases daily keeps it from ending. */
  private keepVersions(): void {
    const failed = this.observations
      .filter(({ stale, outcome }) => !stale && outcome !== 'pass')
      .map(({ set }) => set);
    this.changes = this.asked.changes.map((change) => this.variants.firstIn(failed, change));
  }

  /** Looks once at the pipelines that the search itself will not ask for. */
  private async collect(left: readonly LeftTrial[]): Promise<void> {
    const { run } = this.bench;
    const { pipeline, held } = this.asked;
    const planned = new Set(idsOf([...this.changes, ...held]));
    for (const trial of left) {
      const { isCurrent, set } = trial;
      const isAsked = isCurrent && !run.deadline.aborted && set.every(({ id }) => planned.has(id));
      const verdict = isAsked ? undefined : await this.trials.collect(trial, run.interrupted, false);
      if (verdict && verdict.outcome !== 'pending') {
        const { startedAt = trial.madeAt.getTime(), endedAt = run.machine.clock.now() } = verdict;
        this.observations.push({
          ...verdict,
          startedAt,
          endedAt,
          set: idsOf(set),
          stale: isCurrent ? undefined : true,
        });
      } else if (isCurrent) this.left.push(trial);
      else await pipeline?.discard([trial]);
      this.isOutrun ||= !isCurrent;
    }
  }

  private search(): Promise<Result> {
    const { run, builder } = this.bench;
    const { held, decisions, ci, pipeline, settled } = this.asked;
    const { trials, changes } = this;
    const judge = (set: Change[], given: AbortSignal): ReturnType<Trials['judgeSet']> => {
      const signal = AbortSignal.any([given, run.interrupted]);
      const earlier = this.left.find((trial) => isSameSet(trial.set, set));
      this.left = this.left.filter((trial) => trial !== earlier);
      if (earlier) return trials.collect(earlier, signal);
      this.announce();
      return set.length > 0 ? trials.judgeSet(set, signal) : trials.judgeBase(signal);
    };
    return search<Change, StoredVerdict>({
      units: changes.map((change) => withSuspicion(run, change)),
      held,
      judge,
      judgeBase: (signal) => judge([], signal),
      fallbacksOf: async (change) => withPastVerdicts(run, change, await fallbacksOf(run, decisions, change)),
      // Where the resolver cannot say, the trial will.
      resolves: (set) =>
        builder.resolve([...settled, ...set]).then(
          () => true,
          (error: unknown) => !(error instanceof ApplyFailure && error.isCertain),
        ),
      observations: this.observations,
      running: this.left.map(({ set }) => idsOf(set)),
      now: () => run.machine.clock.now(),
      parallel: ci.parallel ?? (pipeline ? PIPELINES_AT_ONCE : 1),
      retries: ci.retries,
      maxTrials: ci.maxTrials,
      deadline: AbortSignal.any([run.deadline, trials.outage.signal]),
    });
  }

  /** While CI is slow, a set that has passed is worth offering even if some of it has had newer releases since. */
  private bestOf({
    accepted,
    green,
    stopped,
    observations,
    culprits,
  }: Result): Pick<Result, 'accepted' | 'green'> {
    let best = { accepted, green };
    for (const seen of stopped?.why === 'time' ? observations : []) {
      const set = !seen.stale && seen.outcome === 'pass' ? this.variants.withIds(seen.set) : undefined;
      const isClean = set?.every(({ id }) => culprits.every(({ unit }) => unit.id !== id));
      if (set && isClean && movesOf(set).length > movesOf(best.accepted).length && covers(set, accepted))
        best = { accepted: set, green: seen };
    }
    return best;
  }

  private async rebuild(accepted: readonly Change[]): Promise<Built | undefined> {
    const { run, builder } = this.bench;
    return builder.build([...this.asked.settled, ...accepted], run.interrupted).catch((error: unknown) => {
      if (error instanceof ApplyFailure) return undefined;
      throw error;
    });
  }

  /** A pipeline's commit is on the forge, so what it passed can be published as it is. */
  private async isFetchable({ commit }: Observation): Promise<boolean> {
    return !!this.asked.pipeline && commit !== undefined && this.bench.run.remote.fetchCommit(commit);
  }

  private announce(): void {
    const { label, changes, commands, pipeline, projects } = this.asked;
    const { logger } = this.bench.run;
    if (this.isAnnounced) return;
    this.isAnnounced = true;
    const updates = count(movesOf(changes).length, 'update');
    const judge = pipeline ? "the repository's pipeline" : projects[0]?.judge.verification?.command;
    if (!pipeline && commands.length === 0) logger.info(`${label}: applying ${updates}, unverified`);
    else logger.info(`${label}: trying ${updates} with ${judge ?? 'the commands of the projects around it'}`);
  }

  private conclude(result: Result, built: Built | undefined): Answer {
    const { run, builder } = this.bench;
    const { label, projects, pipeline, decisions } = this.asked;
    const { accepted, green, culprits, undecided, observations, running } = result;
    const { signal: outage } = this.trials.outage;
    const stopped: Stop | undefined = outage.aborted
      ? { why: 'inconclusive', verdict: outage.reason as CiVerdict }
      : result.stopped && {
          why: result.stopped.why,
          verdict: result.stopped.observation,
          isWaiting: !!pipeline && running.length + this.left.length > 0,
          isOutrun: this.isOutrun,
        };
    const before = new Set(this.journal.recall().map(({ startedAt, endedAt }) => `${startedAt} ${endedAt}`));
    const news = observations.filter((it) => !it.stale && !before.has(`${it.startedAt} ${it.endedAt}`));
    this.bench.turns.outcomes.push(...news.map(({ outcome }) => outcome));
    if (!stopped && observations.length === this.observations.length && !this.isAnnounced)
      run.logger.info(`${label}: these updates have been judged on this commit before`);

    const [only] = projects.length === 1 ? projects : [];
    const verification = pipeline
      ? { method: 'pipeline' as const, url: green?.url, checks: green?.ran }
      : only?.judge.verification;
    const applied = green?.tree ? { ...(only && built?.parts.get(only)), tree: green.tree } : undefined;
    this.journal.remember(observations, green, !stopped);
    this.journal.rememberGreen(
      idsOf(accepted),
      applied ? run.machine.masker.maskData({ applied, verification }) : {},
    );
    const heldBack = culprits.map(({ unit: change, observation, fallback }) => ({
      change,
      evidence: evidenceOf(run, observation),
      // A search that was cut short goes on where it stood. Otherwise it starts with the likeliest older version.
      fallback:
        fallback ?? (stopped && likeliestFallback(run, change, fallbackCandidates(decisions, change))),
      base: stopped && builder.base.commit,
      isBrief: (observation.outcome === 'inconclusive' && !observation.isHang) || undefined,
    }));
    const newer = this.asked.changes.flatMap((change, index) => {
      const tried = this.changes[index] ?? change;
      return tried === change ? [] : { tried, newer: change };
    });
    return { accepted, heldBack, undecided, newer, stopped, green, failedAttempt: this.trials.failedAttempt };
  }
}

/** Searches for the largest set of these changes that passes. */
export function isolate(bench: Bench, asked: Search): Promise<Answer> {
  return new Isolation(bench, asked).answer();
}
