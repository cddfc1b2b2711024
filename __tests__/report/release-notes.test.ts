import { once } from 'node:events';
import { expect, test } from '@jest/globals';
import { fetchChanges } from '../../src/report/release-notes/fetch.js';
import { rewriteNote } from '../../src/report/release-notes/rewrite.js';
import { releaseNotesSection } from '../../src/report/release-notes/section.js';
import { selectChanges } from '../../src/report/release-notes/select.js';
import { triggersIn } from '../support/pages.js';
import { updateOf } from '../support/states.js';

const releasesOf = (tags: string, body = 'News', project = 'p') =>
  tags.split(' ').map((tag) => ({
    tag,
    body,
    url: `https://forge.test/${project}/${tag}`,
    compareUrl: (earlier: string) => `${earlier}...${tag}`,
  }));
const sourced = (name: string, step = '1.0.0 1.1.0', source = {}) =>
  updateOf(name, step, 'success', { source: { url: `https://forge.test/${name}`, ...source } });

test.each([
  ['a', '1.2.0 1.10.0', 'v1.11.0 v1.9.0 v1.10.0 v1.10.0-rc.1 v1.2.0', 'v1.10.0 v1.9.0', 'v1.2.0...v1.10.0'],
  ['a', '1.0 1.2', '1.2.1 1.2 1.1', '1.2 1.1', '1.0...1.2'],
  [
    '@acme/a',
    '1.0.0 1.1.0',
    'v1.1.0 @acme/b@1.1.0 @acme/a@1.1.0',
    '@acme/a@1.1.0',
    '@acme/a@1.0.0...@acme/a@1.1.0',
  ],
  ['org.acme:a', '1.0.0 1.1.0', 'a-1.1.0 b-1.1.0', 'a-1.1.0', 'a-1.0.0...a-1.1.0'],
  ['acme/setup', 'v4 v5', 'v6.0.0 v5.0.0 v4.3.0', 'v5.0.0', 'v4...v5.0.0'],
  ['a', '2.0.0-rc.1 2.0.0', 'v2.0.0 v2.0.0-rc.1', 'v2.0.0', 'v2.0.0-rc.1...v2.0.0'],
  ['a', '2.0.0-rc.1 2.0.0-rc.2', 'v2.0.0 v2.0.0-rc.2', 'v2.0.0-rc.2', 'v2.0.0-rc.1...v2.0.0-rc.2'],
  ['a', '1.0.0 1.2.0', 'v1.1.0', 'v1.1.0', 'https://forge.test/p/v1.1.0'],
  ['a', '1.0.0 1.1.0', 'b@1.1.0 nightly', undefined, undefined],
])('%s %s among %s', (name, step, tags, expected, url) => {
  const changes = selectChanges(sourced(name, step), releasesOf(tags));
  expect(changes?.notes.map(({ tag }) => tag).join(' ')).toBe(expected);
  expect(changes?.link.url).toBe(url);
});

test('a note keeps its lists, code and links, and loses its power', () => {
  const note = [
    "## What's new",
    '<!-- hidden -->',
    '* **Faster** `parse()` by @alice in https://github.com/acme/a/pull/12',
    '  * fixes #3, see [the guide](https://acme.test/guide) and [this](https://forge.test/a/b/-/issues/4)',
    '',
    '![chart](https://acme.test/chart.png) <b>Tom &amp; Jerry</b> [run](javascript:x)',
    '```js\nconst a = 1;\n```',
  ].join('\r\n');
  const rewritten = rewriteNote(note);
  expect(triggersIn(rewritten)).toEqual([]);
  expect(
    rewritten
      .replaceAll('\u200B', '')
      .split('\n')
      .filter((line) => line.trim()),
  ).toEqual([
    "##### What's new",
    '- **Faster** `parse()` by @alice in [\\#12](https://redirect.github.com/acme/a/pull/12)',
    '  - fixes #3, see [the guide](https://acme.test/guide) and this',
    '[chart](https://acme.test/chart.png) Tom &amp; Jerry run',
    '```text',
    'const a = 1;',
    '```',
  ]);
});

test.each([['>'], ['- '], ['*a '], ['['], ['word\n']])('a huge note of "%s" is cut', (piece) => {
  expect(rewriteNote(`${piece.repeat(200_000)} end`).length).toBeLessThan(30_000);
});

test('the room is shared: every package gets its newest release first', () => {
  const updates = ['a', 'b', 'b-too', 'c'].map((name) => sourced(name, '1.0.0 1.3.0'));
  const notes = (name: string) => releasesOf('v1.3.0 v1.2.0 v1.1.0', 'word '.repeat(200), name[0]);
  const changes = new Map(
    updates.map((update) => [update, selectChanges(update, notes(update.dependency.name))]),
  );
  const section = releaseNotesSection(updates, changes, 5000);
  expect(section.match(/v1\.\d\.0(?=\])/g)).toEqual(['v1.3.0', 'v1.2.0', 'v1.3.0', 'v1.3.0']);
  expect(section).toContain('<summary>b 1.0.0 → 1.3.0, b-too 1.0.0 → 1.3.0</summary>');
  for (let room = 0; room < 12_000; room += 331) {
    expect(Buffer.byteLength(releaseNotesSection(updates, changes, room))).toBeLessThanOrEqual(room);
  }
});

test('look-ups run side by side, once per repository, and one that fails or hangs costs only its own notes', async () => {
  const updates = ['hangs', 'fails', 'good', 'good'].map((name) => sourced(name));
  const asked: string[] = [];
  const listReleases = async (url: string, signal: AbortSignal) => {
    asked.push(url);
    if (url.endsWith('good')) return releasesOf('v1.1.0');
    if (url.endsWith('hangs')) await once(signal, 'abort');
    throw new Error('No answer');
  };
  const found = await fetchChanges(updates, { listReleases }, { debug() {} }, 300);
  expect([...found.keys()]).toEqual(updates.slice(2));
  expect(asked).toHaveLength(3);
});

test('a long list asks for a hundred repositories at most', async () => {
  const updates = Array.from({ length: 300 }, (_item, index) => sourced(`p${index}`));
  const found = await fetchChanges(
    updates,
    { listReleases: async () => releasesOf('v1.1.0') },
    { debug() {} },
  );
  expect(found.size).toBe(100);
});
