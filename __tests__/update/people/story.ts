import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import type { FakeForge } from '../../support/forges/index.js';
import { git, tempDir, writeFiles } from '../../support/repository.js';
import { DIST, type Env, run } from '../../support/run.js';
import { toyProject } from '../../support/toy.js';

export const BRANCH = 'update/toy/main';
export const DAY = 86_400_000;
export const WITH_ISSUE = [
  { name: 'create-merge-request' },
  { name: 'create-issue', on: ['partial', 'failure'] },
];

/** Releases come out without a commit on main. */
export const registry = (releases: object) => ({ TOY_REGISTRY: JSON.stringify(releases) });

export const tipOf = (forge: FakeForge, ref = BRANCH) => git(forge.repository, 'rev-parse', ref);
export const depsOn = (forge: FakeForge, ref = BRANCH, file = 'deps.json') =>
  JSON.parse(git(forge.repository, 'show', `${ref}:${file}`));
export const isOnMain = (forge: FakeForge, ref = BRANCH) =>
  git(forge.repository, 'merge-base', 'main', ref) === tipOf(forge, 'main');
export const statesOf = (items: { state: string }[]) => items.map(({ state }) => state);
export const commentsOn = (item: { comments: { body: string }[] }) => item.comments.map(({ body }) => body);
export const branchPushes = (forge: FakeForge) =>
  forge.pushes().flatMap(({ refs = [] }) => refs.filter((ref) => ref.startsWith('refs/heads/')));

export const deleteMemory = (forge: FakeForge) =>
  git(forge.repository, 'update-ref', '-d', 'refs/pmbot/memory');
export const forcePush = (forge: FakeForge, branch: string, commit: string) =>
  git(forge.repository, 'update-ref', `refs/heads/${branch}`, commit);

let notes = 0;
/** A commit on main that has nothing to do with any dependency. */
export const moveMain = (forge: FakeForge) => forge.person.commit('main', { 'notes.txt': `${++notes}\n` });

/** A person commits the config that `toyProject` would write for these settings. */
export const reconfigure = (forge: FakeForge, settings: { entry?: object; config?: object }) =>
  forge.person.commit('main', { '.pmbot.yml': toyProject({ releases: {}, ...settings })['.pmbot.yml'] });

/** A project's files once more, in a folder. */
export const copyIn = (folder: string, files: object) =>
  Object.fromEntries(
    ['check', 'broken.txt', 'deps.json', 'registry.json'].map((name) => [`${folder}/${name}`, files[name]]),
  );

/** A `ci.command`, and a way to act while a run is waiting for it. */
export function pausableCheck() {
  const dir = tempDir();
  const [pause, waiting] = [join(dir, 'pause'), join(dir, 'waiting')];
  return {
    command: `while [ -e ${pause} ]; do touch ${waiting}; sleep 0.05; done; ./check`,
    async during<Result>(start: () => Promise<Result>, act: () => unknown) {
      writeFiles(dir, { pause: '' });
      const running = start();
      const ended = running.then(() => true);
      while (!existsSync(waiting)) {
        if (await Promise.race([ended, sleep(20)])) throw new Error('The run made no trial.');
      }
      try {
        act();
      } finally {
        rmSync(pause);
      }
      return running;
    },
  };
}

/** One more job on a fresh checkout, which takes the date to start at `time`. */
export async function runAt(forge: FakeForge, time: number, args: string[] = [], env: Env = {}) {
  const home = JSON.stringify(pathToFileURL(`${DIST}/`));
  const dir = tempDir({
    'cli.mjs': `const { runCli } = await import(new URL('index.js', ${home}));
      const shift = ${time} - Date.now();
      await runCli({ version: '1.0.0', home: new URL(${home}), clock: { now: () => Date.now() + shift } });`,
  });
  forge.nextJob();
  const options = { cwd: forge.checkout(), env: { ...forge.env, ...env } };
  forge.requests.length = 0;
  const result = await run(process.execPath, [join(dir, 'cli.mjs'), ...args, '--json'], options);
  if (!result.stdout) throw new Error(`pmbot exited with ${result.code} and no state:\n${result.stderr}`);
  const [entry] = JSON.parse(result.stdout).packageManagerUpdates;
  const updates = Object.fromEntries(entry.dependencyUpdates.map((it) => [it.dependency.name, it]));
  return { ...result, entry, updates };
}
