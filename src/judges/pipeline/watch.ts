import type { CiTarget, Logger, Pipelines } from '../../api/index.js';
import type { CiSettings } from '../../api/settings.js';
import { codeOf, messageOf } from '../../system/errors.js';
import { sleep } from '../../system/time.js';
import { assess, type Assessment, isIgnored, namesOf } from './assess.js';
import { graceTime, pollDelay, settleTime } from './pace.js';

const TRANSIENT = new Set<string | undefined>(['network', 'forge-unavailable', 'rate-limited']);
const MAX_FAILED_POLLS = 5;

export interface Watch {
  pipelines: Pipelines;
  ci: CiSettings;
  logger: Logger;
  target: CiTarget;
  dispatched: readonly string[];
  /** The names of checks that reported on earlier trials, and so are worth waiting for. */
  usual: ReadonlySet<string>;
  signal: AbortSignal;
}

export interface Sighting {
  /** It is `pending` only if the time ran out. */
  assessment: Assessment;
  /** Nothing is left to cancel, ignored checks included. */
  isOver: boolean;
}

export function isTransient(error: unknown): boolean {
  return TRANSIENT.has(codeOf(error));
}

/** For how long nothing may change before this assessment stands. */
function patience({ kind, counted }: Assessment, { ci, usual }: Watch): number {
  if (kind === 'unproven' || kind === 'missing') return ci.startTimeout;
  const seen = new Set(counted.flatMap(namesOf));
  return kind === 'passed' && [...usual].some((name) => !seen.has(name)) ? graceTime(ci) : settleTime(ci);
}

/** Polls until the checks have ended and no more are to be expected, or until the time is up. */
export async function watch(watching: Watch): Promise<Sighting> {
  const { pipelines, ci, logger, target, dispatched, signal } = watching;
  const query = { ...target, isExisting: false, isIgnored: isIgnored.bind(undefined, ci), signal };
  const startedAt = Date.now();
  let last = { picture: '', since: startedAt };
  let decidesAt = startedAt + ci.startTimeout;
  for (let failedPolls = 0; ;) {
    const delay = pollDelay(ci, Date.now() - startedAt);
    const left = Math.max(decidesAt - Date.now(), 0);
    await sleep(failedPolls > 0 ? delay : Math.min(delay, left), signal);
    const askedAt = Date.now();
    let checks;
    try {
      checks = await pipelines.listChecks(query);
      failedPolls = 0;
    } catch (error) {
      if (!isTransient(error) || ++failedPolls === MAX_FAILED_POLLS) throw error;
      logger.debug(`No news of ${target.branch}: ${messageOf(error)}`);
      continue;
    }

    const assessment = assess(checks, { ...ci, dispatched });
    const picture = assessment.counted
      .map(({ name, state }) => `${name} ${state}`)
      .sort()
      .join('\n');
    if (picture !== last.picture) last = { picture, since: Date.now() };
    decidesAt =
      assessment.kind === 'pending' ? startedAt + ci.timeout : last.since + patience(assessment, watching);
    if (assessment.kind === 'failed' || askedAt >= decidesAt) {
      const isUnfinished = checks.some(({ state }) => state === 'pending' || state === 'blocked');
      // A forge may leave ignored runs out of its answer.
      return { assessment, isOver: !isUnfinished && ci.ignoreChecks.length === 0 };
    }
  }
}
