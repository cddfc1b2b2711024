import type { EntrySettings } from '../../api/settings.js';
import { suggest } from '../../system/nearest.js';
import { usageError } from '../command-line/arguments.js';

export type Named = Pick<EntrySettings, 'slug' | 'combine'>;

/** Whether `--only` selects each entry. A word that is a combine name stands for all its entries. */
export function selectEntries(entries: readonly Named[], only: readonly string[]): boolean[] {
  const slugs = only.filter((word) => !entries.some(({ combine }) => combine === word));
  return entries.map(
    ({ slug, combine }) =>
      only.length === 0 || slugs.includes(slug) || (combine !== undefined && only.includes(combine)),
  );
}

/** Refuses a word that names nothing, and a part of the entries that share a branch. */
export function checkSelection(entries: readonly EntrySettings[], only: readonly string[]): void {
  const known = [...new Set(entries.flatMap(({ slug, combine }) => [slug, combine ?? slug]))];
  const unknown = only.find((word) => !known.includes(word));
  if (unknown !== undefined) {
    const kind = entries.some(({ combine }) => combine !== undefined) ? 'slug or the combine name' : 'slug';
    throw usageError(`--only: no entry has the ${kind} "${unknown}".`, suggest(unknown, known));
  }

  const selected = selectEntries(entries, only);
  for (const { slug, combine, config } of entries.filter((_, index) => selected[index])) {
    const others = entries.filter((other, index) => other.combine === combine && !selected[index]);
    if (combine === undefined || others.length === 0) continue;
    const alone =
      config.combine === undefined ? 'leave out --combine' : `give ${slug} a combine name of its own`;
    throw usageError(
      `--only: ${slug} shares a branch with ${others.map((other) => other.slug).join(', ')}, so it cannot run alone.`,
      `Use --only ${combine} to run them together, or ${alone}.`,
    );
  }
}
