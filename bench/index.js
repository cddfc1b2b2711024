// Runs pmbot and Renovate side by side. docs/benchmark.md has the method and the options.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { installPeers, NODE, PMBOT, runPmbot, runRenovate } from './bots.js';
import { median } from './measure.js';
import { breakingOf, REGISTRIES, startProject, startScene } from './scene.js';

const BREAKING = [0, 2];
const CHOICES = { registries: Object.keys(REGISTRIES), bots: ['pmbot', 'grouped', 'separate'] };

function refuse(message) {
  console.error(message);
  process.exit(2);
}

function readOptions() {
  const defaults = { sizes: '10,50,500', repeat: '3', ...CHOICES };
  const options = Object.entries(defaults).map(([name, value]) => [
    name,
    { type: 'string', default: String(value) },
  ]);
  try {
    const { values } = parseArgs({ options: Object.fromEntries(options) });
    const lists = Object.entries(values).map(([name, value]) => [name, value.split(',')]);
    for (const [name, list] of lists) {
      const wrong = list.find((item) => !(CHOICES[name]?.includes(item) ?? /^[1-9]\d*$/.test(item)));
      if (wrong !== undefined) throw new Error(`--${name} cannot be "${wrong}"`);
    }
    return Object.fromEntries(lists);
  } catch (error) {
    const usage = Object.entries(defaults).map(([name, value]) => `--${name} ${value}`);
    return refuse(`${error.message}\nThe options and their defaults: ${usage.join(' ')}`);
  }
}

/** A cold run and a rerun, each with its median time and memory. */
async function runTwice(project, repeat, runBot) {
  const rounds = [[], []];
  for (let round = 0; round < repeat; round++) {
    const scene = await startScene(project);
    const { forge, registry } = scene;
    for (const results of rounds) {
      forge.requests.length = registry.requests.length = 0;
      const result = await runBot(scene);
      results.push({
        ...result,
        api: forge.apiCalls().length,
        asked: registry.requests.length,
        offers: scene.offers(),
      });
    }
    await forge.close();
  }
  return rounds.map((results) => ({
    ...results[0],
    ...Object.fromEntries(
      ['seconds', 'largest', 'together'].map((key) => [key, median(results.map((one) => one[key]))]),
    ),
  }));
}

const printRow = (...cells) => console.log(`| ${cells.join(' | ')} |`);

function printRuns({ kind, size }, bot, counts, runs) {
  for (const [index, { seconds, largest, together, api, asked, ciRuns, offers }] of runs.entries()) {
    const delivered = counts.map((count) => {
      const breaking = breakingOf(size, count);
      return offers.filter((names) => !names.some((name) => breaking.includes(name))).flat().length;
    });
    const about = [kind, size, bot, counts.join(' / '), ['cold', 'rerun'][index]];
    const cost = [seconds.toFixed(2), Math.round(largest), Math.round(together), api, asked, ciRuns];
    printRow(...about, ...cost, offers.length, delivered.join(' / '));
  }
}

function printStartUp() {
  const time = (args) => {
    const start = performance.now();
    spawnSync(NODE, args, { env: {}, cwd: process.env.TEST_TEMP });
    return performance.now() - start;
  };
  const pairs = Array.from({ length: 41 }, () => [time(['-e', '']), time([PMBOT, '--help'])]);
  const [bare, help] = [0, 1].map((side) => median(pairs.map((pair) => pair[side])));
  console.log(
    `pmbot --help: ${help.toFixed(0)} ms, ${(help / bare).toFixed(2)} times bare Node's ${bare.toFixed(0)} ms\n`,
  );
}

const { sizes, registries, bots, repeat } = readOptions();
if (spawnSync('time', ['-f', '%M', 'true']).status !== 0)
  refuse('The benchmark needs Linux and GNU time: apt-get install time.');
process.env.TEST_TEMP = mkdtempSync(join(tmpdir(), 'pmbench-'));
process.on('exit', () => rmSync(process.env.TEST_TEMP, { recursive: true, force: true }));
console.log(`Renovate ${installPeers()}, ${availableParallelism()} cores`);
printStartUp();

const COLUMNS =
  'Registry|Size|Bot|Breaking|Run|Seconds|Largest MB|Together MB|API|Registry requests|CI runs|Merge requests|Delivered green';
printRow(...COLUMNS.split('|'));
printRow(...COLUMNS.split('|').fill('---'));
for (const kind of registries) {
  for (const size of sizes.map(Number)) {
    const project = await startProject(size, kind);
    for (const count of bots.includes('pmbot') ? BREAKING : []) {
      const runs = await runTwice(project, Number(repeat), (scene) =>
        runPmbot(scene, breakingOf(size, count)),
      );
      printRuns(project, 'pmbot', [count], runs);
    }
    // Renovate does the same whatever breaks, so each of its runs is judged both ways.
    for (const mode of bots.filter((bot) => bot !== 'pmbot')) {
      const grouped = mode === 'grouped';
      const runs = await runTwice(project, grouped ? Number(repeat) : 1, (scene) =>
        runRenovate(scene, { grouped }),
      );
      printRuns(project, `Renovate, ${mode}`, BREAKING, runs);
    }
    await project.registry.close();
  }
}
