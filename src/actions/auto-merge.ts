import {
  type ActionArguments,
  type ActionPlugin,
  PmbotError,
  type SkippedAction,
  type TidyArguments,
} from '../api/index.js';
import { outcomeOf } from '../report/outcome.js';
import { messageOf } from '../system/errors.js';
import { BaseAction } from './shared/base.js';
import { type EntryArguments, EntryMergeRequest, type MergeRequestConfig } from './shared/merge-request.js';
import { fillIn, flagOption, optionsSchema, TEMPLATE } from './shared/options.js';

interface AutoMergeConfig {
  squash?: boolean;
  commitMessage?: string;
  removeUpdateBranch?: boolean;
}

interface Merge {
  commit: string;
  squash: boolean;
  message: string;
  removeBranch: boolean;
}

type Merged = { status: 'merged' | 'queued'; commit?: string; url?: string } | SkippedAction;

const DEFAULT_MESSAGE = 'chore: update {{slug}} dependencies';
const MOST_ATTEMPTS = 3;

/** The options of the entry's `create-merge-request`, if it has one that runs for this outcome. */
function mergeRequestConfig(args: EntryArguments): MergeRequestConfig | undefined {
  const { status } = args.packageManagerUpdateState;
  const listed = args.packageManagerUpdateConfig.actions?.find(
    ({ name, on }) => name === 'create-merge-request' && (on?.some((each) => each === status) ?? true),
  );
  return listed && (listed.config ?? {});
}

/** The commit that may land, or why there is none. */
function verifiedCommit({ packageManagerUpdateState: entry }: EntryArguments): string | SkippedAction {
  const { publication, status } = entry;
  if (publication?.status === 'left-alone')
    return { skipped: "The update branch holds someone else's commit." };
  const passed = (status === 'success' || status === 'partial') && outcomeOf(entry).delivered.length > 0;
  return passed && publication
    ? publication.commit
    : { skipped: 'No update passed, so there is nothing to merge.' };
}

class AutoMerge extends BaseAction<AutoMergeConfig> {
  async execute(config: AutoMergeConfig, args: ActionArguments): Promise<Merged> {
    if (this.context.updateRunData.gitProvider.type === 'LOCAL')
      return { skipped: 'pmbot never changes a branch of your checkout.' };
    const nothing = verifiedCommit(args);
    if (typeof nothing !== 'string') return nothing;
    await args.branch.refresh();
    for (let attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
      const commit = verifiedCommit(args);
      if (typeof commit !== 'string') return commit;
      const entry = args.packageManagerUpdateState;
      const message =
        (await fillIn(config.commitMessage ?? '', entry)).trim() || (await fillIn(DEFAULT_MESSAGE, entry));
      const merge = {
        commit,
        message,
        squash: config.squash ?? true,
        removeBranch: config.removeUpdateBranch ?? true,
      };
      // A merge request that a push went around would end up closed, which reads as declined.
      const hasMergeRequest = mergeRequestConfig(args) ?? (await this.withOwn(args, (own) => own.isOpen()));
      const merged = await (hasMergeRequest ? this.mergeOnForge(merge, args) : this.push(merge, args));
      if (merged !== 'refreshed') return merged;
    }
    throw new PmbotError(
      `${this.context.projectUpdateState.sourceBranch} kept moving while the updates were verified, so nothing was merged.`,
      'source-moving',
      { remedy: 'The next run tries again. Schedule it for a quieter hour if this recurs.' },
    );
  }

  /** Closes the merge request that it opened for a protected branch. */
  async tidy(_config: AutoMergeConfig, args: TidyArguments): Promise<void> {
    const hasOwnAction = args.packageManagerUpdateConfig.actions?.some(
      ({ name }) => name === 'create-merge-request',
    );
    if (args.obsolete.updates && !hasOwnAction) await this.withOwn(args, (own) => own.withdraw());
  }

  /** A token that only pushes need not be allowed to list merge requests, so a refusal is no failure. */
  private async withOwn<Result>(
    args: EntryArguments,
    use: (own: EntryMergeRequest) => Promise<Result>,
  ): Promise<Result | undefined> {
    try {
      const own = await EntryMergeRequest.of(this.context, this.logger, {}, args);
      return own && (await use(own));
    } catch (error) {
      this.logger.debug(`Did not look for an open merge request: ${messageOf(error)}`);
      return undefined;
    }
  }

  private async push(
    merge: Merge,
    args: ActionArguments,
    forgeCanMerge = true,
  ): Promise<Merged | 'refreshed'> {
    const landing = await args.branch.land(merge.squash ? { squashMessage: merge.message } : {});
    if (landing.status === 'moved') {
      await args.branch.refresh();
      return 'refreshed';
    }
    if (landing.status === 'landed') {
      if (merge.removeBranch) await args.branch.remove();
      return { status: 'merged', commit: landing.commit };
    }
    if (forgeCanMerge && (await this.context.getForge()).mergeRequests) return this.mergeOnForge(merge, args);
    throw new PmbotError(
      `The updates could not be put on ${this.context.projectUpdateState.sourceBranch}: ${landing.message}`,
      'merge-refused',
      { remedy: `They are on ${args.packageManagerUpdateState.updateBranch}, to merge by hand.` },
    );
  }

  private async mergeOnForge(merge: Merge, args: ActionArguments): Promise<Merged | 'refreshed'> {
    const own = await EntryMergeRequest.of(this.context, this.logger, mergeRequestConfig(args) ?? {}, args);
    const { mergeRequests } = await this.context.getForge();
    if (!own || !mergeRequests) return this.push(merge, args, false);

    const { request } = await own.offer();
    const { url } = request;
    // The forge would merge onto a head that nobody tested, so look once more, as late as possible.
    if (await args.branch.refresh()) return 'refreshed';
    // A new commit is queued anew, as the forge was told to expect the old one.
    if (request.queued && args.packageManagerUpdateState.publication?.status === 'unchanged')
      return { status: 'queued', url };

    const outcome = await mergeRequests.merge(request, merge);
    if (outcome.status === 'blocked') {
      throw new PmbotError(`${url} cannot be merged: ${outcome.message}`, 'merge-blocked', {
        remedy:
          "Merge it by hand, or let the token's user merge and turn on the forge's auto-merge for the repository.",
      });
    }
    if (outcome.status === 'merged' && merge.removeBranch) await args.branch.remove();
    return { status: outcome.status, url };
  }
}

const plugin: ActionPlugin<AutoMergeConfig> = {
  name: 'auto-merge',
  type: 'action',
  needsForge: true,
  core: AutoMerge,
  configSchema: optionsSchema({
    squash: flagOption('Land the updates as one commit.'),
    commitMessage: TEMPLATE,
    removeUpdateBranch: flagOption('Delete the update branch afterwards.'),
  }),
};

export default plugin;
