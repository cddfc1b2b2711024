import { passOf, redOf, type Evidence } from './evidence.js';
import type { Judgement, Observation } from './types.js';

/** How the case against a suspect stands. With no proof and nothing owed, no control can be had. */
export interface Case<Verdict extends Judgement> {
  id: string;
  /** The deciding trial, once the suspect is to blame. */
  proof?: Observation<Verdict>;
  /** The trials that could settle it, the control first. */
  owed: string[][];
}

/** With more suspects than this, a failure is far likelier to be real than a flake. */
const FEW_SUSPECTS = 5;

export function casesIn<Verdict extends Judgement>(
  evidence: Evidence<Verdict>,
  retries: number,
): Case<Verdict>[] {
  return [...evidence.suspects].map(([id, against]) => ({ id, ...weigh(evidence, id, against, retries) }));
}

function weigh<Verdict extends Judgement>(
  evidence: Evidence<Verdict>,
  id: string,
  against: Observation<Verdict>[],
  retries: number,
): Omit<Case<Verdict>, 'id'> {
  const onGreen = [...evidence.green, id];
  const latest = against.findLast(({ set }) => set.length === onGreen.length);
  if (latest?.certain) return { proof: latest, owed: [] };
  const last = latest ?? against.findLast(({ certain }) => !certain);
  if (!last) return { owed: [onGreen] };

  // A hang does not repeat a failure, nor a failure a hang.
  const failures = against.filter(({ certain, outcome }) => !certain && outcome === last.outcome);
  const needed = failuresNeeded(evidence, id, failures, retries);
  // Where a repeat is due, it is made on the whole green set: the unit may only have lacked an update that is in it.
  const deciding =
    latest ?? (needed === 1 ? failures.findLast((failure) => isOnPass(evidence, failure, id)) : undefined);
  const controls = evidence.passes.filter(
    (pass) => !pass.set.includes(id) && ranChecksOf(pass, deciding ?? last),
  );
  const follows = controls.filter((control) => failures.some((failure) => precedes(failure, control)));
  const isControlled = follows.some((control) => needed === 1 || isBetween(control, failures));
  if (deciding && isControlled && failures.length >= needed) return { proof: deciding, owed: [] };

  const control = follows.length > 0 ? [] : controlFor(evidence, deciding ?? last, failures);
  if (!control) return { owed: [] };
  const repeat = deciding && needed === 1 ? [] : [onGreen];
  // A set cannot run twice at once, but the unit alone can give a second failure in the same round.
  const isAloneNew = !passOf(evidence, [id]) && !redOf(evidence, [id]);
  const second = needed - failures.length >= 2 && isAloneNew ? [[id]] : [];
  return { owed: [...control, ...repeat, ...second] };
}

/**
 * One flake among the pools leads the search to some good unit, and then a second flake would convict it. So a unit
 * that nothing but the pools points to must fail once more.
 */
function failuresNeeded(
  { units, suspects }: Evidence,
  id: string,
  failures: Observation[],
  retries: number,
): number {
  if (retries === 0) return failures.some(({ outcome }) => outcome === 'fail') ? 1 : 2;
  const isExpected =
    units.length === 1 ||
    suspects.size > FEW_SUSPECTS ||
    units.some((unit) => unit.id === id && unit.wasGuilty) ||
    failures.some((failure) => failure.suspects?.includes(id));
  return retries + (isExpected ? 1 : 2);
}

/** Whether the failure was of a set that has passed, or of the base, plus this unit. */
function isOnPass(evidence: Evidence, failure: Observation, id: string): boolean {
  const others = failure.set.filter((other) => other !== id);
  return others.length === 0 || passOf(evidence, others) !== undefined;
}

function ranChecksOf(pass: Observation, { failed = [] }: Observation): boolean {
  return failed.every((check) => pass.ran?.includes(check));
}

/** An outage that had begun for the failure had begun for the control too. */
function precedes(failure: Observation, control: Observation): boolean {
  return failure.startedAt <= control.startedAt && failure.endedAt <= control.endedAt;
}

/** And one that was over for the control was over for a second failure. */
function isBetween(control: Observation, failures: Observation[]): boolean {
  const first = failures.find((failure) => precedes(failure, control));
  return failures.some((failure) => failure !== first && failure.startedAt >= control.startedAt);
}

/** The green set if it runs the checks that failed, or else the base, unless that is known not to. */
function controlFor(
  evidence: Evidence,
  failure: Observation,
  failures: Observation[],
): string[][] | undefined {
  const { green, base } = evidence;
  const pass = passOf(evidence, green);
  if (green.length > 0 && pass && ranChecksOf(pass, failure)) return [green];
  // A trial of the base from before these checks failed was not made to start them.
  const wasAsked = (control: Observation): boolean =>
    failures.some((other) => other.endedAt <= control.startedAt && !ranChecksOf(control, other));
  const isUseless =
    base?.outcome === 'inconclusive' ||
    (base?.outcome === 'pass' && !ranChecksOf(base, failure) && wasAsked(base));
  return isUseless ? undefined : [[]];
}
