import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { UpdateError } from '../../api/index.js';
import { relativePath } from '../../system/paths.js';
import { editText } from '../../system/text-file.js';
import { projectPath } from '../../toolkit/adapter.js';
import { findReplacement, type ModFile, type ModuleVersion } from '../../toolkit/datasources/go/mod-file.js';
import { compareGoVersions, needsNewerGo, newestGo } from '../../toolkit/versioning/go.js';
import { runGo } from './command.js';
import {
  comesFromProxy,
  goLineOf,
  type GoProject,
  isExcluded,
  linksTo,
  type Manifest,
  packagePatterns,
  readManifest,
  workspaceOf,
} from './project.js';

/** The versions that people and Go write for a module that was never published. */
const PLACEHOLDER = /^v\d+\.0\.0-0{4,}|^v0\.0\.0$/;

export function isVendored({ directory }: Manifest): boolean {
  return existsSync(join(directory, 'vendor', 'modules.txt'));
}

/** Go writes LF. The returned function gives the project's files their CRLF back. */
export function rememberLineEnds(
  { context, workspace }: GoProject,
  modules: readonly Manifest[],
): () => void {
  const pathsOf = ({ directory }: Manifest, names: string[]): string[] =>
    names.map((name) => projectPath(context, directory, name));
  const paths = [
    ...modules.flatMap((module) => pathsOf(module, ['go.mod', 'go.sum'])),
    ...(workspace ? pathsOf(workspace, ['go.work', 'go.work.sum']) : []),
  ];
  const withCrlf = paths.filter((path) => existsSync(path) && readFileSync(path).includes('\r\n'));
  return () => {
    for (const path of withCrlf.filter(existsSync)) editText(path, (text) => text.replace(/\r?\n/g, '\r\n'));
  };
}

/**
 * `go mod tidy` does not see `go.work`, so it would search the network for a module that only the workspace
 * supplies. These are lent to it as `replace` directives, and taken out again.
 */
function workspaceLinks(project: GoProject, module: Manifest): { add: string[]; remove: string[] } {
  const workspace = workspaceOf(project, module);
  if (!workspace) return { add: [], remove: [] };
  const supplied = [
    ...workspace.members.map(({ file, directory }) => ({ name: file.module ?? '', folder: directory })),
    ...workspace.file.replaces,
  ];
  const links = supplied.flatMap(({ name, folder }) => {
    const version = module.file.requires.find((required) => required.name === name)?.version;
    const resolvesAlone =
      name === module.file.module ||
      findReplacement(module.file.replaces, { name, version: version ?? '' }) !== undefined ||
      (version !== undefined && !PLACEHOLDER.test(version));
    if (resolvesAlone || folder === undefined) return [];
    const path = relativePath(module.directory, resolve(workspace.directory, folder));
    const restore = version === undefined ? `-droprequire=${name}` : `-require=${name}@${version}`;
    return { add: `-replace=${name}=./${path}`, remove: [`-dropreplace=${name}`, restore] };
  });
  return { add: links.map(({ add }) => add), remove: links.flatMap(({ remove }) => remove) };
}

/** The `go` line that a module needs for itself and for the releases that tidying gave it, apart from its lenders'. */
async function ownGoLine(
  project: GoProject,
  module: Manifest,
  { requires }: ModFile,
  lenders: ModFile[],
): Promise<string> {
  const lent = lenders.flatMap((lender) => lender.requires);
  const isAmong = (list: readonly ModuleVersion[], { name, version }: ModuleVersion): boolean =>
    list.some((it) => it.name === name && it.version === version);
  const needs = requires
    .filter((it) => comesFromProxy(project, module, it))
    .filter((it) => !isAmong(module.file.requires, it) && !(it.indirect && isAmong(lent, it)))
    .map(async ({ name, version }) => (await (await project.originOf(name)).modFile(name, version))?.go);
  const declared = goLineOf(module);
  return newestGo((await Promise.all(needs)).filter((go) => needsNewerGo(go, declared))) ?? declared;
}

/** The flags that leave a file with this `go` line, and with its old `toolchain` line where that still says more. */
function lineFlags(original: ModFile, now: ModFile, go: string | undefined): string[] {
  const isOutgrown =
    go !== original.go &&
    original.toolchain?.startsWith('go') &&
    compareGoVersions(original.toolchain, go ?? '') <= 0;
  const toolchain = isOutgrown ? undefined : original.toolchain;
  return [
    ...(now.go === go ? [] : [`-go=${go ?? 'none'}`]),
    ...(now.toolchain === toolchain ? [] : [`-toolchain=${toolchain ?? 'none'}`]),
  ];
}

async function edit(project: GoProject, module: Manifest, flags: string[]): Promise<void> {
  if (flags.length > 0) await runGo(project, module, ['mod', 'edit', ...flags]);
}

/** Leaves the `go` line as it was, unless a requirement needs a higher one. */
async function tidy(project: GoProject, module: Manifest): Promise<void> {
  const read = ({ directory }: Manifest): ModFile => readManifest(project.context, directory).file;
  const links = workspaceLinks(project, module);
  const declared = goLineOf(module);
  await edit(project, module, [...links.add, ...(read(module).go === undefined ? [`-go=${declared}`] : [])]);
  await runGo(project, module, ['mod', 'tidy']);
  const tidied = read(module);
  // A lent module may itself be on a newer Go, which is the workspace's concern.
  const members = links.add.length > 0 && tidied.go !== declared ? (project.workspace?.members ?? []) : [];
  const lenders = members.filter(({ directory }) => directory !== module.directory).map(read);
  const isLent = lenders.some((lender) => lender.go === tidied.go);
  const go = isLent ? await ownGoLine(project, module, tidied, lenders) : tidied.go;
  const lines = lineFlags(module.file, tidied, go === declared ? module.file.go : go);
  await edit(project, module, [...links.remove, ...lines]);
}

/** Each module after those that it links to. Where links go in a circle, all come twice. */
function inTidyOrder(modules: readonly Manifest[]): Manifest[] {
  const ordered = new Set<Manifest>();
  const visit = (module: Manifest, path: Manifest[]): void => {
    if (ordered.has(module) || path.includes(module)) return;
    for (const target of modules) if (linksTo(module, target)) visit(target, [...path, module]);
    ordered.add(module);
  };
  for (const module of modules) visit(module, []);
  const once = [...ordered];
  const isCircular = once.some((module, index) => once.slice(index + 1).some((it) => linksTo(module, it)));
  return isCircular ? [...once, ...once] : once;
}

/** Sets these requirements in all the modules, then tidies each. */
export async function tidyModules(
  project: GoProject,
  wanted: ReadonlyMap<Manifest, readonly ModuleVersion[]>,
): Promise<void> {
  for (const [module, requirements] of wanted) {
    const flags = requirements.map(({ name, version }) => `-require=${name}@${version}`);
    await edit(project, module, flags);
  }
  for (const module of inTidyOrder([...wanted.keys()])) await tidy(project, module);
}

export async function syncVendor(project: GoProject, module: Manifest): Promise<void> {
  // Beside a go.work, the folder is the workspace's.
  if (!isVendored(module) || module.directory === project.workspace?.directory) return;
  await runGo(project, module, [
    'mod',
    'vendor',
    '-o',
    projectPath(project.context, module.directory, 'vendor'),
  ]);
}

/** Brings the workspace's `go` line, `vendor/` and `go.work.sum` in line with its modules. Gives notes. */
export async function syncWorkspace(project: GoProject): Promise<string[]> {
  const { context, workspace } = project;
  if (!workspace) return [];
  const { directory, label, file, members } = workspace;
  const go = (...args: string[]): Promise<string> => runGo(project, workspace, args);
  const needed = newestGo(members.map((member) => readManifest(context, member.directory).file.go));
  const isBehind = needsNewerGo(needed, goLineOf(workspace));
  const step = `the go line of ${label} from ${goLineOf(workspace)} to ${needed ?? ''}`;
  if (isBehind && isExcluded(context, workspace))
    throw new UpdateError('unresolvable', `This would raise ${step}, and that file is excluded.`);
  if (isBehind) await go('work', 'edit', ...lineFlags(file, file, needed));
  if (isVendored(workspace)) await go('work', 'vendor', '-o', projectPath(context, directory, 'vendor'));
  // Loading the packages records the sums that a build would, and compiles nothing.
  else if (existsSync(join(directory, 'go.work.sum')))
    await go('list', '-e', '-deps', '-test', ...packagePatterns(directory, members));
  return isBehind ? [`These updates raise ${step}.`] : [];
}
