import pLimit from 'p-limit';
import type { Logger } from '../../api/index.js';
import { messageOf } from '../../system/errors.js';
import type { Git } from '../../system/git.js';
import { type Clock, DAY } from '../../system/time.js';
import type { Commits } from '../git/commits.js';
import type { Remote } from '../git/remote.js';
import { type EntryMemory, formatMemory, parseMemory } from './document.js';

export const MEMORY_REF = 'refs/pmbot/memory';
export const MEMORY_FILE = 'memory.json';
const KEPT_FOR = 365 * DAY;
const ATTEMPTS = 5;

const blank = (): EntryMemory => ({ holds: [], notified: {} });

export interface MemorySetup {
  git: Git;
  remote: Remote;
  commits: Commits;
  logger: Logger;
  clock: Clock;
}

/** What runs remember. It only saves work: when it cannot be read or written, the run goes on. */
export class Memory {
  private stored = new Map<string, EntryMemory>();
  private atStart = new Map<string, EntryMemory>();
  /** This run's entries, each with its JSON as last read or written. */
  private readonly own = new Map<string, { entry: EntryMemory; json: string; project?: string }>();
  isWritable = true;
  private readonly oneAtATime = pLimit(1);

  private constructor(private readonly setup: MemorySetup) {}

  static async load(setup: MemorySetup): Promise<Memory> {
    const memory = new Memory(setup);
    await memory.read();
    memory.atStart = structuredClone(memory.stored);
    return memory;
  }

  /** What earlier runs left, by update branch. */
  get earlier(): ReadonlyMap<string, Readonly<EntryMemory>> {
    return this.atStart;
  }

  /** A project's part. It is labelled with the project's id only once it has changed, which spares a push. */
  ofProject({ ownBranch, id }: { ownBranch: string; id: string }): EntryMemory {
    const entry = this.of(ownBranch);
    Object.assign(this.own.get(ownBranch) ?? {}, { project: id });
    return entry;
  }

  /** What is kept under a branch's name, to read and to change. */
  of(updateBranch: string): EntryMemory {
    const entry = this.own.get(updateBranch)?.entry ?? this.stored.get(updateBranch) ?? blank();
    if (!this.own.has(updateBranch)) this.own.set(updateBranch, { entry, json: JSON.stringify(entry) });
    return entry;
  }

  /** Pushes what has changed, on top of what other runs have pushed meanwhile. Never rejects. */
  save(): Promise<void> {
    return this.oneAtATime(() => this.write());
  }

  private async write(): Promise<void> {
    const { git, remote, commits, logger, clock } = this.setup;
    const changed = [...this.own].filter(([, { entry, json }]) => JSON.stringify(entry) !== json);
    try {
      for (let attempt = 0; changed.length > 0 && this.isWritable && attempt < ATTEMPTS; attempt++) {
        for (const [key, own] of changed) {
          own.entry.project = own.project ?? own.entry.project;
          own.entry.changedAt = new Date(clock.now()).toISOString();
          own.json = JSON.stringify(own.entry);
          this.stored.set(key, own.entry);
        }
        const kept = [...this.stored].filter(
          ([, { changedAt = '' }]) => !(Date.parse(changedAt) < clock.now() - KEPT_FOR),
        );
        const blob = await git.run(['hash-object', '-w', '--stdin'], { input: formatMemory(new Map(kept)) });
        const tree = await git.run(['mktree'], { input: `100644 blob ${blob}\t${MEMORY_FILE}\n` });
        const commit = await commits.plain(tree, "pmbot's memory of verdicts. Safe to delete.");
        if (await remote.pushOrThrow(MEMORY_REF, commit, remote.tip(MEMORY_REF)?.commit)) return;
        await this.read();
      }
    } catch (error) {
      this.isWritable = false;
      logger.warn(`The memory could not be saved, so the next run repeats these trials. ${messageOf(error)}`);
    }
  }

  private async read(): Promise<void> {
    const { git, remote, logger } = this.setup;
    const tip = remote.tip(MEMORY_REF);
    const parsed =
      tip && parseMemory((await git.ask(['cat-file', 'blob', `${tip.commit}:${MEMORY_FILE}`])) ?? '');
    this.stored = parsed instanceof Map ? parsed : new Map<string, EntryMemory>();
    if (parsed === 'damaged')
      logger.warn(`The memory in ${MEMORY_REF} cannot be read. This run starts a new one.`);
    if (parsed === 'newer') {
      this.isWritable = false;
      logger.warn(
        `The memory in ${MEMORY_REF} is from a newer pmbot. This run leaves it alone and does without.`,
      );
    }
  }
}
