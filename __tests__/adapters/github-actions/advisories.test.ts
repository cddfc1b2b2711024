import { beforeAll, expect, test } from '@jest/globals';
import { isOpenToAll } from '../../../src/adapters/github-actions/ecosystem.js';
import plugin from '../../../src/adapters/github-actions/index.js';
import { buildAdapter, buildContext } from '../../support/adapter.js';
import { fixedIn, startOsv } from '../../support/osv.js';
import { createActionServer } from '../../support/registries/actions.js';
import { createRepository, git, tempDir } from '../../support/repository.js';
import { pmbotJson } from '../../support/run.js';
import { startServer } from '../../support/server.js';

const CI = '.github/workflows/ci.yml';
const workflow = (...uses: string[]) =>
  `on: push\njobs:\n  test:\n    steps:\n${uses.map((use) => `    - uses: ${use}\n`).join('')}`;

let server: ReturnType<typeof createActionServer>;
beforeAll(() => {
  const line = [{ tags: ['v4.0.0'] }, { annotated: ['v4.1.0'] }, { tags: ['v4.2.0', 'v4'] }];
  server = createActionServer({
    'o/float': line,
    'o/pinned': line,
    'o/ignored': line,
    'o/stale': [{ tags: ['v4.0.0', 'v4'] }, { tags: ['v5.0.0'] }, { tags: ['v5.1.0', 'v5'] }],
    'o/odd': [{ tags: ['v1.0.0'] }, { tags: ['v1.1.0', 'v2'] }, { tags: ['v1'], branches: ['v3'] }],
  });
});

test('a pin counts as its tag, and a floating tag as the release that it points to', async () => {
  const flaw = (name: string, fixed: string) =>
    fixedIn(`GHSA-${name}`, `o/${name}`, fixed, { ecosystem: 'GitHub Actions' });
  const osv = await startOsv([
    flaw('float', '4.1.0'),
    flaw('pinned', '4.1.0'),
    flaw('ignored', '4.1.0'),
    flaw('stale', '5.1.0'),
  ]);
  try {
    const pin = (name: string, tag: string) =>
      `o/${name}@${server.idOf(`o/${name}`, `${tag}^{commit}`)} # ${tag}`;
    const uses = (pinned: string, stale: string) =>
      workflow('o/float@v4', pin('pinned', pinned), pin('ignored', 'v4.0.0'), `o/stale@${stale}`, './local');
    const entry = {
      packageManager: {
        name: 'github-actions',
        config: { serverUrl: server.serverUrl, bumpConfig: { defaultBumpRule: 'major' } },
      },
      ignore: ['o/ignored'],
      advisories: { source: osv.url, only: true },
      ci: { command: 'true' },
    };
    const dir = createRepository({
      [CI]: uses('v4.0.0', 'v4'),
      '.pmbot.yml': { version: 1, packageManagers: [entry] },
    });
    const { entry: state, updates } = await pmbotJson(dir);
    expect(git(dir, 'show', `${state.updateBranch}:${CI}`)).toBe(uses('v4.1.0', 'v5').trim());
    expect(updates['o/float'].advisories).toBeUndefined();
    expect(['pinned', 'stale', 'ignored'].map((it) => updates[`o/${it}`].advisories[0].fixed)).toEqual([
      true,
      true,
      false,
    ]);
    expect(state.advisoryCheck).toEqual({ status: 'checked', packages: 4, private: 0 });
    expect(osv.batches.flat().filter((query) => 'version' in query)).toEqual([]);
  } finally {
    await osv.close();
  }
});

test('an advisory is not fixed while another use of the same release stays', async () => {
  const osv = await startOsv([fixedIn('GHSA-pinned', 'o/pinned', '4.1.0', { ecosystem: 'GitHub Actions' })]);
  try {
    const entry = {
      packageManager: { name: 'github-actions', config: { serverUrl: server.serverUrl } },
      advisories: { source: osv.url, only: true },
      ci: { command: `grep -q o/pinned@v4.0.0 ${CI}` },
    };
    const dir = createRepository({
      [CI]: workflow('o/pinned@v4.0.0', `o/pinned@${server.idOf('o/pinned', 'v4.0.0')}`),
      '.pmbot.yml': { version: 1, packageManagers: [entry] },
    });
    const { entry: state, updates } = await pmbotJson(dir);
    expect(state.status).toBe('partial');
    expect(updates['o/pinned'].advisories).toMatchObject([{ fixed: false }]);
  } finally {
    await osv.close();
  }
});

test('a ref whose release is not known follows its line, and another server is not public', async () => {
  const dir = createRepository({ [CI]: workflow('o/odd@v1', 'o/gone@v4') });
  const { standsFor, isPublic } = await buildAdapter(plugin, dir).getEcosystem({
    serverUrl: server.serverUrl,
  });
  expect(['v1', 'v2', 'v3', 'v1.0.0'].map((version) => standsFor({ name: 'o/odd', version }))).toEqual([
    'v1.1.0',
    'v2',
    '3.999999.999999',
    'v1.0.0',
  ]);
  expect(standsFor({ name: 'o/gone', version: 'v4' })).toBe('4.999999.999999');
  expect(await isPublic({ name: 'o/odd', version: 'v1' })).toBe(false);
});

test('a repository is open to all only if git could read it without credentials', async () => {
  const host = await startServer(({ url, headers }, response) => {
    const type = url.startsWith('/o/login/') ? 'text/html' : 'application/x-git-upload-pack-advertisement';
    response
      .writeHead(url.startsWith('/o/private/') && !headers.authorization ? 401 : 200, {
        'content-type': type,
      })
      .end();
  });
  try {
    const context = buildContext(tempDir(), { env: { GITHUB_TOKEN: 'a-token-for-tests' } });
    const answers = ['open', 'private', 'login'].map((name) =>
      isOpenToAll(context as never, `${host.url}/o/${name}`),
    );
    expect(await Promise.all(answers)).toEqual([true, false, false]);
  } finally {
    await host.close();
  }
});
