import {
  type AdapterConfig,
  type ListedDependency,
  UpdateError,
  type UpdateResult,
} from '../../../api/index.js';
import { BatchAdapter } from '../../../toolkit/adapter.js';
import { setJsonStrings } from '../../../toolkit/files/json.js';
import { assertLocked, findIndirectChanges } from '../../../toolkit/locks/changes.js';
import { listDeclared, lockedVersion } from './declarations.js';
import { Draft, type SetStrings } from './draft.js';
import { findPairs } from './lockstep.js';
import { lookUpPackages } from './lookup.js';
import { planChanges } from './manifest-edits.js';
import { labelOf, readProjectFile } from './manifests.js';
import { type Packument, Registry } from './registry.js';
import type { Lock, PackageMeta, PackageUpdate, Project, RegistrySettings } from './types.js';

/** What npm, pnpm and Yarn have in common: the manifests, the registry, and the checks on the new lock file. */
export abstract class JavaScriptAdapter extends BatchAdapter<PackageMeta> {
  private base: { project: Project; lock: Lock | undefined } | undefined;
  private registry: Promise<Registry> | undefined;

  /** Reads the files as they are now. */
  protected abstract readProject(): Project;
  protected abstract parseLock(text: string, label: string): Lock;
  protected abstract readSettings(): Promise<RegistrySettings>;
  /** Has the tool bring the lock file to the draft's versions. Gives notes for the report. */
  protected abstract resolve(draft: Draft): Promise<string[]>;
  protected onOutdated?(packument: Packument): void;
  protected readonly setStrings: SetStrings = (_file, text, edits) => setJsonStrings(text, edits);

  /** The project at the source branch's commit. */
  protected get project(): Project {
    return this.readBase().project;
  }

  protected get lock(): Lock | undefined {
    return this.readBase().lock;
  }

  protected openRegistry(): Promise<Registry> {
    return (this.registry ??= this.readSettings().then((settings) => new Registry(this.context, settings)));
  }

  async listDependencies({ bumpConfig }: AdapterConfig = {}): Promise<ListedDependency<PackageMeta>[]> {
    const { context, project, lock } = this;
    const setting = {
      context,
      project,
      registry: await this.openRegistry(),
      hasLock: lock !== undefined,
      movesRanges: bumpConfig !== undefined,
      onOutdated: (packument: Packument) => this.onOutdated?.(packument),
    };
    return lookUpPackages(setting, listDeclared(project, lock));
  }

  listTrackedFiles(): string[] {
    const { manifests, lockFile } = this.project;
    return [...manifests.map(({ file }) => file), ...(this.lock ? [lockFile] : [])];
  }

  findLockstep(updates: PackageUpdate[]): PackageUpdate[][] {
    return findPairs(updates);
  }

  async updateAll(updates: PackageUpdate[], { bumpConfig }: AdapterConfig = {}): Promise<UpdateResult> {
    const changes = planChanges(updates, bumpConfig !== undefined);
    const draft = new Draft(this.context, this.project, changes, this.setStrings);
    try {
      const notes = await this.resolve(draft);
      draft.finish();
      return { notes, indirectChanges: this.checkLock(updates) };
    } catch (error) {
      draft.discard();
      throw error;
    }
  }

  private readBase(): { project: Project; lock: Lock | undefined } {
    return (this.base ??= this.readFiles());
  }

  private readFiles(): { project: Project; lock: Lock | undefined } {
    const project = this.readProject();
    const text = readProjectFile(this.context, project.lockFile);
    const label = labelOf(this.context, project.lockFile);
    return { project, lock: text === undefined ? undefined : this.parseLock(text, label) };
  }

  /** Throws unless the new lock file is what the report will say, and gives what else moved in it. */
  private checkLock(updates: readonly PackageUpdate[]): UpdateResult['indirectChanges'] {
    const [before, { project, lock }] = [this.lock, this.readFiles()];
    if (!before || !lock) return [];
    if (lock.format !== before.format) {
      const tool = this.getPackageManagerType();
      const message = `This ${tool} would change ${project.lockFile} from format ${before.format} to ${lock.format}.`;
      throw new UpdateError('fatal', message, {
        remedy: `Install the ${tool} that the project uses, or name it under \`packageManager\` in package.json.`,
      });
    }
    for (const update of updates) {
      for (const manifest of project.manifests.filter(({ directory }) =>
        update.meta.users.includes(directory),
      )) {
        assertLocked(update, lockedVersion(project, lock, manifest, update.name));
      }
    }
    const byRealName = updates.map((update) => ({ ...update, name: update.meta.package }));
    return findIndirectChanges(before.packages, lock.packages, byRealName);
  }
}
