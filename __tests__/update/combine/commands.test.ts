import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { commitFiles, createRepository, git, tempDir } from '../../support/repository.js';
import { pmbot, pmbotJson } from '../../support/run.js';
import { withForge } from '../../support/toy-forge.js';
import { ALL, bySlug, monorepo } from './monorepo.js';

const good = { releases: { left: ['1.1.0'] } };
const depsIn = (dir: string, folder: string) =>
  JSON.parse(git(dir, 'show', `${ALL}:${join(folder, 'deps.json')}`));
const timesOf = (slug: string, ran: string[]) => ran.filter((it) => it === slug).length;

test('a trial runs only the commands of the projects that it changes, and no verdict is bought twice', async () => {
  const { files, ran } = monorepo({
    api: good,
    web: { releases: { left: ['1.1.0'], bad: ['2.0.0'] }, broken: ['bad@2.0.0'] },
    idle: { releases: { left: [] } },
  });
  const dir = createRepository(files);
  const { code, state } = await pmbotJson(dir);
  const first = ran();
  expect([code, timesOf('api', first), timesOf('idle', first)]).toEqual([0, 1, 0]);
  expect(bySlug(state)).toMatchObject({
    api: { status: 'success', trials: 1, updateBranch: ALL, combine: 'all' },
    web: { status: 'partial', trials: timesOf('web', first), updateBranch: ALL },
  });
  expect([depsIn(dir, 'api'), depsIn(dir, 'web')]).toEqual([
    { left: '1.1.0' },
    { left: '1.1.0', bad: '1.0.0' },
  ]);

  const refs = git(dir, 'for-each-ref');
  await pmbot(dir, []);
  expect([ran(), git(dir, 'for-each-ref')]).toEqual([[], refs]);

  commitFiles(dir, { 'api/registry.json': { left: ['1.1.0', '1.2.0'] } });
  await pmbot(dir, []);
  expect([ran(), depsIn(dir, 'api'), depsIn(dir, 'web').left]).toEqual([['api'], { left: '1.2.0' }, '1.1.0']);
  expect(git(dir, 'rev-parse', `${ALL}^`)).toBe(git(dir, 'rev-parse', 'main'));
});

test("one project's error, or its own red base, leaves the others in the offer", async () => {
  const { files } = monorepo({
    '.': { ...good, entry: { command: 'false' } },
    gone: { ...good, entry: { directory: 'elsewhere' } },
    web: good,
  });
  const dir = createRepository(files);
  const { code, state } = await pmbotJson(dir);
  expect(code).toBe(1);
  expect(bySlug(state)).toMatchObject({
    top: { status: 'unknown', error: { code: 'red-base' } },
    gone: { error: { code: 'no-directory' } },
    web: { status: 'success', publication: { status: 'pushed' } },
  });
  expect(git(dir, 'diff', '--name-only', 'main', ALL)).toBe('web/deps.json');
});

test.each([
  ['lies in its directory', '.', '! grep -q 2.0.0 lib/deps.json'],
  ['it names by path', 'app', '! grep -q 2.0.0 ../lib/deps.json'],
])('an update is held back if it breaks a project in which it %s', async (_how, folder, command) => {
  const { files } = monorepo({
    [folder]: { ...good, entry: { command } },
    lib: { releases: { left: ['1.1.0'], shared: ['2.0.0'] } },
  });
  const dir = createRepository(files);
  expect((await pmbot(dir, [])).code).toBe(0);
  expect([depsIn(dir, folder), depsIn(dir, 'lib')]).toEqual([
    { left: '1.1.0' },
    { left: '1.1.0', shared: '1.0.0' },
  ]);
});

test('an offer is judged again once a project that depends on it has its say, or a stricter command', async () => {
  const command = 'test -e up && ! grep -q "$(cat banned)" ../lib/deps.json';
  const { files } = monorepo({
    app: { releases: { left: [] }, entry: { command } },
    lib: { releases: { left: ['1.1.0'], shared: ['2.0.0'] } },
  });
  await withForge('github', { ...files, 'app/banned': '2.0.0' }, async (forge, run) => {
    expect([(await run()).code, depsIn(forge.repository, 'lib').shared]).toEqual([1, '2.0.0']);
    forge.person.commit('main', { 'app/up': '' });
    const { code, state } = await run();
    expect([code, depsIn(forge.repository, 'lib')]).toEqual([0, { left: '1.1.0', shared: '1.0.0' }]);
    expect(bySlug(state).lib.dependencyUpdates[1].reason.message).toContain('The CI command of app failed');

    const config = structuredClone(files['.pmbot.yml']) as { packageManagers: { ci: object }[] };
    config.packageManagers[0].ci = { command: '! grep -q 1.1.0 ../lib/deps.json' };
    forge.person.commit('main', { '.pmbot.yml': config });
    expect(bySlug((await run()).state).lib.status).toBe('failure');
  });
});

test('a path in a manifest counts as a dependency, also through another project', async () => {
  const { files, ran } = monorepo({
    app: { releases: { '../mid': [] } },
    mid: { releases: { 'file:../shared lib': [] } },
    'shared lib': { ...good, entry: { slug: 'lib' } },
    other: { releases: { 'a..b': [] } },
  });
  await pmbot(createRepository(files), []);
  expect(ran().sort()).toEqual(['app', 'mid', 'shared lib']);
});

test('nested projects with only good updates run each command once', async () => {
  const { files, ran } = monorepo({ '.': good, api: good, web: good });
  const dir = createRepository(files);
  await pmbot(dir, []);
  expect(ran().sort()).toEqual(['api', 'top', 'web']);
  expect(git(dir, 'log', '--format=%B', `main..${ALL}`)).toMatch(
    /^chore: update 3 dependencies\n\n- left from 1.0.0 to 1.1.0 in top\n/,
  );
});

test('two entries that change the same lines deliver one, and the other waits', async () => {
  const { files } = monorepo({
    '.': { releases: { a: ['1.1.0'], b: ['1.1.0'] }, entry: { ignore: 'b' } },
    twin: { ...good, entry: { directory: '.', ignore: 'a' } },
  });
  const dir = createRepository(files);
  const { code, state } = await pmbotJson(dir);
  expect([code, depsIn(dir, '.')]).toEqual([0, { a: '1.1.0', b: '1.0.0' }]);
  expect(bySlug(state).twin.dependencyUpdates[1]).toMatchObject({
    status: 'skipped',
    reason: { code: 'conflict' },
  });
});

test('each entry keeps its own commit messages, and two jobs can share the work', async () => {
  const { files, ran } = monorepo({
    api: { releases: { a: ['1.1.0'], b: ['1.1.0'] }, entry: { commitMessage: 'Bump {{dependency}}' } },
    web: { releases: { a: ['1.1.0'], b: ['1.1.0'], bad: ['2.0.0'] }, broken: ['bad@2.0.0'] },
  });
  const [dir, file] = [createRepository(files), join(tempDir(), 'verified.json')];
  const { entry } = await pmbotJson(dir, ['--dry-run', '--save', file]);
  ran();
  expect([(await pmbot(dir, ['--from', file])).code, ran()]).toEqual([0, []]);
  expect(git(dir, 'rev-parse', `${ALL}^{tree}`)).toBe(entry.publication.tree);
  expect(git(dir, 'log', '--reverse', '--format=%s', `main..${ALL}`).split('\n')).toEqual([
    'Bump a',
    'Bump b',
    'chore: update 2 web dependencies',
  ]);
});
