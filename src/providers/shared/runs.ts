import type { Check, CheckState } from '../../api/index.js';

export interface RunFacts {
  id: number;
  /** Runs with the same value do the same work: one workflow's, or one ref's. */
  series: string;
  /** What started it. */
  cause: string;
  isCancelled: boolean;
}

/** Without the runs that a newer one has replaced: by being started in the same way, or by cancelling them. */
export function currentRuns<Run>(runs: readonly Run[], factsOf: (run: Run) => RunFacts): Run[] {
  const all = runs.map(factsOf);
  return runs.filter((run) => {
    const { id, series, cause, isCancelled } = factsOf(run);
    return !all.some(
      (other) => other.id > id && other.series === series && (isCancelled || other.cause === cause),
    );
  });
}

export function timeOf(date: string | null | undefined): number | undefined {
  return Date.parse(date ?? '') || undefined;
}

const EXPLAINED_BY: Partial<Record<CheckState, CheckState[]>> = {
  failed: ['failed', 'aborted'],
  aborted: ['aborted'],
  blocked: ['blocked', 'aborted'],
};

/** A run's jobs, and the run itself where they do not show why it did not pass. */
export function withRun(run: Check, jobs: Check[]): Check[] {
  const explanations = EXPLAINED_BY[run.state];
  const isExplained = !explanations || jobs.some((job) => explanations.includes(job.state) && !job.mayFail);
  return isExplained ? jobs : [...jobs, run];
}
