import { createHash } from 'node:crypto';
import { existsSync, readdirSync, symlinkSync, utimesSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { zipSync } from 'fflate';
import { TREE_PLUGIN } from '../../../src/adapters/maven/resolution.js';
import { tempDir, writeFiles } from '../repository.js';
import { mustRun } from '../run.js';

export interface MavenRelease {
  /** The POM's elements after its coordinates. */
  xml?: string;
  /** Gives it a jar whose class is for this Java. Without one, its packaging is `pom`. */
  java?: number;
  time?: string;
}

/** `group:artifact:version` as XML elements. An empty part is left out. */
export function coordinates(id: string) {
  const parts = id.split(':');
  return ['groupId', 'artifactId', 'version']
    .map((tag, index) => (parts[index] ? `<${tag}>${parts[index]}</${tag}>` : ''))
    .join('');
}

export const dependency = (id: string, xml = '') => `<dependency>${coordinates(id)}${xml}</dependency>`;
export const dependencies = (...ids: string[]) =>
  `<dependencies>${ids.map((id) => (id.startsWith('<') ? id : dependency(id))).join('\n')}</dependencies>`;
export const managed = (...ids: string[]) =>
  `<dependencyManagement>${dependencies(...ids)}</dependencyManagement>`;
export const bom = (id: string) => dependency(id, '<type>pom</type><scope>import</scope>');
export const parent = (id: string, xml = '') => `<parent>${coordinates(id)}${xml}</parent>`;

export function pom(id: string, xml = '', packaging = 'pom') {
  return `<project>\n<modelVersion>4.0.0</modelVersion>${coordinates(id)}<packaging>${packaging}</packaging>\n${xml}\n</project>\n`;
}

export function mirrorSettings(url: string, xml = '', of = '*') {
  return `<settings><mirrors><mirror><id>mirror</id><mirrorOf>${of}</mirrorOf><url>${url}</url></mirror></mirrors>${xml}</settings>`;
}

function jarFor(java: number) {
  const header = (level: number) => Uint8Array.of(0xca, 0xfe, 0xba, 0xbe, 0, 0, 0, level + 44);
  return zipSync({
    'module-info.class': header(9),
    'META-INF/versions/21/A.class': header(21),
    'A.class': header(java),
  });
}

/** A Maven repository in a folder. Artifacts are named `group:artifact`. */
export function createMavenRepository(artifacts: Record<string, string[] | Record<string, MavenRelease>>) {
  const dir = tempDir();
  const publish = (path: string, content: string | Uint8Array, time = '2020-01-01') => {
    writeFiles(dir, { [path]: content, [`${path}.sha1`]: createHash('sha1').update(content).digest('hex') });
    utimesSync(join(dir, path), new Date(time), new Date(time));
  };
  for (const [name, given] of Object.entries(artifacts)) {
    const [group, artifact] = name.split(':');
    const folder = `${group.replaceAll('.', '/')}/${artifact}`;
    const releases = Array.isArray(given)
      ? given.map((version) => [version, {}] as const)
      : Object.entries(given);
    const versions = releases.map(([version]) => `<version>${version}</version>`).join('');
    publish(
      `${folder}/maven-metadata.xml`,
      `<metadata><versioning><versions>${versions}</versions></versioning></metadata>`,
    );
    for (const [version, { xml, java, time }] of releases as [string, MavenRelease][]) {
      const file = `${folder}/${version}/${artifact}-${version}`;
      publish(`${file}.pom`, pom(`${name}:${version}`, xml, java ? 'jar' : 'pom'), time);
      if (java) publish(`${file}.jar`, jarFor(java), time);
    }
  }
  return { dir, url: pathToFileURL(dir).href };
}

/** Lets such a repository serve the plugin that prints trees. This machine's own Maven fetches it, once for a checkout. */
export async function addTreePlugin(dir: string) {
  const store = resolve('.tools/maven-repository');
  const marker = join(store, `.${TREE_PLUGIN.replaceAll(':', '-')}`);
  if (!existsSync(marker)) {
    await mustRun('mvn', ['-B', '-q', `-Dmaven.repo.local=${store}`, `${TREE_PLUGIN}:help`], {
      cwd: tempDir(),
    });
    writeFileSync(marker, '');
  }
  for (const group of readdirSync(store)) symlinkSync(join(store, group), join(dir, group));
}

/** An environment in which Maven has a new home, with these files in it, and starts quickly. */
export function mavenEnv(home: Record<string, string> = {}, options = '') {
  return {
    MAVEN_OPTS: `-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Duser.home=${tempDir(home)} ${options}`,
    MAVEN_SKIP_RC: 'true',
    MAVEN_ARGS: undefined,
    MAVEN_CLI_OPTS: undefined,
  };
}

export const plugin = (id: string, xml = '') => `<plugin>${coordinates(id)}${xml}</plugin>`;
export const properties = (values: Record<string, string>) =>
  `<properties>${Object.entries(values)
    .map(([name, value]) => `<${name}>${value}</${name}>`)
    .join('\n')}</properties>`;
