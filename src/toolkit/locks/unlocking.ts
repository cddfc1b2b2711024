import { type LockedDependency, type RangeVersioning, UpdateError } from '../../api/index.js';
import { isUpdateError } from '../../system/errors.js';
import { listSome } from '../../system/wording.js';
import { type CatalogueEntry, findConflict, type Package, rangeOf } from '../catalogue.js';

// For a lock that holds one version of each package, and a tool that moves only the packages that it is given.

export interface Unlocking {
  versioning: RangeVersioning;
  locked: readonly Package[];
  /** The releases that are asked for. */
  targets: readonly Package[];
  isDirect: (name: string) => boolean;
  /** Whether this indirect package may move when it is in the way. */
  canMove: (name: string) => boolean;
  /** The releases of a locked package, with `blocked` set. */
  lookUp: (name: string) => Promise<readonly CatalogueEntry[]>;
  /** The tool's own reason, for a refusal that the ranges do not explain. */
  summarise: (log: string) => string | undefined;
}

/** Resolves from the old lock. `floors` are versions that these packages must not fall below. */
type Attempt<Locked> = (unlocked: string[], floors: readonly Package[]) => Promise<Locked[]>;

function conflictBetween({ versioning }: Unlocking, a: Package, b: Package): string | undefined {
  return findConflict(versioning, a, b) ?? findConflict(versioning, b, a);
}

function othersOf({ locked, targets }: Unlocking): Package[] {
  return locked.filter(({ name }) => !targets.some((target) => target.name === name));
}

function namedIn(log: string, packages: readonly Package[]): Package[] {
  const words = new Set(log.match(/\w([\w./-]*\w)?/g));
  return packages.filter(({ name }) => words.has(name));
}

/** What to do about a package that caps an update. */
function wayOut({ locked, isDirect }: Unlocking, { name }: Package): string {
  const above = new Set([name]);
  for (const needed of above) {
    if (isDirect(needed)) continue;
    for (const user of locked) if (rangeOf(user.requires, needed) !== undefined) above.add(user.name);
  }
  const direct = listSome([...above].filter(isDirect));
  return isDirect(name) || !direct
    ? `Update or drop ${name}.`
    : `Update or drop ${direct}, through which ${name} comes in.`;
}

/** Why this package cannot give way to the target, if the ranges tell. `involved` are those that the tool named. */
async function explainCap(
  unlocking: Unlocking,
  target: Package,
  cap: Package,
  involved: readonly Package[],
): Promise<string | undefined> {
  const { versioning, canMove, lookUp } = unlocking;
  const conflict = conflictBetween(unlocking, cap, target);
  if (!conflict) return undefined;
  if (!canMove(cap.name)) return `${conflict} ${wayOut(unlocking, cap)}`;
  const isAsked = findConflict(versioning, target, cap) !== undefined;
  const published = await lookUp(cap.name).catch(() => []);
  const fitting = published
    .filter(({ version }) => versioning.isValid(version) && !versioning.channel(version))
    .filter(({ version }) => isAsked || versioning.compare(version, cap.version) > 0)
    .map((release) => ({ ...release, name: cap.name }))
    .filter((release) => !conflictBetween(unlocking, release, target))
    .sort((a, b) => versioning.compare(a.version, b.version));
  const way = fitting.find(({ blocked }) => !blocked) ?? fitting[0];
  if (!way) {
    if (isAsked) return undefined;
    const none = `No release of ${cap.name} goes with ${target.name} ${target.version} yet.`;
    return `${conflict} ${none} ${wayOut(unlocking, cap)}`;
  }
  const but = `${conflict} ${cap.name} ${way.version} would fit, but`;
  if (way.blocked) return `${but} cannot be had: ${way.blocked.message}`;
  const other = involved.find(
    (it) => it !== cap && fitting.every((release) => conflictBetween(unlocking, it, release)),
  );
  return other && `${but} ${conflictBetween(unlocking, other, way) ?? ''} ${wayOut(unlocking, other)}`;
}

async function explainRefusal(unlocking: Unlocking, log: string): Promise<string | undefined> {
  const { targets, canMove, summarise } = unlocking;
  // One that cannot move is the root of the matter.
  const named = namedIn(log, othersOf(unlocking)).sort(
    (a, b) => Number(canMove(a.name)) - Number(canMove(b.name)),
  );
  const involved = [...targets, ...named];
  for (const cap of involved) {
    for (const target of targets) {
      const reason = cap !== target && (await explainCap(unlocking, target, cap, involved));
      if (reason) return reason;
    }
  }
  const names = listSome(named.map(({ name, version }) => `${name} ${version}`));
  return summarise(log) ?? (names ? `These versions do not fit ${names}. Update or drop that.` : undefined);
}

/** A resolver may escape a cap by going back to a release from before the package had it. */
function findDowngraded({ versioning, locked }: Unlocking, after: readonly Package[]): Package[] {
  return locked.filter((old) => {
    const now = after.find(({ name }) => name === old.name)?.version ?? '';
    const areReleases = [now, old.version].every((it) => versioning.isValid(it));
    return (
      areReleases &&
      versioning.compare(now, old.version) < 0 &&
      !after.some((other) => other.name !== old.name && findConflict(versioning, other, old))
    );
  });
}

/**
 * Gives a function that resolves with as little unlocked as will do: the targets, the indirect packages whose ranges
 * are in their way, above or below, and then those that a refusal names. A last refusal says what caps the update.
 */
export function createUnlocker(
  unlocking: Unlocking,
): <Locked extends Package>(attempt: Attempt<Locked>) => Promise<Locked[]> {
  const { targets, canMove } = unlocking;
  const movable = othersOf(unlocking).filter(({ name }) => canMove(name));
  const inTheWay = movable.filter((it) => targets.some((target) => conflictBetween(unlocking, it, target)));
  const unlocked = new Set([...targets, ...inTheWay].map(({ name }) => name));
  const floors: Package[] = [];
  return async (attempt) => {
    for (;;) {
      try {
        const after = await attempt([...unlocked], floors);
        const fallen = findDowngraded(unlocking, after).filter(
          (it) => movable.includes(it) && !floors.includes(it),
        );
        if (fallen.length === 0) return after;
        floors.push(...fallen);
      } catch (error) {
        if (!isUpdateError(error) || error.kind !== 'unresolvable') throw error;
        const { log = '', message } = error;
        const more = namedIn(log, movable).filter(({ name }) => !unlocked.has(name));
        if (more.length === 0)
          throw new UpdateError('unresolvable', (await explainRefusal(unlocking, log)) ?? message, { log });
        for (const { name } of more) unlocked.add(name);
      }
    }
  };
}

/** For `listLocked`: these packages, each with those of the whole lock that need it. */
export function withUsers(
  packages: readonly Package[],
  all: readonly Package[],
  isDirect: (name: string) => boolean,
): LockedDependency[] {
  return packages.map(({ name, version }) => ({
    name,
    version,
    isDirect: isDirect(name),
    neededBy: all.flatMap((user) => {
      const range = rangeOf(user.requires, name);
      return range === undefined ? [] : { name: user.name, version: user.version, range };
    }),
  }));
}
