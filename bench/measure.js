// Wall time and memory of one program and its children. Linux only.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const SAMPLE_EVERY = 40;

function read(path) {
  try {
    return readFileSync(path, 'utf8');
  } catch {
    // The process has just ended.
    return '';
  }
}

/** In kB, for a process and all that descend from it. */
function residentSize(root) {
  const statuses = readdirSync('/proc').flatMap((pid) =>
    Number(pid) >= root ? read(`/proc/${pid}/status`) : [],
  );
  const field = (status, name) => Number(new RegExp(`^${name}:\\s+(\\d+)`, 'm').exec(status)?.[1] ?? 0);
  const family = new Set([root]);
  for (const pid of family) {
    for (const status of statuses) if (field(status, 'PPid') === pid) family.add(field(status, 'Pid'));
  }
  return statuses.reduce(
    (sum, status) => sum + (family.has(field(status, 'Pid')) ? field(status, 'VmRSS') : 0),
    0,
  );
}

/** `largest` is the peak of the largest single process, as GNU time gives it. `together` is sampled. Both in MB. */
export async function measure(command, args, options) {
  const report = join(process.env.TEST_TEMP, 'time');
  const start = performance.now();
  const child = spawn('time', ['-f', '%M', '-o', report, command, ...args], options);
  let [stdout, stderr, together] = ['', '', 0];
  child.stdout.on('data', (text) => (stdout += text));
  child.stderr.on('data', (text) => (stderr += text));
  const sampler = setInterval(() => (together = Math.max(together, residentSize(child.pid))), SAMPLE_EVERY);
  const [code] = await once(child, 'close').finally(() => clearInterval(sampler));
  const seconds = (performance.now() - start) / 1000;
  if (code !== 0) throw new Error(`${args[0]} exited with ${code}:\n${(stdout + stderr).slice(-4000)}`);
  return { stdout, seconds, largest: Number(read(report)) / 1024, together: together / 1024 };
}

export const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
