import { heldBack, unexplained, type Evidence } from './evidence.js';
import type { SearchProgress, SearchUnit } from './types.js';

/** The evidence that a search starts with: what still holds of an earlier one's. */
export function evidenceFrom<Unit extends SearchUnit, Verdict>(
  units: Unit[],
  resume: SearchProgress = { green: [], red: [] },
): Evidence<Unit, Verdict> {
  const known = new Set(units.map((unit) => unit.id));
  const holds = (ids: string[]): boolean => ids.every((id) => known.has(id));
  const unitsOf = (ids: string[]): Unit[] => units.filter((unit) => ids.includes(unit.id));
  // The red sets were seen on top of the green one, so they fall with it.
  const kept = holds(resume.green) ? resume : { green: [], red: [] };
  const green = new Set(unitsOf(kept.green));
  const failures = kept.red
    .filter(holds)
    .map((ids) => unitsOf(ids).filter((unit) => !green.has(unit)))
    .filter((rest) => rest.length > 0)
    .map((rest) => ({
      size: green.size + rest.length,
      rest,
      named: [],
      deciding: rest.length === 1,
      resumed: true,
    }));
  return {
    units,
    green,
    failures,
    accused: [],
    base: { state: 'unknown', attempts: 0 },
    spent: { isolate: 0, confirm: 0, rescue: 0 },
  };
}

/** The failures that a later search can go on from. A single unit is listed once for each time it failed. */
export function openFailures<Unit extends SearchUnit>(
  evidence: Evidence<Unit, unknown>,
  blamed: Unit[],
): string[][] {
  if (evidence.base.state === 'red') return [];
  const unconfirmed = [...heldBack(evidence)].flatMap(([unit, against]) =>
    blamed.includes(unit) ? [] : against,
  );
  return [...unconfirmed, ...unexplained(evidence)].map(({ rest }) => rest.map((unit) => unit.id));
}
