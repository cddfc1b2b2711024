import { dirname, join } from 'node:path';
import type {
  AdapterConfig,
  DefaultCommand,
  ListedDependency,
  PlannedUpdate,
  UpdateResult,
} from '../../api/index.js';
import { relativePath } from '../../system/paths.js';
import { BatchAdapter } from '../../toolkit/adapter.js';
import { lookUpAll } from '../../toolkit/lookups.js';
import { Cargo } from './cargo.js';
import { type CrateMeta, listDeclared } from './dependencies.js';
import { findLockstep } from './lockstep.js';
import { findNeighbours } from './neighbours.js';
import { Registries } from './registry.js';
import { lookUp } from './releases.js';
import { Settings } from './settings.js';
import { applyUpdates, type Project } from './update.js';
import { findVendor } from './vendor.js';
import { readWorkspace, type Workspace } from './workspace.js';

export class CargoAdapter extends BatchAdapter<CrateMeta> {
  private project: Project | undefined;
  private hasTests = false;

  getPackageManagerType(): string {
    return 'cargo';
  }

  async listDependencies(): Promise<ListedDependency<CrateMeta>[]> {
    const { cargo, registries, workspace } = await this.open();
    const all = listDeclared(cargo, workspace);
    const hasLock = workspace.lock !== undefined;
    return lookUpAll(this.context, all, (dependency) => lookUp(registries, dependency, { all, hasLock }));
  }

  async updateAll(updates: PlannedUpdate<CrateMeta>[], config: AdapterConfig): Promise<UpdateResult> {
    return applyUpdates(await this.open(), updates, config.bumpConfig !== undefined);
  }

  findLockstep(updates: PlannedUpdate<CrateMeta>[]): PlannedUpdate<CrateMeta>[][] {
    return findLockstep(updates);
  }

  listTrackedFiles(): string[] {
    if (!this.project) return ['Cargo.toml', 'Cargo.lock'];
    const { workspace, neighbours, vendor } = this.project;
    const paths = [
      ...[workspace, ...workspace.members].map(({ manifest }) => manifest),
      ...[workspace, ...neighbours].filter(({ lock }) => lock).map(({ lockPath }) => lockPath),
      ...(vendor ? [vendor.folder] : []),
    ];
    return [...new Set(paths)].map((path) => relativePath(this.context.workdir, path));
  }

  listSettingsFiles(): string[] {
    return ['.cargo/config.toml', '.cargo/config'];
  }

  getDefaultCommand(): DefaultCommand {
    const locked = this.project?.workspace.lock ? ' --locked' : '';
    return { command: `cargo test --workspace${locked}`, hasTests: this.hasTests };
  }

  private async open(): Promise<Project> {
    if (this.project) return this.project;
    const cargo = new Cargo(this.context, new Settings(this.context));
    const workspace = await readWorkspace(cargo, this.context.workdir);
    const neighbours = await findNeighbours(cargo, workspace, (message) => {
      this.logger.warn(message);
    });
    this.hasTests = await this.findTests(workspace);
    this.project = {
      cargo,
      workspace,
      neighbours,
      registries: new Registries(cargo),
      vendor: findVendor(cargo),
    };
    return this.project;
  }

  /** Whether a member has a test function, or an example in a doc comment. */
  private async findTests({ members }: Workspace): Promise<boolean> {
    const sources = members.flatMap(({ manifest }) =>
      ['src', 'tests'].map((folder) => relativePath(this.context.workdir, join(dirname(manifest), folder))),
    );
    const pattern = String.raw`#\[([a-z_]+::)*(rs)?test|//[/!] *${'```'}`;
    const { exitCode } = await this.context.tools.git(['grep', '--quiet', '-E', pattern, '--', ...sources]);
    return exitCode === 0;
  }
}
