import type { PackageManagerUpdateState } from '../api/index.js';
import { escapeHtml, html } from './markup/html.js';
import { paragraphs } from './markup/markdown.js';
import { clip, plain, visibleText } from './markup/markup.js';
import { composeMessage, type Message, type MessageContext, type MessageList } from './message.js';

const MOST_LOGS = 20;
const LONGEST_LOG = 4000;
const BODY_STYLE = 'font-family:system-ui,sans-serif;line-height:1.5';
const LOG_STYLE = 'background:#f6f8fa;color:#1f2328;padding:12px;font-size:12px;white-space:pre-wrap';

/** Updates that failed together have the same log, which is shown under the first. */
function withLogs({ items }: MessageList): MessageList['items'] {
  const shown = new Set<string>();
  return items.map(({ line, log }) => {
    if (!log || shown.has(log) || shown.size === MOST_LOGS) return { line };
    shown.add(log);
    return { line, log: clip(visibleText(log).trimEnd(), LONGEST_LOG) };
  });
}

function asText({ opening, lists, closing }: Message, additionalText: string): string {
  const sections = lists.map((list) => {
    const items = withLogs(list).map(({ line, log }) =>
      log ? `- ${line}\n${log.replace(/^/gm, '    | ')}` : `- ${line}`,
    );
    return [list.heading, ...items].join('\n');
  });
  return `${paragraphs(opening, ...sections, ...closing, additionalText)}\n`;
}

function asHtml({ opening, lists, closing }: Message, additionalText: string): string {
  const sections = lists.flatMap((list) => [
    `<h3>${list.heading}</h3>`,
    '<ul>',
    ...withLogs(list).map(
      ({ line, log }) => `<li>${line}${log ? `<pre style="${LOG_STYLE}">${escapeHtml(log)}</pre>` : ''}</li>`,
    ),
    '</ul>',
  ]);
  const ending = [...closing, escapeHtml(additionalText).replaceAll('\n', '<br>')].filter(Boolean);
  return [
    `<!doctype html>\n<html lang="en"><body style="${BODY_STYLE}">`,
    `<p>${opening}</p>`,
    ...sections,
    ...ending.map((line) => `<p>${line}</p>`),
    '</body></html>',
  ].join('\n');
}

/** The two parts of a mail. The additional text is plain in both. */
export function renderMail(
  entry: PackageManagerUpdateState,
  context: MessageContext,
  additionalText = '',
): { text: string; html: string } {
  return {
    text: asText(composeMessage(entry, context, plain), additionalText.trim()),
    html: asHtml(composeMessage(entry, context, html), additionalText.trim()),
  };
}
