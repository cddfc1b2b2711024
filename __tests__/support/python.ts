import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildAdapter } from './adapter.js';

/** An adapter on a folder, with shorthands for listing and for moving `name` or `name@current` to a version. */
export function openProject(plugin, dir: string, setting: Parameters<typeof buildAdapter>[2], config = {}) {
  const adapter = buildAdapter(plugin, dir, setting);
  let listed;
  const list = async () => (listed ??= await adapter.listDependencies(config));
  const find = async (key: string) =>
    (await list()).find(({ name, current }) => key === name || key === `${name}@${current}`);
  const plan = (wanted: Record<string, string>) =>
    Promise.all(
      Object.entries(wanted).map(async ([key, version]) => ({ ...(await find(key)), wanted: version })),
    );
  return {
    dir,
    adapter,
    list,
    find,
    plan,
    update: async (wanted: Record<string, string>) => adapter.updateAll(await plan(wanted), config),
    moveLocked: (name: string, from: string, to: string) =>
      adapter.updateAll([], config, [{ name, from, to }]),
    /** A line for each locked package: whether it is direct, and who needs it. */
    locked: async () =>
      (await adapter.listLocked(config)).map(({ name, version, isDirect, neededBy }) =>
        [
          `${name} ${version}:`,
          ...(isDirect ? ['direct'] : []),
          ...neededBy.map((by) => `${by.name}@${by.version}`),
        ].join(' '),
      ),
    read: (file: string) => readFileSync(join(dir, file), 'utf8'),
    /** A line for each dependency: its releases, with the reason for each that is blocked, or why it is skipped. */
    summary: async () =>
      (await list()).map(({ name, current, releases = [], skip, error }) => {
        const offered = releases.map(({ version, blocked }) =>
          blocked ? `${version}(${blocked.code})` : version,
        );
        return `${name} ${current}: ${skip?.code ?? (error ? 'error' : offered.join(' '))}`.trim();
      }),
  };
}
