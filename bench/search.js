// Counts the trials of the search against a simulated CI. Usage: node bench/search.js [placements per row]
import { createJiti } from 'jiti';

const { blamedIn, failsOn, flaky, makeUnits, mean, namesOne, place, seeded, simulate } = await createJiti(
  import.meta.url,
).import('../__tests__/bisect/simulation.ts');

const placements = Number(process.argv[2] ?? 500);
if (!Number.isInteger(placements) || placements < 1) {
  console.error(`"${process.argv[2]}" is not a number of placements. Give a whole number above 0, or none.`);
  process.exit(2);
}

const logs = {
  nothing: () => [],
  'one culprit': namesOne,
  'an innocent': (present, ids) => ids.filter((id) => !present.includes(id)).slice(-1),
};

async function runAll({
  updates,
  bad,
  log = 'nothing',
  retries = 1,
  flakes = 0,
  parallel = 1,
  count = placements,
}) {
  const units = makeUnits(updates);
  const runs = [];
  for (let seed = 0; seed < count; seed++) {
    const random = seeded(seed);
    const culprits = place(units, bad === 'any' ? seed % (updates + 1) : bad, random);
    const ci = flaky(failsOn(culprits, logs[log]), flakes, random);
    runs.push({ bad: culprits, ...(await simulate(units, ci, { retries, parallel })) });
  }
  return runs;
}

function printTable(header, rows) {
  for (const cells of [header, header.map(() => '---'), ...rows]) console.log(`| ${cells.join(' | ')} |`);
  console.log();
}

const costs = [];
for (const row of [
  { updates: 50, bad: 0 },
  { updates: 10, bad: 2 },
  { updates: 50, bad: 1 },
  { updates: 50, bad: 2 },
  { updates: 50, bad: 2, log: 'one culprit' },
  { updates: 50, bad: 2, log: 'an innocent' },
  { updates: 50, bad: 5 },
  { updates: 500, bad: 2 },
  { updates: 50, bad: 25, retries: 0 },
  { updates: 50, bad: 'any', retries: 0 },
  { updates: 50, bad: 'any', retries: 0, log: 'one culprit' },
]) {
  const trials = (await runAll(row)).map((run) => run.trials);
  const parallel = await runAll({ ...row, parallel: 3 });
  costs.push([
    ...[row.updates, row.bad, row.log ?? 'nothing', row.retries ?? 1],
    ...[mean(trials).toFixed(1), Math.max(...trials)],
    ...['rounds', 'trials'].map((field) => mean(parallel.map((run) => run[field])).toFixed(1)),
  ]);
}
console.log(
  `${placements} seeded placements per row, equal risks, no maxTrials; the base check counts as a trial.\n`,
);
printTable(
  [
    'Updates',
    'Bad',
    'Log names',
    'Retries',
    'Mean trials',
    'Worst',
    'Rounds, parallel 3',
    'Trials, parallel 3',
  ],
  costs,
);

const count = placements * 4;
const mistakes = [];
for (const bad of [0, 2]) {
  for (const retries of [0, 1, 2]) {
    const runs = await runAll({ updates: 50, bad, retries, flakes: 0.05, count });
    const share = (test) => `${((100 * runs.filter(test).length) / count).toFixed(2)}%`;
    mistakes.push([
      ...[bad, retries, mean(runs.map((run) => run.trials)).toFixed(1)],
      share((run) => blamedIn(run).some((id) => !run.bad.includes(id))),
      share((run) => run.stopped?.why === 'red-base'),
      share((run) => run.accepted.some((unit) => run.bad.includes(unit.id))),
    ]);
  }
}
console.log(`50 updates, a CI that fails 5% of good sets; shares of ${count} searches per row.\n`);
printTable(
  ['Bad', 'Retries', 'Mean trials', 'Good update blamed', 'Base called red', 'Bad update accepted'],
  mistakes,
);
