import type { FoundReleases, ListedDependency, Reason, Runtime } from '../../../api/index.js';
import {
  type Indexes,
  PackageIndex,
  type PythonRelease,
  releaseOf,
} from '../../../toolkit/datasources/python/package-index.js';
import { admits, type Clause, specifierOf } from '../../../toolkit/datasources/python/requirement.js';
import { findReleases } from '../../../toolkit/releases.js';
import { needsRuntime } from '../../../toolkit/runtime.js';
import { highest, localPart, lowest, pep440, withCalendarYears } from '../../../toolkit/versioning/pep440.js';
import type { Declaration } from './declarations.js';
import { oldestPython, pythonFloor, pythonsWhere } from './runtime.js';

/** What both adapters know of a dependency. */
export interface PythonMeta {
  /** Those that move with it. */
  declarations: Declaration[];
}

export interface TargetQuery {
  name: string;
  current: string;
  indexes: Indexes;
  /** The project's oldest Python. */
  runtime: Runtime | undefined;
  /** For each place that installs it, the markers that hold there. */
  markers: (string | undefined)[][];
  /** Bounds that no update moves. */
  limits: Limit[];
  inRange?: (version: string) => boolean;
  /** The adapter's own objection to a release. */
  object?: (release: PythonRelease) => Reason | undefined;
}

export interface Limit {
  file: string;
  clauses: Clause[];
}

/** A `!=` names a release that is known to be bad. */
export function exclusionsOf({ file, clauses }: Declaration): Limit {
  return { file, clauses: clauses.filter(({ operator }) => operator === '!=') };
}

/** Gives the reason why a release cannot be installed wherever the current one is. */
function pythonCheck(
  { runtime, markers, current }: TargetQuery,
  all: readonly PythonRelease[],
): (release: PythonRelease) => Reason | undefined {
  // What is installed today shows that this dependency is not needed on anything older.
  const proven = pythonFloor(releaseOf(all, current)?.requiresPython) ?? '0';
  const oldest = runtime && lowest(markers.map((here) => oldestPython(here, runtime.version)));
  const python = oldest && highest([oldest, proven]);
  const newest = lowest(markers.flatMap((here) => pythonsWhere(here).at(-1) ?? []))?.replace(/\.\d+$/, '.99');
  return ({ version, requiresPython }) => {
    const needed = pythonFloor(requiresPython);
    if (!needed) return undefined;
    if (newest && pep440.compare(needed, newest) > 0 && pep440.compare(needed, proven) > 0) {
      const message = `${version} needs Python ${needed}, and ${current} is installed only on older ones.`;
      return { code: 'runtime', message };
    }
    if (!runtime || !python || pep440.compare(needed, python) <= 0) return undefined;
    return needsRuntime({ ...runtime, version: python.replace(/(?<=\.\d+)\.(0|99)$/, '') }, version, needed);
  };
}

function limitCheck({ limits }: TargetQuery, version: string): Reason | undefined {
  const limit = limits.find(({ clauses }) => !admits(clauses, version));
  return (
    limit && { code: 'out-of-range', message: `${limit.file} keeps it to ${specifierOf(limit.clauses)}.` }
  );
}

/** The newest release that an install without a lock would get. */
export async function findInstalled(
  index: PackageIndex,
  query: TargetQuery,
  clauses: readonly Clause[],
): Promise<string | undefined> {
  const all = await index.find(query.name, query.indexes);
  const admitted = all.filter(({ version, files }) => files.length > 0 && admits(clauses, version));
  const stable = admitted.filter(({ version }) => !pep440.channel(version));
  const whyNot = pythonCheck(query, all);
  return [stable.filter((release) => !whyNot(release)), stable, admitted]
    .map((releases) => highest(releases.map(({ version }) => version)))
    .find(Boolean);
}

/** The releases that a dependency could move to, and where its code is. */
export async function lookUpTargets(
  index: PackageIndex,
  query: TargetQuery,
): Promise<FoundReleases & Pick<ListedDependency, 'source'>> {
  const { name, current, indexes, inRange } = query;
  const all = await index.find(name, indexes);
  const whyNot = pythonCheck(query, all);
  const published = all
    .filter(
      ({ version }) => localPart(version) === localPart(current) && pep440.compare(version, current) > 0,
    )
    .map((release) => ({
      ...release,
      withdrawn: release.files.length === 0,
      // A newer Python would not free a release that a limit keeps out.
      blocked: limitCheck(query, release.version) ?? whyNot(release) ?? query.object?.(release),
    }));
  const found = findReleases({ versioning: withCalendarYears(all), current, published, inRange });
  if (found.latest === current) return found;
  return { ...found, source: (await index.metadataOf(releaseOf(all, found.latest))).source };
}
