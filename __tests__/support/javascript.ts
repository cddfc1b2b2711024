import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildAdapter } from './adapter.js';
import type { NpmPackages } from './registries/npm.js';

export const MAJOR = { bumpConfig: { defaultBumpRule: 'major' } };
export const hoursAgo = (hours: number) => new Date(Date.now() - hours * 3_600_000);
export const read = (dir: string, file: string) => readFileSync(join(dir, file), 'utf8');
export const readJson = (dir: string, file: string) => JSON.parse(read(dir, file));

/** Lists a project's dependencies. `update({ a: '1.1.0' })` then applies those versions as one set. */
export async function openProject(
  plugin,
  dir: string,
  setting: Parameters<typeof buildAdapter>[2],
  config = {},
) {
  const adapter = buildAdapter(plugin, dir, setting);
  const listed = await adapter.listDependencies(config);
  const plan = (versions: Record<string, string>) =>
    listed
      .filter(({ name }) => name in versions)
      .map((found) => ({ ...found, wanted: versions[found.name] }));
  return {
    adapter,
    listed,
    plan,
    byName: Object.fromEntries(listed.map((found) => [found.name, found])),
    update: (versions: Record<string, string>) => adapter.updateAll(plan(versions), config),
  };
}

/** The releases that come first, and those that appear once the project is locked. */
export function splitFirst(packages: NpmPackages): [first: NpmPackages, later: NpmPackages] {
  const part = (start: number, end?: number) =>
    Object.fromEntries(
      Object.entries(packages).map(([name, releases]) => [
        name,
        Array.isArray(releases)
          ? releases.slice(start, end)
          : Object.fromEntries(Object.entries(releases).slice(start, end)),
      ]),
    );
  return [part(0, 1), part(1)];
}
