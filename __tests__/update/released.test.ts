import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { FORGES, type ForgeKind } from '../support/forges/index.js';
import { git, tempDir } from '../support/repository.js';
import type { Env } from '../support/run.js';
import { depsOn, moveMain, registry, runAt, statesOf } from './people/story.js';
import { NEWER, restore } from './released/fixture.js';

/** Lends a forge as the released bundle left it, with `run` for a job an hour later. */
async function withReleased(kind: ForgeKind, use) {
  const { forge, madeAt, saved } = await restore(kind);
  const run = (args: string[] = [], env: Env = {}) => runAt(forge, madeAt + 3_600_000, args, env);
  try {
    await use(forge, run, saved);
  } finally {
    await forge.close();
  }
}

function expectSameItems(forge, { code, updates }, offered: string) {
  expect(code).toBe(0);
  expect([statesOf(forge.mergeRequests), statesOf(forge.issues)]).toEqual([['closed', 'open'], ['open']]);
  expect(depsOn(forge)).toEqual({ declined: '1.0.0', offered, bad: '1.0.0' });
  expect(updates).toMatchObject({
    declined: { status: 'skipped', reason: { code: 'declined' } },
    offered: { status: 'success', version: offered },
    bad: { status: 'failure', log: expect.stringContaining('cannot work with') },
  });
}

describe.each(FORGES)('what the released bundle left on %s', (kind) => {
  test('is taken over with no trial and no push, and rests when main moves', () =>
    withReleased(kind, async (forge, run) => {
      const first = await run();
      expectSameItems(forge, first, '1.0.1');
      expect([first.entry.trials, forge.pushes()]).toEqual([0, []]);

      moveMain(forge);
      const second = await run();
      expectSameItems(forge, second, '1.0.1');
      expect([second.entry.trials, forge.writes()]).toEqual([0, []]);
    }));

  test("keeps a person's title and notes when it is first rewritten", () =>
    withReleased(kind, async (forge, run) => {
      const request = forge.mergeRequests[1];
      Object.assign(request, {
        title: 'My own title',
        body: `Wait for Friday.\n\n${request.body}\n\nBy a bot.`,
      });
      expectSameItems(forge, await run([], NEWER), '1.0.2');
      expect(request.title).toBe('My own title');
      expect(request.body).toMatch(/^Wait for Friday\.\n[^]*1\.0\.2[^]*\nBy a bot\./);
      expect(request.body).not.toContain('1.0.1');
    }));

  test("carries on under another user's token, and a title that nobody changed follows the result", () =>
    withReleased(kind, async (forge, run) => {
      const token = { [forge.tokenVariable]: forge.addToken('personal', { user: 'bob' }) };
      const first = await run([], token);
      expectSameItems(forge, first, '1.0.1');
      expect([first.entry.trials, forge.pushes()]).toEqual([0, []]);

      const request = forge.mergeRequests[1];
      const { title } = request;
      await run([], { ...token, ...registry({ declined: ['1.1.0'], offered: ['1.0.2'], bad: ['2.0.1'] }) });
      expect([statesOf(forge.mergeRequests), statesOf(forge.issues)]).toEqual([
        ['closed', 'open'],
        ['closed'],
      ]);
      expect(depsOn(forge)).toEqual({ declined: '1.0.0', offered: '1.0.2', bad: '2.0.1' });
      expect(request.title).not.toBe(title);
    }));

  test('includes a saved run, which --from publishes', () =>
    withReleased(kind, async (forge, run, saved) => {
      const result = await run(['--from', join(tempDir({ 'saved.json': saved }), 'saved.json')], NEWER);
      expectSameItems(forge, result, '1.0.2');
      expect(result.entry.trials).toBe(0);
      expect(saved).toContain(git(forge.repository, 'rev-parse', `${result.entry.updateBranch}^{tree}`));
    }));
});
