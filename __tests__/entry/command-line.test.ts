import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { FLAGS } from '../../src/host/command-line/flags.js';
import { branchesOf, createRepository, git, tempDir } from '../support/repository.js';
import { DIST, pmbot, pmbotJson, run } from '../support/run.js';
import { toyEntry, toyProject } from '../support/toy.js';

const releases = { a: { versions: ['1.0.1', '1.1.0'], publishedAt: new Date().toISOString() } };

test('--help names every command and flag, and --version is that of the package', async () => {
  const dir = tempDir({ '.pmbot.yml': 'plugins: [' });
  const { code, stdout } = await pmbot(dir, ['--help']);
  expect(code).toBe(0);
  expect(stdout).toContain('Each flag but --version is also a variable');
  for (const word of ['update', 'info', 'validate', 'init', 'plugins'])
    expect(stdout).toMatch(new RegExp(`^  ${word} `, 'm'));
  expect(stdout.match(/(?<=^.{6}--)[\w-]+/gm)).toEqual(Object.keys(FLAGS));
  expect((await pmbot(dir, ['--version'])).stdout).toBe(
    `${JSON.parse(readFileSync('package.json', 'utf8')).version}\n`,
  );
});

test('--help loads no adapter, action, API client or parser', async () => {
  const hook = `export const load = (url, context, next) => (process.getBuiltinModule('fs').writeSync(2, url + '\\n'), next(url, context));`;
  const dir = tempDir({
    'hook.mjs': hook,
    'spy.mjs': "(await import('node:module')).register('./hook.mjs', import.meta.url);",
  });
  const { stderr } = await run('node', ['--import', './spy.mjs', join(DIST, 'cli.js'), '--help'], {
    cwd: dir,
  });
  const sizes = stderr.match(/^file:.*/gm)!.map((url) => readFileSync(new URL(url)).length);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(200_000);
});

test.each([
  [['updat'], 'There is no command "updat". Did you mean "update"?'],
  [['--dryrun'], 'Did you mean "--dry-run"?'],
  [['--dry'], 'There is no flag --dry. Did you mean "--dry-run"?'],
  [['-v'], 'Did you mean "--verbose" or "--version"?'],
  [['-dry-run'], 'Error: There is no flag -dry-run. Did you mean "--dry-run"?\npmbot'],
  [['--frobnicate'], 'There is no flag --frobnicate.\n'],
  [['-p', 'toy.cjs'], 'write ./toy.cjs.'],
  [['--verify', 'npm', 'test'], 'Put it in quotes: --verify "npm test"'],
  [['update', '--verify=npm', 'run', 'lint'], 'Put it in quotes: --verify "npm run lint"'],
  [['--only', 'toy', 'other'], 'Repeat it: --only toy --only other'],
  [['--dry-run', '--save', 'none/file'], 'there is no folder'],
  [['info', 'extra'], 'takes no argument'],
  [['--verify'], '--verify needs a value.'],
  [['--bump', 'huge'], 'Use major, minor or patch.'],
  [['--minimum-release-age', 'soon'], 'is not a duration'],
  [['--only', 'tyo'], 'no entry has the slug "tyo"'],
  [['--provider', 'githab'], 'Did you mean "github"?'],
  [['--provider', 'github', '--token', 'abcdef'], '--project owner/name'],
  [['--source-branch', 'a b'], 'not the name of a branch'],
  [['-c', 'none.yml'], 'none.yml does not exist'],
  [['-w', 'none'], 'There is no folder'],
  [['--save', 'file'], 'Add --dry-run.'],
])('%j is a usage error', async (args, message) => {
  const { code, stdout, stderr } = await pmbot(createRepository(toyProject({ releases })), [
    ...args,
    '--json',
  ]);
  expect({ code, stdout, stderr }).toEqual({ code: 2, stdout: '', stderr: expect.stringContaining(message) });
  expect(stderr).not.toMatch(/^\s+at /m);
});

test('outside a repository, or on no branch, it says what to do', async () => {
  expect(await pmbot(tempDir(), [])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('not a git repository'),
  });
  const dir = createRepository(toyProject({ releases }));
  git(dir, 'checkout', '--detach');
  expect(await pmbot(dir, [])).toMatchObject({ code: 2, stderr: expect.stringContaining('--source-branch') });
});

test('variables stand for flags, and a flag wins', async () => {
  const config = {
    version: 1,
    plugins: './toy.cjs',
    gitAuthor: 'Ré Bot <bot@example.test>',
    packageManagers: toyEntry({ branchPrefix: 'deps/' }),
  };
  const dir = createRepository({ ...toyProject({ releases }), 'ci/other.yml': config });
  git(dir, 'branch', 'release/1');
  const env = {
    PMBOT_WORKDIR: dir,
    PMBOT_CONFIG: 'ci/other.yml',
    PMBOT_SOURCE_BRANCH: 'release/1',
    PMBOT_MINIMUM_RELEASE_AGE: '0',
    PMBOT_VERIFY: 'grep 1.0.1 deps.json',
    PMBOT_BUMP: 'major',
    PMBOT_DRY_RUN: 'true',
  };
  const { updates } = await pmbotJson(tempDir(), ['--bump=patch', '--no-dry-run'], env);
  expect([updates.a.version, updates.a.reason]).toEqual(['1.0.1', undefined]);
  expect(branchesOf(dir)).toEqual(['deps/toy/release/1', 'main', 'release/1']);
  expect(git(dir, 'log', '-1', '--format=%an <%ae>', 'deps/toy/release/1')).toBe(config.gitAuthor);
});

test('off a terminal the lines are plain; colour can be forced, and NO_COLOR wins', async () => {
  const dir = createRepository(toyProject({ releases: { a: ['1.1.0'] } }));
  const hasEscapes = async (env: object) => {
    const { stdout, stderr } = await pmbot(dir, ['--dry-run'], { NO_COLOR: undefined, ...env });
    return ['\x1b', '\r'].some((character) => (stdout + stderr).includes(character));
  };
  expect(
    await Promise.all([{}, { FORCE_COLOR: '1' }, { FORCE_COLOR: '1', NO_COLOR: '1' }].map(hasEscapes)),
  ).toEqual([false, true, false]);
});

test("a plugin's command keeps a --combine option of its own, which combines nothing", async () => {
  const own = `module.exports = class { constructor(pmbot, options, { writeText }) {
    const early = options.combine;
    this.commands = { join: { lifecycleEvents: ['say'], options: { combine: { usage: 'With what' } } },
      flag: { lifecycleEvents: ['run'], options: { combine: { type: 'boolean' } } } };
    this.hooks = { 'join:say': () => writeText(early + ' ' + options.combine),
      'flag:run': () => pmbot.pluginManager.spawn('validate') }; } };`;
  const dir = createRepository({ 'own.js': own, 'go.mod': 'module example.test/x\n' });
  const call = (line: string, env = {}) => pmbot(dir, line.split(' '), { PMBOT_PLUGINS: './own', ...env });

  for (const line of ['join --combine info', '--combine info join', 'join --combine=info'])
    expect(await call(line)).toMatchObject({ code: 0, stdout: 'info info\n' });
  expect((await call('join', { PMBOT_COMBINE: 'x' })).stdout).toMatch(/ x\n$/);
  expect((await call('join --help')).stdout.match(/--combine.*/g)).toEqual([
    expect.stringContaining('With what'),
  ]);
  expect(await call('flag --combine')).toMatchObject({ code: 0, stderr: '' });
  expect((await call('--combine validate')).stderr).toBe('Combined as "all": go.\n');
  expect((await call('validate', { PMBOT_COMBINE: 'true' })).stderr).toBe('Combined as "all": go.\n');
});
