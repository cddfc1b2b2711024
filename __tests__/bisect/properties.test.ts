import { expect, it } from '@jest/globals';
import fc from 'fast-check';
import {
  blamedIn,
  failsOn,
  flaky,
  idsOf,
  keyOf,
  seeded,
  simulate,
  simulateRuns,
  uneven,
} from './simulation.js';

const RUNS = 50;

const projects = fc
  .array(fc.integer({ min: 1, max: 20 }), { minLength: 1, maxLength: 16, size: 'max' })
  .chain((risks) => {
    const units = risks.map((risk, index) => ({ id: `u${index}`, risk }));
    const id = fc.constantFrom(...idsOf(units));
    return fc.record({
      units: fc.constant(units),
      bad: fc.subarray(idsOf(units), { maxLength: Math.min(5, units.length) }),
      clashes: fc.array(fc.tuple(id, id), { maxLength: 2 }),
      needs: fc.array(fc.tuple(id, id), { maxLength: 3 }),
      seed: fc.nat(),
      retries: fc.nat(2),
      parallel: fc.integer({ min: 1, max: 5 }),
    });
  });

/** A CI with culprits, clashing pairs and one-way needs. Its logs name anybody, but the same for the same set. */
function ciOf({ units, bad, clashes, needs }) {
  return (ids) => {
    const has = (id) => ids.includes(id);
    if (needs.some(([a, b]) => has(a) && !has(b))) return { outcome: 'fail', certain: true };
    if (!bad.some(has) && !clashes.some((pair) => pair.every(has))) return { outcome: 'pass' };
    return { outcome: 'fail', suspects: idsOf(units).filter((_, index) => (index + ids.length) % 5 === 0) };
  };
}

function expectSound(run, { units, retries }, seen) {
  const greens = new Set(seen.filter(({ outcome }) => outcome === 'pass').map(({ ids }) => keyOf(ids)));
  const isGreenOrBase = (ids) => ids.length === 0 || greens.has(keyOf(ids));
  expect(isGreenOrBase(idsOf(run.accepted))).toBe(true);
  if (run.green)
    expect([run.green.outcome, keyOf(run.green.ids)]).toEqual(['pass', keyOf(idsOf(run.accepted))]);

  for (const { unit, observation } of run.culprits) {
    expect(run.observations).toContain(observation);
    expect([observation.outcome === 'pass', observation.ids.includes(unit.id)]).toEqual([false, true]);
    expect(isGreenOrBase(observation.ids.filter((id) => id !== unit.id))).toBe(true);
    if (observation.certain) continue;
    const failures = run.observations.filter(
      ({ ids, outcome }) => outcome !== 'pass' && ids.includes(unit.id),
    );
    const controls = run.observations.filter(
      ({ ids, outcome }) => outcome === 'pass' && !ids.includes(unit.id),
    );
    const isControl = ({ startedAt, endedAt }) =>
      failures.some((failure) => failure.startedAt < endedAt) &&
      (retries === 0 || failures.some((failure) => failure.endedAt > startedAt));
    expect([failures.length > retries, controls.some(isControl)]).toEqual([true, true]);
  }
  const fallbacks = run.accepted.filter((unit) => !units.includes(unit));
  if (run.stopped?.why !== 'red-base')
    expect(run.culprits.flatMap(({ fallback }) => fallback ?? [])).toEqual(fallbacks);
  const sorted = [...idsOf(run.accepted), ...blamedIn(run), ...idsOf(run.undecided)];
  expect(keyOf(sorted)).toBe(keyOf(idsOf([...units, ...fallbacks])));
  if (!run.stopped) expect(run.undecided).toEqual([]);
  expect([run.trials, run.leftRunning]).toEqual([run.started.length, 0]);
}

it('it accepts only what it saw green and blames only what it saw red, whatever CI does', async () => {
  const troubles = fc.record({
    flakes: fc.constantFrom(0, 0.05, 0.4),
    outages: fc.constantFrom(0, 0, 0.1),
    maxTrials: fc.constantFrom(1, 2, 5, 12, 60, 400),
    timeFor: fc.constantFrom(3, 10, Infinity, Infinity),
  });
  const property = fc.asyncProperty(
    projects,
    troubles,
    async (project, { flakes, outages, maxTrials, timeFor }) => {
      const { units, retries, parallel } = project;
      const random = seeded(project.seed);
      const unsteady = flaky(ciOf(project), flakes, random);
      const fallbacksOf = async (unit) =>
        ['a', 'b', 'c'].map((version) => ({ id: unit.id + version, risk: 1 }));
      const seen = [];
      let observations;
      for (let round = 0; round < 2; round++) {
        const clock = new AbortController();
        let verdicts = 0;
        const ci = (ids) => {
          if (++verdicts > timeFor) clock.abort();
          return random() < outages ? { outcome: 'inconclusive' } : unsteady(ids);
        };
        const options = { retries, parallel, maxTrials, observations, fallbacksOf, deadline: clock.signal };
        const run = await simulate(units, ci, { ...options, duration: () => 1 + Math.floor(random() * 3) });
        seen.push(...run.seen);
        expectSound(run, project, seen);
        expect(run.trials).toBeLessThanOrEqual(maxTrials);
        expect(run.mostAtOnce).toBeLessThanOrEqual(parallel);
        observations = JSON.parse(JSON.stringify(run.observations));
      }
    },
  );
  await fc.assert(property, { seed: 6, numRuns: RUNS * 2 });
});

it('on a steady CI it ends, and each culprit fails on top of what is accepted', async () => {
  const property = fc.asyncProperty(projects, async (project) => {
    const { units, retries, parallel, seed } = project;
    const run = await simulate(units, ciOf(project), { retries, parallel, duration: uneven(seeded(seed)) });
    expect([run.stopped, run.undecided]).toEqual([undefined, []]);
    for (const id of blamedIn(run)) expect(ciOf(project)([...idsOf(run.accepted), id]).outcome).toBe('fail');
  });
  await fc.assert(property, { seed: 6, numRuns: RUNS });
});

it('searches that are each cut short add up to the right verdicts', async () => {
  const property = fc.asyncProperty(projects, fc.integer({ min: 1, max: 8 }), async (project, maxTrials) => {
    const { units, bad, retries, parallel } = project;
    let run;
    for (let round = 0; round < 60 && (!run || run.stopped); round++) {
      run = await simulate(units, failsOn(bad), {
        retries,
        parallel,
        maxTrials,
        observations: run?.observations,
      });
    }
    expect(keyOf(blamedIn(run))).toBe(keyOf(bad));
    expect(idsOf(run.accepted)).toEqual(idsOf(units).filter((id) => !bad.includes(id)));
  });
  await fc.assert(property, { seed: 6, numRuns: RUNS });
});

it('a search that is left pending after every round makes the same trials as one that waits', async () => {
  const property = fc.asyncProperty(projects, async (project) => {
    const { units, retries, parallel } = project;
    // A certain failure is never left pending, and starts the next trial in the middle of a round.
    const ci = (ids) => ({ ...ciOf(project)(ids), certain: false });
    const fallbacksOf = async (unit) => ['a', 'b'].map((version) => ({ id: unit.id + version, risk: 1 }));
    const whole = await simulate(units, ci, { retries, parallel, fallbacksOf });
    const runs = await simulateRuns(units, ci, { retries, parallel, fallbacksOf });
    const summary = (run) => [
      idsOf(run.accepted),
      blamedIn(run),
      run.observations.map(({ set }) => keyOf(set)),
    ];
    expect(summary(runs.at(-1))).toEqual(summary(whole));
    expect(runs.reduce((sum, run) => sum + run.trials, 0)).toBe(whole.trials);
  });
  await fc.assert(property, { seed: 6, numRuns: RUNS });
});

/** A search in which every trial that an outage touches fails, or every one that starts during it. */
function searchDuring({ units, bad, retries, parallel, seed }, from, to) {
  const isHit = ({ start, end }) => start < to && (seed % 2 ? end : start) >= from;
  const ci = (ids, trial) => (isHit(trial) ? { outcome: 'fail' } : failsOn(bad)(ids));
  return simulate(units, ci, { retries, parallel, duration: uneven(seeded(seed)) });
}

const moments = fc.integer({ min: 0, max: 80 }).map((tenths) => tenths / 10);

it('an outage that begins at any moment blames no good unit, and soon ends the search', async () => {
  const property = fc.asyncProperty(projects, moments, async (project, from) => {
    const run = await searchDuring(project, from, Infinity);
    // A search that was all but over may still prove its true culprits.
    if (run.stopped) expect([run.stopped.why, run.culprits]).toEqual(['red-base', []]);
    else expect(keyOf(blamedIn(run))).toBe(keyOf(project.bad));
    const wasted = run.observations.filter(({ startedAt }) => startedAt >= from);
    expect(wasted.length).toBeLessThanOrEqual(9 + project.retries + project.parallel);
  });
  await fc.assert(property, { seed: 6, numRuns: RUNS * 2 });
});

it('an outage that ends midway blames no good unit, given a retry', async () => {
  const property = fc.asyncProperty(projects, moments, moments, async (project, from, length) => {
    const run = await searchDuring(
      { ...project, retries: Math.max(project.retries, 1) },
      from,
      from + length,
    );
    expect(keyOf(blamedIn(run))).toBe(run.stopped?.why === 'red-base' ? '' : keyOf(project.bad));
  });
  await fc.assert(property, { seed: 6, numRuns: RUNS * 2 });
});
