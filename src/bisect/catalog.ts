import type { Ladder } from './fallback.js';
import { keyOf } from './history.js';
import type { Judgement, SearchInput, SearchUnit } from './types.js';

/** The search works with ids. This turns them into the caller's units, and asks the caller each question once. */
export class Catalog<Unit extends SearchUnit> {
  private readonly units: Map<string, Unit>;
  private readonly fallbacks = new Map<string, Unit[]>();
  private readonly resolved = new Map<string, boolean>();

  constructor(
    private readonly input: Pick<
      SearchInput<Unit, Judgement>,
      'units' | 'held' | 'fallbacksOf' | 'resolves' | 'deadline'
    >,
  ) {
    this.units = new Map([...input.units, ...(input.held ?? [])].map((unit) => [unit.id, unit]));
  }

  has(set: string[]): boolean {
    return set.every((id) => this.units.has(id));
  }

  /** In the caller's order, with held units and then fallbacks at the end. */
  unitsOf(set: Iterable<string>): Unit[] {
    const members = new Set(set);
    return [...this.units.values()].filter(({ id }) => members.has(id));
  }

  async laddersOf(culprits: Iterable<string>): Promise<Ladder[]> {
    const ladders = [];
    for (const culprit of this.unitsOf(culprits)) {
      const versions = this.fallbacks.get(culprit.id) ?? (await this.input.fallbacksOf?.(culprit)) ?? [];
      this.fallbacks.set(culprit.id, versions);
      for (const version of versions) this.units.set(version.id, version);
      ladders.push({ culprit, versions });
    }
    return ladders;
  }

  async resolves(set: string[]): Promise<boolean> {
    const key = keyOf(set);
    // Once the time is up nothing starts, so the answer would not be used.
    if (!this.resolved.has(key) && this.input.resolves && !this.input.deadline?.aborted) {
      this.resolved.set(key, await this.input.resolves(this.unitsOf(set)));
    }
    return this.resolved.get(key) ?? true;
  }
}
