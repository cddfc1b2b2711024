import { expect, test } from '@jest/globals';
import { textOf } from '../../support/planning.js';
import { buildGems, bundlerEnv, serveGems } from '../../support/registries/gems.js';
import { checkOut, createRepository, git, tempDir } from '../../support/repository.js';
import { describeWithTools, mustRun, pmbotJson } from '../../support/run.js';

const CONFIG = `version: '1'
packageManagers:
  - packageManager: { name: ruby }
    ci: { command: bundle install && ruby test.rb }
`;

describeWithTools(['ruby', 'bundle'], 'a run on a Ruby project', () => {
  test('delivers the updates that pass, and holds back the one that breaks', async () => {
    const gems = {
      left: { '1.0.0': {}, '1.1.0': {}, '2.0.0': {} },
      right: { '1.0.0': {}, '1.1.0': { code: 'raise "right is broken"' } },
    };
    const registry = await serveGems(await buildGems(gems));
    try {
      const env = bundlerEnv();
      const gemfile = (range: string) =>
        `source "${registry.url}"\ngem "left", "${range}"\ngem "right", "${range}"\n`;
      const dir = tempDir({ Gemfile: gemfile('1.0.0') });
      await mustRun('bundle', ['lock'], { cwd: dir, env });
      const files = {
        Gemfile: gemfile('~> 1.0'),
        'Gemfile.lock': textOf(dir, 'Gemfile.lock').replaceAll('= 1.0.0', '~> 1.0'),
        'test.rb': 'require "bundler/setup"\nBundler.require\nprint left, " ", right\n',
        '.pmbot.yml': CONFIG,
      };
      createRepository(files, dir);

      const { code, entry, updates } = await pmbotJson(dir, [], env);
      expect({ code, entry }).toMatchObject({ code: 0, entry: { status: 'partial' } });
      expect(updates.left).toMatchObject({ status: 'success', version: '1.1.0' });
      expect(updates.right).toMatchObject({
        status: 'failure',
        log: expect.stringContaining('right is broken'),
      });
      expect(git(dir, 'diff', '--name-only', 'main', entry.updateBranch)).toBe('Gemfile.lock');

      const frozen = { cwd: checkOut(dir, entry.updateBranch), env: { ...env, BUNDLE_FROZEN: 'true' } };
      await mustRun('bundle', ['install'], frozen);
      expect(await mustRun('ruby', ['test.rb'], frozen)).toBe('1.1.0 1.0.0');
    } finally {
      await registry.close();
    }
  });
});
