import type { AdapterPlugin } from '../../api/index.js';
import { NO_FURTHER_OPTIONS } from '../../toolkit/adapter.js';
import { GoAdapter } from './adapter.js';
import type { GoMeta } from './dependencies.js';
import { detect, detectConfig } from './detect.js';
import type { GoConfig } from './project.js';

const plugin: AdapterPlugin<GoConfig, GoMeta> = {
  name: 'go',
  type: 'pm',
  configSchema: {
    ...NO_FURTHER_OPTIONS,
    properties: { modules: { type: 'array', items: { type: 'string', minLength: 1 } } },
  },
  core: GoAdapter,
  detect,
  detectConfig,
};

export default plugin;
