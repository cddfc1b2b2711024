import { type FakeWorkflow, type ForgeKind, startForge } from '../../support/forges/index.js';
import { branchesOf } from '../../support/repository.js';
import type { Env } from '../../support/run.js';
import { type ToyProject, toyProject } from '../../support/toy.js';
import { runAt } from '../people/story.js';

export const MINUTE = 60_000;
export const EIGHT = Object.fromEntries([...'abcdefgh'].map((name) => [name, ['1.1.0']]));

/** Fails, with a silent log, if deps.json has a line of broken.txt. */
export const isBroken = ({ read }) =>
  read('broken.txt')
    .split('\n')
    .some((line) => line && read('deps.json').includes(line));
export const tests = (job: object = {}, more: Partial<FakeWorkflow> = {}): FakeWorkflow => ({
  jobs: (context) => [{ name: 'test', result: isBroken(context) ? 'fail' : 'pass', ...job }],
  ...more,
});

type Setting = ToyProject & { ci?: object; workflows: FakeWorkflow[] };

async function open(kind: ForgeKind, { ci, workflows, entry, ...project }: Setting) {
  let shift = 0;
  const clock = { now: () => Date.now() + shift };
  const files = toyProject({
    ...project,
    entry: { ci: { pollInterval: '5ms', startTimeout: '300ms', ...ci }, ...entry },
  });
  const forge = await startForge(kind, { files, workflows, clock });
  forge.runCi();
  return {
    forge,
    run: (args: string[] = [], env: Env = {}) => runAt(forge, clock.now(), args, env),
    pass: (minutes: number) => void (shift += minutes * MINUTE),
    trialRuns: () => forge.runs.filter(({ branch }) => branch.includes('--trial-')),
    trialBranches: () => branchesOf(forge.repository).filter((branch) => branch.includes('--trial-')),
    openRequests: () => forge.mergeRequests.filter(({ state, draft }) => state === 'open' && !draft),
  };
}

/** A repository that its pipeline judges, on a forge whose clock the test moves. */
export async function withPipeline(
  kind: ForgeKind,
  setting: Setting,
  use: (scene: Awaited<ReturnType<typeof open>>) => Promise<void>,
) {
  const scene = await open(kind, setting);
  await use(scene).finally(scene.forge.close);
}

export const withStatus = (updates, status: string) =>
  Object.keys(updates).filter((name) => updates[name].status === status);
