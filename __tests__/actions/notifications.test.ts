import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { afterEach, beforeEach, expect, test } from '@jest/globals';
import { SMTPServer } from 'smtp-server';
import { ActionsPlugin } from '../../src/actions/index.js';
import { createRepository, git } from '../support/repository.js';
import { pmbot, pmbotJson } from '../support/run.js';
import { startServer } from '../support/server.js';
import { toyProject } from '../support/toy.js';
import { withForge } from '../support/toy-forge.js';

const PASSWORD = 'p@ss word/9f3';
const KEY = 'T0SECRETKEY77';

let web, smtp, port: number;
let mails: { to: string[]; raw: string }[];
/** The status that the web server gives a request. */
let statusFor: (path: string, body: string) => number;

beforeEach(async () => {
  mails = [];
  statusFor = () => 200;
  web = await startServer(({ url, headers }, response, body) => {
    const status = statusFor(url!, body.toString());
    response.writeHead(status, { 'retry-after': '0' }).end(`Cannot POST ${url} with ${headers['x-custom']}`);
  });
  smtp = new SMTPServer({
    disabledCommands: ['STARTTLS'],
    allowInsecureAuth: true,
    disableReverseLookup: true,
    onAuth: ({ username, password }, _session, done) =>
      password === PASSWORD ? done(null, { user: username }) : done(new Error(`${password} is wrong`)),
    onRcptTo: ({ address }, _session, done) =>
      done(address.startsWith('nobody') ? new Error('Unknown') : undefined),
    async onData(stream, { envelope }, done) {
      const raw = Buffer.concat(await stream.toArray()).toString();
      mails.push({ to: envelope.rcptTo.map(({ address }) => address), raw: raw.replaceAll('=\r\n', '') });
      done();
    },
  });
  await once(smtp.listen(0, '127.0.0.1'), 'listening');
  port = (smtp.server.address() as AddressInfo).port;
});

afterEach(() => Promise.all([web.close(), new Promise((resolve) => smtp.close(resolve))]));

const project = (actions: object[]) =>
  toyProject({ releases: { left: ['1.1.0'], bad: ['2.0.0'] }, broken: ['bad@2.0.0'], entry: { actions } });
const posts = (kind: string) => web.requests.filter(({ url }) => url.startsWith(`/${kind}/`));
const payloads = (kind: string) => posts(kind).map(({ body }) => JSON.parse(body));
const hook = (kind: string, more = {}) => ({
  name: kind,
  config: { url: `${web.url}/${kind}/${KEY}`, ...more },
});

test('each medium gets the outcome in its own form, and only when there is news', async () => {
  const email = {
    transportOptions: {
      host: '127.0.0.1',
      port: '${env:MAIL_PORT}',
      secure: 'false',
      auth: { user: 'bot', pass: PASSWORD },
    },
    messageConfig: {
      from: 'bot@example.test',
      to: ['team@example.test', 'nobody@example.test'],
      subject: '{{slug}}: {{status}}',
    },
    additionalText: 'Ask <ops>',
  };
  const actions = [
    { name: 'create-merge-request' },
    hook('slack', { additionalText: '<!here> look' }),
    hook('mattermost', { channels: ['dev', 'ops'], title: 'News of {{slug}}', additionalText: '@all look' }),
    { name: 'email', config: email },
    hook('webhook', { headers: { name: 'Authorization', value: 'Bearer abc' }, extraData: { team: [1] } }),
  ];
  await withForge('github', project(actions), async (forge, run) => {
    const env = { MAIL_PORT: String(port) };
    const first = await run([], env);
    const [{ url }] = forge.mergeRequests;
    expect(first.entry.actions.map(({ status }) => status)).toEqual(Array(5).fill('success'));

    expect(payloads('slack')).toHaveLength(1);
    expect(payloads('slack')[0].blocks.map(({ text }) => text.text)).toEqual([
      'Automated update of toy dependencies ⚠️',
      '*1 update passed your CI, 1 held back* in `acme/shop` on `main`',
      '*Updated*\n• `left` 1.0.0 → 1.1.0',
      expect.stringMatching(/^\*Held back\*\n• `bad` 1.0.0 → 2.0.0: \w/),
      'Verified together with `./check`.',
      expect.stringContaining(`<${url}|Pull request> · <`),
      '<!here> look',
    ]);

    expect(payloads('mattermost').map(({ channel }) => channel)).toEqual(['dev', 'ops']);
    const { text } = payloads('mattermost')[0];
    expect(text).toMatch(/^#### News of toy\n[^]*\n- `left` 1.0.0 → 1.1.0\n[^]*\n@all look$/);
    expect(text).toContain(`[Pull request](${url})`);

    expect(mails.map(({ to }) => to)).toEqual([['team@example.test']]);
    expect(first.stderr).toContain('refused nobody@example.test');
    const [head, plain, html] = mails[0].raw.split(/Content-Type: text\/(?:plain|html)/);
    expect(head).toContain('Subject: toy: partial');
    expect(plain).toMatch(/1 update passed your CI[^]*\| Error: cannot work with[^]*Ask <ops>/);
    expect(html).toMatch(/<code>left<\/code>[^]*>Error: cannot work with[^]*Ask &lt;ops&gt;/);

    expect(posts('webhook')[0].headers).toMatchObject({
      authorization: 'Bearer abc',
      'content-type': 'application/json',
    });
    expect(payloads('webhook')).toEqual([
      { state: { ...first.entry, actions: first.entry.actions.slice(0, 4) }, extraData: { team: [1] } },
    ]);

    forge.person.commit('main', { 'README.md': 'Only the base moves.' });
    const second = await run([], env);
    expect(second.entry.actions.slice(1).map(({ status }) => status)).toEqual(Array(4).fill('skipped'));
    expect([web.requests.length, mails.length]).toEqual([4, 1]);

    await run([], { ...env, TOY_REGISTRY: JSON.stringify({ left: ['1.2.0'], bad: [] }) });
    expect([web.requests.length, mails.length]).toEqual([8, 2]);
  });
});

test('a failure stops no other action, shows no secret, and is made good by the next run', async () => {
  const transportOptions = 'smtp://bot:${env:LOGIN}@127.0.0.1:' + port;
  const repository = createRepository(
    project([
      { name: 'create-merge-request' },
      { name: 'auto-merge' },
      { name: 'create-issue', config: { token: '${env:NOT_SET}' } },
      hook('mattermost', { channels: ['gone', 'dev'] }),
      hook('webhook', { headers: [{ name: 'X-Custom', value: 'custom-credential' }] }),
      { name: 'email', config: { transportOptions, messageConfig: { to: 'team@example.test' } } },
      hook('slack'),
    ]),
  );
  statusFor = (path, body) => {
    if (path.startsWith('/slack')) return posts('slack').length === 1 ? 429 : 200;
    return path.startsWith('/webhook') ? 503 : body.includes('"gone"') ? 404 : 200;
  };
  const first = await pmbotJson(repository, ['--verbose'], { LOGIN: 'wrong%20login' });
  expect(first.code).toBe(1);
  expect(first.entry.actions.map(({ status, message }) => [status, message])).toEqual([
    ['skipped', 'This provider has no merge requests.'],
    ['skipped', 'pmbot never changes a branch of your checkout.'],
    ['skipped', 'This provider has no issues.'],
    ['failure', expect.stringMatching(/^Not sent to gone: 127.0.0.1:\d+ answered 404: Cannot POST \*\*\*/)],
    ['failure', expect.stringMatching(/answered 503[^]*next run/)],
    ['failure', expect.stringMatching(/Invalid login[^]*Check user and pass/)],
    ['success', undefined],
  ]);
  expect(first.stdout + first.stderr).not.toMatch(new RegExp(`${KEY}|wrong.{1,3}login|custom-credential`));
  expect(['mattermost', 'webhook', 'slack'].map((kind) => posts(kind).length)).toEqual([2, 1, 2]);
  expect(git(repository, 'rev-list', '--count', 'main')).toBe('1');

  statusFor = () => 204;
  const second = await pmbotJson(repository, [], { LOGIN: encodeURIComponent(PASSWORD) });
  expect(second.entry.actions.slice(3).map(({ status }) => status)).toEqual([
    'success',
    'success',
    'success',
    'skipped',
  ]);
  expect(mails).toHaveLength(1);
});

test('mistakes in the options are all named before any work, without their values', async () => {
  const repository = createRepository(
    project([
      { name: 'slack', config: { url: `hooks.example.test/${KEY}` } },
      { name: 'mattermost', config: { channel: 'dev' } },
      hook('webhook', { headers: [{ name: 'X Key', value: `${KEY}\nmore` }] }),
      { name: 'email', config: { transportOptions: 'mail.example.test', messageConfig: {} } },
      { name: 'create-merge-request', config: { title: '{{#if}' } },
    ]),
  );
  const { code, stdout, stderr } = await pmbot(repository, ['update']);
  expect(code).toBe(2);
  for (const problem of [
    /url.*starts with https/,
    /url is missing/,
    /channel.*channels/,
    /name that HTTP/,
    /line break/,
    /smtp:/,
    /no recipient/,
    /Handlebars/,
  ])
    expect(stderr).toMatch(problem);
  expect(stdout + stderr).not.toContain(KEY);
  expect(web.requests).toEqual([]);
});

test('every action is registered under its name, with its options documented and its secrets marked', async () => {
  const registered = [];
  new ActionsPlugin({ pluginManager: { register: (plugin) => registered.push(plugin) } });
  const files = readdirSync('src/actions').filter((file) => file.endsWith('.ts') && file !== 'index.ts');
  expect(registered.map(({ name }) => `${name}.ts`).sort()).toEqual(files.sort());

  const sections = readFileSync('docs/actions.md', 'utf8').split('\n## ').slice(1);
  for (const { name, load } of registered) {
    const { default: plugin } = await load();
    const section = sections.find((text) => text.split('\n')[0].includes(`\`${name}\``));
    expect(plugin.name).toBe(name);
    for (const [option, schema] of Object.entries(plugin.configSchema.properties)) {
      expect(section).toContain(`\`${option}\``);
      expect(schema.writeOnly ?? false).toBe(option === 'url' || option === 'token');
    }
  }
});
