import { expect, test } from '@jest/globals';
import { parse } from 'yaml';
import { blocksOf } from '../support/manual.js';
import { textOf } from '../support/planning.js';
import { createRepository } from '../support/repository.js';
import { pmbot } from '../support/run.js';
import { entry, load, PROJECTS } from './load.js';

const loadText = (text: string | Buffer, env = {}) =>
  load(undefined, { files: { ...PROJECTS, '.pmbot.yml': text }, env });

test('detected entries have ranges: auto, listed ones none, and defaults win over both', async () => {
  const rangesOf = async (config?: object) => (await load(config, { files: PROJECTS })).all[0].ranges;
  expect(await rangesOf()).toBe('auto');
  expect(await rangesOf({ packageManagers: entry('a') })).toBeUndefined();
  expect(await rangesOf({ defaults: { ranges: 'Keep' } })).toBe('keep');
  await expect(rangesOf({ defaults: { ranges: 'widen' } })).rejects.toThrow(
    'one of keep, when-needed, raise, auto',
  );
});

test.each([
  ['defaults: { runtime: 3.10 }', '3.10'],
  ['packageManagers: [{ packageManager: pip, runtime: 1.20 }]', '1.20'],
  ['custom: { python: &python 3.10 }\ndefaults: { runtime: *python }', '3.10'],
  ['custom: { all: &all { runtime: 3.10 } }\ndefaults: { <<: *all }', '3.10'],
  ["defaults: { runtime: '${env:PYTHON}' }", '3.10'],
  ['defaults: { runtime: v20 }', '20'],
  ['defaults: { runtime: Any }', 'any'],
])('%j gives the runtime %s', async (text, runtime) => {
  expect((await loadText(`version: 1\n${text}`, { PYTHON: '3.10' })).all[0].runtime).toBe(runtime);
});

test.each([
  ["defaults: { runtime: '>=20' }", '">=20" is not a version'],
  ['defaults:\n\tranges: auto\n  runtime: 20\n  rebase: auto', /1 problem:\n.*:3: a tab is used/],
  ['exclude: /etc', 'must be a relative path'],
  ['exclude:\n  - !examples', 'Put a glob that starts with ! in quotes.'],
  ['defaults: { minimum: 3d }', 'Did you mean "minimumReleaseAge"?'],
])('%j is refused with its cause', async (text, message) => {
  await expect(loadText(`version: 1\n${text}`)).rejects.toThrow(message);
});

test('text from a web page: a no-break space in a duration is read, and a code fence is named', async () => {
  const text = 'version: 1\ndefaults:\n  minimumReleaseAge: 1\u00A0day\n';
  expect((await loadText(text)).all[0].minimumReleaseAge).toBe(86_400_000);
  await expect(loadText(`\`\`\`yaml\n${text}\`\`\`\n`)).rejects.toThrow(
    /problems?:\n.*:1: this line is a Markdown code fence/,
  );
});

test('a name or a command may stand for its mapping', async () => {
  const short = [
    { packageManager: 'npm', ci: 'npm test', afterUpdate: 'make', actions: ['auto-merge'] },
    'go',
  ];
  const { all } = await load({ defaults: { ci: { retries: 3 } }, packageManagers: short });
  expect(all.map(({ config }) => config)).toEqual([
    {
      packageManager: { name: 'npm' },
      ci: { command: 'npm test', retries: 3 },
      afterUpdate: { command: 'make' },
      actions: [{ name: 'auto-merge' }],
    },
    { packageManager: { name: 'go' }, ci: { retries: 3 } },
  ]);
});

const bytes = (...parts: (string | number[])[]) =>
  Buffer.concat(parts.map((part) => Buffer.from(part as string)));
const CP1251 = [0xcf, 0xf0, 0xe8, 0xe2, 0xe5, 0xf2];

test.each([
  ['cp1251', bytes('version: 1\ndefaults:\n  commitMessage: ', CP1251)],
  ['UTF-8 with a stray byte', bytes('version: 1\ndefaults:\n  commitMessage: é', [0xa0])],
])('a value in %s is refused with its line', async (_what, text) => {
  await expect(loadText(text)).rejects.toThrow(
    /\.pmbot\.yml:3: this line is not valid UTF-8.*Save the file as UTF-8/,
  );
});

test('such bytes in a comment garble no value', async () => {
  const { all } = await loadText(bytes('\uFEFFversion: 1 # ', CP1251, '\ndefaults: { commitMessage: café }'));
  expect(all[0].commitMessage).toBe('café');
});

const OWN_PAGES = /README|configuration|verifying|merge-requests|actions|migrating|security/;

test.each(blocksOf('yaml', /^packageManagers:/m).filter(({ name }) => OWN_PAGES.test(name)))(
  'the list in $name keeps what detection does',
  async ({ code }) => {
    for (const settings of (await load(parse(code), { executes: 'nothing' })).all)
      expect(settings).toMatchObject({ ranges: 'auto', bumpConfig: { defaultBumpRule: expect.any(String) } });
  },
);

test("so does init's list", async () => {
  const dir = createRepository(PROJECTS);
  await pmbot(dir, ['init']);
  const listed = textOf(dir, '.pmbot.yml').replace(/^# packageManagers:[^]*/m, (list) =>
    list.replace(/^# /gm, ''),
  );
  const [{ ranges, bumpConfig }] = (await load(undefined, { files: PROJECTS })).all;
  expect((await load(parse(listed))).all).toMatchObject(Array(2).fill({ ranges, bumpConfig }));
});
