import { expect, test } from '@jest/globals';
import { advisory, fixedIn } from '../support/osv.js';
import { git } from '../support/repository.js';
import { plain, store, YOUNG } from './store.js';

// What changes between one run and the next: the advisories, and whether their source and the registry answer.

const needsDeep = { needs: { deep: '^1.0.0' } };
const malware = (name: string, introduced = '0') => advisory('MAL-1', name, { introduced });
const REQUEST = { name: 'create-merge-request' };

test('an offer is withdrawn once what it brings in is marked as malware', async () => {
  const { run, print, osv, forge } = await store(
    { app: { '1.0.0': {}, '1.1.0': needsDeep }, deep: plain('1.0.0') },
    [],
    { forge: 'github', actions: [REQUEST] },
  );
  await run();
  osv.records.push(malware('deep'));
  expect((await print()).stderr).toMatch(
    /do not merge .* It brings in deep 1.0.0, which is marked as malware/,
  );
  expect(forge.mergeRequests.map(({ state }) => state)).toEqual(['closed']);
});

test('with the source down, a young fix stays on offer and waits, and known malware stays out', async () => {
  const { run, osv, lock, publish, forge } = await store(
    {
      app: { '1.0.0': needsDeep },
      deep: { '1.0.0': {}, '1.0.1': YOUNG },
      other: plain('1.0.0', '1.1.0'),
      bad: plain('1.0.0', '1.1.0'),
    },
    [fixedIn('GHSA-deep', 'deep', '1.0.1'), malware('bad', '1.1.0')],
    { direct: ['app', 'other', 'bad'], forge: 'github', actions: [REQUEST, { name: 'auto-merge' }] },
  );
  await run();
  const { body } = forge.mergeRequests[0];
  osv.status = 403;
  // Nor can the fix be looked up.
  publish({ deep: plain('1.0.0') });
  await run();
  expect([lock('main').deep, forge.mergeRequests[0].body]).toEqual(['1.0.0', body]);

  publish({ deep: { '1.0.0': {}, '1.0.1': YOUNG }, other: plain('1.0.0', '1.2.0') });
  await run();
  expect([lock(), lock('main').deep]).toEqual([
    { app: '1.0.0', deep: '1.0.1', other: '1.2.0', bad: '1.0.0' },
    '1.0.0',
  ]);
});

test('a refresh that was reverted does not keep a smaller fix away', async () => {
  const { run, osv, dir, lock } = await store(
    { app: { '1.0.0': needsDeep }, deep: plain('1.0.0', '1.0.1', '1.1.0') },
    [],
    { refresh: true },
  );
  await run();
  git(dir, 'merge', '-q', 'update/toy/main');
  git(dir, 'revert', '--no-edit', 'HEAD');
  osv.records.push(fixedIn('GHSA-deep', 'deep', '1.0.1'));
  expect([(await run()).updates.deep.withheld[0].reason.code, lock().deep]).toEqual(['reverted', '1.0.1']);
});

test('malware without a sound release goes with its parent, and it is loud if that is held back', async () => {
  const { print, forge } = await store(
    { app: { '1.0.0': needsDeep, '1.0.1': {} }, deep: plain('1.0.0') },
    [malware('deep'), advisory('GHSA-low', 'app', { introduced: '0' }, { severity: 'LOW' })],
    {
      advisories: { only: true, minimumSeverity: 'high' },
      broken: '"app":"1.0.1',
      forge: 'github',
      actions: [{ name: 'create-issue' }],
    },
  );
  const { stdout, stderr } = await print();
  expect(stdout).toContain('The fix is held back with app.');
  expect(stdout).toContain('1 package has an advisory that advisories.ignore or minimumSeverity leaves out.');
  expect(stderr).toMatch(/deep 1.0.0 is malware \(MAL-1\)[^]*the fix for MAL-1 is held back/);
  expect(forge.issues[0].body).toMatch(/^(<!--.*-->\s*)?\*\*Malware is locked/);
});
