import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { serveFolder } from '../../support/registries/folder.js';
import { createGoProxy, goFileUsing } from '../../support/registries/go.js';
import { commitFiles, createRepository, git, tempDir } from '../../support/repository.js';
import { describeWithTools } from '../../support/run.js';
import { goMod, open, tidyRepository, versionsOf } from './support.js';

const OLD_COMMIT = 'v0.0.0-20200601000000-aaaaaaaaaaaa';
const NEW_COMMIT = 'v0.0.0-20210601000000-bbbbbbbbbbbb';
const tags = (...versions: string[]) => Object.fromEntries(versions.map((version) => [version, {}]));

describeWithTools(['go'], 'go look-ups', () => {
  const { dir: proxyDir, env } = createGoProxy({
    'example.test/Plain': {
      ...tags('v0.9.0', 'v1.0.0', 'v1.1.0', 'v1.2.0', 'v1.3.0', 'v1.11.0-rc.1', 'v3.0.0+incompatible'),
      'v1.10.0': {
        mod: 'go 1.18\nretract v1.0.0\nretract [v1.2.0, v1.2.9]',
        origin: { URL: 'https://git.test/a/b', Subdir: 'sub' },
      },
    },
    'example.test/old': { 'v1.0.0': { mod: '' }, ...tags('v2.0.0+incompatible', 'v2.1.0+incompatible') },
    'example.test/untagged': { [OLD_COMMIT]: {}, [NEW_COMMIT]: { time: '2021-06-01T00:00:00Z' } },
    'example.test/tagged': { 'v0.1.0': {}, 'v0.2.0': { time: '2022-01-01T00:00:00Z' } },
    'example.test/major': tags('v1.0.0'),
    'example.test/major/v2': tags('v2.0.0', 'v2.0.1'),
    'example.test/regret': tags('v1.0.0'),
    'example.test/regret/v2': { 'v2.0.0': {}, 'v2.0.1': { mod: 'retract [v2.0.0, v2.0.1]' } },
    'example.test/moved': {
      'v1.0.0': {},
      'v1.1.0': { mod: '// Deprecated: gone.\nmodule example.test/there\n' },
    },
    'example.test/modern': { 'v1.0.0': {}, 'v1.1.0': { mod: 'go 1.19' }, 'v1.2.0': { mod: 'go 1.23' } },
    'github.com/owner/repo/sub/v2': tags('v2.0.0'),
    'golang.org/x/text': tags('v0.1.0'),
    'gopkg.in/yaml.v2': tags('v2.0.0'),
  });

  test('offers valid targets only, and says why it leaves the rest', async () => {
    const requires = ['Plain', 'major', 'regret', 'moved', 'modern', 'absent', 'local', 'fork'].map(
      (name) => `${name} v1.0.0`,
    );
    const more = [
      'old v2.0.0+incompatible',
      `untagged ${OLD_COMMIT}`,
      `tagged ${OLD_COMMIT}`,
      'far v1.0.0 // indirect',
    ];
    const rest = `require github.com/owner/repo/sub/v2 v2.0.0
      exclude example.test/Plain v1.3.0
      replace example.test/local => ./local
      replace example.test/fork v1.0.0 => example.test/major v1.0.0\n`;
    const dir = createRepository({ 'go.mod': goMod('app', [...requires, ...more], rest) });
    const { adapter, listed } = await open(dir, { env });

    expect(versionsOf(listed.Plain)).toEqual(['v1.1.0', 'v1.10.0']);
    expect(listed.Plain).toMatchObject({
      files: ['go.mod'],
      source: { url: 'https://git.test/a/b', tagPrefix: 'sub/v' },
      warnings: ['Its authors have retracted v1.0.0.'],
    });
    expect(listed['github.com/owner/repo/sub/v2'].source).toEqual({
      url: 'https://github.com/owner/repo',
      tagPrefix: 'sub/v',
    });
    expect(versionsOf(listed.old)).toEqual(['v2.1.0+incompatible']);
    expect(versionsOf(listed.untagged)).toEqual([NEW_COMMIT]);
    expect(versionsOf(listed.tagged)).toEqual(['v0.2.0']);
    expect(listed.major).toMatchObject({
      wanted: 'v1.0.0',
      latest: 'v2.0.1',
      releases: [{ blocked: { code: 'manual', message: expect.stringContaining('example.test/major/v2') } }],
    });
    expect(listed.regret).toMatchObject({ latest: 'v1.0.0', releases: [] });
    expect(listed.moved.warnings).toEqual(['The module is deprecated: gone.']);
    expect(listed.absent.error).toMatch(/example\.test\/absent[^]*GOPRIVATE/);
    expect([listed.local.skip.code, listed.fork.skip.code]).toEqual(['replaced', 'replaced']);
    expect(listed.far).toBeUndefined();

    expect(await adapter.inspectRelease(listed.modern, 'v1.1.0')).toEqual({
      publishedAt: '2020-01-01T00:00:00Z',
    });
    expect((await adapter.inspectRelease(listed.modern, 'v1.2.0')).blocked).toEqual({
      code: 'runtime',
      message: 'v1.2.0 needs Go 1.23, but the go line allows 1.19. Raise that, or set runtime.',
    });
    expect((await adapter.inspectRelease(listed.moved, 'v1.1.0')).blocked.message).toContain(
      'example.test/there',
    );
    expect(git(dir, 'status', '--porcelain')).toBe('');
  });

  test('finds the newest commit on a proxy that lists commits and has no @latest', async () => {
    const proxy = tempDir({ 'example.test/untagged/@v/list': `${NEW_COMMIT}\n${OLD_COMMIT}\n` });
    const dir = createRepository({ 'go.mod': goMod('app', [`untagged ${OLD_COMMIT}`]) });
    const { listed } = await open(dir, { env: { ...env, GOPROXY: `file://${proxy}` } });
    expect(listed.untagged.releases).toEqual([
      { version: NEW_COMMIT, bump: 'minor', publishedAt: '2021-06-01T00:00:00Z' },
    ]);
  });

  test('knows the repositories behind the usual vanity paths', async () => {
    const rest = 'require golang.org/x/text v0.1.0\nrequire gopkg.in/yaml.v2 v2.0.0\n';
    const { all } = await open(createRepository({ 'go.mod': goMod('app', [], rest) }), { env });
    expect(all.map(({ source }) => source.url)).toEqual([
      'https://github.com/golang/text',
      'https://github.com/go-yaml/yaml',
    ]);
  });

  test('follows the list of proxies, and lets Go go past one that refuses', async () => {
    const empty = await serveFolder(tempDir(), ({ url }) => url!.includes('modern') && 403);
    const full = await serveFolder(proxyDir);
    try {
      const dir = createRepository({ 'go.mod': goMod('app', ['moved v1.0.0', 'modern v1.0.0']) });
      const strict = await open(dir, { env: { ...env, GOPROXY: `${empty.url},${full.url}` } });
      expect(versionsOf(strict.listed.moved)).toEqual(['v1.1.0']);
      expect(strict.listed.modern.error).toContain('403');
      const lenient = await open(dir, { env: { ...env, GOPROXY: `${empty.url}|${full.url}` } });
      expect(versionsOf(lenient.listed.modern)).toEqual(['v1.1.0', 'v1.2.0']);
    } finally {
      await Promise.all([empty.close(), full.close()]);
    }
  });

  test('gets a private module from git, and never tells the proxy its name', async () => {
    const name = 'example.test/secret/lib.git';
    const library = createRepository({
      'go.mod': `module ${name}\ngo 1.18\n`,
      'lib.go': 'package lib\nconst Value = 1\n',
    });
    git(library, 'tag', 'v1.0.0');
    commitFiles(library, { 'lib.go': 'package lib\nconst Value = 2\n' });
    git(library, 'tag', 'v1.1.0');
    const rewrites = ['https', 'git+ssh', 'ssh'].flatMap((scheme) =>
      ['lib', 'lib.git'].map((end) => `insteadOf = ${scheme}://example.test/secret/${end}\n`),
    );
    const gitConfig = join(tempDir({ config: `[url "file://${library}"]\n${rewrites.join('')}` }), 'config');
    const proxy = await serveFolder(proxyDir);
    const privateEnv = {
      ...env,
      GOPROXY: proxy.url,
      GOPRIVATE: 'other.test,*.test/secret',
      GIT_CONFIG_GLOBAL: gitConfig,
    };
    try {
      const files = {
        'go.mod': goMod('app', ['secret/lib.git v1.0.0', 'moved v1.0.0']),
        'app.go': goFileUsing(name, 'example.test/moved'),
      };
      const { adapter, listed, read } = await open(await tidyRepository(files, privateEnv), {
        env: privateEnv,
      });
      const library = listed['secret/lib.git'];
      expect(versionsOf(library)).toEqual(['v1.1.0']);
      expect(await adapter.inspectRelease(library, 'v1.1.0')).toEqual({ publishedAt: expect.any(String) });
      await adapter.updateAll([library]);
      expect(read('go.sum')).toContain(`${name} v1.1.0 h1:`);
      expect(proxy.requests.map(({ url }) => url).join()).toMatch(/^(?!.*secret).*moved/);
    } finally {
      await proxy.close();
    }
  });

  test.each([
    [{ 'go.mod': goMod('app', ['major']) }, /^go\.mod:5\b.*require/],
    [{ 'go.work': 'go 1.19\nuse ./a\n', 'a/go.mod': 'module a\n\nrequires b v1.0.0\n' }, /^a\/go\.mod:3\b/],
    [{ 'go.work': 'go 1.19\nuse ../elsewhere\n' }, /outside the repository/],
    [{ 'go.mod': goMod('app', [], '', '1.999') }, /1\.999/],
    [{ 'README.md': '' }, /There is no go\.mod/],
  ])('names the fault and a remedy for %j', async (files, message) => {
    await expect(open(createRepository(files), { env })).rejects.toMatchObject({
      message: expect.stringMatching(message),
      remedy: expect.any(String),
    });
  });

  test('says what to install when Go is missing', async () => {
    const dir = createRepository({ 'go.mod': goMod('app', []) });
    await expect(open(dir, { env: { PATH: tempDir() } })).rejects.toMatchObject({
      kind: 'fatal',
      remedy: expect.stringContaining('Install Go'),
    });
  });
});
