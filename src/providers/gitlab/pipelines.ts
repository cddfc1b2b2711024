import type { Environment, Pipelines } from '../../api/index.js';
import { createHistoryReader } from '../shared/history.js';
import { createOnce, DISPATCH_PAUSES } from '../shared/once.js';
import { unlessRefused } from '../shared/requests.js';
import { listChecks, listPipelines, stateOf } from './checks.js';
import type { Session } from './client.js';
import { historySource } from './history.js';
import { START_ADVICE } from './remedies.js';

/** `job` holds the variables of the job that pmbot runs in, if that is one of this project's. */
export function createPipelines(session: Session, job: Environment): Pipelines {
  const { api, projectId } = session;
  const readChecks: Pipelines['listChecks'] = (query) =>
    listChecks(session, Number(job.CI_PIPELINE_ID), query);
  return {
    pushStartsCi: true,
    startAdvice: START_ADVICE,
    listChecks: readChecks,
    readHistory: createHistoryReader(historySource(session), readChecks),
    async dispatch(target, _workflows, signal) {
      const resources = api({ signal });
      await createOnce<unknown>(
        () => resources.pipelines.create(projectId, target.branch),
        async () =>
          (await listPipelines(resources, projectId, target)).find(({ source }) => source === 'api'),
        DISPATCH_PAUSES,
      );
      return [];
    },
    async cancel(target) {
      // A child pipeline may outlive its parent, so one that has passed is cancelled too, which is harmless.
      const pipelines = await listPipelines(api({ conditional: true }), projectId, target);
      for (const { id } of pipelines.filter(({ source }) => source !== 'external')) {
        await api({ repeatable: true }).pipelines.cancel(projectId, id);
      }
    },
    dispatchAdvice: "The project's CI rules must admit pipelines whose source is `api`.",
    listTimedRuns: async () => (await import('./schedules.js')).listTimedRuns(session),
    listSchedules: async (branch) => (await import('./schedules.js')).listSchedules(session, branch),
    scheduleAdvice: 'Add one under Build > Pipeline schedules, with pmbot in its description.',
    jobId: job.CI_JOB_ID,
    async hasJobEnded(jobId) {
      const found = await unlessRefused(api().jobs.show(projectId, Number(jobId)));
      return found !== undefined && stateOf(found) !== 'pending';
    },
  };
}
