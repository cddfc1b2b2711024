import { join, resolve } from 'node:path';
import { expect, test } from '@jest/globals';
import { createActionServer } from '../support/registries/actions.js';
import { branchesOf, checkOut, createRepository, git } from '../support/repository.js';
import { DIST, NODES, pmbot, pmbotJson, run } from '../support/run.js';
import { startServer } from '../support/server.js';
import { toyProject } from '../support/toy.js';

const example = (name: string) => resolve('examples/plugins', name);
const releases = { a: ['2.0.0'], b: ['1.1.0'], c: ['3.0.0'] };

test.each(NODES)('tool-versions gets the whole search on %s', async (node) => {
  const { serverUrl } = createActionServer({
    'x/node': [{ tags: ['v20.9.0', 'v20.10.0', 'v21.0.0-rc1'] }],
    'x/go': [{ annotated: ['1.23.1'] }],
  });
  const repositories = Object.fromEntries(
    ['node', 'go', 'gone'].map((name) => [name, `${serverUrl}/x/${name}`]),
  );
  const entry = {
    packageManager: { name: 'tool-versions', config: { repositories } },
    ci: { command: '! grep 1.23 .tool-versions' },
  };
  const dir = createRepository({
    '.pmbot.yml': { version: 1, plugins: example('tool-versions'), packageManagers: entry },
    '.tool-versions': 'node  20.9.0 # pinned\ngo 1.22.0\ngone 1.0\nruby system\n',
  });

  const { stdout, code } = await run(node, [join(DIST, 'cli.js')], { cwd: dir });

  expect([code, stdout]).toEqual([0, expect.stringContaining('1 update passed your CI, 1 held back')]);
  expect(stdout).toMatch(/gone[^]*does not appear to be a git repository/);
  expect(git(dir, 'show', 'update/tool-versions/main:.tool-versions')).toBe(
    'node  20.10.0 # pinned\ngo 1.22.0\ngone 1.0\nruby system',
  );
});

test('notify posts once, and limit-majors keeps the second major out', async () => {
  const server = await startServer((_request, response) => response.end());
  const actions = { name: 'notify', config: { url: `${server.url}/topic` } };
  const dir = createRepository(toyProject({ releases, entry: { actions } }));
  const flags = ['-p', example('notify.mjs'), '-p', example('limit-majors.cjs')];

  const { updates, entry } = await pmbotJson(dir, flags);
  const again = await pmbotJson(dir, flags).finally(server.close);

  expect(updates).toMatchObject({
    a: { version: '2.0.0' },
    c: { status: 'skipped', reason: { code: 'limit' } },
  });
  expect(JSON.parse(git(dir, 'show', 'update/toy/main:deps.json'))).toEqual({
    a: '2.0.0',
    b: '1.1.0',
    c: '1.0.0',
  });
  expect(server.requests.map(({ body }) => body)).toEqual(['toy: 2 updated, 0 held back']);
  expect(entry.actions).toEqual([
    { name: 'notify', status: 'success', result: { sent: server.requests[0].body } },
  ]);
  expect(again.entry.actions).toEqual([{ name: 'notify', status: 'skipped', message: 'Nothing is new.' }]);
});

test('outdated is a command with an option', async () => {
  const dir = createRepository(toyProject({ releases }));
  const outdated = (...args: string[]) => pmbot(dir, ['outdated', '-p', example('outdated.cjs'), ...args]);
  expect(await outdated()).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('3 updates are waiting.'),
  });
  expect(await outdated('-m', '3')).toMatchObject({ code: 0, stdout: expect.stringContaining('few enough') });
});

test('json-variables gives the command, and plain-git pushes to origin', async () => {
  const ci = { command: '${json(settings.json):ci.none, json(settings.json):ci.test}' };
  const origin = createRepository({
    ...toyProject({ releases, broken: ['c@3.0.0'], entry: { ci } }),
    'settings.json': { ci: { test: './check' } },
  });
  const dir = checkOut(origin, 'main');
  const flags = ['-p', example('json-variables'), '-p', example('plain-git'), '--provider', 'plain-git'];

  const { state, entry } = await pmbotJson(dir, flags);

  expect(state.ciProviderType).toBe('PLAIN-GIT');
  expect(entry).toMatchObject({ status: 'partial', verification: { command: './check' } });
  expect([branchesOf(origin), branchesOf(dir)]).toEqual([['main', 'update/toy/main'], ['main']]);
});
