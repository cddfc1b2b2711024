import type { AdapterPlugin } from '../../api/index.js';
import { NO_FURTHER_OPTIONS } from '../../toolkit/adapter.js';
import { directoriesWith } from '../../toolkit/detection.js';
import { ALLOW_BUILD, type BuildConfig } from '../shared/python/builds.js';
import { UvAdapter } from './adapter.js';
import type { UvMeta } from './dependencies.js';

const plugin: AdapterPlugin<BuildConfig, UvMeta> = {
  name: 'uv',
  type: 'pm',
  configSchema: { ...NO_FURTHER_OPTIONS, properties: { allowBuild: ALLOW_BUILD } },
  core: UvAdapter,
  // A workspace has one lock file, at its top.
  detect: (repository) => directoriesWith(repository, 'uv.lock'),
};

export default plugin;
