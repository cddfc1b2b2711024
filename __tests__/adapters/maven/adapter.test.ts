import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeAll, expect, test } from '@jest/globals';
import {
  bom,
  coordinates,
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
import { checkOut, createRepository, git, writeFiles } from '../../support/repository.js';
import { describeWithTools, mustRun, pmbotJson } from '../../support/run.js';
import { open } from './support.js';

describeWithTools(['mvn'], 'maven', () => {
  const usual = ['1.0', '1.1'];
  const ordinary = [
    'b',
    'pinned',
    'chained',
    'part',
    'extension',
    'processor',
    'profiled',
    'inherited',
    'overridden',
  ];
  const { url } = createMavenRepository({
    ...Object.fromEntries(ordinary.map((name) => [`g:${name}`, usual])),
    'g:a': [...usual, '1.1.1'],
    'org.apache.maven.plugins:p': ['3.0.0', '3.1.0'],
    'g:d': ['3.0.0'],
    'g:base': {
      '1.0': {
        xml:
          properties({ theirs: '1.0', 'their.own': '1.0' }) +
          managed('g:overridden:${theirs}', 'g:unseen:1.0'),
      },
      '1.1': { xml: '<scm><connection>scm:git:git@git.test:g/base.git</connection></scm>' },
    },
    'g:bom': {
      '1.0': { xml: managed('g:chosen:1.0') },
      '1.0.1': { xml: managed('g:chosen:1.0') },
      '1.1': { xml: managed('g:renamed:1.0') },
    },
    'g:modern': { '1.0': { java: 8 }, '1.1': { java: 8 }, '1.2': { java: 11 } },
    'g:testing': { '1.0': { java: 8 }, '1.1': { java: 17 } },
    'g:moved': {
      '1.0': {},
      '1.1': {
        xml: '<distributionManagement><relocation><groupId>h</groupId></relocation></distributionManagement>',
      },
    },
  });
  const settings = { '.m2/settings.xml': mirrorSettings(url) };

  const files = {
    ...settings,
    'pom.xml': pom(
      'app:top:${revision}',
      `${parent('g:base:1.0')}
      <modules><module>child</module></modules>
      ${properties({ revision: '1.0', v: '1.0', alias: '${real}', real: '1.0', piece: '1.0', theirs: '1.0', 'maven.compiler.target': '1.8' })}
      ${managed(bom('g:bom:1.0'), 'g:a:${v}', 'g:chained:${alias}')}
      <build>
        <pluginManagement><plugins>${plugin(':p:3.0.0', dependencies('g:d:3.0.0'))}</plugins></pluginManagement>
        <plugins>${plugin(':maven-compiler-plugin', `<configuration><annotationProcessorPaths><path>${coordinates('g:processor:1.0')}</path></annotationProcessorPaths></configuration>`)}</plugins>
        <extensions><extension>${coordinates('g:extension:1.0')}</extension></extensions>
      </build>
      <profiles><profile><id>extra</id>${properties({ own: '1.0' })}${dependencies('g:profiled:${own}')}</profile></profiles>`,
    ),
    'child/pom.xml': pom(
      ':child',
      parent('app:top:${revision}') +
        dependencies(
          ...[
            'g:a',
            'g:chosen',
            'g:b:${v}',
            'g:pinned:[1.0]',
            'g:modern:1.0',
            'g:moved:1.0',
            'g:absent:1.0',
            'g:inherited:${their.own}',
          ],
          ...[
            'g:part:${piece}',
            'g:whole:${piece}-jre',
            'g:range:[1,2)',
            'g:snapshot:1-SNAPSHOT',
            'g:twin:${revision}',
          ],
          '${project.groupId}:top:${project.version}',
          dependency('g:testing:1.0', '<scope>test</scope>'),
          dependency('g:disk:1.0', '<scope>system</scope>'),
        ),
    ),
    'child/src/test/java/ATest.java': '',
  };
  let dir: string;
  let project: Awaited<ReturnType<typeof open>>;
  beforeAll(async () => {
    dir = createRepository(files);
    project = await open(dir, { env: mavenEnv() });
  });
  afterEach(() => writeFiles(dir, files));

  test('lists parents, BOMs, plugins, profiles and modules, and says why it leaves some alone', () => {
    const outcomes = project.all.map((it) => [
      it.name.split(':')[1],
      it.skip?.code ?? (it.error ? 'error' : it.wanted),
    ]);
    expect(outcomes).toHaveLength(Object.keys(project.listed).length);
    expect(Object.fromEntries(outcomes)).toEqual({
      ...Object.fromEntries(
        [
          'base',
          'bom',
          'b',
          'chained',
          'extension',
          'processor',
          'profiled',
          'pinned',
          'moved',
          'testing',
          'overridden',
        ].map((name) => [name, '1.1']),
      ),
      p: '3.1.0',
      a: '1.1.1',
      d: '3.0.0',
      modern: '1.2',
      absent: 'error',
      top: 'workspace',
      chosen: 'managed',
      inherited: 'managed',
      part: 'shared-property',
      twin: 'shared-property',
      whole: 'computed',
      range: 'floating',
      snapshot: 'floating',
      disk: 'path',
    });
    const { adapter, listed } = project;
    expect(listed.inherited.skip).toEqual(listed.chosen.skip);
    expect(listed.base.source).toEqual({ url: 'https://git.test/g/base' });
    expect([listed.b.files, listed.pinned.files]).toEqual([['pom.xml'], ['child/pom.xml']]);
    expect([listed.p, listed.testing, listed.a].map(({ development }) => development)).toEqual([
      true,
      true,
      false,
    ]);
    expect(adapter.listTrackedFiles({})).toEqual(['pom.xml', 'child/pom.xml']);
    expect(adapter.getDefaultCommand({})).toEqual({
      command: 'mvn -B -s .m2/settings.xml verify',
      hasTests: true,
    });
  });

  test.each([
    ['p', 'pom.xml', '<artifactId>p</artifactId><version>3.0.0', '<artifactId>p</artifactId><version>3.1.0'],
    ['chained', 'pom.xml', '<real>1.0', '<real>1.1'],
    ['profiled', 'pom.xml', '<own>1.0', '<own>1.1'],
    ['overridden', 'pom.xml', '<theirs>1.0', '<theirs>1.1'],
    ['pinned', 'child/pom.xml', '[1.0]', '[1.1]'],
  ])('edits %s in its own place and no other', async (name, file, before, after) => {
    expect(await project.adapter.updateAll([project.listed[name]], {})).toEqual({ indirectChanges: [] });
    expect(git(dir, 'diff', '--name-only')).toBe(file);
    expect(project.read(file)).toBe(files[file].replace(before, after));
  });

  test('links those that share a property, and moves it only to a version that all have', async () => {
    const { adapter, listed, read } = project;
    const links = await adapter.findLinks(project.all, {});
    expect(links).toMatchObject([{ from: listed.a, to: listed.b }]);
    expect(links[0].findConflict('1.1.1', '1.1')).toBe('g:a and g:b share the property v.');
    await expect(adapter.updateAll([{ ...listed.a, wanted: '1.1.1' }, listed.b], {})).rejects.toMatchObject({
      kind: 'unresolvable',
    });

    await expect(adapter.updateAll([listed.a], {})).rejects.toMatchObject({
      kind: 'unresolvable',
      message: expect.stringContaining('g:b, which has no 1.1.1'),
    });

    expect(await adapter.updateAll([{ ...listed.a, wanted: '1.1' }], {})).toEqual({
      indirectChanges: [{ name: 'g:b', from: '1.0', to: '1.1' }],
    });
    expect(read('pom.xml')).toBe(files['pom.xml'].replace('<v>1.0', '<v>1.1'));
  });

  test.each([
    ['11', undefined],
    ['any', undefined],
    ['1.8', "1.2 needs Java 11, but the entry's runtime allows 1.8. Raise runtime."],
  ])('takes the runtime %s in the place of the declared Java', async (runtime, message) => {
    const { adapter, listed } = project;
    adapter.context.runtime = runtime;
    const { blocked } = await adapter.inspectRelease(listed.modern, '1.2', {});
    adapter.context.runtime = undefined;
    expect(blocked?.message).toBe(message);
  });

  test('holds a release that needs a newer Java or another name', async () => {
    const blocked = async (name: string, version: string) =>
      (await project.adapter.inspectRelease(project.listed[name], version, {})).blocked;
    expect(await blocked('modern', '1.1')).toBeUndefined();
    expect(await blocked('testing', '1.1')).toBeUndefined();
    expect(await blocked('modern', '1.2')).toEqual({
      code: 'runtime',
      message: '1.2 needs Java 11, but maven.compiler.target allows 8. Raise that, or set runtime.',
    });
    expect(await blocked('moved', '1.1')).toMatchObject({
      code: 'manual',
      message: expect.stringContaining('h:moved'),
    });
    expect(await blocked('moved', '1.2')).toMatchObject({ code: 'not-published' });
  });

  test('a whole run holds back the BOM that breaks the build, and keeps the encoding', async () => {
    const env = mavenEnv();
    const text = (v: string, bomVersion: string) =>
      `<?xml version="1.0" encoding="ISO-8859-1"?>\r\n<!-- Søren -->\r\n` +
      pom(
        'app:app:1',
        properties({ v }) +
          managed(bom(`g:bom:${bomVersion}`)) +
          dependencies('g:a:${v}', 'g:b:${v}', 'g:chosen'),
      );
    const repository = createRepository({ 'pom.xml': Buffer.from(text('1.0', '1.0'), 'latin1') });
    writeFiles(repository, settings);

    const { code, entry, updates } = await pmbotJson(repository, [], env);

    expect({ code, status: entry.status }).toEqual({ code: 0, status: 'partial' });
    expect([updates['g:a'].version, updates['g:b'].version]).toEqual(['1.1', '1.1']);
    expect(updates['g:a'].withheld).toMatchObject([{ version: '1.1.1', reason: { code: 'capped' } }]);
    expect(updates['g:a'].unit).toBe(updates['g:b'].unit ?? 'a unit');
    expect(updates['g:bom']).toMatchObject({
      version: '1.0.1',
      reason: { code: 'ci-failed' },
      log: expect.stringContaining('g:chosen'),
    });
    const branch = checkOut(repository, entry.updateBranch);
    expect(git(branch, 'ls-files')).toBe('pom.xml');
    expect(readFileSync(join(branch, 'pom.xml'), 'latin1')).toBe(text('1.1', '1.0.1'));
    await mustRun('mvn', ['-B', '--offline', '-s', join(repository, '.m2/settings.xml'), 'verify'], {
      cwd: branch,
      env,
    });
  });
});
