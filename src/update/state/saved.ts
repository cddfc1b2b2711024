import { wasTried } from '../../system/state.js';
import type { SavedEntry } from '../memory/saved-run.js';
import type { EntryState } from './entry.js';

/** An entry's part of the file that `--save` writes. `tree` is its whole proposal's. */
export function savedEntry(entry: EntryState, base: string, tree: string | undefined): SavedEntry {
  const updates = [...entry.byKey()]
    .filter(
      ([, update]) => wasTried(update) || /^(too-young|conflict|no-change)$/.test(update.reason?.code ?? ''),
    )
    .map(([key, { dependency, status, version, reason, log }]) => ({
      key,
      wanted: dependency.wanted,
      status,
      version,
      reason: reason && { code: reason.code, message: reason.message.slice(0, 2000) },
      log,
    }));
  return { slug: entry.value.slug, base, tree, updates };
}
