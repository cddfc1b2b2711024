import type { EntryStatus, PackageManagerUpdateState, ProjectUpdateState } from '../api/index.js';
import { oneLine } from './markup/markup.js';
import { outcomeOf } from './outcome.js';
import { mergeRequestUrl } from './phrases.js';

/** An entry with nothing to try does not make another's failure partial. */
function overallStatus(entries: PackageManagerUpdateState[]): EntryStatus {
  const busy = entries.filter((entry) => entry.status !== 'success' || outcomeOf(entry).delivered.length > 0);
  const statuses = new Set(busy.map(({ status }) => status));
  if (statuses.size <= 1) return busy[0]?.status ?? 'success';
  if (statuses.has('interrupted')) return 'interrupted';
  if (statuses.has('success') || statuses.has('partial')) return 'partial';
  return statuses.has('failure') ? 'failure' : 'unknown';
}

/** The Action's outputs. `updated` and `held-back` are counts over all entries; the address is the first one's. */
export function stepOutputs(state: ProjectUpdateState): Record<string, string> {
  const entries = state.packageManagerUpdates;
  const outcomes = entries.map(outcomeOf);
  return {
    status: overallStatus(entries),
    updated: String(outcomes.flatMap(({ delivered }) => delivered).length),
    'held-back': String(outcomes.flatMap(({ heldBack }) => heldBack).length),
    'merge-request-url': oneLine(entries.map(mergeRequestUrl).find(Boolean) ?? ''),
    state: JSON.stringify(state),
  };
}
