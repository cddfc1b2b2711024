import { resolve } from 'node:path';
import { expect, test } from '@jest/globals';
import { createRepository, git, tempDir } from '../support/repository.js';
import { pmbot, pmbotJson } from '../support/run.js';
import { toyProject } from '../support/toy.js';

const plugin = (code: string, members = '') =>
  `module.exports = class { ${members} constructor(pmbot, options, { log, writeText, progress }) {
    const say = (...values) => log('>%s', values.map((value) => typeof value === 'string' ? value : JSON.stringify(value)).join(' '));
    const tell = (...events) => Object.fromEntries(events.map((event) => [event, () => say(event)]));
    ${code} } };`;
const said = ({ stderr }) => stderr.match(/(?<=^>).*/gm) ?? stderr;
const config = (more: object) => ({ '.pmbot.yml': { version: '1', packageManagers: [], ...more } });
const around = (command: string, events: string[]) =>
  events.flatMap((event) => ['before:', '', 'after:'].map((moment) => `${moment}${command}:${event}`));

test.each([
  ['update', ['discover', 'plan', 'verify', 'publish', 'actions', 'report']],
  ['info', ['validate', 'gatherData', 'display']],
])('each event of %s fires once, in order', async (command, names) => {
  const events = ['initialize', ...around(command, names), 'finalize'];
  const dir = createRepository({
    ...toyProject({ releases: { a: ['1.1.0'] } }),
    'spy.js': plugin(`this.hooks = tell('error', ...${JSON.stringify(events)});`),
  });
  expect(said(await pmbot(dir, [command, '-p', './spy']))).toEqual(events);
});

test('a hook reads the state, and changes what is tried, at which version and with what', async () => {
  const dir = createRepository({
    ...toyProject({
      releases: { a: ['1.1.0', '1.2.0'], b: ['2.0.0'], c: ['2.0.0'], d: ['2.0.0'] },
      broken: ['c@2.0.0'],
    }),
    'hook.js': plugin(`this.hooks = {
      'after:update:plan': () => {
        const [entry] = pmbot.state.packageManagerUpdates;
        const [a, , c, d] = entry.dependencyUpdates;
        a.dependency.wanted = '1.1.0';
        c.unit = d.unit = 'pair';
        entry.dependencyUpdates = [a, c, d];
      },
      'before:update:publish': () => say(pmbot.state.packageManagerUpdates[0].status, pmbot.version, pmbot.serviceDir),
    };`),
  });
  const result = await pmbotJson(dir, ['-p', './hook']);
  expect(said(result)).toEqual([`partial ${(await pmbot(dir, ['--version'])).stdout.trim()} ${dir}`]);
  expect(JSON.parse(git(dir, 'show', 'update/toy/main:deps.json'))).toEqual({
    a: '1.1.0',
    b: '1.0.0',
    c: '1.0.0',
    d: '1.0.0',
  });
});

test('commands nest, spawn each other, and take typed, required and default options', async () => {
  const dir = tempDir({
    'deploy.js': plugin(`say('built with', options);
      this.commands = { deploy: { usage: 'Ship it', lifecycleEvents: ['all'], commands: { one: {
        usage: 'Ship one', lifecycleEvents: ['pack'],
        options: {
          name: { usage: 'Which one', shortcut: 'n', required: true },
          stage: { default: 'dev' },
          force: { type: 'boolean', shortcut: 'f' },
          tag: { type: 'multiple' },
        } } } } };
      this.hooks = {
        'deploy:all': async () => { say('all'); await pmbot.pluginManager.spawn('deploy:one'); say('done'); },
        'deploy:one:pack': () => say(options.name, options.stage, options.force, options.tag, options.token),
      };`),
  });
  const deploy = (...args: string[]) => pmbot(dir, ['-p', './deploy', 'deploy', ...args]);

  expect(
    said(await deploy('one', '-f', '-n', '007', '--tag', 'x', '--tag=y', '--token', 'secret-token')),
  ).toEqual([
    expect.stringMatching(/^built with \{"plugins":\["\.\/deploy"\](?!.*token)/),
    '007 dev true ["x","y"] ',
  ]);
  expect(said(await deploy()).slice(1)).toEqual(['all', expect.any(String), 'done']);
  expect(await deploy('one')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('--name is required: Which one'),
  });
  expect((await deploy('one', '-n', 'x', '--stag', 'y')).stderr).toContain('Did you mean "--stage"?');
  expect((await deploy('two')).stderr).toContain('There is no command "deploy two".');
  expect((await deploy('one', '--help')).stdout).toMatch(
    /Ship one[^]*-n, --name <value> +Which one \(required\)\n.*\(default: dev\)/,
  );
  expect((await pmbot(dir, ['--help', '-p', './deploy'])).stdout).toMatch(
    /deploy +Ship it\n +deploy one +Ship one/,
  );
});

test('hooks are awaited one at a time after asyncInit, and a failure fires error in place of finalize', async () => {
  const dir = tempDir({
    'slow.js': plugin(
      `this.say = say; this.hooks = { ...tell('finalize'), error: (error) => say('error', error.message),
        initialize: async () => { await new Promise((done) => setTimeout(done, 30)); say('slow'); } };`,
      "async asyncInit() { await null; this.say('ready'); }",
    ),
    'quick.js': plugin(
      `say('built'); this.hooks = { ...tell('initialize'), 'plugins:list'() { throw new pmbot.classes.Error('Not today.'); } };`,
    ),
  });
  const result = await pmbot(dir, ['plugins', '-p', './slow', '-p', './quick']);
  expect(said(result)).toEqual(['built', 'ready', 'slow', 'initialize', 'error Not today.']);
  expect(result).toMatchObject({ code: 1, stderr: expect.stringMatching(/\.\/quick .*Not today\.\n$/) });
});

test('a plugin that is bound to another provider is left out, with a note', async () => {
  const bound = {
    name: "'local'",
    object: "pmbot.getProvider('local')",
    other: "'github'",
    unknown: "pmbot.getProvider('aws')",
  };
  const files = Object.entries(bound).map(([name, provider]) => [
    `${name}.js`,
    plugin(
      `this.provider = ${provider}; this.commands = { ${name}: {} }; this.hooks = { initialize: () => say('${name}') };`,
    ),
  ]);
  const dir = tempDir({
    ...Object.fromEntries(files),
    ...config({ plugins: Object.keys(bound).map((name) => `./${name}`) }),
  });
  const result = await pmbot(dir, ['validate']);
  expect(said(result)).toEqual(['name', 'object']);
  expect(result.stderr).toContain('./other are left out: it is for the provider github, not local.');
  expect(result.stderr).toContain('./unknown are left out');
  expect((await pmbot(dir, ['other'])).code).toBe(2);
  expect(said(await pmbot(dir, ['other', '--provider', 'github']))).toEqual(['other']);
});

test('variable sources and schemas extend the config, which is raw at first and then resolved in place', async () => {
  const source = plugin(`const { custom } = pmbot.service; say(custom.all);
    pmbot.configSchemaHandler.defineTopLevelProperty('extra', { type: 'object', required: ['size'] });
    pmbot.configSchemaHandler.defineCustomProperties({ properties: { count: { type: 'integer' } } });
    this.configurationVariablesSources = { mine: { async resolve({ address, params, options, resolveConfigurationProperty, resolveVariable }) {
      if (address !== 'all') return { value: JSON.parse(address) };
      return { value: [params, options.bump, await resolveConfigurationProperty(['custom', 'count']), await resolveVariable('env:WORD')] };
    } } };
    this.hooks = { initialize: () => say(custom, pmbot.service.provider.name) };`);
  const validate = (more: object) =>
    pmbot(
      tempDir({ 'p.js': source, ...config({ plugins: './p', ...more }) }),
      ['validate', '--bump', 'patch'],
      { WORD: 'hi' },
    );
  const custom = { all: '${mine(a, "b c"):all}', count: '${mine:null, 3}', kept: '${mine:false, true}' };

  expect(said(await validate({ custom, extra: { size: 1 } }))).toEqual([
    custom.all,
    '{"all":[["a","b c"],"patch",3,"hi"],"count":3,"kept":false} local',
  ]);
  const refused = await validate({ custom: { count: 'many' }, extra: {} });
  expect(refused.stderr).toMatch(/custom\.count: must be a whole number\.\n.*extra: size is missing/);
});

test('under --json nothing that a plugin prints reaches stdout, and all of it is masked', async () => {
  const dir = createRepository({
    ...toyProject({ releases: {} }),
    'loud.js': plugin(`this.hooks = { initialize() {
      console.log('>console tok-1234567890');
      process.stdout.write('>stream\\n');
      require('node:fs').writeSync(1, '>descriptor\\n');
      require('node:child_process').execSync('echo ">child $GITHUB_TOKEN"', { stdio: 'inherit' });
      writeText('>text');
      pmbot.cli.log('>cli');
      for (const level of ['notice', 'success', 'info', 'verbose', 'debug']) log[level]('>%s %d', level, 1);
      log.warning('careful'); log.error('broken');
      const status = progress.create({ message: '>working' }); status.update('>still'); status.remove();
    } };`),
  });
  const result = await pmbotJson(dir, ['-p', './loud'], { GITHUB_TOKEN: 'tok-1234567890' });
  expect(result.entry.status).toBe('success');
  expect(said(result).join()).toBe(
    'console ***,stream,descriptor,child ,text,cli,notice 1,success 1,info 1,working,still',
  );
  expect(result.stderr).toContain('Warning: careful\nError: broken\n');
});

test('serverless-plugin-scripts runs unmodified', async () => {
  const scripts = {
    commands: { hello: 'echo Hello from ${self:custom.name}' },
    hooks: { 'after:info:gatherData': 'echo The hook ran' },
  };
  const plugins = ['./toy.cjs', resolve('node_modules/serverless-plugin-scripts')];
  const dir = createRepository(
    toyProject({ releases: {}, config: { plugins, custom: { name: 'pmbot', scripts } } }),
  );
  expect(await pmbot(dir, ['hello'])).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('Hello from pmbot'),
  });
  expect((await pmbot(dir, ['info'])).stdout).toContain('The hook ran');
  expect((await pmbotJson(dir, ['info'])).stderr).toContain('The hook ran');
});
