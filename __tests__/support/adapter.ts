import { join } from 'node:path';
import { Machine } from '../../src/system/machine.js';
import { Masker } from '../../src/system/secrets.js';
import { tempDir } from './repository.js';
import { cleanEnv, type Env } from './run.js';

interface Setting {
  env?: Env;
  directory?: string;
  releasedBefore?: Date;
  ranges?: string;
  runtime?: string;
  isIgnored?: (name: string) => boolean;
  isExcluded?: (path: string) => boolean;
}

/** What an adapter or a datasource is given, with real processes and HTTP. */
export function buildContext(rootDir: string, { env, directory = '.', ...more }: Setting = {}) {
  const workdir = join(rootDir, directory);
  const machine = new Machine({ env: cleanEnv(env), masker: new Masker(), debug: () => {} });
  return {
    workdir,
    rootDir,
    isIgnored: () => false,
    ...more,
    tools: { ...machine.tools(workdir), makeTempDir: () => tempDir() },
    projectUpdateConfig: { version: '1', packageManagers: [] },
    urls: { backend: '', update: '' },
    updateRunData: {
      project: { id: 'test', gitProviderProjectId: 'test', name: 'test' },
      gitProvider: { type: 'LOCAL', url: '', apiUrl: '' },
      uiUpdatePath: '',
    },
  };
}

/** Builds an adapter on a folder: quicker than a whole run, for its edge cases. */
export function buildAdapter(plugin, rootDir: string, setting: Setting = {}) {
  return new plugin.core(buildContext(rootDir, setting), { debug() {}, info() {}, warn() {}, error() {} });
}
