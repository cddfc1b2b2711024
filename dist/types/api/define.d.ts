import type { ActionPlugin } from './action.js';
import type { AdapterPlugin } from './adapter.js';
import type { AdapterConfig } from './config.js';
/** Gives an adapter's module its `type`, and its parts their types. */
export declare function defineAdapter<Config = AdapterConfig, Meta = unknown>(adapter: Omit<AdapterPlugin<Config, Meta>, 'type'>): AdapterPlugin<Config, Meta>;
/** Gives an action's module its `type`, and its parts their types. */
export declare function defineAction<Config = Record<string, unknown>>(action: Omit<ActionPlugin<Config>, 'type'>): ActionPlugin<Config>;
