import { describe, expect, it } from '@jest/globals';
import {
  blamedIn,
  failsOn,
  flaky,
  idsOf,
  makeUnits,
  mean,
  namesOne,
  place,
  seeded,
  simulate,
  uneven,
} from './simulation.js';

/** Searches over seeded placements, each of which must end with exactly the right verdicts. */
async function searches({ updates, bad, placements, name, ...options }) {
  const units = makeUnits(updates);
  const runs = [];
  for (let seed = 0; seed < placements; seed++) {
    const random = seeded(seed);
    const culprits = place(units, bad ?? Math.round((seed * updates) / (placements - 1)), random);
    const run = await simulate(units, failsOn(culprits, name), { duration: uneven(random), ...options });
    expect(blamedIn(run)).toEqual(culprits);
    expect(idsOf(run.accepted).join()).toBe(idsOf(units.filter(({ id }) => !culprits.includes(id))).join());
    runs.push(run);
  }
  return runs;
}

const trialsOf = (runs) => runs.map((run) => run.trials);
const namesInnocent = (present, ids) => ids.filter((id) => !present.includes(id)).slice(-1);

describe('trials', () => {
  it.each([1, 50, 500])('%i good updates cost one, however many may run at once', async (updates) => {
    for (const parallel of [1, 8]) {
      expect(trialsOf(await searches({ updates, bad: 0, placements: 1, parallel }))).toEqual([1]);
    }
  });

  it.each([
    { bad: 1, updates: 10, parallel: 1, rounds: 6.5, trials: 6.5, placements: 60 },
    { bad: 2, updates: 50, parallel: 1, rounds: 16, trials: 16, placements: 60 },
    { bad: 2, updates: 50, parallel: 3, rounds: 7, trials: 19, placements: 60 },
    { bad: 2, updates: 50, parallel: 8, rounds: 5, trials: 22, placements: 20 },
    { bad: 2, updates: 500, parallel: 8, rounds: 6.5, trials: 32, placements: 6 },
  ])(
    '$bad bad of $updates, $parallel at once, cost at most $rounds rounds and $trials trials on average',
    async ({ rounds, trials, ...row }) => {
      const runs = await searches(row);
      expect(mean(runs.map((run) => run.rounds))).toBeLessThanOrEqual(rounds);
      expect(mean(runs.map((run) => run.started.length))).toBeLessThanOrEqual(trials);
    },
  );

  it('1 bad of 20 costs at most 4 when the log names it', async () => {
    const runs = await searches({ updates: 20, bad: 1, placements: 20, name: namesOne });
    expect(Math.max(...trialsOf(runs))).toBeLessThanOrEqual(4);
  });

  it('2 bad of 50 cost at most 7 when the log names one at a time', async () => {
    for (const name of [namesOne, (present) => present.slice(-1)]) {
      const runs = await searches({ updates: 50, bad: 2, placements: 15, name });
      expect(Math.max(...trialsOf(runs))).toBeLessThanOrEqual(7);
    }
  });

  it('2 bad of 500 cost at most 25 on average', async () => {
    expect(mean(trialsOf(await searches({ updates: 500, bad: 2, placements: 5 })))).toBeLessThanOrEqual(25);
  });

  it.each([
    ['nothing', undefined],
    ['one culprit', namesOne],
    ['an innocent', namesInnocent],
  ])('any number bad of 50 cost at most 80 when the log names %s', async (_, name) => {
    const runs = await searches({ updates: 50, placements: 8, retries: 0, name });
    expect(Math.max(...trialsOf(runs))).toBeLessThanOrEqual(80);
  });

  it('and so they do with three at once', async () => {
    const runs = await searches({ updates: 50, placements: 12, retries: 0, parallel: 3 });
    expect(Math.max(...trialsOf(runs))).toBeLessThanOrEqual(80);
  });

  it('a log that always names an innocent costs a few more, and changes no verdict', async () => {
    const silent = await searches({ updates: 50, bad: 2, placements: 10 });
    const lying = await searches({ updates: 50, bad: 2, placements: 10, name: namesInnocent });
    expect(mean(trialsOf(lying)) - mean(trialsOf(silent))).toBeLessThanOrEqual(8);
  });

  it('a culprit known to be risky is found in fewer', async () => {
    const units = makeUnits(50);
    const rated = units.map((unit) => ({ ...unit, risk: unit.id === 'u20' ? 40 : 1 }));
    const [blind, informed] = [
      await simulate(units, failsOn(['u20'])),
      await simulate(rated, failsOn(['u20'])),
    ];
    expect(blamedIn(informed)).toEqual(['u20']);
    expect(informed.trials).toBeLessThanOrEqual(blind.trials - 3);
  });
});

it.each([
  { bad: 0, placements: 600 },
  { bad: 2, placements: 150 },
])(
  'with $bad bad and 5% of good sets failing, nothing red is accepted and under 1% of searches blame a good update',
  async ({ bad, placements }) => {
    const units = makeUnits(50);
    let wrong = 0;
    for (let seed = 0; seed < placements; seed++) {
      const random = seeded(seed);
      const culprits = place(units, bad, random);
      const run = await simulate(units, flaky(failsOn(culprits), 0.05, random));
      const greens = run.seen.filter(({ outcome }) => outcome === 'pass').map(({ ids }) => ids.join());
      expect(['', ...greens]).toContain(idsOf(run.accepted).join());
      if (blamedIn(run).some((id) => !culprits.includes(id))) wrong++;
    }
    expect(wrong / placements).toBeLessThan(0.01);
  },
);
