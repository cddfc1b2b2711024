import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import {
  type AdapterContext,
  type Exclusion,
  type PlannedUpdate,
  UpdateError,
  type UpdateResult,
} from '../../api/index.js';
import { isUpdateError } from '../../system/errors.js';
import { editText, readText } from '../../system/text-file.js';
import { projectPath } from '../../toolkit/adapter.js';
import { type CatalogueEntry, entryOf } from '../../toolkit/catalogue.js';
import { assertLocked, findIndirectChanges } from '../../toolkit/locks/changes.js';
import { clausesOf, resolveWithExclusions } from '../../toolkit/locks/exclusions.js';
import { runTool } from '../../toolkit/tool.js';
import { rubyVersioning } from '../../toolkit/versioning/ruby.js';
import { BUNDLE } from './bundler.js';
import type { RubyMeta } from './dependencies.js';
import { refreshCache } from './gem-cache.js';
import { type Pin, withPins } from './gemfile.js';
import { keepLockForm, type Lock, type LockedGem, parseLock } from './lock-file.js';
import { markBlocked, type Project } from './project.js';
import type { GemFinder } from './registry.js';

type Update = PlannedUpdate<RubyMeta>;

export interface Session {
  project: Project;
  find: GemFinder;
}

async function bundleLock(context: AdapterContext, project: Project, args: readonly string[]): Promise<Lock> {
  await runTool(context, BUNDLE, ['lock', ...args], project.options);
  return parseLock(readText(projectPath(context, project.lockfile)), project.lockfile);
}

/** Resolves from the base's lock, in which only the gems of `unlocked` may move. */
async function lockPinned(
  context: AdapterContext,
  project: Project,
  pins: readonly Pin[],
  unlocked: readonly string[],
): Promise<Lock> {
  const path = projectPath(context, project.gemfile);
  const original = readFileSync(path);
  if (project.lock) writeFileSync(projectPath(context, project.lockfile), project.lock.text);
  editText(path, (text) => withPins(text, pins));
  try {
    return await bundleLock(
      context,
      project,
      unlocked.length > 0 ? ['--conservative', '--update', ...unlocked] : [],
    );
  } finally {
    writeFileSync(path, original);
  }
}

/** What the updates depend on, however deeply, short of direct dependencies and of git and path gems. */
function gemsBelow({ evaluation }: Project, { gems }: Lock, updates: readonly Update[]): string[] {
  const direct = new Set(evaluation.declarations.map(({ name }) => name));
  const needsOf = (name: string): string[] => gems.find((gem) => gem.name === name)?.needs ?? [];
  const reached = new Set(
    updates.flatMap((update) => [
      ...needsOf(update.name),
      ...Object.keys(entryOf(update, update.wanted)?.requires ?? {}),
    ]),
  );
  for (const name of reached) if (!direct.has(name)) for (const needed of needsOf(name)) reached.add(needed);
  return gems
    .filter(({ name, section }) => section === 'GEM' && reached.has(name) && !direct.has(name))
    .map(({ name }) => name);
}

async function lookUpIndirect(
  { releasedBefore }: AdapterContext,
  { project, find }: Session,
  gem: LockedGem | undefined,
): Promise<CatalogueEntry[]> {
  const found = gem?.section === 'GEM' ? await find(gem) : undefined;
  if (!gem || !found) return [];
  const published = markBlocked(project, gem.name, found.published);
  if (!releasedBefore || published.every(({ publishedAt }) => publishedAt)) return published;
  const dates = await found.registry.dates(gem.name);
  return published.map((entry) => ({ ...entry, publishedAt: entry.publishedAt ?? dates.get(entry.version) }));
}

/** Locks again without the pins, and without the platform that Bundler adds for this machine. */
async function settle(context: AdapterContext, project: Project, before: Lock, pinned: Lock): Promise<Lock> {
  const added = pinned.platforms.filter((platform) => !before.platforms.includes(platform));
  const after = await bundleLock(context, project, added.length > 0 ? ['--remove-platform', ...added] : []);
  const lost = before.platforms.filter((platform) => !after.platforms.includes(platform));
  if (lost.length > 0)
    throw new UpdateError('unresolvable', `These versions do not serve ${lost.join(', ')}.`);
  editText(projectPath(context, project.lockfile), (text) => keepLockForm(before.text, text));
  return after;
}

/** Moves the lock, and a committed cache, to exactly these versions. With none, only shows that the project resolves. */
export async function lockUpdates(
  context: AdapterContext,
  session: Session,
  updates: readonly Update[],
): Promise<UpdateResult> {
  const { project, find } = session;
  const before = project.lock;
  const exact = updates.map(({ name, wanted }) => ({ name, clauses: [`= ${wanted}`] }));
  if (!before || updates.length === 0) {
    await lockPinned(context, project, exact, []);
    const path = projectPath(context, project.lockfile);
    if (before) writeFileSync(path, before.text);
    else rmSync(path);
    return {};
  }

  let pinned = before;
  const gemNamed = (name: string): LockedGem | undefined => pinned.gems.find((gem) => gem.name === name);
  // Indirect gems move only when the updates do not resolve otherwise.
  let [unlocked, reserve] = [updates.map(({ name }) => name), gemsBelow(project, before, updates)];
  const resolve = async (exclusions: readonly Exclusion[]): Promise<LockedGem[]> => {
    const constraints = exclusions.map((it) => ({
      name: it.name,
      clauses: clausesOf(it),
      remote: gemNamed(it.name)?.remotes[0],
    }));
    try {
      pinned = await lockPinned(context, project, [...exact, ...constraints], unlocked);
      return pinned.gems;
    } catch (error) {
      if (reserve.length === 0 || !isUpdateError(error) || error.kind !== 'unresolvable') throw error;
      [unlocked, reserve] = [[...unlocked, ...reserve], []];
      return resolve(exclusions);
    }
  };
  const lookUp = ({ name }: LockedGem): Promise<CatalogueEntry[]> =>
    lookUpIndirect(context, session, gemNamed(name));
  await resolveWithExclusions(context, {
    versioning: rubyVersioning,
    before: before.gems,
    asked: updates.map(({ name, wanted }) => ({ name, version: wanted })),
    resolve,
    lookUp,
  });

  const { gems } = await settle(context, project, before, pinned);
  for (const update of updates) assertLocked(update, gems.find(({ name }) => name === update.name)?.version);
  await refreshCache(context, project, find, gems);
  return { indirectChanges: findIndirectChanges(before.gems, gems, updates) };
}
