import type { Reply } from './rest.js';
import type { LoggedRequest } from './types.js';

/** Only the last two let the request take effect: it then gets no answer, or a 502. */
export const FAULTS = ['5xx', '429', '403-limit', 'drop', 'lost-answer', '5xx-after-write'] as const;
export type FaultKind = (typeof FAULTS)[number];

export interface Fault {
  kind: FaultKind;
  /** `api` by default. */
  on?: LoggedRequest['kind'];
  /** Tested on `METHOD /path?query`, and on the refs of a push. */
  match?: RegExp;
  /** Which matching request, from now on; the first by default. */
  nth?: number;
  /** How many in a row; 1 by default. */
  times?: number;
  /** The seconds that a rate limit asks for; 0 by default. */
  retryAfter?: number;
}

export class Faults {
  private readonly planned: (Fault & { seen: number; hits: number })[] = [];

  /** `hits` of the result counts the requests that it has spoilt. */
  add(fault: Fault) {
    const planned = { ...fault, seen: 0, hits: 0 };
    this.planned.push(planned);
    return planned;
  }

  clear() {
    this.planned.length = 0;
  }

  /** The reply to send, or `undefined` to drop the connection. */
  async apply(request: LoggedRequest, serve: () => Promise<Reply> | Reply): Promise<Reply | undefined> {
    const line = [request.method, request.path, ...(request.refs ?? [])].join(' ');
    const [fault] = this.planned
      .filter(({ on = 'api', match }) => on === request.kind && (match?.test(line) ?? true))
      .filter((it) => ++it.seen >= (it.nth ?? 1) && it.hits < (it.times ?? 1));
    if (!fault) return serve();

    fault.hits++;
    if (fault.kind === 'lost-answer' || fault.kind === '5xx-after-write') await serve();
    if (fault.kind === 'lost-answer' || fault.kind === 'drop') return undefined;
    const headers = { 'retry-after': String(fault.retryAfter ?? 0) };
    if (fault.kind === '429') return { status: 429, headers, body: 'Retry later\n' };
    if (fault.kind === '403-limit') {
      return { status: 403, headers, body: { message: 'You have exceeded a secondary rate limit.' } };
    }
    return { status: 502, headers: { 'content-type': 'text/html' }, body: '<h1>502 Bad Gateway</h1>' };
  }
}
