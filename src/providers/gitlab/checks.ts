import type { Check, CheckQuery, CheckState, CiTarget } from '../../api/index.js';
import { plainText } from '../../system/logs.js';
import { LOG_MANNER, unlessRefused } from '../shared/requests.js';
import { currentRuns, timeOf, withRun } from '../shared/runs.js';
import { PAGE, type Resources, type Session } from './client.js';
import { cleanJobLog } from './job-log.js';

export interface PipelineData {
  id: number;
  project_id?: number;
  ref: string;
  sha?: string;
  source?: string;
  status: string;
  web_url?: string;
}

interface JobData {
  id: number;
  name: string;
  status: string;
  allow_failure: boolean;
  failure_reason?: string;
  started_at?: string | null;
  finished_at?: string | null;
  web_url?: string;
  downstream_pipeline?: PipelineData | null;
}

/** Any other status is an unfinished one. That includes `scheduled`: a delayed job starts by itself. */
const STATES: Record<string, CheckState> = {
  success: 'passed',
  failed: 'failed',
  skipped: 'skipped',
  manual: 'blocked',
  canceled: 'aborted',
};
/** A job that ran until its time was up. */
const TIMEOUTS = new Set<string | undefined>(['job_execution_timeout', 'server_timeout_running']);
const TESTING_SOURCES = new Set(['push', 'merge_request_event', 'external']);

export function stateOf({ status }: { status: string }): CheckState {
  return STATES[status] ?? 'pending';
}

/** Without child pipelines, which GitLab lists only under the jobs that start them. */
export async function listPipelines(
  api: Resources,
  projectId: number,
  target: CiTarget,
): Promise<PipelineData[]> {
  const { branch: ref, commit: sha, mergeRequest } = target;
  const ofBranch: PipelineData[] = await api.pipelines.all(projectId, { ...PAGE, sha, ref });
  if (!mergeRequest) return ofBranch;
  // By number, not by commit: a merged-results pipeline runs on a commit of its own.
  const ofRequest: PipelineData[] = await api.mergeRequests.allPipelines(projectId, mergeRequest.number);
  // The list also has those of the request's earlier commits.
  const onHead = ofRequest.filter((it) => it.ref !== ref && it.ref.endsWith('/head') && it.sha === sha);
  const onMerge = ofRequest
    .filter((it) => it.ref !== ref && it.ref.endsWith('/merge'))
    .sort((a, b) => b.id - a.id);
  const newest = onMerge[0]?.sha;
  const merge = newest ? await unlessRefused(api.commits.show(projectId, newest)) : undefined;
  const isOutdated = merge?.parent_ids?.length === 2 && !merge.parent_ids.includes(sha);
  return [...ofBranch, ...onHead, ...(isOutdated ? [] : onMerge.filter((it) => it.sha === newest))];
}

/** GitLab's list of reasons grows, and nearly all of them lie with itself, its runners or the token. */
function isCommitsFailure(job: JobData): boolean {
  return job.failure_reason === 'script_failure' || job.downstream_pipeline?.status === 'failed';
}

/** A pipeline whose config was refused is stored as failed, with no job. */
async function configErrorOf(
  session: Session,
  id: number,
  signal: AbortSignal,
): Promise<Check['configError']> {
  const shown = await unlessRefused(session.api({ signal }).pipelines.show(session.projectId, id));
  const errors = typeof shown?.yaml_errors === 'string' ? plainText(shown.yaml_errors).slice(0, 500) : '';
  return {
    message: `GitLab could not create the pipeline${errors ? `: ${errors}` : '.'}`,
    remedy:
      "A pipeline runs as the token's user. If the CI config includes files of other projects, give that user the Reporter role there: a project token has none, so use a group or personal token. Otherwise correct the CI config.",
  };
}

function stateOfJob(job: JobData, pipeline: PipelineData): CheckState {
  const state = stateOf(job);
  if (state === 'failed' && !isCommitsFailure(job)) return 'aborted';
  if (state === 'blocked' && job.allow_failure) return 'skipped';
  // Its turn never comes, unless a person starts the job before it.
  return job.status === 'created' && stateOf(pipeline) === 'blocked' ? 'blocked' : state;
}

async function checksOf(
  session: Session,
  pipeline: PipelineData,
  query: CheckQuery,
  parents: string[] = [],
): Promise<Check[]> {
  const { projectId } = session;
  const { signal, isIgnored } = query;
  const { jobs, commits } = session.api({ signal, conditional: true });
  const inPipeline = { ...PAGE, pipelineId: pipeline.id };
  if (pipeline.source === 'external') {
    const statuses = await commits.allStatuses(projectId, query.commit, { ...inPipeline, ref: pipeline.ref });
    return statuses.map((status) => ({
      name: status.name,
      state: stateOf(status),
      isOutside: true,
      endedAt: timeOf(status.finished_at),
      url: status.target_url,
      readLog: () => Promise.resolve(status.description ?? ''),
    }));
  }

  const isForRequest = pipeline.ref.startsWith('refs/merge-requests/');
  const toCheck = (job: JobData): Check => ({
    name: job.name,
    aliases: parents,
    state: stateOfJob(job, pipeline),
    mayFail: job.allow_failure,
    isForRequest,
    isHang: job.status === 'canceled' ? Boolean(job.started_at) : TIMEOUTS.has(job.failure_reason),
    endedAt: timeOf(job.finished_at),
    url: job.web_url,
  });
  const builds: JobData[] = await jobs.all(projectId, inPipeline);
  const checks = builds.map((job): Check => {
    const readLog = async (): Promise<string> =>
      cleanJobLog(await session.api({ ...LOG_MANNER, signal }).jobs.showLog(projectId, job.id));
    return { ...toCheck(job), readLog };
  });
  const bridges: JobData[] = await jobs.allPipelineBridges(projectId, pipeline.id, PAGE as object);
  for (const bridge of bridges) {
    // The job that starts a child pipeline may pass at once, whatever becomes of the child.
    const child = bridge.downstream_pipeline;
    const inner =
      child?.project_id === projectId ? await checksOf(session, child, query, [...parents, bridge.name]) : [];
    const shown = inner.length > 0 ? withRun(toCheck(bridge), inner) : [toCheck(bridge)];
    checks.push(...shown.map((check) => (bridge.allow_failure ? { ...check, mayFail: true } : check)));
  }

  const whole: Check = {
    name: 'pipeline',
    aliases: parents,
    state: stateOf(pipeline),
    isForRequest,
    url: pipeline.web_url,
  };
  if (whole.state === 'failed' && checks.length === 0)
    return [{ ...whole, state: 'aborted', configError: await configErrorOf(session, pipeline.id, signal) }];
  if (whole.state !== 'pending') return withRun(whole, checks);
  // Until the pipeline ends, a job that has failed may yet be retried.
  const waitsForIgnored = checks.some((check) => check.state === 'pending' && isIgnored(check));
  return waitsForIgnored ? checks : [...checks, whole];
}

export async function listChecks(session: Session, ownPipeline: number, query: CheckQuery): Promise<Check[]> {
  const api = session.api({ signal: query.signal, conditional: true });
  const listed = (await listPipelines(api, session.projectId, query)).filter(
    ({ id, source = '' }) => id !== ownPipeline && (!query.isExisting || TESTING_SOURCES.has(source)),
  );
  const pipelines = currentRuns(listed, ({ id, ref: series, source: cause = '', status }) => ({
    id,
    series,
    cause,
    isCancelled: status === 'canceled',
  }));
  return (await Promise.all(pipelines.map((pipeline) => checksOf(session, pipeline, query)))).flat();
}
