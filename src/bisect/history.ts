import type { Judgement, Observation } from './types.js';

/** The trials of one base, sorted into what still counts. */
export interface History<Verdict extends Judgement> {
  passes: Observation<Verdict>[];
  /** Those that failed or gave no verdict, except controls and what a failing control explains. */
  reds: Observation<Verdict>[];
  /** The trials since the last pass. `controls` are those of the base or of a set that had passed. */
  streak: { trials: Observation<Verdict>[]; controls: Observation<Verdict>[] };
}

/** Equal for sets with the same members. */
export function keyOf(set: Iterable<string>): string {
  return [...set].sort().join('\n');
}

export function readHistory<Verdict extends Judgement>(
  observations: Observation<Verdict>[],
): History<Verdict> {
  let passes: Observation<Verdict>[] = [];
  const reds: Observation<Verdict>[] = [];
  let streak: History<Verdict>['streak'] = { trials: [], controls: [] };
  for (const observation of observations) {
    const { set, outcome, certain } = observation;
    if (outcome === 'pass') {
      // A green set that has failed since, while the base passes, can no longer be built on.
      const spoiled = set.length === 0 ? streak.controls.filter((control) => control.outcome === 'fail') : [];
      passes = [
        ...passes.filter((pass) => !spoiled.some((other) => isSame(pass.set, other.set))),
        observation,
      ];
      reds.push(...outsideOutage(streak));
      streak = { trials: [], controls: [] };
    } else if (set.length === 0 || passes.some((pass) => isSame(pass.set, set)))
      streak.controls.push(observation);
    else if (certain) reds.push(observation);
    else streak.trials.push(observation);
  }
  return { passes, reds: [...reds, ...outsideOutage(streak)], streak };
}

export function isSame(a: string[], b: string[]): boolean {
  // From the end, since most sets begin with the same green units.
  return a.length === b.length && a.findLastIndex((id) => !b.includes(id)) < 0;
}

/** When a control goes wrong, the trials around it say nothing about their updates. */
function outsideOutage<Verdict extends Judgement>({
  trials,
  controls,
}: History<Verdict>['streak']): Observation<Verdict>[] {
  return trials.filter(
    (trial) => !controls.some(({ outcome }) => outcome === 'fail' || outcome === trial.outcome),
  );
}
