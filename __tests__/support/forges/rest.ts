import type { Token } from './types.js';

export interface Reply {
  status: number;
  headers?: Record<string, string>;
  /** A string or a buffer is sent as it is, anything else as JSON. */
  body?: unknown;
}

export interface Call {
  method: string;
  url: URL;
  /** Below the API's root. */
  path: string;
  query: Record<string, string>;
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- whatever JSON the client sent
  body: any;
  token: Token;
}

/** `'GET /things/:id'`, and a handler that gets each `:part`. A last part of `*` takes the rest. */
export type Routes = Record<string, (call: Call, ...parts: string[]) => Reply>;

/** Thrown to answer from deep inside a handler. */
export class Refusal extends Error {
  readonly reply: Reply;

  constructor(status: number, message: unknown, more: object = {}) {
    super(String(message));
    this.reply = { status, body: { message, ...more } };
  }
}

export const ok = (body: unknown, status = 200): Reply => ({ status, body });

export function found<Thing>(thing: Thing | undefined | false): Thing {
  if (!thing) throw new Refusal(404, '404 Not Found');
  return thing;
}

export function numbered<Item extends { number: number }>(items: Item[], number: string) {
  return found(items.find((item) => item.number === Number(number)));
}

export function route(routes: Routes, call: Call): Reply {
  for (const [pattern, handle] of Object.entries(routes)) {
    const source = pattern.replace(/:\w+/g, '([^/]+)').replace(/\*$/, '(.+)');
    const match = new RegExp(`^${source}$`).exec(`${call.method} ${call.path}`);
    if (match) return handle(call, ...match.slice(1).map(decodeURIComponent));
  }
  throw new Refusal(404, `The fake has no ${call.method} ${call.path}`);
}

/** One page of a list; under `key`, beside its total, if the endpoint wraps it. */
export function page({ url, query }: Call, items: unknown[], key?: string): Reply {
  const size = Math.min(Number(query.per_page ?? (url.pathname.startsWith('/api/v4') ? 20 : 30)), 100);
  const number = Number(query.page ?? 1);
  const slice = items.slice((number - 1) * size, number * size);
  const next = new URL(url);
  next.searchParams.set('page', String(number + 1));
  return {
    status: 200,
    headers: number * size < items.length ? { link: `<${next}>; rel="next"` } : {},
    body: key ? { total_count: items.length, [key]: slice } : slice,
  };
}
