import { describe, expect, test } from '@jest/globals';
import { github } from '../../src/providers/github/index.js';
import { gitlab } from '../../src/providers/gitlab/index.js';
import { connectTo, type ConnectOptions } from '../support/forges/connect.js';
import { forgePerTest } from '../support/forges/each.js';
import { type FakeForge, FORGES } from '../support/forges/index.js';
import { commitFiles, createRepository } from '../support/repository.js';
import { run } from '../support/run.js';
import { startServer } from '../support/server.js';

const INPUT = { headBranch: 'update', baseBranch: 'main', title: 'Update', body: 'Text' };
const refusal = (remedy: RegExp, code = 'forge-refused') => ({ code, remedy: expect.stringMatching(remedy) });

describe('addresses', () => {
  // Without a token nothing is requested, so these hosts are never contacted.
  const locate = (kind: string, options: ConnectOptions) =>
    connectTo({ kind, repository: '.' } as FakeForge, { env: {}, readOnly: true, ...options });

  test.each([
    [
      'github',
      { originUrl: 'git@github.com:a/b.git' },
      'https://api.github.com',
      'https://github.com/a/b.git',
    ],
    [
      'github',
      { originUrl: 'ssh://git@ssh.github.com:443/a/b' },
      'https://api.github.com',
      'https://github.com/a/b.git',
    ],
    [
      'github',
      { originUrl: 'https://corp.ghe.com/a/b/' },
      'https://api.corp.ghe.com',
      'https://corp.ghe.com/a/b.git',
    ],
    [
      'github',
      { originUrl: 'https://g.test:8443/a/b' },
      'https://g.test:8443/api/v3',
      'https://g.test:8443/a/b.git',
    ],
    [
      'github',
      { url: 'https://github.com/', project: 'a/b' },
      'https://api.github.com',
      'https://github.com/a/b.git',
    ],
    [
      'github',
      { originUrl: 'https://g.test/c/d', project: 'a/b' },
      'https://api.github.com',
      'https://github.com/a/b.git',
    ],
    [
      'gitlab',
      { originUrl: 'ssh://git@g.test:2222/a/b/c.git' },
      'https://g.test/api/v4',
      'https://g.test/a/b/c.git',
    ],
    [
      'gitlab',
      { url: 'https://g.test/lab', originUrl: 'https://g.test/lab/a/b.git' },
      'https://g.test/lab/api/v4',
      'https://g.test/lab/a/b.git',
    ],
    [
      'gitlab',
      { url: 'https://g.test/lab/api/v4', originUrl: 'git@g.test:a/b.git' },
      'https://g.test/lab/api/v4',
      'https://g.test/lab/a/b.git',
    ],
  ])('%s with %j', async (kind, options, apiUrl, url) => {
    expect(await locate(kind, options)).toMatchObject({ apiUrl, remote: { url, credentials: undefined } });
  });

  test.each([
    [{}, /--project/],
    [{ originUrl: '/some/folder' }, /--project/],
    [{ project: 'shop' }, /--project/],
    [{ project: 'a/b', url: 'g.test/api' }, /--provider-url/],
  ])('%j is refused', async (options, remedy) => {
    for (const kind of FORGES)
      await expect(locate(kind, options)).rejects.toMatchObject(refusal(remedy, 'bad-provider'));
  });
});

describe.each(FORGES)('%s', (kind) => {
  const start = forgePerTest(kind);

  test('knows its job, and finds the project from the job or from the origin', async () => {
    const fake = await start();
    const [own, other] = kind === 'github' ? [github, gitlab] : [gitlab, github];
    expect(own.detectJob!(fake.env)).toMatchObject({
      branch: 'main',
      url: expect.stringContaining(fake.webUrl),
    });
    expect(other.detectJob!(fake.env)).toBeUndefined();

    const outside = { env: {}, token: `${fake.token}\n`, originUrl: `${fake.webUrl}.git` };
    for (const forge of [await connectTo(fake), await connectTo(fake, outside)]) {
      expect(forge).toMatchObject({
        project: {
          id: 'acme/shop',
          name: 'shop',
          gitProviderProjectId: kind === 'github' ? 'acme/shop' : '42',
        },
        url: fake.url,
        apiUrl: fake.apiUrl,
        remote: { url: `${fake.webUrl}.git`, credentials: { password: fake.token } },
        defaultBranch: 'main',
        author: { name: 'update-bot' },
      });
      expect(forge.machine.masker.mask(fake.token)).not.toContain(fake.token);
    }
  });

  test('names the fix for each refusal', async () => {
    const fake = await start();
    fake.person.commit('update', { 'a.txt': 'a' });
    const fails = (options: ConnectOptions) => expect(connectTo(fake, options)).rejects;
    await fails({ env: fake.jobEnv }).toMatchObject(refusal(new RegExp(fake.tokenVariable), 'no-token'));
    await fails({ token: 'expired-token' }).toMatchObject(refusal(/expired/));
    await fails({ project: 'acme/other' }).toMatchObject(refusal(/--project/));

    const weak = await connectTo(fake, { token: fake.addToken('read-only') });
    await expect(weak.mergeRequests!.create(INPUT)).rejects.toMatchObject(
      refusal(/`pull-requests: write`|`api` scope/),
    );
    const forge = await connectTo(fake);
    fake.settings.issues = false;
    await expect(forge.issues!.create(INPUT)).rejects.toMatchObject(
      refusal(/Turn on Issues|issues turned on/),
    );
    fake.inject({ kind: '403-limit', retryAfter: 3600 });
    await expect(forge.issues!.listOpen()).rejects.toMatchObject(refusal(/later/, 'rate-limited'));
    fake.settings.archived = true;
    await fails({}).toMatchObject(refusal(/Unarchive/, 'archived'));
  });

  test('explains a refused push', async () => {
    const fake = await start();
    const forge = await connectTo(fake);
    const cwd = createRepository({ 'a.txt': 'a' });
    async function explain(token: string, branch: string) {
      const remote = fake.webUrl.replace('://', `://user:${token}@`);
      return forge.explainRefusedPush!(
        (await run('git', ['push', '-f', remote, `HEAD:refs/heads/${branch}`], { cwd })).stderr,
      );
    }
    fake.protect('main');
    expect(await explain(fake.token, 'main')).toMatch(/protection rule/);
    expect(await explain(fake.addToken('read-only'), 'new')).toMatch(/`contents: write`|Developer/);
    expect(await explain(fake.token, 'new')).toBeUndefined();
    if (kind === 'gitlab') return;
    commitFiles(cwd, { '.github/workflows/ci.yml': 'on: push' });
    expect(await explain(fake.jobToken, 'new')).toMatch(/Workflows permission/);
  });

  test('says so when the address leads to a web page', async () => {
    const fake = await start();
    const site = await startServer((_, response) =>
      response.setHeader('content-type', 'text/html').end('<html>'),
    );
    const connecting = connectTo(fake, { url: site.url, project: 'a/b' }).finally(site.close);
    await expect(connecting).rejects.toMatchObject(refusal(/--provider-url/, 'bad-provider'));
  });
});

describe('GitHub tokens', () => {
  const start = forgePerTest('github');

  test('what each may push, and whether that starts CI', async () => {
    const fake = await start();
    const cases: [ConnectOptions, string, boolean, boolean][] = [
      [{ token: fake.jobToken, isJobToken: true }, 'github-actions[bot]', false, false],
      [{ token: fake.jobToken }, 'github-actions[bot]', false, false],
      [{ token: fake.addToken('app') }, 'updater[bot]', true, true],
      [{ token: fake.addToken('personal', { limits: { workflows: 'none' } }) }, 'update-bot', true, false],
      [{}, 'update-bot', true, true],
    ];
    for (const [options, name, pushStartsCi, pushesWorkflows] of cases) {
      const forge = await connectTo(fake, options);
      expect(forge).toMatchObject({ author: { name }, pipelines: { pushStartsCi } });
      expect(forge.whyNotPushable!('.github/workflows/ci.yml')?.code).toBe(
        pushesWorkflows ? undefined : 'not-pushable',
      );
      expect(forge.whyNotPushable!('.github/actions/build/action.yml')).toBeUndefined();
    }
    const outsider = { token: fake.addToken('personal', { user: 'stranger' }) };
    await expect(connectTo(fake, outsider)).rejects.toMatchObject(refusal(/Write role/));
  });

  test('the default one needs a setting to open pull requests', async () => {
    const fake = await start({ token: 'job' });
    fake.settings.actionsMayOpenPullRequests = false;
    const { mergeRequests } = await connectTo(fake);
    await expect(mergeRequests!.create(INPUT)).rejects.toMatchObject(refusal(/Settings > Actions > General/));
  });

  test('a link to the next page cannot take one to another host', async () => {
    const fake = await start();
    const front = await startServer((request, response) => {
      response.writeHead(200, {
        'content-type': 'application/json',
        link: `<${fake.apiUrl}/next>; rel="next"`,
      });
      response.end(request.url!.includes('/issues') ? '[]' : '{"full_name":"a/b"}');
    });
    const { issues } = await connectTo(fake, { url: front.url, project: 'a/b', isJobToken: true });
    await expect(issues!.listOpen().finally(front.close)).rejects.toThrow(/must not get the token/);
    expect(fake.requests).toEqual([]);
  });
});

describe('a GitLab job', () => {
  const start = forgePerTest('gitlab');

  test('has its own token refused before any request, unless nothing is to be written', async () => {
    const fake = await start({ token: 'job' });
    await expect(connectTo(fake)).rejects.toMatchObject(refusal(/access token/, 'job-token'));
    for (const env of [fake.env, fake.jobEnv]) {
      const forge = await connectTo(fake, { env, readOnly: true });
      expect(forge.remote.credentials).toEqual({ username: 'gitlab-ci-token', password: fake.jobToken });
    }
    expect(fake.requests).toEqual([]);
  });

  test('ends at its timeout', () => {
    const env = { GITLAB_CI: 'true', CI_JOB_STARTED_AT: '2026-01-01T10:00:00Z', CI_JOB_TIMEOUT: '1800' };
    expect(gitlab.detectJob!(env)?.endsAt).toBe(Date.parse('2026-01-01T10:30:00Z'));
  });
});
