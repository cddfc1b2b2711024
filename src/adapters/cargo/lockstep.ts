import type { PlannedUpdate } from '../../api/index.js';
import { admits, seriesOf } from '../../toolkit/versioning/cargo.js';
import type { CrateMeta } from './dependencies.js';

type Update = PlannedUpdate<CrateMeta>;

/** What one release of `user` requires of `used`, if that admits `version` and not `other`. */
function exclusiveRequirement(
  user: Update,
  at: string,
  used: Update,
  version: string,
  other: string,
): string | undefined {
  const needs = user.meta.indexed.find((release) => release.version === at)?.needs ?? [];
  return needs.find(
    ({ crate, requirement }) =>
      crate === used.name && admits(requirement, version) && !admits(requirement, other),
  )?.requirement;
}

function movesWith(user: Update, used: Update): boolean {
  // A lock holds one version of a series.
  if (user.name === used.name) return seriesOf(user.wanted) === seriesOf(used.wanted);
  const before = exclusiveRequirement(user, user.current, used, used.current, used.wanted);
  const after = exclusiveRequirement(user, user.wanted, used, used.wanted, used.current);
  // A raised minimum is too common to count: it would tie most of a project into one unit.
  if (seriesOf(used.current) === seriesOf(used.wanted))
    return before !== undefined || after?.startsWith('=') === true;
  // Two series can be built side by side, which only crates of one family mind: they share types.
  const family = ({ name }: Update): string => name.replace(/[-_].*/, '');
  return before !== undefined && after !== undefined && family(user) === family(used);
}

/** Pairs that have to move together, such as a crate and the macros that it pins. */
export function findLockstep(updates: Update[]): Update[][] {
  return updates.flatMap((a, index) =>
    updates
      .slice(index + 1)
      .filter((b) => movesWith(a, b) || movesWith(b, a))
      .map((b) => [a, b]),
  );
}
