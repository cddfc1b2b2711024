import { type Http, type HttpRequest, type HttpResponse, PmbotError } from '../../api/index.js';
import { codeOf, isPmbotError, messageOf } from '../errors.js';
import { anySignal, formatDuration, sleep } from '../time.js';
import type { Connections } from './connections.js';
import { DEFAULT_RETRIES, delayBeforeRetry } from './retry.js';

const MAX_REDIRECTS = 5;
const REDIRECTS = new Set([301, 302, 303, 307, 308]);
const BAD_CERTIFICATE = /CERT|UNABLE_TO_VERIFY/;
const HARMLESS_HEADERS = /^(accept|user-agent|content-type)$/i;

export interface TransportOptions {
  connections: () => Promise<Connections>;
  signal: () => AbortSignal;
  debug: (message: string) => void;
}

function redirected(request: HttpRequest, status: number, location: string): HttpRequest {
  const target = new URL(location, request.url);
  const next = { ...request, url: target.href, ...(status === 303 && { method: 'GET', body: undefined }) };
  if (target.origin === new URL(request.url).origin) return next;
  // Credentials belong to one host, whatever header they travel in.
  const headers = Object.entries(request.headers ?? {}).filter(([name]) => HARMLESS_HEADERS.test(name));
  const connection = { ...request.connection, cert: undefined, key: undefined };
  return { ...next, headers: Object.fromEntries(headers), connection };
}

/** The one transport: every request gets the same proxies, limits, redirects and retries. */
export function createHttp({ connections, signal, debug }: TransportOptions): Http {
  const lastReplies = new Map<string, HttpResponse>();

  async function follow(first: HttpRequest): Promise<HttpResponse> {
    let request = first;
    for (let hops = 0; ; hops++) {
      const response = await (await connections()).send(request);
      const { location } = response.headers;
      if (!REDIRECTS.has(response.status) || !location || hops === MAX_REDIRECTS) return response;
      if (request.follows?.(new URL(location, request.url), response.status) === false) return response;
      request = redirected(request, response.status, location);
    }
  }

  async function sendWithRetries(request: HttpRequest): Promise<HttpResponse> {
    // Only the host is ever named: a webhook's path is its secret.
    const { host } = new URL(request.url);
    for (let attempt = 0; ; attempt++) {
      let response: HttpResponse | undefined;
      let failure: unknown;
      try {
        response = await follow(request);
      } catch (error) {
        request.signal?.throwIfAborted();
        if (isPmbotError(error)) throw error;
        if (BAD_CERTIFICATE.test(codeOf(error) ?? '')) {
          throw new PmbotError(`The certificate of ${host} is not trusted: ${messageOf(error)}`, 'network', {
            remedy: "If it comes from an authority of your own, name that one's file in NODE_EXTRA_CA_CERTS.",
          });
        }
        failure = error;
      }
      const mayRetry = attempt < (request.retries ?? DEFAULT_RETRIES);
      const delay = mayRetry ? delayBeforeRetry(request, response, attempt) : undefined;
      if (delay === undefined) {
        if (response) return response;
        throw new PmbotError(`No answer from ${host}: ${messageOf(failure)}`, 'network', {
          remedy: 'Check the address, the network and any proxy settings, then run again.',
          cause: failure,
        });
      }
      debug(`${host}: ${response?.status ?? messageOf(failure)}; asking again in ${formatDuration(delay)}`);
      await sleep(delay, request.signal);
    }
  }

  return async (given) => {
    if (!/^https?:\/\//i.test(given.url) || !URL.canParse(given.url)) {
      throw new PmbotError('An address is not a valid http or https URL.', 'bad-url');
    }
    const request = { ...given, signal: anySignal(signal(), given.signal) };
    if (!request.conditional) return sendWithRetries(request);

    const key = JSON.stringify([request.url, request.headers]);
    const last = lastReplies.get(key);
    const etag = last?.headers.etag;
    const response = await sendWithRetries(
      etag ? { ...request, headers: { ...request.headers, 'if-none-match': etag } } : request,
    );
    if (response.status === 304 && last) return last;
    if (response.status === 200) lastReplies.set(key, response);
    return response;
  };
}
