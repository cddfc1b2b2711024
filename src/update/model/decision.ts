import type { MergeRequest, Reason } from '../../api/index.js';
import { type Change, keyOfStep } from './change.js';

/** How a person turned a version down. */
export type Refusal = 'declined' | 'reverted';

/** A merge request that a person closed without merging it. */
export interface Close {
  request: MergeRequest;
  /** What that declined, each as `name version`. */
  declined: string[];
  /** Packages that the config has ruled out since. The close was about those, and declines no other. */
  ruledOut: string[];
}

/** What people have done with a proposal, as git and the forge tell it. */
export interface Decisions {
  /** For each project's id, the `versionKey` of each version that a person turned down. */
  refusals: Map<string, Map<string, Refusal>>;
  /** pmbot's merge requests from the proposal's branch, newest first. */
  requests: MergeRequest[];
  /** The newest of them, if a person closed it and that still matters. */
  close?: Close;
  /** Other branches from which these projects had merge requests. */
  earlierBranches: string[];
  /** Other users whose merge requests these are: pmbot had their tokens before. */
  formerUsers: string[];
  /** False when earlier branches were not searched for: there was nothing to decide on, or no forge to ask. */
  isComplete: boolean;
}

const REASONS: Record<Refusal, string> = {
  declined: 'Its merge request was closed unmerged. It returns with a newer version, or with --retry.',
  reverted: 'It was merged, and then taken back. It returns with a newer version, or with --retry.',
};

/** One newer member brings the whole change back, as its members cannot move apart. */
export function refusalOf({ refusals }: Decisions, { project, moves }: Change): Reason | undefined {
  const [code, ...others] = moves.map((move) => refusals.get(project.id)?.get(keyOfStep(move)));
  return code && others.every(Boolean) ? { code, message: REASONS[code] } : undefined;
}

export const openRequestOf = ({ requests }: Decisions): MergeRequest | undefined =>
  requests.find(({ state }) => state === 'open');
