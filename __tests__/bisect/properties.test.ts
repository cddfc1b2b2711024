import { expect, it } from '@jest/globals';
import fc from 'fast-check';
import { blamedIn, failsOn, flaky, idsOf, seeded, simulate } from './simulation.js';

const keyOf = (ids) => ids.toSorted().join();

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

function expectSound(run, units, seen) {
  const greens = new Set(seen.filter(({ outcome }) => outcome === 'pass').map(({ ids }) => keyOf(ids)));
  const isGreenOrBase = (ids) => ids.length === 0 || greens.has(keyOf(ids));
  expect(isGreenOrBase(idsOf(run.accepted))).toBe(true);
  if (run.green)
    expect([run.green.outcome, keyOf(run.green.ids)]).toEqual(['pass', keyOf(idsOf(run.accepted))]);
  expect(run.progress.green).toEqual(idsOf(run.accepted));

  for (const { unit, verdict } of run.culprits) {
    expect(run.seen).toContain(verdict);
    expect([verdict.outcome, verdict.ids.includes(unit.id)]).toEqual(['fail', true]);
    expect(isGreenOrBase(verdict.ids.filter((id) => id !== unit.id))).toBe(true);
    expect(verdict.certain || greens.has('')).toBe(true);
  }
  const fallbacks = run.culprits.flatMap(({ fallback }) => fallback ?? []);
  const sorted = [...idsOf(run.accepted), ...blamedIn(run), ...idsOf(run.undecided)];
  expect(keyOf(sorted)).toBe(keyOf(idsOf([...units, ...fallbacks])));
  if (!run.stopped) expect(run.undecided).toEqual([]);
  expect([run.trials, run.leftRunning]).toEqual([run.started.length, 0]);
}

it('it accepts only what it saw green and blames only what it saw red, whatever CI does', async () => {
  const troubles = fc.record({
    flakes: fc.constantFrom(0, 0.05, 0.4),
    outages: fc.constantFrom(0, 0, 0.1),
    maxTrials: fc.constantFrom(1, 2, 5, 12, 60, Infinity),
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
      let resume;
      for (let round = 0; round < 2; round++) {
        const clock = new AbortController();
        let verdicts = 0;
        const ci = (ids) => {
          if (++verdicts > timeFor) clock.abort();
          return random() < outages ? { outcome: 'inconclusive' } : unsteady(ids);
        };
        const options = { retries, parallel, maxTrials, resume, fallbacksOf, deadline: clock.signal };
        const run = await simulate(units, ci, { ...options, duration: () => 1 + Math.floor(random() * 3) });
        seen.push(...run.seen);
        expectSound(run, units, seen);
        expect(run.trials).toBeLessThanOrEqual(maxTrials);
        expect(run.mostAtOnce).toBeLessThanOrEqual(parallel);
        resume = JSON.parse(JSON.stringify(run.progress));
      }
    },
  );
  await fc.assert(property, { seed: 6, numRuns: 300 });
});

it('running trials at once changes no verdict of a steady CI', async () => {
  const property = fc.asyncProperty(projects, async (project) => {
    const { units, retries, parallel } = project;
    const random = seeded(project.seed);
    const serial = await simulate(units, ciOf(project), { retries });
    const run = await simulate(units, ciOf(project), {
      retries,
      parallel,
      duration: () => 0.1 + random() / 2,
    });
    expect([idsOf(run.accepted), blamedIn(run)]).toEqual([idsOf(serial.accepted), blamedIn(serial)]);
  });
  await fc.assert(property, { seed: 6, numRuns: 100 });
});

it('searches that are each cut short add up to the right verdicts', async () => {
  const property = fc.asyncProperty(projects, fc.integer({ min: 3, max: 8 }), async (project, maxTrials) => {
    const { bad, retries, parallel } = project;
    const blamed = [];
    let run;
    for (let round = 0; round < 30 && (!run || run.undecided.length > 0); round++) {
      const units = project.units.filter(({ id }) => !blamed.includes(id));
      run = await simulate(units, failsOn(bad), { retries, parallel, maxTrials, resume: run?.progress });
      blamed.push(...blamedIn(run));
    }
    expect(keyOf(blamed)).toBe(keyOf(bad));
    expect(idsOf(run.accepted)).toEqual(idsOf(project.units).filter((id) => !bad.includes(id)));
  });
  await fc.assert(property, { seed: 6, numRuns: 100 });
});
