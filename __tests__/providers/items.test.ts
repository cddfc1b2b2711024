import { describe, expect, test } from '@jest/globals';
import { connectTo } from '../support/forges/connect.js';
import { forgePerTest } from '../support/forges/each.js';
import { FAULTS, FORGES } from '../support/forges/index.js';
import { branchesOf, git } from '../support/repository.js';

const INPUT = { headBranch: 'update', baseBranch: 'main', title: 'Update', body: 'Text\n\n<!-- marker -->' };

describe.each(FORGES)('%s', (kind) => {
  const start = forgePerTest(kind);
  async function setUp(options = {}) {
    const fake = await start({ files: { 'a.txt': 'a' }, ...options });
    const commit = fake.person.commit('update', { 'a.txt': 'b' });
    const forge = await connectTo(fake);
    return { fake, forge, commit, mergeRequests: forge.mergeRequests!, issues: forge.issues! };
  }

  test('opens a merge request with all its options in 8 requests, then refreshes and closes it', async () => {
    const { fake, forge, mergeRequests, commit } = await setUp();
    await mergeRequests.listFrom('update');
    await mergeRequests.listOpen('main');
    const people = { labels: ['deps', 'bot'], assignees: ['alice'], reviewers: ['bob'] };
    const options = { draft: true, squash: true, deleteSourceBranch: true, maintainerCanModify: true };
    const opened = await mergeRequests.create({ ...INPUT, ...people, ...options });
    expect(fake.apiCalls().length).toBeLessThanOrEqual(8);
    const [stored] = fake.mergeRequests;
    expect(opened).toEqual({
      ...INPUT,
      number: 1,
      url: stored.url,
      state: 'open',
      draft: true,
      headCommit: commit,
    });
    expect(stored).toMatchObject(people);
    expect(stored).toMatchObject(
      kind === 'github' ? { maintainerCanModify: true } : { squash: true, deleteSourceBranch: true },
    );

    const updated = await mergeRequests.update(opened, {
      title: `Two\nlines ${'x'.repeat(300)}`,
      body: 'New',
    });
    expect(updated).toMatchObject({
      title: expect.stringMatching(/^Two lines x+…$/),
      body: 'New',
      draft: true,
    });
    await mergeRequests.close(updated, { comment: 'Done.', body: 'Retired' });
    await mergeRequests.close(updated, { comment: 'Done.' });
    expect(stored).toMatchObject({
      state: 'closed',
      body: 'Retired',
      comments: [{ author: fake.bot, body: 'Done.' }],
    });
    expect(await mergeRequests.listFrom('update')).toMatchObject([{ state: 'closed' }]);
    expect(await mergeRequests.listOpen('main')).toEqual([]);
    expect(forge.warnings).toEqual([]);
  });

  test('a name that nobody has costs a warning, not the merge request or the issue', async () => {
    const { fake, forge, mergeRequests, issues } = await setUp();
    await mergeRequests.create({ ...INPUT, assignees: ['alice', 'nobody'], reviewers: ['noone'] });
    const issue = await issues.create({ ...INPUT, labels: ['deps'], assignees: ['nobody', 'bob'] });
    await issues.close(await issues.update(issue, { title: 'New', body: 'Newer' }), { comment: 'Fixed.' });
    expect(fake.mergeRequests).toMatchObject([{ assignees: ['alice'], reviewers: [] }]);
    expect(fake.issues).toMatchObject([
      {
        title: 'New',
        body: 'Newer',
        state: 'closed',
        labels: ['deps'],
        assignees: ['bob'],
        comments: [{ body: 'Fixed.' }],
      },
    ]);
    expect(forge.warnings).toHaveLength(3);
    expect(forge.warnings[0]).toContain('nobody');
  });

  test.each(kind === 'github' ? ['personal', 'app', 'job'] : ['app'])(
    'with the %s kind of token, lists only its own items, however many there are',
    async (token) => {
      const { fake, mergeRequests, issues } = await setUp({ token });
      const own = { ...INPUT, author: fake.bot };
      for (let index = 0; index < 130; index++) {
        fake.person.openMergeRequest({ ...own, state: index === 0 ? 'open' : 'merged' });
        fake.person.openMergeRequest({ ...INPUT, author: 'stranger' });
        fake.person.openIssue({ body: INPUT.body, author: index < 120 ? fake.bot : 'stranger' });
      }
      fake.person.openMergeRequest({ ...own, fromFork: true });
      const states = (await mergeRequests.listFrom('update')).map(({ state }) => state);
      expect(states).toEqual([...Array(129).fill('merged'), 'open']);
      expect(await mergeRequests.listOpen('main')).toMatchObject([{ number: 1 }]);
      expect(await issues.listOpen()).toHaveLength(120);
    },
  );

  test('creates nothing twice, whatever fault each write meets', async () => {
    async function meet(fault) {
      const { fake, mergeRequests, issues } = await setUp();
      const writes = [
        /^POST .*(pulls|merge_requests)$/,
        /^POST .*issues$/,
        /^POST .*(comments|notes)$/,
        /^(PUT|PATCH)/,
      ];
      const injected = writes.map((match) => fake.inject({ kind: fault, match }));
      const [opened] = await Promise.all([mergeRequests.create(INPUT), issues.create(INPUT)]);
      await mergeRequests.close(opened, { comment: 'Done.' });
      expect({ fault, hits: injected.map(({ hits }) => hits), ...fake }).toMatchObject({
        fault,
        hits: [1, 1, 1, 1],
        mergeRequests: [{ state: 'closed', comments: [{ body: 'Done.' }] }],
        issues: [{ state: 'open' }],
      });
    }
    await Promise.all(FAULTS.map(meet));
  });

  test("takes over its own open merge request, but not another user's", async () => {
    const { fake, mergeRequests } = await setUp();
    const other = fake.person.openMergeRequest({ ...INPUT, body: 'Old', author: fake.bot });
    expect(await mergeRequests.create(INPUT)).toMatchObject({ number: other.number, body: INPUT.body });
    Object.assign(other, { author: 'stranger', body: 'Mine' });
    await expect(mergeRequests.create(INPUT)).rejects.toMatchObject({ code: 'foreign-merge-request' });
    expect(fake.mergeRequests).toMatchObject([{ body: 'Mine' }]);
  });

  test.each([false, true])(
    'the checks of an earlier commit do not count (merged results: %s)',
    async (mergedResults) => {
      const workflows = [{ on: ['merge-request'], jobs: () => [{ name: 'test', result: 'pass', takes: 0 }] }];
      const { fake, forge, commit, mergeRequests } = await setUp({ workflows });
      Object.assign(fake.settings, { mergedResults });
      const mergeRequest = await mergeRequests.create(INPUT);
      const query = { branch: 'update', mergeRequest, isExisting: false, isIgnored: () => false };
      const checksOf = (commit: string) =>
        forge.pipelines!.listChecks({ ...query, commit, signal: new AbortController().signal });
      expect(await checksOf(commit)).toMatchObject([{ state: 'passed' }]);
      expect(await checksOf(fake.person.commit('update', { 'a.txt': 'c' }))).toEqual([]);
    },
  );

  describe('merge', () => {
    async function setUpMerge() {
      const { fake, mergeRequests, commit } = await setUp();
      const opened = await mergeRequests.create(INPUT);
      const merge = () =>
        mergeRequests.merge(opened, { commit, squash: true, message: 'chore: update', removeBranch: true });
      return { fake, merge, stored: fake.mergeRequests[0] };
    }

    test('waits until the forge is ready, and survives a lost answer', async () => {
      const { fake, merge } = await setUpMerge();
      fake.protect('main');
      fake.settings.mergeChecks = 1;
      const fault = fake.inject({ kind: 'lost-answer', match: /\/merge$/ });
      expect(await merge()).toEqual({ status: 'merged' });
      expect(fault.hits).toBe(1);
      expect(git(fake.repository, 'log', '--format=%s', 'main')).toBe('chore: update\nStart');
      expect(branchesOf(fake.repository)).toEqual(['main']);
    });

    test('squashes where the project requires it, and does not pass a queue that only the rules show', async () => {
      const fake = await start({ files: { 'a.txt': 'a' } });
      const commit = fake.person.commit('update', { 'a.txt': 'b' });
      fake.settings.squashOption = 'always';
      fake.settings.showsQueueState = false;
      fake.admins.push(fake.bot);
      fake.rulesets.push({ branches: 'main', rules: [{ type: 'merge_queue' }], bypass: true });
      const mergeRequests = (await connectTo(fake)).mergeRequests!;
      const options = { commit, squash: false, message: 'chore: update', removeBranch: true };
      expect(await mergeRequests.merge(await mergeRequests.create(INPUT), options)).toEqual({
        status: kind === 'github' ? 'queued' : 'merged',
      });
    });

    test('queues behind an approval, or says why it cannot', async () => {
      const { fake, merge, stored } = await setUpMerge();
      fake.protect('main', { needsApproval: true });
      fake.settings.autoMerge = false;
      const message = expect.stringMatching(kind === 'github' ? /Allow auto-merge/ : /not_approved/);
      expect(await merge()).toEqual({ status: 'blocked', message });
      fake.settings.autoMerge = true;
      expect(await merge()).toEqual({ status: 'queued' });
      expect(stored.state).toBe('open');
      fake.person.approve(stored);
      expect(git(fake.repository, 'show', 'main:a.txt')).toBe('b');
    });

    test('never merges a conflict, or another commit than the verified one', async () => {
      const { fake, merge, stored } = await setUpMerge();
      fake.person.commit('main', { 'a.txt': 'c' });
      expect(await merge()).toMatchObject({ status: 'blocked' });
      fake.person.commit('update', { 'a.txt': 'c' });
      expect(await merge()).toEqual({
        status: 'blocked',
        message: expect.stringMatching(/no longer at the commit/),
      });
      expect(stored.state).toBe('open');
    });

    test('names the missing right to merge', async () => {
      const { fake, merge } = await setUpMerge();
      fake.protect('main', { nobodyMerges: true });
      const said = await merge().catch((error) => ({ message: error.remedy }));
      expect(said).toMatchObject({ message: expect.stringMatching(/not authorized|Allowed to merge/) });
    });
  });

  test('lists the published releases of a project on this forge, and of no other', async () => {
    const { fake, forge } = await setUp();
    for (const tag of ['v1', 'v2', 'v3'])
      fake.releases.push({ project: 'acme/left', tag, body: `${tag}!`, draft: tag === 'v3' });
    const list = (url: string) => forge.listReleases!(url, new AbortController().signal);
    const releases = await list(`${fake.url}/acme/left${kind === 'gitlab' ? '/-' : ''}/tree/main/sub`);
    expect(releases).toMatchObject([{ tag: 'v2', body: 'v2!' }, { tag: 'v1' }]);
    expect(releases![0].compareUrl('v1')).toMatch(/\/acme\/left\/(-\/)?compare\/v1\.\.\.v2$/);
    expect(await list(`${fake.url}/acme/gone.git`)).toEqual([]);
    expect(await list('https://elsewhere.test/acme/left')).toBeUndefined();
  });
});
