import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import {
  type DefaultCommand,
  type Link,
  type ListedDependency,
  type PlannedUpdate,
  UpdateError,
  type UpdateResult,
} from '../../api/index.js';
import { isInside, relativePath } from '../../system/paths.js';
import { BatchAdapter } from '../../toolkit/adapter.js';
import { lookUpAll } from '../../toolkit/lookups.js';
import type { Inspection } from '../../toolkit/datasources/maven/index.js';
import { shellWord } from '../../toolkit/shell.js';
import { type Declared, listDeclared, type MavenMeta, unitOf } from './dependencies.js';
import { writeVersions } from './edit.js';
import {
  DEFAULT_SETTINGS,
  type MavenConfig,
  namedSettings,
} from '../../toolkit/datasources/maven/options.js';
import { linkReleasedTogether, linkSharedProperties } from './links.js';
import { loadProject, type MavenProject } from './project.js';
import { Inspector, lookUpArtifact, registryOf } from './releases.js';
import { textAt } from '../../toolkit/files/xml.js';

type Update = PlannedUpdate<MavenMeta>;
type Loaded = MavenProject & { declared: Declared[]; inspector: Inspector };

export class MavenAdapter extends BatchAdapter<MavenMeta, MavenConfig> {
  private project: Loaded | undefined;

  getPackageManagerType(): string {
    return 'maven';
  }

  async listDependencies(config: MavenConfig): Promise<ListedDependency<MavenMeta>[]> {
    const project = await this.load(config);
    return lookUpAll(this.context, project.declared, (it) => lookUpArtifact(project, it));
  }

  async inspectRelease(update: Update, version: string, config: MavenConfig): Promise<Inspection> {
    return (await this.load(config)).inspector.inspect(update, version);
  }

  async findLinks(listed: ListedDependency<MavenMeta>[], config: MavenConfig): Promise<Link<MavenMeta>[]> {
    return [
      ...linkSharedProperties(listed),
      ...(await linkReleasedTogether(await this.load(config), listed)),
    ];
  }

  /** Maven has no lock file, so there is nothing to resolve: the build itself is the judge. */
  async updateAll(updates: Update[], config: MavenConfig): Promise<UpdateResult> {
    const project = await this.load(config);
    // A hook, or a fallback, may ask for only some of those that share a property.
    const carried = new Map<Declared, string>();
    for (const update of updates) {
      for (const other of unitOf(update, project.declared)) {
        if (updates.some((it) => it.name === other.name && unitOf(it, [other]).length > 0)) continue;
        if (!(await registryOf(project, other).versionsOf(other.name)).includes(update.wanted)) {
          const message = `${update.name} shares a version property with ${other.name}, which has no ${update.wanted}.`;
          throw new UpdateError('unresolvable', `${message} Give each a property of its own.`);
        }
        carried.set(other, update.wanted);
      }
    }
    const passengers = [...carried].map(([other, wanted]) => ({ ...other, wanted, latest: wanted }));
    writeVersions(this.context, [...updates, ...passengers]);
    return {
      indirectChanges: passengers.map(({ name, current, wanted }) => ({ name, from: current, to: wanted })),
    };
  }

  listTrackedFiles(): string[] {
    const { rootDir, workdir } = this.context;
    return this.project?.poms.map(({ path }) => relativePath(workdir, join(rootDir, path))) ?? ['pom.xml'];
  }

  listSettingsFiles(config: MavenConfig): string[] {
    const settings = namedSettings(this.context, config) ?? DEFAULT_SETTINGS;
    return [...(isAbsolute(settings) ? [] : [settings]), '.mvn/maven.config', '.mvn/jvm.config'];
  }

  getDefaultCommand(): DefaultCommand {
    const { rootDir, workdir, tools } = this.context;
    const { launcher = ['mvn'], options, scopes = [] } = this.project ?? {};
    const settings = options?.needsSettingsFlag ? options.userSettings : undefined;
    const flag = settings
      ? ['-s', isInside(rootDir, settings) ? relativePath(workdir, settings) : settings]
      : [];
    const words = [...launcher, '-B', ...flag].map(shellWord);
    const hasTests = scopes.some(
      ({ lineage: [{ root, path = '' }] }) =>
        existsSync(join(rootDir, dirname(path), 'src', 'test')) ||
        textAt(root, 'build/testSourceDirectory') !== undefined,
    );
    const command = [...words, ...(tools.env.MAVEN_CLI_OPTS ? ['$MAVEN_CLI_OPTS'] : []), 'verify'].join(' ');
    return { command, hasTests };
  }

  private async load(config: MavenConfig): Promise<Loaded> {
    if (this.project) return this.project;
    const project = await loadProject(this.context, config);
    return (this.project = {
      ...project,
      declared: listDeclared(project, this.context.ranges !== undefined),
      inspector: new Inspector(this.context, project),
    });
  }
}
