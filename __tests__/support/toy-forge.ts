import { startForge, type ForgeKind } from './forges/index.js';
import type { Files } from './repository.js';
import { type Env, pmbotJson } from './run.js';

/** Lends a forge that holds these files, with `run` for one more job on a fresh checkout. */
export async function withForge(kind: ForgeKind, files: Files, use) {
  const forge = await startForge(kind, { files });
  const run = (args: string[] = [], env: Env = {}) => {
    forge.nextJob();
    const checkout = forge.checkout();
    forge.requests.length = 0;
    return pmbotJson(checkout, args, { ...forge.env, ...env });
  };
  try {
    await use(forge, run);
  } finally {
    await forge.close();
  }
}

export const apiWrites = (forge) =>
  forge
    .apiCalls()
    .filter(({ isWrite }) => isWrite)
    .map(({ method, path }) => `${method} ${path}`);
