import type { Check, MergeOutcome, MergeRequest, Pipelines } from '../../api/index.js';
import type { CiSettings } from '../../api/settings.js';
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
  queue: () => Promise<MergeOutcome | undefined>;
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

const names = (checks: readonly Check[]): string => listSome([...new Set(checks.map(({ name }) => name))]);

/** Waits for a merge request's own CI. Resolves to nothing once that is no longer in the way of a merge. */
export async function awaitChecks(
  run: Run,
  { request, commit, ci, isFresh, queue }: Wait,
): Promise<MergeOutcome | undefined> {
  const { forge, deadline, interrupted: signal, logger, machine } = run;
  const { pipelines } = forge;
  if (!pipelines) return undefined;
  const isIgnored = ({ name, aliases = [] }: Check): boolean =>
    [name, ...aliases].some((it) => ci.ignoreChecks.some((pattern) => pattern.test(it)));
  const hasStarted = isFresh ? await startTest(run, pipelines) : () => true;
  const startsBy = machine.clock.now() + ci.startTimeout;
  const target = { branch: request.headBranch, commit, mergeRequest: request };
  for (let isQueueAsked = false; ;) {
    const all = await pipelines.listChecks({ ...target, isExisting: false, isIgnored, signal });
    const checks = all.filter((it) => !isIgnored(it) && !it.mayFail);
    const [failed = [], pending = []] = ['failed', 'pending'].map((state) =>
      checks.filter((it) => it.state === state),
    );
    if (failed.length > 0)
      return {
        status: 'blocked',
        message: `Its own checks failed: ${names(failed)}. ci.ignoreChecks names those that do not count.`,
      };
    if (pending.length === 0 && (hasStarted(all) || machine.clock.now() >= startsBy)) return undefined;
    if (pending.length > 0 && !isQueueAsked) {
      isQueueAsked = true;
      const outcome = await queue();
      if (outcome) return outcome;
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
