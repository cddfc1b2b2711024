import type {
  DependencyUpdateState,
  EntryStatus,
  PackageManagerUpdateState,
  ProjectUpdateState,
  Reason,
} from '../api/index.js';

type EntryError = NonNullable<PackageManagerUpdateState['error']>;

/** An update waits if it needs a release that is too young, or lines that another entry changes, or a cap to go. It is not broken. */
export function isWaiting(reason: Reason | undefined): boolean {
  return reason?.code === 'too-young' || reason?.code === 'conflict' || reason?.code === 'capped';
}

/** It was seen to fail, whether or not an older version passed in its place. */
export function isHeldBack({ status, reason }: DependencyUpdateState): boolean {
  const isOpen = isWaiting(reason) || reason?.code === 'time' || reason?.code === 'inconclusive';
  return status === 'failure' || (status === 'success' && reason !== undefined && !isOpen);
}

export function wasTried({ status }: DependencyUpdateState): boolean {
  return status === 'success' || status === 'failure' || status === 'unknown';
}

export function statusOf(updates: readonly DependencyUpdateState[]): EntryStatus {
  const has = (wanted: string): boolean => updates.some(({ status }) => status === wanted);
  if (has('success')) return updates.some(isHeldBack) || has('unknown') ? 'partial' : 'success';
  if (has('unknown')) return 'unknown';
  return has('failure') ? 'failure' : 'success';
}

function combinedStatus(projects: readonly PackageManagerUpdateState[]): EntryStatus {
  const unfinished = projects.find(({ status }) => /^(interrupted|running|pending)$/.test(status));
  if (unfinished) return unfinished.status;
  const working = projects.filter(({ error, publication }) => publication ?? !error);
  const status = statusOf(working.flatMap(({ dependencyUpdates }) => dependencyUpdates));
  const failed = projects.filter(({ error }) => error);
  if (failed.length === 0) return status;
  if (working.some(({ dependencyUpdates }) => dependencyUpdates.some((it) => it.status === 'success')))
    return 'partial';
  return status === 'failure' || failed.some((it) => it.status === 'failure') ? 'failure' : 'unknown';
}

/** Combined entries as one, which is how actions get them. An entry that is not combined is given back as it is. */
export function asProposal(
  projects: readonly [PackageManagerUpdateState, ...PackageManagerUpdateState[]],
): PackageManagerUpdateState {
  const [first] = projects;
  if (first.combine === undefined) return first;
  const types = new Set(projects.map(({ packageManagerType }) => packageManagerType));
  const { publication } = projects.find((project) => project.publication) ?? {};
  return {
    packageManagerType: [...types].join(', '),
    slug: first.combine,
    combine: first.combine,
    directory: '.',
    status: combinedStatus(projects),
    updateBranch: first.updateBranch,
    trials: Math.max(...projects.map(({ trials }) => trials)),
    actions: first.actions,
    dependencyUpdates: projects.flatMap(({ dependencyUpdates }) => dependencyUpdates),
    notes: [...new Set(projects.flatMap(({ notes }) => notes))],
    projects: [...projects],
    publication,
    failedBranch: first.failedBranch,
    error: projects.every(({ error }) => error) ? first.error : undefined,
  };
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

/** The ISO date before which nothing may be merged automatically, as a fix has skipped the release age. */
export function mergeAfterOf(entry: PackageManagerUpdateState): string | undefined {
  return (entry.projects ?? [entry])
    .flatMap(({ mergeAfter }) => mergeAfter ?? [])
    .sort()
    .at(-1);
}
