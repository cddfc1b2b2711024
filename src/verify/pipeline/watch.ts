import type { CiTarget, Logger, Pipelines } from '../../api/index.js';
import type { CiSettings } from '../../api/settings.js';
import { codeOf, messageOf } from '../../system/errors.js';
import { sleep } from '../../system/time.js';
import { assess, type Assessment, isIgnored, namesOf } from './assess.js';
import { pollDelay, settleTime } from './pace.js';

const PASSING_TROUBLE = new Set<string | undefined>(['network', 'forge-unavailable', 'rate-limited']);
const MAX_FAILED_POLLS = 5;

export interface Watch {
  pipelines: Pipelines;
  ci: CiSettings;
  logger: Logger;
  target: CiTarget;
  dispatched: readonly string[];
  /** The names of checks that reported on earlier trials, and so are worth waiting for. */
  usual: ReadonlySet<string>;
  endsAt: number;
  signal: AbortSignal;
}

export interface Sighting {
  /** It is `pending` only if the time ran out. */
  assessment: Assessment;
  /** Nothing is left to cancel, ignored checks included. */
  isOver: boolean;
}

export function isPassingTrouble(error: unknown): boolean {
  return PASSING_TROUBLE.has(codeOf(error));
}

/** For how long nothing may change before this assessment stands. */
function patience({ kind, counted }: Assessment, { ci, usual }: Watch): number {
  if (kind === 'pending') return Infinity;
  if (kind === 'failed') return 0;
  const seen = new Set(counted.flatMap(namesOf));
  const isComplete = kind === 'stuck' || (kind === 'passed' && [...usual].every((name) => seen.has(name)));
  return isComplete ? settleTime(ci) : ci.startTimeout;
}

/** Polls until the checks have ended and no more are to be expected, or until the time is up. */
export async function watch(watching: Watch): Promise<Sighting> {
  const { pipelines, ci, logger, target, dispatched, endsAt, signal } = watching;
  const query = { ...target, isExisting: false, isIgnored: isIgnored.bind(undefined, ci), signal };
  const startedAt = Date.now();
  let last = { picture: '', since: startedAt };
  let decidesAt = startedAt + ci.startTimeout;
  for (let failedPolls = 0; ;) {
    const delay = pollDelay(ci, Date.now() - startedAt);
    const left = Math.max(Math.min(decidesAt, endsAt) - Date.now(), 0);
    await sleep(failedPolls > 0 ? delay : Math.min(delay, left), signal);
    const askedAt = Date.now();
    let checks;
    try {
      checks = await pipelines.listChecks(query);
      failedPolls = 0;
    } catch (error) {
      if (!isPassingTrouble(error) || ++failedPolls === MAX_FAILED_POLLS || askedAt >= endsAt) throw error;
      logger.debug(`No news of ${target.branch}: ${messageOf(error)}`);
      continue;
    }

    const assessment = assess(checks, { ...ci, dispatched });
    const picture = assessment.counted
      .map(({ name, state }) => `${name} ${state}`)
      .sort()
      .join('\n');
    if (picture !== last.picture) last = { picture, since: Date.now() };
    decidesAt = last.since + patience(assessment, watching);
    if (assessment.kind === 'failed' || askedAt >= Math.min(decidesAt, endsAt)) {
      const isUnfinished = checks.some(({ state }) => state === 'pending' || state === 'blocked');
      // A forge may leave ignored runs out of its answer.
      return { assessment, isOver: !isUnfinished && ci.ignoreChecks.length === 0 };
    }
  }
}
