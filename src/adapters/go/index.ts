import type { AdapterConfig, AdapterPlugin } from '../../api/index.js';
import { NO_FURTHER_OPTIONS } from '../../toolkit/adapter.js';
import { GoAdapter } from './adapter.js';
import type { GoMeta } from './dependencies.js';
import { detect } from './detect.js';

const plugin: AdapterPlugin<AdapterConfig, GoMeta> = {
  name: 'go',
  type: 'pm',
  configSchema: NO_FURTHER_OPTIONS,
  core: GoAdapter,
  detect,
};

export default plugin;
