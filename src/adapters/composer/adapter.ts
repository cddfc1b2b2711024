import { existsSync } from 'node:fs';
import type {
  AdapterConfig,
  DefaultCommand,
  ListedDependency,
  PlannedUpdate,
  UpdateResult,
} from '../../api/index.js';
import { editText } from '../../system/text-file.js';
import { BatchAdapter, projectPath } from '../../toolkit/adapter.js';
import { findPairs } from '../../toolkit/catalogue.js';
import { setJsonStrings } from '../../toolkit/files/json.js';
import { lookUpAll } from '../../toolkit/lookups.js';
import { composerVersioning, moveConstraint } from '../../toolkit/versioning/composer.js';
import { type ComposerMeta, declaredIn, withReleases } from './dependencies.js';
import { checkResolves, lockUpdates, type Session } from './locking.js';
import { recordOf } from './packages.js';
import { LOCK, MANIFEST, type Project, readProject } from './project.js';
import { createPackageFinder } from './repositories.js';
import { readSettings, repositoriesOf } from './settings.js';

type Update = PlannedUpdate<ComposerMeta>;

const TEST_RUNNERS = { 'pestphp/pest': 'pest', 'phpunit/phpunit': 'phpunit' };
const TEST_SETTINGS = ['phpunit.xml', 'phpunit.xml.dist', 'phpunit.dist.xml'];

export class ComposerAdapter extends BatchAdapter<ComposerMeta> {
  private project: Project | undefined;
  private session: Promise<Session> | undefined;

  getPackageManagerType(): string {
    return 'composer';
  }

  async listDependencies(): Promise<ListedDependency<ComposerMeta>[]> {
    const { project, repositories, find } = await this.open();
    return lookUpAll(this.context, declaredIn(project, repositories), async (dependency) =>
      withReleases(project, dependency, await find(dependency.name)),
    );
  }

  async updateAll(updates: Update[], { bumpConfig }: AdapterConfig): Promise<UpdateResult | undefined> {
    const session = await this.open();
    if (updates.length === 0) return checkResolves(this.context, session.project).then(() => undefined);
    const edits = updates.flatMap(({ meta, wanted }) =>
      meta.declarations.map(({ path, constraint }) => ({ path, value: moveConstraint(constraint, wanted) })),
    );
    if (bumpConfig) editText(projectPath(this.context, MANIFEST), (text) => setJsonStrings(text, edits));
    return lockUpdates(this.context, session, updates);
  }

  findLockstep(updates: Update[]): Update[][] {
    return findPairs(composerVersioning, updates);
  }

  listTrackedFiles(): string[] {
    const { vendor } = this.read();
    return [MANIFEST, LOCK, ...(vendor ? [vendor.directory] : [])];
  }

  listSettingsFiles(): string[] {
    return ['auth.json'];
  }

  getDefaultCommand(): DefaultCommand {
    const { manifest, locked } = this.read();
    const install = 'composer install --no-interaction --no-progress';
    if (recordOf(manifest.scripts).test) return { command: `${install} && composer test`, hasTests: true };
    const names = [...locked.map(({ name }) => name), ...Object.keys(recordOf(manifest['require-dev']))];
    const runner = Object.entries(TEST_RUNNERS).find(([name]) => names.includes(name))?.[1];
    const isSetUp = TEST_SETTINGS.some((file) => existsSync(projectPath(this.context, file)));
    if (runner && isSetUp) return { command: `${install} && composer exec ${runner}`, hasTests: true };
    return { command: install, hasTests: false };
  }

  /** Read once: every set of updates starts from the same commit. */
  private read(): Project {
    return (this.project ??= readProject(this.context));
  }

  private open(): Promise<Session> {
    const { context } = this;
    return (this.session ??= (async () => {
      const project = this.read();
      const settings = await readSettings(context);
      return {
        project,
        repositories: repositoriesOf(settings),
        find: createPackageFinder(context, settings),
      };
    })());
  }
}
