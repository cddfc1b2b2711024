import { expect, test } from '@jest/globals';
import { advisory, fixedIn } from '../support/osv.js';
import { branchesOf } from '../support/repository.js';
import { plain, store, YOUNG } from './store.js';

const needs = (range: string, name = 'deep') => ({ needs: { [name]: range } });
const app = { '1.0.0': needs('^1.0.0') };
const deep = plain('1.0.0', '1.0.1', '1.1.0', '1.2.0', '2.0.0', '2.1.0');
const flaw = (fixed: string, more?) => fixedIn('GHSA-deep', 'deep', fixed, more);
const fates = ({ advisories }) => Object.fromEntries(advisories.map(({ id, fixed }) => [id, fixed]));

test('an indirect package goes to its lowest unaffected version, and the next run tries nothing', async () => {
  const { run, print, lock, calls } = await store({ app, deep }, [flaw('1.1.0')]);
  expect((await print('info')).stdout).toMatch(
    /To fix\n.*GHSA-deep +high +deep 1.0.0 +app > deep +https:\/\/osv.dev\/vulnerability\/GHSA-deep/,
  );
  const { updates, entry } = await run();
  expect(lock()).toEqual({ app: '1.0.0', deep: '1.1.0' });
  expect(updates.deep).toMatchObject({
    indirect: true,
    version: '1.1.0',
    path: ['app', 'deep'],
    advisories: [{ id: 'GHSA-deep', severity: 'high', fixed: true }],
  });
  expect(entry.advisoryCheck).toEqual({ status: 'checked', packages: 2, private: 0 });
  expect([(await run()).updates, calls('ci')]).toEqual([updates, 1]);
});

test('out of range, the lowest parents that admit a fix move, and no further', async () => {
  const { run, lock } = await store(
    {
      app: {
        '1.0.0': needs('~1.0.0', 'mid'),
        '1.0.1': needs('~1.0.0', 'mid'),
        '1.1.0': needs('^1.1.0', 'mid'),
        '1.2.0': needs('^1.1.0', 'mid'),
      },
      mid: {
        '1.0.0': needs('^1.0.0'),
        '1.1.0': needs('^1.0.0'),
        '1.2.0': needs('^2.0.0'),
        '1.3.0': needs('^2.0.0'),
      },
      deep,
      other: plain('1.0.0', '1.1.0'),
    },
    [flaw('2.0.0')],
    { direct: ['app', 'other'], advisories: { only: true } },
  );
  const { updates } = await run();
  expect(lock()).toMatchObject({ app: '1.1.0', other: '1.0.0' });
  expect([fates(updates.deep), updates.other.reason.code]).toEqual([{ 'GHSA-deep': true }, 'not-a-fix']);
});

test.each([
  [
    'no release is free of it',
    [advisory('GHSA-deep', 'deep', { introduced: '0' })],
    {},
    /No newer release is free of it/,
  ],
  ['ignore names it', [flaw('1.1.0')], { ignore: ['deep'] }, /deep matches a pattern of ignore/],
  [
    'ignore names its parent',
    [flaw('2.0.0')],
    { ignore: ['app'] },
    /app 1.0.0 needs deep \^1.0.0. app matches/,
  ],
  [
    'a bump rule holds its parent',
    [flaw('2.0.0')],
    { packageManager: { name: 'toy', config: { bumpConfig: { defaultBumpRule: 'minor' } } } },
    /app 1.0.0 needs deep \^1.0.0. .*2.0.0.*major/,
  ],
])('where %s, the report says what blocks the fix', async (_name, records, entry, why) => {
  const { print, dir } = await store({ app: { ...app, '2.0.0': needs('^2.0.0') }, deep }, records, {
    ...entry,
    advisories: { only: true },
  });
  const { stdout } = await print();
  expect(stdout).toMatch(/1 vulnerability not fixed[^]*Still affected/);
  expect(stdout).toMatch(why);
  expect(branchesOf(dir)).toEqual(['main']);
});

test('no move is made to malware, or to an advisory as severe as what it fixes', async () => {
  const one = (id: string, name: string, version: string, more = {}) =>
    advisory(id, name, [], { versions: [version], ...more });
  const { run, lock } = await store(
    { app: { ...app, '1.1.0': needs('^1.0.0'), '1.2.0': needs('^1.0.0') }, deep },
    [
      flaw('1.0.1'),
      one('MAL-1', 'deep', '1.0.1', { severity: '' }),
      one('GHSA-high', 'deep', '1.1.0'),
      one('GHSA-low', 'deep', '1.2.0', { severity: 'LOW' }),
      one('MAL-2', 'app', '1.2.0'),
    ],
  );
  const { updates } = await run();
  expect(lock()).toEqual({ app: '1.1.0', deep: '1.2.0' });
  expect(fates(updates.deep)).toEqual({ 'GHSA-deep': true, 'GHSA-low': false });
  expect(updates.app.withheld).toEqual([
    { version: '1.2.0', reason: { code: 'advisory', message: '1.2.0 is marked as malware (MAL-2).' } },
  ]);
});

test('an update that brings in malware below it is held back', async () => {
  const { run } = await store({ app: { '1.0.0': {}, '1.1.0': needs('2.1.0') }, deep }, [
    advisory('MAL-1', 'deep', { introduced: '2.1.0' }),
  ]);
  const { updates, entry } = await run();
  expect([updates.app.reason.message, entry.trials]).toEqual([
    'It brings in deep 2.1.0, which is marked as malware (MAL-1).',
    0,
  ]);
});

test('locked malware is the first line, in the terminal and in the merge request', async () => {
  const { print, forge } = await store(
    { app, deep },
    [advisory('MAL-1', 'deep', [], { versions: ['1.0.0'] })],
    { forge: 'github', actions: [{ name: 'create-merge-request' }] },
  );
  expect((await print()).stdout).toMatch(/^\s*Malware is locked: deep 1.0.0 \(MAL-1\)/);
  expect(forge.mergeRequests[0].body).toMatch(/^(<!--.*-->\s*)?\*\*Malware is locked/);
});

test('a fix that breaks CI is held back loudly, in each run, and the rest is delivered', async () => {
  const { print, lock } = await store({ app, deep, other: plain('1.0.0', '1.1.0') }, [flaw('1.2.0')], {
    direct: ['app', 'other'],
    broken: '"deep":"1.2',
  });
  for (const { stdout, stderr } of [await print(), await print()]) {
    expect(stdout).toMatch(/Still affected\n.*GHSA-deep.*\n.*The fix is held back/);
    expect(stderr).toContain('the fix for GHSA-deep is held back, so deep is still affected');
  }
  expect(lock()).toMatchObject({ deep: '1.0.0', other: '1.1.0' });
});

test('with two trials to spend, the fix is what gets through', async () => {
  const others = Object.fromEntries([...'abcdefg'].map((name) => [name, plain('1.0.0', '1.0.1')]));
  const { run, lock } = await store({ app, deep, ...others }, [flaw('1.2.0')], {
    direct: ['app', ...'abcdefg'],
    broken: '"[ag]":"1.0.1',
    ci: { maxTrials: 2 },
  });
  expect(fates((await run()).updates.deep)).toEqual({ 'GHSA-deep': true });
  expect(lock().deep).toBe('1.2.0');
});

test('a young fix and what it needs skip the release age, and auto-merge waits it out', async () => {
  const packages = {
    app,
    deep: { '1.0.0': {}, '1.0.1': { ...YOUNG, ...needs('^1.0.0', 'help') }, '1.0.2': YOUNG },
    help: { '1.0.0': YOUNG },
  };
  const { run, forge, lock, publish } = await store(packages, [flaw('1.0.1')], {
    forge: 'github',
    actions: [{ name: 'create-merge-request' }, { name: 'auto-merge' }],
  });
  const { entry } = await run();
  expect([lock(), lock('main').deep]).toEqual([{ app: '1.0.0', deep: '1.0.1', help: '1.0.0' }, '1.0.0']);
  expect(Date.parse(entry.mergeAfter) - Date.parse(YOUNG.publishedAt)).toBe(3 * 86_400_000);
  expect(forge.mergeRequests[0].body).toContain('skipped minimumReleaseAge');
  await run();
  expect(lock('main').deep).toBe('1.0.0');

  publish({ deep: { '1.0.0': {}, '1.0.1': needs('^1.0.0', 'help') } });
  await run('--minimum-release-age', '1m');
  expect(lock('main').deep).toBe('1.0.1');
});

test('advisories.minimumReleaseAge holds a fix, and says until when', async () => {
  const { print } = await store({ app, deep: { '1.0.0': {}, '1.0.1': YOUNG } }, [flaw('1.0.1')], {
    advisories: { minimumReleaseAge: '1d' },
  });
  expect((await print()).stdout).toMatch(/Still affected\n.*\n.*deep 1.0.1.*\d{4}-\d\d-\d\d/);
});

test('with the source down the updates go on, nothing is called clean, and an offered fix stays on offer', async () => {
  const { print, osv, lock, publish, forge } = await store({ app, deep }, [flaw('1.1.0')], {
    forge: 'gitlab',
    actions: [{ name: 'create-merge-request' }],
  });
  await print();
  osv.status = 403;
  const { stdout, code } = await print();
  expect([code, lock().deep, forge.mergeRequests.map(({ state }) => state)]).toEqual([0, '1.1.0', ['open']]);
  expect(stdout).toMatch(/Advisories were not checked.*answered 403/);
  publish({ app: { ...app, '1.1.0': needs('^1.0.0') } });
  expect((await print()).stdout).not.toContain('none is affected');
  expect(lock().app).toBe('1.1.0');
});

test('advisories.ignore knows an alias, and minimumSeverity keeps what nobody has rated', async () => {
  const records = [
    flaw('1.2.0', { aliases: ['CVE-2020-1'] }),
    fixedIn('GHSA-low', 'deep', '1.1.0', { severity: 'LOW' }),
    fixedIn('GO-1', 'deep', '1.0.1', { severity: '' }),
  ];
  const { run } = await store({ app, deep }, records, {
    advisories: { ignore: ['cve-2020-1'], minimumSeverity: 'high' },
  });
  const { updates } = await run();
  expect([updates.deep.version, fates(updates.deep)]).toEqual(['1.0.1', { 'GO-1': true }]);
});

test('a second job publishes a fix that the first has verified', async () => {
  const { run, lock, dir, calls } = await store({ app, deep }, [flaw('1.1.0')]);
  await run('--dry-run', '--save', `${dir}/.git/saved.json`);
  const { updates } = await run('--from', `${dir}/.git/saved.json`);
  expect([lock().deep, fates(updates.deep), calls('ci')]).toEqual(['1.1.0', { 'GHSA-deep': true }, 1]);
});
