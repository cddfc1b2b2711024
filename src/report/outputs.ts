import type { EntryStatus, PackageManagerUpdateState, ProjectUpdateState } from '../api/index.js';
import { oneLine } from './markup/markup.js';
import { outcomeOf } from './outcome.js';
import { deliveryActions, mergeRequestUrl } from './phrases.js';
import { describeFaults, hasSeriousFault, proposalsOf } from './proposals.js';

/** Updates that passed count for nothing if they could not be offered or merged. */
function deliveredStatus(proposal: PackageManagerUpdateState): EntryStatus {
  const hasFailed = deliveryActions(proposal).some(({ status }) => status === 'failure');
  return hasFailed && proposal.status !== 'interrupted' ? 'failure' : proposal.status;
}

/** A proposal with nothing to try does not make another's failure partial. */
function overallStatus(proposals: PackageManagerUpdateState[]): EntryStatus {
  const busy = proposals.filter(
    (proposal) => deliveredStatus(proposal) !== 'success' || outcomeOf(proposal).delivered.length > 0,
  );
  const statuses = new Set(busy.map(deliveredStatus));
  if (statuses.size <= 1) return [...statuses][0] ?? 'success';
  if (statuses.has('interrupted')) return 'interrupted';
  if (statuses.has('success') || statuses.has('partial')) return 'partial';
  return statuses.has('failure') ? 'failure' : 'unknown';
}

/**
 * The Action's outputs. `updated` and `held-back` are counts over all entries; the address is the first one's.
 * `failure` is what the run ended with, which the state does not show if a plugin's hook threw it.
 */
export function stepOutputs(state: ProjectUpdateState, failure?: string): Record<string, string> {
  const proposals = proposalsOf(state);
  const outcomes = proposals.map(outcomeOf);
  const status = overallStatus(proposals);
  const hasFailed = hasSeriousFault(state) || (failure !== undefined && failure !== describeFaults(state));
  return {
    status: status === 'success' && hasFailed ? 'failure' : status,
    updated: String(outcomes.flatMap(({ delivered }) => delivered).length),
    'held-back': String(outcomes.flatMap(({ heldBack }) => heldBack).length),
    'merge-request-url': oneLine(proposals.map(mergeRequestUrl).find(Boolean) ?? ''),
    state: JSON.stringify(state),
  };
}
