import compare from 'semver/functions/compare.js';
import parse from 'semver/functions/parse.js';
import { bumpBetween, type VersionScheme } from './releases.js';

function numbersOf(version: string): number[] {
  const parsed = parse(version);
  return parsed ? [parsed.major, parsed.minor, parsed.patch] : [];
}

/** Semantic versions, where a change of the first number that is not zero is breaking. */
export const semverScheme: VersionScheme = {
  isValid: (version) => parse(version) !== null,
  compare: (a, b) => compare(a, b),
  channel(version) {
    const label = parse(version)?.prerelease[0];
    return label === undefined ? undefined : String(label).replace(/[-\d].*$/, '');
  },
  bump: (from, to) => bumpBetween(numbersOf(from), numbersOf(to), true),
};
