import { closest, distance } from 'fastest-levenshtein';

export function nearest(word: string, known: readonly string[]): string | undefined {
  if (known.length === 0) return undefined;
  const lowered = known.map((name) => name.toLowerCase());
  return known[lowered.indexOf(closest(word.toLowerCase().slice(0, 100), lowered))];
}

/** `Did you mean "x"?` for a likely typo; otherwise the nearest name and the others. */
export function suggest(word: string, known: readonly string[]): string {
  const best = nearest(word, known);
  if (best === undefined) return 'Remove it.';
  const isTypo = distance(word.toLowerCase(), best.toLowerCase()) <= Math.max(2, word.length / 3);
  if (isTypo || known.length === 1) return `Did you mean "${best}"?`;
  return `The nearest is "${best}"; the others are ${known.filter((name) => name !== best).join(', ')}.`;
}
