import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import plugin from '../../../src/adapters/composer/index.js';
import { buildAdapter } from '../../support/adapter.js';
import { textOf } from '../../support/planning.js';
import { lockAt } from '../../support/registries/composer.js';
import { tempDir, writeFiles } from '../../support/repository.js';
import { describeWithTools, mustRun } from '../../support/run.js';
import { BUMP, GIT, releasedBefore, useProject } from './fixtures.js';

test('detects projects, but not the members of one', () => {
  const paths = ['composer.json', 'packages/a/composer.json', 'tools/composer.json', 'tools/composer.lock'];
  expect(plugin.detect!({ paths, read: () => '' })).toEqual(['.', 'tools']);
});

describeWithTools(['composer'], 'the composer adapter', () => {
  const { env, base, manifestWith, manifest, open, lockedIn } = useProject();

  test('lists valid targets, what PHP rules out, and what must move together', async () => {
    const { adapter, listed } = await open();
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
        blocked: {
          code: 'runtime',
          message: '1.4.0 needs PHP >=7.3, but require.php allows 7.2. Raise that, or set runtime.',
        },
      },
    ]);
    expect(source).toEqual({ url: 'https://code.example.test/acme/left' });
    expect(listed['acme/right']).toMatchObject({
      development: false,
      warnings: [expect.stringContaining('acme/next')],
    });
    expect(listed['acme/tool']).toMatchObject({ development: true, files: ['composer.json'] });
    const [link, ...others] = adapter.findLinks(Object.values(listed));
    expect([link.findConflict('1.1.0', 'v1.1.0'), link.findConflict('2.0.0', 'v1.0.0'), others]).toEqual([
      undefined,
      'acme/left 2.0.0 needs acme/right ^2.0.',
      [],
    ]);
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
      message: expect.stringContaining('minimum-stability'),
      log: expect.not.stringContaining('Loading composer'),
    });
  });

  test.each([
    ['any', {}, undefined],
    ['7.3', {}, undefined],
    ['7.1', {}, "1.4.0 needs PHP >=7.3, but the entry's runtime allows 7.1. Raise runtime."],
    [
      'any',
      { config: { platform: { php: '7.2' } } },
      '1.4.0 needs PHP >=7.3, but config.platform.php is 7.2. Raise that.',
    ],
  ])('runtime %s with %j', async (runtime, more, message) => {
    const { listed } = await open(manifest(more), { runtime });
    expect(listed['acme/left'].releases[3].blocked?.message).toBe(message);
  });

  test.each([
    ['auto', { name: 'me/library' }, ['>=1.0 <3.0', '*', '^1.1']],
    ['auto', { name: 'me/app', type: 'project' }, ['>=2.0 <3.0', '*', '^1.1']],
    ['when-needed', {}, ['>=1.0 <3.0', '*', '^1.0']],
  ])('ranges: %s with %j', async (ranges, more, expected) => {
    const sections = {
      require: { 'acme/right': '>=1.0 <2.0', 'acme/left': '*' },
      'require-dev': { 'acme/tool': '^1.0' },
    };
    const { dir, adapter, plan } = await open(manifest({ ...more, ...sections }), { ranges });
    await adapter.updateAll(plan({ 'acme/right': 'v2.0.0', 'acme/tool': '1.1.0' }), {});
    const written = JSON.parse(textOf(dir, 'composer.json'));
    expect(Object.values({ ...written.require, ...written['require-dev'] })).toEqual(expected);
  });

  test.each([
    [{}, '1'],
    [{ config: { audit: { 'block-insecure': true } } }, 'unset'],
  ])('with %j, COMPOSER_NO_SECURITY_BLOCKING is %s', async (more, value) => {
    const bin = tempDir();
    const script = `#!/bin/sh\necho "\${COMPOSER_NO_SECURITY_BLOCKING-unset}" > ${bin}/seen\nPATH="\${PATH#*:}" exec composer "$@"\n`;
    writeFileSync(join(bin, 'composer'), script, { mode: 0o755 });
    const { adapter } = await open(manifest(more), { env: { ...env, PATH: `${bin}:${process.env.PATH}` } });
    await adapter.updateAll([], {});
    expect(textOf(bin, 'seen').trim()).toBe(value);
  });

  test('an excluded lock holds everything', async () => {
    const { listed } = await open({}, { isExcluded: (path) => path === 'composer.lock' });
    expect(listed['acme/left'].skip.message).toBe('composer.lock matches a pattern of exclude.');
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
    // As an afterUpdate command that installs would leave it.
    writeFiles(dir, { 'vendor/composer/installed.json': {} });
    expect(adapter.listTrackedFiles()).not.toContain('vendor');
  });

  test('without a lock, a range that needs a newer PHP is no failed look-up', async () => {
    const require = { php: '>=7.2', 'acme/left': '~1.4.0', 'acme/right': '*' };
    const { listed } = await open(manifest({ require }), {}, null);
    expect(listed['acme/left']).toMatchObject({ current: '1.4.0', latest: '2.0.0' });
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
