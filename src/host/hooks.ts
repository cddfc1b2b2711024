import type { Hook } from '../api/index.js';
import { stoppedBy } from './faults.js';

export interface Owner {
  name: string;
  isCore: boolean;
}

/** Every plugin's hooks, in load order. */
export class Hooks {
  private all: { event: string; owner: Owner; hook: Hook }[] = [];
  /** Errors that have been given an owner, so that one that passes through `spawn` keeps it. */
  private readonly attributed = new Set<unknown>();

  constructor(private readonly interrupted: AbortSignal) {}

  add(owner: Owner, event: string, hook: Hook): void {
    this.all.push({ event, owner, hook });
  }

  remove(owner: Owner): void {
    this.all = this.all.filter((item) => item.owner !== owner);
  }

  list(): readonly { event: string; owner: Owner }[] {
    return this.all;
  }

  async fire(event: string, ...args: Parameters<Hook>): Promise<void> {
    for (const { owner, hook } of this.all.filter((item) => item.event === event)) {
      if (event !== 'error') this.interrupted.throwIfAborted();
      try {
        await hook(...args);
      } catch (error) {
        const isKnown = owner.isCore || this.attributed.has(error);
        const named = isKnown ? error : stoppedBy(owner.name, `in its hook ${event}`, error);
        this.attributed.add(named);
        throw named;
      }
    }
  }
}
