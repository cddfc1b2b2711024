import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import plugin from '../../../src/adapters/maven/index.js';
import { readOptions } from '../../../src/toolkit/datasources/maven/options.js';
import { Settings } from '../../../src/toolkit/datasources/maven/settings.js';
import { askMaven } from '../../../src/toolkit/datasources/maven/setup.js';
import { loadToolkit } from '../../../src/toolkit/load.js';
import { buildAdapter } from '../../support/adapter.js';
import { serveFolder } from '../../support/registries/folder.js';
import {
  createMavenRepository,
  dependencies,
  mavenEnv,
  mirrorSettings,
  parent,
  pom,
} from '../../support/registries/maven.js';
import { tempDir } from '../../support/repository.js';
import { describeWithTools } from '../../support/run.js';
import { open, versionsOf } from './support.js';

// Made with `mvn --encrypt-master-password master-of-tests` and `mvn --encrypt-password open-sesame`.
const MASTER = '{yH3UBfXbSecHM0yAXOT8RrlN1YUZgbSUnbW1s9AEF68=}';
const ENCRYPTED = '{ZLRMBWUYV10HnefIX681T7CJLVK3zoew7BAkwfvarug=}';

const repository = (id: string, url: string, xml = '') =>
  `<repository><id>${id}</id><url>${url}</url>${xml}</repository>`;
const repositories = (...list: string[]) => `<repositories>${list.join('')}</repositories>`;
const contextOf = (files, env = {}, directory = '.') =>
  buildAdapter(plugin, tempDir(files), { env: { ...mavenEnv(), ...env }, directory }).context;

test.each([
  [{}, {}, '.m2/settings.xml', true],
  [{}, { MAVEN_CLI_OPTS: '--batch-mode -s "ci settings.xml"' }, 'ci settings.xml', false],
  [{}, { MAVEN_ARGS: '--settings=own.xml' }, 'own.xml', false],
  [{ settingsPath: 'own.xml' }, { MAVEN_CLI_OPTS: '-s "ci settings.xml"' }, 'own.xml', true],
])('with the config %j and the variables %j, the settings are %s', (config, env, file, needsSettingsFlag) => {
  const context = contextOf(
    { '.m2/settings.xml': '', 'ci settings.xml': '', 'own.xml': '', 'sub/pom.xml': '' },
    env,
    'sub',
  );
  expect(readOptions(context, config)).toMatchObject({
    userSettings: join(context.rootDir, file),
    needsSettingsFlag,
  });
});

test("uses the settings' proxy, except for the hosts that it exempts", () => {
  const proxy =
    '<host>proxy.test</host><username>me</username><password>p@ss word</password><nonProxyHosts>a.test|*.inner.test</nonProxyHosts>';
  const context = contextOf(
    { 's.xml': `<settings><proxies><proxy>${proxy}</proxy></proxies></settings>` },
    { MAVEN_OPTS: '-Dhttps.proxyHost=jvm.test -Dhttps.proxyPort=3128' },
  );
  const through = (url: string, paths = [join(context.rootDir, 's.xml')]) =>
    new Settings(context, readOptions(context, {}), paths).accessTo({ id: 'x', url }).connection;
  expect(through('https://outer.test/m2')?.proxy).toBe('http://me:p%40ss%20word@proxy.test:8080');
  expect(through('https://repo.inner.test/m2')).toEqual({ noProxy: '*' });
  expect(through('https://outer.test/m2', [])?.proxy).toBe('http://jvm.test:3128');
});

test.each([
  [
    { 'pom.xml': pom('g:a:1', '<modules><module>m</module></modules>'), 'm/pom.xml': '<project>\n</a>' },
    {},
    /^m\/pom\.xml:2: /,
  ],
  [{ 'pom.xml': '<html/>' }, {}, /not a POM/],
  [{}, {}, /There is no pom\.xml/],
  [{ 'pom.xml': pom('g:a:1') }, { settingsPath: 'absent.xml' }, /absent\.xml does not exist/],
  [{ 'pom.xml': pom('g:a:1') }, {}, /mvn is not installed/],
])('names the fault and a remedy (%#)', async (files, config, message) => {
  await expect(
    open(tempDir(files), { env: { ...mavenEnv(), PATH: tempDir() } }, config),
  ).rejects.toMatchObject({
    message: expect.stringMatching(message),
    remedy: expect.any(String),
  });
});

const published = {
  'g:a': {
    '1.0': {},
    '1.1': { time: '2024-05-06T00:00:00Z', xml: '<scm><url>https://git.test/g/a</url></scm>' },
  },
};

test("the toolkit's datasource reads a given repository without Maven", async () => {
  const server = await serveFolder(createMavenRepository(published).dir);
  try {
    const context = contextOf({}, { PATH: tempDir() });
    const datasource = (await loadToolkit()).datasources.maven(context, { registry: server.url });
    expect(await datasource.lookUp('g:a')).toEqual({
      versions: [{ version: '1.0' }, { version: '1.1' }],
      source: { url: 'https://git.test/g/a' },
    });
    expect(await datasource.inspect('g:a', '1.1')).toEqual({ publishedAt: '2024-05-06T00:00:00.000Z' });
    await expect(datasource.lookUp('g:absent')).rejects.toMatchObject({ code: 'not-found' });
  } finally {
    await server.close();
  }
});

describeWithTools(['mvn'], "Maven's setup", () => {
  test("gives the toolkit's datasource its mirror", async () => {
    const context = contextOf({ '.m2/settings.xml': mirrorSettings(createMavenRepository(published).url) });
    expect((await (await loadToolkit()).datasources.maven(context).lookUp('g:a')).versions).toHaveLength(2);
  });

  test('takes the default repository from Maven, and uses mvn when the wrapper cannot start', async () => {
    const context = contextOf({ mvnw: '#!/bin/sh\nexit 1\n' });
    const setup = await askMaven(context, readOptions(context, {}), { libraries: [], plugins: [] });
    const central = [{ id: 'central', url: expect.stringMatching(/^https:/) }];
    expect(setup).toMatchObject({ launcher: ['mvn'], libraries: central, plugins: central });
  });

  test('shows what Maven says of broken settings', async () => {
    const dir = tempDir({ 'pom.xml': pom('g:a:1'), '.m2/settings.xml': '<settings><mirrors></settings>' });
    await expect(open(dir, { env: mavenEnv() })).rejects.toMatchObject({
      kind: 'fatal',
      log: expect.stringContaining('settings.xml'),
    });
  });

  test("reaches mirrors, profiles and a parent's repositories through the wrapper, each with its own credentials", async () => {
    const usual = ['1.0', '1.1'];
    const basic = `Basic ${Buffer.from('me:open-sesame').toString('base64')}`;
    const ofParent = await serveFolder(createMavenRepository({ 'g:third': usual }).dir);
    const base = {
      xml: repositories(
        repository('of-parent', ofParent.url),
        repository('nosy', `${ofParent.url}/\${env.JOB_TOKEN}`),
      ),
    };
    const central = createMavenRepository({
      'g:first': { '1.0': {}, '1.1': { time: '2024-05-06T00:00:00Z' } },
      'g:base': { '1.0': base },
    });
    const mirror = await serveFolder(
      central.dir,
      ({ headers, url }) => (headers.authorization !== basic || url!.includes('refused')) && 401,
    );
    const inner = await serveFolder(
      createMavenRepository({ 'g:second': usual }).dir,
      ({ headers }) => headers['job-token'] !== 'from-the-job' && 403,
    );
    const snapshots = await serveFolder(tempDir());
    const header = '<property><name>Job-Token</name><value>${env.JOB_TOKEN}</value></property>';
    const settings = `<servers>
        <server><id>mirror</id><username>\${login}</username><password>${ENCRYPTED}</password></server>
        <server><id>inner</id><configuration><httpHeaders>${header}</httpHeaders></configuration></server>
      </servers>
      <profiles><profile><id>ci</id>${repositories(repository('inner', '${env.INNER_URL}'))}</profile></profiles>`;
    const home = {
      '.m2/settings.xml': mirrorSettings(mirror.url, settings, 'central'),
      '.m2/settings-security.xml': `<settingsSecurity><master>${MASTER}</master></settingsSecurity>`,
    };
    const env = {
      ...mavenEnv(home, '-Dlogin=me'),
      MAVEN_CLI_OPTS: '-P ci',
      JOB_TOKEN: 'from-the-job',
      INNER_URL: inner.url,
    };
    const own = repositories(
      repository('snapshots', snapshots.url, '<releases><enabled>false</enabled></releases>'),
    );
    const dir = tempDir({
      'pom.xml': pom(
        'app:app:1',
        parent('g:base:1.0') +
          own +
          dependencies(...['first', 'second', 'third', 'refused'].map((name) => `g:${name}:1.0`)),
      ),
      mvnw: 'touch "wrapped$JOB_TOKEN"\nexec mvn "$@"\n',
    });
    try {
      const { adapter, listed } = await open(dir, { env });

      expect([listed.first, listed.second, listed.third].map(versionsOf)).toEqual([
        ['1.1'],
        ['1.1'],
        ['1.1'],
      ]);
      expect(listed.refused.error).toMatch(/401[^]*credentials/);
      expect(await adapter.inspectRelease(listed.first, '1.1', {})).toEqual({
        publishedAt: '2024-05-06T00:00:00.000Z',
      });
      expect(JSON.stringify([mirror.requests, ofParent.requests])).not.toContain('from-the-job');
      expect(JSON.stringify([inner.requests, ofParent.requests])).not.toContain(basic);
      expect(snapshots.requests).toEqual([]);
      expect(existsSync(join(dir, 'wrapped'))).toBe(true);
      expect(adapter.getDefaultCommand({})).toEqual({
        command: 'sh ./mvnw -B $MAVEN_CLI_OPTS verify',
        hasTests: false,
      });
    } finally {
      await Promise.all([ofParent, mirror, inner, snapshots].map(({ close }) => close()));
    }
  });
});
