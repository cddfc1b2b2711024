import { statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type AdapterContext, type RunResult, type Tool, UpdateError } from '../../../api/index.js';
import { plainText } from '../../../system/logs.js';
import { relativePath } from '../../../system/paths.js';
import { isSecretName } from '../../../system/secrets.js';
import { tryTool } from '../../tool.js';
import { findUpward, type MavenOptions } from './options.js';
import { escapeXml } from '../../files/xml.js';

const INSTALL = 'Install Maven and a JDK before pmbot runs, or commit the Maven wrapper (mvnw).';
const PRINTED_REPOSITORY = /(?:^\[|\), )(.+?) \((\S+), \w+, (.*?)(?=\)\]$|\), )/g;

export interface Repository {
  id: string;
  url: string;
}

export interface Repositories {
  libraries: Repository[];
  plugins: Repository[];
}

/** What Maven runs on. */
export interface Platform {
  java: string;
  os: Record<'name' | 'version' | 'arch' | 'family', string>;
}

/** Maven's own account of where it would look, with its defaults, profiles and mirrors applied. */
export interface MavenSetup extends Repositories {
  /** The words that start Maven from the entry's directory. */
  launcher: string[];
  /** The user's before the installation's. */
  settingsFiles: string[];
  platform: Platform;
}

function emptyPom({ libraries, plugins }: Repositories, activated: string[]): string {
  // Maven 4 refuses to activate a profile that nothing defines.
  const profiles = [...new Set(activated.map((id) => escapeXml(id.replace(/^[!?+-]+/, ''))))];
  const list = (tag: string, repositories: Repository[]): string =>
    repositories
      .filter(({ id }, index) => repositories.findIndex((other) => other.id === id) === index)
      .map(({ id, url }) => `<${tag}><id>${escapeXml(id)}</id><url>${escapeXml(url)}</url></${tag}>`)
      .join('');
  return `<project xmlns="http://maven.apache.org/POM/4.0.0"><modelVersion>4.0.0</modelVersion>
    <groupId>pmbot</groupId><artifactId>empty</artifactId><version>0</version><packaging>pom</packaging>
    <profiles>${profiles.map((id) => `<profile><id>${id}</id></profile>`).join('')}</profiles>
    <repositories>${list('repository', libraries)}</repositories>
    <pluginRepositories>${list('pluginRepository', plugins)}</pluginRepositories></project>`;
}

function readRepositories(log: string, kind: string): Repository[] | undefined {
  const line = new RegExp(`Repositories \\(${kind}\\) *: (.*)`).exec(log)?.[1];
  if (line === undefined) return undefined;
  return [...line.matchAll(PRINTED_REPOSITORY)]
    .filter(([, , , traits = '']) => traits.startsWith('releases') && !traits.endsWith('blocked'))
    .map(([, id = '', url = '']) => ({ id, url }));
}

function readPlatform(log: string): Platform {
  const [, name = '', version = '', arch = '', family = ''] =
    /OS name: "(.*)", version: "(.*)", arch: "(.*)", family: "(.*)"/.exec(log) ?? [];
  return { java: /Java version: ([^,\s]+)/.exec(log)?.[1] ?? '', os: { name, version, arch, family } };
}

function findWrapper(context: AdapterContext): string[] | undefined {
  const path = findUpward(context, 'mvnw');
  if (path === undefined) return undefined;
  const word = relativePath(context.workdir, path).replace(/^mvnw$/, './mvnw');
  return statSync(path).mode & 0o100 ? [word] : ['sh', word];
}

function failure({ output, timedOut }: RunResult): UpdateError {
  const lines = plainText(output).trim().split('\n');
  const log = lines.filter((line) => !/^\[(DEBUG|INFO)\]|^\s+at /.test(line)).join('\n');
  return new UpdateError(
    'fatal',
    `Maven ${timedOut ? 'did not finish in time' : 'could not read its setup'}.`,
    {
      remedy: 'Check that `mvn validate` works in this job, with the same settings and JAVA_HOME.',
      log,
    },
  );
}

/** Runs Maven with the project's settings, profiles and properties, whatever its exit code. */
export function runMaven(
  context: AdapterContext,
  [command = '', ...words]: readonly string[],
  options: MavenOptions,
  args: readonly string[],
  allowEnv: readonly string[] = [],
): Promise<RunResult> {
  const tool: Tool = { command, install: INSTALL };
  const flags = [
    '--batch-mode',
    ...(options.userSettings ? ['--settings', options.userSettings] : []),
    ...(options.globalSettings ? ['-gs', options.globalSettings] : []),
    ...options.profiles.map((id) => `-P${id}`),
    ...[...options.userProperties]
      .filter(([name]) => !isSecretName(name))
      .map(([name, value]) => `-D${name}=${value}`),
  ];
  return tryTool(context, tool, [...words, ...flags, ...args], {
    env: { MAVEN_ARGS: undefined },
    allowEnv: ['MAVEN_OPTS', 'MVNW_PASSWORD', ...allowEnv],
  });
}

/**
 * Has Maven plan the build of an empty project with these repositories, offline, and reads its debug log.
 * On the real project it would load extensions and run plugins.
 */
export async function askMaven(
  context: AdapterContext,
  options: MavenOptions,
  declared: Repositories,
): Promise<MavenSetup> {
  const folder = context.tools.makeTempDir();
  writeFileSync(join(folder, 'pom.xml'), emptyPom(declared, options.profiles));
  const args = ['--offline', '-X', '--file', join(folder, 'pom.xml'), 'validate'];
  const run = (launcher: string[]): Promise<RunResult> => runMaven(context, launcher, options, args);

  // A wrapper fetches its Maven when it first runs, which not every job can.
  const wrapper = findWrapper(context);
  const wrapped = wrapper && (await run(wrapper).catch(() => undefined));
  const launcher = wrapper && wrapped?.exitCode === 0 ? wrapper : ['mvn'];
  const result =
    wrapped?.exitCode === 0
      ? wrapped
      : await run(launcher).catch((error: unknown) => {
          throw wrapped ? failure(wrapped) : error;
        });

  const log = plainText(result.stdout);
  const [libraries, plugins] = [readRepositories(log, 'dependencies'), readRepositories(log, 'plugins')];
  if (result.exitCode !== 0 || !libraries || !plugins) throw failure(result);
  const settingsFiles = ['user', '(?:global|installation)'].flatMap(
    (kind) => new RegExp(`Reading ${kind} settings from '?(.*?)'?$`, 'm').exec(log)?.[1] ?? [],
  );
  return { launcher, libraries, plugins, settingsFiles, platform: readPlatform(log) };
}
