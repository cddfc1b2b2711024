import type { AdapterConfig, AdapterPlugin } from '../../api/index.js';
import { NO_FURTHER_OPTIONS } from '../shared/base.js';
import { projectsWith } from '../shared/detection.js';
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
