import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { type AdapterContext, UpdateError } from '../../api/index.js';
import { relativePath } from '../../system/paths.js';
import { editText } from '../../system/text-file.js';
import { projectPath } from '../../toolkit/adapter.js';
import { runTool } from '../../toolkit/tool.js';
import { DEFAULT_GO_VERSION } from '../../toolkit/versioning/go.js';
import { findReplacement, type ModFile, type ModuleVersion } from './mod-file.js';
import { type GoProject, inWorkspace, type Manifest, packagePatterns, readManifest } from './project.js';
import { alone, GO } from './tool.js';

/** The versions that people and Go write for a module that was never published. */
const PLACEHOLDER = /^v\d+\.0\.0-0{4,}|^v0\.0\.0$/;

export function isVendored({ directory }: Manifest): boolean {
  return existsSync(join(directory, 'vendor', 'modules.txt'));
}

/** Go writes LF. The returned function gives these files their CRLF back. */
function rememberLineEnds(paths: string[]): () => void {
  const withCrlf = paths.filter((path) => existsSync(path) && readFileSync(path).includes('\r\n'));
  return () => {
    for (const path of withCrlf.filter(existsSync)) editText(path, (text) => text.replace(/\r?\n/g, '\r\n'));
  };
}

/**
 * `go mod tidy` does not see `go.work`, so it would search the network for a module that only the workspace
 * supplies. These are lent to it as `replace` directives, and taken out again.
 */
function workspaceLinks({ workspace }: GoProject, module: Manifest): { add: string[]; remove: string[] } {
  if (!workspace?.members.some(({ directory }) => directory === module.directory))
    return { add: [], remove: [] };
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

/** Sets these requirements, tidies and vendors. Gives the new `go.mod`, whose `go` and `toolchain` are the old. */
export async function tidyModule(
  context: AdapterContext,
  project: GoProject,
  module: Manifest,
  requirements: readonly ModuleVersion[],
): Promise<ModFile> {
  const { directory, label, file } = module;
  const go = (...args: string[]): Promise<string> => runTool(context, GO, ['mod', ...args], alone(directory));
  const edit = async (flags: string[]): Promise<unknown> => flags.length > 0 && go('edit', ...flags);
  const restoreLineEnds = rememberLineEnds(
    ['go.mod', 'go.sum'].map((name) => projectPath(context, directory, name)),
  );
  const links = workspaceLinks(project, module);
  const declared = file.go ?? DEFAULT_GO_VERSION;

  await edit([
    ...requirements.map(({ name, version }) => `-require=${name}@${version}`),
    ...links.add,
    ...(file.go === undefined ? [`-go=${declared}`] : []),
  ]);
  await go('tidy');
  const tidied = readManifest(context, directory).file;
  // A lent module may itself be on a newer Go, which the workspace has already accepted.
  const lenders = links.add.length > 0 ? (project.workspace?.members ?? []) : [];
  if (tidied.go !== declared && !lenders.some((member) => member.file.go === tidied.go)) {
    const message = `This would raise the go line of ${label} from ${declared} to ${tidied.go ?? ''}.`;
    throw new UpdateError('unresolvable', message, { remedy: 'Raise it by hand to take these updates.' });
  }
  await edit([
    ...links.remove,
    ...(tidied.go === file.go ? [] : [`-go=${file.go ?? 'none'}`]),
    ...(tidied.toolchain === file.toolchain ? [] : [`-toolchain=${file.toolchain ?? 'none'}`]),
  ]);
  if (isVendored(module)) await go('vendor', '-o', projectPath(context, directory, 'vendor'));
  restoreLineEnds();
  return readManifest(context, directory).file;
}

/** Brings the workspace's own `vendor/` and `go.work.sum` in line with its modules. */
export async function syncWorkspace(context: AdapterContext, { workspace }: GoProject): Promise<void> {
  if (!workspace) return;
  const { directory, members } = workspace;
  const go = (...args: string[]): Promise<string> => runTool(context, GO, args, inWorkspace(workspace));
  const sums = projectPath(context, directory, 'go.work.sum');
  const restoreLineEnds = rememberLineEnds([sums]);
  if (isVendored(workspace)) await go('work', 'vendor', '-o', projectPath(context, directory, 'vendor'));
  // Loading the packages records the sums that a build would, and compiles nothing.
  else if (existsSync(sums)) await go('list', '-e', '-deps', '-test', ...packagePatterns(directory, members));
  restoreLineEnds();
}
