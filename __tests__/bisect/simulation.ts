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

/** Far more than any search here needs, so that one that never ends fails its test. */
const MOST_TRIALS = 400;

export const keyOf = (ids) => ids.toSorted().join();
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
  return (ids, trial) => (random() < share ? { outcome: 'fail' } : ci(ids, trial));
}

/** Run times that vary by a tenth either way. */
export const uneven = (random) => () => 0.9 + random() / 5;

/**
 * Runs the search against `ci`, a function from ids and the trial's times to a judgement, on a simulated clock. The
 * base is the empty set. Each trial takes `duration(ids)`, and `rounds` is the time that all of it took. `seen` has
 * the verdicts that were delivered, and `started` every call.
 */
export async function simulate(units, ci, { duration = () => 1, ...options } = {}) {
  const begin = Math.max(0, ...(options.observations ?? []).map(({ endedAt }) => endedAt));
  let clock = begin;
  const record = { started: [], seen: [], mostAtOnce: 0, aborted: [] };
  const running = new Set();
  const judge = (set, signal) =>
    new Promise((resolve, reject) => {
      const ids = idsOf(set);
      const trial = { ids, start: clock, end: clock + duration(ids), resolve };
      running.add(trial);
      record.started.push(ids);
      record.mostAtOnce = Math.max(record.mostAtOnce, running.size);
      signal.addEventListener('abort', () => {
        if (running.delete(trial)) record.aborted.push(signal.reason);
        reject(signal.reason);
      });
    });
  const judgeBase = (signal) => judge([], signal);

  let isOver = false;
  const defaults = {
    units,
    judge,
    judgeBase,
    now: () => clock,
    parallel: 1,
    retries: 1,
    maxTrials: MOST_TRIALS,
  };
  const pending = search({ ...defaults, ...options });
  const stop = () => (isOver = true);
  pending.then(stop, stop);
  for (await new Promise(setImmediate); !isOver; await new Promise(setImmediate)) {
    if (running.size === 0) throw new Error('The search waits, but no trial is running.');
    clock = Math.min(...[...running].map((trial) => trial.end));
    for (const trial of running) {
      if (trial.end > clock) continue;
      running.delete(trial);
      const verdict = { ...ci(trial.ids, trial), ids: trial.ids };
      record.seen.push(verdict);
      trial.resolve(verdict);
    }
  }
  return { ...(await pending), ...record, rounds: clock - begin, leftRunning: running.size };
}

/**
 * The runs of a search whose trials are all left pending, and collected by the next run from stored JSON. `between`
 * may change what is stored.
 */
export async function simulateRuns(units, ci, { between = (stored) => stored, ...options } = {}) {
  const runs = [];
  let stored = { observations: [], running: [] };
  for (let time = 0; time < MOST_TRIALS; time++) {
    const finished = new Set(stored.running.map(keyOf));
    const judge = async (set) =>
      finished.delete(keyOf(idsOf(set)))
        ? { ...ci(idsOf(set)), startedAt: time - 1 }
        : { outcome: 'pending' };
    const defaults = {
      units,
      judge,
      judgeBase: () => judge([]),
      parallel: 1,
      retries: 1,
      maxTrials: MOST_TRIALS,
    };
    const run = await search({ ...defaults, ...stored, ...options, now: () => time });
    runs.push(run);
    if (run.stopped?.why !== 'time') break;
    stored = between(JSON.parse(JSON.stringify({ observations: run.observations, running: run.running })));
  }
  return runs;
}
