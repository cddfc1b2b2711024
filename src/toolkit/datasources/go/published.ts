import type { Source } from '../../../api/index.js';
import { commitTimeOf, goVersioning, isIncompatible, isStable, withoutMajor } from '../../versioning/go.js';
import { sourceFrom } from '../source.js';
import type { ModFile } from './mod-file.js';
import type { Origin } from './origins.js';

export interface Published {
  /** Oldest first. */
  tags: string[];
  /** Of the latest version, which speaks for the whole module. */
  latest?: ModFile;
  isRetracted: (version: string) => boolean;
}

export async function readPublished(origin: Origin, path: string): Promise<Published> {
  const tags = ((await origin.versions(path)) ?? [])
    .filter((version) => goVersioning.isValid(version) && !commitTimeOf(version))
    .sort((a, b) => goVersioning.compare(a, b));
  const compatible = tags.filter((version) => !isIncompatible(version));
  const newest = compatible.findLast(isStable) ?? compatible.at(-1);
  const latest = newest === undefined ? undefined : await origin.modFile(path, newest);
  const isRetracted = (version: string): boolean =>
    (latest?.retracts ?? []).some(
      ({ low, high }) =>
        [low, high].every((bound) => goVersioning.isValid(bound)) &&
        goVersioning.compare(low, version) <= 0 &&
        goVersioning.compare(version, high) <= 0,
    );
  return { tags, latest, isRetracted };
}

/** The module's path on GitHub, for the prefixes that are known to stand for one. */
function onGitHub(path: string): string {
  return withoutMajor(path)
    .replace(/^golang\.org\/x\//, 'github.com/golang/')
    .replace(/^gopkg\.in\/([^/]+)$/, 'github.com/go-$1/$1')
    .replace(/^gopkg\.in\//, 'github.com/');
}

export async function findSource(
  origin: Origin,
  path: string,
  version?: string,
): Promise<Source | undefined> {
  const [, repository, inside] = /^(github\.com\/[^/]+\/[^/]+)\/?(.*)/.exec(onGitHub(path)) ?? [];
  const told = repository || !version ? undefined : await origin.info(path, version).catch(() => undefined);
  const source = sourceFrom(repository ? `https://${repository}` : told?.Origin?.URL);
  const folder = inside ?? told?.Origin?.Subdir;
  return source && { ...source, tagPrefix: folder ? `${folder}/v` : 'v' };
}
