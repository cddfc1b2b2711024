import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import plugin from '../../../src/adapters/maven/index.js';
import { buildAdapter } from '../../support/adapter.js';

export async function open(dir: string, setting: Parameters<typeof buildAdapter>[2], config = {}) {
  const adapter = buildAdapter(plugin, dir, setting);
  const all = await adapter.listDependencies(config);
  const listed = Object.fromEntries(all.map((it) => [it.name.split(':')[1], it]));
  const read = (path: string) => readFileSync(join(dir, path), 'latin1');
  return { adapter, all, listed, read };
}

export const versionsOf = (dependency) => dependency.releases.map(({ version }) => version);
