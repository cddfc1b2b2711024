import type { EntrySettings } from '../api/settings.js';
import { type ConfigPath, valueAt } from './problems.js';

/** The keys that say which project an entry is, and which branch it has. */
export const IDENTITY_KEYS: ConfigPath[] = [
  ['slug'],
  ['directory'],
  ['packageManager', 'name'],
  ['branchPrefix'],
  ['combine'],
];

/** Changes whenever those keys do, in a config that is not validated yet. */
export function identityOfEntries({ packageManagers, defaults }: Record<string, unknown>): string {
  const owners = [defaults, packageManagers].flat();
  return JSON.stringify(owners.map((owner) => IDENTITY_KEYS.map((key) => valueAt(owner, key))));
}

/** The same for entries that are validated. */
export function identityOfSettings(all: readonly EntrySettings[]): string {
  const identities = all.map(({ slug, directory, type, branchPrefix, combine }) =>
    JSON.stringify([slug, directory, type, branchPrefix, combine]),
  );
  return identities.sort().join();
}
