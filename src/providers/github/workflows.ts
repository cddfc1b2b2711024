import { type FileReader, PmbotError, type Schedule, type TimedRun } from '../../api/index.js';
import { timeOf } from '../shared/runs.js';
import { fileOf, type WorkflowRun } from './checks.js';
import { PAGE, type Session } from './client.js';

// What the doctor asks about workflows. A run needs none of it.

const RECENT_RUNS = 50;
const TESTING_EVENTS = new Set(['push', 'pull_request', 'merge_group']);
const ENABLE = 'Open it under Actions, and press "Enable workflow".';
const WHY_OFF: Record<string, string> = {
  disabled_inactivity: 'GitHub does that after 60 days without activity in a public repository',
  disabled_manually: 'someone has disabled it',
  disabled_fork: 'GitHub does that in a fork',
};

export interface Workflow {
  id: number;
  name: string;
  path: string;
  state: string;
}

const withoutComments = (text: string): string => text.replace(/(^|\s)#.*/g, '$1');
const startOf = (run: WorkflowRun): number | undefined => timeOf(run.run_started_at ?? run.created_at);

export async function checkDispatchable(workflows: readonly Workflow[], read: FileReader): Promise<void> {
  for (const { path, state } of workflows) {
    const refuse = (fault: string, remedy: string): never => {
      throw new PmbotError(`ci.workflows names ${fileOf(path)}, which ${fault}.`, 'no-ci', { remedy });
    };
    if (state in WHY_OFF) refuse('is disabled', ENABLE);
    const text = await read(path);
    if (text !== undefined && !withoutComments(text).includes('workflow_dispatch'))
      refuse(
        'cannot be dispatched',
        "Add `workflow_dispatch:` to that workflow's `on`, on the default branch.",
      );
  }
}

export async function listTimedRuns(
  { api, repo }: Session,
  ownFile: string | undefined,
): Promise<TimedRun[]> {
  const query = { ...repo, status: 'success', per_page: RECENT_RUNS } as const;
  const { data } = await api().rest.actions.listWorkflowRunsForRepo(query);
  return data.workflow_runs
    .filter(({ event, path }) => TESTING_EVENTS.has(event) && fileOf(path) !== ownFile)
    .map((run) => ({
      commit: run.head_sha,
      names: [run.name ?? [], fileOf(run.path)].flat(),
      // A run has no time of its end, but nothing changes it after that.
      duration: (timeOf(run.updated_at) ?? NaN) - (startOf(run) ?? NaN),
    }))
    .filter(({ duration }) => duration >= 0);
}

/** The workflows that have a schedule, and that pmbot runs in or that name it. */
export async function listSchedules(
  { api, repo }: Session,
  ownFile: string | undefined,
  read: FileReader,
): Promise<Schedule[]> {
  const { paginate, rest } = api();
  const schedules: Schedule[] = [];
  for (const { id, path, state } of await paginate(rest.actions.listRepoWorkflows, { ...repo, ...PAGE })) {
    const name = fileOf(path);
    const text = withoutComments((await read(path)) ?? '');
    if (!/\bcron["']?\s*:/.test(text) || !(name === ownFile || /pmbot/i.test(name + text))) continue;
    const query = { ...repo, workflow_id: id, event: 'schedule', per_page: 1 };
    const [run] = (await rest.actions.listWorkflowRuns(query)).data.workflow_runs;
    const [cause, startedAt] = [WHY_OFF[state], run && startOf(run)];
    const hasFailed = /failure|timed_out/.test(run?.conclusion ?? '');
    schedules.push({
      name,
      off: cause ? { cause, remedy: ENABLE } : undefined,
      lastRun: startedAt ? { startedAt, hasFailed, url: run?.html_url } : undefined,
    });
  }
  return schedules;
}
