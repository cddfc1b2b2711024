import { expect, it } from '@jest/globals';
import { describeRefusal } from '../../../src/toolkit/datasources/cargo/failure.js';
import { cargoProject, crateAt } from '../../support/cargo-project.js';
import { git } from '../../support/repository.js';
import { describeWithTools } from '../../support/run.js';

const first = { '1.0.0': {} };

it('keeps the first line of a refusal that it does not know', () => {
  expect(describeRefusal('error: no matching package named `a` found\nlocation searched')).toBe(
    'cargo could not resolve these versions: no matching package named `a` found.',
  );
});

describeWithTools(['cargo'], "a requirement of the project's own that is in the way", () => {
  it.each(['b', 'z'])('is named, with the way out: %s', async (name) => {
    const project = await cargoProject({
      files: crateAt('.', `[dependencies]\nm = "1"\n${name} = ">=1.0.0, <1.2"`),
      before: { m: first, [name]: first },
      after: { m: { '1.1.0': { needs: { [name]: '1.2' } } }, [name]: { '1.1.0': {}, '1.2.0': {} } },
    });
    await expect(project.update({ m: '1.1.0' })).rejects.toMatchObject({
      message: `m 1.1.0 needs ${name} ^1.2, but your package app requires ${name} >=1.0.0, <1.2. Widen that in its Cargo.toml.`,
    });
  });
});

describeWithTools(['cargo'], "the entry's settings for cargo", () => {
  it('raises requirements without a lock, where the text would change', async () => {
    const all = { ...first, '1.0.1': {}, '1.1.0': {} };
    const project = await cargoProject({
      files: crateAt('.', '[dependencies]\na = "1.0.0"\nb = "1.0"\nc = "1"\nd = "*"'),
      before: { a: all, b: all, c: all, d: all },
      locked: [],
      ranges: 'raise',
    });
    const listed = await project.adapter.listDependencies({});
    expect(listed.map(({ current }) => current)).toEqual(['1.0.0', '1.0.1', '1.1.0', '1.1.0']);
    await project.update({ a: '1.1.0', b: '1.1.0' });
    expect(project.read('Cargo.toml')).toContain('a = "1.1.0"\nb = "1.1"\nc = "1"\nd = "*"');
    expect(git(project.dir, 'status', '--short')).toBe(' M Cargo.toml');
  });

  it.each([
    ['auto', ['1.0.0', '2.0.0', '1.1.0', '1.1.0', '1.1.0']],
    ['when-needed', ['1.0.0', '2.0.0', '1.0.0', '1.0.0', '1.0.0']],
    ['raise', ['1.1.0', '2.0.0', '1.1.0', '1.1.0', '1.1.0']],
  ])('moves requirements under ranges: %s', async (ranges, expected) => {
    const { 'tool/Cargo.toml': tool } = crateAt('tool', '[dependencies]\na = "1.0.0"');
    const project = await cargoProject({
      files: {
        'Cargo.toml':
          '[workspace]\nmembers = ["open", "own", "tool"]\ndependencies = { a = "1.0.0", b = "1.0.0" }',
        ...crateAt(
          'open',
          '[dependencies]\na.workspace = true\nb.workspace = true\n[dev-dependencies]\nc = "1.0.0"',
        ),
        ...crateAt('own', 'publish = false\n[dependencies]\na = "1.0.0"'),
        ...{ 'tool/Cargo.toml': tool, 'tool/src/main.rs': '' },
      },
      before: { a: first, b: first, c: first },
      after: { a: { '1.1.0': {} }, b: { '2.0.0': {} }, c: { '1.1.0': {} } },
      ranges,
    });
    await project.update({ a: '1.1.0', b: '2.0.0', c: '1.1.0' });
    const manifests = ['.', 'open', 'own', 'tool'].map((folder) => project.read(`${folder}/Cargo.toml`));
    expect(manifests.join().match(/[12]\.\d\.0/g)).toEqual(expected);
    expect(project.lockedIn()).toEqual(['a 1.1.0', 'b 2.0.0', 'c 1.1.0']);
  });

  it.each([
    [undefined, '2.0.0 needs Rust 1.71, but rust-version allows 1.61. Raise that, or set runtime.'],
    ['1.71', undefined],
    ['any', undefined],
  ])('holds a library without a lock to its Rust, with runtime %s', async (runtime, message) => {
    const { adapter } = await cargoProject({
      files: crateAt('.', 'rust-version = "1.61"\n[dependencies]\na = "1"'),
      before: { a: { '1.0.0': { rust: '1.56' }, '1.1.0': { rust: '1.71' }, '2.0.0': { rust: '1.71' } } },
      locked: [],
      runtime,
    });
    const [{ releases }] = await adapter.listDependencies({});
    expect(releases.map(({ blocked }) => blocked?.message)).toEqual([message]);
    expect(await adapter.listLocked({})).toEqual([]);
  });

  it('holds a member to the Rust of those that build it, and of no other', async () => {
    const { adapter } = await cargoProject({
      files: {
        ...crateAt(
          '.',
          'rust-version = "1.70"\n[workspace]\nmembers = ["tool"]\n[dependencies]\npart.path = "part"',
        ),
        ...crateAt('part', '[dependencies]\na = "1"'),
        ...crateAt('tool', '[dependencies]\nb = "1"'),
      },
      before: { a: first, b: first },
      after: { a: { '1.1.0': { rust: '1.80' } }, b: { '1.1.0': { rust: '1.80' } } },
    });
    const listed = await adapter.listDependencies({});
    const blocked = listed.filter(({ releases }) => releases?.[0].blocked);
    expect(blocked.map(({ name }) => name)).toEqual(['a']);
  });

  it('takes an older indirect crate where the newest needs too new a Rust', async () => {
    const project = await cargoProject({
      files: crateAt('.', '[dependencies]\na = "1"'),
      before: { a: first },
      after: { a: { '1.1.0': { needs: { deep: '1' } } }, deep: { ...first, '1.1.0': { rust: '1.80' } } },
      runtime: '1.70',
    });
    await project.update({ a: '1.1.0' });
    expect(project.lockedIn()).toEqual(['a 1.1.0', 'deep 1.0.0']);
  });

  it('neither lists nor edits an excluded member', async () => {
    const project = await cargoProject({
      files: {
        ...crateAt('.', '[workspace]\nmembers = ["demo"]\n[dependencies]\na = "1.0"'),
        ...crateAt('demo', '[dependencies]\na = "1.0"\nb = "1"'),
      },
      before: { a: first, b: first },
      after: { a: { '1.1.0': {} } },
      ranges: 'raise',
      isExcluded: (path) => path.startsWith('demo/'),
    });
    expect(await project.adapter.listDependencies({})).toMatchObject([{ name: 'a', files: ['Cargo.toml'] }]);
    await project.update({ a: '1.1.0' });
    expect(git(project.dir, 'diff', '--name-only')).toBe('Cargo.lock\nCargo.toml');
  });

  it('names a feature that the new version lacks', async () => {
    const project = await cargoProject({
      files: crateAt('.', '[dependencies]\na = { version = "1", features = ["fast"] }'),
      before: { a: { '1.0.0': { features: ['fast'] } } },
      after: { a: { '1.1.0': {} } },
    });
    await expect(project.update({ a: '1.1.0' })).rejects.toThrow('That version of a has no feature fast.');
  });
});
