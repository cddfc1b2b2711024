import type { EntrySettings } from '../../api/settings.js';
import { AGREED_KEYS, ALL } from '../../config/combine.js';
import { IDENTITY_KEYS, identityOfSettings } from '../../config/identity.js';
import { type ConfigPath, overlaps } from '../../config/problems.js';
import type { Host } from '../host.js';
import { placesOf, withinEntry } from './origins.js';

/** Whether another job with the same config file may see other entries, or other branches for them. */
export function entriesVary(host: Host, all: readonly EntrySettings[], combinesAll: boolean): boolean {
  const { checked, variables } = host;
  if (host.pluginChangedEntries || checked?.entriesVary) return true;
  if (checked && identityOfSettings(checked.all) !== identityOfSettings(all)) return true;
  // The plugins bring adapters, and those detect.
  const lists = host.detects ? ['packageManagers', 'plugins'] : [];
  if (variables.some(({ path }) => path.join() === 'packageManagers' || lists.includes(String(path[0]))))
    return true;

  const uses = variables.map(({ path, written }) => ({ places: placesOf(host, path), written }));
  const variablesIn = (keys: readonly ConfigPath[], index: number): string[] =>
    uses
      .flatMap(({ places, written }) =>
        withinEntry(places, index)
          .filter((path) => keys.some((key) => overlaps(path, key)))
          .map((path) => JSON.stringify([path, written])),
      )
      .sort();
  if (all.some((_, index) => variablesIn(IDENTITY_KEYS, index).length > 0)) return true;

  // Under --combine, a variable that only some entries have decides whether they agree.
  const rivals = all.flatMap(({ config }, index) =>
    combinesAll && (config.combine ?? ALL) === ALL ? variablesIn(AGREED_KEYS, index).join() : [],
  );
  return new Set(rivals).size > 1;
}
