import { expect, test } from '@jest/globals';
import { textOf } from '../../support/planning.js';
import { composerEnv, lockAt, startComposerRepository } from '../../support/registries/composer.js';
import { checkOut, createRepository, git, tempDir } from '../../support/repository.js';
import { describeWithTools, mustRun, pmbotJson } from '../../support/run.js';

describeWithTools(['composer'], 'a run on a Composer project', () => {
  test('delivers the updates that pass, and holds back the one that breaks', async () => {
    const registry = await startComposerRepository({
      'acme/left': { '1.0.0': {}, '1.1.0': {}, '2.0.0': {} },
      'acme/right': { '1.0.0': {}, '1.1.0': { code: "throw new Exception('right is broken');" } },
    });
    try {
      const env = composerEnv();
      const dir = tempDir({
        'composer.json': {
          repositories: [{ type: 'composer', url: registry.url }],
          require: { 'acme/left': '^1.0', 'acme/right': '^1.0' },
          scripts: { test: 'php test.php' },
        },
        'test.php': "<?php require 'vendor/autoload.php'; echo left(), ' ', right();",
      });
      await lockAt(dir, env, { 'acme/left': '1.0.0', 'acme/right': '1.0.0' });
      createRepository({}, dir);

      const { code, entry, updates } = await pmbotJson(dir, [], env);
      expect({ code, entry }).toMatchObject({
        code: 0,
        entry: { status: 'partial', verification: { hasTests: true } },
      });
      expect(updates['acme/left']).toMatchObject({ status: 'success', version: '1.1.0' });
      expect(updates['acme/right']).toMatchObject({
        status: 'failure',
        log: expect.stringContaining('right is broken'),
      });
      expect(git(dir, 'diff', '--name-only', 'main', entry.updateBranch)).toBe(
        'composer.json\ncomposer.lock',
      );

      const cwd = checkOut(dir, entry.updateBranch);
      expect(JSON.parse(textOf(cwd, 'composer.json')).require).toEqual({
        'acme/left': '^1.1',
        'acme/right': '^1.0',
      });
      await mustRun('composer', ['validate', '--no-check-publish'], { cwd, env });
      await mustRun('composer', ['install'], { cwd, env });
      expect(await mustRun('php', ['test.php'], { cwd })).toBe('1.1.0 1.0.0');
    } finally {
      await registry.close();
    }
  });
});
