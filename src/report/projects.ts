import type { DependencyUpdateState, PackageManagerUpdateState } from '../api/index.js';

const LEFT_OUT = { code: 'error', message: "Left out because of this project's error." };

function leftOut(update: DependencyUpdateState): DependencyUpdateState {
  return update.status === 'success' ? { ...update, status: 'unknown', reason: LEFT_OUT } : update;
}

/**
 * The projects of a proposal, or the entry alone. If an error kept one off the branch that the others are on, its
 * updates are not told as delivered.
 */
export function projectsOf(proposal: PackageManagerUpdateState): PackageManagerUpdateState[] {
  return (proposal.projects ?? [proposal]).map((project) =>
    proposal.publication && project.error && !project.publication
      ? { ...project, dependencyUpdates: project.dependencyUpdates.map(leftOut) }
      : project,
  );
}
