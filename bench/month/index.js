// A month of a busy repository with slow CI. docs/benchmark.md has the method.
import { median } from '../measure.js';
import { printHead, printRow } from '../table.js';
import { daysToGreen, drawMonth } from './calendar.js';
import { runMonth } from './pmbot.js';
import { countSeparate } from './separate.js';

const FAULTS_SHOWN = 5;
const PMBOTS = {
  'pmbot, daily, waiting': { schedule: 'daily', waits: true },
  'pmbot, hourly, `wait: false`': { schedule: 'hourly' },
};
const MODELS = {
  'separate, daily': { schedule: 'daily', rebase: 'never' },
  'separate, daily, rebased': { schedule: 'daily', rebase: 'next job' },
  'separate, hourly': { schedule: 'hourly', rebase: 'never' },
  'separate, hourly, rebased': { schedule: 'hourly', rebase: 'next job' },
  'separate, hourly, rebased at each merge': { schedule: 'hourly', rebase: 'each merge' },
};

function printResult(
  month,
  name,
  { ciMinutes, idleMinutes, jobs, opened, pushes, comments, messages, greens },
) {
  const all = daysToGreen(month, greens);
  const days = all.filter((one) => one !== undefined);
  const waits = days.length > 0 ? [median(days), Math.max(...days)].map((one) => one.toFixed(2)) : ['', ''];
  printRow(
    name,
    ciMinutes,
    idleMinutes,
    jobs,
    opened,
    pushes,
    comments,
    messages,
    ...waits,
    all.length - days.length,
  );
}

/** `logs` shows pmbot's own log, and `everyJob` skips no job. */
export async function printMonth({ seed, days, logs, everyJob }) {
  const month = drawMonth(seed, days);
  const count = (kind) => month.events.filter((event) => event.kind === kind).length;
  const bad = month.releases.filter(({ name, version }) => month.breaks(name, version));
  console.log(
    `Seed ${seed}, ${days} days: ${count('release')} releases, of which ${bad.length} of ${month.breakages.size} packages break;`,
    `${count('commit')} commits; ${count('merge')} days of merging\n`,
  );
  printHead(
    'Bot|CI minutes|Idle minutes|Jobs|Opened|Pushes|Comments|Messages|Median days|Worst days|Never green',
  );
  const notes = [];
  const tell = logs ? console.error : undefined;
  const results = await Promise.all(
    Object.entries(PMBOTS).map(async ([name, options]) => [
      name,
      await runMonth(month, { ...options, everyJob, tell }),
    ]),
  );
  for (const [name, result] of results) {
    printResult(month, name, result);
    notes.push(
      `${name}: ${result.trials} trials in ${result.runs} runs, ${result.faults.length} faults`,
      ...result.faults.slice(0, FAULTS_SHOWN),
    );
    if (result.faults.length > 0) process.exitCode = 1;
  }
  for (const [name, options] of Object.entries(MODELS))
    printResult(month, name, countSeparate(month, options));
  console.log(`\n${notes.join('\n')}\n`);
}
