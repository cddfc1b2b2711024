import { type CiSettings, PIPELINES_AT_ONCE } from '../../api/settings.js';
import { search } from '../../bisect/index.js';
import { digest } from '../../system/digest.js';
import { count } from '../../system/wording.js';
import type { Snapshot } from '../git/commits.js';
import type { EntryMemory, Progress } from '../memory/document.js';
import { type Change, movesOf } from '../model/change.js';
import type { Decisions } from '../model/decision.js';
import type { Blame } from '../model/findings.js';
import { setupFingerprint } from '../model/project.js';
import { fallbackCandidates, fallbacksOf } from '../plan/fallbacks.js';
import { ApplyFailure } from './applier.js';
import { evidenceOf, type Stop } from './stopped.js';
import { type Bench, type Question, Trials, type Verdict } from './trials.js';

export interface Search extends Question {
  changes: Change[];
  decisions: Decisions;
  ci: CiSettings;
  /** Where its progress is kept. */
  record: EntryMemory;
}

/** What one search comes to. */
export interface Answer {
  accepted: Change[];
  heldBack: Blame[];
  undecided: Change[];
  stopped?: Stop;
  /** The commit that passed, if this run made it. */
  candidate?: Snapshot;
  /** The CI run that passed. */
  url?: string;
  failedAttempt?: Snapshot;
}

/** A search of one project that nothing else bears on has the same fingerprint, combined or not. */
function setupOf({ projects, commands, settled }: Search): string {
  const all = [...new Set([...projects, ...commands])].map(setupFingerprint);
  const [only] = all;
  return only && all.length === 1 && settled.length === 0
    ? only
    : digest([all, settled.map(({ id }) => id).sort()]);
}

/** Where an earlier search on this same commit stood, if the tree that it saw green can be had again. */
async function recallProgress(
  { run, builder }: Bench,
  asked: Search,
  keyOf: (change: Change) => string,
): Promise<Progress | undefined> {
  const { standing: progress } = asked.record;
  if (progress?.base !== builder.base.commit || progress.setup !== setupOf(asked)) return undefined;
  const green = asked.changes.filter((change) => progress.green.includes(keyOf(change)));
  if (green.length < progress.green.length) return undefined;
  if (green.length === 0) return progress;
  try {
    const { tree } = await builder.build([...asked.settled, ...green], run.interrupted);
    return tree === progress.applied?.tree ? progress : undefined;
  } catch (error) {
    if (error instanceof ApplyFailure) return undefined;
    throw error;
  }
}

function announce({ run }: Bench, { label, changes, commands, pipeline, projects }: Search): void {
  const updates = count(movesOf(changes).length, 'update');
  const judge = pipeline ? "the repository's pipeline" : projects[0]?.judge.verification?.command;
  if (!pipeline && commands.length === 0) run.logger.info(`${label}: applying ${updates}, unverified`);
  else
    run.logger.info(`${label}: trying ${updates} with ${judge ?? 'the commands of the projects around it'}`);
}

/** Searches for the largest set of these changes that passes, going on from where an earlier run stopped. */
export async function isolate(bench: Bench, asked: Search): Promise<Answer> {
  const { run, builder } = bench;
  const { changes, decisions, ci, record, projects, pipeline } = asked;
  const [only] = projects.length === 1 ? projects : [];
  const prefix = only ? `${only.settings.slug} ` : '';
  const stored = (id: string): string => id.slice(prefix.length);
  const earlier = await recallProgress(bench, asked, ({ id }) => stored(id));
  if (earlier?.green.length === changes.length) {
    run.logger.info(`${asked.label}: these updates have passed on this commit before`);
    return { accepted: changes, heldBack: [], undecided: [], url: earlier.verification?.url };
  }

  announce(bench, asked);
  const trials = new Trials(bench, asked);
  const until = (signal: AbortSignal): AbortSignal => AbortSignal.any([signal, run.interrupted]);
  const restored = (keys: string[]): string[] => keys.map((key) => prefix + key);
  const { accepted, culprits, undecided, green, stopped, progress } = await search<Change, Verdict>({
    units: changes,
    judge: (set, signal) => trials.judgeSet(set, until(signal)),
    judgeBase: (signal) => trials.judgeBase(until(signal)),
    fallbacksOf: (change) => fallbacksOf(run, decisions, change),
    resume: earlier && { green: restored(earlier.green), red: earlier.red.map(restored) },
    parallel: ci.parallel ?? (pipeline ? PIPELINES_AT_ONCE : 1),
    retries: ci.retries,
    maxTrials: ci.maxTrials,
    deadline: run.deadline,
  });
  run.interrupted.throwIfAborted();

  const url = green ? green.url : earlier?.verification?.url;
  const built =
    accepted.length > 0 && (await builder.build([...asked.settled, ...accepted], run.interrupted));
  const verification = { method: 'pipeline' as const, ...(!pipeline && only?.judge.verification), url };
  record.standing = {
    base: builder.base.commit,
    setup: setupOf(asked),
    green: accepted.map(({ id }) => stored(id)).sort(),
    red: stopped?.why === 'red-base' ? [] : progress.red.map((ids) => ids.map(stored)),
    ...(built &&
      run.machine.masker.maskData({
        applied: { ...(only && built.parts.get(only)), tree: built.tree },
        verification,
      })),
  };
  const heldBack = culprits.map(({ unit: change, verdict, fallback }) => ({
    change,
    evidence: evidenceOf(run, verdict),
    // A search that was cut short has not tried the older versions; the next one starts with the newest.
    fallback: fallback ?? (stopped && fallbackCandidates(decisions, change)[0]),
  }));
  return {
    accepted,
    heldBack,
    undecided,
    stopped,
    url,
    candidate: green?.candidate,
    failedAttempt: trials.failedAttempt,
  };
}
