import { expect, test } from '@jest/globals';
import { FORGES } from '../support/forges/index.js';
import { createRepository, tempDir } from '../support/repository.js';
import { pmbot, pmbotJson } from '../support/run.js';
import { toyProject } from '../support/toy.js';
import { withForge } from '../support/toy-forge.js';

const releases = { a: ['1.1.0'] };
const classWith = (code: string) => `module.exports = class { constructor(serverless) { ${code} } };`;

test('a plugin may set variables and keep its own keys, as serverless-dotenv-plugin does', async () => {
  const dir = createRepository({
    ...toyProject({
      releases,
      entry: { slug: '${env:EARLY}', ci: 'test "$EARLY $LATE" = "one two" && test -z "$MY_TOKEN"' },
    }),
    'env.js': classWith(`process.env.EARLY = 'one'; process.env.MY_TOKEN = 'very-secret-1';
      serverless.service.provider.environment = { EARLY: 'one' };
      this.hooks = { initialize() { process.env.LATE = 'two'; console.log('>', serverless.config.servicePath, process.env.MY_TOKEN); } };`),
  });
  const { entry, stderr } = await pmbotJson(dir, ['-p', './env']);
  expect(entry).toMatchObject({ slug: 'one', status: 'success' });
  expect(stderr).toContain(`> ${dir} ***\n`);

  const typo = tempDir({ '.pmbot.yml': { version: 1, provider: { projet: 'a/b' } } });
  expect((await pmbot(typo, ['validate'])).stderr).toContain('provider.projet: unknown key');
});

test("info:info surrounds info's events, and an empty localPath is the default folder", async () => {
  const events = ['before:info:info', 'info:validate', 'info:display', 'info:info', 'after:info:info'];
  const dir = createRepository({
    '.pmbot.yml': { version: 1, plugins: { localPath: '', modules: 'spy' } },
    'spy.js': "throw new Error('The wrong one');",
    '.pmbot_plugins/spy.js': classWith(
      `this.hooks = Object.fromEntries(${JSON.stringify(events)}.map((event) => [event, () => console.error(event)]));`,
    ),
  });
  expect((await pmbot(dir, ['info'])).stderr.trim().split('\n')).toEqual(events);
});

test.each([
  [
    'mjs',
    "export { default } from './inner.mjs';",
    "import { PmbotError } from 'pmbot-action'; export default",
  ],
  [
    'cjs',
    "module.exports = require('./inner.cjs');",
    "const { PmbotError } = require('pmbot-action'); module.exports =",
  ],
])(
  'the second file of an .%s plugin may import pmbot, and a stop is no failure',
  async (end, outer, inner) => {
    const dir = tempDir({
      [`outer.${end}`]: outer,
      [`inner.${end}`]: `${inner} class { hooks = { initialize() { throw new PmbotError('Not on Fridays.'); } }; }`,
    });
    expect((await pmbot(dir, ['plugins', '-p', './outer'])).stderr).toBe(
      'Error: The plugin ./outer stopped the run in its hook initialize: Not on Fridays.\n',
    );
  },
);

test('a crash that nothing catches names its plugin', async () => {
  const hook = 'new Promise((done) => { (async () => null.x)(); setTimeout(done, 50); })';
  const dir = tempDir({
    'good.js': classWith(''),
    'bad.js': classWith(`this.hooks = { initialize: () => ${hook} };`),
  });
  expect((await pmbot(dir, ['plugins', '-p', './good', '-p', './bad'])).stderr).toContain(
    'An error of the plugin ./bad was not caught',
  );
});

test('an action may resolve to, or throw, what JSON cannot carry', async () => {
  const action = (
    name: string,
    verb: string,
  ) => `module.exports = { name: '${name}', type: 'action', core: class {
    async execute() { const response = { status: 418 }; response.request = { response }; ${verb} response; } } };`;
  const dir = createRepository({
    ...toyProject({ releases, entry: { actions: ['gives', 'throws'] } }),
    'gives.js': action('gives', 'return'),
    'throws.js': action('throws', 'throw'),
  });
  expect((await pmbotJson(dir, ['-p', './gives', '-p', './throws'])).entry.actions).toEqual([
    { name: 'gives', status: 'success' },
    { name: 'throws', status: 'failure', message: expect.stringContaining('{"status":418}') },
  ]);
});

test.each(FORGES)('on %s, a refused token is named by where it came from', (kind) =>
  withForge(kind, toyProject({ releases }), async (forge, run) => {
    const { stderr } = await run([], { PMBOT_TOKEN: 'of-the-old-server' });
    expect(stderr).toMatch(/401[^]*The token came from PMBOT_TOKEN\..*remove it/);
    expect(stderr).not.toContain(forge.tokenVariable);
    expect((await run(['--token', 'mistyped-token'])).stderr).toContain('The token came from --token.');
  }),
);
