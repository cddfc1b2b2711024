import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { issueBody, mergeRequestBody } from '../support/bodies.js';
import { renderMattermost, renderSlack } from '../../src/report/chat.js';
import { renderJobSummary } from '../../src/report/job-summary.js';
import { renderMail } from '../../src/report/mail.js';
import { markdown } from '../../src/report/markup/markdown.js';
import { rewriteNote } from '../../src/report/release-notes/rewrite.js';
import { renderTerminal } from '../../src/report/terminal.js';
import { readMarker } from '../../src/system/markers.js';
import { readHtml, readMarkdown, triggersIn } from '../support/pages.js';
import { awkwardText, entryFilledWith, MESSAGE_CONTEXT, stateOf } from '../support/states.js';

const SCALE = Number(process.env.TEST_PROPERTY_SCALE ?? 1);
const holds = (arbitrary, runs: number, check) =>
  fc.assert(fc.property(arbitrary, check), { seed: 7, numRuns: runs * SCALE });

// Each holds a letter, so that no place is empty and the page's shape can be compared with a harmless one's.
const texts = fc.array(
  fc.tuple(awkwardText, fc.boolean()).map(([text, first]) => (first ? `x ${text}\nx` : `${text}\nx`)),
  { minLength: 1, maxLength: 5 },
);
const HARMLESS = entryFilledWith(['x']);
const OPTIONS = {
  limit: 65_536,
  marker: { entry: 'update/npm/main' },
  noun: 'pull request',
  sourceBranch: 'main',
};

/** A name is code or escaped text, depending on what it holds, and an address may be refused. */
const shapeOf = ({ elements }) => elements.filter((path) => !/>(code|a href)$/.test(path));
const strayLinks = ({ links }) => links.filter((link) => !/^https:\/\/(source|forge)\.test\//.test(link));

test('the checks notice text that is passed on as it came', () => {
  const raw = 'Fixes #12, @alice\n/close\n\n<img src=x> [x](https://other.test)';
  expect(triggersIn(raw)).toEqual(['#12', '@alice', '/close', 'Fixes #12']);
  expect(shapeOf(readMarkdown(raw))).toContain('html>body>p>img src');
  expect(strayLinks(readMarkdown(raw))).toEqual(['https://other.test']);
});

describe.each([
  ['a merge request', (entry) => mergeRequestBody(entry, OPTIONS)],
  ['an issue', (entry) => issueBody(entry, OPTIONS)],
  ['the job summary', (entry) => renderJobSummary(stateOf(entry))],
  ['a Mattermost post', (entry) => renderMattermost(entry, MESSAGE_CONTEXT, { title: 'Updates' })],
])('in %s', (_medium, render) => {
  test('foreign text changes no structure, links nowhere and sets nothing off', () => {
    const shape = shapeOf(readMarkdown(render(HARMLESS)));
    holds(texts, 40, (filling) => {
      const text = render(entryFilledWith(filling));
      const page = readMarkdown(text);
      expect(shapeOf(page)).toEqual(shape);
      expect(strayLinks(page)).toEqual([]);
      expect(triggersIn(text)).toEqual([]);
      expect(readMarker(text)?.entry).not.toBe('other');
    });
  });
});

test('escaped text reads as it was written', () => {
  expect(readMarkdown(markdown.text('_www.other.test')).links).toEqual([]);
  const printable = awkwardText.map((text) =>
    text
      .replace(/[^ -~]/g, '')
      .replace(/ +/g, ' ')
      .trim(),
  );
  holds(printable, 300, (text) => {
    for (const written of [markdown.text(text), markdown.code(text)]) {
      const { prose, code } = readMarkdown(written);
      expect((prose + code.join('')).replaceAll('\u200B', '').trim()).toBe(text);
    }
  });
});

test('a release note keeps to harmless elements, stays in its place and sets nothing off', () => {
  const notes = fc.array(awkwardText, { minLength: 1, maxLength: 4 }).map((parts) => parts.join(''));
  holds(notes, 400, (note) => {
    const text = `${rewriteNote(note)}\n\n###### End`;
    const { elements, links } = readMarkdown(text);
    const allowed =
      /[>^](head|body|p|h5|h6|ul|ol|li|blockquote|pre|code( class)?|strong|em|del|br|a href)$|^html$/;
    expect(elements.filter((path) => !allowed.test(path))).toEqual([]);
    expect(elements.at(-1)).toBe('html>body>h6');
    expect(links.filter((link) => !link.startsWith('http') || /\/issues\/\d/.test(link))).toEqual([]);
    expect(triggersIn(text)).toEqual([]);
  });
});

test.each([
  '_GH-12',
  '!12a@other.test',
  '#[12](mailto:x)',
  'GH\\-12',
  '@<b></b>alice',
  'https:[//other.test](x)',
])('the pieces of %s do not join up again', (note) => {
  expect(triggersIn(rewriteNote(note))).toEqual([]);
  expect(readMarkdown(rewriteNote(note)).links).toEqual([]);
});

test('in a mail, foreign text adds no element', () => {
  const { elements } = readHtml(renderMail(HARMLESS, MESSAGE_CONTEXT).html);
  holds(texts, 100, (filling) => {
    const page = readHtml(renderMail(entryFilledWith(filling), MESSAGE_CONTEXT).html);
    expect(shapeOf(page)).toEqual(shapeOf({ elements }));
    expect(strayLinks(page)).toEqual([]);
  });
});

test('in Slack, foreign text makes no mention, link or style', () => {
  holds(texts, 100, (filling) => {
    const { text, blocks } = renderSlack(entryFilledWith(filling), MESSAGE_CONTEXT, { title: 'Updates' });
    expect(text).toBe('Updates\nCould not finish: 1 update passed your CI, 1 held back, 1 undecided');
    for (const block of blocks.slice(1)) {
      const rest = block.text.text.replace(/<https:\/\/(source|forge)\.test\/[^<>|]*\|[\w ]+>/g, '');
      expect(block.text.verbatim).toBe(true);
      expect(rest).not.toMatch(/[<>]|&(?!amp;|lt;|gt;)/);
      expect(rest.replace(/^\*[\w ,:]+\*|`[^`\n]+`/g, '')).not.toMatch(/[*`~]|@\w/);
    }
  });
});

test('in the terminal, foreign text gives no command to a runner or to the terminal', () => {
  holds(fc.array(awkwardText, { minLength: 1, maxLength: 5 }), 200, (filling) => {
    const text = renderTerminal(stateOf(entryFilledWith(filling)), { mode: 'update', color: false });
    expect(text.replace(/\p{DI}/gu, '')).not.toMatch(/##\[|^\s*::|(?![\n\t])\p{Cc}/mu);
  });
});
