import { afterAll, beforeAll, expect, test } from '@jest/globals';
import plugin from '../../../src/adapters/composer/index.js';
import { buildAdapter } from '../../support/adapter.js';
import { listByName, textOf } from '../../support/planning.js';
import { composerEnv, lockAt, startComposerRepository } from '../../support/registries/composer.js';
import { commitFiles, createRepository, git, tempDir } from '../../support/repository.js';
import { describeWithTools, pmbotJson } from '../../support/run.js';

const needs = (require: object) => ({ require });
const many = Object.fromEntries(Array.from({ length: 41 }, (_, minor) => [`1.${minor}.0`, {}]));
const PACKAGES = {
  'acme/one': many,
  'acme/two': many,
  'acme/three': many,
  'acme/direct': { '1.0.0': needs({ 'acme/one': '<1.5', 'acme/hidden': '*' }) },
  'acme/ignored': { '1.0.0': { conflict: { 'acme/two': '>=1.5' } } },
  // Its first release had no cap, which is no way out.
  'acme/hidden': { '0.1.0': {}, '1.0.0': needs({ 'acme/three': '<1.5' }) },

  'acme/frame': { '6.0.0': needs({ 'acme/core': '^1.0' }), '6.1.0': needs({ 'acme/core': '^2.0' }) },
  'acme/core': { '1.0.0': {}, '1.0.1': {}, '1.0.2': {}, '2.0.0': {} },
  'acme/host': { '1.0.0': needs({ 'acme/above': '*', 'acme/beside': '*', 'acme/idle': '*' }), '1.1.0': {} },
  'acme/above': { '1.0.0': needs({ 'acme/frame': '6.0.*' }), '1.1.0': needs({ 'acme/frame': '^6.0' }) },
  'acme/beside': { '1.0.0': needs({ 'acme/core': '^1.0' }), '1.1.0': needs({ 'acme/core': '*' }) },
  'acme/idle': { '1.0.0': {}, '1.1.0': {} },
  'acme/strict': { '1.0.0': needs({ 'acme/core': '^1.0' }) },

  'acme/suite': {
    '1.0.0': { replace: { 'acme/part': 'self.version' } },
    '2.0.0': { replace: { 'acme/part': 'self.version' } },
    '3.0.0': { replace: { 'acme/idle': '*' } },
  },
  'acme/addon': { '1.0.0': needs({ 'acme/part': '^1.0' }) },

  'acme/bundle': {
    '1.0.0': {},
    '1.1.0': needs({
      'symfony/lock': '^6.4|^7.0',
      'symfony/cache-contracts': '*',
      'symfony/maker-bundle': '*',
    }),
  },
  'symfony/lock': { 'v6.4.1': {}, 'v7.0.0-BETA1': {}, 'v7.1.0': {} },
  'symfony/cache-contracts': { 'v6.4.0': {}, 'v7.0.0': {} },
  'symfony/maker-bundle': { 'v1.60.0': {} },
};

describeWithTools(['composer'], 'resolving with Composer', () => {
  const env = composerEnv();
  let registry;
  beforeAll(async () => {
    registry = await startComposerRepository(PACKAGES);
  });
  afterAll(() => registry.close());

  /** Requires the `direct` as `*`, and locks them and the `indirect` at these versions. */
  const project = async (direct: Record<string, string>, indirect = {}, more = {}) => {
    const require = Object.fromEntries(Object.keys(direct).map((name) => [name, '*']));
    const dir = tempDir({
      'composer.json': { repositories: [{ type: 'composer', url: registry.url }], require, ...more },
    });
    await lockAt(dir, env, { ...direct, ...indirect });
    return dir;
  };
  const open = async (dir: string) => {
    const adapter = buildAdapter(plugin, dir, { env });
    return { dir, adapter, ...(await listByName(adapter)) };
  };
  const FRAME = { 'acme/frame': '6.0.0', 'acme/host': '1.0.0' };
  const BELOW = { 'acme/core': '1.0.0', 'acme/above': '1.0.0', 'acme/beside': '1.0.0', 'acme/idle': '1.0.0' };

  test('takes the newest release that a direct, ignored or indirect package admits, in one trial', async () => {
    const names = ['one', 'two', 'three', 'direct', 'ignored'];
    const dir = await project(Object.fromEntries(names.map((name) => [`acme/${name}`, '1.0.0'])));
    const entry = { packageManager: { name: 'composer' }, ignore: ['acme/ignored'], ci: { command: 'true' } };
    createRepository({ '.pmbot.yml': JSON.stringify({ version: '1', packageManagers: [entry] }) }, dir);
    const { entry: result, updates } = await pmbotJson(dir, [], env);
    expect(result.trials).toBe(1);
    for (const [name, reason] of [
      ['acme/one', 'acme/direct 1.0.0 needs acme/one <1.5.'],
      ['acme/two', 'acme/ignored 1.0.0 conflicts with acme/two >=1.5.'],
      [
        'acme/three',
        'acme/hidden 1.0.0 needs acme/three <1.5. No release of acme/hidden goes with acme/three 1.40.0 yet. Update or drop acme/direct, through which acme/hidden comes in.',
      ],
    ]) {
      expect(updates[name].version).toBe('1.4.0');
      expect(JSON.stringify(updates[name])).toContain(reason);
    }
  });

  test('moves the indirect packages that are in the way, above, below and beside, and no other', async () => {
    const { adapter, plan } = await open(await project(FRAME, BELOW));
    expect((await adapter.updateAll(plan({ 'acme/frame': '6.1.0' }), {})).indirectChanges).toEqual([
      { name: 'acme/above', from: '1.0.0', to: '1.1.0' },
      { name: 'acme/beside', from: '1.0.0', to: '1.1.0' },
      { name: 'acme/core', from: '1.0.0', to: '2.0.0' },
    ]);
  });

  test('lists what is locked, moves one package exactly, and names who holds it', async () => {
    const { dir, adapter, plan } = await open(await project({ ...FRAME, 'acme/strict': '1.0.0' }, BELOW));
    const [manifest, lock] = [textOf(dir, 'composer.json'), textOf(dir, 'composer.lock')];
    const locked = await adapter.listLocked();
    expect(locked.filter(({ isDirect }) => isDirect)).toHaveLength(3);
    expect(locked).toContainEqual({
      ...{ name: 'acme/above', version: '1.0.0', isDirect: false },
      neededBy: [{ name: 'acme/host', version: '1.0.0', range: '*' }],
    });
    const move = (from: string, to: string) => adapter.updateAll([], {}, [{ name: 'acme/core', from, to }]);
    expect(await move('1.0.0', '1.0.1')).toEqual({ indirectChanges: [] });
    expect(textOf(dir, 'composer.lock')).toBe(
      lock.replace(/(acme\/core",\s+"version": "|core\/)1.0.0/g, '$11.0.1'),
    );
    expect(textOf(dir, 'composer.json')).toBe(manifest);
    await expect(move('1.0.0', '2.0.0')).rejects.toMatchObject({ kind: 'unresolvable' });
    await expect(move('0.9.0', '1.0.1')).rejects.toThrow('The lock does not hold acme/core 0.9.0');
    await expect(adapter.updateAll(plan({ 'acme/frame': '6.1.0' }), {})).rejects.toThrow(
      'acme/core 2.0.0 would fit, but acme/strict 1.0.0 needs acme/core ^1.0. Update or drop acme/strict.',
    );
  });

  test("plans with what a release replaces, and with the project's own conflicts", async () => {
    const direct = { 'acme/suite': '1.0.0', 'acme/addon': '1.0.0', 'acme/idle': '1.0.0' };
    const { adapter, listed } = await open(await project(direct, {}, { conflict: { 'acme/idle': '1.1.0' } }));
    const links = adapter.findLinks(Object.values(listed));
    const conflict = (from: string, a: string, to: string, b: string) =>
      links.find((link) => link.from.name === from && link.to.name === to).findConflict(a, b);
    expect(conflict('acme/addon', '1.0.0', 'acme/suite', '1.0.0')).toBeUndefined();
    expect(conflict('acme/addon', '1.0.0', 'acme/suite', '2.0.0')).toBe(
      'acme/addon 1.0.0 needs acme/part ^1.0, which acme/suite 2.0.0 replaces with 2.0.0.',
    );
    expect(conflict('acme/suite', '3.0.0', 'acme/idle', '1.0.0')).toContain('replaces acme/idle');
    expect(listed['acme/idle'].releases[0].blocked.message).toContain(
      'composer.json conflicts with acme/idle 1.1.0.',
    );
  });

  test('without a lock, a dependency that stays may be at any release in its range', async () => {
    const conflictWith = async (range: string) => {
      const manifest = {
        repositories: [{ type: 'composer', url: registry.url }],
        require: { 'acme/direct': '*', 'acme/one': range },
      };
      const { adapter, listed } = await open(tempDir({ 'composer.json': manifest }));
      return adapter.findLinks(Object.values(listed))[0].findConflict('1.0.0', listed['acme/one'].current);
    };
    expect(await conflictWith('^1.4')).toBeUndefined();
    expect(await conflictWith('^1.5')).toBe('acme/direct 1.0.0 needs acme/one <1.5.');
  });

  test("locks a new Symfony component within Flex's range, and what has its own numbers outside it", async () => {
    const flex = { extra: { symfony: { require: '6.4.*' } } };
    const { dir, adapter, plan } = await open(await project({ 'acme/bundle': '1.0.0' }, {}, flex));
    expect((await adapter.updateAll(plan({ 'acme/bundle': '1.1.0' }), {})).indirectChanges).toEqual([
      { name: 'symfony/cache-contracts', to: 'v7.0.0' },
      { name: 'symfony/lock', to: 'v6.4.1' },
      { name: 'symfony/maker-bundle', to: 'v1.60.0' },
    ]);
    expect(Object.keys(JSON.parse(textOf(dir, 'composer.lock'))['stability-flags'])).toEqual([]);
  });

  test('a run keeps a path package at its branch, and its commands see that branch', async () => {
    const entry = {
      packageManager: { name: 'composer' },
      ci: { command: 'composer update --dry-run --no-audit' },
    };
    const dir = createRepository({
      '.pmbot.yml': JSON.stringify({ version: '1', packageManagers: [entry] }),
      'composer.json': {
        repositories: [
          { type: 'path', url: 'packages/*' },
          { type: 'composer', url: registry.url },
        ],
        require: { 'me/main': 'dev-main', 'acme/idle': '*' },
      },
      'packages/main/composer.json': { name: 'me/main' },
    });
    await lockAt(dir, env, { 'acme/idle': '1.0.0' });
    commitFiles(dir, {});
    const { code, entry: result } = await pmbotJson(dir, [], env);
    expect([code, result.status]).toEqual([0, 'success']);
    expect(git(dir, 'show', `${result.updateBranch}:composer.lock`)).toBe(
      textOf(dir, 'composer.lock').replaceAll('1.0.0', '1.1.0').trim(),
    );
  });

  test('a path package keeps its locked version and reference, whatever is checked out', async () => {
    const dir = createRepository({
      'composer.json': {
        repositories: [
          { type: 'path', url: 'packages/*' },
          { type: 'composer', url: registry.url },
        ],
        require: { 'me/any': '@dev', 'me/main': 'dev-main', 'acme/idle': '*' },
      },
      'packages/any/composer.json': { name: 'me/any', require: { 'acme/idle': '^1.0' } },
      'packages/main/composer.json': { name: 'me/main' },
    });
    await lockAt(dir, env, { 'acme/idle': '1.0.0' });
    const lock = textOf(dir, 'composer.lock');
    git(dir, 'checkout', '--quiet', '-b', 'other');
    git(dir, 'branch', '-D', 'main');
    const { adapter, plan } = await open(dir);
    await adapter.updateAll([], {});
    expect(textOf(dir, 'composer.lock')).toBe(lock);
    await adapter.updateAll(plan({ 'acme/idle': '1.1.0' }), {});
    expect(textOf(dir, 'composer.lock')).toBe(lock.replaceAll('1.0.0', '1.1.0'));
  });
});
