import type { AdapterConfig, AdapterPlugin } from '../../api/index.js';
import { NO_FURTHER_OPTIONS } from '../../toolkit/adapter.js';
import { projectsWith } from '../../toolkit/detection.js';
import { ComposerAdapter } from './adapter.js';
import type { ComposerMeta } from './dependencies.js';
import { LOCK, MANIFEST } from './project.js';

const plugin: AdapterPlugin<AdapterConfig, ComposerMeta> = {
  name: 'composer',
  type: 'pm',
  configSchema: NO_FURTHER_OPTIONS,
  core: ComposerAdapter,
  detect: (repository) => projectsWith(repository, MANIFEST, LOCK),
};

export default plugin;
