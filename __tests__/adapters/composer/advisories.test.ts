import { expect, test } from '@jest/globals';
import plugin from '../../../src/adapters/composer/index.js';
import { readDefaultRepository } from '../../../src/toolkit/datasources/composer/settings.js';
import { buildAdapter, buildContext } from '../../support/adapter.js';
import { fixedIn, startOsv } from '../../support/osv.js';
import { composerEnv, lockAt, startComposerRepository } from '../../support/registries/composer.js';
import { createRepository, git, tempDir } from '../../support/repository.js';
import { describeWithTools, pmbotJson } from '../../support/run.js';

const plain = (...versions: string[]) => Object.fromEntries(versions.map((version) => [version, {}]));
const any = (...names: string[]) => Object.fromEntries(names.map((name) => [`acme/${name}`, '^1.0']));

describeWithTools(['composer'], 'advisories and refresh in a Composer project', () => {
  test('a run fixes in range, through a parent and before the age, and holds back the refresh that breaks', async () => {
    const below = any('deep', 'young', 'fresh', 'broken');
    const registry = await startComposerRepository({
      'acme/app': { '1.0.0': { require: below } },
      'acme/parent': {
        '1.0.0': { require: { 'acme/capped': '1.0.*' } },
        '1.1.0': { require: { 'acme/capped': '1.1.*' } },
      },
      'acme/capped': plain('1.0.0', '1.1.0'),
      'acme/deep': plain('v1.0.0', 'v1.1.0', 'dev-main'),
      'acme/young': { '1.0.0': {}, '1.1.0': { time: new Date().toISOString() } },
      'acme/fresh': plain('1.0.0', '1.1.0', '2.0.0'),
      'acme/broken': plain('1.0.0', '1.1.0'),
    });
    const affected = ['deep', 'young', 'capped'];
    const osv = await startOsv(
      affected.map((it) => fixedIn(`GHSA-${it}`, `acme/${it}`, '1.1.0', { ecosystem: 'Packagist' })),
    );
    try {
      const env = composerEnv();
      const dir = tempDir({
        'composer.json': {
          repositories: [{ type: 'composer', url: registry.url }],
          require: any('app', 'parent'),
        },
      });
      await lockAt(
        dir,
        env,
        Object.fromEntries(Object.keys({ ...below, ...any('parent') }).map((it) => [it, '1.0.0'])),
      );
      const command =
        '! grep -q broken/1.1.0 composer.lock && composer validate --no-check-publish && composer install --dry-run';
      const entry = {
        packageManager: { name: 'composer' },
        minimumReleaseAge: '3 days',
        refresh: true,
        advisories: { source: osv.url },
        ci: { command },
      };
      createRepository({ '.pmbot.yml': { version: 1, packageManagers: [entry] } }, dir);

      const { entry: state, updates } = await pmbotJson(dir, [], env);
      const { packages } = JSON.parse(git(dir, 'show', `${state.updateBranch}:composer.lock`));
      expect(packages.map(({ name, version }) => `${name.slice(5)} ${version}`)).toEqual([
        'app 1.0.0',
        'broken 1.0.0',
        'capped 1.1.0',
        'deep v1.1.0',
        'fresh 1.1.0',
        'parent 1.1.0',
        'young 1.1.0',
      ]);
      for (const name of affected)
        expect(updates[`acme/${name}`].advisories).toMatchObject([{ fixed: true }]);
      expect(updates['acme/broken'].status).toBe('failure');
      expect(osv.batches.flat().filter(({ version }) => version.startsWith('v'))).toEqual([]);
    } finally {
      await Promise.all([registry.close(), osv.close()]);
    }
  });

  test('conflicts, patches and stand-ins hold, and a refusal names the package', async () => {
    const registry = await startComposerRepository({
      'acme/app': {
        '1.0.0': {
          require: { ...any('ruled', 'hated', 'patched', 'part', 'needy', 'fine'), 'acme/virtual': '*' },
        },
      },
      'acme/other': {
        '1.0.0': { conflict: { 'acme/hated': '>=1.1' }, require: { 'acme/whole': '*', 'acme/branch': '*' } },
      },
      'acme/whole': {
        '1.0.0': { replace: { 'acme/part': 'self.version' }, provide: { 'acme/virtual': '3.0' } },
      },
      'acme/needy': { '1.0.0': {}, '1.1.0': { require: { 'acme/absent': '*' } } },
      'acme/branch': plain('dev-main'),
      ...Object.fromEntries(
        ['ruled', 'hated', 'patched', 'fine'].map((it) => [`acme/${it}`, plain('1.0.0', '1.1.0')]),
      ),
    });
    try {
      const env = composerEnv();
      const dir = tempDir({
        'composer.json': {
          repositories: [{ type: 'composer', url: registry.url }],
          require: any('app', 'other'),
          conflict: { 'acme/ruled': '>=1.1' },
          extra: { patches: { 'acme/patched': {} } },
          'minimum-stability': 'dev',
        },
      });
      await lockAt(dir, env, { 'acme/patched': '1.0.0', 'acme/fine': '1.0.0' });
      const adapter = buildAdapter(plugin, dir, { env });
      const locked = Object.fromEntries((await adapter.listLocked()).map((it) => [it.name.slice(5), it]));
      expect(locked.branch).toBeUndefined();
      expect(locked.whole.neededBy.map(({ name, range }) => `${name} ${range}`)).toEqual([
        'acme/app ^1.0',
        'acme/other *',
      ]);
      const { indirect } = await adapter.getEcosystem();
      const codes = ['ruled', 'hated', 'patched', 'fine'].map(
        async (it) => (await indirect.releasesOf(locked[it]))[0].blocked?.code,
      );
      expect(await Promise.all(codes)).toEqual(['out-of-range', 'capped', 'patched', undefined]);
      const moves = ['fine', 'needy'].map((it) => ({ name: `acme/${it}`, from: '1.0.0', to: '1.1.0' }));
      await expect(adapter.updateAll([], {}, moves)).rejects.toThrow(/^.*acme\/needy/);
    } finally {
      await registry.close();
    }
  });

  test('public is what the default repository alone can have served', async () => {
    const env = { ...composerEnv(), COMPOSER_HOME: tempDir() };
    const url = await readDefaultRepository(buildContext(tempDir(), { env }) as never);
    const own = { type: 'composer', url: 'https://packages.example.test' };
    const packages = [
      { name: 'a/counted', version: '1.0.0', 'notification-url': `${url}/downloads/` },
      { name: 'a/elsewhere', version: '1.0.0', 'notification-url': `${own.url}/downloads/` },
      { name: 'b/silent', version: '1.0.0' },
    ];
    const publicWith = async (repositories: object[]) => {
      const dir = tempDir({ 'composer.json': { repositories }, 'composer.lock': { packages } });
      const { isPublic } = await buildAdapter(plugin, dir, { env }).getEcosystem();
      return Promise.all(packages.map(isPublic));
    };
    expect(await publicWith([{ ...own, only: ['a/*'] }])).toEqual([true, false, true]);
    expect(await publicWith([own])).toEqual([true, false, false]);
    expect(await publicWith([own, { 'packagist.org': false }])).toEqual([false, false, false]);
  });
});
