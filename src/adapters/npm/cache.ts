import { createHash } from 'node:crypto';
import { appendFileSync, mkdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { recordAt } from '../../toolkit/files/data.js';
import type { Packument } from '../shared/javascript/registry.js';

/** What npm needs of a release to pick it and to write its entry in the lock file. */
const FIELDS = `name version dependencies optionalDependencies peerDependencies peerDependenciesMeta
  bundleDependencies bundledDependencies acceptDependencies engines os cpu libc bin license funding deprecated
  workspaces hasInstallScript _hasShrinkwrap`.split(/\s+/);
const DIST_FIELDS = ['tarball', 'integrity', 'shasum'];
const INSTALL_SCRIPTS = ['preinstall', 'install', 'postinstall'];

function pick(from: Record<string, unknown>, keys: readonly string[]): Record<string, unknown> {
  const picked: Record<string, unknown> = {};
  for (const key of keys) if (key in from) picked[key] = from[key];
  return picked;
}

function slim(release: Record<string, unknown>): Record<string, unknown> {
  const kept = pick(release, FIELDS);
  const scripts = pick(recordAt(release, 'scripts'), INSTALL_SCRIPTS);
  if (Object.keys(scripts).length > 0) kept.scripts = scripts;
  kept.dist = pick(recordAt(release, 'dist'), DIST_FIELDS);
  return kept;
}

function hash(algorithm: string, data: string | Buffer): string {
  return createHash(algorithm).update(data).digest('hex');
}

/**
 * A cache for this run's npm, in npm's own layout, which starts with what the look-ups have read. npm asks
 * for a project's direct dependencies one after the other, so this saves a round trip for each of them in
 * every trial. An npm that finds nothing in it asks the registry.
 */
export class MetadataCache {
  private readonly names = new Set<string>();
  private readonly unwritten: { url: string; body: Buffer }[] = [];

  constructor(readonly folder: string) {}

  has(name: string): boolean {
    return this.names.has(name);
  }

  /** `ageless` versions get no time, so that `--before` lets them pass. */
  add({ name, url: address, tags, versions, times }: Packument, ageless: readonly string[]): void {
    if (this.has(name)) return;
    this.names.add(name);
    const document = {
      name,
      'dist-tags': tags,
      versions: Object.fromEntries(Object.keys(versions).map((key) => [key, slim(recordAt(versions, key))])),
      time: { ...times, ...Object.fromEntries(ageless.map((version) => [version, undefined])) },
    };
    this.unwritten.push({
      url: address.replace(/\/\/[^/]*@/, '//'),
      body: Buffer.from(JSON.stringify(document)),
    });
  }

  /** Before npm starts. Most runs have nothing new to try, and so write nothing. */
  flush(): void {
    for (const { url, body } of this.unwritten.splice(0)) this.write(url, body);
  }

  private write(url: string, body: Buffer): void {
    const digest = hash('sha512', body);
    this.append('content-v2/sha512', digest, body);
    const time = Date.now();
    const entry = {
      key: `make-fetch-happen:request-cache:${url}`,
      integrity: `sha512-${Buffer.from(digest, 'hex').toString('base64')}`,
      time,
      size: body.length,
      metadata: {
        time,
        url,
        reqHeaders: { accept: 'application/json' },
        resHeaders: { 'content-type': 'application/json' },
        options: { compress: true },
      },
    };
    const line = JSON.stringify(entry);
    this.append('index-v5', hash('sha256', entry.key), `\n${hash('sha1', line)}\t${line}`);
  }

  private append(area: string, digest: string, data: string | Buffer): void {
    const path = join(this.folder, '_cacache', area, digest.slice(0, 2), digest.slice(2, 4), digest.slice(4));
    mkdirSync(dirname(path), { recursive: true });
    appendFileSync(path, data);
  }
}
