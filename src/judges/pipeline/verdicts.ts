import { type Check, type Logger, type Pipelines, PmbotError } from '../../api/index.js';
import type { CiSettings } from '../../api/settings.js';
import { messageOf } from '../../system/errors.js';
import { formatDuration } from '../../system/time.js';
import { listSome } from '../../system/wording.js';
import type { CiVerdict } from '../judge.js';
import type { Assessment } from './assess.js';

interface Context {
  pipelines: Pipelines;
  ci: CiSettings;
  logger: Logger;
}

const nameSome = (checks: Check[]): string => listSome([...new Set(checks.map(({ name }) => name))]);
const linkTo = (checks: Check[]): string | undefined => checks.find(({ url }) => url)?.url;

export function inconclusive(message: string, remedy: string | undefined, url?: string): CiVerdict {
  return { outcome: 'inconclusive', reason: { code: 'inconclusive', message, remedy }, url };
}

export function noCiError({ pipelines, ci }: Context): PmbotError {
  const message = `No CI started within ${formatDuration(ci.startTimeout)}, so nothing can be verified.`;
  const advice =
    pipelines.startAdvice ?? "Let CI run on pmbot's branches, or set ci.command to test inside this job.";
  return new PmbotError(message, 'no-ci', {
    remedy: `${advice}\nIf CI is only slow to start, raise ci.startTimeout.`,
  });
}

/** A failure stands without its log, which may have expired or be out of the token's reach. */
async function logOf(failed: Check[], logger: Logger): Promise<string | undefined> {
  const check = failed.find(({ readLog }) => readLog);
  try {
    return (await check?.readLog?.()) || undefined;
  } catch (error) {
    logger.warn(`Could not read the log of ${check?.name ?? 'the failed check'}: ${messageOf(error)}`);
    return undefined;
  }
}

function stuckVerdict(stuck: Check[], { pipelines }: Context): CiVerdict {
  const blocked = stuck.filter(({ state }) => state === 'blocked');
  if (blocked.length === 0) {
    return inconclusive(
      `CI was cancelled or found no runner: ${nameSome(stuck)}.`,
      'Run again.',
      linkTo(stuck),
    );
  }
  const advice = pipelines.pushStartsCi === false ? `\n${pipelines.startAdvice ?? ''}` : '';
  const remedy = `If that says nothing about dependencies, add it to ci.ignoreChecks.${advice}`;
  return inconclusive(`CI waits for a person: ${nameSome(blocked)}.`, remedy, linkTo(blocked));
}

export async function toVerdict(assessment: Assessment, context: Context): Promise<CiVerdict> {
  const { ci, logger } = context;
  const url = linkTo('because' in assessment ? assessment.because : assessment.counted);
  switch (assessment.kind) {
    case 'passed':
      return { outcome: 'pass', url };
    case 'failed': {
      const reason = { code: 'ci-failed', message: `CI failed: ${nameSome(assessment.because)}.` };
      return { outcome: 'fail', reason, url, log: await logOf(assessment.because, logger) };
    }
    case 'stuck':
      return stuckVerdict(assessment.because, context);
    case 'pending':
      return inconclusive(
        `CI did not finish within ${formatDuration(ci.timeout)}: ${nameSome(assessment.because)}.`,
        "Raise ci.timeout, or add what never ends to ci.ignoreChecks. CI needs a runner besides the one that pmbot's job holds.",
        url,
      );
    case 'missing':
      return inconclusive(
        `Required checks did not run: ${listSome(assessment.names)}. These did: ${nameSome(assessment.counted)}.`,
        "Correct ci.checks or ci.workflows, or let those checks run on pmbot's branches.",
        url,
      );
    case 'unproven': {
      const { message, remedy } = noCiError(context);
      if (assessment.counted.length === 0) return inconclusive(message, remedy);
      return inconclusive(
        `No check passed, and none that counts failed: ${nameSome(assessment.counted)}.`,
        "Let the tests run on pmbot's branches and drafts, name them in ci.checks if they may fail, or set ci.command.",
        url,
      );
    }
  }
}
