import { heldBack, unexplained, type Knowledge } from './knowledge.js';
import type { SearchProgress, SearchUnit } from './types.js';

/** What a search starts with: what still holds of an earlier one. */
export function knowledgeFrom<Unit extends SearchUnit, Verdict>(
  units: Unit[],
  resume: SearchProgress = { green: [], red: [] },
): Knowledge<Unit, Verdict> {
  const ids = new Set(units.map((unit) => unit.id));
  const holds = (set: string[]): boolean => set.every((id) => ids.has(id));
  const unitsOf = (set: string[]): Unit[] => units.filter((unit) => set.includes(unit.id));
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
    spent: { isolate: 0, confirm: 0, together: 0 },
  };
}

/** The failures that a later search can go on from. A single unit is listed once for each time it failed. */
export function openFailures<Unit extends SearchUnit>(
  known: Knowledge<Unit, unknown>,
  blamed: Unit[],
): string[][] {
  if (known.base.state === 'red') return [];
  const unconfirmed = [...heldBack(known)].flatMap(([unit, against]) =>
    blamed.includes(unit) ? [] : against,
  );
  return [...unconfirmed, ...unexplained(known)].map(({ rest }) => rest.map((unit) => unit.id));
}
