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
});
