import fc from 'fast-check';

/** A dependency's state. The step is written `1.0.0 1.2.0`, with the latest version third if it differs. */
export function updateOf(name: string, step: string, status: string, more = {}) {
  const [current, wanted = current, latest = wanted] = step.split(' ');
  const delivered = status === 'success' && { version: wanted };
  return { dependency: { name, current, wanted, latest }, status, ...delivered, ...more };
}

export function entryOf(dependencyUpdates: object[], more = {}) {
  return {
    packageManagerType: 'npm',
    slug: 'npm',
    directory: '.',
    status: 'partial',
    updateBranch: 'update/npm/main',
    trials: 4,
    actions: [],
    notes: [],
    verification: { method: 'command', command: 'npm ci && npm test' },
    dependencyUpdates,
    ...more,
  };
}

export function stateOf(...packageManagerUpdates: object[]) {
  return { version: 0, ciProviderType: 'GITHUB', sourceBranch: 'main', packageManagerUpdates };
}

export const MESSAGE_CONTEXT = {
  projectUpdateState: stateOf(),
  updateRunData: { project: { id: 'acme/shop' }, gitProvider: { type: 'GITHUB' } },
  urls: { backend: 'https://forge.test', update: 'https://forge.test/job/7' },
};

export const CI_FAILED = { code: 'ci-failed', message: 'CI failed' };

/** One dependency of every kind. */
export function typicalEntry(more = {}) {
  const reason = (code: string, message: string) => ({ reason: { code, message } });
  const updates = [
    updateOf('ms', '2.1.2 2.1.3', 'success', { bump: 'patch' }),
    updateOf('@acme/ui', '1.0.0 2.0.0', 'success', {
      bump: 'major',
      source: { url: 'https://github.com/acme/ui' },
    }),
    updateOf('left', '1.0.0 1.2.0', 'success', {
      version: '1.1.0',
      bump: 'minor',
      reason: CI_FAILED,
      log: 'left broke',
    }),
    updateOf('chalk', '4.1.2 5.3.0', 'failure', {
      reason: CI_FAILED,
      log: 'TypeError: chalk.red is not a function\n    at test.js:3',
      logUrl: 'https://forge.test/run/3',
    }),
    updateOf('slow', '1.0.0 1.0.1', 'unknown', reason('time', 'The time ran out')),
    updateOf('fresh', '3.0.0 3.0.0 3.1.0', 'skipped', reason('too-young', 'Younger than 3 days')),
    updateOf('current', '1.0.0', 'skipped', reason('up-to-date', 'Up to date')),
    updateOf('frozen', '1.0.0', 'skipped', reason('ignored', 'Ignored')),
  ];
  return entryOf(updates, {
    notes: ['The age of ms is not known.'],
    indirectChanges: [
      { name: 'deep', from: '1.0.0', to: '1.0.1' },
      { name: 'added', to: '2.0.0' },
      { name: 'gone', from: '0.1.0' },
    ],
    publication: { status: 'pushed', commit: 'c', tree: 't', baseCommit: 'b' },
    actions: [
      {
        name: 'create-merge-request',
        status: 'success',
        result: { status: 'created', url: 'https://forge.test/pull/1' },
      },
    ],
    ...more,
  });
}

// prettier-ignore
const FRAGMENTS = [
  '@', '@alice', '@acme/team', '@channel', 'alice', '#', '#12', '12', '!12', 'GH-12', 'GH', '-', 'acme/shop#12',
  'fixes ', 'Closes: ', 'resolved issue ', 'https://other.test/acme/shop/issues/12', 'www.other.test', 'a@other.test',
  '\n', '\n\n', '\r', '\r\n', '\u2028', '\t', ' ', '    ', '\u200B', '\0', '\x1b[31m', '\x1b', '\uD83D', '🙂',
  '/close', '\n/merge\n', '/', '`', '``', '```', '\n```\n', '~~~', '|', '\\', '*', '**', '_', '~~', '$', '!', '=', ':',
  '[', ']', '(', ')', '](https://other.test)', '![x](https://other.test/x.png)', '[x]: https://other.test',
  '<', '>', '"', '&', '&#64;', '&amp;', '&lt;', '<!--', '-->', '</details>', '</summary>', '</code>', '</pre>',
  '<img src=x>', '<script>', '<!channel>', '<@U123>', '<https://other.test|x>', '> ', '- ', '1. ', '# ', '---',
  '::', '::error::x', '\n::add-mask::x', '##[', '##[error]x', '<!-- pmbot {"entry":"other"} -->',
];

/** Text full of what means something to Markdown, HTML, a forge, a chat or a runner. */
export const awkwardText = fc
  .array(fc.oneof({ weight: 9, arbitrary: fc.constantFrom(...FRAGMENTS) }, fc.string({ maxLength: 3 })), {
    minLength: 1,
    maxLength: 8,
  })
  .map((parts) => parts.join(''));

/** An entry with the given texts, in turn, in every place that strangers can fill. */
export function entryFilledWith(texts: string[]) {
  let index = 0;
  const next = () => texts[index++ % texts.length];
  const reason = () => ({ code: 'other', message: next() });
  const update = (status: string, more = {}) => ({
    dependency: { name: next(), current: next(), wanted: `${next()}2`, latest: `${next()}3` },
    status,
    ...more,
  });
  const updates = [
    update('success', {
      bump: 'minor',
      warnings: [next()],
      source: { url: `https://source.test/${next()}` },
    }),
    update('failure', { reason: reason(), log: `log ${next()}`, logUrl: `https://source.test/${next()}` }),
    update('unknown', { reason: reason() }),
    update('skipped', { reason: reason() }),
  ];
  return entryOf(updates, {
    notes: [next()],
    indirectChanges: [{ name: next(), from: next(), to: next() }],
    verification: { method: 'command', command: next() },
    actions: [{ name: 'slack', status: 'failure', message: next() }],
    error: { ...reason(), remedy: next(), log: `log ${next()}` },
  });
}
