import type { HttpRequest, LockedPackage, PlannedUpdate } from '../../../api/index.js';

export type ManagerName = 'npm' | 'pnpm' | 'yarn';

/** A package.json. Its paths are relative to the entry's directory. */
export interface Manifest {
  file: string;
  directory: string;
  content: Record<string, unknown>;
}

/** One place where a dependency's version is written. */
export interface Declaration {
  file: string;
  path: string[];
  spec: string;
  /** A `peer` range is a promise to the project's users: it is widened, never narrowed. */
  role: 'dependency' | 'peer' | 'override';
}

export interface Lock {
  /** What another version of the tool might change, and must not. */
  format: string;
  /** What comes from a registry, by real name. */
  packages: LockedPackage[];
  /** The registry version that a manifest's dependency is locked at. */
  versionOf: (directory: string, name: string, specs: readonly string[]) => string | undefined;
}

/** A project as its files tell it, whichever tool manages it. */
export interface Project {
  root: Manifest;
  /** The root, then the workspace's members. */
  manifests: Manifest[];
  /** Where the lock file is, or would be. */
  lockFile: string;
  /** Those that apply to a name wherever it is used. */
  overrides: Map<string, Declaration>;
  /** What a `catalog:` specifier stands for. */
  findInCatalog?: (name: string, spec: string) => Declaration | undefined;
  isPatched: (name: string, version: string) => boolean;
}

export interface PackageMeta {
  /** The name in the registry, which an alias hides. */
  package: string;
  /** The directories of the manifests that use it. */
  users: string[];
  declarations: Declaration[];
  /** The peer ranges of the current version and of each newer one that has any. */
  peers: Record<string, Record<string, string>>;
}

export type PackageUpdate = PlannedUpdate<PackageMeta>;

export interface RegistryAccess {
  /** With a slash at the end. */
  registry: string;
  authorization?: string;
  connection?: HttpRequest['connection'];
}

export interface RegistrySettings {
  accessFor: (name: string) => RegistryAccess;
  /** The variables that the settings name. */
  allowEnv: string[];
}
