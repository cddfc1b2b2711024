import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from '@jest/globals';
import { forgesFor } from '../support/forges/index.js';
import { branchesOf, createRepository, tempDir } from '../support/repository.js';
import { DIST, pmbotJson, run, start } from '../support/run.js';
import { BY_PIPELINE, CLEAN, inScene, project } from './scene.js';

const KILLER = `module.exports = class { hooks = { [process.env.KILL_AT]: () => process.kill(process.pid, 'SIGKILL') }; };`;

/** A process that has ended but that nobody has reaped counts as ended. */
const isRunning = (pid: string) =>
  /^[^Z]/.test(spawnSync('ps', ['-o', 'stat=', '-p', pid]).stdout.toString().trim());

async function readWhenWritten(path: string) {
  while (!existsSync(path) || !readFileSync(path, 'utf8').endsWith('\n')) await sleep(20);
  return readFileSync(path, 'utf8').trim();
}

describe.each(forgesFor('github'))('on %s', (kind) => {
  test.each(['plan', 'verify', 'publish', 'actions', 'report'])(
    'after a kill before %s, the next run converges',
    (stage) =>
      inScene(kind, { ...project(), 'killer.js': KILLER }, async ({ run, state }) => {
        expect(await run(['-p', './killer'], { KILL_AT: `before:update:${stage}` })).toMatchObject({
          code: null,
        });
        expect(state().temp).toHaveLength(1);
        await run();
        expect(state()).toEqual(CLEAN);
      }),
  );

  test('runs that are killed one write later each time end in the clean state', () =>
    inScene(kind, project(BY_PIPELINE), async ({ forge, begin, state }) => {
      let doom = { writesLeft: 0, kill: () => true };
      forge.onRequest(({ isWrite }) => isWrite && --doom.writesLeft === 0 && doom.kill());
      let kills = 0;
      for (let code: number | null = null; code === null; kills++) {
        const { child, finished } = begin();
        doom = { writesLeft: kills + 1, kill: () => child.kill('SIGKILL') };
        ({ code } = await finished);
      }
      expect(kills).toBeGreaterThan(4);
      expect(state()).toEqual(CLEAN);
    }));

  test('an interrupt during a pipeline trial removes its branch and cancels its run', () =>
    inScene(kind, project(BY_PIPELINE), async ({ forge, begin, state }) => {
      forge.workflows[0].jobs = () => [{ name: 'test', result: 'pass', takes: Infinity }];
      const { child, finished } = begin();
      forge.onRequest(
        () =>
          forge.runs.some(({ branch, age }) => branch.includes('--trial-') && age > 2) &&
          child.kill('SIGINT'),
      );
      expect(await finished).toMatchObject({ code: 130 });
      expect(state()).toMatchObject({ branches: ['main'], mergeRequests: [], temp: [] });
      expect(forge.runs.filter(({ branch }) => branch !== 'main')).toMatchObject([{ cancelled: true }]);
    }));
});

test.each([
  ['SIGINT', 130],
  ['SIGTERM', 143],
] as const)(
  '%s ends even children that ignore it, and the state says interrupted',
  async (signal, exitCode) => {
    const [pidFile, temp] = [join(tempDir(), 'pid'), tempDir()];
    const dir = createRepository(
      project({ command: `trap '' INT TERM; sleep 600 & echo $! > ${pidFile}; wait` }),
    );
    const { child, finished } = start(process.execPath, [join(DIST, 'cli.js'), '--json'], {
      cwd: dir,
      env: { TMPDIR: temp },
    });
    const pid = await readWhenWritten(pidFile);
    expect(isRunning(pid)).toBe(true);

    child.kill(signal);
    const { code, stdout } = await finished;

    expect([code, isRunning(pid), readdirSync(temp), branchesOf(dir)]).toEqual([
      exitCode,
      false,
      [],
      ['main'],
    ]);
    expect(JSON.parse(stdout).packageManagerUpdates).toMatchObject([
      { status: 'interrupted', dependencyUpdates: [{ status: 'unknown' }, { status: 'unknown' }] },
    ]);
  },
);

test('a command that prints 1 GB costs bounded memory, and its end is reported', async () => {
  const flood =
    'yes 0123456789012345678901234567890123456789 | head -c 1000000000; echo; echo Error: the end; exit 1';
  const dir = createRepository({
    ...project({ command: `if grep -q 2.0.0 deps.json; then ${flood}; fi`, retries: 0 }),
    'deps.json': { right: '1.0.0' },
    'peak.js':
      "module.exports = class { hooks = { finalize: () => console.error('peak', process.resourceUsage().maxRSS) }; };",
  });
  const { updates, stderr } = await pmbotJson(dir, ['-p', './peak']);
  expect(updates.right).toMatchObject({ status: 'failure', log: expect.stringMatching(/Error: the end$/) });
  expect(Number(/peak (\d+)/.exec(stderr)![1])).toBeLessThan(300 * 1024);
});

const canMount = spawnSync('unshare', ['-rm', 'mount', '-t', 'tmpfs', 'none', tempDir()]).status === 0;
if (!canMount)
  process.stderr.write('Skipped the full disk: this machine gives a process no mounts of its own.\n');

(canMount ? test : test.skip).each([
  ['the scratch clone', '64k', './check'],
  [
    'a trial',
    '4m',
    'grep -q 1.1.0 deps.json && head -c 9000000 /dev/zero > big || ! grep -q 1.1.0 deps.json',
  ],
])('a disk that fills up under %s blames nothing and leaves nothing', async (_what, size, command) => {
  const dir = createRepository({ ...project({ command }), large: 'x'.repeat(200_000) });
  const script = `mount -t tmpfs -o size=${size} none "$TMPDIR" && "$@"; code=$?; ls "$TMPDIR" | sed 's/^/Left: /' >&2; exit $code`;
  const args = ['-rm', 'sh', '-c', script, 'sh', process.execPath, join(DIST, 'cli.js'), '--json'];
  const { code, stdout, stderr } = await run('unshare', args, { cwd: dir, env: { TMPDIR: tempDir() } });
  expect([code, JSON.parse(stdout).packageManagerUpdates[0].status]).toEqual([1, 'unknown']);
  expect(stderr).toMatch(/disk/);
  expect(stderr).not.toMatch(/^Left: |^\s+at /m);
  expect(branchesOf(dir)).toEqual(['main']);
});
