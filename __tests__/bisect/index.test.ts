import { describe, expect, it } from '@jest/globals';
import { search } from '../../src/bisect/index.js';
import { blamedIn, failsOn, idsOf, keyOf, makeUnits, namesOne, simulate } from './simulation.js';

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

describe('retries', () => {
  it.each([0, 1, 3])('%i repeat the deciding failure as often', async (retries) => {
    const run = await simulate(makeUnits(1), failsOn(['u0']), { retries });
    expect(timesTried(run, ['u0'])).toBe(retries + 1);
    expect(run.culprits).toEqual([
      { unit: makeUnits(1)[0], observation: run.observations.findLast(({ set }) => set.length) },
    ]);
  });

  it('a certain failure needs neither a retry nor the base', async () => {
    const run = await simulate(makeUnits(1), () => ({ outcome: 'fail', certain: true }), { retries: 3 });
    expect([run.trials, blamedIn(run)]).toEqual([1, ['u0']]);
  });

  it('a set that is green on a retry is green', async () => {
    const outcomes = [fail];
    const run = await simulate(makeUnits(9), () => outcomes.shift() ?? pass);
    expect(run).toMatchObject({ accepted: makeUnits(9), culprits: [] });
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

describe('units that were held back earlier', () => {
  const held = ['h0', 'h1'].map((id) => ({ id, risk: 1 }));

  it('are left alone while nothing fails', async () => {
    expect((await simulate(makeUnits(2), () => pass, { held })).started).toEqual([['u0', 'u1']]);
  });

  it('are accepted with a new culprit that needs one, and never blamed', async () => {
    const ci = (ids) => (ids.includes('u1') === ids.includes('h1') ? failsOn(['h0'])(ids) : fail);
    const run = await simulate(makeUnits(3), ci, { held });
    expect(run).toMatchObject({ culprits: [], undecided: [], stopped: undefined });
    expect(idsOf(run.accepted)).toEqual(['u0', 'u1', 'u2', 'h1']);
    expect(run.started.filter((ids) => /h/.test(ids.join()) && !ids.includes('u1'))).toEqual([]);
  });
});

describe('stopping early', () => {
  it('the last trials go to retries, so that some culprits are known', async () => {
    const units = makeUnits(50);
    const run = await simulate(units, failsOn(idsOf(units).filter((_, index) => index % 2)), {
      maxTrials: 30,
    });
    expect([run.trials, run.stopped.why]).toEqual([30, 'max-trials']);
    expect(run.culprits.length).toBeGreaterThanOrEqual(5);
  });

  it('the deadline aborts the trials under way with its reason, and the last green set stands', async () => {
    const clock = new AbortController();
    let durations = 0;
    const ci = (ids) => {
      if (!ids.includes('u39')) setImmediate(() => clock.abort('time is up'));
      return failsOn(['u39'])(ids);
    };
    const run = await simulate(makeUnits(40), ci, {
      parallel: 3,
      deadline: clock.signal,
      duration: () => ++durations,
    });
    expect(run).toMatchObject({ stopped: { why: 'time' }, culprits: [], leftRunning: 0, trials: 4 });
    expect(idsOf(run.accepted)).toEqual(run.seen.at(-1).ids);
    expect(run.aborted).toEqual(['time is up', 'time is up']);
    expect(run.running.map(keyOf)).toEqual(run.started.slice(2).map(keyOf));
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
    const pending = search({
      units: makeUnits(8),
      judge,
      judgeBase,
      now: () => calls,
      parallel: 3,
      retries: 1,
      maxTrials: 60,
    });
    await expect(pending).rejects.toThrow('disk full');
    expect(events).toEqual(['cleaned up', 'cleaned up']);
  });
});

it('a certain failure frees its slot at once', async () => {
  const ci = (ids) => (ids.includes('u5') ? { outcome: 'fail', certain: true } : pass);
  const duration = (ids) => (ids.includes('u5') ? 0 : 1);
  const run = await simulate(makeUnits(40), ci, { parallel: 8, duration });
  expect([blamedIn(run), run.trials]).toEqual([['u5'], run.started.length]);
  expect(run.rounds).toBeLessThanOrEqual(2);
});
