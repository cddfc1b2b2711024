import { afterEach, expect, test } from '@jest/globals';
import { closeRegistries, hoursAgo, lockedProject, MAJOR, read } from '../../../support/javascript.js';
import { describeWithTools } from '../../../support/run.js';

afterEach(closeRegistries);

describeWithTools(['pnpm', 'yarn', 'yarn4'], 'release age of indirect dependencies', () => {
  test.each([
    ['pnpm', 'pnpm-lock.yaml'],
    ['yarn', 'yarn.lock'],
    ['yarn4', 'yarn.lock'],
  ] as const)(
    '%s takes older ones, keeps what is locked, and waits where it must',
    async (tool, lockFile) => {
      const young = { publishedAt: hoursAgo(18) };
      const { dir, open, relock } = await lockedProject(
        tool,
        {
          waits: { '1.0.0': {}, '2.0.0': { dependencies: { brand: '^2' } } },
          fine: {
            '1.0.0': { dependencies: { kept: '1.5.0' } },
            '2.0.0': { dependencies: { '@s/inner': '^1.0.0', kept: '^1.0.0' } },
          },
          brand: { '2.0.0': young },
          '@s/inner': {
            '1.0.0': {},
            '1.1.0': {},
            '1.1.1': { publishedAt: null, dependencies: { brand: '^2' } },
            '1.2.0': { ...young, dependencies: { brand: '^2' } },
          },
          kept: { '1.5.0': young, '1.4.0': {}, '1.6.0': young },
        },
        { 'package.json': { dependencies: { waits: '^1.0.0', fine: '^1.0.0' } } },
      );
      const { update } = await open(MAJOR, { releasedBefore: hoursAgo(72) });

      await expect(update({ waits: '2.0.0' })).rejects.toMatchObject({
        kind: 'too-young',
        log: expect.stringMatching(/\nwaits 2.0.0 brings in brand 2.0.0\.$/),
        message: 'It needs brand 2.0.0, which minimumReleaseAge does not admit yet.',
      });
      const { indirectChanges } = await update({ fine: '2.0.0' });

      expect(indirectChanges).toEqual([{ name: '@s/inner', to: '1.1.0' }]);
      expect(read(dir, lockFile) + read(dir, 'package.json')).not.toContain('pmbot');
      expect(read(dir, lockFile)).toBe(await relock(lockFile));
    },
  );
});
