import type { DeclaredDependency, Reason } from '../../api/index.js';
import { compareGoVersions } from '../../toolkit/versioning/go.js';
import { findReplacement, type ModFile, type ModuleVersion } from '../../toolkit/datasources/go/mod-file.js';
import { goLineOf, type GoProject, type Manifest } from './project.js';

export interface GoMeta {
  /** The lowest `go` line among the modules that require it. */
  go: string;
  /** Versions that an `exclude` or a `replace` keeps from being used. */
  unusable: string[];
}

/** Go marks the module of a `tool` as indirect, though the project chose it. */
function providesTool({ tools, requires }: ModFile, module: string): boolean {
  const holds = (name: string, tool: string): boolean => `${tool}/`.startsWith(`${name}/`);
  return tools.some(
    (tool) =>
      holds(module, tool) && !requires.some(({ name }) => name.length > module.length && holds(name, tool)),
  );
}

export function isDirect(file: ModFile, { name, indirect }: ModFile['requires'][number]): boolean {
  return !indirect || providesTool(file, name);
}

function reasonToSkip(
  { workspace }: GoProject,
  { file }: Manifest,
  required: ModuleVersion,
): Reason | undefined {
  if (workspace?.members.some((member) => member.file.module === required.name)) {
    return { code: 'workspace', message: 'It is a module of this workspace.' };
  }
  const replacement = findReplacement([...(workspace?.file.replaces ?? []), ...file.replaces], required);
  if (!replacement) return undefined;
  return {
    code: 'replaced',
    message: `A replace directive puts ${replacement.folder ?? 'another version'} in its place.`,
  };
}

export function unusableVersions({ modules, workspace }: GoProject, name: string): string[] {
  return [...modules, ...(workspace ? [workspace, ...workspace.members] : [])]
    .flatMap(({ file }) => [...file.excludes, ...file.replaces])
    .flatMap((it) => (it.name === name && it.version) || []);
}

/** The direct requirements. Modules that require the same version share one dependency. */
export function listDeclared(project: GoProject): DeclaredDependency<GoMeta>[] {
  const declared = new Map<string, DeclaredDependency<GoMeta>>();
  for (const module of project.modules) {
    for (const required of module.file.requires) {
      const { name, version, indirect } = required;
      if (!isDirect(module.file, required)) continue;
      const skip = reasonToSkip(project, module, required);
      const key = [name, version, skip?.code].join(' ');
      const known = declared.get(key);
      const go = goLineOf(module);
      declared.set(key, {
        name,
        current: version,
        skip,
        files: [...new Set([...(known?.files ?? []), module.label])],
        development: indirect && known?.development !== false,
        meta: {
          go: known && compareGoVersions(known.meta.go, go) < 0 ? known.meta.go : go,
          unusable: unusableVersions(project, name),
        },
      });
    }
  }
  return [...declared.values()];
}
