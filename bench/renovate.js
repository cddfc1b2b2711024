// Runs pmbot and Renovate side by side.
import { spawnSync } from 'node:child_process';
import { NODE, pmbotCli, runPmbot, runRenovate } from './bots.js';
import { median } from './measure.js';
import { printHead, printRow } from './table.js';
import { breakingOf, startProject, startScene } from './scene.js';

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
  const pairs = Array.from({ length: 41 }, () => [time(['-e', '']), time([pmbotCli(), '--help'])]);
  const [bare, help] = [0, 1].map((side) => median(pairs.map((pair) => pair[side])));
  console.log(
    `pmbot --help: ${help.toFixed(0)} ms, ${(help / bare).toFixed(2)} times bare Node's ${bare.toFixed(0)} ms\n`,
  );
}

export async function printComparison({ sizes, registries, bots, repeat }) {
  printStartUp();
  printHead(
    'Registry|Size|Bot|Breaking|Run|Seconds|Largest MB|Together MB|API|Registry requests|CI runs|Merge requests|Delivered green',
  );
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
  console.log();
}
