import { type FakeRun, fileOf, jobsOf, type JobState, stateOf, timesOf } from './ci.js';
import type { Model } from './model.js';
import { found, numbered, ok, page, Refusal, type Routes } from './rest.js';

const SOURCES = {
  push: 'push',
  'merge-request': 'merge_request_event',
  dispatch: 'api',
  schedule: 'schedule',
};
export const STATUSES: Record<JobState, string> = {
  created: 'created',
  running: 'running',
  manual: 'manual',
  pass: 'success',
  fail: 'failed',
  'no-runner': 'failed',
  skipped: 'skipped',
  cancelled: 'canceled',
};

/** A job's log as a runner writes it. */
function trace(log = '') {
  const section = (name: string, lines: string[]) => [
    `section_start:1767225600:${name}\r\x1b[0K`,
    ...lines,
    `section_end:1767225601:${name}\r\x1b[0K`,
  ];
  const lines = [
    ...section('restore_cache', ['Failed to extract cache']),
    ...section('step_script', ['\x1b[32;1m$ npm test\x1b[0;m', ...log.split('\n')]),
    ...section('cleanup_file_variables', ['Cleaning up project directory']),
    '\x1b[31;1mERROR: Job failed: exit code 1\x1b[0;m',
  ];
  return lines.map((line) => `2026-01-01T00:00:00.123456Z 01O ${line}\n`).join('');
}

export function gitlabCiRoutes(model: Model): Routes {
  const { ci } = model;
  const isMerged = (run: FakeRun) => run.mergeRequest !== undefined && model.settings.mergedResults;
  const showPipeline = (run: FakeRun) => ({
    id: run.id,
    project_id: model.projectId,
    sha: isMerged(run) ? [...run.commit].reverse().join('') : run.commit,
    ref: run.mergeRequest
      ? `refs/merge-requests/${run.mergeRequest}/${isMerged(run) ? 'merge' : 'head'}`
      : run.branch,
    source: run.outside ? 'external' : run.isChild ? 'parent_pipeline' : SOURCES[run.event],
    status: STATUSES[stateOf(run)],
    web_url: `${model.webUrl}/-/pipelines/${run.id}`,
    ...timesOf(run),
  });
  const showJob = (job: ReturnType<typeof jobsOf>[number]) => ({
    id: job.id,
    name: job.name,
    status: STATUSES[job.state],
    allow_failure: job.allowFailure ?? false,
    failure_reason: {
      fail: job.failureReason ?? (job.child ? 'unknown_failure' : 'script_failure'),
      'no-runner': 'runner_system_failure',
    }[job.state],
    started_at: job.hasBegun ? '2026-01-01T00:00:00Z' : null,
    finished_at: job.endedAt,
    web_url: `${model.webUrl}/-/jobs/${job.id}`,
    ...(job.downstream && {
      downstream_pipeline: job.state === 'created' ? null : showPipeline(job.downstream),
    }),
  });
  const ownJobs = (id: string) => (found(ci.find(id)).outside ? [] : jobsOf(ci.find(id)!));
  // Each workflow that runs on a schedule stands for one, with its file's name as the description.
  const schedules = () =>
    ci.workflows
      .filter(({ on }) => on?.includes('schedule'))
      .map((it, index) => ({
        id: index + 1,
        description: fileOf(it).replace('.yml', ''),
        ref: `refs/heads/${it.branches?.[0] ?? 'main'}`,
        active: !it.disabled,
      }));

  return {
    'GET /pipeline_schedules': (call) => page(call, schedules()),
    'GET /pipeline_schedules/:id': (_, id) => {
      const schedule = found(schedules()[Number(id) - 1]);
      const run = ci.runs.findLast(
        (it) => it.event === 'schedule' && it.file === `${schedule.description}.yml`,
      );
      const last = run && showPipeline(run);
      return ok({
        ...schedule,
        last_pipeline: last ? { id: last.id, sha: last.sha, ref: last.ref, status: last.status } : null,
      });
    },
    'GET /pipelines': (call) => {
      const { sha, ref, status } = call.query;
      const runs = sha ? ci.look(sha) : ci.runs.filter((run) => run.age >= 0 && !run.isChild).reverse();
      const pipelines = runs.map(showPipeline).filter((it) => !status || it.status === status);
      return page(
        call,
        pipelines.filter((it) => (!sha || it.sha === sha) && (!ref || it.ref === ref)),
      );
    },
    'GET /merge_requests/:iid/pipelines': (call, iid) => {
      const { headBranch } = found(model.mergeRequests[Number(iid) - 1]);
      // As on GitLab, those of its earlier commits and the source branch's own are among them.
      const runs = ci.runs
        .filter((run) => run.age >= 0 && !run.isChild)
        .filter((run) => (run.mergeRequest ? run.mergeRequest === Number(iid) : run.branch === headBranch));
      return page(call, runs.reverse().map(showPipeline));
    },
    'GET /repository/commits/:sha': (_, id) => {
      const run = found(ci.runs.find((it) => isMerged(it) && showPipeline(it).sha === id));
      return ok({ id, parent_ids: [model.branches.get('main'), run.commit] });
    },
    'POST /pipeline': ({ body: { ref }, token }) => {
      if (!model.branches.has(ref)) throw new Refusal(400, { base: ['Reference not found'] });
      const [run] = ci.start('dispatch', ref, { token });
      if (!run) throw new Refusal(400, { base: ['The resulting pipeline would have been empty.'] });
      return ok(showPipeline(run), 201);
    },
    'GET /pipelines/:id': (_, id) => {
      const run = found(ci.find(id));
      return ok({ ...showPipeline(run), yaml_errors: run.yamlErrors ?? null });
    },
    'GET /repository/commits': (call) =>
      page(
        call,
        model.commitsOf(call.query.ref_name).map((id) => ({ id })),
      ),
    'GET /merge_requests/:iid/diffs': (call, iid) =>
      page(
        call,
        model.filesOf(numbered(model.mergeRequests, iid)).map((path) => ({ old_path: path, new_path: path })),
      ),
    'GET /pipelines/:id/jobs': (call, id) =>
      page(
        call,
        ownJobs(id)
          .filter((job) => !job.child)
          .map(showJob),
      ),
    'GET /pipelines/:id/bridges': (call, id) =>
      page(
        call,
        ownJobs(id)
          .filter((job) => job.child)
          .map(showJob),
      ),
    'POST /pipelines/:id/cancel': (_, id) => {
      const run = found(ci.find(id));
      for (const it of [run, ...run.jobs.flatMap((job) => job.downstream ?? [])]) {
        if (['running', 'manual'].includes(stateOf(it))) ci.cancel(it);
      }
      return ok(showPipeline(run));
    },
    'GET /repository/commits/:sha/statuses': (call, sha) => {
      const runs = ci
        .listed(sha)
        .filter((run) => !call.query.pipeline_id || run.id === Number(call.query.pipeline_id));
      const show = (job) => ({
        ...showJob(job),
        description: job.log,
        target_url: `${model.url}/other-ci/${job.id}`,
      });
      return page(call, runs.flatMap(jobsOf).map(show));
    },
    'GET /jobs/:id': (_, id) => ok(showJob(found(ci.findJob(id)))),
    'GET /jobs/:id/trace': (_, id) => ok(trace(found(ci.findJob(id)).log)),
  };
}
