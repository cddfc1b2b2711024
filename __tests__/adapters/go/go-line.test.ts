import { expect, test } from '@jest/globals';
import { createGoProxy } from '../../support/registries/go.js';
import { commitFiles, git } from '../../support/repository.js';
import { describeWithTools, mustRun, pmbot, pmbotJson } from '../../support/run.js';
import { goMod, needing, open, tidyRepository, to, using } from './support.js';

describeWithTools(['go'], 'the go line', () => {
  const { env } = createGoProxy({
    'example.test/modern': {
      'v1.0.0': {},
      'v1.1.0': { mod: 'go 1.22.0' },
      'v1.2.0': { mod: 'go 1.23.0' },
      'v1.3.0': { mod: 'go 1.24.0' },
    },
    'example.test/other': { 'v1.0.0': {}, 'v1.1.0': { mod: 'go 1.23.0' } },
    'example.test/future': { 'v1.0.0': {}, 'v1.1.0': { mod: 'go 1.999.0' } },
    'example.test/user': {
      'v1.0.0': needing('modern', 'v1.0.0'),
      'v1.1.0': needing('modern', 'v1.2.0'),
      'v1.2.0': needing('other', 'v1.1.0'),
      'v1.3.0': needing('future', 'v1.1.0'),
    },
  });
  const project = (names: string[], go: string, rest = '') => {
    const requires = names.map((name) => `${name} v1.0.0`);
    return tidyRepository({ 'go.mod': goMod('app', requires, rest, go), 'app.go': using(...names) }, env);
  };

  test('1.N becomes 1.N.0 openly, and one line says what more would free', async () => {
    const dir = await project(['modern', 'other', 'future'], '1.22');
    const { entry, updates } = await pmbotJson(dir, ['--verify', 'true'], env);
    expect(updates['example.test/modern']).toMatchObject({ status: 'success', version: 'v1.1.0' });
    expect(git(dir, 'grep', '-hE', '^(go|toolchain) ', entry.updateBranch, 'go.mod')).toBe('go 1.22.0');
    expect((await pmbot(dir, ['info'], env)).stdout).toMatch(
      /would free these 3 updates.*the go line allows 1\.22\..*set runtime/,
    );
    expect(entry.notes).toEqual(['These updates raise the go line of go.mod from 1.22 to 1.22.0.']);
  });

  test.each([
    ['1.24', 'go1.22.5', 'go 1.23.0'],
    ['any', 'go1.25.1', 'go 1.23.0\ntoolchain go1.25.1'],
  ])('moves only as far as needed with runtime %s and toolchain %s', async (runtime, toolchain, lines) => {
    const dir = await project(['modern'], '1.22.0', `toolchain ${toolchain}\n`);
    const { adapter, listed, read } = await open(dir, { env, runtime });
    expect((await adapter.inspectRelease(listed.modern, 'v1.3.0')).blocked).toBeUndefined();
    const { notes } = await adapter.updateAll([to(listed.modern, 'v1.2.0')]);
    expect(notes).toEqual([expect.stringContaining('from 1.22.0 to 1.23.0')]);
    expect(read('go.mod').match(/^(go|toolchain) .*/gm)).toEqual(lines.split('\n'));
    await mustRun('go', ['mod', 'tidy', '-diff'], { cwd: dir, env });
  });

  test('from before Go 1.17 is raised to a tidy module', async () => {
    const dir = await project(['user'], '1.16');
    const { adapter, listed, read } = await open(dir, { env, runtime: 'any' });
    await adapter.updateAll([to(listed.user, 'v1.1.0')]);
    expect(read('go.mod')).toContain('go 1.23.0');
    await mustRun('go', ['mod', 'tidy', '-diff'], { cwd: dir, env });
  });

  test('never goes past the installed Go, even where Go may fetch another', async () => {
    const dir = await project(['future', 'user'], '1.22.0');
    const { adapter, listed } = await open(dir, { env: { ...env, GOTOOLCHAIN: 'auto' }, runtime: 'any' });
    expect((await adapter.inspectRelease(listed.future, 'v1.1.0')).blocked.message).toMatch(
      /^v1\.1\.0 needs Go 1\.999\.0, but this is go1\..* Install/,
    );
    await expect(adapter.updateAll([listed.user])).rejects.toMatchObject({
      kind: 'unresolvable',
      message: expect.stringContaining('example.test/future v1.1.0, which needs Go 1.999.0'),
      log: expect.not.stringContaining('downloading'),
    });
  });

  test('names the requirement of a release that needs a newer Go', async () => {
    const { adapter, listed } = await open(await project(['user'], '1.22.0'), { env });
    expect((await adapter.inspectRelease(listed.user, 'v1.1.0')).blocked.message).toBe(
      'v1.1.0 requires example.test/modern v1.2.0, which needs Go 1.23.0, but the go line allows 1.22.0. Raise that, or set runtime.',
    );
    await expect(adapter.updateAll([to(listed.user, 'v1.2.0')])).rejects.toMatchObject({
      kind: 'unresolvable',
      message: expect.stringMatching(/example\.test\/other v1\.1\.0 needs Go 1\.23\.0.*set runtime/),
    });
  });

  test('is followed by go.work, and not by a module that only go.work links', async () => {
    const files = {
      'a/go.mod': goMod('a', ['other v1.0.0'], '', '1.22.0'),
      'a/a.go': `${using('other')}const Value = 1\n`,
      'b/go.mod': goMod('b', ['modern v1.0.0'], '', '1.22.0'),
      'b/b.go': using('modern'),
    };
    const dir = await tidyRepository(files, env, ['a', 'b']);
    const code = using('modern', 'a');
    commitFiles(dir, { 'go.work': 'go 1.22.0\r\n\r\nuse (\r\n\t./a\r\n\t./b\r\n)\r\n', 'b/b.go': code });
    const { adapter, listed, read } = await open(dir, { env, runtime: '1.23' });
    const { notes } = await adapter.updateAll([listed.other, to(listed.modern, 'v1.1.0')]);
    expect(notes).toEqual(['a/go.mod', 'go.work'].map((file) => expect.stringContaining(`of ${file} from`)));
    expect(read('go.work')).toMatch(/^go 1\.23\.0\r\n/);
    expect(read('b/go.mod')).toContain('go 1.22.0');
    await mustRun('go', ['build', './a/...', './b/...'], { cwd: dir, env });
  });
});
