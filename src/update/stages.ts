import type { PackageManagerUpdateState } from '../api/index.js';
import type { ConfiguredEntry } from '../api/settings.js';
import { Actions } from './actions.js';
import { checkUpdateBranch } from './branch.js';
import type { Entry, PendingEntry, Run } from './context.js';
import { discover } from './discover.js';
import { openRun, type RunSetup } from './open.js';
import { failEntry, statusOf } from './outcome.js';
import { plan } from './plan/index.js';
import { pendingItems } from './plan/units.js';
import { publish } from './publish.js';
import { verify } from './trials/index.js';
import { clearLeftoverTrials } from './trials/verifiers.js';

function initialState({ settings }: ConfiguredEntry, sourceBranch: string): PackageManagerUpdateState {
  return {
    packageManagerType: settings.type,
    slug: settings.slug,
    directory: settings.directory,
    status: 'pending',
    updateBranch: `${settings.branchPrefix}${settings.slug}/${sourceBranch}`,
    trials: 0,
    actions: [],
    dependencyUpdates: [],
    notes: [],
  };
}

/** The stages of a run. Each goes over all entries, and one entry's error does not stop the others. */
export class Stages {
  private constructor(
    private readonly setup: RunSetup,
    private readonly run: Run,
    /** Those that have not failed. */
    private entries: Entry[],
  ) {}

  static async discover(setup: RunSetup, configured: readonly ConfiguredEntry[]): Promise<Stages> {
    const pending = configured.map((entry) => ({
      ...entry,
      state: initialState(entry, setup.state.sourceBranch),
    }));
    setup.state.packageManagerUpdates = pending.map(({ state }) => state);
    const { run, base } = await openRun(setup, pending);
    const stages = new Stages(setup, run, []);
    await stages.each(
      pending,
      'Look up',
      async (entry) => void stages.entries.push(await discover(run, entry, base)),
    );
    return stages;
  }

  async plan(): Promise<void> {
    this.entries = await this.each(this.entries, undefined, (entry) => plan(this.run, entry));
  }

  /** In place of the stages after `plan`, for a run that only looks. */
  async preview(): Promise<void> {
    await this.each(this.entries, undefined, async (entry) => {
      await checkUpdateBranch(this.run, entry);
      if (pendingItems(entry).length === 0) entry.state.status = statusOf(entry.state);
    });
  }

  async verify(): Promise<void> {
    const { run } = this;
    const { saved, saveTo } = this.setup;
    this.entries = await this.each(this.entries, 'Verify', async (entry) => {
      const { state } = entry;
      state.status = 'running';
      await clearLeftoverTrials(run, entry);
      await checkUpdateBranch(run, entry);
      if (!saved) await verify(run, entry);
      else if (!state.publication) {
        const { replay } = await import('./saved/replay.js');
        await replay(
          run,
          entry,
          saved.entries.find(({ slug }) => slug === state.slug),
        );
      }
      state.status = statusOf(state);
      // Beside the next step, not before it. `act` waits for it.
      void this.remember();
    });
    if (saveTo !== undefined) (await import('./saved/file.js')).writeSavedRun(saveTo, run, this.entries);
  }

  async publish(): Promise<void> {
    this.entries = await this.each(this.entries, undefined, (entry) => publish(this.run, entry));
  }

  async act(): Promise<void> {
    if (this.run.readOnly) return;
    await this.each(this.entries, undefined, (entry) => new Actions(this.run, entry).runAll());
    await this.remember();
  }

  private async remember(): Promise<void> {
    if (!this.run.readOnly) await this.run.memory.save();
  }

  /** Gives those for which the step did not throw. `title` names the step's fold in a job's log. */
  private async each<Some extends PendingEntry>(
    entries: readonly Some[],
    title: string | undefined,
    step: (entry: Some) => Promise<void>,
  ): Promise<Some[]> {
    const { output, interrupted, state } = this.run;
    const passed: Some[] = [];
    // A hook may have taken an entry out of the state.
    const listed = new Set(state.packageManagerUpdates.map(({ slug }) => slug));
    for (const entry of entries.filter((item) => listed.has(item.state.slug))) {
      entry.state = state.packageManagerUpdates.find(({ slug }) => slug === entry.state.slug) ?? entry.state;
      if (title) output.group(`${title} ${entry.state.slug}`);
      try {
        await step(entry);
        passed.push(entry);
      } catch (error) {
        interrupted.throwIfAborted();
        failEntry(this.run, entry.state, error);
      } finally {
        if (title) output.group(undefined);
      }
      interrupted.throwIfAborted();
    }
    return passed;
  }
}
