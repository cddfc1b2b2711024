import type {
  ActionArguments,
  ActionPlugin,
  AlertArguments,
  ItemResult,
  SkippedAction,
  TidyArguments,
} from '../api/index.js';
import { mergeStatus } from '../report/phrases.js';
import { BaseAction } from './shared/base.js';
import { FORGE_ITEM_OPTIONS } from './shared/forge-item.js';
import {
  alertOnMergeRequest,
  describeMergeRequest,
  hasOffer,
  type MergeRequestConfig,
  tidyMergeRequest,
} from './shared/merge-request.js';
import { flagOption, namesOption, optionsSchema } from './shared/options.js';

class CreateMergeRequest extends BaseAction<MergeRequestConfig> {
  async execute(config: MergeRequestConfig, args: ActionArguments): Promise<ItemResult | SkippedAction> {
    const { mergeRequest, packageManagerUpdateState: entry } = args;
    if (!mergeRequest) return { skipped: 'This provider has no merge requests.' };
    if (!hasOffer(entry)) return { skipped: 'No update passed, so there is nothing to merge.' };
    if (mergeStatus(entry) === 'merged') return { skipped: 'The updates are already merged.' };
    return mergeRequest.offer(await describeMergeRequest(config, args, this.context, this.logger));
  }

  alert(_config: unknown, args: AlertArguments): Promise<object> {
    return alertOnMergeRequest(args);
  }

  tidy(config: MergeRequestConfig, args: TidyArguments): Promise<void> {
    return tidyMergeRequest(config, args, this.context, this.logger);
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
