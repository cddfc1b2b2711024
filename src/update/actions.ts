import type { Action, ActionState, PackageManagerUpdateState, TidyArguments } from '../api/index.js';
import type { ConfiguredAction } from '../api/settings.js';
import { digest } from '../system/digest.js';
import { describeFailure, isRecord } from '../system/errors.js';
import { isHeldBack } from '../system/state.js';
import { removeOwnBranch } from './branch.js';
import type { Entry, Run } from './context.js';
import { failEntry, wasTried } from './outcome.js';
import { updateBranchOf } from './update-branch.js';

/** What there is to tell. A source branch that has merely moved is no news. */
function outcomeOf({ status, dependencyUpdates }: PackageManagerUpdateState): string {
  const tried = dependencyUpdates.filter(wasTried);
  return digest([
    status,
    tried.map((update) => [update.dependency.name, update.dependency.wanted, update.status, update.version]),
  ]);
}

function obsoleteOf({
  error,
  publication,
  dependencyUpdates: updates,
}: PackageManagerUpdateState): TidyArguments['obsolete'] {
  const isUnsure = updates.some(
    ({ status, reason }) => status === 'unknown' || reason?.code === 'lookup-failed',
  );
  if (error || isUnsure || publication?.status === 'left-alone') return { updates: false, heldBack: false };
  return { updates: publication === undefined, heldBack: !updates.some(isHeldBack) };
}

/** Runs one entry's actions in order, then lets them close what is obsolete. */
export class Actions {
  private readonly built = new Map<ConfiguredAction, Action<unknown>>();

  constructor(
    private readonly run: Run,
    private readonly entry: Entry,
  ) {}

  async runAll(): Promise<void> {
    const { state, actions } = this.entry;
    for (const [index, action] of actions.entries()) {
      // Asked each time, as an action may have the entry verified again.
      const hasNews = state.dependencyUpdates.some(wasTried) && state.publication?.status !== 'left-alone';
      if (hasNews && action.on.includes(state.status)) state.actions.push(await this.execute(action, index));
    }

    const obsolete = obsoleteOf(state);
    for (const action of actions) {
      const failure = await this.attempt(action, async (core) => {
        await core.tidy?.(action.config, { ...this.arguments(), obsolete });
        return undefined;
      });
      if (failure && !state.actions.some(({ message }) => message === failure.message))
        state.actions.push(failure);
    }
    // Deleting it under an open merge request would close that one as if a person had declined it.
    const isTidy = state.actions.every(({ status }) => status !== 'failure');
    if (obsolete.updates && isTidy) await removeOwnBranch(this.run, state.updateBranch);
  }

  private async execute(action: ConfiguredAction, index: number): Promise<ActionState> {
    const { run, entry } = this;
    const { state } = entry;
    const { name } = action;
    const { notified } = run.memory.of(state.updateBranch);
    const key = `${name} ${entry.actions.slice(0, index).filter((other) => other.name === name).length}`;
    // Without a memory, a branch that needed no push is the only sign of an earlier run.
    const repeated = run.memory.knows(state.updateBranch)
      ? notified[key] === outcomeOf(state)
      : state.publication?.status === 'unchanged';
    const branch = updateBranchOf(run, entry, (error) => {
      failEntry(run, state, error);
    });

    const finished = await this.attempt(action, async (core): Promise<ActionState> => {
      // Only an action that asks needs it remembered, which spares the usual run a push.
      const use = { isAsked: false };
      const returned = await core.execute(action.config, {
        ...this.arguments(),
        branch,
        get repeated() {
          use.isAsked = true;
          return repeated;
        },
      });
      if (use.isAsked) notified[key] = outcomeOf(state);
      if (isRecord(returned) && typeof returned.skipped === 'string' && Object.keys(returned).length === 1) {
        return { name, status: 'skipped', message: returned.skipped };
      }
      return { name, status: 'success', result: run.machine.masker.maskData(returned) };
    });
    // At once, so that a run that is killed now does not notify twice.
    await run.memory.save();
    return finished;
  }

  private arguments(): Omit<TidyArguments, 'obsolete'> {
    this.run.machine.masker.maskInPlace(this.run.state);
    return {
      packageManagerUpdateState: this.entry.state,
      packageManagerUpdateConfig: this.entry.settings.config,
    };
  }

  private async attempt<Result>(
    action: ConfiguredAction,
    call: (core: Action<unknown>) => Promise<Result>,
  ): Promise<Result | ActionState> {
    const { run, entry } = this;
    run.interrupted.throwIfAborted();
    try {
      const context = {
        ...run.contextFor(entry.workdir),
        projectUpdateState: run.state,
        getForge: run.getForge,
      };
      const core = this.built.get(action) ?? action.build(context);
      this.built.set(action, core);
      return await call(core);
    } catch (error) {
      run.interrupted.throwIfAborted();
      run.output.logStack(error);
      const { message, remedy } = describeFailure(error);
      return { name: action.name, status: 'failure', message: [message, remedy].join('\n').trim() };
    }
  }
}
