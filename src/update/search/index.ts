import type { SavedRun } from '../memory/saved-run.js';
import { byProject, type Change } from '../model/change.js';
import type { Blame, Green, SearchOutcome } from '../model/findings.js';
import { type Offered, surplusOf } from '../model/offer.js';
import type { Project } from '../model/project.js';
import type { Run } from '../model/run.js';
import { recallHold, rememberHolds } from '../plan/holds.js';
import type { Reading } from '../read/index.js';
import type { Builder } from './builder.js';
import { hasPipeline, searchByPipeline } from './by-pipeline.js';
import { searchByCommands } from './by-commands.js';
import { Commands } from './commands.js';
import { Ledger } from './ledger.js';
import { recallShare, rememberShare } from './offered.js';
import { independentGroups, reachOf } from './reach.js';

export interface SearchSetup {
  reading: Reading;
  /** The plan, as the hooks have left it. */
  planned: ReadonlyMap<Project, Change[]>;
  builder: Builder;
  /** Whether this run cannot speak about a version that is on offer. */
  isUnseen: (offered: Offered) => boolean;
  /** What another job has verified, in place of trials. */
  saved?: SavedRun;
  onTrial: (project: Project) => void;
  /** Whether any trial of the whole run has ended. */
  hasAnyTrial: () => boolean;
}

/** Takes the branch's word, and the memory's, where they hold just what would be tried. */
function recallOffer(
  run: Run,
  { reading, isUnseen }: SearchSetup,
  ledger: Ledger,
  projects: Project[],
): Green | undefined {
  const { current, proposal } = reading;
  const changes = ledger.changesOf(projects);
  if (!current || changes.length === 0 || !surplusOf(current, changes)?.every(isUnseen)) return undefined;
  const shares = [...byProject(changes)].map(([project, own]) => ({
    project,
    own,
    share: recallShare(run, project, own),
  }));
  if (!shares.every(({ share }) => share)) return undefined;
  for (const { project, own, share } of shares) {
    const { notes, indirectChanges, verification } = share ?? {};
    Object.assign(
      ledger.of(project),
      { accepted: own, notes, indirectChanges },
      verification && { verification },
    );
  }
  const where =
    current.base === reading.base.commit
      ? 'this commit before'
      : `an earlier commit of ${run.sourceBranch}, and stay on offer`;
  run.logger.info(`${proposal.name}: these updates have passed on ${where}`);
  return { tree: current.tree, changes };
}

async function runTrials(
  run: Run,
  { reading, builder, onTrial }: SearchSetup,
  ledger: Ledger,
  projects: Project[],
): Promise<void> {
  if (ledger.changesOf(projects).length === 0) return;
  const { proposal, base, decisions } = reading;
  const others = projects.filter((project) => !hasPipeline(project));
  const reach =
    proposal.isCombined && others.length > 0
      ? await reachOf(run, base, projects)
      : new Map<Project, string[]>();
  const bench = { run, builder, onTrial, commands: new Commands(run, proposal, builder, reach, onTrial) };
  for (const group of independentGroups(others, reach))
    await searchByCommands(bench, ledger, { name: proposal.name, group, decisions });
  await searchByPipeline(bench, ledger, reading, projects);
}

/** The one tree of all that was accepted. Changes that alter no file drop out. */
async function gatherGreen(
  run: Run,
  { builder }: SearchSetup,
  ledger: Ledger,
  projects: Project[],
): Promise<Green | undefined> {
  const accepted = ledger.acceptedOf(projects);
  const { tree, parts } = await (run.mayVerify
    ? builder.build(accepted, run.interrupted)
    : builder.resolve(accepted));
  for (const [project, { tree: own, ...result }] of parts) {
    const findings = ledger.of(project);
    Object.assign(
      findings,
      own === builder.base.tree ? { accepted: [], needless: findings.accepted } : result,
    );
  }
  const changes = ledger.acceptedOf(projects);
  const candidate = ledger.candidates.get(tree);
  if (changes.length === 0) return undefined;
  return { tree, changes, commit: candidate?.changes === changes.length ? candidate.commit : undefined };
}

/** Finds the largest set of a proposal's changes that passes. */
export async function searchProposal(run: Run, setup: SearchSetup): Promise<SearchOutcome> {
  const { reading, planned, saved } = setup;
  const { decisions, proposal } = reading;
  const projects = [...planned.keys()];
  const recalled = new Map(
    [...planned].map(([project, changes]) => [
      project,
      changes.map((change) => recallHold(run, decisions, change)),
    ]),
  );
  const wanted = new Map(
    [...recalled].map(([project, all]) => [project, all.flatMap(({ remaining }) => remaining ?? [])]),
  );
  const ledger = new Ledger(run, wanted, setup.hasAnyTrial);
  const active = projects.filter((project) => wanted.get(project)?.length);
  for (const project of active) {
    const { verification, error } = project.judge;
    if (verification) ledger.of(project).verification = verification;
    else ledger.drop(project, { error });
  }

  let green: Green | undefined;
  if (saved) green = await (await import('./replay.js')).replay(run, setup, ledger, saved);
  else green = recallOffer(run, setup, ledger, projects);
  const isRecalled = green !== undefined;
  if (!isRecalled && !saved) await runTrials(run, setup, ledger, projects);
  green ??= await gatherGreen(run, setup, ledger, projects);

  for (const [project, findings] of ledger.findings) {
    if (active.includes(project) && !findings.failure && (saved ?? !isRecalled)) {
      rememberHolds(run, decisions, project, findings);
      if (!isRecalled) rememberShare(run, proposal, project, findings);
    }
    const remembered: Blame[] = (recalled.get(project) ?? []).flatMap(({ blame }) => blame ?? []);
    findings.heldBack.unshift(...remembered);
  }
  return { findings: ledger.findings, green, failedAttempt: ledger.failedAttempt };
}
