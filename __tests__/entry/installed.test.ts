import { cpSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { afterEach, beforeAll, expect, test } from '@jest/globals';
import { closeRegistries, openRegistry } from '../support/javascript.js';
import { HEADLINE, npmShop } from '../support/npm-shop.js';
import { createRepository, tempDir } from '../support/repository.js';
import { mustRun, run } from '../support/run.js';

afterEach(closeRegistries);

const PLUGIN = `import { EOL } from 'node:os';
import type { PluginUtilities } from 'pmbot-action';
enum Word { Loaded = 'The plugin is loaded.' }
export default class {
  hooks: object;
  constructor(_pmbot: unknown, _options: unknown, { writeText }: PluginUtilities) {
    this.hooks = { initialize: () => writeText(Word.Loaded + EOL) };
  }
}`;

const sources = { tarball: '', git: '' };
beforeAll(async () => {
  const folder = tempDir();
  sources.tarball = join(
    folder,
    (await mustRun('npm', ['pack', '--silent', '--pack-destination', folder])).trim(),
  );
  const clone = tempDir();
  for (const path of ['package.json', 'package-lock.json', '.gitignore', 'dist'])
    cpSync(path, join(clone, path), { recursive: true });
  sources.git = `git+file://${createRepository({}, clone)}`;
});

// The registry holds none of pmbot's development dependencies, so asking for one would fail.
test.each([
  ['globally', 'tarball'],
  ['globally', 'git'],
  ['through npx', 'tarball'],
  ['through npx', 'git'],
])('installed %s from a %s source, it runs the main job with a TypeScript plugin', async (how, source) => {
  const { files, env: npm } = await npmShop();
  const prefix = tempDir();
  const options = {
    cwd: createRepository({ ...files, 'plugin.ts': PLUGIN }),
    env: { ...npm, npm_config_prefix: prefix },
  };
  const flags = ['-p', './plugin', '--verify', '! grep breaking package.json | grep -q 1.1.0'];
  if (how === 'globally') await mustRun('npm', ['install', '--global', sources[source]], options);

  const stdout = await (how === 'globally'
    ? mustRun(join(prefix, 'bin/pmbot'), flags, options)
    : mustRun('npx', ['--yes', '--package', sources[source], 'pmbot', ...flags], options));

  expect(stdout).toMatch(new RegExp(`^The plugin is loaded[^]*${HEADLINE}`));
});

test('a TypeScript plugin elsewhere type-checks against the packed package, and its test kit runs', async () => {
  const { env } = await openRegistry();
  const adapter = readFileSync('examples/plugins/tool-versions.ts', 'utf8');
  const compilerOptions = {
    strict: true,
    module: 'nodenext',
    types: ['node'],
    typeRoots: [resolve('node_modules/@types')],
  };
  const tags = createRepository({});
  await mustRun('git', ['tag', 'v1.1'], { cwd: tags });
  const cwd = tempDir({
    'package.json': { type: 'module' },
    'tsconfig.json': { compilerOptions },
    'project/.tool-versions': 'tool 1.0\n',
    'adapter.ts': adapter,
    'hooks.ts': PLUGIN,
    'wrong.ts': adapter.replace('versioning: versioning.tags', 'versioning: datasource'),
    'check.ts': `import { checkAdapter } from 'pmbot-action';\nimport adapter from './adapter.js';
      console.log((await checkAdapter(adapter, { directory: 'project', config: { repositories: { tool: '${tags}' } } })).join());`,
  });
  await mustRun('npm', ['install', '--save-dev', sources.tarball], { cwd, env });

  const { stdout } = await run('node', [resolve('node_modules/typescript/bin/tsc')], { cwd });

  expect(stdout.match(/^\S+(?=\(\d)/gm)).toEqual(['wrong.ts']);
  expect(await mustRun('node', ['check.js'], { cwd })).toBe('tool@1.1\n');
});
