import { cpSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test } from '@jest/globals';
import npm from '../../../src/adapters/npm/index.js';
import {
  closeRegistries,
  hoursAgo,
  lockedProject,
  MAJOR,
  openProject,
  openRegistry,
  read,
  readJson,
} from '../../support/javascript.js';
import { tempDir, writeFiles } from '../../support/repository.js';
import { mustRun } from '../../support/run.js';

const LOCK = 'package-lock.json';
afterEach(closeRegistries);

test('without bumpConfig, locks the exact versions as npm would, and asks for no package twice', async () => {
  const marker = join(tempDir(), 'ran');
  const manifest = {
    name: 'app',
    scripts: { prepare: `touch ${marker}` },
    dependencies: { a: '^1.0.0', same: '^1.0.0' },
    devDependencies: { '@s/b': '~1.0' },
  };
  const rich = {
    dependencies: { inner: '^1' },
    license: 'MIT',
    bin: './index.js',
    funding: 'https://example.test/fund',
    engines: { node: '>=10' },
    scripts: { postinstall: `touch ${marker}`, test: 'true' },
    description: 'Left out of the cache',
  };
  const { dir, open, registry } = await lockedProject(
    'npm',
    {
      a: { '1.0.0': {}, '1.1.0': rich, '1.2.0': {} },
      '@s/b': ['1.0.0', '1.0.1'],
      same: ['1.0.0', '1.1.0'],
      inner: ['1.0.0'],
    },
    { 'package.json': manifest },
  );
  const [byHand, before] = [tempDir(), read(dir, 'package.json')];
  cpSync(dir, byHand, { recursive: true });
  const { update } = await open();
  registry.requests.length = 0;

  const { indirectChanges } = await update({ a: '1.1.0', '@s/b': '1.0.1' });

  expect(registry.requests.map(({ path }) => path)).toEqual(['inner']);
  expect(indirectChanges).toEqual([{ name: 'inner', to: '1.0.0' }]);
  expect(read(dir, 'package.json')).toBe(before);
  expect([existsSync(marker), existsSync(join(dir, 'node_modules'))]).toEqual([false, false]);
  await mustRun('npm', ['install', 'a@1.1.0', '@s/b@1.0.1', '--package-lock-only', '--ignore-scripts'], {
    cwd: byHand,
    env: registry.env,
  });
  const expected = readJson(byHand, LOCK);
  expected.packages[''] = readJson(dir, LOCK).packages[''];
  expect(read(dir, LOCK)).toBe(`${JSON.stringify(expected, null, 2)}\n`);
  expect(expected.packages['']).toMatchObject({ dependencies: manifest.dependencies });
});

test.each([2, 3])(
  'moves a workspace, its aliases, overrides, peers and links, in format %i',
  async (format) => {
    const root = (a: string, old: string, forced: string) =>
      `\uFEFF{\r\n\t"workspaces": ["packages/*"],\r\n\t"config": {"a": "^1.0.0"},\r\n` +
      `\t"dependencies": {"a":"${a}", "old" : "npm:a@${old}", "forced": "${forced}", "lib": "file:lib"},\r\n` +
      `\t"overrides": {"forced": "${forced}", "a": "$a"}\r\n}`;
    const { dir, open, relock } = await lockedProject(
      'npm',
      {
        a: ['1.0.0', '1.0.1', '2.0.0'],
        forced: ['1.0.0', '1.1.0'],
        host: ['1.0.0', '2.0.0'],
        user: { '1.0.0': { dependencies: { forced: '^1.0.0' } } },
      },
      {
        'package.json': root('^1.0.0', '~1.0.0', '^1.0.0'),
        'lib/package.json': { name: 'lib', version: '1.0.0', dependencies: { a: '1.x' } },
        'packages/web/package.json': {
          name: 'web',
          dependencies: { user: '1.0.0', forced: '^1.0.0' },
          devDependencies: { host: '^1.0.0' },
          peerDependencies: { host: '^1.0.0' },
        },
      },
      `--lockfile-version=${format}`,
    );
    const { adapter, byName, update } = await open(MAJOR);
    expect(byName.a.files).toEqual(['package.json', 'lib/package.json']);

    await update({ a: '2.0.0', old: '1.0.1', forced: '1.1.0', host: '2.0.0' });

    expect(read(dir, 'package.json')).toBe(root('^2.0.0', '~1.0.1', '^1.1.0'));
    expect(readJson(dir, 'lib/package.json').dependencies).toEqual({ a: '2.x' });
    expect(readJson(dir, 'packages/web/package.json')).toMatchObject({
      devDependencies: { host: '^2.0.0' },
      peerDependencies: { host: '^1.0.0 || ^2.0.0' },
    });
    expect(read(dir, LOCK)).toContain(`\r\n\t"lockfileVersion": ${format},\r\n`);
    expect(adapter.listTrackedFiles()).toEqual([
      'package.json',
      'lib/package.json',
      'packages/web/package.json',
      LOCK,
    ]);
    expect(read(dir, LOCK)).toBe(await relock(LOCK));
  },
);

test('keeps a shrinkwrap in format 1, and the name of a project that has none', async () => {
  const { dir, open } = await lockedProject(
    'npm',
    { a: ['1.0.0', '1.1.0'], b: ['1.0.0', '1.1.0'] },
    { 'package.json': { dependencies: { a: '^1.0.0', other: 'npm:b@1.0.0' } }, 'npm-shrinkwrap.json': {} },
    '--lockfile-version=1',
  );
  writeFiles(dir, {
    'npm-shrinkwrap.json': { ...readJson(dir, 'npm-shrinkwrap.json'), name: 'their-folder' },
  });

  await (await open(MAJOR)).update({ a: '1.1.0', other: '1.1.0' });

  const lock = readJson(dir, 'npm-shrinkwrap.json');
  expect(lock).toMatchObject({ name: 'their-folder', lockfileVersion: 1 });
  expect(lock.dependencies).toMatchObject({ a: { version: '1.1.0' }, other: { version: 'npm:b@1.1.0' } });
  expect([lock.packages, existsSync(join(dir, LOCK))]).toEqual([undefined, false]);
});

test('without a lock file, changes only the manifest, even in UTF-16', async () => {
  const { env } = await openRegistry({ a: ['1.0.0', '1.1.0', '2.0.0'] });
  const manifest = (range: string) => Buffer.from(`\uFEFF{"dependencies":{"a":"${range}"}}`, 'utf16le');
  const dir = tempDir({ 'package.json': manifest('^1.0.0') });
  expect((await openProject(npm, dir, { env })).byName.a).toMatchObject({
    current: '1.1.0',
    releases: [{ inRange: false }],
  });
  const { adapter, byName, update } = await openProject(npm, dir, { env }, MAJOR);
  expect(byName.a.current).toBe('1.0.0');

  await update({ a: '2.0.0' });

  expect(readFileSync(join(dir, 'package.json'))).toEqual(manifest('^2.0.0'));
  expect([existsSync(join(dir, LOCK)), adapter.listTrackedFiles()]).toEqual([false, ['package.json']]);
});

test('peers move together, and one of them alone does not resolve and changes nothing', async () => {
  const on = (version: string) => ({ peerDependencies: { a: version } });
  const { dir, open, relock } = await lockedProject(
    'npm',
    {
      a: ['1.0.0', '1.0.1'],
      b: { '1.0.0': on('1.0.0'), '1.0.1': on('1.0.1') },
      kit: {
        '1.0.0': { ...on('1.0.0'), dependencies: { part: '1.0.0' } },
        '1.0.1': { ...on('1.0.1'), dependencies: { part: '1.0.1' } },
      },
      part: { '1.0.0': on('1.0.0'), '1.0.1': on('1.0.1') },
    },
    { 'package.json': { name: 'app', dependencies: { a: '^1.0.0', b: '^1.0.0', kit: '^1.0.0' } } },
  );
  const files = () => [read(dir, 'package.json'), read(dir, LOCK)];
  const before = files();
  const { update } = await open();

  await expect(update({ a: '1.0.1' })).rejects.toMatchObject({
    kind: 'unresolvable',
    message: expect.stringMatching(/^(b|kit) 1.0.0 needs the peer a 1.0.0\. Wait/),
    log: expect.stringContaining('ERESOLVE'),
  });
  expect(files()).toEqual(before);
  expect((await update({})).indirectChanges).toEqual([]);
  expect(files()).toEqual(before);

  const { indirectChanges } = await update({ a: '1.0.1', b: '1.0.1', kit: '1.0.1' });
  expect(indirectChanges).toEqual([{ name: 'part', from: '1.0.0', to: '1.0.1' }]);
  expect(read(dir, LOCK)).toBe(await relock(LOCK));
});

test.each([
  ['keeps the host that the lock file has', 'https://public.example.test/npm/'],
  ['adds no address to a lock file without any', undefined],
])('behind a mirror, %s', async (_title, base) => {
  const { dir, open, registry } = await lockedProject(
    'npm',
    { a: { '1.0.0': {}, '1.1.0': { dependencies: { '@s/new': '1' } } }, '@s/new': ['1.0.0'] },
    { 'package.json': { name: 'app', dependencies: { a: '^1.0.0' } } },
    `--omit-lockfile-registry-resolved=${!base}`,
  );
  writeFiles(dir, { [LOCK]: read(dir, LOCK).replaceAll(registry.url, base ?? '') });

  await (await open()).update({ a: '1.1.0' });

  const { packages } = readJson(dir, LOCK);
  expect(packages['node_modules/a'].resolved).toBe(base && `${base}a/-/a-1.1.0.tgz`);
  expect(packages['node_modules/@s/new'].resolved).toBe(base && `${base}@s/new/-/new-1.0.0.tgz`);
});

test('release age holds back new transitive versions, but none that is already locked', async () => {
  const young = { publishedAt: hoursAgo(18) };
  const next = (manifest: object) => ({ '1.0.0': {}, '2.0.0': manifest });
  const { open } = await lockedProject(
    'npm',
    {
      waits: next({ dependencies: { inner: '^1.2.0' } }),
      optional: next({ optionalDependencies: { inner: '^1.2.0' } }),
      broken: next({ dependencies: { inner: '^9' } }),
      fine: next({ dependencies: { inner: '^1.0.0' }, peerDependencies: { fresh: '^1.0.0' } }),
      mover: { '1.0.0': { dependencies: { deep: '1.5.0' } }, '2.0.0': { dependencies: { deep: '^2' } } },
      heir: next({ dependencies: { deep: '^1.0.0' } }),
      inner: { '1.1.0': {}, '1.2.0': young },
      fresh: { '1.5.0': young, '1.4.0': {} },
      deep: { '1.5.0': young, '1.4.0': {}, '2.0.0': {} },
    },
    {
      'package.json': {
        name: 'app',
        dependencies: {
          waits: '1',
          optional: '1',
          broken: '1',
          fine: '1',
          mover: '1',
          heir: '1',
          fresh: '^1.5.0',
        },
      },
    },
  );
  const { update } = await open(MAJOR, { releasedBefore: hoursAgo(72) });

  const waiting = {
    kind: 'too-young',
    message: 'It needs inner 1.2.0, which minimumReleaseAge does not admit yet.',
  };
  await expect(update({ waits: '2.0.0' })).rejects.toMatchObject(waiting);
  await expect(update({ optional: '2.0.0' })).rejects.toMatchObject(waiting);
  await expect(update({ broken: '2.0.0' })).rejects.toMatchObject({
    kind: 'unresolvable',
    message: expect.stringContaining('It needs inner ^9, which the registry does not have.'),
  });

  expect((await update({ fine: '2.0.0', mover: '2.0.0', heir: '2.0.0' })).indirectChanges).toEqual([
    { name: 'deep', to: '2.0.0' },
    { name: 'inner', to: '1.1.0' },
  ]);
});

test('a registry that is down or hangs blames nothing, and a missing npm ends the entry', async () => {
  const { open, registry } = await lockedProject(
    'npm',
    { a: { '1.0.0': {}, '1.1.0': { dependencies: { inner: '1' } } }, inner: ['1.0.0'] },
    { 'package.json': { dependencies: { a: '^1.0.0' } }, '.npmrc': 'fetch-timeout=1500' },
  );
  const { update } = await open();
  const withoutNpm = await open({}, { env: { ...registry.env, PATH: tempDir() } });
  for (const mode of ['down', 'hanging'] as const) {
    registry.setMode(mode);
    await expect(update({ a: '1.1.0' })).rejects.toMatchObject({ kind: 'unavailable' });
  }
  await expect(withoutNpm.update({})).rejects.toMatchObject({
    kind: 'fatal',
    remedy: expect.stringMatching(/npm/),
  });
});

test("an indirect package moves out of the way of an optional peer's peer", async () => {
  const optional = (name: string, range: string) => ({
    peerDependencies: { [name]: range },
    peerDependenciesMeta: { [name]: { optional: true } },
  });
  const onHost = { peerDependencies: { host: '1' } };
  const { open } = await lockedProject(
    'npm',
    {
      a: { '1.0.0': {}, '1.1.0': optional('plugin', '*') },
      plugin: { '1.0.0': optional('utils', '^1.1') },
      z: Object.fromEntries(
        ['1.0.0', '1.1.0'].map((utils) => [utils, { ...onHost, dependencies: { utils } }]),
      ),
      utils: { '1.0.0': onHost, '1.1.0': onHost },
      host: ['1.0.0'],
    },
    { 'package.json': { dependencies: { a: '1', z: '1', host: '1' } } },
  );
  const careful = await open({}, { isIgnored: (name) => name === 'utils' });
  await expect(careful.update({ a: '1.1.0', z: '1.1.0' })).rejects.toThrow(
    'plugin 1.0.0 needs the peer utils ^1.1.',
  );
  const { indirectChanges } = await (await open()).update({ a: '1.1.0', z: '1.1.0' });
  expect(indirectChanges).toEqual([{ name: 'utils', from: '1.0.0', to: '1.1.0' }]);
});
