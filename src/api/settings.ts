import type { Action, ActionContext } from './action.js';
import type { Adapter, AdapterContext } from './adapter.js';
import type { BumpConfig, PackageManagerUpdateConfig, Trigger } from './config.js';

// The config with its defaults filled in, patterns compiled and durations in milliseconds. Not exported to plugins.

export interface CiSettings {
  enabled: boolean;
  command?: string;
  copy: string[];
  env: string[];
  trigger: Trigger;
  workflows: string[];
  checks: RegExp[];
  ignoreChecks: RegExp[];
  timeout: number;
  startTimeout: number;
  pollInterval?: number;
  parallel?: number;
  retries: number;
  maxTrials: number;
}

export interface EntrySettings {
  config: PackageManagerUpdateConfig;
  type: string;
  slug: string;
  directory: string;
  bumpConfig?: BumpConfig;
  ignore: RegExp[];
  groups: { name: string; patterns: RegExp[] }[];
  minimumReleaseAge: number;
  retryAfter: number;
  afterUpdate?: { command: string; files: string[] };
  branchPrefix: string;
  commitMessage: string;
  commitPerDependency: boolean;
  keepUpdateBranchOnFailure: boolean;
  ci: CiSettings;
}

export interface ConfiguredAction {
  name: string;
  on: readonly string[];
  /** As the action's parser gave it. */
  config: unknown;
  build: (context: ActionContext) => Action<unknown>;
}

/** An entry that has passed validation, with its plugins loaded. */
export interface ConfiguredEntry {
  settings: EntrySettings;
  /** As the adapter's parser gave it. */
  adapterConfig: unknown;
  buildAdapter: (context: AdapterContext) => Adapter<unknown>;
  actions: ConfiguredAction[];
}
