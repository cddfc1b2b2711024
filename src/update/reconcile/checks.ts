import type { Check, CheckQuery, MergeOutcome, MergeRequest, Pipelines } from '../../api/index.js';
import type { CiSettings } from '../../api/settings.js';
import { codeOf, explain } from '../../system/errors.js';
import { SECOND, sleep } from '../../system/time.js';
import { listSome } from '../../system/wording.js';
import type { Run } from '../model/run.js';

const POLL_INTERVAL = 15 * SECOND;

interface Wait {
  request: MergeRequest;
  commit: string;
  ci: CiSettings;
  /** It was opened or pushed to a moment ago, so its CI may not be listed yet. */
  isFresh: boolean;
  /** Hands it to the forge, if that would wait for the checks itself. */
  queue: (hasOptionalChecks: boolean) => Promise<MergeOutcome | undefined>;
  /** Takes it back from the forge, if its auto-merge is on. */
  unqueue: () => Promise<void>;
}

/** Tells whether the checks that people's merge requests usually get have shown up. */
async function startTest({ sourceBranch }: Run, pipelines: Pipelines): Promise<(checks: Check[]) => boolean> {
  const history = pipelines.pushStartsCi === false ? undefined : await pipelines.readHistory?.(sourceBranch);
  const usual = history?.requests.flatMap(({ checks }) => checks) ?? [];
  if (usual.some(({ isForRequest }) => isForRequest))
    return (checks) => checks.some(({ isForRequest }) => isForRequest);
  const hasCi = usual.length > 0 || !!history?.required.length || !!history?.commits.flat().length;
  return (checks) => !hasCi || checks.length > 0;
}

/** A running workflow's jobs are not listed yet, so people's merge requests have to show which there are. */
async function hasOptionalChecks(
  { sourceBranch }: Run,
  pipelines: Pipelines,
  pending: readonly Check[],
  counts: (check: Check) => boolean,
): Promise<boolean> {
  const { required = [], requests = [] } = (await pipelines.readHistory?.(sourceBranch)) ?? {};
  const usual = requests.flatMap(({ checks }) => checks).filter((it) => it.state !== 'skipped' && counts(it));
  const known = [...usual, ...pending.filter(({ isOutside }) => isOutside)];
  return pending.length > required.length || known.some(({ name }) => !required.includes(name));
}

/** A token that starts no CI need not be allowed to read all of it. It warns once, and goes by the rest. */
function checkReader({ logger }: Run, pipelines: Pipelines): (query: CheckQuery) => Promise<Check[]> {
  let isLimited = false;
  const read = async (query: CheckQuery): Promise<Check[]> => {
    try {
      // Of an existing commit, a provider gives what it may read.
      return await pipelines.listChecks({ ...query, isExisting: isLimited });
    } catch (error) {
      if (pipelines.pushStartsCi !== false || codeOf(error) !== 'forge-refused') throw error;
      if (isLimited) return [];
      isLimited = true;
      logger.warn(
        `A check that cannot be read holds the merge back only if it is required. ${explain(error)}`,
      );
      return read(query);
    }
  };
  return read;
}

const names = (checks: readonly Check[]): string => listSome([...new Set(checks.map(({ name }) => name))]);

/** Waits for a merge request's own CI. Resolves to nothing once that is no longer in the way of a merge. */
export async function awaitChecks(
  run: Run,
  { request, commit, ci, isFresh, queue, unqueue }: Wait,
): Promise<MergeOutcome | undefined> {
  const { forge, deadline, interrupted: signal, logger, machine } = run;
  const { pipelines } = forge;
  if (!pipelines) return undefined;
  const isIgnored = ({ name, aliases = [] }: Check): boolean =>
    [name, ...aliases].some((it) => ci.ignoreChecks.some((pattern) => pattern.test(it)));
  const counts = (check: Check): boolean => !isIgnored(check) && !check.mayFail;
  const hasStarted = isFresh ? await startTest(run, pipelines) : () => true;
  const startsBy = machine.clock.now() + ci.startTimeout;
  const listChecks = checkReader(run, pipelines);
  const target = { branch: request.headBranch, commit, mergeRequest: request };
  for (let isQueueAsked = false; ;) {
    const all = await listChecks({ ...target, isExisting: false, isIgnored, signal });
    const [failed = [], aborted = [], pending = []] = ['failed', 'aborted', 'pending'].map((state) =>
      all.filter((it) => counts(it) && it.state === state),
    );
    if (failed.length + aborted.length > 0) {
      await unqueue();
      const what =
        failed.length > 0
          ? `failed: ${names(failed)}`
          : `ended without a result: ${names(aborted)}. Run them again`;
      return {
        status: 'blocked',
        message: `Its own checks ${what}. ci.ignoreChecks names those that do not count.`,
      };
    }
    if (request.queued && !isFresh) return undefined;
    if (pending.length === 0 && (hasStarted(all) || machine.clock.now() >= startsBy)) return undefined;
    if (pending.length > 0 && !isQueueAsked) {
      isQueueAsked = true;
      const outcome = await queue(await hasOptionalChecks(run, pipelines, pending, counts));
      if (outcome) return outcome;
      await unqueue();
      if (ci.wait) logger.info(`Waiting for the checks of ${request.url}`);
    }
    if (!ci.wait || deadline.aborted)
      return {
        status: 'blocked',
        isWaiting: true,
        message: 'Its own checks have not ended. A later run merges it.',
      };
    await sleep(ci.pollInterval ?? POLL_INTERVAL, AbortSignal.any([deadline, signal])).catch(() => {
      signal.throwIfAborted();
    });
  }
}
