// Counts the trials of the search against a simulated CI. Usage: node bench/search.js [placements per row]
import { createJiti } from 'jiti';

const { blamedIn, failsOn, flaky, makeUnits, mean, namesOne, place, seeded, simulate, uneven } =
  await createJiti(import.meta.url).import('../__tests__/bisect/simulation.ts');

const placements = Number(process.argv[2] ?? 200);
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
    // The search's own time: the longest gap between a verdict and the next trial's start.
    let [lastVerdict, longestChoice] = [performance.now(), 0];
    const times = uneven(random);
    const duration = () => {
      longestChoice = Math.max(longestChoice, performance.now() - lastVerdict);
      return times();
    };
    const timed = (ids) => {
      lastVerdict = performance.now();
      return ci(ids);
    };
    const run = await simulate(units, timed, { retries, parallel, duration });
    runs.push({ bad: culprits, ...run, longestChoice });
  }
  return runs;
}

function printTable(header, rows) {
  for (const cells of [header, header.map(() => '---'), ...rows]) console.log(`| ${cells.join(' | ')} |`);
  console.log();
}

const anyCount = 51 * Math.ceil(placements / 100);
const costs = [];
let longestChoice = 0;
for (const row of [
  { updates: 50, bad: 0, parallel: 8 },
  { updates: 10, bad: 1 },
  { updates: 8, bad: 1, parallel: 3 },
  { updates: 10, bad: 2 },
  { updates: 50, bad: 2 },
  { updates: 50, bad: 2, parallel: 3 },
  { updates: 50, bad: 2, parallel: 8 },
  { updates: 50, bad: 5 },
  { updates: 500, bad: 2, parallel: 8 },
  { updates: 20, bad: 1, log: 'one culprit' },
  { updates: 50, bad: 2, log: 'one culprit' },
  { updates: 50, bad: 2, log: 'an innocent' },
  { updates: 50, bad: 'any', retries: 0, count: anyCount },
  { updates: 50, bad: 'any', retries: 0, count: anyCount, log: 'one culprit' },
  { updates: 50, bad: 'any', retries: 0, count: anyCount, parallel: 3 },
]) {
  const runs = await runAll(row);
  const trials = runs.map((run) => run.trials);
  if (row.updates === 500) longestChoice = Math.max(...runs.map((run) => run.longestChoice));
  costs.push([
    ...[row.updates, row.bad, row.parallel ?? 1, row.log ?? 'nothing', row.retries ?? 1],
    ...[mean(runs.map((run) => run.rounds)).toFixed(1), mean(trials).toFixed(1), Math.max(...trials)],
  ]);
}
console.log(
  `${placements} seeded placements per row (${anyCount} for "any"), equal risks, run times that vary by a tenth.\n`,
);
printTable(
  ['Updates', 'Bad', 'At once', 'Log names', 'Retries', 'Mean rounds', 'Mean trials', 'Most trials'],
  costs,
);
console.log(`The slowest choice of a round for 500 updates took ${longestChoice.toFixed(0)} ms.\n`);

const count = placements * 5;
const mistakes = [];
for (const row of [
  { bad: 0, retries: 1 },
  { bad: 2, retries: 0 },
  { bad: 2, retries: 1 },
  { bad: 2, retries: 1, parallel: 3 },
  { bad: 2, retries: 2 },
]) {
  const runs = await runAll({ ...row, updates: 50, flakes: 0.05, count });
  const share = (test) => `${((100 * runs.filter(test).length) / count).toFixed(1)}%`;
  mistakes.push([
    ...[row.bad, row.parallel ?? 1, row.retries, mean(runs.map((run) => run.trials)).toFixed(1)],
    share((run) => blamedIn(run).some((id) => !run.bad.includes(id))),
    share((run) => run.stopped?.why === 'red-base'),
    share((run) => run.accepted.some((unit) => run.bad.includes(unit.id))),
  ]);
}
console.log(`50 updates, a CI that fails 5% of good sets; shares of ${count} searches per row.\n`);
printTable(
  [
    'Bad',
    'At once',
    'Retries',
    'Mean trials',
    'Good update blamed',
    'Base called red',
    'Bad update accepted',
  ],
  mistakes,
);
