import type { AdapterContext, DeclaredDependency, Reason } from '../../api/index.js';
import { specifierOf } from '../../toolkit/datasources/python/requirement.js';
import { rangePolicy } from '../../toolkit/ranges.js';
import { highest, pep440 } from '../../toolkit/versioning/pep440.js';
import type { Declaration } from '../shared/python/declarations.js';
import { listOf } from '../shared/python/pyproject.js';
import { moveRequirement } from '../shared/python/ranges.js';
import { describe, groupLines, type Pin, type PipMeta } from './lines.js';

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

export function floorOf({ clauses }: Declaration): string | undefined {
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

function whyUnpinned({ url }: Declaration): Reason {
  if (url === undefined)
    return {
      code: 'unpinned',
      message: 'It is not pinned, so pip already takes the newest version that fits.',
    };
  const kind = url.startsWith('git+') ? 'git' : /^(?!file:)[\w+]+:/.test(url) ? 'url' : 'path';
  return { code: kind, message: `It comes from ${kind === 'git' ? 'git' : `a ${kind}`}, not from an index.` };
}

/** Without `ranges`, only `~=1.4` and `==1.4.*` move, and the caps of a pyproject.toml. */
export function describeRanges(context: AdapterContext, rest: Pin[]): DeclaredDependency<PipMeta>[] {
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
