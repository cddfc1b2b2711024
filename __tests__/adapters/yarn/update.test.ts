import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test } from '@jest/globals';
import { closeRegistries, envFor, lockedProject, MAJOR, read, readJson } from '../../support/javascript.js';
import { tempDir, writeFiles } from '../../support/repository.js';
import { describeWithTools } from '../../support/run.js';

const LOCK = 'yarn.lock';
const PATCH = `diff --git a/index.js b/index.js\n--- a/index.js\n+++ b/index.js\n@@ -1 +1 @@\n-module.exports = "1.0.0";\n+module.exports = 1;\n`;
afterEach(closeRegistries);

describeWithTools(['yarn', 'yarn4'], 'Yarn', () => {
  test.each(['yarn', 'yarn4'] as const)(
    '%s moves a workspace with resolutions, and runs no script',
    async (tool) => {
      const marker = join(tempDir(), 'ran');
      const { dir, open, relock } = await lockedProject(
        tool,
        {
          '@s/a': { '1.0.0': {}, '2.0.0': { scripts: { postinstall: `touch ${marker}` } }, '2.1.0': {} },
          c: ['1.0.0', '1.1.0', '1.2.0'],
          forced: ['1.0.0', '1.1.0', '1.2.0'],
          user: { '1.0.0': { dependencies: { forced: '1.x' } } },
        },
        {
          'package.json': {
            private: true,
            workspaces: ['packages/**'],
            dependencies: { '@s/a': '^1.0.0', forced: '^1.0.0', user: '1.0.0', web: '^1.0.0' },
            resolutions: { forced: '1.0.0' },
          },
          'packages/apps/web/package.json': {
            name: 'web',
            version: '1.0.0',
            dependencies: { '@s/a': '1', x: 'npm:c@^1.0.0' },
          },
        },
      );
      const { byName, update } = await open(MAJOR);
      expect(byName.web.skip.code).toBe('workspace');

      const { indirectChanges } = await update({ '@s/a': '2.0.0', x: '1.1.0', forced: '1.1.0' });

      expect([indirectChanges, existsSync(marker)]).toEqual([[], false]);
      expect(readJson(dir, 'package.json')).toMatchObject({
        dependencies: { '@s/a': '^2.0.0', forced: '^1.1.0' },
        resolutions: { forced: '1.1.0' },
      });
      expect(readJson(dir, 'packages/apps/web/package.json').dependencies).toEqual({
        '@s/a': '2',
        x: 'npm:c@^1.1.0',
      });
      expect(read(dir, LOCK)).toBe(await relock(LOCK, tool === 'yarn' ? '--force' : '--immutable'));
    },
  );

  test('Yarn 1 keeps the host of the lock file, a frozen .yarnrc and an offline mirror', async () => {
    const settings = 'yarn-offline-mirror "./mirror"\nyarn-offline-mirror-pruning true\n';
    const { dir, open, registry } = await lockedProject(
      'yarn',
      {
        a: {
          '1.0.0': {},
          '1.1.0': { dependencies: { inner: '1' } },
          '1.2.0': { dependencies: { inner: '9' } },
        },
        inner: ['1.0.0'],
      },
      { 'package.json': { dependencies: { a: '^1.0.0' } }, '.yarnrc': settings },
    );
    const [usual, frozen] = [
      registry.url.replace('127.0.0.1', 'localhost'),
      `${settings}--install.frozen-lockfile true\n`,
    ];
    writeFiles(dir, { '.yarnrc': frozen, [LOCK]: read(dir, LOCK).replaceAll(registry.url, usual) });
    const { adapter, update } = await open();

    await expect(update({ a: '1.2.0' })).rejects.toMatchObject({
      kind: 'unresolvable',
      message: expect.stringContaining('It needs inner 9, which'),
    });
    await update({ a: '1.1.0' });

    expect(read(dir, LOCK)).toContain(`a@^1.0.0:\n  version "1.1.0"\n  resolved "${usual}a/-/a-1.1.0.tgz#`);
    expect(read(dir, LOCK)).not.toContain(registry.url);
    expect(read(dir, '.yarnrc')).toBe(frozen);
    expect(readdirSync(join(dir, 'mirror'))).toEqual(['a-1.1.0.tgz', 'inner-1.0.0.tgz']);
    expect(adapter.listTrackedFiles()).toEqual(['package.json', LOCK, './mirror']);
  });

  test("Berry keeps a committed cache, catalogs, patches and Yarn's own patches right, behind a mirror", async () => {
    const settings = 'enableGlobalCache: false\ncatalog:\n  a: ^1.0.0\n';
    const { dir, env, open, registry, runTool } = await lockedProject(
      'yarn4',
      { a: ['1.0.0', '1.1.0', '1.2.0'], mended: ['1.0.0', '1.1.0'], resolve: ['1.0.0', '1.1.0', '1.2.0'] },
      {
        '.yarnrc.yml': settings,
        'mended.patch': PATCH,
        'package.json': {
          dependencies: { a: 'catalog:', mended: '^1.0.0', resolve: '^1.0.0' },
          resolutions: { 'mended@^1.0.0': 'patch:mended@npm:1.0.0#./mended.patch' },
        },
      },
    );
    const mirror = {
      ...env,
      YARN_NPM_REGISTRY_SERVER: registry.url.replace('127.0.0.1', 'localhost'),
      YARN_UNSAFE_HTTP_WHITELIST: '127.0.0.1,localhost',
    };
    const { adapter, byName, update } = await open({}, { env: mirror });
    expect(byName.mended.skip.code).toBe('patched');

    await update({ a: '1.1.0', resolve: '1.1.0' });

    expect(adapter.listTrackedFiles()).toEqual([
      'package.json',
      LOCK,
      '.yarn/cache',
      '.pnp.cjs',
      '.yarnrc.yml',
    ]);
    expect(readdirSync(join(dir, '.yarn/cache')).filter((name) => name.startsWith('a-'))).toEqual([
      expect.stringContaining('1.1.0'),
    ]);
    expect(read(dir, '.yarnrc.yml')).toBe(settings);
    expect(read(dir, LOCK)).not.toContain('http');
    expect(await runTool('node', '-p', "['a', 'resolve', 'mended'].map(require).join()")).toBe(
      '1.1.0,1.1.0,1\n',
    );
    await runTool('install', '--immutable', '--immutable-cache');

    const classic = { ...env, PATH: envFor('yarn', registry).PATH };
    await expect(open({}, { env: classic })).rejects.toThrow('needs Yarn 3 or later, not Yarn 1.');
  });

  test("Berry's own age limit, an outage and another lock format are told apart", async () => {
    const needs = (name: string) => ({ dependencies: { [name]: '1' } });
    const { dir, env, open, registry } = await lockedProject(
      'yarn4',
      {
        a: { '1.0.0': {}, '1.1.0': needs('inner'), '1.2.0': needs('other') },
        inner: { '1.0.0': { publishedAt: new Date() } },
      },
      { 'package.json': { dependencies: { a: '^1.0.0' } } },
    );
    const { update } = await open({}, { env: { ...env, YARN_NPM_MINIMAL_AGE_GATE: '1d' } });
    await expect(update({ a: '1.1.0' })).rejects.toMatchObject({ kind: 'too-young' });
    registry.setMode('down', 'other');
    await expect(update({ a: '1.2.0' })).rejects.toMatchObject({ kind: 'unavailable' });

    const older = read(dir, LOCK).replace(/version: \d+\n/, 'version: 6\n');
    writeFiles(dir, { [LOCK]: older });
    await expect((await open()).update({})).rejects.toMatchObject({
      kind: 'fatal',
      message: expect.stringContaining('from format 6'),
    });
    expect(read(dir, LOCK)).toBe(older);
  });
});
