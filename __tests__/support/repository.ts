import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** Paths and their contents. An object is written as JSON, and a text that starts with `#!` is executable. */
export type Files = Record<string, string | Uint8Array | object>;

/** A new folder, removed when the whole test run ends. */
export function tempDir(files: Files = {}) {
  const dir = realpathSync(mkdtempSync(join(process.env.TEST_TEMP!, 't-')));
  writeFiles(dir, files);
  return dir;
}

export function writeFiles(dir: string, files: Files) {
  for (const [path, content] of Object.entries(files)) {
    const isRaw = typeof content === 'string' || ArrayBuffer.isView(content);
    const data = isRaw ? (content as string) : `${JSON.stringify(content, null, 2)}\n`;
    mkdirSync(dirname(join(dir, path)), { recursive: true });
    writeFileSync(join(dir, path), data, {
      mode: typeof data === 'string' && data.startsWith('#!') ? 0o755 : 0o644,
    });
  }
}

/** Runs git as a person would, and gives its output without the last newline. */
export function git(dir: string, ...args: string[]) {
  const settings = ['user.name=A Person', 'user.email=person@example.test', 'commit.gpgSign=false'];
  return execFileSync('git', [...settings.flatMap((setting) => ['-c', setting]), ...args], {
    cwd: dir,
    encoding: 'utf8',
    stdio: 'pipe',
    maxBuffer: 2 ** 26,
  }).trimEnd();
}

export function commitFiles(dir: string, files: Files = {}, message = 'Change files') {
  writeFiles(dir, files);
  git(dir, 'add', '--all');
  git(dir, 'commit', '--quiet', '--allow-empty', '--message', message);
  return git(dir, 'rev-parse', 'HEAD');
}

/** A real repository on `main`, with what `dir` holds and these files committed. */
export function createRepository(files: Files, dir = tempDir()) {
  git(dir, 'init', '--quiet', '--initial-branch=main');
  commitFiles(dir, files, 'Start');
  return dir;
}

/** A fresh clone of one branch. */
export function checkOut(repository: string, branch: string) {
  const dir = tempDir();
  git(dir, 'clone', '--quiet', '--branch', branch, repository, '.');
  return dir;
}

export function branchesOf(repository: string) {
  return git(repository, 'for-each-ref', '--format=%(refname:lstrip=2)', 'refs/heads').split('\n');
}
