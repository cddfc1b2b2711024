import { SECOND } from '../../system/time.js';
import { byProject } from '../model/change.js';
import type { Project } from '../model/project.js';
import type { Reading } from '../read/index.js';
import { ApplyFailure } from './applier.js';
import { hasCommand } from './by-commands.js';
import { isolate } from './isolate.js';
import type { Ledger } from './ledger.js';
import { openPipeline } from './pipeline.js';
import type { Bench } from './trials.js';

/** Within the 7.5 s that GitHub's runner allows after SIGINT. */
const CLEANUP_TIME = 4 * SECOND;
const DRY_RUN = {
  code: 'dry-run',
  message: 'A dry run skips pipeline trials. --verify gives it a command to judge by.',
};

export const hasPipeline = ({ judge }: Project): boolean => judge.verification?.method === 'pipeline';

/** One project's registry being down must not leave the others without a verdict. */
async function dropUnavailable({ run, builder }: Bench, ledger: Ledger, projects: Project[]): Promise<void> {
  for (const [project, changes] of byProject(ledger.changesOf(projects))) {
    if (run.deadline.aborted) return;
    try {
      await builder.build(changes, run.interrupted);
    } catch (error) {
      if (!(error instanceof ApplyFailure)) throw error;
      const { verdict } = error;
      if (verdict.outcome === 'inconclusive') ledger.drop(project, { why: 'inconclusive', verdict });
    }
  }
}

/** A pipeline judges the whole tree, so one search has the changes of all projects, less what commands have refused. */
export async function searchByPipeline(
  bench: Bench,
  ledger: Ledger,
  { proposal, decisions }: Reading,
  all: Project[],
): Promise<void> {
  const { run } = bench;
  const piped = all.filter(hasPipeline);
  const others = all.filter((project) => !hasPipeline(project));
  const [first] = piped;
  if (!first || ledger.changesOf(piped).length + ledger.acceptedOf(others).length === 0) return;
  if (run.readOnly) {
    for (const project of piped) ledger.leaveUndecided(project, ledger.changesOf([project]), DRY_RUN);
    return;
  }

  const record = run.memory.of(proposal.branch);
  const { base } = bench.builder;
  const pipeline = await openPipeline(run, {
    updateBranch: proposal.branch,
    ci: first.settings.ci,
    base,
    projects: all,
    learnt: record.checks,
  });
  const most = (key: 'retries' | 'maxTrials'): number =>
    Math.max(...piped.map(({ settings }) => settings.ci[key]));
  try {
    await ledger.withoutFailing(async () => {
      if (all.length > 1) await dropUnavailable(bench, ledger, piped);
      const changes = [...ledger.acceptedOf(others), ...ledger.changesOf(piped)];
      const projects = [...byProject([...changes, ...ledger.heldOf(piped)]).keys()];
      if (changes.length === 0) return;
      const answer = await isolate(bench, {
        ...{ projects, changes, decisions, pipeline },
        label: proposal.name,
        held: ledger.heldOf(piped),
        settled: [],
        commands: ledger.remaining(others).filter(hasCommand),
        ci: { ...first.settings.ci, retries: most('retries'), maxTrials: most('maxTrials') },
        record: all.length > 1 ? record : run.memory.ofProject(first),
      });
      ledger.enter(projects, answer, true);
    });
  } finally {
    run.machine.allowCleanup(CLEANUP_TIME);
    await pipeline.close();
    record.checks = pipeline.learnt;
  }
}
