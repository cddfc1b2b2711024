import { expect, it } from '@jest/globals';
import { blamedIn, failsOn, idsOf, makeUnits, simulate } from './simulation.js';

const fail = { outcome: 'fail' };
const older = (count) => async (unit) =>
  makeUnits(count).map((_, age) => ({ id: `${unit.id}@${age}`, risk: 1 }));
const broken = (id, count) => [id, ...makeUnits(count).map((_, age) => `${id}@${age}`)];

const release = (version) => ({ id: `u1@${version}`, risk: 1, line: version.split('.')[0] });
const versions = ['4.1', '4.0', '3.1', '3.0', '2.1', '2.0', '1.4', '1.3', '1.2', '1.1'];
const units = [makeUnits(1)[0], { id: 'u1', risk: 1, line: '4' }];
const brokenFrom = (first) =>
  failsOn(['u1', ...idsOf(versions.filter((version) => version >= first).map(release))]);
const tried = (run) => run.started.flat().flatMap((id) => id.split('@').slice(1));

it.each([
  ['4.1', ['3.1', '4.0', '4.1'], '4.0'],
  ['4.0', ['3.1', '4.0'], '3.1'],
  ['3.0', ['3.1', '2.1'], '2.1'],
  ['2.0', ['3.1', '2.1', '1.4'], '1.4'],
  ['1.3', ['3.1', '2.1', '1.4', '1.2', '1.3'], '1.2'],
])(
  'with a break in %s, tries the newest of each older line and then bisects: %j',
  async (first, order, best) => {
    const run = await simulate(units, brokenFrom(first), { fallbacksOf: async () => versions.map(release) });
    expect([tried(run), run.culprits[0].fallback]).toEqual([order, release(best)]);
  },
);

it('spends no trial on what does not resolve', async () => {
  const run = await simulate(units, failsOn(['u1']), {
    fallbacksOf: async () => versions.map(release),
    resolves: async (set) => set.every(({ id }) => !/@[234]/.test(id)),
  });
  expect(tried(run)).toEqual(['1.4']);
});

it.each([
  ['one that passed', (version) => ({ knownGood: version === '2.1' }), '3.0', ['2.1']],
  ['none that passed', () => ({ knownBad: true }), '1.0', []],
])('a guilty package that releases daily costs at most 4 trials, with %s', async (_, hints, first, order) => {
  const others = makeUnits(30).slice(2);
  const yesterday = await simulate([...others, release('4.1')], brokenFrom(first));
  for (const parallel of [1, 3, 8]) {
    const run = await simulate(
      [...others, { id: 'new', risk: 2 }, { ...units[1], wasGuilty: true }],
      brokenFrom(first),
      {
        observations: yesterday.observations.map((observation) => ({ ...observation, stale: true })),
        fallbacksOf: async () => versions.map((version) => ({ ...release(version), ...hints(version) })),
        parallel,
      },
    );
    expect([blamedIn(run), tried(run)]).toEqual([['u1'], order]);
    expect(run.trials).toBeLessThanOrEqual(4);
  }
});

it('an update that passed with a package whose next release breaks stays, beside its fallback', async () => {
  const ci = (ids) => ({
    outcome: ids.includes('u1') || (ids.includes('u0') && !ids.includes('u1@0')) ? 'fail' : 'pass',
  });
  const observations = [{ set: ['u0', 'u1@0'], outcome: 'pass', startedAt: -2, endedAt: -1, stale: true }];
  const run = await simulate(makeUnits(3), ci, { fallbacksOf: older(1), observations });
  expect([idsOf(run.accepted).sort(), blamedIn(run), run.undecided]).toEqual([
    ['u0', 'u1@0', 'u2'],
    ['u1'],
    [],
  ]);
});

it('culprits share rounds, and their fallbacks are then tried together', async () => {
  const ci = failsOn(['u0', 'u1', 'u2'].flatMap((id) => broken(id, 1)));
  const plain = await simulate(makeUnits(4), ci, { parallel: 3 });
  const run = await simulate(makeUnits(4), ci, { parallel: 3, fallbacksOf: older(2) });
  expect(run.green.ids).toEqual(['u3', 'u0@1', 'u1@1', 'u2@1']);
  expect(run.rounds - plain.rounds).toBe(3);
});

it('finds the newest of 16 older versions that passes, in at most 5 trials', async () => {
  for (let count = 0; count <= 16; count++) {
    const run = await simulate(makeUnits(2), failsOn(broken('u1', count)), { fallbacksOf: older(16) });
    const expected = count < 16 ? [`u1@${count}`] : [];
    expect(run.culprits.map(({ fallback }) => fallback?.id)).toEqual([expected[0]]);
    expect(idsOf(run.accepted)).toEqual(['u0', ...expected]);
    expect(run.green.ids).toEqual(idsOf(run.accepted));
    expect(run.started.filter((ids) => ids.join().includes('@')).length).toBeLessThanOrEqual(5);
  }
});

it('reaches the oldest of many', async () => {
  const run = await simulate(makeUnits(1), failsOn(broken('u0', 99)), { fallbacksOf: older(100) });
  expect(idsOf(run.accepted)).toEqual(['u0@99']);
});

it('tries each on top of the others', async () => {
  const ci = (ids) => (ids.includes('u0@0') && ids.includes('u1@0') ? fail : failsOn(['u0', 'u1'])(ids));
  const run = await simulate(makeUnits(2), ci, { fallbacksOf: older(2) });
  expect(idsOf(run.accepted)).toEqual(['u0@0', 'u1@1']);
});
