import type { ActionContext, PackageManagerUpdateState } from '../api/index.js';
import { inertAddress } from './markup/inert.js';
import type { Markup } from './markup/markup.js';
import { type Missed, outcomeOf, targetOf } from './outcome.js';
import {
  headline,
  heldBackStep,
  mergeRequestUrl,
  mergeStatus,
  name,
  resultField,
  sentence,
  step,
  verificationOf,
} from './phrases.js';

export interface MessageList {
  heading: string;
  /** The log is raw; all else is marked up. */
  items: { line: string; log?: string }[];
}

/** What chat and mail say about an entry, for each to lay out in its own way. */
export interface Message {
  /** Plain, and wholly pmbot's own words. */
  headline: string;
  /** The headline, and where it happened. */
  opening: string;
  lists: MessageList[];
  /** How it was verified, and where to read on. */
  closing: string[];
}

export type MessageContext = Pick<ActionContext, 'projectUpdateState' | 'updateRunData' | 'urls'>;

function linksOf(entry: PackageManagerUpdateState, context: MessageContext, markup: Markup): string {
  const issue = entry.actions.find((action) => action.name === 'create-issue');
  const noun = context.updateRunData.gitProvider.type === 'GITHUB' ? 'Pull request' : 'Merge request';
  const links: [string, string | undefined][] = [
    [noun, mergeRequestUrl(entry)],
    ['Issue', issue && resultField(issue, 'url')],
    ['Job', context.urls.update],
  ];
  return links.flatMap(([label, url]) => (url ? [markup.link(label, url)] : [])).join(' · ');
}

function mergeOf(entry: PackageManagerUpdateState, branch: string): string | undefined {
  const status = mergeStatus(entry);
  if (status === 'failed') return `Merging into ${branch} failed.`;
  return status && `${status === 'queued' ? 'Queued to merge' : 'Merged'} into ${branch}.`;
}

export function composeMessage(
  entry: PackageManagerUpdateState,
  context: MessageContext,
  markup: Markup,
): Message {
  const outcome = outcomeOf(entry);
  const project = name(context.updateRunData.project.id, markup);
  const branch = name(context.projectUpdateState.sourceBranch, markup);
  const explained = (missed: Missed): MessageList['items'][number] => {
    const { log, logUrl } = missed.update;
    const runUrl = inertAddress(logUrl);
    const run = runUrl ? ` ${markup.link('See the run', runUrl)}` : '';
    return { line: `${heldBackStep(missed, markup)}: ${sentence(missed.reason.message, markup)}${run}`, log };
  };
  const delivered = outcome.delivered.map((update) => ({
    line: step({ update, version: targetOf(update) }, markup) + (update.bump === 'major' ? ' (major)' : ''),
  }));
  const closing = [
    delivered.length > 0 ? verificationOf(entry.verification, markup) : undefined,
    mergeOf(entry, branch),
    linksOf(entry, context, markup),
  ];
  return {
    headline: headline(entry, outcome),
    opening: `${markup.bold(headline(entry, outcome))} in ${project} on ${branch}`,
    lists: [
      { heading: 'Updated', items: delivered },
      { heading: 'Held back', items: outcome.heldBack.map(explained) },
      { heading: 'Undecided', items: outcome.undecided.map(explained) },
    ].filter(({ items }) => items.length > 0),
    closing: closing.filter((line): line is string => !!line),
  };
}

const MOST_CHAT_LINES = 20;
const ROOM_FOR_LAST_LINE = 30;

/** A list for chat: whole lines within the length, then how many more there are. */
export function chatList(
  { heading, items }: MessageList,
  markup: Markup,
  sign: string,
  length: number,
): string {
  let text = markup.bold(heading);
  for (const [index, { line }] of items.entries()) {
    const longer = `${text}\n${sign} ${line}`;
    if (index === MOST_CHAT_LINES || longer.length > length - ROOM_FOR_LAST_LINE)
      return `${text}\n${sign} … and ${items.length - index} more`;
    text = longer;
  }
  return text;
}
