import type { AdapterContext, DeclaredDependency, Reason } from '../../api/index.js';
import { pinnedVersion, specifierOf } from '../../toolkit/datasources/python/requirement.js';
import { recordAt } from '../../toolkit/files/data.js';
import { rangePolicy } from '../../toolkit/ranges.js';
import {
  highest,
  isSameVersion,
  normalizeName,
  pep440,
  publicPart,
} from '../../toolkit/versioning/pep440.js';
import { type Declaration, speaksOf } from '../shared/python/declarations.js';
import { listOf } from '../shared/python/pyproject.js';
import { moveRequirement } from '../shared/python/ranges.js';
import type { Limit, PythonMeta } from '../shared/python/targets.js';
import { type Inclusion, installedTogether, type PipFile, reach } from './files.js';
import { declarationsOf, type PipProject } from './project.js';
import type { RequirementLine } from './requirements-file.js';
import { localNames } from './unlocked.js';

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
const OLDEST = /(^|[^a-z])(min|minimum|minimal|oldest|lowest)([^a-z]|$)/i;

/** Whether a declaration's lower bound follows the version. Without `ranges`, only that of a bare range does. */
export function raisesFloor(
  context: AdapterContext,
  declaration: Declaration,
  isBareRange: boolean,
): boolean {
  return context.ranges
    ? rangePolicy(context, {}, declaration.isPublished ?? false) === 'raise'
    : isBareRange;
}

function floorOf({ clauses }: Declaration): string | undefined {
  const floor = pep440.lowest(specifierOf(clauses.filter(({ operator }) => operator !== '>')));
  return floor === '0' ? undefined : floor;
}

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

function isWritten({ recipe, skip }: PipFile): boolean {
  return !recipe && !skip;
}

function linesOf({ files, manifest }: PipProject): Pin[] {
  const local = manifest?.pyproject ? localNames(manifest.pyproject) : [];
  return [...files.values()].flatMap((file) => {
    const lines =
      file === manifest
        ? declarationsOf(file).filter(({ name }) => !local.includes(name))
        : file.requirements;
    return file.isFixed ? [] : lines.map((line) => ({ file, line }));
  });
}

/** What people wrote about a pinned version, in the files that are installed with its lines. */
function findDeclarations(
  { manifest }: PipProject,
  togetherWith: (file: PipFile) => [PipFile, Inclusion][],
  { version, lines }: ReturnType<typeof groupLines>[number],
): { declarations: Declaration[]; limits: Declaration[] } {
  const [declarations, limits] = [new Set<Declaration>(), new Set<Declaration>()];
  for (const { file, line } of lines) {
    const others = togetherWith(file).filter(([other]) => isWritten(other));
    // Pins that people write are there to run the project with.
    if (manifest && isWritten(file)) others.push([manifest, { file: manifest.file, isConstraint: false }]);
    for (const [other, { isConstraint }] of others) {
      for (const declaration of declarationsOf(other)) {
        if (declaration.name !== line.name || declaration.url || !speaksOf(declaration, version, line.marker))
          continue;
        const pin = pinnedVersion(declaration);
        const moves = pin ? isSameVersion(publicPart(pin), publicPart(version)) : !isConstraint;
        (moves && !other.isFixed ? declarations : limits).add(declaration);
      }
    }
  }
  return { declarations: [...declarations], limits: [...limits] };
}

/** A file such as `tests-min.txt` proves that the published lower bounds work. */
function whyOldest({ manifest }: PipProject, lines: readonly Pin[]): Reason | undefined {
  if (!manifest) return undefined;
  const isFloor = (line: Declaration): boolean =>
    declarationsOf(manifest).some(
      (it) => it.name === line.name && isSameVersion(floorOf(it) ?? 'none', pinnedVersion(line) ?? ''),
    );
  const file = lines.find((pin) => OLDEST.test(pin.file.file) && pin.file.requirements.some(isFloor))?.file
    .file;
  if (!file) return undefined;
  return { code: 'specifier', message: `${file} pins the oldest versions that ${manifest.file} admits.` };
}

/** Without `ranges`, only `~=1.4` and `==1.4.*` move, and the caps of a pyproject.toml. */
function describeRanges(context: AdapterContext, rest: Pin[]): DeclaredDependency<PipMeta>[] {
  const isRaised = (line: Declaration): boolean =>
    !!floorOf(line) && raisesFloor(context, line, !!rangeStart(line));
  const canMove = (line: Declaration): boolean => {
    const isCapped = line.clauses.some(({ operator }) => operator.startsWith('<'));
    return (
      isRaised(line) || !!rangeStart(line) || (isCapped && (!!context.ranges || listOf(line).length > 0))
    );
  };
  // The lists of one pyproject.toml are installed together, so one's cap is lifted with another's.
  const keyOf = (line: Declaration): string | undefined => {
    if (!canMove(line)) return undefined;
    if (listOf(line).length > 0) return `${line.file} ${line.marker ?? ''}`;
    return (isRaised(line) ? rangeStart(line) : undefined) ?? specifierOf(line.clauses);
  };
  const ranges = groupLines(rest, keyOf).map(({ lines }) => {
    const declarations = lines.map(({ line }) => line);
    const floor = highest(declarations.flatMap((line) => floorOf(line) ?? []));
    const start = declarations.some(isRaised) ? floor : undefined;
    const current = start ?? specifierOf(lines[0].line.clauses);
    const from = start ? 'start' : 'installed';
    const areDisjoint = floor && declarations.some((line) => moveRequirement(line, floor, false).length > 0);
    const skip = areDisjoint
      ? { code: 'conflicting-extras', message: 'Its ranges have no version in common.' }
      : undefined;
    return describe(lines[0].line.name, current, declarations, { lines, declarations, from }, skip);
  });
  const others = groupLines(rest, (line) =>
    canMove(line) || line.name === '.' ? undefined : specifierOf(line.clauses) || '*',
  ).map(({ version, lines }) =>
    describe(
      lines[0].line.name,
      version,
      lines.map(({ line }) => line),
      {},
      whyUnpinned(lines[0].line),
    ),
  );
  return [...ranges, ...others];
}

/** What uv is told to take from somewhere else than the usual index. */
function describeSourced({ manifest }: PipProject): DeclaredDependency<PipMeta>[] {
  const names = Object.keys(recordAt(manifest?.pyproject?.data, 'tool', 'uv', 'sources')).map(normalizeName);
  const skip = {
    code: 'specifier',
    message: 'tool.uv.sources says where it comes from. Commit a uv.lock to have it updated.',
  };
  return names.flatMap((name) => {
    const own = manifest?.pyproject?.declarations.filter((it) => it.name === name) ?? [];
    return own[0] ? describe(name, specifierOf(own[0].clauses) || '*', own, {}, skip) : [];
  });
}

/** Every pin and range that a person wrote or asked for. What a compiler added is left to the compiler. */
export function declaredDependencies(
  context: AdapterContext,
  project: PipProject,
): DeclaredDependency<PipMeta>[] {
  const { files } = project;
  const all = [...files.values()];
  const together = new Map(
    all.map((file) => [file, installedTogether(files, file).flatMap((it) => [...it])]),
  );
  const sources = new Set(all.flatMap((file) => (file.recipe ? [...reach(files, file).keys()] : [])));
  const everyLine = linesOf(project);
  const covered = new Set<Declaration>();

  const outermostFirst = everyLine.toSorted((a, b) => all.indexOf(b.file) - all.indexOf(a.file));
  const pinned = groupLines(outermostFirst, pinnedVersion).flatMap((group) => {
    const { version, lines } = group;
    const { declarations, limits } = findDeclarations(project, (file) => together.get(file) ?? [], group);
    for (const declaration of [...declarations, ...limits]) covered.add(declaration);
    const isAskedFor =
      declarations.length > 0 ||
      limits.some(({ file }) => files.get(file)?.pyproject && !context.isExcluded?.(file));
    if (!isAskedFor && !lines.some(({ file }) => file.skip && !file.recipe)) return [];
    const skip = lines.find(({ file }) => file.skip)?.file.skip ?? whyOldest(project, lines);
    const places = [...declarations, ...lines.map(({ line }) => line)];
    return describe(lines[0].line.name, version, places, { lines, declarations, limits }, skip);
  });

  // A source's requirement that no compiled file holds is for another platform, or an extra that is not compiled.
  const rest = everyLine.filter(
    ({ file, line }) => isWritten(file) && !covered.has(line) && (!sources.has(file) || line.url),
  );
  return [...pinned, ...describeRanges(context, rest), ...describeSourced(project)].sort((a, b) =>
    a.name.localeCompare(b.name, 'en'),
  );
}
