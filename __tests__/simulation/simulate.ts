import { MINUTE } from './ci.js';
import { drawEvents, goodRelease, happen, longOutage } from './events.js';
import { hasBlindEntry, INVARIANTS, isSettled } from './invariants.js';
import { commitCode, mendMain } from './people.js';
import { PROGRESS } from './progress.js';
import { overdue, PROMISES } from './promises.js';
import { Jobs, type Run } from './run.js';
import type { Runner } from './runner.js';
import { describeSetup } from './setup.js';
import { describeRun } from './story.js';
import { VERDICTS } from './verdicts.js';
import { DAY, World } from './world.js';

/** Slow CI takes several runs a day, so it gets fewer days. */
const BUSY_DAYS = { quick: 8, slow: 3 };
const RUNS_A_BUSY_DAY = 3;
/** The bound of invariant 11: a search on slow CI ends within so many runs, though main moves before each. */
const MOST_RUNS_A_SEARCH = 30;
/** The days between quiet runs, for as long as a promise is not kept. The hold of a clash runs out in the long gap. */
const QUIET_GAPS = [1, 8, 1];
const CHECKS = [...INVARIANTS, ...VERDICTS, ...PROGRESS];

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
    for (const [number, check] of CHECKS) {
      for (const breach of check(world, run)) breaches.push(`invariant ${number}, ${check.name}: ${breach}`);
    }
    setDate(world, world.now + 5 * MINUTE);
    return run;
  }

  /** Runs, and runs again when CI has ended, for as long as something is pending. */
  async function runWhilePending(most: number, mainMoves: () => boolean) {
    let run = await runAndCheck();
    for (let count = 1; count < most && run.isWaiting && breaches.length === 0; count++) {
      const minutes = world.ci.minutesToWait();
      setDate(world, world.now + minutes * MINUTE);
      world.tell(`  ${minutes} minutes later`);
      if (mainMoves()) happen(world, commitCode);
      run = await runAndCheck();
    }
    return run;
  }

  const start = world.now;
  function beginDay(gap: number) {
    const day = Math.floor((world.now - start) / DAY) + gap;
    setDate(world, start + day * DAY);
    world.trouble = {};
    world.ci.beginDay();
    world.tell(`day ${day}`);
  }

  try {
    const { setup, random } = world;
    world.story.push(...describeSetup(setup));
    let isSearching = false;
    const days = setup.pipeline.minutes ? BUSY_DAYS.slow + Number(setup.hasLongOutage) : BUSY_DAYS.quick;
    for (let day = 1; day <= days; day++) {
      beginDay(1);
      if (day === 1) for (let count = 0; count < 2; count++) happen(world, goodRelease);
      if (setup.hasLongOutage && day === (setup.pipeline.minutes ? 1 : 3)) happen(world, longOutage);
      drawEvents(world);

      const main = world.main;
      const run = await runWhilePending(RUNS_A_BUSY_DAY, () => random.chance(0.4));
      // A search that ends on an older commit leaves the next run something to do.
      const mayRerun = breaches.length === 0 && isSettled(run) && world.main === main && !isSearching;
      isSearching = !isSettled(run) && Boolean(setup.pipeline.minutes);
      if (mayRerun && run.requests.some(({ isWrite }) => isWrite) && random.chance(0.25)) {
        world.trouble = { failingLookUp: world.trouble.failingLookUp };
        await runAndCheck({ isRerun: true });
      }
      if (breaches.length > 0) return outcome;
    }

    let unkept: string[] = [];
    for (const gap of [Math.max(setup.minimumReleaseAge, 1), ...QUIET_GAPS]) {
      beginDay(gap);
      happen(world, mendMain);
      const run = await runWhilePending(MOST_RUNS_A_SEARCH, () => overdue(world).length > 0);
      if (breaches.length === 0 && run.isWaiting)
        breaches.push(`invariant 11, searchEnds: it is still waiting after ${MOST_RUNS_A_SEARCH} runs`);
      if (breaches.length > 0) return outcome;
      unkept = PROMISES.flatMap((check) => [...check(world)].map((it) => `at the end, ${check.name}: ${it}`));
      if (!isSettled(run) && !hasBlindEntry(run)) unkept.push('at the end: the last run has not settled');
      if (unkept.length === 0) break;
    }
    breaches.push(...unkept);
  } catch (error) {
    breaches.push(`the simulator failed: ${(error as Error).stack}`);
  } finally {
    await world.close();
  }
  return outcome;
}
