import { join } from 'node:path';
import type { AdapterContext, Datasource, DatasourceOptions } from '../../../api/index.js';
import { runTool } from '../../tool.js';
import { settingsFrom } from './access.js';
import { ASK_REGISTRY, NPM, readNpmrc, readNpmrcFile } from './npmrc.js';
import { noSuchPackage, publishedIn, Registry, sourceOf } from './registry.js';

async function openRegistry(context: AdapterContext, address: string | undefined): Promise<Registry> {
  const npmrc = readNpmrc(context, [readNpmrcFile(join(context.workdir, '.npmrc'), context.tools.env)]);
  const ask = (): Promise<string> => runTool(context, NPM, ASK_REGISTRY, { allowEnv: npmrc.variables });
  return new Registry(context, await settingsFrom(context, npmrc, ask, address));
}

/** The packages of the registries that npm's settings name. */
export function openDatasource(context: AdapterContext, options: DatasourceOptions = {}): Datasource {
  let registry: Promise<Registry> | undefined;
  return {
    async lookUp(name) {
      const packument = await (await (registry ??= openRegistry(context, options.registry))).read(name);
      if (!packument) throw noSuchPackage(name);
      const { latest } = packument.tags;
      return {
        versions: publishedIn(packument),
        latestTag: latest,
        source: sourceOf(packument, latest ?? ''),
      };
    },
  };
}
