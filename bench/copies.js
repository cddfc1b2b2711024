// Times what a command trial spends on a large tree. Usage: node bench/copies.js [files]
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createJiti } from 'jiti';

const jiti = createJiti(import.meta.url);
// Loaded ahead, as jiti hands out a half-loaded module when two imports of it overlap.
await jiti.import('../src/system/process.ts');
const { Machine } = await jiti.import('../src/system/machine.ts');
const { Masker } = await jiti.import('../src/system/secrets.ts');
const { readCheckout } = await jiti.import('../src/update/git/checkout.ts');
const { Workspace } = await jiti.import('../src/update/git/workspace.ts');

const TRIALS = 6;
const files = Number(process.argv[2] ?? 50_000);
if (!Number.isInteger(files) || files < 1) {
  console.error(`"${process.argv[2]}" is not a number of files. Give a whole number above 0, or none.`);
  process.exit(2);
}

const git = (cwd, args, input) =>
  execFileSync('git', ['-c', 'user.name=bench', '-c', 'user.email=bench@example.test', ...args], {
    cwd,
    input,
    encoding: 'utf8',
  }).trim();

function createRepository(dir) {
  const rows = ['commit refs/heads/main', 'committer bench <bench@example.test> 0 +0000', 'data 0'];
  for (let file = 0; file < files; file++) {
    const path = `src/${Math.floor(file / 1000)}/${Math.floor(file / 25)}/${file}.js`;
    rows.push(`M 644 inline ${path}`, 'data <<END', `// File ${file}\n`.repeat(40), 'END');
  }
  git(dir, ['init', '--quiet', '--initial-branch=main']);
  git(dir, ['fast-import', '--quiet'], `${rows.join('\n')}\n`);
  return dir;
}

const times = {};
async function timed(step, action) {
  const start = performance.now();
  const result = await action();
  (times[step] ??= []).push((performance.now() - start) / 1000);
  return result;
}

const machine = new Machine({ env: process.env, masker: new Masker(), debug: () => {} });
try {
  const checkout = await readCheckout(machine, createRepository(machine.makeTempDir()));
  const workspace = await Workspace.create(machine, checkout, { url: checkout.topDir, env: {} });
  const isLock = (path) => path === 'lock';
  for (let trial = 0; trial < TRIALS; trial++) {
    await timed('reset the scratch clone', () => workspace.reset(checkout.head));
    writeFileSync(join(workspace.dir, 'lock'), `${trial}\n`);
    const tree = await timed('record the update', () => workspace.snapshot(isLock));
    const commit = git(workspace.dir, ['commit-tree', '-p', checkout.head, '-m', 'Trial', tree]);
    await timed('make and clear the copy', () =>
      workspace.withCopy(commit, [], async (dir) => {
        mkdirSync(join(dir, 'build'));
        for (const path of ['build/out.js', 'src/0/0/0.js']) writeFileSync(join(dir, path), 'built\n');
        await timed('record `afterUpdate`', () => workspace.snapshotCopy(dir, tree, isLock));
      }),
    );
    times['make and clear the copy'][trial] -= times['record `afterUpdate`'][trial];
  }
} finally {
  await machine.close();
}

console.log('| Step | First trial, seconds | Later trials, median |\n| --- | --- | --- |');
for (const [step, [first, ...later]] of Object.entries(times)) {
  const median = later.sort((a, b) => a - b)[Math.floor(later.length / 2)];
  console.log(`| ${step} | ${first.toFixed(2)} | ${median.toFixed(2)} |`);
}
