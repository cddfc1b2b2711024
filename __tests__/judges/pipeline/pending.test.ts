import { describe, expect, test } from '@jest/globals';
import { clearLeftovers } from '../../../src/judges/pipeline/index.js';
import { type FakeWorkflow, FORGES } from '../../support/forges/index.js';
import { job, setUp, testClock, until, UPDATE_BRANCH, withTrials } from './setup.js';

const MINUTE = 60_000;
const PENDING = { outcome: 'pending' };
/** The defaults, under which any wait for CI would outlast the test. */
const ci = {
  trigger: 'auto' as const,
  wait: false,
  pollInterval: undefined,
  startTimeout: 2 * MINUTE,
  pipelineTimeout: 360 * MINUTE,
};
const slow = (
  minutes: number,
  more: Partial<FakeWorkflow> = {},
  result: 'pass' | 'fail' = 'pass',
): FakeWorkflow[] => [{ jobs: () => [job('test', result, { minutes })], ...more }];

describe.each(FORGES)('on %s', (kind) => {
  test('a pipeline outlives the time budget with its draft, and a run on the next day collects it', () => {
    const clock = testClock();
    const options = {
      clock,
      workflows: slow(120, { on: ['merge-request'] }),
      ci: { ...ci, wait: true, trigger: 'merge-request' as const },
    };
    return withTrials(kind, options, async (first) => {
      const deadline = new AbortController();
      const judging = first.judge('main', deadline.signal, { isTimeUp: () => true });
      await until(() => first.trialRuns().length > 0);
      expect(await first.verifier.listPending()).toEqual([]);
      deadline.abort();
      expect(await judging).toEqual(PENDING);
      await first.verifier.close();
      expect(first.traces()).toHaveLength(2);

      clock.pass(24 * 60);
      const next = await first.nextRun(null);
      await clearLeftovers(next.setup);
      const [trial] = await next.verifier.listPending();
      const { outcome, startedAt, endedAt } = await next.resume(trial);
      expect([outcome, startedAt, Math.floor((endedAt - startedAt) / MINUTE)]).toEqual([
        'pass',
        trial.madeAt.getTime(),
        120,
      ]);
      expect([next.trialRuns().length, next.traces()]).toEqual([1, []]);
    });
  });

  test('without waiting, runs go from the push to a draft to a verdict, with no memory', () => {
    const clock = testClock();
    return withTrials(
      kind,
      { clock, ci, workflows: slow(20, { on: ['merge-request'] }, 'fail') },
      async (first) => {
        expect(await first.judge()).toEqual(PENDING);
        const seen: string[] = [];
        let last = first;
        for (const minutes of [1, 2, 1, 10, 10]) {
          clock.pass(minutes);
          last = await first.nextRun(null);
          const [trial] = await last.verifier.listPending();
          seen.push(`${(await last.resume(trial)).outcome} ${last.trialRequests().length}`);
        }
        expect(seen).toEqual(['pending 0', 'pending 1', 'pending 1', 'pending 1', 'fail 1']);
        expect(last.traces()).toEqual([]);
        await (await last.nextRun()).control([], ['test']);
        expect(last.trialRequests()).toMatchObject([{ state: 'closed' }, { state: 'open', draft: true }]);
      },
    );
  });

  test('ci.timeout counts from the start, and an outage of the forge loses no trial', () => {
    const clock = testClock();
    return withTrials(kind, { clock, ci, workflows: slow(999) }, async (first) => {
      await first.judge();
      clock.pass(361);
      const { fake, verifier, resume, trialRuns, traces } = await first.nextRun();
      const [trial] = await verifier.listPending();
      fake.inject({ kind: '429', times: Infinity });
      expect(await resume(trial)).toEqual(PENDING);
      fake.clearFaults();
      expect(await resume(trial)).toMatchObject({ outcome: 'inconclusive', isHang: true });
      expect([trialRuns()[0].cancelled, traces()]).toEqual([true, []]);
    });
  });

  test("a living job's trials are not listed, and a failure is no verdict once its branch is gone", () => {
    const clock = testClock();
    return withTrials(kind, { clock, ci, workflows: slow(5, {}, 'fail') }, async (first) => {
      await first.judge();
      const [trial] = await first.verifier.listPending();
      first.fake.nextJob({ overlap: true });
      const other = await setUp(first.fake, ci);
      expect(await other.verifier.listPending()).toEqual([]);
      clock.pass(6);
      expect(await first.resume(trial)).toMatchObject({ outcome: 'fail' });
      expect(await other.resume(trial)).toEqual(PENDING);
      expect(other.traces()).toEqual([]);
    });
  });

  test('trials are discarded when asked, or once no run can want them', () => {
    const clock = testClock();
    const options = {
      clock,
      ci: { ...ci, trigger: 'merge-request' as const },
      workflows: slow(1e6, { on: ['merge-request'] }),
    };
    return withTrials(kind, options, async ({ judge, verifier, setup, traces, trialRuns }) => {
      await judge();
      await judge();
      await verifier.discard((await verifier.listPending()).slice(1));
      expect(traces()).toHaveLength(2);
      clock.pass(33 * 24 * 60);
      await clearLeftovers(setup);
      expect([traces(), trialRuns().map(({ cancelled }) => cancelled)]).toEqual([[], [true, true]]);
    });
  });
});

test('a collected trial waits for every workflow that was dispatched', () => {
  const clock = testClock();
  const workflows = [...slow(1), ...slow(1, { file: 'late.yml', on: ['dispatch'], appearsAfter: 99 })];
  return withTrials('github', { clock, workflows, ci: { ...ci, workflows: ['LATE'] } }, async (first) => {
    await first.judge();
    clock.pass(9);
    const { verifier, resume } = await first.nextRun();
    expect((await resume((await verifier.listPending())[0])).reason!.message).toMatch(
      /did not run: late\.yml/,
    );
  });
});

test.each([
  [UPDATE_BRANCH, true],
  ['update/composer/develop', true],
  ['update/a-service-with-a-long-name/release/2026-12-autumn', false],
  [`update/npm/${'é'.repeat(30)}`, false],
])(
  'the trial branches of %s differ within 63 bytes, and are found with those of the released naming',
  (updateBranch, fits) =>
    withTrials('gitlab', {}, async ({ fake }) => {
      const { judge, verifier, traces } = await setUp(fake, ci, { updateBranch });
      await judge();
      await judge();
      expect(new Set(traces().map((name) => Buffer.from(name).toString('hex', 0, 63))).size).toBe(2);
      expect(traces().map((name) => name.startsWith(`${updateBranch}--trial-`))).toEqual([fits, fits]);
      fake.person.commit(`${updateBranch}--trial-0a1b2c3d_00000000p1-7`, {});
      expect(await verifier.listPending()).toHaveLength(3);
    }),
);
