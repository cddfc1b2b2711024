import { git } from '../repository.js';
import type { Model } from './model.js';
import type { FakeMergeRequest, Token } from './types.js';

// Time is counted in looks: a run advances by one whenever the runs of its commit are listed.

export type CiEvent = 'push' | 'merge-request' | 'dispatch' | 'schedule';
export type JobResult = 'pass' | 'fail' | 'skipped' | 'cancelled' | 'manual' | 'no-runner';
export type JobState = JobResult | 'created' | 'running';

export interface FakeJob {
  name: string;
  result: JobResult;
  log?: string;
  /** In looks; 1 by default. A job starts when the one before it has ended. */
  takes?: number;
  allowFailure?: boolean;
  /** The job only starts these: GitLab's child pipeline, GitHub's called workflow. */
  child?: FakeJob[];
}

export interface FakeWorkflow {
  /** `ci.yml` by default. GitLab puts the jobs of all workflows into one pipeline. */
  file?: string;
  /** `['push']` by default. */
  on?: CiEvent[];
  /** In looks. */
  appearsAfter?: number;
  /** Another service runs it, and reports by commit status or, on GitHub, by check run. */
  outside?: 'status' | 'check';
  /** `read` gives a file of the commit, or ''. No jobs means that the run could not start. */
  jobs: (commit: { read: (path: string) => string; branch: string; event: CiEvent }) => FakeJob[];
}

export interface FakeRun {
  id: number;
  file: string;
  event: CiEvent;
  branch: string;
  commit: string;
  /** The looks since it appeared; below 0 while it is not listed yet. */
  age: number;
  jobs: (FakeJob & { id: number; downstream?: FakeRun })[];
  outside?: 'status' | 'check';
  isChild?: boolean;
  mergeRequest?: number;
  awaitsApproval?: boolean;
  cancelled?: boolean;
}

export const fileOf = (workflow: FakeWorkflow) => workflow.file ?? 'ci.yml';

export function jobsOf(run: FakeRun) {
  let start = 0;
  return run.jobs.map((job) => {
    const end = start + (job.child ? 0 : (job.takes ?? 1));
    let state: JobState = run.age >= end ? job.result : run.age >= start ? 'running' : 'created';
    if (run.cancelled && (state === 'running' || state === 'created')) state = 'cancelled';
    start = job.result === 'manual' && !job.allowFailure ? Infinity : end;
    return { ...job, state };
  });
}

export function stateOf(run: FakeRun): JobState {
  if (run.cancelled) return 'cancelled';
  const jobs = jobsOf(run);
  if (jobs.some((job) => job.state === 'running')) return 'running';
  const states = jobs.map((job) => (job.allowFailure && job.state !== 'skipped' ? 'pass' : job.state));
  const worstFirst = ['manual', 'fail', 'no-runner', 'cancelled', 'pass', 'skipped'] as const;
  return worstFirst.find((state) => states.includes(state)) ?? 'fail';
}

interface Cause {
  token?: Token;
  mergeRequest?: FakeMergeRequest;
  file?: string;
}

export class Ci {
  readonly workflows: FakeWorkflow[] = [];
  readonly runs: FakeRun[] = [];
  private lastId = 1000;

  constructor(private readonly model: Model) {}

  start(event: CiEvent, branch: string, { token, mergeRequest, file }: Cause = {}) {
    const byJob = token?.kind === 'job';
    const commit = this.model.branches.get(branch)!;
    const read = (path: string) => {
      try {
        return git(this.model.repository, 'show', `${commit}:${path}`);
      } catch {
        return '';
      }
    };
    const started: FakeRun[] = [];
    for (const workflow of this.workflows) {
      const { on = ['push'], outside, appearsAfter = 0 } = workflow;
      if (!on.includes(event) || (file && file !== fileOf(workflow))) continue;
      if (byJob && event === 'push' && !outside) continue;
      const jobs = workflow.jobs({ read, branch, event });
      const pipeline = this.model.kind === 'gitlab' && started.find((run) => !run.outside === !outside);
      const fields = { file: fileOf(workflow), event, branch, commit, outside, age: -1 - appearsAfter };
      const awaitsApproval = byJob && event === 'merge-request';
      if (pipeline) this.addJobs(pipeline, jobs);
      else started.push(this.add({ ...fields, mergeRequest: mergeRequest?.number, awaitsApproval }, jobs));
    }
    return started;
  }

  add(fields: Omit<FakeRun, 'id' | 'jobs'>, jobs: FakeJob[]) {
    const run: FakeRun = { ...fields, id: ++this.lastId, jobs: [] };
    this.runs.push(run);
    this.addJobs(run, jobs);
    return run;
  }

  /** The runs of a commit, newest first, one look later. */
  look(commit: string) {
    for (const run of this.runs) if (run.commit === commit && !run.cancelled) run.age++;
    return this.listed(commit);
  }

  listed(commit: string) {
    return this.runs.filter((run) => run.commit === commit && run.age >= 0 && !run.isChild).reverse();
  }

  find(id: string) {
    return this.runs.find((run) => run.id === Number(id));
  }

  findJob(id: string) {
    return this.runs.flatMap(jobsOf).find((job) => job.id === Number(id));
  }

  private addJobs(run: FakeRun, jobs: FakeJob[]) {
    for (const job of jobs) {
      if (job.child && this.model.kind === 'github') {
        const called = job.child.map((inner) => ({ ...inner, name: `${job.name} / ${inner.name}` }));
        this.addJobs(run, called);
      } else {
        const downstream = job.child && this.add({ ...run, isChild: true }, job.child);
        run.jobs.push({ ...job, id: ++this.lastId, downstream });
      }
    }
  }
}
