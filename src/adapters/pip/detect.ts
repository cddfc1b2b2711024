import type { RepositoryFiles } from '../../api/index.js';
import { directoriesWith } from '../../toolkit/detection.js';
import { directoryOf, type FileTree, findRoots, REQUIREMENTS_FILE, tryLoading } from './files.js';

/** The directories with requirements files that no project above them covers, and that no other tool exports. */
export function detect(repository: RepositoryFiles): string[] {
  const tracked = new Set(repository.paths);
  const paths = repository.paths.filter((path) => REQUIREMENTS_FILE.test(path));
  const tree: FileTree = { paths, read: (path) => (tracked.has(path) ? repository.read(path) : undefined) };
  const isExport = (path: string): boolean => /^#.*\buv export\b/m.test(repository.read(path));
  const markers = paths.map((path) => `${directoryOf(path)}/requirements`);
  const covered = new Set<string>();
  return directoriesWith({ ...repository, paths: markers }, 'requirements').filter((directory) => {
    const own = paths.filter((path) => directoryOf(path) === directory);
    if (own.every((path) => covered.has(path) || isExport(path))) return false;
    for (const root of findRoots(tree, directory))
      for (const { file } of tryLoading(tree, root)) covered.add(file);
    return true;
  });
}
