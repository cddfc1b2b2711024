import { describe, expect, it } from '@jest/globals';
import { blamedIn, failsOn, idsOf, makeUnits, simulate, simulateRuns } from './simulation.js';

const pass = { outcome: 'pass' };
const fail = { outcome: 'fail' };
const seen = (...trials) =>
  trials.map(([outcome, ...set], time) => ({ set, outcome, startedAt: time, endedAt: time + 1 }));
const stale = (observations) => observations.map((observation) => ({ ...observation, stale: true }));

describe('observations of this base', () => {
  it('make a finished search cost no trial', async () => {
    const first = await simulate(makeUnits(9), failsOn(['u4']));
    const { accepted, green, culprits, observations } = first;
    const again = await simulate(makeUnits(9), () => fail, { observations });
    expect(again).toMatchObject({ trials: 0, accepted, green, culprits, observations });
  });

  it('let the search go on inside the red set', async () => {
    const observations = seen(['pass', 'u0', 'u1'], ['fail', 'u0', 'u1', 'u2', 'u3']);
    const run = await simulate(makeUnits(20), failsOn(['u3']), { observations });
    expect(run.started[0].slice(0, 3)).toEqual(['u0', 'u1', 'u2']);
    expect([run.started[0].includes('u3'), blamedIn(run)]).toEqual([false, ['u3']]);
  });

  it.each(['pass', 'fail'])('prove nothing when a unit of the %s is gone', async (outcome) => {
    const run = await simulate(makeUnits(3), () => pass, { observations: seen([outcome, 'u0', 'gone']) });
    expect(run.started).toEqual([['u0', 'u1', 'u2']]);
  });

  it('still point to the culprit when a good unit has a newer release', async () => {
    const observations = seen(['pass', 'gone', 'u0'], ['fail', 'gone', 'u0', 'u1']);
    const run = await simulate(makeUnits(3), failsOn(['u1']), { observations });
    expect([run.started[0], blamedIn(run)]).toEqual([['u0', 'u2'], ['u1']]);
  });
});

describe('stale observations', () => {
  it('make nothing green', async () => {
    const run = await simulate(makeUnits(2), failsOn(['u1']), {
      observations: stale(seen(['pass', 'u0', 'u1'])),
    });
    expect([idsOf(run.accepted), blamedIn(run), run.green.stale]).toEqual([['u0'], ['u1'], undefined]);
  });

  it('blame nobody', async () => {
    const observations = stale(seen(['fail', 'u0'], ['pass'], ['fail', 'u0']));
    expect((await simulate(makeUnits(1), () => pass, { observations })).accepted).toEqual(makeUnits(1));
  });

  it('start the search from the last green set', async () => {
    const first = await simulate(makeUnits(50), failsOn(['u7', 'u30']));
    const run = await simulate(makeUnits(50), failsOn(['u7', 'u30']), {
      observations: stale(first.observations),
    });
    expect([run.started[0], blamedIn(run)]).toEqual([idsOf(first.accepted), ['u7', 'u30']]);
  });
});

describe('slow CI', () => {
  const units = makeUnits(8);

  it.each(idsOf(units))(
    '%s bad of 8, 3 at once, has a green set after 3 rounds and is done in 5',
    async (bad) => {
      // The first run only starts a round.
      const [, ...runs] = await simulateRuns(units, failsOn([bad]), { parallel: 3 });
      expect(runs.slice(0, 3).at(-1).accepted.length).toBeGreaterThan(0);
      expect(runs.length).toBeLessThanOrEqual(5);
      expect(blamedIn(runs.at(-1))).toEqual([bad]);
    },
  );

  it.each(idsOf(units))(
    'with %s bad and a base that moves after every round, the rest is green after 4',
    async (bad) => {
      let run;
      for (let day = 0; day < 4; day++) {
        const clock = new AbortController();
        const ci = (ids) => {
          // After this round's verdicts are taken, and before the next round's.
          setImmediate(() => clock.abort());
          return failsOn([bad])(ids);
        };
        const observations = stale(run?.observations ?? []);
        run = await simulate(units, ci, { parallel: 3, observations, deadline: clock.signal });
      }
      expect(idsOf(run.accepted)).toEqual(idsOf(units).filter((id) => id !== bad));
    },
  );

  it('a pending trial keeps its slot, and is neither started nor counted twice', async () => {
    const calls = [];
    const judge = async (set) => {
      calls.push(idsOf(set));
      return { outcome: 'pending' };
    };
    const running = [['u0', 'u1'], ['u2']];
    const observations = seen(['fail', ...idsOf(units)]);
    const run = await simulate(units, () => fail, { judge, running, observations, parallel: 3 });
    expect(run).toMatchObject({ trials: 1, stopped: { why: 'time' }, observations });
    expect([calls.length, calls.slice(0, 2), run.running.length]).toEqual([3, running, 3]);
  });

  it('a running set whose unit is gone is dropped', async () => {
    const run = await simulate(makeUnits(1), () => pass, { running: [['gone']] });
    expect(run).toMatchObject({ started: [['u0']], running: [] });
  });
});
