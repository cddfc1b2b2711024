import type { Share } from '../memory/document.js';
import type { Change } from '../model/change.js';
import type { Findings } from '../model/findings.js';
import type { Project } from '../model/project.js';
import type { Proposal } from '../model/proposal.js';
import type { Run } from '../model/run.js';

// What a project's changes came to when they passed, so that an offer which stays can be reported without a trial.

export function recallShare(
  { memory }: Run,
  project: Project,
  changes: readonly Change[],
): Share | undefined {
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
