import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test } from '@jest/globals';
import { parse } from 'yaml';
import { forgePerTest } from '../support/forges/each.js';
import type { FakeForge } from '../support/forges/index.js';
import { closeRegistries } from '../support/javascript.js';
import { npmShop } from '../support/npm-shop.js';
import { textOf } from '../support/planning.js';
import { tempDir } from '../support/repository.js';
import { DIST, NODES, run } from '../support/run.js';
import { toyProject } from '../support/toy.js';

const action = parse(readFileSync('action.yml', 'utf8'));
const startForge = forgePerTest('github');
afterEach(closeRegistries);

// Away from the project's node_modules, as on a runner.
const home = tempDir();
cpSync('dist', join(home, 'dist'), { recursive: true });
const main = process.env.TEST_SOURCE ? join(DIST, 'action.js') : join(home, action.runs.main);

/** Runs the Action as the runner would, with the defaults of action.yml. */
async function runStep(forge: FakeForge, given: object, env = {}, node = 'node') {
  const files = tempDir({ output: '', summary: '' });
  const inputs = Object.entries<{ default?: string }>(action.inputs).map(([name, input]) => [
    `INPUT_${name.toUpperCase()}`,
    given[name] ?? input.default?.replace('${{ github.token }}', forge.jobToken) ?? '',
  ]);
  const step = { GITHUB_OUTPUT: join(files, 'output'), GITHUB_STEP_SUMMARY: join(files, 'summary') };
  const result = await run(node, [main], {
    cwd: forge.checkout(),
    env: { ...forge.jobEnv, ...Object.fromEntries(inputs), ...step, ...env },
  });
  const outputs = [...textOf(files, 'output').matchAll(/^(.+)<<(.+)\n([^]*?)\n\2$/gm)];
  return {
    ...result,
    summary: textOf(files, 'summary'),
    outputs: Object.fromEntries(outputs.map(([, name, , value]) => [name, value])),
  };
}

test.each(NODES)('on %s, with no input and no config, it opens one green pull request', async (node) => {
  const { files, env } = await npmShop();
  const forge = await startForge({ files, token: 'job' });

  const { code, stdout, outputs, summary } = await runStep(forge, {}, env, node);

  expect(code).toBe(0);
  const headline = '2 updates passed your tests, 1 held back';
  expect(forge.mergeRequests).toMatchObject([
    { headBranch: 'update/npm/main', body: expect.stringContaining(headline) },
  ]);
  expect(Object.keys(outputs).sort()).toEqual(Object.keys(action.outputs).sort());
  expect(outputs).toMatchObject({
    status: 'partial',
    updated: '2',
    'held-back': '1',
    'merge-request-url': forge.mergeRequests[0].url,
  });
  expect(JSON.parse(outputs.state).packageManagerUpdates[0].verification.method).toBe('default-command');
  expect(summary).toContain(headline);
  expect(stdout).toContain('Forged');
  expect(stdout.match(/^\s*::.*|##\[.*/gm)).toEqual([
    '::group::Look up npm',
    '::endgroup::',
    '::group::Verify npm',
    '::endgroup::',
  ]);
  expect(stdout + summary).toMatch(/ci\.workflows[^]*token/);
});

test('with a token of its own the pipeline judges, and inputs stand for flags', async () => {
  const files = toyProject({ releases: { a: ['1.0.1', '1.1.0'] }, entry: { ci: { pollInterval: '5ms' } } });
  const forge = await startForge({ files, workflows: [{ jobs: () => [{ name: 'test', result: 'pass' }] }] });
  const { outputs } = await runStep(forge, {
    token: forge.token,
    bump: 'patch',
    only: 'toy\n',
    retry: 'true',
  });
  expect(JSON.parse(outputs.state).packageManagerUpdates).toMatchObject([
    { verification: { method: 'pipeline' }, dependencyUpdates: [{ version: '1.0.1' }] },
  ]);
});

test("the command input runs a plugin's command, and a mistake is an annotation", async () => {
  const greet = `module.exports = class { constructor(_, options, { writeText }) {
    this.commands = { greet: { lifecycleEvents: ['say'], options: { name: {} } } };
    this.hooks = { 'greet:say': () => writeText('Hello, ' + options.name) }; } };`;
  const forge = await startForge({ files: { 'greet.js': greet } });
  expect(await runStep(forge, { plugins: './greet', command: 'greet --name "you all"' })).toMatchObject({
    code: 0,
    stdout: 'Hello, you all\n',
  });
  expect(await runStep(forge, { 'dry-run': 'maybe' })).toMatchObject({
    code: 2,
    stdout: expect.stringMatching(/^::error::.*must be true or false/m),
    outputs: { status: 'failure' },
  });
});

test('the combine input combines', async () => {
  const forge = await startForge({ files: { 'go.mod': 'module example.test/x\n' } });
  expect((await runStep(forge, { command: 'validate', combine: 'true' })).stdout).toContain(
    'Combined as "all": go.',
  );
  expect((await runStep(forge, { command: 'validate' })).stdout).not.toContain('Combined');
});

test('"Run workflow" can run the doctor, and the step ends as it does', async () => {
  const files = toyProject({ releases: { a: ['1.1.0'] } });
  const inputs = { command: 'doctor', retry: 'false', combine: 'true' };
  const sound = await runStep(await startForge({ files }), inputs);
  expect([sound.code, sound.stdout]).toEqual([0, expect.stringContaining('toy')]);
  const broken = await runStep(await startForge({ files: { ...files, '.pmbot.yml': 'version: 7' } }), inputs);
  expect(broken).toMatchObject({ code: 1, summary: expect.stringContaining('version') });
});
