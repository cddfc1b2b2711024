import { UpdateError } from '../../../api/index.js';
import { moveRange } from './ranges.js';
import { parseSpecifier } from './specifier.js';
import type { Declaration, PackageUpdate } from './types.js';

/** What one declaration says while the tool resolves, and what it says in the end. */
export interface SpecChange extends Declaration {
  update: PackageUpdate;
  /** The exact version, since no tool can be told to lock one version of a range for many packages at once. */
  pinned: string;
  final: string;
}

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

function changesOf(update: PackageUpdate, movesRanges: boolean): SpecChange[] {
  const { name, wanted, meta } = update;
  const isInRange = update.releases?.find(({ version }) => version === wanted)?.inRange === true;
  const placeOf = ({ file, path }: Declaration): string => JSON.stringify([file, path]);
  // A catalog's entry may serve as a peer range and as a dependency, and then moves as the latter.
  const peersFirst = meta.declarations.toSorted(
    (a, b) => Number(b.role === 'peer') - Number(a.role === 'peer'),
  );
  const places = [...new Map(peersFirst.map((place) => [placeOf(place), place])).values()];
  return places.map((place) => {
    const final = isInRange && !movesRanges ? place.spec : movedSpec(name, place, wanted);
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

export function planChanges(updates: readonly PackageUpdate[], movesRanges: boolean): SpecChange[] {
  return updates.flatMap((update) => changesOf(update, movesRanges));
}
