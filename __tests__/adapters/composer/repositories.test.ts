import { rmSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { loadToolkit } from '../../../src/index.js';
import { buildContext } from '../../support/adapter.js';
import { textOf } from '../../support/planning.js';
import { composerEnv, startComposerRepository } from '../../support/registries/composer.js';
import { tempDir } from '../../support/repository.js';
import { describeWithTools } from '../../support/run.js';
import { PACKAGES, useProject } from './fixtures.js';

describeWithTools(['composer'], "Composer's repositories", () => {
  const { env, served, manifestWith, manifest, open, lockedIn } = useProject();

  test('a private repository gets its credentials, hides its names from the next, and may go down', async () => {
    const packages = { 'acme/right': { 'v1.0.0': {}, 'v1.0.1': {}, 'v1.0.2': {} } };
    const own = await startComposerRepository(packages, {
      authorization: 'Bearer t0ken-of-ours',
      includes: true,
    });
    const COMPOSER_AUTH = JSON.stringify({ bearer: { [new URL(own.url).host]: 't0ken-of-ours' } });
    const files = manifest({
      repositories: [{ type: 'composer', url: own.url }, ...manifestWith().repositories],
    });
    served.registry.requests.length = 0;
    const { dir, adapter, listed, plan } = await open(files, { env: { ...env, COMPOSER_AUTH } });
    try {
      expect(listed['acme/right'].latest).toBe('v1.0.2');
      await adapter.updateAll(plan({ 'acme/right': 'v1.0.1' }), {});
      expect(lockedIn(dir)['acme/right']).toBe('v1.0.1');
      expect(
        served.registry.requests.filter(({ headers, url }) => headers.authorization || url.includes('right')),
      ).toEqual([]);
      expect((await open(files)).listed['acme/right'].error).toMatch(/401.*\n.*credentials/);
    } finally {
      await own.close();
    }
    rmSync(env.COMPOSER_CACHE_DIR, { recursive: true });
    await expect(adapter.updateAll(plan({ 'acme/right': 'v1.0.2' }), {})).rejects.toMatchObject({
      kind: 'unavailable',
    });
  });

  test('a repository with only providers-url is read, and asked for nothing that it does not list', async () => {
    const old = await startComposerRepository(
      { 'acme/right': { 'v1.0.0': {}, 'v1.0.1': {} } },
      { providers: true },
    );
    try {
      const { dir, adapter, listed, plan } = await open(
        manifest({ repositories: [{ type: 'composer', url: old.url }, ...manifestWith().repositories] }),
      );
      expect([listed['acme/right'].latest, listed['acme/left'].latest]).toEqual(['v1.0.1', '2.0.0']);
      expect(old.requests).toHaveLength(3);
      await adapter.updateAll(plan({ 'acme/right': 'v1.0.1' }), {});
      expect(lockedIn(dir)['acme/right']).toBe('v1.0.1');
    } finally {
      await old.close();
    }
  });

  test('the toolkit has them as a datasource', async () => {
    const { datasources } = await loadToolkit();
    const source = datasources.composer(buildContext(tempDir(), { env }), { registry: served.registry.url });
    expect((await source.lookUp('Acme/Right')).versions).toEqual(
      ['v2.0.0', 'v1.1.0', 'v1.0.0'].map((version) => ({ version, publishedAt: '2020-01-01T00:00:00.000Z' })),
    );
    await expect(source.lookUp('acme/gone')).rejects.toThrow('lists it');
  });

  test("a mirror in the user's settings stays out of the lock", async () => {
    const at = (version: string) => ({
      dist: { type: 'tar', url: `${served.registry.url}/dist/acme/right/${version}.tar` },
    });
    const root = {
      'notify-batch': '/downloads/',
      mirrors: [{ 'dist-url': '/dists/%package%.%type%', preferred: true }],
    };
    const mirror = await startComposerRepository(
      { ...PACKAGES, 'acme/right': { 'v1.1.0': at('v1.1.0'), 'v1.2.0': {} } },
      { root },
    );
    try {
      const setting = { env: composerEnv({ mirror: { type: 'composer', url: mirror.url } }) };
      const { dir, adapter, plan } = await open(manifest({ repositories: undefined }), setting);
      await adapter.updateAll(plan({ 'acme/right': 'v1.1.0' }), {});
      expect(lockedIn(dir)['acme/right']).toBe('v1.1.0');
      expect(textOf(dir, 'composer.lock')).not.toContain(mirror.url);
      await expect(adapter.updateAll(plan({ 'acme/right': 'v1.2.0' }), {})).rejects.toMatchObject({
        kind: 'fatal',
        message: expect.stringContaining('into the lock'),
      });
    } finally {
      await mirror.close();
    }
  });
});
