import type { AdapterCheck, AnyAdapterPlugin } from './api/index.js';
export * from './api/index.js';
export { loadToolkit } from './toolkit/load.js';
/**
 * Tries an adapter on a copy of a project, as a run would. Rejects with the first breach of the contract.
 * Resolves to the updates that it made, each as `name@version`.
 */
export declare function checkAdapter(plugin: AnyAdapterPlugin, check: AdapterCheck): Promise<string[]>;
