import * as people from './people.js';
import { label } from './registry.js';
import { listedProjects } from './setup.js';
import type { World } from './world.js';

/** Changes the world, and gives its line of the story. Gives nothing if there is no occasion for it. */
type Event = (world: World) => string | undefined;

const packagesOfOneProject = ({ random, setup }: World) =>
  random.shuffled(random.pick(listedProjects(setup)).packages);

const publish = ({ registry, random, now }: World, name: string) =>
  registry.publish(name, random.pick(['patch', 'minor', 'minor', 'major']), now - 1000);

export function goodRelease(world: World) {
  return `${label(publish(world, packagesOfOneProject(world)[0]))} comes out`;
}

function badRelease(world: World) {
  const release = publish(world, packagesOfOneProject(world)[0]);
  world.registry.breakages.push({ has: [release] });
  return `${label(release)} comes out, and is bad`;
}

/** Only where pmbot does not wait, since its timers are real. */
function hangingRelease(world: World) {
  if (!world.setup.pipeline.minutes) return;
  const release = publish(world, packagesOfOneProject(world)[0]);
  world.registry.breakages.push({ has: [release], hangs: true });
  return `${label(release)} comes out, and makes CI hang`;
}

function publishPair(world: World) {
  return packagesOfOneProject(world)
    .slice(0, 2)
    .map((name) => publish(world, name));
}

function clashingPair(world: World) {
  const pair = publishPair(world);
  world.registry.breakages.push({ has: pair });
  return `${pair.map(label).join(' and ')} come out, and fail only together`;
}

function dependentPair(world: World) {
  const [a, b] = publishPair(world);
  world.registry.breakages.push({ has: [a], unless: b }, { has: [b], unless: a });
  return `${label(a)} and ${label(b)} come out, and pass only together`;
}

const LAST_TRIAL = 999;

/** It may begin after a day's first trials, and end before a day's last. */
function outage(world: World) {
  const { random } = world;
  if (world.outageDays.length > 0) return;
  const days = random.pick([1, 1, 1, 2]);
  const from = random.pick([1, 1, 2, 3, 4]);
  const until = random.chance(0.5) ? LAST_TRIAL : (days === 1 ? from : 0) + random.between(1, 3);
  world.outageDays = Array.from({ length: days }, (_, day) => ({
    id: world.now,
    from: day === 0 ? from : 1,
    until: day === days - 1 ? until : LAST_TRIAL,
  }));
  // An outage shows only if there is something to try.
  return goodRelease(world);
}

export function longOutage(world: World) {
  world.outageDays = Array(4).fill({ id: world.now, from: 1, until: LAST_TRIAL });
  return goodRelease(world);
}

function outageGoesOn({ trouble, outageDays }: World) {
  trouble.outage = outageDays.shift();
  if (!trouble.outage) return;
  const { from, until } = trouble.outage;
  return `CI fails whatever it is given, from trial ${from} ${until === LAST_TRIAL ? 'on' : `to ${until}`}`;
}

function flake({ trouble, random }: World) {
  trouble.flakyTrial = random.between(1, 3);
  return `trial ${trouble.flakyTrial} will fail by chance`;
}

function failingLookUp(world: World) {
  [world.trouble.failingLookUp] = packagesOfOneProject(world);
  return `${world.trouble.failingLookUp} cannot be looked up`;
}

// These two are told when they happen, as the run may end first.
function kill({ trouble, random, setup }: World) {
  // Nobody could then say how many runs of the stall pmbot has counted.
  if (trouble.outage && setup.hasLongOutage) return undefined;
  trouble.kill = { write: random.pick([1, 1, 2, 2, 3, 3, 4, 5, 6, 8]), arrives: random.chance(0.6) };
  return undefined;
}

function meanwhile(world: World) {
  const { commitCode, bumpByHand, close, merge, pushFix, editBody } = people;
  const event = world.random.pick([commitCode, commitCode, bumpByHand, close, merge, pushFix, editBody]);
  world.trouble.meanwhile = () => event(world);
  return undefined;
}

/** In the order in which they happen, each with its chance on a day. */
const EVENTS: [number, Event][] = [
  [0.7, people.mendMain],
  [0.12, people.revert],
  [0.25, people.reopen],
  [0.2, people.handBack],
  [0.15, people.merge],
  [0.08, people.close],
  [0.04, people.closeAndIgnore],
  [0.1, people.closeIssue],
  [0.15, people.editBody],
  [0.06, people.editTitle],
  [0.05, people.pushFix],
  [0.3, people.commitCode],
  [0.08, people.bumpByHand],
  [0.03, people.breakMain],
  [0.25, people.updateBranch],
  [0.1, people.stopIgnoring],
  [0.02, people.ignore],
  [0.04, people.toggleCombine],
  [0.05, people.toggleEntry],
  [0.03, people.changeToken],
  [0.06, people.deleteMemory],
  [0.4, goodRelease],
  [0.13, badRelease],
  [0.04, clashingPair],
  [0.04, dependentPair],
  [0.1, hangingRelease],
  [0.1, outage],
  [1, outageGoesOn],
  [0.07, flake],
  [0.07, failingLookUp],
  [0.12, kill],
  [0.2, meanwhile],
];

export function happen(world: World, event: Event) {
  const line = event(world);
  if (line) world.tell(`  ${line}`);
}

export function drawEvents(world: World) {
  for (const [chance, event] of EVENTS) if (world.random.chance(chance)) happen(world, event);
}
