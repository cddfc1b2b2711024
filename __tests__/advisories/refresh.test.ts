import { expect, test } from '@jest/globals';
import { git } from '../support/repository.js';
import { plain, store, YOUNG } from './store.js';

const names = Array.from({ length: 30 }, (_, index) => `p${index}`);
const many = () => ({
  app: { '1.0.0': { needs: Object.fromEntries(names.map((name) => [name, '^1.0.0'])) } },
  ...Object.fromEntries(
    names.map((name) => [name, { ...plain('1.0.0', '1.1.0', '1.2.0'), '1.3.0': YOUNG, '2.0.0': {} }]),
  ),
});
const REFRESH = { advisories: false as const, refresh: true };
const at = (version: string, lock: object) =>
  Object.keys(lock).filter((name) => name !== 'app' && lock[name] === version);

test('30 packages move in range, by age and ignore, with one trial and one call of the resolver', async () => {
  const { print, lock, calls, forge } = await store(many(), [], {
    ...REFRESH,
    ignore: ['^p7$'],
    forge: 'github',
    actions: [{ name: 'create-merge-request' }],
  });
  expect((await print('info')).stdout).toMatch(/p29 +1.0.0 +→ +1.2.0 +minor \(indirect\)/);
  await print();
  expect([at('1.2.0', lock()).length, at('1.0.0', lock()), calls('ci'), calls('resolver')]).toEqual([
    29,
    ['p7'],
    1,
    1,
  ]);
  expect(forge.mergeRequests[0].body).toMatch(/<summary>29 indirect packages refreshed/);
});

test('the one that breaks is held back at the version that passes, and the rest is delivered', async () => {
  const { run, lock } = await store(many(), [], { ...REFRESH, broken: '"p12":"1.2' });
  const { updates } = await run();
  expect([at('1.2.0', lock()).length, at('1.1.0', lock()), updates.p12.reason.code]).toEqual([
    29,
    ['p12'],
    'ci-failed',
  ]);
  expect((await run()).entry.trials).toBe(0);
});

test('a package that its updated parent no longer admits, or needs, fails nothing', async () => {
  const app = {
    '1.0.0': { needs: { capped: '^1.0.0', gone: '^1.0.0', free: '^1.0.0' } },
    '1.1.0': { needs: { capped: '~1.0.0', free: '^1.0.0' } },
  };
  const versions = plain('1.0.0', '1.1.0');
  const { run, lock } = await store({ app, capped: versions, gone: versions, free: versions }, [], REFRESH);
  const { updates, entry } = await run();
  expect([lock(), entry.status]).toEqual([{ app: '1.1.0', capped: '1.0.0', free: '1.1.0' }, 'success']);
  expect([updates.capped.status, updates.gone.status]).toEqual(['skipped', 'skipped']);
});

test('a package that its adapter keeps out of a refresh stays', async () => {
  const app = { '1.0.0': { needs: { unlisted: '^1.0.0', free: '^1.0.0' } } };
  const versions = plain('1.0.0', '1.1.0');
  const { run, lock } = await store({ app, unlisted: versions, free: versions }, [], REFRESH);
  await run();
  expect(at('1.1.0', lock())).toEqual(['free']);
});

test('with a period, an open refresh stays as it is, and the next waits for its day', async () => {
  const app = { '1.0.0': { needs: { deep: '^1.0.0' } } };
  const { run, lock, publish, dir } = await store({ app, deep: plain('1.0.0', '1.1.0') }, [], {
    ...REFRESH,
    refresh: '7d',
  });
  await run();
  publish({ deep: plain('1.0.0', '1.1.0', '1.2.0') });
  expect([(await run()).entry.trials, lock().deep]).toEqual([0, '1.1.0']);
  git(dir, 'merge', '-q', 'update/toy/main');
  expect((await run()).updates.deep).toBeUndefined();
  expect((await run('--retry')).updates.deep.version).toBe('1.2.0');
});
