import type { Verification } from '../../api/index.js';
import { SECOND } from '../../system/time.js';
import { count } from '../../system/wording.js';
import type { Entry, Run, Unit } from '../context.js';
import type { Standing } from '../memory/document.js';
import { recallHolds, rememberHolds } from '../memory/holds.js';
import { markDelivered, markHeldBack, markUnknown } from '../outcome.js';
import { skip } from '../plan/choose.js';
import { fallbackCandidates, fallbacksOf } from '../plan/fallbacks.js';
import { plannedUnits } from '../plan/units.js';
import { search } from '../../bisect/index.js';
import type { SearchResult } from '../../bisect/types.js';
import { Applier } from './applier.js';
import { Judge, type Verdict } from './judge.js';
import { recallStanding, setupFingerprint } from './standing.js';
import { evidenceOf, explainStop } from './stopped.js';
import { chooseVerification, createVerifier } from './verifiers.js';

/** Within the 7.5 s that GitHub's runner allows after SIGINT. */
const CLEANUP_TIME = 4 * SECOND;

type Result = Omit<SearchResult<Unit, Verdict>, 'trials'>;

/** The planned units, with what the memory holds back left out or replaced by its fallback. */
export function unitsToTry(run: Run, entry: Entry): Unit[] {
  return plannedUnits(entry).flatMap((unit) => {
    const { hold, remaining } = recallHolds(run, entry, unit);
    for (const { item } of unit.moves) Object.assign(item.state, { status: 'running', reason: undefined });
    if (hold) markHeldBack(unit, hold);
    return remaining ?? [];
  });
}

function announce({ logger }: Run, { state }: Entry, units: Unit[], { method, command }: Verification): void {
  const updates = count(units.flatMap(({ moves }) => moves).length, 'update');
  if (method === 'none') logger.info(`${state.slug}: applying ${updates}, unverified`);
  else logger.info(`${state.slug}: trying ${updates} with ${command ?? "the repository's pipeline"}`);
}

async function runSearch(
  run: Run,
  entry: Entry,
  units: Unit[],
  setup: { applier: Applier; verification: Verification; resume: Standing | undefined },
): Promise<Result> {
  const { applier, verification, resume } = setup;
  if (resume?.green.length === units.length) {
    run.logger.info(`${entry.state.slug}: these updates have passed on this commit before`);
    return { accepted: units, culprits: [], undecided: [], progress: resume };
  }
  announce(run, entry, units, verification);
  const { verifier, parallel } = await createVerifier(run, entry, applier, verification);
  const judge = new Judge(run, entry, applier, verifier);
  const { retries, maxTrials } = entry.settings.ci;
  const until = (signal: AbortSignal): AbortSignal => AbortSignal.any([signal, run.interrupted]);
  try {
    return await search<Unit, Verdict>({
      units,
      judge: (set, signal) => judge.judgeSet(set, until(signal)),
      judgeBase: (signal) => judge.judgeBase(until(signal)),
      fallbacksOf: (unit) => fallbacksOf(run, entry, unit),
      resume,
      parallel,
      retries,
      maxTrials,
      deadline: run.deadline,
    });
  } finally {
    run.machine.allowCleanup(CLEANUP_TIME);
    await verifier.close();
  }
}

/** Writes a green set into the state, as what is to be published. */
export function deliver(entry: Entry, green: NonNullable<Entry['green']>): void {
  if (green.tree === entry.base.tree) {
    const reason = { code: 'no-change', message: 'Updating it changes no committed file.' };
    for (const { item } of green.units.flatMap(({ moves }) => moves)) skip(item.state, reason);
    return;
  }
  green.units.forEach(markDelivered);
  entry.green = green;
  entry.state.notes.push(...(green.notes ?? []));
  if (green.indirectChanges?.length) entry.state.indirectChanges = green.indirectChanges;
}

/** Searches for the largest set of the entry's updates that passes. */
export async function verify(run: Run, entry: Entry): Promise<void> {
  const { state, base } = entry;
  const units = unitsToTry(run, entry);
  if (units.length === 0) return;
  await run.workspace.reset(base.commit);
  const verification = (state.verification = chooseVerification(run, entry));
  if (verification.method === 'pipeline' && run.readOnly) {
    const message = 'A dry run skips pipeline trials. --verify gives it a command to judge by.';
    for (const unit of units) markUnknown(unit, { code: 'dry-run', message });
    return;
  }

  const applier = new Applier(run, entry);
  const setup = setupFingerprint(entry, verification);
  const resume = await recallStanding(run, entry, units, applier, setup);
  const result = await runSearch(run, entry, units, { applier, verification, resume });
  run.interrupted.throwIfAborted();
  const { accepted, green, stopped, progress } = result;

  const blamed = result.culprits.map(({ unit, verdict, fallback }) => ({
    unit,
    evidence: evidenceOf(run, verdict),
    // A search that was cut short has not tried the older versions; the next one starts with the newest.
    fallback: fallback ?? (stopped && fallbackCandidates(entry, unit)[0]),
  }));
  for (const { unit, evidence } of blamed) markHeldBack(unit, evidence);
  rememberHolds(run, entry, blamed, accepted);

  const { commit, ...applied } = { commit: undefined, tree: '', ...(green?.candidate ?? resume?.applied) };
  verification.url = green ? green.url : resume?.verification?.url;
  if (accepted.length > 0) deliver(entry, { ...applied, commit, units: accepted });
  run.memory.of(state.updateBranch).standing = {
    base: base.commit,
    setup,
    green: accepted.map(({ id }) => id).sort(),
    red: stopped?.why === 'red-base' ? [] : progress.red,
    ...(accepted.length > 0 && run.machine.masker.maskData({ applied, verification })),
  };

  if (!stopped) return;
  const { reason, error } = explainStop(run, entry, stopped);
  for (const unit of result.undecided) markUnknown(unit, reason);
  state.error = error;
}
