import { statSync } from 'node:fs';
import { join, posix, resolve } from 'node:path';
import { type AdapterConfig, type AdapterContext, PmbotError, type Reason } from '../../api/index.js';
import { directoriesUpTo, isInside } from '../../system/paths.js';
import { readText } from '../../system/text-file.js';
import { parseToml } from '../../toolkit/files/toml.js';
import { lowest, normalizeName } from '../../toolkit/versioning/pep440.js';
import { tableAt } from '../shared/python/data.js';
import type { Declaration } from '../shared/python/declarations.js';
import { parsePyproject } from '../shared/python/pyproject.js';
import { asInterpreter, pythonFloor } from '../shared/python/runtime.js';
import { needsBuild } from '../shared/python/targets.js';
import { readUvSettings } from '../shared/python/uv-tool.js';
import { listFiles } from '../shared/python/walk.js';
import { type FileTree, findRoots, isRemote, loadFiles, type PipFile, reach, type Recipe } from './files.js';
import { cannotCompile } from './header.js';

export interface PipConfig extends AdapterConfig {
  files?: string[];
}

export interface PipProject {
  /** Each after those that it draws on. */
  files: Map<string, PipFile>;
  /** The oldest Python that the project says it runs on. */
  python: string | undefined;
}

export function declarationsOf(file: PipFile): Declaration[] {
  return file.pyproject?.declarations ?? file.requirements;
}

function treeOf({ workdir, rootDir }: AdapterContext): FileTree {
  const read = (file: string): string | undefined => {
    const path = resolve(workdir, file);
    const isFile = isInside(rootDir, path) && statSync(path, { throwIfNoEntry: false })?.isFile();
    return isFile ? readText(path, file) : undefined;
  };
  return { paths: listFiles(workdir), read };
}

function declaredPython({ workdir, rootDir }: AdapterContext, tree: FileTree): string | undefined {
  for (const directory of directoriesUpTo(rootDir, workdir)) {
    const read = (name: string): string => tree.read(join(directory, name)) ?? '';
    const ranges = [
      tableAt(parseToml(read('pyproject.toml'), 'pyproject.toml'), 'project')['requires-python'],
      /^python_requires\s*=(.*)/m.exec(read('setup.cfg'))?.[1],
      /python_requires\s*=\s*["']([^"']*)/.exec(read('setup.py'))?.[1],
    ];
    const named =
      `${read('.python-version')}\n${read('runtime.txt')}`.match(/(?<=^(python-)?)\d+\.\d+(\.\d+)?/gm) ?? [];
    const oldest = lowest([
      ...ranges.flatMap((range) => pythonFloor(range) ?? []),
      ...named.map(asInterpreter),
    ]);
    if (oldest) return oldest;
  }
  return undefined;
}

/** uv reads a folder's pyproject.toml where that tells all, and builds nothing from an address. pip builds both. */
function isBuilt(tree: FileTree, { tool, directory }: Recipe, url: string): boolean {
  if (/\.whl($|[#?])/.test(url)) return false;
  if (tool === 'pip-compile') return true;
  if (/^(?!file:)[\w+]+:\/\//.test(url)) return false;
  const file = posix.join(directory, url.replace(/^file:|[#[].*/g, ''), 'pyproject.toml');
  const { isStatic, data } = parsePyproject(tree.read(file) ?? '', file);
  return !isStatic || !('version' in tableAt(data, 'project'));
}

function whyNotCompiled(
  context: AdapterContext,
  tree: FileTree,
  inputs: PipFile[],
  file: string,
  recipe: Recipe,
): Reason | undefined {
  const options = [...recipe.options, ...inputs.flatMap((input) => input.options)];
  if (options.some(({ name, value = '' }) => /^--(requirement|constraint)$/.test(name) && isRemote(value)))
    return cannotCompile(file, 'one of its sources is not in the repository');
  const asksForBuilds =
    options.some(({ name, value = '' }) => /--no-binary|--only-binary.*:none:/.test(`${name} ${value}`)) ||
    (recipe.tool === 'uv' &&
      readUvSettings(context, join(context.workdir, recipe.directory), true).demandsBuild);
  if (asksForBuilds)
    return needsBuild(`${file} is compiled with no-binary, which asks for builds from source`);
  for (const input of inputs) {
    const { pyproject } = input;
    const onlyGroups = recipe.tool === 'uv' && recipe.sources.length === 0;
    if (pyproject ? !pyproject.isStatic && !onlyGroups : /\.(py|cfg)$/.test(input.file))
      return needsBuild(`Only a build tells what ${input.file} needs`);
    const itself =
      recipe.tool === 'pip-compile' && normalizeName(String(tableAt(pyproject?.data, 'project').name));
    const built = declarationsOf(input).find(({ name, url }) =>
      url ? isBuilt(tree, recipe, url) : pyproject && name === itself,
    );
    if (built)
      return needsBuild(`To compile ${file}, ${recipe.tool} would build "${built.name}" of ${input.file}`);
  }
  return undefined;
}

export function readProject(context: AdapterContext, config: PipConfig): PipProject {
  const tree = treeOf(context);
  const roots = config.files?.map((file) => posix.normalize(file)) ?? findRoots(tree, '.');
  const missing =
    roots.length === 0 ? 'requirements*.txt' : roots.find((file) => tree.read(file) === undefined);
  if (missing) {
    throw new PmbotError(`There is no ${missing} in the entry's directory.`, 'no-manifest', {
      remedy: 'Set "directory" to where the project is, or name its files in packageManager.config.files.',
    });
  }
  const files = loadFiles(tree, roots);
  for (const file of files.values()) {
    if (!file.recipe) continue;
    const inputs = [...reach(files, file).keys()].filter((input) => input !== file);
    file.skip = whyNotCompiled(context, tree, inputs, file.file, file.recipe);
  }
  return { files, python: declaredPython(context, tree) };
}
