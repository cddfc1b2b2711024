import { isRecord } from '../../system/errors.js';
import type { CatalogueEntry } from '../../toolkit/catalogue.js';

/** A package's version, as repositories and the lock file both describe it. */
export interface ComposerPackage extends CatalogueEntry {
  name: string;
  sourceUrl?: string;
  /** The commit. */
  reference?: string;
  distUrl?: string;
  distType?: string;
  isPlugin: boolean;
  /** True, or the name of what replaces it. */
  abandoned?: true | string;
}

/** PHP writes an empty object as `[]`. */
export function recordOf(value: unknown): Record<string, unknown> {
  return isRecord(value) ? value : {};
}

/** The items of a list, or the values of an object: Composer takes either in most places. */
export function recordsIn(value: unknown): Record<string, unknown>[] {
  return (Array.isArray(value) ? value : Object.values(recordOf(value))).filter(isRecord);
}

export function stringOf(value: unknown): string | undefined {
  return typeof value === 'string' && value !== '' ? value : undefined;
}

/** Without a zone, Composer means UTC. */
function dateOf(written: string | undefined): string | undefined {
  const date = new Date(written?.replace(/^(\S+)[ T](\d\d:\d\d:\d\d)$/, '$1T$2Z') ?? NaN);
  return Number.isNaN(date.getTime()) ? undefined : date.toISOString();
}

export function packageFrom(data: Record<string, unknown>): ComposerPackage {
  const version = stringOf(data.version) ?? '';
  const links = Object.entries(recordOf(data.require)).map(([name, range]): [string, string] => [
    name.toLowerCase(),
    range === 'self.version' ? version : (stringOf(range) ?? '*'),
  ]);
  const requires = Object.fromEntries(links);
  return {
    name: stringOf(data.name)?.toLowerCase() ?? '',
    version,
    requires,
    runtime: requires.php ?? requires['php-64bit'],
    publishedAt: dateOf(stringOf(data['published-time']) ?? stringOf(data.time)),
    sourceUrl: stringOf(recordOf(data.source).url) ?? stringOf(recordOf(data.support).source),
    reference: stringOf(recordOf(data.source).reference) ?? stringOf(recordOf(data.dist).reference),
    distUrl: stringOf(recordOf(data.dist).url),
    distType: stringOf(recordOf(data.dist).type),
    isPlugin: data.type === 'composer-plugin',
    abandoned: data.abandoned === true || stringOf(data.abandoned),
  };
}
