import { readFileSync, writeFileSync } from 'node:fs';
import { type AdapterContext, UpdateError, type UpdateResult } from '../../api/index.js';
import { editText, readText } from '../../system/text-file.js';
import { projectPath } from '../../toolkit/adapter.js';
import { withoutLogin } from '../../toolkit/datasources/python/access.js';
import { PackageIndex } from '../../toolkit/datasources/python/package-index.js';
import { UV } from '../../toolkit/datasources/python/uv-settings.js';
import { tryTool } from '../../toolkit/tool.js';
import { assumedDependenciesNote, changesBeside, lockTargets } from '../shared/python/locking.js';
import type { Target } from '../shared/python/upgrades.js';
import { runUv } from '../shared/python/uv-tool.js';
import { areDividedByExtras } from './conflicts.js';
import { whyItBuilds } from './dependencies.js';
import { parseLock, type UvLock } from './lock-file.js';
import { directNames, type UvProject } from './project.js';
import { planStaticMetadata, type StaticMetadata } from './static-metadata.js';

function assertSameKind({ lock: before, lockFile }: UvProject, after: UvLock): void {
  if (after.data.version !== before.data.version) {
    throw new UpdateError('fatal', `This uv would change the format of ${lockFile}.`, {
      remedy: 'Install the version of uv that the project uses.',
    });
  }
  const known = new Set(before.pins.map(({ registry }) => registry));
  const moved = after.pins.find(
    ({ name, registry }) => !known.has(registry) && before.pins.some((pin) => pin.name === name),
  );
  if (moved) {
    const message = `uv is set to use ${withoutLogin(moved.registry)}, which it would write into ${lockFile} for ${moved.name}.`;
    throw new UpdateError('fatal', message, {
      remedy:
        'Run pmbot with the index that the lock was made with (see UV_DEFAULT_INDEX and uv.toml), or lock the project against this one.',
    });
  }
}

/** The packages whose metadata uv has taken from its settings. It passes over a file that it cannot read. */
async function withGivenMetadata(
  context: AdapterContext,
  { directory }: UvProject,
  names: string[],
): Promise<string[]> {
  if (names.length === 0) return [];
  const { stdout } = await tryTool(context, UV, ['lock', '--show-settings'], { cwd: directory });
  const settings = stdout.replace(/\s/g, '');
  return names.filter((name) => settings.includes(`StaticMetadata{name:PackageName("${name}"`));
}

async function runLock(
  context: AdapterContext,
  project: UvProject,
  metadata: StaticMetadata,
  upgrades: string[],
  buildable: readonly string[],
): Promise<void> {
  const originals = metadata.edits.map(([path]) => [path, readFileSync(path)] as const);
  try {
    for (const [path, edit] of metadata.edits) editText(path, edit);
    const known = await withGivenMetadata(
      context,
      project,
      metadata.sourceOnly.map(({ name }) => name),
    );
    const args = [
      'lock',
      '--no-build',
      ...buildable.map((name) => `--no-binary-package=${name}`),
      ...upgrades.map((requirement) => `--upgrade-package=${requirement}`),
      // Lets the source archive be chosen. Its metadata is given, so it is not built.
      ...known.map((name) => `--no-binary-package=${name}`),
    ];
    await runUv(context, args, { cwd: project.directory, allowEnv: project.settings.allowEnv });
  } finally {
    for (const [path, bytes] of originals) writeFileSync(path, bytes);
  }
}

/** Has uv lock the targets, and leave the rest where it can stay. */
export async function relock(
  context: AdapterContext,
  index: PackageIndex,
  project: UvProject,
  targets: readonly Target[],
  buildable: readonly string[],
): Promise<Required<UpdateResult>> {
  const obstacle = whyItBuilds(project);
  if (obstacle)
    throw new UpdateError('unresolvable', `${project.lockFile} cannot be made again. ${obstacle.message}`);
  const path = projectPath(context, project.lockFile);
  const original = readText(path);
  const metadata = planStaticMetadata(context, project, buildable);
  // Source archives are allowed by name, so only for a name that is locked once and stays as it is.
  const sourceOnly = metadata.sourceOnly.filter(
    ({ name }) =>
      project.lock.pins.filter((pin) => pin.name === name).length === 1 &&
      !targets.some((target) => target.name === name && target.wanted !== target.current),
  );
  const stay = sourceOnly.map(({ name, version }) => `${name}==${version}`);
  const notes = metadata.assumed.length > 0 ? [assumedDependenciesNote(metadata.assumed)] : [];
  let after = project.lock;
  await lockTargets(context, index, {
    before: project.lock.pins,
    targets,
    direct: directNames(project),
    areUnmarked: areDividedByExtras,
    async resolve(upgrades) {
      editText(path, () => original);
      await runLock(context, project, { ...metadata, sourceOnly }, [...upgrades, ...stay], buildable);
      editText(path, (text) => {
        const tidied = metadata.tidy(text.replaceAll('\r\n', '\n'));
        return original.includes('\r\n') ? tidied.replaceAll('\n', '\r\n') : tidied;
      });
      after = parseLock(readText(path), project.lockFile, project.directory, project.settings.flat);
      assertSameKind(project, after);
      return after.pins;
    },
  });
  for (const { name, current, since } of targets)
    if (since) notes.push(`${name} stays at ${current} for Python before ${since}.`);
  if (after.data.revision !== project.lock.data.revision)
    notes.push(`uv changed the revision of ${project.lockFile}, which other versions of uv still read.`);
  return { indirectChanges: changesBeside(targets, project.lock.pins, after.pins), notes };
}
