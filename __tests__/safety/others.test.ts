import { describe, expect, test } from '@jest/globals';
import { forgesFor } from '../support/forges/index.js';
import { git } from '../support/repository.js';
import { BRANCH, BY_PIPELINE, CLEAN, inScene, project } from './scene.js';

/** Acts once, before the first request that matches is served. */
function before(forge, matches, act) {
  let isDone = false;
  forge.onRequest((request) => {
    if (isDone || !matches(request)) return;
    isDone = true;
    act();
  });
}
const isBranchPush = ({ refs }) => refs?.includes(`refs/heads/${BRANCH}`);

describe.each(forgesFor('gitlab'))('on %s', (kind) => {
  test.each([
    ['a command', project()],
    ['a pipeline', project(BY_PIPELINE)],
  ])('two runs at once, judged by %s, leave one of everything', (_judge, files) =>
    inScene(kind, files, async ({ forge, run, state }) => {
      // Each create waits for the other run's, so that both have looked and found nothing.
      const waiting = new Map<string, () => void>();
      forge.onRequest(({ kind, method, path }) => {
        if (kind !== 'api' || method !== 'POST' || !/\/(issues|pulls|merge_requests)$/.test(path)) return;
        if (waiting.has(path)) return waiting.get(path)!();
        return new Promise<void>((release) => {
          waiting.set(path, release);
          setTimeout(release, 3000).unref();
        });
      });
      const results = await Promise.all([run(), run([], {}, { overlap: true })]);
      expect(results).toMatchObject([{ code: 0 }, { code: 0 }]);
      const { issues, ...rest } = state();
      expect({ ...rest, issues: issues.filter((issue) => issue.startsWith('open')) }).toEqual(CLEAN);
    }),
  );

  test("a person's commit that beats the push is kept, now and later", () =>
    inScene(kind, project(), async ({ forge, run }) => {
      let commit;
      before(forge, isBranchPush, () => (commit = forge.person.commit(BRANCH, { 'mine.txt': 'work' })));
      for (const result of [await run(), await run()]) {
        expect(result).toMatchObject({ code: 0, stdout: expect.stringContaining("someone else's commit") });
      }
      expect([git(forge.repository, 'rev-parse', BRANCH), forge.mergeRequests]).toEqual([commit, []]);
    }));

  test('when the source branch moves mid-run, the verified tree is published, and stays on offer', () =>
    inScene(kind, project(), async ({ forge, run, state }) => {
      const start = git(forge.repository, 'rev-parse', 'main');
      before(
        forge,
        ({ isWrite }) => isWrite,
        () => forge.person.commit('main', { 'new.txt': 'new' }),
      );
      await run();
      expect(git(forge.repository, 'rev-parse', `${BRANCH}^`)).toBe(start);
      await run();
      expect(git(forge.repository, 'rev-parse', `${BRANCH}^`)).toBe(start);
      expect(state()).toEqual(CLEAN);
    }));

  test("it finds its own past 100 items, and leaves a stranger's copies alone", () =>
    inScene(kind, project(), async ({ forge, run }) => {
      await run();
      const [[request], [issue]] = [forge.mergeRequests, forge.issues];
      forge.person.commit('other', { 'other.txt': '' });
      for (let index = 0; index < 110; index++) {
        forge.person.openIssue({ author: forge.bot });
        forge.person.openMergeRequest({ headBranch: 'other', author: forge.bot });
      }
      const copies = [
        forge.person.openIssue({ author: 'stranger', title: issue.title, body: issue.body }),
        forge.person.openMergeRequest({
          author: 'stranger',
          headBranch: BRANCH,
          fromFork: true,
          body: request.body,
        }),
      ];
      forge.requests.length = 0;
      await run();
      expect(forge.writes()).toEqual([]);

      forge.person.commit('main', { 'registry.json': { left: [], right: [] } });
      await run();
      const closed = [...forge.mergeRequests, ...forge.issues].filter(({ state }) => state === 'closed');
      expect(closed).toEqual([request, issue]);
      expect(copies.flatMap(({ comments }) => comments)).toEqual([]);
    }));
});
