import { existsSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import { type AdapterConfig, type AdapterContext, PmbotError } from '../../../api/index.js';
import { directoriesUpTo } from '../../../system/paths.js';
import { readText } from '../../../system/text-file.js';
import { projectPath } from '../../adapter.js';

export interface MavenConfig extends AdapterConfig {
  settingsPath?: string;
}

export const DEFAULT_SETTINGS = '.m2/settings.xml';

/** What the project and the job tell Maven besides the POMs. */
export interface MavenOptions {
  userSettings?: string;
  /** Whether Maven has to be told of `userSettings`, as its own options do not name it. */
  needsSettingsFlag: boolean;
  globalSettings?: string;
  profiles: string[];
  /** From `-D` on Maven's command line. These win over a POM's properties. */
  userProperties: Map<string, string>;
  /** From `-D` on the JVM's command line. */
  systemProperties: Map<string, string>;
}

function wordsOf(text = ''): string[] {
  const words = text.replace(/^\s*#.*/gm, '').match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? [];
  return words.map((word) => word.replace(/"([^"]*)"|'([^']*)'/g, '$1$2'));
}

/** The values of an option in any of its spellings: `-s x`, `-sx`, `--settings x`, `--settings=x`. */
function valuesOf(words: string[], short: string, long: string): string[] {
  return words.flatMap((word, index) => {
    if (word === short || word === long) return words[index + 1] ?? [];
    const prefix = [`${long}=`, `${short}=`, short].find((start) => word.startsWith(start));
    return prefix ? word.slice(prefix.length) : [];
  });
}

function propertiesOf(words: string[]): Map<string, string> {
  return new Map(
    valuesOf(words, '-D', '--define').map((definition) => {
      const [name = '', ...value] = definition.split('=');
      return [name, value.length > 0 ? value.join('=') : 'true'];
    }),
  );
}

/** The nearest file at this path, from the entry's directory up to the top of the repository. */
export function findUpward(context: AdapterContext, path: string): string | undefined {
  if (isAbsolute(path)) return existsSync(path) ? path : undefined;
  const directory = directoriesUpTo(context.rootDir, context.workdir).find((it) =>
    existsSync(join(it, path)),
  );
  return directory && projectPath(context, directory, path);
}

function commandLine(context: AdapterContext, file: string, variables: string[]): string[] {
  const path = findUpward(context, file);
  const base = path ? join(path, '..', '..') : context.workdir;
  return [...variables.map((name) => context.tools.env[name]), path && readText(path, file)]
    .flatMap((text) => wordsOf(text))
    .map((word) =>
      word.replace(/\$\{(maven\.multiModuleProjectDirectory|session\.(root|top)Directory)\}/, () => base),
    );
}

function mavenWords(context: AdapterContext): string[] {
  return commandLine(context, '.mvn/maven.config', ['MAVEN_CLI_OPTS', 'MAVEN_ARGS']);
}

/** The user settings that the config or Maven's options name. */
export function namedSettings(context: AdapterContext, { settingsPath }: MavenConfig): string | undefined {
  return settingsPath ?? valuesOf(mavenWords(context), '-s', '--settings')[0];
}

export function readOptions(context: AdapterContext, config: MavenConfig): MavenOptions {
  const mustFind = (path: string | undefined): string | undefined => {
    if (path === undefined) return undefined;
    const found = findUpward(context, path);
    // The earlier Pmbot's users spell the default out, whether or not they have that file.
    if (found !== undefined || path === DEFAULT_SETTINGS) return found;
    throw new PmbotError(`The Maven settings file ${path} does not exist.`, 'no-settings', {
      remedy: 'Correct `settingsPath`, or the -s or -gs option in MAVEN_CLI_OPTS or .mvn/maven.config.',
    });
  };
  const words = mavenWords(context);
  const userSettings = mustFind(namedSettings(context, config) ?? DEFAULT_SETTINGS);
  return {
    userSettings,
    needsSettingsFlag: config.settingsPath !== undefined || namedSettings(context, {}) === undefined,
    globalSettings: mustFind(valuesOf(words, '-gs', '--global-settings')[0]),
    profiles: valuesOf(words, '-P', '--activate-profiles').flatMap((list) => list.split(',')),
    userProperties: propertiesOf(words),
    systemProperties: propertiesOf(commandLine(context, '.mvn/jvm.config', ['MAVEN_OPTS'])),
  };
}
