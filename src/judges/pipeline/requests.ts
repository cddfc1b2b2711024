import { type MergeRequest, PmbotError } from '../../api/index.js';
import { withMarker } from '../../system/markers.js';
import type { PipelineSetup } from '../judge.js';
import type { Traces } from './cleanup.js';
import { isStep, type Step } from './learnt.js';

// The merge requests that are opened only to start CI.

const BODY =
  'pmbot opened this only to have CI judge a set of updates. It closes it when CI has finished. Do not merge it.';
const NOTE = /<!-- pmbot-trial at=(\d+)(?: after=(\w+):(\w+))? -->/;
const MERGE_BOT = /auto.?merge|mergify|kodiak|bulldozer/i;
const MERGE_BOT_FILES = [
  '.mergify.yml',
  '.mergify/config.yml',
  '.github/mergify.yml',
  '.kodiak.toml',
  '.github/.kodiak.toml',
  '.bulldozer.yml',
];

/** How far a trial has gone to start CI. Its request's body holds this, so a later run needs no memory. */
export interface Stage {
  step: Step;
  startedAt: number;
  /** An earlier step that was green, and a fingerprint of its checks: if no more come, that one is enough. */
  after?: { step: Step; checks: string };
}

export function unsupported(trigger: string): PmbotError {
  return new PmbotError(`This forge cannot start CI by ${trigger}.`, 'no-ci', {
    remedy: 'Choose another ci.trigger, or set ci.command to test inside this job.',
  });
}

/** Opens a request in place of any that the trial has: marking a draft as ready starts nothing on most set-ups. */
export async function openRequest(setup: PipelineSetup, traces: Traces, stage: Stage): Promise<void> {
  const { forge, sourceBranch, updateBranch } = setup;
  if (!forge.mergeRequests) throw unsupported('merge-request');
  if (traces.mergeRequest?.state === 'open') await forge.mergeRequests.close(traces.mergeRequest);
  traces.mergeRequest = undefined;
  traces.mayHaveDraft = true;
  const { step, startedAt, after } = stage;
  const note = `<!-- pmbot-trial at=${Math.round(startedAt)}${after ? ` after=${after.step}:${after.checks}` : ''} -->`;
  traces.mergeRequest = await forge.mergeRequests.create({
    headBranch: traces.branch,
    baseBranch: sourceBranch,
    title:
      step === 'draft' ? 'chore: try dependency updates' : 'chore: try dependency updates (do not merge)',
    body: withMarker(`${BODY}\n\n${note}`, { entry: updateBranch, trial: true }),
    draft: step === 'draft',
  });
}

export function stageOf(request: MergeRequest | undefined, madeAt: number): Stage {
  if (!request) return { step: 'push', startedAt: madeAt };
  const [, at = madeAt, step, checks = ''] = NOTE.exec(request.body) ?? [];
  return {
    step: request.draft ? 'draft' : 'ready',
    startedAt: Number(at),
    after: isStep(step) ? { step, checks } : undefined,
  };
}

/** Why a request that is no draft must not be opened here, if there is a reason. */
export async function dangerOfReady(
  { commits, forge }: PipelineSetup,
  checkNames: readonly string[],
): Promise<string | undefined> {
  const ownerFiles = forge.pipelines?.codeOwnerFiles ?? [];
  const found = Object.keys(await commits.inBase([...MERGE_BOT_FILES, ...ownerFiles]));
  const bot =
    found.find((path) => !ownerFiles.includes(path)) ?? checkNames.find((name) => MERGE_BOT.test(name));
  if (bot) return `a bot might merge it (${bot})`;
  return found[0] && `it would ask people for a review (${found[0]})`;
}
