import type { ActionContext, PackageManagerUpdateState } from '../api/index.js';
import { flawsOf, malwareAlarm, severityOf, whyLeft } from './advisories.js';
import { listSome } from '../system/wording.js';
import { foldMissed, namesIn } from './fold.js';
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
  verificationsOf,
} from './phrases.js';
import { projectsOf } from './projects.js';

const MOST_FOLDED_NAMES = 5;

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

type Item = MessageList['items'][number];

function explained(missed: Missed, markup: Markup): Item {
  const { log, logUrl } = missed.update;
  const runUrl = inertAddress(logUrl);
  const run = runUrl ? ` ${markup.link('See the run', runUrl)}` : '';
  return { line: `${heldBackStep(missed, markup)}: ${sentence(missed.reason.message, markup)}${run}`, log };
}

function undecidedItems(project: PackageManagerUpdateState, markup: Markup): Item[] {
  return foldMissed(outcomeOf(project).undecided, project.error).map((fold) => {
    const { items, message } = fold;
    if (items.length === 1)
      return explained({ ...items[0], reason: { ...items[0].reason, message } }, markup);
    return {
      line: `${namesIn(fold, (each) => name(each, markup), MOST_FOLDED_NAMES)}: ${sentence(message, markup)}`,
    };
  });
}

function errorItems({ error }: PackageManagerUpdateState, markup: Markup): Item[] {
  if (!error) return [];
  const words = [error.message, error.remedy].flatMap((text) => (text ? sentence(text, markup) : []));
  return [{ line: words.join(' '), log: error.log }];
}

/** With several projects, each line begins with the slug of its own. */
function listsOf(entry: PackageManagerUpdateState, markup: Markup): MessageList[] {
  const projects = projectsOf(entry);
  const list = (heading: string, itemsOf: (project: PackageManagerUpdateState) => Item[]): MessageList => ({
    heading,
    items: projects.flatMap((project) => {
      const label = projects.length > 1 ? `${name(project.slug, markup)}: ` : '';
      return itemsOf(project).map((item) => ({ ...item, line: label + item.line }));
    }),
  });
  return [
    list('Could not finish', (project) => errorItems(project, markup)),
    list('Still affected', (project) =>
      flawsOf(project).left.map((flaw) => {
        const { update, advisory } = flaw;
        const [id, url] = [name(advisory.id, markup), inertAddress(advisory.url)];
        return {
          line: `${name(update.dependency.name, markup)}, by ${url ? markup.link(id, url) : id} (${severityOf(advisory)}): ${sentence(whyLeft(flaw), markup)}`,
        };
      }),
    ),
    list('Updated', (project) =>
      outcomeOf(project).delivered.map((update) => ({
        line:
          step({ update, version: targetOf(update) }, markup) + (update.bump === 'major' ? ' (major)' : ''),
      })),
    ),
    list('Held back', (project) => outcomeOf(project).heldBack.map((missed) => explained(missed, markup))),
    list('Undecided', (project) => undecidedItems(project, markup)),
  ].filter(({ items }) => items.length > 0);
}

export function composeMessage(
  entry: PackageManagerUpdateState,
  context: MessageContext,
  markup: Markup,
): Message {
  const repository = name(context.updateRunData.project.id, markup);
  const branch = name(context.projectUpdateState.sourceBranch, markup);
  const verifications = verificationsOf(entry, markup);
  const lists = listsOf(entry, markup);
  if (verifications.length > 1) {
    const items = verifications.flatMap(({ text, slugs }) =>
      text ? { line: `${listSome(slugs.map((slug) => name(slug, markup)))}: ${text}` } : [],
    );
    lists.push({ heading: 'Verification', items });
  }
  const closing = [
    verifications.length === 1 ? verifications[0]?.text : undefined,
    mergeOf(entry, branch),
    linksOf(entry, context, markup),
  ];
  const alarm = malwareAlarm(entry);
  return {
    headline: headline(entry),
    opening: `${alarm ? `${markup.bold(markup.text(alarm))} ` : ''}${markup.bold(headline(entry))} in ${repository} on ${branch}`,
    lists,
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
