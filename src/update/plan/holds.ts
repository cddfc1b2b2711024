import { isWaiting } from '../../system/state.js';
import { HOUR } from '../../system/time.js';
import type { Hold } from '../memory/document.js';
import type { Change } from '../model/change.js';
import type { Decisions } from '../model/decision.js';
import type { Blame } from '../model/findings.js';
import { judgeFingerprint, type Project } from '../model/project.js';
import type { Run } from '../model/run.js';
import type { Reading } from '../read/index.js';
import { fallbackCandidates } from './fallbacks.js';

/** What only waits, or may have met an outage, is looked at again on the next day's run. */
const LONGEST_WAIT = 12 * HOUR;

export function validHolds(run: Run, project: Project): Hold[] {
  const { retryAfter, minimumReleaseAge } = project.settings;
  const judge = judgeFingerprint(project.settings);
  return run.memory.ofProject(project).holds.filter(({ reason, ...hold }) => {
    const limits = [retryAfter];
    if (isWaiting(reason) || hold.isBrief) limits.push(LONGEST_WAIT);
    if (reason.code === 'too-young') limits.push(minimumReleaseAge);
    return hold.judge === judge && run.now - Date.parse(hold.at) < Math.min(...limits);
  });
}

/** The remembered verdict against a change, and what is left to try: the change, an older one, or nothing. */
export function recallHold(
  run: Run,
  reading: Pick<Reading, 'decisions' | 'searchBase'>,
  change: Change,
): { blame?: Blame; remaining?: Change } {
  const { decisions, searchBase } = reading;
  const hold = validHolds(run, change.project).find(
    ({ unit, base }) => unit === change.key && base !== searchBase.commit,
  );
  const candidates = hold ? fallbackCandidates(decisions, change) : [];
  if (!hold || candidates.some(({ key }) => !hold.seen.includes(key))) return { remaining: change };
  const fallback = candidates.find(({ key }) => key === hold.fallback);
  const { reason, log, logUrl } = hold;
  return {
    blame: { change, evidence: { reason, log, logUrl } },
    remaining: fallback && recallHold(run, reading, fallback).remaining,
  };
}

/** Adds these verdicts, and drops those that have expired or that a delivery has disproved. */
export function rememberHolds(
  run: Run,
  decisions: Decisions,
  project: Project,
  { heldBack, accepted }: { heldBack: readonly Blame[]; accepted: readonly Change[] },
): void {
  const superseded = new Set([...heldBack.map(({ change }) => change), ...accepted].map(({ key }) => key));
  run.memory.ofProject(project).holds = [
    ...validHolds(run, project).filter((hold) => !superseded.has(hold.unit)),
    ...heldBack.map(({ change, evidence, fallback, base, isBrief }) => ({
      ...run.machine.masker.maskData(evidence),
      unit: change.key,
      names: change.moves.map(({ dependency }) => dependency.listed.name),
      judge: judgeFingerprint(project.settings),
      at: new Date(run.machine.clock.now()).toISOString(),
      seen: fallbackCandidates(decisions, change).map(({ key }) => key),
      fallback: fallback?.key,
      base,
      isBrief,
    })),
  ];
}
