import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import type { DefaultCommand, ListedDependency, PlannedUpdate, UpdateResult } from '../../api/index.js';
import { isInside, relativePath } from '../../system/paths.js';
import { BatchAdapter } from '../../toolkit/adapter.js';
import { lookUpAll } from '../../toolkit/lookups.js';
import { shellWord } from '../../toolkit/shell.js';
import { type Declared, listDeclared, type MavenMeta, unitOf } from './dependencies.js';
import { writeVersions } from './edit.js';
import { DEFAULT_SETTINGS, type MavenConfig, namedSettings } from './options.js';
import { loadProject, type MavenProject } from './project.js';
import { type Inspection, Inspector, lookUpArtifact } from './releases.js';
import { alignSharedProperties } from './shared-properties.js';
import { textAt } from './xml.js';

type Update = PlannedUpdate<MavenMeta>;
type Loaded = MavenProject & { declared: Declared[]; inspector: Inspector };

export class MavenAdapter extends BatchAdapter<MavenMeta, MavenConfig> {
  private project: Loaded | undefined;

  getPackageManagerType(): string {
    return 'maven';
  }

  async listDependencies(config: MavenConfig): Promise<ListedDependency<MavenMeta>[]> {
    const project = await this.load(config);
    const listed = await lookUpAll(this.context, project.declared, (it) => lookUpArtifact(project, it));
    return alignSharedProperties(this.context, listed, config.bumpConfig);
  }

  /** Answers for all that share a property with it, so that they wait and are held as one. */
  async inspectRelease(update: Update, version: string, config: MavenConfig): Promise<Inspection> {
    const { declared, inspector } = await this.load(config);
    const found = await Promise.all(unitOf(update, declared).map((it) => inspector.inspect(it, version)));
    return {
      publishedAt: found
        .flatMap(({ publishedAt }) => publishedAt ?? [])
        .sort()
        .at(-1),
      blocked: found.find(({ blocked }) => blocked)?.blocked,
    };
  }

  findLockstep(updates: Update[]): Update[][] {
    return updates.flatMap((update) => {
      const unit = unitOf(update, updates);
      return unit.length > 1 && unit[0] === update ? [unit] : [];
    });
  }

  /** Maven has no lock file, so there is nothing to resolve: the build itself is the judge. */
  async updateAll(updates: Update[], config: MavenConfig): Promise<UpdateResult> {
    const { declared } = await this.load(config);
    const carried = new Map<Declared, string>();
    for (const update of updates) {
      for (const other of unitOf(update, declared)) {
        const isAsked = updates.some(({ name, current }) => name === other.name && current === other.current);
        if (!isAsked) carried.set(other, update.wanted);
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
    const { launcher = ['mvn'], options, poms = [] } = this.project ?? {};
    const settings = options?.needsSettingsFlag ? options.userSettings : undefined;
    const flag = settings
      ? ['-s', isInside(rootDir, settings) ? relativePath(workdir, settings) : settings]
      : [];
    const words = [...launcher, '-B', ...flag].map(shellWord);
    const hasTests = poms.some(
      ({ root, path }) =>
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
      declared: listDeclared(project),
      inspector: new Inspector(project),
    });
  }
}
