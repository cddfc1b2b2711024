import type { DefaultCommand, ListedDependency, PlannedUpdate, UpdateResult } from '../../api/index.js';
import { BatchAdapter } from '../../toolkit/adapter.js';
import { lookUpAll } from '../../toolkit/lookups.js';
import { findPinnedPairs } from '../shared/python/targets.js';
import { compile } from './compile.js';
import { defaultCommand } from './default-command.js';
import { declaredDependencies, type PipMeta } from './dependencies.js';
import { editRequirements, type Workplace } from './edit.js';
import { reach } from './files.js';
import { lookUp } from './lookup.js';
import { type PipConfig, readProject } from './project.js';
import { findSources } from './sources.js';

export class PipAdapter extends BatchAdapter<PipMeta, PipConfig> {
  private base: Workplace | undefined;

  getPackageManagerType(): string {
    return 'pip';
  }

  async listDependencies(config: PipConfig): Promise<ListedDependency<PipMeta>[]> {
    const { project, sourceOf } = this.read(config);
    const declared = declaredDependencies(project);
    // A missing tool ends the entry here, instead of failing every look-up.
    const files = declared.flatMap(({ meta, skip }) => (skip ? [] : meta.lines.map(({ file }) => file)));
    await Promise.all(
      files.filter((file) => file.recipe ?? !file.file.endsWith('.in')).map(({ file }) => sourceOf(file)),
    );
    return lookUpAll(this.context, declared, (dependency) => lookUp(project, sourceOf, dependency, config));
  }

  async updateAll(updates: PlannedUpdate<PipMeta>[], config: PipConfig): Promise<UpdateResult> {
    const workplace = this.read(config);
    const { files } = workplace.project;
    const { edited, followers } = await editRequirements(workplace, updates);
    const changes = new Map(followers.map((change) => [JSON.stringify(change), change]));
    const notes = new Set<string>();
    for (const file of files.values()) {
      if (!file.recipe) continue;
      const targets = updates.filter(({ meta }) => meta.lines.some((line) => line.file.file === file.file));
      const isStale = [...reach(files, file).keys()].some((input) => edited.has(input.file));
      if (updates.length > 0 && targets.length === 0 && !isStale) continue;
      if (file.skip) {
        if (isStale) notes.add(`${file.file} was not compiled again. ${file.skip.message}`);
        continue;
      }
      const result = await compile(workplace, file, file.recipe, targets);
      edited.add(file.file);
      for (const change of result.indirectChanges) changes.set(JSON.stringify(change), change);
      for (const note of result.notes) notes.add(note);
    }
    return { indirectChanges: [...changes.values()], notes: [...notes] };
  }

  findLockstep(updates: PlannedUpdate<PipMeta>[]): PlannedUpdate<PipMeta>[][] {
    return findPinnedPairs(updates);
  }

  listTrackedFiles(config: PipConfig): string[] {
    return [...this.read(config).project.files.keys()];
  }

  listSettingsFiles(): string[] {
    return ['uv.toml'];
  }

  getDefaultCommand(config: PipConfig): DefaultCommand {
    return defaultCommand(this.context.workdir, this.read(config).project);
  }

  /** The project at the source branch's commit, which is where every set of updates starts. */
  private read(config: PipConfig): Workplace {
    if (this.base) return this.base;
    const { context } = this;
    const project = readProject(context, config);
    return (this.base = { context, project, sourceOf: findSources(context, project) });
  }
}
