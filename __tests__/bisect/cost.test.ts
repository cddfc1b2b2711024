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
} from './simulation.js';

/** Searches over seeded placements, each of which must end with exactly the right verdicts. */
async function searches({ updates, bad, placements, name, ...options }) {
  const units = makeUnits(updates);
  const runs = [];
  for (let seed = 0; seed < placements; seed++) {
    const random = seeded(seed);
    const culprits = place(units, bad ?? seed % (updates + 1), random);
    const run = await simulate(units, failsOn(culprits, name), options);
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

  it('2 bad of 50 cost at most 18 on average', async () => {
    expect(mean(trialsOf(await searches({ updates: 50, bad: 2, placements: 100 })))).toBeLessThanOrEqual(18);
  });

  it('2 bad of 50 cost at most 7 when the log names one at a time', async () => {
    for (const name of [namesOne, (present) => present.slice(-1)]) {
      const runs = await searches({ updates: 50, bad: 2, placements: 40, name });
      expect(Math.max(...trialsOf(runs))).toBeLessThanOrEqual(7);
    }
  });

  it('2 bad of 500 cost at most 25 on average', async () => {
    expect(mean(trialsOf(await searches({ updates: 500, bad: 2, placements: 40 })))).toBeLessThanOrEqual(25);
  });

  it.each([
    ['nothing', undefined],
    ['one culprit', namesOne],
    ['an innocent', namesInnocent],
  ])('any number bad of 50 cost at most 80 when the log names %s', async (_, name) => {
    const runs = await searches({ updates: 50, placements: 51, retries: 0, name });
    expect(Math.max(...trialsOf(runs))).toBeLessThanOrEqual(80);
  });

  it('a log that always names an innocent costs a few more, and changes no verdict', async () => {
    const silent = await searches({ updates: 50, bad: 2, placements: 20 });
    const lying = await searches({ updates: 50, bad: 2, placements: 20, name: namesInnocent });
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

it('three trials at once need at most 60% of the rounds', async () => {
  const rounds = async (parallel) =>
    mean(
      (await searches({ updates: 50, bad: 2, placements: 20, parallel, maxTrials: 60 })).map(
        (run) => run.rounds,
      ),
    );
  expect(await rounds(3)).toBeLessThanOrEqual(0.6 * (await rounds(1)));
});

it.each([
  { bad: 0, placements: 600, mostBlamed: 0.01 },
  { bad: 2, placements: 200, mostBlamed: 0.04 },
])(
  'with $bad bad and 5% of good sets failing, nothing red is accepted',
  async ({ bad, placements, mostBlamed }) => {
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
    expect(wrong / placements).toBeLessThanOrEqual(mostBlamed);
  },
);
