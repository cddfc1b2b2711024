import { webAddress } from './markup.js';

// A zero-width space takes the power out of a mention or a reference, and changes nothing that people see.
const BREAK = '$&\u200B';
/** Also at the end of a text, as a link may follow. */
const CLOSING_WORD =
  /(?<![a-z])(?:clos(?:e[sd]?|ing)|fix(?:e[sd]|ing)?|resolv(?:e[sd]?|ing)|implement(?:s|ed|ing)?)(?=:?\s*$|:?\s+(?:issues?\s+)?\S{0,200}?(?:#|:\/\/|[a-z]-\d|\[\w+:))/gim;
const REFERENCE = /@(?!\s)|[#!&$%~](?=\d)|(?<![a-z])g[hl](?=-\d)|\[(?=\w+:)|:(?=\/\/)|www(?=\.)/gi;
const QUICK_ACTION = /^[ \t]*(?=\/\w+(?![\w./-]))/gm;
const ITEM_PATH =
  /\/(?:issues|pulls?|merge_requests|discussions|work_items|epics)\/+\d|\/commit\/+[\da-f]{7}/i;

/** For code, where GitLab still reads "fixes #1" from the raw text. */
export function inertCode(text: string): string {
  return text.replace(CLOSING_WORD, BREAK).replace(QUICK_ACTION, BREAK);
}

/** Text that mentions nobody, refers to nothing and becomes no link. */
export function inertText(text: string): string {
  return text.replace(CLOSING_WORD, BREAK).replace(REFERENCE, BREAK);
}

/**
 * A stranger's address, if it can be linked without a trace. A link to an issue would add "mentioned this"
 * to that issue; GitHub has a host that avoids it, and elsewhere there is no link.
 */
export function inertAddress(address: string | undefined): string | undefined {
  const href = webAddress(address);
  if (!href) return undefined;
  const decoded = href.replace(/%([\da-f]{2})/gi, (_match, hex: string) =>
    String.fromCharCode(parseInt(hex, 16)),
  );
  if (!ITEM_PATH.test(decoded)) return href;
  const github = /^https?:\/\/(?:www\.|redirect\.)?github\.com\//;
  return github.test(href) ? href.replace(github, 'https://redirect.github.com/') : undefined;
}
