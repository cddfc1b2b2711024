import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseToml } from '../../toolkit/files/toml.js';
import { isSameAddress } from '../shared/python/access.js';
import { recordsIn, stringOrNothing, stringsIn, type Table, tableAt } from '../shared/python/data.js';
import type { LockedPin } from '../shared/python/locking.js';

/** A package from an index. */
export interface RegistryPin extends LockedPin {
  registry: string;
  /** The environments that it is locked for, if other versions are locked for others. */
  forks: string[];
  entry: Table;
}

/** A project in a folder: the root, a member of the workspace or a neighbour. */
export interface LocalPackage {
  name: string;
  path: string;
  version: string | undefined;
  isMember: boolean;
}

export interface UvLock {
  data: Table;
  pins: RegistryPin[];
  locals: LocalPackage[];
  /** Every package, whatever its source. */
  entries: Table[];
}

export function parseLock(
  text: string,
  label: string,
  directory: string,
  flatIndexes: readonly string[],
): UvLock {
  const data = parseToml(text, label);
  const entries = recordsIn(data.package);
  const members = stringsIn(tableAt(data, 'manifest').members);
  const lock: UvLock = { data, entries, pins: [], locals: [] };
  for (const entry of entries) {
    const source = tableAt(entry, 'source');
    const [name, version] = [String(entry.name), stringOrNothing(entry.version)];
    const path = stringOrNothing(source.editable ?? source.virtual ?? source.directory);
    if (path !== undefined)
      lock.locals.push({ name, path, version, isMember: path === '.' || members.includes(name) });
    const { registry } = source;
    if (typeof registry !== 'string' || version === undefined) continue;

    const isRemote = /^https?:/.test(registry);
    const url = isRemote ? registry : pathToFileURL(resolve(directory, registry)).href;
    // A folder may be laid out either way.
    const isFlat = !isRemote || flatIndexes.some((other) => isSameAddress(other, registry));
    const indexes = { urls: isRemote && isFlat ? [] : [url], flat: isFlat ? [url] : [] };
    const forks = stringsIn(entry['resolution-markers']);
    const marker = forks.length > 0 ? forks.map((fork) => `(${fork})`).join(' or ') : undefined;
    lock.pins.push({ name, version, registry, indexes, forks, marker, entry });
  }
  return lock;
}
