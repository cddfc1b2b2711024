import { describe, expect, it } from '@jest/globals';
import { blamedIn, failsOn, idsOf, makeUnits, simulate } from './simulation.js';

const pass = { outcome: 'pass' };
const fail = { outcome: 'fail' };
const silence = { outcome: 'inconclusive' };
const filteringPaths = (ci) => (ids) => (ids.length === 0 ? silence : ci(ids));

describe('a red base', () => {
  it.each([
    [1, 3],
    [3, 5],
    [50, 5],
  ])('with %i units is retried, blames nothing and costs at most %i trials', async (count, trials) => {
    const run = await simulate(makeUnits(count), () => fail);
    expect(run).toMatchObject({ culprits: [], undecided: makeUnits(count) });
    expect(run.stopped).toMatchObject({ why: 'red-base', observation: { outcome: 'fail', set: [] } });
    expect(run.started.slice(-2)).toEqual([[], []]);
    expect(run.trials).toBeLessThanOrEqual(trials);
  });

  it('is green when it passes on a retry', async () => {
    const outcomes = [fail, pass];
    const run = await simulate(makeUnits(1), (ids) => (ids.length === 0 ? (outcomes.shift() ?? pass) : fail));
    expect(blamedIn(run)).toEqual(['u0']);
  });

  it('is tried once in each later run, and its failures are forgotten when it recovers', async () => {
    const units = makeUnits(20);
    const { observations } = await simulate(units, () => fail);
    expect(await simulate(units, () => fail, { observations })).toMatchObject({
      started: [[]],
      stopped: { why: 'red-base' },
    });
    expect((await simulate(units, () => pass, { observations })).started).toEqual([[], idsOf(units)]);
  });
});

describe('the control', () => {
  it('is a green subset where there is one', async () => {
    const run = await simulate(makeUnits(8), failsOn(['u7']));
    expect(blamedIn(run)).toEqual(['u7']);
    expect(run.started).not.toContainEqual([]);
  });

  it.each(idsOf(makeUnits(8)))('is found when the base starts nothing and %s is bad', async (bad) => {
    const run = await simulate(makeUnits(8), filteringPaths(failsOn([bad])));
    expect([blamedIn(run), run.accepted.length]).toEqual([[bad], 7]);
  });

  it.each([1, 50])('cannot be had when the base starts nothing and all %i fail', async (count) => {
    const run = await simulate(
      makeUnits(count),
      filteringPaths(() => fail),
    );
    expect(run).toMatchObject({
      culprits: [],
      undecided: makeUnits(count),
      stopped: { why: 'inconclusive' },
    });
    expect(run.trials).toBeLessThanOrEqual(7);
  });

  it.each([
    ['passes that check', { outcome: 'pass', ran: ['lint', 'e2e'] }, ['u3'], undefined],
    ['fails it too', { outcome: 'fail', ran: ['e2e'], failed: ['e2e'] }, [], 'red-base'],
    ['does not run it either', { outcome: 'pass', ran: ['lint'] }, [], 'inconclusive'],
    ['starts nothing', silence, [], 'inconclusive'],
  ])('is the base when no subset runs the failed check, and the base %s', async (_, base, blamed, why) => {
    const units = [...makeUnits(3), { id: 'u3', risk: 8 }];
    const run = await simulate(units, (ids) => {
      if (ids.length === 0) return base;
      if (ids.includes('u3')) return { outcome: 'fail', ran: ['lint', 'e2e'], failed: ['e2e'] };
      return { outcome: 'pass', ran: ['lint'] };
    });
    expect([blamedIn(run), run.stopped?.why, run.accepted.length]).toEqual([blamed, why, 3]);
  });

  it('a green set that has turned red beside a passing base is given up', async () => {
    let trials = 0;
    const run = await simulate(makeUnits(30), (ids) => failsOn(++trials > 2 ? ['u0', 'u29'] : ['u29'])(ids));
    expect(run.started[1]).toContain('u0');
    expect(blamedIn(run)).toEqual(['u0', 'u29']);
  });
});

describe('trials without a verdict', () => {
  it('one is repeated', async () => {
    const outcomes = [silence];
    const run = await simulate(makeUnits(20), () => outcomes.shift() ?? pass);
    expect([run.trials, run.accepted.length]).toEqual([2, 20]);
  });

  it.each([0, 1])('a unit that makes CI hang is found, with %i retries', async (retries) => {
    for (const bad of idsOf(makeUnits(8))) {
      const run = await simulate(makeUnits(8), (ids) => (ids.includes(bad) ? silence : pass), { retries });
      expect(run.culprits).toMatchObject([{ unit: { id: bad }, observation: silence }]);
      expect(run.accepted).toHaveLength(7);
    }
  });

  it.each([0, 1, 3])('a CI that falls silent after %i trials soon ends the search', async (working) => {
    let trials = 0;
    const run = await simulate(makeUnits(50), (ids) =>
      ++trials > working ? silence : failsOn(['u49'])(ids),
    );
    expect(run).toMatchObject({ culprits: [], stopped: { why: 'inconclusive', observation: silence } });
    expect(run.trials - working).toBeLessThanOrEqual(4);
  });
});
