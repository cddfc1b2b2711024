import type {
  ActionArguments,
  ActionContext,
  Forge,
  Logger,
  MergeRequest,
  MergeRequests,
  PackageManagerUpdateState,
} from '../../api/index.js';
import { outcomeOf, targetOf } from '../../report/outcome.js';
import { digest } from '../../system/digest.js';
import { type Marker, readMarker, versionKey, withMarker } from '../../system/markers.js';
import {
  factsOf,
  forgeFor,
  type ForgeItemConfig,
  type ItemResult,
  saysAlready,
  userNames,
} from './forge-item.js';
import { titleOf } from './options.js';

export interface MergeRequestConfig extends ForgeItemConfig {
  reviewers?: string[];
  draft?: boolean;
  squash?: boolean;
  deleteSourceBranch?: boolean;
  maintainerCanModify?: boolean;
}

export type EntryArguments = Pick<
  ActionArguments,
  'packageManagerUpdateState' | 'packageManagerUpdateConfig'
>;

interface Offer {
  request: MergeRequest;
  status: ItemResult['status'];
}

/** A version's key takes 11 characters, and the marker may fill a third of a body. */
const BODY_PER_VERSION = 33;

/** The one open merge request of an entry. */
export class EntryMergeRequest {
  private readonly entry: PackageManagerUpdateState;

  /** `undefined` on a forge without merge requests. */
  static async of(
    context: ActionContext,
    logger: Logger,
    config: MergeRequestConfig,
    args: EntryArguments,
  ): Promise<EntryMergeRequest | undefined> {
    const forge = await forgeFor(context, config);
    return (
      forge.mergeRequests && new EntryMergeRequest(forge, forge.mergeRequests, context, logger, config, args)
    );
  }

  private constructor(
    private readonly forge: Forge,
    readonly mergeRequests: MergeRequests,
    private readonly context: ActionContext,
    private readonly logger: Logger,
    private readonly config: MergeRequestConfig,
    private readonly args: EntryArguments,
  ) {
    this.entry = args.packageManagerUpdateState;
  }

  async isOpen(): Promise<boolean> {
    return (await this.listOpen()).some(({ headBranch }) => headBranch === this.entry.updateBranch);
  }

  /** Opens it, or brings its title and body up to date. */
  async offer(): Promise<Offer> {
    const open = await this.listOpen();
    const current = open.find(({ headBranch }) => headBranch === this.entry.updateBranch);
    const offered = await this.write(current);
    if (this.config.closeOpen !== false) {
      for (const older of open.filter((request) => request !== current)) {
        await this.retire(older, `Superseded by ${offered.request.url}.`);
      }
    }
    return offered;
  }

  /** Closes it because it has nothing left to offer. */
  async withdraw(): Promise<void> {
    const { heldBack } = outcomeOf(this.entry);
    const why = heldBack.length > 0 ? 'no update passes CI any more' : 'nothing is left to update';
    const comment = `Closed because ${why}. pmbot opens a new ${this.mergeRequests.noun} when there is something to deliver.`;
    for (const request of await this.listOpen()) {
      if (request.headBranch === this.entry.updateBranch || this.config.closeOpen !== false)
        await this.retire(request, comment);
    }
  }

  /** With those of the earlier Pmbot, whose branches had a run's number at the end. */
  private async listOpen(): Promise<MergeRequest[]> {
    const { updateBranch } = this.entry;
    const open = await this.mergeRequests.listOpen(this.context.projectUpdateState.sourceBranch);
    return open.filter(
      ({ headBranch }) => headBranch === updateBranch || headBranch.replace(/\/\d+$/, '') === updateBranch,
    );
  }

  private async retire(request: MergeRequest, comment: string): Promise<void> {
    const marker = { ...readMarker(request.body), entry: this.entry.updateBranch, retired: true as const };
    await this.mergeRequests.close(request, { comment, body: withMarker(request.body, marker) });
    this.logger.info(`Closed ${request.url}`);
  }

  private async write(current: MergeRequest | undefined): Promise<Offer> {
    const { mergeRequests, config } = this;
    const title = await titleOf(config.title, this.entry);
    const content = this.fingerprint(title);
    if (current && saysAlready(current, content)) return { request: current, status: 'unchanged' };

    const body = await this.renderBody(content);
    if (current) return { request: await mergeRequests.update(current, { title, body }), status: 'updated' };
    const request = await mergeRequests.create({
      headBranch: this.entry.updateBranch,
      baseBranch: this.context.projectUpdateState.sourceBranch,
      title,
      body,
      draft: config.draft ?? false,
      labels: config.labels,
      assignees: userNames(config.assignees),
      reviewers: userNames(config.reviewers),
      squash: config.squash ?? true,
      deleteSourceBranch: config.deleteSourceBranch ?? true,
      maintainerCanModify: config.maintainerCanModify ?? true,
    });
    return { request, status: 'created' };
  }

  private get wantsReleaseNotes(): boolean {
    return this.args.packageManagerUpdateConfig.releaseNotes !== false;
  }

  private fingerprint(title: string): string {
    const { delivered, heldBack, undecided, notTried } = outcomeOf(this.entry);
    const { publication, verification } = this.entry;
    return digest([
      [title, this.config.additionalText, this.wantsReleaseNotes],
      [publication?.tree, verification?.method, verification?.command],
      [...delivered, ...[...heldBack, ...undecided].map(({ update }) => update)].map(factsOf),
      notTried.map(({ update, version, reason }) => [update.dependency.name, version, reason.code]),
    ]);
  }

  private async renderBody(content: string): Promise<string> {
    // Loaded only now: most runs change nothing.
    const { mergeRequestBody } = await import('../../report/bodies.js');
    const { fetchChanges } = await import('../../report/release-notes/fetch.js');
    const { forge, context, entry } = this;
    const { bodyLimit, noun } = this.mergeRequests;
    const { delivered } = outcomeOf(entry);
    const versions = delivered.map((update) => versionKey(update.dependency.name, targetOf(update)));
    const marker: Marker = {
      entry: entry.updateBranch,
      versions: [...new Set(versions)].slice(0, bodyLimit / BODY_PER_VERSION),
      content,
    };
    const comparePath = { GITHUB: '/', GITLAB: '/-/' }[context.updateRunData.gitProvider.type];
    return mergeRequestBody(entry, {
      limit: bodyLimit,
      noun,
      marker,
      additionalText: this.config.additionalText,
      jobUrl: context.urls.update,
      changes: this.wantsReleaseNotes ? await fetchChanges(delivered, forge, this.logger) : undefined,
      ownForge: comparePath ? { [forge.url]: comparePath } : {},
    });
  }
}
