import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { serveFolder } from '../../support/registries/folder.js';
import { createGoProxy } from '../../support/registries/go.js';
import { checkOut, commitFiles, createRepository, git, tempDir } from '../../support/repository.js';
import { describeWithTools, mustRun, pmbotJson } from '../../support/run.js';
import { goMod, needing, open, tidyRepository, to, using } from './support.js';

describeWithTools(['go'], 'go updates', () => {
  const now = new Date().toISOString();
  const { dir: proxyDir, env } = createGoProxy({
    'example.test/good': { 'v1.0.0': {}, 'v1.1.0': needing('deep', 'v1.0.0'), 'v1.2.0': { time: now } },
    'example.test/good/v2': { 'v2.0.0': {} },
    'example.test/breaks': { 'v1.0.0': {}, 'v1.0.1': {}, 'v1.1.0': { code: 'const Renamed = 1' } },
    'example.test/deep': { 'v1.0.0': {}, 'v1.1.0': { time: now } },
    'example.test/modern': { 'v1.0.0': {}, 'v1.1.0': { mod: 'go 1.22.0' }, 'v1.2.0': { mod: 'go 1.23' } },
    'example.test/careless': { 'v1.0.0': {}, 'v1.1.0': needing('deep'), 'v1.2.0': needing('deep', 'v1.1.0') },
    'example.test/client': { 'v1.0.0': needing('breaks', 'v1.0.0'), 'v1.1.0': needing('breaks', 'v1.1.0') },
  });
  const go = (cwd: string, ...args: string[]) => mustRun('go', args, { cwd, env });
  const simple = (name: string, rest?: string, version?: string) => ({
    'go.mod': goMod('app', [`${name} v1.0.0`], rest, version),
    'app.go': using(name),
  });

  test('a whole run delivers what builds, vendored and tidy, and holds back the rest', async () => {
    const names = ['good', 'breaks', 'modern'];
    const files = {
      'go.mod': goMod(
        'app',
        names.map((name) => `${name} v1.0.0`),
        '',
        '1.22.0',
      ),
      'app.go': using(...names),
    };
    const dir = await tidyRepository(files, env);
    await go(dir, 'mod', 'vendor');
    commitFiles(dir);

    const { code, entry, updates } = await pmbotJson(dir, ['--verify', 'go build ./...'], env);

    expect({ code, status: entry.status }).toEqual({ code: 0, status: 'partial' });
    expect(updates['example.test/good']).toMatchObject({ status: 'success', version: 'v1.1.0' });
    expect(updates['example.test/good'].warnings).toEqual([expect.stringContaining('example.test/good/v2')]);
    expect(updates['example.test/breaks']).toMatchObject({
      version: 'v1.0.1',
      reason: { code: 'ci-failed' },
      log: expect.stringContaining('undefined'),
    });
    expect(updates['example.test/modern']).toMatchObject({
      version: 'v1.1.0',
      withheld: [{ reason: { code: 'runtime' } }],
    });
    expect(entry.indirectChanges).toEqual([{ name: 'example.test/deep', to: 'v1.0.0' }]);
    const branch = checkOut(dir, entry.updateBranch);
    expect(git(branch, 'grep', '-hE', '^(go|toolchain) ', 'go.mod')).toBe('go 1.22.0');
    expect(existsSync(join(branch, 'vendor/example.test/deep/lib.go'))).toBe(true);
    await go(branch, 'build', '-mod=vendor', './...');
    await go(branch, 'mod', 'tidy');
    expect(git(branch, 'status', '--porcelain')).toBe('');
  });

  test('keeps comments, CRLF and the toolchain line', async () => {
    const dir = await tidyRepository(simple('breaks', '// why\ntoolchain go1.22.1\n', '1.22.0'), env);
    const { adapter, listed, read } = await open(dir, { env });
    const before = read('go.mod').replace('v1.0.0', 'v1.0.0 // since v1.0.0').replaceAll('\n', '\r\n');
    commitFiles(dir, { 'go.mod': before, 'go.sum': read('go.sum').replaceAll('\n', '\r\n') });

    expect(await adapter.updateAll([to(listed.breaks, 'v1.0.1')])).toEqual({ indirectChanges: [] });

    expect(read('go.mod')).toBe(before.replace('v1.0.0', 'v1.0.1'));
    expect(read('go.sum')).toMatch(/^(example\.test\/breaks v1\.0\.1.*\r\n){2}$/);
    expect(adapter.getDefaultCommand()).toEqual({
      command: 'go build ./... && go test ./...',
      hasTests: false,
    });
  });

  test('neither raises the go line nor adds one', async () => {
    const dir = await tidyRepository(simple('modern', '', '1.22.0'), env);
    const { adapter, listed } = await open(dir, { env });
    await expect(adapter.updateAll([listed.modern])).rejects.toMatchObject({
      kind: 'unresolvable',
      message: 'This would raise the go line of go.mod from 1.22.0 to 1.23. Raise it, or set runtime: 1.23.',
    });

    const files = { ...simple('breaks'), 'go.mod': 'module app\n\nrequire example.test/breaks v1.0.0\n' };
    const bare = await open(createRepository(files), { env });
    await bare.adapter.updateAll([bare.listed.breaks]);
    expect(bare.read('go.mod')).toBe(files['go.mod'].replace('v1.0.0', 'v1.1.0'));
  });

  test('tidies the modules that link to this one by path, whatever -mod GOFLAGS sets', async () => {
    const link = (name: string) => `replace example.test/${name} => ../${name}\n`;
    const files = {
      'a/go.mod': goMod('a', ['breaks v1.0.0']),
      'a/a.go': `${using('breaks')}const Value = 1\n`,
      'b/go.mod': goMod('b', ['a v0.0.0'], link('a')),
      'b/b.go': using('a'),
      'c/go.mod': goMod('c', ['breaks v1.0.0']),
      'c/c.go': using('breaks'),
    };
    const dir = await tidyRepository(files, env, ['a', 'b', 'c']);
    const GOFLAGS = `${env.GOFLAGS} -mod=vendor`;
    const { adapter, listed } = await open(dir, { env: { ...env, GOFLAGS }, directory: 'a' });

    await adapter.updateAll([to(listed.breaks, 'v1.0.1')]);

    expect(adapter.listTrackedFiles()).toEqual(['go.mod', 'go.sum', '../b/go.mod', '../b/go.sum']);
    expect(git(dir, 'diff', '--name-only').split('\n')).toEqual([
      'a/go.mod',
      'a/go.sum',
      'b/go.mod',
      'b/go.sum',
    ]);
    await go(join(dir, 'b'), 'build', './...');
  });

  test.each([false, true])(
    'updates a workspace whose modules only go.work links (vendored: %s)',
    async (vendored) => {
      const files = {
        'a/go.mod': goMod('a', ['good v1.0.0']),
        'a/a.go': `${using('good')}const Value = 1\n`,
        'b/go.mod': goMod('b', ['good v1.0.0']),
        'b/b.go': using('good'),
      };
      const dir = await tidyRepository(files, env, ['a', 'b']);
      const work = { 'go.work': 'go 1.22.0\n\nuse (\n\t./a\n\t./b\n)\n', 'go.work.sum': '' };
      commitFiles(dir, { ...work, 'b/b.go': using('good', 'a'), 'b/b_test.go': 'package app\n' });
      if (vendored) await go(dir, 'work', 'vendor');
      const { adapter, all, read } = await open(dir, { env });
      expect(all).toMatchObject([{ files: ['a/go.mod', 'b/go.mod'] }]);

      await adapter.updateAll([to(all[0], 'v1.1.0')]);

      expect(read('b/go.mod')).toBe(read('a/go.mod').replace('test/a', 'test/b'));
      expect(read('b/go.mod')).toContain('good v1.1.0');
      expect(read('go.work')).toBe(work['go.work']);
      expect(adapter.listTrackedFiles().slice(4)).toEqual([
        'go.work',
        'go.work.sum',
        ...(vendored ? ['vendor'] : []),
      ]);
      expect(adapter.getDefaultCommand()).toEqual({
        command: 'go build ./a/... ./b/... && go test ./a/... ./b/...',
        hasTests: true,
      });
      await go(dir, 'build', './a/...', './b/...');
    },
  );

  test('moves modules released in step as one, and never reports a version that it did not lock', async () => {
    const files = {
      'go.mod': goMod('app', ['client v1.0.0', 'breaks v1.0.0', 'good v1.0.0']),
      'app.go': using('client', 'breaks', 'good'),
    };
    const { adapter, listed } = await open(await tidyRepository(files, env), { env });
    const planned = [listed.client, listed.breaks, to(listed.good, 'v1.1.0')];
    for (const update of planned) await adapter.inspectRelease(update, update.wanted);

    expect(adapter.findLockstep(planned)).toEqual([[listed.client, listed.breaks]]);
    await expect(adapter.updateAll([listed.client, to(listed.breaks, 'v1.0.1')])).rejects.toMatchObject({
      kind: 'unresolvable',
      message: expect.stringContaining('v1.1.0, not v1.0.1'),
    });
  });

  test('takes an older module where tidying would pick a young one, and waits where it must', async () => {
    const dir = await tidyRepository(simple('careless'), env);
    const { adapter, listed } = await open(dir, { env, releasedBefore: new Date('2024-01-01') });
    const { indirectChanges } = await adapter.updateAll([to(listed.careless, 'v1.1.0')]);
    expect(indirectChanges).toEqual([{ name: 'example.test/deep', to: 'v1.0.0' }]);
    git(dir, 'restore', '.');
    await expect(adapter.updateAll([listed.careless])).rejects.toMatchObject({
      kind: 'too-young',
      message: expect.stringContaining('example.test/deep v1.1.0'),
    });
  });

  test('lists the module of a tool, and says when nothing imports a requirement', async () => {
    const requires = ['deep v1.0.0 // indirect', 'good v1.0.0'];
    const dir = createRepository({ 'go.mod': goMod('app', requires, 'tool example.test/deep\n', '1.24') });
    const { adapter, listed } = await open(dir, { env });
    expect([listed.deep.development, listed.good.development]).toEqual([true, false]);
    await expect(adapter.updateAll([listed.good])).rejects.toMatchObject({
      remedy: expect.stringContaining('go mod tidy'),
    });
  });

  test('blames nothing when the proxy fails, and fails the control when the project is at fault', async () => {
    const dir = await tidyRepository(simple('good'), env);
    const proxy = await serveFolder(proxyDir, ({ url }) => url!.endsWith('.zip') && 503);
    try {
      const { adapter, listed } = await open(dir, {
        env: { ...env, GOPROXY: proxy.url, GOMODCACHE: tempDir() },
      });
      await expect(adapter.updateAll([listed.good])).rejects.toMatchObject({ kind: 'unavailable' });
    } finally {
      await proxy.close();
    }
    const { adapter } = await open(createRepository(simple('absent')), { env });
    await expect(adapter.updateAll([])).rejects.toMatchObject({
      kind: 'unresolvable',
      message: expect.stringContaining('example.test/absent'),
    });
  });
});
