import type { DeclaredDependency, Reason } from '../../api/index.js';
import { isSameVersion, pep440, publicPart } from '../../toolkit/versioning/pep440.js';
import { type Declaration, speaksOf } from '../shared/python/declarations.js';
import { pinnedVersion, specifierOf } from '../shared/python/requirement.js';
import type { Limit, PythonMeta } from '../shared/python/targets.js';
import { type PipFile, reach } from './files.js';
import { declarationsOf, type PipProject } from './project.js';
import type { RequirementLine } from './requirements-file.js';

/** A line that sets the version to install. */
export interface Pin {
  file: PipFile;
  line: RequirementLine;
}

export interface PipMeta extends PythonMeta {
  lines: [Pin, ...Pin[]] | [];
  /** Ranges in constraints files, and overrides. */
  limits: Limit[];
  /** `~=1.4` or `==1.4.*` with no pin: `current` is the range's start. */
  isRange?: boolean;
}

const DEVELOPMENT = /(^|[^a-z])(dev|develop(ment)?|tests?|testing|docs?|lint|ci|typing|local)([^a-z]|$)/i;

function rangeStart({ clauses }: Declaration): string | undefined {
  const clause = clauses.find(
    ({ operator, version }) => operator === '~=' || (operator === '==' && version.endsWith('.*')),
  );
  const start = clause?.version.replace(/\.\*$/, '');
  return start && pep440.isValid(start) ? start : undefined;
}

function describe(
  name: string,
  current: string,
  files: string[],
  meta: Partial<PipMeta>,
  skip?: Reason,
): DeclaredDependency<PipMeta> {
  return {
    name,
    current,
    files: [...new Set(files)],
    development: files.every((file) => DEVELOPMENT.test(file)),
    skip,
    meta: { indexes: { urls: [], flat: [] }, declarations: [], lines: [], limits: [], ...meta },
  };
}

function whyUnpinned({ url }: Declaration): Reason {
  if (url === undefined)
    return {
      code: 'unpinned',
      message: 'It is not pinned, so pip already takes the newest version that fits.',
    };
  const kind = url.startsWith('git+') ? 'git' : /^(?!file:)[\w+]+:/.test(url) ? 'url' : 'path';
  return { code: kind, message: `It comes from ${kind === 'git' ? 'git' : `a ${kind}`}, not from an index.` };
}

/** Gathers the lines of one name and version, which move together. */
function groupLines(
  pins: Pin[],
  versionOf: (line: RequirementLine) => string | undefined,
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

/** Every pin that a person wrote or asked for. What a compiler added is left to the compiler. */
export function declaredDependencies({ files }: PipProject): DeclaredDependency<PipMeta>[] {
  const all = [...files.values()];
  const reaches = new Map(all.map((file) => [file, reach(files, file)]));
  const sources = new Set(all.flatMap((file) => (file.recipe ? [...(reaches.get(file)?.keys() ?? [])] : [])));
  const isWritten = (file: PipFile): boolean => !file.recipe && !file.skip;
  const linesOf = (among: PipFile[]): Pin[] =>
    among.flatMap((file) => file.requirements.map((line) => ({ file, line })));
  const covered = new Set<Declaration>();

  const pinned = groupLines(linesOf(all.toReversed()), pinnedVersion).flatMap(({ version, lines }) => {
    const { name } = lines[0].line;
    const [declarations, limits] = [new Set<Declaration>(), new Set<Declaration>()];
    for (const { file, line } of lines) {
      const together = [...reaches.values()]
        .filter((reached) => reached.has(file))
        .flatMap((reached) => [...reached]);
      for (const [other, { isConstraint }] of together.filter(([other]) => isWritten(other))) {
        for (const declaration of declarationsOf(other)) {
          if (declaration.name !== name || declaration.url || !speaksOf(declaration, version, line.marker))
            continue;
          const pin = pinnedVersion(declaration);
          const moves = pin ? isSameVersion(publicPart(pin), publicPart(version)) : !isConstraint;
          (moves ? declarations : limits).add(declaration);
          covered.add(declaration);
        }
      }
    }
    const skip = lines.find(({ file }) => file.skip)?.file.skip;
    if (declarations.size === 0 && !lines.some(({ file }) => file.skip && !file.recipe)) return [];
    const places = [...declarations, ...lines.map(({ line }) => line)].map(({ file }) => file).sort();
    return describe(
      name,
      version,
      places,
      { lines, declarations: [...declarations], limits: [...limits] },
      skip,
    );
  });

  // A source's requirement that no compiled file holds is for another platform, or an extra that is not compiled.
  const rest = linesOf(all.filter(isWritten)).filter(
    ({ file, line }) => !covered.has(line) && (!sources.has(file) || line.url),
  );
  const ranges = groupLines(rest, rangeStart).map(({ version, lines }) => {
    const declarations = lines.map(({ line }) => line);
    return describe(
      lines[0].line.name,
      version,
      declarations.map(({ file }) => file),
      { lines, declarations, isRange: true },
    );
  });
  const others = groupLines(rest, (line) =>
    rangeStart(line) || line.name === '.' ? undefined : specifierOf(line.clauses) || '*',
  ).map(({ version, lines }) =>
    describe(
      lines[0].line.name,
      version,
      lines.map(({ line }) => line.file),
      {},
      whyUnpinned(lines[0].line),
    ),
  );
  return [...pinned, ...ranges, ...others].sort((a, b) => a.name.localeCompare(b.name, 'en'));
}
