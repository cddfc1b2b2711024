import { expect, test } from '@jest/globals';
import { detect, detectConfig } from '../../../src/adapters/go/detect.js';
import { loadToolkit } from '../../../src/toolkit/load.js';
import { buildContext } from '../../support/adapter.js';
import { createGoProxy } from '../../support/registries/go.js';
import { commitFiles, git, tempDir } from '../../support/repository.js';
import { describeWithTools, pmbotJson } from '../../support/run.js';
import { goMod, needing, open, tidyRepository, to, using } from './support.js';

const link = (name: string) => `replace example.test/${name} => ../${name}\n`;
const COMMIT = 'v1.0.1-0.20200601000000-aaaaaaaaaaaa';

test('detects the modules that replace links as one project, led by a workspace if there is one', () => {
  const files = {
    'a/go.mod': '',
    'b/go.mod': link('a') + link('c/'),
    'c/go.mod': link('elsewhere'),
    'd/go.mod': 'replace example.test/m => ../work/m',
    'e/go.mod': 'replace example.test/a => example.test/fork v1.0.0',
    'work/go.work': 'use ./m',
    'work/m/go.mod': '',
  };
  const repository = { paths: Object.keys(files), read: (path: string) => files[path] };
  expect(detect(repository).map((it) => [it, detectConfig(repository, it)?.modules])).toEqual([
    ['a', ['../b', '../c']],
    ['work', ['../d']],
    ['e', undefined],
  ]);
});

describeWithTools(['go'], 'go modules that need each other', () => {
  const now = new Date().toISOString();
  const { env } = createGoProxy({
    'example.test/base': { 'v1.0.0': {}, 'v1.1.0': {}, 'v1.2.0': {}, 'v1.3.0': { time: now } },
    'example.test/top': {
      'v1.0.0': needing('base', 'v1.0.0'),
      'v1.4.0': needing('base', 'v1.1.0'),
      'v1.5.0': needing('base', 'v1.3.0'),
    },
    'example.test/calm': { [COMMIT]: {}, 'v1.0.0': {} },
    'example.test/eager': { 'v1.0.0': {}, 'v1.1.0': needing('calm', COMMIT) },
    'example.test/regret': { 'v1.0.0': {}, 'v1.1.0': { mod: 'retract v1.0.0' } },
  });
  const project = (names: string[], go?: string) => {
    const requires = names.map((name) => `${name} v1.0.0`);
    return tidyRepository({ 'go.mod': goMod('app', requires, '', go), 'app.go': using(...names) }, env);
  };
  const linked = () => {
    const files = {
      'a/go.mod': goMod('a', ['b v0.0.0', 'calm v1.0.0'], link('b')),
      'a/a.go': using('b', 'calm'),
      'b/go.mod': goMod('b', ['regret v1.0.0']),
      'b/b.go': `${using('regret')}const Value = 1\n`,
    };
    return tidyRepository(files, env, ['b', 'a']);
  };

  test('a release is fitted to what the plan allows of another, and the two stay apart', async () => {
    const dir = await project(['top', 'base', 'calm', 'eager']);
    const { entry, updates } = await pmbotJson(dir, ['--verify', 'true'], env);
    expect(updates['example.test/top']).toMatchObject({ status: 'success', version: 'v1.4.0' });
    expect(updates['example.test/top'].withheld[0].reason).toMatchObject({
      code: 'capped',
      message: expect.stringMatching(/needs example\.test\/base v1\.3\.0 or newer.*is younger than/),
    });
    expect(updates['example.test/base'].version).toBe('v1.2.0');
    expect(entry.dependencyUpdates.filter(({ unit }) => unit)).toEqual([]);
    expect(entry.indirectChanges).toEqual([{ name: 'example.test/calm', from: 'v1.0.0', to: COMMIT }]);
    expect(entry.trials).toBe(1);
  });

  test('an ignored requirement is not raised', async () => {
    const isIgnored = (name: string) => name.endsWith('base');
    const { adapter, all, listed } = await open(await project(['top', 'base']), { env, isIgnored });
    const [found] = await adapter.findLinks(all);
    expect(await found.findConflict('v1.4.0', 'v1.0.0')).toContain('base v1.1.0 or newer');
    await expect(adapter.updateAll([to(listed.top, 'v1.4.0')])).rejects.toThrow('base is ignored');
  });

  test('modules that replace links get one branch, and each is built', async () => {
    const dir = await linked();
    const { state, entry } = await pmbotJson(dir, [], env);
    expect(state.packageManagerUpdates).toMatchObject([{ slug: 'go-a', status: 'success' }]);
    expect(entry.verification.command).toContain('(cd ./../b && go build');
    expect(git(dir, 'grep', '-l', 'regret v1.1.0', entry.updateBranch).split('\n')).toHaveLength(4);
  });

  test('a listed entry keeps to its own module, and an excluded module is left alone', async () => {
    const dir = await linked();
    expect(Object.keys((await open(dir, { env, directory: 'a' })).listed)).toEqual(['b', 'calm']);

    const isExcluded = (path: string) => path.startsWith('../a');
    const { adapter, listed } = await open(dir, { env, directory: 'b', isExcluded });
    const { notes } = await adapter.updateAll([listed.regret]);
    expect(notes).toEqual([expect.stringContaining('../a/go.mod links to this project, but is excluded')]);
    expect(git(dir, 'diff', '--name-only')).toBe('b/go.mod\nb/go.sum');
    expect(adapter.listTrackedFiles()).toEqual(['go.mod', 'go.sum']);
  });

  test.each([
    ['a go line that is behind', '1.17', using('app')],
    ['an import that is gone', '1.22', using('app', 'app/gone')],
  ])('a dependant with %s is named, and stops nothing', async (_name, go, code) => {
    const follower = (name: string, line: string) =>
      goMod(name, ['app v0.0.0'], 'replace example.test/app => ../\n', line);
    const files = {
      'go.mod': goMod('app', ['calm v1.0.0'], '', '1.22'),
      'app.go': 'package app\nimport "example.test/calm"\nconst Value = calm.Value\n',
      ...{ 'examples/go.mod': follower('examples', go), 'examples/main.go': code },
      ...{ 'tool/go.mod': follower('tool', '1.22'), 'tool/main.go': using('app') },
    };
    const dir = await tidyRepository(files, env, ['.', 'tool']);
    const { adapter, listed } = await open(dir, { env });
    const { notes } = await adapter.updateAll([to(listed.calm, COMMIT)], {});
    expect(notes).toEqual([
      expect.stringContaining('examples/go.mod links to this project, but is left as it is'),
    ]);
    expect(git(dir, 'status', '--short').match(/\S+$/gm)).toEqual([
      'go.mod',
      'go.sum',
      'tool/go.mod',
      'tool/go.sum',
    ]);
  });

  test.each(['1.19', '1.16'])('lists what go %s has locked, and moves one module exactly', async (go) => {
    const dir = await project(['top'], go);
    const { adapter, read } = await open(dir, { env });
    const [base, top] = ['base', 'top'].map((it) => ({ name: `example.test/${it}`, version: 'v1.0.0' }));
    expect((await adapter.listLocked({})).sort((a, b) => a.name.localeCompare(b.name))).toEqual([
      { ...base, isDirect: false, neededBy: [{ ...top, range: '>=v1.0.0' }] },
      { ...top, isDirect: true, neededBy: [] },
    ]);
    const move = (from: string, to: string) => [{ name: base.name, from, to }];
    expect(await adapter.updateAll([], {}, move('v1.0.0', 'v1.1.0'))).toEqual({ indirectChanges: [] });
    expect(read('go.mod')).toContain('base v1.1.0 // indirect');

    commitFiles(dir);
    const next = await open(dir, { env });
    await expect(
      next.adapter.updateAll([next.listed.top], {}, move('v1.1.0', 'v1.2.0')),
    ).rejects.toMatchObject({
      kind: 'unresolvable',
      message: expect.stringContaining('v1.3.0, not v1.2.0'),
    });
  });

  test('the toolkit looks modules up', async () => {
    const { datasources } = await loadToolkit();
    const datasource = datasources.go(buildContext(tempDir(), { env }));
    expect((await datasource.lookUp('example.test/regret')).versions).toEqual([
      { version: 'v1.0.0', withdrawn: true },
      { version: 'v1.1.0', withdrawn: false },
    ]);
    expect(await datasource.inspect('example.test/base', 'v1.3.0')).toEqual({ publishedAt: now });
    const named = datasources.go(buildContext(tempDir()), { registry: env.GOPROXY });
    await expect(named.lookUp('example.test/absent')).rejects.toThrow('no module example.test/absent');
  });
});
