import { digest } from '../../system/digest.js';
import type { Snapshot } from '../git/commits.js';
import type { EntryMemory, StoredObservation } from '../memory/document.js';
import type { Observation } from '../model/observation.js';
import { type Project, setupFingerprint } from '../model/project.js';
import type { Question } from './trials.js';

/** Enough for the longest search. */
const MOST_CURRENT = 200;
const MOST_STALE = 20;

/** A search of one project that nothing else bears on has the same fingerprint, combined or not. */
function setupOf({ projects, commands, settled, pipeline }: Question, judges: readonly Project[]): string {
  // A pipeline's observations must outlast a release in a project that had none before.
  const all = [...new Set(pipeline ? judges : [...projects, ...commands])].map(setupFingerprint);
  const [only] = all;
  return only && all.length === 1 && settled.length === 0
    ? only
    : digest([all, settled.map(({ id }) => id).sort()]);
}

/** One search's observations in the memory. They count in full on their own base, and are beliefs on any other. */
export class Journal {
  private readonly setup: string;
  /** One project's own record has its changes without the slug, which may change. */
  private readonly prefix: string;

  constructor(
    private readonly record: EntryMemory,
    question: Question,
    private readonly base: Snapshot,
    { judges, isProjectRecord }: { judges: readonly Project[]; isProjectRecord: boolean },
  ) {
    this.setup = setupOf(question, judges);
    this.prefix = isProjectRecord ? `${question.projects[0]?.settings.slug ?? ''} ` : '';
  }

  recall(): Observation[] {
    const ids = (keys: string[]): string[] => keys.map((key) => this.prefix + key);
    return this.stored().map(({ base, setup, stale, set, suspects, ...seen }) => ({
      ...seen,
      set: ids(set),
      suspects: suspects && ids(suspects),
      stale: (stale ?? (base !== this.base.commit || setup !== this.setup)) ? true : undefined,
    }));
  }

  /** Once a search has ended, holds carry its blame. Its failures must not blame anew when those have run out. */
  remember(observations: readonly Observation[], green: Observation | undefined, hasEnded: boolean): void {
    const all = observations.map((seen): StoredObservation => {
      const isStale = seen.stale ?? (hasEnded && seen !== green);
      const { set, suspects, outcome, certain, startedAt, endedAt } = seen;
      const keys = { set: this.keysOf(set), suspects: suspects && this.keysOf(suspects) };
      return isStale
        ? { ...keys, outcome, certain, startedAt, endedAt, stale: true }
        : { ...seen, ...keys, base: this.base.commit, setup: this.setup };
    });
    const kept = new Set([
      ...all.filter(({ stale }) => stale).slice(-MOST_STALE),
      ...all.filter(({ stale }) => !stale).slice(-MOST_CURRENT),
    ]);
    this.record.observations = all.filter((seen) => kept.has(seen));
  }

  /** What has passed, in the form that every release reads. */
  rememberGreen(
    ids: string[],
    passed: Pick<NonNullable<EntryMemory['standing']>, 'applied' | 'verification'>,
  ): void {
    const green = this.keysOf(ids).sort();
    this.record.standing = { base: this.base.commit, setup: this.setup, green, red: [], ...passed };
  }

  private keysOf(ids: readonly string[]): string[] {
    return ids.map((id) => (id.startsWith(this.prefix) ? id.slice(this.prefix.length) : id));
  }

  /** An older release, or the job that publishes, leaves only where its search stood. */
  private stored(): StoredObservation[] {
    const { observations = [], standing } = this.record;
    const tree = standing?.applied?.tree;
    if (!standing || observations.some((seen) => tree !== undefined && seen.tree === tree))
      return observations;
    const { base, setup, green, red, verification } = standing;
    const times = { startedAt: 0, endedAt: 0 };
    return [
      ...observations,
      ...red.map((set) => ({
        ...times,
        set: [...green, ...set],
        outcome: 'fail' as const,
        stale: true as const,
      })),
      ...(tree
        ? [{ ...times, base, setup, tree, set: green, outcome: 'pass' as const, url: verification?.url }]
        : []),
    ];
  }
}
