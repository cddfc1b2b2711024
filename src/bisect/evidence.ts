import { isSame, readHistory, type History } from './history.js';
import type { Judgement, Observation, SearchUnit } from './types.js';

export interface Failure<Verdict extends Judgement> {
  observation: Observation<Verdict>;
  /** Its units that are not in the green set. Never empty. */
  rest: string[];
}

/** What the observations show about today's units. Every choice of the search is a function of this. */
export interface Evidence<Verdict extends Judgement = Judgement> extends History<Verdict> {
  /** Safest first. */
  units: SearchUnit[];
  held: SearchUnit[];
  observations: Observation<Verdict>[];
  /** The largest set that was seen green on this base. Trials are built on top of it. */
  green: string[];
  /** The newest trial of the bare base. */
  base?: Observation<Verdict>;
  /** Units that were in some set that passed on this base, and on an older one. */
  cleared: Set<string>;
  clearedBefore: Set<string>;
  failures: Failure<Verdict>[];
  /** Those on an older base, or with a good unit that is gone. Their `rest` is what has not passed anywhere. */
  staleFailures: Failure<Verdict>[];
  /** The suspects, each with the failures in which it is the only unit that is not green. */
  suspects: Map<string, Observation<Verdict>[]>;
  /** The units that are neither green nor suspects, safest first. */
  open: SearchUnit[];
}

export function readEvidence<Verdict extends Judgement>({
  units: given,
  held,
  observations,
}: Pick<Evidence<Verdict>, 'units' | 'held' | 'observations'>): Evidence<Verdict> {
  const units = given.toSorted((a, b) => a.risk - b.risk);
  const ids = new Set(units.map(({ id }) => id));
  const current = observations.filter(({ stale }) => !stale);
  const history = readHistory(current);
  const before = readHistory(observations.filter(({ stale }) => stale));
  const green = largest(history.passes, [...units, ...held]);
  const isGreen = new Set(green);
  const cleared = new Set(history.passes.flatMap(({ set }) => set));
  const clearedBefore = new Set(before.passes.flatMap(({ set }) => set));

  // A failure with a unit that is gone, held back or a fallback may be that unit's doing.
  const failures = history.reds
    .map((observation) => ({ observation, rest: observation.set.filter((id) => !isGreen.has(id)) }))
    .filter(({ rest }) => rest.length > 0 && rest.every((id) => ids.has(id)));
  const outdated = history.reds.filter(({ set }) => set.some((id) => !ids.has(id) && !isGreen.has(id)));
  const staleFailures = [...before.reds, ...outdated]
    .map((observation) => ({
      observation,
      rest: observation.set.filter((id) => !cleared.has(id) && !clearedBefore.has(id)),
    }))
    .filter(({ rest }) => rest.length > 0 && rest.every((id) => ids.has(id)));

  const suspects = new Map<string, Observation<Verdict>[]>();
  for (const { observation, rest } of failures) {
    const [id] = rest;
    if (id !== undefined && rest.length === 1) suspects.set(id, [...(suspects.get(id) ?? []), observation]);
  }
  return {
    ...history,
    ...{ units, held, observations, green, cleared, clearedBefore, failures, staleFailures, suspects },
    base: current.findLast(({ set }) => set.length === 0),
    open: units.filter(({ id }) => !isGreen.has(id) && !suspects.has(id)),
  };
}

/** In some set, on this base or an older one. */
export function hasPassed({ cleared, clearedBefore }: Evidence, id: string): boolean {
  return cleared.has(id) || clearedBefore.has(id);
}

/** The newest trial in which exactly this set passed. */
export function passOf<Verdict extends Judgement>(
  { passes }: History<Verdict>,
  set: string[],
): Observation<Verdict> | undefined {
  return passes.findLast((pass) => isSame(pass.set, set));
}

/** The newest trial in which exactly this set failed or gave no verdict. */
export function redOf<Verdict extends Judgement>(
  { reds }: History<Verdict>,
  set: string[],
): Observation<Verdict> | undefined {
  return reds.findLast((red) => isSame(red.set, set));
}

/** Of equally large sets the safest, so that of two units that clash the riskier is held back. */
function largest(passes: Observation[], units: SearchUnit[]): string[] {
  const risks = new Map(units.map(({ id, risk }) => [id, risk]));
  const [best] = passes
    .filter(({ set }) => set.every((id) => risks.has(id)))
    .map(({ set }) => ({ set, risk: set.reduce((sum, id) => sum + (risks.get(id) ?? 0), 0) }))
    .sort((a, b) => b.set.length - a.set.length || a.risk - b.risk);
  return best?.set ?? [];
}
