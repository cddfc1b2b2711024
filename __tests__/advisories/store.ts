import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach } from '@jest/globals';
import { type ForgeKind, startForge } from '../support/forges/index.js';
import { startOsv } from '../support/osv.js';
import { createRepository, git, tempDir, writeFiles } from '../support/repository.js';
import { pmbot, pmbotJson } from '../support/run.js';
import { toyEntry } from '../support/toy.js';

// An outside adapter with a flat lock. Its resolver keeps what is locked, and takes the newest where it cannot.
const ADAPTER = `
import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { loadToolkit, UpdateError } from 'pmbot-action';
const { findReleases, versioning: { semver } } = await loadToolkit();
const read = (file) => JSON.parse(readFileSync(file, 'utf8'));
const registry = () => read(process.env.REGISTRY);
const needsOf = (name, version) => registry()[name][version].needs ?? {};
const releases = (name, current) => findReleases({
  versioning: semver,
  current,
  published: Object.entries(registry()[name]).map(([version, it]) => ({ version, publishedAt: it.publishedAt ?? '2020-01-01' })),
});
export default {
  name: 'toy',
  type: 'pm',
  core: class {
    constructor(context) { this.context = context; }
    getPackageManagerType() { return 'toy'; }
    listTrackedFiles() { return ['lock.json']; }
    async listDependencies() { return read('direct.json').map((name) => ({ name, ...releases(name, read('lock.json')[name]) })); }
    async listLocked() {
      const all = Object.entries(read('lock.json')).map(([name, version]) => ({ name, version }));
      return all.map((it) => ({ ...it, isDirect: read('direct.json').includes(it.name), neededBy: all.filter((user) => needsOf(user.name, user.version)[it.name]) }));
    }
    getEcosystem() {
      return {
        name: 'npm',
        versioning: semver,
        packageOf: ({ name, current }) => ({ name, version: current }),
        isPublic: () => false,
        indirect: {
          releasesOf: async ({ name, version }) => releases(name, version).releases,
          rangeOf: async (user, name) => needsOf(user.name, user.version)[name],
          admits: semver.admits,
          isRefreshable: ({ name }) => name !== 'unlisted',
        },
      };
    }
    update(one) { return this.updateAll([one]); }
    async updateAll(updates, _config, moves = []) {
      appendFileSync(process.env.CALLS, 'resolver\\n');
      const before = read('lock.json');
      const asked = Object.fromEntries([...updates.map((it) => [it.name, it.wanted]), ...moves.map((it) => [it.name, it.to])]);
      const lock = Object.fromEntries(read('direct.json').map((name) => [name, asked[name] ?? before[name]]));
      for (const user of new Set(Object.keys(lock))) this.add(lock, user, { ...before, ...asked }, asked);
      writeFileSync('lock.json', JSON.stringify(lock));
      const moved = Object.keys({ ...before, ...lock }).filter((name) => before[name] !== lock[name] && !asked[name]);
      return { indirectChanges: moved.map((name) => ({ name, from: before[name], to: lock[name] })) };
    }
    add(lock, user, kept, asked) {
      const { releasedBefore, isWaived } = this.context;
      for (const [name, range] of Object.entries(needsOf(user, lock[user]))) {
        const fits = Object.keys(registry()[name]).filter((version) => semver.admits(range, version));
        const dateOf = (version) => registry()[name][version].publishedAt;
        const old = fits.filter((version) => !(new Date(dateOf(version)) > releasedBefore) || isWaived({ name, version }));
        const version = lock[name] ?? asked[name] ?? (fits.includes(kept[name]) ? kept[name] : old.at(-1));
        if (!version && fits[0]) throw new UpdateError('too-young', name + ' is too young.', { young: [{ name, version: fits[0], publishedAt: dateOf(fits[0]) }] });
        if (!fits.includes(version)) throw new UpdateError('unresolvable', user + ' needs ' + name + ' ' + range + '.');
        if (lock[name]) continue;
        lock[name] = version;
        this.add(lock, name, kept, asked);
      }
    }
  },
};
`;

/** Each package's versions. The first is locked, if the project needs the package. */
export type Packages = Record<
  string,
  Record<string, { needs?: Record<string, string>; publishedAt?: string }>
>;

const open: { close: () => Promise<unknown> }[] = [];
afterEach(() => Promise.all(open.splice(0).map((server) => server.close())));

export const YOUNG = { publishedAt: new Date(Date.now() - 3_600_000).toISOString() };
export const plain = (...versions: string[]) => Object.fromEntries(versions.map((version) => [version, {}]));

interface Setting {
  direct?: string[];
  /** CI fails if the lock matches this. */
  broken?: string;
  forge?: ForgeKind;
  advisories?: object | false;
  [key: string]: unknown;
}

export async function store(packages: Packages, records: object[], setting: Setting = {}) {
  const { direct = ['app'], broken = 'nothing', forge: kind, advisories = {}, ...entry } = setting;
  const osv = await startOsv(records);
  const outside = tempDir({ 'registry.json': packages });
  const env = { REGISTRY: join(outside, 'registry.json'), CALLS: join(outside, 'calls') };
  const names = new Set(direct);
  for (const name of names)
    for (const it of Object.keys(Object.values(packages[name])[0].needs ?? {})) names.add(it);
  const ci = {
    command: `echo ci >> ${env.CALLS}; ! grep -qE '${broken}' lock.json`,
    ...(entry.ci as object),
  };
  const files = {
    '.pmbot.yml': {
      version: 1,
      plugins: './toy.mjs',
      packageManagers: toyEntry({
        ...entry,
        ci,
        advisories: advisories && { source: osv.url, ...advisories },
      }),
    },
    'toy.mjs': ADAPTER,
    'direct.json': direct,
    'lock.json': Object.fromEntries([...names].map((name) => [name, Object.keys(packages[name])[0]])),
  };
  const forge = kind && (await startForge(kind, { files }));
  open.push(osv, ...(forge ? [forge] : []));
  const dir = forge?.repository ?? createRepository(files);
  const start =
    <Result>(how: (cwd: string, args: string[], env) => Result) =>
    (...args: string[]) => {
      forge?.nextJob();
      return how(forge?.checkout() ?? dir, args, { ...forge?.env, ...env });
    };
  return {
    ...{ osv, forge, dir, run: start(pmbotJson), print: start(pmbot) },
    publish: (more: Packages) => writeFiles(outside, { 'registry.json': Object.assign(packages, more) }),
    lock: (branch = 'update/toy/main') => JSON.parse(git(dir, 'show', `${branch}:lock.json`)),
    calls: (kind: string) =>
      existsSync(env.CALLS)
        ? readFileSync(env.CALLS, 'utf8')
            .split('\n')
            .filter((it) => it === kind).length
        : 0,
  };
}
