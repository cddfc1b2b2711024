import { expect, test } from '@jest/globals';
import { textOf } from '../support/planning.js';
import { commitFiles, createRepository, git, writeFiles } from '../support/repository.js';
import { pmbot } from '../support/run.js';

const project = { 'package.json': { dependencies: { a: '^1.0.0' } } };
// A clone of pmbot names its own origin.
const asInManual = (text: string) => text.replace(/(?<=uses: )\S+(?=@v1)/, 'org/pmbot-action');
const newFiles = (dir: string) => git(dir, 'status', '--porcelain', '--untracked-files=all').split('\n');

test('it writes a config and a workflow once, and overwrites nothing', async () => {
  const dir = createRepository(project);
  expect((await pmbot(dir, ['init', '--dry-run'])).stdout).toContain('Would write .pmbot.yml.');
  expect(newFiles(dir)).toEqual(['']);

  expect((await pmbot(dir, ['init'])).stdout).toContain('Allow GitHub Actions to create');
  expect(newFiles(dir)).toEqual(['?? .github/workflows/pmbot.yml', '?? .pmbot.yml']);
  expect((await pmbot(dir, ['validate'])).stdout).toBe('The config is valid. It has 1 entry: npm.\n');
  expect(textOf('.', 'README.md')).toContain(asInManual(textOf(dir, '.github/workflows/pmbot.yml')));

  const mine = createRepository({
    ...project,
    '.pmbot.yaml': textOf(dir, '.pmbot.yml'),
    '.github/workflows/pmbot.yml': '# Mine',
  });
  expect((await pmbot(mine, ['init'])).stdout).toMatch(/^Kept.*\nKept/);
  expect(newFiles(mine)).toEqual(['']);
});

test("on GitLab it writes the include, beside the project's own pipeline if there is one", async () => {
  const fresh = createRepository(project);
  git(fresh, 'remote', 'add', 'origin', 'git@gitlab.example.test:acme/shop.git');
  await pmbot(fresh, ['init']);
  expect(textOf('.', 'README.md')).toContain(textOf(fresh, '.gitlab-ci.yml'));

  const dir = createRepository({ ...project, '.gitlab-ci.yml': 'test: { script: make }\n' });
  expect((await pmbot(dir, ['init'])).stdout).toContain('Add "- local: .gitlab/pmbot.yml" under include:');
  expect(newFiles(dir)).toEqual(['?? .gitlab/pmbot.yml', '?? .pmbot.yml']);
});

test('its config combines, keeps detecting, and holds a list with the slugs of a run without a config', async () => {
  const dir = createRepository({ ...project, 'web/package.json': project['package.json'] });
  expect((await pmbot(dir, ['validate'])).stdout).toContain('2 entries: npm, npm-web.');
  expect((await pmbot(dir, ['init'])).stdout).toContain('Run pmbot info to see');
  expect(textOf(dir, '.github/workflows/pmbot.yml')).toContain('combine: true');

  commitFiles(dir, { 'server/go.mod': 'module example.test/server\n' });
  expect((await pmbot(dir, ['validate'])).stderr).toContain(
    'Combined as "all": npm, npm-web, go-server, github-actions.',
  );

  const uncommented = textOf(dir, '.pmbot.yml').replace(/^# packageManagers:[^]*/m, (list) =>
    list.replace(/^# /gm, ''),
  );
  writeFiles(dir, { '.pmbot.yml': uncommented });
  expect((await pmbot(dir, ['validate'])).stderr).toBe('Combined as "all": npm, npm-web.\n');
});

test('beside a config that does not combine, it says how to see what the job will do', async () => {
  const { stdout } = await pmbot(createRepository({ ...project, '.pmbot.yml': 'version: 1' }), ['init']);
  expect(stdout).toMatch(/^Kept the config[^]*Run pmbot info --combine to see/);
});

test('with no project it names what it knows', async () => {
  expect(await pmbot(createRepository({}), ['init'])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('pmbot knows npm, '),
  });
});

test('with an empty list it blames the list', async () => {
  const dir = createRepository({ ...project, '.pmbot.yml': { version: 1, packageManagers: [] } });
  expect(await pmbot(dir, ['init'])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('remove that key'),
  });
});
