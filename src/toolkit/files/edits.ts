import type { Edit } from '../../api/index.js';

/** Replaces these stretches and no other byte. An edit given twice counts once. */
export function applyEdits(original: string, edits: readonly Edit[]): string {
  let result = '';
  let last: Edit = { start: -1, end: 0, text: '' };
  for (const edit of edits.toSorted((a, b) => a.start - b.start)) {
    if (edit.start === last.start && edit.end === last.end && edit.text === last.text) continue;
    if (edit.start < last.end) throw new Error(`Two edits overlap at offset ${edit.start}.`);
    result += original.slice(last.end, edit.start) + edit.text;
    last = edit;
  }
  return result + original.slice(last.end);
}
