import type { AdapterConfig, AdapterPlugin } from '../../api/index.js';
import { NO_FURTHER_OPTIONS } from '../../toolkit/adapter.js';
import { detectProjects } from '../shared/javascript/detection.js';
import type { PackageMeta } from '../shared/javascript/types.js';
import { NpmAdapter } from './adapter.js';

const plugin: AdapterPlugin<AdapterConfig, PackageMeta> = {
  name: 'npm',
  type: 'pm',
  configSchema: NO_FURTHER_OPTIONS,
  core: NpmAdapter,
  detect: (repository) => detectProjects('npm', repository),
};

export default plugin;
