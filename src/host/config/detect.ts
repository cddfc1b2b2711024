import { join } from 'node:path';
import type { EntryDefaults, PackageManagerUpdateConfig, RepositoryFiles } from '../../api/index.js';
import { Git } from '../../system/git.js';
import { compileGlobs } from '../../system/globs.js';
import { readText } from '../../system/text-file.js';
import { thrownBy } from '../faults.js';
import type { Host } from '../host.js';

const NOT_OUR_CODE =
  /(^|\/)(node_modules|bower_components|vendor|vendored|third[_-]party|site-packages|\.?venv|\.yarn|\.pmbot_plugins|(__)?(test[_-]?)?fixtures?(__)?|test[_-]?data|__mocks__|__tests__|src\/(test|it))\//i;

/** What a detected entry has, unless `defaults` says otherwise. */
export const DETECTED_DEFAULTS: EntryDefaults = {
  packageManager: { config: { bumpConfig: { defaultBumpRule: 'minor' } } },
  ranges: 'auto',
};

/** The checkout's tracked files, without vendored code and test fixtures. */
export async function listRepositoryFiles({ setup, exclude }: Host): Promise<RepositoryFiles> {
  const listed = await new Git(setup.machine, setup.serviceDir).ask(['ls-files', '-z']);
  const { matches: isExcluded } = await compileGlobs('.', exclude);
  return {
    paths: (listed ?? '')
      .split('\0')
      .filter((path) => path !== '' && !NOT_OUR_CODE.test(path) && !isExcluded(path)),
    read(path) {
      try {
        return readText(join(setup.serviceDir, path));
      } catch {
        // Its entry will say what is wrong with it, and the others go on.
        return '';
      }
    },
  };
}

function slugFor(name: string, directory: string): string {
  return directory === '.'
    ? name
    : `${name}-${directory.normalize('NFD').replace(/\p{M}/gu, '').replace(/\W+/g, '-')}`;
}

/** An entry for each project that an adapter recognises. Slugs come from directories, so a new project renames none. */
export async function detectEntries(host: Host): Promise<PackageManagerUpdateConfig[]> {
  const repository = await listRepositoryFiles(host);
  const entries: PackageManagerUpdateConfig[] = [];
  for (const { name, owner, detectIf, load } of host.extensions.list('pm')) {
    if (detectIf && !repository.paths.some((path) => detectIf.test(path))) continue;
    const plugin = await load();
    let found: { directory: string; config?: Record<string, unknown> }[];
    try {
      found = [...(plugin.detect?.(repository) ?? [])].map((directory) => ({
        directory,
        config: plugin.detectConfig?.(repository, directory),
      }));
    } catch (error) {
      throw owner.isCore ? error : thrownBy(name, 'in detect', error, 2);
    }
    for (const { directory, config } of found) {
      let slug = slugFor(name, directory);
      while (entries.some((entry) => entry.slug === slug)) slug += '_';
      entries.push({ packageManager: { name, ...(config && { config }) }, slug, directory });
    }
  }
  return entries;
}

/** Adds the detected entries to the config, unless its file, or a plugin in the file's place, lists them. */
export async function addDetectedEntries(host: Host): Promise<void> {
  const { service, locate, unlisted } = host;
  // A variable may have given nothing for the list.
  const given: unknown = service.packageManagers;
  if (given === undefined || given === null) service.packageManagers = [];
  else if (locate && (given !== unlisted || service.packageManagers.length > 0)) return;

  const entries = await detectEntries(host);
  for (const entry of entries) host.inheritance.setFallback(entry, DETECTED_DEFAULTS);
  service.packageManagers.unshift(...entries);
  host.detects = true;
}
