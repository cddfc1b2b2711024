import { type RangePolicy, UpdateError } from '../../../api/index.js';
import { movesRange } from '../../../toolkit/ranges.js';
import { admits, moveRange } from './ranges.js';
import { parseSpecifier } from './specifier.js';
import type { Declaration, PackageUpdate } from './types.js';

/** What one declaration says while the tool resolves, and what it says in the end. */
export interface SpecChange extends Declaration {
  update: PackageUpdate;
  /** The exact version, since no tool can be told to lock one version of a range for many packages at once. */
  pinned: string;
  final: string;
}

export type PolicyOf = (isPublished: boolean) => RangePolicy;

export function rangeOf(name: string, { spec }: Declaration): string {
  return parseSpecifier(name, spec)?.range ?? spec;
}

function withRange(name: string, { spec }: Declaration, range: string): string {
  return (parseSpecifier(name, spec)?.prefix ?? '') + range;
}

export function movedSpec(name: string, declaration: Declaration, version: string): string | undefined {
  const moved = moveRange(rangeOf(name, declaration), version, declaration.role === 'peer');
  return moved === undefined ? undefined : withRange(name, declaration, moved);
}

function placeOf({ file, path }: Declaration): string {
  return JSON.stringify([file, path]);
}

/** A catalog's entry is published if any of its uses is. npm wants an override and its dependency to read alike. */
export function policyAt(place: Declaration, all: readonly Declaration[], policyOf: PolicyOf): RangePolicy {
  const hasOverride = all.some(({ role }) => role === 'override');
  const uses = hasOverride ? all : all.filter((other) => placeOf(other) === placeOf(place));
  return policyOf(uses.some(({ isPublished, role }) => isPublished && role !== 'peer'));
}

function changesOf(update: PackageUpdate, policyOf: PolicyOf): SpecChange[] {
  const { name, wanted, meta } = update;
  const isInRange = update.releases?.find(({ version }) => version === wanted)?.inRange === true;
  // A catalog's entry may serve as a peer range and as a dependency, and then moves as the latter.
  const peersFirst = meta.declarations.toSorted(
    (a, b) => Number(b.role === 'peer') - Number(a.role === 'peer'),
  );
  const places = [...new Map(peersFirst.map((place) => [placeOf(place), place])).values()];
  return places.map((place) => {
    const policy = policyAt(place, meta.declarations, policyOf);
    // Under `keep`, only a hook can ask for a version outside the range.
    const stays = policy === 'keep' ? isInRange : !movesRange(policy, admits(rangeOf(name, place), wanted));
    const final = stays ? place.spec : movedSpec(name, place, wanted);
    if (final === undefined) {
      throw new UpdateError(
        'unresolvable',
        `The range ${place.spec} of ${name} cannot be moved to ${wanted}.`,
      );
    }
    const isOnlyAPromise =
      place.role === 'peer' && places.some(({ file, role }) => file === place.file && role === 'dependency');
    return { ...place, update, final, pinned: isOnlyAPromise ? final : withRange(name, place, wanted) };
  });
}

export function planChanges(updates: readonly PackageUpdate[], policyOf: PolicyOf): SpecChange[] {
  return updates.flatMap((update) => changesOf(update, policyOf));
}
