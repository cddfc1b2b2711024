import { gzipSync } from 'node:zlib';
import { afterEach, expect, test } from '@jest/globals';
import { delayBeforeRetry } from '../../src/system/http/retry.js';
import { Machine } from '../../src/system/machine.js';
import { Masker } from '../../src/system/secrets.js';
import { type Handler, startServer } from '../support/server.js';

const { http } = new Machine({ env: {}, masker: new Masker(), debug: () => {} });
const servers: Awaited<ReturnType<typeof startServer>>[] = [];
afterEach(() => Promise.all(servers.splice(0).map(({ close }) => close())));

async function serve(handle: Handler) {
  servers.push(await startServer(handle));
  return servers.at(-1)!;
}

test.each([
  ['GET', 502, {}, 2],
  ['GET', 404, {}, 1],
  ['POST', 502, {}, 1],
  ['POST', 429, { 'retry-after': '0' }, 2],
  ['POST', 403, { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': '1' }, 2],
  ['GET', 403, {}, 1],
  ['GET', 429, { 'retry-after': '86400' }, 1],
])('a %s that gets %i with %j is sent %i times', async (method, status, headers, times) => {
  const server = await serve((_request, response) =>
    (server.requests.length === 1 ? response.writeHead(status, headers) : response).end(),
  );
  const reply = await http({ url: server.url, method });
  expect([server.requests.length, reply.status]).toEqual([times, times === 1 ? status : 200]);
});

test('a credential follows a redirect on its own host, and no further', async () => {
  const other = await serve((_request, response) => response.end('there'));
  const own = await serve(({ url }, response) =>
    response.writeHead(307, { location: url === '/' ? '/next' : other.url }).end(),
  );
  const headers = { authorization: 'Bearer x', 'private-token': 'y', accept: 'text/plain' };
  expect((await http({ url: own.url, headers })).text()).toBe('there');
  expect(own.requests[1].headers).toMatchObject(headers);
  expect(Object.keys(headers).filter((name) => name in other.requests[0].headers)).toEqual(['accept']);
});

test('a reply is limited by its unpacked size, and silence by time; neither error shows the path', async () => {
  const bomb = gzipSync(Buffer.alloc(8 * 2 ** 20));
  const { url } = await serve(
    (request, response) =>
      request.url === '/big' && response.writeHead(200, { 'content-encoding': 'gzip' }).end(bomb),
  );
  await expect(http({ url: `${url}/big`, maxBytes: 2 ** 20 })).rejects.toThrow(
    /^A reply from [\d.:]+ is larger than 1 MiB\.$/,
  );
  await expect(http({ url: `${url}/secret`, timeout: 50, retries: 0 })).rejects.toThrow(
    /^No answer from [\d.:]+: timed out[^/]*$/,
  );
});

test('a conditional request gives the last reply for a 304', async () => {
  const server = await serve(({ headers }, response) =>
    headers['if-none-match'] === '"1"'
      ? response.writeHead(304).end()
      : response.writeHead(200, { etag: '"1"' }).end('first'),
  );
  await http({ url: server.url, conditional: true });
  expect((await http({ url: server.url, conditional: true })).text()).toBe('first');
  expect(server.requests[1].headers['if-none-match']).toBe('"1"');
});

test('a 429 that names no time is waited out for as long as the caller says', () => {
  const limited = { status: 429, headers: {}, text: () => '' } as never;
  expect(
    [undefined, 60_000].map((rateLimitWait) => delayBeforeRetry({ url: '', rateLimitWait }, limited, 0)),
  ).toEqual([2000, 60_000]);
});
