import { existsSync } from 'node:fs';
import type {
  AdapterConfig,
  DefaultCommand,
  ListedDependency,
  PlannedUpdate,
  Release,
  UpdateResult,
} from '../../api/index.js';
import { editText } from '../../system/text-file.js';
import { BatchAdapter, projectPath } from '../../toolkit/adapter.js';
import { entryOf, findPairs } from '../../toolkit/catalogue.js';
import { lookUpAll } from '../../toolkit/lookups.js';
import { rubyVersioning } from '../../toolkit/versioning/ruby.js';
import { findBundleFiles } from './bundler.js';
import { declaredIn, type RubyMeta, withReleases } from './dependencies.js';
import { moveRequirement } from './gemfile.js';
import { lockUpdates, type Session } from './locking.js';
import { readProject } from './project.js';
import { createGemFinder } from './registry.js';

type Update = PlannedUpdate<RubyMeta>;

const TEST_RUNNERS = [
  { gem: 'rspec-core', paths: ['spec'], command: 'rspec' },
  { gem: 'railties', paths: ['test', 'bin/rails'], command: 'rails test' },
  { gem: 'rake', paths: ['test', 'Rakefile'], command: 'rake test' },
];

export class RubyAdapter extends BatchAdapter<RubyMeta> {
  private session: Session | undefined;

  getPackageManagerType(): string {
    return 'ruby';
  }

  async listDependencies(): Promise<ListedDependency<RubyMeta>[]> {
    const { project, find } = await this.open();
    return lookUpAll(this.context, declaredIn(this.context, project), async (dependency) => {
      const found = await find({ name: dependency.name, ...dependency.meta });
      if (!found) throw new Error("The gem's source does not list it.");
      const listed = withReleases(project, dependency, found.published);
      return {
        ...listed,
        source: listed.releases?.length ? await found.registry.source(dependency.name) : undefined,
      };
    });
  }

  async inspectRelease(update: Update, version: string): Promise<Pick<Release, 'publishedAt' | 'blocked'>> {
    const { publishedAt, blocked } = entryOf(update, version) ?? {};
    if (publishedAt !== undefined || !this.context.releasedBefore) return { publishedAt, blocked };
    const found = await (await this.open()).find({ name: update.name, ...update.meta });
    return { publishedAt: (await found?.registry.dates(update.name))?.get(version), blocked };
  }

  async updateAll(updates: Update[], { bumpConfig }: AdapterConfig): Promise<UpdateResult> {
    const session = await this.open();
    for (const { name, wanted, meta } of bumpConfig ? updates : []) {
      for (const { clauses, editableIn } of meta.requirements) {
        for (const file of editableIn)
          editText(projectPath(this.context, file), (text) => moveRequirement(text, name, clauses, wanted));
      }
    }
    return lockUpdates(this.context, session, updates);
  }

  findLockstep(updates: Update[]): Update[][] {
    return findPairs(rubyVersioning, updates);
  }

  listTrackedFiles(): string[] {
    const { gemfile, lockfile } = findBundleFiles(this.context);
    const project = this.session?.project;
    const cache = project?.cache;
    return [...(project?.editable.keys() ?? [gemfile]), lockfile, ...(cache ? [cache] : [])];
  }

  listSettingsFiles(): string[] {
    return ['.bundle/config'];
  }

  getDefaultCommand(): DefaultCommand {
    const project = this.session?.project;
    const gems = [...(project?.lock?.gems ?? []), ...(project?.evaluation.declarations ?? [])];
    const names = gems.map(({ name }) => name.replace(/^rspec(-rails)?$/, 'rspec-core'));
    const runner = TEST_RUNNERS.find(
      ({ gem, paths }) =>
        names.includes(gem) && paths.every((path) => existsSync(projectPath(this.context, path))),
    );
    if (!runner) return { command: 'bundle install', hasTests: false };
    return { command: `bundle install && bundle exec ${runner.command}`, hasTests: true };
  }

  /** Read once: every set of updates starts from the same commit. */
  private async open(): Promise<Session> {
    if (this.session) return this.session;
    const project = await readProject(this.context);
    return (this.session = { project, find: createGemFinder(this.context, project) });
  }
}
