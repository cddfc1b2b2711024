import type { DependencyUpdateState, EntryStatus, PackageManagerUpdateState, Reason } from '../api/index.js';
import { describeFailure, isUpdateError } from '../system/errors.js';
import { tellingPart } from '../system/logs.js';
import { abandonEntry, isHeldBack, isWaiting } from '../system/state.js';
import type { Run, Unit } from './context.js';
import { bumpOf } from './plan/units.js';
import type { Evidence } from './results.js';

export function markHeldBack({ moves }: Unit, { reason, log, logUrl }: Evidence): void {
  for (const { item } of moves) {
    item.state.status = isWaiting(reason) ? 'skipped' : 'failure';
    // The evidence against `wanted` stands, also when a fallback fails in its turn.
    if (!item.state.reason) Object.assign(item.state, { reason, log, logUrl });
  }
}

export function markDelivered({ moves }: Unit): void {
  for (const move of moves) {
    const { state } = move.item;
    Object.assign(state, { status: 'success', version: move.version, bump: bumpOf(move) });
    if (move.version === state.dependency.wanted) state.reason = state.log = state.logUrl = undefined;
  }
}

export function markUnknown({ moves }: Unit, reason: Reason): void {
  for (const { item } of moves) {
    if (item.state.status === 'running') Object.assign(item.state, { status: 'unknown', reason });
  }
}

export function wasTried({ status }: DependencyUpdateState): boolean {
  return status === 'success' || status === 'failure' || status === 'unknown';
}

export function statusOf({ dependencyUpdates: updates }: PackageManagerUpdateState): EntryStatus {
  const has = (wanted: string): boolean => updates.some(({ status }) => status === wanted);
  if (has('success')) return updates.some(isHeldBack) || has('unknown') ? 'partial' : 'success';
  if (has('unknown')) return 'unknown';
  return has('failure') ? 'failure' : 'success';
}

/** Ends one entry with its error. The others go on. */
export function failEntry(
  { machine, output }: Pick<Run, 'machine' | 'output'>,
  state: PackageManagerUpdateState,
  error: unknown,
): void {
  output.logStack(error);
  const log = isUpdateError(error) && error.log ? tellingPart(machine.masker.mask(error.log)) : undefined;
  // With a verdict but nothing delivered, `success` would mislead.
  const hadVerdict = state.status === 'success' || state.status === 'partial' || state.status === 'failure';
  abandonEntry(state, hadVerdict ? 'failure' : 'unknown', { ...describeFailure(error), log });
}
