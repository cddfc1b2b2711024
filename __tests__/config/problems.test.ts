import { expect, test } from '@jest/globals';
import { tempDir } from '../support/repository.js';
import { pmbot } from '../support/run.js';

const START = "version: '1'\npackageManagers:\n  - packageManager: { name: npm }\n";
const validate = (text: string, args = ['validate'], env = {}) =>
  pmbot(tempDir({ '.pmbot.yml': text }), args, env);

test('all problems come at once, each with its line and its remedy', async () => {
  const { code, stderr } = await validate(`version: 2
timebudget: 1h
packageManagers:
  - packageManager:
      name: nmp
    ignore: ['*-types']
    minimumReleaseAge: 3 weeks ago
    ci: { parallel: 0, comand: x }
  - packageManager:
      name: npm
      config: { bumpConfig: { defaultBumpRule: huge } }
    commitMessage: '{{#if}'
    actions:
      - name: slack
        on: always
`);
  expect(code).toBe(2);
  expect(stderr.trimEnd().split('\n')).toEqual(
    [
      'Error: The config has 11 problems:',
      '.pmbot.yml:1: version: must be 1, not 2.',
      '.pmbot.yml:2: timebudget: unknown key. Did you mean "timeBudget"?',
      '.pmbot.yml:5: packageManagers[0].packageManager.name: there is no adapter "nmp". Did you mean "npm"?',
      '.pmbot.yml:6: packageManagers[0].ignore[0]: "*-types" is not a valid regular expression',
      '.pmbot.yml:7: packageManagers[0].minimumReleaseAge: "3 weeks ago" is not a duration. Write it as',
      '.pmbot.yml:8: packageManagers[0].ci.comand: unknown key. Did you mean "command"?',
      '.pmbot.yml:8: packageManagers[0].ci.parallel: must be >= 1.',
      '.pmbot.yml:11: packageManagers[1].packageManager.config.bumpConfig.defaultBumpRule: must be one of major,',
      '.pmbot.yml:12: packageManagers[1].commitMessage: not a valid Handlebars template',
      '.pmbot.yml:14: packageManagers[1].actions[0].config: url is missing. Add it.',
      '.pmbot.yml:15: packageManagers[1].actions[0].on[0]: must be one of success, partial, failure',
    ].map((line) => expect.stringContaining(line)),
  );
});

const doubling = (item: (previous: number) => string) =>
  Array.from({ length: 30 }, (_, index) => `  k${index + 1}: ${item(index)}\n`).join('');

test.each([
  [
    'an unquoted @',
    `${START}    ignore:\n      - @scope/*\n`,
    ':5: a value that starts with @ must be in quotes.',
  ],
  ['an unquoted *', `${START}    ignore: *-types\n`, ':4: *-types is read as an alias'],
  [
    'an unquoted template',
    `${START}    commitMessage: {{dependency}} up\n`,
    ':4: a value that starts with {{',
  ],
  ['an unquoted colon', `${START}    commitMessage: chore: up\n`, 'Put a value that holds ": " in quotes'],
  ['a duplicate key', `${START}    slug: a\n    slug: b\n`, ':5: the key slug is there twice.'],
  ['a tab', `${START}\tslug: a\n`, ':4: a tab is used to indent.'],
  ['a tab further in', `${START}    ci:\n\t\t\tretries: 1\n    slug: a\n`, ':5: a tab is used to indent.'],
  ['a no-break space', START.replace(' ', '\u00A0'), ':1: this line holds a no-break space'],
  ['conflict markers', `${START}<<<<<<< HEAD\n=======\n>>>>>>> other\n`, ':4: merge-conflict markers.'],
  ['an empty file', '# Nothing\n', 'it is empty.'],
  [
    'one slug twice',
    `${START}    slug: a\n  - { packageManager: { name: go }, slug: a }\n`,
    'already the slug of',
  ],
  ['a huge file', `${START}#${'x'.repeat(2 ** 20)}`, 'larger than 1 MiB'],
  ['deep brackets', `${START}custom: ${'['.repeat(50_000)}`, 'nests deeper than 64 levels'],
  ['deep dashes', `${START}custom:\n  a:\n  ${'- '.repeat(20_000)}x\n`, 'nests deeper than 64 levels'],
  [
    'doubling aliases',
    `${START}custom:\n  k0: &a0 x\n${doubling((n) => `&a${n + 1} [*a${n}, *a${n}]`)}`,
    'aliases expand too far',
  ],
  [
    'doubling variables',
    `${START}custom:\n  k0: text\n${doubling((n) => `\${self:custom.k${n}}`.repeat(2))}`,
    'more than 4 MiB',
  ],
  [
    'deep variables',
    `${START}gitAuthor: ${'${env:'.repeat(99)}A${'}'.repeat(99)}\n`,
    'nest deeper than 32 levels',
  ],
  [
    'a circle',
    `${START}custom:\n  a: \${self:custom.b}\n  b: \${self:custom.a}\n`,
    'refer to each other: custom.a → custom.b',
  ],
])('%s is refused with its cause', async (_what, text, message) => {
  const { code, stderr } = await validate(text);
  expect({ code, stderr }).toEqual({ code: 2, stderr: expect.stringContaining(message) });
  expect(stderr).not.toMatch(/^\s+at /m);
});

test('a variable without a value is an error only where the run needs it', async () => {
  const text = `${START}    actions: { name: slack, config: { url: '\${env.SLACK_URL}' } }\n  - packageManager: { name: go }\n`;
  const missing = ':4: packageManagers[0].actions[0].config.url: ${env.SLACK_URL} has no value.';
  expect(await validate(text)).toMatchObject({
    code: 0,
    stderr: expect.stringContaining(`Warning: .pmbot.yml${missing}`),
  });
  expect((await validate(text, ['update'])).stderr).toContain(missing);
  // These get past the config, to find that the folder is no repository.
  for (const args of [['--only', 'go'], ['--dry-run'], ['info']]) {
    expect((await validate(text, args)).stderr).toMatch(/^Error: .*is not a git repository/);
  }
});
