import { describe, expect, test } from '@jest/globals';
import { withMarker } from '../../src/system/markers.js';
import { connectTo } from '../support/forges/connect.js';
import { forgePerTest } from '../support/forges/each.js';
import { FAULTS, FORGES, type Protection } from '../support/forges/index.js';

const body = withMarker('Text', { entry: 'update' });
const INPUT = { headBranch: 'update', baseBranch: 'main', title: 'Update', body };

describe.each(FORGES)('%s', (kind) => {
  const start = forgePerTest(kind);
  async function setUp(protection?: Protection) {
    const fake = await start({ files: { 'a.txt': 'a' } });
    if (protection) fake.protect('main', protection);
    const commit = fake.person.commit('update', { 'a.txt': 'b' });
    const forge = await connectTo(fake);
    const mergeRequests = forge.mergeRequests!;
    const opened = await mergeRequests.create(INPUT);
    const merge = () =>
      mergeRequests.merge(opened, { commit, squash: true, message: 'Update', removeBranch: true });
    return {
      fake,
      forge,
      mergeRequests,
      issues: forge.issues!,
      opened,
      stored: fake.mergeRequests[0],
      merge,
    };
  }

  test("lists other users' merge requests only when asked to, and never a fork's", async () => {
    const { fake, mergeRequests, stored } = await setUp();
    fake.person.close(stored);
    fake.person.openMergeRequest({ ...INPUT, author: 'alice' });
    fake.person.openMergeRequest({ ...INPUT, author: 'stranger', fromFork: true });
    const anyAuthor = true;
    const all = await mergeRequests.listFrom('update', { anyAuthor });
    expect(all.map(({ otherAuthor }) => otherAuthor)).toEqual(['alice', undefined]);
    expect(await mergeRequests.listOpen('main', { anyAuthor })).toEqual([all[0]]);
    expect(await mergeRequests.listFrom('update')).toEqual([all[1]]);
    expect(await mergeRequests.listOpen('main')).toEqual([]);
    expect(await mergeRequests.update(all[0], INPUT)).toEqual(all[0]);
  });

  test('a merge request that another run opened first is returned as it is', async () => {
    const { mergeRequests, stored, opened } = await setUp();
    const edited = { title: 'Mine', body: `A note\n\n${body}` };
    Object.assign(stored, edited);
    expect(await mergeRequests.create(INPUT)).toEqual({ ...opened, ...edited });
    expect(stored).toMatchObject(edited);
  });

  test('knows a comment by its last line, whoever wrote it and whatever came after', async () => {
    const { fake, forge, mergeRequests, opened, stored } = await setUp();
    for (let index = 0; index < 110; index++) fake.person.comment(stored, `Talk ${index}`);
    fake.person.comment(stored, 'Older words\r\n\r\n<!-- one -->\r\n', 'bob');
    fake.person.comment(stored, '<!-- two -->\n\nWhy?');
    await mergeRequests.comment!(opened, 'Words\n\n<!-- one -->');
    await mergeRequests.comment!(opened, 'Words\n\n<!-- two -->');
    await mergeRequests.close(opened, { comment: 'Done.' });
    await mergeRequests.comment!(opened, 'Words\n\n<!-- three -->');
    await mergeRequests.close(opened, { comment: 'Done.' });
    expect(stored.comments.slice(112).map((it) => it.body)).toEqual([
      'Words\n\n<!-- two -->',
      'Done.',
      'Words\n\n<!-- three -->',
    ]);
    expect(forge.warnings).toEqual([]);

    stored.locked = true;
    await mergeRequests.comment!(opened, 'More');
    expect(forge.warnings).toEqual([expect.stringContaining('Could not leave a comment')]);
  });

  test('comments once and turns auto-merge off, whatever fault each write meets', async () => {
    async function meet(fault) {
      const { fake, mergeRequests, opened, stored, merge } = await setUp({ needsApproval: true });
      expect(await merge()).toEqual({ status: 'queued' });
      const injected = [/^POST .*(comments|notes)$/, /graphql|cancel_merge/].map((match) =>
        fake.inject({ kind: fault, match }),
      );
      await Promise.all([mergeRequests.comment!(opened, 'Words'), mergeRequests.cancelMerge!(opened)]);
      await mergeRequests.cancelMerge!(opened);
      fake.person.approve(stored);
      expect({ fault, hits: injected.map(({ hits }) => hits), ...stored }).toMatchObject({
        fault,
        hits: [1, 1],
        state: 'open',
        comments: [{ body: 'Words' }],
      });
    }
    await Promise.all(FAULTS.map(meet));
  });

  test('an auto-merge that stays on is an error', async () => {
    const { fake, opened, merge } = await setUp({ needsApproval: true });
    await merge();
    const token = fake.addToken('personal', { limits: { 'pull-requests': 'read' } });
    const { mergeRequests } = await connectTo(fake, { token });
    await expect(mergeRequests!.cancelMerge!(opened)).rejects.toMatchObject({ code: 'forge-refused' });
  });

  test.each([
    [{ upToDate: true }, true],
    [{ upToDate: true, needsApproval: true }, true],
    [{ needsApproval: true }, false],
  ])('under %j, whether a branch that is behind must catch up is %s', async (protection, expected) => {
    const { fake, mergeRequests, opened, stored } = await setUp(protection);
    expect(await mergeRequests.mustCatchUp!(opened)).toBe(false);
    fake.person.commit('main', { 'b.txt': 'b' });
    fake.settings.mergeChecks = 1;
    expect(await mergeRequests.mustCatchUp!(opened)).toBe(expected);
    fake.person.updateBranch(stored);
    expect(await mergeRequests.mustCatchUp!(opened)).toBe(false);
  });

  test('what must catch up is not merged; a token that may not ask is told no', async () => {
    const { fake, opened, stored, merge } = await setUp({ upToDate: true });
    fake.person.commit('main', { 'b.txt': 'b' });
    await merge();
    expect(stored.state).toBe('open');
    const token = fake.addToken('personal', { limits: { 'pull-requests': 'none' } });
    const { mergeRequests } = await connectTo(fake, { token });
    expect(await mergeRequests!.mustCatchUp!(opened)).toBe(false);
  });

  test("lists another user's issues and the 100 closed ones changed last, and closes with a body", async () => {
    const { fake, issues } = await setUp();
    const oldest = await issues.create(INPUT);
    const closed = { author: fake.bot, state: 'closed' } as const;
    const numbers = Array.from({ length: 110 }, () => fake.person.openIssue(closed).number);
    for (let index = 0; index < 110; index++) fake.person.openMergeRequest({ ...INPUT, ...closed });
    fake.person.openIssue({ author: 'alice', state: 'closed' });
    const { number } = fake.person.openIssue({ author: 'alice' });
    expect(await issues.listOpen({ author: 'alice' })).toMatchObject([{ number }]);
    expect(await issues.listOpen()).toEqual([oldest]);

    fake.requests.length = 0;
    await issues.close(oldest, { body: 'Retired' });
    expect(fake.writes()).toHaveLength(1);
    const listed = await issues.listClosed!();
    expect(listed.map((it) => it.number)).toEqual([...numbers.slice(-99).reverse(), oldest.number]);
    expect(listed.at(-1)?.body).toBe('Retired');
  });
});
