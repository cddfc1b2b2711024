import { readFileSync } from 'node:fs';
import { Ajv } from 'ajv';
import { expect, test } from '@jest/globals';
import { parse } from 'yaml';
import { tempDir } from '../support/repository.js';
import { pmbot } from '../support/run.js';

const SHOW = `module.exports = class { constructor(pmbot) {
  this.hooks = { finalize: () => console.log(JSON.stringify(pmbot.service.packageManagers)) }; } };`;

async function entriesOf(content: string | Buffer, env = {}) {
  const { stdout, stderr } = await pmbot(
    tempDir({ '.pmbot.yml': content, 'show.js': SHOW }),
    ['validate', '-p', './show'],
    env,
  );
  return stderr || JSON.parse(stdout.split('\n')[1]);
}

const CLEAN = `version: '1'
packageManagers:
  - packageManager:
      name: npm
    directory: mon café
    ci: { retries: 2 }
    actions:
      - name: auto-merge
        on: [success]
`;
const utf16 = (text: string) => Buffer.from(text, 'utf16le');

test.each([
  ['a byte-order mark', `\uFEFF${CLEAN}`],
  ['UTF-16', utf16(`\uFEFF${CLEAN}`)],
  ['UTF-16 without a mark, high byte first', utf16(CLEAN).swap16()],
  ['CRLF and no final newline', CLEAN.trimEnd().replaceAll('\n', '\r\n')],
  ['CR alone', CLEAN.replaceAll('\n', '\r')],
  ['tabs after keys', CLEAN.replaceAll(': ', ':\t')],
  ['empty keys', `${CLEAN}        config:\n    ignore:\nplugins:\ncustom:\nprovider:\n`],
  [
    'a merge key',
    CLEAN.replace('\n', '\ncustom:\n  all: &all\n    ci: { retries: 2 }\n').replace(
      /ci: .*(?=\n +actions)/,
      '<<: *all',
    ),
  ],
  ['capitals', CLEAN.replace('npm', 'NPM').replace('success', 'Success')],
  ['single items', CLEAN.replace("'1'", '1').replace('- name', '  name').replace('[success]', 'success')],
  ['a number from the environment', CLEAN.replace('2', "'${env:RETRIES}'")],
])('a config with %s reads as the clean one', async (_what, content) => {
  expect(await entriesOf(content, { RETRIES: '2' })).toEqual(parse(CLEAN).packageManagers);
});

test('a config in Latin-1 is read as that, with a warning', async () => {
  const dir = tempDir({ '.pmbot.yml': Buffer.from(CLEAN, 'latin1'), 'show.js': SHOW });
  expect(await pmbot(dir, ['validate', '-p', './show'])).toEqual({
    code: 0,
    stdout: expect.stringContaining('mon café'),
    stderr: expect.stringMatching(/^Warning: \.pmbot\.yml:5: .* as Latin-1/),
  });
});

const EARLIER = `version: "1"
packageManagers:
  - packageManager:
      name: maven
      config:
        settingsPath: .m2/settings.xml
        bumpConfig:
          defaultBumpRule: minor
          bumpRules:
            - { pattern: "^org.*", bump: patch }
    ignore: [junit]
    branchPrefix: update/
    commitMessage: "chore: update {{dependency}} from {{versionBefore}} to {{versionAfter}}"
    keepUpdateBranchOnFailure: true
    ci: { enabled: false }
    actions:
      - name: auto-merge
        config: { squash: true, commitMessage: "chore: {{slug}}", removeUpdateBranch: true }
        on: success
      - name: create-merge-request
        config:
          token: \${env.FORGE_TOKEN}
          title: Update {{slug}} {{statusEmoji}}
          additionalText: Hello
          assignees: [alice]
          closeOpen: true
          squash: true
          deleteSourceBranch: true
          maintainerCanModify: true
      - { name: create-issue, config: { token: abcdef, title: x, additionalText: x, assignees: [], closeOpen: false } }
      - { name: slack, config: { url: "https://chat.example.test/x", title: x, additionalText: x } }
      - { name: mattermost, config: { url: "https://chat.example.test/x", channels: [a], title: x, additionalText: x } }
      - name: email
        config:
          transportOptions: { host: mail.example.test, port: 25 }
          messageConfig: { from: a@example.test, to: b@example.test, subject: "{{status}}" }
          additionalText: x
      - name: webhook
        config: { url: "https://hook.example.test", headers: [{ name: X-Key, value: abc }], extraData: { a: 1 } }
`;

test('a config with every key of the earlier Pmbot loads unchanged', async () => {
  expect((await entriesOf(EARLIER, { FORGE_TOKEN: 'abcdefgh' }))[0].actions).toHaveLength(7);
});

test("the editors' schema takes what pmbot takes, and refuses mistakes", () => {
  const schema = JSON.parse(readFileSync('dist/pmbot.schema.json', 'utf8'));
  const isValid = new Ajv({ strict: false, validateFormats: false }).compile(schema);
  const verdictOn = (text: string) => isValid(parse(text));
  expect([CLEAN, EARLIER, readFileSync('.pmbot.yml', 'utf8')].map(verdictOn)).toEqual([true, true, true]);
  const shared = `version: '1'
defaults:
  combine: all
  rebase: always
  packageManager: { config: { bumpConfig: { defaultBumpRule: major } } }
  actions: { name: slack, config: { url: '\${env:URL}' } }
`;
  const changed = [
    ['always', 'never'],
    ['combine', 'slug'],
    ['{ config: { bump', '{ name: npm, config: { bump'],
    ['url', 'link'],
  ].map(([right, wrong]) => shared.replace(right, wrong));
  expect([shared, ...changed].map(verdictOn)).toEqual([true, false, false, false, false]);
  const mistakes = [
    ['retries', 'retrys'],
    ['success', 'always'],
    ['settingsPath', 'settings'],
    ['channels', 'chanels'],
    ['version', 'x: 1\nversion'],
  ];
  for (const [right, wrong] of mistakes) {
    const text = (CLEAN.includes(right) ? CLEAN : EARLIER).replace(right, wrong);
    expect([wrong, verdictOn(text)]).toEqual([wrong, false]);
  }
});
