import { stripVTControlCharacters } from 'node:util';
import { describe, expect, test } from '@jest/globals';
import { renderMattermost, renderSlack } from '../../src/report/chat.js';
import { renderJobSummary } from '../../src/report/job-summary.js';
import { stepOutputs } from '../../src/report/outputs.js';
import { renderTerminal } from '../../src/report/terminal.js';
import { CI_FAILED, entryOf, MESSAGE_CONTEXT, stateOf, typicalEntry, updateOf } from '../support/states.js';

const RED_BASE = entryOf(
  [updateOf('a', '1.0.0 1.1.0', 'unknown', { reason: { code: 'red-base', message: 'main is red' } })],
  {
    slug: 'go',
    directory: 'api',
    status: 'unknown',
    error: {
      code: 'red-base',
      message: 'CI fails on main.',
      remedy: 'Mend main first.',
      log: 'FAIL TestSum',
    },
  },
);

const manyFailures = (amount: number) =>
  entryOf(
    Array.from({ length: amount }, (_item, index) =>
      updateOf(`package-${index}`, '1.0.0 2.0.0', 'failure', {
        reason: { ...CI_FAILED, message: '<&> '.repeat(40) },
        log: `${index} ${'é'.repeat(3000)}`,
      }),
    ),
  );

describe('the terminal', () => {
  const lines = (entry, mode = 'update') =>
    renderTerminal(stateOf(entry), { mode, color: false })
      .split('\n')
      .filter(Boolean)
      .map((line) => line.trim());

  test('sums up a run', () => {
    expect(lines(typicalEntry())).toEqual([
      'npm: 3 updates passed your CI (1 at an older version), 1 held back, 1 undecided (4 trials)',
      '✓ @acme/ui  1.0.0  → 2.0.0  major',
      '✓ left      1.0.0  → 1.1.0  minor',
      '✓ ms        2.1.2  → 2.1.3  patch',
      'Held back',
      '✗ left 1.0.0 → 1.2.0 (updated to 1.1.0 instead)',
      'CI failed.',
      '│ left broke',
      '✗ chalk 4.1.2 → 5.3.0',
      'CI failed. (https://forge.test/run/3)',
      '│ TypeError: chalk.red is not a function',
      '│     at test.js:3',
      'Undecided',
      '? slow  1.0.0  → 1.0.1  The time ran out.',
      'Not tried',
      '- fresh  3.0.0  → 3.1.0  Younger than 3 days.',
      '! The age of ms is not known.',
      '1 dependency is up to date.',
      'Ignored: frozen.',
      'Verified together with npm ci && npm test.',
      'Pushed to update/npm/main.',
      '✓ create-merge-request: created https://forge.test/pull/1',
    ]);
  });

  test('shows under info what would be tried, and each release that is left out', () => {
    const withheld = [{ version: '2.0.0', reason: { code: 'bump-rule', message: 'A major step' } }];
    const updates = [
      updateOf('a', '1.0.0 1.1.0 2.0.0', 'pending', { bump: 'minor', withheld, warnings: ['A major step'] }),
      updateOf('b', '1.0.0 1.0.0 2.0.0', 'skipped', { reason: withheld[0].reason, withheld }),
      updateOf('c', '1.0.0', 'skipped', { reason: { code: 'git', message: 'Comes from git' } }),
    ];
    expect(lines(entryOf(updates, { status: 'pending', trials: 0 }), 'info')).toEqual([
      'npm: 1 update to try',
      '• a  1.0.0  → 1.1.0  minor',
      'Skipped',
      '- a  1.0.0  → 2.0.0  A major step.',
      '- b  1.0.0  → 2.0.0  A major step.',
      '- c  1.0.0           Comes from git.',
    ]);
  });

  test('does not blame a version that only waits for a young release', () => {
    const reason = { code: 'too-young', message: 'It needs a young release' };
    const shown = lines(entryOf([updateOf('a', '1.0.0 1.2.0', 'success', { version: '1.1.0', reason })]));
    expect(shown.slice(0, 4)).toEqual([
      'npm: 1 update passed your CI (4 trials)',
      '✓ a  1.0.0  → 1.1.0',
      'Not tried',
      '- a  1.0.0  → 1.2.0  It needs a young release.',
    ]);
  });

  test('gives an error with its log and remedy', () => {
    expect(lines(RED_BASE).slice(0, 4)).toEqual([
      'go in api: Could not finish: 1 update undecided (4 trials)',
      '✗ CI fails on main.',
      '│ FAIL TestSum',
      'Mend main first.',
    ]);
  });

  test('says the same in colour', () => {
    const render = (color) => renderTerminal(stateOf(typicalEntry(), RED_BASE), { mode: 'update', color });
    expect(render(true)).toContain('\x1b[32m✓');
    expect(stripVTControlCharacters(render(true))).toBe(render(false));
  });
});

describe('the job summary', () => {
  test('has a part for each entry, with errors and links', () => {
    const summary = renderJobSummary(stateOf(typicalEntry(), RED_BASE));
    expect(summary.match(/^## .*/gm)).toEqual(['## ⚠️ npm', '## ❔ go in `api`']);
    expect(summary).toContain('- `create-merge-request`: [created](https://forge.test/pull/1)');
    expect(summary).toMatch(/CI fails on main\.\s+Mend main first\.[^]*FAIL TestSum/);
  });

  test('stays under 1 MiB', () => {
    const summary = renderJobSummary(stateOf(manyFailures(150), manyFailures(150)));
    expect(Buffer.byteLength(summary)).toBeLessThan(2 ** 20);
    expect(summary.match(/`package-149`/g)).toHaveLength(2);
  });
});

test('chat keeps within its limits, and counts what it leaves out', () => {
  const wording = { title: 't'.repeat(240), additionalText: 'a'.repeat(20_000) };
  const { blocks } = renderSlack(manyFailures(500), MESSAGE_CONTEXT, wording);
  expect(blocks[0].text.text).toHaveLength(150);
  expect(Math.max(...blocks.map(({ text }) => text.text.length))).toBeLessThanOrEqual(3000);
  const list = blocks[2].text.text;
  expect(list).toMatch(new RegExp(`… and ${500 - list.match(/package-/g).length} more$`));
  expect(renderMattermost(manyFailures(500), MESSAGE_CONTEXT, wording).length).toBeLessThan(16_383);
});

describe('the step outputs', () => {
  test('count over all entries', () => {
    const state = stateOf(RED_BASE, typicalEntry(), typicalEntry());
    expect(stepOutputs(state)).toEqual({
      status: 'partial',
      updated: '6',
      'held-back': '4',
      'merge-request-url': 'https://forge.test/pull/1',
      state: JSON.stringify(state),
    });
  });

  test.each([
    ['', 'success'],
    ['idle', 'success'],
    ['idle failure', 'failure'],
    ['success failure', 'partial'],
    ['success idle', 'success'],
    ['unknown failure', 'failure'],
    ['idle unknown', 'unknown'],
    ['success interrupted', 'interrupted'],
  ])('the status of "%s" is %s', (statuses, expected) => {
    const entries = statuses
      .split(' ')
      .filter(Boolean)
      .map((status) =>
        status === 'idle'
          ? entryOf([], { status: 'success' })
          : entryOf([updateOf('a', '1 2', status)], { status }),
      );
    expect(stepOutputs(stateOf(...entries))).toMatchObject({ status: expected, 'merge-request-url': '' });
  });
});
