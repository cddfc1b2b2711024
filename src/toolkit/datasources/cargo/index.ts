import type { AdapterContext, Datasource, DatasourceOptions } from '../../../api/index.js';
import { Cargo } from './cargo.js';
import { Registries } from './registry.js';
import { DEFAULT_REGISTRY, Settings } from './settings.js';

/** The crates of one registry. `registry` is its name in Cargo's settings, or its index as Cargo writes that. */
export function openDatasource(
  context: AdapterContext,
  { registry = DEFAULT_REGISTRY }: DatasourceOptions = {},
): Datasource {
  const registries = new Registries(new Cargo(context, new Settings(context)));
  return {
    async lookUp(name) {
      const indexed = await registries.versionsOf(registry, name);
      const newest = indexed.findLast(({ withdrawn }) => !withdrawn);
      return {
        versions: indexed.map(({ version, publishedAt, withdrawn }) => ({ version, publishedAt, withdrawn })),
        source: newest && (await registries.sourceOf(registry, name, newest)),
      };
    },
  };
}
