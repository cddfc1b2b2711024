import { drawEvents, goodRelease, happen } from './events.js';
import { INVARIANTS, isSettled } from './invariants.js';
import { mendMain } from './people.js';
import { PROMISES } from './promises.js';
import { Jobs, type Run } from './run.js';
import type { Runner } from './runner.js';
import { describeSetup } from './setup.js';
import { describeRun } from './story.js';
import { DAY, World } from './world.js';

const BUSY_DAYS = 12;
/** The days between the last runs. A hold that an outage caused runs out in the first gap. */
const QUIET_GAPS = [8, 1];

export interface Outcome {
  breaches: string[];
  story: string[];
  runs: number;
}

function setDate(world: World, now: number) {
  world.now = now;
  // For the commits that people and the forge make.
  process.env.GIT_AUTHOR_DATE = process.env.GIT_COMMITTER_DATE = `${now / 1000} +0000`;
}

function noteOffers(world: World, run: Run) {
  world.isSettled = isSettled(run);
  for (const request of world.openRequests) {
    const offered = world.history.offeredBy(request.headCommit);
    const { ever = [], settled = [] } = world.offers.get(request) ?? {};
    world.offers.set(request, { ever: [...ever, ...offered], settled: run.code === 0 ? offered : settled });
  }
}

/** Lives through one seed's weeks, up to the first run that breaks an invariant. One at a time in a process. */
export async function simulate(seed: number, runner: Runner, { withLogs = false } = {}): Promise<Outcome> {
  const world = await World.create(seed);
  const jobs = new Jobs(world, runner);
  const outcome: Outcome = { breaches: [], story: world.story, runs: 0 };
  const { breaches } = outcome;

  async function runAndCheck(options?: { isRerun: boolean }) {
    const run = await jobs.run(options);
    outcome.runs++;
    world.story.push(
      ...describeRun(world, run),
      ...(withLogs ? [run.stderr.replace(/^/gm, '        | ')] : []),
    );
    noteOffers(world, run);
    for (const [number, check] of INVARIANTS) {
      for (const breach of check(world, run)) breaches.push(`invariant ${number}, ${check.name}: ${breach}`);
    }
    setDate(world, world.now + 10 * 60 * 1000);
    return run;
  }

  try {
    world.story.push(...describeSetup(world.setup));
    const start = world.now;
    let day = 0;
    for (const [index, gap] of [...Array(BUSY_DAYS).fill(1), ...QUIET_GAPS].entries()) {
      setDate(world, start + (day += gap) * DAY);
      world.trouble = {};
      world.tell(`day ${day}`);
      if (day === 1) for (let count = 0; count < 2; count++) happen(world, goodRelease);
      if (index < BUSY_DAYS) drawEvents(world);
      else happen(world, mendMain);

      const main = world.main;
      const run = await runAndCheck();
      const mayRerun = breaches.length === 0 && isSettled(run) && world.main === main;
      if (mayRerun && run.requests.some(({ isWrite }) => isWrite) && world.random.chance(0.3)) {
        world.trouble = { failingLookUp: world.trouble.failingLookUp };
        await runAndCheck({ isRerun: true });
      }
      if (breaches.length > 0) return outcome;
    }
    for (const check of PROMISES) {
      for (const breach of check(world)) breaches.push(`at the end, ${check.name}: ${breach}`);
    }
  } catch (error) {
    breaches.push(`the simulator failed: ${(error as Error).stack}`);
  } finally {
    await world.close();
  }
  return outcome;
}
