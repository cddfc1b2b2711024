import { digest } from '../../system/digest.js';

const MARK = '--trial-';
/** GitLab cuts `CI_COMMIT_REF_SLUG` here, and jobs name environments, images and caches by it. */
const SLUG_BYTES = 63;
const ID_LENGTH = 6;

function shortened(updateBranch: string): string {
  const end = `-${digest(updateBranch, ID_LENGTH)}${MARK}`;
  const start = Buffer.from(updateBranch).subarray(0, SLUG_BYTES - ID_LENGTH - end.length);
  // As a stream, the decoder leaves out a character that was cut in two.
  return new TextDecoder().decode(start, { stream: true }) + end;
}

/** How the names of a proposal's trial branches start: in full, and shortened if that leaves no room for an id. */
export function trialPrefixes(updateBranch: string): string[] {
  const full = updateBranch + MARK;
  return Buffer.byteLength(full) + ID_LENGTH <= SLUG_BYTES ? [full] : [full, shortened(updateBranch)];
}

/** `<prefix><id>_<owner>-<number>`. The id comes first, so that two trials differ within the slug. */
export function trialBranchName(updateBranch: string, seed: string, owner: string, number: number): string {
  const id = digest([seed, owner, number], ID_LENGTH);
  return `${trialPrefixes(updateBranch).at(-1) ?? ''}${id}_${owner}-${number}`;
}
