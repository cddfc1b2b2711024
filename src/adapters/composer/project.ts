import { existsSync } from 'node:fs';
import { type AdapterContext, PmbotError, type Runtime } from '../../api/index.js';
import { readTextIfPresent } from '../../system/text-file.js';
import { projectPath } from '../../toolkit/adapter.js';
import type { CatalogueEntry } from '../../toolkit/catalogue.js';
import { parseJsonObject } from '../../toolkit/files/json.js';
import { raiseRuntime, runtimeObstacle } from '../../toolkit/runtime.js';
import { composerVersioning } from '../../toolkit/versioning/composer.js';
import { type ComposerPackage, packageFrom, recordOf, recordsIn, stringOf } from './packages.js';

export const MANIFEST = 'composer.json';
export const LOCK = 'composer.lock';

export interface LockedComposerPackage extends ComposerPackage {
  development: boolean;
}

export interface Project {
  manifest: Record<string, unknown>;
  /** Absent when the project commits no lock. */
  lockText?: string;
  locked: LockedComposerPackage[];
  /** The vendor folder, if it is committed, and whether it holds the development packages. */
  vendor?: { directory: string; development: boolean };
}

export function parseLock(text: string): LockedComposerPackage[] {
  const lock = parseJsonObject(text, LOCK);
  return ['packages', 'packages-dev'].flatMap((section) =>
    recordsIn(lock[section]).map((data) => ({ ...packageFrom(data), development: section !== 'packages' })),
  );
}

function findVendor(context: AdapterContext, manifest: Record<string, unknown>): Project['vendor'] {
  const directory = stringOf(recordOf(manifest.config)['vendor-dir']) ?? 'vendor';
  const label = `${directory}/composer/installed.json`;
  if (!existsSync(`${context.workdir}/${label}`)) return undefined;
  const installed = readTextIfPresent(projectPath(context, label)) ?? '';
  return { directory, development: !/^ {4}"dev": false/m.test(installed) };
}

export function readProject(context: AdapterContext): Project {
  const text = readTextIfPresent(projectPath(context, MANIFEST));
  if (text === undefined) {
    throw new PmbotError(`There is no ${MANIFEST} in the entry's directory.`, 'no-manifest', {
      remedy: 'Set `directory` to the folder that holds it, and commit the file.',
    });
  }
  const manifest = parseJsonObject(text, MANIFEST);
  const lockText = readTextIfPresent(projectPath(context, LOCK));
  const locked = lockText === undefined ? [] : parseLock(lockText);
  return { manifest, lockText, locked, vendor: findVendor(context, manifest) };
}

export function platformOf({ manifest }: Project): Record<string, unknown> {
  return recordOf(recordOf(manifest.config).platform);
}

function runtimeOf(project: Project, development: boolean): Runtime | undefined {
  const pinned = stringOf(platformOf(project).php);
  if (pinned) return { name: 'PHP', version: pinned, origin: 'config.platform.php' };
  const range = packageFrom(project.manifest).runtime;
  if (!range || composerVersioning.lowest(range) === '0') return undefined;
  const declared = { name: 'PHP', version: composerVersioning.lowest(range), origin: 'require.php' };
  const installed = project.locked.filter((locked) => development || !locked.development);
  return raiseRuntime(
    composerVersioning,
    declared,
    installed.map(({ runtime }) => runtime),
  );
}

/** Marks the releases of a package that the project's own settings rule out. */
export function markBlocked(
  project: Project,
  { name, development }: Pick<LockedComposerPackage, 'name' | 'development'>,
  published: readonly CatalogueEntry[],
): CatalogueEntry[] {
  const runtime = runtimeOf(project, development);
  // Symfony Flex would enforce this range, but it is a plugin and so does not run.
  const flex = stringOf(recordOf(recordOf(project.manifest.extra).symfony).require) ?? '*';
  const locked = project.locked.find((other) => other.name === name)?.version ?? '';
  const followsFlex = name.startsWith('symfony/') && composerVersioning.admits(flex, locked);
  return published.map((entry) => {
    const message = `${entry.version} lies outside extra.symfony.require (${flex}).`;
    const outside = followsFlex && !composerVersioning.admits(flex, entry.version);
    const blocked = outside
      ? { code: 'out-of-range', message }
      : runtimeObstacle(composerVersioning, runtime, entry);
    return { ...entry, blocked };
  });
}
