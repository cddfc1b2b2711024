import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { checkAdapter } from '../../src/index.js';
import { startForge } from '../support/forges/index.js';
import { closeRegistries, openRegistry } from '../support/javascript.js';
import { textOf } from '../support/planning.js';
import { createActionServer } from '../support/registries/actions.js';
import { startCargoRegistry } from '../support/registries/cargo.js';
import { composerEnv, lockAt, startComposerRepository } from '../support/registries/composer.js';
import { buildGems, bundlerEnv, serveGems } from '../support/registries/gems.js';
import { createGoProxy, goFileUsing } from '../support/registries/go.js';
import {
  addTreePlugin,
  createMavenRepository,
  dependencies,
  mavenEnv,
  mirrorSettings,
  pom,
} from '../support/registries/maven.js';
import { startPythonIndex } from '../support/registries/python.js';
import { createRepository, git, tempDir, writeFiles } from '../support/repository.js';
import { describeWithTools, type Env, mustRun, pmbot, pmbotJson } from '../support/run.js';

// One repository with a project for each adapter, in a folder with a space and an accent. Each has lib 1.0.0.

const NAMES = readdirSync('src/adapters').filter((name) => name !== 'shared' && name !== 'index.ts');
const folderOf = (name: string) => (name === 'github-actions' ? '.' : `my café/${name}`);
const VERSIONS = { '1.0.0': {}, '1.1.0': {} };
const dir = tempDir();
const toClose: (() => unknown)[] = [closeRegistries];
const env: Env = {};
let serverUrl = '';

async function make(name: string, files: object, command?: string) {
  const cwd = join(dir, folderOf(name));
  writeFiles(cwd, files as never);
  if (command) await mustRun('sh', ['-c', command], { cwd, env });
}

async function buildRepository() {
  const npm = await openRegistry({ lib: ['1.0.0'] });
  const [cargo, composer, gems, python] = await Promise.all([
    startCargoRegistry({ lib: { '1.0.0': {} } }),
    startComposerRepository({ 'acme/lib': VERSIONS }),
    serveGems(await buildGems({ lib: VERSIONS })),
    startPythonIndex({ lib: VERSIONS }),
  ]);
  toClose.push(cargo.close, composer.close, gems.close, python.close);
  const go = createGoProxy({ 'example.test/lib': { 'v1.0.0': {}, 'v1.1.0': {} } });
  const artifacts = createMavenRepository({ 'g:lib': ['1.0.0', '1.1.0'] });
  await addTreePlugin(artifacts.dir);
  const maven = mirrorSettings(artifacts.url);
  ({ serverUrl } = createActionServer({ 'x/lib': [{ tags: ['v1.0.0'] }, { tags: ['v1.1.0'] }] }));
  const caches = {
    XDG_DATA_HOME: tempDir(),
    YARN_CACHE_FOLDER: tempDir(),
    YARN_REGISTRY: npm.url,
    YARN_DISABLE_SELF_UPDATE_CHECK: 'true',
  };
  Object.assign(
    env,
    npm.env,
    caches,
    cargo.env,
    composerEnv(),
    bundlerEnv(),
    python.env,
    go.env,
    mavenEnv({ '.m2/settings.xml': maven }),
  );

  const manifest = { 'package.json': { dependencies: { lib: '^1.0.0' } } };
  await Promise.all([
    make('npm', manifest, 'npm install --package-lock-only'),
    make('pnpm', manifest, 'pnpm install --lockfile-only'),
    make('yarn', manifest, 'yarn install && rm -r node_modules'),
    make(
      'go',
      {
        'go.mod': 'module app\n\ngo 1.19\n\nrequire example.test/lib v1.0.0\n',
        'app.go': goFileUsing('example.test/lib'),
      },
      'go mod tidy',
    ),
    make('maven', { 'pom.xml': pom('app:app:1', dependencies('g:lib:1.0.0')) }),
    make('composer', {
      'composer.json': {
        repositories: [{ type: 'composer', url: composer.url }],
        require: { 'acme/lib': '^1.0' },
      },
    }),
    make('ruby', { Gemfile: `source "${gems.url}"\ngem "lib", "1.0.0"\n` }, 'bundle lock'),
    make(
      'cargo',
      {
        'Cargo.toml': '[package]\nname = "app"\nversion = "0.1.0"\n[dependencies]\nlib = "1.0.0"\n',
        'src/lib.rs': '',
      },
      'cargo generate-lockfile',
    ),
    make('pip', { 'requirements.txt': 'lib==1.0.0\n' }),
    make(
      'uv',
      {
        'pyproject.toml':
          '[project]\nname = "app"\nversion = "1"\nrequires-python = ">=3.9"\ndependencies = ["lib==1.0.0"]\n',
      },
      'uv lock',
    ),
    make('github-actions', {
      '.github/workflows/ci.yml': 'on: push\njobs:\n  a:\n    steps:\n      - uses: x/lib@v1.0.0\n',
    }),
  ]);
  await lockAt(join(dir, folderOf('composer')), env, { 'acme/lib': '1.0.0' });
  npm.publish('lib', '1.1.0');
  cargo.publish({ lib: { '1.1.0': {} } });
  const others = { 'build.gradle': '', 'a/Dockerfile': '', 'b/Dockerfile': '', 'ml/poetry.lock': '' };
  createRepository(
    { ...others, 'vendor/x/package.json': manifest['package.json'], 'test/fixtures/go.mod': 'module x\n' },
    dir,
  );
}

describeWithTools(
  ['pnpm', 'yarn', 'go', 'mvn', 'composer', 'bundle', 'cargo', 'pip', 'uv'],
  'a mixed repository',
  () => {
    beforeAll(buildRepository);
    afterAll(() => Promise.all(toClose.map((close) => close())));

    test('init finds all eleven projects, its config runs, and info names what is not covered', async () => {
      const forge = await startForge('github', { from: dir });
      toClose.push(forge.close);
      const cwd = forge.checkout();
      const actionsAreHere = {
        GIT_CONFIG_COUNT: '1',
        GIT_CONFIG_KEY_0: `url.${serverUrl}/x/.insteadOf`,
        GIT_CONFIG_VALUE_0: `${forge.url}/x/`,
      };
      const job = { ...env, ...forge.env, ...actionsAreHere };

      await pmbot(cwd, ['init'], job);
      expect(
        textOf(cwd, '.pmbot.yml')
          .match(/(?<= name: ).*/g)
          ?.sort(),
      ).toEqual(NAMES);
      const { stdout } = await pmbot(cwd, ['info'], job);
      expect(stdout).toMatch(
        /Not covered.*\n {2}Gradle: build.gradle\n {2}Poetry: ml\/poetry.lock\n {2}Docker: a\/Dockerfile.* b\/Dockerfile\n$/,
      );

      const { stderr, state } = await pmbotJson(cwd, ['--verify', 'true'], job);
      expect(stderr).not.toContain('Error');
      expect([state.packageManagerUpdates.length, forge.mergeRequests.length]).toEqual([11, 1]);
      for (const { packageManagerType: name, updateBranch } of state.packageManagerUpdates) {
        const added = git(
          forge.repository,
          'diff',
          '--unified=0',
          'main',
          updateBranch,
          '--',
          name === 'github-actions' ? '.github' : folderOf(name),
        );
        expect([name, added]).toEqual([name, expect.stringMatching(/^\+.*1\.1\.0/m)]);
      }
    });

    test.each(NAMES)('%s keeps the contract', async (name) => {
      const plugin = (await import(`../../src/adapters/${name}/index.js`)).default;
      const config = {
        bumpConfig: { defaultBumpRule: 'minor' },
        ...(name === 'github-actions' && { serverUrl }),
      };
      const directory = join(dir, folderOf(name));
      expect(await checkAdapter(plugin, { directory, config, env })).toEqual([
        expect.stringMatching(/lib@v?1\.1\.0$/),
      ]);
    });
  },
);
