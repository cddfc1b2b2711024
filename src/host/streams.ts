import childProcess from 'node:child_process';
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { isRecord } from '../system/errors.js';
import type { Output } from '../system/output.js';

type Functions = Record<string, (...args: unknown[]) => unknown>;

function rewriteArguments(module: object, names: string[], rewrite: (args: unknown[]) => unknown[]): void {
  for (const name of names) {
    const original = (module as Functions)[name];
    if (!original) continue;
    (module as Functions)[name] = new Proxy(original, {
      apply: (target, self, args: unknown[]) => Reflect.apply(target, self, rewrite(args)),
    });
  }
}

function withoutStdout(argument: unknown): unknown {
  if (!isRecord(argument) || !argument.stdio) return argument;
  const { stdio } = argument;
  const streams: unknown[] = Array.isArray(stdio) ? stdio : [stdio, stdio, stdio];
  const isStdout = (stream: unknown, index: number): boolean =>
    stream === 1 || stream === process.stdout || (stream === 'inherit' && index === 1);
  return { ...argument, stdio: streams.map((stream, index) => (isStdout(stream, index) ? 2 : stream)) };
}

/**
 * Outside plugins print with `console.log` and start programs of their own. What they print is masked, and under
 * `--json` all of it goes to stderr. Node cannot redirect a descriptor, so the functions that reach it are wrapped.
 */
export function guardStreams(output: Output): void {
  output.openStreams();
  for (const name of ['stdout', 'stderr'] as const) {
    process[name].write = (chunk: string | Uint8Array, ...rest: unknown[]): boolean => {
      const text = typeof chunk === 'string' ? chunk : Buffer.from(chunk).toString();
      if (name === 'stdout') output.writeOut(text);
      else output.writeError(text);
      const done = rest.at(-1);
      if (typeof done === 'function') process.nextTick(done);
      return true;
    };
  }
  if (!output.jsonOnly) return;
  const starters = ['spawn', 'spawnSync', 'execSync', 'execFileSync', 'fork'];
  rewriteArguments(childProcess, starters, (args) => args.map(withoutStdout));
  // Node's own stream for a stdout that is a file keeps the function that it was made with.
  rewriteArguments(fs, ['write', 'writeSync', 'writeFileSync'], ([to, ...rest]) => [
    to === 1 ? 2 : to,
    ...rest,
  ]);
  syncBuiltinESMExports();
}
