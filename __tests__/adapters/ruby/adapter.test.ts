import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import plugin from '../../../src/adapters/ruby/index.js';
import { keepLockForm } from '../../../src/adapters/ruby/lock-file.js';
import { loadToolkit } from '../../../src/index.js';
import { buildAdapter, buildContext } from '../../support/adapter.js';
import { listByName, textOf } from '../../support/planning.js';
import { buildGems, bundlerEnv, serveGems } from '../../support/registries/gems.js';
import { commitFiles, createRepository, git, tempDir } from '../../support/repository.js';
import { describeWithTools } from '../../support/run.js';
import { BUMP, GEMS, gemSection, gemspec, lockOf, releasedBefore, section } from './fixtures.js';

test('detects projects, but not the members of one', () => {
  const paths = ['Gemfile', 'engines/a/Gemfile', 'docs/gems.rb', 'docs/gems.locked'];
  expect(plugin.detect!({ paths, read: () => '' })).toEqual(['.', 'docs']);
});

test('a Bundler that drops checksums is refused, and a token is kept out of the lock', () => {
  const lock = lockOf([gemSection('https://gems.example.test', 'a (1.0)')], ['a']);
  expect(
    keepLockForm(lock, `${lock.replace('//', '//me:t0ken@')}\n${section('RUBY VERSION', ' ruby 3.1.2')}`),
  ).toBe(lock);
  expect(() => keepLockForm(`${lock}\n${section('CHECKSUMS', 'a (1.0)')}`, lock)).toThrow(
    'would drop the checksums',
  );
});

describeWithTools(['ruby', 'bundle'], 'the ruby adapter', () => {
  const env = bundlerEnv();
  let folder, registry;
  const project = (url = registry.url) => ({
    '.ruby-version': '2.7.8\n',
    Gemfile: `source "${url}"\n\ngem "left", "~> 1.0"\ngroup :test do\n  gem "right", "~> 1.0", "!= 1.2.0"\nend\n`,
    'Gemfile.lock': lockOf(
      [gemSection(url, 'deep (1.0.0)', 'left (1.0.0)', '  deep (~> 1.0)', 'right (1.0.0)')],
      ['left (~> 1.0)', 'right (~> 1.0, != 1.2.0)'],
    ),
  });
  const open = async (files, setting = {}) => {
    const dir = tempDir(files);
    const adapter = buildAdapter(plugin, dir, { env, ...setting });
    return { dir, adapter, ...(await listByName(adapter)) };
  };
  const releasesOf = ({ releases }) =>
    releases.map(({ version, inRange, blocked }) => `${version} ${blocked?.code ?? inRange}`);

  beforeAll(async () => {
    folder = await buildGems(GEMS);
    registry = await serveGems(folder);
  });
  afterAll(() => registry.close());

  test('lists valid targets, what Ruby rules out, and what must move together', async () => {
    const { adapter, listed } = await open(project());
    expect(releasesOf(listed.left)).toEqual(['1.1.0 true', '1.2.0 true', '1.3.0 runtime', '2.0.0 false']);
    expect(listed.left.releases[2]).toMatchObject({
      publishedAt: '2020-01-01T00:00:00Z',
      blocked: {
        message: '1.3.0 needs Ruby >= 3.0, but .ruby-version allows 2.7.8. Raise that, or set runtime.',
      },
    });
    expect(listed.left).toMatchObject({
      development: false,
      source: { url: 'https://code.example.test/acme/left' },
    });
    expect(listed.right).toMatchObject({ development: true, files: ['Gemfile'] });
    expect(releasesOf(listed.right)).toEqual(['1.1.0 true', '1.2.0 out-of-range', '2.0.0 false']);
    const [link, ...others] = adapter.findLinks(Object.values(listed));
    expect([link.findConflict('1.1.0', '1.1.0'), link.findConflict('2.0.0', '1.0.0'), others]).toEqual([
      undefined,
      'left 2.0.0 needs right ~> 2.0.',
      [],
    ]);
    expect(adapter.getDefaultCommand()).toEqual({ command: 'bundle install', hasTests: false });
    await expect(adapter.updateAll([], {})).resolves.toEqual({});
  });

  test('the real minimum of Ruby counts, and runtime overrides it', async () => {
    const files = project();
    const raised = { ...files, 'Gemfile.lock': files['Gemfile.lock'].replace('deep (1.0.0', 'deep (1.2.0') };
    for (const { listed } of [await open(raised), await open(files, { runtime: 'any' })])
      expect(releasesOf(listed.left)).toContain('1.3.0 true');
  });

  test('the toolkit has gem servers as a datasource', async () => {
    const { datasources } = await loadToolkit();
    const given = datasources.ruby(buildContext(tempDir(), { env }), { registry: registry.url });
    const own = datasources.ruby(buildContext(tempDir(project()), { env }));
    expect((await given.lookUp('right')).versions.map(({ version }) => version)).toEqual(
      Object.keys(GEMS.right),
    );
    expect(await own.inspect!('deep', '1.3.0')).toEqual({ publishedAt: '2030-01-01T00:00:00Z' });
    await expect(own.lookUp('gone')).rejects.toThrow('does not list it');
  });

  test('moves only a frozen lock, and no indirect gem past its age or the required Ruby', async () => {
    const files = { ...project(), '.bundle/config': '---\nBUNDLE_DEPLOYMENT: "true"\n' };
    const { dir, adapter, plan } = await open(files, { releasedBefore });
    const { indirectChanges } = await adapter.updateAll(plan({ left: '1.1.0' }), {});
    expect(indirectChanges).toEqual([{ name: 'deep', from: '1.0.0', to: '1.1.0' }]);
    expect(textOf(dir, 'Gemfile.lock')).toBe(
      files['Gemfile.lock']
        .replace(/(deep|left) \(1.0.0/g, '$1 (1.1.0')
        .replace('deep (~> 1.0)', 'deep (>= 1.1, < 2)'),
    );
    expect(textOf(dir, 'Gemfile')).toBe(files.Gemfile);
  });

  test('behind a mirror with a password: waits for a young gem, keeps the address, and blames no outage', async () => {
    const mirror = await serveGems(folder, {
      authorization: `Basic ${btoa('me:pass-of-ours')}`,
      dates: 'api',
    });
    const settings = { BUNDLE_MIRROR__ALL: mirror.url, BUNDLE_127__0__0__1: 'me:pass-of-ours' };
    const { dir, adapter, listed, plan } = await open(project(), {
      env: { ...env, ...settings },
      releasedBefore,
    });
    try {
      expect(await adapter.inspectRelease(listed.left, '1.1.0')).toEqual({
        publishedAt: '2020-01-01T00:00:00Z',
      });
      await expect(adapter.updateAll(plan({ left: '1.2.0' }), {})).rejects.toMatchObject({
        kind: 'too-young',
        message: expect.stringContaining('deep 1.3.0'),
      });
      await adapter.updateAll(plan({ right: '1.1.0' }), {});
      expect(textOf(dir, 'Gemfile.lock')).toBe(
        project()['Gemfile.lock'].replace('right (1.0.0', 'right (1.1.0'),
      );
    } finally {
      await mirror.close();
    }
    await expect(adapter.updateAll(plan({ left: '1.1.0' }), {})).rejects.toMatchObject({
      kind: 'unavailable',
    });
  });

  test('a held gem stays with its private source, whose token stays out of the lock', async () => {
    const own = await serveGems(folder, { authorization: `Basic ${btoa('me:t0ken-of-ours')}` });
    const address = own.url.replace('//', '//me:#{ENV["GEMS_TOKEN"]}@');
    const sources = [
      gemSection(registry.url),
      gemSection(own.url, 'deep (1.0.0)', 'left (1.0.0)', '  deep (~> 1.0)'),
    ];
    const files = {
      Gemfile: `source "${registry.url}"\nsource("${address}") { gem "left" }\n`,
      'Gemfile.lock': lockOf(sources, ['left!']),
    };
    try {
      const { dir, adapter, plan } = await open(files, {
        env: { ...env, GEMS_TOKEN: 't0ken-of-ours' },
        releasedBefore,
      });
      await adapter.updateAll(plan({ left: '1.1.0' }), {});
      const lock = textOf(dir, 'Gemfile.lock');
      expect(lock).toContain(gemSection(own.url, 'deep (1.2.0)', 'left (1.1.0)'));
      expect(lock).not.toContain('t0ken');
    } finally {
      await own.close();
    }
  });

  test("with bumpConfig changes only versions' bytes, for the lock's own platform and its committed cache", async () => {
    const crlf = (text: string) => text.replaceAll('\n', '\r\n');
    const files = {
      'gems.rb': crlf(
        `\uFEFFsource '${registry.url}'\ngem 'native', '1.0.0' # pinned\neval_gemfile 'more.rb'\n__END__\nnotes`,
      ),
      'more.rb': "gem 'right', '~> 1.0'",
      'gems.locked': crlf(
        lockOf(
          [gemSection(registry.url, 'native (1.0.0-arm64-darwin)', 'right (1.0.0)')],
          ['native (= 1.0.0)', 'right (~> 1.0)'],
          'arm64-darwin',
        ),
      ),
      'vendor/cache/right-1.0.0.gem': readFileSync(join(folder, 'gems/right-1.0.0.gem')),
    };
    const { dir, adapter, plan } = await open(files);
    await adapter.updateAll(plan({ native: '1.1.0', right: '2.0.0' }), BUMP);
    expect(textOf(dir, 'gems.rb')).toBe(files['gems.rb'].replace("'1.0.0'", "'1.1.0'"));
    expect(textOf(dir, 'more.rb')).toBe("gem 'right', '~> 2.0'");
    expect(textOf(dir, 'gems.locked')).toBe(
      files['gems.locked'].replace(/(native \(=? ?)1.0/g, '$11.1').replace(/(right \((?:~> )?)1/g, '$12'),
    );
    expect(adapter.listTrackedFiles()).toEqual(['gems.rb', 'more.rb', 'gems.locked', 'vendor/cache']);
    expect(readdirSync(join(dir, 'vendor/cache'))).toEqual([
      'native-1.1.0-arm64-darwin.gem',
      'right-2.0.0.gem',
    ]);
    expect(textOf(dir, 'vendor/cache/right-2.0.0.gem')).toBe(textOf(folder, 'gems/right-2.0.0.gem'));
  });

  test('leaves gemspecs, computed requirements, and git and path gems alone', async () => {
    const fork = createRepository({ 'fork.gemspec': gemspec('fork') });
    const revision = git(fork, 'rev-parse', 'HEAD');
    commitFiles(fork, { later: '' });
    const files = {
      'mine.gemspec': gemspec(
        'mine',
        '  s.required_ruby_version = ">= 2.7"\n  s.add_dependency "right", "~> 1.0"\n',
      ),
      'local/local.gemspec': gemspec('local'),
      Gemfile: `source "${registry.url}"\ngemspec\nfloor = "1.0"\ngem "deep", "~> #{floor}.0"\ngem "fork", git: "${fork}"\ngem "local", path: "local"\n`,
      'Gemfile.lock': lockOf(
        [
          section('GIT', `remote: ${fork}`, `revision: ${revision}`, 'specs:', '  fork (0.1.0)'),
          section('PATH', 'remote: .', 'specs:', '  mine (0.1.0)', '    right (~> 1.0)'),
          section('PATH', 'remote: local', 'specs:', '  local (0.1.0)'),
          gemSection(registry.url, 'deep (1.0.0)', 'right (1.0.0)'),
        ],
        ['deep (~> 1.0.0)', 'fork!', 'local!', 'mine!'],
      ),
    };
    const { dir, adapter, listed, plan } = await open(files);
    expect(Object.keys(listed)).toEqual(['deep', 'fork', 'local', 'right']);
    expect([listed.fork.skip.code, listed.local.skip.code, listed.right.files]).toEqual([
      'git',
      'path',
      ['mine.gemspec'],
    ]);
    expect(releasesOf(listed.deep)).toEqual(['1.1.0 out-of-range', '1.2.0 runtime', '1.3.0 out-of-range']);
    expect(releasesOf(listed.right)).toEqual(['1.1.0 true', '1.2.0 true', '2.0.0 out-of-range']);
    await adapter.updateAll(plan({ right: '1.1.0' }), BUMP);
    expect(textOf(dir, 'Gemfile.lock')).toBe(files['Gemfile.lock'].replace('right (1.0.0', 'right (1.1.0'));
    expect([textOf(dir, 'Gemfile'), textOf(dir, 'mine.gemspec')]).toEqual([
      files.Gemfile,
      files['mine.gemspec'],
    ]);
  });

  test('reads a source without a compact index, and adds no lock where there is none', async () => {
    const Gemfile = `source "file://${folder}"\ngem "right", "~> 1.0"\n`;
    const { dir, adapter, listed, plan } = await open({ Gemfile });
    expect(listed.right).toMatchObject({
      current: '1.2.0',
      releases: [{ version: '2.0.0', inRange: false }],
    });
    await adapter.updateAll(plan({ right: '2.0.0' }), BUMP);
    expect(textOf(dir, 'Gemfile')).toBe(Gemfile.replace('~> 1.0', '~> 2.0'));
    expect(existsSync(join(dir, 'Gemfile.lock'))).toBe(false);
  });

  test('a gem that its source lacks fails alone, and fails the control', async () => {
    const { adapter, listed } = await open({
      Gemfile: `source "${registry.url}"\ngem "right"\ngem "gone"\n`,
    });
    expect([listed.gone.error, listed.right.error]).toEqual([
      "The gem's source does not list it.",
      undefined,
    ]);
    await expect(adapter.updateAll([], {})).rejects.toMatchObject({ kind: 'unresolvable' });
  });

  test('names what is wrong with the files or the machine', async () => {
    await expect(open({ Gemfile: 'gem "a"\ngem "b", "about 1"\n' })).rejects.toThrow(
      /^Gemfile:2: .*Illformed requirement/,
    );
    await expect(open({ Gemfile: 'gem "a"\n\ngem "b" "c" d\n' })).rejects.toThrow(
      /^Gemfile:3: .*syntax error/,
    );
    await expect(open({ ...project(), 'Gemfile.lock': 'GEM\n  rem' })).rejects.toThrow('Gemfile.lock has no');
    await expect(open({})).rejects.toMatchObject({ code: 'no-manifest' });
    await expect(open(project(), { env: { PATH: tempDir() } })).rejects.toMatchObject({
      kind: 'fatal',
      remedy: expect.stringContaining('Install Ruby'),
    });
  });
});
