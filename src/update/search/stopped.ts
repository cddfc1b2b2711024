import type { Reason } from '../../api/index.js';
import type { SearchResult } from '../../bisect/types.js';
import type { CiVerdict } from '../../judges/judge.js';
import { withheldSecrets } from '../../system/environment.js';
import { tellingPart } from '../../system/logs.js';
import { listSome } from '../../system/wording.js';
import type { Evidence } from '../memory/document.js';
import type { Findings } from '../model/findings.js';
import type { Project } from '../model/project.js';
import type { Run } from '../model/run.js';

export type Stop = NonNullable<SearchResult<unknown, CiVerdict>['stopped']>;

export function evidenceOf({ machine }: Run, { reason, log, url }: CiVerdict): Evidence {
  return {
    reason: { code: reason?.code ?? 'ci-failed', message: reason?.message ?? 'CI failed.' },
    log: (log && tellingPart(machine.masker.mask(log))) || undefined,
    logUrl: url,
  };
}

function redBaseRemedy(run: Run, { settings, judge }: Project, byPipeline: boolean): string {
  const first = `Make CI pass on ${run.sourceBranch}, and run again.`;
  if (byPipeline) return first;
  const withheld = withheldSecrets(run.machine.env, settings.ci.env);
  return [
    first,
    'The command runs in a fresh clone, so it must install what it needs; ci.copy brings untracked files.',
    withheld.length > 0 && `It does not get ${listSome(withheld)} unless ci.env names them.`,
    judge.verification?.method === 'default-command' &&
      'Set ci.command if that is not how the project is tested.',
  ]
    .filter(Boolean)
    .join(' ');
}

/** Why a search ended early: what a project's undecided updates say, and its error if it is one. */
export function explainStop(
  run: Run,
  project: Project,
  { why, verdict }: Stop,
  { byPipeline, hasAnyTrial }: { byPipeline: boolean; hasAnyTrial: boolean },
): { reason: Reason; error?: Findings['error'] } {
  const evidence = verdict && evidenceOf(run, verdict);
  const detail = [evidence?.reason.message, evidence?.logUrl].filter(Boolean).join(' ');
  const failing = (message: string, remedy: string): ReturnType<typeof explainStop> => ({
    reason: { code: why, message },
    error: { code: why, message: `${message} ${detail}`.trim(), remedy, log: evidence?.log },
  });
  if (why === 'red-base') {
    return failing(
      `${run.sourceBranch} fails CI without any update, so none is blamed.`,
      redBaseRemedy(run, project, byPipeline),
    );
  }
  if (why === 'inconclusive') {
    return failing(
      'CI gave no verdict, so no update is blamed.',
      verdict?.reason?.remedy ?? 'Run again later.',
    );
  }
  // A budget in which not even one trial fits would never get anywhere.
  if (why === 'time' && !hasAnyTrial) {
    return failing(
      'The time ran out before the first trial ended.',
      "Raise timeBudget, and the job's own limit.",
    );
  }
  const limit =
    why === 'time' ? 'The time ran out' : `ci.maxTrials (${project.settings.ci.maxTrials}) was reached`;
  return { reason: { code: why, message: `${limit} before it had a verdict. The next run carries on.` } };
}
