import { describe, expect, test } from '@jest/globals';
import { versionKey, withMarker } from '../../../src/system/markers.js';
import { forgesFor } from '../../support/forges/index.js';
import { toyProject } from '../../support/toy.js';
import { withForge } from '../../support/toy-forge.js';
import { BRANCH, deleteMemory, depsOn, registry, statesOf, WITH_ISSUE } from './story.js';

describe.each(forgesFor('gitlab'))('on %s', (kind) => {
  test("under another user's token the same request and issue carry on, and declines stay", () => {
    const releases = { left: ['1.1.0'], right: [], bad: ['2.0.0'] };
    const files = toyProject({ releases, broken: ['bad@2.0.0'], entry: { actions: WITH_ISSUE } });
    const right = (...versions: string[]) => registry({ ...releases, right: versions });
    return withForge(kind, files, async (forge, run) => {
      await run();
      const [declined] = forge.mergeRequests;
      forge.person.close(declined);
      await run([], right('1.0.1'));
      const request = forge.mergeRequests[1];
      const said = declined.comments.length;

      const token = { [forge.tokenVariable]: forge.addToken('personal', { user: 'bob' }) };
      deleteMemory(forge);
      const { code, updates } = await run([], { ...token, ...right('1.0.2') });
      expect([code, updates.left.reason?.code]).toEqual([0, 'declined']);
      expect([statesOf(forge.mergeRequests), statesOf(forge.issues)]).toEqual([['closed', 'open'], ['open']]);
      expect(depsOn(forge)).toEqual({ left: '1.0.0', right: '1.0.2', bad: '1.0.0' });
      expect(request.body).toContain('1.0.2');
      expect(declined.comments).toHaveLength(said);

      await run([], { ...token, ...right() });
      expect(statesOf(forge.mergeRequests)).toEqual(['closed', 'closed']);
    });
  });

  test("a stranger's marker declines nothing, and gets no request rewritten or closed", () =>
    withForge(kind, toyProject({ releases: { left: ['1.1.0'] } }), async (forge, run) => {
      const { person } = forge;
      function forgeOne(headBranch: string) {
        person.commit(headBranch, { 'deps.json': { left: '1.1.0' } }, 'chore: update toy dependencies');
        const body = withMarker('Mine', { entry: headBranch, versions: [versionKey('left', '1.1.0')] });
        return person.openMergeRequest({ headBranch, body });
      }
      const forged = [forgeOne(BRANCH), forgeOne('update/gone/main')];
      person.deleteBranch(BRANCH);
      const before = structuredClone(forged);
      await run();
      const own = forge.mergeRequests[2];
      expect(own).toMatchObject({ author: forge.bot, state: 'open' });

      // A fork can hold pmbot's very commit.
      const copy = { headBranch: BRANCH, headCommit: own.headCommit, body: own.body, fromFork: true };
      const forks = ['closed', 'open'].map((state) => person.openMergeRequest({ ...copy, state }));
      expect((await run()).updates.left.version).toBe('1.1.0');
      expect([forge.writes(), statesOf([own, ...forks])]).toEqual([[], ['open', 'closed', 'open']]);
      expect(forged).toEqual(before);
    }));
});
