import type { MergeRequest } from '../../api/index.js';
import { messageOf } from '../../system/errors.js';
import { readMarker, versionKey } from '../../system/markers.js';
import type { Entry, Run, Unit } from '../context.js';

/** The bot's merge requests from the update branch, newest first. A run that writes nothing can do without. */
export function mergeRequestsOf(run: Run, entry: Entry): Promise<MergeRequest[]> {
  const ask = async (): Promise<MergeRequest[]> => {
    try {
      return (await run.forge.mergeRequests?.listFrom(entry.state.updateBranch)) ?? [];
    } catch (error) {
      if (!run.readOnly) throw error;
      run.logger.debug(`Declined versions are not known: ${messageOf(error)}`);
      return [];
    }
  };
  return (entry.mergeRequests ??= ask());
}

/** The versions that were last offered in a merge request that a person closed. */
export function declinedVersions(mergeRequests: readonly MergeRequest[]): Set<string> {
  const declined = new Set<string>();
  for (const { body, state } of mergeRequests.toReversed()) {
    const marker = readMarker(body);
    for (const key of marker?.versions ?? []) {
      if (state === 'closed' && !marker?.retired) declined.add(key);
      else declined.delete(key);
    }
  }
  return declined;
}

/** One newer member brings the whole unit back, as its members cannot move apart. */
export function isDeclined({ declined }: Entry, { moves }: Unit): boolean {
  return moves.every(({ item, version }) => declined.has(versionKey(item.listed.name, version)));
}
