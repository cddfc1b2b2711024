import type { AdapterConfig, RangePolicy } from './config.js';
import type { PluginContext } from './context.js';
import type { Ecosystem } from './ecosystem.js';
import type { PluginDefinition } from './plugin.js';
import type { Bump, Dependency, IndirectChange, Reason, Source } from './state.js';
import type { Environment, Logger } from './tools.js';

/** A version that a dependency could move to. */
export interface Release {
  version: string;
  /** The kind of step from the current version, as the ecosystem sees it: 0.3 to 0.4 may be `major`. */
  bump: Bump;
  /** Whether the declared range admits it. Where this is given, `ranges: keep` stays in range. */
  inRange?: boolean;
  /** An ISO date. */
  publishedAt?: string;
  /** Why the project cannot take it, such as a runtime that is too old (code `runtime`). */
  blocked?: Reason;
}

export interface ListedDependency<Meta = unknown> extends Dependency<Meta> {
  /**
   * Every valid target newer than `current`, oldest first. With these, pmbot applies `bumpConfig` and
   * `minimumReleaseAge` itself, and falls back to an older one when `wanted` fails.
   */
  releases?: Release[];
  /** Left alone on purpose, as a git specifier is. */
  skip?: Reason;
  /** The manifests that declare it, relative to `workdir`. */
  files?: string[];
  source?: Source;
  /** Not needed at run time, so less likely to break the build. */
  development?: boolean;
  warnings?: string[];
}

/** A listed dependency, with `wanted` as the plan or the search set it. */
export type PlannedUpdate<Meta = unknown> = ListedDependency<Meta> & { meta: Meta };

/** Two dependencies whose versions must fit each other. */
export interface Link<Meta = unknown> {
  /** The one that asks, as a plugin does of its host. Where either could give way, `to` does. */
  from: ListedDependency<Meta>;
  to: ListedDependency<Meta>;
  /** The tool raises `to` by itself where `from` needs that. The two are fitted, but may be tried apart. */
  isLoose?: boolean;
  /** A sentence on why these two versions do not go together, or nothing if they do. */
  findConflict(fromVersion: string, toVersion: string): string | undefined | Promise<string | undefined>;
}

/** A package as a lock file holds it. One name may be there at several versions. */
export interface LockedPackage {
  name: string;
  version: string;
}

/** A locked package that comes from a registry, and who needs it. */
export interface LockedDependency extends LockedPackage {
  /** One of the project's own manifests asks for it. */
  isDirect: boolean;
  /** The other locked packages that need it, each with its range where the lock records that. */
  neededBy: (LockedPackage & { range?: string })[];
}

/** Moves the copy of a locked package that is at `from` to exactly `to`. No manifest changes. */
export interface LockMove {
  name: string;
  from: string;
  to: string;
}

export interface UpdateResult {
  /** What else moved in the lock file. */
  indirectChanges?: IndirectChange[];
  /** Sentences for the report. */
  notes?: string[];
}

export interface AdapterContext extends PluginContext {
  projectUpdateState: undefined;
  /** Releases after this moment are too young, transitive ones too. Absent when there is no wait. */
  releasedBefore?: Date;
  /** Whether `ignore` names this dependency, so that its look-up can be saved. */
  isIgnored: (name: string) => boolean;
  /** Whether `exclude` covers this path, which is relative to `workdir`. Absent when nothing is excluded. */
  isExcluded?: (path: string) => boolean;
  /** Whether a fix needs this release, so that it may be younger than `releasedBefore`. */
  isWaived?: (locked: LockedPackage) => boolean;
  /** The entry's `ranges`. The toolkit's `rangePolicy` says what it means for one range. */
  ranges?: RangePolicy | 'auto';
  /** The entry's `runtime`: a version to assume in place of the declared one, or `any`. */
  runtime?: string;
}

export interface DefaultCommand {
  command: string;
  /** False when it only installs or builds. */
  hasTests: boolean;
}

/** `workdir` is back at the source branch's commit before each set of updates. */
export interface Adapter<Config = AdapterConfig, Meta = unknown> {
  getPackageManagerType(): string;
  listDependencies(config: Config): Promise<ListedDependency<Meta>[]>;
  /** Moves one dependency to its `wanted`. */
  update(dependency: PlannedUpdate<Meta>, config: Config): Promise<unknown>;
  /** The files and folders to commit, relative to `workdir`. Those that do not exist are passed over. */
  listTrackedFiles(config: Config): string[];

  /**
   * Moves a whole set at once, in place of `update`. An empty set is the control after a failure: it runs
   * the resolver with nothing to change, and throws if the project does not resolve as it stands.
   * Only an adapter that has `listLocked` is given `lockMoves`.
   */
  updateAll?(
    dependencies: PlannedUpdate<Meta>[],
    config: Config,
    lockMoves?: LockMove[],
  ): Promise<UpdateResult | undefined>;
  /** What the lock holds, direct or not, once for each version. Empty for a project without a lock. */
  listLocked?(config: Config): Promise<LockedDependency[]>;
  /** For `advisories` and `refresh`. pmbot may build the adapter anew on changed files, and call this, `listLocked` and `updateAll` alone. */
  getEcosystem?(config: Config): Ecosystem<Meta> | Promise<Ecosystem<Meta>>;
  /** Given all listed dependencies, links those whose versions must fit. The plan then picks versions that do. */
  findLinks?(dependencies: ListedDependency<Meta>[], config: Config): Link<Meta>[] | Promise<Link<Meta>[]>;
  /** Fills in what costs a request per version. Asked only about releases that are about to be chosen. */
  inspectRelease?(
    dependency: PlannedUpdate<Meta>,
    version: string,
    config: Config,
  ): Promise<Pick<Release, 'publishedAt' | 'blocked'>>;
  /** Given the planned updates, lists those of them that must move together. Lists may overlap. */
  findLockstep?(updates: PlannedUpdate<Meta>[], config: Config): PlannedUpdate<Meta>[][];
  /** The usual install-and-test, for when neither `ci.command` nor a pipeline can judge. */
  getDefaultCommand?(config: Config): DefaultCommand | undefined;
  /**
   * Registry settings that people keep out of git, such as `.npmrc`. They are copied from the checkout
   * before any other call, from the entry's directory and each one above it.
   */
  listSettingsFiles?(config: Config): string[];
}

export interface RepositoryFiles {
  /** Tracked paths, without vendored code and test fixtures. */
  paths: readonly string[];
  read: (path: string) => string;
}

export interface AdapterPlugin<Config = AdapterConfig, Meta = unknown> extends PluginDefinition<Config> {
  type: 'pm';
  core: new (context: AdapterContext, logger: Logger) => Adapter<Config, Meta>;
  /** The directories that hold a project of this kind, `.` being the top. Used when there is no config. */
  detect?: (repository: RepositoryFiles) => string[];
  /** The `packageManager.config` of the project that was detected in this directory, if it needs one. */
  detectConfig?: (repository: RepositoryFiles, directory: string) => Record<string, unknown> | undefined;
}

/** The project that `checkAdapter` tries an adapter on. */
export interface AdapterCheck {
  /** A folder with at least one outdated dependency. It is copied, and never changed. */
  directory: string;
  /** As it would stand under `packageManager.config`. */
  config?: Record<string, unknown>;
  /** Added to the environment of `tools`; `undefined` removes a variable. */
  env?: Environment;
}
