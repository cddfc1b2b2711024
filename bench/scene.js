// One generated npm project, with its registry and its GitLab on loopback.
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { createJiti } from 'jiti';

const support = (path) => createJiti(import.meta.url).import(`../__tests__/support/${path}.ts`);
const { startForge } = await support('forges/index');
const { startNpmRegistry } = await support('registries/npm');
const { createRepository, git, tempDir } = await support('repository');

export const REGISTRIES = {
  plain: { olderReleases: 0 },
  // About 150 kB of metadata for each package.
  real: { olderReleases: 58, latency: 50, padding: 2200 },
};

const nameOf = (index) => `pkg-${String(index).padStart(3, '0')}`;

/** The packages whose update fails CI, spread evenly. */
export function breakingOf(size, count) {
  return Array.from({ length: count }, (_, index) => nameOf(Math.floor(((index + 1) * size) / (count + 1))));
}

/** Every dependency is locked at 1.0.0, and 1.1.0 is out. */
export async function startProject(size, kind) {
  const { olderReleases, latency = 0, padding } = REGISTRIES[kind];
  const names = Array.from({ length: size }, (_, index) => nameOf(index));
  const history = [...Array.from({ length: olderReleases }, (_, minor) => `0.${minor}.0`), '1.0.0'];
  const registry = await startNpmRegistry(Object.fromEntries(names.map((name) => [name, history])), {
    padding,
  });
  const dependencies = Object.fromEntries(names.map((name) => [name, '^1.0.0']));
  const dir = tempDir({ 'package.json': { name: 'shop', version: '1.0.0', dependencies } });
  await promisify(execFile)('npm', ['install', '--package-lock-only'], {
    cwd: dir,
    env: { ...process.env, ...registry.env },
  });
  createRepository({}, dir);
  for (const name of names) registry.publish(name, '1.1.0');
  // The registry renders each answer once, which neither bot should pay for.
  for (const accept of ['application/json', 'application/vnd.npm.install-v1+json']) {
    for (const name of names) await (await fetch(registry.url + name, { headers: { accept } })).arrayBuffer();
  }
  registry.setLatency(latency);
  return { size, kind, registry, dir };
}

/** A new GitLab with the project, and a home with cold caches. */
export async function startScene({ registry, dir }) {
  const forge = await startForge('gitlab', { from: dir });
  const home = tempDir({ '.npmrc': `registry=${registry.url}\n` });
  const npm = Object.entries(registry.env).filter(([name, value]) => value && !/cache|userconfig/.test(name));
  const env = { PATH: process.env.PATH, HOME: home, TMPDIR: tempDir(), ...Object.fromEntries(npm) };

  /** For each open merge request, the packages that it updates. */
  const offers = () =>
    forge.mergeRequests
      .filter(({ state }) => state === 'open')
      .map(
        ({ headBranch }) =>
          JSON.parse(git(forge.repository, 'show', `${headBranch}:package-lock.json`)).packages,
      )
      .map((packages) => Object.keys(packages).filter((path) => packages[path].version === '1.1.0'))
      .map((paths) => paths.map((path) => path.replace('node_modules/', '')));
  return { forge, registry, home, env, offers };
}
