// Lives through simulated weeks, a repository for each seed: `npm run simulate -- 1-300`, or `17 --story`.
// It runs the committed bundle, or with TEST_SOURCE=1 the source. The simulator is in __tests__/simulation.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';

const USAGE = `Usage: npm run simulate -- <seeds> [--story] [--logs] [--jobs <count>]
  <seeds>  such as 17, 1-300 or 3,17
  --story  tell the story of a seed that holds, too
  --logs   put pmbot's own log into the story
  --jobs   seeds at once; by default one for each core`;

function readOptions() {
  try {
    const options = { story: { type: 'boolean' }, logs: { type: 'boolean' }, jobs: { type: 'string' } };
    const { values, positionals } = parseArgs({ options, allowPositionals: true });
    const seeds = (positionals.join() || process.env.SEEDS || '1-20').split(',').flatMap((range) => {
      const [, first, last = first] = /^(\d+)(?:-(\d+))?$/.exec(range) ?? [];
      if (!(Number(first) <= Number(last))) throw new Error(`${range} is no seed and no range of seeds.`);
      return Array.from({ length: last - first + 1 }, (_, index) => Number(first) + index);
    });
    const jobs = Number(values.jobs ?? availableParallelism());
    if (!Number.isInteger(jobs) || jobs < 1) throw new Error(`--jobs takes a count, not ${values.jobs}.`);
    return { ...values, seeds, jobs: Math.min(jobs, seeds.length) };
  } catch (error) {
    console.error(`${error.message}\n${USAGE}`);
    process.exit(2);
  }
}

/** One of the processes that take seeds from the first. */
async function serve() {
  const { createJiti } = await import('jiti');
  const jiti = createJiti(import.meta.url);
  const { Runner } = await jiti.import('../__tests__/simulation/runner.ts');
  const { simulate } = await jiti.import('../__tests__/simulation/simulate.ts');
  const runner = new Runner(process.env.TEST_DIST, mkdtempSync(join(tmpdir(), 'runner-')));
  process.on('message', async ({ seed, withLogs }) =>
    process.send(await simulate(seed, runner, { withLogs })),
  );
  process.on('disconnect', () => runner.close());
  process.send('ready');
}

async function lead({ seeds, jobs, story, logs }) {
  (await import('../__tests__/support/global-setup.js')).default();
  // Nearly all the work is git's, on small files.
  const temp = mkdtempSync(join(existsSync('/dev/shm') ? '/dev/shm' : tmpdir(), 'pmbot-simulation-'));
  process.on('exit', () => rmSync(temp, { recursive: true, force: true, maxRetries: 3 }));
  process.on('SIGINT', () => process.exit(130));
  const env = { ...process.env, TMPDIR: temp, TEST_TEMP: temp, GIT_TEMPLATE_DIR: '' };
  const waiting = [...seeds];
  const failed = [];
  let runs = 0;

  async function work() {
    const child = fork(fileURLToPath(import.meta.url), { env, execArgv: ['--max-semi-space-size=2'] });
    child.on('exit', (code) => code === 0 || process.exit(1));
    await once(child, 'message');
    for (let seed; (seed = waiting.shift()) !== undefined;) {
      child.send({ seed, withLogs: logs });
      const [outcome] = await once(child, 'message');
      runs += outcome.runs;
      if (outcome.breaches.length > 0) failed.push(seed);
      else if (!story && !logs) {
        console.log(`Seed ${seed} held.`);
        continue;
      }
      const breaches = outcome.breaches.map((breach) => `Seed ${seed} broke: ${breach}`);
      console.log([`Seed ${seed}`, ...outcome.story, ...breaches, ''].join('\n'));
    }
    child.disconnect();
    await once(child, 'exit');
  }

  await Promise.all(Array.from({ length: jobs }, work));
  const held = seeds.length - failed.length;
  console.log(
    `${held} of ${seeds.length} seeds held, in ${runs} runs and ${Math.round(process.uptime())} s.`,
  );
  if (failed.length === 0) return;
  console.log(`To replay the others: npm run simulate -- ${failed.sort((a, b) => a - b).join()}`);
  process.exitCode = 1;
}

await (process.send ? serve() : lead(readOptions()));
