import { isWaiting } from '../../system/state.js';
import { DAY, HOUR } from '../../system/time.js';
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
/** A hold that has run out blames nothing, but makes its package the first suspect. */
const SUSPECTED_FOR = 30 * DAY;

function isValid({ now }: Run, { settings }: Project, { reason, isBrief, judge, at }: Hold): boolean {
  const limits = [settings.retryAfter];
  if (isWaiting(reason) || isBrief) limits.push(LONGEST_WAIT);
  if (reason.code === 'too-young') limits.push(settings.minimumReleaseAge);
  return judge === judgeFingerprint(settings) && now - Date.parse(at) < Math.min(...limits);
}

export function validHolds(run: Run, project: Project): Hold[] {
  return run.memory.ofProject(project).holds.filter((hold) => isValid(run, project, hold));
}

/** Its search may yet find that it only needs another update. If that takes long, the verdict stands. */
function isInQuestion({ now }: Run, { base, at }: Hold, searchBase: string): boolean {
  return base === searchBase && now - Date.parse(at) < LONGEST_WAIT;
}

/** The remembered verdict against a change, and what is left to try: the change, an older one, or nothing. */
export function recallHold(
  run: Run,
  reading: Pick<Reading, 'decisions' | 'searchBase'>,
  change: Change,
): { blame?: Blame; remaining?: Change } {
  const { decisions, searchBase } = reading;
  const hold = validHolds(run, change.project).find(
    (it) => it.unit === change.key && !isInQuestion(run, it, searchBase.commit),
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

/** Adds these verdicts, and drops those that are old or that a delivery has disproved. */
export function rememberHolds(
  run: Run,
  decisions: Decisions,
  project: Project,
  { heldBack, accepted }: { heldBack: readonly Blame[]; accepted: readonly Change[] },
): void {
  const superseded = new Set([...heldBack.map(({ change }) => change), ...accepted].map(({ key }) => key));
  const record = run.memory.ofProject(project);
  const earlier = record.holds;
  const isKept = (hold: Hold): boolean =>
    isValid(run, project, hold) || run.now - Date.parse(hold.at) < SUSPECTED_FOR;
  const since = (key: string, base?: string): string | undefined =>
    base && earlier.find((hold) => hold.unit === key && hold.base === base)?.at;
  record.holds = [
    ...earlier.filter((hold) => !superseded.has(hold.unit) && isKept(hold)),
    ...heldBack.map(({ change, evidence, fallback, base, isBrief }) => ({
      ...run.machine.masker.maskData(evidence),
      unit: change.key,
      names: change.moves.map(({ dependency }) => dependency.listed.name),
      judge: judgeFingerprint(project.settings),
      at: since(change.key, base) ?? new Date(run.machine.clock.now()).toISOString(),
      seen: fallbackCandidates(decisions, change).map(({ key }) => key),
      fallback: fallback?.key,
      base,
      isBrief,
    })),
  ];
}
