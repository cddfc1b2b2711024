import type { Environment, LogDetails, Logger, Progress } from '../api/index.js';
import { Channel } from './channel.js';
import { isRecord } from './errors.js';
import { plainText } from './logs.js';
import type { Masker } from './secrets.js';

export type Level = keyof Logger;

const STYLES: Record<Level, [label: string, color: number]> = {
  debug: ['', 2],
  info: ['', 0],
  warn: ['Warning: ', 33],
  error: ['Error: ', 31],
};
const CLEAR_LINE = '\r\x1b[2K';

/** Everything that pmbot prints passes through here, and so through the masker. */
export class Output {
  verbose = false;
  /** stdout is kept for the state, so all other text goes to stderr. */
  jsonOnly = false;
  /** Folds what follows in the job's log; `undefined` ends the fold. */
  group: (title: string | undefined) => void = () => undefined;

  private readonly toStdout = new Channel('stdout');
  private toStderr = new Channel('stderr');
  private readonly statuses = new Map<object, string>();
  private statusShown = false;

  constructor(
    private readonly masker: Masker,
    private readonly env: Environment,
  ) {}

  /** A runner reads the two streams apart, and would put a fold's end in the wrong place. */
  logToStdout(): void {
    this.toStderr = this.toStdout;
  }

  /** From now on, the streams may be wrapped. */
  openStreams(): void {
    for (const channel of [this.toStdout, this.toStderr]) channel.open();
  }

  usesColor(stream: 'stdout' | 'stderr'): boolean {
    const { NO_COLOR, FORCE_COLOR, TERM } = this.env;
    if (NO_COLOR) return false;
    return FORCE_COLOR ? FORCE_COLOR !== '0' : process[stream].isTTY && TERM !== 'dumb';
  }

  /** A command's result. */
  writeOut(text: string): void {
    this.emit(this.jsonOnly ? this.toStderr : this.toStdout, this.safe(text));
  }

  writeError(text: string): void {
    this.emit(this.toStderr, this.safe(text));
  }

  writeJson(data: unknown): void {
    const json = JSON.stringify(this.masker.maskData(data), null, 2);
    this.emit(this.toStdout, `${json.replaceAll('##[', '#\\u0023[')}\n`);
  }

  /** A workflow command of pmbot's own. It goes where the log goes, so that the two stay in order. */
  writeCommand(text: string): void {
    this.emit(this.toStderr, `${text}\n`);
  }

  log(level: Level, message: string): void {
    if (level === 'debug' && !this.verbose) return;
    const [label, color] = STYLES[level];
    const text = label + plainText(this.masker.mask(message));
    this.writeError(color && this.usesColor('stderr') ? `\x1b[${color}m${text}\x1b[0m\n` : `${text}\n`);
  }

  /** Under `--verbose`: where an error came from, and each of its causes. */
  logStack(error: unknown): void {
    for (let cause = error, depth = 0; isRecord(cause) && depth < 5; cause = cause.cause, depth++) {
      if (typeof cause.stack === 'string')
        this.log('debug', `${depth > 0 ? 'Caused by ' : ''}${cause.stack}`);
    }
  }

  /** Its lines carry `[scope]` or `[scope/context]`. */
  logger(scope?: string): Logger {
    const at =
      (level: Level) =>
      (message: unknown, details?: LogDetails): void => {
        const name = [scope, details?.context].filter(Boolean).join('/');
        const cause = details?.error === undefined ? '' : `: ${(details.error as Error).toString()}`;
        this.log(level, `${name && `[${name}] `}${String(message)}${cause}`);
      };
    return { debug: at('debug'), info: at('info'), warn: at('warn'), error: at('error') };
  }

  /** A line that stays at the foot of a terminal. Elsewhere each message is a plain line of this level. */
  progress(first: string | undefined, level: Level = 'info'): Progress {
    const key = {};
    const redraw = (): void => {
      this.emit(this.toStderr, '');
    };
    const update = (message: string): void => {
      if (!process.stderr.isTTY || this.env.TERM === 'dumb') {
        this.log(level, message);
        return;
      }
      this.statuses.set(key, plainText(this.masker.mask(message)).replace(/\s+/g, ' '));
      redraw();
    };
    if (first !== undefined) update(first);
    return {
      update,
      remove: () => {
        if (this.statuses.delete(key)) redraw();
      },
    };
  }

  async flush(): Promise<void> {
    this.statuses.clear();
    this.emit(this.toStderr, '');
    await Promise.all([this.toStdout.flush(), this.toStderr.flush()]);
  }

  /** GitHub's runner obeys `::` at the start of a line and `##[` anywhere. */
  private safe(text: string): string {
    const masked = this.masker.mask(text);
    if (!this.env.GITHUB_ACTIONS) return masked;
    return masked.replace(/^((?:[^\S\r\n]|\u0085)*)::/gm, '$1: :').replaceAll('##[', '## [');
  }

  private emit(channel: Channel, text: string): void {
    if (this.statusShown) this.toStderr.write(CLEAR_LINE);
    if (text) channel.write(text);
    const status = [...this.statuses.values()].at(-1);
    this.statusShown = status !== undefined && (text === '' || text.endsWith('\n'));
    if (this.statusShown)
      this.toStderr.write(`… ${status ?? ''}`.slice(0, (process.stderr.columns || 80) - 1));
  }
}
