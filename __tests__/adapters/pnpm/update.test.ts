import { afterEach, expect, test } from '@jest/globals';
import { closeRegistries, hoursAgo, lockedProject, MAJOR, read, readJson } from '../../support/javascript.js';
import { writeFiles } from '../../support/repository.js';
import { describeWithTools } from '../../support/run.js';

const LOCK = 'pnpm-lock.yaml';
const WORKSPACE = 'pnpm-workspace.yaml';
const PATCH = `diff --git a/index.js b/index.js\n--- a/index.js\n+++ b/index.js\n@@ -1 +1 @@\n-module.exports = "1.0.0";\n+module.exports = 1;\n`;
afterEach(closeRegistries);

describeWithTools(['pnpm', 'pnpm9'], 'pnpm', () => {
  test.each(['pnpm', 'pnpm9'] as const)(
    '%s moves a workspace with catalogs, overrides and patches',
    async (tool) => {
      const workspace = (a: string, b: string) =>
        `packages: [web]\r\ncatalog:\r\n  a: ${a} # shared\r\ncatalogs:\r\n  old: { "@s/b": '${b}' }`;
      const { dir, open, relock, runTool } = await lockedProject(
        tool,
        {
          a: ['1.0.0', '1.1.0', '1.2.0'],
          '@s/b': ['1.0.0', '2.0.0'],
          c: ['1.0.0', '1.1.0', '1.2.0'],
          forced: ['1.0.0', '1.1.0', '1.2.0'],
          mended: ['1.0.0', '1.1.0'],
          user: { '1.0.0': { peerDependencies: { forced: '^1' } } },
        },
        {
          [WORKSPACE]: workspace('^1.0.0', '~1.0'),
          'mended.patch': PATCH,
          'package.json': {
            dependencies: {
              a: 'catalog:',
              forced: '^1.0.0',
              user: '1.0.0',
              mended: '^1.0.0',
              web: 'workspace:*',
            },
            pnpm: {
              overrides: { forced: '^1.0.0' },
              patchedDependencies: { 'mended@1.0.0': 'mended.patch' },
            },
          },
          'web/package.json': {
            name: 'web',
            dependencies: { a: 'catalog:', '@s/b': 'catalog:old', x: 'npm:c@>=1.0.0' },
          },
        },
      );
      const { adapter, byName, update } = await open(MAJOR);
      expect([byName.mended.skip.code, byName.web.skip.code]).toEqual(['patched', 'workspace']);
      expect(byName.a.files).toEqual(['package.json', WORKSPACE, 'web/package.json']);

      const { indirectChanges } = await update({ a: '1.1.0', '@s/b': '2.0.0', x: '1.1.0', forced: '1.1.0' });

      expect(indirectChanges).toEqual([]);
      expect(read(dir, WORKSPACE)).toBe(workspace('^1.1.0', '~2.0'));
      expect(readJson(dir, 'package.json').pnpm.overrides).toEqual({ forced: '^1.1.0' });
      expect(readJson(dir, 'web/package.json').dependencies).toMatchObject({
        a: 'catalog:',
        x: 'npm:c@>=1.1.0',
      });
      expect(adapter.listTrackedFiles()).toEqual(['package.json', 'web/package.json', LOCK, WORKSPACE]);
      expect(read(dir, LOCK)).toBe(await relock(LOCK));
      await runTool('install', '--frozen-lockfile');
      expect(readJson(dir, 'web/node_modules/x/package.json').version).toBe('1.1.0');
    },
  );

  test('without bumpConfig only the lock file changes, and gains no host', async () => {
    const manifest = { dependencies: { a: '1', b: 'catalog:' } };
    const { dir, env, open, registry, relock } = await lockedProject(
      'pnpm',
      { a: ['1.0.0', '1.1.0', '1.2.0'], b: ['1.0.0', '1.1.0', '1.2.0'] },
      { 'package.json': manifest, [WORKSPACE]: "catalog:\n  b: '>=1'\n" },
    );
    // The same registry under another name stands for a mirror, whose tarballs are on another host.
    const mirror = { ...env, npm_config_registry: registry.url.replace('127.0.0.1', 'localhost') };

    await (await open({}, { env: mirror })).update({ a: '1.1.0', b: '1.1.0' });

    expect(readJson(dir, 'package.json')).toEqual(manifest);
    expect(read(dir, LOCK)).toContain("a:\n        specifier: '1'\n        version: 1.1.0");
    expect(read(dir, LOCK)).toContain("b:\n      specifier: '>=1'\n      version: 1.1.0");
    expect(read(dir, LOCK)).not.toContain('http');
    expect(read(dir, LOCK)).toBe(await relock(LOCK));
  });

  test("tells a missing version, pnpm's own age limit and an outage apart", async () => {
    const needs = (range: string) => ({ dependencies: { inner: range } });
    const { dir, open, registry } = await lockedProject(
      'pnpm',
      {
        a: {
          '1.0.0': {},
          '1.1.0': needs('9'),
          '1.2.0': needs('1'),
          '1.3.0': { dependencies: { other: '1' } },
        },
        inner: { '1.0.0': { publishedAt: hoursAgo(1) } },
      },
      { 'package.json': { dependencies: { a: '^1.0.0' } } },
    );
    const { update } = await open();
    await expect(update({ a: '1.1.0' })).rejects.toMatchObject({
      kind: 'unresolvable',
      message: expect.stringContaining('It needs inner 9, which'),
    });
    writeFiles(dir, { [WORKSPACE]: 'minimumReleaseAge: 1440' });
    await expect(update({ a: '1.2.0' })).rejects.toMatchObject({ kind: 'too-young' });
    registry.setMode('down');
    await expect(update({ a: '1.3.0' })).rejects.toMatchObject({ kind: 'unavailable' });
  });
});
