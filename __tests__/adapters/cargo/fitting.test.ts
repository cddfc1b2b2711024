import { expect, it } from '@jest/globals';
import { loadToolkit } from '../../../src/toolkit/load.js';
import { buildContext } from '../../support/adapter.js';
import { BUMP, cargoProject, crateAt, registryWith } from '../../support/cargo-project.js';
import { git, tempDir } from '../../support/repository.js';
import { describeWithTools, pmbotJson } from '../../support/run.js';

const first = { '1.0.0': {} };

describeWithTools(['cargo'], 'crates that must fit', () => {
  it('are tied by a pin or as a family, and only fitted by a minimum', async () => {
    const names = ['codec', 'macros', 'rand', 'rand_extra', 'user', 'log', 'glow', 'glow_extra'];
    const { dir, env } = await cargoProject({
      files: crateAt('.', `[dependencies]\n${names.map((name) => `${name} = "1"`).join('\n')}`),
      before: {
        ...{ macros: first, rand: first, log: first, glow: first },
        codec: { '1.0.0': { needs: { macros: '=1.0.0' } } },
        rand_extra: { '1.0.0': { needs: { rand: '1' } } },
        glow_extra: { '1.0.0': { needs: { glow: '1' } } },
        user: { '1.0.0': { needs: { rand: '1', log: '1' } } },
      },
      after: {
        codec: { '1.1.0': { needs: { macros: '=1.1.0' } } },
        macros: { '1.1.0': {}, '1.2.0': {} },
        rand: { '2.0.0': {} },
        rand_extra: { '2.0.0': { needs: { rand: '2' } } },
        glow: { '2.0.0': {} },
        user: { '1.1.0': { needs: { rand: '2', log: '1.1' } }, '1.2.0': { needs: { log: '1.2' } } },
        log: { '1.1.0': {}, '1.2.0': { young: true } },
      },
    });
    const { entry, updates } = await pmbotJson(dir, ['--verify', 'true', '--bump', 'major'], env);
    expect(entry.trials).toBe(1);
    const delivered = names.map((name) => updates[name].status === 'success' && updates[name].version);
    expect(delivered).toEqual(['1.1.0', '1.1.0', '2.0.0', '2.0.0', '1.1.0', '1.1.0', false, false]);
    const tiedTo = (name: string) =>
      names.filter((it) => updates[it].unit && updates[it].unit === updates[name].unit);
    expect(['codec', 'rand', 'user'].map(tiedTo)).toEqual([['codec', 'macros'], ['rand', 'rand_extra'], []]);
    expect(updates.macros.withheld[0].reason.message).toContain('codec 1.1.0 needs macros =1.1.0.');
    expect(updates.user.withheld[0].reason.message).toMatch(/needs log 1\.2\..*younger/);
    expect(updates.glow.reason.message).toContain('glow_extra 1.0.0 needs glow 1, and the two share');
  });

  it('raise another direct dependency only as far as they need', async () => {
    const project = await cargoProject({
      files: crateAt('.', '[dependencies]\na = "1"\nb = "1"'),
      before: { a: first, b: first },
      after: { a: { '1.1.0': { needs: { b: '1.1' } } }, b: { '1.1.0': {}, '1.2.0': {} } },
    });
    const { indirectChanges } = await project.update({ a: '1.1.0' });
    expect(indirectChanges).toEqual([{ name: 'b', from: '1.0.0', to: '1.1.0' }]);
  });

  it('let an indirect crate that pins them move, or name it', async () => {
    const project = await cargoProject({
      files: crateAt('.', '[dependencies]\na = "1"\nb = "1"'),
      before: {
        a: first,
        b: { '1.0.0': { needs: { mid: '1' } } },
        mid: { '1.0.0': { needs: { a: '=1.0.0' } } },
      },
      after: { a: { '1.1.0': {}, '1.2.0': {} }, mid: { '1.1.0': { needs: { a: '=1.1.0' } } } },
    });
    await expect(project.update({ a: '1.2.0' })).rejects.toMatchObject({
      message: expect.stringMatching(/^mid 1\.\d\.0 needs a =1\.\d\.0\. Wait/),
      log: expect.stringMatching(/^error: failed to select/),
    });
    const { indirectChanges } = await project.update({ a: '1.1.0' });
    expect(indirectChanges).toEqual([{ name: 'mid', from: '1.0.0', to: '1.1.0' }]);
  });

  it('gain a second copy only where it is needed', async () => {
    const project = await cargoProject({
      files: crateAt('.', '[dependencies]\na = "1"\nb = "1"\nuser = "1"'),
      before: { a: first, b: first, user: { '1.0.0': { needs: { a: '>=1, <3', b: '1' } } } },
      after: { a: { '2.0.0': {} }, b: { '2.0.0': {} } },
    });
    await project.update({ a: '2.0.0', b: '2.0.0' }, BUMP);
    expect(project.lockedIn()).toEqual(['a 2.0.0', 'b 1.0.0', 'b 2.0.0', 'user 1.0.0']);
  });

  it('are listed as locked, and one copy moves exactly', async () => {
    const project = await cargoProject({
      files: crateAt('.', '[dependencies]\na = "1"\ndeep = "2"'),
      before: { a: { '1.0.0': { needs: { deep: '>=1, <1.3' } } }, deep: { ...first, '2.0.0': {} } },
      after: { deep: { '1.1.0': {}, '1.2.0': {}, '1.3.0': {}, '2.1.0': {} } },
    });
    expect(await project.adapter.listLocked({})).toEqual([
      { name: 'a', version: '1.0.0', isDirect: true, neededBy: [] },
      { name: 'deep', version: '1.0.0', isDirect: false, neededBy: [{ name: 'a', version: '1.0.0' }] },
      { name: 'deep', version: '2.0.0', isDirect: true, neededBy: [] },
    ]);
    const move = (from: string, to: string) =>
      project.adapter.updateAll([], {}, [{ name: 'deep', from, to }]);
    expect((await move('1.0.0', '1.1.0')).indirectChanges).toEqual([]);
    expect(project.lockedIn()).toEqual(['a 1.0.0', 'deep 1.1.0', 'deep 2.0.0']);
    expect(git(project.dir, 'status', '--short')).toBe(' M Cargo.lock');
    for (const to of ['1.3.0', '2.0.0'])
      await expect(move('1.1.0', to)).rejects.toMatchObject({ kind: 'unresolvable' });
  });

  it('are looked up by the toolkit, in the default registry or at an address', async () => {
    const { env, index } = await registryWith({ a: { ...first, '1.1.0': { yanked: true } } });
    const { cargo } = (await loadToolkit()).datasources;
    const expected = {
      versions: [{ version: '1.0.0', publishedAt: '2020-01-01T00:00:00Z' }, { withdrawn: true }],
      source: { url: 'https://forge.test/crates/a' },
    };
    expect(await cargo(buildContext(tempDir(), { env })).lookUp('a')).toMatchObject(expected);
    const bare = buildContext(tempDir(), { env: { CARGO_HOME: tempDir() } });
    expect(await cargo(bare, { registry: index }).lookUp('a')).toMatchObject(expected);
  });
});
