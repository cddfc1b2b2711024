import type {
  DependencyUpdateState,
  EntryStatus,
  PackageManagerUpdateState,
  ProjectUpdateState,
  Reason,
} from '../api/index.js';

type EntryError = NonNullable<PackageManagerUpdateState['error']>;

/** An update that needs a release that is too young waits; it is not broken. */
export function isWaiting(reason: Reason | undefined): boolean {
  return reason?.code === 'too-young';
}

/** It was seen to fail, whether or not an older version passed in its place. */
export function isHeldBack({ status, reason }: DependencyUpdateState): boolean {
  return status === 'failure' || (status === 'success' && reason !== undefined && !isWaiting(reason));
}

/** For an entry that ends before all its updates have a verdict. */
export function abandonEntry(entry: PackageManagerUpdateState, status: EntryStatus, error: EntryError): void {
  Object.assign(entry, { status, error });
  const reason = {
    code: status === 'interrupted' ? status : 'error',
    message: 'The run ended before it had a verdict.',
  };
  for (const update of entry.dependencyUpdates) {
    if (update.status === 'pending' || update.status === 'running')
      Object.assign(update, { status: 'unknown', reason });
  }
}

/** Ends every entry that is still under way, or whose green updates were not published. */
export function abandonRun(state: ProjectUpdateState, status: EntryStatus, error: EntryError): void {
  for (const entry of state.packageManagerUpdates) {
    const isUnpublished =
      !entry.publication && entry.dependencyUpdates.some((update) => update.status === 'success');
    const isOpen =
      entry.status === 'pending' || entry.status === 'running' || isUnpublished || status === 'interrupted';
    if (isOpen && !entry.error) abandonEntry(entry, status, error);
  }
}
