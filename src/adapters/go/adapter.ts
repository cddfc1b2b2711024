import { existsSync } from 'node:fs';
import { join } from 'node:path';
import {
  type DefaultCommand,
  type IndirectChange,
  type ListedDependency,
  type PlannedUpdate,
  type Release,
  UpdateError,
  type UpdateResult,
} from '../../api/index.js';
import { relativePath } from '../../system/paths.js';
import { BatchAdapter } from '../../toolkit/adapter.js';
import { assertLocked, findIndirectChanges } from '../../toolkit/locks/changes.js';
import { lookUpAll } from '../../toolkit/lookups.js';
import { shellWord } from '../../toolkit/shell.js';
import { needsNewerGo } from '../../toolkit/versioning/go.js';
import { type GoMeta, listDeclared } from './dependencies.js';
import type { ModuleVersion } from './mod-file.js';
import { type Origin, originFinder } from './origins.js';
import { type GoProject, loadProject, packagePatterns, withDependants } from './project.js';
import { lookUpModule } from './releases.js';
import { isVendored, syncWorkspace, tidyModule } from './tidy.js';

type Update = PlannedUpdate<GoMeta>;
type Loaded = GoProject & { originOf: (path: string) => Promise<Origin> };

export class GoAdapter extends BatchAdapter<GoMeta> {
  private project: Loaded | undefined;
  /** What each inspected release requires, by `name@version`. */
  private readonly requirements = new Map<string, ModuleVersion[]>();

  getPackageManagerType(): string {
    return 'go';
  }

  async listDependencies(): Promise<ListedDependency<GoMeta>[]> {
    const project = await this.load();
    return lookUpAll(this.context, listDeclared(project), async (dependency) =>
      lookUpModule(await project.originOf(dependency.name), dependency),
    );
  }

  async inspectRelease(
    { name, meta }: Update,
    version: string,
  ): Promise<Pick<Release, 'publishedAt' | 'blocked'>> {
    const origin = await (await this.load()).originOf(name);
    const [info, file] = await Promise.all([origin.info(name, version), origin.modFile(name, version)]);
    const publishedAt = info?.Time;
    const blocked = (code: string, message: string): Pick<Release, 'publishedAt' | 'blocked'> => ({
      publishedAt,
      blocked: { code, message },
    });
    if (!file) return blocked('not-published', `The proxy lists ${version}, but does not serve it.`);
    this.requirements.set(`${name}@${version}`, file.requires);
    if (file.module !== undefined && file.module !== name) {
      return blocked('manual', `As of ${version} the module is ${file.module}: change the imports by hand.`);
    }
    return needsNewerGo(file.go, meta.go)
      ? blocked('runtime', `${version} needs Go ${file.go ?? ''}, and the project's go line says ${meta.go}.`)
      : { publishedAt };
  }

  /** One module in several manifests, and modules that are released in step and require each other. */
  findLockstep(updates: Update[]): Update[][] {
    const follows = (leader: Update, { name, current, wanted }: Update): boolean =>
      name === leader.name ||
      (current === leader.current &&
        wanted === leader.wanted &&
        (this.requirements.get(`${leader.name}@${wanted}`) ?? []).some(
          (required) => required.name === name && required.version === wanted,
        ));
    return updates
      .map((leader) => updates.filter((other) => follows(leader, other)))
      .filter((group) => group.length > 1);
  }

  async updateAll(updates: Update[]): Promise<UpdateResult> {
    const project = await this.load();
    const declaredIn = (label: string): Update[] => updates.filter(({ files }) => files?.includes(label));
    const changed = project.modules.filter(
      ({ label }) => updates.length === 0 || declaredIn(label).length > 0,
    );
    const changes = new Map<string, IndirectChange>();
    for (const module of withDependants(project, changed)) {
      const own = declaredIn(module.label);
      const wanted = own.map(({ name, wanted: version }) => ({ name, version }));
      const { requires } = await tidyModule(this.context, project, module, wanted);
      for (const update of own) {
        const required = requires.find(({ name }) => name === update.name);
        if (!required) {
          const message = `Nothing in ${module.label}'s module imports ${update.name}, so tidying removes it.`;
          throw new UpdateError('unresolvable', message, {
            remedy: 'Run `go mod tidy` and commit the result.',
          });
        }
        assertLocked(update, required.version);
      }
      for (const change of findIndirectChanges(module.file.requires, requires, own)) {
        const isListed = updates.some(({ name, wanted: to }) => name === change.name && to === change.to);
        if (!isListed) changes.set(JSON.stringify(change), change);
      }
    }
    await syncWorkspace(this.context, project);
    const indirectChanges = [...changes.values()];
    if (updates.length > 0) await Promise.all(indirectChanges.map((change) => this.assertOldEnough(change)));
    return { indirectChanges };
  }

  listTrackedFiles(): string[] {
    const { project, context } = this;
    if (!project) return ['go.mod', 'go.sum'];
    const { workspace } = project;
    const modules = withDependants(project, project.modules);
    return [
      ...modules.flatMap(({ directory }) => [join(directory, 'go.mod'), join(directory, 'go.sum')]),
      ...(workspace ? [join(workspace.directory, 'go.work.sum')].filter(existsSync) : []),
      ...[...modules, workspace].flatMap((it) => (it && isVendored(it) ? join(it.directory, 'vendor') : [])),
    ].map((path) => relativePath(context.workdir, path));
  }

  getDefaultCommand(): DefaultCommand {
    const { project, context } = this;
    const patterns = project ? packagePatterns(context.workdir, project.modules) : ['./...'];
    const packages = patterns.map(shellWord).join(' ');
    return { command: `go build ${packages} && go test ${packages}`, hasTests: project?.hasTests ?? false };
  }

  private async load(): Promise<Loaded> {
    if (this.project) return this.project;
    const project = await loadProject(this.context);
    return (this.project = { ...project, originOf: originFinder(this.context, project.settings) });
  }

  /** Go takes the oldest version that serves, but the newest of a module that nothing requires yet. */
  private async assertOldEnough({ name, from, to }: IndirectChange): Promise<void> {
    const { releasedBefore } = this.context;
    if (!releasedBefore || to === undefined) return;
    const origin = await (await this.load()).originOf(name);
    const info = await origin.info(name, to).catch(() => undefined);
    if (Date.parse(info?.Time ?? '') > releasedBefore.getTime()) {
      const step = from === undefined ? 'brings in' : 'needs';
      throw new UpdateError(
        'too-young',
        `It ${step} ${name} ${to}, which is younger than minimumReleaseAge.`,
      );
    }
  }
}
