import { join } from 'node:path';
import { afterEach, expect, test } from '@jest/globals';
import { locate } from '../../../../src/toolkit/datasources/npm/npmrc.js';
import { closeRegistries, hoursAgo, lockedProject, MAJOR, read } from '../../../support/javascript.js';
import { tempDir, writeFiles } from '../../../support/repository.js';
import { describeWithTools } from '../../../support/run.js';

afterEach(closeRegistries);

const TOOLS = [
  ['npm', 'package-lock.json'],
  ['pnpm', 'pnpm-lock.yaml'],
  ['yarn', 'yarn.lock'],
  ['yarn4', 'yarn.lock'],
] as const;
const AGAIN = { yarn: ['--force'], yarn4: ['--immutable'] };
const peer = (name: string, range: string) => ({ peerDependencies: { [name]: range } });
const needs = (dependencies: object) => ({ dependencies });

describeWithTools(['pnpm', 'yarn', 'yarn4'], 'the new lock file', () => {
  test.each(TOOLS)('of %s gains no spare copy, and what is in the way moves', async (tool, lockFile) => {
    const { dir, open, relock } = await lockedProject(
      tool,
      {
        shared: ['1.0.0', '1.1.0', '1.2.0'],
        any: { '1.0.0': needs({ shared: '*' }) },
        caret: { '1.0.0': needs({ shared: '^1.0.0', deep: '^1.0.0', leaf: '^1.0.0', exact: '1.0.0' }) },
        host: ['1.0.0', '2.0.0'],
        preset: { '1.0.0': needs({ rules: '^1.0.0' }) },
        rules: {
          '1.0.0': peer('host', '^1'),
          '1.1.0': peer('host', '^1 || ^2'),
          '2.0.0': peer('host', '^2'),
        },
        mover: { '1.0.0': {}, '1.1.0': needs({ deep: '^1.1.0', exact: '^1.1.0', fresh: '^1.0.0' }) },
        deep: ['1.0.0', '1.1.0'],
        exact: ['1.0.0', '1.1.0'],
        fresh: { '1.0.0': {}, '1.1.0': { engines: { node: '>=19' } }, '1.2.0': needs({ modern: '1' }) },
        modern: { '1.0.0': { engines: { node: '>=19' } } },
        leaf: ['1.0.0', '1.0.1', '1.0.2'],
        own: ['1.0.0', '1.0.1', '1.0.2'],
      },
      {
        'package.json': {
          engines: { node: '>=18' },
          ...needs(
            Object.fromEntries(
              ['shared', 'any', 'caret', 'host', 'preset', 'mover', 'own'].map((name) => [name, '^1.0.0']),
            ),
          ),
        },
      },
    );
    const { adapter, plan } = await open(MAJOR);
    const locked = await adapter.listLocked();
    const range = tool === 'pnpm' ? undefined : '^1.0.0';
    expect(locked).toHaveLength(11);
    expect(locked).toContainEqual({
      name: 'leaf',
      version: '1.0.0',
      isDirect: false,
      neededBy: [{ name: 'caret', version: '1.0.0', range }],
    });
    expect(locked).toContainEqual({ name: 'own', version: '1.0.0', isDirect: true, neededBy: [] });

    const moves = ['leaf', 'own'].map((name) => ({ name, from: '1.0.0', to: '1.0.1' }));
    const updates = plan({ shared: '1.1.0', host: '2.0.0', mover: '1.1.0' });
    const { indirectChanges } = await adapter.updateAll(updates, MAJOR, moves);

    expect(indirectChanges).toEqual([
      { name: 'deep', from: '1.0.0', to: '1.1.0' },
      { name: 'exact', to: '1.1.0' },
      { name: 'fresh', to: '1.0.0' },
      { name: 'rules', from: '1.0.0', to: '1.1.0' },
    ]);
    const after = (await (await open()).adapter.listLocked()).map(
      ({ name, version }) => `${name} ${version}`,
    );
    expect(after.filter((id) => /^(shared|leaf|own) /.test(id)).sort()).toEqual([
      'leaf 1.0.1',
      'own 1.0.1',
      'shared 1.1.0',
    ]);
    expect(read(dir, 'package.json')).toMatch(/"own": "\^1.0.0"/);
    expect(read(dir, lockFile) + read(dir, 'package.json')).not.toMatch(/pmbot|overrides|resolutions/);
    expect(read(dir, lockFile)).toBe(await relock(lockFile, ...(AGAIN[tool] ?? [])));
  });

  test.each(TOOLS)(
    'of %s is refused for a newly unmet peer or a move that did not land',
    async (tool, lockFile) => {
      const { dir, open } = await lockedProject(
        tool,
        {
          host: ['1.0.0', '2.0.0'],
          preset: { '1.0.0': needs({ rules: '1.0.0' }) },
          rules: { '1.0.0': peer('host', '^1'), '1.0.1': peer('host', '^1') },
          other: ['1.0.0', '2.0.0'],
          lax: { '1.0.0': peer('other', '^0.1'), '2.0.0': peer('other', '^0.2') },
        },
        {
          'package.json': needs({ host: '1', preset: '1', other: '1', lax: '1' }),
          ...(tool === 'npm' && { '.npmrc': 'legacy-peer-deps=true' }),
        },
      );
      const before = read(dir, lockFile);
      const { adapter, update } = await open(MAJOR);

      await expect(update({ host: '2.0.0', other: '2.0.0', lax: '2.0.0' })).rejects.toMatchObject({
        kind: 'unresolvable',
        message: expect.stringMatching(
          /^rules 1.0.0, which preset brings in, needs the peer host \^1, not 2.0.0\. .* drop preset\.$/,
        ),
        log: expect.not.stringContaining('lax'),
      });
      await expect(
        adapter.updateAll([], {}, [{ name: 'rules', from: '1.0.0', to: '1.0.1' }]),
      ).rejects.toMatchObject({
        kind: 'unresolvable',
        message: 'rules cannot move from 1.0.0 to 1.0.1: preset 1.0.0 needs 1.0.0.',
      });
      expect(read(dir, lockFile)).toBe(before);
    },
  );

  test.each(TOOLS)('takes %s one process where nothing is too young', async (tool, lockFile) => {
    const { dir, env, open, relock } = await lockedProject(
      tool,
      {
        '@s/a': { '1.0.0': {}, '1.1.0': needs({ inner: '1' }), '1.2.0': {} },
        b: { '1.0.0': {}, '2.0.0': peer('extra', '1') },
        extra: ['1.0.0'],
        inner: ['1.0.0'],
      },
      {
        'package.json': needs({ '@s/a': '^1.0.0', b: '>=1.0.0 <2' }),
        '.yarnrc.yml': 'nodeLinker: node-modules',
      },
    );
    // Every one of these tools is a script that `env` hands to the first `node` on the PATH.
    const bin = tempDir();
    writeFiles(bin, {
      node: `#!/bin/sh\necho "$2" >> ${join(bin, 'calls')}\nexec ${locate(process.env, 'node')} "$@"`,
    });
    const setting = {
      env: { ...env, PATH: `${bin}:${env.PATH ?? process.env.PATH}` },
      releasedBefore: hoursAgo(72),
    };

    const { notes } = await (await open(MAJOR, setting)).update({ '@s/a': '1.1.0', b: '2.0.0' });

    // npm and pnpm install a missing peer by themselves.
    const missing = 'b 2.0.0 needs the peer extra 1, and the project does not list it.';
    expect(notes).toEqual(tool.startsWith('yarn') ? [missing] : []);

    expect(read(bin, 'calls')).toBe('install\n');
    expect(read(dir, lockFile)).toBe(await relock(lockFile, ...(AGAIN[tool] ?? [])));
  });
});

test('a direct dependency that moves unasked is reported, or refused if it is ignored', async () => {
  const { open } = await lockedProject(
    'npm',
    { a: { '1.0.0': {}, '1.1.0': needs({ b: '^1.1' }) }, b: ['1.0.0', '1.1.0'] },
    { 'package.json': needs({ a: '1', b: '1' }) },
  );
  const [careful, easy] = [await open({}, { isIgnored: (name) => name === 'b' }), await open()];
  await expect(careful.update({ a: '1.1.0' })).rejects.toThrow(
    'It would move b from 1.0.0 to 1.1.0, and ignore names b.',
  );
  expect((await easy.update({ a: '1.1.0' })).indirectChanges).toEqual([
    { name: 'b', from: '1.0.0', to: '1.1.0' },
  ]);
});
