import { dirname, resolve } from 'node:path';
import { isPmbotError } from '../../system/errors.js';
import { relativePath } from '../../system/paths.js';
import { projectPath } from '../../toolkit/adapter.js';
import type { Cargo } from '../../toolkit/datasources/cargo/cargo.js';
import { isExcluded, readLockAt, readWorkspace, type Workspace } from './workspace.js';

/** Other projects of the repository, such as `fuzz/`, whose own lock holds a member that they reach by path. */
export async function findNeighbours(
  cargo: Cargo,
  own: Workspace,
  warn: (message: string) => void,
): Promise<Workspace[]> {
  const { context } = cargo;
  const { stdout } = await context.tools.git(['ls-files', '-z', '--', ':(glob)**/Cargo.lock'], {
    cwd: context.rootDir,
  });
  const neighbours: Workspace[] = [];
  for (const path of stdout.split('\0').filter(Boolean)) {
    const lockPath = resolve(context.rootDir, path);
    if (lockPath === own.lockPath || isExcluded(context, lockPath)) continue;
    try {
      const isLinked = readLockAt(context, projectPath(context, lockPath))?.crates.some(
        ({ name, source }) => !source && own.members.some((member) => member.name === name),
      );
      const workspace = isLinked ? await readWorkspace(cargo, dirname(lockPath)) : undefined;
      // A lock file left in a member's folder belongs to nothing.
      if (workspace?.lockPath === lockPath) neighbours.push(workspace);
    } catch (error) {
      if (!isPmbotError(error)) throw error;
      warn(`${relativePath(context.rootDir, lockPath)} is left alone: ${error.message}`);
    }
  }
  return neighbours;
}
