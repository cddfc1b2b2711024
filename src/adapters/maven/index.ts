import type { AdapterPlugin } from '../../api/index.js';
import { NO_FURTHER_OPTIONS } from '../../toolkit/adapter.js';
import { MavenAdapter } from './adapter.js';
import type { MavenMeta } from './dependencies.js';
import type { MavenConfig } from '../../toolkit/datasources/maven/options.js';
import { detect } from './reactor.js';

const plugin: AdapterPlugin<MavenConfig, MavenMeta> = {
  name: 'maven',
  type: 'pm',
  configSchema: { ...NO_FURTHER_OPTIONS, properties: { settingsPath: { type: 'string', minLength: 1 } } },
  core: MavenAdapter,
  detect,
};

export default plugin;
