import type { AdapterConfig, AdapterPlugin } from '../../api/index.js';
import { NO_FURTHER_OPTIONS } from '../../toolkit/adapter.js';
import { detectProjects } from '../shared/javascript/detection.js';
import type { PackageMeta } from '../shared/javascript/types.js';
import { PnpmAdapter } from './adapter.js';

const plugin: AdapterPlugin<AdapterConfig, PackageMeta> = {
  name: 'pnpm',
  type: 'pm',
  configSchema: NO_FURTHER_OPTIONS,
  core: PnpmAdapter,
  detect: (repository) => detectProjects('pnpm', repository),
};

export default plugin;
