import type { Edit } from '../../../api/index.js';
import { admits, type Clause, type Requirement } from '../../../toolkit/datasources/python/requirement.js';
import { matches, numbersOf, pep440, publicPart } from '../../../toolkit/versioning/pep440.js';

function withNumbers(wanted: string, numbers: readonly number[]): string {
  return (/^\d+!/.exec(wanted)?.[0] ?? '') + numbers.join('.');
}

function movedVersion({ operator, version }: Clause, wanted: string): string {
  const written = numbersOf(version.replace(/\.\*$/, ''));
  const target = written.map((_number, index) => numbersOf(wanted)[index] ?? 0);
  if (version.endsWith('.*')) return `${withNumbers(wanted, target)}.*`;
  if (operator === '<') {
    // `<2.0` stops before the next major version, and `<1.5` before the next minor one.
    const step = Math.max(written.findLastIndex(Boolean), 0);
    const cap = target.map((number, index) => (index < step ? number : index === step ? number + 1 : 0));
    return withNumbers(wanted, cap);
  }
  const floor = withNumbers(wanted, target);
  if (operator === '>=' || operator === '~=')
    return matches(wanted, `>=${floor}`) ? floor : publicPart(wanted);
  return version.includes('+') || operator === '===' ? wanted : publicPart(wanted);
}

/** Makes a requirement admit `wanted`, at the precision written. `raiseFloor`: its lower bound moves up too. */
export function moveRequirement({ clauses }: Requirement, wanted: string, raiseFloor: boolean): Edit[] {
  return clauses.flatMap((clause) => {
    const { operator, version, start, end } = clause;
    if (operator === '!=' || operator === '>') return [];
    const isFloor = operator === '>=' || operator === '~=';
    if (admits([clause], wanted) && !(isFloor && raiseFloor)) return [];
    const text = movedVersion(clause, wanted);
    return isFloor && pep440.compare(text, version) <= 0 ? [] : { start, end, text };
  });
}
