import { expect, test } from '@jest/globals';
import { mergeRequestBody } from '../../src/report/bodies.js';
import { renderJobSummary } from '../../src/report/job-summary.js';
import { renderMail } from '../../src/report/mail.js';
import { headline } from '../../src/report/phrases.js';
import { renderTerminal } from '../../src/report/terminal.js';
import { needsRuntime } from '../../src/toolkit/runtime.js';
import { CI_FAILED, entryOf, MESSAGE_CONTEXT, stateOf, updateOf } from '../support/states.js';

const many = (amount: number, step: string, status: string, more: (index: number) => object) =>
  Array.from({ length: amount }, (_item, index) => updateOf(`p${index}`, step, status, more(index)));
const terminal = (entry) => renderTerminal(stateOf(entry), { mode: 'update', color: false });
const body = (entry) => mergeRequestBody(entry, { limit: 60_000, noun: 'merge request' });

test('many skips with one message share a line', () => {
  const entry = entryOf([
    ...many(18, '1.0.0', 'skipped', () => ({ reason: { code: 'managed', message: 'A BOM sets it.' } })),
    updateOf('ui', '1.0.0 1.0.0 2.0.0', 'skipped', {
      reason: { code: 'capped', message: 'kit needs ui 1.' },
    }),
  ]);
  for (const text of [terminal(entry), body(entry)]) {
    expect(text.match(/.*A BOM sets it/g)).toEqual([expect.stringMatching(/p0.*p17/)]);
    expect(text).toMatch(/ui.*2\.0\.0.*kit needs ui 1\./);
  }
});

test('releases that wait for one runtime get one line on what raising it would free', () => {
  const runtime = { name: 'Node', version: '18.0.0', origin: 'engines.node' };
  const entry = entryOf(
    many(7, '1.0.0 1.1.0 2.0.0', 'success', (index) => ({
      withheld: [
        { version: '2.0.0', reason: needsRuntime(runtime, `2.${index}.0`, index ? '>=20' : '>=22') },
      ],
    })),
  );
  expect(terminal(entry).match(/.*engines.*/g)).toEqual([
    '  - p0, p1, p2, p3, p4, p5, p6: A newer Node would free these 7 updates: they need >=22, >=20, but engines.node allows 18.0.0. Raise that, or set runtime.',
  ]);
  expect(body(entry).match(/would free/g)).toHaveLength(1);
});

test('a red base is said once in every report', () => {
  const reason = { code: 'red-base', message: 'main is red.' };
  const entry = entryOf(
    many(5, '1.0.0 1.1.0', 'unknown', () => ({ reason })),
    { error: reason },
  );
  for (const text of [
    terminal(entry),
    renderJobSummary(stateOf(entry)),
    renderMail(entry, MESSAGE_CONTEXT).text,
  ])
    expect(text.match(/main is red/g)).toHaveLength(1);
});

test('the counts add up when updates fall back', () => {
  const entry = entryOf([
    ...many(9, '1.0.0 1.2.0', 'success', () => ({})),
    ...many(14, '1.0.0 1.2.0', 'success', () => ({ version: '1.1.0', reason: CI_FAILED })),
    ...many(3, '1.0.0 1.2.0', 'failure', () => ({ reason: CI_FAILED })),
  ]);
  expect(headline(entry)).toBe('23 updates passed your CI (14 at an older version), 3 held back');
});
