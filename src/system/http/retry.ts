import type { HttpRequest, HttpResponse } from '../../api/index.js';
import { MINUTE, SECOND } from '../time.js';

export const DEFAULT_RETRIES = 3;
const LONGEST_WAIT = 15 * MINUTE;

export function isRateLimited(response: HttpResponse): boolean {
  const { status, headers } = response;
  if (status !== 403) return status === 429;
  // GitHub's secondary limit may say so only in the body.
  return (
    headers['retry-after'] !== undefined ||
    headers['x-ratelimit-remaining'] === '0' ||
    /rate limit/i.test(response.text())
  );
}

function requestedWait({ headers }: HttpResponse): number | undefined {
  const retryAfter = headers['retry-after'];
  let wait = NaN;
  if (retryAfter)
    wait = /^\d+$/.test(retryAfter) ? Number(retryAfter) * SECOND : Date.parse(retryAfter) - Date.now();
  else if (headers['x-ratelimit-remaining'] === '0')
    wait = Number(headers['x-ratelimit-reset']) * SECOND - Date.now();
  return Number.isNaN(wait) ? undefined : Math.max(wait, 0);
}

/** How long to wait before the next attempt, or `undefined` if there must be none. No response means none came. */
export function delayBeforeRetry(
  request: HttpRequest,
  response: HttpResponse | undefined,
  attempt: number,
): number | undefined {
  let delay: number;
  if (response && isRateLimited(response)) {
    // A limited request was not carried out, so even a POST may be repeated.
    delay =
      requestedWait(response) ??
      (response.status === 403 ? MINUTE : (request.rateLimitWait ?? 2 * SECOND)) * 2 ** attempt;
  } else {
    const repeatable = request.repeatable ?? request.method?.toUpperCase() !== 'POST';
    const passing = !response || response.status >= 500 || response.status === 408;
    if (!repeatable || !passing) return undefined;
    delay = (response && requestedWait(response)) ?? 200 * 3 ** attempt;
  }
  return delay <= LONGEST_WAIT ? delay : undefined;
}
