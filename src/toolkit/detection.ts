import { posix } from 'node:path';
import type { RepositoryFiles } from '../api/index.js';

/** The directories that hold a file of this name, shallowest first. */
export function directoriesWith({ paths }: RepositoryFiles, name: string | RegExp): string[] {
  const matches = (file: string): boolean => (typeof name === 'string' ? file === name : name.test(file));
  const directories = paths
    .filter((path) => matches(posix.basename(path)))
    .map((path) => posix.dirname(path));
  const depth = (directory: string): number => (directory === '.' ? 0 : directory.split('/').length);
  return [...new Set(directories)].sort((a, b) => depth(a) - depth(b) || (a < b ? -1 : 1));
}

/** The directories with such a manifest, except those that lie inside another and have no lock of their own. */
export function projectsWith(
  repository: RepositoryFiles,
  manifest: string | RegExp,
  lock: string | RegExp,
): string[] {
  const [all, locked] = [directoriesWith(repository, manifest), directoriesWith(repository, lock)];
  const isMember = (directory: string): boolean =>
    all.some((outer) => outer !== directory && (outer === '.' || directory.startsWith(`${outer}/`)));
  return all.filter((directory) => locked.includes(directory) || !isMember(directory));
}
