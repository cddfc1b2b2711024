import { randomUUID } from 'node:crypto';
import type { CiSettings } from '../../../src/api/settings.js';
import { createPipelineJudge } from '../../../src/judges/pipeline/index.js';
import type { PipelineSetup } from '../../../src/judges/judge.js';
import { connectTo } from '../../support/forges/connect.js';
import {
  type FakeForge,
  type FakeJob,
  type ForgeKind,
  type ForgeOptions,
  startForge,
} from '../../support/forges/index.js';
import { branchesOf, git } from '../../support/repository.js';
import { mustRun } from '../../support/run.js';

export const UPDATE_BRANCH = 'update/toy/main';
export const pass = (name: string, more: Partial<FakeJob> = {}): FakeJob => ({
  name,
  result: 'pass',
  ...more,
});
export const job = (name: string, result: FakeJob['result'], more: Partial<FakeJob> = {}) =>
  pass(name, { result, ...more });

const CI: CiSettings = {
  ...{ enabled: true, copy: [], env: [], trigger: 'push', workflows: [], checks: [], ignoreChecks: [] },
  ...{ timeout: 60_000, startTimeout: 60_000, pollInterval: 5, retries: 1, maxTrials: 60 },
};

export async function setUp(fake: FakeForge, ci: Partial<CiSettings> = {}) {
  const forge = await connectTo(fake);
  const { repository } = fake;
  const remote = fake.webUrl.replace('://', `://user:${fake.token}@`);
  const push = async (refspecs: string[]) =>
    void (await mustRun('git', ['push', remote, ...refspecs], { cwd: repository }));
  const newCommit = (like = 'main') =>
    git(repository, 'commit-tree', '-p', 'main', '-m', randomUUID(), `${like}^{tree}`);
  const setup: PipelineSetup = {
    forge,
    ci: { ...CI, ...ci },
    logger: forge.logger,
    sourceBranch: 'main',
    updateBranch: UPDATE_BRANCH,
    runId: 'run',
    copyOfBase: async () => newCommit(),
    branches: {
      create: (branch, commit) => push([`${commit}:refs/heads/${branch}`]),
      remove: (branches) => push(branches.map(({ branch }) => `:refs/heads/${branch}`)),
      listOwn: async (prefix) =>
        branchesOf(repository)
          .filter((branch) => branch.startsWith(prefix))
          .map((branch) => ({ branch, commit: git(repository, 'rev-parse', branch), madeAt: new Date() })),
    },
  };
  const verifier = createPipelineJudge(setup);
  const never = new AbortController().signal;
  return {
    fake,
    setup,
    verifier,
    warnings: forge.warnings,
    /** Judges a new commit with this branch's files. */
    judge: (like?: string, signal = never) =>
      verifier.judge({ commit: newCommit(like), isBase: false, signal }),
    judgeBase: () =>
      verifier.judge({ commit: git(repository, 'rev-parse', 'main'), isBase: true, signal: never }),
    trialRuns: () => fake.runs.filter((run) => run.branch !== 'main'),
    /** The trial branches and open drafts. */
    traces: () => [
      ...branchesOf(repository).filter((branch) => branch.includes('--trial-')),
      ...fake.mergeRequests.filter(({ state }) => state === 'open').map(({ url }) => url),
    ],
  };
}

/** Runs a test on a forge of its own. */
export async function withTrials(
  kind: ForgeKind,
  { ci, ...options }: ForgeOptions & { ci?: Partial<CiSettings> },
  body: (trials: Awaited<ReturnType<typeof setUp>>) => Promise<void>,
) {
  const fake = await startForge(kind, options);
  try {
    await body(await setUp(fake, ci));
  } finally {
    await fake.close();
  }
}
