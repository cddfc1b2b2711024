import { describe, expect, test } from '@jest/globals';
import { FORGES } from '../support/forges/index.js';
import { branchesOf, git } from '../support/repository.js';
import { brokenList, toyEntry, toyProject } from '../support/toy.js';
import { apiWrites, withForge } from '../support/toy-forge.js';

const releases = { left: ['1.1.0'], right: ['1.0.1'] };
const project = (actions: object[], more = {}) => toyProject({ releases, entry: { actions }, ...more });
const depsOnMain = (forge) => JSON.parse(git(forge.repository, 'show', 'main:deps.json'));
const subjectsOnMain = (forge) => git(forge.repository, 'log', '--format=%s', 'main').split('\n');

/** A person commits to main once, just before the first request that matches. */
function moveMainBefore(forge, matches, files) {
  let moved = false;
  forge.onRequest((request) => {
    if (moved || !matches(request)) return;
    moved = true;
    forge.person.commit('main', files, 'By a person');
  });
}

describe.each(FORGES)('on %s', (kind) => {
  test('two entries land by push, the second verified again on top of the first', async () => {
    const packageManagers = [
      toyEntry({ slug: 'one', ignore: ['right'], actions: [{ name: 'auto-merge' }] }),
      toyEntry({
        slug: 'two',
        ignore: ['left'],
        commitMessage: 'Bump {{dependency}}',
        actions: [{ name: 'auto-merge', config: { squash: false, removeUpdateBranch: false } }],
      }),
    ];
    await withForge(kind, project([], { config: { packageManagers } }), async (forge, run) => {
      const { code, state } = await run();
      expect(code).toBe(0);
      expect(depsOnMain(forge)).toEqual({ left: '1.1.0', right: '1.0.1' });
      expect(subjectsOnMain(forge)).toEqual(['Bump right', 'chore: update one dependencies', 'Start']);
      expect(state.packageManagerUpdates.map(({ trials }) => trials)).toEqual([1, 2]);
      expect(branchesOf(forge.repository)).toEqual(['main', 'update/two/main']);
      expect(apiWrites(forge)).toEqual([]);
    });
  });

  test('when main moves under a merge request, only what passes on the new head is merged', async () => {
    const actions = [
      { name: 'create-merge-request' },
      { name: 'auto-merge', config: { commitMessage: 'Update {{slug}}' } },
    ];
    await withForge(kind, project(actions), async (forge, run) => {
      moveMainBefore(forge, ({ kind, isWrite }) => kind === 'api' && isWrite, {
        'broken.txt': brokenList(['right@1.0.1']),
      });
      const { code, entry } = await run();
      const [request] = forge.mergeRequests;
      expect(entry.actions[1].result).toEqual({ status: 'merged', url: request.url });
      expect(code).toBe(0);
      expect(depsOnMain(forge)).toEqual({ left: '1.1.0', right: '1.0.0' });
      expect(subjectsOnMain(forge)).toEqual(expect.arrayContaining(['Update toy', 'By a person']));
      expect(forge.mergeRequests).toMatchObject([
        { state: 'merged', body: expect.stringContaining('1 update passed your CI, 1 held back') },
      ]);
      expect(branchesOf(forge.repository)).toEqual(['main']);
    });
  });

  test('on a protected branch it fails while the forge will not queue it, then queues it once', async () => {
    await withForge(kind, project([{ name: 'auto-merge' }]), async (forge, run) => {
      forge.protect('main', { needsApproval: true });
      forge.settings.autoMerge = false;
      const blocked = await run();
      const [request] = forge.mergeRequests;
      expect(blocked.code).toBe(1);
      expect(blocked.entry.actions[0].message).toContain(`${request.url} cannot be merged`);

      forge.settings.autoMerge = true;
      const queued = await run();
      expect(queued.entry.actions[0].result).toEqual({ status: 'queued', url: request.url });
      expect(subjectsOnMain(forge)).toEqual(['Start']);

      expect((await run()).entry.actions[0].result.status).toBe('queued');
      expect(forge.writes()).toEqual([]);

      forge.person.approve(request);
      expect(depsOnMain(forge)).toEqual({ left: '1.1.0', right: '1.0.1' });
    });
  });
});

test('a commit that beats the push is kept, and what it breaks does not land', async () => {
  await withForge('github', project([{ name: 'auto-merge' }]), async (forge, run) => {
    const broken = { 'broken.txt': brokenList(['left@1.1.0', 'right@1.0.1']) };
    moveMainBefore(forge, ({ refs }) => refs?.includes('refs/heads/main'), broken);
    const { entry } = await run();
    expect(entry).toMatchObject({ status: 'failure', actions: [{ status: 'skipped' }] });
    expect(subjectsOnMain(forge)).toEqual(['By a person', 'Start']);
    expect(branchesOf(forge.repository)).toEqual(['main']);
  });
});

test('it gives up on a branch that never rests', async () => {
  await withForge('gitlab', project([{ name: 'auto-merge' }]), async (forge, run) => {
    forge.onRequest(
      ({ refs }) => void (refs?.includes('refs/heads/main') && forge.person.commit('main', {})),
    );
    const { code, entry } = await run();
    expect([code, entry.actions[0].message]).toEqual([1, expect.stringContaining('main kept moving')]);
    expect(depsOnMain(forge)).toEqual({ left: '1.0.0', right: '1.0.0' });
  });
});

test('a merge request listed after it is not opened for what has landed', async () => {
  await withForge(
    'github',
    project([{ name: 'auto-merge' }, { name: 'create-merge-request' }]),
    async (forge, run) => {
      const { code, entry } = await run();
      expect(code).toBe(0);
      expect(entry.actions.map(({ status }) => status)).toEqual(['success', 'skipped']);
      expect(forge.mergeRequests.map(({ state }) => state)).toEqual(['merged']);
    },
  );
});
