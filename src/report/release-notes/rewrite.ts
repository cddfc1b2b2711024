import { Lexer, type MarkedToken, type Token } from 'marked';
import { inertAddress } from '../markup/inert.js';
import { fence, markdown, paragraphs, quote } from '../markup/markdown.js';
import { clip, visibleText } from '../markup/markup.js';

// A stranger's Markdown is never passed on. It is read into tokens and written anew, so that it holds
// only our own markup, however a forge's parser differs from this one.

const LONGEST_NOTE = 5000;
const DEEPEST = 8;
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', '#39': "'", nbsp: ' ' };
const STYLES = { strong: '**', em: '*', del: '~~' };

function decode(text: string): string {
  return text.replace(/&(amp|lt|gt|quot|#39|nbsp);/g, (entity, key: string) => ENTITIES[key] ?? entity);
}

function withoutTags(source: string): string {
  return source.replace(/<!--[^]*?(-->|$)|<\/?[a-z][^<>]*>/gi, '');
}

/** A bare address of an issue or a commit, shortened as a forge would show it. */
function shortened(address: string): string {
  const [, number, commit] =
    /\/(?:(?:issues|pull|merge_requests)\/(\d+)|commit\/(\w{7})\w*)$/.exec(address) ?? [];
  return number ? `#${number}` : (commit ?? address.replace(/^https?:\/\//, ''));
}

function inline(tokens: Token[], depth: number, inLink = false): string {
  let written = '';
  // Neighbouring texts are escaped together, or `GH\-1` would come out as a reference.
  let waiting = '';
  const escaped = (): string => waiting.split('\n').map(markdown.text).join('<br>');
  const write = (markup: string): void => {
    if (markup === '') return;
    // Nor may a label that lost its link run together with what stands around it.
    written += escaped() + (/^([`*~]).*\1$|^\[.*\)$/.test(markup) ? markup : `\u200B${markup}\u200B`);
    waiting = '';
  };
  for (const token of tokens as MarkedToken[]) {
    if (depth > DEEPEST) waiting += token.raw;
    else if (token.type === 'codespan') write(markdown.code(token.text));
    else if (token.type === 'strong' || token.type === 'em' || token.type === 'del') {
      const content = inline(token.tokens, depth + 1, inLink);
      write(content && STYLES[token.type] + content + STYLES[token.type]);
    } else if (token.type === 'link' || token.type === 'image') {
      const label =
        token.type === 'image' || token.text === token.href
          ? markdown.text(shortened(token.text) || 'image')
          : inline(token.tokens, depth + 1, true);
      write(label && markdown.link(label, inLink ? undefined : inertAddress(decode(token.href))));
    } else if (token.type === 'br') waiting += '\n';
    else if (token.type === 'html') waiting += decode(withoutTags(token.raw));
    else waiting += decode('text' in token ? token.text : token.raw);
  }
  return (written + escaped()).replace(/^( |<br>)+/, '').trimEnd();
}

function listOf(items: string[], ordered = false): string {
  const sign = ordered ? '1. ' : '- ';
  return items
    .filter(Boolean)
    .map((item) => sign + item.replaceAll('\n', `\n${' '.repeat(sign.length)}`))
    .join('\n');
}

function block(token: MarkedToken, depth: number): string {
  if (depth > DEEPEST) return markdown.text(token.raw).trim();
  switch (token.type) {
    case 'heading': {
      const title = inline(token.tokens, 0);
      return title && `##### ${title}`;
    }
    case 'paragraph':
    case 'text':
      return inline(token.tokens ?? [], 0);
    case 'html':
      return inline([token], 0);
    case 'code':
      return fence(token.text);
    case 'blockquote':
      return quote(blocks(token.tokens, depth + 1));
    case 'list':
      return listOf(
        token.items.map((item) => blocks(item.tokens, depth + 1)),
        token.ordered,
      );
    case 'table':
      return listOf(
        [token.header, ...token.rows].map((row) => row.map((cell) => inline(cell.tokens, 0)).join(' · ')),
      );
    default:
      return '';
  }
}

function blocks(tokens: Token[], depth: number): string {
  return paragraphs(...tokens.map((token) => block(token as MarkedToken, depth)));
}

/** The note's words, lists, code and links, without its HTML, images, mentions or references. */
export function rewriteNote(body: string): string {
  const text = visibleText(body.slice(0, LONGEST_NOTE * 2));
  const start = clip(text, LONGEST_NOTE);
  const wholeLines = start === text ? text : start.replace(/\n.*$/, '\n\n…');
  try {
    return blocks(Lexer.lex(wholeLines), 0);
  } catch {
    // The lexer recurses, and thousands of nested quotes overflow the stack.
    return fence(wholeLines);
  }
}
