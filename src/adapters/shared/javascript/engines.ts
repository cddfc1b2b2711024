import Range from 'semver/classes/range.js';
import minVersion from 'semver/ranges/min-version.js';
import type { Reason, Runtime } from '../../../api/index.js';
import { needsRuntime } from '../../../toolkit/runtime.js';
import { semverVersioning } from '../../../toolkit/versioning/semver.js';
import { isRange } from './ranges.js';

export function floorOf(range: string): string {
  return minVersion(range, { loose: true })?.version ?? '0.0.0';
}

export function isOlder(a: string, b: string): boolean {
  return semverVersioning.compare(floorOf(a), floorOf(b)) < 0;
}

/** The next Node that a range admits, if it does not admit this one. `20` stands for any 20.x. */
function nextAdmitted(range: string | undefined, version: string): string | undefined {
  if (range === undefined || !isRange(range)) return undefined;
  const parsed = new Range(range, { loose: true });
  if (parsed.intersects(new Range(version))) return undefined;
  return parsed.set
    .map((parts) => floorOf(parts.map(({ value }) => value).join(' ')))
    .filter((floor) => isOlder(version, floor))
    .sort((a, b) => semverVersioning.compare(a, b))[0];
}

/** Node's ranges have gaps, as `^18.18 || >=20` has, so their lower bounds alone do not tell the minimum. */
export function raiseNode(runtime: Runtime, needs: readonly (string | undefined)[]): Runtime {
  const ranges = [...new Set(needs)];
  const raise = (version: string): string => {
    const next = ranges.map((range) => nextAdmitted(range, version)).find(Boolean);
    return next === undefined ? version : raise(next);
  };
  const version = raise(runtime.version);
  const origin = runtime.origin.replace(/(, with what is locked,)?$/, ', with what is locked,');
  return version === runtime.version ? runtime : { ...runtime, version, origin };
}

/** Why a release that needs this range of Node would raise the project's minimum, if it would. */
export function findRuntimeBlock(
  runtime: Runtime | undefined,
  version: string,
  needed: string | undefined,
): Reason | undefined {
  return runtime && needed !== undefined && nextAdmitted(needed, runtime.version)
    ? needsRuntime(runtime, version, needed)
    : undefined;
}

/** Types of a newer Node would let code compile that the runtime cannot run. */
export function findTypesBlock(
  runtime: Runtime | undefined,
  current: string,
  version: string,
): Reason | undefined {
  const major = parseInt(version);
  return runtime && major > Math.max(parseInt(current), parseInt(runtime.version))
    ? needsRuntime(runtime, version, String(major))
    : undefined;
}
