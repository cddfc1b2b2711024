import { afterEach, expect, test } from '@jest/globals';
import npm from '../../../../src/adapters/npm/index.js';
import {
  closeRegistries,
  lockedProject,
  MAJOR,
  openProject,
  openRegistry,
  read,
  readJson,
} from '../../../support/javascript.js';
import { tempDir } from '../../../support/repository.js';

afterEach(closeRegistries);

const PACKAGES = { a: ['1.0.0', '1.1.0'], b: ['1.0.0', '2.0.0'], tool: ['1.0.0', '1.1.0'] };
const MANIFEST = {
  name: 'lib',
  dependencies: { a: '^1.0.0', b: '^1.0.0' },
  devDependencies: { tool: '^1.0.0' },
};

test.each([
  ['auto', {}, '^1.0.0', '^1.1.0'],
  ['auto', { private: true }, '^1.1.0', '^1.1.0'],
  ['when-needed', { private: true }, '^1.0.0', '^1.0.0'],
  ['raise', {}, '^1.1.0', '^1.1.0'],
])('under ranges: %s, a package with %j gets %s and %s', async (ranges, more, a, tool) => {
  const files = { 'package.json': { ...MANIFEST, ...more } };
  const { dir, env, open } = await lockedProject('npm', PACKAGES, files);

  await (await open(MAJOR, { ranges })).update({ a: '1.1.0', b: '2.0.0', tool: '1.1.0' });

  expect(readJson(dir, 'package.json')).toMatchObject({
    dependencies: { a, b: '^2.0.0' },
    devDependencies: { tool },
  });
  // Without a lock, a range that stays has nothing to update.
  const { byName } = await openProject(npm, tempDir(files), { env, ranges }, MAJOR);
  expect([byName.a, byName.tool].map(({ releases }) => releases.length > 0)).toEqual(
    [a, tool].map((it) => it !== '^1.0.0'),
  );
});

test('an excluded member is neither listed nor edited', async () => {
  const { env } = await openRegistry(PACKAGES);
  const dir = tempDir({
    'package.json': { workspaces: ['old'], dependencies: { a: '1.0.0' } },
    'old/package.json': { dependencies: { a: '1.0.0', b: '1.0.0' } },
  });
  const before = read(dir, 'old/package.json');
  const isExcluded = (path: string) => path.startsWith('old/');
  const { adapter, listed, update } = await openProject(npm, dir, { env, isExcluded }, MAJOR);

  await update({ a: '1.1.0' });

  expect(listed).toMatchObject([{ name: 'a', files: ['package.json'] }]);
  expect([adapter.listTrackedFiles(), read(dir, 'old/package.json')]).toEqual([['package.json'], before]);
  expect(readJson(dir, 'package.json').dependencies).toEqual({ a: '1.1.0' });
});
