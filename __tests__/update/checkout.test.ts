import { describe, expect, test } from '@jest/globals';
import { commitFiles, createRepository, git, tempDir } from '../support/repository.js';
import { pmbot, pmbotJson } from '../support/run.js';
import { toyProject } from '../support/toy.js';

const releases = { a: ['1.1.0'], b: ['1.1.0'], c: ['1.1.0'] };
/** The toy, with this code at the start of each `update`. */
const toyWith = (code: string, project: object = {}) => {
  const files = toyProject({ releases, ...project });
  return {
    ...files,
    'toy.cjs': String(files['toy.cjs']).replace('async update({ name, wanted }) {', `$& ${code}`),
  };
};

test("tools and commands are on a branch of the source branch's name, and the user's stays put", async () => {
  const isOnIt = 'test "$(git symbolic-ref HEAD)" = refs/heads/release/1';
  const entry = { ci: `${isOnIt} && test -z "$(git status --porcelain)" && ./check`, afterUpdate: isOnIt };
  const dir = createRepository(
    toyWith(`require('node:child_process').execSync('${isOnIt}');`, { entry, broken: ['b@1.1.0'] }),
  );
  git(dir, 'branch', 'release/1');
  const { updates } = await pmbotJson(dir, ['--source-branch', 'release/1']);
  expect(Object.values(updates).map(({ status }) => status)).toEqual(['success', 'failure', 'success']);
  expect(git(dir, 'rev-parse', 'release/1')).toBe(git(dir, 'rev-parse', 'main'));

  git(dir, 'checkout', '--quiet', '--detach');
  expect((await pmbot(dir, ['info'])).code).toBe(0);
});

describe('a submodule that cannot be fetched', () => {
  function withLostSubmodule(files) {
    const dir = createRepository(files);
    commitFiles(dir, { '.gitmodules': `[submodule "lib"]\n path = lib\n url = ${tempDir()}/gone\n` });
    git(dir, 'update-index', '--add', '--cacheinfo', `160000,${'1'.repeat(40)},lib`);
    git(dir, 'commit', '--quiet', '--message', 'Add it');
    return dir;
  }

  test('stops nothing that does without it, and the report says that it was missing', async () => {
    const dir = withLostSubmodule(toyProject({ releases }));
    expect(await pmbot(dir, ['info'])).toMatchObject({
      code: 0,
      stderr: expect.stringContaining('Warning: The submodule lib could not be fetched'),
    });
    expect((await pmbotJson(dir)).entry).toMatchObject({
      status: 'success',
      notes: [expect.stringContaining('without the submodule lib')],
    });
    expect(git(dir, 'diff', '--name-only', 'main', 'update/toy/main')).toBe('deps.json');
  });

  test.each([
    ['a command', toyProject({ releases, entry: { ci: 'cat lib/x' } })],
    ['an adapter', toyWith("readFileSync('lib/x');")],
  ])('is named when %s fails for want of it, and no update is blamed', async (_what, files) => {
    const { code, entry, updates } = await pmbotJson(withLostSubmodule(files));
    expect([code, entry.error.remedy]).toEqual([1, expect.stringMatching(/^The submodule lib could not be/)]);
    expect(Object.values(updates).map(({ status }) => status)).toEqual(Array(3).fill('unknown'));
  });
});

test('a red base is said once, with its log', async () => {
  const { stdout, stderr } = await pmbot(createRepository(toyProject({ releases })), [
    '--verify',
    'expr 6 \\* 7; false',
  ]);
  expect((stdout + stderr).match(/fails CI without any update|│ 42/g)).toHaveLength(2);
  expect(stdout).toContain('? a, b, c: See the error.');
});

test('parallel trials are numbered without a gap, and --save names its file', async () => {
  const many = Object.fromEntries([...'abcdefgh'].map((name) => [name, ['1.1.0']]));
  const entry = { ci: { command: './check >/dev/null', parallel: 4 } };
  const dir = createRepository(toyProject({ releases: many, broken: ['c@1.1.0'], entry }));
  const file = `${tempDir()}/verified.json`;
  const { stdout, stderr } = await pmbot(dir, ['--dry-run', '--save', file]);
  const numbers = stderr.match(/(?<=^toy: trial )\d+/gm)!.map(Number);
  expect(numbers.toSorted((a, b) => a - b)).toEqual(numbers.map((_number, index) => index + 1));
  expect(stdout).toContain(`Saved the result to ${file}.`);
});
