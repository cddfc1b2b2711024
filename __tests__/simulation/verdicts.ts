import type { Test } from './ci.js';
import { type Invariant, published } from './invariants.js';
import { label } from './registry.js';
import type { Run } from './run.js';
import { listOf } from './story.js';
import type { World } from './world.js';

// Green means tested, and blamed means guilty. Both are held against CI's own record of what ran.

function blamed({ entries }: Run) {
  return entries.flatMap(({ directory, dependencyUpdates }) =>
    dependencyUpdates
      .filter(({ reason }) => reason?.code === 'ci-failed' || reason?.code === 'timeout')
      .map(({ dependency: { name, wanted } }) => ({ directory, name, version: wanted })),
  );
}

type Update = ReturnType<typeof blamed>[number];

const holds = ({ projects }: Test, { directory, name, version }: Update) =>
  projects[directory]?.manifest[name] === version;

/** One outage is no excuse. A flake is, and so are two outages with a pass between them, as no trial can tell. */
export function hadBadLuck(world: World, update: Update) {
  const tests = world.ci.tests.filter((test) => holds(test, update));
  const outages = new Set(tests.filter(({ fault }) => fault === 'outage').map(({ outage }) => outage));
  return outages.size > 1 || tests.some(({ fault }) => fault === 'chance');
}

function* testsRanOnIt(world: World, run: Run) {
  const { history, setup, ci } = world;
  const passes = ci.results().filter(({ fault }) => !fault);
  for (const { branch, to, changes } of published(world, run)) {
    for (const { directory, judge } of setup.projects) {
      if (!changes.some((change) => change.directory === directory)) continue;
      const project = JSON.stringify(history.project(to, directory));
      const wasSeen = passes.some(
        ({ tree, projects }) =>
          tree === (judge === 'pipeline' ? history.commit(to).tree : undefined) &&
          JSON.stringify(projects[directory]) === project,
      );
      if (!wasSeen)
        yield `${branch} got ${listOf(changes)}, and no ${judge} has passed the tests of ${directory} as it is there`;
    }
  }
}

function* goodIsNeverBlamed(world: World, run: Run) {
  for (const update of blamed(run)) {
    if (world.registry.isSpotless(update) && !hadBadLuck(world, update))
      yield `${listOf([update])} is blamed, and ${label(update)} breaks nothing`;
  }
}

function* blameHasAControl(world: World, run: Run) {
  const results = world.ci.results();
  for (const update of blamed(run)) {
    const failures = results.filter((test) => test.fault && holds(test, update));
    const isControl = (pass: Test) => {
      const alike = failures.filter(({ check }) => check === pass.check);
      return (
        alike.some(({ startedAt }) => startedAt <= (pass.endedAt ?? Infinity)) &&
        alike.some(({ endedAt = Infinity }) => endedAt >= pass.startedAt)
      );
    };
    if (!results.some((test) => !test.fault && !holds(test, update) && isControl(test)))
      yield `${listOf([update])} is blamed, and nothing passed without it between or beside its ${failures.length} failures`;
  }
}

export const VERDICTS: [number, Invariant][] = [
  [2, goodIsNeverBlamed],
  [9, testsRanOnIt],
  [10, blameHasAControl],
];
