import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { stepOutputs } from '../../src/report/outputs.js';
import { forgePerTest } from '../support/forges/each.js';
import type { FakeForge } from '../support/forges/index.js';
import { textOf } from '../support/planning.js';
import { tempDir } from '../support/repository.js';
import { DIST, run } from '../support/run.js';
import { entryOf, stateOf, updateOf } from '../support/states.js';
import { toyProject } from '../support/toy.js';

function entry(status: string, ...failed: string[]) {
  const actions = failed.map((name) => ({ name, status: 'failure', message: 'Refused' }));
  return entryOf([updateOf('a', '1.0.0 1.0.1', 'success')], { status, actions });
}

test.each([
  ['failure', [entry('success', 'create-merge-request')]],
  ['failure', [entry('partial', 'auto-merge')]],
  ['failure', [entry('success', 'auto-merge'), entryOf([], { status: 'success' })]],
  ['partial', [entry('success', 'auto-merge'), entry('success')]],
  ['interrupted', [entry('interrupted', 'auto-merge')]],
  ['failure', [entry('success', 'create-issue')]],
  ['success', [entry('success', 'slack', 'mattermost', 'email', 'webhook')]],
])('the status is %s in case %#', (status, entries) => {
  expect(stepOutputs(stateOf(...entries)).status).toBe(status);
});

const THROWS = `module.exports = class {
  hooks = { 'after:update:report': () => { throw new Error('The hook broke'); } };
};`;

describe.each(['github', 'gitlab'] as const)('the Action, with a project on %s', (kind) => {
  const startForge = forgePerTest(kind);
  const releases = { a: ['1.0.1'] };

  async function runStep(forge: FakeForge, env = {}) {
    const files = tempDir({ output: '' });
    // Named, as the Action otherwise takes the forge to be GitHub.
    const inputs = {
      INPUT_PROVIDER: kind,
      'INPUT_PROVIDER-URL': forge.apiUrl,
      INPUT_PROJECT: forge.project,
      INPUT_TOKEN: forge.token,
    };
    const result = await run(process.execPath, [join(DIST, 'action.js')], {
      cwd: forge.checkout(),
      env: { ...forge.jobEnv, ...inputs, GITHUB_OUTPUT: join(files, 'output'), ...env },
    });
    return { ...result, status: /^status<<.*\n(.*)/m.exec(textOf(files, 'output'))?.[1] };
  }

  test('fails when the merge request cannot be opened, and succeeds once it can', async () => {
    const forge = await startForge({ files: toyProject({ releases }) });
    forge.inject({ kind: '429', match: /^POST .*\/(pulls|merge_requests)$/, times: Infinity });
    const failed = await runStep(forge);
    expect(failed).toMatchObject({ code: 1, status: 'failure' });
    expect(failed.stdout).toMatch(/^::error::toy: create-merge-request: /m);
    expect(forge.mergeRequests).toEqual([]);

    forge.clearFaults();
    expect(await runStep(forge)).toMatchObject({ code: 0, status: 'success' });
  });

  test("succeeds when only a notification fails, but not when a plugin's hook does too", async () => {
    const actions = [{ name: 'create-merge-request' }, { name: 'webhook', config: { url: '${env:HOOK}' } }];
    const forge = await startForge({
      files: { ...toyProject({ releases, entry: { actions } }), 'throws.cjs': THROWS },
    });
    const env = { HOOK: `${forge.url}/no-such-hook` };
    expect(await runStep(forge, env)).toMatchObject({
      code: 1,
      status: 'success',
      stdout: expect.stringMatching(/^::error::toy: webhook: .*40\d/m),
    });
    expect(await runStep(forge, { ...env, INPUT_PLUGINS: './throws.cjs' })).toMatchObject({
      code: 1,
      status: 'failure',
      stdout: expect.stringContaining('The hook broke'),
    });
  });
});
