import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from '@jest/globals';
import { BUMP, cargoProject, crateAt } from '../../support/cargo-project.js';
import { createRepository, git, writeFiles } from '../../support/repository.js';
import { describeWithTools, mustRun } from '../../support/run.js';

const first = { '1.0.0': {} };
const changedIn = (dir: string) => git(dir, 'diff', '--name-only').split('\n').filter(Boolean);

describeWithTools(['cargo'], 'updating crates', () => {
  it('locks exactly what was asked for, and without bumpConfig changes the lock alone', async () => {
    const project = await cargoProject({
      files: crateAt('.', '[dependencies]\na = "1.0"\nb = "1.0"\nmacros = "1.0"'),
      before: { a: { '1.0.0': { needs: { macros: '=1.0.0', c: '1' } } }, b: first, c: first, macros: first },
      after: {
        a: { '1.1.0+meta.1': { needs: { macros: '=1.1.0', c: '1', d: '1' } }, '1.2.0': {} },
        ...{ macros: { '1.1.0': {} }, b: { '1.1.0': {} }, c: { '1.1.0': {} }, d: first },
      },
    });
    await project.update({});
    expect(changedIn(project.dir)).toEqual([]);
    await expect(project.update({ a: '1.1.0+meta.1', macros: '1.0.0' })).rejects.toMatchObject({
      kind: 'unresolvable',
      log: expect.stringContaining('failed to select a version for `macros`'),
    });

    const result = await project.update({ a: '1.1.0+meta.1', macros: '1.1.0' });
    expect(project.lockedIn()).toEqual(['a 1.1.0+meta.1', 'b 1.0.0', 'c 1.0.0', 'd 1.0.0', 'macros 1.1.0']);
    expect(result.indirectChanges).toEqual([{ name: 'd', to: '1.0.0' }]);
    expect(changedIn(project.dir)).toEqual(['Cargo.lock']);
  });

  it('does not let an update drag along a dependency that is ignored', async () => {
    const project = await cargoProject({
      files: crateAt('.', '[dependencies]\na = "1"\nb = "1"'),
      before: { a: first, b: first },
      after: { a: { '1.1.0': { needs: { b: '1.1' } } }, b: { '1.1.0': {} } },
    });
    project.adapter.context.isIgnored = (name) => name === 'b';
    await expect(project.update({ a: '1.1.0' })).rejects.toThrow('another version of b, which is ignored');
  });

  it('moves both tables of one file, and no other byte', async () => {
    const manifest = (version: string) =>
      [
        '\uFEFF[package] # 0.1',
        'name = "app"\r\nversion = "0.1.0"',
        `[workspace.dependencies]\r\na\t= { version = '~${version}' } # was 0.1`,
        `[dependencies]\r\na = "${version}"\r\nb = "0.1"`,
        '[dev-dependencies]\r\na.workspace = true',
      ].join('\r\n');
    const project = await cargoProject({
      files: { 'Cargo.toml': manifest('0.1'), 'src/lib.rs': '' },
      before: { a: { '0.1.0': {} }, b: { '0.1.0': {} } },
      after: { a: { '0.2.3': {} } },
    });
    await project.update({ a: '0.2.3' }, BUMP);
    expect(project.read('Cargo.toml')).toBe(manifest('0.2'));
    expect(project.lockedIn()).toEqual(['a 0.2.3', 'b 0.1.0']);
    await project.cargo('fetch --locked');
  });

  it('tells apart a renamed crate that is locked twice', async () => {
    const project = await cargoProject({
      files: crateAt('.', '[dependencies]\nx = { package = "a", version = "1.0" }\na = "0.9"'),
      before: { a: { '0.9.0': {}, '1.0.0': {} } },
      after: { a: { '0.9.1': {}, '1.1.0': {} } },
    });
    const older = (await project.adapter.listDependencies({})).find(({ current }) => current === '0.9.0');
    expect(older.releases.map(({ blocked }) => blocked?.code)).toEqual([
      undefined,
      'declared-twice',
      'declared-twice',
    ]);
    await project.update({ 'a@1.0.0': '1.1.0' }, BUMP);
    expect(project.lockedIn()).toEqual(['a 0.9.0', 'a 1.1.0']);
    expect(project.read('Cargo.toml')).toContain('x = { package = "a", version = "1.1" }\na = "0.9"');
  });

  it.each([
    ['3', 'version = 3\n', '\r\n'],
    ['2', '', '\n'],
  ])('keeps a lock in format %s, with its line ends and git sources', async (_format, line, lineEnd) => {
    const remote = createRepository(crateAt('remote', ''));
    git(remote, 'branch', 'fix/it');
    const project = await cargoProject({
      files: crateAt(
        '.',
        `[dependencies]\na = "1"\nremote = { git = "file://${remote}", branch = "fix/it" }`,
      ),
      before: { a: first },
      after: { a: { '1.1.0': {} } },
      prepare(dir) {
        const lock = readFileSync(join(dir, 'Cargo.lock'), 'utf8').replace(/^version = \d\n/m, line);
        writeFiles(dir, { 'Cargo.lock': lock.replace('%2F', '/').replaceAll('\n', lineEnd) });
      },
    });
    const withoutA = () => project.read('Cargo.lock').replace(/"1\.[01]\.0"|checksum = ".*"/g, '');
    const original = withoutA();
    expect((await project.update({ a: '1.1.0' })).notes).toEqual([]);
    expect(project.lockedIn()).toContain('a 1.1.0');
    expect(withoutA()).toBe(original);
    await project.cargo('fetch --locked');
  });

  it('moves a library without a lock only past its range, and leaves no lock', async () => {
    const project = await cargoProject({
      files: crateAt('.', '[dependencies]\na = "1.0"'),
      before: { a: { ...first, '1.4.0': {}, '2.1.0': {} } },
      locked: [],
    });
    expect(await project.adapter.listDependencies({})).toMatchObject([
      { current: '1.4.0', releases: [{ version: '2.1.0', inRange: false }] },
    ]);
    await project.update({ a: '2.1.0' }, BUMP);
    expect(project.read('Cargo.toml')).toContain('a = "2.1"');
    expect(existsSync(join(project.dir, 'Cargo.lock'))).toBe(false);
    expect(project.adapter.getDefaultCommand().command).toBe('cargo test --workspace');
  });

  it('refreshes the lock of a neighbour that depends on it by path, and of no other', async () => {
    const project = await cargoProject({
      files: {
        ...crateAt('.', '[dependencies]\na = "1"'),
        ...crateAt('fuzz', '[workspace]\n[dependencies]\napp.path = ".."\nb = "1"'),
        ...crateAt('other', '[workspace]\n[dependencies]\na = "1"'),
      },
      before: { a: first, b: first },
      after: { a: { '2.0.0': {}, '2.1.0': {} }, b: { '1.1.0': {} } },
      locked: ['.', 'fuzz', 'other'],
    });
    const { notes } = await project.update({ a: '2.0.0' }, BUMP);
    expect(project.lockedIn('fuzz/Cargo.lock')).toEqual(['a 2.0.0', 'b 1.0.0']);
    expect(changedIn(project.dir)).toEqual(project.adapter.listTrackedFiles().sort());
    expect(notes).toEqual([expect.stringContaining('fuzz/Cargo.lock')]);
    await project.cargo('fetch --locked', 'fuzz');
  });

  it('vendors the new versions where crates are committed', async () => {
    const settings =
      '# Offline\n[source.crates-io]\nreplace-with = "kept"\n[source.kept]\ndirectory = "vendor"\n';
    const project = await cargoProject({
      files: crateAt('.', '[dependencies]\na = "1"'),
      before: { a: { '1.0.0': { needs: { b: '1' } } }, b: first },
      after: { a: { '1.1.0': {} } },
      async prepare(cwd, env) {
        await mustRun('cargo', ['vendor', '--respect-source-config'], { cwd, env });
        writeFiles(cwd, { '.cargo/config.toml': settings });
      },
    });
    await project.update({ a: '1.1.0' });
    expect(project.read('.cargo/config.toml')).toBe(settings);
    expect(existsSync(join(project.dir, 'vendor/b'))).toBe(false);
    expect(project.adapter.listTrackedFiles()).toContain('vendor');
    expect(await project.cargo('tree --frozen')).toContain('a v1.1.0');
  });

  it('blames nothing when the registry fails', async () => {
    const project = await cargoProject({
      files: crateAt('.', '[dependencies]\na = "1"'),
      before: { a: first },
      after: { a: { '1.1.0': {} } },
    });
    await project.adapter.listDependencies({});
    project.registry.state.status = 403;
    await expect(project.update({ a: '1.1.0' })).rejects.toMatchObject({ kind: 'unavailable' });
    await project.registry.close();
    await expect(project.update({ a: '1.1.0' })).rejects.toMatchObject({ kind: 'unavailable' });
  });
});
