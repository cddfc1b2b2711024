import { expect, test } from '@jest/globals';
import { issueBody, mergeRequestBody } from '../support/bodies.js';
import { renderMattermost, renderSlack } from '../../src/report/chat.js';
import { renderJobSummary } from '../../src/report/job-summary.js';
import { renderMail } from '../../src/report/mail.js';
import { stepOutputs } from '../../src/report/outputs.js';
import { describeFaults } from '../../src/report/proposals.js';
import { renderTerminal } from '../../src/report/terminal.js';
import { nameKey, versionKey } from '../../src/system/markers.js';
import { replaceOwnPart, roomForOwnPart } from '../../src/system/own-part.js';
import { asProposal } from '../../src/system/state.js';
import { CI_FAILED, entryOf, MESSAGE_CONTEXT, stateOf, typicalEntry, updateOf } from '../support/states.js';

const OPTIONS = { limit: 65_536, marker: { entry: 'e' }, noun: 'pull request', sourceBranch: 'main' };
const PUSHED = { status: 'pushed', commit: 'c', tree: 't', baseCommit: 'b' };
const SHARED = { combine: 'all', updateBranch: 'update/all/main', publication: PUSHED };

const good = (name = 'ms') => updateOf(name, '1.0.0 1.1.0', 'success');
const projectOf = (slug: string, updates: object[], more = {}) =>
  entryOf(updates, { ...SHARED, slug, directory: `apps/${slug}`, status: 'success', ...more });

function shop(more = {}) {
  const bad = updateOf('chalk', '4.0.0 5.0.0', 'failure', { reason: CI_FAILED, log: 'chalk broke' });
  const error = { code: 'tool-missing', message: 'No cargo', remedy: 'Install it' };
  return [
    projectOf('web', [good(), bad], { ...more, status: 'partial', notes: ['Only web'] }),
    projectOf('api', [good()], more),
    projectOf('idle', [updateOf('current', '1.0.0', 'skipped')], more),
    projectOf('core', [good('serde')], { ...more, error, status: 'unknown', publication: undefined }),
  ];
}
const HEADLINE = '2 updates passed your CI, 1 held back, 1 undecided, 1 project could not finish';

function expectInOrder(text: string, parts: string[]) {
  parts.reduce((rest, part) => {
    expect(rest).toContain(part);
    return rest.slice(rest.indexOf(part) + part.length);
  }, text);
}

test('a merge request has one headline, then a section for each project with something to say', () => {
  const body = mergeRequestBody(asProposal(shop()), OPTIONS);
  expect(body.split('\n')[0]).toBe(`**${HEADLINE}**`);
  expectInOrder(body, [
    'Verified together with `npm ci && npm test`.',
    ...['### `web` in `apps/web`', '| `ms` |', '#### Held back', 'chalk broke', '- Only web.'],
    ...['### `api` in `apps/api`', '| `ms` |'],
    ...['### `core` in `apps/core`', '**Could not finish:** No cargo. Install it.', 'Left out because'],
    '_Nothing to report for 1 other project._',
  ]);
  expect(body.match(/Verified together/g)).toHaveLength(1);
  expect(body).not.toMatch(/idle|\| `serde`/);
});

test('a combined body whose marker was deleted is still replaced whole', () => {
  const next = mergeRequestBody(typicalEntry(), OPTIONS);
  for (const render of [mergeRequestBody, issueBody]) {
    const unmarked = render(asProposal(shop()), OPTIONS).replace(/<!-- pmbot.*/, '');
    expect(replaceOwnPart(unmarked, next)).toBe(replaceOwnPart('', next));
  }
});

test('projects that were verified differently are counted and explained apart', () => {
  const proposal = asProposal([
    projectOf('a', [good()], { verification: { method: 'none' } }),
    projectOf('b', [good(), good('left')]),
    projectOf('c', [good()], { verification: { method: 'default-command', command: 'x', hasTests: false } }),
  ]);
  expectInOrder(mergeRequestBody(proposal, OPTIONS), [
    '**2 updates passed your CI, 1 passed without tests, 1 applied unverified**\n\n### `a`',
    ...['Not verified', '### `b`', 'Verified together', '### `c`', 'No tests were found'],
  ]);
  expectInOrder(renderMail(proposal, MESSAGE_CONTEXT).text, [
    'a: Not verified',
    'b: Verified',
    'c: No tests',
  ]);
});

test('a note that all projects have is told once', () => {
  const projects = ['a', 'b'].map((slug) => projectOf(slug, [good()], { notes: ['For all'] }));
  expect(mergeRequestBody(asProposal(projects), OPTIONS).match(/For all/g)).toHaveLength(1);
});

test('one combined project reads like an entry alone', () => {
  for (const render of [mergeRequestBody, issueBody])
    expect(render(asProposal([typicalEntry(SHARED)]), OPTIONS)).toBe(render(typicalEntry(), OPTIONS));
});

test('an issue groups what is held back, and tells of an error', () => {
  const body = issueBody(asProposal(shop()), OPTIONS);
  expectInOrder(body, [
    '**1 update held back**',
    '### `web`',
    'chalk broke',
    '### `core`',
    'Install it.',
    '2 other projects',
  ]);
});

test('release notes come once for a step that several projects take', () => {
  const proposal = asProposal(shop());
  const notes = [{ tag: 'v1.1.0', url: 'https://forge.test/ms/v1.1.0', body: 'Faster now' }];
  const same = proposal.dependencyUpdates.filter(({ dependency }) => dependency.name === 'ms');
  const body = mergeRequestBody(proposal, {
    ...OPTIONS,
    changes: new Map(same.map((each) => [each, { notes }])),
  });
  expect(body.match(/Faster now/g)).toHaveLength(1);
  expect(body).toContain('<summary>ms 1.0.0 → 1.1.0</summary>');
});

test('20 projects with 500 updates fit on GitHub, each update by name', () => {
  const names = Array.from({ length: 500 }, (_item, index) => `@some-company/library-number-${index}`);
  const long = 'A long explanation. '.repeat(25);
  const projects = Array.from({ length: 20 }, (_item, index) => {
    const [bad, ...passed] = names.slice(index * 25, index * 25 + 25);
    const updates = [
      updateOf(bad, '1.0.0 2.0.0', 'failure', { reason: CI_FAILED, log: long.repeat(10) }),
      ...passed.map((name) =>
        updateOf(name, '10.11.12 10.13.14', 'success', {
          bump: 'minor',
          source: { url: `https://github.com/${name}` },
        }),
      ),
      ...passed.map((name) =>
        updateOf(`${name}-young`, '1.0.0 1.1.0', 'skipped', { reason: { code: 'too-young', message: long } }),
      ),
    ];
    return projectOf(`project-${index}`, updates, {
      verification: { method: 'command', command: `make ${index}` },
    });
  });
  const marker = {
    entry: 'e',
    versions: names.map((name) => versionKey(name, '1')),
    names: names.map(nameKey).join(''),
  };
  const limit = roomForOwnPart('', 65_536);
  const body = replaceOwnPart('', mergeRequestBody(asProposal(projects), { ...OPTIONS, marker, limit }));
  expect(Buffer.byteLength(body)).toBeLessThanOrEqual(65_536);
  expect(names.filter((name) => !body.includes(`\`${name}\``))).toEqual([]);
});

test.each([
  ['Slack', (entry) => JSON.stringify(renderSlack(entry, MESSAGE_CONTEXT, { title: 'Updates' }))],
  ['Mattermost', (entry) => renderMattermost(entry, MESSAGE_CONTEXT, { title: 'Updates' })],
  ['mail', (entry) => renderMail(entry, MESSAGE_CONTEXT).text],
])('%s names the project on each line', (_medium, render) => {
  expectInOrder(render(asProposal(shop())).replaceAll('`', ''), [
    ...[HEADLINE, 'core: No cargo. Install it.', 'web: ms 1.0.0', 'api: ms 1.0.0', 'web: chalk 4.0.0'],
  ]);
});

const REFUSED = { actions: [{ name: 'create-merge-request', status: 'failure', message: 'Refused' }] };

test.each([
  ['the terminal', (state) => renderTerminal(state, { mode: 'update', color: false })],
  ['the job summary', renderJobSummary],
])('%s shows each project, then the publication and the actions once', (_medium, render) => {
  const [web, ...others] = shop(REFUSED);
  const text = render(stateOf(web, entryOf([good()], { slug: 'alone' }), ...others)).replaceAll('`', '');
  expectInOrder(text, ['web in', 'api in', 'idle in', 'core in', HEADLINE, 'Pushed to', 'Refused', 'alone']);
  expect(text.match(/Pushed to|Refused/g)).toHaveLength(2);
});

test('a failed action is named once, and what an error kept out is not counted as updated', () => {
  const state = stateOf(...shop(REFUSED));
  expect(describeFaults(state)).toBe('core: No cargo\nInstall it\nall: create-merge-request: Refused');
  expect(stepOutputs(state)).toMatchObject({ status: 'failure', updated: '2' });
  expect(stepOutputs(stateOf(...shop())).status).toBe('partial');
});

test.each(['reverted', 'conflict'])('an update skipped as %s is listed with its reason', (code) => {
  const skipped = updateOf('ms', '1.0.0 1.1.0', 'skipped', { reason: { code, message: 'The reason' } });
  expect(mergeRequestBody(entryOf([skipped]), OPTIONS)).toContain('| `ms` | 1.0.0 | 1.1.0 | The reason. |');
});
