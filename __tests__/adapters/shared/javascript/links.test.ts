import { afterEach, expect, test } from '@jest/globals';
import npm from '../../../../src/adapters/npm/index.js';
import pnpm from '../../../../src/adapters/pnpm/index.js';
import {
  closeRegistries,
  envFor,
  lockedProject,
  MAJOR,
  openProject,
  openRegistry,
} from '../../../support/javascript.js';
import type { NpmPackages } from '../../../support/registries/npm.js';
import { createRepository, type Files, tempDir } from '../../../support/repository.js';
import { describeWithTools, pmbotJson } from '../../../support/run.js';

afterEach(closeRegistries);

const peer = (name: string, range: string) => ({ peerDependencies: { [name]: range } });
const needs = (name: string, range: string) => ({ dependencies: { [name]: range } });
const TWO = ['1.0.0', '2.0.0'];
const PLUGIN = { host: TWO, plugin: { '1.0.0': peer('host', '^1') } };
const at1 = (...names: string[]) => ({
  dependencies: Object.fromEntries(names.map((name) => [name, '1.0.0'])),
});

test.each<[string, NpmPackages, Files, string[]]>([
  ['a peer range', PLUGIN, { 'package.json': at1('host', 'plugin') }, ['plugin host']],
  [
    'an override of the peer',
    PLUGIN,
    { 'package.json': { ...at1('host', 'plugin'), overrides: { host: '$host' } } },
    [],
  ],
  [
    'members that share nothing',
    PLUGIN,
    { 'package.json': { workspaces: ['*'] }, 'a/package.json': at1('host'), 'b/package.json': at1('plugin') },
    [],
  ],
  [
    "a member and the root's host",
    PLUGIN,
    { 'package.json': { workspaces: ['*'], ...at1('host') }, 'b/package.json': at1('plugin') },
    ['plugin host'],
  ],
  [
    'a pin on its own version',
    { core: TWO, cli: { '1.0.0': needs('core', '1.0.0'), '2.0.0': needs('core', '2.0.0') } },
    { 'package.json': at1('core', 'cli') },
    ['cli core'],
  ],
  [
    'a pin that is its own version by chance',
    { core: TWO, cli: { '1.0.0': needs('core', '1.0.0'), '1.1.0': needs('core', '1.0.0') } },
    { 'package.json': at1('core', 'cli') },
    [],
  ],
  [
    'known families',
    Object.fromEntries(
      ['@angular/cli', '@angular/core', '@angular/fire', '@playwright/test', 'playwright'].map((name) => [
        name,
        TWO,
      ]),
    ),
    {
      'package.json': at1('@angular/cli', '@angular/core', '@angular/fire', '@playwright/test', 'playwright'),
    },
    ['@angular/cli @angular/core', '@playwright/test playwright'],
  ],
  [
    'an alias in a family',
    { react: TWO, other: TWO },
    { 'package.json': { dependencies: { react: '1.0.0', 'react-dom': 'npm:other@1.0.0' } } },
    [],
  ],
  ['types', { a: TWO, '@types/a': TWO }, { 'package.json': at1('a', '@types/a') }, ['a @types/a']],
])('what cannot move alone, given %s', async (_title, packages, files, expected) => {
  const { env } = await openRegistry(packages);
  const { adapter, listed } = await openProject(npm, tempDir(files), { env }, MAJOR);
  const found = [];
  for (const { from, to, findConflict } of await adapter.findLinks(listed))
    if (await findConflict('1.0.0', '2.0.0')) found.push(`${from.name} ${to.name}`);
  expect(found).toEqual(expected);
});

describeWithTools(['pnpm'], "pnpm's settings", () => {
  test.each([
    ['peerDependencyRules: { allowAny: [ho*] }', undefined],
    ["peerDependencyRules: { allowedVersions: { 'plugin@1>host': '2' } }", undefined],
    ["peerDependencyRules: { allowedVersions: { 'other>host': '2' } }", 'plugin 1.0.0 needs host ^1.'],
    ["overrides: { 'plugin>host': '*' }", undefined],
  ])('%s makes the conflict %s', async (settings, conflict) => {
    const env = envFor('pnpm', await openRegistry(PLUGIN));
    const dir = tempDir({ 'package.json': at1('host', 'plugin'), 'pnpm-workspace.yaml': settings });
    const { adapter, listed } = await openProject(pnpm, dir, { env }, MAJOR);
    const [link] = await adapter.findLinks(listed);
    expect(await link.findConflict('1.0.0', '2.0.0')).toBe(conflict);
  });
});

describeWithTools(['pnpm'], 'a whole run', () => {
  test.each(['npm', 'pnpm'] as const)('%s takes versions that fit each other, in one trial', async (tool) => {
    const coverage = (version: string) => [version, peer('vitest', version)];
    const packages = {
      vitest: { '3.2.4': {}, '3.2.5': {}, '4.0.0': { engines: { node: '>=20' } } },
      '@vitest/coverage-v8': Object.fromEntries(['3.2.4', '3.2.5', '4.0.0'].map(coverage)),
      react: ['17.0.2', '18.3.1', '19.0.0', '19.1.0'],
      widget: { '1.0.0': peer('react', '^17 || ^18') },
      '@angular/core': { '18.0.0': {}, '19.2.0': {}, '20.0.0': { engines: { node: '>=20' } } },
      '@angular/cli': ['18.0.0', '19.1.0', '20.0.0'],
      lint: ['8.0.0', '9.0.0', '10.0.0'],
      preset: { '1.0.0': needs('rules', '^1') },
      db: ['1.0.0', '2.0.0'],
      ignored: { '1.0.0': peer('db', '^1'), '2.0.0': peer('db', '^2') },
    };
    const rules = { '1.0.0': peer('lint', '^8'), '1.1.0': peer('lint', '^8 || ^9') };
    const firstOf = (releases) => (Array.isArray(releases) ? releases : Object.keys(releases))[0];
    const dependencies = Object.fromEntries(
      Object.entries(packages).map(([name, it]) => [name, `^${firstOf(it)}`]),
    );
    const { dir, env } = await lockedProject(
      tool,
      { ...packages, rules },
      {
        'package.json': { engines: { node: '>=18' }, dependencies },
        '.pmbot.yml': { version: '1', defaults: { ignore: ['^ignored$'] } },
      },
    );
    createRepository({}, dir);

    const { entry, updates } = await pmbotJson(dir, ['--bump', 'major', '--verify', 'true'], env);

    const delivered = Object.entries<{ status: string; version: string }>(updates).filter(
      ([, { status }]) => status === 'success',
    );
    expect(Object.fromEntries(delivered.map(([name, { version }]) => [name, version]))).toEqual({
      vitest: '3.2.5',
      '@vitest/coverage-v8': '3.2.5',
      react: '18.3.1',
      '@angular/core': '19.2.0',
      '@angular/cli': '19.1.0',
      lint: '9.0.0',
    });
    expect(entry.trials).toBe(1);
    expect(JSON.stringify(updates.react)).toContain('widget 1.0.0 needs react ^17 || ^18.');
    expect(JSON.stringify(updates.lint)).toContain(
      'preset 1.0.0 brings in rules 1.1.0, which needs lint ^8 || ^9.',
    );
    expect(JSON.stringify(updates.db)).toContain('ignored 1.0.0 needs db ^1.');
  });
});
