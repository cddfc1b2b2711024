import { join } from 'node:path';
import { afterEach, expect, test } from '@jest/globals';
import { strToU8, zipSync } from 'fflate';
import { Checker, openSource } from '../../src/advisories/checker.js';
import { semverVersioning } from '../../src/toolkit/versioning/semver.js';
import { buildContext } from '../support/adapter.js';
import { advisory, fixedIn, startOsv } from '../support/osv.js';
import { tempDir } from '../support/repository.js';
import { startServer } from '../support/server.js';

const open = [];
afterEach(() => Promise.all(open.splice(0).map((server) => server.close())));
const serve = async (...args: Parameters<typeof startOsv>) => open[open.push(await startOsv(...args)) - 1];
const asFiles = (records) =>
  Object.fromEntries(records.map((it) => [`npm/${it.id}.json`, JSON.stringify(it)]));
const asZip = (files: Record<string, string>) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])));

async function checkerOn(source: string, { ecosystem = {}, settings = {} } = {}) {
  const { http } = buildContext(tempDir()).tools;
  return new Checker(
    await openSource(http, '/', source),
    {
      name: 'npm',
      versioning: semverVersioning,
      packageOf: () => undefined,
      isPublic: () => true,
      ...ecosystem,
    },
    { source, ignore: [], minimumSeverity: 'low', only: false, minimumReleaseAge: 0, ...settings },
  );
}

const SOURCES = {
  API: async (records) => (await serve(records)).url,
  folder: async (records) => tempDir(asFiles(records)),
  zip: async (records) => join(tempDir({ 'all.zip': asZip(asFiles(records)) }), 'all.zip'),
};
const VERSIONS = ['0.9.0', '1.0.0', '1.1.0-rc.1', '1.1.0', '1.5.0', '2.0.0', '2.1.0'];
const RANGES: [string, object | object[], object, string][] = [
  ['fixed', { introduced: '1.0.0', fixed: '1.1.0' }, { type: 'SEMVER' }, '1.0.0 1.1.0-rc.1'],
  ['last', { introduced: '0', last_affected: '1.0.0' }, {}, '0.9.0 1.0.0'],
  ['open', { introduced: '1.7' }, {}, '2.0.0 2.1.0'],
  [
    'unsorted',
    [
      { introduced: '2.0.0', fixed: '2.0.5' },
      { fixed: '1.0.0', introduced: '0' },
    ],
    {},
    '0.9.0 2.0.0',
  ],
  ['limit', { introduced: '1.1.0', limit: '2.0.0' }, {}, '1.1.0 1.5.0'],
  ['listed', { introduced: '2.1.0' }, { versions: ['1.0.0'] }, '1.0.0 2.1.0'],
  ['git', { introduced: '0', fixed: 'a'.repeat(40) }, { type: 'GIT' }, ''],
  ['withdrawn', { introduced: '0' }, { withdrawn: '2024-02-01T00:00:00Z' }, ''],
  ['elsewhere', { introduced: '0' }, { ecosystem: 'PyPI' }, ''],
];

test.each(Object.entries(SOURCES))('%s: each kind of range', async (_name, make) => {
  const checker = await checkerOn(
    await make(RANGES.map(([name, events, more]) => advisory(`X-${name}`, name, events, { ...more }))),
  );
  for (const [name, , , expected] of RANGES) {
    const found = await checker.findAll(VERSIONS.map((version) => ({ name, version })));
    expect([name, VERSIONS.filter((_it, index) => found[index].length > 0).join(' ')]).toEqual([
      name,
      expected,
    ]);
  }
  expect(checker.hasFailed).toBe(false);
});

test('aliases are one finding, also through a third id; related records are not', async () => {
  const vector = [{ type: 'CVSS_V3', score: 'CVSS:3.1/AV:N/AC:L/PR:N/UI:N/S:U/C:H/I:H/A:H' }];
  const record = (id: string, more: object) => ({ ...fixedIn(id, 'a', '2.0.0', { severity: '' }), ...more });
  const records = [
    record('PYSEC-1', { aliases: ['CVE-1'], severity: vector }),
    record('GHSA-1', { aliases: ['CVE-1'] }),
    record('GO-2', { related: ['CVE-1'] }),
  ];
  const [found] = await (
    await checkerOn((await serve(records)).url)
  ).findAll([{ name: 'a', version: '1.0.0' }]);
  expect(found.map(({ id, severity }) => `${id} ${severity}`)).toEqual(['GHSA-1 critical', 'GO-2 unknown']);
});

test('2,001 packages take three batches, and only the query that has more pages is sent again', async () => {
  const osv = await serve(
    ['1', '2', '3', '4', '5'].map((id) => fixedIn(`X-${id}`, 'p1500', '2.0.0')),
    { pageSize: 2 },
  );
  const found = await (
    await checkerOn(osv.url)
  ).findAll(Array.from({ length: 2001 }, (_, index) => ({ name: `p${index}`, version: '1.0.0' })));
  expect([found[1500].length, found.flat().length]).toEqual([5, 5]);
  expect(osv.batches.map(({ length }) => length).sort((a, b) => b - a)).toEqual([1000, 1000, 1, 1, 1]);
});

test('a source that nobody named hears only of public packages, and the rest are counted', async () => {
  const osv = await serve();
  const packages = ['open', 'secret'].map((name) => ({ name, version: '1.0.0' }));
  const ecosystem = { isPublic: ({ name }) => name === 'open' };
  const checker = await checkerOn(osv.url, { ecosystem, settings: { source: undefined } });
  await checker.findAll(packages);
  await checker.findAt(packages[1], '2.0.0');
  expect(JSON.stringify(osv.requests)).not.toContain('secret');
  expect(checker.checkOf(packages)).toEqual({ status: 'checked', packages: 1, private: 1 });
  await (await checkerOn(osv.url, { ecosystem })).findAll(packages);
  expect(JSON.stringify(osv.requests)).toContain('secret');
});

test.each([
  [
    'a login page',
    async () => open[open.push(await startServer((_request, response) => response.end('<html>'))) - 1].url,
    /does not answer as OSV's API does/,
  ],
  ['a missing folder', async () => join(tempDir(), 'gone'), /could not be read/],
  ['an empty folder', async () => tempDir(), /holds no record for npm/],
  [
    'a damaged record',
    async () => tempDir({ 'a.json': '{"id":' }),
    /\(a.json\) could not be read: it is not valid JSON/,
  ],
  ['a damaged zip', async () => join(tempDir({ 'all.zip': 'PK nothing' }), 'all.zip'), /could not be read/],
])('%s is "not checked"', async (_name, make, message) => {
  const checker = await checkerOn(await make());
  const packages = [{ name: 'a', version: '1.0.0' }];
  await checker.findAll(packages);
  expect(checker.checkOf(packages)).toEqual({
    status: 'not-checked',
    message: expect.stringMatching(message),
  });
});
