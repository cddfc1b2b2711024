import { join } from 'node:path';
import pLimit from 'p-limit';
import { UpdateError, type UpdateResult } from '../../api/index.js';
import { FORGE_CREDENTIALS } from '../../system/environment.js';
import { codeOf, isPmbotError, isUpdateError, messageOf } from '../../system/errors.js';
import { showsOutage } from '../../system/logs.js';
import { coveredBy } from '../../system/paths.js';
import { judgeByShell } from '../../judges/command.js';
import type { CiVerdict } from '../../judges/judge.js';
import type { Entry, Run, Unit } from '../context.js';
import { trackedPaths } from '../discover.js';
import { compileGlobs } from '../git/globs.js';
import { plannedUpdate } from '../plan/choose.js';
import type { Applied } from '../results.js';

/** A set could not be turned into a tree. */
export class ApplyFailure extends Error {
  constructor(
    readonly verdict: CiVerdict,
    /** The adapter refused it, which cannot be a flake. */
    readonly isCertain: boolean,
    /** The unit at which an adapter that moves one dependency at a time threw. */
    readonly culprit?: Unit,
  ) {
    super(verdict.reason?.message);
  }
}

function asFailure(error: unknown, culprit?: Unit): unknown {
  const own = isUpdateError(error) ? error : undefined;
  // An outside adapter's plain throw, or a tool's own error beneath it.
  const cause = isPmbotError(error) && error.code === 'plugin' ? error.cause : error;
  if (own?.kind === 'fatal' || cause === undefined || (!own && isPmbotError(cause))) return error;
  const isOutage = own
    ? own.kind === 'unavailable'
    : codeOf(cause) === 'ENOSPC' || showsOutage(messageOf(cause));
  const message = messageOf(error).split('\n', 1).join();
  const reason = {
    code: isOutage ? 'inconclusive' : (own?.kind ?? 'unresolvable'),
    message,
    remedy: own?.remedy,
  };
  const log = own ? own.log : messageOf(cause);
  return new ApplyFailure({ outcome: isOutage ? 'inconclusive' : 'fail', reason, log }, !isOutage, culprit);
}

/** Turns sets of updates into trees. There is one scratch clone, so the adapter gets one set at a time. */
export class Applier {
  private readonly oneAtATime = pLimit(1);
  private readonly resolved = new Map<string, Applied>();
  private untracked: Promise<string[]> | undefined;

  constructor(
    private readonly run: Run,
    private readonly entry: Entry,
  ) {}

  /** The adapter's work alone, which runs no package code. */
  resolve(units: readonly Unit[], signal?: AbortSignal): Promise<Applied> {
    const key = units
      .map(({ id }) => id)
      .sort()
      .join();
    return this.oneAtATime(async () => {
      signal?.throwIfAborted();
      const applied = this.resolved.get(key) ?? (await this.callAdapter(units));
      this.resolved.set(key, applied);
      return applied;
    });
  }

  /** The adapter's work, then `afterUpdate`. */
  async apply(units: readonly Unit[], signal: AbortSignal): Promise<Applied> {
    const applied = await this.resolve(units, signal);
    return { ...applied, tree: await this.afterUpdate(applied.tree, signal) };
  }

  async afterUpdate(tree: string, signal: AbortSignal): Promise<string> {
    const { run, entry } = this;
    const { afterUpdate, ci } = entry.settings;
    if (!afterUpdate) return tree;
    const commit = await run.commits.plain(tree, 'Update dependencies', entry.base.commit);
    const { matches } = await compileGlobs(entry.directory, afterUpdate.files);
    const isTracked = await this.oneAtATime(() => this.trackedFilter());
    const copied = new Set(await this.untrackedFiles());
    return this.withCopy(commit, async (cwd, top) => {
      const verdict = await judgeByShell(run.machine, {
        label: 'The afterUpdate command',
        code: 'after-update-failed',
        command: afterUpdate.command,
        allowEnv: ci.env.filter((name) => !FORGE_CREDENTIALS.test(name)),
        timeout: ci.timeout,
        cwd,
        top,
        signal,
      });
      if (verdict.outcome !== 'pass') throw new ApplyFailure(verdict, false);
      return run.workspace.snapshotCopy(
        top,
        tree,
        (path) => (isTracked(path) || matches(path)) && !copied.has(path),
      );
    });
  }

  /** Lends the entry's directory in a fresh copy of the commit, with the files of `ci.copy`. */
  async withCopy<Result>(
    commit: string,
    use: (cwd: string, top: string) => Promise<Result>,
  ): Promise<Result> {
    const files = await this.untrackedFiles();
    return this.run.workspace.withCopy(commit, files, (top) => use(join(top, this.entry.directory), top));
  }

  private untrackedFiles(): Promise<string[]> {
    const { directory, settings } = this.entry;
    return (this.untracked ??= compileGlobs(directory, settings.ci.copy).then((globs) =>
      this.run.workspace.findUntracked(globs),
    ));
  }

  private trackedFilter(): (path: string) => boolean {
    return coveredBy(trackedPaths(this.run, this.entry));
  }

  private async callAdapter(units: readonly Unit[]): Promise<Applied> {
    const { adapter, adapterConfig, base } = this.entry;
    await this.run.workspace.reset(base.commit);
    let result: UpdateResult | undefined;
    let current: Unit | undefined;
    try {
      if (adapter.updateAll) {
        result = await adapter.updateAll(
          units.flatMap(({ moves }) => moves.map(plannedUpdate)),
          adapterConfig,
        );
      } else {
        for (current of units)
          for (const move of current.moves) await adapter.update(plannedUpdate(move), adapterConfig);
      }
    } catch (error) {
      this.run.interrupted.throwIfAborted();
      throw asFailure(error, current);
    }
    const { indirectChanges, notes } = result ?? {};
    return { tree: await this.run.workspace.snapshot(this.trackedFilter()), indirectChanges, notes };
  }
}

/** Throws unless the project resolves with nothing changed: otherwise no failure to resolve is evidence. */
export async function assertBaseResolves(
  applier: Applier,
  sourceBranch: string,
): Promise<CiVerdict | undefined> {
  try {
    await applier.resolve([]);
    return undefined;
  } catch (error) {
    if (!(error instanceof ApplyFailure)) throw error;
    if (error.verdict.outcome === 'inconclusive') return error.verdict;
    throw new UpdateError(
      'fatal',
      `${sourceBranch} does not resolve even without any update. ${error.message}`,
      {
        remedy: 'Mend the manifest or the lock file, and run again.',
        log: error.verdict.log,
      },
    );
  }
}
