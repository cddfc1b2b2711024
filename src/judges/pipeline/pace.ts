import { type CiSettings, PIPELINES_AT_ONCE } from '../../api/settings.js';
import { MINUTE, SECOND } from '../../system/time.js';

/** The longer CI has been running, the less a few more seconds matter. More trials at once each ask less often. */
export function pollDelay(ci: Pick<CiSettings, 'pollInterval' | 'parallel'>, elapsed: number): number {
  if (ci.pollInterval !== undefined) return ci.pollInterval;
  const share = Math.max((ci.parallel ?? PIPELINES_AT_ONCE) / PIPELINES_AT_ONCE, 1);
  return Math.min(Math.max(elapsed / 2, 4 * SECOND), 45 * SECOND) * share;
}

/** How long a finished list of checks must stay as it is, since checks appear one by one. 15 s by default. */
export function settleTime({ startTimeout, pollInterval = Infinity }: CiSettings): number {
  return Math.min(startTimeout / 8, 3 * pollInterval, MINUTE);
}

/** How long to wait for a check that is expected. Filters on paths may rightly keep it away. */
export function graceTime({ startTimeout }: CiSettings): number {
  return Math.min(startTimeout, 10 * MINUTE);
}
