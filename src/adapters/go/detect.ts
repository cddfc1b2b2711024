import { posix } from 'node:path';
import type { RepositoryFiles } from '../../api/index.js';
import { parseModFile } from '../../toolkit/datasources/go/mod-file.js';
import { directoriesWith } from '../../toolkit/detection.js';

/** Go itself passes over these folders. */
export function isHiddenFromGo(directory: string): boolean {
  return /(^|\/)(testdata|vendor)(\/|$)/.test(directory);
}

function within(directory: string, path: string): string {
  return posix.join(directory, path).replace(/\/$/, '');
}

/** Each workspace and each module that is in none, joined where `replace` links them. The shallowest leads. */
function findGroups(repository: RepositoryFiles): string[][] {
  const read = (directory: string, name: string): ReturnType<typeof parseModFile> =>
    parseModFile(repository.read(posix.join(directory, name)));
  const workspaces = directoriesWith(repository, 'go.work');
  const owners = new Map(
    workspaces.flatMap((at) => read(at, 'go.work').uses.map((use) => [within(at, use), at] as const)),
  );
  const ownerOf = (directory: string): string =>
    workspaces.includes(directory) ? directory : (owners.get(directory) ?? directory);
  const projects = directoriesWith(repository, /^go\.(mod|work)$/).filter(
    (directory) => !isHiddenFromGo(directory) && ownerOf(directory) === directory,
  );

  const groups = new Map(projects.map((project) => [project, [project]]));
  for (const directory of directoriesWith(repository, 'go.mod')) {
    for (const { folder } of read(directory, 'go.mod').replaces) {
      const own = groups.get(ownerOf(directory));
      const other = folder === undefined ? undefined : groups.get(ownerOf(within(directory, folder)));
      if (!own || !other || own === other) continue;
      const joined = projects.filter((project) => own.includes(project) || other.includes(project));
      // An entry has one workspace at most.
      const leaders = joined.filter((project) => workspaces.includes(project));
      if (leaders.length > 1) continue;
      const group = [...new Set([...leaders, ...joined])];
      for (const project of group) groups.set(project, group);
    }
  }
  return [...new Set(groups.values())];
}

export function detect(repository: RepositoryFiles): string[] {
  return findGroups(repository).flatMap((group) => group.slice(0, 1));
}

export function detectConfig(
  repository: RepositoryFiles,
  directory: string,
): { modules: string[] } | undefined {
  const [, ...linked] = findGroups(repository).find(([leader]) => leader === directory) ?? [];
  if (linked.length === 0) return undefined;
  return { modules: linked.map((other) => posix.relative(`/${directory}`, `/${other}`)) };
}
