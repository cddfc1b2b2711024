import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { type AdapterContext, PmbotError } from '../../api/index.js';
import { isInside, relativePath } from '../../system/paths.js';
import { readText, readTextIfPresent } from '../../system/text-file.js';
import { projectPath } from '../../toolkit/adapter.js';
import { type BundleFiles, bundlerOptions, findBundleFiles } from '../../toolkit/datasources/ruby/bundler.js';
import { evaluateGemfile, type Evaluation } from '../../toolkit/datasources/ruby/evaluate.js';
import { type Bundle, createGemFinder, type GemFinder } from '../../toolkit/datasources/ruby/registry.js';
import { copiesOf, type Lock, type LockedGem, parseLock } from './lock-file.js';

export interface Project extends BundleFiles, Bundle {
  /** The Gemfile, and the Gemfiles and gemspecs that it loads from within the entry's directory, with their texts. */
  manifests: Map<string, string>;
  /** Absent when the project commits no lock. */
  lock?: Lock;
  /** The folder of `bundle cache`, if the project commits it. */
  cache?: string;
  find: GemFinder;
}

export function requireBundleFiles(context: AdapterContext): BundleFiles {
  const files = findBundleFiles(context);
  if (files) return files;
  throw new PmbotError("There is no Gemfile in the entry's directory.", 'no-manifest', {
    remedy: 'Set `directory` to the folder that holds it, and commit the file.',
  });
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

export async function readProject(context: AdapterContext, files: BundleFiles): Promise<Project> {
  const lockText = readTextIfPresent(projectPath(context, files.lockfile));
  const options = bundlerOptions(context, projectPath(context, files.gemfile));
  const evaluation = await evaluateGemfile(context, options);
  const lock = lockText === undefined ? undefined : parseLock(lockText, files.lockfile);
  const loaded = [...evaluation.gemfiles, ...evaluation.declarations.flatMap(({ gemspec }) => gemspec ?? [])];
  // One further up may serve a neighbour too, whose lock would go stale.
  const own = [...new Set(loaded)].filter((path) => isInside(context.workdir, path));
  return {
    ...{ ...files, options, evaluation, lock },
    manifests: new Map(own.map((path) => [labelOf(context, path), readText(path)])),
    cache: findCache(context, evaluation),
    find: createGemFinder(context, { options, evaluation, lock }),
  };
}

export function isDeclared({ evaluation }: Project, name: string): boolean {
  return evaluation.declarations.some((declaration) => declaration.name === name);
}

export function fromRegistries({ lock }: Project): LockedGem[] {
  return copiesOf(lock?.gems.filter(({ section }) => section === 'GEM') ?? []);
}
