import type { Judgement, SearchInput, SearchResult, SearchUnit } from './types.js';

/** The one trial that a strategy needs next, and where either outcome leads. */
export interface Step<Unit, Verdict, State> {
  set: Unit[] | 'base';
  /** How often this same set was tried before, which tells a retry from a verdict that can be used again. */
  attempt: number;
  passChance: number;
  /** Must be pure: it is also asked, without a verdict, about outcomes that never come. */
  after: (passed: boolean, verdict?: Verdict) => State;
}

export type Strategy<Unit, Verdict, State> = (
  state: State,
  trialsLeft: number,
) => Step<Unit, Verdict, State> | undefined;

interface Running {
  controller: AbortController;
  ended: Promise<void>;
}

/** A trial that is less likely than this to be needed is not worth a CI run. */
const LEAST_CHANCE = 0.15;
/** The rest of `maxTrials` is kept for trials that are certain to be needed. */
const SPECULATIVE_SHARE = 2 / 3;

function keyOf({ set, attempt }: { set: SearchUnit[] | 'base'; attempt: number }): string {
  return JSON.stringify([attempt, set === 'base' ? set : set.map((unit) => unit.id)]);
}

/** Runs the trials of sequential strategies, within the limits, and fills spare slots with the likeliest next ones. */
export class Runner<Unit extends SearchUnit, Verdict extends Judgement> {
  count = 0;
  stopped: SearchResult<Unit, Verdict>['stopped'];
  private readonly running = new Map<string, Running>();
  private readonly verdicts = new Map<string, Verdict>();
  private readonly errors: unknown[] = [];

  constructor(private readonly input: SearchInput<Unit, Verdict>) {}

  /** The state in which the strategy ended or was stopped. No trial outlives this call. */
  async follow<State>(strategy: Strategy<Unit, Verdict, State>, start: State): Promise<State> {
    const abortAll = (): void => {
      this.abortExcept(new Set());
    };
    this.input.deadline?.addEventListener('abort', abortAll);
    try {
      let state = start;
      for (let step = strategy(state, this.left); step; step = strategy(state, this.left)) {
        const verdict = await this.verdictOn(step, strategy);
        if (!verdict) break;
        state = step.after(verdict.outcome === 'pass', verdict);
      }
      return state;
    } finally {
      this.input.deadline?.removeEventListener('abort', abortAll);
      abortAll();
      await Promise.all([...this.running.values()].map((trial) => trial.ended));
    }
  }

  private get left(): number {
    return this.input.maxTrials - this.count;
  }

  private async verdictOn<State>(
    step: Step<Unit, Verdict, State>,
    strategy: Strategy<Unit, Verdict, State>,
  ): Promise<Verdict | undefined> {
    const key = keyOf(step);
    while (!this.stopped) {
      if (this.errors.length > 0) throw this.errors[0];
      const verdict = this.verdicts.get(key);
      if (verdict?.outcome === 'inconclusive') this.stopped = { why: 'inconclusive', verdict };
      else if (verdict) return verdict;
      else if (this.input.deadline?.aborted) this.stopped = { why: 'time' };
      else if (this.left < 1 && !this.running.has(key)) this.stopped = { why: 'max-trials' };
      else {
        this.schedule(step, strategy);
        await Promise.race([...this.running.values()].map((trial) => trial.ended));
      }
    }
    return undefined;
  }

  private schedule<State>(
    needed: Step<Unit, Verdict, State>,
    strategy: Strategy<Unit, Verdict, State>,
  ): void {
    const { parallel, maxTrials, deadline } = this.input;
    const likely = parallel > 1 ? this.lookAhead(needed, strategy) : new Map([[keyOf(needed), needed]]);
    this.abortExcept(new Set(likely.keys()));
    for (const [key, step] of likely) {
      // An aborted trial keeps its slot until it has cleaned up.
      if (this.running.size >= Math.max(parallel, 1)) return;
      if (step !== needed && (deadline?.aborted || this.count + 1 > maxTrials * SPECULATIVE_SHARE)) return;
      if (!this.running.has(key)) this.start(key, step.set);
    }
  }

  /** The steps without a verdict that may come to be needed, likeliest first. */
  private lookAhead<State>(
    needed: Step<Unit, Verdict, State>,
    strategy: Strategy<Unit, Verdict, State>,
  ): Map<string, Step<Unit, Verdict, State>> {
    const likely = new Map<string, Step<Unit, Verdict, State>>();
    const queue = [{ step: needed, chance: 1 }];
    for (let next = queue.shift(); next; next = queue.shift()) {
      const key = keyOf(next.step);
      const verdict = this.verdicts.get(key);
      if (verdict?.outcome === 'inconclusive') continue;
      if (!verdict && !likely.has(key)) likely.set(key, next.step);
      const passChance = verdict ? Number(verdict.outcome === 'pass') : next.step.passChance;
      for (const passed of [true, false]) {
        const chance = next.chance * (passed ? passChance : 1 - passChance);
        const step =
          chance >= LEAST_CHANCE ? strategy(next.step.after(passed, verdict), this.left) : undefined;
        if (step) queue.push({ step, chance });
      }
      queue.sort((a, b) => b.chance - a.chance);
    }
    return likely;
  }

  private start(key: string, set: Unit[] | 'base'): void {
    const controller = new AbortController();
    const { signal } = controller;
    this.count++;
    const ended = this.judge(set, signal)
      .then(
        (verdict) => {
          // What an aborted trial says may be the abort's doing.
          if (!signal.aborted) this.verdicts.set(key, verdict);
        },
        (error: unknown) => {
          if (!signal.aborted) this.errors.push(error);
        },
      )
      .finally(() => this.running.delete(key));
    this.running.set(key, { controller, ended });
    // The time may have run out while the judge was being called, before this trial could be found.
    if (this.input.deadline?.aborted) controller.abort();
  }

  private async judge(set: Unit[] | 'base', signal: AbortSignal): Promise<Verdict> {
    if (set !== 'base') return this.input.judge(set, signal);
    const verdict = await this.input.judgeBase(signal);
    if (verdict.reused) this.count--;
    return verdict;
  }

  private abortExcept(wanted: Set<string>): void {
    for (const [key, trial] of this.running) if (!wanted.has(key)) trial.controller.abort();
  }
}
