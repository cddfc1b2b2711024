import { join } from 'node:path';
import type { LockedDependency } from '../../api/index.js';
import { readTextIfPresent } from '../../system/text-file.js';
import type { ModuleVersion } from '../../toolkit/datasources/go/mod-file.js';
import { compareGoVersions, DEFAULT_GO_VERSION, goVersioning } from '../../toolkit/versioning/go.js';
import { runGo } from './command.js';
import { isDirect } from './dependencies.js';
import { builtFor, type GoProject, type Manifest, workspaceOf } from './project.js';

/** The modules whose code this one uses. Before Go 1.17, `go.mod` did not list them all, but `go.sum` did. */
export function moduleList({ directory, file }: Manifest): ModuleVersion[] {
  if (compareGoVersions(file.go ?? DEFAULT_GO_VERSION, '1.17') >= 0) return file.requires;
  const summed = [...(readTextIfPresent(join(directory, 'go.sum')) ?? '').matchAll(/^(\S+) (v[^\s/]+) /gm)]
    .map(([, name = '', version = '']) => ({ name, version }))
    .filter(({ version }) => goVersioning.isValid(version))
    .sort((a, b) => goVersioning.compare(a.version, b.version));
  return [...new Map([...summed, ...file.requires].map((it) => [it.name, it])).values()];
}

/** What is built: a replaced module is listed as the one that takes its place. */
export async function listLocked(project: GoProject): Promise<LockedDependency[]> {
  const locked = new Map<string, LockedDependency>();
  for (const module of project.modules) {
    const selected = new Map<string, { version: string; built: LockedDependency }>();
    for (const required of moduleList(module)) {
      const { name, version } = required;
      const source = builtFor(project, module, required);
      if (!source) continue;
      const id = `${source.name}@${source.version}`;
      const built = locked.get(id) ?? { ...source, isDirect: false, neededBy: [] };
      built.isDirect ||= module.file.requires.some((it) => it.name === name && isDirect(module.file, it));
      locked.set(id, built);
      selected.set(name, { version, built });
    }
    const graph = await runGo(project, workspaceOf(project, module) ?? module, ['mod', 'graph']);
    for (const [, asker = '', at = '', needed = '', least = ''] of graph.matchAll(
      /^(\S+)@(\S+) (\S+)@(\S+)$/gm,
    )) {
      const user = selected.get(asker);
      // The graph also holds the requirements of versions that were not selected.
      if (user?.version !== at) continue;
      const { name, version } = user.built;
      const neededBy = selected.get(needed)?.built.neededBy;
      if (!neededBy?.some((it) => it.name === name && it.version === version))
        neededBy?.push({ name, version, range: `>=${least}` });
    }
  }
  return [...locked.values()];
}
