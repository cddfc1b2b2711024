import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type {
  AdapterContext,
  Datasource,
  DatasourceOptions,
  PublishedVersion,
  Runtime,
} from '../../../api/index.js';
import { assumeRuntime, runtimeObstacle } from '../../runtime.js';
import { highest, normalizeName, pep440 } from '../../versioning/pep440.js';
import { type Indexes, PackageIndex, type PythonRelease, releaseOf } from './package-index.js';
import { askPip } from './tool-settings.js';

/** What an index says of one release, in the toolkit's terms. */
function describe(release: PythonRelease, runtime: Runtime | undefined): PublishedVersion {
  const { version, publishedAt, files, requiresPython } = release;
  const blocked = runtimeObstacle(pep440, runtime, { version, runtime: requiresPython });
  return { version, publishedAt, withdrawn: files.length === 0, blocked };
}

/** The indexes that pip is set up with. */
export function openDatasource(context: AdapterContext, { registry }: DatasourceOptions = {}): Datasource {
  const open = async (): Promise<{ index: PackageIndex; indexes: Indexes }> => {
    if (registry !== undefined) {
      const index = new PackageIndex(context, { known: [registry], trustedHosts: [] });
      return { index, indexes: { urls: [registry], flat: [] } };
    }
    const { access, extraIndexes, defaultIndex, flat } = await askPip(context);
    const asUrl = (location: string): string =>
      /^\w+:\/\//.test(location) ? location : pathToFileURL(resolve(context.workdir, location)).href;
    const urls = [extraIndexes, defaultIndex ?? []].flat().map(asUrl);
    return { index: new PackageIndex(context, access), indexes: { urls, flat: flat.map(asUrl) } };
  };
  let opened: ReturnType<typeof open> | undefined;
  return {
    async lookUp(name) {
      const { index, indexes } = await (opened ??= open());
      const releases = await index.find(normalizeName(name), indexes);
      const runtime = assumeRuntime(context, 'Python', undefined);
      const newest = releaseOf(releases, highest(releases.map(({ version }) => version)) ?? '');
      const { source } = await index.metadataOf(newest);
      return { versions: releases.map((release) => describe(release, runtime)), source };
    },
  };
}
