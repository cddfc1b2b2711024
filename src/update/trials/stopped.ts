import type { PackageManagerUpdateState, Reason } from '../../api/index.js';
import { withheldSecrets } from '../../system/environment.js';
import { tellingPart } from '../../system/logs.js';
import { listSome } from '../../system/wording.js';
import type { Entry, Run } from '../context.js';
import type { Evidence } from '../results.js';
import type { SearchResult } from '../../bisect/types.js';
import type { Verdict } from './judge.js';

export function evidenceOf({ machine }: Run, { reason, log, url }: Verdict): Evidence {
  return {
    reason: { code: reason?.code ?? 'ci-failed', message: reason?.message ?? 'CI failed.' },
    log: (log && tellingPart(machine.masker.mask(log))) || undefined,
    logUrl: url,
  };
}

function redBaseRemedy(run: Run, { settings, state }: Entry): string {
  const first = `Make CI pass on ${run.state.sourceBranch}, and run again.`;
  if (state.verification?.method === 'pipeline') return first;
  const withheld = withheldSecrets(run.machine.env, settings.ci.env);
  return [
    first,
    'The command runs in a fresh clone, so it must install what it needs; ci.copy brings untracked files.',
    withheld.length > 0 && `It does not get ${listSome(withheld)} unless ci.env names them.`,
    state.verification?.method === 'default-command' &&
      'Set ci.command if that is not how the project is tested.',
  ]
    .filter(Boolean)
    .join(' ');
}

/** Why the search ended early: what its undecided updates say, and the entry's error if it is one. */
export function explainStop(
  run: Run,
  entry: Entry,
  { why, verdict }: NonNullable<SearchResult<unknown, Verdict>['stopped']>,
): { reason: Reason; error?: PackageManagerUpdateState['error'] } {
  const evidence = verdict && evidenceOf(run, verdict);
  const detail = [evidence?.reason.message, evidence?.logUrl].filter(Boolean).join(' ');
  const failing = (message: string, remedy: string): ReturnType<typeof explainStop> => ({
    reason: { code: why, message },
    error: { code: why, message: `${message} ${detail}`.trim(), remedy, log: evidence?.log },
  });
  if (why === 'red-base') {
    return failing(
      `${run.state.sourceBranch} fails CI without any update, so none is blamed.`,
      redBaseRemedy(run, entry),
    );
  }
  if (why === 'inconclusive') {
    return failing(
      'CI gave no verdict, so no update is blamed.',
      verdict?.reason?.remedy ?? 'Run again later.',
    );
  }
  // A budget in which not even one trial fits would never get anywhere.
  if (why === 'time' && run.state.packageManagerUpdates.every(({ trials }) => trials === 0)) {
    return failing(
      'The time ran out before the first trial ended.',
      "Raise timeBudget, and the job's own limit.",
    );
  }
  const limit =
    why === 'time' ? 'The time ran out' : `ci.maxTrials (${entry.settings.ci.maxTrials}) was reached`;
  return { reason: { code: why, message: `${limit} before it had a verdict. The next run carries on.` } };
}
