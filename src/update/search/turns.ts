import type { EntryMemory } from '../memory/document.js';
import type { Run } from '../model/run.js';

/** Counts a run's trials, and so knows who has had a turn when there is not time for all. */
export class Turns {
  started = 0;
  /** Of those that count for the commit that their search is on, in order. */
  readonly outcomes: string[] = [];
  /** With a verdict, or left running for the next run. */
  private useful = 0;

  constructor(private readonly run: Run) {}

  /** A time budget in which no trial comes to anything never gets anywhere. */
  get hasAnyUse(): boolean {
    return this.useful > 0;
  }

  countUse(): void {
    this.useful++;
  }

  /** Takes each in turn, starting with the one that has waited longest. Among equals, the order given stands. */
  async take<Item>(
    items: readonly Item[],
    recordOf: (item: Item) => EntryMemory,
    step: (item: Item) => Promise<void>,
    { afterEach, isUrgent }: { afterEach?: () => void; isUrgent?: (item: Item) => boolean } = {},
  ): Promise<void> {
    const waitingSince = (item: Item): number => Date.parse(recordOf(item).turnAt ?? '') || 0;
    // Fixes go first, but not twice running, or one that never gets a verdict would starve the rest.
    const last = Math.max(1, ...items.map(waitingSince));
    const place = (item: Item): number =>
      isUrgent?.(item) && waitingSince(item) < last ? -1 : waitingSince(item);
    for (const item of items.toSorted((a, b) => place(a) - place(b))) {
      const { started, useful } = this;
      await step(item);
      // One that had all the time and still got nowhere must not be first again.
      const hadTurn = this.useful > useful || (started === 0 && this.started > 0);
      if (hadTurn && items.length > 1)
        recordOf(item).turnAt = new Date(this.run.machine.clock.now()).toISOString();
      afterEach?.();
    }
  }
}
