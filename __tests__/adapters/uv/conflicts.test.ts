import { afterAll, expect, test } from '@jest/globals';
import plugin from '../../../src/adapters/uv/index.js';
import { openProject } from '../../support/python.js';
import { startPythonIndex } from '../../support/registries/python.js';
import { tempDir } from '../../support/repository.js';
import { describeWithTools, mustRun } from '../../support/run.js';

const index = await startPythonIndex({
  web: { '1.0': {}, '1.1': {}, '1.2': {}, '2.0': {}, '2.1': {}, '3.0': { python: '>=3.12' } },
  split: { '1.0': {}, '1.1': {}, '1.2': {}, '2.0': { python: '>=3.11' }, '2.1': { python: '>=3.11' } },
});
afterAll(() => index.close());

const MANIFEST = `[project]
name = "top"
version = "1"
requires-python = ">=3.9"
dependencies = ["web>=1", "split"]
[dependency-groups]
old = ["web>=1,<2"]
new = ["web>=2,<3"]
[tool.uv]
conflicts = [[{ group = "old" }, { group = "new" }]]
`;

async function open() {
  const dir = tempDir({ 'pyproject.toml': MANIFEST });
  const uv = (...args: string[]) => mustRun('uv', ['lock', ...args], { cwd: dir, env: index.env });
  await uv('-Pweb<=2.0,!=1.1,!=1.2', '-Psplit<=2.0,!=1.1,!=1.2');
  const project = openProject(plugin, dir, { env: index.env, ranges: 'when-needed' });
  const versions = async () => {
    await uv('--check');
    return project.read('uv.lock').matchAll(/^name = "(web|split)"\nversion = "(.*)"/gm);
  };
  return { ...project, versions: async () => [...(await versions())].map((it) => `${it[1]} ${it[2]}`) };
}

describeWithTools(['uv', 'python3'], 'uv, with groups that conflict', () => {
  test('offers each version only what its own group admits', async () => {
    const { summary, find } = await open();
    expect((await find('web@1.0')).releases.at(-1)).toMatchObject({
      inRange: true,
      blocked: { message: 'pyproject.toml keeps it to >=1,<2.' },
    });
    expect((await summary()).filter((line) => line.startsWith('web'))).toEqual([
      'web 1.0: 1.1 1.2 2.0(out-of-range) 2.1(out-of-range) 3.0(out-of-range)',
      'web 2.0: 2.1 3.0(out-of-range)',
    ]);
  });

  test.each([
    [{ 'web@1.0': '1.1' }, ['split 1.0', 'split 2.0', 'web 1.1', 'web 2.0']],
    [{ 'web@1.0': '1.2', 'web@2.0': '2.1' }, ['split 1.0', 'split 2.0', 'web 1.2', 'web 2.1']],
    [{ 'split@2.0': '2.1' }, ['split 1.0', 'split 2.1', 'web 1.0', 'web 2.0']],
    [{ 'split@1.0': '1.1' }, ['split 1.1', 'split 2.0', 'web 1.0', 'web 2.0']],
  ])('moves %j and nothing else', async (wanted, expected) => {
    const project = await open();
    await project.update(wanted);
    expect(await project.versions()).toEqual(expected);
    expect(project.read('pyproject.toml')).toBe(MANIFEST);
  });
});
