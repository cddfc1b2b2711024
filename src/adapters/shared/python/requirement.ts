import type { Edit, Span } from '../../../api/index.js';
import { matches, normalizeName, numbersOf, pep440, publicPart } from '../../../toolkit/versioning/pep440.js';

/** One comparison of a specifier. The span is that of its version, in the requirement's text. */
export interface Clause extends Span {
  operator: string;
  version: string;
}

/** A requirement as PEP 508 writes it. */
export interface Requirement {
  /** Normalised. */
  name: string;
  clauses: Clause[];
  marker?: string;
  url?: string;
}

const HEAD = /^\s*([a-z\d](?:[\w.-]*[a-z\d])?)\s*(?:\[[^\]]*\])?\s*/i;
const CLAUSE = /(===|[~=!<>]=|[<>])\s*([^\s,()<>=]+)/g;

export function parseRequirement(text: string): Requirement | undefined {
  const head = HEAD.exec(text);
  if (!head?.[1]) return undefined;
  const name = normalizeName(head[1]);
  const rest = text.slice(head[0].length);
  if (rest.startsWith('@')) return { name, clauses: [], url: rest.slice(1).trim().split(/\s/)[0] };
  const [specifier = '', marker] = rest.split(/;(.*)/s);
  if (/[^\s,()]/.test(specifier.replace(CLAUSE, ''))) return undefined;
  const clauses = [...specifier.matchAll(CLAUSE)].map(
    ({ 0: whole, 1: operator = '', 2: version = '', index }) => {
      const end = head[0].length + index + whole.length;
      return { operator, version, start: end - version.length, end };
    },
  );
  return { name, clauses, marker: marker?.trim() };
}

export function isExact({ operator, version }: Clause): boolean {
  return (operator === '==' || operator === '===') && pep440.isValid(version);
}

export function pinnedVersion({ clauses }: Requirement): string | undefined {
  return clauses.find(isExact)?.version;
}

export function admits(clauses: readonly Clause[], candidate: string): boolean {
  return clauses.every(({ operator, version }) => matches(candidate, operator + version));
}

export function specifierOf(clauses: readonly Clause[]): string {
  return clauses.map(({ operator, version }) => operator + version).join(',');
}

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
