import { closest, distance } from 'fastest-levenshtein';

const MOST_GUESSES = 3;

export function nearest(word: string, known: readonly string[]): string | undefined {
  if (known.length === 0) return undefined;
  const lowered = known.map((name) => name.toLowerCase());
  return known[lowered.indexOf(closest(word.toLowerCase().slice(0, 100), lowered))];
}

/** The names that a word is likely a typo or the start of. */
export function likelyNames(word: string, known: readonly string[]): string[] {
  const [lowered, best] = [word.toLowerCase(), nearest(word, known)];
  if (best === undefined) return [];
  const edits = distance(lowered, best.toLowerCase());
  const longer = known.filter((name) => name.toLowerCase().startsWith(lowered));
  if (edits > 1 && longer.length > 0 && longer.length <= MOST_GUESSES) return longer;
  return edits <= Math.max(2, word.length / 3) ? [best] : [];
}

export function didYouMean(names: readonly string[]): string {
  return names.length > 0 ? `Did you mean ${names.map((name) => `"${name}"`).join(' or ')}?` : '';
}

/** `Did you mean "x"?` for a likely typo; otherwise the nearest name and the others. */
export function suggest(word: string, known: readonly string[]): string {
  const best = nearest(word, known);
  if (best === undefined) return 'Remove it.';
  const likely = known.length === 1 ? known : likelyNames(word, known);
  if (likely.length > 0) return didYouMean(likely);
  return `The nearest is "${best}"; the others are ${known.filter((name) => name !== best).join(', ')}.`;
}
