import { join } from 'node:path';
import {
  type PackageManagerUpdateState,
  PmbotError,
  type ProjectUpdateState,
  type UpdateBranch,
} from '../api/index.js';
import type { ConfiguredEntry } from '../api/settings.js';
import { asProposal } from '../system/state.js';
import type { Snapshot } from './git/commits.js';
import { headRef } from './git/remote.js';
import type { SavedEntry, SavedRun } from './memory/saved-run.js';
import type { Change } from './model/change.js';
import { noFindings, type SearchOutcome } from './model/findings.js';
import type { Project } from './model/project.js';
import type { Proposal } from './model/proposal.js';
import type { Run } from './model/run.js';
import { type Plan, plan } from './plan/index.js';
import { changesOf } from './plan/ties.js';
import { type Reading, readProposal, unseenIn } from './read/index.js';
import { type Lookup, readProjects } from './read/projects.js';
import { Actions } from './reconcile/actions.js';
import { OwnBranch } from './reconcile/branch.js';
import { Reconciler } from './reconcile/index.js';
import { OwnIssue } from './reconcile/issue.js';
import { OwnRequest } from './reconcile/merge-request.js';
import type { Successor } from './reconcile/orphans.js';
import { Builder } from './search/builder.js';
import { searchProposal } from './search/index.js';
import { clearLeftoverTrials } from './search/pipeline.js';
import type { EntryState } from './state/entry.js';
import { savedEntry } from './state/saved.js';

const MOST_RESTARTS = 3;
const LEFT_ALONE = { code: 'left-alone', message: "The update branch holds someone else's commit." };

/** What the stages have returned so far. */
interface Results {
  reading: Reading;
  plans: Map<Project, Plan>;
  outcome?: SearchOutcome;
  reconciler?: Reconciler;
}

/** Takes one proposal through the stages: hands each the values of those before it, and shows what it returns. */
export class ProposalRun {
  private results: Results | undefined;
  private isSettled = false;
  private view: PackageManagerUpdateState | undefined;

  constructor(
    private readonly run: Run,
    readonly proposal: Proposal,
    private readonly states: ReadonlyMap<ConfiguredEntry, EntryState>,
    private readonly shared: { state: ProjectUpdateState; saved?: SavedRun },
  ) {}

  /** Whether any of its entries goes on. */
  get isActive(): boolean {
    return this.entries.some(({ isActive }) => isActive);
  }

  get successor(): Successor {
    const result = this.state().actions.find(({ name }) => name === 'create-merge-request')?.result;
    const isSettled = this.isSettled && this.state().actions.every(({ status }) => status !== 'failure');
    return { proposal: this.proposal, isSettled, url: (result as { url?: string } | undefined)?.url };
  }

  /** Ends all of its entries with an error that is not one project's. */
  fail(error: unknown): void {
    for (const entry of this.entries) if (entry.isActive) entry.showError(this.run, error);
  }

  async read(
    lookups: ReadonlyMap<ConfiguredEntry, Lookup>,
    base: Snapshot,
    mustBeNewest = false,
  ): Promise<void> {
    const { run, proposal } = this;
    const projects: Project[] = [];
    for (const entry of proposal.entries) {
      const [lookup, state] = [lookups.get(entry), this.states.get(entry)];
      if (lookup && 'error' in lookup) state?.showError(run, lookup.error);
      else if (lookup) {
        state?.showProject(lookup.project);
        projects.push(lookup.project);
      }
    }
    if (projects.length > 0)
      this.results = {
        reading: await readProposal(run, { proposal, projects, base }, mustBeNewest),
        plans: new Map(),
      };
  }

  async plan(): Promise<void> {
    const { run } = this;
    const { reading, plans } = this.sofar;
    for (const [project, state] of this.projects) {
      try {
        const planned = await plan(run, project, state.readBack(project), reading.decisions);
        plans.set(project, planned);
        state.showPlan(planned);
        if (planned.error) throw planned.error;
      } catch (error) {
        run.interrupted.throwIfAborted();
        state.showError(run, error);
      }
    }
  }

  /** In place of the stages after `plan`, for a run that only looks. */
  preview(): void {
    this.checkBranch();
    for (const [project, state] of this.projects)
      if (state.readBack(project).length === 0) state.showStatus();
  }

  async search(): Promise<void> {
    const { run, proposal, sofar, shared } = this;
    const { reading, plans } = sofar;
    const { base } = reading;
    await clearLeftoverTrials(run, {
      updateBranch: proposal.branch,
      ci: proposal.entries[0].settings.ci,
      base,
    });
    this.checkBranch();
    const planned = new Map<Project, Change[]>();
    for (const [project, state] of this.projects) {
      const wishes = state.readBack(project);
      const allowed = new Map(
        plans.get(project)?.choices.map((choice) => [choice.dependency, choice.allowed]),
      );
      planned.set(
        project,
        changesOf(
          project,
          wishes.map((wish) => ({ ...wish, allowed: allowed.get(wish.dependency) ?? [] })),
        ),
      );
      state.showStart(wishes);
    }

    const builder = new Builder(run, base);
    const states = new Map(this.projects);
    const outcome = await searchProposal(run, {
      ...{ reading, planned, builder },
      saved: reading.branch.isTakenOver ? undefined : shared.saved,
      isUnseen: unseenIn(run, reading, [...planned.keys()]),
      onTrial: (project) => {
        const state = states.get(project);
        if (state) state.value.trials++;
      },
      hasAnyTrial: () => shared.state.packageManagerUpdates.some(({ trials }) => trials > 0),
    });
    for (const [project, state] of states) {
      const findings = outcome.findings.get(project) ?? noFindings();
      state.showFindings(project, findings);
      findings.heldBack.push(...(plans.get(project)?.heldBack ?? []));
      if (findings.failure) state.showError(run, findings.failure.error);
      else state.showStatus();
    }
    const isUnseen = unseenIn(
      run,
      reading,
      this.projects.map(([project]) => project),
    );
    Object.assign(sofar, {
      outcome,
      reconciler: new Reconciler(run, { reading, outcome, builder, isUnseen }),
    });
  }

  /** Its entries' part of the file that `--save` writes. */
  saved(): SavedEntry[] {
    const { reading, outcome } = this.sofar;
    return this.projects.map(([, state]) => savedEntry(state, reading.base.commit, outcome?.green?.tree));
  }

  async publish(restarts = 0): Promise<void> {
    const { run, reconciler } = this;
    const active = new Set(this.projects.map(([project]) => project));
    if (this.sofar.outcome?.green?.changes.some(({ project }) => !active.has(project))) {
      throw new PmbotError(
        'A plugin took a combined entry out of the state after its updates were verified.',
        'plugin',
        {
          remedy: 'Have it do so before update:verify.',
        },
      );
    }
    if (await reconciler.havePeopleActed()) {
      if (restarts >= MOST_RESTARTS || !run.mayVerify) {
        throw new PmbotError(
          'A person merged, closed or reopened the merge request meanwhile, so nothing was pushed.',
          'people-acted',
          { remedy: 'Run again.' },
        );
      }
      run.logger.info(
        `${this.proposal.name}: a person has acted on the merge request, so the updates are planned again`,
      );
      await run.remote.lookAgain(headRef(this.proposal.branch));
      await this.restart(await this.fetchSource(), false);
      if (this.isActive) await this.publish(restarts + 1);
      return;
    }
    const published = await reconciler.publish(this.state().status);
    for (const [, state] of this.projects) state.showPublished(published);
  }

  async act(): Promise<void> {
    const { run, proposal, shared } = this;
    const { mergeRequests, issues } = run.forge;
    const facts = (): Reconciler['facts'] => this.reconciler.facts;
    const mergeRequest = mergeRequests && new OwnRequest(run, mergeRequests, facts);
    const workdir = proposal.isCombined
      ? join(run.workspace.dir, run.checkout.prefix)
      : this.sofar.reading.projects[0]?.workdir;
    const actions = new Actions(run, proposal, {
      context: {
        ...run.contextFor(workdir ?? run.workspace.dir),
        projectUpdateState: shared.state,
        getForge: run.getForge,
      },
      mergeRequest,
      issue: issues && new OwnIssue(run, issues, facts),
      branch: this.updateBranch(),
      state: () => {
        run.machine.masker.maskInPlace(shared.state);
        return this.state();
      },
      onResult: (result) => {
        for (const { value } of this.entries) value.actions.push(result);
      },
    });
    await actions.execute();

    const isComplete = this.entries.every(({ isActive, value }) => isActive && !value.error);
    const obsolete = this.reconciler.obsolete(isComplete);
    await actions.tidy(obsolete);
    this.isSettled = obsolete.updates || this.state().publication !== undefined;
    if (!obsolete.updates || this.state().actions.some(({ status }) => status === 'failure')) return;
    // Deleting the branch under an open merge request would close that one as if a person had declined it.
    if (mergeRequest?.isOpen()) await mergeRequest.withdraw();
    if (!mergeRequest?.isOpen()) await this.reconciler.removeObsoleteBranch();
  }

  private get entries(): EntryState[] {
    return this.proposal.entries.flatMap((entry) => this.states.get(entry) ?? []);
  }

  /** Those that go on. */
  private get projects(): [Project, EntryState][] {
    return this.sofar.reading.projects.flatMap((project): [Project, EntryState][] => {
      const entry = this.proposal.entries.find(({ settings }) => settings === project.settings);
      const state = entry && this.states.get(entry);
      return state?.isActive ? [[project, state]] : [];
    });
  }

  private get sofar(): Results {
    if (!this.results) throw new Error('The proposal has not been read.');
    return this.results;
  }

  private get reconciler(): Reconciler {
    if (!this.sofar.reconciler) throw new Error('The proposal has not been searched.');
    return this.sofar.reconciler;
  }

  /** The state of all its entries as one. Always the same object, as an action may hold on to it. */
  private state(): PackageManagerUpdateState {
    const [first, ...others] = this.entries.map(({ value }) => value);
    if (!first) throw new Error('The proposal has no entry.');
    const state = asProposal([first, ...others]);
    return this.proposal.isCombined ? Object.assign((this.view ??= state), state) : state;
  }

  /** Before any trial is spent: makes sure that the result could be pushed. */
  private checkBranch(): void {
    const { run, projects } = this;
    const { branch, base } = this.sofar.reading;
    if (branch.isTakenOver && !run.readOnly) for (const [, state] of projects) state.skipPending(LEFT_ALONE);
    const waiting = projects.filter(([project, state]) => state.readBack(project).length > 0);
    const obstacle = waiting.length > 0 && new OwnBranch(run, this.proposal.branch, base).obstacle();
    if (obstacle && !run.readOnly) throw obstacle;
    if (obstacle)
      for (const [, state] of waiting) state.value.notes.push(`${obstacle.message} ${obstacle.remedy ?? ''}`);
  }

  private async fetchSource(): Promise<Snapshot> {
    const { remote, sourceBranch } = this.run;
    await remote.fetch([headRef(sourceBranch)]);
    return remote.tip(headRef(sourceBranch)) ?? this.sofar.reading.base;
  }

  /** Reads, plans and searches anew. Gives a function that brings back the results from before. */
  private async restart(base: Snapshot, mustBeNewest: boolean): Promise<() => void> {
    const { results } = this;
    const entries = this.proposal.entries.filter((entry) => this.states.get(entry)?.isActive);
    const undos = entries.map((entry) => this.states.get(entry)?.reset());
    await this.read(await readProjects(this.run, entries, base), base, mustBeNewest);
    if (this.isActive) await this.plan();
    if (this.isActive) await this.search();
    return () => {
      this.results = results;
      for (const undo of undos) undo?.();
    };
  }

  private updateBranch(): UpdateBranch {
    const { run } = this;
    const refresh = async (): Promise<boolean> => {
      const head = await this.fetchSource();
      if (head.commit === (this.state().publication?.baseCommit ?? this.sofar.reading.base.commit))
        return false;
      if (!run.mayVerify) {
        throw new PmbotError(
          `${run.sourceBranch} has moved since these updates were verified.`,
          'source-moved',
          {
            remedy: 'Run both jobs again.',
          },
        );
      }
      run.logger.info(
        `${this.proposal.name}: ${run.sourceBranch} has moved, so the updates are applied to its new head`,
      );
      let undo: (() => void) | undefined;
      try {
        const back = await this.restart(head, true);
        if (this.state().dependencyUpdates.some(({ reason }) => reason?.code === 'time')) undo = back;
        else if (this.isActive) await this.publish();
      } catch (error) {
        this.fail(error);
        throw error;
      } finally {
        undo?.();
        this.state();
      }
      if (!undo) return true;
      throw new PmbotError(
        `${run.sourceBranch} has moved, and the time ran out before the updates were verified again.`,
        'source-moving',
      );
    };
    return {
      refresh,
      land: ({ squashMessage } = {}) => this.reconciler.land(squashMessage),
      remove: () => this.reconciler.branch.remove(),
    };
  }
}
