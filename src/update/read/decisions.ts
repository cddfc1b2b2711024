import pLimit from 'p-limit';
import type { MergeRequest } from '../../api/index.js';
import { readMarker, versionKey } from '../../system/markers.js';
import { coveredBy } from '../../system/paths.js';
import type { Commit, Snapshot } from '../git/commits.js';
import { headRef } from '../git/remote.js';
import { changedPaths } from '../git/trees.js';
import type { Close, Decisions, Refusal } from '../model/decision.js';
import type { Project } from '../model/project.js';
import type { Proposal } from '../model/proposal.js';
import { isIgnored, rulesFor } from '../model/rules.js';
import type { Run } from '../model/run.js';
import { branchesToRead } from './earlier.js';
import { type Listed, listedIn, listRequests, ownCommitOf } from './requests.js';

const BRANCHES_AT_ONCE = 4;
/** Requests that have lost their marker each cost a fetch, so only the newest of them are read. */
const MOST_UNMARKED = 5;

/** A version that a project could move to. */
interface Candidate {
  project: Project;
  name: string;
  version: string;
  key: string;
  /** The config does not let it move that far. */
  isRuledOut: boolean;
}

/** A merge request that is known to be pmbot's. */
interface Proven {
  request: MergeRequest;
  listed: Listed[];
  /** Those of the versions in it that are still to be had. */
  candidates: Candidate[];
}

function candidatesOf(run: Run, project: Project): Candidate[] {
  return project.dependencies.flatMap(({ listed }) => {
    const { name, releases, wanted, current } = listed;
    const whyNot = rulesFor(name, project.settings, run.now);
    const all = releases ?? (wanted && wanted !== current ? [{ version: wanted }] : []);
    return all.map((release) => ({
      project,
      name,
      version: release.version,
      key: versionKey(name, release.version),
      isRuledOut: 'bump' in release && /^(bump-rule|out-of-range)$/.test(whyNot(release)?.code ?? ''),
    }));
  });
}

/** Reads what people have done with one proposal's merge requests, and with what has landed. */
class DecisionReader {
  private readonly candidates = new Map<string, Candidate[]>();
  private readonly refusals: Decisions['refusals'];

  constructor(
    private readonly run: Run,
    private readonly proposal: Proposal,
    private readonly projects: readonly Project[],
    private readonly base: Snapshot,
  ) {
    for (const candidate of projects.flatMap((project) => candidatesOf(run, project)))
      this.candidates.set(candidate.key, [...(this.candidates.get(candidate.key) ?? []), candidate]);
    this.refusals = new Map(projects.map(({ id }) => [id, new Map<string, Refusal>()]));
  }

  async read(): Promise<Decisions> {
    const { run, proposal, refusals } = this;
    if (this.candidates.size === 0 && !run.remote.tip(headRef(proposal.branch)))
      return { refusals, requests: [], earlierBranches: [], formerUsers: [], isComplete: false };
    const [all] = await Promise.all([this.listAll(), this.readLandings()]);
    if (!all && run.readOnly) this.recallRefusals();

    const proven: Proven[] = [];
    for (const request of all ?? []) proven.push(...(await this.prove(request, all ?? [])));
    // Later requests overrule earlier ones, and an open one overrules all: it may have been reopened.
    const isOpen = ({ request }: Proven): number => Number(request.state === 'open');
    const closes = proven
      .toSorted((a, b) => isOpen(a) - isOpen(b) || a.request.number - b.request.number)
      .flatMap((each) => this.apply(each) ?? []);

    const requests = proven
      .map(({ request }) => request)
      .filter(({ headBranch }) => headBranch === proposal.branch);
    const isSettled = requests.every(({ state }) => state !== 'open');
    const earlier = (all ?? []).filter(
      (request) =>
        this.isAboutOurs(request) || proven.some((it) => it.request === request && it.candidates.length > 0),
    );
    if (run.retry) for (const refused of refusals.values()) refused.clear();
    return {
      refusals,
      requests,
      formerUsers: [
        ...new Set(
          proven.flatMap(({ request, listed }) => (listed.length > 0 ? (request.otherAuthor ?? []) : [])),
        ),
      ],
      isComplete: all !== undefined && this.candidates.size > 0,
      close: isSettled && !run.retry ? closes.find(({ request }) => request === requests[0]) : undefined,
      earlierBranches: [...new Set(earlier.map(({ headBranch }) => headBranch))]
        .filter((branch) => branch !== proposal.branch)
        .sort(),
    };
  }

  /** From the proposal's branch, and from each that its projects have had before. Newest first. */
  private async listAll(): Promise<MergeRequest[] | undefined> {
    const { run, proposal } = this;
    const own = await listRequests(run, proposal.branch);
    if (!own || this.candidates.size === 0) return own;
    const all = [...own];
    const asked = new Set([proposal.branch]);
    const guessed = this.projects.flatMap((project) => branchesToRead(run, proposal, project));
    for (;;) {
      const named = all.flatMap(({ body }) => readMarker(body)?.earlier ?? []);
      const next = [...new Set([...guessed, ...named])].filter((branch) => !asked.has(branch));
      if (next.length === 0) return all.sort((a, b) => b.number - a.number);
      for (const branch of next) asked.add(branch);
      const lists = await pLimit(BRANCHES_AT_ONCE).map(next, (branch) => listRequests(run, branch));
      all.push(...lists.flatMap((list) => list ?? []));
    }
  }

  /** A version that has landed and is to be had again was taken back. */
  private async readLandings(): Promise<void> {
    const { run, base } = this;
    const history = await run.remote.history(run.sourceBranch, base.commit);
    const tip = run.remote.tip(headRef(this.proposal.branch));
    for (const landing of history.filter(({ updates }) => updates.length > 0)) {
      // Only --retry offers it again after that.
      const offeredSince = tip && tip.authoredAt > landing.madeAt ? this.stampedIn(tip) : [];
      for (const candidate of this.stampedIn(landing))
        if (!offeredSince.includes(candidate)) this.refuse(candidate, 'reverted');
    }
  }

  private stampedIn({ updates }: Commit): Candidate[] {
    return updates.flatMap(({ project: id, versions }) =>
      versions.flatMap((key) => this.candidates.get(key) ?? []).filter(({ project }) => project.id === id),
    );
  }

  private recallRefusals(): void {
    for (const project of this.projects) {
      for (const [key, refusal] of Object.entries(this.run.memory.ofProject(project).refusals ?? {}))
        this.refusals.get(project.id)?.set(key, refusal === 'reverted' ? refusal : 'declined');
    }
  }

  private refuse({ project, name, version, key }: Candidate, refusal: Refusal | undefined): void {
    // Another manifest has newly taken an old version of the package, and what landed is still there.
    const isStillThere =
      refusal === 'reverted' &&
      project.dependencies.some(({ listed }) => listed.name === name && listed.current === version);
    if (refusal && !isStillThere) this.refusals.get(project.id)?.set(key, refusal);
    else this.refusals.get(project.id)?.delete(key);
  }

  private isAboutOurs(request: MergeRequest): boolean {
    return listedIn(request).some(({ project }) => project && this.refusals.has(project.id));
  }

  /** A project keeps its id when its slug changes, and its slug when its directory moves. */
  private isOf(project: Project, { project: owner }: Listed, { body }: MergeRequest): boolean {
    if (!owner || owner.id === project.id) return true;
    const hasMoved = !this.run.scope.projects.has(owner.id) && readMarker(body)?.config === this.run.scope.id;
    return hasMoved && owner.slug === project.settings.slug;
  }

  /** Gives nothing for a request that is not pmbot's, or that would cost a fetch and cannot matter. */
  private async prove(request: MergeRequest, all: readonly MergeRequest[]): Promise<Proven[]> {
    const { run, base } = this;
    const marker = readMarker(request.body);
    const listed = listedIn(request);
    let candidates = listed.flatMap((item) =>
      (this.candidates.get(item.version) ?? []).filter(({ project }) => this.isOf(project, item, request)),
    );
    const isForeign = request.otherAuthor !== undefined;
    const isOpen = request.state === 'open';
    const isNewest = all.find(({ headBranch }) => headBranch === this.proposal.branch) === request;
    if (request.state === 'merged' && isForeign && candidates.length === 0)
      return [{ request, listed, candidates }];
    if (isForeign && !isOpen && (!marker || (candidates.length === 0 && !isNewest))) return [];
    // Anyone can open one from the branch of a declined request, which must not undo the decline.
    const isCopy = (other: MergeRequest): boolean =>
      other.number < request.number && other.headCommit === request.headCommit;
    if (isForeign && all.some(isCopy)) candidates = [];

    const hasOwner = ({ project }: Candidate): boolean =>
      !!marker?.projects || project.ownBranch === request.headBranch;
    const needsCommit = marker
      ? isForeign || !candidates.every(hasOwner) || (request.state === 'merged' && candidates.length > 0)
      : isForeign || all.indexOf(request) < MOST_UNMARKED;
    const commit = needsCommit ? await ownCommitOf(run, request, base) : undefined;
    if (!commit?.stamp)
      return isForeign ? [] : [{ request, listed, candidates: candidates.filter(hasOwner) }];
    if (commit.updates.length > 0) {
      const keys = new Set(commit.updates.flatMap(({ versions }) => versions));
      candidates =
        marker || isForeign ? candidates.filter(({ key }) => keys.has(key)) : this.stampedIn(commit);
    } else if (isForeign || !candidates.every(hasOwner))
      candidates = await this.shownByDiff(commit, candidates);
    return [{ request, listed, candidates }];
  }

  /** Older releases' commits do not list their updates, but their files show them. */
  private async shownByDiff({ stamp, commit }: Commit, candidates: Candidate[]): Promise<Candidate[]> {
    const { remote, workspace } = this.run;
    if (candidates.length === 0 || !stamp || !(await remote.fetchCommit(stamp.base))) return [];
    const paths = await changedPaths(workspace.git, stamp.base, commit);
    const diff = await workspace.git.run(['diff-tree', '-r', '-U0', stamp.base, commit]);
    return candidates.filter(
      ({ project, version }) => paths.some(coveredBy(project.files)) && diff.includes(version),
    );
  }

  private apply({ request, listed, candidates }: Proven): Close | undefined {
    if (request.state !== 'closed' || readMarker(request.body)?.retired) {
      // One that pmbot closed may be older than a landing, and so says nothing of that.
      const affected = candidates.filter(
        ({ project, key }) =>
          request.state !== 'closed' || this.refusals.get(project.id)?.get(key) === 'declined',
      );
      for (const candidate of affected)
        this.refuse(candidate, request.state === 'merged' ? 'reverted' : undefined);
      return undefined;
    }
    const ignored = this.projects.flatMap((project) =>
      project.dependencies
        .map((dependency) => dependency.listed.name)
        .filter((name) => isIgnored(project.settings, name))
        .filter((name) => listed.some((item) => item.hasName(name) && this.isOf(project, item, request))),
    );
    const ruledOut = [
      ...new Set([...ignored, ...candidates.flatMap((it) => (it.isRuledOut ? it.name : []))]),
    ];
    const declined = candidates.filter(({ name }) => ruledOut.length === 0 || ruledOut.includes(name));
    for (const candidate of declined) this.refuse(candidate, 'declined');
    if (declined.length + ruledOut.length === 0) return undefined;
    return {
      request,
      ruledOut,
      declined: [...new Set(declined.map(({ name, version }) => `${name} ${version}`))],
    };
  }
}

export function readDecisions(
  run: Run,
  proposal: Proposal,
  projects: readonly Project[],
  base: Snapshot,
): Promise<Decisions> {
  return new DecisionReader(run, proposal, projects, base).read();
}
