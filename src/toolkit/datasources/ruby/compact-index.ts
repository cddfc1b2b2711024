import type { CatalogueEntry } from '../../catalogue.js';

/** One version of a gem for one platform. */
export interface Build extends CatalogueEntry {
  platform: string;
}

/** `a:>= 1&< 2,b:= 1` as names and ranges. */
function pairsOf(list: string): Record<string, string> {
  const pairs = [...list.matchAll(/([^,:]+):([^,]*)/g)];
  return Object.fromEntries(
    pairs.map(([, key = '', value = '']) => [key.toLowerCase(), value.replaceAll('&', ', ')]),
  );
}

/** Reads a gem's `info` file, whose lines are `version[-platform] dependencies|requirements`. */
export function parseInfo(text: string): Build[] {
  const lines = text.matchAll(/^(\d[\w.]*)(?:-(\S+))? ([^|\n]*)(?:\|(.*))?$/gm);
  return [...lines].map(([, version = '', platform = 'ruby', dependencies = '', requirements = '']) => {
    const { ruby, created_at: publishedAt } = pairsOf(requirements);
    return { version, platform, requires: pairsOf(dependencies), runtime: ruby, publishedAt };
  });
}

/** One entry for each version that serves the locked platforms, with a build for all or with one for each. */
export function versionsFor(builds: readonly Build[], platforms: readonly string[]): CatalogueEntry[] {
  const versions = new Map<string, Build[]>();
  for (const build of builds) versions.set(build.version, [...(versions.get(build.version) ?? []), build]);
  return [...versions.values()].flatMap((own) => {
    const buildFor = (wanted: string): Build | undefined =>
      own.find(({ platform }) => platform === wanted || platform === `${wanted}-gnu`);
    const native = platforms.map(buildFor);
    return buildFor('ruby') ?? (native.includes(undefined) ? undefined : native[0]) ?? [];
  });
}
