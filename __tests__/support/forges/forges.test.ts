import { afterEach, describe, expect, test } from '@jest/globals';
import { branchesOf, commitFiles, git } from '../repository.js';
import { run } from '../run.js';
import { type FakeForge, FORGES, startForge } from './index.js';

// Other tests prove nothing unless these traps of a real runner are set.
describe.each(FORGES)('the fake %s', (kind) => {
  let forge: FakeForge;
  afterEach(() => forge.close());

  test('leaves the job token in a shallow checkout, guards branches and loses answers', async () => {
    forge = await startForge(kind, { files: { 'a.txt': 'a' } });
    forge.person.commit('main', { 'a.txt': 'b' });
    const cwd = forge.checkout();
    expect(git(cwd, 'rev-list', '--count', 'HEAD')).toBe('1');
    expect((await run('git', ['fetch'], { cwd })).code).toBe(0);
    expect(forge.requests.at(-1)?.token).toBe(forge.jobToken);

    git(cwd, 'config', '--remove-section', kind === 'github' ? `http.${forge.url}/` : 'include');
    commitFiles(cwd, { 'a.txt': 'c' });
    const remote = forge.webUrl.replace('://', `://user:${forge.token}@`);
    const push = (branch: string) => run('git', ['push', remote, `HEAD:refs/heads/${branch}`], { cwd });
    forge.protect('main');
    expect((await push('main')).stderr).toMatch(/protected branch/i);

    forge.inject({ kind: 'lost-answer', on: 'push' });
    expect((await push('lost')).code).not.toBe(0);
    expect(branchesOf(forge.repository)).toEqual(['lost', 'main']);
    expect(forge.pushes()[1]).toMatchObject({ refs: ['refs/heads/lost'], token: forge.token });
  });

  test('lets people update a branch, merge and revert, and stops them at a conflict', async () => {
    forge = await startForge(kind, { files: { 'a.txt': 'a' } });
    const { person, repository } = forge;
    person.commit('update', { 'a.txt': 'b' });
    const request = person.openMergeRequest({ headBranch: 'update' });
    const parents = () => git(repository, 'show', '--no-patch', '--format=%P', request.headCommit);
    const first = person.commit('main', { 'b.txt': 'b' });
    expect(person.updateBranch(request, 'rebase')).toBe(request.headCommit);
    expect(parents()).toBe(first);
    const rebased = request.headCommit;
    const second = person.commit('main', { 'b.txt': 'c' });
    person.updateBranch(request, 'merge');
    expect(parents()).toBe(`${rebased} ${second}`);

    const merged = person.merge(request);
    expect(person.revert(merged)).toBe(git(repository, 'rev-parse', 'main'));
    expect(git(repository, 'diff', second, 'main')).toBe('');
    expect(person.revert(first)).toBe(false);
    person.commit('other', { 'a.txt': 'x' });
    person.commit('main', { 'a.txt': 'y' });
    const other = person.openMergeRequest({ headBranch: 'other' });
    expect([person.updateBranch(other, 'merge'), person.updateBranch(other, 'rebase')]).toEqual([
      false,
      false,
    ]);
  });

  test('closes a request with its branch, keeps its commit, and reopens it only where it can', async () => {
    forge = await startForge(kind, { files: { 'a.txt': 'a' } });
    const { person, repository } = forge;
    const commit = person.commit('update', { 'a.txt': 'b' });
    const request = person.openMergeRequest({ headBranch: 'update' });
    person.deleteBranch('update');
    expect(request.state).toBe('closed');
    expect(git(repository, 'rev-parse', `refs/${kind === 'github' ? 'pull' : 'merge-requests'}/1/head`)).toBe(
      commit,
    );
    person.commit('update', { 'a.txt': 'c' });
    const second = person.openMergeRequest({ headBranch: 'update' });
    expect(() => person.reopen(request)).toThrow(/another request/);
    person.close(second);
    if (kind === 'github') expect(() => person.reopen(request)).toThrow(/recreated/);
    const later = person.commit('update', { 'a.txt': 'd' });
    person.reopen(second);
    expect(second).toMatchObject({ state: 'open', headCommit: later });
  });
});
