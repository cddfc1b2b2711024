import { type MergeRequest, PmbotError, type Publication } from '../../api/index.js';
import { listSome } from '../../system/wording.js';
import type { Snapshot } from '../git/commits.js';
import { headRef } from '../git/remote.js';
import type { Branch } from '../model/offer.js';
import type { Run } from '../model/run.js';
import { landedOn, readBranch } from '../read/branch.js';

const ATTEMPTS = 3;

/** One of pmbot's branches on the forge. Every write has a lease, and none touches a person's work. */
export class OwnBranch {
  constructor(
    private readonly run: Run,
    readonly name: string,
    private readonly base: Snapshot,
    /** The merge requests from it. */
    private readonly requests: readonly MergeRequest[] = [],
  ) {}

  /** As last fetched or pushed. */
  read(): Promise<Branch> {
    return readBranch(this.run, this.name, this.base, this.requests);
  }

  async readAgain(): Promise<Branch> {
    if (await this.run.remote.lookAgain(headRef(this.name))) return this.read();
    throw new PmbotError(`Could not read ${this.name} again, so nothing was changed.`, 'fetch-failed', {
      remedy: 'Check the network and the forge, then run again.',
    });
  }

  /** Why git cannot have a branch of this name, if so. */
  obstacle(): PmbotError | undefined {
    const inTheWay = this.run.remote.branches(`${this.name}/`).map(({ branch }) => branch);
    if (inTheWay.length === 0) return undefined;
    const message = `Git cannot have ${this.name} beside ${listSome(inTheWay, 20)}, as the earlier Pmbot named its branches.`;
    return new PmbotError(message, 'branch-blocked', {
      remedy: 'Delete those branches, or set another branchPrefix.',
    });
  }

  /** Puts a tree there, on top of a commit of the source branch, unless it is there already. */
  async place(
    { tree, base: baseCommit }: { tree: string; base: string },
    makeCommit: () => Promise<string>,
  ): Promise<Publication> {
    const { remote } = this.run;
    let commit: string | undefined;
    for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
      const { tip, offer, isTakenOver } = await this.read();
      if (tip && isTakenOver) return { status: 'left-alone', commit: tip.commit, tree: tip.tree, baseCommit };
      if (offer?.base === baseCommit && offer.tree === tree)
        return { status: 'unchanged', commit: offer.commit, tree, baseCommit };
      if (tip && !offer) await this.keep(tip.commit);
      commit ??= await makeCommit();
      if (await remote.pushOrThrow(headRef(this.name), commit, tip?.commit))
        return { status: 'pushed', commit, tree, baseCommit };
    }
    throw new PmbotError(`${this.name} keeps moving while pmbot pushes to it.`, 'push-refused', {
      remedy: 'Let only one run work on an entry at a time.',
    });
  }

  /** Deletes it, unless a person has worked on it. */
  async remove(): Promise<void> {
    const { offer } = await this.read();
    if (offer) await this.run.remote.pushOrThrow(headRef(this.name), undefined, offer.commit);
  }

  /** A person's commits that were never merged stay in the repository. Their closed merge request has them too. */
  private async keep(commit: string): Promise<void> {
    const isMerged = this.requests.some(
      ({ state, headCommit }) => state === 'merged' && headCommit === commit,
    );
    if (isMerged || (await landedOn(this.run, this.base))(commit)) return;
    const ref = `refs/pmbot/kept/${commit}`;
    const { status } = await this.run.remote.push(ref, commit, undefined);
    if (status === 'done')
      this.run.logger.info(`The commits that people added to ${this.name} are kept at ${ref}`);
  }
}
