import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { devNull } from 'node:os';
import { isAbsolute, join } from 'node:path';
import pLimit from 'p-limit';
import { type Forge, PmbotError, type PmbotErrorOptions } from '../../api/index.js';
import type { Git } from '../../system/git.js';
import { showsOutage, tellingPart } from '../../system/logs.js';
import type { Machine } from '../../system/machine.js';
import { sleep } from '../../system/time.js';
import { type Commit, readLog, readTips, type Tip } from './commits.js';

const MIRROR = 'refs/remote/';
const NO_SUCH_REF = 2;
/** How far back a source branch is searched for updates that have landed. */
const HISTORY_LENGTH = 5000;
const WAITS = [300, 1500, 6000];
const TRANSIENT =
  /\b(error|HTTP):? (408|429|5\d\d)\b|empty reply|hung up|early EOF|unexpected disconnect|RPC failed; curl|recv failure|send failure|due to timeout|too slow|cannot lock ref|failed to lock/i;
// A repository on this machine is the user's own: none of its hooks run, and it is not repacked.
const LOCAL_GIT = `git -c core.hooksPath=${devNull} -c receive.autogc=false -c 'safe.directory=*'`;

export const headRef = (branch: string): string => `refs/heads/${branch}`;

/** A folder that the token may not change. */
export type Guarded = NonNullable<ReturnType<NonNullable<Forge['findGuardedFolder']>>>;

export class RefusedPush extends PmbotError {
  constructor(
    message: string,
    readonly guarded: Guarded | undefined,
    options: PmbotErrorOptions,
  ) {
    super(message, 'push-refused', options);
  }
}

export type PushOutcome = { status: 'done' | 'moved' } | { status: 'refused'; error: PmbotError };

/** The forge's side of the repository. Every write is made with a lease, and is safe to repeat. */
export class Remote {
  readonly isLocal: boolean;
  /** What refused pushes have shown. */
  readonly guarded: Guarded[] = [];
  private tips: Tip[] = [];
  private readonly oneFetchAtATime = pLimit(1);
  private earlyHistory: Promise<Git> | undefined;
  private readonly histories = new Map<string, Promise<Commit[]>>();

  constructor(
    private readonly machine: Machine,
    private readonly git: Git,
    private readonly forge: Forge,
    private readonly isShallow: boolean,
  ) {
    this.isLocal = isAbsolute(forge.remote.url);
  }

  /** As last fetched. */
  tip(ref: string): Tip | undefined {
    return this.tips.find((tip) => `refs/${tip.ref}` === ref);
  }

  /** The branches whose names start so, as last fetched. */
  branches(prefix: string): (Tip & { branch: string })[] {
    const found = this.tips.filter(({ ref }) => ref.startsWith(`heads/${prefix}`));
    return found.map((tip) => ({ ...tip, branch: tip.ref.slice('heads/'.length) }));
  }

  /** Brings in these refs. One with a `*` may match any number; any other must exist. */
  fetch(refs: readonly string[]): Promise<void> {
    const specs = refs.map((ref) => `+${ref}:${ref.replace(/^refs\//, MIRROR)}`);
    return this.oneFetchAtATime(async () => {
      const output = await this.download(['fetch', '--prune', ...this.fetchFlags(1), this.url, ...specs]);
      if (output !== undefined) throw await this.fetchFailure(refs, output);
      this.tips = await readTips(this.git, MIRROR);
    });
  }

  /** Makes sure of a commit and `depth - 1` generations before it. False if the forge no longer has it. */
  fetchCommit(commit: string, depth = 1): Promise<boolean> {
    return this.oneFetchAtATime(async () => {
      if (!/^[\da-f]{40,64}$/.test(commit)) return false;
      const isEnough = depth === 1 || !this.isShallow || this.isLocal;
      if (isEnough && (await this.git.ask(['cat-file', '-e', `${commit}^{tree}`])) !== undefined) return true;
      const output = await this.download(['fetch', ...this.fetchFlags(depth), this.url, commit]);
      if (output !== undefined && isTransient(output)) throw await this.fetchFailure([], output);
      return output === undefined;
    });
  }

  /** The same for a commit that is to be pushed again. */
  async fetchToPush(commit: string, parent: string): Promise<boolean> {
    if (!(await this.fetchCommit(commit)) || !(await this.fetchCommit(parent))) return false;
    await this.showParent(commit);
    return true;
  }

  /** The same for a line of so many commits, whose first has a parent that is at hand. */
  async fetchLine(commit: string, length: number): Promise<void> {
    await this.fetchCommit(commit, length);
    await this.showParent(
      (await readLog(this.git, commit, '--first-parent', `--max-count=${length}`)).at(-1)?.commit ?? commit,
    );
  }

  /** Begins to fetch what `history` needs, beside the branch itself. */
  expectHistory(branch: string): void {
    if (!this.isShallow || this.isLocal) return;
    this.earlyHistory = this.cloneHistory(branch);
    this.earlyHistory.catch(() => undefined);
  }

  /** A branch's latest commits up to this one, newest first. A shallow clone fetches them apart, without files. */
  history(branch: string, commit: string): Promise<Commit[]> {
    const read = async (): Promise<Commit[]> => {
      const limit = `--max-count=${HISTORY_LENGTH}`;
      if (!this.isShallow || this.isLocal || !this.tip(headRef(branch)))
        return readLog(this.git, commit, limit);
      const early = this.earlyHistory;
      this.earlyHistory = undefined;
      // The early copy lacks a commit that was pushed while it was made.
      const log = await early?.then((git) => readLog(git, commit, limit)).catch(() => undefined);
      return log ?? readLog(await this.cloneHistory(branch), commit, limit);
    };
    const history = this.histories.get(commit) ?? read();
    this.histories.set(commit, history);
    return history;
  }

  /** Moves a ref from `expected` to `commit`. `undefined` stands for no such ref. */
  async push(ref: string, commit: string | undefined, expected: string | undefined): Promise<PushOutcome> {
    const flags = [
      '--porcelain',
      '--no-verify',
      '--no-signed',
      '--no-follow-tags',
      '--no-recurse-submodules',
    ];
    if (this.isLocal) flags.push(`--receive-pack=${LOCAL_GIT} receive-pack`);
    const args = [
      'push',
      ...flags,
      `--force-with-lease=${ref}:${expected ?? ''}`,
      this.url,
      `${commit ?? ''}:${ref}`,
    ];
    for (let attempt = 0; ; attempt++) {
      const { exitCode, output } = await this.git.attempt(args);
      if (exitCode === 0) {
        await this.record(ref, commit);
        return { status: 'done' };
      }
      // The push may have gone through, and only its answer been lost.
      const isKnown = await this.lookAgain(ref);
      if (isKnown && this.tip(ref)?.commit === commit) return { status: 'done' };
      if (isKnown && this.tip(ref)?.commit !== expected) return { status: 'moved' };
      if (await this.mayRepeat(output, attempt)) continue;
      const error = this.pushFailure(ref, commit, output);
      if (isTransient(output)) throw error;
      return { status: 'refused', error };
    }
  }

  /** Like `push`, but a refusal is thrown. Resolves to whether the lease held. */
  async pushOrThrow(...args: Parameters<Remote['push']>): Promise<boolean> {
    const outcome = await this.push(...args);
    if (outcome.status === 'refused') throw outcome.error;
    return outcome.status === 'done';
  }

  /** Whether `tip` now tells the truth about this ref. Asked first, as a shallow fetch of no ref at all fails. */
  async lookAgain(ref: string): Promise<boolean> {
    const { exitCode, stdout } = await this.git.attempt(['ls-remote', '--exit-code', this.url, ref]);
    if (stdout.startsWith(`${this.tip(ref)?.commit ?? '-'}\t${ref}\n`)) return true;
    try {
      await (exitCode === NO_SUCH_REF ? this.record(ref, undefined) : this.fetch([ref]));
      return true;
    } catch {
      return false;
    }
  }

  /** A forge refuses a commit whose parent the clone hides. */
  private showParent(commit: string): Promise<void> {
    const file = join(this.git.dir, '.git/shallow');
    return this.oneFetchAtATime(() => {
      if (existsSync(file)) writeFileSync(file, readFileSync(file, 'utf8').replace(`${commit}\n`, ''));
    });
  }

  private async cloneHistory(branch: string): Promise<Git> {
    const dir = this.machine.makeTempDir();
    const flags = [
      '--quiet',
      '--bare',
      '--template=',
      '--no-tags',
      '--filter=tree:0',
      `--depth=${HISTORY_LENGTH}`,
    ];
    const output = await this.download(['clone', ...flags, `--branch=${branch}`, this.url, dir]);
    if (output !== undefined) throw await this.fetchFailure([], output);
    return this.git.at(dir);
  }

  private get url(): string {
    return this.forge.remote.url;
  }

  private fetchFlags(depth: number): string[] {
    const flags = ['--quiet', '--no-tags', '--no-recurse-submodules', '--no-write-fetch-head'];
    if (this.isLocal) return [...flags, `--upload-pack=${LOCAL_GIT} upload-pack`];
    // Without a depth, an older branch would bring the whole history into a shallow clone.
    return this.isShallow ? [...flags, `--depth=${depth}`] : flags;
  }

  /** Resolves to git's output if it fails for good. */
  private async download(args: string[]): Promise<string | undefined> {
    for (let attempt = 0; ; attempt++) {
      const { exitCode, output } = await this.git.attempt(args);
      if (exitCode === 0) return undefined;
      if (!(await this.mayRepeat(output, attempt))) return output;
    }
  }

  private record(ref: string, commit: string | undefined): Promise<void> {
    const mirrored = ref.replace(/^refs\//, MIRROR);
    return this.oneFetchAtATime(async () => {
      await this.git.run(['update-ref', ...(commit ? [mirrored, commit] : ['-d', mirrored])]);
      this.tips = await readTips(this.git, MIRROR);
    });
  }

  private async mayRepeat(output: string, attempt: number): Promise<boolean> {
    const wait = WAITS[attempt];
    if (wait === undefined || !isTransient(output)) return false;
    await sleep(wait, this.machine.signal);
    return true;
  }

  private async fetchFailure(refs: readonly string[], output: string): Promise<PmbotError> {
    const exact = refs.find((ref) => !ref.includes('*'));
    const asked =
      exact &&
      !isTransient(output) &&
      (await this.git.attempt(['ls-remote', '--exit-code', this.url, exact]));
    if (asked && asked.exitCode === NO_SUCH_REF) {
      const branch = exact.slice(headRef('').length);
      return new PmbotError(`There is no branch ${branch} in ${this.url}.`, 'no-source-branch', {
        remedy: 'Push it first, or name another with --source-branch.',
      });
    }
    return new PmbotError(`Could not fetch from ${this.url}:\n${this.telling(output)}`, 'fetch-failed', {
      remedy: isTransient(output)
        ? 'Check the network and the forge, then run again.'
        : 'Check the project, and that the token is valid and may read its repository.',
    });
  }

  private pushFailure(ref: string, commit: string | undefined, output: string): PmbotError {
    const what = `${commit ? 'push' : 'delete'} ${ref.replace(headRef(''), '')}`;
    const usual = this.isLocal
      ? 'If that branch is checked out, switch to another.'
      : 'Check that the token may write to the repository, and that no rule protects that branch.';
    return new RefusedPush(
      `Could not ${what}:\n${this.telling(output)}`,
      this.forge.findGuardedFolder?.(output),
      {
        remedy: isTransient(output)
          ? 'Check the network and the forge, then run again.'
          : (this.forge.explainRefusedPush?.(output) ?? usual),
      },
    );
  }

  private telling(output: string): string {
    return tellingPart(this.machine.masker.mask(output).replace(/^(To .*|Done)$/gm, ''));
  }
}

function isTransient(output: string): boolean {
  return (
    !/\b(error|HTTP):? 40[0134]\b|exists; cannot create|not our ref|unadvertised object/.test(output) &&
    (TRANSIENT.test(output) || showsOutage(output))
  );
}
