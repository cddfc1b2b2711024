import type { DeclaredDependency, ListedDependency, Reason } from '../../api/index.js';
import { lowest } from '../../toolkit/versioning/pep440.js';
import type { PythonRelease } from '../shared/python/package-index.js';
import { moveRequirement } from '../shared/python/requirement.js';
import { asInterpreter, oldestPython } from '../shared/python/runtime.js';
import { exclusionsOf, hasWheel, type Limit, lookUpTargets, needsBuild } from '../shared/python/targets.js';
import type { PipMeta } from './dependencies.js';
import type { PipConfig, PipProject } from './project.js';
import type { SourceOf } from './sources.js';

function objectionTo({ lines }: PipMeta, release: PythonRelease): Reason | undefined {
  if (lines.some(({ file }) => file.recipe) && !hasWheel(release))
    return needsBuild(`${release.version} has no wheel`);
  const needsHashes = lines.some(({ file, line }) => !file.recipe && line.hashes.length > 0);
  if (needsHashes && !release.files.every(({ sha256 }) => sha256))
    return { code: 'no-hashes', message: `The index gives no SHA-256 for the files of ${release.version}.` };
  return undefined;
}

/** An upper bound was put there on purpose, so it takes a `bumpConfig` to move it. */
function limitsOf({ declarations, limits }: PipMeta, { bumpConfig }: PipConfig): Limit[] {
  const caps = declarations.map(({ file, clauses }) => ({
    file,
    clauses: clauses.filter(({ operator }) => operator.startsWith('<')),
  }));
  return [...limits, ...declarations.map(exclusionsOf), ...(bumpConfig ? [] : caps)];
}

export async function lookUp(
  project: PipProject,
  sourceOf: SourceOf,
  { name, current, meta }: DeclaredDependency<PipMeta>,
  config: PipConfig,
): Promise<Partial<ListedDependency<PipMeta>>> {
  const first = meta.lines.find(({ file }) => file.recipe) ?? meta.lines[0];
  if (!first) return {};
  const { index, indexes, settings } = await sourceOf(first.file.file);
  const pythons = meta.lines.flatMap(({ file, line }) => {
    const compiledFor = file.recipe?.python;
    const floor = compiledFor
      ? asInterpreter(compiledFor)
      : (project.python ?? (settings.python && asInterpreter(settings.python)));
    return floor ? oldestPython([line.marker], floor) : [];
  });
  const { pins, ...found } = await lookUpTargets(index, {
    name,
    current,
    indexes,
    python: lowest(pythons),
    limits: limitsOf(meta, config),
    object: (release) => objectionTo(meta, release),
  });
  if (!meta.isRange) return { ...found, meta: { ...meta, indexes, pins } };

  // `~=1.4` installs 1.4.2 already, and would be written the same.
  const releases = found.releases?.filter(({ version }) =>
    meta.declarations.some((line) => moveRequirement(line, version, true).length > 0),
  );
  const latest = releases?.at(-1)?.version ?? current;
  return { ...found, releases, latest, wanted: latest };
}
