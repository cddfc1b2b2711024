import type { ActionArguments, ActionPlugin, SkippedAction, TidyArguments } from '../api/index.js';
import { outcomeOf } from '../report/outcome.js';
import { mergeStatus } from '../report/phrases.js';
import { BaseAction } from './shared/base.js';
import { FORGE_ITEM_OPTIONS, type ItemResult } from './shared/forge-item.js';
import { EntryMergeRequest, type MergeRequestConfig } from './shared/merge-request.js';
import { flagOption, namesOption, optionsSchema } from './shared/options.js';

class CreateMergeRequest extends BaseAction<MergeRequestConfig> {
  async execute(config: MergeRequestConfig, args: ActionArguments): Promise<ItemResult | SkippedAction> {
    const entry = args.packageManagerUpdateState;
    const mergeRequest = await EntryMergeRequest.of(this.context, this.logger, config, args);
    if (!mergeRequest) return { skipped: 'This provider has no merge requests.' };
    if (!entry.publication || outcomeOf(entry).delivered.length === 0)
      return { skipped: 'No update passed, so there is nothing to merge.' };
    if (mergeStatus(entry) === 'merged') return { skipped: 'The updates are already merged.' };
    const { request, status } = await mergeRequest.offer();
    return { status, url: request.url, number: request.number };
  }

  async tidy(config: MergeRequestConfig, args: TidyArguments): Promise<void> {
    if (!args.obsolete.updates) return;
    await (await EntryMergeRequest.of(this.context, this.logger, config, args))?.withdraw();
  }
}

const plugin: ActionPlugin<MergeRequestConfig> = {
  name: 'create-merge-request',
  type: 'action',
  needsForge: true,
  core: CreateMergeRequest,
  configSchema: optionsSchema({
    ...FORGE_ITEM_OPTIONS,
    reviewers: namesOption('User names.'),
    draft: flagOption('Open it as a draft.'),
    closeOpen: flagOption("Close this entry's older merge requests."),
    squash: flagOption('GitLab: squash the commits on merging.'),
    deleteSourceBranch: flagOption('GitLab: delete the update branch on merging.'),
    maintainerCanModify: flagOption('GitHub: let maintainers push to the update branch.'),
  }),
};

export default plugin;
