import { search } from '../../src/bisect/index.js';

/** A seeded stream of numbers in [0, 1). */
export function seeded(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  return () => {
    state = (state + 0x9e3779b9) | 0;
    let bits = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  };
}

export const idsOf = (units) => units.map((unit) => unit.id);
export const blamedIn = (result) => result.culprits.map((culprit) => culprit.unit.id);
export const makeUnits = (count) =>
  Array.from({ length: count }, (_, index) => ({ id: `u${index}`, risk: 1 }));
export const mean = (numbers) => numbers.reduce((sum, number) => sum + number, 0) / numbers.length;

/** The ids of `count` of the units, drawn at random, in the units' order. */
export function place(units, count, random) {
  const left = idsOf(units);
  for (let drawn = 0; drawn < count; drawn++) left.splice(Math.floor(random() * left.length), 1);
  const good = new Set(left);
  return idsOf(units).filter((id) => !good.has(id));
}

/** A CI that fails every set with a bad unit. `name` picks the log's suspects from the bad ones and the whole set. */
export function failsOn(bad, name = () => []) {
  return (ids) => {
    const present = bad.filter((id) => ids.includes(id));
    return present.length > 0 ? { outcome: 'fail', suspects: name(present, ids) } : { outcome: 'pass' };
  };
}

export const namesOne = (present) => present.slice(0, 1);

/** The same CI, but it fails a share of the sets that should pass, the base included. */
export function flaky(ci, share, random) {
  return (ids) => (random() < share ? { outcome: 'fail' } : ci(ids));
}

/**
 * Runs the search against `ci`, a function from ids to a judgement, on a simulated clock. The base is the empty set.
 * Each trial takes `duration()` rounds; `seen` has the verdicts that were delivered, `started` every call.
 */
export async function simulate(units, ci, { duration = () => 1, ...options } = {}) {
  const record = { started: [], seen: [], rounds: 0, mostAtOnce: 0, aborted: 0 };
  const running = new Set();
  const judge = (set, signal) =>
    new Promise((resolve, reject) => {
      const trial = { ids: idsOf(set), end: record.rounds + duration(), resolve };
      running.add(trial);
      record.started.push(trial.ids);
      record.mostAtOnce = Math.max(record.mostAtOnce, running.size);
      signal.addEventListener('abort', () => {
        if (running.delete(trial)) record.aborted++;
        reject(signal.reason);
      });
    });
  const judgeBase = (signal) => judge([], signal);

  let isOver = false;
  const pending = search({
    units,
    judge,
    judgeBase,
    parallel: 1,
    retries: 1,
    maxTrials: Infinity,
    ...options,
  });
  const stop = () => (isOver = true);
  pending.then(stop, stop);
  for (await new Promise(setImmediate); !isOver; await new Promise(setImmediate)) {
    if (running.size === 0) throw new Error('The search waits, but no trial is running.');
    record.rounds = Math.min(...[...running].map((trial) => trial.end));
    for (const trial of running) {
      if (trial.end > record.rounds) continue;
      running.delete(trial);
      const verdict = { ...ci(trial.ids), ids: trial.ids };
      record.seen.push(verdict);
      trial.resolve(verdict);
    }
  }
  return { ...(await pending), ...record, leftRunning: running.size };
}
