import type {
  Adapter,
  DependencyUpdateState,
  Forge,
  Job,
  ListedDependency,
  Logger,
  MergeRequest,
  PackageManagerUpdateState,
  PluginContext,
  ProjectUpdateState,
  Release,
} from '../api/index.js';
import type { ConfiguredEntry } from '../api/settings.js';
import type { Machine } from '../system/machine.js';
import type { Output } from '../system/output.js';
import type { Checkout } from './git/checkout.js';
import type { Commits, Snapshot } from './git/commits.js';
import type { Remote } from './git/remote.js';
import type { Workspace } from './git/workspace.js';
import type { Memory } from './memory/store.js';
import type { Applied } from './results.js';

/** What every stage of a run works with. */
export interface Run {
  id: string;
  /** The moment that release ages are measured from, in milliseconds. */
  now: number;
  machine: Machine;
  output: Output;
  logger: Logger;
  state: ProjectUpdateState;
  /** Nothing is written to any repository or service. */
  readOnly: boolean;
  retry: boolean;
  /** Trials must run in this job, as their result is saved for another. */
  inJobOnly: boolean;
  /** False in the job that publishes what another has verified: no package code may run there. */
  mayVerify: boolean;
  interrupted: AbortSignal;
  /** Aborts when it is time to wrap up. */
  deadline: AbortSignal;
  job: Job | undefined;
  forge: Forge;
  getForge: (token?: string) => Promise<Forge>;
  checkout: Checkout;
  workspace: Workspace;
  remote: Remote;
  commits: Commits;
  memory: Memory;
  contextFor: (workdir: string) => PluginContext;
}

/** One direct dependency. */
export interface Item {
  /** Its name, with more only where the name is listed twice. The same from run to run. */
  key: string;
  listed: ListedDependency;
  state: DependencyUpdateState;
  /** The releases that the rules allow, oldest first. Some may not have been inspected yet. */
  allowed: Release[];
}

/** An entry before its adapter has been built. */
export interface PendingEntry extends ConfiguredEntry {
  state: PackageManagerUpdateState;
}

export interface Entry extends PendingEntry {
  adapter: Adapter<unknown>;
  /** In the scratch clone. */
  workdir: string;
  /** The same, from the top of the repository. */
  directory: string;
  base: Snapshot;
  items: Item[];
  /** Those from the update branch, in every state, asked for once. */
  mergeRequests?: Promise<MergeRequest[]>;
  /** The `versionKey` of each version that a person has declined. */
  declined: Set<string>;
  /** What passed, with the commit that was judged if this run made one. */
  green?: Applied & { units: Unit[]; commit?: string };
  /** The first commit that failed. */
  failedAttempt?: Snapshot;
}

export interface Move {
  item: Item;
  version: string;
}

/** Dependencies that pass or fail together, at certain versions. */
export interface Unit {
  /** Stored in the memory. */
  id: string;
  risk: number;
  isMajor: boolean;
  moves: Move[];
}
