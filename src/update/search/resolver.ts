import { search } from '../../bisect/index.js';
import { findSuspects } from '../../bisect/suspects.js';
import type { Judgement } from '../../bisect/types.js';
import type { CiVerdict } from '../../judges/judge.js';
import { count } from '../../system/wording.js';
import { type Change, isRefresh, movesOf, namesOf } from '../model/change.js';
import type { Decisions } from '../model/decision.js';
import type { Blame } from '../model/findings.js';
import { type Project, ProjectError } from '../model/project.js';
import type { Run } from '../model/run.js';
import { allOlder, isAdmitted } from '../plan/fallbacks.js';
import { ApplyFailure } from './applier.js';
import type { Builder } from './builder.js';
import { evidenceOf } from './stopped.js';
import { withSuspicion } from './suspicion.js';

// What the package manager refuses is found by asking it, before any of CI's time is spent.

const MOST_CALLS = 200;

type Answer = CiVerdict & Judgement;

export interface Resolvable {
  /** In the order given, with an older version in the place of each that has one. */
  changes: Change[];
  refused: Blame[];
}

/** The first of these that `resolves`, if all after it do too. Most refusals are of the newest few. */
async function findNewest(
  candidates: readonly Change[],
  resolves: (change: Change) => Promise<boolean>,
): Promise<Change | undefined> {
  let [refused, taken] = [-1, candidates.length];
  for (let stride = 1; taken - refused > 1; stride *= 2) {
    const isFound = taken < candidates.length;
    const index = isFound ? Math.floor((refused + taken) / 2) : Math.min(refused + stride, taken - 1);
    const candidate = candidates[index];
    if (candidate && (await resolves(candidate))) taken = index;
    else refused = index;
  }
  return candidates[taken];
}

class Resolving {
  constructor(
    private readonly run: Run,
    private readonly builder: Builder,
    private readonly decisions: Decisions,
  ) {}

  /** Rejects with the failure if it says nothing about the versions. */
  async ask(set: Change[]): Promise<Answer> {
    try {
      await this.builder.resolve(set);
      return { outcome: 'pass' };
    } catch (error) {
      if (!(error instanceof ApplyFailure) || !error.isCertain) throw error;
      const { verdict, culprit } = error;
      const named = set.map((change) => ({ id: change.id, names: namesOf(change) }));
      const suspects = culprit ? [culprit.id] : findSuspects(`${error.message}\n${verdict.log ?? ''}`, named);
      return { ...verdict, certain: true, suspects };
    }
  }

  async isolate(all: Change[], held: Change[]): Promise<Resolvable> {
    const { run } = this;
    const { accepted, culprits } = await search<Change, Answer>({
      units: all.map((change) => withSuspicion(run, change)),
      held,
      judge: (set) => this.ask(set),
      judgeBase: () => Promise.resolve({ outcome: 'pass' }),
      now: () => run.machine.clock.now(),
      ...{ parallel: 1, retries: 0, maxTrials: MOST_CALLS, deadline: run.deadline },
    });
    const taken = [...accepted];
    const refused: Blame[] = [];
    for (const { unit: change, observation } of culprits) {
      const fallback = await this.findOlder(change, taken);
      // Cut short, it would be remembered as having no older version.
      if (run.deadline.aborted) break;
      if (fallback) taken.push(fallback);
      const evidence = evidenceOf(run, observation);
      // Nobody asked for this very package, so that it cannot move is no failure.
      if (isRefresh(change) && evidence.reason.code === 'unresolvable') evidence.reason.code = 'capped';
      refused.push({ change, evidence, fallback, byResolver: true });
    }
    const blames = new Map(refused.map((blame) => [blame.change.id, blame]));
    const kept = all.flatMap((it) => (blames.has(it.id) ? (blames.get(it.id)?.fallback ?? []) : it));
    return { changes: [...kept, ...held.filter((it) => accepted.includes(it))], refused };
  }

  private async findOlder(culprit: Change, taken: readonly Change[]): Promise<Change | undefined> {
    const { run } = this;
    let candidates = allOlder(this.decisions, culprit);
    for (;;) {
      const found = await findNewest(
        candidates,
        async (change) => !run.deadline.aborted && (await this.ask([...taken, change])).outcome === 'pass',
      );
      if (!found || (await isAdmitted(run, found))) return found;
      candidates = candidates.slice(candidates.indexOf(found) + 1);
    }
  }
}

/** The changes of one project that its package manager accepts together, and those that it refuses. */
export async function findResolvable(
  run: Run,
  { builder, decisions }: { builder: Builder; decisions: Decisions },
  project: Project,
  {
    changes,
    held,
  }: { changes: Change[]; /** Refused on earlier days. One of the changes may need them. */ held: Change[] },
): Promise<Resolvable> {
  const resolving = new Resolving(run, builder, decisions);
  try {
    if ((await resolving.ask(changes)).outcome === 'pass') return { changes, refused: [] };
    await builder.applierOf(project).assertBaseResolves();
    const updates = count(movesOf(changes).length, 'update');
    run.logger.info(`${project.settings.slug}: asking the package manager which of ${updates} it refuses`);
    return await resolving.isolate(changes, held);
  } catch (error) {
    run.interrupted.throwIfAborted();
    // The trials meet the same outage, and report it.
    if (error instanceof ApplyFailure) return { changes, refused: [] };
    throw error instanceof ProjectError ? error : new ProjectError(project, error);
  }
}
