import { afterEach, expect, test } from '@jest/globals';
import npm from '../../../../src/adapters/npm/index.js';
import pnpm from '../../../../src/adapters/pnpm/index.js';
import yarn from '../../../../src/adapters/yarn/index.js';
import { buildAdapter, buildContext } from '../../../support/adapter.js';
import { readNpmDefault } from '../../../../src/adapters/shared/javascript/program.js';
import {
  closeRegistries,
  envFor,
  hoursAgo,
  lockedProject,
  openRegistry,
  read,
} from '../../../support/javascript.js';
import { fixedIn, startOsv } from '../../../support/osv.js';
import { checkOut, createRepository, git, tempDir, writeFiles } from '../../../support/repository.js';
import { describeWithTools, pmbotJson } from '../../../support/run.js';

afterEach(closeRegistries);

const needs = (dependencies: object) => ({ dependencies });
const move = (name: string, from: string, to: string) => ({ name, from, to });
const idsIn = async (adapter) => (await adapter.listLocked()).map((it) => `${it.name} ${it.version}`).sort();
const TOOLS = [
  ['npm', npm, 'package-lock.json', 'npm ci --no-audit'],
  ['pnpm', pnpm, 'pnpm-lock.yaml', 'pnpm install --frozen-lockfile'],
  ['yarn', yarn, 'yarn.lock', 'yarn install --frozen-lockfile'],
  ['yarn4', yarn, 'yarn.lock', 'yarn install --immutable'],
] as const;

describeWithTools(['pnpm', 'yarn', 'yarn4'], 'indirect packages', () => {
  test.each(TOOLS)(
    '%s fixes and refreshes them, but for the one that breaks',
    async (tool, plugin, lockFile, install) => {
      const { dir, env } = await lockedProject(
        tool,
        {
          app: {
            '1.0.0': {
              ...needs({ flawed: '^1.0.0', young: '^1.0.0', breaking: '^1.0.0' }),
              files: { 'index.js': "require('breaking');" },
            },
          },
          parent: {
            '1.0.0': needs({ capped: '1.0.0' }),
            '1.1.0': needs({ capped: '^1.1.0', stale: '^1.0.0' }),
          },
          flawed: { '1.0.0': needs({ stale: '^1.0.0' }), '1.0.1': needs({ stale: '^1.0.0' }), '2.0.0': {} },
          capped: ['1.0.0', '1.1.0'],
          young: {
            '1.0.0': {},
            '1.0.1': { publishedAt: hoursAgo(2) },
            '1.0.2': { publishedAt: hoursAgo(1) },
          },
          stale: ['1.0.0', '1.1.0', '2.0.0'],
          breaking: { '1.0.0': {}, '1.1.0': { files: { 'index.js': 'throw new Error("It is gone");' } } },
        },
        {
          'package.json': needs({ app: '^1.0.0', parent: '^1.0.0' }),
          '.gitignore': 'node_modules\n.yarn\n.pnp.*\n',
        },
      );
      const osv = await startOsv([
        fixedIn('GHSA-1', 'flawed', '1.0.1'),
        fixedIn('GHSA-2', 'capped', '1.1.0'),
        fixedIn('GHSA-3', 'young', '1.0.1'),
      ]);
      const command = `${install} && ${tool === 'yarn4' ? 'yarn ' : ''}node -e "require('app')"`;
      const defaults = {
        advisories: { source: osv.url },
        refresh: true,
        minimumReleaseAge: '3d',
        ci: { command, retries: 0 },
      };
      createRepository({ '.pmbot.yml': JSON.stringify({ version: 1, defaults }) }, dir);

      const { entry, updates } = await pmbotJson(dir, [], env).finally(() => osv.close());

      for (const name of ['flawed', 'capped', 'young'])
        expect(updates[name].advisories).toMatchObject([{ fixed: true }]);
      expect(updates.breaking).toMatchObject({
        status: 'failure',
        log: expect.stringContaining('It is gone'),
      });
      expect(await idsIn(buildAdapter(plugin, checkOut(dir, entry.updateBranch), { env }))).toEqual([
        'app 1.0.0',
        'breaking 1.0.0',
        'capped 1.1.0',
        'flawed 1.0.1',
        'parent 1.1.0',
        'stale 1.1.0',
        'young 1.0.1',
      ]);
      expect(git(dir, 'show', `${entry.updateBranch}:${lockFile}`)).not.toContain('pmbot');
    },
  );

  test.each(TOOLS)(
    '%s moves copies, aliases, peers and overridden ones at once',
    async (tool, plugin, lockFile) => {
      const limits = { forced: '^2.0.0', pinned: '1.0.0' };
      const three = ['1.0.0', '1.0.1', '1.0.2'];
      const { dir, env, registry, relock } = await lockedProject(
        tool,
        {
          two: three,
          later: { '1.0.0': needs({ host: '^1.0.0', plugin: '^1.0.0', top: '^1.0.0', patched: '^1.0.0' }) },
          app: {
            '1.0.0': {
              ...needs({ old: 'npm:two@^1.0.0', two: '^2.0.0', forced: '^1.0.0', pinned: '^1.0.0' }),
              optionalDependencies: { extra: '^1.0.0' },
            },
          },
          forced: ['2.0.0', '2.0.1', '2.0.2', '3.0.0'],
          ...{ pinned: three, patched: three, host: three, extra: three, low: three },
          plugin: { '1.0.0': { peerDependencies: { host: '^1.0.0' } } },
          top: { '1.0.0': needs({ mid: '^1.0.0' }), '1.0.1': {} },
          mid: { '1.0.0': needs({ low: '^1.0.0' }) },
        },
        {
          'package.json': {
            private: true,
            workspaces: ['member'],
            ...needs({ app: '^1.0.0' }),
            ...(tool === 'npm' ? { overrides: limits } : { resolutions: limits }),
          },
          ...(tool === 'pnpm' && { 'pnpm-workspace.yaml': 'packages: [member]\n' }),
          'member/package.json': { name: 'member', version: '1.0.0', ...needs({ later: '^1.0.0' }) },
          'patches/later++patched+1.0.0.patch': '',
        },
        { two: ['2.0.0'] },
      );
      registry.publishAll({ two: ['2.0.1', '2.0.2'] });
      const manifest = read(dir, 'package.json');
      const adapter = buildAdapter(plugin, dir, { env });
      const { indirect } = await adapter.getEcosystem();
      const holdsOn = async (name: string, version: string) =>
        (await indirect.releasesOf({ name, version })).map(({ blocked }) => blocked?.message);

      expect(await holdsOn('forced', '2.0.0')).toEqual([
        undefined,
        undefined,
        expect.stringMatching(
          /^3.0.0 is outside \^2.0.0, which (overrides|resolutions) in package.json sets/,
        ),
      ]);
      expect((await holdsOn('patched', '1.0.0'))[0]).toMatch(/would lose the project's patch/);
      expect(await adapter.listLocked()).toContainEqual({
        ...{ name: 'two', version: '1.0.0', isDirect: false },
        neededBy: [{ name: 'app', version: '1.0.0', range: '^1.0.0' }],
      });
      await expect(adapter.updateAll([], {}, [move('pinned', '1.0.0', '1.0.1')])).rejects.toThrow(
        /^pinned cannot move .* in package.json sets 1.0.0/,
      );
      const { notes } = await adapter.updateAll([], {}, [
        ...['two', 'host', 'extra', 'top', 'low'].map((name) => move(name, '1.0.0', '1.0.1')),
        ...['two', 'forced'].map((name) => move(name, '2.0.0', '2.0.1')),
      ]);

      expect((await idsIn(buildAdapter(plugin, dir, { env }))).join()).toBe(
        'app 1.0.0,extra 1.0.1,forced 2.0.1,host 1.0.1,later 1.0.0,patched 1.0.0,pinned 1.0.0,plugin 1.0.0,top 1.0.1,two 1.0.1,two 2.0.1',
      );
      expect(notes).toEqual(['low 1.0.1 was not needed: 1.0.0 has left the lock file.']);
      expect(read(dir, 'package.json')).toBe(manifest);
      expect(read(dir, lockFile)).toBe(await relock(lockFile));
    },
  );

  test.each(TOOLS)('%s counts as public only what comes from its default registry', async (tool, plugin) => {
    const registry = await openRegistry();
    const unset = {
      npm_config_registry: undefined,
      YARN_REGISTRY: undefined,
      YARN_NPM_REGISTRY_SERVER: undefined,
    };
    const env = { ...envFor(tool, registry), ...unset };
    const [standard] = await readNpmDefault(buildContext(tempDir(), { env }));
    const ask = async (main: string) => {
      const settings =
        tool === 'yarn4'
          ? {
              '.yarnrc.yml': `npmRegistryServer: ${main}\nnpmScopes: { corp: { npmRegistryServer: "${registry.url}" } }`,
            }
          : { '.npmrc': `registry=${main}\n@corp:registry=${registry.url}` };
      const dir = tempDir({ 'package.json': {}, ...settings });
      const { isPublic } = await buildAdapter(plugin, dir, { env }).getEcosystem();
      return Promise.all(['a', '@open/a', '@corp/a'].map((name) => isPublic({ name, version: '1.0.0' })));
    };
    expect(await ask(standard)).toEqual([true, true, false]);
    expect(await ask(registry.url)).toEqual([false, false, false]);
  });
});

test("npm's lock tells what came from elsewhere, and an archive's address is no package", async () => {
  const [standard] = await readNpmDefault(buildContext(tempDir()));
  const at = (base: string, name: string) => ({
    version: '1.0.0',
    resolved: `${base}${name}/-/${name}-1.0.0.tgz`,
  });
  const other = 'http://127.0.0.1:1/';
  const manifest = needs({ open: '1', closed: '1', archive: at(other, 'archive').resolved });
  const packages = {
    '': manifest,
    'node_modules/open': at(standard, 'open'),
    'node_modules/closed': at(other, 'closed'),
    'node_modules/archive': at(other, 'archive'),
  };
  const dir = tempDir({ 'package.json': manifest, 'package-lock.json': { lockfileVersion: 3, packages } });
  const adapter = buildAdapter(npm, dir, { env: { npm_config_registry: standard }, isIgnored: () => true });
  const { isPublic, packageOf } = await adapter.getEcosystem();
  const found = (await adapter.listDependencies()).flatMap((it) => packageOf(it) ?? []);

  expect(await idsIn(adapter)).toEqual(['closed 1.0.0', 'open 1.0.0']);
  expect(await Promise.all(found.map(isPublic))).toEqual([false, true]);
});

test('without a lock file, only a pin stands for a package', async () => {
  const { env } = await openRegistry();
  const dir = tempDir({
    'package.json': needs({ alias: 'npm:real@1.2.3', loose: '^1.0.0', near: 'file:near' }),
  });
  const adapter = buildAdapter(npm, dir, { env, isIgnored: () => true });
  const { packageOf, indirect } = await adapter.getEcosystem();
  expect((await adapter.listDependencies()).map(packageOf)).toEqual([
    { name: 'real', version: '1.2.3' },
    undefined,
    undefined,
  ]);
  expect(indirect).toBeUndefined();
});

test('a bundled copy is fixed through its parent, and what is nested in a moved package stays', async () => {
  const bundling = (version: string) => ({
    ...needs({ inner: `^${version}` }),
    bundleDependencies: ['inner'],
    files: { 'node_modules/inner/package.json': JSON.stringify({ name: 'inner', version }) },
  });
  const { dir, env } = await lockedProject(
    'npm',
    {
      box: {
        '1.0.0': bundling('1.0.0'),
        '1.0.1': bundling('1.0.0'),
        '1.0.2': bundling('1.0.1'),
        '1.0.3': bundling('1.0.1'),
      },
      inner: ['1.0.0', '1.0.1'],
      app: { '1.0.0': needs({ outer: '^1.0.0' }) },
      outer: { '1.0.0': needs({ nested: '^1.0.0' }), '1.0.1': needs({ nested: '^1.0.0' }) },
      nested: ['1.0.0', '1.1.0'],
    },
    {
      'package.json': needs({ box: '^1.0.0', app: '^1.0.0', nested: '2.0.0' }),
      '.gitignore': 'node_modules\n',
    },
    { nested: ['2.0.0'] },
  );
  const adapter = buildAdapter(npm, dir, { env });
  expect((await adapter.getEcosystem()).indirect.isRefreshable({ name: 'inner', version: '1.0.0' })).toBe(
    false,
  );
  await expect(adapter.updateAll([], {}, [move('inner', '1.0.0', '1.0.1')])).rejects.toThrow(
    'box bundles it',
  );
  const osv = await startOsv([fixedIn('GHSA-1', 'inner', '1.0.1'), fixedIn('GHSA-2', 'outer', '1.0.1')]);
  const defaults = { advisories: { source: osv.url, only: true }, ci: { command: 'npm ci --no-audit' } };
  writeFiles(dir, { '.pmbot.yml': JSON.stringify({ version: 1, defaults }) });
  createRepository({}, dir);

  const { entry, updates } = await pmbotJson(dir, [], env).finally(() => osv.close());

  expect(updates.inner.advisories).toMatchObject([{ fixed: true }]);
  expect((await idsIn(buildAdapter(npm, checkOut(dir, entry.updateBranch), { env }))).join()).toBe(
    'app 1.0.0,box 1.0.2,inner 1.0.1,nested 1.0.0,nested 2.0.0,outer 1.0.1',
  );
});

test('npm moves a lone optional package, and peers that can only move together', async () => {
  const peer = (name: string, version: string) => ({ peerDependencies: { [name]: version } });
  const { dir, env, relock } = await lockedProject(
    'npm',
    {
      app: { '1.0.0': needs({ left: '^1.0.0', right: '^1.0.0', native: '1.0.0' }) },
      native: { '1.0.0': { optionalDependencies: { extra: '^1.0.0' } } },
      extra: ['1.0.0', '1.0.1', '1.0.2'],
      left: { '1.0.0': peer('right', '1.0.0'), '1.0.1': peer('right', '1.0.1') },
      right: { '1.0.0': peer('left', '1.0.0'), '1.0.1': peer('left', '1.0.1') },
    },
    { 'package.json': needs({ app: '^1.0.0' }) },
  );
  const moves = ['extra', 'left', 'right'].map((name) => move(name, '1.0.0', '1.0.1'));
  await buildAdapter(npm, dir, { env }).updateAll([], {}, moves);
  expect((await idsIn(buildAdapter(npm, dir, { env }))).join()).toBe(
    'app 1.0.0,extra 1.0.1,left 1.0.1,native 1.0.0,right 1.0.1',
  );
  expect(read(dir, 'package-lock.json')).toBe(await relock('package-lock.json'));
});
