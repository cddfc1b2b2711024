import type { AdapterConfig, AdapterPlugin } from '../../api/index.js';
import { NO_FURTHER_OPTIONS } from '../../toolkit/adapter.js';
import { CargoAdapter } from './adapter.js';
import type { CrateMeta } from './dependencies.js';
import { detectProjects } from './detect.js';

export default {
  name: 'cargo',
  type: 'pm',
  configSchema: NO_FURTHER_OPTIONS,
  core: CargoAdapter,
  detect: detectProjects,
} satisfies AdapterPlugin<AdapterConfig, CrateMeta>;
