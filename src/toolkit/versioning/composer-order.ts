import type { Versioning } from '../../api/index.js';
import { bumpBetween } from './numbers.js';

const VERSION =
  /^v?(\d+(?:\.\d+){0,3})(?:[._-]?(stable|beta|b|rc|alpha|a|patch|pl|p)((?:[.-]?\d+)*))?([.-]?dev)?(?:\+\S+)?$/i;
const STABILITIES = ['dev', 'alpha', 'beta', 'rc', 'stable', 'patch'];
const STABLE = STABILITIES.indexOf('stable');

export interface Version {
  /** As many as are written. */
  numbers: number[];
  /** The place of its stability in Composer's order, then the numbers after that word. Empty if it has none. */
  suffix: number[];
}

/** `undefined` for a branch, such as `dev-main` or `2.x-dev`. */
export function parseVersion(text: string): Version | undefined {
  const [, numbers, word = '', count = '', dev] = VERSION.exec(text) ?? [];
  if (numbers === undefined) return undefined;
  const name = (word.toLowerCase() || (dev ? 'dev' : '')).replace('pl', 'p');
  const rank = STABILITIES.findIndex((stability) => stability.startsWith(name));
  const suffix = name ? [rank, ...(count.match(/\d+/g) ?? []).map(Number)] : [];
  return { numbers: numbers.split('.').map(Number), suffix };
}

export function compareVersions(a: Version, b: Version): number {
  const keyOf = ({ numbers, suffix }: Version): number[] => [
    ...[0, 1, 2, 3].map((index) => numbers[index] ?? 0),
    ...(suffix.length > 0 ? suffix : [STABLE]),
  ];
  const [left, right] = [keyOf(a), keyOf(b)];
  for (let index = 0; index < Math.max(left.length, right.length); index++) {
    const difference = (left[index] ?? -1) - (right[index] ?? -1);
    if (difference !== 0) return difference;
  }
  return 0;
}

const orZero = (text: string): Version => parseVersion(text) ?? { numbers: [0], suffix: [] };

/** Composer's order of versions. As its caret has it, 0.3 to 0.4 is breaking. */
export const versionOrder: Versioning = {
  isValid: (version) => parseVersion(version) !== undefined && !/dev$/i.test(version),
  compare: (a, b) => compareVersions(orZero(a), orZero(b)),
  channel(version) {
    const [rank = STABLE] = orZero(version).suffix;
    return rank < STABLE ? STABILITIES[rank] : undefined;
  },
  bump: (from, to) => bumpBetween(orZero(from).numbers, orZero(to).numbers, true),
};
