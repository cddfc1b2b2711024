import { ActionsPlugin } from '../actions/index.js';
import { AdaptersPlugin } from '../adapters/index.js';
import { DoctorPlugin } from '../commands/doctor/index.js';
import { InfoPlugin } from '../commands/info.js';
import { InitPlugin } from '../commands/init/index.js';
import { PluginsPlugin } from '../commands/plugins.js';
import { UpdatePlugin } from '../commands/update.js';
import { ValidatePlugin } from '../commands/validate.js';
import type { PluginClass } from '../host/class-plugins.js';
import { ProvidersPlugin } from '../providers/index.js';

/** In load order. */
export const CORE_PLUGINS: Record<string, PluginClass> = {
  update: UpdatePlugin,
  info: InfoPlugin,
  validate: ValidatePlugin,
  doctor: DoctorPlugin,
  init: InitPlugin,
  plugins: PluginsPlugin,
  providers: ProvidersPlugin,
  adapters: AdaptersPlugin,
  actions: ActionsPlugin,
};
