import { cpSync, existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import plugin from '../../../src/adapters/composer/index.js';
import { buildAdapter } from '../../support/adapter.js';
import { listByName, textOf } from '../../support/planning.js';
import { composerEnv, lockAt, startComposerRepository } from '../../support/registries/composer.js';
import { tempDir, writeFiles } from '../../support/repository.js';
import { describeWithTools, mustRun } from '../../support/run.js';

const YOUNG = '2030-01-01T00:00:00+00:00';
const releasedBefore = new Date('2025-01-01');
const BUMP = { bumpConfig: { defaultBumpRule: 'major' } };
const GIT = { type: 'git', url: 'https://code.example.test/acme/left.git', reference: 'bbbbbbbbbb' };
const PACKAGES = {
  'acme/left': {
    '1.0.0': { require: { 'acme/deep': '^1.0' } },
    '1.1.0': { require: { 'acme/deep': '^1.0', 'acme/right': '^1.0', 'ext-absent': '*' } },
    '1.2.0': { require: { 'acme/deep': '^1.3' } },
    '1.3.0': { require: { 'acme/deep': '^2.0@beta' } },
    '1.4.0': { require: { php: '>=7.3' } },
    '1.5.0-beta1': {},
    '2.0.0': {
      require: { 'acme/right': '^2.0' },
      source: GIT,
    },
  },
  'acme/right': { 'v1.0.0': {}, 'v1.1.0': {}, 'v2.0.0': { abandoned: 'acme/next' } },
  'acme/tool': { '1.0.0': {}, '1.1.0': {}, '1.2.0': { require: { 'acme/branch': 'dev-main' } } },
  'acme/branch': { 'dev-main': { source: GIT } },
  'acme/deep': {
    '1.0.0': {},
    '1.1.0': {},
    '1.2.0': { require: { php: '^7.3 || ^8.0' } },
    '1.3.0': { time: YOUNG },
    '2.0.0-beta1': {},
  },
  'symfony/console': { 'v6.4.0': {}, 'v7.0.0': {} },
};
const OLD = { 'acme/left': '1.0.0', 'acme/right': '1.0.0', 'acme/tool': '1.0.0', 'acme/deep': '1.0.0' };

test('detects projects, but not the members of one', () => {
  const paths = ['composer.json', 'packages/a/composer.json', 'tools/composer.json', 'tools/composer.lock'];
  expect(plugin.detect!({ paths, read: () => '' })).toEqual(['.', 'tools']);
});

describeWithTools(['composer'], 'the composer adapter', () => {
  const env = composerEnv();
  let registry, base;
  const manifestWith = (more = {}) => ({
    repositories: [{ type: 'composer', url: registry.url }],
    require: { php: '>=7.2', 'acme/left': '^1.0', 'acme/right': '^1.0@beta' },
    'require-dev': { 'acme/tool': '1.0.*' },
    scripts: { 'pre-update-cmd': 'touch ran', 'post-update-cmd': 'touch ran' },
    ...more,
  });
  const open = async (files = {}, setting = {}, from = base) => {
    const dir = tempDir();
    if (from) cpSync(from, dir, { recursive: true });
    writeFiles(dir, files);
    const adapter = buildAdapter(plugin, dir, { env, ...setting });
    return { dir, adapter, ...(await listByName(adapter)) };
  };
  const lockedIn = (dir: string) => {
    const lock = JSON.parse(textOf(dir, 'composer.lock'));
    return Object.fromEntries(
      [...lock.packages, ...lock['packages-dev']].map(({ name, version }) => [name, version]),
    );
  };
  const manifest = (more = {}) => ({ 'composer.json': JSON.stringify(manifestWith(more)) });

  beforeAll(async () => {
    registry = await startComposerRepository(PACKAGES);
    base = tempDir(manifest());
    await lockAt(base, env, OLD);
  });
  afterAll(() => registry.close());

  test('lists valid targets, what PHP rules out, and what must move together', async () => {
    const { adapter, listed, plan } = await open();
    expect(Object.keys(listed)).toEqual(['acme/left', 'acme/right', 'acme/tool']);
    const { releases, source } = listed['acme/left'];
    expect(releases.map(({ version, inRange }) => `${version} ${inRange}`)).toEqual([
      '1.1.0 true',
      '1.2.0 true',
      '1.3.0 true',
      '1.4.0 true',
      '2.0.0 false',
    ]);
    expect(releases.filter(({ blocked }) => blocked)).toMatchObject([
      {
        publishedAt: '2020-01-01T00:00:00.000Z',
        blocked: { code: 'runtime', message: '1.4.0 needs PHP >=7.3, but require.php allows 7.2.' },
      },
    ]);
    expect(source).toEqual({ url: 'https://code.example.test/acme/left' });
    expect(listed['acme/right']).toMatchObject({
      development: false,
      warnings: [expect.stringContaining('acme/next')],
    });
    expect(listed['acme/tool']).toMatchObject({ development: true, files: ['composer.json'] });
    expect(adapter.findLockstep(plan({ 'acme/left': '1.1.0', 'acme/right': 'v1.1.0' }))).toEqual([]);
    const majors = plan({ 'acme/left': '2.0.0', 'acme/right': 'v2.0.0', 'acme/tool': '1.1.0' });
    expect(adapter.findLockstep(majors)).toEqual([majors.slice(0, 2)]);
    expect(adapter.getDefaultCommand()).toMatchObject({ hasTests: false });
  });

  test.each([
    ['require.php', {}],
    ['config.platform', { config: { platform: { php: '7.2' } } }],
  ])('moves only the lock, and no indirect package past its age or %s', async (_origin, more) => {
    const { dir, adapter, plan } = await open(manifest(more), { releasedBefore });
    const { indirectChanges } = await adapter.updateAll(plan({ 'acme/left': '1.1.0' }), {});
    const { 'acme/deep': deep, ...direct } = lockedIn(dir);
    expect(direct).toEqual({ 'acme/left': '1.1.0', 'acme/right': 'v1.0.0', 'acme/tool': '1.0.0' });
    // From 2.7 on, Composer can leave it where it is.
    expect(['1.0.0', '1.1.0']).toContain(deep);
    expect(indirectChanges).toEqual(
      deep === '1.0.0' ? [] : [{ name: 'acme/deep', from: '1.0.0', to: '1.1.0' }],
    );
    expect(textOf(dir, 'composer.json')).toBe(manifest(more)['composer.json']);
    expect(existsSync(join(dir, 'ran')) || existsSync(join(dir, 'vendor'))).toBe(false);
  });

  test('waits for a young indirect package, and refuses a beta in a stable project', async () => {
    const { adapter, plan } = await open({}, { releasedBefore });
    await expect(adapter.updateAll(plan({ 'acme/left': '1.2.0' }), {})).rejects.toMatchObject({
      kind: 'too-young',
      message: expect.stringContaining('acme/deep 1.3.0'),
    });
    await expect(adapter.updateAll(plan({ 'acme/left': '1.3.0' }), {})).rejects.toMatchObject({
      kind: 'unresolvable',
      log: expect.stringContaining('minimum-stability'),
    });
  });

  test('with bumpConfig changes only the bytes of versions, and keeps the form of the lock', async () => {
    const text = JSON.stringify(JSON.parse(manifest()['composer.json']), null, '\t').replaceAll('\n', '\r\n');
    const lock = textOf(base, 'composer.lock')
      .replace(/"plugin-api-version": ".*"/, '"plugin-api-version": "2.99.0"')
      .replace(/"platform-dev": ../, '"platform-dev": {}')
      .replaceAll('    ', '\t')
      .replaceAll('\n', '\r\n');
    const { dir, adapter, plan } = await open({ 'composer.json': text, 'composer.lock': lock });
    await adapter.updateAll(plan({ 'acme/right': 'v1.1.0', 'acme/tool': '1.1.0' }), BUMP);
    expect(textOf(dir, 'composer.json')).toBe(
      text.replace('^1.0@beta', '^1.1@beta').replace('1.0.*', '1.1.*'),
    );
    const old = lock.split('\n');
    const changed = textOf(dir, 'composer.lock')
      .split('\n')
      .filter((line, index) => line !== old[index]);
    expect(changed.map((line) => /"(.*?)"/.exec(line)?.[1])).toEqual([
      'content-hash',
      'version',
      'url',
      'version',
      'url',
    ]);
    await mustRun('composer', ['validate', '--no-check-all', '--no-check-publish'], { cwd: dir, env });
  });

  test('the control passes only if the project resolves as it stands', async () => {
    const sound = buildAdapter(plugin, base, { env });
    await expect(sound.updateAll([], {})).resolves.toBeUndefined();
    const { adapter } = await open(manifest({ require: { 'acme/left': '^9.0' } }));
    await expect(adapter.updateAll([], {})).rejects.toMatchObject({ kind: 'unresolvable' });
  });

  test('leaves alone what does not come from a repository as published', async () => {
    const names = [
      'acme/fork',
      'acme/local',
      'acme/edge',
      'acme/tool',
      'acme/gone',
      'acme/replaced',
      'symfony/console',
    ];
    const { listed } = await open({
      ...manifest({
        repositories: [
          { type: 'vcs', url: 'git@code.example.test:me/fork.git' },
          ...manifestWith().repositories,
        ],
        require: { ...Object.fromEntries(names.map((name) => [name, '*'])), 'acme/right': '^1.0 !=1.1.0' },
        extra: { patches: { 'acme/tool': {} }, symfony: { require: '6.4.*' } },
      }),
      'composer.lock': {
        packages: [
          { name: 'acme/fork', version: '1.0.0', source: { url: 'https://code.example.test/me/fork' } },
          { name: 'acme/local', version: '1.0.0', dist: { type: 'path' } },
          { name: 'acme/edge', version: 'dev-main' },
          { name: 'symfony/console', version: 'v6.4.0' },
          ...['acme/tool', 'acme/gone', 'Acme/Right'].map((name) => ({ name, version: '1.0.0' })),
        ],
      },
    });
    expect(names.map((name) => listed[name].skip?.code)).toEqual([
      'git',
      'path',
      'branch',
      'patched',
      undefined,
      'not-locked',
      undefined,
    ]);
    expect(listed['acme/gone'].error).toBe("None of Composer's repositories lists it.");
    expect(listed['acme/right'].releases).toMatchObject([{ version: 'v2.0.0' }]);
    expect(listed['symfony/console'].releases).toMatchObject([{ blocked: { code: 'out-of-range' } }]);
  });

  test('without a lock, starts from what an install would get and adds none', async () => {
    const { dir, adapter, listed, plan } = await open(
      manifest({ require: { 'acme/right': '^1.0' } }),
      {},
      null,
    );
    expect(listed['acme/right']).toMatchObject({
      current: 'v1.1.0',
      releases: [{ version: 'v2.0.0', inRange: false }],
    });
    await adapter.updateAll(plan({ 'acme/right': 'v2.0.0' }), BUMP);
    expect(JSON.parse(textOf(dir, 'composer.json')).require).toEqual({ 'acme/right': '^2.0' });
    expect(existsSync(join(dir, 'composer.lock'))).toBe(false);
  });

  test('tells when a branch that an update depends on moves', async () => {
    const lock = JSON.parse(textOf(base, 'composer.lock'));
    lock.packages.push({
      name: 'acme/branch',
      version: 'dev-main',
      source: { ...GIT, reference: 'aaaaaaaaaa' },
    });
    lock['packages-dev'][0].require = { 'acme/branch': 'dev-main' };
    const { dir, adapter, plan } = await open({
      ...manifest({ 'minimum-stability': 'dev' }),
      'composer.lock': lock,
    });
    const { indirectChanges } = await adapter.updateAll(plan({ 'acme/tool': '1.2.0' }), BUMP);
    const moved = [{ name: 'acme/branch', from: 'dev-main#aaaaaaa', to: 'dev-main#bbbbbbb' }];
    expect(indirectChanges).toEqual(textOf(dir, 'composer.lock').includes('bbbbbbbbbb') ? moved : []);
  });

  test('a committed vendor folder follows the lock', async () => {
    const project = tempDir(manifest({ require: { 'acme/right': '^1.0' } }));
    await lockAt(project, env, { 'acme/right': '1.0.0' }, ['--no-dev']);
    const { dir, adapter, plan } = await open({}, {}, project);
    await adapter.updateAll(plan({ 'acme/right': 'v1.1.0' }), {});
    expect(adapter.listTrackedFiles()).toContain('vendor');
    expect(textOf(dir, 'vendor/acme/right/index.php')).toContain('v1.1.0');
    expect(existsSync(join(dir, 'vendor/acme/tool'))).toBe(false);
  });

  test('a private repository gets its credentials, hides its names from the next, and may go down', async () => {
    const packages = { 'acme/right': { 'v1.0.0': {}, 'v1.0.1': {}, 'v1.0.2': {} } };
    const own = await startComposerRepository(packages, {
      authorization: 'Bearer t0ken-of-ours',
      includes: true,
    });
    const COMPOSER_AUTH = JSON.stringify({ bearer: { [new URL(own.url).host]: 't0ken-of-ours' } });
    const files = manifest({
      repositories: [{ type: 'composer', url: own.url }, ...manifestWith().repositories],
    });
    registry.requests.length = 0;
    const { dir, adapter, listed, plan } = await open(files, { env: { ...env, COMPOSER_AUTH } });
    try {
      expect(listed['acme/right'].latest).toBe('v1.0.2');
      await adapter.updateAll(plan({ 'acme/right': 'v1.0.1' }), {});
      expect(lockedIn(dir)['acme/right']).toBe('v1.0.1');
      expect(
        registry.requests.filter(({ headers, url }) => headers.authorization || url.includes('right')),
      ).toEqual([]);
      expect((await open(files)).listed['acme/right'].error).toMatch(/401.*\n.*credentials/);
    } finally {
      await own.close();
    }
    rmSync(env.COMPOSER_CACHE_DIR, { recursive: true });
    await expect(adapter.updateAll(plan({ 'acme/right': 'v1.0.2' }), {})).rejects.toMatchObject({
      kind: 'unavailable',
    });
  });

  test("a mirror in the user's settings stays out of the lock", async () => {
    const at = (version: string) => ({
      dist: { type: 'tar', url: `${registry.url}/dist/acme/right/${version}.tar` },
    });
    const root = {
      'notify-batch': '/downloads/',
      mirrors: [{ 'dist-url': '/dists/%package%.%type%', preferred: true }],
    };
    const mirror = await startComposerRepository(
      { ...PACKAGES, 'acme/right': { 'v1.1.0': at('v1.1.0'), 'v1.2.0': {} } },
      { root },
    );
    try {
      const setting = { env: composerEnv({ mirror: { type: 'composer', url: mirror.url } }) };
      const { dir, adapter, plan } = await open(manifest({ repositories: undefined }), setting);
      await adapter.updateAll(plan({ 'acme/right': 'v1.1.0' }), {});
      expect(lockedIn(dir)['acme/right']).toBe('v1.1.0');
      expect(textOf(dir, 'composer.lock')).not.toContain(mirror.url);
      await expect(adapter.updateAll(plan({ 'acme/right': 'v1.2.0' }), {})).rejects.toMatchObject({
        kind: 'fatal',
        message: expect.stringContaining('into the lock'),
      });
    } finally {
      await mirror.close();
    }
  });

  test('names what is wrong with the files or the machine', async () => {
    await expect(open({ 'composer.json': '{\n  "require": {,}\n}' })).rejects.toThrow(
      'composer.json:2: not a valid JSON',
    );
    await expect(open({}, {}, null)).rejects.toMatchObject({ code: 'no-manifest' });
    await expect(open({}, { env: { PATH: tempDir() } })).rejects.toMatchObject({
      kind: 'fatal',
      remedy: expect.stringContaining('Install PHP and Composer'),
    });
    const failure = await open({ 'auth.json': '{"bearer": {"a": "t0ken-of-ours" x}}' }).catch(
      (error) => error,
    );
    expect(failure).toMatchObject({
      kind: 'fatal',
      message: expect.stringContaining('auth.json'),
      log: undefined,
    });
  });
});
