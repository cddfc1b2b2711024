import type { MergeRequest } from '../../api/index.js';
import { messageOf } from '../../system/errors.js';
import { coveredBy } from '../../system/paths.js';
import { DAY } from '../../system/time.js';
import type { Snapshot } from '../git/commits.js';
import { changedPaths } from '../git/trees.js';
import type { Offer } from '../model/offer.js';
import type { Project } from '../model/project.js';
import type { Proposal } from '../model/proposal.js';
import type { Run } from '../model/run.js';
import { landedOn } from './branch.js';

const LONGEST_LIFE = 7 * DAY;

export function isOld({ now }: Run, { madeAt }: Offer): boolean {
  return now - madeAt.getTime() >= LONGEST_LIFE;
}

async function mustCatchUp({ forge, logger, readOnly }: Run, request: MergeRequest): Promise<boolean> {
  try {
    return (await forge.mergeRequests?.mustCatchUp?.(request)) ?? false;
  } catch (error) {
    if (!readOnly) throw error;
    logger.debug(`It is not known whether ${request.url} must be up to date: ${messageOf(error)}`);
    return false;
  }
}

/** Whether an offer has to be tried and pushed again on this commit, even if its versions are the same. */
export async function needsRebase(
  run: Run,
  offer: Offer,
  {
    proposal,
    projects,
    base,
    request,
  }: { proposal: Proposal; projects: readonly Project[]; base: Snapshot; request?: MergeRequest },
): Promise<boolean> {
  if (offer.base === base.commit) return false;
  const isAlways = proposal.entries.some(({ settings }) => settings.rebase === 'always');
  if (isAlways || !request || isOld(run, offer)) return true;
  if (!(await landedOn(run, base))(offer.base) || !(await run.remote.fetchCommit(offer.base))) return true;

  const { git } = run.workspace;
  const offered = projects.filter(
    ({ id }) =>
      offer.remembered ??
      offer.updates.some(({ project, versions }) => project === id && versions.length > 0),
  );
  const files = [
    ...offered.flatMap((project) => project.files),
    ...(await changedPaths(git, offer.base, offer.tree)),
  ];
  // A conflict needs a file that both sides have changed, so this finds those too.
  const moved = await changedPaths(git, offer.base, base.commit);
  return moved.some(coveredBy(files)) || mustCatchUp(run, request);
}
