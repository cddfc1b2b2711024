import type { AdapterContext, Edit } from '../../../api/index.js';
import { editText } from '../../../system/text-file.js';
import { projectPath } from '../../../toolkit/adapter.js';
import { admits, type Requirement } from '../../../toolkit/datasources/python/requirement.js';
import { applyEdits } from '../../../toolkit/files/edits.js';
import { setTomlStrings, type TomlPath } from '../../../toolkit/files/toml.js';
import { pep440 } from '../../../toolkit/versioning/pep440.js';
import { moveRequirement } from './ranges.js';
import { pythonsWhere } from './runtime.js';

/** A requirement that a person wrote, and where. */
export interface Declaration extends Requirement {
  /** Relative to the entry's directory. */
  file: string;
  /** An offset in a requirements file, or a string in a pyproject.toml. */
  place: number | { path: TomlPath; text: string };
  development?: boolean;
  /** It goes into a package's metadata, so other projects depend on its range. */
  isPublished?: boolean;
}

export interface Move {
  declaration: Declaration;
  wanted: string;
  raiseFloor: boolean;
  /** What else changes in a requirements file, by offsets in that file. */
  more?: Edit[];
}

/** Whether a requirement speaks of this version of its package, installed where `marker` holds. */
export function speaksOf(requirement: Requirement, version: string, marker: string | undefined): boolean {
  if (!admits(requirement.clauses, version)) return false;
  return !requirement.marker || !marker || pythonsWhere([requirement.marker, marker]).length > 0;
}

function editDeclarations(text: string, moves: readonly Move[]): string {
  const strings = [];
  const edits: Edit[] = [];
  for (const { declaration, wanted, raiseFloor, more = [] } of moves) {
    const { place } = declaration;
    const inside = moveRequirement(declaration, wanted, raiseFloor);
    if (typeof place !== 'number') strings.push({ path: place.path, value: applyEdits(place.text, inside) });
    else
      edits.push(
        ...inside.map((edit) => ({ ...edit, start: edit.start + place, end: edit.end + place })),
        ...more,
      );
  }
  return strings.length > 0 ? setTomlStrings(text, strings) : applyEdits(text, edits);
}

/** Rewrites the versions, and gives the files that changed. Of two moves of one declaration the higher counts. */
export function applyMoves(context: AdapterContext, moves: readonly Move[]): Set<string> {
  const ascending = moves.toSorted((a, b) => pep440.compare(a.wanted, b.wanted));
  const distinct = [...new Map(ascending.map((move) => [move.declaration, move])).values()];
  const changed = new Set<string>();
  for (const file of new Set(distinct.map(({ declaration }) => declaration.file))) {
    editText(projectPath(context, file), (text) => {
      const edited = editDeclarations(
        text,
        distinct.filter(({ declaration }) => declaration.file === file),
      );
      if (edited !== text) changed.add(file);
      return edited;
    });
  }
  return changed;
}
