import type { PackageManagerUpdateState } from '../api/index.js';
import { markdown, paragraphs } from './markup/markdown.js';
import { clip } from './markup/markup.js';
import { escapeSlack, slack } from './markup/slack.js';
import { chatList, composeMessage, type MessageContext } from './message.js';

/** Both are the user's own, so they may mention people. */
export interface ChatWording {
  title: string;
  additionalText?: string;
}

export interface SlackPayload {
  /** What a notification shows. */
  text: string;
  blocks: { type: string; text: { type: string; text: string; verbatim?: boolean } }[];
}

const SLACK_HEADER = 150;
const SLACK_SECTION = 3000;
/** Five lists and the user's text stay under the 16,383 characters at which Mattermost splits a post. */
const MATTERMOST_PART = 2300;

export function renderSlack(
  entry: PackageManagerUpdateState,
  context: MessageContext,
  { title, additionalText }: ChatWording,
): SlackPayload {
  const { headline, opening, lists, closing } = composeMessage(entry, context, slack);
  const section = (text: string, verbatim: boolean): SlackPayload['blocks'][number] => ({
    type: 'section',
    text: { type: 'mrkdwn', text: clip(text, SLACK_SECTION), verbatim },
  });
  const parts = [opening, ...lists.map((list) => chatList(list, slack, '•', SLACK_SECTION)), ...closing];
  return {
    text: `${escapeSlack(title)}\n${headline}`,
    blocks: [
      { type: 'header', text: { type: 'plain_text', text: clip(title, SLACK_HEADER) } },
      ...parts.map((part) => section(part, true)),
      ...(additionalText?.trim() ? [section(additionalText, false)] : []),
    ],
  };
}

export function renderMattermost(
  entry: PackageManagerUpdateState,
  context: MessageContext,
  { title, additionalText = '' }: ChatWording,
): string {
  const { opening, lists, closing } = composeMessage(entry, context, markdown);
  return paragraphs(
    `#### ${title}`,
    opening,
    ...lists.map((list) => chatList(list, markdown, '-', MATTERMOST_PART)),
    ...closing,
    clip(additionalText.trim(), MATTERMOST_PART),
  );
}
