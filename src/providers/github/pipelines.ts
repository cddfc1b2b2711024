import { type CiTarget, type Environment, type Pipelines, PmbotError } from '../../api/index.js';
import { SECOND, sleep } from '../../system/time.js';
import { createHistoryReader } from '../shared/history.js';
import { createOnce, DISPATCH_PAUSES } from '../shared/once.js';
import { unlessRefused } from '../shared/requests.js';
import { createCheckReader, fileOf, listRuns } from './checks.js';
import { PAGE, type Session } from './client.js';
import { historySource } from './history.js';
import { ACTIONS_BOT } from './identity.js';
import { START_ADVICE } from './remedies.js';
import type { Workflow } from './workflows.js';

const forDoctor = () => import('./workflows.js');

function findWorkflow(known: Workflow[], wanted: string): Workflow {
  const workflow =
    known.find(({ id, path }) => [path, fileOf(path), String(id)].includes(wanted)) ??
    known.find(({ name }) => name === wanted);
  if (workflow) return workflow;
  const files = known.map(({ path }) => fileOf(path)).join(', ') || 'none';
  throw new PmbotError(`ci.workflows names "${wanted}", but the repository has no such workflow.`, 'no-ci', {
    remedy: `Give the file name of a workflow on the default branch. There are: ${files}.`,
  });
}

async function findWorkflows(
  session: Session,
  names: readonly string[],
  signal?: AbortSignal,
): Promise<Workflow[]> {
  if (names.length === 0) return [];
  const { paginate, rest } = session.api({ signal, conditional: true });
  const known = await paginate(rest.actions.listRepoWorkflows, { ...session.repo, ...PAGE });
  return [...new Set(names.map((name) => findWorkflow(known, name)))];
}

function findToDispatch(
  session: Session,
  names: readonly string[],
  signal?: AbortSignal,
): Promise<Workflow[]> {
  if (names.length > 0) return findWorkflows(session, names, signal);
  throw new PmbotError('ci.trigger is dispatch, but no workflow is named.', 'no-ci', {
    remedy: 'List the files of the workflows to start in ci.workflows.',
  });
}

async function dispatch(
  session: Session,
  target: CiTarget,
  names: readonly string[],
  signal: AbortSignal,
): Promise<string[]> {
  const { repo } = session;
  const octokit = session.api({ signal, conditional: true });
  const workflows = await findToDispatch(session, names, signal);
  for (const { id } of workflows) {
    await createOnce<unknown>(
      () =>
        session
          .api({ signal })
          .rest.actions.createWorkflowDispatch({ ...repo, workflow_id: id, ref: target.branch }),
      async () =>
        (await listRuns(octokit, session, target)).find(
          (run) => run.workflow_id === id && run.event === 'workflow_dispatch',
        ),
      DISPATCH_PAUSES,
    );
  }
  return workflows.map(({ path }) => fileOf(path));
}

async function cancel(session: Session, target: CiTarget): Promise<void> {
  const runs = await listRuns(session.api({ conditional: true }), session, target);
  const { actions } = session.api({ repeatable: true }).rest;
  for (const { id } of runs.filter(({ status }) => status !== 'completed')) {
    // 409: it has just ended.
    await unlessRefused(actions.cancelWorkflowRun({ ...session.repo, run_id: id }), 409);
  }
}

/** GitHub works that out only once it is asked. */
async function hasConflict({ api, repo }: Session, number: number): Promise<boolean> {
  for (let looks = 1; ; looks++) {
    const { mergeable, state } = (await api().rest.pulls.get({ ...repo, pull_number: number })).data;
    if (mergeable !== null || state !== 'open' || looks === 4) return mergeable === false;
    await sleep(looks * SECOND);
  }
}

/** `job` holds the variables of the job that pmbot runs in, if that is one of this repository's. */
export function createPipelines(session: Session, job: Environment): Pipelines {
  const { GITHUB_RUN_ID: runId, GITHUB_RUN_ATTEMPT: attempt = '1', GITHUB_WORKFLOW_REF: workflow } = job;
  const file = workflow && fileOf(workflow);
  const listChecks = createCheckReader(session, { id: Number(runId), file });
  return {
    pushStartsCi: session.login !== ACTIONS_BOT.login,
    startAdvice: START_ADVICE,
    listChecks,
    readHistory: createHistoryReader(historySource(session), listChecks),
    listsSkippedJobs: true,
    codeOwnerFiles: ['.github/CODEOWNERS', 'CODEOWNERS', 'docs/CODEOWNERS'],
    isKeptFromCi: ({ number }) => hasConflict(session, number),
    dispatch: (target, names, signal) => dispatch(session, target, names, signal),
    namesOfWorkflows: async (names) => (await findWorkflows(session, names)).map(({ path }) => fileOf(path)),
    cancel: (target) => cancel(session, target),
    checkDispatch: async (names, read) =>
      (await forDoctor()).checkDispatchable(await findToDispatch(session, names), read),
    dispatchAdvice: 'It needs `actions: write`.',
    listTimedRuns: async () => (await forDoctor()).listTimedRuns(session, file),
    listSchedules: async (_branch, read) => (await forDoctor()).listSchedules(session, file, read),
    scheduleAdvice: "Give pmbot's workflow a `schedule`, on the default branch. pmbot init writes one.",
    jobId: runId && `${runId}a${attempt}`,
    async hasJobEnded(jobId) {
      const [id = 0, itsAttempt = 1] = jobId.split('a').map(Number);
      const { actions } = session.api().rest;
      const run = (await unlessRefused(actions.getWorkflowRun({ ...session.repo, run_id: id })))?.data;
      return run !== undefined && (run.status === 'completed' || (run.run_attempt ?? 1) > itsAttempt);
    },
  };
}
