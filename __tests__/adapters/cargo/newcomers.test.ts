import { expect, it } from '@jest/globals';
import { cargoProject, crateAt } from '../../support/cargo-project.js';
import { git } from '../../support/repository.js';
import { describeWithTools } from '../../support/run.js';

const first = { '1.0.0': {} };
const young = true;
const releasedBefore = new Date(Date.now() - 86_400_000);

describeWithTools(['cargo'], 'transitive crates', () => {
  it('are held to the release age, also where they pin each other, and what is locked stays', async () => {
    const pinning = {
      '0.3.0': { needs: { core: '=1.1.0' } },
      '0.3.1': { needs: { core: '=1.2.0', brand: '1' }, young },
    };
    const project = await cargoProject({
      files: crateAt('.', '[dependencies]\na = "1"\ncore = "1"\nfresh = "1"'),
      before: { a: first, core: first, fresh: { ...first, '1.1.0': { young } } },
      after: {
        a: { '1.1.0': { needs: { left: '0.3', right: '0.3' } } },
        core: { '1.1.0': {}, '1.2.0': { young } },
        ...{ left: pinning, right: pinning, brand: { '1.0.0': { young } } },
      },
      releasedBefore,
    });
    const { indirectChanges } = await project.update({ a: '1.1.0' });
    expect(project.lockedIn()).toEqual(['a 1.1.0', 'core 1.1.0', 'fresh 1.1.0', 'left 0.3.0', 'right 0.3.0']);
    expect(indirectChanges).toContainEqual({ name: 'core', from: '1.0.0', to: '1.1.0' });
    expect(git(project.dir, 'status', '--short')).toBe(' M Cargo.lock');
    await project.cargo('fetch --locked');
  });

  it.each([
    ['a new series', '2'],
    ['a later version of a locked one', '1.1'],
  ])('make an update wait that needs %s', async (_name, b) => {
    const project = await cargoProject({
      files: crateAt('.', '[dependencies]\na = "1"'),
      before: { a: { '1.0.0': { needs: { b: '1' } } }, b: first },
      after: { a: { '1.1.0': { needs: { b } } }, b: { '1.1.0': { young }, '2.0.0': { young } } },
      releasedBefore,
    });
    await expect(project.update({ a: '1.1.0' })).rejects.toMatchObject({
      kind: 'too-young',
      message: expect.stringContaining(`needs b ${b}.0`),
    });
  });

  it('need the Rust of their edition where they declare none, as direct ones do', async () => {
    const late = { edition: '2024' };
    const project = await cargoProject({
      files: crateAt('.', 'rust-version = "1.70"\n[dependencies]\na = "1"\nb = "1"'),
      before: { a: first, b: { '1.0.0': late } },
      after: {
        a: { '1.1.0': { edition: '2021', needs: { c: '1' } }, '1.2.0': late },
        b: { '1.1.0': late },
        c: { ...first, '1.1.0': { edition: '2021' }, '1.2.0': late, '1.3.0': late },
      },
    });
    const [a, b] = await project.adapter.listDependencies({});
    const whyNot = async (dependency, version) =>
      (await project.adapter.inspectRelease(dependency, version, {})).blocked?.message;
    expect(await whyNot(a, '1.2.0')).toContain('1.2.0 needs Rust 1.85, but rust-version allows 1.70.');
    expect(await whyNot(a, '1.1.0')).toBeUndefined();
    expect(await whyNot(b, '1.1.0')).toBeUndefined();
    await project.update({ a: '1.1.0' });
    expect(project.lockedIn()).toEqual(['a 1.1.0', 'b 1.0.0', 'c 1.1.0']);
    const { indirect } = await project.adapter.getEcosystem();
    expect(await indirect.inspect({ name: 'a', version: '1.0.0' }, '1.2.0')).toMatchObject({
      blocked: { code: 'runtime' },
    });
  });

  it('may need a later Rust only on another platform', async () => {
    const project = await cargoProject({
      files: crateAt('.', 'rust-version = "1.70"\n[dependencies]\na = "1"\nb = "1"'),
      before: { a: first, b: first },
      after: {
        a: { '1.1.0': { needs: { late: ['1', 'cfg(target_os = "wasi")'] } } },
        b: { '1.1.0': { needs: { late: '1' } } },
        late: { '1.0.0': { rust: '1.80' } },
      },
    });
    await project.update({ a: '1.1.0' });
    expect(project.lockedIn()).toContain('late 1.0.0');
    git(project.dir, 'restore', '.');
    await expect(project.update({ b: '1.1.0' })).rejects.toMatchObject({
      kind: 'unresolvable',
      message: expect.stringContaining('late 1.0.0 needs Rust 1.80, but rust-version allows 1.70.'),
    });
  });
});
