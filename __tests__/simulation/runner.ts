import { type ChildProcess, fork } from 'node:child_process';
import { closeSync, openSync, readFileSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export interface Job {
  cwd: string;
  args: string[];
  env: Record<string, string | undefined>;
  /** The date at which the run starts. */
  now: number;
}

export interface Ending {
  /** `crashed` is a run that ended its process by itself, or never ended. */
  code: number | 'killed' | 'crashed';
  stdout: string;
  stderr: string;
}

const LONGEST_RUN = 120_000;

/** Runs the pmbot of a folder, one run at a time, in a process that stays warm until it is killed. */
export class Runner {
  private worker: ChildProcess | undefined;
  private ended: Promise<unknown> = Promise.resolve();
  private wasKilled = false;
  private readonly outputs: string[];

  constructor(
    private readonly dist: string,
    private readonly folder: string,
  ) {
    this.outputs = ['stdout', 'stderr'].map((name) => join(folder, name));
  }

  async run(job: Job): Promise<Ending> {
    const worker = (this.worker ??= this.start());
    for (const file of this.outputs) truncateSync(file);
    this.wasKilled = false;
    const timer = setTimeout(() => worker.kill('SIGKILL'), LONGEST_RUN);
    const answer = new Promise<number>((resolve) => worker.once('message', resolve).send(job));
    const code = await Promise.race([answer, this.ended.then(() => 'crashed' as const)]);
    clearTimeout(timer);
    if (this.wasKilled) await this.ended;
    const [stdout, stderr] = this.outputs.map((file) => readFileSync(file, 'utf8'));
    return { code: this.wasKilled ? 'killed' : code, stdout, stderr };
  }

  /** SIGKILL for the run and for all that it has started. */
  async kill() {
    if (!this.wasKilled) this.worker?.send('die');
    this.wasKilled = true;
    await this.ended;
  }

  async close() {
    this.worker?.disconnect();
    await this.ended;
  }

  private start() {
    const files = this.outputs.map((file) => openSync(file, 'a'));
    const worker = fork(fileURLToPath(new URL('worker.js', import.meta.url)), [this.dist], {
      stdio: ['ignore', ...files, 'ipc'],
      // Each program that a run starts copies the process's page tables, so a small heap is a fast one.
      // Runs are too short for optimised code to pay.
      execArgv: ['--max-semi-space-size=2', '--single-threaded-gc', '--no-opt'],
      env: { PATH: process.env.PATH, NODE_COMPILE_CACHE: join(this.folder, 'compile-cache') },
    });
    files.forEach((file) => closeSync(file));
    this.ended = new Promise((resolve) => worker.once('exit', resolve)).then(() => (this.worker = undefined));
    return worker;
  }
}
