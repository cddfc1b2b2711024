import { expect, test } from '@jest/globals';
import { createRepository } from '../../support/repository.js';
import { pmbotJson } from '../../support/run.js';
import { startServer } from '../../support/server.js';

test('projects are looked up concurrently', async () => {
  // No project gets its answer until all three have asked.
  const waiting: (() => void)[] = [];
  const registry = await startServer((request, response) => {
    const name = request.url!.slice(1);
    const versions = Object.fromEntries(['1.0.0', '1.1.0'].map((version) => [version, { name, version }]));
    waiting.push(() => response.end(JSON.stringify({ name, versions, 'dist-tags': { latest: '1.1.0' } })));
    if (waiting.length === 3) for (const answer of waiting.splice(0)) answer();
  });
  const dir = createRepository(
    Object.fromEntries(
      ['a', 'b', 'c'].map((name) => [`${name}/package.json`, { dependencies: { [name]: '1.0.0' } }]),
    ),
  );
  const { state } = await pmbotJson(dir, ['info', '--minimum-release-age', '0'], {
    NPM_CONFIG_REGISTRY: undefined,
    npm_config_registry: registry.url,
  }).finally(registry.close);
  expect(
    state.packageManagerUpdates.map(({ dependencyUpdates }) => dependencyUpdates[0].dependency.wanted),
  ).toEqual(['1.1.0', '1.1.0', '1.1.0']);
});
