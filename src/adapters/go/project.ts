import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { type AdapterContext, PmbotError, type RunOptions, UpdateError } from '../../api/index.js';
import { directoriesUpTo, relativePath } from '../../system/paths.js';
import { readText } from '../../system/text-file.js';
import { projectPath } from '../../toolkit/adapter.js';
import { tryTool } from '../../toolkit/tool.js';
import { needsNewerGo } from '../../toolkit/versioning/go.js';
import { isHiddenFromGo } from './detect.js';
import { type ModFile, parseModFile } from './mod-file.js';
import { alone, GO, type GoSettings, readSettings } from './tool.js';

/** A `go.mod` or `go.work` as the source branch has it. */
export interface Manifest {
  directory: string;
  /** The file's path from the entry's directory. */
  label: string;
  file: ModFile;
}

export interface GoProject {
  settings: GoSettings;
  /** The modules whose dependencies this entry updates. */
  modules: Manifest[];
  workspace?: Manifest & { members: Manifest[] };
  /** Every module of the repository, as any may link to these by path. */
  neighbours: Manifest[];
  hasTests: boolean;
}

export function readManifest(context: AdapterContext, directory: string, name = 'go.mod'): Manifest {
  const path = projectPath(context, directory, name);
  const label = relativePath(context.workdir, path);
  if (!existsSync(path)) {
    throw new PmbotError(`There is no ${label}.`, 'no-manifest', {
      remedy: 'Set `directory` to the folder that holds go.mod or go.work, and check what go.work uses.',
    });
  }
  return { directory: dirname(path), label, file: parseModFile(readText(path, label)) };
}

export function inWorkspace({ directory }: Manifest): RunOptions {
  return { ...alone(directory), env: { GOWORK: join(directory, 'go.work') } };
}

function findWorkspace(context: AdapterContext): GoProject['workspace'] {
  const { rootDir, workdir, tools } = context;
  const directory = directoriesUpTo(rootDir, workdir).find((above) => existsSync(join(above, 'go.work')));
  if (directory === undefined || tools.env.GOWORK === 'off') return undefined;
  const manifest = readManifest(context, directory, 'go.work');
  const members = manifest.file.uses.map((use) => readManifest(context, resolve(directory, use)));
  const applies = directory === workdir || members.some((member) => member.directory === workdir);
  return applies ? { ...manifest, members } : undefined;
}

async function findTracked({ tools }: AdapterContext, cwd: string, name: string): Promise<string[]> {
  const { stdout } = await tools.git(['ls-files', '-z', '--', `:(glob)**/${name}`], { cwd });
  return stdout.split('\0').filter((path) => path !== '' && !isHiddenFromGo(path));
}

async function findNeighbours(context: AdapterContext): Promise<Manifest[]> {
  const { rootDir } = context;
  return (await findTracked(context, rootDir, 'go.mod')).flatMap((path) => {
    try {
      return readManifest(context, join(rootDir, dirname(path)));
    } catch {
      // A broken module elsewhere in the repository is not this entry's concern.
      return [];
    }
  });
}

async function assertWellFormed(context: AdapterContext, { directory, label }: Manifest): Promise<void> {
  const name = label.endsWith('go.work') ? 'work' : 'mod';
  const args = [name, 'edit', '-json', `go.${name}`];
  const { exitCode, output } = await tryTool(context, GO, args, alone(directory));
  if (exitCode === 0) return;
  const fault = /go\.(?:mod|work)(:\d+.*)/.exec(output)?.[1] ?? `: ${output.trim()}`;
  throw new PmbotError(label + fault, 'bad-manifest', { remedy: 'Mend the file and commit it.' });
}

export async function loadProject(context: AdapterContext): Promise<GoProject> {
  const { workdir } = context;
  const workspace = findWorkspace(context);
  const modules = workspace?.directory === workdir ? workspace.members : [readManifest(context, workdir)];
  const manifests = workspace ? [workspace, ...modules] : modules;
  for (const manifest of manifests) await assertWellFormed(context, manifest);

  const settings = await readSettings(context, workspace ? inWorkspace(workspace) : alone(workdir));
  const demanding = manifests.find(({ file }) => needsNewerGo(file.go, settings.GOVERSION));
  if (demanding) {
    const { label, file } = demanding;
    throw new UpdateError('fatal', `${label} needs Go ${file.go ?? ''}, but this is ${settings.GOVERSION}.`, {
      remedy: 'Install that version of Go, or set GOTOOLCHAIN=auto to let Go fetch it.',
    });
  }
  const hasTests = (await findTracked(context, workdir, '*_test.go')).length > 0;
  return { settings, modules, workspace, neighbours: await findNeighbours(context), hasTests };
}

/** These modules, then those that reach them through `replace` with a path, however indirectly. */
export function withDependants({ neighbours }: GoProject, modules: readonly Manifest[]): Manifest[] {
  const reached = new Map(modules.map((module) => [module.directory, module]));
  for (const target of reached.keys()) {
    for (const neighbour of neighbours) {
      const { directory, file } = neighbour;
      const links = file.replaces.some(({ folder }) => folder && resolve(directory, folder) === target);
      if (links && !reached.has(directory)) reached.set(directory, neighbour);
    }
  }
  return [...reached.values()];
}

/** Patterns for every package of these modules, as seen from `from`. */
export function packagePatterns(from: string, modules: readonly Manifest[]): string[] {
  return modules.map(({ directory }) => `./${relativePath(from, join(directory, '...'))}`);
}
