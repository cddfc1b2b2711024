import type { Change } from './history.js';
import { isNewer } from './registry.js';
import { actionOf, branchOf, listedProjects, type Project } from './setup.js';
import { listOf, nameOf } from './story.js';
import type { World } from './world.js';

// What must hold at the end, after quiet days in which every hold has run out.

type Update = Omit<Change, 'from'>;

/** Whether a person has closed or reverted this version. A close over what is now ignored was about that alone. */
function isRefused({ refusals, setup, offers }: World, update: Update) {
  return refusals.some(({ request, excused }) => {
    const shown = request ? (offers.get(request)?.settled ?? []) : [];
    const wasAboutAnother =
      shown.length === excused.length && shown.some(({ name }) => setup.ignore.includes(name));
    return (
      !wasAboutAnother &&
      excused.some(
        (it) =>
          it.directory === update.directory &&
          it.name === update.name &&
          !isNewer(update.version, it.version),
      )
    );
  });
}

/** The newest release of each package that the config allows, beyond what this offer brings. */
function outstanding(world: World, { directory }: Project, offered: Change[] = []): Update[] {
  return Object.entries(world.manifestWith(directory, offered))
    .filter(([name]) => !world.setup.ignore.includes(name) && !world.failingLookUps.includes(name))
    .filter(([name, version]) => isNewer(world.registry.newest(name), version))
    .map(([name]) => ({ directory, name, version: world.registry.newest(name) }));
}

function* goodUpdatesArrive(world: World) {
  const { setup, history, registry } = world;
  for (const project of listedProjects(setup)) {
    const branch = branchOf(setup, project);
    const request = world.openRequests.find(({ headBranch }) => headBranch === branch);
    // That pmbot has said so is checked after every run.
    if (request && world.isTakenOver(request)) continue;
    const tip =
      request?.headCommit ?? (actionOf(setup, 'create-merge-request') ? undefined : history.tip(branch));
    const offered = tip ? history.offeredBy(tip) : [];
    const works = (updates: Update[]) =>
      registry.works(world.manifestWith(project.directory, [...offered, ...updates]));
    const left = outstanding(world, project, offered).filter((update) => !isRefused(world, update));

    // The search tries only so many pairs, so for an update that needs another it is enough to be told.
    const passesAlone = (update: Update) => registry.works(world.manifestWith(project.directory, [update]));
    const good = left.filter((update) => works([update]) && passesAlone(update));
    if (good.length > 0) yield `${listOf(good)} would pass, and is neither on main nor on offer`;

    const bodies = [request, ...world.openIssues].flatMap((item) =>
      item ? [item.body.replace(/[\u200B\\]/g, '')] : [],
    );
    const untold = left.filter(({ name }) => !bodies.some((body) => body.includes(name)));
    if (request && good.length === 0 && untold.length > 0)
      yield `${listOf(untold)} is held back, and ${nameOf(request)} does not say so`;
  }
}

function* autoMergeLands(world: World) {
  const action = actionOf(world.setup, 'auto-merge');
  if (!action || action.on?.includes('partial') === false || world.setup.protection?.needsApproval) return;
  for (const request of world.openRequests) {
    if (!world.isTakenOver(request)) yield `${nameOf(request)} is open, and auto-merge should have landed it`;
  }
}

function* idleIssuesClose(world: World) {
  if (listedProjects(world.setup).some((project) => outstanding(world, project).length > 0)) return;
  if (world.openRequests.some((request) => world.isTakenOver(request))) return;
  for (const issue of world.openIssues)
    if (issue.author === world.user) yield `${nameOf(issue)} is open, and nothing is held back`;
}

export const PROMISES = [goodUpdatesArrive, autoMergeLands, idleIssuesClose];
