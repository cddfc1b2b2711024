import type { AdapterConfig, AdapterPlugin } from '../../api/index.js';
import { NO_FURTHER_OPTIONS } from '../../toolkit/adapter.js';
import { projectsWith } from '../../toolkit/detection.js';
import { RubyAdapter } from './adapter.js';
import type { RubyMeta } from './dependencies.js';

const plugin: AdapterPlugin<AdapterConfig, RubyMeta> = {
  name: 'ruby',
  type: 'pm',
  configSchema: NO_FURTHER_OPTIONS,
  core: RubyAdapter,
  detect: (repository) => projectsWith(repository, /^(Gemfile|gems\.rb)$/, /^(Gemfile\.lock|gems\.locked)$/),
};

export default plugin;
