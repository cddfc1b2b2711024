import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { branchesOf, createRepository, git } from '../../support/repository.js';
import { pmbotJson } from '../../support/run.js';
import { toyProject } from '../../support/toy.js';
import { delivered, shop } from './shop.js';

const simple = { '1.0.0': {}, '1.1.0': {} };
const many = Object.fromEntries(Array.from({ length: 41 }, (_, minor) => [`1.${minor}.0`, {}]));
const capper = { '1.0.0': { needs: { many: '<1.5' } } };

test('of 40 releases the newest that resolves is found with no trial, and is remembered', async () => {
  const { run, calls, dir } = shop({ a: simple, many, capper, b: simple, c: simple });
  const { updates, entry } = await run();
  expect(delivered(updates)).toEqual({ a: '1.1.0', many: '1.4.0', b: '1.1.0', c: '1.1.0' });
  expect(updates.many.reason).toEqual({ code: 'unresolvable', message: 'capper needs many <1.5.' });
  expect([entry.trials, calls('ci')]).toEqual([1, 1]);
  const asked = calls('resolver');
  expect(asked).toBeLessThan(20);

  const again = await run();
  expect([again.updates, calls('ci'), calls('resolver')]).toEqual([updates, 1, asked]);
  expect(again.stderr).toMatch(/many is remembered .*--retry/);

  // The cap goes, and the verdict with it.
  writeFileSync(join(dir, 'deps.json'), '{"many":"1.0.0"}');
  git(dir, 'commit', '-qam', 'Drop the cap');
  expect(delivered((await run()).updates)).toEqual({ many: '1.40.0' });
});

test('updates that resolve only together are kept beside one that never does', async () => {
  const [left, right] = ['right', 'left'].map((other) => ({
    '1.0.0': {},
    '2.0.0': { needs: { [other]: '2' } },
  }));
  const { run, calls } = shop({ left, never: { '1.0.0': {}, '1.1.0': { needs: { left: '9' } } }, right });
  const { updates } = await run();
  expect([delivered(updates), updates.never.status, calls('ci')]).toEqual([
    { left: '2.0.0', right: '2.0.0' },
    'failure',
    1,
  ]);
});

test('when CI refuses what the resolver took, the report tells both, and the same on the next run', async () => {
  const { run } = shop({ many, capper }, { broken: '"many":"1.[34]' });
  const [{ updates }, again] = [await run(), await run()];
  expect(updates.many).toMatchObject({ version: '1.2.0', reason: { code: 'unresolvable' } });
  expect(updates.many.warnings).toEqual([
    expect.stringMatching(/^1.4.0 was tried in its place: The CI command failed/),
  ]);
  expect([again.updates, again.entry.trials]).toEqual([updates, 0]);
});

test('a second job publishes what the resolver took, however far down the list', async () => {
  const { run, dir } = shop({ many, capper });
  const saved = join(dir, '.git/saved.json');
  await run('--dry-run', '--save', saved);
  expect(delivered((await run('--from', saved)).updates)).toEqual({ many: '1.4.0' });
});

const changed = (from: string | RegExp, to: string) => {
  const files = toyProject({ releases: { a: ['2.0.0'], b: ['1.0.1'] } });
  return createRepository({ ...files, 'toy.cjs': String(files['toy.cjs']).replace(from, to) });
};

test.each(['writeFileSinc', 'this.write'])(
  "a typo in an adapter's update (%s) blames nothing, and nothing is remembered",
  async (typo) => {
    const dir = changed("writeFileSync('deps.json'", `${typo}('deps.json'`);
    const { code, entry, updates } = await pmbotJson(dir);
    expect([code, updates.a.status, branchesOf(dir)]).toEqual([1, 'unknown', ['main']]);
    expect(entry.error.message).toMatch(/^The plugin toy failed in update/);

    writeFileSync(join(dir, 'toy.cjs'), String(toyProject({ releases: {} })['toy.cjs']));
    expect(delivered((await pmbotJson(dir)).updates)).toEqual({ a: '2.0.0', b: '1.0.1' });
  },
);

test('the bump rule holds for an adapter that lists no releases', async () => {
  const { updates } = await pmbotJson(changed('latest, releases,', 'latest,'), ['--bump', 'patch']);
  expect([delivered(updates), updates.a.reason.code]).toEqual([{ b: '1.0.1' }, 'bump-rule']);
});

test('tied updates with different numbers fall back to what went together on an earlier day', async () => {
  const on = (day: number, more: object) => ({ publishedAt: `2020-02-0${day}`, ...more });
  const { run } = shop({
    core: { '1.0.0': {}, '7.0.0': on(1, {}), '7.1.0': on(2, {}), '7.2.0': on(4, { needs: { old: '2' } }) },
    plugin: {
      '1.0.0': { peers: { core: '1' } },
      '3.0.0': on(1, { peers: { core: '7' } }),
      '3.1.0': on(3, { peers: { core: '7' } }),
    },
    old: { '1.0.0': {} },
  });
  expect(delivered((await run()).updates)).toEqual({ core: '7.1.0', plugin: '3.1.0' });
});
