import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type {
  DefaultCommand,
  Ecosystem,
  Link,
  ListedDependency,
  LockedDependency,
  LockMove,
  PlannedUpdate,
  Release,
  UpdateResult,
} from '../../api/index.js';
import { relativePath } from '../../system/paths.js';
import { BatchAdapter } from '../../toolkit/adapter.js';
import { lookUpAll } from '../../toolkit/lookups.js';
import { shellWord } from '../../toolkit/shell.js';
import { type GoMeta, listDeclared } from './dependencies.js';
import { inspect, type Inspection } from './inspect.js';
import { findLinks } from './links.js';
import { listLocked } from './locked.js';
import {
  type GoConfig,
  type GoProject,
  isExcluded,
  loadProject,
  packagePatterns,
  withDependants,
  workspaceOf,
} from './project.js';
import { lookUpModule } from './releases.js';
import { isVendored } from './tidy.js';
import { applyUpdates } from './update.js';

type Update = PlannedUpdate<GoMeta>;

export class GoAdapter extends BatchAdapter<GoMeta, GoConfig> {
  private project: GoProject | undefined;
  /** By `name@version`. */
  private readonly inspected = new Map<string, Inspection>();

  getPackageManagerType(): string {
    return 'go';
  }

  async listDependencies(config: GoConfig): Promise<ListedDependency<GoMeta>[]> {
    const project = await this.load(config);
    return lookUpAll(this.context, listDeclared(project), async (dependency) =>
      lookUpModule(await project.originOf(dependency.name), dependency),
    );
  }

  async inspectRelease(
    update: Update,
    version: string,
    config: GoConfig,
  ): Promise<Pick<Release, 'publishedAt' | 'blocked'>> {
    const found = await inspect(await this.load(config), update, version);
    this.inspected.set(`${update.name}@${version}`, found);
    return { publishedAt: found.publishedAt, blocked: found.blocked };
  }

  async findLinks(dependencies: ListedDependency<GoMeta>[], config: GoConfig): Promise<Link<GoMeta>[]> {
    return findLinks(await this.load(config), dependencies);
  }

  /** One module in several manifests, and modules that are released in step and require each other. */
  findLockstep(updates: Update[]): Update[][] {
    const follows = (leader: Update, { name, current, wanted }: Update): boolean =>
      name === leader.name ||
      (current === leader.current &&
        wanted === leader.wanted &&
        (this.inspected.get(`${leader.name}@${wanted}`)?.file?.requires ?? []).some(
          (required) => required.name === name && required.version === wanted,
        ));
    return updates
      .map((leader) => updates.filter((other) => follows(leader, other)))
      .filter((group) => group.length > 1);
  }

  async updateAll(updates: Update[], config: GoConfig, lockMoves: LockMove[] = []): Promise<UpdateResult> {
    return applyUpdates(await this.load(config), updates, lockMoves);
  }

  async listLocked(config: GoConfig): Promise<LockedDependency[]> {
    return listLocked(await this.load(config));
  }

  async getEcosystem(config: GoConfig): Promise<Ecosystem<GoMeta>> {
    return (await import('./ecosystem.js')).ecosystemOf(await this.load(config));
  }

  listTrackedFiles(): string[] {
    const { project, context } = this;
    if (!project) return ['go.mod', 'go.sum'];
    const { workspace } = project;
    const modules = withDependants(project, project.modules).filter((it) => !isExcluded(context, it));
    return [
      ...modules.flatMap(({ directory }) => [join(directory, 'go.mod'), join(directory, 'go.sum')]),
      ...(workspace
        ? ['go.work', 'go.work.sum'].map((name) => join(workspace.directory, name)).filter(existsSync)
        : []),
      ...[...modules, workspace].flatMap((it) => (it && isVendored(it) ? join(it.directory, 'vendor') : [])),
    ].map((path) => relativePath(context.workdir, path));
  }

  getDefaultCommand(): DefaultCommand {
    const { project, context } = this;
    const check = (patterns: string[]): string => {
      const packages = patterns.map(shellWord).join(' ');
      return `go build ${packages} && go test ${packages}`;
    };
    if (!project) return { command: check(['./...']), hasTests: false };
    const own = project.modules.filter((it) => it.directory === context.workdir || workspaceOf(project, it));
    const others = project.modules
      .filter((it) => !own.includes(it))
      .map(({ directory }) => shellWord(`./${relativePath(context.workdir, directory)}`))
      .map(
        (folder) =>
          `(cd ${folder} && ${project.workspace ? 'export GOWORK=off && ' : ''}${check(['./...'])})`,
      );
    const command = [check(packagePatterns(context.workdir, own)), ...others].join(' && ');
    return { command, hasTests: project.hasTests };
  }

  private async load(config: GoConfig): Promise<GoProject> {
    return (this.project ??= await loadProject(this.context, config));
  }
}
