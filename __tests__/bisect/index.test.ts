import { describe, expect, it } from '@jest/globals';
import { search } from '../../src/bisect/index.js';
import { blamedIn, failsOn, idsOf, makeUnits, namesOne, simulate } from './simulation.js';

const pass = { outcome: 'pass' };
const fail = { outcome: 'fail' };
const timesTried = (run, ids) => run.started.filter((set) => set.join() === ids.join()).length;

it('no units cost no trial', async () => {
  expect(await simulate([], () => pass)).toMatchObject({
    accepted: [],
    culprits: [],
    trials: 0,
    green: undefined,
  });
});

describe('the base', () => {
  it('when red, is retried and blames nothing', async () => {
    const run = await simulate(makeUnits(3), () => fail);
    expect(run.started).toEqual([['u0', 'u1', 'u2'], [], []]);
    expect(run).toMatchObject({ culprits: [], progress: { green: [], red: [] }, undecided: makeUnits(3) });
    expect(run.stopped).toEqual({ why: 'red-base', verdict: { outcome: 'fail', ids: [] } });
  });

  it('is green when it passes on a retry', async () => {
    const outcomes = [fail, pass];
    const run = await simulate(makeUnits(1), (ids) => (ids.length === 0 ? outcomes.shift() : fail));
    expect(blamedIn(run)).toEqual(['u0']);
  });

  it.each([
    ['pass', 2, undefined],
    ['fail', 1, 'red-base'],
  ])('costs nothing when its %s is reused', async (outcome, trials, why) => {
    const run = await simulate(makeUnits(1), () => fail, {
      judgeBase: async () => ({ outcome, reused: true }),
    });
    expect([run.trials, run.stopped?.why]).toEqual([trials, why]);
  });
});

describe('retries', () => {
  it.each([0, 1, 3])('%i repeat the deciding failure as often', async (retries) => {
    const run = await simulate(makeUnits(1), failsOn(['u0']), { retries });
    expect(timesTried(run, ['u0'])).toBe(retries + 1);
    expect(run.culprits).toEqual([
      { unit: makeUnits(1)[0], verdict: run.seen.findLast(({ ids }) => ids.length) },
    ]);
  });

  it('a certain failure needs neither a retry nor the base', async () => {
    const run = await simulate(makeUnits(1), () => ({ outcome: 'fail', certain: true }), { retries: 3 });
    expect([run.trials, blamedIn(run)]).toEqual([1, ['u0']]);
  });

  it('a set that is green on a retry is green', async () => {
    const outcomes = [fail];
    const run = await simulate(makeUnits(9), () => outcomes.shift() ?? pass);
    expect(run).toMatchObject({ accepted: makeUnits(9), culprits: [], progress: { red: [] } });
  });

  it('two flakes that do not name a unit do not convict it', async () => {
    const outcomes = [fail, pass, fail];
    const run = await simulate(makeUnits(2), () => outcomes.shift() ?? pass);
    expect(run.accepted).toEqual(makeUnits(2));
  });
});

describe('updates that interact', () => {
  it('of two that fail only together, the riskier is held back', async () => {
    const units = makeUnits(10).map((unit) => ({ ...unit, risk: unit.id === 'u2' ? 3 : 1 }));
    const run = await simulate(units, (ids) => (ids.includes('u2') && ids.includes('u7') ? fail : pass));
    expect([blamedIn(run), run.accepted.length]).toEqual([['u2'], 9]);
  });

  it.each([false, true])('one that needs a later one is accepted (certain: %s)', async (certain) => {
    const run = await simulate(makeUnits(8), (ids) => {
      if (ids.includes('u0') && !ids.includes('u7')) return { outcome: 'fail', certain };
      return failsOn(['u4'])(ids);
    });
    expect([blamedIn(run), run.accepted.length]).toEqual([['u4'], 7]);
  });

  it.each([
    ['nothing', undefined],
    ['it', namesOne],
  ])('two that need each other are accepted beside a culprit, when the log names %s', async (_, name) => {
    for (const bad of ['u0', 'u5', 'u11']) {
      const ci = (ids) => (ids.includes('u1') === ids.includes('u9') ? failsOn([bad], name)(ids) : fail);
      const run = await simulate(makeUnits(12), ci);
      expect([blamedIn(run), run.accepted.length]).toEqual([[bad], 11]);
    }
  });
});

describe('fallback', () => {
  const older = (count) => async (unit) =>
    makeUnits(count).map((_, age) => ({ id: `${unit.id}@${age}`, risk: 1 }));
  const broken = (id, count) => [id, ...makeUnits(count).map((_, age) => `${id}@${age}`)];

  it('rules out a whole major version in one trial, and still finds one within it that passes', async () => {
    const fallbacksOf = async (unit) =>
      (await older(20)(unit)).map((candidate, index) => ({ ...candidate, isMajor: index < 15 }));
    const outcome = async (count) => {
      const ci = failsOn(broken('u1', count));
      const [plain, run] = await Promise.all(
        [{}, { fallbacksOf }].map((more) => simulate(makeUnits(2), ci, more)),
      );
      const ids = (await fallbacksOf({ id: 'u1' })).map(({ id }) => id);
      return [ids.indexOf(run.culprits[0].fallback.id), run.trials - plain.trials];
    };
    expect(await outcome(15)).toEqual([15, 2]);
    expect(await outcome(6)).toEqual([6, 5]);
  });

  it('finds the newest of 16 older versions that passes, in at most 5 trials', async () => {
    for (let count = 0; count <= 16; count++) {
      const run = await simulate(makeUnits(2), failsOn(broken('u1', count)), { fallbacksOf: older(16) });
      const expected = count < 16 ? [`u1@${count}`] : [];
      expect(run.culprits.map(({ fallback }) => fallback?.id)).toEqual([expected[0]]);
      expect(idsOf(run.accepted)).toEqual(['u0', ...expected]);
      expect(run.green.ids).toEqual(idsOf(run.accepted));
      expect(run.started.filter((ids) => ids.join().includes('@')).length).toBeLessThanOrEqual(5);
    }
  });

  it('reaches the oldest of many', async () => {
    const run = await simulate(makeUnits(1), failsOn(broken('u0', 99)), { fallbacksOf: older(100) });
    expect(idsOf(run.accepted)).toEqual(['u0@99']);
  });

  it('tries each on top of the others', async () => {
    const ci = (ids) => (ids.includes('u0@0') && ids.includes('u1@0') ? fail : failsOn(['u0', 'u1'])(ids));
    const run = await simulate(makeUnits(2), ci, { fallbacksOf: older(2) });
    expect(idsOf(run.accepted)).toEqual(['u0@0', 'u1@1']);
  });
});

describe('stopping early', () => {
  it('an inconclusive trial ends the search and blames nothing', async () => {
    const outcomes = [fail, pass, pass, { outcome: 'inconclusive' }];
    const run = await simulate(makeUnits(8), () => outcomes.shift());
    expect(run).toMatchObject({
      culprits: [],
      trials: 4,
      stopped: { why: 'inconclusive', verdict: run.seen[3] },
    });
    expect(idsOf(run.accepted)).toEqual(run.started[2]);
  });

  it('the last trials go to retries, so that some culprits are known', async () => {
    const units = makeUnits(50);
    const run = await simulate(units, failsOn(idsOf(units).filter((_, index) => index % 2)), {
      maxTrials: 30,
    });
    expect([run.trials, run.stopped.why]).toEqual([30, 'max-trials']);
    expect(run.culprits.length).toBeGreaterThanOrEqual(5);
  });

  it('the deadline drops the trials under way, and the last green set stands', async () => {
    const clock = new AbortController();
    let durations = 0;
    const ci = (ids) => {
      if (ids.length > 0 && !ids.includes('u39')) setImmediate(() => clock.abort());
      return failsOn(['u39'])(ids);
    };
    const run = await simulate(makeUnits(40), ci, {
      parallel: 3,
      deadline: clock.signal,
      duration: () => ++durations,
    });
    expect(run).toMatchObject({ stopped: { why: 'time' }, culprits: [], leftRunning: 0 });
    expect(run.accepted.length).toBeGreaterThan(0);
    expect(idsOf(run.accepted)).toEqual(run.seen.at(-1).ids);
    expect(run.aborted).toBeGreaterThan(0);
  });

  it('a deadline that has passed starts nothing', async () => {
    const run = await simulate(makeUnits(2), () => pass, { deadline: AbortSignal.abort() });
    expect(run).toMatchObject({ trials: 0, stopped: { why: 'time' }, undecided: makeUnits(2) });
  });

  it('a throw aborts the other trials, waits for them and propagates', async () => {
    const events = [];
    let calls = 0;
    const judge = async (_set, signal) => {
      if (++calls === 1) return fail;
      if (calls === 3) throw new Error('disk full');
      await new Promise((resolve) => signal.addEventListener('abort', () => setTimeout(resolve, 5)));
      events.push('cleaned up');
      throw new Error('aborted');
    };
    const judgeBase = (signal) => judge([], signal);
    const pending = search({ units: makeUnits(8), judge, judgeBase, parallel: 3, retries: 1, maxTrials: 60 });
    await expect(pending).rejects.toThrow('disk full');
    expect(events).toEqual(['cleaned up', 'cleaned up']);
  });
});

it('a speculative trial is aborted once it is needless, and its slot is used again', async () => {
  let calls = 0;
  const duration = () => (++calls % 3 === 0 ? 1 : 4);
  const run = await simulate(makeUnits(40), failsOn(['u5', 'u30']), { parallel: 3, duration });
  expect(run).toMatchObject({ mostAtOnce: 3, leftRunning: 0 });
  expect(run.aborted).toBeGreaterThan(0);
  expect(blamedIn(run)).toEqual(['u5', 'u30']);
});

describe('resume', () => {
  it('a green set that has every unit costs no trial', async () => {
    const run = await simulate(makeUnits(2), () => fail, { resume: { green: ['u0', 'u1'], red: [] } });
    expect(run).toMatchObject({ accepted: makeUnits(2), trials: 0, green: undefined });
  });

  it('goes on inside the red set', async () => {
    const resume = { green: ['u0', 'u1'], red: [['u2', 'u3']] };
    const run = await simulate(makeUnits(20), failsOn(['u3']), { resume });
    expect([run.started[0], blamedIn(run)]).toEqual([['u0', 'u1', 'u2'], ['u3']]);
  });

  it('blames nobody on an earlier failure alone', async () => {
    const run = await simulate(makeUnits(1), () => pass, {
      resume: { green: [], red: [['u0'], ['u0']] },
      retries: 0,
    });
    expect(run.accepted).toEqual(makeUnits(1));
  });

  it.each([
    { green: ['u0', 'gone'], red: [['u1']] },
    { green: [], red: [['u1', 'gone']] },
  ])('an unknown id voids what holds it: %j', async (resume) => {
    expect((await simulate(makeUnits(3), () => pass, { resume })).started).toEqual([['u0', 'u1', 'u2']]);
  });
});
