import type { Check, CiTarget, Logger, Pipelines } from '../../api/index.js';
import type { CiSettings } from '../../api/settings.js';
import { codeOf, messageOf } from '../../system/errors.js';
import { type Clock, sleep } from '../../system/time.js';
import { type Assessment, hasResult, isIgnored } from './assess.js';
import type { Gaps } from './expected.js';
import { graceTime, pollDelay, settleTime } from './pace.js';

const TRANSIENT = new Set<string | undefined>(['network', 'forge-unavailable', 'rate-limited']);
const MAX_FAILED_POLLS = 5;

export interface Review {
  /** It ends as `pending` only if the time ran out. */
  assessment: Assessment;
  gaps?: Gaps;
}

export interface Watch {
  pipelines: Pipelines;
  ci: CiSettings;
  clock: Clock;
  logger: Logger;
  target: CiTarget;
  /** When CI was asked to start. */
  startedAt: number;
  /** An earlier run asked for it, so it may have ended long ago. */
  isResumed: boolean;
  wait: boolean;
  /** Whatever has not started may still be started by a merge request, so there is no need to be sure. */
  mayGoOn: boolean;
  review: (checks: Check[]) => Promise<Review>;
  signal: AbortSignal;
}

export interface Sighting extends Review {
  /** Nothing is left to cancel, ignored checks included. */
  isOver: boolean;
}

export function isTransient(error: unknown): boolean {
  return TRANSIENT.has(codeOf(error));
}

/** When the last of these checks ended, if the forge says. */
export function lastEnd(checks: readonly Check[]): number | undefined {
  const times = checks.flatMap((check) => (check.state === 'skipped' ? [] : (check.endedAt ?? [])));
  return times.length > 0 && checks.some(hasResult) ? Math.max(...times) : undefined;
}

/** When this review stands, if the checks have not changed `since` then. */
function standsAt(
  { assessment: { kind }, gaps }: Review,
  since: number,
  { ci, startedAt, mayGoOn }: Watch,
): number {
  if (kind === 'pending') return startedAt + ci.pipelineTimeout;
  if (kind === 'unproven' || kind === 'missing') return since + ci.startTimeout;
  if (gaps?.mayComeLate) return since + graceTime(ci);
  // The forge's own jobs are created with the event that starts them.
  const isOpen = gaps && (gaps.absent.length > 0 || (gaps.isUnexplored && !mayGoOn));
  return Math.max(since + settleTime(ci), isOpen ? startedAt + graceTime(ci) : 0);
}

/**
 * Polls until the checks have ended and no more are to be expected, or until the time is up.
 * Without `wait` it looks once, and resolves to `undefined` if that is too early.
 */
export async function watch(watching: Watch): Promise<Sighting | undefined> {
  const { pipelines, ci, clock, logger, target, startedAt, wait, signal } = watching;
  const query = { ...target, isExisting: false, isIgnored: isIgnored.bind(undefined, ci), signal };
  // Time that was slept has passed, even on a clock that is set by hand.
  const [begun, realBegun] = [clock.now(), performance.now()];
  const now = (): number => Math.max(clock.now(), begun + performance.now() - realBegun);
  let last = watching.isResumed ? undefined : { picture: '', since: startedAt };
  let decidesAt = watching.isResumed ? 0 : startedAt + ci.startTimeout;
  for (let failedPolls = 0; ;) {
    const delay = pollDelay(ci, now() - startedAt);
    await sleep(failedPolls > 0 ? delay : Math.min(delay, Math.max(decidesAt - now(), 0)), signal);
    const askedAt = now();
    let checks, review;
    try {
      checks = await pipelines.listChecks(query);
      review = await watching.review(checks);
      failedPolls = 0;
    } catch (error) {
      if (!isTransient(error) || !wait || ++failedPolls === MAX_FAILED_POLLS) throw error;
      logger.debug(`No news of ${target.branch}: ${messageOf(error)}`);
      continue;
    }

    const { counted, kind } = review.assessment;
    const picture = counted
      .map(({ name, state }) => `${name} ${state}`)
      .sort()
      .join('\n');
    last ??= { picture, since: Math.min(Math.max(lastEnd(counted) ?? 0, startedAt), askedAt) };
    if (picture !== last.picture) last = { picture, since: now() };
    decidesAt = standsAt(review, last.since, watching);
    if (kind === 'failed' || askedAt >= decidesAt) {
      const isUnfinished = checks.some(({ state }) => state === 'pending' || state === 'blocked');
      // A forge may leave ignored runs out of its answer.
      return { ...review, isOver: !isUnfinished && ci.ignoreChecks.length === 0 };
    }
    if (!wait) return undefined;
  }
}
