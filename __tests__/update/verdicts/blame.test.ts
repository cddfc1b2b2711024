import { describe, expect, test } from '@jest/globals';
import { forgesFor } from '../../support/forges/index.js';
import { git } from '../../support/repository.js';
import { depsOn, moveMain, registry } from '../people/story.js';
import { isBroken, tests, withPipeline, withStatus } from './scene.js';

const releases = { left: ['1.1.0'], right: ['2.0.0'] };
const broken = ['right@2.0.0'];

describe.each(forgesFor('github'))('on %s', (kind) => {
  test('a preview alone passes nothing: the tests run on a draft, and the report names what judged', () => {
    const preview = {
      file: 'preview',
      outside: 'status' as const,
      jobs: () => [{ name: 'preview', result: 'pass' as const }],
    };
    const workflows = [preview, tests({}, { on: ['push', 'merge-request'], branches: ['main'] })];
    const entry = { actions: [{ name: 'auto-merge' }] };
    return withPipeline(kind, { releases, broken, workflows, entry }, async ({ forge, run }) => {
      const result = await run();
      expect([result.code, depsOn(forge, 'main')]).toEqual([0, { left: '1.1.0', right: '1.0.0' }]);
      expect(result.stderr).toMatch(/Verified together by your pipeline.*test/);
    });
  });

  test('an outage after a green day blames nothing and closes nothing', () =>
    withPipeline(kind, { releases, workflows: [tests()] }, async ({ forge, run, openRequests }) => {
      await run();
      moveMain(forge);
      forge.runCi();
      forge.workflows[0] = tests({ result: 'fail', log: '503 Service Unavailable' });
      const newer = registry({ left: ['1.1.0', '1.2.0'], right: ['2.0.0'] });
      const down = await run([], newer);
      expect([down.code, down.entry.error.code, withStatus(down.updates, 'failure')]).toEqual([
        1,
        'red-base',
        [],
      ]);
      expect([openRequests().length, depsOn(forge).left]).toEqual([1, '1.1.0']);

      forge.workflows[0] = tests();
      expect([(await run([], newer)).code, depsOn(forge).left]).toEqual([0, '1.2.0']);
    }));

  test('a job that needs a protected variable fails the control too, and the message says what differs', () => {
    const workflows = [
      { jobs: ({ branch }) => [{ name: 'e2e', result: branch === 'main' ? 'pass' : 'fail' } as const] },
    ];
    return withPipeline(kind, { releases, workflows }, async ({ run }) => {
      const { code, entry, updates } = await run();
      expect([code, withStatus(updates, 'failure')]).toEqual([1, []]);
      expect(entry.error.remedy).toMatch(/protected/);
      expect(entry.error.remedy).toMatch(/ci\.ignoreChecks.*e2e|e2e.*ci\.ignoreChecks/s);
    });
  });

  test.each([
    ['a green subset', releases, ['left']],
    ['a harmless edit', { right: ['2.0.0'] }, []],
  ])('where CI filters on paths, %s is the control', (_what, some, good) =>
    withPipeline(
      kind,
      { releases: some, broken, workflows: [tests({}, { paths: ['deps.json'] })] },
      async ({ forge, run }) => {
        moveMain(forge);
        const { code, updates } = await run();
        expect([code, withStatus(updates, 'success'), withStatus(updates, 'failure')]).toEqual([
          0,
          good,
          ['right'],
        ]);
      },
    ),
  );

  test('an update that makes CI hang is found, and the rest is delivered', () => {
    const workflows = [
      { jobs: (context) => [{ name: 'test', result: isBroken(context) ? 'cancelled' : 'pass' } as const] },
    ];
    return withPipeline(kind, { releases, broken, workflows }, async ({ run }) => {
      const { code, updates } = await run();
      expect([code, updates]).toMatchObject([
        0,
        { left: { status: 'success' }, right: { status: 'failure', reason: { code: 'timeout' } } },
      ]);
    });
  });
});

test.each([
  ['the forge requires', {}],
  ['ci.checks names', { checks: ['^test$', '^percy$'] }],
])('when a check that %s is down, one real culprit gets no other update blamed', (_how, ci) =>
  withPipeline('github', { releases, broken, workflows: [tests()], ci }, async ({ forge, run }) => {
    forge.protect('main', { requiredChecks: ['test', 'percy'] });
    const { code, entry, updates } = await run();
    expect([code, updates.left.status]).toEqual([1, 'unknown']);
    expect(entry.error.message).toMatch(/did not run: \^?percy/);
  }),
);

test('a dispatched workflow that skips its tests passes nothing', () => {
  const jobs = () => [
    { name: 'lint', result: 'pass' } as const,
    { name: 'test', result: 'skipped' } as const,
  ];
  const workflows = [{ file: 'ci.yml', on: ['dispatch' as const], jobs }];
  return withPipeline('github', { releases, workflows, ci: { workflows: ['ci.yml'] } }, async ({ run }) => {
    const { code, entry, updates } = await run();
    expect([code, withStatus(updates, 'success')]).toEqual([1, []]);
    expect(`${entry.error.message} ${entry.error.remedy}`).toMatch(/did not run: test.*workflow_dispatch/s);
  });
});

test('a draft that conflicts with a main that has moved blames nothing, though others pass', () =>
  withPipeline(
    'github',
    {
      releases: { a: ['1.1.0'], b: [], c: [], d: ['1.1.0'] },
      workflows: [tests({}, { on: ['merge-request'] })],
      ci: { trigger: 'merge-request' },
    },
    async ({ forge, run }) => {
      const deps = git(forge.repository, 'show', 'main:deps.json').replace(/("d": ")1.0.0/, '$11.0.1');
      let hasMoved = false;
      forge.onRequest(({ kind }) => {
        if (kind !== 'push' || hasMoved) return;
        hasMoved = true;
        forge.person.commit('main', { 'deps.json': `${deps}\n` });
      });
      const { entry, updates } = await run();
      expect([withStatus(updates, 'failure'), entry.error.message]).toEqual([
        [],
        expect.stringContaining('conflicts'),
      ]);
    },
  ));

test('a draft that merges with a main that has just broken blames nothing', () =>
  withPipeline(
    'github',
    { releases, workflows: [tests({}, { on: ['merge-request'] })], ci: { trigger: 'merge-request' } },
    async ({ forge, run }) => {
      let isBrokenYet = false;
      forge.onRequest(({ kind }) => {
        if (kind !== 'push' || isBrokenYet) return;
        isBrokenYet = true;
        forge.person.commit('main', { 'broken.txt': 'left\n' });
      });
      const { code, updates } = await run();
      expect([code, withStatus(updates, 'failure')]).toEqual([1, []]);
    },
  ));

test('at parallel 8 the report counts every run that was started', () => {
  const many = Object.fromEntries(Array.from({ length: 50 }, (_, index) => [`p${index}`, ['1.1.0']]));
  const workflows = [
    {
      jobs: (context) =>
        tests({ takes: 1 + (context.branch.charCodeAt(context.branch.length - 1) % 3) }).jobs(context),
    },
  ];
  return withPipeline(
    'gitlab',
    { releases: many, broken: ['p7@1.1.0', 'p31@1.1.0'], workflows, ci: { parallel: 8 } },
    async ({ run, trialRuns }) => {
      const { entry, updates } = await run();
      expect([withStatus(updates, 'failure'), entry.trials]).toEqual([['p7', 'p31'], trialRuns().length]);
      expect(entry.trials).toBeLessThanOrEqual(30);
    },
  );
});
