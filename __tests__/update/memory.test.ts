import { describe, expect, test } from '@jest/globals';
import { forgesFor } from '../support/forges/index.js';
import { commitFiles, createRepository, git, tempDir } from '../support/repository.js';
import { pmbotJson } from '../support/run.js';
import { toyProject } from '../support/toy.js';
import { withForge } from '../support/toy-forge.js';

const REF = 'refs/pmbot/memory';
const releases = { a: ['1.1.0'], b: ['2.0.0'] };
const project = (entry = {}) => toyProject({ releases, broken: ['b@2.0.0'], entry });
const readMemory = (dir: string) => git(dir, 'show', `${REF}:memory.json`);
const writeMemory = (dir: string, text: string) =>
  git(dir, 'fetch', '--quiet', createRepository({ 'memory.json': text }), `+main:${REF}`);
const registry = (more: object) => ({ TOY_REGISTRY: JSON.stringify({ ...releases, ...more }) });

test('a held-back version returns with --retry, after retryAfter, or with a newer one, and not before', async () => {
  const dir = createRepository(project());
  await pmbotJson(dir);

  commitFiles(dir, { 'broken.txt': '' });
  const remembered = await pmbotJson(dir);
  expect(remembered.entry).toMatchObject({ status: 'partial', trials: 1 });
  expect(remembered.updates.b).toMatchObject({
    status: 'failure',
    log: expect.stringContaining('cannot work'),
  });

  const outcome = async (args: string[] = [], env = {}) =>
    (await pmbotJson(dir, ['--dry-run', ...args], env)).updates.b.version;
  expect(await outcome(['--retry'])).toBe('2.0.0');
  expect(await outcome([], registry({ b: ['2.0.0', '2.0.1'] }))).toBe('2.0.1');
  const memory = readMemory(dir);
  const age = (days: number) =>
    writeMemory(
      dir,
      memory.replace(/"at": ".*?"/, `"at": "${new Date(Date.now() - days * 86_400_000).toISOString()}"`),
    );
  age(6);
  expect(await outcome()).toBeUndefined();
  age(8);
  expect(await outcome()).toBe('2.0.0');
});

test('a search that was cut short publishes what was green, and the next runs carry it on', async () => {
  const many = Object.fromEntries([...'abcdefghijkl'].map((name) => [name, ['1.1.0']]));
  const silent = (ci: object) =>
    createRepository(
      toyProject({
        releases: many,
        broken: ['d@1.1.0', 'j@1.1.0'],
        entry: { ci: { command: './check > /dev/null', ...ci } },
      }),
    );
  const whole = await pmbotJson(silent({}));
  const dir = silent({ maxTrials: 5 });

  const first = await pmbotJson(dir);
  expect(first).toMatchObject({
    code: 0,
    entry: { status: 'partial', trials: 5, publication: { status: 'pushed' } },
  });
  expect(first.updates.l).toMatchObject({
    status: 'unknown',
    reason: { message: expect.stringContaining('ci.maxTrials') },
  });

  let last = first;
  for (let runs = 1; runs < 6 && last.entry.trials > 0; runs++) last = await pmbotJson(dir);
  expect(last.entry).toMatchObject({ trials: 0, dependencyUpdates: whole.entry.dependencyUpdates });
});

test('when the time budget runs out, the last green set is published', async () => {
  const counter = `${tempDir()}/count`;
  const command = `echo >> ${counter}; [ $(wc -l < ${counter}) -lt 3 ] || sleep 600; ./check`;
  const dir = createRepository(
    toyProject({ releases, broken: ['b@2.0.0'], entry: { ci: { command } }, config: { timeBudget: '15s' } }),
  );
  const { code, entry, updates } = await pmbotJson(dir);
  expect([code, entry.publication.status, updates.a.status]).toEqual([0, 'pushed', 'success']);
  expect(updates.b).toMatchObject({ status: 'unknown', reason: { code: 'time' } });
});

test.each([
  ['damaged', '{"format": 1, "entries": ', 'cannot be read', '"holds"'],
  ['damaged within', '{"format": 1, "entries": {"update/toy/main": {"holds": [7]}}}', 'trial 1', '"reason"'],
  ['from a newer pmbot', '{"format": 2}', 'is from a newer pmbot', '"format": 2'],
])('a memory that is %s only costs work', async (_what, text, warning, afterwards) => {
  const dir = createRepository(project());
  writeMemory(dir, text);
  expect(await pmbotJson(dir)).toMatchObject({
    code: 0,
    entry: { status: 'partial' },
    stderr: expect.stringContaining(warning),
  });
  expect(readMemory(dir)).toContain(afterwards);
});

describe.each(forgesFor('gitlab'))('on %s', (kind) => {
  test('a forge that refuses the memory still gets one merge request, written once', () =>
    withForge(kind, project(), async (forge, run) => {
      forge.settings.refusedRefs = 'refs/pmbot/';
      expect(await run()).toMatchObject({
        code: 0,
        stderr: expect.stringContaining('The memory could not be saved'),
      });
      await run();
      expect(forge.writes().filter(({ refs }) => refs?.[0] !== REF)).toEqual([]);
      expect(forge.mergeRequests).toHaveLength(1);
    }));

  test('closing the merge request declines its versions until one is newer', () =>
    withForge(kind, toyProject({ releases }), async (forge, run) => {
      await run();
      forge.person.close(forge.mergeRequests[0]);

      const declined = await run();
      expect([declined.entry.trials, declined.updates.a.reason.code]).toEqual([0, 'declined']);
      const { updates } = await run([], registry({ b: ['2.0.0', '2.1.0'] }));
      expect(updates).toMatchObject({ a: { status: 'skipped' }, b: { version: '2.1.0' } });
      expect(forge.mergeRequests.map(({ state }) => state)).toEqual(['closed', 'open']);
    }));

  test("jobs of a matrix keep each other's memory", () => {
    const [entry] = (project()['.pmbot.yml'] as { packageManagers: object[] }).packageManagers;
    const files = toyProject({ releases, broken: ['b@2.0.0'], config: { packageManagers: [entry, entry] } });
    return withForge(kind, files, async (forge, run) => {
      await Promise.all(['toy-0', 'toy-1'].map((slug) => run(['--only', slug])));
      const { state } = await run();
      expect(state.packageManagerUpdates.map(({ trials }) => trials)).toEqual([0, 0]);
      expect([forge.mergeRequests.length, forge.writes()]).toEqual([2, []]);
    });
  });
});
