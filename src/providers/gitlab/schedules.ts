import type { Schedule, TimedRun } from '../../api/index.js';
import { timeOf } from '../shared/runs.js';
import { PAGE, type Session } from './client.js';

// What the doctor asks about pipelines. A run needs none of it.

const RECENT_PIPELINES = 50;
const MOST_SCHEDULES = 5;
const TESTING_SOURCES = /^(push|merge_request_event)$/;
const OFF = {
  cause: 'it is marked as inactive',
  remedy: 'Activate it under Build > Pipeline schedules, and take ownership if need be.',
};

export async function listTimedRuns({ api, projectId }: Session): Promise<TimedRun[]> {
  const query = { status: 'success', perPage: RECENT_PIPELINES, maxPages: 1 } as const;
  return (await api().pipelines.all(projectId, query))
    .filter(({ source }) => TESTING_SOURCES.test(source))
    .map(({ sha, created_at: start, updated_at: end }) => ({
      commit: sha,
      names: [],
      // The list has no `duration`, which would also leave out the wait for a runner.
      duration: (timeOf(end) ?? NaN) - (timeOf(start) ?? NaN),
    }))
    .filter(({ duration }) => duration >= 0);
}

/** Those that are named after pmbot. Otherwise any of this branch, as each of them starts the component's job. */
export async function listSchedules({ api, projectId }: Session, branch: string): Promise<Schedule[]> {
  const { schedules, pipelines } = api();
  const all = await schedules.all(projectId, PAGE);
  const named = all.filter(({ description }) => /pmbot/i.test(description));
  const ofBranch = all.filter(({ ref }) => ref.replace(/^refs\/heads\//, '') === branch);
  const chosen = (named.length > 0 ? named : ofBranch).slice(0, MOST_SCHEDULES);
  return Promise.all(
    chosen.map(async ({ id, description, active }): Promise<Schedule> => {
      const last = (await schedules.show(projectId, id)).last_pipeline as { id: number } | null;
      const pipeline = last && (await pipelines.show(projectId, last.id));
      const startedAt = timeOf(pipeline?.created_at);
      return {
        name: `The schedule "${description}"`,
        off: active ? undefined : OFF,
        lastRun: startedAt
          ? { startedAt, hasFailed: pipeline?.status === 'failed', url: pipeline?.web_url }
          : undefined,
      };
    }),
  );
}
