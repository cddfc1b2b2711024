import type { FakeIssue } from '../support/forges/index.js';
import { type Invariant, isAlert, isSettled } from './invariants.js';
import { isRefused, overdue } from './promises.js';
import { isNewer } from './registry.js';
import type { Run } from './run.js';
import { actionOf, branchOf, listedProjects } from './setup.js';
import { listOf, nameOf } from './story.js';
import type { World } from './world.js';

// There is progress, or someone is told.

const MOST_STUCK_RUNS = 3;

/** The runs in a row in which one proposal had an error, and who has heard of it. */
export interface Stall {
  runs: number;
  told: Set<string>;
}

function* goodIsOffered(world: World, run: Run) {
  if (run.isCalm && run.isWaiting && !world.setup.pipeline.minutes)
    yield 'CI is quick, and the run left its search unfinished';
  const missing = isSettled(run) ? overdue(world) : [];
  if (missing.length > 0) yield `${listOf(missing)} breaks nothing, and is neither on main nor on offer`;
}

function* offerNeverShrinks(world: World, run: Run) {
  const { history, setup } = world;
  for (const { directory, updateBranch, dependencyUpdates } of run.entries) {
    const before = run.offersBefore.get(updateBranch) ?? [];
    const tip = world.offerOn(updateBranch);
    // A person may have deleted it during the run.
    if (!tip && !run.isCalm) continue;
    const after = tip ? history.offeredBy(tip) : [];
    const manifest = world.manifestWith(directory, after);
    const lost = before.filter(
      (change) =>
        change.directory === directory &&
        isNewer(change.version, manifest[change.name]) &&
        dependencyUpdates.some((it) => it.dependency.name === change.name && it.reason?.code === 'time') &&
        !setup.ignore.includes(change.name) &&
        !isRefused(world, change),
    );
    const stillWorks = world.registry.works(world.manifestWith(directory, before));
    if (lost.length > 0 && stillWorks) yield `${updateBranch} has lost ${listOf(lost)} for lack of time`;
  }
}

const isAbout = (branch: string) => (issue: FakeIssue) =>
  isAlert(issue) && issue.body.includes(`"entry":"${branch}"`);

/** Each place where this run said that a proposal is stuck, as often as it did. */
function alertsIn(run: Run, branch: string) {
  const comments = run.comments.filter(
    ({ request, body }) => request.headBranch === branch && body.includes('pmbot is stuck'),
  );
  // A result for some of the combined projects is posted as news, error and all.
  const posts = run.posts
    .map((post) => JSON.parse(post).state)
    .filter((state) => state.updateBranch === branch && state.error && !state.publication);
  return [
    ...run.opened.filter(isAbout(branch)).map(() => 'an issue'),
    ...comments.map(({ request }) => nameOf(request)),
    ...posts.map(() => 'the webhook'),
  ];
}

function* stallIsToldOnce(world: World, run: Run) {
  const { setup, stalls, forge } = world;
  // It may have told people, or counted, without noting it.
  if (run.code === 'killed') return stalls.clear();
  for (const branch of new Set(listedProjects(setup).map((project) => branchOf(setup, project)))) {
    const entries = run.entries.filter(({ updateBranch }) => updateBranch === branch);
    const hasError = entries.some(({ error }) => error);
    const waits = entries.some((it) => it.dependencyUpdates.some(({ reason }) => reason?.code === 'time'));
    const stall = stalls.get(branch) ?? { runs: 0, told: new Set() };
    for (const place of alertsIn(run, branch)) {
      if (!hasError) yield `${place} says that ${branch} is stuck, and it has no error`;
      if (stall.told.has(place)) yield `${place} was told twice that ${branch} is stuck`;
      stall.told.add(place);
    }
    if (hasError || waits) stalls.set(branch, stall);
    else stalls.delete(branch);
    if (!hasError || ++stall.runs !== MOST_STUCK_RUNS) continue;

    const silence = `${branch} has been stuck for ${stall.runs} runs, and`;
    const issues = [...world.openIssues, ...world.closedIssues.map(({ issue }) => issue)];
    if (actionOf(setup, 'create-issue') && !issues.some(isAbout(branch))) yield `${silence} no issue says so`;
    const posts = world.webhook.requests.map(({ body }) => JSON.parse(body).state);
    const wasPosted = posts.some(
      (state) => state.updateBranch === branch && (state.projects ?? [state]).some(({ error }) => error),
    );
    if (actionOf(setup, 'webhook')?.on?.includes('failure') && !wasPosted)
      yield `${silence} the webhook has not heard of it`;
    const request = forge.mergeRequests.find((it) => it.state === 'open' && it.headBranch === branch);
    if (request && !request.comments.some(({ body }) => body.includes('pmbot is stuck')))
      yield `${silence} ${nameOf(request)} does not say so`;
  }
}

function* alertEnds(world: World, run: Run) {
  for (const issue of isSettled(run) ? world.openIssues.filter(isAlert) : [])
    if (issue.author === world.user) yield `${nameOf(issue)} says that pmbot is stuck, and it is not`;
}

export const PROGRESS: [number, Invariant][] = [
  [11, goodIsOffered],
  [11, offerNeverShrinks],
  [11, stallIsToldOnce],
  [11, alertEnds],
];
