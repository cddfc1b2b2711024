import { expect, test } from '@jest/globals';
import { issueBody, mergeRequestBody } from '../support/bodies.js';
import { presumedComparison } from '../../src/report/links.js';
import { readMarker, versionKey } from '../../src/system/markers.js';
import { readMarkdown } from '../support/pages.js';
import { CI_FAILED, entryOf, typicalEntry, updateOf } from '../support/states.js';

const OPTIONS = { limit: 65_536, marker: { entry: 'update/npm/main' }, noun: 'pull request' };

function bigEntry(passing: number, failing: number) {
  const nameOf = (index: number) => `@some-company/library-number-${index}`;
  const source = (index: number) => ({ url: `https://github.com/some-company/library-number-${index}` });
  const log = (index: number) =>
    `Error: number ${index} broke\n${'    at somewhere (deep/in/the/code.js)\n'.repeat(60)}`;
  const updates = Array.from({ length: passing + failing }, (_item, index) =>
    index < passing
      ? updateOf(nameOf(index), '10.11.12 10.13.14', 'success', { bump: 'minor', source: source(index) })
      : updateOf(nameOf(index), '1.0.0 2.0.0', 'failure', { reason: CI_FAILED, log: log(index) }),
  );
  const indirectChanges = Array.from({ length: 2000 }, (_item, index) => ({
    name: `deep-${index}`,
    to: '1.0.0',
  }));
  const versions = updates
    .slice(0, Math.min(passing, 1900))
    .map(({ dependency }) => versionKey(dependency.name, '1'));
  return { entry: entryOf(updates, { indirectChanges }), marker: { entry: 'e', versions }, updates };
}

test('a merge request tells the outcome, the updates, what broke and what waits, in that order', () => {
  const body = mergeRequestBody(typicalEntry(), {
    ...OPTIONS,
    additionalText: 'cc @alice',
    jobUrl: 'https://forge.test/job/7',
  });
  const expected = [
    '**3 updates passed your CI (1 at an older version), 1 held back, 1 undecided**\n\n| Package | From | To | Bump | Changes |',
    '| [`@acme/ui`](https://github.com/acme/ui) | 1.0.0 | 2.0.0 | **major** | [compare](https://github.com/acme/ui/compare/v1.0.0...v2.0.0) |',
    '| `left` | 1.0.0 | 1.1.0 | minor |',
    '| `ms` | 2.1.2 | 2.1.3 | patch |',
    'Verified together with `npm ci && npm test`.',
    '<summary>3 indirect changes</summary>',
    '| `added` | _new_ | 2.0.0 |\n| `gone` | 0.1.0 | _removed_ |',
    '### Held back',
    '`left` 1.0.0 → 1.2.0 (updated to 1.1.0 instead)',
    '**`chalk` 4.1.2 → 5.3.0**<br>CI failed. [See the run](https://forge.test/run/3).',
    '<summary>Log</summary>\n\n```text\nTypeError: chalk.red is not a function\n    at test.js:3\n```',
    '- `slow` 1.0.0 → 1.0.1: The time ran out.',
    '| `fresh` | 3.0.0 | 3.1.0 | Younger than 3 days. |',
    '- The age of ms is not known.',
    'cc @alice',
    '(https://forge.test/job/7)',
  ];
  for (const part of expected) expect(body).toContain(part);
  expect(expected.toSorted((a, b) => body.indexOf(a) - body.indexOf(b))).toEqual(expected);
  expect(body.indexOf(expected[0])).toBe(0);
  expect(body).not.toMatch(/`current`|frozen/);
});

test.each([
  [{ method: 'none' }, '1 update applied unverified', '**Not verified:**'],
  [
    { method: 'default-command', command: 'npm ci', hasTests: false },
    '1 update passed without tests',
    'only `npm ci` was run',
  ],
  [
    { method: 'default-command', command: 'go test ./...' },
    '1 update passed your tests',
    '`go test ./...`, the usual test',
  ],
  [
    { method: 'pipeline', url: 'https://forge.test/run/1' },
    '1 update passed your CI',
    '[your pipeline](https://forge.test/run/1)',
  ],
])('it claims no more than %j shows', (verification, opening, explanation) => {
  const body = mergeRequestBody(
    entryOf([updateOf('a', '1.0.0 1.0.1', 'success')], { verification }),
    OPTIONS,
  );
  expect(body.split('\n')[0]).toBe(`**${opening}**`);
  expect(body).toContain(explanation);
  expect(body).not.toContain('###');
});

test('updates that failed together share a log, and namesakes are told apart', () => {
  const failure = { reason: CI_FAILED, log: 'both broke' };
  const body = mergeRequestBody(
    entryOf([
      updateOf('react', '18.0.0 19.0.0', 'failure', failure),
      updateOf('react-dom', '18.0.0 19.0.0', 'failure', failure),
      updateOf('ms', '1.0.0 1.1.0', 'success', { files: ['a/package.json'] }),
      updateOf('ms', '2.0.0 2.1.0', 'success', { files: ['b/package.json'] }),
    ]),
    OPTIONS,
  );
  expect(body.match(/both broke/g)).toHaveLength(1);
  expect(body).toContain('**`react` 18.0.0 → 19.0.0**<br>**`react-dom` 18.0.0 → 19.0.0**');
  expect(body).toContain('| `ms` in `b/package.json` | 2.0.0 | 2.1.0 |');
});

test('500 dependencies fit on GitHub, each by name and each failure with its log', () => {
  const { entry, marker, updates } = bigEntry(490, 10);
  const body = mergeRequestBody(entry, { ...OPTIONS, marker });
  expect(Buffer.byteLength(body)).toBeLessThanOrEqual(65_536);
  expect(updates.filter(({ dependency }) => !body.includes(`\`${dependency.name}\``))).toEqual([]);
  expect(body.match(/Error: number \d+ broke/g)).toHaveLength(10);
  expect(readMarker(body)?.versions).toHaveLength(490);
  expect(
    mergeRequestBody(entry, { ...OPTIONS, marker, limit: 1_000_000 }).match(/\[compare\]/g),
  ).toHaveLength(490);
});

test('far more than fits is counted, and the page stays whole', () => {
  const { entry, marker } = bigEntry(3000, 600);
  const options = { ...OPTIONS, marker, additionalText: '文'.repeat(100_000), sourceBranch: 'main' };
  const body = mergeRequestBody(entry, options);
  expect(Buffer.byteLength(body)).toBeLessThanOrEqual(65_536);
  expect(body).toMatch(/^\*\*3000 updates passed your CI, 600 held back[^]*… and \d+ more/);
  expect(readMarkdown(body).elements.at(-1)).toBe('html>body>p>sub');
  expect(Buffer.byteLength(issueBody(entry, options))).toBeLessThanOrEqual(65_536);
});

test.each([
  ['https://gitlab.com/a/b', undefined, '1.0.0 1.1.0', 'https://gitlab.com/a/b/-/compare/v1.0.0...v1.1.0'],
  [
    'https://github.com/a/b',
    'sub/v',
    'v1.0.0 v2.0.0+incompatible',
    'https://github.com/a/b/compare/sub/v1.0.0...sub/v2.0.0',
  ],
  [
    'https://github.com/a/b',
    'v',
    'v0.0.0-20240101120000-0123456789ab v0.1.0',
    'https://github.com/a/b/compare/0123456789ab...v0.1.0',
  ],
  ['https://github.com/a/b', undefined, '^1.0.0 ^1.1.0', undefined],
  ['https://github.com.other.test/a/b', undefined, '1.0.0 1.1.0', undefined],
])('the comparison for %s with the prefix %s and %s', (url, tagPrefix, step, expected) => {
  expect(presumedComparison(updateOf('b', step, 'success', { source: { url, tagPrefix } }))?.url).toBe(
    expected,
  );
});
