import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import plugin from '../../../src/adapters/go/index.js';
import { affects, packageKey, readAdvisory } from '../../../src/advisories/record.js';
import { goVersioning } from '../../../src/toolkit/versioning/go.js';
import { buildAdapter } from '../../support/adapter.js';
import { advisory, fixedIn, startOsv } from '../../support/osv.js';
import { createGoProxy } from '../../support/registries/go.js';
import { commitFiles, createRepository, git } from '../../support/repository.js';
import { describeWithTools, mustRun, pmbotJson } from '../../support/run.js';
import { goMod, needing, open, tidyRepository, using } from './support.js';

const GO = { ecosystem: 'Go', type: 'SEMVER' };
const path = (name: string) => `example.test/${name}`;
const move = (name: string, to: string) => ({ name: path(name), from: 'v1.0.0', to });

test.each([
  ['v1.2.2', '1.2.3', true],
  ['v1.2.3', '1.2.3', false],
  ['v1.2.3-0.20210101000000-abcdefabcdef', '1.2.3', true],
  ['v0.0.0-20210101000000-012345678901', '0.0.0-20220101000000-abcdefabcdef', true],
  ['v0.0.0-20230101000000-012345678901', '0.0.0-20220101000000-abcdefabcdef', false],
  ['v0.1.0', '0.0.0-20220101000000-abcdefabcdef', false],
  ['v20.10.7+incompatible', '20.10.11+incompatible', true],
  ['v20.10.11+incompatible', '20.10.11', false],
])('%s against a fix in %s', (version, fixed, expected) => {
  const record = readAdvisory(fixedIn('GO-1', 'a', fixed, GO));
  expect(affects(record, packageKey('Go', 'a'), version, goVersioning)).toBe(expected);
});

describeWithTools(['go'], 'go advisories and refresh', () => {
  const time = new Date(Date.now() - 3_600_000).toISOString();
  const below = ['deep', 'fresh', 'calm', 'breaks'];
  const { env } = createGoProxy({
    'example.test/top': {
      'v1.0.0': {
        mod: `go 1.18\n${below.map((name) => `require ${path(name)} v1.0.0\n`).join('')}`,
        code: `${using(...below).replace('package app', '')}const Value = 1`,
      },
    },
    'example.test/deep': { 'v1.0.0': {}, 'v1.1.0': {}, 'v1.2.0': {}, 'v1.3.0': { mod: 'go 1.23' } },
    'example.test/fresh': { 'v1.0.0': {}, 'v1.0.1': { ...needing('helper', 'v1.0.0'), time } },
    'example.test/helper': { 'v1.0.0': { time } },
    'example.test/calm': { 'v1.0.0': {}, 'v1.1.0': needing('deep', 'v1.2.0'), 'v1.2.0': { time } },
    'example.test/breaks': { 'v1.0.0': {}, 'v1.1.0': { code: 'const Renamed = 1' } },
    'example.test/fork': { 'v1.0.0': { mod: 'module example.test/calm' }, 'v1.1.0': {} },
    'example.test/net': { 'v1.0.0': {}, 'v1.1.0': needing('sys', 'v1.1.0') },
    'example.test/sys': { 'v1.0.0': {}, 'v1.1.0': { time }, 'v1.2.0': { time } },
  });
  const project = (rest = '', go?: string, more = {}) =>
    tidyRepository(
      { 'go.mod': goMod('app', ['top v1.0.0'], rest, go), 'app.go': using('top'), ...more },
      env,
    );

  async function runWith(dir: string, records: object[], { advisories = {}, ...more }) {
    const osv = await startOsv(records);
    const ci = { command: 'go mod tidy -diff && go build ./...' };
    const defaults = { ci, advisories: { source: osv.url, ...advisories }, ...more };
    commitFiles(dir, { '.pmbot.yml': { version: 1, defaults } });
    const result = await pmbotJson(dir, [], env).finally(osv.close);
    const read = (file: string) => git(dir, 'show', `${result.entry.updateBranch}:${file}`);
    return { ...result, osv, read };
  }

  test('a whole run fixes, also by a young release, and refreshes all but the one that breaks', async () => {
    const dir = await project();
    await mustRun('go', ['mod', 'vendor'], { cwd: dir, env });
    const records = [fixedIn('GO-1', path('deep'), '1.1.0', GO), fixedIn('GO-2', path('fresh'), '1.0.1', GO)];
    const { updates, osv, read } = await runWith(dir, records, { refresh: true });
    expect(read('vendor/modules.txt').match(/(?<=^# example.test\/).*/gm)).toEqual([
      'breaks v1.0.0',
      'calm v1.1.0',
      'deep v1.2.0',
      'fresh v1.0.1',
      'helper v1.0.0',
      'top v1.0.0',
    ]);
    for (const name of ['deep', 'fresh'])
      expect(updates[path(name)]).toMatchObject({
        advisories: [{ fixed: true }],
        path: [path('top'), path(name)],
      });
    expect(updates[path('breaks')].reason.code).toBe('ci-failed');
    expect(osv.batches.flat().filter(({ version }) => !/^\d/.test(version))).toEqual([]);
  });

  test('a fix takes along the direct requirement that it needs, however young, and no further', async () => {
    const files = { 'go.mod': goMod('app', ['net v1.0.0', 'sys v1.0.0']), 'app.go': using('net', 'sys') };
    const records = [advisory('GO-3', path('net'), { introduced: '1.0.0', fixed: '1.1.0' }, GO)];
    const { updates, read } = await runWith(await tidyRepository(files, env), records, {
      advisories: { only: true },
    });
    expect(updates[path('net')].advisories).toMatchObject([{ fixed: true }]);
    expect(read('go.mod')).toMatch(/net v1.1.0[^]*sys v1.1.0/);
  });

  test('one move may carry another further, but not an ignored module', async () => {
    const dir = await project();
    const ignoring = buildAdapter(plugin, dir, { env, isIgnored: (name) => name === path('deep') });
    await expect(
      ignoring.updateAll([], {}, [move('breaks', 'v1.1.0'), move('calm', 'v1.1.0')]),
    ).rejects.toThrow(
      'example.test/calm v1.1.0 needs example.test/deep v1.2.0, and example.test/deep is ignored.',
    );
    git(dir, 'checkout', '.');
    const moves = [move('deep', 'v1.1.0'), move('calm', 'v1.1.0')];
    expect(await buildAdapter(plugin, dir, { env }).updateAll([], {}, moves)).toEqual({
      indirectChanges: [move('deep', 'v1.2.0')],
    });
    expect(readFileSync(join(dir, 'go.mod'), 'utf8')).toContain('deep v1.2.0 // indirect');
  });

  test('a replacement is what is checked, and it stays; a folder is not checked', async () => {
    const rest = `replace ${path('calm')} => ${path('fork')} v1.0.0\nreplace ${path('top')} => ./top\nexclude ${path('deep')} v1.1.0\n`;
    const top = {
      'top/go.mod': goMod('top', ['calm v1.0.0', 'deep v1.0.0']),
      'top/top.go': `${using('calm', 'deep')}const Value = 1`,
    };
    const { adapter, listed } = await open(await project(rest, undefined, top), { env });
    const [locked, { packageOf, indirect }] = [await adapter.listLocked({}), await adapter.getEcosystem({})];
    expect(locked.map(({ name }) => name)).toEqual([path('fork'), path('deep')]);
    expect(packageOf(listed.top)).toBeUndefined();
    expect(await indirect.releasesOf(locked[0])).toMatchObject([{ blocked: { code: 'replaced' } }]);
    expect(await indirect.releasesOf(locked[1])).toMatchObject([
      { version: 'v1.2.0' },
      { version: 'v1.3.0' },
    ]);
    expect(await indirect.inspect(locked[1], 'v1.3.0')).toMatchObject({ blocked: { code: 'runtime' } });
  });

  test('what an old go.mod does not list can be fixed, but is not refreshed', async () => {
    const dir = await project('', '1.16');
    const adapter = buildAdapter(plugin, dir, { env });
    const deep = (await adapter.listLocked({})).find(({ name }) => name === path('deep'));
    expect((await adapter.getEcosystem({})).indirect.isRefreshable(deep)).toBe(false);
    await adapter.updateAll([], {}, [move('deep', 'v1.1.0')]);
    const { indirect } = await buildAdapter(plugin, dir, { env }).getEcosystem({});
    expect(indirect.isRefreshable({ ...deep, version: 'v1.1.0' })).toBe(true);
  });

  test('only what comes from the default proxy is public', async () => {
    const dir = createRepository({ 'go.mod': goMod('app', []) });
    const unset = { ...env, GOPROXY: undefined, GOSUMDB: undefined, GONOSUMDB: undefined };
    const usual = (await mustRun('go', ['env', 'GOPROXY'], { cwd: dir, env: unset })).trim().split(',')[0];
    const cases = [
      [{}, true],
      [{ GOPROXY: `${usual}/`, GOPRIVATE: 'other.test' }, true],
      [{ GOPROXY: `${env.GOPROXY},${usual}` }, false],
      [{ GOPROXY: `${usual},${env.GOPROXY}` }, false],
      [{ GOPROXY: 'direct' }, false],
      [{ GOPRIVATE: '*.test', GONOPROXY: 'none', GONOSUMDB: 'none' }, false],
      [{ GONOPROXY: 'example.test' }, false],
      [{ GONOSUMDB: 'example.test/a' }, false],
      [{ GOSUMDB: 'off' }, false],
    ] as const;
    for (const [more, expected] of cases) {
      const { isPublic } = await buildAdapter(plugin, dir, { env: { ...unset, ...more } }).getEcosystem({});
      expect([more, await isPublic({ name: path('a/b'), version: 'v1.0.0' })]).toEqual([more, expected]);
    }
  });
});
