import { expect, test } from '@jest/globals';
import { FORGES } from '../support/forges/index.js';
import { tempDir } from '../support/repository.js';
import { pmbot } from '../support/run.js';
import { withForge } from '../support/toy-forge.js';

// Written as for the earlier Pmbot: four methods, a parser that makes an instance, and versions that are words.
const ADAPTER = `
const fs = require('node:fs');
class Settings { constructor({ file = 'list.txt' }) { this.file = file; } }
const metas = new Map();
module.exports = { name: 'words', version: '3.1', type: 'pm', parser: (config) => new Settings(config), core: class {
  constructor(context, logger) { Object.assign(this, { context, logger }); }
  getPackageManagerType() { return 'words'; }
  listTrackedFiles({ file }) { return [file]; }
  async listDependencies(config) {
    const { workdir, projectUpdateState, projectUpdateConfig } = this.context;
    const facts = [config instanceof Settings, process.cwd() === workdir, projectUpdateState, projectUpdateConfig.custom.note];
    this.logger.warn(facts.map(String).join(), { context: 'list', error: { toString: () => 'as text' } });
    return ['cat', 'dog', 'eel', 'fox'].map((name) => {
      metas.set(name, new Date());
      return { name, current: 'old', wanted: 'new', latest: 'new', meta: metas.get(name), error: name === 'fox' ? new Error('It ran off.') : undefined };
    });
  }
  async update({ name, wanted, meta }, { file }) {
    if (this.isBusy || meta !== metas.get(name)) throw new Error('Called wrongly');
    this.isBusy = true;
    await new Promise((done) => setTimeout(done, 5));
    fs.appendFileSync(file, name + ' ' + wanted + '\\n');
    this.isBusy = false;
  }
} };`;

const ACTION = `
module.exports = { name: 'echo', type: 'action', core: class {
  constructor(context) { this.context = context; }
  async execute(config, { packageManagerUpdateState: state, packageManagerUpdateConfig: entry }) {
    const { urls, updateRunData, projectUpdateState } = this.context;
    return { config, urls, updateRunData, isLive: projectUpdateState.packageManagerUpdates[0] === state, seen: [state.status, entry.directory] };
  }
} };`;

test.each(FORGES)(
  'on %s, four methods get the search and the merge request, and an action the whole context',
  (kind) => {
    const entry = {
      packageManager: { name: 'words' },
      directory: 'pets',
      ci: { command: '! grep -q dog list.txt', parallel: 3 },
      actions: [{ name: 'create-merge-request' }, { name: 'echo' }],
    };
    const files = {
      '.pmbot.yml': {
        version: '1',
        plugins: ['words', 'echo'],
        custom: { note: 'hello' },
        packageManagers: [entry],
      },
      '.pmbot_plugins/words.js': ADAPTER,
      '.pmbot_plugins/echo.js': ACTION,
      'pets/list.txt': '',
    };
    return withForge(kind, files, async (forge, run) => {
      const { entry, updates, stderr } = await run();

      expect(stderr).toContain('[pm-words/list] true,true,undefined,hello: as text');
      expect(updates.fox).toMatchObject({ status: 'skipped', reason: { message: 'It ran off.' } });
      expect(forge.mergeRequests).toMatchObject([
        { body: expect.stringMatching(/^\W*2 updates passed your CI, 1 held back/) },
      ]);
      const { GITHUB_RUN_ID, CI_JOB_URL } = forge.env;
      const page = CI_JOB_URL ?? `${forge.webUrl}/actions/runs/${GITHUB_RUN_ID}`;
      expect(entry.actions[1].result).toEqual({
        config: {},
        isLive: true,
        seen: ['partial', 'pets'],
        urls: { backend: forge.url, update: page },
        updateRunData: {
          project: {
            id: 'acme/shop',
            name: 'shop',
            gitProviderProjectId: kind === 'github' ? 'acme/shop' : String(forge.projectId),
          },
          gitProvider: { type: kind.toUpperCase(), url: forge.url, apiUrl: forge.apiUrl },
          uiUpdatePath: new URL(page).pathname,
        },
      });
    });
  },
);

test("all validators' problems come at once, with children, lines and no secret", async () => {
  const dir = tempDir({
    'strict.js': `module.exports = { name: 'strict', type: 'action', core: class {},
      parser: (config) => { if (config.explode) throw new Error('Boom'); return config; },
      validator: async ({ server }) => [{ property: 'server', children: [
        { property: 'port', value: server.port, constraints: { min: 'must be positive' } },
        { property: 'password', value: server.password, constraints: { length: 'is too short' } },
      ] }] };`,
    '.pmbot.yml': `version: 1
plugins: ./strict
packageManagers:
  - packageManager: { name: npm }
    actions:
      - name: strict
        config:
          server:
            port: -1
            password: abc
      - { name: strict, config: { explode: true } }
`,
  });
  const { code, stderr } = await pmbot(dir, []);
  expect(code).toBe(2);
  expect(stderr.split('\n')).toEqual([
    'Error: The config has 3 problems:',
    '  .pmbot.yml:9: packageManagers[0].actions[0].config.server.port: must be positive (it is -1)',
    '  .pmbot.yml:10: packageManagers[0].actions[0].config.server.password: is too short (it is ***)',
    '  .pmbot.yml:11: packageManagers[0].actions[1].config: the parser of the plugin strict failed: Boom',
    '',
  ]);
});
