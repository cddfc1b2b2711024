import { execFileSync } from 'node:child_process';
import { describe, expect, test } from '@jest/globals';
import { FORGES } from '../../support/forges/index.js';
import { branchesOf, git, tempDir } from '../../support/repository.js';
import { tests } from '../verdicts/scene.js';
import { AUTO_MERGE, BRANCH, QUICK, scene } from './scene.js';

const ALWAYS = { signCommits: true };
const GENERATES = {
  afterUpdate: { command: "printf '\\377\\0' > tool; chmod +x tool; rm -f old", files: ['tool', 'old'] },
};

test.each([
  ['github', 'app'],
  ['github', 'personal'],
  ['gitlab', 'personal'],
] as const)(
  'on %s with a %s token, the offer is signed, stays its own, and follows main',
  async (kind, token) => {
    const { forge, run, show } = await scene(kind, {
      token,
      config: ALWAYS,
      entry: { commitPerDependency: true, rebase: 'always' },
    });
    const { entry } = await run();
    const commits = show('rev-list', `main..${BRANCH}`).split('\n');
    expect([commits.map(forge.isSigned), commits[0]]).toEqual([[true, true], entry.publication.commit]);
    expect(show('rev-parse', `${BRANCH}^{tree}`)).toBe(entry.publication.tree);
    expect([branchesOf(forge.repository), show('for-each-ref', 'refs/pmbot/signing')]).toEqual([
      ['main', BRANCH],
      '',
    ]);

    expect([(await run()).entry.publication.status, forge.writes()]).toEqual(['unchanged', []]);
    forge.person.commit('main', { 'README.md': 'Moved' });
    expect([(await run()).entry.publication.status, forge.isSigned(BRANCH)]).toEqual(['pushed', true]);
    expect(forge.mergeRequests.map(({ state }) => state)).toEqual(['open']);
  },
);

describe.each(FORGES)('on %s', (kind) => {
  test('modes, binary files and deletions are signed as they passed', async () => {
    const { run, show } = await scene(kind, {
      token: 'app',
      config: ALWAYS,
      entry: GENERATES,
      files: { old: 'old' },
    });
    const { entry } = await run();
    expect(show('rev-parse', `${BRANCH}^{tree}`)).toBe(entry.publication.tree);
    expect(show('ls-tree', '-l', BRANCH, 'tool', 'old')).toMatch(/^100755 blob \w+ +2\ttool$/);
  });

  test("a person's commit that lands during the signing is kept", async () => {
    const { forge, run, show } = await scene(kind, { token: 'app', config: ALWAYS });
    let theirs;
    forge.onRequest(({ method, path }) => {
      if (method === 'POST' && path.endsWith('/commits'))
        theirs ??= forge.person.commit(BRANCH, { mine: 'mine' });
    });
    expect([(await run()).entry.publication.status, show('rev-parse', BRANCH)]).toEqual([
      'left-alone',
      theirs,
    ]);
  });

  test('a rule for all branches gets signed trials and controls too', async () => {
    const setting = {
      token: 'app',
      entry: { ci: QUICK },
      broken: ['left@1.1.0'],
      releases: { left: ['1.1.0'] },
      workflows: [tests()],
    };
    const { forge, run } = await scene(kind, setting as never);
    forge.settings.pushRule = { reject_unsigned_commits: true };
    forge.rulesets.push({ branches: '**', rules: [{ type: 'required_signatures' }] });
    const { code, updates } = await run();
    expect([code, updates.left.reason.code, branchesOf(forge.repository)]).toEqual([
      0,
      'ci-failed',
      ['main'],
    ]);
  });
});

test('an offer from before the rule is signed without a trial, and can then be merged', async () => {
  const { forge, run, hasLanded } = await scene('github', { token: 'app', entry: AUTO_MERGE });
  forge.protect('main', { needsApproval: true });
  await run();
  expect(forge.isSigned(BRANCH)).toBe(false);
  forge.protect('main', { needsApproval: true, signedCommits: true });
  expect([(await run()).entry.trials, forge.isSigned(BRANCH)]).toEqual([0, true]);
  // As a run leaves it that is killed after its push.
  git(forge.repository, 'branch', `${BRANCH}--signing`, BRANCH);
  await run();
  expect(branchesOf(forge.repository)).toEqual(['main', BRANCH]);
  forge.person.approve(forge.mergeRequests[0]);
  expect(hasLanded()).toBe(true);
});

test('a rule that would keep the signing branch stops the run before its first trial', async () => {
  const { forge, run } = await scene('github', { config: ALWAYS });
  forge.rulesets.push({ branches: '**', rules: [{ type: 'deletion' }] });
  const { entry } = await run();
  expect([entry.trials, entry.error.message]).toEqual([0, expect.stringMatching(/delete \S+--signing/)]);
});

test('what auto-merge pushes is signed too', async () => {
  const { forge, run, hasLanded } = await scene('github', {
    token: 'app',
    entry: { actions: { name: 'auto-merge' } },
  });
  forge.rulesets.push({ branches: 'main', rules: [{ type: 'required_signatures' }] });
  await run();
  expect([hasLanded(), forge.isSigned('main'), forge.mergeRequests]).toEqual([true, true, []]);
});

test("a person's amendment of a signed commit's message shows", async () => {
  const { forge, run } = await scene('github', { token: 'app', config: ALWAYS });
  await run();
  const dir = tempDir();
  git(dir, 'clone', '--quiet', '--branch', BRANCH, forge.repository, '.');
  const message = `Mine\n\n${git(dir, 'log', '-1', '--format=%b')}`;
  const person = {
    GIT_COMMITTER_NAME: 'A',
    GIT_COMMITTER_EMAIL: '1+a@users.noreply.example.test',
    GIT_COMMITTER_DATE: '2040-01-01T00:00:00Z',
  };
  execFileSync('git', ['commit', '--quiet', '--amend', '-m', message], {
    cwd: dir,
    env: { ...process.env, ...person },
  });
  git(dir, 'push', '--quiet', '--force');
  expect((await run()).entry.publication.status).toBe('left-alone');
});

test.each([
  ['a mode that a personal token cannot set', { entry: GENERATES }, true, /sets the mode of tool/],
  [
    'a mode that the forge loses',
    { entry: { afterUpdate: { command: 'echo >> check', files: 'check' } } },
    true,
    /not hold the very files/,
  ],
  ['a server that does not sign', {}, false, /did not sign it/],
])('%s pushes nothing, and says why', async (_name, setting, signsCommits, message) => {
  const { forge, run } = await scene('github', { config: ALWAYS, ...setting });
  forge.settings.signsCommits = signsCommits;
  const { code, entry } = await run();
  expect([code, entry.error.message, branchesOf(forge.repository)]).toEqual([
    1,
    expect.stringMatching(message),
    ['main'],
  ]);
});
