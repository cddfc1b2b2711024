// Runs pmbot and Renovate side by side. docs/benchmark.md has the method and the options.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { installPeers, NODE, PMBOT, runPmbot, runRenovate } from './bots.js';
import { median } from './measure.js';
import { breakingOf, REGISTRIES, startProject, startScene } from './scene.js';

const CHOICES = { registries: Object.keys(REGISTRIES), bots: ['pmbot', 'grouped', 'separate'] };

function refuse(message) {
  console.error(message);
  process.exit(2);
}

function readOptions() {
  const defaults = { sizes: '10,50,500', repeat: '5', ...CHOICES };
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

/** Renovate does the same whatever breaks, so each of its runs is judged both ways. Slow ones run once. */
function contestantsFor(size) {
  const pmbot = (count) => (scene) => runPmbot(scene, breakingOf(size, count));
  const renovate = (grouped) => (scene) => runRenovate(scene, { grouped });
  return [
    { bot: 'pmbot', name: 'pmbot', counts: [0], run: pmbot(0) },
    { bot: 'pmbot', name: 'pmbot', counts: [2], run: pmbot(2), isSlow: true },
    { bot: 'grouped', name: 'Renovate, grouped', counts: [0, 2], run: renovate(true) },
    { bot: 'separate', name: 'Renovate, separate', counts: [0, 2], run: renovate(false), isSlow: true },
  ].map((contestant) => ({ ...contestant, cold: [], rerun: [] }));
}

async function runColdAndAgain(project, { run, cold, rerun }) {
  const scene = await startScene(project);
  const { forge, registry } = scene;
  for (const results of [cold, rerun]) {
    forge.requests.length = registry.requests.length = 0;
    const result = await run(scene);
    results.push({
      ...result,
      api: forge.apiCalls().length,
      asked: registry.requests.length,
      offers: scene.offers(),
    });
  }
  await forge.close();
}

const printRow = (...cells) => console.log(`| ${cells.join(' | ')} |`);

function printRuns({ kind, size }, { name, counts, cold, rerun }) {
  for (const [when, results] of Object.entries({ cold, rerun })) {
    const [{ api, asked, ciRuns, offers }] = results;
    const middle = (key) => median(results.map((result) => result[key]));
    const delivered = counts.map((count) => {
      const breaking = breakingOf(size, count);
      return offers.filter((names) => !names.some((one) => breaking.includes(one))).flat().length;
    });
    const cost = [
      middle('seconds').toFixed(2),
      middle('largest').toFixed(0),
      middle('together').toFixed(0),
      api,
      asked,
      ciRuns,
    ];
    printRow(kind, size, name, counts.join(' / '), when, ...cost, offers.length, delivered.join(' / '));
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
    const contestants = contestantsFor(size).filter(({ bot }) => bots.includes(bot));
    // They take turns, as a machine's speed drifts.
    for (let round = 0; round < Number(repeat); round++) {
      for (const contestant of contestants)
        if (round === 0 || !contestant.isSlow) await runColdAndAgain(project, contestant);
    }
    for (const contestant of contestants) printRuns(project, contestant);
    await project.registry.close();
  }
}
