import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { strToU8, zipSync } from 'fflate';
import { tempDir, writeFiles } from '../repository.js';

export interface GoRelease {
  /** What follows the `module` line, or with `module` in it the whole go.mod. */
  mod?: string;
  /** What follows the `package` line. */
  code?: string;
  time?: string;
  origin?: { URL: string; Subdir?: string };
}

/** A Go file that uses `Value` of each of these packages. It needs nothing of the standard library. */
export function goFileUsing(...paths: string[]) {
  const imports = paths.map((path, index) => `import p${index} "${path}"\n`);
  return `package app\n${imports.join('')}${paths.map((_, index) => `var _ int = p${index}.Value\n`).join('')}`;
}

/** A module proxy in a folder, and the environment in which Go knows no other source. */
export function createGoProxy(modules: Record<string, Record<string, GoRelease>>) {
  const dir = tempDir();
  const escape = (path: string) => path.replace(/[A-Z]/g, (capital) => `!${capital.toLowerCase()}`);
  for (const [name, releases] of Object.entries(modules)) {
    const folder = join(dir, escape(name));
    writeFiles(folder, { '@v/list': '' });
    for (const [version, release] of Object.entries(releases)) {
      const { mod = 'go 1.18', code = 'const Value = 1', time = '2020-01-01T00:00:00Z', origin } = release;
      const goMod = mod.includes('module ') ? mod : `module ${name}\n${mod}\n`;
      const info = { Version: version, Time: time, Origin: origin };
      writeFiles(folder, {
        '@latest': info,
        [`@v/${version}.info`]: info,
        [`@v/${version}.mod`]: goMod,
        [`@v/${version}.zip`]: zipSync({
          [`${name}@${version}/go.mod`]: strToU8(goMod),
          [`${name}@${version}/lib.go`]: strToU8(`package lib\n${code}\n`),
        }),
      });
      if (!/\d{14}-/.test(version)) appendFileSync(join(folder, '@v/list'), `${version}\n`);
    }
  }
  const env = {
    GOPROXY: pathToFileURL(dir).href,
    GOMODCACHE: tempDir(),
    GOCACHE: tempDir(),
    GOFLAGS: '-modcacherw -buildvcs=false',
    GOENV: 'off',
    GOSUMDB: 'off',
    GOTOOLCHAIN: 'local',
    GOPRIVATE: undefined,
    GONOPROXY: undefined,
    GOWORK: undefined,
  };
  return { dir, env };
}
