import type { AdapterContext, DeclaredDependency, Logger } from '../../api/index.js';
import { Cargo } from '../../toolkit/datasources/cargo/cargo.js';
import { Registries } from '../../toolkit/datasources/cargo/registry.js';
import { Settings } from '../../toolkit/datasources/cargo/settings.js';
import { type CrateMeta, listDeclared } from './dependencies.js';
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
