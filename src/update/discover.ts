import { statSync } from 'node:fs';
import { type ListedDependency, PmbotError } from '../api/index.js';
import { relativePath, resolveInside } from '../system/paths.js';
import { count, listSome } from '../system/wording.js';
import type { Entry, Item, PendingEntry, Run } from './context.js';
import { uncommittedAmong } from './git/checkout.js';
import type { Snapshot } from './git/commits.js';

function toItems(dependencies: readonly ListedDependency[]): Item[] {
  const tally = (counts: Map<string, number>, key: string): number => {
    counts.set(key, (counts.get(key) ?? 0) + 1);
    return counts.get(key) ?? 0;
  };
  const [names, twins] = [new Map<string, number>(), new Map<string, number>()];
  for (const { name } of dependencies) tally(names, name);
  return dependencies.map((listed) => {
    // An adapter that could not look a dependency up may leave its versions out.
    const {
      name,
      current = '',
      wanted = current,
      latest = wanted,
    } = listed as Partial<typeof listed> & { name: string };
    const exact = `${name}@${current}`;
    const { files, source, warnings } = listed;
    return {
      key: names.get(name) === 1 ? name : `${exact}#${tally(twins, exact)}`,
      listed,
      allowed: [],
      state: {
        dependency: { name, current, wanted, latest },
        status: 'pending',
        files,
        source,
        warnings: warnings?.length ? [...warnings] : undefined,
      },
    };
  });
}

/** The paths that the adapter wants committed, from the top of the repository. */
export function trackedPaths({ workspace }: Run, { adapter, adapterConfig, workdir }: Entry): string[] {
  return adapter
    .listTrackedFiles(adapterConfig)
    .map((path) => relativePath(workspace.dir, resolveInside(workspace.dir, workdir, path)));
}

/** Builds the entry's adapter on this commit, and lists its dependencies. */
export async function discover(run: Run, pending: PendingEntry, base: Snapshot): Promise<Entry> {
  const { settings, state, adapterConfig } = pending;
  const { workspace, checkout } = run;
  await workspace.reset(base.commit);
  const workdir = resolveInside(workspace.dir, checkout.prefix, settings.directory);
  if (!statSync(workdir, { throwIfNoEntry: false })?.isDirectory()) {
    throw new PmbotError(
      `There is no directory ${settings.directory} on ${run.state.sourceBranch}.`,
      'no-directory',
      {
        remedy: "Correct the entry's directory, or commit and push the project.",
      },
    );
  }

  const adapter = pending.buildAdapter({
    ...run.contextFor(workdir),
    projectUpdateState: undefined,
    releasedBefore: settings.minimumReleaseAge ? new Date(run.now - settings.minimumReleaseAge) : undefined,
    isIgnored: (name) => settings.ignore.some((pattern) => pattern.test(name)),
  });
  workspace.adoptSettings(workdir, adapter.listSettingsFiles?.(adapterConfig) ?? []);
  const progress = run.output.progress(`${state.slug}: looking up versions`, 'debug');
  const items = toItems(await adapter.listDependencies(adapterConfig).finally(progress.remove));
  state.dependencyUpdates = items.map((item) => item.state);
  run.logger.info(`${state.slug}: found ${count(items.length, 'dependency', 'dependencies')}`);

  const directory = relativePath(workspace.dir, workdir);
  const entry: Entry = { ...pending, adapter, workdir, directory, base, items, declined: new Set() };
  const uncommitted = await uncommittedAmong(checkout, trackedPaths(run, entry));
  if (uncommitted.length > 0) {
    run.logger.warn(
      `${state.slug}: uncommitted changes to ${listSome(uncommitted)} are not used. Commit them first.`,
    );
  }
  return entry;
}
