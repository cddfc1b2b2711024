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
