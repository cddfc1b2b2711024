import type { AdapterConfig, AdapterContext, RangePolicy } from '../api/index.js';

/** What to do with one declared range. `isPublished` says that other projects depend on it. */
export function rangePolicy(
  { ranges }: AdapterContext,
  { bumpConfig }: AdapterConfig,
  isPublished: boolean,
): RangePolicy {
  if (ranges === 'auto') return isPublished ? 'when-needed' : 'raise';
  return ranges ?? (bumpConfig ? 'raise' : 'keep');
}

/** Whether a range is written anew for a version that it does or does not admit. */
export function movesRange(policy: RangePolicy, isAdmitted: boolean): boolean {
  return policy === 'raise' || (policy === 'when-needed' && !isAdmitted);
}
