import { expect, it } from '@jest/globals';
import plugin from '../../../src/adapters/cargo/index.js';
import { buildAdapter } from '../../support/adapter.js';
import { cargoProject, crateAt } from '../../support/cargo-project.js';
import { createRepository, tempDir, writeFiles } from '../../support/repository.js';
import { describeWithTools } from '../../support/run.js';

const byName = (list) => Object.fromEntries(list.map((dependency) => [dependency.name, dependency]));

describeWithTools(['cargo'], 'listing crates', () => {
  it('lists every table of a workspace, with valid targets only', async () => {
    const fromGit = createRepository(crateAt('remote', ''));
    const first = { '1.0.0': {} };
    const { adapter } = await cargoProject({
      files: {
        'Cargo.toml': `[workspace]\nmembers = ["one", "two"]\npackage.rust-version = "1.70"
[workspace.dependencies]\nzero = "0.1"\nspare = "1"\n[patch.crates-io]\nfixed.path = "fixed"`,
        ...crateAt('fixed', ''),
        ...crateAt('two', '[dependencies]\nzero = "0.1.0"\nfixed = "0.1"\nmodern = "1"'),
        ...crateAt(
          'one',
          `rust-version.workspace = true
[dependencies]\nzero.workspace = true\ntwo = { path = "../two" }\nremote.git = "file://${fromGit}"\nalready = "1"
[dev-dependencies]\ncheck = "1"\n[build-dependencies.gen]\nversion = "1"
[target.'cfg(windows)'.dependencies]\nwin = "1"`,
        ),
      },
      before: {
        ...{ zero: { '0.1.0': {} }, check: first, gen: first, win: first, modern: first },
        already: { '1.0.0': { rust: '1.75' } },
      },
      after: {
        zero: { '0.2.0': {}, '0.1.5': {}, '0.1.6': { yanked: true }, '0.3.0-rc.1': {} },
        gen: { '1.1.0': { rust: '1.70.0' }, '1.2.0': { rust: '1.80' } },
        modern: { '1.1.0': { rust: '1.80' } },
        already: { '1.0.1': { rust: '1.75' } },
      },
    });
    const listed = await adapter.listDependencies({});
    const { zero, gen, check, win, modern, already } = byName(listed);
    expect(listed).toHaveLength(10);
    expect(zero).toMatchObject({
      current: '0.1.0',
      latest: '0.2.0',
      files: ['Cargo.toml', 'two/Cargo.toml'],
      development: false,
      source: { url: 'https://forge.test/crates/zero' },
      releases: [
        { version: '0.1.5', bump: 'patch', inRange: true, publishedAt: '2020-01-01T00:00:00Z' },
        { version: '0.2.0', bump: 'major', inRange: false },
      ],
    });
    expect(gen.releases.map(({ blocked }) => blocked)).toEqual([
      undefined,
      {
        code: 'runtime',
        message: '1.2.0 needs Rust 1.80, but the lock file allows 1.75. Raise that, or set runtime.',
      },
    ]);
    expect([modern.releases[0].blocked, already.releases[0].blocked]).toMatchObject([
      { code: 'runtime' },
      undefined,
    ]);
    expect([check.development, win.current]).toEqual([true, '1.0.0']);
    const skipped = listed.filter(({ skip }) => skip).map(({ name, skip }) => `${name} ${skip.code}`);
    expect(skipped.sort()).toEqual(['fixed patched', 'remote git', 'spare unused', 'two path']);
    expect(adapter.getDefaultCommand()).toEqual({
      command: 'cargo test --workspace --locked',
      hasTests: false,
    });
  });

  it('marks a failed look-up and a stale lock on their own dependency', async () => {
    const first = { '1.0.0': {} };
    const { adapter, registry } = await cargoProject({
      files: crateAt('.', '[dependencies]\na = "1"\nb = "1"\nc = "1"'),
      before: { a: first, b: first, c: first },
      prepare: (dir) => writeFiles(dir, crateAt('.', '[dependencies]\na = "1"\nb = "1"\nc = "2"')),
    });
    registry.files.delete('1/a');
    registry.files.set(
      '1/b',
      `not json\n${registry.files.get('1/b')}`.replace('"yanked":false', '"yanked":true'),
    );
    const { a, b, c } = byName(await adapter.listDependencies({}));
    expect(a.error).toContain('lists no version of a');
    expect(b).toMatchObject({ releases: [], warnings: ['b 1.0.0 has been yanked.'] });
    expect(c.skip.code).toBe('not-locked');
  });

  it.each([
    ['no manifest', {}, /There is no Cargo\.toml/],
    ['a broken manifest', { 'Cargo.toml': '[package]\nname = \n' }, /^Cargo\.toml:2: not valid TOML/],
    [
      'a broken member',
      { 'Cargo.toml': 'workspace.members = ["m"]', 'm/Cargo.toml': '\n\n[package\n' },
      /^m\/Cargo\.toml:3: cargo cannot read/,
    ],
    [
      'a conflict in the lock',
      { ...crateAt('.', ''), 'Cargo.lock': '<<<<<<< a\n>>>>>>> b\n' },
      /Cargo\.lock:1: merge/,
    ],
    [
      'vendored crates that are not there',
      {
        ...crateAt('.', ''),
        '.cargo/config.toml': 'source.crates-io.replace-with = "v"\nsource.v.directory = "vendor"',
      },
      /source\.v, which is not committed/,
    ],
  ])('explains %s', async (_name, files, message) => {
    const adapter = buildAdapter(plugin, createRepository(files), { env: { CARGO_HOME: tempDir() } });
    await expect(adapter.listDependencies({})).rejects.toMatchObject({
      message: expect.stringMatching(message),
      remedy: expect.any(String),
    });
  });

  it('says what to install when there is no cargo', async () => {
    const adapter = buildAdapter(plugin, tempDir(crateAt('.', '')), { env: { PATH: tempDir() } });
    await expect(adapter.listDependencies({})).rejects.toMatchObject({
      kind: 'fatal',
      remedy: expect.stringContaining('Install Rust'),
    });
  });
});
