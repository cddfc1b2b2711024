import { describe, expect, test } from '@jest/globals';
import { forgesFor } from '../../support/forges/index.js';
import { checkOut, git, writeFiles } from '../../support/repository.js';
import { toyProject } from '../../support/toy.js';
import { withForge } from '../../support/toy-forge.js';
import {
  BRANCH,
  branchPushes,
  commentsOn,
  depsOn,
  forcePush,
  isOnMain,
  moveMain,
  registry,
  statesOf,
  tipOf,
} from './story.js';

const files = toyProject({ releases: { left: ['1.1.0'] } });
const left = (version: string) => registry({ left: [version] });
const FIX = { 'fix.txt': 'A fix\n' };

async function expectTakeover(forge, running) {
  const tip = tipOf(forge);
  const { code, entry } = await running();
  expect([code, entry.trials, entry.publication?.status]).toEqual([0, 0, 'left-alone']);
  expect([tipOf(forge), branchPushes(forge)]).toEqual([tip, []]);
}

/** Slips a change into the branch's last commit, whose message and author stay. */
function amend(forge) {
  const dir = checkOut(forge.repository, BRANCH);
  writeFiles(dir, FIX);
  git(dir, 'add', '--all');
  git(dir, 'commit', '--quiet', '--amend', '--no-edit');
  git(dir, 'push', '--quiet', '--force');
}

describe.each(forgesFor('github'))('on %s', (kind) => {
  test.each(['merge', 'rebase'])(
    '"Update branch" by %s is no one\'s work, however often it is pressed',
    (method) =>
      withForge(kind, files, async (forge, run) => {
        await run();
        const [request] = forge.mergeRequests;
        const press = (how = method) => {
          moveMain(forge);
          expect(forge.person.updateBranch(request, how)).toBe(tipOf(forge));
        };
        press();
        const { entry } = await run();
        expect(entry.publication.status).not.toBe('left-alone');
        expect([entry.trials, forge.writes()]).toEqual([0, []]);

        press();
        press('merge');
        expect((await run([], left('1.2.0'))).code).toBe(0);
        expect([depsOn(forge), isOnMain(forge)]).toEqual([{ left: '1.2.0' }, true]);
        expect(forge.mergeRequests).toMatchObject([
          { state: 'open', body: expect.stringContaining('1.2.0'), comments: [] },
        ]);

        press();
        forge.person.close(request);
        await run([], left('1.3.0'));
        expect([statesOf(forge.mergeRequests), depsOn(forge)]).toEqual([
          ['closed', 'open'],
          { left: '1.3.0' },
        ]);
      }),
  );

  test('a fix makes pmbot step back with one comment, until the branch is reset or the request closed', () =>
    withForge(kind, files, async (forge, run) => {
      await run();
      const [request] = forge.mergeRequests;
      const own = tipOf(forge);
      forge.person.commit(BRANCH, FIX);
      await expectTakeover(forge, () => run([], left('1.2.0')));
      expect(commentsOn(request)).toEqual([expect.stringMatching(/stepped back/)]);
      expect(commentsOn(request)[0]).toMatch(/clos(e|ing)|delet(e|ing)/i);

      // The fix is now beneath a clean merge.
      forge.person.comment(request, 'I am on it.');
      moveMain(forge);
      forge.person.updateBranch(request, 'merge');
      await expectTakeover(forge, () => run([], left('1.2.0')));
      expect(request.comments).toHaveLength(2);

      forcePush(forge, BRANCH, own);
      await run([], left('1.2.0'));
      expect([statesOf(forge.mergeRequests), depsOn(forge)]).toEqual([['open'], { left: '1.2.0' }]);

      // And now on top of one.
      moveMain(forge);
      forge.person.updateBranch(request, 'merge');
      const fix = forge.person.commit(BRANCH, FIX);
      await expectTakeover(forge, () => run([], left('1.3.0')));

      forge.person.close(request);
      expect((await run([], left('1.3.0'))).code).toBe(0);
      expect([statesOf(forge.mergeRequests), depsOn(forge)]).toEqual([['closed', 'open'], { left: '1.3.0' }]);
      expect(tipOf(forge, `refs/pmbot/kept/${fix}`)).toBe(fix);
    }));

  test('work that hides in a merge or in a rebased commit is a takeover, which a merge or a deletion ends', () =>
    withForge(kind, files, async (forge, run) => {
      await run();
      const [request] = forge.mergeRequests;
      const own = tipOf(forge);
      moveMain(forge);
      forge.person.updateBranch(request, 'merge');
      amend(forge);
      await expectTakeover(forge, () => run([], left('1.2.0')));
      expect(commentsOn(request)).toEqual([expect.stringMatching(/stepped back/)]);

      forcePush(forge, BRANCH, own);
      amend(forge);
      forge.person.updateBranch(request, 'rebase');
      await expectTakeover(forge, () => run([], left('1.2.0')));

      // A squash leaves the person's commit on the branch, and off main.
      forge.person.merge(request, { squash: true });
      await run([], registry({ left: ['1.1.0', '1.2.0'] }));
      expect([statesOf(forge.mergeRequests), depsOn(forge)]).toEqual([['merged', 'open'], { left: '1.2.0' }]);
      expect(isOnMain(forge)).toBe(true);

      forge.person.commit(BRANCH, { 'fix.txt': 'Another\n' });
      forge.person.deleteBranch(BRANCH);
      await run([], registry({ left: ['1.1.0', '1.3.0'] }));
      expect([forge.mergeRequests[2].state, depsOn(forge)]).toEqual(['open', { left: '1.3.0' }]);
    }));
});
