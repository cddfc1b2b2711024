import { join } from 'node:path';
import { Machine } from '../../src/system/machine.js';
import { Masker } from '../../src/system/secrets.js';
import { tempDir } from './repository.js';
import { cleanEnv, type Env } from './run.js';

interface Setting {
  env?: Env;
  directory?: string;
  releasedBefore?: Date;
}

/** Builds an adapter on a folder, with real processes and HTTP: quicker than a whole run, for its edge cases. */
export function buildAdapter(
  plugin,
  rootDir: string,
  { env, directory = '.', releasedBefore }: Setting = {},
) {
  const workdir = join(rootDir, directory);
  const machine = new Machine({ env: cleanEnv(env), masker: new Masker(), debug: () => {} });
  const context = {
    workdir,
    rootDir,
    releasedBefore,
    isIgnored: () => false,
    tools: { ...machine.tools(workdir), makeTempDir: () => tempDir() },
    projectUpdateConfig: { version: '1', packageManagers: [] },
    urls: { backend: '', update: '' },
    updateRunData: {
      project: { id: 'test', gitProviderProjectId: 'test', name: 'test' },
      gitProvider: { type: 'LOCAL', url: '', apiUrl: '' },
      uiUpdatePath: '',
    },
  };
  return new plugin.core(context, { debug() {}, info() {}, warn() {}, error() {} });
}
