import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { type AddressInfo, connect, type Server, type Socket } from 'node:net';
import { join } from 'node:path';
import { pipeline } from 'node:stream';
import { createServer as createTlsServer } from 'node:tls';
import { afterEach, beforeAll, describe, expect, test } from '@jest/globals';
import { FORGES } from '../support/forges/index.js';
import { closeRegistries, lockedProject, read } from '../support/javascript.js';
import { createRepository, tempDir } from '../support/repository.js';
import { mustRun, pmbotJson } from '../support/run.js';
import { startServer } from '../support/server.js';
import { inScene, project } from './scene.js';

const keys = tempDir();
const servers: Server[] = [];
afterEach(async () => {
  for (const server of servers.splice(0)) server.close();
  await closeRegistries();
});

beforeAll(() => {
  const request =
    'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -keyout key -out cert -subj /CN=test';
  return mustRun('openssl', [...request.split(' '), '-addext', 'subjectAltName=IP:127.0.0.1'], { cwd: keys });
});

async function listen(server: Server) {
  servers.push(server);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return `127.0.0.1:${(server.address() as AddressInfo).port}`;
}

function tunnel(client: Socket, port: string | undefined) {
  const upstream = connect(Number(port), '127.0.0.1');
  pipeline(client, upstream, client, () => {});
  return upstream;
}

/** A proxy, and a way to put a server behind a private certificate where only that proxy reaches it. */
async function startCompanyNetwork() {
  const tunnels: Socket[] = [];
  const proxy = createServer().on('connect', ({ url }, client: Socket) => {
    client.write('HTTP/1.1 200 OK\r\n\r\n');
    tunnels.push(tunnel(client, url!.split(':')[1]));
  });
  const tls = { key: readFileSync(join(keys, 'key')), cert: readFileSync(join(keys, 'cert')) };
  const inherited = Object.keys(process.env).filter((name) => /proxy|_ca(info|file|_bundle)?$/i.test(name));
  const env = {
    ...Object.fromEntries([...inherited, 'npm_config_noproxy'].map((name) => [name, undefined])),
    HTTPS_PROXY: `http://${await listen(proxy)}`,
    NODE_EXTRA_CA_CERTS: join(keys, 'cert'),
  };
  const hide = async (url: string) => {
    const front = createTlsServer(tls, (client) => {
      if (tunnels.some(({ localPort }) => localPort === client.remotePort)) tunnel(client, new URL(url).port);
      else client.destroy();
    });
    return `https://${await listen(front)}`;
  };
  return { env, hide };
}

describe.each(FORGES)('on %s', (kind) => {
  test('the API, git, the registry, npm and a webhook all take the proxy and the extra certificate', async () => {
    const network = await startCompanyNetwork();
    const hook = await startServer((_request, response) => response.end());
    const { dir, registry } = await lockedProject(
      'npm',
      { a: ['1.0.0', '1.1.0'] },
      { 'package.json': { dependencies: { a: '^1.0.0' } } },
    );
    const actions = [
      { name: 'create-merge-request' },
      { name: 'webhook', config: { url: await network.hide(hook.url) } },
    ];
    const files = {
      ...Object.fromEntries(['package.json', 'package-lock.json'].map((name) => [name, read(dir, name)])),
      '.pmbot.yml': {
        version: 1,
        packageManagers: { packageManager: { name: 'npm' }, ci: { command: 'true' }, actions },
      },
    };
    await inScene(kind, files, async ({ forge, run }) => {
      const front = await network.hide(forge.url);
      const job = Object.entries(forge.env).map(([name, value]) => [name, value.replace(forge.url, front)]);
      const npm = { ...registry.env, npm_config_registry: await network.hide(registry.url) };
      const env = { ...Object.fromEntries(job), ...npm, ...network.env };

      const { code, stderr } = await run([], env);
      expect(stderr).not.toMatch(/Warning|Error/);
      expect(code).toBe(0);
      expect([forge.mergeRequests.length, hook.requests.length]).toEqual([1, 1]);
      const untrusting = await run([], { ...env, NODE_EXTRA_CA_CERTS: undefined });
      expect(untrusting).toMatchObject({
        code: 1,
        stderr: expect.stringMatching(/certificate[^]*NODE_EXTRA_CA_CERTS/),
      });
    }).finally(hook.close);
  });

  test('a redirect of git to another host gets no credential', async () => {
    const elsewhere = await startServer((_request, response) => response.writeHead(404).end());
    const front = await startServer(({ url }, response) =>
      response.writeHead(302, { location: elsewhere.url + url }).end(),
    );
    await inScene(kind, project(), async ({ run }) => {
      const { code } = await run([], {
        GITHUB_SERVER_URL: front.url,
        CI_SERVER_URL: front.url,
        CI_PROJECT_URL: `${front.url}/acme/shop`,
      });
      expect([code, front.requests.at(-1)?.headers.authorization]).toEqual([
        1,
        expect.stringMatching(/^Basic /),
      ]);
      expect(elsewhere.requests.filter(({ headers }) => headers.authorization)).toEqual([]);
    }).finally(() => Promise.all([front.close(), elsewhere.close()]));
  });
});

test('a registry that goes down, before the run or during a trial, gets no update blamed', async () => {
  const files = { 'package.json': { dependencies: { a: '^1.0.0' } } };
  const { dir, env, registry } = await lockedProject('npm', { a: ['1.0.0', '1.1.0'] }, files);
  createRepository({}, dir);

  registry.setMode('down');
  const early = await pmbotJson(dir, [], env);
  expect(early).toMatchObject({ code: 1, entry: { status: 'unknown', error: { code: 'lookup-failed' } } });

  registry.setMode('down', 'a/-/a-1.1.0.tgz');
  const late = await pmbotJson(dir, [], env);
  expect(late).toMatchObject({
    code: 1,
    updates: { a: { status: 'unknown', reason: { code: 'inconclusive' } } },
  });

  registry.setMode('up');
  expect((await pmbotJson(dir, [], env)).updates.a).toMatchObject({ status: 'success', version: '1.1.0' });
});
