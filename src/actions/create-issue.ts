import type {
  ActionArguments,
  ActionPlugin,
  Issue,
  Issues,
  PackageManagerUpdateState,
  SkippedAction,
  TidyArguments,
} from '../api/index.js';
import { outcomeOf } from '../report/outcome.js';
import { digest } from '../system/digest.js';
import { readMarker } from '../system/markers.js';
import { BaseAction } from './shared/base.js';
import {
  factsOf,
  FORGE_ITEM_OPTIONS,
  forgeFor,
  type ForgeItemConfig,
  type ItemResult,
  saysAlready,
  userNames,
} from './shared/forge-item.js';
import { flagOption, optionsSchema, titleOf } from './shared/options.js';

async function listOwn(issues: Issues, { updateBranch }: PackageManagerUpdateState): Promise<Issue[]> {
  return (await issues.listOpen()).filter(({ body }) => readMarker(body)?.entry === updateBranch);
}

class CreateIssue extends BaseAction<ForgeItemConfig> {
  async execute(config: ForgeItemConfig, args: ActionArguments): Promise<ItemResult | SkippedAction> {
    const entry = args.packageManagerUpdateState;
    const { issues } = await forgeFor(this.context, config);
    if (!issues) return { skipped: 'This provider has no issues.' };
    if (outcomeOf(entry).heldBack.length === 0) return { skipped: 'Nothing is held back.' };

    let open = await listOwn(issues, entry);
    const result = await this.write(issues, config, entry, open[0]);
    if (config.closeOpen === false) return result;
    // A run beside this one may have opened one too. Both then keep the newest.
    if (result.status === 'created') open = await listOwn(issues, entry);
    const { url, number } = open.find((issue) => issue.number > result.number) ?? result;
    const older = open.filter((issue) => issue.number < number);
    await this.close(issues, older, `Superseded by ${url}.`);
    return { ...result, url, number };
  }

  async tidy(config: ForgeItemConfig, args: TidyArguments): Promise<void> {
    if (!args.obsolete.heldBack) return;
    const { issues } = await forgeFor(this.context, config);
    if (!issues) return;
    const open = await listOwn(issues, args.packageManagerUpdateState);
    await this.close(issues, open, 'Closed because no update is held back any more.');
  }

  private async write(
    issues: Issues,
    config: ForgeItemConfig,
    entry: PackageManagerUpdateState,
    newest: Issue | undefined,
  ): Promise<ItemResult> {
    const { additionalText, labels, assignees } = config;
    const title = await titleOf(config.title, entry);
    const facts = outcomeOf(entry).heldBack.map(({ update }) => factsOf(update));
    // Not the title as shown: its emoji follows the other updates, which are no news here.
    const content = digest([config.title, additionalText, facts]);
    if (newest && saysAlready(newest, content))
      return { status: 'unchanged', url: newest.url, number: newest.number };

    const { issueBody } = await import('../report/bodies.js');
    const body = issueBody(entry, {
      limit: issues.bodyLimit,
      marker: { entry: entry.updateBranch, content },
      additionalText,
      jobUrl: this.context.urls.update,
      sourceBranch: this.context.projectUpdateState.sourceBranch,
    });
    const inPlace = newest && config.closeOpen !== false;
    const { url, number } = inPlace
      ? await issues.update(newest, { title, body })
      : await issues.create({ title, body, labels, assignees: userNames(assignees) });
    return { status: inPlace ? 'updated' : 'created', url, number };
  }

  private async close(issues: Issues, obsolete: Issue[], comment: string): Promise<void> {
    for (const issue of obsolete) {
      await issues.close(issue, { comment });
      this.logger.info(`Closed ${issue.url}`);
    }
  }
}

const plugin: ActionPlugin<ForgeItemConfig> = {
  name: 'create-issue',
  type: 'action',
  needsForge: true,
  core: CreateIssue,
  configSchema: optionsSchema({
    ...FORGE_ITEM_OPTIONS,
    closeOpen: flagOption(
      'Keep at most one open. False opens another whenever the held-back updates change.',
    ),
  }),
};

export default plugin;
