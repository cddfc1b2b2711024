// pmbot beside Renovate, and then a month of a busy repository. docs/benchmark.md has the method and the options.
// It runs the committed bundle, or with TEST_SOURCE=1 the source.
import { spawnSync } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { parseArgs } from 'node:util';
import setUp from '../__tests__/support/global-setup.js';
import { installPeers } from './bots.js';
import { printMonth } from './month/index.js';
import { printComparison } from './renovate.js';
import { REGISTRIES } from './scene.js';

const CHOICES = { registries: Object.keys(REGISTRIES), bots: ['pmbot', 'grouped', 'separate'] };
const FLAGS = ['month', 'no-month', 'logs', 'every-job'];

function refuse(message) {
  console.error(message);
  process.exit(2);
}

function readOptions() {
  const defaults = { sizes: '10,50,500', repeat: '5', ...CHOICES, seed: '1', days: '30' };
  const options = Object.entries(defaults).map(([name, value]) => [
    name,
    { type: 'string', default: String(value) },
  ]);
  try {
    const flags = FLAGS.map((name) => [name, { type: 'boolean' }]);
    const { values } = parseArgs({ options: Object.fromEntries([...options, ...flags]) });
    const lists = Object.keys(defaults).map((name) => [name, values[name].split(',')]);
    for (const [name, list] of lists) {
      const wrong = list.find((item) => !(CHOICES[name]?.includes(item) ?? /^[1-9]\d*$/.test(item)));
      if (wrong !== undefined) throw new Error(`--${name} cannot be "${wrong}"`);
    }
    if (values.month && values['no-month']) throw new Error('--month and --no-month leave nothing to run');
    return { ...values, ...Object.fromEntries(lists) };
  } catch (error) {
    const usage = Object.entries(defaults).map(([name, value]) => `--${name} ${value}`);
    return refuse(
      `${error.message}\nThe options and their defaults: ${usage.join(' ')}\nThe flags: --${FLAGS.join(' --')}`,
    );
  }
}

const options = readOptions();
if (!options.month) {
  if (spawnSync('time', ['-f', '%M', 'true']).status !== 0)
    refuse('The benchmark needs Linux and GNU time: apt-get install time.');
  console.log(`Renovate ${installPeers()}, ${availableParallelism()} cores`);
}
// Only now, as it drops the certificates that the install may need.
setUp();
if (!options.month) await printComparison(options);
if (!options['no-month']) {
  for (const seed of options.seed)
    for (const days of options.days)
      await printMonth({
        seed: Number(seed),
        days: Number(days),
        logs: options.logs,
        everyJob: options['every-job'],
      });
}
