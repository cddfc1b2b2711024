import type { PlannedUpdate } from '../../api/index.js';
import type { CrateMeta } from './dependencies.js';
import { admits, seriesOf } from './requirement.js';

type Update = PlannedUpdate<CrateMeta>;

function requiresOnly(user: Update, at: string, used: Update, version: string, other: string): boolean {
  const needs = user.meta.indexed.find((release) => release.version === at)?.needs ?? [];
  return needs.some(
    ({ crate, requirement }) =>
      crate === used.name && admits(requirement, version) && !admits(requirement, other),
  );
}

function movesWith(user: Update, used: Update): boolean {
  // A lock holds one version of a series.
  if (user.name === used.name) return seriesOf(user.wanted) === seriesOf(used.wanted);
  const follows =
    requiresOnly(user, user.current, used, used.current, used.wanted) &&
    requiresOnly(user, user.wanted, used, used.wanted, used.current);
  // Two series can be built side by side, which only crates of one family mind: they share types.
  const family = ({ name }: Update): string => name.replace(/[-_].*/, '');
  return follows && (seriesOf(used.current) === seriesOf(used.wanted) || family(user) === family(used));
}

/** Pairs of which neither can move alone, such as a crate and the macros that it pins. */
export function findLockstep(updates: Update[]): Update[][] {
  return updates.flatMap((a, index) =>
    updates
      .slice(index + 1)
      .filter((b) => movesWith(a, b) || movesWith(b, a))
      .map((b) => [a, b]),
  );
}
