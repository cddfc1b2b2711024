// What the check for advisories adds to `pmbot info`, when nothing is affected. Usage: node bench/advisories.js
// It runs the committed bundle, or with TEST_SOURCE=1 the source.
import { join } from 'node:path';
import { createJiti } from 'jiti';
import setUp from '../__tests__/support/global-setup.js';
import { measure, median } from './measure.js';

const SIZES = [2000, 20_000];
const DIRECT = 20;
const REPEAT = 5;

setUp();
const support = (path) => createJiti(import.meta.url).import(`../__tests__/support/${path}.ts`);
const { startOsv } = await support('osv');
const { startNpmRegistry } = await support('registries/npm');
const { createRepository } = await support('repository');

const nameOf = (index) => `pkg-${index}`;
const needs = (indexes) => Object.fromEntries(indexes.map((index) => [nameOf(index), '^1.0.0']));
const direct = Array.from({ length: DIRECT }, (_, index) => index);

/** A tree in which each package needs three others. */
function filesOf(size, registry) {
  const manifest = { name: 'shop', dependencies: needs(direct) };
  const packages = Array.from({ length: size }, (_, index) => {
    const name = nameOf(index);
    const below = [0, 1, 2].map((child) => DIRECT + index * 3 + child).filter((child) => child < size);
    const resolved = `${registry.url}${name}/-/${name}-1.0.0.tgz`;
    return [`node_modules/${name}`, { version: '1.0.0', resolved, dependencies: needs(below) }];
  });
  const lock = {
    name: 'shop',
    lockfileVersion: 3,
    packages: { '': manifest, ...Object.fromEntries(packages) },
  };
  return { 'package.json': manifest, 'package-lock.json': lock };
}

const registry = await startNpmRegistry(
  Object.fromEntries(direct.map((index) => [nameOf(index), ['1.0.0']])),
);
const osv = await startOsv();
const env = { PATH: process.env.PATH, ...registry.env };
console.log(
  '| Locked packages | Batch queries | Without, seconds | With, seconds | Added | Memory with, MB |',
);
console.log('| --- | --- | --- | --- | --- | --- |');
for (const size of SIZES) {
  const cwd = createRepository({
    ...filesOf(size, registry),
    'with.yml': { version: 1, defaults: { advisories: { source: osv.url } } },
    'without.yml': { version: 1 },
  });
  const runs = { with: [], without: [] };
  for (let round = 0; round < REPEAT; round++) {
    for (const name of ['without', 'with']) {
      osv.batches.length = 0;
      const args = [join(process.env.TEST_DIST, 'cli.js'), 'info', '--json', '--config', `${name}.yml`];
      runs[name].push(await measure(process.execPath, args, { cwd, env }));
    }
  }
  const { advisoryCheck } = JSON.parse(runs.with[0].stdout).packageManagerUpdates[0];
  if (advisoryCheck.packages !== size)
    throw new Error(`Not all were checked: ${JSON.stringify(advisoryCheck)}`);
  const [before, after] = [runs.without, runs.with].map((all) => median(all.map(({ seconds }) => seconds)));
  const seconds = [before, after, after - before].map((it) => it.toFixed(2));
  const memory = median(runs.with.map(({ largest }) => largest)).toFixed(0);
  console.log(`| ${[size, osv.batches.length, ...seconds, memory].join(' | ')} |`);
}
await Promise.all([registry.close(), osv.close()]);
