import type { ConfiguredEntry } from '../../api/settings.js';
import type { Snapshot } from '../git/commits.js';
import type { Project } from '../model/project.js';
import type { Proposal } from '../model/proposal.js';
import type { Run } from '../model/run.js';

/** What the doctor could open. */
export interface Subject {
  run: Run;
  base: Snapshot;
  proposals: Proposal[];
  /** The forge could not be asked, and `run.forge` only stands in for it. */
  lacksForge: boolean;
  /** False when the scratch clone was made from the checkout alone. */
  isFetched: boolean;
  /** There is no forge, as the provider is `local`. */
  isLocal: boolean;
}

export type Projects = ReadonlyMap<ConfiguredEntry, Project>;

export function projectsIn({ entries }: Proposal, projects: Projects): Project[] {
  return entries.flatMap((entry) => projects.get(entry) ?? []);
}

/** Reads a file of the source branch. */
export function fileReader({ run, base }: Subject): (path: string) => Promise<string | undefined> {
  return (path) => run.workspace.git.ask(['cat-file', 'blob', `${base.commit}:${path}`]);
}

/** Known before the projects are read. */
export function mayUsePipeline({ proposals }: Subject): boolean {
  return proposals.some(({ entries }) => entries.some(({ settings: { ci } }) => ci.enabled && !ci.command));
}
