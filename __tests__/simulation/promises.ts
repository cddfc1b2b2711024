import type { Change } from './history.js';
import { isNewer } from './registry.js';
import { actionOf, branchOf, listedProjects, type Project } from './setup.js';
import { listOf, nameOf } from './story.js';
import { hadBadLuck } from './verdicts.js';
import { DAY, type World } from './world.js';

// What must hold at the end, after quiet days.

type Update = Omit<Change, 'from'>;

/** Whether a person has closed or reverted this version. A close over what is now ignored was about that alone. */
export function isRefused({ refusals, setup, offers }: World, update: Update) {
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

/** For each project that pmbot has in hand: its offer, and what is neither in it nor refused. */
function standings(world: World) {
  const { setup, history } = world;
  return listedProjects(setup).flatMap((project) => {
    const branch = branchOf(setup, project);
    const request = world.openRequests.find(({ headBranch }) => headBranch === branch);
    // That pmbot has said so is checked after every run.
    if (request && world.isTakenOver(request)) return [];
    const tip = world.offerOn(branch);
    const offered = tip ? history.offeredBy(tip) : [];
    const left = outstanding(world, project, offered).filter((update) => !isRefused(world, update));
    return [{ project, request, offered, left }];
  });
}

/** What no hold can excuse: releases that are old enough and break nothing. An outage must not delay them. */
export function overdue(world: World) {
  const { registry, setup, now } = world;
  const isRipe = ({ name }: Update) => now - registry.of(name).at(-1)!.at >= setup.minimumReleaseAge * DAY;
  return standings(world)
    .flatMap(({ left }) => left)
    .filter((update) => isRipe(update) && registry.isSpotless(update) && !hadBadLuck(world, update));
}

function* goodUpdatesArrive(world: World) {
  const { registry } = world;
  for (const { project, request, offered, left } of standings(world)) {
    const works = (updates: Update[]) =>
      registry.works(world.manifestWith(project.directory, [...offered, ...updates]));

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
