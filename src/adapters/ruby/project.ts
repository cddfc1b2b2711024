import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { AdapterContext, RunOptions, Runtime } from '../../api/index.js';
import { directoriesUpTo, isInside, relativePath } from '../../system/paths.js';
import { readText, readTextIfPresent } from '../../system/text-file.js';
import { projectPath } from '../../toolkit/adapter.js';
import type { CatalogueEntry } from '../../toolkit/catalogue.js';
import { raiseRuntime, runtimeObstacle } from '../../toolkit/runtime.js';
import { rubyVersioning } from '../../toolkit/versioning/ruby.js';
import { type BundleFiles, bundlerOptions, findBundleFiles } from './bundler.js';
import { evaluateGemfile, type Evaluation } from './evaluate.js';
import { type Lock, parseLock } from './lock-file.js';

const VERSION_FILES = { '.ruby-version': /^(?:ruby-)?([\d.]*\d)/m, '.tool-versions': /^ruby\s+([\d.]*\d)/m };

export interface Project extends BundleFiles {
  options: RunOptions;
  evaluation: Evaluation;
  /** The Gemfile and those that it loads from within the entry's directory, with their texts. */
  editable: Map<string, string>;
  /** Absent when the project commits no lock. */
  lock?: Lock;
  runtime: Runtime;
  /** The folder of `bundle cache`, if the project commits it. */
  cache?: string;
}

/** As a version manager finds it: the nearest file wins, and `3.2` means its newest patch. */
function pinnedRuby({ rootDir, workdir }: AdapterContext): [string, string][] {
  const found = directoriesUpTo(rootDir, workdir).flatMap((directory) =>
    Object.entries(VERSION_FILES).flatMap(([file, pattern]): [string, string][] => {
      const version = pattern.exec(readTextIfPresent(join(directory, file)) ?? '')?.[1];
      return version ? [[file, version.replace(/^\d+\.\d+$/, '$&.99')]] : [];
    }),
  );
  return found.slice(0, 1);
}

/** The oldest Ruby that the project names. Bundler itself takes no gem that the running Ruby cannot load. */
function runtimeOf(context: AdapterContext, { rubies, runningRuby }: Evaluation): Runtime {
  let oldest = { name: 'Ruby', version: runningRuby, origin: 'the Ruby that runs pmbot' };
  for (const [origin, range] of [...pinnedRuby(context), ...rubies]) {
    const version = rubyVersioning.lowest(range);
    if (version !== '0' && rubyVersioning.compare(version, oldest.version) <= 0)
      oldest = { ...oldest, version, origin };
  }
  return oldest;
}

function findCache({ workdir }: AdapterContext, { cachePath }: Evaluation): string | undefined {
  const path = resolve(workdir, cachePath);
  const files = isInside(workdir, path) && existsSync(path) ? readdirSync(path) : [];
  return files.some((file) => file.endsWith('.gem')) ? cachePath : undefined;
}

/** Relative to the entry's directory. */
export function labelOf({ workdir }: AdapterContext, path: string): string {
  return relativePath(realpathSync(workdir), realpathSync(path));
}

export async function readProject(context: AdapterContext): Promise<Project> {
  const files = findBundleFiles(context);
  const lockText = readTextIfPresent(projectPath(context, files.lockfile));
  const options = bundlerOptions(context, files);
  const evaluation = await evaluateGemfile(context, options);
  // One further up may serve a neighbour too, whose lock would go stale.
  const own = evaluation.gemfiles.filter((path) => isInside(context.workdir, path));
  return {
    ...files,
    options,
    evaluation,
    editable: new Map(own.map((path) => [labelOf(context, path), readText(path)])),
    lock: lockText === undefined ? undefined : parseLock(lockText, files.lockfile),
    runtime: runtimeOf(context, evaluation),
    cache: findCache(context, evaluation),
  };
}

/** Marks the releases of a gem that need a newer Ruby than the project, and than its locked version does. */
export function markBlocked(
  project: Project,
  name: string,
  published: readonly CatalogueEntry[],
): CatalogueEntry[] {
  const locked = project.lock?.gems.find((gem) => gem.name === name)?.version;
  const runtime = raiseRuntime(rubyVersioning, project.runtime, [
    published.find(({ version }) => version === locked)?.runtime,
  ]);
  return published.map((entry) => ({ ...entry, blocked: runtimeObstacle(rubyVersioning, runtime, entry) }));
}
