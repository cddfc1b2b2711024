import type { Snapshot } from './git/commits.js';
import { proposalsOf, updateBranchOf } from './model/proposal.js';
import type { Run } from './model/run.js';
import { ProposalRun } from './proposal-run.js';
import { openRun, type RunSetup } from './read/open.js';
import { readProjects } from './read/projects.js';
import { closeOrphans } from './reconcile/orphans.js';
import { EntryState, initialState } from './state/entry.js';

/** The stages of a run. Each goes over all proposals, and one proposal's error does not stop the others. */
export class Stages {
  private constructor(
    private readonly setup: RunSetup,
    private readonly run: Run,
    private readonly base: Snapshot,
    private readonly proposals: ProposalRun[],
  ) {}

  static async read(setup: RunSetup): Promise<Stages> {
    const { state, configured, output, saved } = setup;
    const { entries } = configured;
    const states = new Map(
      entries.map((entry) => {
        const { settings } = entry;
        return [
          entry,
          new EntryState(
            state,
            settings,
            initialState(settings, updateBranchOf(settings, state.sourceBranch)),
          ),
        ];
      }),
    );
    state.packageManagerUpdates = [...states.values()].map(({ value }) => value);
    const proposals = proposalsOf(entries, state.sourceBranch);
    const { run, base } = await openRun(setup, proposals);
    const stages = new Stages(
      setup,
      run,
      base,
      proposals.map((each) => new ProposalRun(run, each, states, { state, saved })),
    );
    if (entries.length === 0) return stages;

    output.group(`Look up ${proposals.map(({ name }) => name).join(', ')}`);
    // Fetched beside the look-ups. Whoever needs it gets its error.
    const history = run.remote.history(run.sourceBranch, base.commit).catch(() => undefined);
    const [lookups] = await Promise.all([readProjects(run, entries, base), history]);
    output.group(undefined);
    await stages.each(undefined, (each) => each.read(lookups, base));
    return stages;
  }

  plan(): Promise<void> {
    return this.each(undefined, (each) => each.plan());
  }

  /** In place of the stages after `plan`, for a run that only looks. */
  preview(): Promise<void> {
    return this.each(undefined, (each) => {
      each.preview();
    });
  }

  async search(): Promise<void> {
    const { run } = this;
    const { saveTo } = this.setup;
    await this.each('Verify', async (each) => {
      await each.search();
      // Beside the next step, not before it. `act` waits for it.
      void this.remember();
    });
    if (saveTo === undefined) return;
    const entries = this.proposals.flatMap((each) => (each.isActive ? each.saved() : []));
    const { writeSavedRun } = await import('./memory/saved-run.js');
    writeSavedRun(saveTo, run.machine.masker.maskData({ now: run.now, entries }));
  }

  publish(): Promise<void> {
    return this.each(undefined, (each) => each.publish());
  }

  async act(): Promise<void> {
    if (this.run.readOnly) return;
    await this.each(undefined, (each) => each.act());
    await closeOrphans(
      this.run,
      this.base,
      this.proposals.map(({ successor }) => successor),
    );
    await this.remember();
  }

  private async remember(): Promise<void> {
    if (!this.run.readOnly) await this.run.memory.save();
  }

  /** `title` names the step's fold in a job's log. */
  private async each(
    title: string | undefined,
    step: (proposal: ProposalRun) => Promise<void> | void,
  ): Promise<void> {
    const { output, interrupted } = this.run;
    for (const each of this.proposals.filter(({ isActive }) => isActive)) {
      if (title) output.group(`${title} ${each.proposal.name}`);
      try {
        await step(each);
      } catch (error) {
        interrupted.throwIfAborted();
        each.fail(error);
      } finally {
        if (title) output.group(undefined);
      }
      interrupted.throwIfAborted();
    }
  }
}
