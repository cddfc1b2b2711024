import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { AdapterContext, Datasource, DatasourceOptions } from '../../../api/index.js';
import { projectPath } from '../../adapter.js';
import { bundlerOptions, findBundleFiles } from './bundler.js';
import { evaluateGemfile } from './evaluate.js';
import { createGemFinder, type GemFinder } from './registry.js';

/** The project's Gemfile, or one that only names the registry, or else the sources that `gem` is set up with. */
function gemfileFor(context: AdapterContext, registry: string | undefined): string {
  const own = registry === undefined ? findBundleFiles(context) : undefined;
  if (own) return projectPath(context, own.gemfile);
  const path = join(context.tools.makeTempDir(), 'Gemfile');
  const addresses = registry === undefined ? 'Gem.sources.to_a' : `['${registry.replace(/['\\]/g, '\\$&')}']`;
  writeFileSync(path, `${addresses}.each { |address| source address }\n`, { mode: 0o600 });
  return path;
}

/** Finds a gem in the source that Bundler would take it from. */
async function openSources(
  context: AdapterContext,
  registry: string | undefined,
): Promise<(name: string) => ReturnType<GemFinder>> {
  const options = bundlerOptions(context, gemfileFor(context, registry));
  const evaluation = await evaluateGemfile(context, options);
  const find = createGemFinder(context, { options, evaluation });
  return (name) => {
    const declared = evaluation.declarations.find((it) => it.name === name);
    return find({ name, remotes: declared?.remotes ?? evaluation.defaultRemotes });
  };
}

/** Gem servers, through Bundler's mirrors and with its credentials. */
export function openDatasource(context: AdapterContext, { registry }: DatasourceOptions = {}): Datasource {
  let sources: ReturnType<typeof openSources> | undefined;
  const find = async (name: string): ReturnType<GemFinder> =>
    (await (sources ??= openSources(context, registry)))(name);
  return {
    async lookUp(name) {
      const found = await find(name);
      if (!found) throw new Error("The gem's source does not list it.");
      return {
        versions: found.published.map(({ version, publishedAt }) => ({ version, publishedAt })),
        source: await found.registry.source(name),
      };
    },
    async inspect(name, version) {
      const found = await find(name);
      const listed = found?.published.find((it) => it.version === version)?.publishedAt;
      return { publishedAt: listed ?? (await found?.registry.dates(name))?.get(version) };
    },
  };
}
