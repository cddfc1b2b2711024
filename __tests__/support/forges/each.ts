import { afterEach } from '@jest/globals';
import { type ForgeKind, type ForgeOptions, startForge } from './index.js';

/** Gives a `startForge` whose forges are closed after each test of the suite that calls this. */
export function forgePerTest(kind: ForgeKind) {
  const started: { close: () => Promise<void> }[] = [];
  afterEach(() => Promise.all(started.splice(0).map((forge) => forge.close())));
  return async (options?: ForgeOptions) => {
    const forge = await startForge(kind, options);
    started.push(forge);
    return forge;
  };
}
