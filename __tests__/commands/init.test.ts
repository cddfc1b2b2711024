import { expect, test } from '@jest/globals';
import { textOf } from '../support/planning.js';
import { createRepository, git } from '../support/repository.js';
import { pmbot } from '../support/run.js';

const project = { 'package.json': { dependencies: { a: '^1.0.0' } } };
const newFiles = (dir: string) => git(dir, 'status', '--porcelain', '--untracked-files=all').split('\n');

test('it writes a config and a workflow once, and overwrites nothing', async () => {
  const dir = createRepository(project);
  expect((await pmbot(dir, ['init', '--dry-run'])).stdout).toContain('Would write .pmbot.yml.');
  expect(newFiles(dir)).toEqual(['']);

  expect((await pmbot(dir, ['init'])).stdout).toContain('Allow GitHub Actions to create');
  expect(newFiles(dir)).toEqual(['?? .github/workflows/pmbot.yml', '?? .pmbot.yml']);
  expect((await pmbot(dir, ['validate'])).stdout).toBe('The config is valid. It has 1 entry: npm.\n');
  expect(textOf('.', 'README.md')).toContain(textOf(dir, '.github/workflows/pmbot.yml'));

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

test('with no project it names what it knows', async () => {
  expect(await pmbot(createRepository({}), ['init'])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('pmbot knows npm, '),
  });
});
