import type { RegistrySettings } from '../../../toolkit/datasources/npm/access.js';

const TARBALL = /https?:\/\/[^\s"',{}]+\/-\/[^\s"',{}]+/g;

interface Tarball {
  base: string;
  name: string;
  file: string;
}

/** Reads `<base><name>/-/<file>`, the form in which registries serve packages. */
function parseTarball(url: string): Tarball | undefined {
  const match = /^(.+?\/)((?:@[^/]+(?:\/|%2f))?[^/]+)\/-\/(?:@[^/]+\/)?([^/]+\.tgz(?:#\w+)?)$/i.exec(url);
  const [, base, name = '', file = ''] = match ?? [];
  return base && URL.canParse(base) ? { base, name: name.replace(/%2f/i, '/'), file } : undefined;
}

function hostOf(url: string): string {
  return new URL(url).host;
}

/** Whether this is a registry's usual address for a package, on a host that the old lock file does not name. */
export function isNewAddress(oldLock: string, url: string): boolean {
  return (
    parseTarball(url) !== undefined &&
    ![hostOf(url), encodeURIComponent(hostOf(url))].some((host) => oldLock.includes(host))
  );
}

/** Gives what came through a mirror the address at which the old lock file had that registry's packages. */
export function keepAddresses(oldLock: string, newLock: string, settings: RegistrySettings): string {
  const registryOf = (name: string): string => settings.accessFor(name).registry;
  const byName = new Map<string, string>();
  const counts = new Map<string, number>();
  const byRegistry = new Map<string, string>();
  for (const { base, name } of (oldLock.match(TARBALL) ?? []).flatMap((url) => parseTarball(url) ?? [])) {
    byName.set(name, base);
    counts.set(base, (counts.get(base) ?? 0) + 1);
  }
  for (const [name, base] of byName) {
    const usual = byRegistry.get(registryOf(name)) ?? '';
    if ((counts.get(base) ?? 0) > (counts.get(usual) ?? 0)) byRegistry.set(registryOf(name), base);
  }
  return newLock.replace(TARBALL, (url) => {
    const tarball = parseTarball(url);
    if (!tarball || counts.has(tarball.base)) return url;
    const { name, file } = tarball;
    const base = byName.get(name) ?? byRegistry.get(registryOf(name));
    const isFromRegistry = byName.has(name) || hostOf(url) === hostOf(registryOf(name));
    return base && isFromRegistry ? `${base}${name}/-/${file}` : url;
  });
}
