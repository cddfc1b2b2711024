import { existsSync, lstatSync, readlinkSync, realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { PmbotError } from '../api/index.js';

/** With links followed, also when the last parts of the path do not exist yet. */
function realPath(path: string, hops = 0): string {
  if (existsSync(path)) return realpathSync(path);
  const parent = realPath(dirname(path), hops);
  const dangling = hops < 40 && lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink();
  return dangling ? realPath(resolve(parent, readlinkSync(path)), hops + 1) : join(parent, basename(path));
}

/** With forward slashes, as git and reports want it; `.` for the folder itself. */
export function relativePath(from: string, to: string): string {
  return relative(from, to).split(sep).join('/') || '.';
}

export function isInside(root: string, path: string): boolean {
  const way = relativePath(realPath(root), realPath(resolve(root, path)));
  return !isAbsolute(way) && way.split('/')[0] !== '..' && !way.toLowerCase().split('/').includes('.git');
}

/** The absolute form of a path, which must stay in the repository even through links. */
export function resolveInside(root: string, ...parts: string[]): string {
  const path = resolve(root, ...parts);
  if (isInside(root, path)) return path;
  throw new PmbotError(
    `The path ${parts.at(-1) ?? ''} leads outside the repository's files.`,
    'outside-repository',
    {
      remedy: 'Use a path inside the repository, without links that leave it.',
    },
  );
}

/** A directory and each one above it, up to and including `root`. */
export function directoriesUpTo(root: string, directory: string): string[] {
  const parent = dirname(directory);
  return directory === root || parent === directory
    ? [directory]
    : [directory, ...directoriesUpTo(root, parent)];
}

/** A test for whether a relative path is one of these, or lies in one of them. */
export function coveredBy(paths: readonly string[]): (path: string) => boolean {
  return (path) => paths.some((item) => item === '.' || path === item || path.startsWith(`${item}/`));
}
