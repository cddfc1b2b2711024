import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** Writes what stands beside the compiled `index.js`: the two entry files, and jiti, which cannot be bundled. */
export function writeEntryFiles(folder) {
  const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
  const entry = (run) =>
    `import { ${run} } from './index.js';\n\nawait ${run}({ version: '${version}', home: new URL('.', import.meta.url) });\n`;
  writeFileSync(join(folder, 'cli.js'), `#!/usr/bin/env node\n${entry('runCli')}`, { mode: 0o755 });
  writeFileSync(join(folder, 'action.js'), entry('runAction'));
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }\n');
  for (const file of ['LICENSE', 'package.json', 'lib/jiti.mjs', 'dist/jiti.cjs', 'dist/babel.cjs']) {
    cpSync(join('node_modules/jiti', file), join(folder, 'jiti', file));
  }
}
