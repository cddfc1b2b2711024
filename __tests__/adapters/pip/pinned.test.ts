import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from '@jest/globals';
import plugin from '../../../src/adapters/pip/index.js';
import { openProject } from '../../support/python.js';
import { startPythonIndex } from '../../support/registries/python.js';
import { checkOut, createRepository, type Files, tempDir, writeFiles } from '../../support/repository.js';
import { describeWithTools, mustRun, pmbotJson } from '../../support/run.js';

const packages = {
  'a-b': {
    '1.0': {},
    '1.1': {},
    '1.2': { yanked: true },
    '1.10': { python: '>=3.9' },
    '1.11rc1': {},
    '2.0': { python: '>=3.9' },
    '2.1': { python: '>=3.10', repository: 'https://forge.test/a/b' },
  },
  risky: { '1.0': {}, '1.1': {}, '1.2': { code: 'def renamed(): pass\n' } },
  model: { '1.0': { requires: ['core==3.0'] }, '1.1': { requires: ['core==3.1'] } },
  core: { '3.0': {}, '3.1': {}, '3.2': {} },
  torch: { '1.0+cpu': {}, '1.1+cpu': {}, '1.1+cu12': {}, '1.2': {} },
};
const index = await startPythonIndex(packages);
const closed = await startPythonIndex(
  { own: { '1.0': {}, '1.1': {}, '1.2': { yanked: true }, '1.3': { python: '>=3.30' } } },
  { html: true, login: 'me:s3cr@t-word' },
);
afterAll(() => Promise.all([index.close(), closed.close()]));

const open = (files: Files, config = {}, env = {}) =>
  openProject(plugin, tempDir(files), { env: { ...index.env, ...env } }, config);
const hashed = (name, version) =>
  `${name}==${version} \\\n    --hash=sha256:${index.hashOf(name, version)}\n    # via b\n`;

describeWithTools(['pip', 'python3'], 'pip, with files that people write', () => {
  test('a whole run delivers what passes, with hashes that pip accepts', async () => {
    const install = 'pip install --quiet --no-compile --require-hashes --target .site -r requirements.txt';
    const command = `${install} && PYTHONPATH=.site python3 -c "from risky import version"`;
    const repository = createRepository({
      'requirements.txt': hashed('a-b', '1.0') + hashed('risky', '1.0'),
      'runtime.txt': 'python-3.8.18\n',
    });
    const { code, entry, updates } = await pmbotJson(repository, ['--verify', command], index.env);

    expect([code, entry.packageManagerType, entry.status]).toEqual([0, 'pip', 'partial']);
    expect(updates['a-b']).toMatchObject({ status: 'success', version: '1.1' });
    expect(updates.risky).toMatchObject({ version: '1.1', reason: { code: 'ci-failed' } });
    const cwd = checkOut(repository, entry.updateBranch);
    expect(readFileSync(join(cwd, 'requirements.txt'), 'utf8')).toBe(
      hashed('a-b', '1.1') + hashed('risky', '1.1'),
    );
    await mustRun('sh', ['-c', command], { cwd, env: index.env });
  });

  test('judges each line alone, and says why it leaves some', async () => {
    const lines = [
      'A.B[fast]==1.0; python_version<"3.9"',
      'a_b==2.0; python_version>="3.9"  # not 1.0',
      'torch==1.0+cpu',
      'core>=3',
      'risky~=1.0.0',
      'unknown==1.0',
      '-e git+https://forge.test/x/y.git@v1#egg=forked',
      './libs/near',
      'far @ https://forge.test/far.zip',
      '-e .',
    ];
    const project = open({ 'requirements.txt': lines.join('\n'), 'setup.cfg': 'python_requires = >=3.8\n' });
    expect(await project.summary()).toEqual([
      'a-b 1.0: 1.1 1.10(runtime) 2.0(runtime) 2.1(runtime)',
      'a-b 2.0: 2.1(runtime)',
      'core >=3: unpinned',
      'far *: url',
      'forked *: git',
      'near *: path',
      'risky 1.0.0: 1.1 1.2',
      'torch 1.0+cpu: 1.1+cpu',
      'unknown 1.0: error',
    ]);
    expect(await project.find('a-b@2.0')).toMatchObject({
      source: { url: 'https://forge.test/a/b' },
      releases: [
        {
          publishedAt: '2020-01-01T00:00:00.000Z',
          blocked: {
            message: '2.1 needs Python 3.10, but setup.cfg allows 3.9. Raise that, or set runtime.',
          },
        },
      ],
    });
    await project.update({ 'a-b@1.0': '1.1', risky: '1.2' });
    expect(project.read('requirements.txt')).toBe(
      lines.join('\n').replace(']==1.0', ']==1.1').replace('~=1.0.0', '~=1.2.0'),
    );
  });

  test('follows -r and -c, moves one pin everywhere, and keeps UTF-16', async () => {
    const utf16 = (version) =>
      Buffer.from(
        `\uFEFF# für uns\r\n-c pins/all.txt\r\nrisky==${version}\r\na-b<2,!=1.1\r\ncore==3.0`,
        'utf16le',
      );
    const project = open({
      'requirements.txt': utf16('1.0'),
      'pins/all.txt': 'a-b==1.0\ncore<3.2\n',
      'docs/requirements.txt': '-r ../requirements.txt\nRisky==1.0.0\n',
      'requirements-dev.txt': 'torch==1.0+cpu\n',
      'other/requirements.txt': 'risky==1.0\n',
    });
    expect((await project.summary()).slice(0, 2)).toEqual([
      'a-b 1.0: 1.1(out-of-range) 1.10 2.0(out-of-range) 2.1(out-of-range)',
      'core 3.0: 3.1 3.2(out-of-range)',
    ]);
    expect((await project.list()).map(({ development }) => development)).toEqual([false, false, false, true]);
    await project.update({ 'a-b': '1.10', risky: '1.1' });
    expect(readFileSync(join(project.dir, 'requirements.txt'))).toEqual(utf16('1.1'));
    expect(['pins/all.txt', 'docs/requirements.txt', 'other/requirements.txt'].map(project.read)).toEqual([
      'a-b==1.10\ncore<3.2\n',
      '-r ../requirements.txt\nRisky==1.1\n',
      'risky==1.0\n',
    ]);
    expect(project.adapter.listTrackedFiles({}).sort()).toEqual([
      'docs/requirements.txt',
      'pins/all.txt',
      'requirements-dev.txt',
      'requirements.txt',
    ]);
  });

  test('in a frozen file, a pin follows the release that needs it', async () => {
    const project = open({ 'frozen.txt': 'core==3.0\nmodel==1.0\n' }, { files: ['frozen.txt'] });
    const [link] = await project.adapter.findLinks(await project.list(), {});
    expect(await link.findConflict('1.1', '3.1')).toBeUndefined();
    expect(await link.findConflict('1.1', '3.2')).toBe('model 1.1 needs core ==3.1.');
    await expect(project.update({ core: '3.1' })).rejects.toThrow('model 1.0 needs core ==3.0.');
    writeFiles(project.dir, { 'frozen.txt': 'core==3.0\nmodel==1.0\n' });
    await expect(project.update({ model: '1.1', core: '3.2' })).rejects.toThrow(
      'model 1.1 needs core 3.1, not 3.2.',
    );
    expect((await project.update({ model: '1.1' })).indirectChanges).toEqual([
      { name: 'core', from: '3.0', to: '3.1' },
    ]);
    expect(project.read('frozen.txt')).toBe('core==3.1\nmodel==1.1\n');
  });

  test.each([
    [
      'a variable',
      closed.simple.replace('//', '//me:${INDEX_PASSWORD}@'),
      { INDEX_PASSWORD: 's3cr%40t-word' },
    ],
    [
      '.netrc',
      closed.simple,
      { NETRC: join(tempDir({ netrc: 'machine 127.0.0.1\n login me password s3cr@t-word' }), 'netrc') },
    ],
  ])('reads an HTML index with a password from %s', async (_how, url, env) => {
    const project = open(
      { 'requirements.txt': `--index-url ${url}\n-r more.txt\n`, 'more.txt': 'own==1.0\n' },
      {},
      env,
    );
    expect(await project.summary()).toEqual(['own 1.0: 1.1 1.3(runtime)']);
  });

  test("takes indexes from pip's settings, and sends a password to its own alone", async () => {
    const extra = closed.simple.replace('//', '//me:s3cr%40t-word@');
    const settings = tempDir({ 'pip.conf': `[global]\nextra-index-url =\n  ${extra}\n` });
    const files = {
      'requirements.txt': '-f wheels\nown==1.0\ncore==3.1\n',
      'wheels/core-3.5-py3-none-any.whl': '',
    };
    index.requests.length = 0;
    const project = open(files, {}, { PIP_CONFIG_FILE: join(settings, 'pip.conf') });
    expect(await project.summary()).toEqual(['core 3.1: 3.2 3.5', 'own 1.0: 1.1 1.3(runtime)']);
    expect(new Set(index.requests.map(({ headers }) => headers.authorization))).toEqual(new Set([undefined]));
  });

  test.each([
    [{ 'requirements.txt': '# ok\na=1.0\n' }, 'requirements.txt:2: not a valid requirement.'],
    [{ 'requirements.txt': '\n-r gone.txt\n' }, 'requirements.txt:2: gone.txt is not in the repository.'],
    [
      { 'requirements.txt': '-c ../outside.txt\n', '../outside.txt': '' },
      'requirements.txt:1: ../outside.txt is not in the repository.',
    ],
    [{ 'setup.py': '' }, 'There is no requirements*.txt'],
  ])('says what is wrong with %j', async (files, message) => {
    await expect(open(files).list()).rejects.toMatchObject({
      message: expect.stringContaining(message),
      remedy: expect.any(String),
    });
  });

  test('says that pip is missing', async () => {
    const listing = open({ 'requirements.txt': 'core==3.0' }, {}, { PATH: tempDir() }).list();
    await expect(listing).rejects.toMatchObject({
      kind: 'fatal',
      remedy: expect.stringContaining('Install Python'),
    });
  });

  test('the default command installs each top file, and runs tests if there are any', () => {
    const commandOf = (files) =>
      open({ 'requirements.txt': '-c pins.txt\n', 'pins.txt': '', ...files }).adapter.getDefaultCommand({});
    const install = (file) =>
      `python3 -m venv .pmbot-venv && .pmbot-venv/bin/python -m pip install --quiet -r ${file}`;
    expect(commandOf({})).toEqual({ command: install('requirements.txt'), hasTests: false });
    expect(
      commandOf({ 'requirements-dev.txt': '-r requirements.txt\npytest', 'tests/test_it.py': '' }),
    ).toEqual({
      command: `${install('requirements-dev.txt')} && .pmbot-venv/bin/python -m pytest`,
      hasTests: true,
    });
  });
});
