import { expect, it } from '@jest/globals';
import plugin from '../../../src/adapters/cargo/index.js';
import { Cargo } from '../../../src/toolkit/datasources/cargo/cargo.js';
import { findDefaultIndex } from '../../../src/toolkit/datasources/cargo/default-index.js';
import { DEFAULT_SOURCE, readsDefaultRegistry } from '../../../src/toolkit/datasources/cargo/public.js';
import { Settings } from '../../../src/toolkit/datasources/cargo/settings.js';
import { buildAdapter, buildContext } from '../../support/adapter.js';
import { cargoProject, crateAt } from '../../support/cargo-project.js';
import { fixedIn, startOsv } from '../../support/osv.js';
import { commitFiles, createRepository, git, tempDir } from '../../support/repository.js';
import { describeWithTools, pmbotJson } from '../../support/run.js';

const first = { '1.0.0': {} };
const needing = (needs: Record<string, string>) => ({ '1.0.0': { needs } });
const move = (name: string, to: string, from = '1.0.0') => ({ name, from, to });

describeWithTools(['cargo'], 'advisories and refresh with cargo', () => {
  it('fix in range, by a parent and by a young release, and refresh all but the one that breaks', async () => {
    const { dir, env } = await cargoProject({
      files: crateAt('.', '[dependencies]\ntop = "1"'),
      before: {
        top: needing({ sys: '1', mid: '1', fresh: '1', calm: '1', breaks: '1' }),
        mid: needing({ old: '0.1' }),
        ...{ old: { '0.1.0': {} }, sys: { '1.0.0+2.0': {} }, fresh: first, calm: first, breaks: first },
      },
      after: {
        sys: { '1.0.1+2.1': {} },
        mid: { '1.1.0': { needs: { old: '0.2' } } },
        old: { '0.2.0': {} },
        fresh: { '1.0.1': { young: true, needs: { helper: '1' } } },
        helper: { '1.0.0': { young: true } },
        calm: { '1.1.0': {}, '1.2.0': { yanked: true }, '1.3.0': { young: true }, '2.0.0': {} },
        breaks: { '1.1.0': {} },
      },
    });
    const fixes = Object.entries({ sys: '1.0.1', old: '0.2.0', fresh: '1.0.1' });
    const osv = await startOsv(
      fixes.map(([name, fixed]) =>
        fixedIn(`RUSTSEC-${name}`, name, fixed, { ecosystem: 'crates.io', type: 'SEMVER' }),
      ),
    );
    const ci = {
      command: `cargo update --workspace --locked && ! grep -A1 'name = "breaks"' Cargo.lock | grep -F 1.1.0`,
    };
    commitFiles(dir, {
      '.pmbot.yml': { version: 1, defaults: { ci, refresh: true, advisories: { source: osv.url } } },
    });
    const { entry, updates } = await pmbotJson(dir, [], env).finally(osv.close);

    const lock = git(dir, 'show', `${entry.updateBranch}:Cargo.lock`);
    expect(
      [...lock.matchAll(/name = "(.+)"\s+version = "(.+)"\s+source/g)].map((it) => `${it[1]} ${it[2]}`),
    ).toEqual([
      ...['breaks 1.0.0', 'calm 1.1.0', 'fresh 1.0.1', 'helper 1.0.0'],
      ...['mid 1.1.0', 'old 0.2.0', 'sys 1.0.1+2.1', 'top 1.0.0'],
    ]);
    for (const [name] of fixes) expect(updates[name].advisories).toMatchObject([{ fixed: true }]);
    expect([updates.old.path, updates.breaks.reason.code]).toEqual([['top', 'mid', 'old'], 'ci-failed']);
    expect(git(dir, 'diff', '--name-only', 'main', entry.updateBranch)).toBe('Cargo.lock');
  });

  it('move many copies in three calls, and what they need no further than that', async () => {
    const { dir, env, lockedIn } = await cargoProject({
      files: crateAt('.', '[dependencies]\ntop = "1"'),
      before: {
        top: needing({ a: '1', b: '1', c: '1', twin: '2' }),
        a: needing({ twin: '1', gone: '1' }),
        ...{ b: first, c: first, gone: first, twin: { ...first, '2.0.0': {} } },
      },
      after: {
        a: { '1.1.0': { needs: { twin: '1', b: '1.2' } } },
        b: { '1.1.0': {}, '1.2.0': { needs: { c: '1.1' } }, '1.3.0': {} },
        c: { '1.1.0': {}, '1.2.0': {} },
        gone: { '1.1.0': {} },
        twin: { '1.1.0': {}, '2.1.0': {} },
      },
    });
    const ignoring = buildAdapter(plugin, dir, { env, isIgnored: (name) => name === 'b' });
    await expect(ignoring.updateAll([], {}, [move('twin', '1.1.0'), move('a', '1.1.0')])).rejects.toThrow(
      'a 1.1.0 needs another version of b, which is ignored.',
    );
    git(dir, 'checkout', '.');

    const context = buildContext(dir, { env });
    const [{ run }, calls] = [context.tools, []];
    context.tools.run = (command, args, options) => (calls.push(args[0]), run(command, args, options));
    const moves = [
      ...['a', 'b', 'gone', 'twin'].map((name) => move(name, '1.1.0')),
      move('twin', '2.1.0', '2.0.0'),
    ];
    const { indirectChanges } = await new plugin.core(context, console).updateAll([], {}, moves);
    expect(lockedIn()).toEqual(['a 1.1.0', 'b 1.2.0', 'c 1.1.0', 'top 1.0.0', 'twin 1.1.0', 'twin 2.1.0']);
    expect(indirectChanges).toEqual([
      move('b', '1.2.0'),
      move('c', '1.1.0'),
      { name: 'gone', from: '1.0.0' },
    ]);
    expect(calls.filter((it) => it === 'update')).toHaveLength(3);
  });

  it('move a copy to another series where its user admits that, and name the one that cannot', async () => {
    const { adapter, lockedIn } = await cargoProject({
      files: crateAt('.', '[dependencies]\ntop = "1"'),
      before: { top: needing({ wide: '>=1, <3', held: '~1.0' }), wide: first, held: first },
      after: { wide: { '2.0.0': {}, '2.1.0': {} }, held: { '1.1.0': {} } },
    });
    const moves = [move('wide', '2.0.0'), move('held', '1.1.0')];
    await expect(adapter.updateAll([], {}, moves)).rejects.toThrow(/^top 1.0.0 needs held ~1.0/);
    await adapter.updateAll([], {}, moves.slice(0, 1));
    expect(lockedIn()).toEqual(['held 1.0.0', 'top 1.0.0', 'wide 2.0.0']);
  });

  it('take the built-in sparse index for the default where a setting restates it', async () => {
    const cargoWith = (settings: string) => {
      const env = { CARGO_HOME: tempDir({ 'config.toml': settings }), CARGO_NET_OFFLINE: 'true' };
      const context = buildContext(tempDir(), { env });
      return new Cargo(context, new Settings(context));
    };
    const index = await findDefaultIndex(cargoWith(''), 'a', { offline: true });
    const settings = `source.crates-io.replace-with = "m"\nsource.m.registry = "${index}"\n`;
    expect(await readsDefaultRegistry(cargoWith(settings))).toBe(true);
  });

  it('leave out what a patch supplies, but not what it needs, and keep to the Rust of those who need it', async () => {
    const { adapter } = await cargoProject({
      files: {
        ...crateAt(
          '.',
          'rust-version = "1.70"\n[dependencies]\nfork = "0.1"\n[patch.crates-io]\nfork.path = "fork"',
        ),
        ...crateAt('fork', '[dependencies]\ndeep = "1"'),
      },
      before: { fork: { '0.1.0': {} }, deep: first },
      after: { deep: { '1.1.0': {}, '1.2.0': { rust: '1.80' } } },
    });
    const [locked, { packageOf, indirect }] = [await adapter.listLocked({}), await adapter.getEcosystem({})];
    const fork = { name: 'fork', version: '0.1.0' };
    expect(locked).toEqual([{ name: 'deep', version: '1.0.0', isDirect: false, neededBy: [fork] }]);
    expect((await adapter.listDependencies({})).map(packageOf)).toEqual([undefined]);
    await expect(indirect.rangeOf(fork, 'deep')).rejects.toThrow('does not come from a registry');
    expect((await indirect.releasesOf(locked[0])).map((it) => it.blocked?.code)).toEqual([
      undefined,
      'runtime',
    ]);
  });

  it.each([
    ['nothing is set', undefined, true],
    ['a setting restates the default', DEFAULT_SOURCE.replace('registry+', ''), true],
    ['a mirror stands in', 'sparse+https://mirror.test/', false],
  ])('tell what is public where %s', async (_case, mirror, expected) => {
    const entry = (name: string, source: string) =>
      `[[package]]\nname = "${name}"\nversion = "1.0.0"\nsource = "${source}"\n`;
    const dir = createRepository({
      ...crateAt('.', ''),
      'Cargo.lock': entry('open', DEFAULT_SOURCE) + entry('own', 'sparse+https://own.test/'),
    });
    const settings = mirror ? `source.crates-io.replace-with = "m"\nsource.m.registry = "${mirror}"\n` : '';
    const env = { CARGO_HOME: tempDir({ 'config.toml': settings }), CARGO_NET_OFFLINE: 'true' };
    const { isPublic } = await buildAdapter(plugin, dir, { env }).getEcosystem({});
    const answers = ['open', 'own'].map((name) => isPublic({ name, version: '1.0.0' }));
    expect(await Promise.all(answers)).toEqual([expected, false]);
  });
});
