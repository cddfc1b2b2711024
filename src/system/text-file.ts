import { isUtf8 } from 'node:buffer';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { PmbotError } from '../api/index.js';

/** `legacy` is any single-byte code page. Read as Latin-1, its bytes are written back as they were. */
export type Encoding = 'utf8' | 'utf16le' | 'utf16be' | 'legacy';

export interface TextForm {
  encoding: Encoding;
  bom: boolean;
}

function encodingOf(bytes: Buffer): Encoding {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf16be';
  return isUtf8(bytes) ? 'utf8' : 'legacy';
}

/** The text without its byte-order mark, line ends untouched, and the form to write it back in. */
export function decodeText(bytes: Buffer): TextForm & { text: string } {
  const encoding = encodingOf(bytes);
  const even = bytes.subarray(0, bytes.length - (bytes.length % 2));
  const text =
    encoding === 'utf16be'
      ? Buffer.from(even).swap16().toString('utf16le')
      : bytes.toString(encoding === 'legacy' ? 'latin1' : encoding);
  const bom = text.startsWith('\uFEFF');
  return { encoding, bom, text: bom ? text.slice(1) : text };
}

export function encodeText(text: string, { encoding, bom }: TextForm): Buffer {
  const whole = bom ? `\uFEFF${text}` : text;
  if (encoding === 'utf16be') return Buffer.from(whole, 'utf16le').swap16();
  return Buffer.from(whole, encoding === 'legacy' ? 'latin1' : encoding);
}

export function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split('\n').length;
}

/** Reads a file however it was saved. `label` names it in errors. */
export function readText(path: string, label: string = basename(path)): string {
  const { text } = decodeText(readFileSync(path));
  const conflict = /^<{7}( .*)?\r?$/m.exec(text);
  if (conflict && /^>{7}/m.test(text)) {
    throw new PmbotError(
      `${label}:${lineAt(text, conflict.index)}: merge-conflict markers.`,
      'merge-conflict',
      {
        remedy: 'Resolve the conflict and commit the file.',
      },
    );
  }
  return text;
}

export function readTextIfPresent(path: string, label?: string): string | undefined {
  return existsSync(path) ? readText(path, label) : undefined;
}

/** Rewrites a file's text, keeping its encoding and byte-order mark. */
export function editText(path: string, edit: (text: string) => string): void {
  const { text, ...form } = decodeText(readFileSync(path));
  const edited = edit(text);
  if (edited !== text) writeFileSync(path, encodeText(edited, form));
}
