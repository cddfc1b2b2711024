import { describe, expect, test } from '@jest/globals';
import { forgesFor } from '../../support/forges/index.js';
import { toyProject } from '../../support/toy.js';
import { withForge } from '../../support/toy-forge.js';
import { branchPushes, deleteMemory, depsOn, moveMain, registry, statesOf, tipOf } from './story.js';

const releases = { left: ['1.1.0'], right: ['1.0.1'] };
const REVERTED = { status: 'skipped', reason: { code: 'reverted' } };

describe.each(forgesFor('gitlab'))('on %s', (kind) => {
  test('what landed by push and was reverted stays out, until a newer version or --retry', () =>
    withForge(
      kind,
      toyProject({ releases, entry: { actions: [{ name: 'auto-merge' }] } }),
      async (forge, run) => {
        await run();
        const reverted = forge.person.revert(tipOf(forge, 'main'));
        const { code, entry, updates } = await run();
        expect([code, entry.trials, tipOf(forge, 'main')]).toEqual([0, 0, reverted]);
        expect(updates).toMatchObject({ left: REVERTED, right: REVERTED });

        deleteMemory(forge);
        for (let commits = 0; commits < 3; commits++) moveMain(forge);
        const newer = registry({ ...releases, left: ['1.1.0', '1.2.0'] });
        expect((await run([], newer)).updates.right).toMatchObject(REVERTED);
        expect(depsOn(forge, 'main')).toEqual({ left: '1.2.0', right: '1.0.0' });

        await run(['--retry'], newer);
        expect(depsOn(forge, 'main')).toEqual({ left: '1.2.0', right: '1.0.1' });
      },
    ));

  test('a request that auto-merge merged and a person reverted is not made again', () => {
    const actions = [{ name: 'create-merge-request' }, { name: 'auto-merge' }];
    return withForge(kind, toyProject({ releases, entry: { actions } }), async (forge, run) => {
      await run();
      forge.person.revert(tipOf(forge, 'main'));
      deleteMemory(forge);
      expect((await run()).updates).toMatchObject({ left: REVERTED, right: REVERTED });
      expect([statesOf(forge.mergeRequests), branchPushes(forge)]).toEqual([['merged'], []]);
    });
  });

  test("a revert of a person's merge commit counts, and so does one version put back by hand after a squash", () =>
    withForge(kind, toyProject({ releases }), async (forge, run) => {
      await run();
      forge.person.revert(forge.person.merge(forge.mergeRequests[0]));
      deleteMemory(forge);
      expect((await run()).updates).toMatchObject({ left: REVERTED, right: REVERTED });
      expect(statesOf(forge.mergeRequests)).toEqual(['merged']);

      await run([], registry({ left: ['1.2.0'], right: ['1.0.2'] }));
      forge.person.merge(forge.mergeRequests[1], { squash: true, message: 'Bump', removeBranch: true });
      forge.person.commit('main', { 'deps.json': { left: '1.0.0', right: '1.0.2' } });
      deleteMemory(forge);
      const { updates } = await run([], registry({ left: ['1.2.0'], right: ['1.0.2', '1.0.3'] }));
      expect(updates.left).toMatchObject(REVERTED);
      expect(statesOf(forge.mergeRequests)).toEqual(['merged', 'merged', 'open']);
      expect(depsOn(forge)).toEqual({ left: '1.0.0', right: '1.0.3' });
    }));
});
