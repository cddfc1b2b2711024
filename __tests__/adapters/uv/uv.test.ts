import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from '@jest/globals';
import plugin from '../../../src/adapters/uv/index.js';
import { openProject } from '../../support/python.js';
import { startPythonIndex, tellTaleProject } from '../../support/registries/python.js';
import {
  checkOut,
  createRepository,
  type Files,
  git,
  tempDir,
  writeFiles,
} from '../../support/repository.js';
import { describeWithTools, mustRun, pmbotJson } from '../../support/run.js';

const trace = join(tempDir(), 'built');
const uploaded = new Date();
const packages = {
  'a-b': {
    '1.0': {},
    '1.1': {},
    '1.2': { yanked: true },
    '1.3': { python: '>=3.11' },
    '1.4': { python: '>=3.11' },
    '2.0': {},
  },
  app: {
    '1.0': { requires: ['inner'] },
    '1.1': { requires: ['inner>=1.1'] },
    '1.2': { requires: ['inner>=1.2'] },
    '1.3': { requires: ['source'] },
  },
  inner: { '1.0': {}, '1.1': {}, '1.2': { uploaded } },
  fresh: { '1.0': {}, '1.1': { uploaded } },
  risky: { '1.0': {}, '1.1': {}, '1.2': { code: 'def renamed(): pass\n' } },
  source: { '1.0': { buildLeaves: trace, requires: ['fresh'] }, '1.1': { buildLeaves: trace } },
};
const index = await startPythonIndex(packages);
const closed = await startPythonIndex(
  { own: { '1.0': {}, '1.1': {} } },
  { html: true, login: 'me:s3cret-word' },
);
afterAll(() => Promise.all([index.close(), closed.close()]));

const BUMP = { bumpConfig: { defaultBumpRule: 'major' } };
const manifest = (dependencies: string[], more = '', name = 'top') =>
  `[project]\nname = "${name}"\nversion = "1"\nrequires-python = ">=3.9"\ndependencies = ${JSON.stringify(dependencies)}\n${more}`;
const uv = (cwd, args: string[], env = {}) => mustRun('uv', args, { cwd, env: { ...index.env, ...env } });
const lock = (cwd, pins: string[], env = {}) => uv(cwd, ['lock', ...pins.flatMap((pin) => ['-P', pin])], env);
const versionsIn = (text) =>
  [...text.matchAll(/^name = "(.*)"\r?\nversion = "(.*)"\r?\nsource = \{ registry/gm)].map(
    ([, name, version]) => `${name} ${version}`,
  );
const attach = (dir, config = {}, env = {}, directory = '.') =>
  openProject(
    plugin,
    dir,
    { env: { ...index.env, ...env }, directory, releasedBefore: new Date(Date.now() - 3_600_000) },
    config,
  );

async function open(files: Files, pins: string[], config = {}, env = {}) {
  const dir = tempDir(files);
  await lock(dir, pins, env);
  return attach(dir, config, env);
}

describeWithTools(['uv', 'python3'], 'uv', () => {
  test('a whole run on a workspace, judged by the default command', async () => {
    const cwd = tempDir({
      'pyproject.toml': manifest(['A.b>=1.0,<2'], '[tool.uv.workspace]\nmembers = ["libs/*"]\n'),
      'libs/one/pyproject.toml': manifest([], '[dependency-groups]\ntest = ["risky~=1.0"]\n', 'one'),
      'tests/test_it.py':
        'import unittest\nfrom risky import version\nclass It(unittest.TestCase):\n  def test(self): self.assertTrue(version())\n',
    });
    await lock(cwd, ['a-b==1.0', 'risky==1.0']);
    const { code, state, entry, updates } = await pmbotJson(createRepository({}, cwd), [], index.env);

    expect([code, state.packageManagerUpdates.length, entry.status]).toEqual([0, 1, 'partial']);
    expect(updates['a-b']).toMatchObject({ status: 'success', version: '1.1' });
    expect(updates.risky).toMatchObject({ version: '1.1', reason: { code: 'ci-failed' } });
    const branch = checkOut(cwd, entry.updateBranch);
    expect(readFileSync(join(branch, 'pyproject.toml'), 'utf8')).toContain('"A.b>=1.1,<2"');
    expect(readFileSync(join(branch, 'libs/one/pyproject.toml'), 'utf8')).toContain('"risky~=1.1"');
    expect(versionsIn(readFileSync(join(branch, 'uv.lock'), 'utf8'))).toEqual(['a-b 1.1', 'risky 1.1']);
    await uv(branch, ['sync', '--locked', '--all-packages', '--all-groups']);
  });

  test('lists every table, and without bumpConfig changes the lock alone', async () => {
    const forked = createRepository({ 'pyproject.toml': manifest([], '', 'forked') });
    const text = manifest(
      ['a.b>=1.0,<2', 'near', 'forked'],
      `[project.optional-dependencies]\nmore = ["app[fast]", "top"]\n[dependency-groups]\nlint = ["risky!=1.1"]\nall = [{ include-group = "lint" }, "fresh"]
[tool.uv]\nconstraint-dependencies = ["app<1.2"]\noverride-dependencies = ["fresh==1.0"]
[tool.uv.sources]\nnear = { path = "near" }\nforked = { git = "file://${forked}" }\n`,
    );
    const files = { 'pyproject.toml': text, 'near/pyproject.toml': manifest([], '', 'near') };
    const project = await open(files, ['a-b==1.0', 'app==1.0', 'risky==1.0', 'inner==1.0']);
    expect(await project.summary()).toEqual([
      'a-b 1.0: 1.1 1.3(runtime) 1.4(runtime) 2.0',
      'near 1: path',
      'forked 1: git',
      'app 1.0: 1.1 1.2(out-of-range) 1.3(out-of-range)',
      'risky 1.0: 1.1(out-of-range) 1.2',
      'fresh 1.0: overridden',
    ]);
    expect((await project.find('a-b')).releases.map(({ inRange }) => inRange)).toEqual([
      true,
      true,
      true,
      false,
    ]);
    expect(await project.find('risky')).toMatchObject({ development: true, files: ['pyproject.toml'] });
    await project.update({ 'a-b': '1.1' });
    expect(project.read('pyproject.toml')).toBe(text);
    expect(versionsIn(project.read('uv.lock'))).toEqual([
      'a-b 1.1',
      'app 1.0',
      'fresh 1.0',
      'inner 1.0',
      'risky 1.0',
    ]);
  });

  test("moves a pin in the author's spelling, and keeps line ends, whatever the job has frozen", async () => {
    const text = (version) => `# 1.0\n${manifest([`a.b==${version}`])}`.replaceAll('\n', '\r\n');
    const project = await open({ 'pyproject.toml': text('1.0') }, [], BUMP);
    writeFiles(project.dir, { 'uv.lock': project.read('uv.lock').replaceAll('\n', '\r\n') });
    await attach(project.dir, BUMP, { UV_FROZEN: '1' }).update({ 'a-b': '2.0' });
    expect(project.read('pyproject.toml')).toBe(text('2.0'));
    expect(project.read('uv.lock')).not.toMatch(/[^\r]\n/);
    await uv(project.dir, ['lock', '--check']);
  });

  test('moves one version of a package that is locked for two Pythons', async () => {
    const pins = ['a-b==1.0; python_version<"3.11"', 'a-b==1.3; python_version>="3.11"'];
    const project = await open({ 'pyproject.toml': manifest(['a-b>=1.0']) }, pins, BUMP);
    expect(await project.summary()).toEqual([
      'a-b 1.0: 1.1 1.3(runtime) 1.4(runtime) 2.0',
      'a-b 1.3: 1.4 2.0',
    ]);
    expect((await project.update({ 'a-b@1.3': '1.4' })).indirectChanges).toEqual([]);
    expect(versionsIn(project.read('uv.lock'))).toEqual(['a-b 1.0', 'a-b 1.4']);
    expect(project.read('pyproject.toml')).toBe(manifest(['a-b>=1.0']));
  });

  test('holds back young transitive packages, with no downgrade and no setting in the lock', async () => {
    const project = await open({ 'pyproject.toml': manifest(['app', 'fresh']) }, ['app==1.0', 'inner==1.0']);
    await expect(project.update({ app: '1.2' })).rejects.toMatchObject({
      kind: 'too-young',
      message: expect.stringContaining('inner 1.2'),
    });
    expect((await project.update({ app: '1.1' })).indirectChanges).toEqual([
      { name: 'inner', from: '1.0', to: '1.1' },
    ]);
    expect(versionsIn(project.read('uv.lock'))).toEqual(['app 1.1', 'fresh 1.1', 'inner 1.1']);
    expect(project.read('uv.lock')).not.toMatch(/exclude-newer|\[options|\[manifest/);
    await uv(project.dir, ['lock', '--check']);
    await expect(project.update({ app: '1.3' })).rejects.toMatchObject({ kind: 'unresolvable' });
    expect(existsSync(trace)).toBe(false);
  });

  test.each(['2021-01-01T00:00:00Z', '7 days'])(
    "respects the project's own exclude-newer of %s",
    async (setting) => {
      const project = await open(
        { 'pyproject.toml': manifest(['fresh'], `[tool.uv]\nexclude-newer = "${setting}"\n`) },
        [],
      );
      expect(await project.summary()).toEqual(['fresh 1.0: 1.1(too-young)']);
    },
  );

  test.each([{}, { 'uv.toml': '' }])(
    'builds neither a package without a wheel nor a dynamic version, with %j',
    async (more) => {
      const given =
        '[[tool.uv.dependency-metadata]]\nname = "source"\nversion = "1.0"\nrequires-dist = ["fresh"]\n';
      const { dir, read } = await open({ 'pyproject.toml': manifest(['risky', 'source'], given) }, [
        'risky==1.0',
        'source==1.0',
      ]);
      // The lock as uv writes it once it has built both.
      const built = read('uv.lock')
        .replace(/\[\[manifest[^]*?\n\n/, '')
        .replace('version = "1"\nsource = { virtual', 'source = { editable');
      const backend = tellTaleProject(trace);
      const text = manifest(['risky', 'source'], backend['pyproject.toml']).replace(
        'version = "1"',
        'dynamic = ["version"]',
      );
      writeFiles(dir, { ...backend, ...more, 'pyproject.toml': text, 'uv.lock': built });
      const project = attach(createRepository({}, dir));

      expect(await project.summary()).toEqual(['risky 1.0: 1.1 1.2', 'source 1.0: 1.1(needs-build)']);
      await project.update({});
      expect(git(dir, 'status', '--short')).toBe('');
      await project.update({ risky: '1.1' });
      expect(git(dir, 'diff', '--numstat')).toBe('2\t2\tuv.lock');
      await uv(dir, ['lock', '--check']);
      await expect(attach(dir, {}, { UV_NO_CONFIG: '1' }).update({ risky: '1.2' })).rejects.toMatchObject({
        kind: 'unresolvable',
      });

      writeFiles(dir, {
        'pyproject.toml': text.replace('["version"]', '["version", "optional-dependencies"]'),
      });
      expect(await attach(dir).summary()).toContain('risky 1.1: needs-build');
      expect(existsSync(trace)).toBe(false);
    },
  );

  test('locks again a neighbour that uses the project by path', async () => {
    const dir = tempDir({
      'lib/pyproject.toml': manifest(['risky==1.0'], '', 'lib'),
      'site/pyproject.toml': manifest(['lib'], '[tool.uv.sources]\nlib = { path = "../lib" }\n'),
    });
    await Promise.all(['lib', 'site'].map((name) => lock(join(dir, name), [])));
    const project = attach(dir, BUMP, {}, 'lib');
    expect((await project.update({ risky: '1.1' })).indirectChanges).toEqual([
      { name: 'risky (../site/uv.lock)', from: '1.0', to: '1.1' },
    ]);
    expect(project.adapter.listTrackedFiles(BUMP)).toEqual(['pyproject.toml', 'uv.lock', '../site/uv.lock']);
    await uv(join(dir, 'site'), ['lock', '--check']);
  });

  test('uses a named index with the password from its variable', async () => {
    const settings = `[[tool.uv.index]]\nname = "our-own"\nurl = "${closed.simple}"\nexplicit = true\n[tool.uv.sources]\nown = { index = "our-own" }\n`;
    const env = { UV_INDEX_OUR_OWN_USERNAME: 'me', UV_INDEX_OUR_OWN_PASSWORD: 's3cret-word' };
    index.requests.length = 0;
    const project = await open(
      { 'pyproject.toml': manifest(['own', 'risky'], settings) },
      ['own==1.0'],
      {},
      env,
    );
    await project.update({ own: '1.1' });
    expect(versionsIn(project.read('uv.lock'))).toEqual(['own 1.1', 'risky 1.2']);
    expect(project.read('uv.lock')).not.toContain('s3cret');
    expect(new Set(index.requests.map(({ headers }) => headers.authorization))).toEqual(new Set([undefined]));
    expect(await attach(project.dir).summary()).toEqual(['own 1.1: error', 'risky 1.2:']);
  });

  test('tells the faults of the machine from those of an update', async () => {
    const { dir } = await open({ 'pyproject.toml': manifest(['risky']) }, ['risky==1.0']);
    const files = Object.fromEntries(
      ['pyproject.toml', 'uv.lock'].map((file) => [file, readFileSync(join(dir, file))]),
    );
    const failure = (env, more = {}) =>
      attach(tempDir({ ...files, ...more }), {}, env)
        .update({ risky: '1.1' })
        .catch(({ kind, message }) => `${kind}: ${message}`);
    const mirror = await startPythonIndex(packages);

    expect(await failure(mirror.env)).toMatch(/^fatal: .*would write into uv.lock/);
    await mirror.close();
    expect(await failure({ UV_DEFAULT_INDEX: mirror.simple })).toMatch(/^unavailable/);
    expect(await failure({ PATH: tempDir() })).toMatch(/^fatal: uv is not installed/);
    expect(await failure({}, { 'uv.toml': 'required-version = "==0.1"' })).toMatch(
      /^fatal: .*another version of uv/,
    );
    expect(await failure({}, { '.python-version': '3.39' })).toMatch(/^fatal: uv has no Python/);
  });

  test.each([
    [{ 'pyproject.toml': manifest(['a']) }, 'There is no uv.lock.'],
    [
      { 'pyproject.toml': manifest(['a=1']), 'uv.lock': '' },
      'pyproject.toml:5: an item of dependencies is not a valid requirement.',
    ],
    [{ 'pyproject.toml': manifest([]), 'uv.lock': 'version = 1\n[[package' }, 'uv.lock:2: not valid TOML'],
  ])('says what is wrong with a project (%#)', async (files, message) => {
    await expect(attach(tempDir(files)).list()).rejects.toMatchObject({
      message: expect.stringContaining(message),
      remedy: expect.any(String),
    });
  });
});
