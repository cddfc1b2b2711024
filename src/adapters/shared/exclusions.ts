import { type AdapterContext, type Dependency, type Reason, UpdateError } from '../../api/index.js';
import { explain, isUpdateError } from '../../system/errors.js';
import type { LockedPackage } from './lock-changes.js';
import type { PublishedVersion, VersionScheme } from './releases.js';

/** What keeps the resolver away from some releases of an indirect dependency. */
export interface Exclusion {
  name: string;
  /** Clauses that must all be met, such as `>=1.0.0` and `!=1.2.0`. */
  clauses: string[];
  /** What is wrong with the release that the resolver chose at first. */
  reason: Reason;
}

export interface Resolution {
  scheme: VersionScheme;
  before: readonly LockedPackage[];
  updates: readonly Pick<Dependency, 'name'>[];
  /** Resolves from the base's lock, and gives what is locked then. */
  resolve: (exclusions: readonly Exclusion[]) => Promise<LockedPackage[]>;
  /** The releases of a package that the resolver has moved, with `blocked` set. */
  lookUp: (name: string) => Promise<readonly PublishedVersion[]>;
}

function obstacleOf({ releasedBefore }: AdapterContext, release: PublishedVersion): Reason | undefined {
  const { version, publishedAt, blocked } = release;
  if (blocked || !releasedBefore || !publishedAt || !(new Date(publishedAt) > releasedBefore)) return blocked;
  return { code: 'too-young', message: `${version} is younger than minimumReleaseAge.` };
}

async function findExclusions(
  context: AdapterContext,
  { scheme, before, lookUp }: Resolution,
  { name, version: chosen }: LockedPackage,
): Promise<Exclusion[]> {
  const locked = before.find((other) => other.name === name)?.version;
  if (locked === chosen || !scheme.isValid(chosen)) return [];
  const published = await lookUp(name).catch((error: unknown) => {
    throw new UpdateError('unavailable', `Could not look up ${name}: ${explain(error)}`);
  });
  const unfit = published.filter(
    (release) =>
      release.version !== locked && scheme.isValid(release.version) && obstacleOf(context, release),
  );
  const culprit = unfit.find(({ version }) => version === chosen);
  const reason = culprit && obstacleOf(context, culprit);
  if (!reason) return [];
  const floor = locked !== undefined && scheme.isValid(locked) ? [`>=${locked}`] : [];
  return [{ name, reason, clauses: [...floor, ...unfit.map(({ version }) => `!=${version}`)] }];
}

function failureFor(exclusions: readonly Exclusion[], log: string | undefined): UpdateError {
  const kind = exclusions.some(({ reason }) => reason.code === 'too-young') ? 'too-young' : 'unresolvable';
  const reasons = exclusions.map(({ name, reason }) => `${name} ${reason.message}`).join(' ');
  return new UpdateError(kind, `These versions need a release that is held back: ${reasons}`, {
    log: [reasons, log].join('\n'),
  });
}

/**
 * For resolvers that know neither release age nor the project's oldest runtime: resolves, and as long as that
 * brings in an unfit release of an indirect dependency, resolves again without such releases.
 */
export async function resolveWithExclusions(
  context: AdapterContext,
  resolution: Resolution,
): Promise<LockedPackage[]> {
  const asked = new Set(resolution.updates.map(({ name }) => name.toLowerCase()));
  const exclusions: Exclusion[] = [];
  for (;;) {
    const after = await resolution.resolve(exclusions).catch((error: unknown) => {
      const hasExclusions = exclusions.length > 0 && isUpdateError(error) && error.kind === 'unresolvable';
      throw hasExclusions ? failureFor(exclusions, error.log) : error;
    });
    const indirect = after.filter(({ name }) => !asked.has(name.toLowerCase()));
    const found = (
      await Promise.all(indirect.map((moved) => findExclusions(context, resolution, moved)))
    ).flat();
    if (found.length === 0) return after;
    const ignored = found.filter(({ name }) => exclusions.some((exclusion) => exclusion.name === name));
    if (ignored.length > 0) throw failureFor(ignored, undefined);
    exclusions.push(...found);
  }
}
