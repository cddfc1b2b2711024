import { devNull } from 'node:os';
import { isAbsolute } from 'node:path';
import pLimit from 'p-limit';
import { type Forge, PmbotError } from '../../api/index.js';
import type { Git } from '../../system/git.js';
import { showsOutage, tellingPart } from '../../system/logs.js';
import type { Machine } from '../../system/machine.js';
import { sleep } from '../../system/time.js';
import { readTips, type Tip } from './commits.js';

const MIRROR = 'refs/remote/';
const NO_SUCH_REF = 2;
const WAITS = [300, 1500, 6000];
const TRANSIENT =
  /\b(error|HTTP):? (408|429|5\d\d)\b|empty reply|hung up|early EOF|unexpected disconnect|RPC failed; curl|recv failure|send failure|due to timeout|too slow|cannot lock ref|failed to lock/i;
// A repository on this machine is the user's own: none of its hooks run, and it is not repacked.
const LOCAL_GIT = `git -c core.hooksPath=${devNull} -c receive.autogc=false -c 'safe.directory=*'`;

export const headRef = (branch: string): string => `refs/heads/${branch}`;

export type PushOutcome = { status: 'done' | 'moved' } | { status: 'refused'; error: PmbotError };

/** The forge's side of the repository. Every write is made with a lease, and is safe to repeat. */
export class Remote {
  readonly isLocal: boolean;
  private tips: Tip[] = [];
  private readonly oneFetchAtATime = pLimit(1);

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

  /** Brings in these refs. One that ends in `*` may match any number; any other must exist. */
  fetch(refs: readonly string[]): Promise<void> {
    const flags = ['--quiet', '--no-tags', '--prune', '--no-recurse-submodules', '--no-write-fetch-head'];
    // Without a depth, an older branch would bring the whole history into a shallow clone.
    if (this.isLocal) flags.push(`--upload-pack=${LOCAL_GIT} upload-pack`);
    else if (this.isShallow) flags.push('--depth=1');
    const specs = refs.map((ref) => `+${ref}:${ref.replace(/^refs\//, MIRROR)}`);
    return this.oneFetchAtATime(async () => {
      for (let attempt = 0; ; attempt++) {
        const { exitCode, output } = await this.git.attempt(['fetch', ...flags, this.url, ...specs]);
        if (exitCode === 0) break;
        if (!(await this.mayRepeat(output, attempt))) throw await this.fetchFailure(refs, output);
      }
      this.tips = await readTips(this.git, MIRROR);
    });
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

  private get url(): string {
    return this.forge.remote.url;
  }

  /** Whether `tip` now tells the truth about this ref. Asked first, as a shallow fetch of no ref at all fails. */
  private async lookAgain(ref: string): Promise<boolean> {
    const { exitCode } = await this.git.attempt(['ls-remote', '--exit-code', this.url, ref]);
    try {
      await (exitCode === NO_SUCH_REF ? this.record(ref, undefined) : this.fetch([ref]));
      return true;
    } catch {
      return false;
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
    const exact = refs.find((ref) => !ref.endsWith('*'));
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
    return new PmbotError(`Could not ${what}:\n${this.telling(output)}`, 'push-refused', {
      remedy: isTransient(output)
        ? 'Check the network and the forge, then run again.'
        : (this.forge.explainRefusedPush?.(output) ?? usual),
    });
  }

  private telling(output: string): string {
    return tellingPart(this.machine.masker.mask(output).replace(/^(To .*|Done)$/gm, ''));
  }
}

function isTransient(output: string): boolean {
  return (
    !/\b(error|HTTP):? 40[0134]\b|exists; cannot create/.test(output) &&
    (TRANSIENT.test(output) || showsOutage(output))
  );
}
