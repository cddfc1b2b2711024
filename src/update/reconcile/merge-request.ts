import type {
  ItemAccess,
  ItemResult,
  MergeOutcome,
  MergeRequest,
  MergeRequests,
  SkippedAction,
  UpdateRequest,
  WantedMergeRequest,
} from '../../api/index.js';
import type { Change } from '../model/change.js';
import { openRequestOf } from '../model/decision.js';
import type { Run } from '../model/run.js';
import type { Reading } from '../read/index.js';
import type { OwnBranch } from './branch.js';
import { awaitChecks } from './checks.js';
import { sayOnce } from './comments.js';
import { compose, forgeFor, listVersions, retiredBody, saysAlready } from './item.js';

/** What the merge request is to show. It changes when an action has the proposal verified again. */
export interface RequestFacts {
  reading: Reading;
  branch: OwnBranch;
  /** Those on the branch. */
  changes: Change[];
  /** The branch holds more than `changes`, so the body that describes all of it stays. */
  isFrozen: boolean;
  wasPushed: boolean;
  holdsBack: boolean;
}

/** The one open merge request of a proposal. */
export class OwnRequest implements UpdateRequest {
  /** As last read or written in this run, with the token that did. */
  private latest: { request?: MergeRequest; api: MergeRequests } | undefined;

  /** A person has merged or closed it since this run read it. */
  private ended: SkippedAction | undefined;

  constructor(
    private readonly run: Run,
    private readonly api: MergeRequests,
    private readonly facts: () => RequestFacts,
  ) {}

  get url(): string | undefined {
    return this.open?.url;
  }

  isOpen(): boolean {
    return this.open !== undefined;
  }

  async offer(wanted: WantedMergeRequest): Promise<ItemResult | SkippedAction> {
    const { reading, changes, isFrozen } = this.facts();
    const result = (status: ItemResult['status'], { url, number }: MergeRequest): ItemResult => ({
      status,
      url,
      number,
    });
    const known = this.open;
    if (known && this.latest && (isFrozen || saysAlready(known, wanted))) return result('unchanged', known);

    const forge = await forgeFor(this.run, wanted);
    const api = forge.mergeRequests ?? this.api;
    const { current, older } = await this.readAgain(api);
    if (this.ended) return this.ended;
    let request = current;
    let status: ItemResult['status'] = 'unchanged';
    if (!request || !(isFrozen || saysAlready(request, wanted))) {
      const { earlierBranches } = reading.decisions;
      const marker = {
        entry: reading.proposal.branch,
        config: this.run.scope.id,
        ...listVersions(changes, api.bodyLimit),
        earlier: earlierBranches.length > 0 ? earlierBranches : undefined,
      };
      // Release notes take a while, and the body is read again after them, as late as can be.
      const frame = { marker, forge, limit: api.bodyLimit };
      let text = await compose(request, wanted, frame);
      const latest = request && (await this.readAgain(api)).current;
      if (request && !latest) return this.endedBy(request);
      if (latest && (latest.body !== request?.body || latest.title !== request.title))
        text = await compose(latest, wanted, frame);
      status = latest ? 'updated' : 'created';
      const branches = { headBranch: reading.proposal.branch, baseBranch: this.run.sourceBranch };
      request = await (latest
        ? api.update(latest, text)
        : api.create({ ...wanted.options, ...branches, ...text }));
      this.latest = { request, api };
    }
    if (wanted.closeOpen !== false)
      for (const each of older) await this.retire(api, each, `Superseded by ${request.url}.`);
    return result(status, request);
  }

  async awaitChecks(options: Parameters<UpdateRequest['merge']>[0]): Promise<MergeOutcome | undefined> {
    const request = this.open;
    const { reading, wasPushed } = this.facts();
    if (!request) return undefined;
    const outcome = await awaitChecks(this.run, {
      request,
      commit: options.commit,
      ci: reading.proposal.entries[0].settings.ci,
      isFresh: wasPushed || openRequestOf(reading.decisions) === undefined,
      queue: async (hasOptionalChecks) =>
        this.api.mergeAfterChecks?.(request, { ...options, hasOptionalChecks }),
      unqueue: async () => {
        if (request.queued) await this.api.cancelMerge?.(request);
      },
    });
    if (outcome?.status === 'merged') this.latest = { api: this.api };
    return outcome;
  }

  async merge(options: Parameters<UpdateRequest['merge']>[0]): Promise<MergeOutcome> {
    const request = this.open;
    if (!request) return { status: 'blocked', message: `There is no open ${this.api.noun}.` };
    // A new commit is queued anew, as the forge was told to expect the old one.
    if (request.queued && !this.facts().wasPushed) return { status: 'queued' };
    const outcome = await this.api.merge(request, options);
    if (outcome.status === 'merged') this.latest = { api: this.api };
    return outcome;
  }

  async comment(topic: string, text: string): Promise<void> {
    if (this.open) await sayOnce(this.run, this.latest?.api ?? this.api, this.open, { topic, text });
  }

  async withdraw(access: ItemAccess = {}): Promise<void> {
    const { branch, holdsBack } = this.facts();
    const api = (await forgeFor(this.run, access)).mergeRequests ?? this.api;
    const why = holdsBack ? 'no update passes CI any more' : 'nothing is left to update';
    const comment = `Closed because ${why}. pmbot opens a new ${api.noun} when there is something to deliver.`;
    const { current, older } = await this.readAgain(api);
    if (current && !(await branch.readAgain()).isTakenOver) {
      await this.retire(api, current, comment);
      this.latest = { api };
    }
    if (access.closeOpen !== false) for (const each of older) await this.retire(api, each, comment);
  }

  private endedBy({ url }: MergeRequest): SkippedAction {
    return (this.ended = { skipped: `A person has just merged or closed ${url}.` });
  }

  private get open(): MergeRequest | undefined {
    return this.latest ? this.latest.request : openRequestOf(this.facts().reading.decisions);
  }

  /** `older` are those of the earlier Pmbot, whose branches had a run's number at the end. */
  private async readAgain(api: MergeRequests): Promise<{ current?: MergeRequest; older: MergeRequest[] }> {
    const { branch } = this.facts().reading.proposal;
    const known = this.open;
    // Another user's counts only if it has been found to stand on pmbot's commit.
    const open = await api.listOpen(this.run.sourceBranch, { anyAuthor: known !== undefined });
    const own = open.filter(
      ({ number, otherAuthor }) => otherAuthor === undefined || number === known?.number,
    );
    const current = own.find(({ headBranch }) => headBranch === branch);
    this.latest = { request: current, api };
    if (known && !current) this.endedBy(known);
    const isOlder = ({ headBranch }: MergeRequest): boolean =>
      headBranch !== branch && headBranch.replace(/\/\d+$/, '') === branch;
    return { current, older: own.filter(isOlder) };
  }

  private async retire(api: MergeRequests, request: MergeRequest, comment: string): Promise<void> {
    await api.close(request, { comment, body: retiredBody(request, this.facts().reading.proposal.branch) });
    this.run.logger.info(`Closed ${request.url}`);
  }
}
