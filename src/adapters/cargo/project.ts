import { type AdapterContext, type DeclaredDependency, type Logger, PmbotError } from '../../api/index.js';
import { Cargo } from '../../toolkit/datasources/cargo/cargo.js';
import type { IndexedVersion } from '../../toolkit/datasources/cargo/index-file.js';
import { Registries } from '../../toolkit/datasources/cargo/registry.js';
import { Settings } from '../../toolkit/datasources/cargo/settings.js';
import { type CrateMeta, listDeclared } from './dependencies.js';
import type { LockedCrate } from './lock-file.js';
import { findNeighbours } from './neighbours.js';
import { findRust, type RustOf } from './rust-version.js';
import { findVendor, type Vendor } from './vendor.js';
import { readWorkspace, type Workspace } from './workspace.js';

export interface Project {
  cargo: Cargo;
  registries: Registries;
  workspace: Workspace;
  declared: DeclaredDependency<CrateMeta>[];
  rustOf: RustOf;
  neighbours: Workspace[];
  vendor: Vendor | undefined;
}

/** What the registry that a locked crate comes from lists of it. */
export async function versionsOf(
  { cargo, registries }: Project,
  { name, source = '' }: LockedCrate,
): Promise<IndexedVersion[]> {
  const registry = cargo.settings.registryOf(source);
  if (registry !== undefined) return registries.versionsOf(registry, name);
  throw new PmbotError(`Cargo's settings do not name the registry of ${name}.`, 'no-registry', {
    remedy: 'Add the source that Cargo.lock gives for it to [registries] in .cargo/config.toml.',
  });
}

export async function loadProject(context: AdapterContext, logger: Logger): Promise<Project> {
  const cargo = new Cargo(context, new Settings(context));
  const registries = new Registries(cargo);
  const workspace = await readWorkspace(cargo, context.workdir);
  const declared = listDeclared(cargo, workspace);
  return {
    ...{ cargo, registries, workspace, declared },
    vendor: findVendor(cargo),
    neighbours: await findNeighbours(cargo, workspace, (message) => {
      logger.warn(message);
    }),
    rustOf: await findRust(context, registries, workspace, declared),
  };
}
