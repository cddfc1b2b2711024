import pLimit from 'p-limit';
import type {
  AdapterContext,
  DeclaredDependency,
  ListedDependency,
  Reason,
  Runtime,
} from '../../api/index.js';
import { type PythonRelease, releaseOf } from '../../toolkit/datasources/python/package-index.js';
import { admits, pinnedVersion, specifierOf } from '../../toolkit/datasources/python/requirement.js';
import { raiseRuntime } from '../../toolkit/runtime.js';
import { pep440 } from '../../toolkit/versioning/pep440.js';
import { buildableIn, hasWheel, noWheel } from '../shared/python/builds.js';
import type { Declaration } from '../shared/python/declarations.js';
import { listOf } from '../shared/python/pyproject.js';
import { moveRequirement } from '../shared/python/ranges.js';
import { asInterpreter, assumePython } from '../shared/python/runtime.js';
import {
  exclusionsOf,
  findInstalled,
  type Limit,
  lookUpTargets,
  type TargetQuery,
} from '../shared/python/targets.js';
import type { Workplace } from './edit.js';
import { type PipFile, reach } from './files.js';
import type { Pin, PipMeta } from './lines.js';
import { declarationsOf, type PipConfig } from './project.js';
import type { FileSource } from './sources.js';
import { raisesFloor } from './unpinned.js';

const CONCURRENT_LOOKUPS = 16;

function objectionTo(
  name: string,
  { lines }: PipMeta,
  config: PipConfig,
  release: PythonRelease,
): Reason | undefined {
  if (lines.some(({ file }) => file.recipe) && !hasWheel(release) && !buildableIn(config).includes(name))
    return noWheel(name, release.version);
  const needsHashes = lines.some(({ file, line }) => !file.recipe && line.hashes?.length);
  if (needsHashes && !release.files.every(({ sha256 }) => sha256))
    return { code: 'no-hashes', message: `The index gives no SHA-256 for the files of ${release.version}.` };
  return undefined;
}

/** An upper bound was put there on purpose, so it takes `ranges` or a `bumpConfig` to move it. */
function limitsOf(
  { ranges }: AdapterContext,
  { declarations, limits }: PipMeta,
  { bumpConfig }: PipConfig,
): Limit[] {
  const caps = declarations.map(({ file, clauses }) => ({
    file,
    clauses: clauses.filter(({ operator }) => operator.startsWith('<')),
  }));
  return [...limits, ...declarations.map(exclusionsOf), ...((ranges ?? bumpConfig) ? [] : caps)];
}

/** The index that a dependency comes from. */
export function sourceFor({ sourceOf }: Workplace, { lines }: PipMeta): Promise<FileSource> {
  const first = lines.find(({ file }) => file.recipe) ?? lines[0];
  return sourceOf(first?.file.file ?? '');
}

/** The oldest Python that installs a line: no older than what the pins beside it need already. */
async function pythonFor(
  { context, project, sourceOf }: Workplace,
  { file }: Pin,
): Promise<Runtime | undefined> {
  const named = (version: string | undefined, origin: string): Runtime | undefined =>
    version ? { name: 'Python', version: asInterpreter(version), origin } : undefined;
  const compiledFor = named(file.recipe?.python, `the header of ${file.file}`);
  if (compiledFor) return compiledFor;
  const { index, indexes, settings } = await sourceOf(file.file);
  const declared = project.python ?? named(settings.python, "the job's Python");
  if (!declared) return undefined;
  const always = (line: Declaration): boolean =>
    !line.marker && ['', 'project,dependencies'].includes(listOf(line).join());
  const pins = [...reach(project.files, file)]
    .flatMap(([other, { isConstraint }]) => (isConstraint ? [] : declarationsOf(other)))
    .filter((line) => always(line) && !context.isIgnored(line.name));
  const needs = await pLimit(CONCURRENT_LOOKUPS).map(pins, async (line) => {
    const version = pinnedVersion(line);
    const releases = version ? await index.releasesOf(line.name, indexes).catch(() => []) : [];
    return releaseOf(releases, version ?? '')?.requiresPython;
  });
  const raised = raiseRuntime(pep440, declared, needs);
  return raised === declared ? declared : { ...raised, origin: `what ${file.file} pins` };
}

/** Gives the function that completes one dependency from its index. */
export function createLookUp(
  workplace: Workplace,
  config: PipConfig,
): (dependency: DeclaredDependency<PipMeta>) => Promise<Partial<ListedDependency<PipMeta>>> {
  const { context } = workplace;
  const pythons = new Map<PipFile, Promise<Runtime | undefined>>();
  const pythonOf = (pin: Pin): Promise<Runtime | undefined> => {
    const python = pythons.get(pin.file) ?? pythonFor(workplace, pin);
    pythons.set(pin.file, python);
    return python;
  };
  return async ({ name, current, meta }) => {
    const { index, indexes } = await sourceFor(workplace, meta);
    const [oldest] = (await Promise.all(context.runtime ? [] : meta.lines.map(pythonOf)))
      .filter((python) => python !== undefined)
      .sort((a, b) => pep440.compare(a.version, b.version));
    const clauses = meta.declarations.flatMap((declaration) => declaration.clauses);
    const query: TargetQuery = {
      name,
      current,
      indexes,
      runtime: assumePython(context, oldest),
      markers: meta.lines.map(({ line }) => [line.marker]),
      limits: limitsOf(context, meta, config),
      inRange: context.ranges && ((version) => admits(clauses, version)),
      object: (release) => objectionTo(name, meta, config, release),
    };
    const installed = meta.from === 'installed' ? await findInstalled(index, query, clauses) : current;
    if (!installed)
      return { skip: { code: 'specifier', message: `No release matches ${specifierOf(clauses)}.` } };
    const found = await lookUpTargets(index, { ...query, current: installed });
    if (!meta.from) return found;

    // `~=1.4` installs 1.4.2 already, and would be written the same.
    const releases = found.releases?.filter(({ version }) =>
      meta.declarations.some(
        (line) => moveRequirement(line, version, raisesFloor(context, line, true)).length > 0,
      ),
    );
    const latest = releases?.at(-1)?.version ?? installed;
    return { ...found, releases, latest, wanted: latest };
  };
}
