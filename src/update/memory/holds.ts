import { digest } from '../../system/digest.js';
import { isWaiting } from '../../system/state.js';
import { HOUR } from '../../system/time.js';
import type { Entry, Run, Unit } from '../context.js';
import type { Evidence } from '../results.js';
import { fallbackCandidates } from '../plan/fallbacks.js';
import type { Hold } from './document.js';

/** What waits for a young release is looked at again on the next day's run. */
const LONGEST_WAIT = 12 * HOUR;

/** A verdict is void once another judge is in place. */
export function judgeFingerprint({ settings: { ci, afterUpdate, directory } }: Entry): string {
  const checks = [ci.checks, ci.ignoreChecks].map((patterns) => patterns.map(String));
  return digest([directory, afterUpdate, ci.enabled, ci.command, ci.workflows, checks]);
}

function validHolds(run: Run, entry: Entry): Hold[] {
  const { retryAfter, minimumReleaseAge } = entry.settings;
  const judge = judgeFingerprint(entry);
  return run.memory.of(entry.state.updateBranch).holds.filter((hold) => {
    const lifetime = isWaiting(hold.reason)
      ? Math.min(retryAfter, minimumReleaseAge, LONGEST_WAIT)
      : retryAfter;
    return hold.judge === judge && run.now - Date.parse(hold.at) < lifetime;
  });
}

/** The remembered verdict against a unit, and what is left to try: the unit, an older one, or nothing. */
export function recallHolds(run: Run, entry: Entry, unit: Unit): { hold?: Hold; remaining?: Unit } {
  const hold = validHolds(run, entry).find((item) => item.unit === unit.id);
  const candidates = hold ? fallbackCandidates(entry, unit) : [];
  if (!hold || candidates.some(({ id }) => !hold.seen.includes(id))) return { remaining: unit };
  const fallback = candidates.find(({ id }) => id === hold.fallback);
  return { hold, remaining: fallback && recallHolds(run, entry, fallback).remaining };
}

export interface Blame {
  unit: Unit;
  evidence: Evidence;
  fallback?: Unit;
}

/** Adds these verdicts, and drops those that have expired or that a delivery has disproved. */
export function rememberHolds(
  run: Run,
  entry: Entry,
  blamed: readonly Blame[],
  delivered: readonly Unit[],
): void {
  const superseded = new Set([...blamed.map(({ unit }) => unit), ...delivered].map(({ id }) => id));
  run.memory.of(entry.state.updateBranch).holds = [
    ...validHolds(run, entry).filter((hold) => !superseded.has(hold.unit)),
    ...blamed.map(({ unit, evidence, fallback }) => ({
      ...run.machine.masker.maskData(evidence),
      unit: unit.id,
      judge: judgeFingerprint(entry),
      at: new Date(run.machine.clock.now()).toISOString(),
      seen: fallbackCandidates(entry, unit).map(({ id }) => id),
      fallback: fallback?.id,
    })),
  ];
}
