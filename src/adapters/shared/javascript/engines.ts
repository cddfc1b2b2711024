import Range from 'semver/classes/range.js';
import compare from 'semver/functions/compare.js';
import minVersion from 'semver/ranges/min-version.js';
import validRange from 'semver/ranges/valid.js';
import type { Reason } from '../../../api/index.js';
import { stringsAt } from '../../../toolkit/files/data.js';
import { admits } from './ranges.js';

/** A manifest's `engines.node`, if it is a range. */
export function nodeRangeOf(manifest: unknown): string | undefined {
  const { node } = stringsAt(manifest, 'engines');
  return node !== undefined && validRange(node, { loose: true }) !== null ? node : undefined;
}

function alternativesOf(range: string): string[] {
  return new Range(range, { loose: true }).set.map((parts) => parts.map(({ value }) => value).join(' '));
}

/** The oldest Node that the project names and that the current version of the dependency runs on too. */
export function oldestNode(projectRanges: readonly string[], currentRange = '*'): string | undefined {
  if (projectRanges.length === 0) return undefined;
  const shared = projectRanges
    .flatMap(alternativesOf)
    .flatMap((own) => alternativesOf(currentRange).flatMap((other) => minVersion(`${own} ${other}`) ?? []));
  return (shared.sort(compare)[0] ?? minVersion(currentRange, { loose: true }))?.version;
}

/** Why a release would raise the project's minimum Node, if it would. */
export function findRuntimeBlock(release: unknown, oldest: string | undefined): Reason | undefined {
  const needed = oldest === undefined ? undefined : nodeRangeOf(release);
  if (oldest === undefined || needed === undefined || admits(needed, oldest)) return undefined;
  return { code: 'runtime', message: `It needs Node ${needed}, and engines.node admits ${oldest}.` };
}
