import { copyFileSync, existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Git } from '../../system/git.js';
import type { ObjectStore } from './checkout.js';

/** Makes an empty repository, without hooks. With a lender, it reads that one's objects instead of copying them. */
export async function initRepository(git: Git, objectFormat: string, lender?: string): Promise<ObjectStore> {
  await git.run(['init', '--quiet', '--template=', `--object-format=${objectFormat}`]);
  const gitDir = join(git.dir, '.git');
  if (lender !== undefined) {
    writeFileSync(join(gitDir, 'objects/info/alternates'), `${join(lender, 'objects')}\n`);
    if (existsSync(join(lender, 'shallow'))) copyFileSync(join(lender, 'shallow'), join(gitDir, 'shallow'));
  }
  return { gitDir, objectFormat };
}

/** With a `branch`, HEAD is on one of that name: tools such as Composer take a package's version from it. */
export async function checkOut(git: Git, commit: string, branch?: string): Promise<void> {
  const head = branch === undefined ? ['--detach'] : ['--no-track', '-B', branch];
  await git.run(['checkout', '--quiet', '--force', '--no-recurse-submodules', ...head, commit]);
}
