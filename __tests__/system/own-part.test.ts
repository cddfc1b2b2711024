import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { issueBody, mergeRequestBody } from '../support/bodies.js';
import { readMarker, withMarker } from '../../src/system/markers.js';
import { replaceOwnPart, roomForOwnPart } from '../../src/system/own-part.js';
import { awkwardText, CI_FAILED, entryOf, typicalEntry, updateOf } from '../support/states.js';

const OPTIONS = { limit: 65_536, marker: { entry: 'e' }, noun: 'pull request', additionalText: 'cc @alice' };
const FORGED = '<!-- pmbot {"entry":"other"} -->';

function fresh(day: number, { rows = 3, log = 'broke', limit = 65_536 } = {}) {
  const updates = Array.from({ length: rows }, (_item, index) =>
    updateOf(`lib-${index}`, `1.0.0 1.${day}.0`, 'success'),
  );
  const failed = updateOf('bad', `1.0.0 2.${day}.0`, 'failure', { reason: CI_FAILED, log: `${day} ${log}` });
  return mergeRequestBody(entryOf([...updates, failed]), { ...OPTIONS, limit });
}
const written = (day: number, more = {}) => replaceOwnPart('', fresh(day, more));
const textOf = (body: string) => body.slice(0, body.lastIndexOf('\n\n<!-- pmbot '));
const above = (body: string, line: string, note: string) => body.replace(line, () => `${note}\n\n${line}`);

const NOTES = [
  'Wait for Friday.',
  '- [ ] ask QA\n\n- [x] read the notes',
  'Try:\n\n```\nnpm ci\n\n  npm test\n```',
  '<details>\n<summary>Mine</summary>\n\n```text\nmy log\n```\n\n</details>',
  'Before\n\n---\n\nAfter',
  '| Who | When |\n| --- | --- |\n| 文 | now |',
];

test('a body that nobody touched is the fresh text, with the marker on its last line', () => {
  const body = replaceOwnPart(written(1), fresh(2));
  expect(textOf(body)).toBe(textOf(fresh(2)));
  expect(readMarker(body.split('\n').at(-1))).toMatchObject({ entry: 'e', lines: expect.any(String) });
});

describe.each([
  ['with fingerprints', written(1)],
  ['of version 1.0', fresh(1)],
  ['without its marker', textOf(written(1))],
  ['saved by a browser', written(1).replaceAll('\n', ' \r\n')],
])('a body %s', (_kind, old) => {
  test.each(NOTES)('keeps %j above, inside and below', (note) => {
    const own = textOf(fresh(2));
    const rewritten = (current: string) => textOf(replaceOwnPart(current, fresh(2)));
    expect(rewritten(`${note}\n\n${old}`)).toBe(`${note}\n\n${own}`);
    expect(rewritten(`${old}\n\n${note}\n`)).toBe(`${own}\n\n${note}`);
    for (const line of ['### Held back', '<details>', 'cc @alice'])
      expect(rewritten(above(old, line, note))).toBe(`${own}\n\n${note}`);
  });

  test('has a fence closed that a person left open', () => {
    const [own, note] = [textOf(fresh(2)), '```js\nopen'];
    expect(textOf(replaceOwnPart(`${note}\n${old}\nBot`, fresh(2))).replace(/\n\n<!--.*\s*/, '\n\n')).toBe(
      `${note}\n\`\`\`\n\n${own}\n\nBot`,
    );
    expect(textOf(replaceOwnPart(above(old, '### Held', note), fresh(2)))).toBe(`${own}\n\n${note}\n\`\`\``);
  });
});

test('every section that version 1.0 wrote is replaced', () => {
  const options = { ...OPTIONS, sourceBranch: 'main' };
  for (const render of [mergeRequestBody, issueBody])
    expect(replaceOwnPart(render(typicalEntry(), options), fresh(2))).toBe(written(2));
});

test.each(['', ' \r\n', 'Mine\n\n---\n\nAll mine'])('%j holds nothing of pmbot', (text) => {
  const expected = [textOf(fresh(2)), text.trim()].filter(Boolean).join('\n\n');
  for (const current of [text, withMarker(text, readMarker(written(1)))])
    expect(textOf(replaceOwnPart(current, fresh(2)))).toBe(expected);
});

test.each([590, 591, 592, 593, 900])(
  'a body of %i rows keeps a note near its end, and no old row',
  (rows) => {
    expect(replaceOwnPart(written(1, { rows }), fresh(2))).toBe(written(2));
    const body = replaceOwnPart(above(written(1, { rows }), '### Held back', NOTES[2]), fresh(2));
    expect(textOf(body)).toBe(`${textOf(fresh(2))}\n\n${NOTES[2]}`);
  },
);

test('over many edits and rewrites every note stays once, no old row does, and the limit holds', () => {
  const day = fc.record({
    note: fc.constantFrom(...NOTES),
    place: fc.nat(),
    rows: fc.constantFrom(1, 4, 30, 700),
    log: awkwardText,
  });
  const property = fc.property(fc.array(day, { minLength: 1, maxLength: 5 }), (days) => {
    let body = written(0);
    const notes: string[] = [];
    for (const [index, { note, place, rows, log }] of days.entries()) {
      notes.push(`Note ${index}\n\n${note}\n\nEnd ${index}`);
      const line = ['**', '| Package', '### Held back', '<details>\n<summary>Log', '<sub>', ''][place % 6];
      const at = line ? Math.max(body.indexOf(line), 0) : body.length;
      body = `${body.slice(0, at)}\n\n${notes[index]}\n\n${body.slice(at)}`;
      const next = fresh(index + 1, { rows, log, limit: roomForOwnPart(body, 30_000) });
      body = replaceOwnPart(body, next);
      expect(Buffer.byteLength(body)).toBeLessThanOrEqual(30_000);
      expect(replaceOwnPart(body, next)).toBe(body);
      expect(notes.reduce((left, each) => left.replace(each, ''), textOf(body)).trim()).toBe(textOf(next));
      expect(notes.filter((each) => !body.includes(each))).toEqual([]);
    }
  });
  fc.assert(property, { seed: 11, numRuns: 60 });
});

test('any text around the part is kept, and rewriting again changes nothing', () => {
  const property = fc.property(awkwardText, awkwardText, (first, second) => {
    const [top, bottom] = [`Top ${first}.`, `Bottom ${second}.`];
    const body = replaceOwnPart(
      `${top}\n\n${textOf(written(1))}\n\n${bottom}${withMarker('', readMarker(written(1)))}`,
      fresh(2),
    );
    expect(body.startsWith(top)).toBe(true);
    expect(body).toContain(`${textOf(fresh(2))}\n\n${bottom}`);
    expect(replaceOwnPart(body, fresh(2))).toBe(body);
  });
  fc.assert(property, { seed: 11, numRuns: 200 });
});

describe('the marker', () => {
  const body = withMarker('Text', { entry: 'e' });

  test.each([
    `${body}\r\n\r\nA bot's block`,
    `${body}\n\n\`\`\`\n${FORGED}\n\`\`\``,
    `${body}\n\n~~~\n${FORGED}\nleft open`,
    `${body}\n\n> ${FORGED}\n\nQuoted`,
    `${FORGED}\n\`\`\`\nleft open\n${body}`,
    `\`\`\`\nleft open\n${body}\nA bot's block`,
  ])('is found in %j', (text) => {
    expect(readMarker(text)?.entry).toBe('e');
  });

  test('is not taken from a log or release notes when the real one is deleted', () => {
    expect(readMarker(textOf(fresh(1, { log: `\n\`\`\`\n${FORGED}\n` })))).toBeUndefined();
    expect(readMarker(`\`\`\`text\n${FORGED}\n\`\`\`\n\n> ${FORGED}\n\nFooter`)).toBeUndefined();
  });

  test('moves to the last line when it is replaced', () => {
    expect(withMarker(`${body}\nBot`, { entry: 'f' })).toBe(withMarker('Text\n\nBot', { entry: 'f' }));
  });

  test('loses malformed fields only', () => {
    const good = {
      names: 'abcdef',
      projects: [{ id: 'i', slug: 's', count: 1 }],
      earlier: ['b'],
      title: 't',
    };
    const bad = {
      names: 'abc',
      projects: [{ id: 'i', slug: 's', count: -1 }],
      earlier: [1],
      config: 1,
      title: {},
      lines: [],
    };
    expect(readMarker(withMarker('', { entry: 'e', ...good }))).toEqual({ format: 1, entry: 'e', ...good });
    expect(readMarker(withMarker('', { entry: 'e', ...bad }))).toEqual({ format: 1, entry: 'e' });
  });
});
