import { posix } from 'node:path';
import type { LockedPackage } from '../../api/index.js';
import { recordAt, stringsAt } from '../../toolkit/files/data.js';
import { parseJsonObject } from '../../toolkit/files/json.js';
import { semverVersioning } from '../../toolkit/versioning/semver.js';
import { splitDescriptor } from '../shared/javascript/specifier.js';
import type { Lock } from '../shared/javascript/types.js';

export type LockData = Record<string, unknown>;

export interface LockEntry {
  /** Such as `node_modules/a/node_modules/b`. */
  location: string;
  entry: Record<string, unknown>;
  remove: () => void;
}

/** The tree under `dependencies`, which formats 1 and 2 have. */
export function legacyEntries(parent: LockData, above = ''): LockEntry[] {
  const children = recordAt(parent, 'dependencies');
  return Object.keys(children).flatMap((name) => {
    const [location, entry] = [`${above}node_modules/${name}`, recordAt(children, name)];
    const remove = (): void => void Reflect.deleteProperty(children, name);
    return [{ location, entry, remove }, ...legacyEntries(entry, `${location}/`)];
  });
}

/** The entries that npm reads. */
export function entriesOf(data: LockData): LockEntry[] {
  if (data.packages === undefined) return legacyEntries(data);
  const packages = recordAt(data, 'packages');
  return Object.keys(packages).map((location) => ({
    location,
    entry: recordAt(packages, location),
    remove: () => void Reflect.deleteProperty(packages, location),
  }));
}

/** The name under which an entry is required; empty for the project's own folders. */
export function keyOf({ location }: LockEntry): string {
  return /(?:^|\/)node_modules\/((?:@[^/]+\/)?[^/]+)$/.exec(location)?.[1] ?? '';
}

export function packageOf(found: LockEntry): LockedPackage | undefined {
  const key = keyOf(found);
  const { name = key, version: written = '' } = stringsAt(found.entry);
  const [real, version] = written.startsWith('npm:') ? splitDescriptor(written.slice(4)) : [name, written];
  return key && semverVersioning.isValid(version) ? { name: real, version } : undefined;
}

/** Finds what `name` resolves to from a location, as Node would. */
export function resolverFor(
  entries: readonly LockEntry[],
): (from: string, name: string) => LockEntry | undefined {
  const byLocation = new Map(entries.map((found) => [found.location, found]));
  return function find(from, name): LockEntry | undefined {
    const found = byLocation.get(posix.join(from, 'node_modules', name));
    return found ?? (posix.dirname(from) === from ? undefined : find(posix.dirname(from), name));
  };
}

export function formatOf(data: LockData): string {
  return String(typeof data.lockfileVersion === 'number' ? data.lockfileVersion : 1);
}

export function parseLock(text: string, label: string): Lock {
  const data = parseJsonObject(text, label);
  // Only the versions are kept, for the whole run.
  const entries = entriesOf(data).map(({ location, entry: { name, version } }) => ({
    location,
    entry: { name, version },
    remove: () => undefined,
  }));
  const find = resolverFor(entries);
  return {
    format: formatOf(data),
    packages: entries.flatMap((found) => packageOf(found) ?? []),
    versionOf(directory, name) {
      const found = find(directory, name);
      return found && packageOf(found)?.version;
    },
  };
}
