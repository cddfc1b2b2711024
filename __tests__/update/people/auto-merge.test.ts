import { describe, expect, test } from '@jest/globals';
import { forgesFor } from '../../support/forges/index.js';
import { brokenList, toyProject } from '../../support/toy.js';
import { withForge } from '../../support/toy-forge.js';
import { commentsOn, depsOn, isOnMain, moveMain, pausableCheck, statesOf } from './story.js';

const releases = { left: ['1.1.0'], right: ['1.0.1'] };
const UNTOUCHED = { left: '1.0.0', right: '1.0.0' };
const ON_SUCCESS = { name: 'auto-merge', on: 'success' };
const breakRight = (forge) => forge.person.commit('main', { 'broken.txt': brokenList(['right@1.0.1']) });

describe.each(forgesFor('github'))('on %s', (kind) => {
  test.each([
    ['by push', [ON_SUCCESS], []],
    ['through a request', [{ name: 'create-merge-request' }, ON_SUCCESS], ['open']],
  ])(
    'with on: success, a result that is partial on the new main does not land %s',
    (_how, actions, states) => {
      const { command, during } = pausableCheck();
      return withForge(
        kind,
        toyProject({ releases, entry: { actions, ci: { command } } }),
        async (forge, run) => {
          const { code, entry } = await during(run, () => breakRight(forge));
          expect(depsOn(forge, 'main')).toEqual(UNTOUCHED);
          expect([code, entry.status, statesOf(forge.mergeRequests)]).toEqual([0, 'partial', states]);
          expect(depsOn(forge)).toEqual({ left: '1.1.0', right: '1.0.0' });
        },
      );
    },
  );

  test('a queued merge follows main, and is turned off when its condition no longer holds', () => {
    const actions = [{ name: 'create-merge-request' }, ON_SUCCESS];
    return withForge(kind, toyProject({ releases, entry: { actions } }), async (forge, run) => {
      forge.protect('main', { needsApproval: true });
      await run();
      const [request] = forge.mergeRequests;
      expect(request.autoMerge).toBeDefined();

      // No dependency file changes, so only auto-merge has a reason to look again.
      breakRight(forge);
      const { entry } = await run();
      expect([entry.status, isOnMain(forge)]).toEqual(['partial', true]);
      forge.person.approve(request);
      expect([request.state, depsOn(forge, 'main')]).toEqual(['open', UNTOUCHED]);
    });
  });

  test('when main keeps moving, a request is left open that says why', () =>
    withForge(
      kind,
      toyProject({ releases, entry: { actions: [{ name: 'auto-merge' }] } }),
      async (forge, run) => {
        let isBusy = true;
        forge.onRequest(
          ({ refs }) => isBusy && refs?.some((ref) => ref.startsWith('refs/heads/')) && moveMain(forge),
        );
        const { code, entry } = await run();
        expect([code, entry.actions[0].message]).toEqual([1, expect.stringContaining('main kept moving')]);
        expect([statesOf(forge.mergeRequests), depsOn(forge, 'main')]).toEqual([['open'], UNTOUCHED]);
        expect(commentsOn(forge.mergeRequests[0])).toEqual([expect.stringContaining('main')]);

        isBusy = false;
        expect((await run()).code).toBe(0);
        expect([statesOf(forge.mergeRequests), depsOn(forge, 'main')]).toEqual([
          ['merged'],
          { left: '1.1.0', right: '1.0.1' },
        ]);
      },
    ));
});
