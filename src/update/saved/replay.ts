import { PmbotError } from '../../api/index.js';
import { tellingPart } from '../../system/logs.js';
import type { Entry, Run, Unit } from '../context.js';
import { type Blame, rememberHolds } from '../memory/holds.js';
import { markHeldBack, markUnknown } from '../outcome.js';
import { skip } from '../plan/choose.js';
import { fallbackCandidates, isAdmitted } from '../plan/fallbacks.js';
import { Applier, ApplyFailure } from '../trials/applier.js';
import { deliver, unitsToTry } from '../trials/index.js';
import { setupFingerprint } from '../trials/standing.js';
import { chooseVerification } from '../trials/verifiers.js';
import type { SavedEntry } from './file.js';

const NOT_VERIFIED = { code: 'not-verified', message: 'The job that verified gave no verdict on it.' };

function mismatch(message: string, remedy = 'Run both jobs again.'): PmbotError {
  return new PmbotError(`${message} Nothing is published.`, 'saved-run-differs', { remedy });
}

/** Sorts this job's own plan by the saved verdicts. The file can choose among planned versions, and add none. */
async function sortUnits(
  run: Run,
  entry: Entry,
  saved: SavedEntry,
): Promise<{ accepted: Unit[]; blamed: Blame[] }> {
  const updates = new Map(saved.updates.map((update) => [update.key, update]));
  const accepted: Unit[] = [];
  const blamed: Blame[] = [];
  for (const unit of unitsToTry(run, entry)) {
    const verdicts = unit.moves.map(({ item }) => updates.get(item.key));
    const deliveredCount = verdicts.filter((update) => update?.status === 'success').length;
    const passed = [unit, ...fallbackCandidates(entry, unit)].find(
      ({ moves }) =>
        moves.length === deliveredCount &&
        moves.every(({ item, version }) => updates.get(item.key)?.version === version),
    );
    if (passed && (await isAdmitted(run, entry, passed))) accepted.push(passed);
    if (passed === unit) continue;

    const isSamePlan = unit.moves.every(
      ({ item }, index) => verdicts[index]?.wanted === item.state.dependency.wanted,
    );
    const against = verdicts.find((update) => update?.reason && update.status !== 'unknown');
    if (!isSamePlan || !against?.reason) markUnknown(unit, NOT_VERIFIED);
    else if (against.reason.code === 'no-change')
      for (const { item } of unit.moves) skip(item.state, against.reason);
    else {
      const evidence = { reason: against.reason, log: against.log && tellingPart(against.log) };
      markHeldBack(unit, evidence);
      blamed.push({ unit, evidence, fallback: passed });
    }
  }
  return { accepted, blamed };
}

/** In place of trials: applies the saved versions again, scripts off, and accepts only the very tree that passed. */
export async function replay(run: Run, entry: Entry, saved: SavedEntry | undefined): Promise<void> {
  const { state, base, settings } = entry;
  if (!saved)
    throw mismatch('The saved run has no result for this entry.', 'See the log of the job that verified.');
  if (saved.base !== base.commit)
    throw mismatch(`${run.state.sourceBranch} has moved since the updates were verified.`);

  const { accepted, blamed } = await sortUnits(run, entry, saved);
  if (accepted.length > 0 || saved.tree !== undefined) {
    const verification = (state.verification = chooseVerification(run, entry));
    const applied = await new Applier(run, entry).resolve(accepted).catch((error: unknown) => {
      throw error instanceof ApplyFailure
        ? mismatch(`The verified versions cannot be applied: ${error.message}`)
        : error;
    });
    if (applied.tree !== saved.tree) {
      const remedy =
        settings.afterUpdate && 'afterUpdate runs package code, so --from never runs it. Use one job.';
      throw mismatch(
        'Applying the verified versions again gives other files than those that passed.',
        remedy,
      );
    }
    deliver(entry, { ...applied, units: accepted });
    const standing = { base: base.commit, setup: setupFingerprint(entry, verification), red: [] };
    const green = accepted.map(({ id }) => id).sort();
    run.memory.of(state.updateBranch).standing = { ...standing, green, applied, verification };
  }
  rememberHolds(run, entry, blamed, accepted);
}
