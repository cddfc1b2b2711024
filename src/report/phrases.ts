import type { ActionState, PackageManagerUpdateState, Verification } from '../api/index.js';
import { isRecord } from '../system/errors.js';
import { count, listSome } from '../system/wording.js';
import { inertAddress } from './markup/inert.js';
import { clip, type Markup, oneLine } from './markup/markup.js';
import { fellBack, groupBy, type Missed, type Outcome, targetOf } from './outcome.js';

const LONGEST_NAME = 214;
const LONGEST_SENTENCE = 600;

export const STATUS_EMOJI: Record<PackageManagerUpdateState['status'], string> = {
  success: '✅',
  partial: '⚠️',
  failure: '❌',
  unknown: '❔',
  interrupted: '🛑',
  pending: '⏳',
  running: '⏳',
};

export function name(text: string, markup: Markup): string {
  return markup.code(clip(text, LONGEST_NAME));
}

export function sentence(text: string, markup: Markup): string {
  const line = clip(oneLine(text).trim(), LONGEST_SENTENCE);
  return markup.text(/[\p{L}\p{N})]$/u.test(line) ? `${line}.` : line);
}

function fate(verification: Verification | undefined): string {
  if (verification?.method === 'none') return 'applied unverified';
  return verification?.hasTests === false ? 'passed without tests' : 'passed your CI';
}

/** `48 updates passed your CI, 2 held back`. */
export function headline(entry: PackageManagerUpdateState, outcome: Outcome): string {
  const parts: [amount: number, fate: string][] = [
    [outcome.delivered.length, fate(entry.verification)],
    [outcome.heldBack.length, 'held back'],
    [outcome.undecided.length, 'undecided'],
    [outcome.pending.length, entry.error || entry.status === 'interrupted' ? 'not tried' : 'to try'],
  ];
  const told = parts
    .filter(([amount]) => amount > 0)
    .map(([amount, words], index) => `${index === 0 ? count(amount, 'update') : amount} ${words}`)
    .join(', ');
  if (entry.status === 'interrupted') return told ? `Interrupted: ${told}` : 'Interrupted';
  if (entry.error) return told ? `Could not finish: ${told}` : 'Could not finish';
  return told || 'Nothing to update';
}

/** How the delivered updates were verified, or that they were not. */
export function verificationOf(verification: Verification | undefined, markup: Markup): string | undefined {
  if (!verification) return undefined;
  const { method, hasTests, url } = verification;
  const command = markup.code(clip(verification.command ?? '', LONGEST_SENTENCE));
  const setting = markup.code('ci.command');
  if (method === 'none')
    return `${markup.bold('Not verified:')} ${markup.code('ci.enabled')} is false, so nothing was run.`;
  if (method === 'pipeline')
    return `Verified together by ${markup.link('your pipeline', inertAddress(url))}.`;
  if (hasTests === false)
    return `${markup.bold('No tests were found,')} so only ${command} was run. Set ${setting} to check more.`;
  return method === 'command'
    ? `Verified together with ${command}.`
    : `Verified together with ${command}, the usual test for this kind of project. Set ${setting} to choose another.`;
}

/** `left 1.0.0 → 1.2.0`. */
export function step({ update, version }: Pick<Missed, 'update' | 'version'>, markup: Markup): string {
  const versions = [...new Set([update.dependency.current, version])].filter(Boolean);
  const arrow = versions.map((each) => markup.text(clip(each, LONGEST_NAME))).join(' → ');
  return `${name(update.dependency.name, markup)} ${arrow}`.trimEnd();
}

/** A held-back step, with the older version that passed in its place. */
export function heldBackStep(missed: Missed, markup: Markup): string {
  const instead = markup.text(clip(targetOf(missed.update), LONGEST_NAME));
  return `${step(missed, markup)}${fellBack(missed.update) ? ` (updated to ${instead} instead)` : ''}`;
}

/** The entry's notes, then each warning that no other list gives, with the dependencies that it is about. */
export function remarks(entry: PackageManagerUpdateState, markup: Markup): string[] {
  const warnings = entry.dependencyUpdates.flatMap(({ dependency, warnings = [], withheld = [] }) =>
    warnings
      .filter((warning) => !withheld.some(({ reason }) => reason.message === warning))
      .map((warning) => ({ warning, about: name(dependency.name, markup) })),
  );
  const { failedBranch } = entry;
  return [
    ...entry.notes.map((note) => sentence(note, markup)),
    ...(failedBranch ? [`The failing attempt is on the branch ${name(failedBranch, markup)}.`] : []),
    ...groupBy(warnings, ({ warning }) => warning).map(
      (group) => `${listSome(group.map(({ about }) => about))}: ${sentence(group[0].warning, markup)}`,
    ),
  ];
}

export function publicationOf(entry: PackageManagerUpdateState, markup: Markup): string | undefined {
  const branch = name(entry.updateBranch, markup);
  const sentences = {
    pushed: `Pushed to ${branch}.`,
    unchanged: `${branch} already holds these updates.`,
    'left-alone': `${branch} holds someone else's commit, so it was left alone. Merge or delete it, and updates resume.`,
    'dry-run': `Dry run: nothing was pushed to ${branch}.`,
  };
  return entry.publication && sentences[entry.publication.status];
}

/** A text that an action's result holds, such as its `url`. */
export function resultField(action: ActionState, field: string): string | undefined {
  const value = isRecord(action.result) ? action.result[field] : undefined;
  return typeof value === 'string' ? value : undefined;
}

export function mergeRequestUrl({ actions }: PackageManagerUpdateState): string | undefined {
  return actions
    .filter((action) => action.name === 'create-merge-request' || action.name === 'auto-merge')
    .map((action) => resultField(action, 'url'))
    .find((url) => url !== undefined);
}

/** `merged`, `queued` or `failed`, once `auto-merge` has acted. */
export function mergeStatus({ actions }: PackageManagerUpdateState): string | undefined {
  const merge = actions.find((action) => action.name === 'auto-merge');
  return merge?.status === 'failure' ? 'failed' : merge && resultField(merge, 'status');
}

/** `created`, `failed: …`. */
export function actionOutcome(action: ActionState, markup: Markup): string {
  if (action.status === 'success') return markup.text(clip(resultField(action, 'status') ?? 'done', 100));
  const word = action.status === 'failure' ? 'failed' : 'skipped';
  return action.message ? `${word}: ${sentence(action.message, markup)}` : word;
}
