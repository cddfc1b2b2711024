import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@jest/globals';
import { type FakeForge, type ForgeKind, startForge } from '../support/forges/index.js';
import { branchesOf, type Files, git, tempDir } from '../support/repository.js';
import { DIST, type Env, start } from '../support/run.js';
import { toyProject } from '../support/toy.js';

export const BRANCH = 'update/toy/main';
const actions = [
  { name: 'create-merge-request', config: { labels: 'deps', assignees: 'alice' } },
  { name: 'create-issue' },
];

/** One update that passes and one that breaks, with a merge request and an issue to tell of them. */
export const project = (ci: object = { command: './check' }) =>
  toyProject({
    releases: { left: ['1.1.0'], right: ['2.0.0'] },
    broken: ['right@2.0.0'],
    entry: { ci, actions },
  });
export const BY_PIPELINE = { pollInterval: '5ms', parallel: 1, retries: 0 };

/** All that a run may leave behind, on the forge and on the disk. */
function stateOf(forge: FakeForge, temp: string) {
  const branches = branchesOf(forge.repository);
  const summary = ({ state, body, comments }) => `${state}: ${body.split('\n')[0]} ${comments.length}`;
  return {
    branches,
    deps: branches.includes(BRANCH) && JSON.parse(git(forge.repository, 'show', `${BRANCH}:deps.json`)),
    mergeRequests: forge.mergeRequests.map(summary),
    issues: forge.issues.map(summary),
    temp: readdirSync(temp),
  };
}

export async function openScene(kind: ForgeKind, files: Files) {
  const jobs = ({ read }) => [
    { name: 'test', result: read('deps.json').includes('2.0.0') ? 'fail' : 'pass' } as const,
  ];
  const forge = await startForge(kind, { files, workflows: [{ jobs }] });
  forge.runCi();
  const temp = tempDir();
  const begin = (args: string[] = [], env: Env = {}, { overlap = false } = {}) => {
    forge.nextJob({ overlap });
    const options = { cwd: forge.checkout(), env: { ...forge.env, TMPDIR: temp, ...env } };
    return start(process.execPath, [join(DIST, 'cli.js'), ...args], options);
  };
  return {
    forge,
    temp,
    begin,
    run: (...args: Parameters<typeof begin>) => begin(...args).finished,
    state: () => stateOf(forge, temp),
  };
}

export type Scene = Awaited<ReturnType<typeof openScene>>;

export async function inScene<Result>(kind: ForgeKind, files: Files, use: (scene: Scene) => Promise<Result>) {
  const scene = await openScene(kind, files);
  return use(scene).finally(scene.forge.close);
}

export const CLEAN = {
  branches: ['main', BRANCH],
  deps: { left: '1.1.0', right: '1.0.0' },
  mergeRequests: [expect.stringMatching(/^open: .*1 update passed your CI, 1 held back.* 0$/)],
  issues: [expect.stringMatching(/^open: .* 0$/)],
  temp: [],
};
