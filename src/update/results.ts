import type { DependencyUpdateState, Reason, UpdateResult } from '../api/index.js';

// What trials come to. The memory stores both.

/** A set of updates, applied. */
export interface Applied extends UpdateResult {
  tree: string;
}

/** Why a unit did not pass. */
export type Evidence = Pick<DependencyUpdateState, 'log' | 'logUrl'> & { reason: Reason };
