import type { Cargo } from './cargo.js';
import { findDefaultIndex } from './default-index.js';
import { DEFAULT_REGISTRY } from './settings.js';

/** How a lock names the default registry, however that is reached. */
export const DEFAULT_SOURCE = 'registry+https://github.com/rust-lang/crates.io-index';

/** Whether cargo reads its default registry, and nothing in that one's place. It needs no request. */
export async function readsDefaultRegistry(cargo: Cargo): Promise<boolean> {
  const location = cargo.settings.locate(DEFAULT_REGISTRY);
  if (location.kind !== 'remote') return location.kind === 'default';
  const { address } = location;
  if (!address.startsWith('sparse+https:')) return `registry+${address}` === DEFAULT_SOURCE;
  return address === (await findDefaultIndex(cargo, 'any', { offline: true }).catch(() => undefined));
}
