import { cpSync, readFileSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test } from '@jest/globals';
import { stringify } from 'yaml';
import { forgePerTest } from '../support/forges/each.js';
import type { FakeForge } from '../support/forges/index.js';
import { closeRegistries } from '../support/javascript.js';
import { HEADLINE, npmShop } from '../support/npm-shop.js';
import { createRepository, git, tempDir, writeFiles } from '../support/repository.js';
import { describeWithTools, mustRun, run } from '../support/run.js';

const startForge = forgePerTest('gitlab');
afterEach(closeRegistries);

const repository = tempDir();
cpSync('dist', join(repository, 'dist'), { recursive: true });
git(createRepository({}, repository), 'tag', `v${JSON.parse(readFileSync('package.json', 'utf8')).version}`);

async function runPipeline(forge: FakeForge, inputs: object, env = {}) {
  const cwd = forge.checkout();
  writeFiles(cwd, {
    'pmbot.yml': readFileSync('templates/pmbot.yml'),
    '.gitlab-ci.yml': stringify({ include: [{ local: 'pmbot.yml', inputs: { repository, ...inputs } }] }),
  });
  git(cwd, 'add', 'pmbot.yml');
  const variables = Object.entries({ ...forge.env, ...env }).flatMap(([name, value]) =>
    value === undefined ? [] : ['--variable', `${name}=${value}`],
  );
  const program = realpathSync((await mustRun('sh', ['-c', 'command -v gitlab-ci-local'])).trim());
  const args = [program, '--force-shell-executor', '--home', tempDir(), ...variables];
  const { code, stdout, stderr } = await run('node24', args, { cwd, env: { ...env, NO_COLOR: '1' } });
  return `${stdout}${stderr}\nExit ${code}`;
}

describeWithTools(['gitlab-ci-local', 'node24', 'rsync'], 'the component, under gitlab-ci-local', () => {
  test('fetches the bundle of its release, and opens one green merge request', async () => {
    const { files, env } = await npmShop();
    const forge = await startForge({ files });
    // Were an input spliced into the script, the quotes and the $ would not arrive.
    const verify = `npm ci && name='$npm' && npm test`;

    const log = await runPipeline(forge, { verify, verbose: true }, env);

    expect(log).toMatch(/Exit 0$/);
    expect(log).toContain(`trying 3 updates with ${verify}`);
    expect(log).not.toContain(forge.token);
    expect(forge.mergeRequests).toMatchObject([
      { headBranch: 'update/npm/main', body: expect.stringContaining(HEADLINE) },
    ]);
  });

  test('passes combine on, but does not set it by default', async () => {
    const own = `module.exports = class { constructor(_, options, { writeText }) {
      this.commands = { join: { lifecycleEvents: ['say'], options: { combine: { default: 'mine' } } } };
      this.hooks = { 'join:say': () => writeText('Joined as ' + options.combine) }; } };`;
    const forge = await startForge({ files: { 'go.mod': 'module example.test/x\n', 'own.js': own } });
    expect(await runPipeline(forge, { command: 'validate', combine: true })).toContain(
      'Combined as "all": go.',
    );
    expect(await runPipeline(forge, { command: 'join', plugins: './own' })).toContain('Joined as mine');
  });

  test('runs by hand with another command, and not on a push', async () => {
    const forge = await startForge();
    const inputs = { command: 'validate', 'job-name': 'deps' };
    expect(await runPipeline(forge, inputs, { CI_PIPELINE_SOURCE: 'web' })).toMatch(
      /deps.*There is no config file/,
    );
    expect(await runPipeline(forge, inputs, { CI_PIPELINE_SOURCE: 'push' })).not.toContain('config file');
  });
});
