import {
  type AdapterContext,
  type IndirectChange,
  type PlannedUpdate,
  UpdateError,
} from '../../api/index.js';
import { releaseOf, whileLocking } from '../../toolkit/datasources/python/package-index.js';
import { admits, isExact, pinnedVersion } from '../../toolkit/datasources/python/requirement.js';
import { isSameVersion, pep440 } from '../../toolkit/versioning/pep440.js';
import { applyMoves, type Declaration, type Move, speaksOf } from '../shared/python/declarations.js';
import type { LockedPin } from '../shared/python/upgrades.js';
import { installedTogether } from './files.js';
import type { Pin, PipMeta } from './lines.js';
import type { PipProject } from './project.js';
import { replaceHashes } from './requirements-file.js';
import type { SourceOf } from './sources.js';
import { raisesFloor } from './unpinned.js';

export interface Workplace {
  context: AdapterContext;
  project: PipProject;
  sourceOf: SourceOf;
  /** The packages that may be built from source. */
  buildable: string[];
  /** What the compiler has made in this run. The sets of a search mostly differ in one file, and it is slow. */
  compiled: Map<string, { text: string; pins: LockedPin[] }>;
}

async function findRelease(
  { sourceOf }: Workplace,
  { file, line }: Pin,
  version: string,
): Promise<ReturnType<typeof releaseOf>> {
  const { index, indexes } = await sourceOf(file.file);
  return releaseOf(await whileLocking(index.releasesOf(line.name, indexes)), version);
}

async function movePin(workplace: Workplace, pin: Pin, wanted: string): Promise<Move> {
  const { clauses, hashes = [] } = pin.line;
  const raiseFloor = !clauses.some(isExact) && raisesFloor(workplace.context, pin.line, true);
  const move = { declaration: pin.line, wanted, raiseFloor };
  if (hashes.length === 0) return move;
  const digests =
    (await findRelease(workplace, pin, wanted))?.files.flatMap(({ sha256 }) => sha256 ?? []) ?? [];
  if (digests.length === 0)
    throw new UpdateError('unresolvable', `The index gives no hashes for ${pin.line.name} ${wanted}.`);
  return { ...move, more: replaceHashes(pin.file.text, { hashes }, [...new Set(digests)].sort()) };
}

/** A frozen file pins what a release pins too, such as its compiled core. That has to follow. */
async function findFollowers(
  workplace: Workplace,
  pin: Pin,
  wanted: string,
): Promise<{ pin: Pin; wanted: string }[]> {
  const { context, project, sourceOf } = workplace;
  const together = installedTogether(project.files, pin.file);
  const files = [...new Set(together.flatMap((reached) => [...reached.keys()]))];
  if (pin.line.marker || files.some(({ recipe, skip }) => recipe ?? skip)) return [];
  const { index } = await sourceOf(pin.file.file);
  const { requires } = await index.fullMetadataOf(await findRelease(workplace, pin, wanted));
  const pins = new Map(requires.map((requirement) => [requirement.name, pinnedVersion(requirement)]));
  return files.flatMap((file) =>
    file.requirements.flatMap((line) => {
      const [current, needed] = [pinnedVersion(line), pins.get(line.name)];
      const follows =
        current &&
        needed &&
        !line.marker &&
        !file.isFixed &&
        !context.isIgnored(line.name) &&
        pep440.compare(needed, current) > 0;
      const isFree =
        follows &&
        files.every(({ requirements }) =>
          requirements.every(
            (other) =>
              other.name !== line.name || pinnedVersion(other) !== undefined || admits(other.clauses, needed),
          ),
        );
      return isFree ? { pin: { file, line }, wanted: needed } : [];
    }),
  );
}

/** Edits the files that people write. Gives those that changed, and the pins that had to follow. */
export async function editRequirements(
  workplace: Workplace,
  updates: readonly PlannedUpdate<PipMeta>[],
): Promise<{ edited: Set<string>; followers: IndirectChange[] }> {
  const planned = new Map(
    updates.flatMap(({ wanted, meta }) =>
      meta.lines.filter(({ file }) => !file.recipe).map((pin) => [pin.line, { pin, wanted }] as const),
    ),
  );
  const followers = new Map<string, IndirectChange>();
  for (const { pin, wanted } of planned.values()) {
    if (!pinnedVersion(pin.line)) continue;
    for (const follower of await findFollowers(workplace, pin, wanted)) {
      const { line } = follower.pin;
      const other = planned.get(line);
      if (other && !isSameVersion(other.wanted, follower.wanted))
        throw new UpdateError(
          'unresolvable',
          `${pin.line.name} ${wanted} needs ${line.name} ${follower.wanted}, not ${other.wanted}.`,
        );
      if (other) continue;
      planned.set(line, follower);
      followers.set(line.name, { name: line.name, from: pinnedVersion(line), to: follower.wanted });
    }
  }
  const pins = await Promise.all(
    [...planned.values()].map(({ pin, wanted }) => movePin(workplace, pin, wanted)),
  );
  const moved = new Set(pins.map(({ declaration }) => declaration));
  // A lower bound that speaks of another pinned version too must stay.
  const moving = new Set(updates.flatMap(({ meta }) => meta.lines.map(({ line }) => line)));
  const staying = [...workplace.project.files.values()]
    .flatMap(({ requirements }) => requirements)
    .filter((line) => !moving.has(line));
  const isShared = (declaration: Declaration): boolean =>
    updates.filter(({ meta }) => meta.declarations.includes(declaration)).length > 1 ||
    staying.some((line) => {
      const version = line.name === declaration.name && pinnedVersion(line);
      return version && speaksOf(declaration, version, line.marker);
    });
  const others = updates.flatMap(({ wanted, meta }) =>
    meta.declarations
      .filter((declaration) => !moved.has(declaration))
      .map((declaration) => ({
        declaration,
        wanted,
        raiseFloor:
          !declaration.clauses.some(isExact) &&
          raisesFloor(workplace.context, declaration, false) &&
          !isShared(declaration),
      })),
  );
  return { edited: applyMoves(workplace.context, [...pins, ...others]), followers: [...followers.values()] };
}
