import type { Share } from '../memory/document.js';
import { byProject, type Change } from '../model/change.js';
import type { Findings, Green } from '../model/findings.js';
import { type Offered, surplusOf, wasJudgedBy } from '../model/offer.js';
import type { Project } from '../model/project.js';
import type { Proposal } from '../model/proposal.js';
import type { Run } from '../model/run.js';
import type { Reading } from '../read/index.js';
import type { Ledger } from './ledger.js';
import { covers, Variants } from './variants.js';

// When the offer that is on the branch stands for a search's result.

const JOINS_LATER = {
  code: 'time',
  message: 'It has passed, and joins the offer once the rest has been tried with it.',
};

/** What a project's changes came to when they passed, so that they can be reported without a trial. */
function recallShare({ memory }: Run, project: Project, changes: readonly Change[]): Share | undefined {
  const { share, standing } = memory.ofProject(project);
  const known =
    share ??
    (standing && { ...standing.applied, changes: standing.green, verification: standing.verification });
  return changes.every(({ key }) => known?.changes.includes(key)) ? known : undefined;
}

/** A project that is searched alone has it in its progress already. */
export function rememberShare(
  { memory, machine }: Run,
  { isCombined }: Proposal,
  project: Project,
  findings: Findings,
): void {
  const { accepted, notes, indirectChanges, verification } = findings;
  const changes = accepted.map(({ key }) => key).sort();
  memory.ofProject(project).share =
    isCombined && changes.length > 0
      ? machine.masker.maskData({ changes, notes, indirectChanges, verification })
      : undefined;
}

/** Takes the branch's word, and the memory's, where they hold just what would be tried. */
export function recallOffer(
  run: Run,
  { reading, isUnseen }: { reading: Reading; isUnseen: (offered: Offered) => boolean },
  ledger: Ledger,
  projects: Project[],
): Green | undefined {
  const { current, proposal } = reading;
  const { judges } = ledger;
  const changes = ledger.changesOf(projects);
  if (!current || changes.length === 0 || !surplusOf(current, { changes, judges })?.every(isUnseen))
    return undefined;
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
  return { tree: current.tree, base: current.base, changes, judges };
}

/** An offer never shrinks for lack of time: until the search has caught up with it, it stands for the result. */
export function fallBackOnOffer(
  run: Run,
  reading: Reading,
  ledger: Ledger,
  projects: Project[],
): Green | undefined {
  const {
    branch: { offer },
    decisions,
  } = reading;
  const { judges } = ledger;
  if (!offer || ledger.unfinished.length === 0 || !wasJudgedBy(offer.updates, judges)) return undefined;
  const variants = new Variants(decisions, ledger.changesOf(projects));
  const offered = variants.inStamp(offer.updates);
  const isBlamed = ({ id, project }: Change): boolean =>
    ledger.of(project).heldBack.some(({ change }) => change.id === id);
  if (!offered?.length || offered.some(isBlamed) || covers(ledger.acceptedOf(projects), offered))
    return undefined;

  const shares = byProject(offered);
  for (const project of ledger.remaining(projects)) {
    const findings = ledger.of(project);
    const accepted = shares.get(project) ?? [];
    const waiting = findings.accepted.filter(({ id }) => accepted.every((change) => change.id !== id));
    const {
      notes,
      indirectChanges,
      verification = findings.verification,
    } = recallShare(run, project, accepted) ?? {};
    Object.assign(findings, { accepted, notes, indirectChanges, verification });
    findings.undecided = findings.undecided.filter(({ change }) =>
      accepted.every(({ id }) => id !== change.id),
    );
    ledger.leaveUndecided(project, waiting, JOINS_LATER);
  }
  return { tree: offer.tree, base: offer.base, changes: offered, judges };
}
