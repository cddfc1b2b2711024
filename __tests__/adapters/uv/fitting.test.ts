import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from '@jest/globals';
import plugin from '../../../src/adapters/uv/index.js';
import { openProject } from '../../support/python.js';
import { startPythonIndex } from '../../support/registries/python.js';
import { createRepository, type Files, tempDir, writeFiles } from '../../support/repository.js';
import { describeWithTools, mustRun, pmbotJson } from '../../support/run.js';

const trace = join(tempDir(), 'built');
const packages = {
  many: Object.fromEntries(Array.from({ length: 41 }, (_value, minor) => [`1.${minor}`, {}])),
  strict: { '0.9': {}, '1.0': { requires: ['many<1.5'] } },
  lib: { '1.0': {}, '1.1': {}, '2.0': {} },
  tool: { '1.0': {}, '1.1': { requires: ['lib>=1.1'] }, '1.2': { requires: ['source'] } },
  modern: { '1.0': {}, '1.1': { python: '>=3.11' } },
  source: { '1.0': { buildLeaves: trace }, '1.1': { buildLeaves: trace } },
};
const index = await startPythonIndex(packages);
const bare = await startPythonIndex(packages, { html: true });
afterAll(() => Promise.all([index.close(), bare.close()]));

const manifest = (dependencies: string[], more = '', name = 'top') =>
  `[project]\nname = "${name}"\nversion = "1"\nrequires-python = ">=3.9"\ndependencies = ${JSON.stringify(dependencies)}\n${more}`;
const uv = (cwd, args: string, env = index.env) => mustRun('uv', args.split(' '), { cwd, env });

async function locked(files: Files, pins: string[], env = index.env) {
  const dir = tempDir(files);
  await uv(dir, ['lock', ...pins.map((pin) => `-P${pin}`)].join(' '), env);
  return dir;
}
const open = (dir, setting = {}, config = {}) =>
  openProject(plugin, dir, { env: index.env, ...setting }, config);

describeWithTools(['uv', 'python3'], 'uv, where versions must fit', () => {
  test.each([
    ['metadata', index],
    ['the resolver', bare],
  ])(
    'of 40 newer releases, takes the newest that another package admits, by %s',
    async (_how, { env, requests }) => {
      const dir = await locked({ 'pyproject.toml': manifest(['many', 'strict']) }, ['many==1.0'], env);
      requests.length = 0;
      const { entry, updates } = await pmbotJson(createRepository({}, dir), ['--verify', 'true'], env);
      expect([updates.many.version, entry.trials, entry.indirectChanges ?? []]).toEqual(['1.4', 1, []]);
      expect(JSON.stringify(updates.many)).toContain('strict 1.0 needs many <1.5.');
      expect(requests.filter(({ url }) => url.endsWith('.metadata')).length).toBeLessThan(8);
    },
  );

  test.each([
    ['auto', '[build-system]\nrequires = []\n', 'lib>=1.0,<3', 'tool>=1.1'],
    ['auto', '', 'lib>=2.0,<3', 'tool>=1.1'],
    ['when-needed', '', 'lib>=1.0,<3', 'tool>=1.0'],
  ])('with ranges: %s and %j, it writes %s and %s', async (ranges, build, lib, tool) => {
    const text = (own, dev) => manifest([own], `${build}[dependency-groups]\ndev = ["${dev}"]\n`);
    const dir = await locked({ 'pyproject.toml': text('lib>=1.0,<2', 'tool>=1.0') }, [
      'lib==1.0',
      'tool==1.0',
    ]);
    const project = open(dir, { ranges });
    await project.update({ lib: '2.0', tool: '1.1' });
    expect(project.read('pyproject.toml')).toBe(text(lib, tool));
    await uv(dir, 'lock --check');
  });

  test('reports a direct dependency that had to move, and refuses if that is ignored', async () => {
    const dir = await locked({ 'pyproject.toml': manifest(['lib<2', 'tool']) }, ['lib==1.0', 'tool==1.0']);
    const [free, ignoring] = [open(dir), open(dir, { isIgnored: (name) => name === 'lib' })];
    await free.list();
    const original = free.read('uv.lock');
    await expect(ignoring.update({ tool: '1.1' })).rejects.toThrow(
      /tool 1.1 needs lib >=1.1.* once lib can move/,
    );
    writeFiles(dir, { 'uv.lock': original });
    expect((await free.update({ tool: '1.1' })).indirectChanges).toEqual([
      { name: 'lib', from: '1.0', to: '1.1' },
    ]);
  });

  test('with a newer runtime, older Pythons keep the version that they can install', async () => {
    const dir = await locked({ 'pyproject.toml': manifest(['modern>=1.0']) }, ['modern==1.0']);
    expect((await open(dir).find('modern')).releases[0].blocked.message).toBe(
      '1.1 needs Python 3.11, but requires-python allows 3.9. Raise that, or set runtime.',
    );
    const project = open(dir, { runtime: '3.11', ranges: 'raise' });
    expect((await project.update({ modern: '1.1' })).notes).toEqual([
      'modern stays at 1.0 for Python before 3.11.',
    ]);
    expect(project.read('pyproject.toml')).toBe(manifest(['modern>=1.0']));
    await uv(dir, 'lock --check');
    expect(await open(dir, { runtime: 'any' }).summary()).toEqual([
      'modern 1.0: 1.1(runtime)',
      'modern 1.1:',
    ]);
  });

  test('builds what allowBuild lists, and names the option otherwise', async () => {
    const dir = await locked({ 'pyproject.toml': manifest(['tool']) }, ['tool==1.0']);
    await expect(open(dir).update({ tool: '1.2' })).rejects.toThrow(
      /source that has no wheel, and pmbot runs no .* allowBuild/,
    );
    expect(existsSync(trace)).toBe(false);
    await open(dir, {}, { allowBuild: ['source'] }).update({ tool: '1.2' });
    expect(await open(dir).locked()).toEqual(['source 1.1: tool@1.2', 'tool 1.2: direct']);
    await uv(dir, 'lock --check');
  });

  test('moves one locked package to an exact version, or refuses', async () => {
    const project = open(await locked({ 'pyproject.toml': manifest(['strict>=1']) }, ['many==1.0']));
    expect(await project.locked()).toEqual(['many 1.0: strict@1.0', 'strict 1.0: direct']);
    await expect(project.moveLocked('many', '1.0', '1.5')).rejects.toMatchObject({ kind: 'unresolvable' });
    await project.moveLocked('many', '1.0', '1.2');
    expect(await open(project.dir).locked()).toEqual(['many 1.2: strict@1.0', 'strict 1.0: direct']);
    expect(project.read('pyproject.toml')).toBe(manifest(['strict>=1']));
    await uv(project.dir, 'lock --check');
  });

  test('exported files follow the lock or are named, and an excluded manifest stays', async () => {
    const member = manifest(['lib>=1.0,<2', 'many'], '', 'member');
    const dir = await locked(
      {
        'pyproject.toml': manifest(
          ['lib>=1.0'],
          '[dependency-groups]\ndev = ["modern"]\n[tool.uv.workspace]\nmembers = ["member"]\n',
        ),
        'member/pyproject.toml': member,
      },
      ['lib==1.0'],
    );
    const exports = [
      ['.', 'requirements.txt', 'export --no-dev -o requirements.txt'],
      ['.', 'pylock.toml', 'export -o pylock.toml'],
      ['member', 'member/prod.txt', 'export --no-hashes --no-emit-project -o prod.txt'],
    ] as const;
    for (const [cwd, , command] of exports) await uv(join(dir, cwd), command);
    await uv(dir, 'export --no-header -o bare.txt');
    const project = open(dir, { ranges: 'auto', isExcluded: (path) => path === 'member/pyproject.toml' });
    writeFiles(dir, { 'edited.txt': `${project.read('requirements.txt')}tool==1.0\n` });

    expect(await project.summary()).toEqual([
      'lib 1.0: 1.1 2.0(out-of-range)',
      'modern 1.0: 1.1(runtime)',
      'modern 1.1:',
    ]);
    expect((await project.update({ lib: '1.1' })).notes).toEqual([
      expect.stringMatching(/^bare.txt comes from "uv export" and was not made again: no header/),
      expect.stringMatching(/^edited.txt .* gives other packages/),
    ]);
    expect(project.read('member/pyproject.toml')).toBe(member);
    for (const [cwd, file, command] of exports) {
      const written = project.read(file);
      await uv(join(dir, cwd), command);
      expect(written).toBe(project.read(file));
      expect(project.adapter.listTrackedFiles()).toContain(file);
    }
  });
});
