import { setMaxListeners } from 'node:events';
import type { Environment, Http, RunOptions, RunResult, Tools } from '../api/index.js';
import { childEnvironment } from './environment.js';
import type { Connections } from './http/connections.js';
import { createHttp } from './http/transport.js';
import type { Masker } from './secrets.js';
import { TempFolders } from './temp.js';
import { anySignal, type Clock } from './time.js';

export interface MachineOptions {
  env: Environment;
  masker: Masker;
  debug: (message: string) => void;
  clock?: Clock;
}

function newController(): AbortController {
  const controller = new AbortController();
  setMaxListeners(0, controller.signal);
  return controller;
}

/** One run's processes, connections and temporary folders. */
export class Machine {
  readonly env: Environment;
  readonly masker: Masker;
  readonly http: Http;
  readonly clock: Clock;
  private controller = newController();
  private connections: Promise<Connections> | undefined;
  private readonly temp = new TempFolders();
  private readonly debug: (message: string) => void;

  constructor({ env, masker, debug, clock = Date }: MachineOptions) {
    this.clock = clock;
    this.env = env;
    this.masker = masker;
    this.debug = debug;
    this.http = createHttp({
      connections: () =>
        (this.connections ??= import('./http/connections.js').then(
          ({ Connections }) => new Connections(env),
        )),
      signal: () => this.controller.signal,
      debug,
    });
  }

  /** Aborts when the run is interrupted. */
  get signal(): AbortSignal {
    return this.controller.signal;
  }

  /** Ends every process and request, and refuses new ones. */
  interrupt(reason: Error): void {
    this.controller.abort(reason);
  }

  /** After an interrupt, admits processes and requests again for this long, to clean up. */
  allowCleanup(milliseconds: number): void {
    if (!this.signal.aborted) return;
    const reason: unknown = this.signal.reason;
    const controller = (this.controller = newController());
    setTimeout(() => {
      controller.abort(reason);
    }, milliseconds).unref();
  }

  async run(
    command: string,
    args: readonly string[],
    options: RunOptions & { shell?: boolean } = {},
  ): Promise<RunResult> {
    this.debug(`$ ${[command, ...args].join(' ').slice(0, 500)}`);
    const signal = anySignal(this.signal, options.signal);
    const { runProcess } = await import('./process.js');
    return runProcess(command, args, {
      ...options,
      env: childEnvironment(this.env, this.masker, options),
      signal,
    });
  }

  makeTempDir(): string {
    return this.temp.make();
  }

  /** What plugins get. Processes start in `cwd` unless told otherwise; git gets `gitEnv` too. */
  tools(cwd: string, gitEnv: Environment = {}): Tools {
    return {
      run: (command, args, options) => this.run(command, args, { cwd, ...options }),
      git: (args, options) => this.run('git', args, { cwd, ...options, env: { ...gitEnv, ...options?.env } }),
      http: this.http,
      env: this.env,
      addSecret: (secret) => {
        this.masker.add(secret);
      },
      makeTempDir: () => this.makeTempDir(),
    };
  }

  async close(): Promise<void> {
    await (await this.connections)?.close();
    this.temp.removeAll();
  }
}
