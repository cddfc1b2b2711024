// The package's exports. Importing them starts nothing, and loads nothing heavy.
import type { AdapterCheck, AnyAdapterPlugin } from './api/index.js';

export * from './api/index.js';
export { loadToolkit } from './toolkit/load.js';

/**
 * Tries an adapter on a copy of a project, as a run would. Rejects with the first breach of the contract.
 * Resolves to the updates that it made, each as `name@version`.
 */
export async function checkAdapter(plugin: AnyAdapterPlugin, check: AdapterCheck): Promise<string[]> {
  return (await import('./testing/check-adapter.js')).checkAdapter(plugin, check);
}

interface Installation {
  version: string;
  home: URL;
  clock?: { now: () => number };
}

/** @internal For `cli.js`. */
export async function runCli(installation: Installation): Promise<void> {
  // In this file rather than a chunk, as each file costs milliseconds at start-up.
  const { main } = await import(/* webpackMode: "eager" */ './entry/main.js');
  await main({ ...installation, args: process.argv.slice(2), env: { ...process.env } });
}

/** @internal For `action.js`. */
export async function runAction(installation: Installation): Promise<void> {
  await (await import('./entry/action.js')).runAsAction(installation);
}
