import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import plugin from '../../../src/adapters/go/index.js';
import { buildAdapter } from '../../support/adapter.js';
import { goFileUsing } from '../../support/registries/go.js';
import { createRepository, type Files, tempDir } from '../../support/repository.js';
import { type Env, mustRun } from '../../support/run.js';

/** A go.mod that requires these, each written `name version` without the host. */
export function goMod(name: string, requires: string[], rest = '', go = '1.19') {
  const lines = requires.map((required) => `require example.test/${required}\n`).join('');
  return `module example.test/${name}\n\ngo ${go}\n\n${lines}${rest}`;
}

/** A repository whose modules in these folders are tidy. */
export async function tidyRepository(files: Files, env: Env, folders = ['.']) {
  const dir = tempDir(files);
  for (const folder of folders) await mustRun('go', ['mod', 'tidy'], { cwd: join(dir, folder), env });
  return createRepository({}, dir);
}

export async function open(dir: string, setting: Parameters<typeof buildAdapter>[2]) {
  const adapter = buildAdapter(plugin, dir, setting);
  const all = await adapter.listDependencies({});
  const listed = Object.fromEntries(all.map((it) => [it.name.replace('example.test/', ''), it]));
  const read = (path: string) => readFileSync(join(dir, path), 'utf8');
  return { adapter, all, listed, read };
}

export const versionsOf = (dependency) => dependency.releases.map(({ version }) => version);

export const to = (dependency, wanted: string) => ({ ...dependency, wanted });

export const using = (...names: string[]) => goFileUsing(...names.map((name) => `example.test/${name}`));

export const needing = (name: string, version?: string) => ({
  mod: `go 1.18\n${version ? `require example.test/${name} ${version}` : ''}`,
  code: `import other "example.test/${name}"\nconst Value = other.Value`,
});
