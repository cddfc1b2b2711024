import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { type FakeWorkflow, FORGES } from '../../support/forges/index.js';
import { commitFiles, git, tempDir } from '../../support/repository.js';
import { DIST, run as start } from '../../support/run.js';
import { withForge } from '../../support/toy-forge.js';
import { toyProject } from '../../support/toy.js';
import { AUTO_MERGE, BRANCH, QUICK, scene } from '../../update/forges/scene.js';
import { having, matching, read } from './findings.js';

const [MINUTE, DAY] = [60_000, 86_400_000];
const SCHEDULE: FakeWorkflow = { file: 'pmbot.yml', on: ['schedule'], jobs: () => [] };
const FILES = { '.github/workflows/pmbot.yml': "on:\n  schedule:\n    - cron: '0 4 * * *'\n" };
const tests = (minutes: number, on: FakeWorkflow['on'] = ['push']): FakeWorkflow => ({
  on,
  jobs: () => [{ name: 'test', result: 'pass', minutes }],
});

/** A project whose pipeline judges, and into which a person's request was merged a day ago. */
async function project(kind, { workflow = tests(4), schedule = SCHEDULE, ci = {}, ...setting } = {}) {
  let behind = DAY;
  const made = await scene(kind, {
    ...{ entry: { ci }, files: FILES, workflows: [workflow, schedule], peopleStartCi: true },
    clock: { now: () => Date.now() - behind },
    ...setting,
  });
  const { person, finishRuns } = made.forge;
  person.commit('feature', { 'notes.txt': 'More' });
  const request = person.openMergeRequest({ headBranch: 'feature' });
  behind = 0;
  finishRuns();
  person.merge(request);
  return { ...made, doctor: async (env = {}) => read(await made.run(['doctor'], env)) };
}

describe.each(FORGES)('on %s', (kind) => {
  test('a sound set-up has a line for each topic, and nothing is written', async () => {
    const { forge, doctor, show } = await project(kind);
    const refs = show('for-each-ref');
    expect(await doctor()).toMatchObject({
      code: 0,
      lines: matching(
        /^ok config: .*1 entry: toy/,
        /^ok repository: main of acme\/shop/,
        /^unknown tools: .*toy/,
        /^ok registry: Looked up 2 dependencies/,
        /^ok token: It belongs to update-bot, with the (Write|Developer) role and the scopes (repo|api)/,
        /^ok token: It may open/,
        /^ok token: It may push/,
        /^ok rules: No rule/,
        /^ok checks: .*with test\. pmbot starts it by a push/,
        /^ok duration: CI takes about 4 min, going by 1 recent commit\. A run has 50 min/,
        /^ok memory: There is none yet/,
        /^ok schedule: .*pmbot.* last ran on/,
      ),
    });
    expect([forge.writes(), show('for-each-ref')]).toEqual([[], refs]);
  });

  test('what only slows a run, or will stop one later, is a warning', async () => {
    const { forge, doctor } = await project(kind, {
      workflow: tests(25, ['merge-request']),
      schedule: { ...SCHEDULE, disabled: 'disabled_inactivity' },
      ci: { checks: ['^tets$'] },
      config: { timeBudget: '10m' },
    });
    const memory = tempDir();
    git(memory, 'init', '--quiet');
    commitFiles(memory, { 'memory.json': { format: 99 } });
    git(memory, 'push', '--quiet', forge.repository, 'HEAD:refs/pmbot/memory');
    const token = forge.addToken('personal', { expiresAt: new Date(Date.now() + 3 * DAY) });
    expect(await doctor({ [forge.tokenVariable]: token })).toMatchObject({
      code: 0,
      lines: having(
        /^warning token: .*expires on \d{4}.* → Renew/,
        /^ok checks: .*with test\. pmbot starts it by a draft (pull|merge) request/,
        /^warning checks: No recent check matches \^tets\$/,
        /^warning duration: CI takes about 25 min.* A run has 10 min, so a search spans several runs/,
        /^warning memory: .*newer pmbot/,
        kind === 'github' ? /^warning schedule: .*60 days.*Enable workflow/ : /^warning schedule: .*Activate/,
      ),
    });
  });

  test('a token that only reads, a rule in the way, and CI that cannot judge are problems', async () => {
    const { forge, doctor } = await project(kind, {
      token: 'read-only',
      workflow: tests(25, ['merge-request']),
      ci: { trigger: 'push', timeout: '5m' },
    });
    forge.rulesets.push({ branches: '**', rules: [{ type: 'creation' }] });
    forge.settings.pushRule = { commit_message_regex: '^ABC-' };
    const { code, problems } = await doctor();
    expect([code, problems]).toEqual([
      1,
      matching(
        ...(kind === 'github'
          ? [
              /token: It may not push.*contents: write/,
              /rules: .*create update\/toy\/main\./,
              /rules: .*--trial-/,
            ]
          : [/token: It may not open.*`api` scope/, /token: It may not push/, /rules: .*commitMessage/]),
        /checks: Only a .* request starts test.*ci\.trigger/,
        /duration: .*given up after 5 min.*ci\.timeout/,
      ),
    ]);
    expect(forge.writes()).toEqual([]);
  });
});

test.each([
  ['github', 'no token', '', /There is no token/],
  ['gitlab', 'a wrong token', 'wrong-token-value', /401.*wrong/],
] as const)('on %s with %s, the project is still examined', async (kind, _, token, message) => {
  const { forge, run } = await scene(kind);
  expect(read(await run(['doctor'], { [forge.tokenVariable]: token }))).toMatchObject({
    code: 1,
    problems: matching(new RegExp(`^problem token: .*${message.source}`)),
    lines: having(/^ok registry/, /^ok checks: ".\/check" judges/, /^unknown rules/, /^unknown schedule/),
  });
});

test("GitLab's job token is a problem, although it is enough to read the memory", async () => {
  const { run } = await scene('gitlab', { token: 'job', entry: { ci: {} } });
  expect(read(await run(['doctor']))).toMatchObject({
    code: 1,
    problems: matching(/^problem token: GitLab's job token cannot.* → Create a/),
    lines: having(/^ok memory/, /^unknown checks: That depends on the forge/),
  });
});

test("GitHub's default token is held against the workflows that it is to start and to read", async () => {
  const { forge, run } = await scene('github', {
    entry: { ci: { workflows: ['ci.yml'] } },
    files: { '.github/workflows/ci.yml': 'on: push # no workflow_dispatch\n' },
    workflows: [tests(1)],
  });
  forge.protect('main', { requiredChecks: ['test'] });
  const token = forge.addToken('job', { limits: { statuses: 'none' } });
  expect(read(await run(['doctor'], { GITHUB_TOKEN: token }))).toMatchObject({
    code: 1,
    problems: matching(/token: .*`statuses: read`/, /checks: .*ci.yml, which cannot be dispatched/),
    lines: having(
      /^unknown token: Only trying.*Allow GitHub Actions to create/,
      /^ok rules: A merge into main needs a pass of test/,
      /^warning rules: The required checks do not start by themselves/,
      /^unknown duration/,
      /^warning schedule: No schedule/,
    ),
  });
});

test('it goes by what an earlier run has learnt, and warns of a red source branch', async () => {
  const jobs = ({ branch }) => [{ name: 'test', result: branch === 'main' ? 'fail' : 'pass' }];
  const { forge, run } = await scene('gitlab', { entry: { ci: QUICK }, workflows: [{ jobs }] });
  await run();
  forge.runCi();
  expect(read(await run(['doctor']))).toMatchObject({
    code: 0,
    lines: having(
      /^ok checks: .*with test.*by a push/,
      /^warning checks: main last failed test/,
      /^ok memory: .*can be read/,
    ),
  });
});

test('a workflow that can be dispatched judges, if the token may start it', async () => {
  const { run } = await scene('github', {
    token: 'job',
    entry: { ci: { workflows: ['ci.yml'] } },
    files: { '.github/workflows/ci.yml': 'on: [workflow_dispatch]\n' },
    workflows: [tests(1, ['dispatch'])],
  });
  expect(read(await run(['doctor']))).toMatchObject({
    code: 0,
    lines: having(/^ok checks: .*with ci.yml/, /^unknown checks: Only trying.*actions: write/),
  });
});

test('a forge that is down is a line', async () => {
  const { forge, run } = await scene('gitlab');
  forge.inject({ kind: '429', times: Infinity });
  expect(read(await run(['doctor']))).toMatchObject({
    code: 1,
    problems: matching(/^problem repository: GitLab answered .* 429/),
    lines: having(/^ok registry/, /^unknown token/, /^unknown memory/),
  });
});

// Beside the others, as it only waits.
test.concurrent('a question that gets no answer is given up, and the others are not', () =>
  withForge('gitlab', toyProject({ releases: {} }), async (forge, run) => {
    forge.onRequest(({ path }) => path.includes('pipeline_schedules') && new Promise(() => undefined));
    expect(read(await run(['doctor']))).toMatchObject({
      code: 0,
      lines: having(/^unknown schedule: The forge did not answer within/, /^ok token: It may push/),
    });
  }),
);

test('a schedule that has long been idle is a warning', async () => {
  const { forge, run } = await scene('github', {
    files: FILES,
    workflows: [SCHEDULE],
    clock: { now: () => Date.now() - 40 * DAY - MINUTE },
  });
  forge.settings.showsRules = false;
  expect(read(await run(['doctor']))).toMatchObject({
    code: 0,
    lines: having(
      /^warning schedule: pmbot.yml last ran on .*, 40 days ago/,
      /^unknown rules: .*may not read/,
    ),
  });
});

test.each([
  ['leaves the forge in no doubt', 'packageManagers: [', /^ok token: It may push/, true],
  ['may name another forge', 'provider: { url: "http://', /^unknown token: Not checked/, false],
])('a config that cannot be parsed, and %s', async (_, text, line, isAsked) => {
  const { forge, run } = await scene('gitlab', { files: { '.pmbot.yml': text } });
  expect(read(await run(['doctor']))).toMatchObject({
    code: 1,
    problems: matching(/^problem config: .*\.pmbot\.yml/),
    lines: having(line, /^unknown registry/),
  });
  expect(forge.requests.length > 0).toBe(isAsked);
});

test("the Action's job summary shows the lines", async () => {
  const { forge } = await scene('github', { token: 'read-only' });
  const summary = join(tempDir({ summary: '' }), 'summary');
  const env = { ...forge.jobEnv, INPUT_COMMAND: 'doctor', INPUT_TOKEN: forge.token };
  const { code, stdout } = await start(process.execPath, [join(DIST, 'action.js')], {
    cwd: forge.checkout(),
    env: { ...env, GITHUB_STEP_SUMMARY: summary },
  });
  expect([code, stdout]).toEqual([1, expect.stringMatching(/^::error::1 problem would stop a run: token/m)]);
  expect(readFileSync(summary, 'utf8')).toMatch(
    /\| ✅ ok \| registry \| toy: Looked up[^]*\| ❌ problem \| token \| It may not push.*contents: write/,
  );
});

test('it foresees a branch in the way, and what auto-merge lacks', async () => {
  const { forge, run } = await scene('github', { entry: AUTO_MERGE });
  forge.person.commit(`${BRANCH}/12`, { a: 'a' });
  forge.protect('main', { needsApproval: true });
  forge.settings.autoMerge = false;
  const GITHUB_TOKEN = forge.addToken('fine-grained', { limits: { actions: 'none' } });
  expect(read(await run(['doctor'], { GITHUB_TOKEN })).lines).toEqual(
    having(
      /^problem rules: Git cannot have/,
      /^warning rules: .*"Allow auto-merge"/,
      /^problem token: .*actions: read/,
    ),
  );
});
