import { describe, expect, test } from '@jest/globals';
import { type FakeWorkflow, FORGES } from '../../support/forges/index.js';
import { git } from '../../support/repository.js';
import { job, pass, withTrials } from './setup.js';

const files = { deps: 'good', code: 'good' };
const ci = { startTimeout: 60, trigger: 'auto' as const };
const tests = (more: Partial<FakeWorkflow> = {}): FakeWorkflow => ({
  jobs: ({ read }) => [job('test', read('deps') === 'good' && read('code') === 'good' ? 'pass' : 'fail')],
  ...more,
});

describe.each(FORGES)('a control on %s', (kind) => {
  test('starts jobs that filter on paths, in the way that the trials did, and changes no byte', () => {
    const workflows = [tests({ on: ['merge-request'], paths: ['deps'] })];
    return withTrials(
      kind,
      { files, ci, workflows },
      async ({ fake, judge, control, trialRequests, traces }) => {
        fake.person.commit('newer', { deps: 'bad', added: '' });
        expect(await judge('newer')).toMatchObject({ outcome: 'fail', ran: ['test'], failed: ['test'] });
        expect(await control(['added', 'deps'], ['test'])).toMatchObject({ outcome: 'pass', ran: ['test'] });
        expect(trialRequests()).toMatchObject([{ draft: true }, { draft: true }]);
        const { headCommit } = trialRequests()[1];
        expect(git(fake.repository, 'diff', '--numstat', 'main', headCommit)).toBe('0\t0\tdeps');
        expect(git(fake.repository, 'show', '--no-patch', headCommit)).not.toContain('Pmbot-Updates');

        const { outcome, reason } = await control(['code'], ['test']);
        expect(`${outcome} ${reason?.message}`).toMatch(
          /^inconclusive test did not run for main without any update/,
        );
        expect(traces()).toEqual([]);
      },
    );
  });

  test('does without its edit where a check objects to it', () =>
    withTrials(kind, { files }, async ({ fake, control, trialRuns }) => {
      const isExecutable = (branch) => git(fake.repository, 'ls-tree', branch, 'deps').startsWith('100755');
      const log = 'deps: marked executable but has no (or invalid) shebang!';
      fake.workflows.push({
        jobs: ({ branch }) => [job('test', isExecutable(branch) ? 'fail' : 'pass', { log })],
      });
      expect(await control(['deps'], ['test'])).toMatchObject({ outcome: 'pass' });
      expect(trialRuns()).toHaveLength(2);
    }));

  test('fails for want of a protected variable, although main is green, and says what differs', () => {
    const workflows: FakeWorkflow[] = [
      { jobs: ({ isProtected }) => [pass('lint'), job('test', isProtected ? 'pass' : 'fail')] },
    ];
    return withTrials(kind, { files, ci, workflows }, async ({ fake, control }) => {
      fake.protect('main');
      fake.runCi();
      const { outcome, failed, reason } = await control(['deps'], ['test']);
      expect([outcome, failed]).toEqual(['fail', ['test']]);
      expect(reason!.remedy).toMatch(
        /test last passed on main itself.*protected variables.*may be down.*ignoreChecks: \['\^test\$'\]/s,
      );
    });
  });

  test('says so when main fails too', () =>
    withTrials(kind, { workflows: [tests()] }, async ({ fake, control }) => {
      fake.runCi();
      expect((await control([], ['test'])).reason!.remedy).toMatch(
        /^Make CI pass on main.*ci\.ignoreChecks/s,
      );
    }));

  test('shows that drafts run on a merge with a main that has just broken', () => {
    const workflows = [tests({ on: ['merge-request'] })];
    return withTrials(kind, { files, ci, workflows }, async ({ fake, judge, control }) => {
      fake.settings.mergedResults = true;
      fake.person.commit('newer', { lock: 'harmless' });
      fake.person.commit('main', { code: 'bad' });
      expect(await judge('newer')).toMatchObject({ outcome: 'fail' });
      expect(await control(['lock'], ['test'])).toMatchObject({
        outcome: 'fail',
        reason: { remedy: expect.stringContaining('a merge with the newest main') },
      });
    });
  });
});
