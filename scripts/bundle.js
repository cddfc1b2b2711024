// Builds dist/, here or in the folder given: one ES module with lazy chunks, the entry files,
// the public types and the JSON Schema of the config.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import ncc from '@vercel/ncc';
import ts from 'typescript';
import { editorSchema } from './editor-schema.js';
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
    stripInternal: true,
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
write('pmbot.schema.json', `${JSON.stringify(await editorSchema(), null, 2)}\n`);
