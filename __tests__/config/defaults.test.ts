import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { createRepository, tempDir } from '../support/repository.js';
import { pmbot } from '../support/run.js';
import { entry, load, PROJECTS, withPlugin } from './load.js';

const slugsOf = async (...args: Parameters<typeof load>) => (await load(...args)).all.map(({ slug }) => slug);
const bump = (bumpConfig: object) => ({ packageManager: { config: { bumpConfig } } });

describe('without packageManagers', () => {
  test.each([{}, { packageManagers: null }, { packageManagers: '${env:NONE, null}' }])(
    '%j detects as no config does',
    async (config) => {
      const [bare, given] = [
        await load(undefined, { files: PROJECTS }),
        await load(config, { files: PROJECTS }),
      ];
      expect(bare.all).toMatchObject([
        { slug: 'npm', bumpConfig: { defaultBumpRule: 'minor' } },
        { slug: 'go-server' },
      ]);
      expect(given.all).toEqual(bare.all);
      expect([bare.file, given.file]).toEqual([undefined, join(given.serviceDir, '.pmbot.yml')]);
    },
  );

  test('an empty list still means none', async () => {
    expect(await slugsOf({ packageManagers: [] }, { files: PROJECTS })).toEqual([]);
  });

  test('a constructor sees a list, and one that supplies the entries still decides them', async () => {
    expect(await slugsOf({}, withPlugin('service.packageManagers.map(String);', PROJECTS))).toEqual([
      'npm',
      'go-server',
    ]);
    const adds = `(service.packageManagers ??= []).push(${JSON.stringify(entry('mine'))});`;
    expect(await slugsOf({}, withPlugin(adds, PROJECTS))).toEqual(['mine']);
    expect(await slugsOf({}, withPlugin('service.packageManagers = [];', PROJECTS))).toEqual([]);
  });

  test('validate says that the entries are detected', async () => {
    expect(await pmbot(createRepository({ ...PROJECTS, '.pmbot.yml': 'version: 1' }), ['validate'])).toEqual({
      code: 0,
      stdout: 'The config is valid. It has 2 entries: npm, go-server.\n',
      stderr: 'It lists no packageManagers, so pmbot detects the entries in each run.\n',
    });
  });
});

describe('defaults', () => {
  test("mappings are merged, lists are replaced, and an entry's key wins", async () => {
    const bumpRules = [{ pattern: 'x', bump: 'patch' }];
    const defaults = {
      ...bump({ defaultBumpRule: 'major', bumpRules }),
      ...{ ignore: 'a', rebase: 'always', releaseNotes: true, afterUpdate: { command: 'make' } },
      ci: { command: 'make test', retries: 3, env: ['A'] },
    };
    const own = {
      packageManager: { name: 'go', config: { bumpConfig: { defaultBumpRule: 'patch' } } },
      ...{ ignore: [], rebase: 'auto', releaseNotes: false, afterUpdate: { files: 'out' } },
      ci: { retries: 0, env: 'B', command: null },
    };
    const { all } = await load({ defaults, packageManagers: [entry('a'), entry('b', own)] });
    expect(all).toMatchObject([
      {
        ignore: [/a/],
        rebase: 'always',
        bumpConfig: { defaultBumpRule: 'major' },
        ci: { retries: 3, env: ['A'] },
      },
      {
        ...{ ignore: [], rebase: 'auto', config: { releaseNotes: false } },
        afterUpdate: { command: 'make', files: ['out'] },
        bumpConfig: { defaultBumpRule: 'patch', bumpRules },
        ci: { command: 'make test', retries: 0, env: ['B'] },
      },
    ]);
  });

  test('they win over what detection fills in, and flags win over them', async () => {
    const ruleOf = async (bumpConfig: object, options = {}) =>
      (await load({ defaults: bump(bumpConfig) }, { files: PROJECTS, options })).all[1].bumpConfig
        ?.defaultBumpRule;
    expect(await ruleOf({ defaultBumpRule: 'major' })).toBe('major');
    expect(await ruleOf({ bumpRules: [] })).toBe('minor');
    expect(await ruleOf({ defaultBumpRule: 'major' }, { bump: 'patch' })).toBe('patch');
  });

  test('a hook sees whole entries, and may change them and the defaults', async () => {
    const hook = `this.hooks = { initialize() {
      service.packageManagers[0].ignore.push('b');
      service.defaults = { ignore: 'c' }; } };`;
    const { all } = await load({ defaults: { ignore: 'a', ci: { retries: 5 } } }, withPlugin(hook, PROJECTS));
    expect(all.map(({ ignore, ci }) => [ignore.join(), ci.retries])).toEqual([
      ['/a/,/b/', 1],
      ['/c/', 1],
    ]);
  });

  test('a plugin that defines the key keeps it', async () => {
    const setup = withPlugin(
      "pmbot.configSchemaHandler.defineTopLevelProperty('defaults', { type: 'object' });",
    );
    const config = {
      defaults: { slug: 'x', colour: 'red', ignore: 'a', actions: 5 },
      packageManagers: [entry('a')],
    };
    expect((await load(config, setup)).all[0].config).toEqual(entry('a'));
    await expect(load({ ...config, defaults: { a: '${env:NONE}' } }, setup)).rejects.toThrow('has no value');
  });

  test('each problem is reported once, at its line in defaults', async () => {
    const text = `version: 1
defaults:
  slug: a
  directory: b
  packageManager:
    name: npm
    config: { settingsPath: x }
  ci: { comand: x, copy: ../x }
  combine: a b
  rebase: never
  afterUpdate: { files: x }
  actions: { name: slak }
packageManagers:
  - packageManager: { name: maven }
  - packageManager: { name: npm }
    ci: { retries: -1 }
  - packageManager: { name: pip }
  - slug: c
`;
    const { code, stderr } = await pmbot(tempDir({ '.pmbot.yml': text }), ['validate']);
    expect(code).toBe(2);
    expect(stderr.trimEnd().split('\n').slice(1)).toEqual(
      [
        ':3: defaults.slug: belongs to one project, so it cannot be a default. Move it',
        ':4: defaults.directory: belongs to one project',
        ':6: defaults.packageManager.name: belongs to one project',
        ':7: defaults.packageManager.config.settingsPath: unknown key. Did you mean "bumpConfig"? A default must suit every adapter, and this is for npm.',
        ':8: defaults.ci.comand: unknown key. Did you mean "command"?',
        ':8: defaults.ci.copy[0]: leads outside',
        ':9: defaults.combine: "a b" cannot be part of a git branch',
        ':10: defaults.rebase: must be one of auto, always',
        ':11: defaults.afterUpdate: command is missing.',
        ':12: defaults.actions[0].name: there is no action "slak"',
        ':16: packageManagers[1].ci.retries: must be >= 0.',
        ':18: packageManagers[3]: packageManager is missing.',
      ].map((line) => expect.stringContaining(line)),
    );
  });

  test.each([
    [['a'], 'defaults: must be a mapping'],
    [{ ci: ['make'] }, 'defaults.ci: must be a mapping'],
    [{ packageManager: 'npm' }, 'defaults.packageManager: must be a mapping'],
    [{ actions: [null] }, 'defaults.actions[0]: must be a mapping'],
    [{ actions: { name: 'slack' } }, 'defaults.actions[0].config: url is missing'],
    ['${env:NONE}', 'defaults: ${env:NONE} has no value'],
  ])('%j is one problem, whether or not an entry inherits it', async (defaults, message) => {
    for (const packageManagers of [[], [entry('a'), entry('b')]]) {
      const { message: said } = await load({ defaults, packageManagers }).catch((error) => error);
      expect(said.split('\n')).toEqual(['The config has 1 problem:', expect.stringContaining(message)]);
    }
  });

  test('a variable without a value is an error only if what runs inherits it', async () => {
    const config = {
      defaults: { actions: { name: 'slack', config: { url: '${env:URL}' } } },
      packageManagers: [entry('a'), entry('b'), entry('own', { actions: [] })],
    };
    await expect(load(config)).rejects.toThrow(
      /1 problem:\n.*defaults.actions\[0\].config.url: .* has no value/,
    );
    expect((await load(config, { executes: 'entries' })).unset).toHaveLength(1);
    expect((await load(config, { options: { only: ['own'] } })).entries).toHaveLength(1);

    const merged = { defaults: { ci: '${env:NONE}' }, packageManagers: [entry('a', { ci: { retries: 0 } })] };
    await expect(load(merged)).rejects.toThrow('defaults.ci: ${env:NONE} has no value');
  });

  test('flags apply though a variable of an action has no value', async () => {
    const config = {
      defaults: { actions: { name: 'auto-merge', on: '${env:NONE}' } },
      packageManagers: entry('a'),
    };
    expect((await load(config, { executes: 'entries', options: { verify: 'make' } })).all[0].ci.command).toBe(
      'make',
    );
  });

  test('secrets are masked, also if no entry inherits them', async () => {
    const url = 'https://chat.example.test/hidden';
    const defaults = { actions: { name: 'slack', config: { url: '${env:URL}' } } };
    for (const own of [{}, { actions: [] }]) {
      const { masker } = await load({ defaults, packageManagers: entry('a', own) }, { env: { URL: url } });
      expect(masker.mask(url)).toBe('***');
    }
  });
});
