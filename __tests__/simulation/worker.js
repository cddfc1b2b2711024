// Runs pmbot again and again in one process, since starting Node would cost as much as the run.
// What a run changes about the process is put back after it.
import childProcess from 'node:child_process';
import { subscribe } from 'node:diagnostics_channel';
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { pathToFileURL } from 'node:url';

const home = pathToFileURL(`${process.argv[2]}/`);
const { runCli } = await import(new URL('index.js', home));

const exit = process.exit.bind(process);
const originals = [
  [childProcess, { ...childProcess }],
  [fs, { write: fs.write, writeSync: fs.writeSync, writeFileSync: fs.writeFileSync }],
  ...[process.stdout, process.stderr].map((stream) => [stream, { write: stream.write }]),
];

const children = new Set();
subscribe('child_process', ({ process: child }) => {
  children.add(child.once('exit', () => children.delete(child)));
});

/** As a runner ends a job: every process at once, and none may clean up. */
function die() {
  for (const { pid } of children) {
    try {
      process.kill(-pid, 'SIGKILL');
    } catch {
      // It has just ended.
    }
  }
  process.kill(process.pid, 'SIGKILL');
}

async function run({ cwd, args, env, now }) {
  for (const name of Object.keys(process.env)) Reflect.deleteProperty(process.env, name);
  Object.assign(process.env, env);
  process.chdir(cwd);
  process.argv = [process.execPath, 'pmbot', ...args];
  const startedAt = Date.now();
  let code;
  process.uptime = () => (Date.now() - startedAt) / 1000;
  process.exit = (given) => void (code = given);

  await runCli({ version: '0.0.0', home, clock: { now: () => now + Date.now() - startedAt } });

  for (const [owner, functions] of originals) Object.assign(owner, functions);
  syncBuiltinESMExports();
  for (const event of ['SIGHUP', 'SIGINT', 'SIGTERM', 'uncaughtException', 'beforeExit']) {
    process.removeAllListeners(event);
  }
  for (const stream of [process.stdout, process.stderr]) stream.removeAllListeners('error');
  process.send(code);
}

process.on('message', (message) => {
  if (message === 'die') return die();
  run(message).catch((error) => {
    originals[1][1].writeSync(2, `${error.stack}\n`);
    exit(1);
  });
});
process.on('disconnect', () => exit(0));
