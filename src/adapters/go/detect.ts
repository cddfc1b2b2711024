import { posix } from 'node:path';
import type { RepositoryFiles } from '../../api/index.js';
import { directoriesWith } from '../../toolkit/detection.js';
import { parseModFile } from './mod-file.js';

/** Go itself passes over these folders. */
export function isHiddenFromGo(directory: string): boolean {
  return /(^|\/)(testdata|vendor)(\/|$)/.test(directory);
}

/** Each workspace, and each module that is in none. */
export function detect(repository: RepositoryFiles): string[] {
  const workspaces = directoriesWith(repository, 'go.work');
  const members = workspaces.flatMap((directory) =>
    parseModFile(repository.read(posix.join(directory, 'go.work'))).uses.map((use) =>
      posix.join(directory, use).replace(/\/$/, ''),
    ),
  );
  return directoriesWith(repository, /^go\.(mod|work)$/).filter(
    (directory) =>
      !isHiddenFromGo(directory) && (workspaces.includes(directory) || !members.includes(directory)),
  );
}
