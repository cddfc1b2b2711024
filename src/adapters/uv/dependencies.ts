import {
  type AdapterContext,
  type DeclaredDependency,
  type ListedDependency,
  type PlannedUpdate,
  type Reason,
  type Runtime,
  UpdateError,
} from '../../api/index.js';
import {
  type Indexes,
  PackageIndex,
  type PythonRelease,
  releaseOf,
  whileLocking,
} from '../../toolkit/datasources/python/package-index.js';
import { admits, pinnedVersion } from '../../toolkit/datasources/python/requirement.js';
import { recordAt, asString, stringsIn } from '../../toolkit/files/data.js';
import { rangePolicy } from '../../toolkit/ranges.js';
import { lowest, pep440 } from '../../toolkit/versioning/pep440.js';
import { buildableIn, type BuildConfig, hasWheel, needsBuild, noWheel } from '../shared/python/builds.js';
import { type Declaration, speaksOf } from '../shared/python/declarations.js';
import type { Target } from '../shared/python/locking.js';
import { listOf } from '../shared/python/pyproject.js';
import { moveRequirement } from '../shared/python/ranges.js';
import { assumePython, oldestPython, pythonFloor } from '../shared/python/runtime.js';
import { exclusionsOf, lookUpTargets, type PythonMeta } from '../shared/python/targets.js';
import type { RegistryPin } from './lock-file.js';
import type { UvProject } from './project.js';

export interface UvMeta extends PythonMeta {
  indexes: Indexes;
  /** Declarations in excluded files. */
  limits: Declaration[];
  /** Where this version is installed, if others are locked for elsewhere. */
  marker?: string;
  /** The declarations that speak of another locked version too, whose lower bound must stay. */
  shared: Declaration[];
}

const DAY = 86_400_000;

/** Why uv could not lock this project without running package code. */
export function whyItBuilds({ locals, settings }: UvProject): Reason | undefined {
  if (settings.demandsBuild) return needsBuild("uv's no-binary setting asks for builds from source");
  const dynamic = locals.find(({ manifest }) => !manifest?.isStatic);
  return dynamic && needsBuild(`Only a build tells the dependencies of ${dynamic.name}`);
}

function whySkipped(project: UvProject, pin: RegistryPin, all: readonly RegistryPin[]): Reason | undefined {
  if (project.root.overrides.some(({ name }) => name === pin.name))
    return { code: 'overridden', message: 'override-dependencies sets its version.' };
  const forks = all.flatMap((other) => other.forks);
  if (all.length > 1 && (all.some(({ marker }) => !marker) || new Set(forks).size < forks.length))
    return {
      code: 'conflicting-extras',
      message: 'Extras or groups that conflict lock it at several versions.',
    };
  return whyItBuilds(project);
}

function describe(name: string, current: string, declarations: Declaration[]): DeclaredDependency<UvMeta> {
  return {
    name,
    current,
    files: [...new Set(declarations.map(({ file }) => file))],
    development: declarations.every(({ development }) => development),
    meta: { declarations, limits: [], shared: [], indexes: { urls: [], flat: [] } },
  };
}

function describeUnpinned(
  project: UvProject,
  name: string,
  declarations: Declaration[],
): DeclaredDependency<UvMeta> {
  const entry = project.lock.entries.find((other) => other.name === name);
  const kind = ['git', 'url'].find((key) => key in recordAt(entry, 'source')) ?? 'path';
  const skip =
    entry && !('registry' in recordAt(entry, 'source'))
      ? { code: kind, message: `It comes from ${kind === 'git' ? 'git' : `a ${kind}`}, not from an index.` }
      : {
          code: 'not-locked',
          message: 'uv.lock holds no version that fits. Run "uv lock" and commit the result.',
        };
  return { ...describe(name, asString(entry?.version) ?? '*', declarations), skip };
}

/** One dependency for each locked version of each package that the workspace declares. */
export function declaredDependencies(
  { isExcluded }: AdapterContext,
  project: UvProject,
): DeclaredDependency<UvMeta>[] {
  const everywhere = project.manifests.flatMap(({ declarations }) => declarations);
  const all = everywhere.filter(({ file }) => !isExcluded?.(file));
  const members = new Set(project.locals.filter(({ isMember }) => isMember).map(({ name }) => name));
  return [...new Set(all.map(({ name }) => name))].flatMap((name): DeclaredDependency<UvMeta>[] => {
    if (members.has(name)) return [];
    const declared = all.filter((declaration) => declaration.name === name);
    const pins = project.lock.pins.filter((pin) => pin.name === name);
    const isOverridden = project.root.overrides.some((override) => override.name === name);
    const exact = project.root.constraints.filter(
      (constraint) => constraint.name === name && pinnedVersion(constraint) && !isExcluded?.(constraint.file),
    );
    const fits = (declaration: Declaration, pin: RegistryPin): boolean =>
      isOverridden || speaksOf(declaration, pin.version, pin.marker);
    const found = pins.flatMap((pin) => {
      const own = declared.filter((declaration) => fits(declaration, pin));
      if (own.length === 0) return [];
      const declarations = [...own, ...exact.filter((constraint) => fits(constraint, pin))];
      const shared = own.filter((declaration) =>
        pins.some((other) => other !== pin && fits(declaration, other)),
      );
      const limits = everywhere.filter((it) => it.name === name && isExcluded?.(it.file) && fits(it, pin));
      const meta = { declarations, limits, shared, indexes: pin.indexes, marker: pin.marker };
      return { ...describe(name, pin.version, own), meta, skip: whySkipped(project, pin, pins) };
    });
    return found.length > 0 ? found : [describeUnpinned(project, name, declared)];
  });
}

/** The moment after which the project's own `exclude-newer` admits nothing. */
function ownCutoff({ lock }: UvProject, name: string): number {
  const options = recordAt(lock.data, 'options');
  if (name in recordAt(options, 'exclude-newer-package')) return NaN;
  const span = asString(options['exclude-newer-span']);
  if (span === undefined) return Date.parse(String(options['exclude-newer']));
  const part = (unit: string): number => Number(new RegExp(`(\\d+)${unit}`).exec(span)?.[1] ?? 0);
  return Date.now() - (part('W') * 7 + part('D') + part('H') / 24) * DAY;
}

/** The lock is made for this Python and all after it. */
function declaredPython({ lock }: UvProject): Runtime | undefined {
  const floor = pythonFloor(lock.data['requires-python']);
  const environments = stringsIn(lock.data['supported-markers']).map((marker) => `(${marker})`);
  const version = floor && oldestPython([environments.join(' or ')], floor);
  return version ? { name: 'Python', version, origin: 'requires-python' } : undefined;
}

/** A group may be for newer Pythons than the project. */
function markersOf({ manifests }: UvProject, { declarations, marker }: UvMeta): (string | undefined)[][] {
  return declarations.map((declaration) => {
    const { data } = manifests.find(({ file }) => file === declaration.file) ?? {};
    const floor = pythonFloor(
      recordAt(data, 'tool', 'uv', ...listOf(declaration).map(String))['requires-python'],
    );
    return [declaration.marker, marker, floor && `python_full_version >= '${floor}'`];
  });
}

export function lookUp(
  context: AdapterContext,
  index: PackageIndex,
  project: UvProject,
  { name, current, meta }: DeclaredDependency<UvMeta>,
  config: BuildConfig,
): Promise<Partial<ListedDependency<UvMeta>>> {
  const cutoff = ownCutoff(project, name);
  const constraints = project.root.constraints.filter(
    (constraint) => constraint.name === name && speaksOf(constraint, current, meta.marker),
  );
  const keepsRanges = rangePolicy(context, config, false) === 'keep';
  const fixed = constraints.filter((constraint) => keepsRanges || !meta.declarations.includes(constraint));
  const object = (release: PythonRelease): Reason | undefined => {
    if (Date.parse(release.publishedAt ?? '') > cutoff)
      return {
        code: 'too-young',
        message: `The project's exclude-newer setting keeps ${release.version} out.`,
      };
    return hasWheel(release) || buildableIn(config).includes(name)
      ? undefined
      : noWheel(name, release.version);
  };
  return lookUpTargets(index, {
    name,
    current,
    indexes: meta.indexes,
    runtime: assumePython(context, declaredPython(project)),
    markers: markersOf(project, meta),
    limits: [...meta.declarations.map(exclusionsOf), ...fixed, ...meta.limits],
    inRange: (version) => meta.declarations.every(({ clauses }) => admits(clauses, version)),
    object,
  });
}

/** `runtime` can admit a release that the lock's oldest Python cannot install. That one keeps the current version. */
export async function targetOf(
  { runtime }: AdapterContext,
  index: PackageIndex,
  project: UvProject,
  { name, current, wanted, meta }: PlannedUpdate<UvMeta>,
): Promise<Target> {
  const floor = declaredPython(project)?.version;
  if (runtime === undefined || floor === undefined) return { name, current, wanted };
  const releases = await whileLocking(index.releasesOf(name, meta.indexes));
  const needed = pythonFloor(releaseOf(releases, wanted)?.requiresPython);
  const oldest = lowest(markersOf(project, meta).map((markers) => oldestPython(markers, floor))) ?? floor;
  if (!needed || pep440.compare(needed, oldest) <= 0) return { name, current, wanted };
  const isTooNarrow = (it: Declaration): boolean =>
    moveRequirement(it, wanted, false).some(({ start }) =>
      it.clauses.some((clause) => clause.start === start && !clause.operator.startsWith('<')),
    );
  if (!meta.declarations.some(isTooNarrow)) return { name, current, wanted, since: needed };
  throw new UpdateError(
    'unresolvable',
    `${name} ${wanted} needs Python ${needed}, but uv locks for all that requires-python admits. Raise that, or declare a range that also admits ${current}.`,
  );
}
