import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, test } from '@jest/globals';
import { closeRegistries, openRegistry } from '../support/javascript.js';
import { createRepository, git, tempDir } from '../support/repository.js';
import { DIST, NODES, pmbot, run } from '../support/run.js';

afterEach(closeRegistries);

const body = (word: string, more = '') =>
  `class { ${more} constructor(_pmbot, _options, { writeText }) { this.hooks = { initialize: () => writeText('>' + ${word}) }; } }`;
const commonJs = (word: string, more = '') => `module.exports = ${body(JSON.stringify(word), more)};\n`;
const config = (plugins: unknown) => ({ '.pmbot.yml': { version: '1', plugins, packageManagers: [] } });
const wordsIn = ({ stdout, stderr }) => stdout.match(/(?<=^>).*/gm) ?? stderr;

describe.each(NODES)('on %s', (node) => {
  test('every kind of module loads from every place, once each and in order', async () => {
    const prefix = tempDir({ 'lib/node_modules/global-one/index.js': commonJs('global') });
    const dir = createRepository({
      ...config([
        './a',
        './a.js',
        './b.mjs',
        './esm',
        './typed',
        './compiled.cjs',
        'local-file',
        'local-folder',
        '@scope/installed',
        'global-one',
        './early',
      ]),
      'a.js': commonJs('a'),
      'b.mjs': `const word = await Promise.resolve('b');\nexport default ${body('word')}`,
      'esm/package.json': { type: 'module', exports: { '.': { types: './x.d.ts', import: './main.js' } } },
      'esm/main.js': `export default ${body("'esm'")}`,
      'typed/index.ts': `import { basename } from 'node:path';\nimport own from 'own-package';\nimport { Word } from './word.js';
        const word: string = basename('/' + Word.Typed + own);\nexport default ${body('word')}`,
      'typed/word.ts': "export enum Word { Typed = 'typed' }",
      'node_modules/own-package/index.js': "module.exports = '+own';",
      'compiled.cjs': `exports.__esModule = true;\nexports.default = ${body("'compiled'")}`,
      '.pmbot_plugins/local-file.ts': `export default ${body("'file'")}`,
      '.pmbot_plugins/local-folder/index.js': commonJs('folder'),
      'node_modules/local-folder/index.js': commonJs('shadowed'),
      'node_modules/@scope/installed/package.json': {
        version: '2.1.0',
        main: 'lib',
        peerDependencies: { pmbot: '>=1' },
      },
      'node_modules/@scope/installed/lib/index.js': commonJs('installed'),
      'early.js': commonJs('build', "static tags = ['build'];"),
      'flag-1.js': commonJs('flag-1'),
      'flag-2.js': commonJs('flag-2'),
    });
    const args = [
      join(DIST, 'cli.js'),
      'plugins',
      '-w',
      dir,
      '-p',
      './flag-1',
      '--plugins',
      join(dir, 'flag-2.js'),
    ];

    const result = await run(node, args, { cwd: tempDir(), env: { npm_config_prefix: prefix } });

    expect(wordsIn(result)).toEqual(
      'build a b esm typed+own compiled file folder installed global flag-1 flag-2'.split(' '),
    );
    expect(result.stdout).toMatch(
      /^update \(core\)[^]*^actions \(core\)[^]*^\.\/early\n {2}hooks: initialize\n\.\/a\n/m,
    );
    expect(result.stdout).toContain('@scope/installed 2.1.0');
    expect([result.stderr, git(dir, 'status', '--porcelain', '--ignored')]).toEqual(['', '']);
  });
});

test('plugins as an object names its own folder', async () => {
  const dir = tempDir({
    ...config({ localPath: 'tools', modules: 'mine' }),
    'tools/mine.js': commonJs('mine'),
  });
  expect(wordsIn(await pmbot(dir, ['validate']))).toEqual(['mine']);
});

test('only a name with a version, or one that package.json declares, is installed, and runs no script', async () => {
  const trace = join(tempDir(), 'ran');
  const release = (version: string) => ({
    files: { 'index.js': commonJs(version) },
    scripts: { postinstall: `touch ${trace}` },
    peerDependencies: { absent: '*' },
  });
  const registry = await openRegistry({ remote: { '1.0.0': release('1.0.0'), '1.1.0': release('1.1.0') } });
  const env = { ...registry.env, XDG_CACHE_HOME: tempDir() };
  const load = (name: string, files = {}) => pmbot(tempDir({ ...config(name), ...files }), ['validate'], env);

  const bare = await load('remote');
  expect(bare).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/looked in:\n.*\.pmbot_plugins\n.*node_modules\n/),
  });
  const fromGit = { 'package.json': { devDependencies: { remote: 'github:x/remote' } } };
  expect((await load('remote', fromGit)).code).toBe(2);
  expect(registry.requests).toEqual([]);

  const tooOld = {
    'node_modules/remote/package.json': { version: '0.9.0' },
    'node_modules/remote/index.js': commonJs('near'),
  };
  expect(wordsIn(await load('remote@^0.9', tooOld))).toEqual(['near']);
  expect(wordsIn(await load('remote@^1', tooOld))).toEqual(['1.1.0']);
  const locks = {
    'package-lock.json': { packages: { 'node_modules/remote': { version: '1.0.0' } } },
    'pnpm-lock.yaml':
      'importers:\n  .:\n    devDependencies:\n      remote:\n        version: 1.0.0(peer@1.0.0)\n',
    'yarn.lock': '# yarn lockfile v1\n\nremote@^1.0.0:\n  version "1.0.0"\n',
  };
  for (const [name, lock] of Object.entries(locks)) {
    const declared = { 'package.json': { devDependencies: { remote: '^1.0.0' } }, [name]: lock };
    expect([name, wordsIn(await load('remote', declared))]).toEqual([name, ['1.0.0']]);
  }
  expect(registry.requests.filter(({ path }) => path.endsWith('.tgz'))).toHaveLength(2);
  expect(existsSync(trace)).toBe(false);
  expect(await load('remote@9')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('could not be installed'),
  });
});
