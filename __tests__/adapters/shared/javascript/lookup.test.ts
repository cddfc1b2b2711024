import { afterEach, expect, test } from '@jest/globals';
import npm from '../../../../src/adapters/npm/index.js';
import pnpm from '../../../../src/adapters/pnpm/index.js';
import { loadToolkit } from '../../../../src/toolkit/load.js';
import { buildContext } from '../../../support/adapter.js';
import { closeRegistries, MAJOR, openProject, openRegistry } from '../../../support/javascript.js';
import type { NpmPackages } from '../../../support/registries/npm.js';
import { type Files, tempDir } from '../../../support/repository.js';

afterEach(closeRegistries);

function lockOf(versions: Record<string, string>) {
  const entries = Object.entries(versions).map(([name, version]) => [`node_modules/${name}`, { version }]);
  return { 'package-lock.json': { lockfileVersion: 3, packages: Object.fromEntries(entries) } };
}

/** With an empty PATH, since listing starts no process. */
async function list(packages: NpmPackages, files: Files, plugin = npm) {
  const registry = await openRegistry(packages);
  const env = { ...registry.env, PATH: tempDir() };
  return { registry, ...(await openProject(plugin, tempDir(files), { env }, MAJOR)) };
}

const versionsOf = ({ releases }) => releases.map(({ version }) => version);

test('offers only valid targets, and reads the full packument only of what is outdated', async () => {
  const publishedAt = new Date('2024-05-06');
  const { byName, registry } = await list(
    {
      a: {
        '0.9.0': {},
        '1.0.0': { deprecated: 'Has a leak.' },
        '1.1.0': { publishedAt },
        '1.2.0': { deprecated: 'Broken.' },
        '2.0.0-rc.1': {},
        '2.0.0': { repository: 'someone/a' },
        '3.0.0': { tag: 'next' },
      },
      zero: ['0.3.0', '0.3.1', '0.4.0'],
      beta: ['1.0.0-beta.1', '1.0.0-beta.2', '1.0.0-rc.1'],
      current: ['1.0.0'],
    },
    {
      'package.json': {
        dependencies: { a: '^1.0.0', gone: '1.0.0', current: '1' },
        optionalDependencies: { zero: '^0.3.0' },
        devDependencies: { beta: '1.0.0-beta.1' },
      },
      ...lockOf({ a: '1.0.0', gone: '1.0.0', current: '1.0.0', zero: '0.3.0', beta: '1.0.0-beta.1' }),
    },
  );
  expect(byName.a).toMatchObject({
    latest: '2.0.0',
    development: false,
    files: ['package.json'],
    source: { url: 'https://github.com/someone/a' },
    warnings: ['a 1.0.0 is deprecated: Has a leak.'],
    releases: [
      { version: '1.1.0', bump: 'minor', inRange: true, publishedAt: publishedAt.toISOString() },
      { version: '2.0.0', bump: 'major', inRange: false },
    ],
  });
  expect(byName.zero.releases.map(({ bump }) => bump)).toEqual(['patch', 'major']);
  expect([versionsOf(byName.beta), byName.beta.development]).toEqual([['1.0.0-beta.2'], true]);
  expect(byName.gone.error).toContain('no package gone');
  expect(registry.requests.filter(({ path }) => path === 'current')).toMatchObject([{ abbreviated: true }]);
});

test('says why it leaves a dependency alone, and asks the registry about none of them', async () => {
  const cases = {
    git: ['git+https://me:hunter22@example.test/a.git#v1.0.0', 'someone/a#semver:^1', 'github:someone/a'],
    path: ['file:../a', 'link:../a', './a-1.0.0.tgz'],
    url: ['https://example.test/a-1.0.0.tgz'],
    'dist-tag': ['latest', 'npm:a@next'],
    specifier: ['jsr:@std/a@1', 'npm:../a@1'],
    'stale-lock': ['^5.0.0'],
  };
  const named = Object.entries(cases).flatMap(([code, specs]) =>
    specs.map((spec, at) => [`${code}-${at}`, spec]),
  );
  const { listed, registry } = await list(
    {},
    {
      'package.json': {
        dependencies: { ...Object.fromEntries(named), 'patched-0': '1.0.0' },
        peerDependencies: { 'peer-0': '^1' },
      },
      'patches/patched-0+1.0.0.patch': '',
      ...lockOf({ 'stale-lock-0': '1.0.0', 'patched-0': '1.0.0' }),
    },
  );
  expect(listed).toHaveLength(named.length + 2);
  expect(listed.map(({ skip }) => skip.code)).toEqual(listed.map(({ name }) => name.slice(0, -2)));
  expect(JSON.stringify(listed)).not.toContain('hunter22');
  expect(registry.requests).toEqual([]);
});

test("leaves a catalog's entries alone when they share an anchor", async () => {
  const files = {
    'package.json': { dependencies: { a: 'catalog:', b: 'catalog:' } },
    'pnpm-workspace.yaml': 'catalog:\n  a: &both ^1.0.0\n  b: *both\n',
  };
  const { listed } = await list({}, files, pnpm);
  expect(listed.map(({ skip }) => skip.code)).toEqual(['specifier', 'specifier']);
});

test('the datasource answers through the toolkit', async () => {
  const publishedAt = new Date('2024-05-06');
  const a = { '1.0.0': { deprecated: 'Old.' }, '1.1.0': { publishedAt, repository: 'someone/a' } };
  const [usual, other] = [await openRegistry({ a }), await openRegistry({ '@s/b': ['2.0.0'] })];
  const { npm: open } = (await loadToolkit()).datasources;
  const context = buildContext(tempDir(), { env: usual.env }) as never;

  expect(await open(context).lookUp('a')).toMatchObject({
    versions: [
      { version: '1.0.0', withdrawn: true },
      { version: '1.1.0', publishedAt: publishedAt.toISOString() },
    ],
    latestTag: '1.1.0',
    source: { url: 'https://github.com/someone/a' },
  });
  expect((await open(context, { registry: other.url }).lookUp('@s/b')).latestTag).toBe('2.0.0');
  await expect(open(context).lookUp('gone')).rejects.toThrow('no package gone');
});

test('ties a package to its types', async () => {
  const packages = { a: ['1.0.0', '2.0.0'], '@s/a': ['1.0.0', '2.0.0'], '@types/s__a': ['1.0.0', '2.0.0'] };
  const all = (version: string) => Object.fromEntries(Object.keys(packages).map((name) => [name, version]));
  const { adapter, plan } = await list(packages, { 'package.json': { dependencies: all('1.0.0') } });
  expect(adapter.findLockstep(plan(all('2.0.0')))).toMatchObject([
    [{ name: '@s/a' }, { name: '@types/s__a' }],
  ]);
});

test('lists each locked version in a workspace, and one failed look-up marks only its own', async () => {
  const registry = await openRegistry({ a: ['1.0.0', '2.0.0', '2.1.0'], b: ['1.0.0'] });
  registry.setMode('down', 'b');
  const lock = lockOf({ a: '1.0.0', b: '1.0.0' });
  lock['package-lock.json'].packages['web/node_modules/a'] = { version: '2.0.0' };
  const dir = tempDir({
    'package.json': { workspaces: ['web', 'api'], dependencies: { a: '^1', b: '^1' } },
    'web/package.json': { dependencies: { a: '^2' } },
    'api/package.json': { devDependencies: { a: '1.0.0' } },
    ...lock,
  });
  expect((await openProject(npm, dir, { env: registry.env })).listed).toMatchObject([
    { name: 'a', current: '1.0.0', files: ['package.json', 'api/package.json'], development: false },
    { name: 'a', current: '2.0.0', files: ['web/package.json'], releases: [{ inRange: true }] },
    { name: 'b', error: expect.stringContaining('503') },
  ]);
});
