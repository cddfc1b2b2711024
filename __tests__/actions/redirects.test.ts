import { expect, test } from '@jest/globals';
import { createRepository } from '../support/repository.js';
import { pmbotJson } from '../support/run.js';
import { startServer } from '../support/server.js';
import { toyProject } from '../support/toy.js';

test('a webhook that is sent on to a page has failed, and one that has moved has not', async () => {
  const redirects = { '/mistyped': [302, '/'], '/moved': [308, '/new'] };
  const server = await startServer(({ url }, response) => {
    const [status = 200, location = ''] = redirects[url!] ?? [];
    response.writeHead(status, { location }).end();
  });
  const actions = Object.keys(redirects).map((path) => ({
    name: 'slack',
    config: { url: server.url + path },
  }));
  const dir = createRepository(toyProject({ releases: { a: ['1.0.1'] }, entry: { actions } }));
  const { entry } = await pmbotJson(dir).finally(server.close);
  expect(entry.actions).toMatchObject([
    {
      status: 'failure',
      message: expect.stringMatching(/answered 302, a redirect[^]*Check this action's url/),
    },
    { status: 'success' },
  ]);
});
