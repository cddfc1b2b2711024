import type { UpdateRequest } from '../../api/index.js';
import { explain } from '../../system/errors.js';
import type { Run } from '../model/run.js';
import { listRequests } from '../read/requests.js';
import { sayOnce } from './comments.js';

const UNSEARCHED = 'This run has no updates to go by.';

/** The open merge request of a proposal that an error has ended before its search. It can only be commented on. */
export async function findStalledRequest(run: Run, branch: string): Promise<UpdateRequest | undefined> {
  const requests = await listRequests(run, branch).catch((error: unknown) => {
    run.logger.warn(`Could not look for the merge request of ${branch}. ${explain(error)}`);
  });
  const open = requests?.find(({ state, otherAuthor }) => state === 'open' && otherAuthor === undefined);
  return (
    open && {
      isOpen: () => true,
      comment: (topic, text) => sayOnce(run, run.forge.mergeRequests, open, { topic, text }),
      offer: () => Promise.resolve({ skipped: UNSEARCHED }),
      merge: () => Promise.resolve({ status: 'blocked', message: UNSEARCHED }),
      withdraw: () => Promise.resolve(),
    }
  );
}
