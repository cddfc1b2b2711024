import { type ListedDependency, type PlannedUpdate, PmbotError, type Reason } from '../../../api/index.js';
import { findReleases } from '../../../toolkit/releases.js';
import { highest, isSameVersion, localPart, pep440 } from '../../../toolkit/versioning/pep440.js';
import type { Declaration } from './declarations.js';
import { type Indexes, type PackageIndex, type PythonRelease, releaseOf } from './package-index.js';
import { admits, type Clause, specifierOf } from './requirement.js';
import { pythonFloor } from './runtime.js';

/** What both adapters know of a dependency. */
export interface PythonMeta {
  indexes: Indexes;
  /** Those that move with it. */
  declarations: Declaration[];
  /** What its newest release needs at one exact version. */
  pins?: Map<string, string>;
}

export interface TargetQuery {
  name: string;
  current: string;
  indexes: Indexes;
  /** The oldest Python that must be able to install it. */
  python: string | undefined;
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

export function hasWheel({ files }: PythonRelease): boolean {
  return files.some(({ filename }) => filename.endsWith('.whl'));
}

export function needsBuild(cause: string): Reason {
  return { code: 'needs-build', message: `${cause}, and pmbot runs no package code while it locks.` };
}

function objectionTo(
  release: PythonRelease,
  query: TargetQuery,
  python: string | undefined,
): Reason | undefined {
  const needed = pythonFloor(release.requiresPython);
  if (needed && python && pep440.compare(needed, python) > 0) {
    const message = `${release.version} needs Python ${needed}, and the project runs on ${python.replace(/\.(0|99)$/, '')}.`;
    return { code: 'runtime', message };
  }
  const limit = query.limits.find(({ clauses }) => !admits(clauses, release.version));
  if (!limit) return query.object?.(release);
  return { code: 'out-of-range', message: `${limit.file} keeps it to ${specifierOf(limit.clauses)}.` };
}

/** The releases that a dependency could move to, and what the newest one tells of itself. */
export async function lookUpTargets(
  index: PackageIndex,
  query: TargetQuery,
): Promise<Pick<ListedDependency, 'wanted' | 'latest' | 'releases' | 'source'> & Pick<PythonMeta, 'pins'>> {
  const { name, current, indexes, inRange } = query;
  const all = await index.releasesOf(name, indexes);
  if (all.length === 0) {
    throw new PmbotError(`No index lists ${name}.`, 'not-found', {
      remedy: "Check the name, and the index's address and credentials.",
    });
  }
  // What is installed today shows that this dependency is not needed on anything older.
  const proven = pythonFloor(releaseOf(all, current)?.requiresPython);
  const python = query.python && highest([query.python, proven ?? query.python]);
  const published = all
    .filter(
      ({ version }) => localPart(version) === localPart(current) && pep440.compare(version, current) > 0,
    )
    .map((release) => ({
      ...release,
      withdrawn: release.files.length === 0,
      blocked: objectionTo(release, query, python),
    }));
  const found = findReleases({ versioning: pep440, current, published, inRange });
  return found.latest === current
    ? found
    : { ...found, ...(await index.metadataOf(releaseOf(all, found.latest))) };
}

/** Pairs of which one needs the other at exactly the version that is planned. */
export function findPinnedPairs<Meta extends PythonMeta>(
  updates: PlannedUpdate<Meta>[],
): PlannedUpdate<Meta>[][] {
  return updates.flatMap((parent) =>
    updates.flatMap((child) => {
      const pin = parent.meta.pins?.get(child.name);
      if (pin === undefined || child === parent) return [];
      // Packages that are released together pin each other at their own version.
      const needed = isSameVersion(pin, parent.latest)
        ? parent.wanted
        : parent.wanted === parent.latest && pin;
      return needed && isSameVersion(needed, child.wanted) ? [[parent, child]] : [];
    }),
  );
}
