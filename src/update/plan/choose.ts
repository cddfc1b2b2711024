import { posix } from 'node:path';
import type { DependencyUpdateState, PlannedUpdate, Reason, Release } from '../../api/index.js';
import { explain } from '../../system/errors.js';
import type { Entry, Item, Move, Run } from '../context.js';
import { rulesFor } from './rules.js';

export function skip(state: DependencyUpdateState, reason: Reason): void {
  state.status = 'skipped';
  state.reason = reason;
}

/** What the adapter is handed: its own listing, with the version to move to. */
export function plannedUpdate({ item: { listed }, version }: Move): PlannedUpdate {
  // An instance of the adapter's own class stays one.
  const copy = Object.create(Object.getPrototypeOf(listed) as object) as PlannedUpdate;
  return Object.assign(copy, listed, { wanted: version });
}

/** Asks the adapter for what costs a request, and gives the reason if the rules then refuse the release. */
export async function inspect(
  run: Run,
  entry: Entry,
  item: Item,
  release: Release,
): Promise<Reason | undefined> {
  const { version } = release;
  const found = await entry.adapter.inspectRelease?.(
    plannedUpdate({ item, version }),
    version,
    entry.adapterConfig,
  );
  release.publishedAt ??= found?.publishedAt;
  release.blocked ??= found?.blocked;
  return rulesFor(item.listed.name, entry.settings, run.now)(release);
}

async function chooseRelease(run: Run, entry: Entry, item: Item, releases: Release[]): Promise<void> {
  const { state } = item;
  const { dependency } = state;
  const whyNot = rulesFor(dependency.name, entry.settings, run.now);
  const withheld = new Map<string, { version: string; reason: Reason }>();
  let chosen: Release | undefined;
  for (const release of releases.toReversed()) {
    const reason = whyNot(release) ?? (await inspect(run, entry, item, release));
    if (!reason) {
      chosen = release;
      break;
    }
    if (!withheld.has(reason.code)) withheld.set(reason.code, { version: release.version, reason });
  }
  item.allowed = releases.filter((release) => !whyNot(release));
  dependency.wanted = chosen?.version ?? dependency.current;
  state.bump = chosen?.bump;
  if (withheld.size > 0) state.withheld = [...withheld.values()];
  const outOfRange = withheld.get('out-of-range');
  if (outOfRange) (state.warnings ??= []).push(outOfRange.reason.message);
  // The nearest obstacle is the one to name: a patch that waits says more than a major that is ruled out.
  const nearest = state.withheld?.at(-1);
  if (!chosen && nearest) skip(state, nearest.reason);
}

/** Sets the version that a dependency is to move to, or skips it with the reason. */
export async function chooseVersion(run: Run, entry: Entry, item: Item): Promise<void> {
  const { listed, state } = item;
  const { dependency } = state;
  const isHookChoice = dependency.wanted !== listed.wanted;
  const lookupFailed = (error: unknown): Reason => ({ code: 'lookup-failed', message: explain(error) });
  let reason = entry.settings.ignore.some((pattern) => pattern.test(dependency.name))
    ? { code: 'ignored', message: 'It matches a pattern of ignore.' }
    : (listed.skip ?? (listed.error ? lookupFailed(listed.error) : undefined));
  if (!reason && listed.releases && !isHookChoice) {
    await chooseRelease(run, entry, item, listed.releases).catch((error: unknown) => {
      run.interrupted.throwIfAborted();
      reason = lookupFailed(error);
    });
  }
  if (state.status !== 'pending') return;
  if (dependency.wanted === dependency.current)
    reason ??= { code: 'up-to-date', message: 'It is up to date.' };
  for (const file of listed.files ?? [])
    reason ??= run.forge.whyNotPushable?.(posix.join(entry.directory, file));
  if (reason) skip(state, reason);
}
