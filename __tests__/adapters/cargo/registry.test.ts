import { expect, it } from '@jest/globals';
import { Cargo } from '../../../src/toolkit/datasources/cargo/cargo.js';
import { findDefaultIndex } from '../../../src/toolkit/datasources/cargo/default-index.js';
import plugin from '../../../src/adapters/cargo/index.js';
import { Settings } from '../../../src/toolkit/datasources/cargo/settings.js';
import { buildAdapter } from '../../support/adapter.js';
import { cargoProject, crateAt, registryWith } from '../../support/cargo-project.js';
import { createRepository, tempDir, writeFiles } from '../../support/repository.js';
import { describeWithTools } from '../../support/run.js';

const first = { '1.0.0': {} };
const second = { '1.1.0': {} };

describeWithTools(['cargo'], 'crate registries', () => {
  it('sends a token to its own registry alone', async () => {
    const token = 'registry-token-1234';
    const company = await registryWith({ inner: first }, { token });
    const project = await cargoProject({
      files: {
        ...crateAt('.', '[dependencies]\na = "1"\ninner = { version = "1", registry = "our-own" }'),
        '.cargo/config.toml': `registries.our-own = { index = "${company.index}", credential-provider = "cargo:token" }`,
      },
      before: { a: first },
      after: { a: second, inner: { '9.0.0': {} } },
      env: { CARGO_REGISTRIES_OUR_OWN_TOKEN: token },
      releasedBefore: new Date(Date.now() - 86_400_000),
    });
    company.publish({
      inner: { '1.1.0': { needs: { part: '1' } } },
      part: { ...first, '1.1.0': { young: true } },
    });
    expect(await project.adapter.listDependencies({})).toMatchObject([
      { latest: '1.1.0' },
      { latest: '1.1.0' },
    ]);
    await project.update({ a: '1.1.0', inner: '1.1.0' });
    expect(project.lockedIn()).toEqual(['a 1.1.0', 'inner 1.1.0', 'part 1.0.0']);
    expect(project.registry.requests.filter(({ headers }) => headers.authorization)).toEqual([]);
    expect(project.read('Cargo.lock')).not.toContain(project.registry.url);

    const list = () => buildAdapter(plugin, project.dir, { env: project.registry.env }).listDependencies({});
    expect(await list()).toMatchObject([
      { releases: [] },
      { error: expect.stringContaining('needs a token') },
    ]);
    writeFiles(project.env.CARGO_HOME, { 'credentials.toml': `registries.our-own.token = "${token}"` });
    expect(await list()).toMatchObject([{ releases: [] }, { releases: [] }]);
  });

  it('reads an index in git, and one in a folder', async () => {
    const { files } = await registryWith({ a: { ...first, '2.0.0': {} }, b: { ...first, '3.0.0': {} } });
    const index = createRepository({ 'config.json': files.get('config.json')!, '1/a': files.get('1/a')! });
    const dir = createRepository({
      ...crateAt('.', '[dependencies]\na = { version = "1", registry = "old" }\nb = "1"'),
      '.cargo/config': 'source.crates-io.replace-with = "here"\nsource.here.local-registry = "crates"',
      'crates/index/1/b': files.get('1/b')!,
    });
    const env = { CARGO_HOME: tempDir(), CARGO_REGISTRIES_OLD_INDEX: `file://${index}` };
    const listed = await buildAdapter(plugin, dir, { env }).listDependencies({});
    expect(listed.map(({ latest }) => latest)).toEqual(['2.0.0', '3.0.0']);
  });

  it('learns the default index from cargo, offline', async () => {
    const env = { CARGO_HOME: tempDir(), CARGO_NET_OFFLINE: 'true' };
    const { context } = buildAdapter(plugin, tempDir(), { env });
    const settings = new Settings(context);
    expect(settings.locate('crates-io')).toEqual({ kind: 'default' });
    expect(await findDefaultIndex(new Cargo(context, settings), 'a')).toMatch(
      /^sparse\+https:\/\/index\.[a-z.]+\/$/,
    );
  });
});
