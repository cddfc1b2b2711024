import { describe, expect, test } from '@jest/globals';
import { forgesFor } from '../../support/forges/index.js';
import { git } from '../../support/repository.js';
import { toyProject } from '../../support/toy.js';
import { withForge } from '../../support/toy-forge.js';
import { DAY, depsOn, forcePush, isOnMain, moveMain, reconfigure, runAt, statesOf } from './story.js';

const releases = { left: ['1.1.0'] };

function expectPeace(forge, { code, entry, updates }) {
  expect([code, entry.trials, forge.writes()]).toEqual([0, 0, []]);
  expect(updates.left).toMatchObject({ status: 'success', version: '1.1.0' });
}

function expectRebased(forge, { code, entry }, why = '') {
  expect({ why, code, trials: entry.trials, isOnMain: isOnMain(forge), ...depsOn(forge) }).toEqual({
    why,
    code: 0,
    trials: 1,
    isOnMain: true,
    left: '1.1.0',
  });
}

describe.each(forgesFor('github'))('on %s', (kind) => {
  test('an open request is left in peace when main moves, until there is a reason', () => {
    const afterUpdate = { command: 'cp deps.json generated', files: 'generated' };
    const files = toyProject({ releases, entry: { afterUpdate } });
    // A dependency file that no update changes.
    files['toy.cjs'] = String(files['toy.cjs']).replace(
      "return ['deps.json']",
      "return ['deps.json', 'toy.rc']",
    );
    return withForge(kind, { ...files, 'toy.rc': '', generated: '' }, async (forge, run) => {
      await run();
      const earlier = moveMain(forge);
      expectPeace(forge, await run());

      const reasons = {
        'a file that it changes': () => forge.person.commit('main', { generated: 'By hand\n' }),
        'a dependency file': () => forge.person.commit('main', { 'toy.rc': 'strict\n' }),
        'another command': () =>
          reconfigure(forge, { entry: { afterUpdate, ci: { command: './check && true' } } }),
        'a rewritten history': () => {
          forcePush(
            forge,
            'main',
            git(forge.repository, 'commit-tree', '-p', earlier, '-m', 'Squash', 'main^{tree}'),
          );
          moveMain(forge);
        },
        "the forge's rule": () => {
          forge.protect('main', { upToDate: true, needsApproval: true });
          moveMain(forge);
        },
      };
      for (const [why, happen] of Object.entries(reasons)) {
        happen();
        expectRebased(forge, await run(), why);
      }
      expect(statesOf(forge.mergeRequests)).toEqual(['open']);
    });
  });

  test('an offer is tried again once it is a week old', () =>
    withForge(kind, toyProject({ releases }), async (forge, run) => {
      await run();
      moveMain(forge);
      expectPeace(forge, await runAt(forge, Date.now() + 6 * DAY));
      expectRebased(forge, await runAt(forge, Date.now() + 8 * DAY));
      moveMain(forge);
      expectPeace(forge, await runAt(forge, Date.now() + 9 * DAY));
    }));

  test.each([
    ['under rebase: always', { rebase: 'always' }],
    ['without a request', { actions: [] }],
  ])('%s, the branch follows main', (_when, entry) =>
    withForge(kind, toyProject({ releases, entry }), async (forge, run) => {
      await run();
      moveMain(forge);
      expectRebased(forge, await run());
      expect(forge.mergeRequests).toHaveLength('rebase' in entry ? 1 : 0);
    }),
  );
});
