import { afterEach, expect, test } from '@jest/globals';
import npm from '../../../../src/adapters/npm/index.js';
import { closeRegistries, MAJOR, openProject, openRegistry } from '../../../support/javascript.js';
import { type Files, tempDir } from '../../../support/repository.js';

afterEach(closeRegistries);

const on = (node: string) => ({ engines: { node } });
const LADDER = { '1.0.0': {}, '1.1.0': on('>=18'), '1.2.0': on('^20.9 || >=22'), '1.3.0': on('>=22') };
const PACKAGES = {
  lib: LADDER,
  tool: LADDER,
  '@types/node': ['18.0.0', '18.1.0', '20.0.0', '22.0.0', '26.0.0'],
};

interface Case {
  manifest?: object;
  files?: Files;
  /** The Node that what `lib` or `tool` brings in needs. */
  below?: { lib?: string; tool?: string };
  runtime?: string;
}

async function list({ manifest, files, below = {}, runtime }: Case) {
  const { env } = await openRegistry(PACKAGES);
  const locked = ['lib', 'tool'].flatMap((name) => [
    [`node_modules/${name}`, { version: '1.0.0', dependencies: { [`${name}-part`]: '1' } }],
    [`node_modules/${name}-part`, { version: '1.0.0', ...on(below[name] ?? '*') }],
  ]);
  const packages = { ...Object.fromEntries(locked), 'node_modules/@types/node': { version: '18.0.0' } };
  const dir = tempDir({
    'package.json': {
      ...manifest,
      dependencies: { lib: '1' },
      devDependencies: { tool: '1', '@types/node': '18' },
    },
    'package-lock.json': { lockfileVersion: 3, packages },
    ...files,
  });
  return (await openProject(npm, dir, { env, runtime }, MAJOR)).byName;
}

test.each<[string, Case, lib: string | undefined, tool: string | undefined, types: string]>([
  ['nothing', {}, '1.3.0', '1.3.0', '26.0.0'],
  ['engines', { manifest: on('^20') }, '1.1.0', '1.2.0', '20.0.0'],
  ['engines below the types', { manifest: on('>=16') }, undefined, undefined, '18.1.0'],
  ['what is locked', { manifest: on('>=16'), below: { lib: '^20.10 || >=22' } }, '1.2.0', '1.2.0', '20.0.0'],
  [
    'a gap in a locked range',
    { manifest: on('>=19'), below: { lib: '^18 || >=22' } },
    '1.3.0',
    '1.3.0',
    '22.0.0',
  ],
  ['a locked tool', { manifest: on('>=18'), below: { tool: '>=22' } }, '1.1.0', '1.3.0', '18.1.0'],
  ['.nvmrc', { files: { '.nvmrc': 'v20\n' } }, '1.2.0', '1.2.0', '20.0.0'],
  [
    '.nvmrc beside engines',
    { manifest: on('>=18'), files: { '.nvmrc': '22.1.0' } },
    '1.1.0',
    '1.3.0',
    '18.1.0',
  ],
  ['an alias in .nvmrc', { files: { '.nvmrc': 'lts/*' } }, '1.3.0', '1.3.0', '26.0.0'],
  [
    '.tool-versions',
    { files: { '.tool-versions': 'ruby 3.3\nnodejs 18.2.0\n' } },
    '1.1.0',
    '1.1.0',
    '18.1.0',
  ],
  ['Volta', { manifest: { volta: { node: '20.1.0' } } }, '1.1.0', '1.1.0', '20.0.0'],
  ['runtime', { manifest: on('>=16'), below: { lib: '>=22' }, runtime: '20' }, '1.2.0', '1.2.0', '20.0.0'],
  ['runtime: any', { manifest: on('>=16'), runtime: 'any' }, '1.3.0', '1.3.0', '26.0.0'],
])('the minimum Node by %s', async (_title, project, ...newest) => {
  const byName = await list(project);
  const newestOf = (name: string) => byName[name].releases.findLast(({ blocked }) => !blocked)?.version;
  expect(['lib', 'tool', '@types/node'].map(newestOf)).toEqual(newest);
});

test('the reason names where the minimum comes from, and the way out', async () => {
  const byName = await list({ manifest: on('>=16'), below: { lib: '>=18' } });
  expect(['lib', '@types/node'].map((name) => byName[name].releases.at(-1).blocked.message)).toEqual([
    '1.3.0 needs Node >=22, but engines.node, with what is locked, allows 18.0.0. Raise that, or set runtime.',
    '26.0.0 needs Node 26, but engines.node, with what is locked, allows 18.0.0. Raise that, or set runtime.',
  ]);
  await expect(list({ runtime: 'lts' })).rejects.toThrow('The runtime lts is not a version of Node.');
});
