import pLimit from 'p-limit';
import { PmbotError } from '../../api/index.js';
import { listSome } from '../../system/wording.js';
import type { Entry, Run } from '../context.js';
import { recallHolds } from '../memory/holds.js';
import { markHeldBack } from '../outcome.js';
import { chooseVersion, skip } from './choose.js';
import { declinedVersions, isDeclined, mergeRequestsOf } from './declined.js';
import { bumpOf, pendingItems, plannedUnits, releaseOf, tieUnits, wantedMove } from './units.js';

const CONCURRENT_INSPECTIONS = 16;
const DECLINED = {
  code: 'declined',
  message: 'Its merge request was closed unmerged. It returns with a newer version, or with --retry.',
};

/** With the registry down, "nothing to update" would be a lie. */
function assertSomeLookupWorked({ items }: Entry): void {
  const asked = items.filter(({ listed, state }) => !listed.skip && state.reason?.code !== 'ignored');
  if (asked.length === 0 || !asked.every(({ state }) => state.reason?.code === 'lookup-failed')) return;
  throw new PmbotError(
    `No version could be looked up: ${asked[0]?.state.reason?.message ?? ''}`,
    'lookup-failed',
    {
      remedy: 'Check that the registry is up, and the address and credentials that the package manager uses.',
    },
  );
}

/** Decides what is to be tried, and writes it into the state, where a hook may still change it. */
export async function plan(run: Run, entry: Entry): Promise<void> {
  await pLimit(CONCURRENT_INSPECTIONS).map(pendingItems(entry), (item) => chooseVersion(run, entry, item));
  assertSomeLookupWorked(entry);
  const items = pendingItems(entry);
  if (items.length === 0) return;
  for (const item of items) item.state.bump ??= bumpOf(wantedMove(item));
  tieUnits(entry, items);

  if (!run.retry) entry.declined = declinedVersions(await mergeRequestsOf(run, entry));
  for (const unit of plannedUnits(entry)) {
    const { hold, remaining } = recallHolds(run, entry, unit);
    if (isDeclined(entry, unit)) for (const { item } of unit.moves) skip(item.state, DECLINED);
    else if (hold && !remaining) markHeldBack(unit, hold);
  }

  const ageless = pendingItems(entry).filter((item) => !releaseOf(wantedMove(item))?.publishedAt);
  if (entry.settings.minimumReleaseAge > 0 && ageless.length > 0) {
    const names = listSome(ageless.map(({ listed }) => listed.name));
    entry.state.notes.push(`The release date of ${names} is not known, so minimumReleaseAge did not apply.`);
  }
}
