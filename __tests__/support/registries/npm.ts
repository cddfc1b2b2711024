// The benchmark uses this file too, so it imports nothing from jest or from the other test helpers.
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';

/** One release. Any other key goes into its package.json: `dependencies`, `engines`, `scripts`… */
export interface NpmRelease {
  /** By default an `index.js` that exports the version. */
  files?: Record<string, string>;
  /** By default years ago. `null` leaves the time out. */
  publishedAt?: Date | null;
  deprecated?: string;
  /** By default `latest` is the highest stable version that was given no other tag. */
  tag?: string;
  [field: string]: unknown;
}

/** By name, a list of versions or the releases by version. */
export type NpmPackages = Record<string, string[] | Record<string, NpmRelease>>;

export interface NpmRegistryOptions {
  /** Every request must carry it, as a bearer token or a password. `env` does not hold it: see `authLine`. */
  token?: string;
  /** Milliseconds before each answer. */
  latency?: number;
  /** Bytes of further metadata for each version of a full packument; a third of it in an abbreviated one. */
  padding?: number;
}

const ABBREVIATED = 'application/vnd.npm.install-v1+json';
const ABBREVIATED_FIELDS =
  /^(name|version|deprecated|\w*[dD]ependencies(Meta)?|bin|dist|engines|os|cpu|hasInstallScript)$/;
const LONG_AGO = new Date('2020-01-01');

const hash = (algorithm: string, data: Buffer | string, encoding: 'hex' | 'base64') =>
  createHash(algorithm).update(data).digest(encoding);

function tarball(files: Record<string, string>) {
  const blocks = Object.entries(files).flatMap(([path, text]) => {
    const data = Buffer.from(text);
    const header = Buffer.alloc(512);
    const octal = (value: number, width: number) => value.toString(8).padStart(width, '0');
    header.write(`package/${path}`);
    header.write(
      `0000755\0${'0000000\0'.repeat(2)}${octal(data.length, 11)}\0${octal(1e9, 11)}\0        0`,
      100,
    );
    header.write('ustar\x0000', 257);
    const checksum = header.reduce((sum, byte) => sum + byte);
    header.write(`${octal(checksum, 6)}\0`, 148);
    return [header, data, Buffer.alloc(-data.length & 511)];
  });
  return gzipSync(Buffer.concat([...blocks, Buffer.alloc(1024)]));
}

/** Text that packs about as well as real metadata does. */
function filler(seed: string, bytes: number) {
  const unique = createHash('shake256', { outputLength: Math.ceil(bytes / 8) }).update(seed);
  return unique.digest('base64').padEnd(bytes, ' the same in every release');
}

function isHigher(version: string, other: string) {
  return version.localeCompare(other, 'en', { numeric: true }) > 0;
}

/** An npm registry on loopback. Pass its `env` to whatever runs npm, pnpm or Yarn, and `close` it at the end. */
export async function startNpmRegistry(initial: NpmPackages = {}, options: NpmRegistryOptions = {}) {
  type Package = {
    versions: Record<string, object>;
    time: Record<string, string>;
    tags: Record<string, string>;
  };
  const packages = new Map<string, Package>();
  const tarballs = new Map<string, Buffer>();
  const rendered = new Map<string, { body: Buffer; packed: Buffer; etag: string }>();
  const requests: { path: string; abbreviated: boolean; headers: IncomingMessage['headers'] }[] = [];
  const state = { mode: 'up', only: undefined as string | undefined, latency: options.latency ?? 0 };

  const server = createServer((request, response) => void answer(request, response));
  await once(server.listen({ port: 0, host: '127.0.0.1', backlog: 2048 }), 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  const home = mkdtempSync(join(process.env.TEST_TEMP ?? tmpdir(), 'npm-registry-'));
  writeFileSync(join(home, 'npmrc'), '');

  function change(name: string) {
    for (const abbreviated of [true, false]) rendered.delete(`${abbreviated} ${name}`);
    if (!packages.has(name)) packages.set(name, { versions: {}, time: {}, tags: {} });
    return packages.get(name)!;
  }

  function publish(name: string, version: string, release: NpmRelease = {}) {
    const { files, publishedAt = LONG_AGO, deprecated, tag, ...fields } = release;
    const manifest = { name, version, ...fields };
    const index = `module.exports = ${JSON.stringify(version)};\n`;
    const archive = tarball({ 'package.json': JSON.stringify(manifest), 'index.js': index, ...files });
    const path = `${name}/-/${name.split('/').at(-1)}-${version}.tgz`;
    tarballs.set(path, archive);
    const dist = {
      tarball: url + path,
      shasum: hash('sha1', archive, 'hex'),
      integrity: `sha512-${hash('sha512', archive, 'base64')}`,
    };
    const hasInstallScript = Object.keys(fields.scripts ?? {}).some((script) => /install$/.test(script));
    const { versions, time, tags } = change(name);
    versions[version] = { ...manifest, deprecated, dist, ...(hasInstallScript && { hasInstallScript }) };
    if (publishedAt) time[version] = publishedAt.toISOString();
    if (tag) tags[tag] = version;
    else if (!version.includes('-') && isHigher(version, tags.latest ?? '')) tags.latest = version;
  }

  function packument(name: string, abbreviated: boolean) {
    const { versions, time, tags } = packages.get(name)!;
    const listed = Object.entries(versions).map(([version, manifest]) => {
      const fields = Object.entries(manifest).filter(([key]) => !abbreviated || ABBREVIATED_FIELDS.test(key));
      const bytes = Math.round((options.padding ?? 0) / (abbreviated ? 3 : 1));
      if (bytes > 0) fields.push(['_padding', filler(name + version, bytes)]);
      return [version, Object.fromEntries(fields)];
    });
    const modified = Object.values(time).sort().at(-1);
    const distTags = { latest: Object.keys(versions).at(-1), ...tags };
    const common = { name, 'dist-tags': distTags, versions: Object.fromEntries(listed) };
    const times = modified && { time: { modified, ...time } };
    const body = Buffer.from(JSON.stringify({ ...common, ...(abbreviated ? { modified } : times) }));
    return { body, packed: gzipSync(body), etag: `"${hash('md5', body, 'hex')}"` };
  }

  function isAuthorized({ headers }: IncomingMessage) {
    const [scheme, value = ''] = headers.authorization?.split(' ') ?? [];
    const given = scheme === 'Basic' ? Buffer.from(value, 'base64').toString().split(':')[1] : value;
    return !options.token || given === options.token;
  }

  async function answer(request: IncomingMessage, response: ServerResponse) {
    const { headers } = request;
    const path = decodeURIComponent(request.url!.split('?')[0]!.slice(1));
    const abbreviated = headers.accept?.includes(ABBREVIATED) ?? false;
    const send = (status: number, body: Buffer | string, more = {}) =>
      void response.writeHead(status, { 'content-type': 'application/json', ...more }).end(body);
    requests.push({ path, abbreviated, headers });
    request.resume();
    if (state.latency > 0) await sleep(state.latency);
    const mode = (state.only ?? path) === path ? state.mode : 'up';
    if (mode === 'hanging') return;
    if (mode === 'down') return send(503, '{"error":"Service Unavailable"}');
    if (!isAuthorized(request)) return send(401, '{"error":"Unauthorized"}');
    if (tarballs.has(path))
      return send(200, tarballs.get(path)!, { 'content-type': 'application/octet-stream' });

    const [, name = '', version] = /^((?:@[^/]+\/)?[^/]+)(?:\/([^/]+))?$/.exec(path) ?? [];
    const found = packages.get(name);
    const single = version && found?.versions[found.tags[version] ?? version];
    if (single) return send(200, JSON.stringify(single));
    if (!found || version) return send(404, '{"error":"Not found"}');

    const key = `${abbreviated} ${name}`;
    if (!rendered.has(key)) rendered.set(key, packument(name, abbreviated));
    const { body, packed, etag } = rendered.get(key)!;
    const type = abbreviated ? ABBREVIATED : 'application/json';
    const about = {
      etag,
      vary: 'accept-encoding, accept',
      'content-type': type,
      'cache-control': 'no-cache',
    };
    if (headers['if-none-match'] === etag) return send(304, '', about);
    if (!headers['accept-encoding']?.includes('gzip')) return send(200, body, about);
    send(200, packed, { ...about, 'content-encoding': 'gzip' });
  }

  function publishAll(more: NpmPackages) {
    for (const [name, releases] of Object.entries(more)) {
      if (Array.isArray(releases)) for (const version of releases) publish(name, version);
      else for (const [version, release] of Object.entries(releases)) publish(name, version, release);
    }
  }
  publishAll(initial);

  const env: Record<string, string | undefined> = {
    // This machine's own settings must not win, however they are spelled.
    ...Object.fromEntries(
      Object.keys(process.env).flatMap((name) =>
        /^(p?npm_config|yarn)_/i.test(name) ? [[name, undefined]] : [],
      ),
    ),
    npm_config_registry: url,
    npm_config_userconfig: join(home, 'npmrc'),
    npm_config_globalconfig: join(home, 'global-npmrc'),
    npm_config_cache: join(home, 'cache'),
    npm_config_audit: 'false',
    npm_config_fund: 'false',
    npm_config_update_notifier: 'false',
    npm_config_fetch_retries: '0',
    npm_config_noproxy: '127.0.0.1',
  };

  return {
    /** With a slash at the end. */
    url,
    env,
    /** A folder that goes when the registry does, for further caches. */
    home,
    /** Every request so far; `requests.length = 0` starts the count again. */
    requests,
    publish,
    publishAll,
    /** The line for an `.npmrc` that sends this token, or a `${VARIABLE}`, to this registry. */
    authLine: (token = options.token) => `${url.replace('http:', '')}:_authToken=${token}\n`,
    setTag: (name: string, tag: string, version: string) => void (change(name).tags[tag] = version),
    deprecate: (name: string, version: string, deprecated = 'Do not use.') =>
      void Object.assign(change(name).versions[version]!, { deprecated }),
    /** `down` answers 503 and `hanging` never answers: for every path, or `only` for one package's metadata. */
    setMode: (mode: 'up' | 'down' | 'hanging', only?: string) => void Object.assign(state, { mode, only }),
    setLatency: (latency: number) => void (state.latency = latency),
    async close() {
      await new Promise((resolve) => server.close(resolve).closeAllConnections());
      rmSync(home, { recursive: true, force: true });
    },
  };
}

export type NpmRegistry = Awaited<ReturnType<typeof startNpmRegistry>>;
