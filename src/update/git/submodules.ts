import { existsSync, mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Git } from '../../system/git.js';
import { removeTree } from '../../system/temp.js';
import { checkOut, initRepository } from './borrow.js';

export interface SubmoduleSource {
  /** A working tree that may have them already. */
  treeDir: string;
  objectFormat: string;
  /** Fetches one that it does not have. Without this, or if that fails, such a one stays empty. */
  fetch?: (git: Git, path: string) => Promise<void>;
}

async function lenderOf(git: Git, commit: string): Promise<string | undefined> {
  if (!existsSync(join(git.dir, '.git'))) return undefined;
  const answer = await git.ask([
    'rev-parse',
    '--git-common-dir',
    '--verify',
    '--quiet',
    `${commit}^{commit}`,
  ]);
  return answer && resolve(git.dir, answer.split('\n')[0] ?? '');
}

function empty(dir: string): void {
  removeTree(dir);
  mkdirSync(dir, { recursive: true });
}

/** For an error that these submodules may have caused, given with what git said of each. */
export function submoduleRemedy(
  missing: ReadonlyMap<string, string>,
  remedy: string | undefined,
): string | undefined {
  if (missing.size === 0) return remedy;
  return [
    ...[...missing].map(([path, cause]) => `The submodule ${path} could not be fetched (${cause}).`),
    'If the project needs it, check it out before pmbot runs: git submodule update --init --recursive.',
    ...(remedy ? [`Otherwise: ${remedy}`] : []),
  ].join(' ');
}

/** Checks out the submodules of a working tree, nested ones too, at the commits that it records. */
export async function fillSubmodules(git: Git, source: SubmoduleSource): Promise<void> {
  if (!existsSync(join(git.dir, '.gitmodules'))) return;
  for (const line of await git.list(['ls-files', '--stage', '-z'])) {
    const [, commit, path] = /^160000 (\w+) \d\t(.*)$/s.exec(line) ?? [];
    if (commit === undefined || path === undefined) continue;
    const treeDir = join(source.treeDir, path);
    const inner = git.at(join(git.dir, path));
    empty(inner.dir);
    const lender = await lenderOf(git.at(treeDir), commit);
    if (!lender) {
      await source.fetch?.(git, path);
      if (source.fetch && !(await lenderOf(inner, commit))) empty(inner.dir);
      continue;
    }
    await initRepository(inner, source.objectFormat, lender);
    await checkOut(inner, commit);
    await fillSubmodules(inner, { ...source, treeDir });
  }
}
