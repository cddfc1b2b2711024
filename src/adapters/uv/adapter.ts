import { join } from 'node:path';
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
import { tableAt } from '../shared/python/data.js';
import { applyMoves } from '../shared/python/declarations.js';
import { PackageIndex } from '../shared/python/package-index.js';
import { findPinnedPairs } from '../shared/python/targets.js';
import { installAndTest } from '../shared/python/test-command.js';
import { declaredDependencies, lookUp, type UvMeta } from './dependencies.js';
import { relock } from './lock.js';
import { findDependents, readProject, type UvProject } from './project.js';

export class UvAdapter extends BatchAdapter<UvMeta> {
  private base:
    { project: UvProject; index: PackageIndex; dependents: ReturnType<typeof findDependents> } | undefined;

  getPackageManagerType(): string {
    return 'uv';
  }

  listDependencies(config: AdapterConfig): Promise<ListedDependency<UvMeta>[]> {
    const { project, index } = this.read();
    return lookUpAll(this.context, declaredDependencies(project), (dependency) =>
      lookUp(index, project, dependency, config),
    );
  }

  async updateAll(updates: PlannedUpdate<UvMeta>[], { bumpConfig }: AdapterConfig): Promise<UpdateResult> {
    const { project, index, dependents } = this.read();
    const moves = updates.flatMap(({ wanted, meta }) =>
      meta.declarations.map((declaration) => ({
        declaration,
        wanted,
        raiseFloor: !meta.shared.includes(declaration),
      })),
    );
    const edited = applyMoves(this.context, bumpConfig ? moves : []);
    // uv does not resolve a lock that is in order unless it is asked for some package.
    const control = project.lock.pins
      .slice(0, 1)
      .map(({ name, version }) => ({ name, current: version, wanted: version }));
    const result = await relock(this.context, index, project, updates.length > 0 ? updates : control);

    for (const { directory, uses } of dependents) {
      if (!uses.some((file) => edited.has(file))) continue;
      const other = readProject(this.context, directory);
      const { notes, indirectChanges } = await relock(
        this.context,
        new PackageIndex(this.context, other.settings.access),
        other,
        [],
      );
      result.notes.push(`${other.lockFile} was made again, as it holds this project too.`, ...notes);
      result.indirectChanges.push(
        ...indirectChanges.map((change) => ({ ...change, name: `${change.name} (${other.lockFile})` })),
      );
    }
    return result;
  }

  findLockstep(updates: PlannedUpdate<UvMeta>[]): PlannedUpdate<UvMeta>[][] {
    return findPinnedPairs(updates);
  }

  listTrackedFiles(): string[] {
    const { project, dependents } = this.read();
    const otherLocks = dependents.map(({ directory }) =>
      relativePath(this.context.workdir, join(directory, 'uv.lock')),
    );
    return [...project.manifests.map(({ file }) => file), project.lockFile, ...otherLocks];
  }

  listSettingsFiles(): string[] {
    return ['uv.toml'];
  }

  getDefaultCommand(): DefaultCommand {
    const { root, manifests, lock } = this.read().project;
    const everything = !('conflicts' in tableAt(root.data, 'tool', 'uv'));
    const declared = manifests.flatMap(({ declarations }) => declarations);
    // Where extras or groups conflict, only the dependencies and the group `dev` are installed.
    const installed = everything
      ? lock.pins
      : declared.filter(
          ({ place }) =>
            typeof place !== 'number' &&
            /^(project,dep|dependency-groups,dev,|tool,)/.test(place.path.join()),
        );
    const install = `uv sync --locked --all-packages${everything ? ' --all-extras --all-groups' : ''}`;
    return installAndTest(
      this.context.workdir,
      new Set(installed.map(({ name }) => name)),
      install,
      'uv run --no-sync python',
    );
  }

  /** The project at the source branch's commit, which is where every set of updates starts. */
  private read(): NonNullable<UvAdapter['base']> {
    if (this.base) return this.base;
    const project = readProject(this.context);
    const index = new PackageIndex(this.context, project.settings.access);
    return (this.base = { project, index, dependents: findDependents(this.context, project) });
  }
}
