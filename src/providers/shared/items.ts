import {
  type Issue,
  type IssueInput,
  type Logger,
  type MergeRequest,
  type MergeRequestInput,
  type MergeRequests,
  PmbotError,
} from '../../api/index.js';
import { explain } from '../../system/errors.js';
import { readMarker } from '../../system/markers.js';
import { createOnce } from './once.js';
import { isRefusal } from './requests.js';

/** Leaves room for a draft prefix within the 255 characters that both forges take. */
const TITLE_LIMIT = 245;

export function fitTitle(title: string): string {
  const characters = Array.from(title.replace(/[\s\p{Cc}]+/gu, ' ').trim());
  return characters.length > TITLE_LIMIT
    ? `${characters.slice(0, TITLE_LIMIT - 1).join('')}…`
    : characters.join('');
}

/** Forges trim a text and drop lines from it, but leave its last line, where the marker is. */
const lastLine = (text: string): string | undefined => text.trim().split('\n').at(-1);

/** For what is not worth losing a merge request over, such as a label. */
export async function warnIfRefused(logger: Logger, what: string, request: Promise<unknown>): Promise<void> {
  try {
    await request;
  } catch (error) {
    if (!isRefusal(error)) throw error;
    logger.warn(`Could not ${what}. ${explain(error)}`);
  }
}

export async function createMergeRequestOnce(
  mergeRequests: MergeRequests,
  input: MergeRequestInput,
  create: () => Promise<MergeRequest>,
): Promise<MergeRequest> {
  const find = async (): Promise<MergeRequest | undefined> =>
    (await mergeRequests.listFrom(input.headBranch)).find(
      ({ state, baseBranch }) => state === 'open' && baseBranch === input.baseBranch,
    );
  try {
    return await createOnce(create, find);
  } catch (error) {
    if (!isRefusal(error, 409, 422) || !/already exists/i.test(error.detail)) throw error;
    // Another run, or an earlier attempt of this one, got there first.
    const own = await find();
    // A body with a marker may hold people's text too, so it is for the caller to bring it up to date.
    if (own) return readMarker(own.body) ? own : mergeRequests.update(own, input);
    const message = `Another user has an open ${mergeRequests.noun} from ${input.headBranch}, so pmbot cannot open its own.`;
    throw new PmbotError(message, 'foreign-merge-request', {
      remedy: 'Merge or close that one.',
      cause: error,
    });
  }
}

export function createIssueOnce(
  listOpen: () => Promise<Issue[]>,
  input: IssueInput,
  create: () => Promise<Issue>,
): Promise<Issue> {
  const isIt = ({ title, body }: Issue): boolean =>
    title === fitTitle(input.title) && lastLine(body) === lastLine(input.body);
  return createOnce(create, async () => (await listOpen()).find(isIt));
}

export interface Thread {
  /** The bodies of everyone's comments: the token may have been another user's before. */
  list: () => Promise<string[]>;
  add: (body: string) => Promise<unknown>;
}

/** Says nothing twice, so any run can be repeated. A comment is known by its last line. */
export async function commentOnce(logger: Logger, thread: Thread, body: string | undefined): Promise<void> {
  if (!body) return;
  const find = async (): Promise<true | undefined> =>
    (await thread.list()).some((said) => lastLine(said) === lastLine(body)) || undefined;
  const comment = async (): Promise<unknown> =>
    (await find()) ?? createOnce<unknown>(() => thread.add(body), find);
  await warnIfRefused(logger, 'leave a comment', comment());
}

/** Just after a push, a forge needs a moment to learn whether a merge request can be merged. */
export const MERGE_PAUSES: readonly number[] = [250, 1000, 2000, 4000, 8000, 15_000];

export function stillQueued({ url }: MergeRequest, objection = 'it gave no reason'): PmbotError {
  return new PmbotError(`The forge did not turn off auto-merge for ${url}: ${objection}`, 'forge-refused', {
    remedy: 'Turn it off there by hand, or it will be merged once its checks and reviews pass.',
  });
}

/** How many closed issues are listed. */
export const CLOSED_LIMIT = 100;

export const BRANCH_MOVED = 'The update branch is no longer at the commit that was verified.';
