import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { afterEach } from '@jest/globals';
import plugin from '../../src/adapters/cargo/index.js';
import { buildAdapter } from './adapter.js';
import { type Crates, startCargoRegistry } from './registries/cargo.js';
import { createRepository, type Files, tempDir } from './repository.js';
import { type Env, mustRun } from './run.js';

export const BUMP = { bumpConfig: { defaultBumpRule: 'major' } };

const toClose: (() => unknown)[] = [];
afterEach(() => Promise.all(toClose.splice(0).map((close) => close())));

/** A registry that is closed when the test ends. */
export async function registryWith(...args: Parameters<typeof startCargoRegistry>) {
  const registry = await startCargoRegistry(...args);
  toClose.push(registry.close);
  return registry;
}

/** The files of a package. `rest` goes on from its `[package]` table. */
export function crateAt(directory: string, rest: string): Files {
  const name = directory === '.' ? 'app' : posix.basename(directory);
  return {
    [posix.join(directory, 'Cargo.toml')]:
      `[package]\nname = "${name}"\nversion = "0.1.0"\nedition = "2021"\n${rest}\n`,
    [posix.join(directory, 'src/lib.rs')]: '',
  };
}

interface Scene {
  files: Files;
  /** What the registry holds when the project is locked, and what is published afterwards. */
  before: Crates;
  after?: Crates;
  /** The directories that have a lock. */
  locked?: string[];
  env?: Env;
  releasedBefore?: Date;
  ranges?: string;
  runtime?: string;
  isExcluded?: (path: string) => boolean;
  /** Runs before the project is committed. */
  prepare?: (dir: string, env: Env) => unknown;
}

/** A committed project that real cargo has locked, and an adapter on it. */
export async function cargoProject({
  files,
  before,
  after = {},
  locked = ['.'],
  prepare,
  ...setting
}: Scene) {
  const registry = await registryWith(before);
  const env = { ...registry.env, ...setting.env };
  const dir = tempDir(files);
  const cargo = (args: string, at = '.') => mustRun('cargo', args.split(' '), { cwd: join(dir, at), env });
  for (const directory of locked) await cargo('generate-lockfile', directory);
  await prepare?.(dir, env);
  createRepository({}, dir);
  registry.publish(after);

  const adapter = buildAdapter(plugin, dir, { ...setting, env });
  const read = (path: string) => readFileSync(join(dir, path), 'utf8');
  /** Applies `{ name: wanted }`, where a name may be `name@current`. */
  const update = async (wanted: Record<string, string>, config = {}) => {
    const planned = (await adapter.listDependencies(config)).flatMap((dependency) => {
      const version = wanted[`${dependency.name}@${dependency.current}`] ?? wanted[dependency.name];
      return version ? { ...dependency, wanted: version } : [];
    });
    return adapter.updateAll(planned, config);
  };
  const lockedIn = (path = 'Cargo.lock') =>
    [...read(path).matchAll(/name = "(.+)"\s+version = "(.+)"\s+source/g)].map(
      ([, name, version]) => `${name} ${version}`,
    );
  return { dir, env, registry, adapter, cargo, read, update, lockedIn };
}
