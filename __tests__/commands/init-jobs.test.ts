import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from '@jest/globals';
import { parse, stringify } from 'yaml';
import { holdsOnSchedule } from '../../src/commands/init/gitlab-conditions.js';
import { readPipeline } from '../../src/commands/init/gitlab-pipeline.js';
import { findSource, hostOf } from '../../src/commands/init/source.js';
import { Machine } from '../../src/system/machine.js';
import { Masker } from '../../src/system/secrets.js';
import { textOf } from '../support/planning.js';
import { createRepository, type Files, git, tempDir } from '../support/repository.js';
import { pmbot } from '../support/run.js';
import { ECOSYSTEMS, githubJobFor, gitlabJobFor } from './init-jobs.js';

const setupOf = (text: string) =>
  parse(text)
    .jobs.update.steps.slice(1, -1)
    .map(({ uses, run, with: inputs = {}, 'working-directory': folder }) =>
      [uses?.replace(/.*\/|@.*/g, '') ?? run, folder, ...Object.entries(inputs).map((pair) => pair.join('='))]
        .filter((part) => part && !/(cache=false|coverage=none|distribution=temurin)$/.test(part))
        .join(' '),
    );
const goMod = (version: string) => `module x\ngo ${version}\n`;

describe('on GitHub', () => {
  test.each<[string, Files | undefined, string[]]>([
    ['npm', undefined, ['setup-node node-version-file=.nvmrc']],
    ['npm', {}, []],
    ['npm', { 'mise.toml': '[tools]\nnode = "20"' }, ['setup-node node-version=20']],
    ['pnpm', undefined, ['setup-node node-version=24', 'npm install --global pnpm@9']],
    ['pnpm', {}, ['npm install --global pnpm@10']],
    ['yarn', undefined, ['npm install --global --force @yarnpkg/cli-dist@4']],
    ['go', undefined, ['setup-go go-version-file=go.mod']],
    ['go', { 'go.mod': goMod('1.16') }, ['setup-go go-version=stable']],
    [
      'go:a go:b',
      { 'a/go.mod': goMod('1.24.0'), 'b/go.mod': goMod('1.24.3') },
      ['setup-go go-version-file=b/go.mod'],
    ],
    [
      'pip',
      undefined,
      ['setup-python python-version-file=.python-version', 'python3 -m pip install pip-tools'],
    ],
    ['pip', { 'runtime.txt': 'python-3.10.4' }, ['setup-python python-version=3.10']],
    ['uv', undefined, ['setup-python python-version=3.13', "python3 -m pip install 'uv>=0.8'"]],
    ['cargo:a', { 'a/rust-toolchain': 'nightly' }, ['rustup toolchain install a']],
    ['cargo', { '.tool-versions': 'rust 1.85.0' }, ['rustup default 1.85.0']],
    ['ruby', {}, ['setup-ruby ruby-version=3.4']],
    ['ruby:a', { 'a/.ruby-version': '3.3.6' }, ['setup-ruby ruby-version=.ruby-version working-directory=a']],
    ['composer', undefined, ['setup-php php-version=8.2']],
    ['composer', { 'composer.json': { require: { php: '^7.4' } } }, ['setup-php php-version=7.4']],
    ['maven', undefined, ['setup-java java-version=21']],
    ['maven', { '.java-version': '1.8' }, ['setup-java java-version=8']],
  ])('%s with %j is set up by %j', (projects, files, steps) => {
    const { text, warnings } = githubJobFor(projects, files ?? ECOSYSTEMS[projects]);
    expect([setupOf(text), warnings]).toEqual([steps, []]);
  });

  test('it warns when two projects want different runtimes', () => {
    const files = { 'a/.nvmrc': '20', 'b/.nvmrc': '24', 'c/package.json': { engines: { node: '>=22' } } };
    const { text, warnings } = githubJobFor('npm:a npm:b npm:c', files);
    expect(setupOf(text)).toEqual(['setup-node node-version-file=b/.nvmrc']);
    expect(warnings).toEqual([expect.stringContaining('The job has Node.js 24, but a/.nvmrc asks for 20.')]);
  });

  test('an Enterprise Server has no hosted runner, and none of its tools', () => {
    const { text, steps } = githubJobFor('maven', {}, { server: 'github.example.test' });
    expect([parse(text).jobs.update['runs-on'], setupOf(text)]).toEqual([
      'self-hosted',
      ['setup-java java-version=17'],
    ]);
    expect(steps.at(-1)).toContain('with git, Maven');
    expect(githubJobFor('maven', {}, { server: 'acme.ghe.com' }).text).toContain('ubuntu-latest');
  });

  const base = { actions: 'read', contents: 'write', 'pull-requests': 'write' };
  const checks = { checks: 'read', statuses: 'read' };
  test.each<[object, object, string?]>([
    [{ actions: [{ name: 'auto-merge' }] }, { ...base, ...checks }],
    [{ ci: { workflows: ['ci.yml'] } }, { ...base, ...checks, actions: 'write' }],
    [{ ci: { workflows: ['ci.yml'], command: 'make' } }, base],
    [{ ci: { trigger: 'push' } }, { contents: 'read' }, '${{ secrets.PMBOT_TOKEN }}'],
  ])('%j gets %j', (...[entry, permissions, token]) => {
    const workflow = parse(
      githubJobFor('npm', {}, { entries: [{ packageManager: { name: 'npm' }, ...entry }] }).text,
    );
    expect([workflow.permissions, workflow.jobs.update.steps.at(-1).with.token]).toEqual([
      permissions,
      token,
    ]);
  });

  test("the job finds a config that is elsewhere, and has its secrets and its defaults' rights", async () => {
    const actions = [{ name: 'create-issue' }, { name: 'slack', config: { url: '${env:SLACK_WEBHOOK}' } }];
    const dir = createRepository({
      '.nvmrc': '22',
      'app/package.json': { dependencies: { a: '^1.0.0' } },
      'app/deps.yml': stringify({ version: 1, defaults: { actions, ci: { env: ['NPM_TOKEN', 'TZ'] } } }),
    });
    const { stdout } = await pmbot(join(dir, 'app'), ['init', '--config', 'deps.yml']);
    expect(stdout).toContain('Add the secrets that the config names: SLACK_WEBHOOK, NPM_TOKEN.');
    const text = textOf(dir, '.github/workflows/pmbot.yml');
    const { permissions, jobs } = parse(text);
    expect([permissions, setupOf(text)]).toEqual([
      { ...base, issues: 'write' },
      ['setup-node node-version-file=.nvmrc'],
    ]);
    expect(jobs.update.steps.at(-1)).toMatchObject({
      with: { workdir: 'app', config: 'deps.yml' },
      env: { SLACK_WEBHOOK: '${{ secrets.SLACK_WEBHOOK }}', NPM_TOKEN: '${{ secrets.NPM_TOKEN }}' },
    });
  });
});

test('a variable without a fallback reaches the workflow, whatever its name', async () => {
  const config = { url: '${env:HOOK}', extraData: { a: "${env:TEAM, 'web'}", b: '${env:RUNNER_OS}' } };
  const dir = createRepository({
    'package.json': { dependencies: { a: '^1.0.0' } },
    '.pmbot.yml': stringify({ version: 1, defaults: { actions: [{ name: 'webhook', config }] } }),
  });
  await pmbot(dir, ['init']);
  const { jobs } = parse(textOf(dir, '.github/workflows/pmbot.yml'));
  expect(jobs.update.steps.at(-1).env).toEqual({ HOOK: '${{ secrets.HOOK }}' });
});

describe('on GitLab', () => {
  test('wildcard includes are read, a comment is no job, and auto-merge gets a role that may merge', async () => {
    const dir = createRepository({
      'package.json': { dependencies: { a: '^1.0.0' } },
      '.pmbot.yml': stringify({ version: 1, defaults: { actions: [{ name: 'auto-merge' }] } }),
      '.gitlab-ci.yml': "# To do: pmbot\ninclude: ['/ci/*.yml', 'jobs/**.yml']\n",
      'ci/stages.yml': 'stages: [build]',
      'ci/old/stages.yml': 'unused: { script: x }',
      'jobs/web/ship.yml': 'ship: { stage: build, script: x }',
    });
    const { stdout } = await pmbot(dir, ['init']);
    expect(parse(textOf(dir, '.gitlab/pmbot.yml')).include[0].inputs.stage).toBe('build');
    expect(stdout).toMatch(/would also start ship\. [^]*usually Maintainer/);
  });

  const mixed = { ...ECOSYSTEMS.go, ...ECOSYSTEMS.npm };
  test.each<[string, Files | undefined, unknown[]]>([
    ['npm', undefined, ['node:22']],
    ['npm', { '.nvmrc': '18' }, ['node:18', '24']],
    ['pnpm', undefined, ['node:24', undefined, 'npm install --global pnpm@9']],
    ['yarn', {}, ['node:24', undefined, 'npm install --global --force yarn@1']],
    ['go', undefined, ['golang:1.24', '24']],
    ['go npm', mixed, ['golang:1.24', '22']],
    ['pip', undefined, ['python:3.11', '24', 'python3 -m pip install pip-tools']],
    ['uv', { '.tool-versions': 'uv 0.8.4' }, ['python:3.12', '24', "python3 -m pip install 'uv~=0.8.4'"]],
    ['cargo', undefined, ['rust:1.85', '24']],
    ['ruby', undefined, ['ruby:3.3', '24']],
    [
      'composer',
      undefined,
      ['php:8.2-cli', '24', expect.stringMatching(/--yes git unzip && curl .*composer/)],
    ],
    ['maven', undefined, ['maven:3-eclipse-temurin-21', '24']],
  ])('%s with %j runs in %j', (projects, files, [image, node, setup]) => {
    const { text, warnings } = gitlabJobFor(projects, files ?? ECOSYSTEMS[projects]);
    const { inputs } = parse(text).include[0];
    expect([inputs.image, inputs['node-version'], inputs.setup, warnings]).toEqual([image, node, setup, []]);
  });

  test('a second runtime comes from the distribution, with a warning', () => {
    const { text, warnings } = gitlabJobFor('uv go', ECOSYSTEMS.go);
    expect(parse(text).include[0].inputs.setup).toBe(
      'apt-get update && apt-get install --yes python3-pip python3-venv && PIP_BREAK_SYSTEM_PACKAGES=1 python3 -m pip install uv',
    );
    expect(warnings).toEqual([
      expect.stringContaining('installs Python in the version that golang:1.24 offers'),
    ]);
  });

  test.each<[Files, string, string[]]>([
    [{ '.gitlab-ci.yml': 'stages: [build, test]' }, 'test', []],
    [{ '.gitlab-ci.yml': 'spec: {}\n---\nstages: [.pre, lint, ship]' }, 'lint', []],
    [
      { '.gitlab-ci.yml': 'include: /ci/a.yml', 'ci/a.yml': 'include: .gitlab-ci.yml\nstages: [check]' },
      'check',
      [],
    ],
    [
      { '.gitlab-ci.yml': 'include: [{ project: ops/ci, file: a.yml }, ../b.yml]' },
      'test',
      ['ops/ci', '../b.yml'],
    ],
    [{ '.gitlab-ci.yml': 'stages: [' }, 'test', ['.gitlab-ci.yml']],
  ])('%j has the stage %s', (files, stage, unread) => {
    expect(readPipeline(tempDir(files))).toMatchObject({ stage, unread });
  });

  test.each([
    ['$CI_PIPELINE_SOURCE == "schedule"', true],
    ["$CI_PIPELINE_SOURCE != 'schedule' && $OTHER", false],
    ['$CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH', true],
    ['$CI_COMMIT_BRANCH == "main"', undefined],
    ['$CI_COMMIT_TAG || $CI_MERGE_REQUEST_IID', false],
    ['$CI_COMMIT_TAG == null && ($CI_PIPELINE_SOURCE =~ /^(push|web)$/ || $CI_COMMIT_BRANCH)', true],
    ['$CI_PIPELINE_SOURCE !~ /sched/', false],
    ['$CI_COMMIT_TAG =~ /^v(\\d+)/', false],
    ['$DEPLOY == "a || b"', undefined],
  ])('on a schedule, %s is %s', (condition, value) => {
    expect(holdsOnSchedule(condition)).toBe(value);
  });

  test('it prints the recipe, and names the jobs that a schedule would start', async () => {
    const pipeline = `
stages: [build, ship]
workflow: { rules: [{ if: $CI_PIPELINE_SOURCE == "push" }] }
.quiet: &quiet
  rules: [{ if: $CI_PIPELINE_SOURCE == "schedule", when: never }, { when: always }]
plain: { script: x }
deploy: { script: x, only: [main] }
on-main: { script: x, rules: [{ if: $CI_COMMIT_BRANCH == "main" }] }
tagged: { script: x, only: { refs: [tags] } }
excepted: { script: x, except: [schedules] }
by-hand: { script: x, when: manual }
extended: { script: x, extends: .quiet }
merged: { <<: *quiet, script: x }
referring: { script: x, rules: [!reference [.quiet, rules], { when: always }] }
`;
    const dir = createRepository({ ...ECOSYSTEMS.go, '.gitlab-ci.yml': pipeline });
    const { stdout, stderr } = await pmbot(dir, ['init']);
    expect(stderr).toBe('');
    expect(stdout).toContain(textOf(dir, '.gitlab/pmbot.yml').trimEnd().replace(/^/gm, '  '));
    expect(stdout).toMatch(/stage: build\n.*image: golang:1.24\n/);
    expect(stdout).toContain('The schedule would also start plain, deploy, on-main. ');
    expect(stdout).toContain('workflow:rules admits no schedule');
    expect(stdout).toContain('org/pmbot-action is a placeholder.');
    expect(stdout).not.toContain('no pipeline that could judge');
    expect(gitlabJobFor('go', {}).steps[0]).toContain('no pipeline that could judge');
  });
});

describe("pmbot's own repository", () => {
  const clone = createRepository({});
  git(clone, 'remote', 'add', 'origin', 'git@git.example.test:tools/bots/pmbot.git');
  const action = { GITHUB_ACTION_REPOSITORY: 'acme/pmbot' };
  const component = {
    CI_SERVER_URL: 'https://a.test/lab',
    PMBOT_REPOSITORY: 'https://a.test/lab/ci/pmbot.git',
  };

  test.each([
    ['the Action', action, join(tempDir(), '_actions/acme/pmbot/v1'), 'github.com', 'acme/pmbot'],
    ['another action', action, tempDir(), 'github.com', undefined],
    ['the component', component, tempDir(), 'a.test', 'ci/pmbot'],
    ['a clone from the same server', {}, clone, 'git.example.test', 'tools/bots/pmbot'],
    ['a clone from another', {}, clone, 'github.com', undefined],
  ])('when it runs from %s', async (_, env, top, server, path) => {
    const machine = new Machine({
      env: { PATH: process.env.PATH, ...env },
      masker: new Masker(),
      debug: () => {},
    });
    expect(await findSource({ machine, home: pathToFileURL(`${top}/dist/`) } as never, server)).toEqual({
      path: path ?? 'org/pmbot-action',
      isPlaceholder: path === undefined,
    });
  });

  test.each([
    ['ssh://git@ssh.github.com:443/a/b.git', 'github.com'],
    ['git@github.com-work:a/b', 'github.com'],
    ['work:a/b', undefined],
    ['/srv/git/b.git', undefined],
    ['https://GitHub.example.test', 'github.example.test'],
  ])('%s is on %s', (address, host) => {
    expect(hostOf(address)).toBe(host);
  });
});
