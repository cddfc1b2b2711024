import { type Markup, oneLine, webAddress } from './markup.js';

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"]/g, (sign) => ENTITIES[sign] ?? sign);
}

export const html: Markup = {
  text: (text) => escapeHtml(oneLine(text)),
  code: (text) => `<code>${escapeHtml(oneLine(text))}</code>`,
  bold: (markup) => `<strong>${markup}</strong>`,
  link: (label, url) => {
    const address = webAddress(url);
    return address ? `<a href="${escapeHtml(address)}">${label}</a>` : label;
  },
};
