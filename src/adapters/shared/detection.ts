import { posix } from 'node:path';
import type { RepositoryFiles } from '../../api/index.js';

/** The directories that hold a file of this name, shallowest first. */
export function directoriesWith({ paths }: RepositoryFiles, name: string | RegExp): string[] {
  const matches = (file: string): boolean => (typeof name === 'string' ? file === name : name.test(file));
  const directories = paths
    .filter((path) => matches(posix.basename(path)))
    .map((path) => posix.dirname(path));
  const depth = (directory: string): number => (directory === '.' ? 0 : directory.split('/').length);
  return [...new Set(directories)].sort((a, b) => depth(a) - depth(b) || (a < b ? -1 : 1));
}
