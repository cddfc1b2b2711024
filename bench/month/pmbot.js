// Takes the real pmbot through the month, and counts what the forge and the webhook saw.
import { CI_TIME, DAY, HOUR, jobsOf, MINUTE } from './calendar.js';
import { startProject } from './project.js';

const TIME_BUDGET = 50 * MINUTE;
/** A minute more than CI, for the next poll and for the checks to settle. */
const ROUND = CI_TIME + MINUTE;
/** A job is run at least this often, as holds and offers also expire with time alone. */
const LONGEST_SKIP = 12 * HOUR;

/** What must not happen in a month without flakes or outages. */
function faultsOf({ code, stderr }, entry, month, project) {
  const request = project.openRequest();
  const isWronglyBlamed = ({ status, dependency: { name, wanted } }) =>
    status === 'failure' && !month.breaks(name, wanted);
  return [
    ...(code === 0 ? [] : [`exit code ${code}: ${entry.error?.message ?? stderr.slice(-500)}`]),
    ...entry.dependencyUpdates
      .filter(isWronglyBlamed)
      .map(({ dependency }) => `${dependency.name} is blamed, but is good`),
    ...(request ? project.culpritsAt(request.headCommit) : []).map(
      ([name]) => `${name} is offered, but breaks`,
    ),
  ];
}

/**
 * pmbot's timers are real, so a job that `waits` is played by runs that do not, a round apart, while its budget lasts.
 * It would publish only as it ends, so its runs together count for one push and one message at most.
 */
export async function runMonth(month, { schedule, waits, everyJob, tell }) {
  const project = await startProject(month);
  const { forge, webhook } = project;
  const jobs = jobsOf(month, schedule);
  const total = {
    idleMinutes: 0,
    jobs: jobs.length,
    runs: 0,
    pushes: 0,
    messages: 0,
    greens: [],
    faults: [],
  };
  const isTrial = ({ branch }) => branch.includes('--trial-');
  const ciRuns = [];
  let lastRunAt = 0;

  async function run(at) {
    const before = forge.runs.length;
    const ending = await project.runPmbot(at);
    if (!ending.stdout) throw new Error(`pmbot gave no report. Is dist/ bundled?\n${ending.stderr}`);
    const [entry] = JSON.parse(ending.stdout).packageManagerUpdates;
    const started = forge.runs.slice(before).filter(({ branch }) => branch !== 'main');
    const when = `day ${Math.floor((at - month.start) / DAY) + 1}, ${new Date(at).toISOString().slice(11, 16)}`;
    total.faults.push(...faultsOf(ending, entry, month, project).map((fault) => `${when}: ${fault}`));
    tell?.(
      `--- ${schedule}, ${when}: ${entry.status}, ${started.filter(isTrial).length} trials started\n${ending.stderr}`,
    );
    total.runs++;
    lastRunAt = at;
    return started;
  }

  try {
    for (const { at, events } of jobs) {
      events.forEach(project.happen);
      const hasNews = events.some(({ kind, addsDependency }) => kind !== 'commit' || addsDependency);
      if (!everyJob && !hasNews && !project.hasTrials() && at - lastRunAt < LONGEST_SKIP) continue;

      const before = { request: project.openRequest(), messages: webhook.requests.length };
      const started = await run(at);
      let idle = 0;
      while (waits && project.hasTrials() && idle < TIME_BUDGET) {
        idle = Math.min(idle + ROUND, TIME_BUDGET);
        if (idle < TIME_BUDGET) started.push(...(await run(at + idle)));
      }
      total.idleMinutes += idle / MINUTE;
      total.messages += Math.min(webhook.requests.length - before.messages, waits ? 1 : Infinity);

      const published = started.findLast((ciRun) => !isTrial(ciRun));
      ciRuns.push(...started.filter((ciRun) => isTrial(ciRun) || ciRun === published));
      const request = project.openRequest();
      if (!published || !request) continue;
      if (request === before.request) total.pushes++;
      total.greens.push({ at: at + idle + CI_TIME, versions: project.versionsAt(request.headCommit) });
    }
    const timeOf = ({ cancelled, now, startedAt }) =>
      cancelled ? Math.min(now() - startedAt, CI_TIME) : CI_TIME;
    const items = [...forge.mergeRequests, ...forge.issues];
    return {
      ...total,
      trials: ciRuns.filter(isTrial).length,
      ciMinutes: ciRuns.reduce((sum, ciRun) => sum + timeOf(ciRun), 0) / MINUTE,
      opened: items.length,
      comments: items.flatMap(({ comments }) => comments).length,
    };
  } finally {
    await project.close();
  }
}
