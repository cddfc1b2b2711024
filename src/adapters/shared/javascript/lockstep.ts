import satisfies from 'semver/functions/satisfies.js';
import type { PackageUpdate } from './types.js';

/** Whether a peer range, if there is one, accepts the version. */
export function acceptsPeer(range: string | undefined, version: string): boolean {
  return range === undefined || satisfies(version, range, { loose: true, includePrerelease: true });
}

/** The two fit at their new versions, but not when only one of them moves. */
function isTiedByPeerRange(plugin: PackageUpdate, host: PackageUpdate): boolean {
  const [before, after] = [plugin.current, plugin.wanted].map(
    (version) => plugin.meta.peers[version]?.[host.name],
  );
  return (
    acceptsPeer(after, host.wanted) && !(acceptsPeer(after, host.current) && acceptsPeer(before, host.wanted))
  );
}

/** What the root declares, its members see too. */
function meet({ meta: a }: PackageUpdate, { meta: b }: PackageUpdate): boolean {
  return a.users.includes('.') || b.users.includes('.') || a.users.some((user) => b.users.includes(user));
}

function typesNameOf(name: string): string {
  return `@types/${name.replace(/^@(.+)\//, '$1__')}`;
}

/** The pairs of updates that must move together. */
export function findPairs(updates: readonly PackageUpdate[]): PackageUpdate[][] {
  const byName = new Map<string, PackageUpdate[]>();
  for (const update of updates) byName.set(update.name, [...(byName.get(update.name) ?? []), update]);
  return updates.flatMap((update) => {
    const { peers } = update.meta;
    const hosts = Object.keys({ ...peers[update.current], ...peers[update.wanted] })
      .flatMap((name) => byName.get(name) ?? [])
      .filter((host) => isTiedByPeerRange(update, host));
    const partners = [...hosts, ...(byName.get(typesNameOf(update.name)) ?? [])];
    return partners.filter((partner) => meet(update, partner)).map((partner) => [update, partner]);
  });
}
