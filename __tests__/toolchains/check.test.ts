import { afterEach, expect, test } from '@jest/globals';
import { Machine } from '../../src/system/machine.js';
import { Masker } from '../../src/system/secrets.js';
import { checkNeeds, readNeeds } from '../../src/toolchains/index.js';
import { type Files, tempDir } from '../support/repository.js';
import { describeWithTools } from '../support/run.js';

const machines: Machine[] = [];
afterEach(() => Promise.all(machines.splice(0).map((machine) => machine.close())));

function check(type: string, files: Files, env: object = {}, command?: string) {
  const topDir = tempDir(files);
  const machine = new Machine({ env: { ...process.env, ...env }, masker: new Masker(), debug: () => {} });
  machines.push(machine);
  return checkNeeds(machine.tools(topDir), topDir, readNeeds({ type, directory: '.', topDir }), command);
}
const node = process.versions.node;

test.each([
  [`${parseInt(node)}.0.0`, 'ok', `Node.js ${node} is installed (.nvmrc: ${parseInt(node)}.0.0).`],
  ['99', 'mismatch', `.nvmrc asks for Node.js 99, but this machine has ${node}.`],
  [
    'lts/*',
    'unknown',
    `.nvmrc asks for Node.js lts/*, which is no version number; this machine has ${node}.`,
  ],
])('an .nvmrc of %s is %s', async (wanted, status, message) => {
  expect((await check('npm', { '.nvmrc': wanted }))[0]).toMatchObject({ status, message, found: node });
});

test('a missing pnpm is missing, unless pmbot fetches it and no command calls it by name', async () => {
  const named = { 'package.json': { packageManager: 'pnpm@10.4.1' } };
  const pnpm = async (files: Files, command?: string) =>
    (await check('pnpm', files, { PATH: tempDir() }, command))[1];
  expect(await pnpm({})).toMatchObject({ status: 'missing', message: 'pnpm is not installed.' });
  expect(await pnpm(named, 'npx --yes pnpm@10.4.1 test')).toMatchObject({
    status: 'ok',
    message: 'package.json asks for pnpm 10.4.1, which pmbot fetches.',
  });
  expect(await pnpm(named, 'make && pnpm test')).toMatchObject({
    status: 'missing',
    remedy: expect.stringContaining('Install pnpm 10.4.1 before pmbot runs'),
  });
});

test('a tool that fails is unknown', async () => {
  const [ruby] = await check('ruby', {}, { PATH: tempDir({ ruby: '#!/bin/sh\necho 1.2.3; exit 1' }) });
  expect(ruby).toMatchObject({ status: 'unknown', message: 'Ruby did not tell its version.' });
});

describeWithTools(['go'], 'a newer Go', () => {
  test.each([
    ['auto', 'ok'],
    ['local', 'mismatch'],
  ])('with GOTOOLCHAIN=%s is %s', async (GOTOOLCHAIN, status) => {
    expect(await check('go', { 'go.mod': 'module x\ngo 1.999.0\n' }, { GOTOOLCHAIN })).toMatchObject([
      { status, found: expect.stringMatching(/^1\.\d+/) },
    ]);
  });
});

for (const [type, tools, files] of [
  ['maven', ['java', 'mvn'], { '.java-version': '99' }],
  ['composer', ['php', 'composer'], { 'composer.json': { require: { php: '^99' } } }],
  ['ruby', ['ruby', 'bundle'], { '.ruby-version': '99.0.0' }],
  ['pip', ['python3'], { 'pyproject.toml': '[project]\nrequires-python = ">=99"' }],
  ['cargo', ['cargo'], { 'Cargo.toml': '[package]\nrust-version = "1.999"' }],
] as [string, string[], Files][]) {
  describeWithTools(tools, `the tools of ${type}`, () => {
    test('tell their versions', async () => {
      const found = expect.stringMatching(/^\d+\./);
      expect(await check(type, files)).toMatchObject(
        tools.map((_, index) => ({ status: index === 0 ? 'mismatch' : 'ok', found })),
      );
    });
  });
}
