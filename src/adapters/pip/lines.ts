import type { DeclaredDependency, Reason } from '../../api/index.js';
import type { Declaration } from '../shared/python/declarations.js';
import { listOf } from '../shared/python/pyproject.js';
import type { Limit, PythonMeta } from '../shared/python/targets.js';
import type { PipFile } from './files.js';
import type { RequirementLine } from './requirements-file.js';

/** A line that sets the version to install. */
export interface Pin {
  file: PipFile;
  line: Declaration & Partial<Pick<RequirementLine, 'hashes'>>;
}

export interface PipMeta extends PythonMeta {
  lines: [Pin, ...Pin[]] | [];
  /** Ranges in constraints files and in files that are not edited, and overrides. */
  limits: Limit[];
  /** For a range with no pin, what `current` is: the range's start, or what an install gets today. */
  from?: 'start' | 'installed';
}

const DEVELOPMENT = /(^|[^a-z])(dev|develop(ment)?|tests?|testing|docs?|lint|ci|typing|local)([^a-z]|$)/i;

export function describe(
  name: string,
  current: string,
  places: Declaration[],
  meta: Partial<PipMeta>,
  skip?: Reason,
): DeclaredDependency<PipMeta> {
  return {
    name,
    current,
    files: [...new Set(places.map(({ file }) => file))].sort(),
    development: places.every(
      (place) => !!place.development || DEVELOPMENT.test([place.file, ...listOf(place)].join()),
    ),
    skip,
    meta: { declarations: [], lines: [], limits: [], ...meta },
  };
}

/** Gathers the lines of one name and version, which move together. */
export function groupLines(
  pins: Pin[],
  versionOf: (line: Declaration) => string | undefined,
): { version: string; lines: [Pin, ...Pin[]] }[] {
  const groups = new Map<string, ReturnType<typeof groupLines>[number]>();
  for (const pin of pins) {
    const version = versionOf(pin.line);
    if (version === undefined) continue;
    const key = `${pin.line.name} ${version.replace(/(\.0)+$/, '')}`;
    const group = groups.get(key);
    if (group) group.lines.push(pin);
    else groups.set(key, { version, lines: [pin] });
  }
  return [...groups.values()];
}
