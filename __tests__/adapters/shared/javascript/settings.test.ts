import { realpathSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test } from '@jest/globals';
import npm from '../../../../src/adapters/npm/index.js';
import pnpm from '../../../../src/adapters/pnpm/index.js';
import yarn from '../../../../src/adapters/yarn/index.js';
import { closeRegistries, envFor, MAJOR, openProject, openRegistry } from '../../../support/javascript.js';
import type { NpmRegistry } from '../../../support/registries/npm.js';
import { type Files, tempDir } from '../../../support/repository.js';
import { describeWithTools } from '../../../support/run.js';

const TOKEN = 'private-token-1234';
const base64 = (text: string) => Buffer.from(text).toString('base64');
const keyOf = ({ url }: NpmRegistry) => url.replace('http:', '');
afterEach(closeRegistries);

/** `home/` is the user's folder. `pub` is open to all, and `own` holds the scope. */
type Layout = (pub: NpmRegistry, own: NpmRegistry) => Files;

test.each<[string, unknown, Layout]>([
  [
    "the project's .npmrc over the user's",
    npm,
    (pub, own) => ({
      '.npmrc': `registry=${pub.url}\n@corp:registry=${own.url.slice(0, -1)} ; ours\n`,
      'home/.npmrc': `registry=${own.url}\n${own.authLine('${OWN_TOKEN}')}`,
    }),
  ],
  [
    "a password in the machine's file",
    npm,
    (pub, own) => ({
      '.npmrc': `@corp:registry=${own.url}`,
      'home/.npmrc': 'prefix=~/global',
      'home/global/etc/npmrc': `registry=${pub.url}\n${keyOf(own)}:username=me\n${keyOf(own)}:_password=${base64(TOKEN)}`,
    }),
  ],
  [
    "pnpm's workspace file and its global one",
    pnpm,
    (pub, own) => ({
      'pnpm-workspace.yaml': `registries:\n  default: ${pub.url}\n  '@corp': ${own.url}\n`,
      'home/pnpm/rc': `${keyOf(own)}:_auth=${base64(`me:${TOKEN}`)}`,
    }),
  ],
  [
    "Yarn 1's .yarnrc",
    yarn,
    (pub, own) => ({
      '.yarnrc': `# ours\r\nregistry "${pub.url}"\r\n"@corp:registry" "${own.url}"\r\n`,
      '.npmrc': own.authLine(),
    }),
  ],
  [
    "Berry's scopes",
    yarn,
    (pub, own) => ({
      '.yarnrc.yml': `npmScopes:\n  corp:\n    npmRegistryServer: ${own.url}\n    npmAuthToken: \${OWN_TOKEN:-none}\n`,
      'home/.yarnrc.yml': `npmRegistryServer: \${UNSET-${pub.url}}`,
    }),
  ],
  [
    "Berry's registries",
    yarn,
    (pub, own) => ({
      '.yarnrc.yml': `npmRegistryServer: ${pub.url}\nnpmScopes: { corp: { npmRegistryServer: "${own.url}" } }`,
      'home/.yarnrc.yml': `npmRegistries:\n  "${keyOf(own).slice(0, -1)}": { npmAuthIdent: "me:${TOKEN}" }`,
    }),
  ],
])('reads %s, and sends a credential only to its own registry', async (_title, plugin, layout) => {
  const pub = await openRegistry({ a: ['1.0.0'] });
  const own = await openRegistry({ '@corp/b': ['1.0.0'] }, { token: TOKEN });
  const dir = tempDir({
    'package.json': { dependencies: { a: '1', b: 'npm:@corp/b@1' } },
    ...layout(pub, own),
  });
  const home = join(dir, 'home');
  const unset = {
    npm_config_registry: undefined,
    npm_config_userconfig: undefined,
    npm_config_globalconfig: undefined,
  };
  const env = { ...pub.env, ...unset, HOME: home, XDG_CONFIG_HOME: home, PATH: tempDir(), OWN_TOKEN: TOKEN };

  const { listed } = await openProject(plugin, dir, { env });

  expect(listed.map(({ error, releases }) => error ?? releases)).toEqual([[], []]);
  expect(pub.requests.map(({ path, headers }) => [path, headers.authorization])).toEqual([['a', undefined]]);
  expect(own.requests.map(({ path }) => path)).toEqual(['@corp/b']);
});

test('asks npm for the registry when no setting names one', async () => {
  const registry = await openRegistry({ a: ['1.0.0', '1.1.0'] });
  const dir = tempDir({ 'package.json': { dependencies: { a: '1.0.0' } } });
  const bin = tempDir({ npm: `#!/bin/sh\n[ "$1 $2 $3" = "config get registry" ] && echo ${registry.url}` });
  const env = { ...registry.env, npm_config_registry: undefined, PREFIX: bin, PATH: bin };
  expect((await openProject(npm, dir, { env })).byName.a.latest).toBe('1.1.0');
});

test('npm gets the secret that its settings name, and no other', async () => {
  const packages = { a: { '1.0.0': {}, '1.1.0': { dependencies: { inner: '1' } } }, inner: ['1.0.0'] };
  const registry = await openRegistry(packages, { token: TOKEN });
  const dir = tempDir({
    'package.json': { dependencies: { a: '1.0.0' } },
    '.npmrc': registry.authLine('${OWN_TOKEN}'),
  });
  const bin = tempDir({ npm: '#!/bin/sh\n[ -z "$OTHER_TOKEN" ] && PATH=${PATH#*:} exec npm "$@"' });
  const env = { ...registry.env, PATH: `${bin}:${process.env.PATH}`, OTHER_TOKEN: 'not-for-npm' };

  expect((await openProject(npm, dir, { env })).byName.a.error).toMatch(/401[^]*credentials/);
  const { update } = await openProject(npm, dir, { env: { ...env, OWN_TOKEN: TOKEN } }, MAJOR);
  await update({ a: '1.1.0' });

  expect(registry.requests.at(-1)).toMatchObject({
    path: 'inner',
    headers: { authorization: `Bearer ${TOKEN}` },
  });
});

describeWithTools(['pnpm', 'pnpm9', 'yarn4'], "the project's version of the tool", () => {
  const pathOf = (env: NpmRegistry['env'], name: string) =>
    realpathSync(join(env.PATH!.split(':')[0]!, name));

  test('is fetched from its registry, and else the installed one is used with a note', async () => {
    const registry = await openRegistry({ a: ['1.0.0', '1.1.0'] });
    const script = `#!/usr/bin/env node\nrequire(${JSON.stringify(pathOf(envFor('pnpm9', registry), 'pnpm'))});`;
    registry.publish('pnpm', '9.99.0', { bin: { pnpm: 'bin.js' }, files: { 'bin.js': script } });
    const use = async (packageManager: string) => {
      const dir = tempDir({ 'package.json': { packageManager, dependencies: { a: '1.0.0' } } });
      const { adapter, update } = await openProject(pnpm, dir, { env: envFor('pnpm', registry) }, MAJOR);
      const { notes } = await update({ a: '1.1.0' });
      const agent = registry.requests.at(-1)!.headers['user-agent'];
      return [agent!.split('.')[0], adapter.getDefaultCommand().command.split(' install')[0], ...notes];
    };
    expect(await use('pnpm@9.99.0')).toEqual(['pnpm/9', 'npx --yes pnpm@9.99.0']);
    expect(await use('pnpm@9.98.0')).toEqual([
      'pnpm/10',
      'pnpm',
      expect.stringContaining('9.98.0 could not be had'),
    ]);
  });

  test('is the committed one where there is one, and a missing one says what to install', async () => {
    const registry = await openRegistry({ a: ['1.0.0', '1.1.0'] });
    const berry = envFor('yarn4', registry);
    const files = { 'package.json': { dependencies: { a: '1.0.0' } }, '.yarnrc.yml': 'yarnPath: yarn.cjs' };
    const script = `require(${JSON.stringify(pathOf(berry, 'yarn'))});`;
    const env = {
      ...berry,
      YARN_IGNORE_PATH: '1',
      PATH: tempDir({ node: `#!/bin/sh\nexec "${process.execPath}" "$@"` }),
    };

    const { adapter, update } = await openProject(
      yarn,
      tempDir({ ...files, 'yarn.cjs': script }),
      { env },
      MAJOR,
    );
    await update({ a: '1.1.0' });

    expect(adapter.getDefaultCommand().command).toBe('node yarn.cjs install');
    await expect(openProject(yarn, tempDir(files), { env })).rejects.toMatchObject({
      kind: 'fatal',
      remedy: expect.stringContaining('Install Yarn'),
    });
  });
});
