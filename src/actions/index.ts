import type { LazyPlugin, Pmbot } from '../api/index.js';

const ACTIONS: Record<string, LazyPlugin['load']> = {
  'create-merge-request': () => import('./create-merge-request.js'),
  'auto-merge': () => import('./auto-merge.js'),
  'create-issue': () => import('./create-issue.js'),
  slack: () => import('./slack.js'),
  mattermost: () => import('./mattermost.js'),
  email: () => import('./email.js'),
  webhook: () => import('./webhook.js'),
};

/** Registers the built-in actions. The code of each is loaded when a config names it. */
export class ActionsPlugin {
  readonly hooks = {};

  constructor(pmbot: Pmbot) {
    for (const [name, load] of Object.entries(ACTIONS)) {
      pmbot.pluginManager.register({ name, type: 'action', load });
    }
  }
}
