import { describe, expect, test } from '@jest/globals';
import type { CiSettings } from '../../../src/api/settings.js';
import { type FakeJob, type FakeWorkflow, FORGES } from '../../support/forges/index.js';
import { job, pass, setUp, withTrials } from './setup.js';

const SOON = { startTimeout: 30 };
const NEVER_ENDS = { takes: Infinity };
const only = (...jobs: FakeJob[]): FakeWorkflow[] => [{ jobs: () => jobs }];
const outside = (kind: 'status' | 'check', it: FakeJob, appearsAfter = 0): FakeWorkflow[] => [
  ...only(pass('test')),
  { file: 'other', outside: kind, appearsAfter, jobs: () => [it] },
];

type Case = [name: string, workflows: FakeWorkflow[], expected: RegExp, ci?: Partial<CiSettings>];

const BOTH: Case[] = [
  ['all pass', only(pass('build'), pass('test', { takes: 3 }), job('deploy', 'skipped')), /^pass/],
  ['a later stage fails', only(pass('build'), job('test', 'fail', { takes: 4 })), /^fail CI failed: test\./],
  ['a failure is allowed', only(pass('test'), job('next', 'fail', { allowFailure: true })), /^pass/],
  [
    'unless ci.checks names it',
    only(pass('test'), job('next', 'fail', { allowFailure: true })),
    /^fail .*next/,
    { checks: [/next/] },
  ],
  [
    'a child fails after its parent passed',
    only(pass('lint'), pass('sub', { child: [job('unit', 'fail', { takes: 5 })] })),
    /^fail .*unit/,
  ],
  ['a child passes', only(pass('sub', { child: [pass('unit', { takes: 3 })] })), /^pass/],
  ['the run cannot start', only(), /^inconclusive Git(Hub|Lab) could not (start|create)/],
  ['all are skipped', only(job('test', 'skipped')), /^inconclusive No check passed/, SOON],
  ['one is cancelled', only(pass('build'), job('test', 'cancelled')), /^hang CI was cancelled.*: test/],
  ['one finds no runner', only(pass('build'), job('test', 'no-runner')), /^inconclusive .*no runner: test\./],
  [
    'one waits for a person',
    only(pass('build'), job('gate', 'manual'), pass('test')),
    /^inconclusive CI waits for a person: gate/,
  ],
  ['and is ignored', only(pass('test'), job('deploy', 'manual')), /^pass/, { ignoreChecks: [/deploy/] }],
  ['an ignored one fails', only(job('audit', 'fail'), pass('test')), /^pass/, { ignoreChecks: [/^audit$/] }],
  ['one never ends', only(pass('test', NEVER_ENDS)), /^hang CI did not finish/, { pipelineTimeout: 30 }],
  [
    'a required one is skipped',
    only(pass('lint'), job('test', 'skipped')),
    /^inconclusive Required .*: test\./,
    { ...SOON, checks: [/test/] },
  ],
  ['a status fails just after the rest passed', outside('status', job('ext', 'fail'), 2), /^fail .*ext/],
  [
    'a required status comes much later',
    outside('status', job('ext', 'fail'), 12),
    /^fail .*ext/,
    { checks: [/^ext$/] },
  ],
  [
    'an ignored status never ends',
    outside('status', pass('ext', NEVER_ENDS)),
    /^pass/,
    { ignoreChecks: [/ext/] },
  ],
];

const ONE: Record<string, Case[]> = {
  github: [
    ["another app's check fails", outside('check', job('ext', 'fail', { takes: 4 })), /^fail .*ext/],
    [
      'an ignored workflow never ends',
      [...only(pass('test')), { file: 'slow.yml', jobs: () => [pass('x', NEVER_ENDS)] }],
      /^pass/,
      { ignoreChecks: [/slow\.yml/] },
    ],
    [
      'the 120th job fails',
      only(...Array.from({ length: 120 }, (_, n) => job(`j${n}`, n < 119 ? 'pass' : 'fail', { takes: 0 }))),
      /^fail .*j119/,
    ],
  ],
  gitlab: [
    ...['no_updates_running', 'job_router_failure', 'a_reason_of_next_year'].map((failureReason): Case => [
      failureReason,
      only(job('test', 'fail', { failureReason })),
      /^inconclusive /,
    ]),
    [
      'a job runs out of time',
      only(job('test', 'fail', { failureReason: 'server_timeout_running' })),
      /^hang /,
    ],
    [
      'an include cannot be read',
      [{ jobs: () => [], yamlErrors: 'Project `acme/ci` not found or access denied!' }],
      /^inconclusive .*Project `acme\/ci` not found/,
    ],
    [
      'a manual job is optional',
      only(pass('test'), job('deploy', 'manual', { allowFailure: true })),
      /^pass/,
    ],
    [
      'an ignored job never ends',
      only(pass('test'), pass('slow', NEVER_ENDS)),
      /^pass/,
      { ignoreChecks: [/slow/] },
    ],
    [
      'a child may fail',
      only(pass('test'), pass('sub', { allowFailure: true, child: [job('unit', 'fail')] })),
      /^pass/,
    ],
  ],
};

describe.each(FORGES)('on %s', (kind) => {
  test('each kind of CI gets its verdict, and leaves nothing behind or running', () =>
    withTrials(kind, {}, async ({ fake }) => {
      for (const [name, workflows, expected, ci] of [...BOTH, ...ONE[kind]]) {
        fake.workflows.splice(0, Infinity, ...workflows);
        const { judge, traces, warnings, trialRuns } = await setUp(fake, ci);
        const { outcome, reason, isHang } = await judge();
        const hangs = trialRuns().filter(
          (run) => !run.outside && !run.cancelled && run.jobs.some((it) => it.takes === Infinity),
        );
        expect({
          name,
          verdict: `${isHang && outcome === 'inconclusive' ? 'hang' : outcome} ${reason?.message}`,
          left: [...traces(), ...hangs, ...warnings],
        }).toEqual({
          name,
          verdict: expect.stringMatching(expected),
          left: [],
        });
      }
    }));

  test("gives the failing step's output alone, with a link, and a verdict even without it", () =>
    withTrials(
      kind,
      { workflows: only(job('test', 'fail', { log: 'left is broken\n  at index.js' })) },
      async ({ fake, judge }) => {
        const expected = {
          github: 'Run npm test\nleft is broken\n  at index.js\nError: Process completed with exit code 1.',
          gitlab: '$ npm test\nleft is broken\n  at index.js\n\nERROR: Job failed: exit code 1',
        };
        expect(await judge()).toMatchObject({
          reason: { code: 'ci-failed' },
          log: expected[kind],
          url: expect.stringMatching(/\/jobs?\/\d+$/),
        });
        expect(fake.requests.filter((it) => it.kind === 'log').map((it) => it.token)).toEqual(
          kind === 'github' ? [undefined] : [],
        );
        fake.inject({ kind: '429', match: /logs|trace/, times: Infinity });
        expect(await judge()).toMatchObject({ outcome: 'fail', log: undefined });
      },
    ));

  test('waits for a check that earlier trials had', () =>
    withTrials(kind, { workflows: outside('status', pass('ext')) }, async ({ fake, judge }) => {
      expect(await judge()).toMatchObject({ outcome: 'pass' });
      fake.workflows.splice(0, Infinity, ...outside('status', job('ext', 'fail'), 12));
      expect(await judge()).toMatchObject({ outcome: 'fail' });
    }));

  test('outlasts a short outage, and blames nothing for a long one', () =>
    withTrials(kind, { workflows: only(pass('test')) }, async ({ fake, judge, traces }) => {
      fake.inject({ kind: '429', times: 9 });
      expect(await judge()).toMatchObject({ outcome: 'pass' });
      fake.inject({ kind: '429', times: Infinity });
      expect(await judge()).toMatchObject({ outcome: 'inconclusive' });
      expect(traces()).toEqual([]);
    }));
});

test("a workflow that GitHub cannot start is an update's failure only if the update changed a workflow", () => {
  const FILE = '.github/workflows/ci.yml';
  const workflows: FakeWorkflow[] = [{ jobs: ({ read }) => (read(FILE) === 'v1' ? [pass('test')] : []) }];
  return withTrials('github', { files: { [FILE]: 'v1' }, workflows }, async ({ fake, judge, control }) => {
    fake.person.commit('newer', { [FILE]: 'v2' });
    expect(await judge('newer')).toMatchObject({ outcome: 'fail', failed: ['ci.yml'] });
    expect(await control([FILE], ['ci.yml'])).toMatchObject({ outcome: 'pass', ran: ['ci.yml', 'test'] });
  });
});
