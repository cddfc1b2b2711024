import { keyOf } from './history.js';
import type { Judgement, Observation, Pending } from './types.js';

interface Trial {
  set: string[];
  controller: AbortController;
  /** Absent once the trial is left running for the next run. */
  ended?: Promise<void>;
}

/** Runs trials and writes down what they show. It decides nothing. */
export class Runner<Verdict extends Judgement> {
  readonly observations: Observation<Verdict>[] = [];
  private readonly trials = new Map<string, Trial>();
  private readonly errors: unknown[] = [];

  constructor(
    private readonly judge: (set: string[], signal: AbortSignal) => Promise<Verdict | Pending>,
    private readonly now: () => number,
    private readonly deadline?: AbortSignal,
  ) {}

  /** The sets without a verdict yet, pending ones too. */
  get running(): string[][] {
    return [...this.trials.values()].map(({ set }) => set);
  }

  /** Whether a verdict can still come in this run. */
  get isWaiting(): boolean {
    return this.awaited.length > 0;
  }

  start(sets: string[][]): void {
    const startedAt = this.now();
    for (const set of sets) {
      const trial: Trial = { set, controller: new AbortController() };
      this.trials.set(keyOf(set), trial);
      if (!this.deadline?.aborted) trial.ended = this.follow(trial, startedAt);
    }
  }

  /** Waits for the whole round, or for a certain failure: that takes no time, so its slot can be used again. */
  async wait(): Promise<void> {
    const seen = this.observations.length;
    const isCertain = (): boolean => this.observations.slice(seen).some(({ certain }) => certain);
    while (this.isWaiting && this.errors.length === 0 && !isCertain()) await Promise.race(this.awaited);
    if (this.errors.length > 0) throw this.errors[0];
  }

  /** Cancels what is under way, and waits until it has cleaned up. */
  async cancel(): Promise<void> {
    for (const { controller, ended } of this.trials.values()) if (ended) controller.abort();
    await Promise.all(this.awaited);
  }

  private get awaited(): Promise<void>[] {
    return [...this.trials.values()].flatMap(({ ended }) => ended ?? []);
  }

  private async follow(trial: Trial, startedAt: number): Promise<void> {
    const { set, controller } = trial;
    const timeIsUp = (): void => {
      controller.abort(this.deadline?.reason);
    };
    this.deadline?.addEventListener('abort', timeIsUp);
    try {
      const verdict = await this.judge(set, controller.signal);
      // What an aborted trial says may be the abort's doing.
      if (controller.signal.aborted || verdict.outcome === 'pending') return;
      const times = { startedAt: verdict.startedAt ?? startedAt, endedAt: verdict.endedAt ?? this.now() };
      this.observations.push({ ...verdict, set, ...times });
      this.trials.delete(keyOf(set));
    } catch (error) {
      if (!controller.signal.aborted) this.errors.push(error);
    } finally {
      this.deadline?.removeEventListener('abort', timeIsUp);
      trial.ended = undefined;
    }
  }
}
