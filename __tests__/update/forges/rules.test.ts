import { describe, expect, test } from '@jest/globals';
import { FORGES } from '../../support/forges/index.js';
import { branchesOf, createRepository } from '../../support/repository.js';
import { pmbotJson } from '../../support/run.js';
import { toyEntry, toyProject } from '../../support/toy.js';
import { tests } from '../verdicts/scene.js';
import { BRANCH, QUICK, scene } from './scene.js';

const PIPELINE = { entry: { ci: QUICK }, workflows: [tests()] };
const ruleset = (type: string, parameters?: object, bypass?: boolean) => (forge) =>
  forge.rulesets.push({ branches: '**', rules: [{ type, parameters }], bypass });
const pushRule = (rule: object) => (forge) => (forge.settings.pushRule = rule);
const TICKET = '^ABC-[0-9]+';

test.each([
  ['github', ruleset('creation'), /not let this token create update\/toy\/main/, /branchPrefix/],
  ['github', ruleset('deletion'), /not let this token delete update\/toy\/main--trial-/, /Settings > Rules/],
  [
    'github',
    ruleset('branch_name_pattern', { operator: 'starts_with', pattern: 'feature/' }),
    /branch name/,
    /branchPrefix/,
  ],
  ['gitlab', (forge) => forge.protect('update/*'), /not let this token delete/, /Settings > Repository/],
  [
    'gitlab',
    pushRule({ commit_message_regex: TICKET }),
    /commit message "chore: update 2.*must match \^ABC/,
    /commitMessage/,
  ],
  [
    'gitlab',
    pushRule({ reject_non_dco_commits: true }),
    /sign-off/,
    /Signed-off-by: update-bot <update-bot@example.test>/,
  ],
] as const)(
  'on %s, a rule in the way stops the run before any trial (%#)',
  async (kind, setUp, message, remedy) => {
    const { forge, run } = await scene(kind, PIPELINE);
    setUp(forge);
    const { code, entry } = await run();
    expect([code, entry.trials, entry.error]).toMatchObject([
      1,
      0,
      { message: expect.stringMatching(message), remedy: expect.stringMatching(remedy) },
    ]);
    expect(branchesOf(forge.repository)).toEqual(['main']);
  },
);

test('a ruleset that the token may bypass stops nothing', async () => {
  const { forge, run } = await scene('github', PIPELINE);
  forge.admins.push(forge.bot);
  ruleset('creation', undefined, true)(forge);
  expect((await run()).entry.status).toBe('success');
});

test('a rule against deleting leaves the merged branch, and is no failure', async () => {
  const { forge, run, hasLanded } = await scene('github', { entry: { actions: { name: 'auto-merge' } } });
  ruleset('deletion')(forge);
  expect([(await run()).code, hasLanded(), branchesOf(forge.repository)]).toEqual([
    0,
    true,
    ['main', BRANCH],
  ]);
});

describe.each(FORGES)('on %s', (kind) => {
  test('trials, controls and the offer all obey commitMessage, and only the offer skips CI', async () => {
    const commitMessage = 'ABC-1 bump {{dependency}} [skip ci]';
    const { forge, run, show } = await scene(kind, {
      ...PIPELINE,
      entry: { ci: QUICK, commitMessage, commitPerDependency: false },
      releases: { left: ['1.1.0'], right: ['1.0.1'] },
      broken: ['left@1.1.0', 'right@1.0.1'],
    });
    pushRule({ commit_message_regex: TICKET })(forge);
    ruleset('commit_message_pattern', { operator: 'regex', pattern: TICKET })(forge);
    expect(await run()).toMatchObject({ code: 0, entry: { status: 'failure' } });
    const subjects = forge.runs
      .filter(({ branch }) => branch !== 'main')
      .map(({ commit }) => show('log', '-1', '--format=%s', commit));
    expect(subjects).toEqual(expect.arrayContaining(['ABC-1 bump left and 1 more', 'ABC-1 bump nothing']));

    forge.person.commit('main', { 'broken.txt': '' });
    await run(['--retry']);
    expect(show('log', '-1', '--format=%s', BRANCH)).toBe('ABC-1 bump left [skip ci] and 1 more');
  });

  test('a token that is about to expire is told of once, where people look', async () => {
    const { forge, run } = await scene(kind);
    const expiresAt = new Date(Date.now() + 5 * 86_400_000);
    const env = { [forge.tokenVariable]: forge.addToken('personal', { expiresAt }) };
    const warning = `expires on ${expiresAt.toISOString().slice(0, 10)}`;
    await run([], env);
    const { code, stdout, stderr } = await run([], env);
    expect([code, stdout + stderr]).toEqual([0, expect.stringContaining(warning)]);
    expect(forge.mergeRequests[0].comments).toMatchObject([{ body: expect.stringContaining(warning) }]);
  });
});

test.each([
  [{ reject_non_dco_commits: true }, /Signed-off-by/],
  [{ commit_committer_name_check: true }, /Remove gitAuthor/],
])('a push rule that the token may not read is explained when it refuses (%j)', async (rule, remedy) => {
  const { forge, run } = await scene('gitlab', { config: { gitAuthor: 'Someone <someone@example.test>' } });
  Object.assign(forge.settings, { pushRule: rule, showsRules: false });
  expect((await run()).entry.error.remedy).toMatch(remedy);
});

test.each([
  ['a command', {}],
  ['the pipeline', PIPELINE],
])(
  "when main's workflows change under %s, the updates are redone on the new head",
  async (_name, setting) => {
    const file = '.github/workflows/ci.yml';
    const { forge, run } = await scene('github', {
      ...setting,
      token: 'fine-grained',
      files: { [file]: 'name: one' },
    });
    let head;
    forge.onRequest(
      ({ refs }) => void (refs && (head ??= forge.person.commit('main', { [file]: 'name: two' }))),
    );
    const { code, entry } = await run();
    expect([code, entry.status, entry.publication.baseCommit]).toEqual([0, 'success', head]);
  },
);

test('updates to workflows that the token turns out not to be allowed are skipped, and the others delivered', async () => {
  const { 'deps.json': deps, 'registry.json': registry } = toyProject({ releases: { action: ['2.0.0'] } });
  const packageManagers = [
    toyEntry({ slug: 'app' }),
    toyEntry({ slug: 'ci', directory: '.github/workflows', ci: { command: 'true' } }),
  ];
  const files = { '.github/workflows/deps.json': deps, '.github/workflows/registry.json': registry };
  const { run } = await scene('github', { token: 'fine-grained', files, config: { packageManagers } });
  const { code, state } = await run(['--combine']);
  const [app, ci] = state.packageManagerUpdates;
  expect([code, app.status, app.publication.status]).toEqual([0, 'success', 'pushed']);
  expect(ci.dependencyUpdates[0].reason).toMatchObject({
    code: 'not-pushable',
    message: expect.stringContaining('Workflows permission'),
  });
});

test('a detected entry that nothing can judge is skipped with the remedy', async () => {
  const files = toyProject({ releases: { left: ['1.1.0'] }, config: { packageManagers: undefined } });
  const dir = createRepository({
    ...files,
    'toy.cjs': `${files['toy.cjs']}module.exports.detect = () => ['.'];`,
  });
  const { code, updates } = await pmbotJson(dir);
  expect([code, updates.left.status, updates.left.reason.message]).toEqual([
    0,
    'skipped',
    expect.stringContaining('Set ci.command'),
  ]);
});

test("on a server of one's own, the default token commits under that server's id for its user", async () => {
  const { forge, run, show } = await scene('github', { token: 'job' });
  await run([], { INPUT_TOKEN: forge.token });
  const id = forge.users.indexOf('github-actions[bot]') + 100;
  expect(show('log', '-1', '--format=%ae', BRANCH)).toMatch(new RegExp(`^${id}\\+github-actions`));
});
