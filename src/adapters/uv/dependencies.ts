import type { AdapterConfig, DeclaredDependency, ListedDependency, Reason } from '../../api/index.js';
import { lowest } from '../../toolkit/versioning/pep440.js';
import { stringOrNothing, tableAt } from '../shared/python/data.js';
import { type Declaration, speaksOf } from '../shared/python/declarations.js';
import type { PackageIndex, PythonRelease } from '../shared/python/package-index.js';
import { admits, pinnedVersion } from '../shared/python/requirement.js';
import { oldestPython, pythonFloor } from '../shared/python/runtime.js';
import {
  exclusionsOf,
  hasWheel,
  lookUpTargets,
  needsBuild,
  type PythonMeta,
} from '../shared/python/targets.js';
import type { RegistryPin } from './lock-file.js';
import type { UvProject } from './project.js';

export interface UvMeta extends PythonMeta {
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
    meta: { declarations, shared: [], indexes: { urls: [], flat: [] } },
  };
}

function describeUnpinned(
  project: UvProject,
  name: string,
  declarations: Declaration[],
): DeclaredDependency<UvMeta> {
  const entry = project.lock.entries.find((other) => other.name === name);
  const kind = ['git', 'url'].find((key) => key in tableAt(entry, 'source')) ?? 'path';
  const skip =
    entry && !('registry' in tableAt(entry, 'source'))
      ? { code: kind, message: `It comes from ${kind === 'git' ? 'git' : `a ${kind}`}, not from an index.` }
      : {
          code: 'not-locked',
          message: 'uv.lock holds no version that fits. Run "uv lock" and commit the result.',
        };
  return { ...describe(name, stringOrNothing(entry?.version) ?? '*', declarations), skip };
}

/** One dependency for each locked version of each package that the workspace declares. */
export function declaredDependencies(project: UvProject): DeclaredDependency<UvMeta>[] {
  const all = project.manifests.flatMap(({ declarations }) => declarations);
  const members = new Set(project.locals.filter(({ isMember }) => isMember).map(({ name }) => name));
  return [...new Set(all.map(({ name }) => name))].flatMap((name): DeclaredDependency<UvMeta>[] => {
    if (members.has(name)) return [];
    const declared = all.filter((declaration) => declaration.name === name);
    const pins = project.lock.pins.filter((pin) => pin.name === name);
    const isOverridden = project.root.overrides.some((override) => override.name === name);
    const exact = project.root.constraints.filter(
      (constraint) => constraint.name === name && pinnedVersion(constraint),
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
      const meta = { declarations, shared, indexes: pin.indexes, marker: pin.marker };
      return { ...describe(name, pin.version, own), meta, skip: whySkipped(project, pin, pins) };
    });
    return found.length > 0 ? found : [describeUnpinned(project, name, declared)];
  });
}

/** The moment after which the project's own `exclude-newer` admits nothing. */
function ownCutoff({ lock }: UvProject, name: string): number {
  const options = tableAt(lock.data, 'options');
  if (name in tableAt(options, 'exclude-newer-package')) return NaN;
  const span = stringOrNothing(options['exclude-newer-span']);
  if (span === undefined) return Date.parse(String(options['exclude-newer']));
  const part = (unit: string): number => Number(new RegExp(`(\\d+)${unit}`).exec(span)?.[1] ?? 0);
  return Date.now() - (part('W') * 7 + part('D') + part('H') / 24) * DAY;
}

export async function lookUp(
  index: PackageIndex,
  project: UvProject,
  { name, current, meta }: DeclaredDependency<UvMeta>,
  { bumpConfig }: AdapterConfig,
): Promise<Partial<ListedDependency<UvMeta>>> {
  const floor = pythonFloor(project.lock.data['requires-python']);
  const cutoff = ownCutoff(project, name);
  const constraints = project.root.constraints.filter(
    (constraint) => constraint.name === name && speaksOf(constraint, current, meta.marker),
  );
  const fixed = constraints.filter((constraint) => !bumpConfig || !meta.declarations.includes(constraint));
  const object = (release: PythonRelease): Reason | undefined => {
    if (Date.parse(release.publishedAt ?? '') > cutoff)
      return {
        code: 'too-young',
        message: `The project's exclude-newer setting keeps ${release.version} out.`,
      };
    return hasWheel(release) ? undefined : needsBuild(`${release.version} has no wheel`);
  };
  const { pins, ...found } = await lookUpTargets(index, {
    name,
    current,
    indexes: meta.indexes,
    python:
      floor && lowest(meta.declarations.map(({ marker }) => oldestPython([marker, meta.marker], floor))),
    limits: [...meta.declarations.map(exclusionsOf), ...fixed],
    inRange: (version) => meta.declarations.every(({ clauses }) => admits(clauses, version)),
    object,
  });
  return { ...found, meta: { ...meta, pins } };
}
