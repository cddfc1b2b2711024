import { parseDocument, visit } from 'yaml';
import { lineAt } from '../system/text-file.js';
import type { ConfigText } from './file.js';
import { configError } from './problems.js';

const UNREADABLE = '\uFFFD';
/** Latin-1 has no letters in the first range, and its words are not made of accented letters alone. */
const NOT_LATIN = /[\x80-\x9F]|[\xA0-\xFF]{3}/;

/** The lines on which a key or a value holds a byte that is not UTF-8. Comments do not matter. */
function findUnreadableLines(text: string): number[] {
  const lines: number[] = [];
  visit(parseDocument(text, { logLevel: 'silent' }), {
    Scalar(_key, { range }) {
      const [start = 0, end = 0] = range ?? [];
      const parts = text.slice(start, end);
      if (!parts.includes(UNREADABLE)) return;
      const first = lineAt(text, start);
      for (const [index, part] of parts.split('\n').entries())
        if (part.includes(UNREADABLE)) lines.push(first + index);
    },
  });
  return lines;
}

/** Decodes a config that is not valid UTF-8. A file does not say which code page it is in, so a guess is told. */
export function decodeLegacy({ label, text: latin }: ConfigText): { text: string; warning?: string } {
  const utf8 = Buffer.from(latin, 'latin1').toString();
  const text = utf8.replace(/^\uFEFF/, '');
  const lines = findUnreadableLines(text);
  if (lines[0] === undefined) return { text };

  const cause = `${label}:${lines[0]}: this line is not valid UTF-8`;
  const written = latin.split('\n');
  const isPartlyUtf8 = /[^\p{ASCII}\uFFFD]/u.test(utf8);
  if (isPartlyUtf8 || lines.some((line) => NOT_LATIN.test(written[line - 1] ?? '')))
    throw configError([`${cause}: it has a stray byte, or is in another code page. Save the file as UTF-8.`]);
  return { text: latin, warning: `${cause}, so pmbot reads the file as Latin-1. Save it as UTF-8.` };
}
