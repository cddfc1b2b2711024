import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import plugin from '../../../src/adapters/ruby/index.js';
import { buildAdapter } from '../../support/adapter.js';
import { listByName, textOf } from '../../support/planning.js';
import { buildGems, bundlerEnv, serveGems } from '../../support/registries/gems.js';
import { tempDir } from '../../support/repository.js';
import { describeWithTools } from '../../support/run.js';
import { BUMP, gemSection, gemspec, lockOf, section } from './fixtures.js';

const many = Object.fromEntries(Array.from({ length: 6 }, (_, minor) => [`1.${minor}.0`, {}]));
const HOST = { needs: { above: '>= 0', beside: '>= 0', idle: '>= 0' } };
const GEMS = {
  one: many,
  two: many,
  ignored: { '1.0.0': { needs: { one: '< 1.5', hidden: '>= 0' } } },
  // Its first release had no cap, which is no way out.
  hidden: { '0.1.0': {}, '1.0.0': { needs: { two: '< 1.5' } } },
  frame: { '6.0.0': { needs: { core: '~> 1.0' } }, '6.1.0': { needs: { core: '~> 2.0' } } },
  core: { '1.0.0': {}, '1.0.1': {}, '1.0.2': {}, '2.0.0': {} },
  host: { '1.0.0': HOST, '1.0.1': HOST },
  above: { '1.0.0': { needs: { frame: '< 6.1' } }, '1.1.0': { needs: { frame: '< 7' } } },
  beside: { '1.0.0': { needs: { core: '~> 1.0' } }, '1.1.0': { needs: { core: '>= 1' } } },
  idle: { '1.0.0': {}, '1.1.0': {}, '2.0.0': {} },
  strict: { '1.0.0': { needs: { core: '~> 1.0' } } },
};

describeWithTools(['ruby', 'bundle'], 'resolving with Bundler', () => {
  const env = bundlerEnv();
  let registry;
  beforeAll(async () => {
    registry = await serveGems(await buildGems(GEMS));
  });
  afterAll(() => registry.close());

  /** The lock's section for gems such as `frame 6.0.0`, or `core` for its 1.0.0. */
  const locked = (...gems: string[]) =>
    gemSection(
      registry.url,
      ...gems.sort().flatMap((gem) => {
        const [name, version = '1.0.0'] = gem.split(' ');
        const needs = Object.entries(GEMS[name][version].needs ?? {}).map(
          ([it, range]) => `  ${it} (${range})`,
        );
        return [`${name} (${version})`, ...needs.map((line) => line.replace(' (>= 0)', ''))];
      }),
    );
  const gemfile = (...lines: string[]) => [`source "${registry.url}"`, ...lines, ''].join('\n');
  const project = (direct: string[], indirect: string[]) => {
    const names = direct.map((gem) => gem.split(' ')[0]).sort();
    return {
      Gemfile: gemfile(...names.map((name) => `gem "${name}"`)),
      'Gemfile.lock': lockOf([locked(...direct, ...indirect)], names),
    };
  };
  const open = async (dir: string, setting = {}) => {
    const adapter = buildAdapter(plugin, dir, { env, ...setting });
    return { dir, adapter, ...(await listByName(adapter)) };
  };
  const BELOW = ['above', 'beside', 'core', 'idle'];

  test('links an ignored gem that caps an update, and names an indirect one', async () => {
    const dir = tempDir(project(['one', 'two', 'ignored'], ['hidden']));
    const { adapter, listed, plan } = await open(dir, { isIgnored: (name) => name === 'ignored' });
    const [link] = adapter.findLinks(Object.values(listed));
    expect(['1.4.0', '1.5.0'].map((version) => link.findConflict('1.0.0', version))).toEqual([
      undefined,
      'ignored 1.0.0 needs one < 1.5.',
    ]);
    await expect(adapter.updateAll(plan({ two: '1.5.0' }), {})).rejects.toThrow(
      'hidden 1.0.0 needs two < 1.5. No release of hidden goes with two 1.5.0 yet. Update or drop ignored, through which hidden comes in.',
    );
  });

  test('moves the indirect gems that are in the way, above, below and beside, and no other', async () => {
    const { adapter, plan } = await open(tempDir(project(['frame 6.0.0', 'host'], BELOW)));
    expect((await adapter.updateAll(plan({ frame: '6.1.0' }), {})).indirectChanges).toEqual([
      { name: 'above', from: '1.0.0', to: '1.1.0' },
      { name: 'beside', from: '1.0.0', to: '1.1.0' },
      { name: 'core', from: '1.0.0', to: '2.0.0' },
    ]);
  });

  test('leaves the gems below an update where they are, and those that were yanked', async () => {
    const files = project(['host', 'frame 6.0.0', 'one'], BELOW);
    const lock = files['Gemfile.lock'].replace(/(one|idle) \(1.0.0/g, '$1 (1.0.0.1');
    const { dir, adapter, plan } = await open(tempDir({ ...files, 'Gemfile.lock': lock }));
    await adapter.updateAll(plan({ host: '1.0.1' }), {});
    expect(textOf(dir, 'Gemfile.lock')).toBe(lock.replace('host (1.0.0', 'host (1.0.1'));
  });

  test('lists what is locked, moves one gem exactly, and names who holds it', async () => {
    const files = project(['frame 6.0.0', 'host', 'strict'], BELOW);
    const { dir, adapter, plan } = await open(tempDir(files));
    expect(await adapter.listLocked()).toContainEqual({
      ...{ name: 'frame', version: '6.0.0', isDirect: true },
      neededBy: [{ name: 'above', version: '1.0.0', range: '< 6.1' }],
    });
    const move = (to: string) => adapter.updateAll([], {}, [{ name: 'core', from: '1.0.0', to }]);
    expect((await move('1.0.1')).indirectChanges).toEqual([]);
    expect([textOf(dir, 'Gemfile'), textOf(dir, 'Gemfile.lock')]).toEqual([
      files.Gemfile,
      files['Gemfile.lock'].replace('core (1.0.0', 'core (1.0.1'),
    ]);
    await expect(move('2.0.0')).rejects.toMatchObject({ kind: 'unresolvable' });
    await expect(adapter.updateAll(plan({ frame: '6.1.0' }), {})).rejects.toThrow(
      'core 2.0.0 would fit, but strict 1.0.0 needs core ~> 1.0. Update or drop strict.',
    );
  });

  const library = () => {
    const own = (remote: string) =>
      section(
        'PATH',
        `remote: ${remote}`,
        'specs:',
        '  mine (0.1.0)',
        '    core (~> 1.0)',
        '    idle (>= 1.0, < 2)',
      );
    return {
      'mine.gemspec': gemspec(
        'mine',
        '  s.add_dependency "core", "~> 1.0"\n  s.add_runtime_dependency("idle", [">= 1.0", "< 2"])\n',
      ),
      Gemfile: gemfile('gemspec', 'gem "one", "~> 1.0"'),
      'Gemfile.lock': lockOf([own('.'), locked('core', 'idle', 'one')], ['mine!', 'one (~> 1.0)']),
      Appraisals: '',
      'gemfiles/old.gemfile': gemfile('gem "core", "1.0.0"', 'gemspec path: "../"'),
      'gemfiles/old.gemfile.lock': lockOf([own('..'), locked('core', 'idle')], ['core (= 1.0.0)', 'mine!']),
    };
  };

  test("under auto, a gemspec's range changes only when needed, and Appraisal's locks follow", async () => {
    const files = library();
    const { dir, adapter, plan } = await open(tempDir(files), { ranges: 'auto' });
    const { notes } = await adapter.updateAll(plan({ core: '1.0.1', idle: '2.0.0', one: '1.1.0' }), {});
    expect(textOf(dir, 'mine.gemspec')).toBe(files['mine.gemspec'].replace('< 2', '< 3'));
    expect(textOf(dir, 'Gemfile')).toBe(files.Gemfile.replace('~> 1.0', '~> 1.1'));
    expect(textOf(dir, 'gemfiles/old.gemfile.lock')).toBe(
      files['gemfiles/old.gemfile.lock'].replace('< 2', '< 3').replace('idle (1.0.0', 'idle (2.0.0'),
    );
    expect(notes).toEqual([expect.stringContaining('appraisal install')]);
    expect(adapter.listTrackedFiles()).toEqual([
      'Gemfile',
      'mine.gemspec',
      'Gemfile.lock',
      'gemfiles/old.gemfile.lock',
    ]);
  });

  test('excluded files are not listed and not followed', async () => {
    const isExcluded = (path: string) => /gemspec|gemfiles/.test(path);
    const { adapter, listed } = await open(tempDir(library()), { ranges: 'auto', isExcluded });
    expect(listed.idle).toMatchObject({
      files: [],
      skip: { message: 'mine.gemspec matches a pattern of exclude.' },
    });
    expect(adapter.listTrackedFiles()).not.toContain('gemfiles/old.gemfile.lock');
  });

  test('the lock of another gemfile that reads this one follows, or is named', async () => {
    const lock = (...more: string[]) =>
      lockOf([locked('core', 'idle', ...more)], ['core (~> 1.0)', 'idle (~> 1.0)', ...more]);
    const files = {
      Gemfile: gemfile(
        'gem "core", "~> 1.0"',
        'gem "idle", "~> 1.0"',
        'gem "one" if __FILE__.end_with?(".next")',
      ),
      'Gemfile.lock': lock(),
      'Gemfile.next.lock': lock('one'),
      'gemfiles/strict.gemfile': 'eval_gemfile "../Gemfile"\ngem "strict"\n',
      'gemfiles/strict.gemfile.lock': lock('strict'),
      'Gemfile_boot.lock': lock(),
      'docs/Gemfile': 'raise "not to be run"',
      'docs/Gemfile.lock': lock(),
    };
    const dir = tempDir(files);
    symlinkSync('Gemfile', join(dir, 'Gemfile.next'));
    const { adapter, plan } = await open(dir);
    const { notes } = await adapter.updateAll(plan({ core: '2.0.0' }), BUMP);
    expect(textOf(dir, 'Gemfile')).toBe(files.Gemfile.replace('~> 1.0', '~> 2.0'));
    expect(textOf(dir, 'Gemfile.next.lock')).toBe(lock('one').replace(/(core \((?:~> )?)1/g, '$12'));
    expect(textOf(dir, 'gemfiles/strict.gemfile.lock')).toBe(lock('strict'));
    expect(notes).toEqual([
      expect.stringMatching(/^Gemfile_boot.lock was not updated/),
      expect.stringMatching(
        /^gemfiles\/strict.gemfile.lock was not updated.* strict 1.0.0 needs core ~> 1.0/,
      ),
    ]);
  });
});
