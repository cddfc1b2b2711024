import { headRef } from '../git/remote.js';
import { judgeFingerprint, type Project } from '../model/project.js';
import { branchName, type Proposal } from '../model/proposal.js';
import type { Run } from '../model/run.js';

// An entry's branch changes with its slug, and when `combine` is turned on or off. What was decided and found
// under the old name still counts.

/** The branches, on the forge or in the memory, that look like update branches but belong to no entry. */
export function unclaimedBranches(run: Run, proposals: readonly Proposal[]): string[] {
  const { remote, memory, scope, sourceBranch } = run;
  const prefixes = proposals.map(({ entries }) => entries[0].settings.branchPrefix);
  const onForge = remote
    .branches('')
    .filter(({ branch, stamp }) => stamp ?? prefixes.some((prefix) => branch.startsWith(prefix)))
    .map(({ branch }) => branch);
  return [...new Set([...onForge, ...memory.earlier.keys()])].filter(
    (branch) => branch.endsWith(`/${sourceBranch}`) && !scope.branches.has(branch),
  );
}

/** Whether an entry of this kind that has no slug of its own may have had that branch. */
export function isNumberedBranch(run: Run, { settings }: Pick<Project, 'settings'>, branch: string): boolean {
  const unnumbered = branch.replace(new RegExp(`-\\d+(?=.{${run.sourceBranch.length + 1}}$)`), '');
  return [branch, unnumbered].includes(branchName(settings, settings.type, run.sourceBranch));
}

function isRemembered({ memory }: Run, { ownBranch, id }: Project): boolean {
  const record = memory.earlier.get(ownBranch);
  return record !== undefined && (record.project ?? id) === id;
}

/** The branches from which a project may have had merge requests. Without the memory, that is a guess. */
export function branchesToRead(run: Run, proposal: Proposal, project: Project): string[] {
  const { memory, remote, sourceBranch } = run;
  const { id, ownBranch, settings } = project;
  if (isRemembered(run, project)) return memory.earlier.get(ownBranch)?.branches ?? [ownBranch];
  const remembered = [...memory.earlier].flatMap(([branch, record]) =>
    record.project === id ? (record.branches ?? branch) : [],
  );
  const named = remote
    .branches('')
    .filter(({ updates }) => updates.some((update) => update.project === id))
    .map(({ branch }) => branch);
  return [
    ...[ownBranch, ...remembered, ...named],
    ...['all', settings.type].map((name) => branchName(settings, name, sourceBranch)),
    ...unclaimedBranches(run, [proposal]).filter(
      (branch) => memory.earlier.get(branch)?.project === undefined || remote.tip(headRef(branch)),
    ),
  ].filter((branch) => branch.endsWith(`/${sourceBranch}`));
}

/** Gives a project whose slug is new the verdicts that it had under the old one. */
export function adoptHolds(run: Run, project: Project): void {
  if (isRemembered(run, project)) return;
  const judge = judgeFingerprint(project.settings);
  const holds = [...run.memory.earlier]
    .filter(([branch, record]) =>
      record.project === undefined
        ? isNumberedBranch(run, project, branch)
        : record.project === project.id && branch.endsWith(`/${run.sourceBranch}`),
    )
    .flatMap(([, record]) => record.holds.filter((hold) => hold.judge === judge));
  if (holds.length > 0) run.memory.ofProject(project).holds = holds;
}
