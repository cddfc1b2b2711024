import type { AdapterContext, Datasource, DatasourceOptions } from '../../../api/index.js';
import { sourceFrom } from '../source.js';
import { createPackageFinder, newestOf, type PackageFinder } from './repositories.js';
import { readSettings } from './settings.js';

/** Composer's repositories, in its order and with its credentials. */
export function openDatasource(context: AdapterContext, { registry }: DatasourceOptions = {}): Datasource {
  const only = registry
    ? [{ type: 'composer', url: registry, canonical: true, serves: () => true, headers: {} }]
    : undefined;
  let finder: Promise<PackageFinder> | undefined;
  return {
    async lookUp(name) {
      finder ??= readSettings(context).then((settings) => createPackageFinder(context, settings, only));
      const published = await (await finder)(name.toLowerCase());
      return {
        versions: published.map(({ version, publishedAt }) => ({ version, publishedAt })),
        source: sourceFrom(newestOf(published).sourceUrl),
      };
    },
  };
}
