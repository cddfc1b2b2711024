import type { Versioning } from '../../api/index.js';
import { bumpBetween } from './numbers.js';
import { semverVersioning } from './semver.js';

const PSEUDO_VERSION = /[-.](\d{4})(\d\d)(\d\d)(\d\d)(\d\d)(\d\d)-[0-9a-z]{12}(\+incompatible)?$/;
const MAJOR_SUFFIX = /(?<=^gopkg\.in\/.*)\.v\d+$|\/v([2-9]|[1-9]\d+)$/;

/** What Go assumes of a module with no `go` line. */
export const DEFAULT_GO_VERSION = '1.16';

/** When the commit that a pseudo-version names was made; `undefined` for a tag. */
export function commitTimeOf(version: string): string | undefined {
  return PSEUDO_VERSION.exec(version)?.[0].replace(PSEUDO_VERSION, '$1-$2-$3T$4:$5:$6Z');
}

export function isIncompatible(version: string): boolean {
  return version.endsWith('+incompatible');
}

export function numbersOf(version: string): number[] {
  return version.slice(1).split(/[.+-]/, 3).map(Number);
}

/** As for `go get -u`, a step within v0 is no new major version, and a newer commit is a minor step. */
export const goVersioning: Versioning = {
  ...semverVersioning,
  channel: (version) => (commitTimeOf(version) ? undefined : semverVersioning.channel(version)),
  bump(from, to) {
    const bump = bumpBetween(numbersOf(from), numbersOf(to), false);
    return bump === 'patch' && commitTimeOf(to) ? 'minor' : bump;
  },
};

export function isStable(version: string): boolean {
  return goVersioning.channel(version) === undefined;
}

export function withoutMajor(path: string): string {
  return path.replace(MAJOR_SUFFIX, '');
}

export function pathOfMajor(path: string, major: number): string {
  return `${withoutMajor(path)}${path.startsWith('gopkg.in/') ? '.' : '/'}v${major}`;
}

function rankOf(goVersion: string): number[] {
  const [, major, minor, patch, stage = '', step] =
    /(\d+)(?:\.(\d+))?(?:\.(\d+)|(beta|rc)(\d+))?/.exec(goVersion) ?? [];
  const stages = ['', 'beta', 'rc'];
  return [major, minor, patch ? stages.length : stages.indexOf(stage), patch ?? step].map((part) =>
    Number(part ?? 0),
  );
}

/** In the order of Go's own releases: 1.21 < 1.21rc1 < 1.21.0 < 1.21.1. */
export function compareGoVersions(a: string, b: string): number {
  const other = rankOf(b);
  return rankOf(a).reduce((order, part, index) => order || part - (other[index] ?? 0), 0);
}

export function newestGo(versions: readonly (string | undefined)[]): string | undefined {
  return versions
    .filter((version) => version !== undefined)
    .sort(compareGoVersions)
    .at(-1);
}

/** A `go` line binds those who use the module only from 1.21 on. */
export function needsNewerGo(needed: string | undefined, declared: string): boolean {
  return (
    needed !== undefined && compareGoVersions(needed, '1.21') >= 0 && compareGoVersions(needed, declared) > 0
  );
}
