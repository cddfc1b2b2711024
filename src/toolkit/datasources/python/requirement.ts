import type { Span } from '../../../api/index.js';
import { matches, normalizeName, pep440 } from '../../versioning/pep440.js';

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
