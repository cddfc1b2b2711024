import { createHash } from 'node:crypto';
import { cpSync, readFileSync, realpathSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test } from '@jest/globals';
import { parse, stringify } from 'yaml';
import { ECOSYSTEMS, gitlabJobFor } from '../commands/init-jobs.js';
import { forgePerTest } from '../support/forges/each.js';
import type { FakeForge } from '../support/forges/index.js';
import { closeRegistries } from '../support/javascript.js';
import { HEADLINE, npmShop } from '../support/npm-shop.js';
import { commitFiles, createRepository, git, tempDir, writeFiles } from '../support/repository.js';
import { describeWithTools, DIST, type Env, mustRun, run } from '../support/run.js';
import { startServer } from '../support/server.js';
import { startTlsFront } from '../support/tls.js';
import { toyProject } from '../support/toy.js';

const startForge = forgePerTest('gitlab');
afterEach(closeRegistries);

const repository = tempDir();
cpSync('dist', join(repository, 'dist'), { recursive: true });
git(createRepository({}, repository), 'tag', `v${JSON.parse(readFileSync('package.json', 'utf8')).version}`);

// The bundle of the second tag is the one under test, which may be the source.
writeFiles(repository, { 'dist/cli.js': `import(${JSON.stringify(join(DIST, 'cli.js'))});` });
commitFiles(repository);
git(repository, 'tag', 'current');

const END_OF_STDOUT = '\nOn stderr:\n';
const include = (inputs: object) => ({ local: 'pmbot.yml', inputs: { repository, ...inputs } });

async function runLocally(cwd: string, pipeline: object, job: Env, env: Env = {}, ...more: string[]) {
  writeFiles(cwd, {
    'pmbot.yml': readFileSync('templates/pmbot.yml'),
    '.gitlab-ci.yml': stringify(pipeline),
  });
  git(cwd, 'add', 'pmbot.yml');
  const variables = Object.entries(job).flatMap(([name, value]) =>
    value === undefined ? [] : ['--variable', `${name}=${value}`],
  );
  const args = [await pathOf('gitlab-ci-local'), '--force-shell-executor', '--home', tempDir(), ...variables];
  const { code, stdout, stderr } = await run('node24', [...args, ...more], {
    cwd,
    env: { ...env, NO_COLOR: '1' },
  });
  return `${stdout}${END_OF_STDOUT}${stderr}\nExit ${code}`;
}

function runPipeline(forge: FakeForge, inputs: object, env = {}) {
  return runLocally(forge.checkout(), { include: [include(inputs)] }, { ...forge.env, ...env }, env);
}

const pathOf = async (tool: string) =>
  realpathSync((await mustRun('sh', ['-c', `command -v ${tool}`])).trim());

/** A PATH like that of an image without Node. */
async function pathWithoutNode() {
  const tools = 'bash sh git curl tar gzip sha256sum sed grep uname mktemp mkdir rm cat env'.split(' ');
  const dir = tempDir();
  for (const tool of tools) symlinkSync(await pathOf(tool), join(dir, tool));
  return dir;
}

/** Laid out as Node's own downloads are. Version 23 does not match its checksum. */
async function startNodeMirror() {
  const dir = tempDir({ 'node-v24.1.0/bin/node': `#!/bin/sh\nexec "${process.execPath}" "$@"\n` });
  await mustRun('tar', ['-czf', 'node.tgz', 'node-v24.1.0'], { cwd: dir });
  const archive = readFileSync(join(dir, 'node.tgz'));
  const name = `node-v24.1.0-linux-${process.arch}.tar`;
  const sums = `${'0'.repeat(64)}  ${name}.xz\n${createHash('sha256').update(archive).digest('hex')}  ${name}.gz\n`;
  const files = {
    '/latest-v24.x/SHASUMS256.txt': sums,
    [`/latest-v24.x/${name}.gz`]: archive,
    '/v23.0.0/SHASUMS256.txt': sums,
    [`/v23.0.0/${name}.gz`]: Buffer.concat([archive, Buffer.alloc(512)]),
  };
  return startServer(({ url = '' }, response) =>
    response.writeHead(url in files ? 200 : 404).end(files[url]),
  );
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

  test.each([
    ['a feature branch', { CI_COMMIT_BRANCH: 'feature', CI_COMMIT_REF_PROTECTED: 'false' }, false],
    [
      'a protected tag',
      { CI_COMMIT_BRANCH: '', CI_COMMIT_TAG: 'v1', CI_COMMIT_REF_PROTECTED: 'true' },
      false,
    ],
    ['a protected branch', { CI_COMMIT_BRANCH: 'stable', CI_COMMIT_REF_PROTECTED: 'true' }, true],
  ])('is part of a "New pipeline" on %s only if it can work there', async (_, ref, isPart) => {
    const job = { CI_PIPELINE_SOURCE: 'web', CI_DEFAULT_BRANCH: 'main', ...ref };
    const pipeline = { include: [include({})], test: { script: 'make' } };
    const list = await runLocally(createRepository({}), pipeline, job, {}, '--list');
    expect([/^test /m.test(list), /^pmbot /m.test(list)]).toEqual([true, isPart]);
  });

  test("takes init's recipe for each ecosystem, and inherits only tags", async () => {
    const own = { stages: ['compile', 'ship'], build: { stage: 'compile', script: 'make' } };
    const recipes = Object.entries(ECOSYSTEMS).map(([name, files]) => {
      const { text } = gitlabJobFor(name, { ...files, '.gitlab-ci.yml': stringify(own) });
      return { ...parse(text).include[0].inputs, 'job-name': name };
    });
    const defaults = { before_script: ['a'], after_script: ['b'], cache: { paths: ['c'] }, services: ['d'] };
    const pipeline = { ...own, include: recipes.map(include), default: defaults };

    const preview = await runLocally(createRepository({}), pipeline, {}, {}, '--preview');

    expect(preview).toMatch(/Exit 0$/);
    const jobs = parse(preview.slice(0, preview.indexOf(END_OF_STDOUT)));
    const inherited = (name: string) => Object.keys(pipeline.default).filter((key) => key in jobs[name]);
    expect(inherited('build')).toEqual(Object.keys(pipeline.default));
    for (const { 'job-name': name, image, setup = '' } of recipes) {
      expect([name, inherited(name)]).toEqual([name, []]);
      // gitlab-ci-local has no runners, and so hands no tags down.
      expect(jobs[name].inherit).toEqual({ default: ['tags'] });
      expect(jobs[name]).toMatchObject({ stage: 'compile', image: { name: image } });
      expect(jobs[name].variables.PMBOT_SETUP).toEqual(setup);
    }
  });

  test('brings Node to an image that has none, and says what to set when something is missing', async () => {
    const mirror = await startNodeMirror();
    const forge = await startForge({ files: ECOSYSTEMS.go });
    const { inputs } = parse(gitlabJobFor('go', ECOSYSTEMS.go).text).include[0];
    const recipe = { ...inputs, repository, ref: 'current', 'node-mirror': mirror.url, command: 'validate' };
    const variants = {
      whole: { setup: `node -p '"set" + " up"'` },
      bare: { 'node-version': '' },
      damaged: { 'node-version': '23.0.0' },
      failing: { setup: 'false && true' },
      lost: { ref: 'v0' },
    };
    const pipeline = {
      include: Object.entries(variants).map(([name, more]) =>
        include({ ...recipe, 'job-name': name, ...more }),
      ),
    };

    const job = { ...forge.env, PATH: await pathWithoutNode() };
    const log = await runLocally(forge.checkout(), pipeline, job);
    // Alone, as the doctor gives up on a question that a busy machine is slow to answer.
    const doctor = { include: [include({ ...recipe, 'job-name': 'doctor', command: 'doctor' })] };
    const findings = await runLocally(forge.checkout(), doctor, job).finally(mirror.close);

    expect(log).toMatch(/whole +> set up[^]*whole +> .*detects 1 entry: go/);
    expect(log.match(/(?<=PASS +)\w+/g)).toEqual(['whole']);
    expect(log).toMatch(/bare +> pmbot: The image has no Node.js. Set the input node-version/);
    expect(log).toMatch(/damaged +> pmbot: Node.js 23.0.0 could not be installed/);
    expect(log).toMatch(/failing +> pmbot: The command in the input setup failed/);
    expect(log).toMatch(/lost +> pmbot: The bundle could not be fetched. Set the input repository/);
    expect(findings).toMatch(/doctor +> ok +config .*detects 1 entry: go[^]*ok +token +It may push/);
  });

  test("behind a private authority, the runner's file serves the bundle's fetch, git and the API", async () => {
    const files = toyProject({ releases: { a: ['1.1.0'] } });
    const forge = await startForge({ files });
    git(repository, 'push', '--quiet', forge.repository, 'current');
    const front = await startTlsFront(forge.url);
    const job = Object.fromEntries(
      Object.entries(forge.env).map(([name, value]) => [name, value.replace(forge.url, front.url)]),
    );
    const pipeline = { include: [include({ repository: `${job.CI_PROJECT_URL}.git`, ref: 'current' })] };
    const env = { GIT_SSL_CAINFO: undefined };
    try {
      expect(await runLocally(forge.checkout(), pipeline, job, env)).toMatch(
        /certificate[^]*could not be fetched/,
      );
      const trusting = { ...job, CI_SERVER_TLS_CA_FILE: front.certificate };
      expect(await runLocally(forge.checkout(), pipeline, trusting, env)).toMatch(/Exit 0$/);
      expect(forge.mergeRequests).toHaveLength(1);
    } finally {
      front.close();
    }
  });
});
