import { cpSync } from 'node:fs';
import { afterAll, beforeAll } from '@jest/globals';
import plugin from '../../../src/adapters/composer/index.js';
import { buildAdapter } from '../../support/adapter.js';
import { listByName, textOf } from '../../support/planning.js';
import { composerEnv, lockAt, startComposerRepository } from '../../support/registries/composer.js';
import { tempDir, writeFiles } from '../../support/repository.js';

const YOUNG = '2030-01-01T00:00:00+00:00';
export const releasedBefore = new Date('2025-01-01');
export const BUMP = { bumpConfig: { defaultBumpRule: 'major' } };
export const GIT = { type: 'git', url: 'https://code.example.test/acme/left.git', reference: 'bbbbbbbbbb' };
export const PACKAGES = {
  'acme/left': {
    '1.0.0': { require: { 'acme/deep': '^1.0' } },
    '1.1.0': { require: { 'acme/deep': '^1.0', 'acme/right': '^1.0', 'ext-absent': '*' } },
    '1.2.0': { require: { 'acme/deep': '^1.3' } },
    '1.3.0': { require: { 'acme/deep': '^2.0@beta' } },
    '1.4.0': { require: { php: '>=7.3' } },
    '1.5.0-beta1': {},
    '2.0.0': {
      require: { 'acme/right': '^2.0' },
      source: GIT,
    },
  },
  'acme/right': { 'v1.0.0': {}, 'v1.1.0': {}, 'v2.0.0': { abandoned: 'acme/next' } },
  'acme/tool': { '1.0.0': {}, '1.1.0': {}, '1.2.0': { require: { 'acme/branch': 'dev-main' } } },
  'acme/branch': { 'dev-main': { source: GIT } },
  'acme/deep': {
    '1.0.0': {},
    '1.1.0': {},
    '1.2.0': { require: { php: '^7.3 || ^8.0' } },
    '1.3.0': { time: YOUNG },
    '2.0.0-beta1': {},
  },
  'symfony/console': { 'v6.4.0': {}, 'v7.0.0': {} },
};
const OLD = { 'acme/left': '1.0.0', 'acme/right': '1.0.0', 'acme/tool': '1.0.0', 'acme/deep': '1.0.0' };

/** A repository and a project locked at its oldest versions, for one suite. `open` lists a changed copy. */
export function useProject() {
  const env = composerEnv();
  const base = tempDir();
  const served = {} as { registry: Awaited<ReturnType<typeof startComposerRepository>> };
  const manifestWith = (more = {}) => ({
    repositories: [{ type: 'composer', url: served.registry.url }],
    require: { php: '>=7.2', 'acme/left': '^1.0', 'acme/right': '^1.0@beta' },
    'require-dev': { 'acme/tool': '1.0.*' },
    scripts: { 'pre-update-cmd': 'touch ran', 'post-update-cmd': 'touch ran' },
    ...more,
  });
  const open = async (files = {}, setting = {}, from: string | null = base) => {
    const dir = tempDir();
    if (from) cpSync(from, dir, { recursive: true });
    writeFiles(dir, files);
    const adapter = buildAdapter(plugin, dir, { env, ...setting });
    return { dir, adapter, ...(await listByName(adapter)) };
  };
  const lockedIn = (dir: string) => {
    const lock = JSON.parse(textOf(dir, 'composer.lock'));
    return Object.fromEntries(
      [...lock.packages, ...lock['packages-dev']].map(({ name, version }) => [name, version]),
    );
  };
  const manifest = (more = {}) => ({ 'composer.json': JSON.stringify(manifestWith(more)) });

  beforeAll(async () => {
    served.registry = await startComposerRepository(PACKAGES);
    writeFiles(base, manifest());
    await lockAt(base, env, OLD);
  });
  afterAll(() => served.registry.close());

  return { env, base, served, manifestWith, manifest, open, lockedIn };
}
