import { afterEach, expect, test } from '@jest/globals';
import { closeRegistries, lockedProject, readJson } from '../../../support/javascript.js';
import { checkOut, createRepository, git } from '../../../support/repository.js';
import { describeWithTools, mustRun, pmbotJson } from '../../../support/run.js';

afterEach(closeRegistries);

describeWithTools(['pnpm', 'yarn', 'yarn4'], 'a whole run without a config', () => {
  test.each([
    ['npm', 'npm', 'package-lock.json', 'npm ci && npm test'],
    ['pnpm', 'pnpm', 'pnpm-lock.yaml', 'pnpm install --frozen-lockfile && pnpm run test'],
    ['yarn', 'yarn', 'yarn.lock', 'yarn install --frozen-lockfile && yarn run test'],
    ['yarn4', 'yarn', 'yarn.lock', 'yarn install --immutable && yarn run test'],
  ] as const)(
    '%s delivers the good update and holds the breaking one back',
    async (tool, type, lockFile, command) => {
      const { dir, env } = await lockedProject(
        tool,
        {
          good: ['1.0.0', '1.1.0', '2.0.0'],
          breaking: { '1.0.0': {}, '1.1.0': { files: { 'index.js': 'throw new Error("It is gone");' } } },
        },
        {
          'package.json': {
            scripts: { test: 'node test.js' },
            dependencies: { good: '^1.0.0', breaking: '^1.0.0' },
          },
          'test.js': "require('good');\nrequire('breaking');\n",
          '.gitignore': 'node_modules\n.yarn\n.pnp.*\n',
        },
      );
      createRepository({}, dir);

      const { code, entry, updates } = await pmbotJson(dir, [], env);

      expect([code, entry.packageManagerType, entry.status]).toEqual([0, type, 'partial']);
      expect(entry.verification).toMatchObject({ method: 'default-command', command });
      expect(updates.good).toMatchObject({ status: 'success', version: '1.1.0' });
      expect(updates.breaking).toMatchObject({
        status: 'failure',
        log: expect.stringContaining('It is gone'),
      });
      expect(git(dir, 'diff', '--name-only', 'main', entry.updateBranch).split('\n')).toEqual(
        [lockFile, 'package.json'].sort(),
      );
      const delivered = checkOut(dir, entry.updateBranch);
      expect(readJson(delivered, 'package.json').dependencies).toEqual({
        good: '^1.1.0',
        breaking: '^1.0.0',
      });
      await mustRun('sh', ['-c', command], { cwd: delivered, env });
    },
  );
});
