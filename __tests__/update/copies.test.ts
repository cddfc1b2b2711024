import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  closeSync,
  existsSync,
  lstatSync,
  openSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  writeSync,
} from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, it } from '@jest/globals';
import { Machine } from '../../src/system/machine.js';
import { Masker } from '../../src/system/secrets.js';
import { readCheckout } from '../../src/update/git/checkout.js';
import { Workspace } from '../../src/update/git/workspace.js';
import { commitFiles, createRepository, git, tempDir } from '../support/repository.js';

const machine = new Machine({ env: process.env, masker: new Masker(), debug: () => {} });
const onLinux = process.platform === 'linux' ? it : it.skip;
const commits: Record<string, string> = {};
const fresh: Record<string, object> = {};
let repository: string;

const sh = (cwd, script, env = {}) =>
  execFileSync('sh', ['-ec', script], { cwd, env: { ...process.env, ...env }, stdio: 'pipe' });

function filesIn(dir) {
  return readdirSync(dir)
    .sort()
    .map((name) => {
      const path = join(dir, name);
      const stats = lstatSync(path);
      if (stats.isDirectory()) return [name, stats.mode, filesIn(path)];
      // These two hold times.
      if (/\.git\/(index|logs\/HEAD)$/.test(path)) return [name];
      const content = stats.isFile()
        ? readFileSync(path, 'latin1')
        : stats.isSymbolicLink() && readlinkSync(path);
      return [name, stats.mode, stats.nlink, content];
    });
}

/** All that a trial can see. */
const view = async (dir) => ({
  files: filesIn(dir),
  index: git(dir, 'ls-files', '--stage', '-v'),
  status: git(dir, 'status', '--porcelain'),
});

async function open(dir = repository) {
  const checkout = await readCheckout(machine, dir);
  const workspace = await Workspace.create(machine, checkout, { url: dir, env: {} });
  await workspace.reset(commits.base);
  return workspace;
}

let shared: Workspace;
const inCopy = (name, use) => shared.withCopy(commits[name], ['src/local.env'], async (dir) => use(dir));
const changeTime = (dir) => lstatSync(join(dir, 'still/file')).ctimeMs;

beforeAll(async () => {
  repository = createRepository({
    '.gitignore': 'ignored\n*.env\n',
    lock: '1',
    'src/a.txt': 'one\n',
    'src/run': '#!/bin/sh\n',
    'src/deep/b.txt': 'two\n',
    'src/local.env': 'untracked',
    'old/inner/c.txt': 'three\n',
    'still/file': 'never changes\n',
    'app/lock': '1',
  });
  sh(repository, 'ln -s a.txt src/link');
  git(
    repository,
    '-c',
    'protocol.file.allow=always',
    'submodule',
    'add',
    createRepository({ 'lib.txt': 'lib' }),
    'src/module',
  );
  commits.base = commitFiles(repository);
  git(repository, 'tag', 'v1');
  sh(repository, 'rm -r old src/run');
  commits.next = commitFiles(repository, { lock: '2', 'app/lock': '2', 'src/run/now-a-folder': '' });
  commits.attributes = commitFiles(repository, { '.gitattributes': '*.txt eol=crlf\n' });
  shared = await open();
  // Copies that are lent at once are all fresh.
  await Promise.all(Object.keys(commits).map(async (name) => (fresh[name] = await inCopy(name, view))));
});
afterAll(() => machine.close());

it.each([
  [
    'untracked and ignored files',
    'mkdir -p ignored src/empty src/ignored; touch new src/new src/ignored/x; mkfifo src/pipe',
  ],
  [
    'edits that keep size and time',
    'for f in src/a.txt src/local.env; do cp -p $f was; printf ONE 1<>$f; touch -r was $f; done',
  ],
  ['changed modes', 'chmod 444 src/a.txt; chmod -x src/run; chmod 700 src/deep; chmod 777 .'],
  ['read-only folders', 'mkdir src/cache; touch src/cache/x src/deep/x; chmod 555 src/cache src/deep'],
  ['removed files', 'rm -r old/inner src/a.txt src/module'],
  ['files that trade places', 'mv src/a.txt was; mv src/deep/b.txt src/a.txt; mv was src/deep/b.txt'],
  ['folders that trade places', 'mv src/deep was; mv old/inner src/deep; mv was old/inner'],
  [
    'files and folders in place of each other',
    'rm -r src/a.txt src/deep; mkdir src/a.txt; touch src/a.txt/x src/deep',
  ],
  [
    'links out of the copy',
    'rm -r src/a.txt src/deep app; ln -s $OUT/b.txt src/a.txt; ln -s $OUT src/deep; ln -s $OUT app; ln -s gone src/x',
  ],
  ['a hard link', 'ln -f $OUT/b.txt src/deep/b.txt'],
  ['nested repositories', 'git init -q src/deep; git init -q src/other'],
  ['a changed submodule', 'cd src/module; echo x >lib.txt; touch new; git tag left; git config a.b c'],
  ['attributes', 'echo "* eol=crlf" >src/.gitattributes; rm src/a.txt'],
  [
    'refs and index flags',
    'git tag -d v1; git branch left; git update-index --skip-worktree src/a.txt; echo x >src/a.txt',
  ],
  [
    'settings and hooks',
    `mkdir .git/hooks .git/info; cp $OUT/hook .git/hooks/post-checkout; echo '* filter=x' >.git/info/attributes
     git config filter.x.smudge "$OUT/hook"; git config core.worktree $OUT`,
  ],
  ['a link for .git', 'rm -rf .git; ln -s $OUT .git'],
])('a trial sees a fresh copy after %s', async (_, script) => {
  const outside = tempDir({ 'b.txt': 'outside', hook: '#!/bin/sh\ntouch "$0.ran"\n' });
  const before = filesIn(outside);
  for (const name of ['base', 'next']) {
    const stamp = await inCopy('base', (dir) => (sh(dir, script, { OUT: outside }), changeTime(dir)));
    await inCopy(name, async (dir) => {
      expect(await view(dir)).toEqual(fresh[name]);
      expect(changeTime(dir) === stamp).toBe(process.platform === 'linux');
    });
  }
  expect(filesIn(outside)).toEqual(before);
});

it.each([
  ['is gone', 'rm -rf "$PWD"'],
  ['has become a link', 'rm -rf "$PWD"; ln -s $OUT "$PWD"'],
  ['holds a name that is not UTF-8', `touch "src/$(printf '\\377')" || true`],
])('a trial sees a fresh copy when the last one %s', async (_, script) => {
  const outside = tempDir({ 'src/kept': 'outside' });
  await inCopy('base', (dir) => sh(dir, script, { OUT: outside }));
  expect(await inCopy('next', view)).toEqual(fresh.next);
  expect(readdirSync(join(outside, 'src'))).toEqual(['kept']);
});

it('writes files as the attributes of each commit say', async () => {
  for (const name of ['next', 'attributes', 'base']) expect(await inCopy(name, view)).toEqual(fresh[name]);
  expect(await inCopy('attributes', (dir) => readFileSync(join(dir, 'src/a.txt'), 'utf8'))).toBe('one\r\n');
});

it('gives each trial a new path, and a changed file a new time, for tools that cache by them', async () => {
  const look = (dir) => ({ dir, time: lstatSync(join(dir, 'app/lock')).mtimeMs });
  const first = await inCopy('base', look);
  const second = await inCopy('next', look);
  expect(second.dir).not.toBe(first.dir);
  expect(second.time).toBeGreaterThan(first.time);
  expect(existsSync(first.dir)).toBe(false);
});

onLinux('keeps one copy for each trial that runs at once', async () => {
  const workspace = await open();
  const round = () =>
    Promise.all(
      [1, 2].map(() =>
        workspace.withCopy(commits.base, [], async (dir) => {
          const { ino, ctimeMs } = lstatSync(join(dir, 'still/file'));
          return `${ino} ${ctimeMs}`;
        }),
      ),
    );
  const first = new Set(await round());
  expect(first.size).toBe(2);
  expect(new Set(await round())).toEqual(first);
});

it('is out of reach of a process that the last trial left running', async () => {
  const daemon = await inCopy('base', (dir) =>
    spawn('sh', ['-c', 'read go; echo late >late'], { cwd: join(dir, 'src') }),
  );
  await inCopy('base', async (dir) => {
    daemon.stdin.end('\n');
    await once(daemon, 'exit');
    expect(await view(dir)).toEqual(fresh.base);
  });
});

it('is out of reach of a file that the last trial left open', async () => {
  const file = await inCopy('base', (dir) => openSync(join(dir, 'src/a.txt'), 'a'));
  await inCopy('base', async (dir) => {
    writeSync(file, 'late');
    closeSync(file);
    expect(await view(dir)).toEqual(fresh.base);
  });
});

it("records what a command changed, whatever it did to the copy's index and the file's time", async () => {
  const tree = git(repository, 'rev-parse', `${commits.base}^{tree}`);
  await inCopy('next', () => {});
  const changed = await inCopy('base', (dir) => {
    sh(
      dir,
      `git update-index --assume-unchanged app/lock src/a.txt; rm src/deep/b.txt; touch src/new unwanted
      for f in app/lock src/a.txt; do cp -p $f ignored; printf X 1<>$f; touch -r ignored $f; done`,
    );
    return shared.snapshotCopy(dir, tree, (path) => path !== 'unwanted');
  });
  expect(git(shared.dir, 'diff-tree', '-r', '--name-status', tree, changed).split('\n')).toEqual([
    'M\tapp/lock',
    'M\tsrc/a.txt',
    'D\tsrc/deep/b.txt',
    'A\tsrc/new',
  ]);
});
