import {
  type AdapterContext,
  type Datasource,
  type DatasourceOptions,
  PmbotError,
} from '../../../api/index.js';
import { type FindOrigin, originFinder, proxyOrigin } from './origins.js';
import { findSource, readPublished } from './published.js';
import { alone, readSettings } from './tool.js';

/** The tagged versions of Go modules. `registry` is the address of a module proxy. */
export function openDatasource(context: AdapterContext, { registry }: DatasourceOptions = {}): Datasource {
  const proxy = registry === undefined ? undefined : proxyOrigin(context, registry);
  let finder: Promise<FindOrigin> | undefined;
  const originOf: FindOrigin = async (name) => {
    if (proxy) return proxy;
    finder ??= readSettings(context, alone(context.workdir)).then((it) => originFinder(context, it));
    return (await finder)(name);
  };
  return {
    async lookUp(name) {
      const origin = await originOf(name);
      if (!(await origin.versions(name))) {
        throw new PmbotError(`The proxy has no module ${name}.`, 'lookup-failed', {
          remedy: "Check the module's path.",
        });
      }
      const { tags, isRetracted } = await readPublished(origin, name);
      return {
        versions: tags.map((version) => ({ version, withdrawn: isRetracted(version) })),
        source: await findSource(origin, name, tags.at(-1)),
      };
    },
    async inspect(name, version) {
      return { publishedAt: (await (await originOf(name)).info(name, version))?.Time };
    },
  };
}
