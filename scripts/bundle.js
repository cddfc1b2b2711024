// Builds dist/, here or in the folder given: one ES module with lazy chunks, the entry files and the public types.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import ncc from '@vercel/ncc';
import ts from 'typescript';
import { writeEntryFiles } from './entry-files.js';

const folder = resolve(process.argv[2] ?? '.', 'dist');

function write(name, content) {
  mkdirSync(dirname(join(folder, name)), { recursive: true });
  writeFileSync(join(folder, name), content);
}

/** Declarations for what `index.ts` exports, and nothing that they do not refer to. */
function writeTypes() {
  const { options } = ts.getParsedCommandLineOfConfigFile('tsconfig.json', {}, ts.sys);
  const emitted = new Map();
  ts.createProgram(['src/index.ts'], {
    ...options,
    declaration: true,
    emitDeclarationOnly: true,
    noCheck: true,
  }).emit(undefined, (path, text) => emitted.set(path.slice(options.outDir.length + 1), text));
  const needed = new Set(['index.d.ts']);
  for (const name of needed) {
    write(join('types', name), emitted.get(name));
    for (const [, path] of emitted.get(name).matchAll(/['"](\.\.?\/.*?)\.js['"]/g)) {
      needed.add(join(dirname(name), `${path}.d.ts`));
    }
  }
}

const { code, assets } = await ncc(resolve('src/index.ts'), {
  cache: false,
  quiet: true,
  transpileOnly: true,
  assetBuilds: false,
  license: 'licenses.txt',
  target: 'es2022',
});
rmSync(folder, { recursive: true, force: true });
write('index.js', code);
for (const [name, { source }] of Object.entries(assets)) write(name, source);
writeEntryFiles(folder);
writeTypes();
