import { escapeHtml } from './html.js';
import { inertText } from './inert.js';
import { type Markup, oneLine, webAddress } from './markup.js';

// Slack cannot escape its formatting signs, so those that could start a style give way to look-alikes.
const LOOK_ALIKES: Record<string, string> = { '*': '∗', _: 'ˍ', '~': '∼', '`': 'ˋ' };

/** Slack decodes only `&amp;`, `&lt;` and `&gt;`. */
export function escapeSlack(text: string): string {
  return text.replace(/[&<>]/g, escapeHtml);
}

/** For text objects with `verbatim`, in which only `<…>` mentions or links. */
export const slack: Markup = {
  text: (text) =>
    escapeSlack(inertText(oneLine(text))).replace(/[*~`]|\b_/g, (sign) => LOOK_ALIKES[sign] ?? sign),
  code: (text) => `\`${escapeSlack(oneLine(text).trim()).replaceAll('`', 'ˋ') || ' '}\``,
  bold: (markup) => `*${markup}*`,
  link: (label, url) => {
    const address = webAddress(url);
    return address ? `<${escapeSlack(address)}|${label}>` : label;
  },
};
