import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { PmbotError, type RunOptions, type RunResult } from '../api/index.js';
import { BoundedOutput } from './bounded-output.js';
import { codeOf, messageOf } from './errors.js';

const GRACE_BEFORE_KILL = 2000;
const GRACE_FOR_PIPES = 1000;
const KIB = 1024;
const IS_WINDOWS = process.platform === 'win32';

export interface SpawnOptions extends Omit<RunOptions, 'allowEnv'> {
  /** `command` is a line for the shell. Its stdout is not kept apart, as it may be huge. */
  shell?: boolean;
}

function signalGroup({ pid }: ChildProcess, signal: NodeJS.Signals): void {
  if (pid === undefined) return;
  try {
    if (IS_WINDOWS) spawnSync('taskkill', ['/pid', String(pid), '/t', '/f']);
    else process.kill(-pid, signal);
  } catch {
    // The group has already ended.
  }
}

function startFailure(command: string, error: unknown, cwd: string | undefined): PmbotError {
  if (cwd !== undefined && !existsSync(cwd)) return new PmbotError(`${cwd} does not exist.`, 'no-directory');
  if (codeOf(error) !== 'ENOENT') {
    return new PmbotError(`Could not start ${command}: ${messageOf(error)}`, 'start-failed', {
      cause: error,
    });
  }
  return new PmbotError(`${command} is not installed, or is not on the PATH.`, 'missing-tool', {
    remedy: `Install ${command} before pmbot runs.`,
  });
}

/** Runs a program in a process group of its own, with exactly `env`. Nothing of that group outlives the call. */
export async function runProcess(
  command: string,
  args: readonly string[],
  { cwd, env, input, timeout, signal, shell }: SpawnOptions,
): Promise<RunResult> {
  signal?.throwIfAborted();
  const child = spawn(command, args, { cwd, env, shell, detached: !IS_WINDOWS });
  const output = new BoundedOutput(64 * KIB, 512 * KIB);
  const stdout = new BoundedOutput(64 * KIB * KIB, 0);
  child.stdout.on('data', (chunk: Buffer) => {
    output.push(chunk);
    if (!shell) stdout.push(chunk);
  });
  child.stderr.on('data', (chunk: Buffer) => {
    output.push(chunk);
  });
  // A program that does not read its input is not at fault.
  child.stdin.on('error', () => undefined).end(input);

  const timers: NodeJS.Timeout[] = [];
  const after = (delay: number, action: () => void): void => void timers.push(setTimeout(action, delay));
  const stop = (): void => {
    signalGroup(child, 'SIGTERM');
    after(GRACE_BEFORE_KILL, () => {
      signalGroup(child, 'SIGKILL');
    });
  };
  let timedOut = false;
  if (timeout) {
    after(Math.min(timeout, 2 ** 31 - 1), () => {
      timedOut = true;
      stop();
    });
  }
  signal?.addEventListener('abort', stop);
  child.once('exit', () => {
    if (!IS_WINDOWS) signalGroup(child, 'SIGKILL');
    // A daemon that left the group may hold the pipes open for ever.
    after(GRACE_FOR_PIPES, () => {
      child.stdout.destroy();
      child.stderr.destroy();
    });
  });

  try {
    await once(child, 'close');
  } catch (error) {
    throw startFailure(command, error, cwd);
  } finally {
    timers.forEach(clearTimeout);
    signal?.removeEventListener('abort', stop);
  }
  signal?.throwIfAborted();
  return {
    // One that catches the signal and exits with 0 has still overrun.
    exitCode: (timedOut as boolean) ? 124 : (child.exitCode ?? 128),
    stdout: stdout.toBuffer().toString(),
    output: output.toBuffer().toString(),
    timedOut,
  };
}
