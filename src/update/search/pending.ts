import type { PendingTrial, PipelineJudge } from '../../judges/judge.js';
import type { Snapshot } from '../git/commits.js';
import { headRef } from '../git/remote.js';
import type { Change } from '../model/change.js';
import { CONTROL_MESSAGE } from '../model/commit-message.js';
import { wasJudgedBy } from '../model/offer.js';
import type { Project } from '../model/project.js';
import type { Run } from '../model/run.js';
import type { Variants } from './variants.js';

/** A pipeline that an earlier run left running. */
export interface LeftTrial extends PendingTrial {
  /** Empty for a control. */
  set: Change[];
  tree: string;
  /** It is on the commit that the search is on. */
  isCurrent: boolean;
}

/** Reads from their branches alone what the trials are about, and removes those that can tell nothing any more. */
export async function findLeftTrials(
  run: Run,
  pipeline: PipelineJudge,
  variants: Variants,
  { base, judges }: { base: Snapshot; judges: readonly Project[] },
): Promise<LeftTrial[]> {
  const found: LeftTrial[] = [];
  const obsolete: PendingTrial[] = [];
  for (const trial of await pipeline.listPending()) {
    const tip = run.remote.tip(headRef(trial.branch));
    const isCurrent = tip?.stamp?.base === base.commit;
    const isControl = isCurrent && tip.message.split('\n').includes(CONTROL_MESSAGE);
    const hasSet = tip?.updates.length && wasJudgedBy(tip.updates, judges);
    const set = isControl ? [] : hasSet ? variants.inStamp(tip.updates) : undefined;
    if (tip && set && !run.retry) found.push({ ...trial, set, isCurrent, tree: tip.tree });
    else obsolete.push(trial);
  }
  await pipeline.discard(obsolete);
  return found;
}
