import { afterAll, beforeAll, expect, test } from '@jest/globals';
import adapterPlugin from '../../../src/adapters/maven/index.js';
import { insertManaged, wrap } from '../../../src/adapters/maven/insert.js';
import { applyEdits } from '../../../src/toolkit/files/edits.js';
import { parseXml } from '../../../src/toolkit/files/xml.js';
import { buildAdapter } from '../../support/adapter.js';
import { fixedIn, startOsv } from '../../support/osv.js';
import { textOf } from '../../support/planning.js';
import {
  addTreePlugin,
  bom,
  createMavenRepository,
  dependencies,
  dependency,
  managed,
  mavenEnv,
  mirrorSettings,
  parent,
  plugin,
  pom,
  properties,
} from '../../support/registries/maven.js';
import { createRepository, git, tempDir } from '../../support/repository.js';
import { describeWithTools, pmbotJson } from '../../support/run.js';

test.each([
  [
    '<project>\r\n\t<a/> <!-- a -->\r\n\r\n\t<build/>\r\n</project>',
    '<project>\r\n\t<a/> <!-- a -->\r\n\r\n\t<dependencyManagement>\r\n\t\t<dependencies>\r\n\t\t\t<d>\r\n\t\t\t\t<v/>\r\n\t\t\t</d>\r\n\t\t</dependencies>\r\n\t</dependencyManagement>\r\n\r\n\t<build/>\r\n</project>',
  ],
  [
    '<project>\n <dependencyManagement/>\n</project>',
    '<project>\n <dependencyManagement>\n  <dependencies>\n   <d>\n    <v/>\n   </d>\n  </dependencies>\n </dependencyManagement>\n</project>',
  ],
  [
    '<project>\n  <dependencyManagement>\n  <dependencies>\n      <x/> <!-- x -->\n  </dependencies>\n  </dependencyManagement>\n</project>',
    '<project>\n  <dependencyManagement>\n  <dependencies>\n      <x/> <!-- x -->\n      <d>\n        <v/>\n      </d>\n  </dependencies>\n  </dependencyManagement>\n</project>',
  ],
])('an entry is written in the form of %j', (text, expected) => {
  expect(applyEdits(text, [insertManaged(text, parseXml(text, 'pom.xml'), wrap('d', ['<v/>']))])).toBe(
    expected,
  );
});

const SCM = '<scm><url>https://git.test/g/deep</url></scm>';

describeWithTools(['mvn'], 'advisories in a Maven project', () => {
  const usual = ['1.0', '1.1', '1.2'];
  const needs = (...ids: string[]) => ({ xml: dependencies(...ids) });
  const repository = createMavenRepository({
    'g:web': {
      '1.0': needs('g:deep:1.0', 'g:chosen:1.2', 'g:set:1.0', 'g:tied:1.0', 'g:split:1.0', 'g:kin:1.0'),
    },
    'g:new': { '1.0': needs('g:split:1.2') },
    'g:strict': {
      '1.0': needs('g:capped:[1.0,1.1)'),
      '1.1': needs('g:capped:[1.1,1.2)'),
      '1.2': needs('g:capped:1.2'),
    },
    'g:deep': {
      '1.0': { xml: SCM },
      '1.1': { ...needs('g:extra:1.0'), time: new Date().toISOString() },
      '1.2': {},
    },
    'g:bom': { '1.0': { xml: managed('g:chosen:1.0') } },
    'g:kin': { '1.0': { xml: SCM }, '1.1': {} },
    'g:lone': ['1.0'],
    ...Object.fromEntries(
      ['chosen', 'set', 'tied', 'split', 'capped', 'extra'].map((it) => [`g:${it}`, usual]),
    ),
  });
  const env = mavenEnv({ '.m2/settings.xml': mirrorSettings(repository.url) });
  const flaw = (name: string) => fixedIn(`GHSA-${name}`, `g:${name}`, '1.1', { ecosystem: 'Maven' });
  let osv;
  beforeAll(async () => {
    osv = await startOsv(['deep', 'chosen', 'capped'].map(flaw));
    await addTreePlugin(repository.dir);
  }, 300_000);
  afterAll(() => osv.close());
  const configWith = (command: string) => ({
    version: 1,
    packageManagers: [
      {
        packageManager: { name: 'maven' },
        minimumReleaseAge: '3 days',
        advisories: { source: osv.url, only: true },
        ci: { command },
      },
    ],
  });

  test('a run manages a young fix and one beside a BOM, and moves the parent that has a range', async () => {
    const dir = createRepository({
      'pom.xml': pom(
        'app:app:1',
        `${managed(bom('g:bom:1.0'))}\n${dependencies('g:web:1.0', 'g:strict:1.0')}`,
      ),
      '.pmbot.yml': configWith('true'),
    });
    const { entry, updates } = await pmbotJson(dir, [], env);
    for (const name of ['g:deep', 'g:chosen', 'g:capped'])
      expect(updates[name]).toMatchObject({ version: '1.1', advisories: [{ fixed: true }] });
    expect(updates['g:deep'].path).toEqual(['g:web', 'g:deep']);
    expect(updates['g:strict'].version).toBe('1.1');
    const written = git(dir, 'show', `${entry.updateBranch}:pom.xml`);
    expect(written.match(/(?<=security advisory[^]*?<artifactId>)(deep|chosen|capped)/g)).toEqual([
      'chosen',
      'deep',
    ]);
  });

  test('in a build of several modules, each version is set where it changes no other', async () => {
    const child = (name: string, xml: string, packaging?: string) =>
      pom(`:${name}`, parent('app:top:1') + xml, packaging);
    const top = (set: string, tied: string) =>
      pom(
        'app:top:1',
        '<modules><module>a</module><module>b</module></modules>' +
          properties({ set, shared: '1.0' }) +
          managed('g:set:${set}', 'g:lone:${shared}', dependency('g:tied', tied)),
      );
    // Neither can be had, so Maven would fail if it loaded them.
    const extension = `<build><plugins>${plugin('g:absent:1', '<extensions>true</extensions>')}</plugins></build>`;
    const files = {
      'pom.xml': top('1.0', '<version>${shared}</version>'),
      'a/pom.xml': child('a', dependencies('g:web:1.0') + extension, 'bundle'),
      'b/pom.xml': child('b', dependencies('g:new:1.0', 'app:a:1')),
    };
    const dir = tempDir(files);
    const adapter = buildAdapter(adapterPlugin, dir, { env });
    const locked = await adapter.listLocked({});
    expect(locked.filter(({ name }) => /split|web|app/.test(name))).toEqual([
      { name: 'g:web', version: '1.0', isDirect: true, neededBy: [] },
      { name: 'g:split', version: '1.0', isDirect: false, neededBy: [{ name: 'g:web', version: '1.0' }] },
      { name: 'g:split', version: '1.2', isDirect: false, neededBy: [{ name: 'g:new', version: '1.0' }] },
    ]);

    const moves = ['deep', 'set', 'tied', 'split'].map((it) => ({ name: `g:${it}`, from: '1.0', to: '1.1' }));
    expect(await adapter.updateAll([], {}, moves)).toEqual({
      indirectChanges: [
        { name: 'g:extra', to: '1.0' },
        { name: 'g:kin', from: '1.0', to: '1.1' },
      ],
    });
    const comment =
      '<!-- pmbot: 1.0 has a security advisory. Remove this once a fixed version comes in anyway. -->';
    const entry = (name: string) => comment + dependency(`g:${name}:1.1`);
    const follower = `<!-- pmbot: kept in step with deep, which is managed for a security advisory. -->${dependency('g:kin:1.1')}`;
    const squeezed = (text: string) => text.replace(/>\s+</g, '><');
    expect(squeezed(textOf(dir, 'pom.xml'))).toBe(
      squeezed(
        top('1.1', `<version>1.1</version>${comment}`).replace(
          '</dependencies>',
          `${entry('deep')}${follower}$&`,
        ),
      ),
    );
    expect(squeezed(textOf(dir, 'a/pom.xml'))).toContain(managed(entry('split')));
    expect(textOf(dir, 'b/pom.xml')).toBe(files['b/pom.xml']);
    expect(await (await adapter.getEcosystem({})).isPublic({ name: 'g:web', version: '1.0' })).toBe(false);
  });

  test('without the plugin, the report says not checked, and why', async () => {
    const bare = createMavenRepository({ 'g:deep': usual });
    const dir = createRepository({
      'pom.xml': pom('app:app:1', dependencies('g:deep:1.2')),
      '.pmbot.yml': configWith('true'),
    });
    const { entry } = await pmbotJson(dir, [], mavenEnv({ '.m2/settings.xml': mirrorSettings(bare.url) }));
    expect(entry.advisoryCheck).toEqual({
      status: 'not-checked',
      message: expect.stringMatching(/could not get \S+maven-dependency-plugin/),
    });
  });

  test('with no settings, a release is public and a snapshot is not', async () => {
    // Maven is only asked offline here.
    const dir = tempDir({
      'pom.xml': pom('app:app:1'),
      'empty.xml': '<settings/>',
      '.mvn/maven.config': '-gs empty.xml',
    });
    const { isPublic } = await buildAdapter(adapterPlugin, dir, { env: mavenEnv() }).getEcosystem({});
    expect(await isPublic({ name: 'g:a', version: '1.0' })).toBe(true);
    expect(await isPublic({ name: 'g:a', version: '1.0-SNAPSHOT' })).toBe(false);
  });
});
