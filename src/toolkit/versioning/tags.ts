import type { Versioning } from '../../api/index.js';
import { bumpBetween } from './numbers.js';

const TAG = /^([vV]?|.*?[-_/][vV]?)(\d+(?:\.\d+){0,2})(?:-([\w.-]+))?$/;

export interface TagVersion {
  /** What stands before the numbers: `v`, nothing, or a name such as `setup-v`. */
  prefix: string;
  numbers: number[];
  suffix: string | undefined;
}

export function parseTag(tag: string): TagVersion | undefined {
  const [, prefix = '', numbers, suffix] = TAG.exec(tag) ?? [];
  return numbers === undefined ? undefined : { prefix, numbers: numbers.split('.').map(Number), suffix };
}

export function isCommit(ref: string): boolean {
  return /^[0-9a-f]{40}$/i.test(ref);
}

function numbersOf(tag: string): number[] {
  return parseTag(tag)?.numbers ?? [];
}

function compareTags(a: string, b: string): number {
  const [left, right] = [parseTag(a), parseTag(b)];
  const differences = [0, 1, 2].map((index) => (left?.numbers[index] ?? 0) - (right?.numbers[index] ?? 0));
  const bySuffix =
    left?.suffix && right?.suffix
      ? left.suffix.localeCompare(right.suffix, 'en', { numeric: true })
      : Number(!left?.suffix) - Number(!right?.suffix);
  return differences.find(Boolean) ?? bySuffix;
}

/** Whether two tags number the same thing. A date is not a later `v4`. */
export function isSameLine(a: string, b: string): boolean {
  const isDate = (tag: string): boolean => (numbersOf(tag)[0] ?? 0) >= 1000;
  return parseTag(a)?.prefix === parseTag(b)?.prefix && isDate(a) === isDate(b);
}

export function precisionOf(tag: string): number {
  return numbersOf(tag).length;
}

export const tagVersioning: Versioning = {
  isValid: (tag) => TAG.test(tag),
  compare: compareTags,
  channel: (tag) => parseTag(tag)?.suffix?.replace(/[-.\d].*$/, ''),
  bump: (from, to) => bumpBetween(numbersOf(from), numbersOf(to), true),
  isSameLine,
};
