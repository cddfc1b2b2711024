import { afterAll, beforeAll, expect, test } from '@jest/globals';
import plugin from '../../../src/adapters/ruby/index.js';
import { buildAdapter } from '../../support/adapter.js';
import { fixedIn, startOsv } from '../../support/osv.js';
import { textOf } from '../../support/planning.js';
import { buildGems, bundlerEnv, serveGems } from '../../support/registries/gems.js';
import { createRepository, git, tempDir } from '../../support/repository.js';
import { describeWithTools, mustRun, pmbotJson } from '../../support/run.js';
import { gemSection, lockOf } from './fixtures.js';

const plain = (...versions: string[]) => Object.fromEntries(versions.map((version) => [version, {}]));
const BELOW = ['broken', 'deep', 'fresh', 'young'];

describeWithTools(['ruby', 'bundle'], 'advisories and refresh in a Ruby project', () => {
  let registry;
  beforeAll(async () => {
    const gems = {
      app: { '1.0.0': { needs: Object.fromEntries(BELOW.map((name) => [name, '~> 1.0'])) } },
      parent: { '1.0.0': { needs: { capped: '~> 1.0.0' } }, '1.1.0': { needs: { capped: '~> 1.1.0' } } },
      young: { '1.0.0': {}, '1.1.0': { date: new Date().toISOString() } },
      fresh: plain('1.0.0', '1.1.0', '2.0.0'),
      host: { '1.0.0': { needs: { native: '>= 0' } } },
      native: {
        ...plain(
          '1.0.0-java',
          '1.0.5-java',
          '1.0.5-arm64-darwin',
          '1.1.0-arm64-darwin',
          '1.2.0-java',
          '1.3.0-java',
        ),
        ...plain('1.2.0-arm64-darwin', '1.2.0'),
      },
      ...Object.fromEntries(['broken', 'deep', 'capped'].map((name) => [name, plain('1.0.0', '1.1.0')])),
    };
    registry = await serveGems(await buildGems(gems), { dates: 'api' });
  });
  afterAll(() => registry.close());

  test('a run fixes in range, through a parent and before the age, and holds back the refresh that breaks', async () => {
    const affected = ['deep', 'young', 'capped'];
    const osv = await startOsv(
      affected.map((it) => fixedIn(`GHSA-${it}`, it, '1.1.0', { ecosystem: 'RubyGems' })),
    );
    try {
      const command = '! grep -q "broken (1.1" Gemfile.lock && BUNDLE_FROZEN=true bundle install';
      const entry = {
        packageManager: { name: 'ruby' },
        minimumReleaseAge: '3 days',
        refresh: true,
        advisories: { source: osv.url },
        ci: { command },
      };
      const specs = [
        ...['app (1.0.0)', ...BELOW.map((name) => `  ${name} (~> 1.0)`)],
        ...[...BELOW, 'capped', 'parent'].map((name) => `${name} (1.0.0)`),
        '  capped (~> 1.0.0)',
      ];
      const dir = createRepository({
        Gemfile: `source "${registry.url}"\ngem "app"\ngem "parent"\n`,
        'Gemfile.lock': lockOf([gemSection(registry.url, ...specs)], ['app', 'parent']).replace(
          /\nBUNDLED[^]*/,
          '',
        ),
        '.pmbot.yml': { version: 1, packageManagers: [entry] },
      });
      const { entry: state, updates } = await pmbotJson(dir, [], bundlerEnv());
      expect(git(dir, 'diff', '--name-only', 'main', state.updateBranch)).toBe('Gemfile.lock');
      expect(git(dir, 'show', `${state.updateBranch}:Gemfile.lock`).match(/\w+(?= \(1\.1\.0\))/g)).toEqual([
        'capped',
        'deep',
        'fresh',
        'parent',
        'young',
      ]);
      for (const name of affected) expect(updates[name].advisories).toMatchObject([{ fixed: true }]);
      expect(updates.broken.status).toBe('failure');
    } finally {
      await osv.close();
    }
  });

  test('builds of one gem at several versions are all listed, and move to one that serves them all', async () => {
    const specs = ['host (1.0.0)', '  native', 'native (1.0.0-java)', 'native (1.1.0-arm64-darwin)'];
    const dir = tempDir({
      Gemfile: `source "${registry.url}"\ngem "host"\n`,
      'Gemfile.lock': lockOf([gemSection(registry.url, ...specs)], ['host'], 'arm64-darwin\n  java'),
    });
    const adapter = buildAdapter(plugin, dir, { env: bundlerEnv() });
    const copies = (await adapter.listLocked()).filter(({ name }) => name === 'native');
    expect(copies.map(({ version }) => version)).toEqual(['1.0.0', '1.1.0']);
    const { indirect } = await adapter.getEcosystem();
    expect(await indirect.releasesOf(copies[0])).toMatchObject([{ version: '1.2.0' }]);
    const moves = copies.map(({ name, version }) => ({ name, from: version, to: '1.2.0' }));
    expect(await adapter.updateAll([], {}, moves)).toMatchObject({ indirectChanges: [] });
    expect(new Set(textOf(dir, 'Gemfile.lock').match(/(?<=native \()[\d.]+/g))).toEqual(new Set(['1.2.0']));
  });

  test('public is what comes from the built-in source, without a mirror', async () => {
    const url = (await mustRun('ruby', ['-e', 'print Gem.default_sources.first'], {})).replace(/\/$/, '');
    const files = {
      Gemfile: `source "${url}"\ngem "open"\ngem "own", source: "${registry.url}"\n`,
      'Gemfile.lock': lockOf(
        [gemSection(url, 'open (1.0.0)'), gemSection(registry.url, 'own (1.0.0)')],
        ['open', 'own!'],
      ),
    };
    const publicWith = async (more: object) => {
      const { isPublic } = await buildAdapter(plugin, tempDir({ ...files, ...more }), {
        env: bundlerEnv(),
      }).getEcosystem();
      return ['open', 'own'].map((name) => isPublic({ name, version: '1.0.0' }));
    };
    expect(await publicWith({})).toEqual([true, false]);
    expect(await publicWith({ '.bundle/config': `---\nBUNDLE_MIRROR__ALL: "${registry.url}"\n` })).toEqual([
      false,
      false,
    ]);
  });
});
