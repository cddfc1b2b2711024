import type { TimedRun } from '../../api/index.js';
import type { CiSettings } from '../../api/settings.js';
import { formatDuration } from '../../system/time.js';
import { count } from '../../system/wording.js';
import { hasPipeline } from '../search/by-pipeline.js';
import { about, inTime, type Line, lineFor, ok, problem, unknown, warning } from './findings.js';
import { mayUsePipeline, type Projects, type Subject } from './subject.js';

const NO_COMMAND_RUN = 'The doctor runs no command, so it cannot tell how long this one takes.';

/** Each commit waits for its slowest run. Shortest first. */
function waitsOf(runs: readonly TimedRun[], { ignoreChecks }: CiSettings): number[] {
  const waits = new Map<string, number>();
  for (const { commit, names, duration } of runs) {
    if (!ignoreChecks.some((pattern) => names.some((name) => pattern.test(name))))
      waits.set(commit, Math.max(waits.get(commit) ?? 0, duration));
  }
  return [...waits.values()].sort((a, b) => a - b);
}

function describeWaits(waits: readonly number[], ci: CiSettings, budget: number): Line {
  const [shortest = 0] = waits;
  const median = waits[Math.floor(waits.length / 2)];
  if (median === undefined) return unknown('The forge tells of no recent pipeline that passed.');
  const takes = `CI takes about ${formatDuration(median)}, going by ${count(waits.length, 'recent commit')}.`;
  if (median > ci.pipelineTimeout) {
    const message = `${takes} A trial is given up after ${formatDuration(ci.pipelineTimeout)}.`;
    return (shortest > ci.pipelineTimeout ? problem : warning)(message, 'Raise ci.timeout.');
  }
  if (!ci.wait) return ok(`${takes} With ci.wait: false, a later run collects each trial.`);
  const message = `${takes} A run has ${formatDuration(budget)}`;
  if (median <= budget) return ok(`${message}.`);
  return warning(
    `${message}, so a search spans several runs.`,
    "Nothing is lost. To get there sooner, run pmbot more often, or raise timeBudget and the job's time limit.",
  );
}

/** How long CI takes, against the time that a run has. */
export async function checkDuration(
  subject: Subject,
  reading: Promise<Projects>,
  budget: number,
): Promise<Line[]> {
  const { pipelines } = subject.run.forge;
  const asking = inTime('The forge', async () =>
    mayUsePipeline(subject) ? pipelines?.listTimedRuns?.() : undefined,
  );
  const [runs] = await Promise.allSettled([asking]);
  return [...(await reading).values()].flatMap((project) => {
    const { slug, ci } = project.settings;
    let line: Line;
    if (!ci.enabled) line = ok('No trial runs.');
    else if (ci.command === undefined && subject.lacksForge) return [];
    else if (project.judge.verification?.command)
      line = unknown(`${NO_COMMAND_RUN} A run has ${formatDuration(budget)}.`, 'pmbot --dry-run shows it.');
    else if (!hasPipeline(project)) return [];
    else if (runs.status === 'rejected') line = lineFor(runs.reason, 'unknown');
    else line = describeWaits(waitsOf(runs.value ?? [], ci), ci, budget);
    return about([slug], [line]);
  });
}
