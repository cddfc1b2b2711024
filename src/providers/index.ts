import type { Pmbot } from '../api/index.js';
import { github } from './github/index.js';
import { gitlab } from './gitlab/index.js';
import { local } from './local.js';

/** Registers the built-in providers. The API client of each is loaded when it connects. */
export class ProvidersPlugin {
  readonly hooks = {};

  constructor(pmbot: Pmbot) {
    for (const [name, provider] of Object.entries({ github, gitlab, local }))
      pmbot.setProvider(name, provider);
  }
}
