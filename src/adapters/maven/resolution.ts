import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import {
  type AdapterContext,
  type Edit,
  type LockedPackage,
  type RunResult,
  UpdateError,
} from '../../api/index.js';
import { plainText, showsOutage } from '../../system/logs.js';
import { decodeText, encodeText, readTextIfPresent } from '../../system/text-file.js';
import { runMaven } from '../../toolkit/datasources/maven/setup.js';
import { applyEdits } from '../../toolkit/files/edits.js';
import { escapeXml, findAll, parseXml } from '../../toolkit/files/xml.js';
import type { MavenProject } from './project.js';
import type { Scope } from './properties.js';
import { coordinateOf, sectionsOf } from './reactor.js';

// Maven has no lock, so it is asked what each module resolves.

export const TREE_PLUGIN = 'org.apache.maven.plugins:maven-dependency-plugin:3.8.1';
/** An outside parent may have set the plugin up to leave things out. */
const PLAIN_BUILD =
  '<build><plugins><plugin><artifactId>maven-dependency-plugin</artifactId><configuration combine.self="override"/></plugin></plugins></build>';
const BASE_DIRECTORY = /\$\{(project\.|pom\.)?basedir\}/g;
const OUTAGE = /Could not transfer|transfer failed|status code: (401|403|5\d\d)/i;

export interface Artifact extends LockedPackage {
  type: string;
  classifier?: string;
  scope: string;
  /** What brings it in. Absent if that is the module, or another of the project's. */
  parent?: LockedPackage;
}

/** What one module gets from repositories, at one version each. */
export interface Resolved {
  module: Scope;
  artifacts: Artifact[];
}

/** By the POMs' bytes: adapters are built anew on the same files, and Maven is slow to start. */
const answers = new Map<string, string>();

function nameOf(scope: Scope): string {
  return ['groupId', 'artifactId']
    .map((it) => scope.interpolate(coordinateOf(scope.lineage[0], it) ?? ''))
    .join(':');
}

/** The POM for use elsewhere, without its plugins and extensions, so that none that an update brings in is run. */
function inertCopy({ rootDir }: AdapterContext, path: string): Buffer {
  const { text, ...form } = decodeText(readFileSync(join(rootDir, path)));
  const root = parseXml(text, path);
  const folder = dirname(join(rootDir, path));
  const end = text.lastIndexOf('</', root.whole.end);
  const edits: Edit[] = [
    ...sectionsOf({ root }).flatMap((it) =>
      findAll(it, 'build').map(({ whole }) => ({ ...whole, text: '' })),
    ),
    { start: end, end, text: PLAIN_BUILD },
    // Other packagings come from extensions.
    ...findAll(root, 'packaging').flatMap(({ span, text: kind }) =>
      span && !/^pom$|\$/.test(kind) ? { ...span, text: 'jar' } : [],
    ),
    ...findAll(root, 'profiles/profile/activation/file/*').flatMap(({ span, text: file }) =>
      span && !isAbsolute(file) && !file.startsWith('$')
        ? { ...span, text: escapeXml(join(folder, file)) }
        : [],
    ),
  ];
  return encodeText(
    applyEdits(text, edits).replace(BASE_DIRECTORY, () => escapeXml(folder)),
    form,
  );
}

function failure({ output, timedOut }: RunResult): UpdateError {
  const log = plainText(output).replace(/^\[INFO\].*\n?/gm, '');
  const errors = [...log.matchAll(/^\[(?:ERROR|FATAL)\] +(?:\[\w+\] )?(\w.*)/gm)].map(
    ([, line = '']) => line,
  );
  const cause = timedOut
    ? 'It did not finish in time.'
    : (errors.find((line) => !line.startsWith('Some problems')) ?? 'It gave no reason.').replace(
        / -> \[Help.*| @ .*/,
        '',
      );
  const lacksPlugin = /^Plugin \S+maven-dependency-plugin/.test(cause);
  const message = lacksPlugin
    ? `Maven could not get ${TREE_PLUGIN}, which tells what the project resolves. Let its plugin repositories serve that.`
    : `Maven could not tell what the project resolves. ${cause}`;
  const isOutage = timedOut || lacksPlugin || showsOutage(log) || OUTAGE.test(log);
  return new UpdateError(isOutage ? 'unavailable' : 'unresolvable', message, { log });
}

/** Maven only warns of an artifact that it cannot find, and leaves out all below it. A jar without a POM needs nothing. */
async function assertComplete({ libraries }: MavenProject, output: string): Promise<void> {
  for (const [, name = '', version = ''] of output.matchAll(
    /The POM for ([^:\s]+:[^:\s]+):\S*:(\S+) is missing/g,
  )) {
    if (await libraries.jarOf(name, version).catch(() => undefined)) continue;
    throw new UpdateError(
      'unresolvable',
      `Maven finds no ${name} ${version}, so what that brings in is not known.`,
    );
  }
}

async function askForTrees(context: AdapterContext, project: MavenProject): Promise<string> {
  const { scopes, setup, options, directory } = project;
  const paths = new Set(scopes.flatMap(({ lineage }) => lineage.flatMap(({ path }) => path ?? [])));
  const copies = [...paths].map((path) => ({ path, bytes: inertCopy(context, path) }));
  const key = JSON.stringify([
    [context.workdir, setup, options.profiles, [...options.userProperties]],
    copies.map(({ path, bytes }) => [path, bytes.toString('latin1')]),
  ]);
  const known = answers.get(key);
  if (known !== undefined) return known;

  const folder = context.tools.makeTempDir();
  for (const { path, bytes } of copies) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), bytes);
  }
  const file = join(folder, 'trees.txt');
  const variables = setup.settingsFiles.flatMap((path) =>
    [...(readTextIfPresent(path) ?? '').matchAll(/\$\{(?:env\.)?(\w+)\}/g)].map(([, name = '']) => name),
  );
  const args = ['--file', join(folder, directory, 'pom.xml'), `-DoutputFile=${file}`, '-DappendOutput=true'];
  const plain = ['-DoutputType=text', '-Dtokens=standard', '-Dverbose=false', '-Dskip=false'];
  const result = await runMaven(
    context,
    setup.launcher,
    options,
    [...args, ...plain, `${TREE_PLUGIN}:tree`],
    variables,
  );
  if (result.exitCode !== 0) throw failure(result);
  await assertComplete(project, result.stdout);
  const trees = readTextIfPresent(file) ?? '';
  answers.set(key, trees);
  return trees;
}

/** Each module's line is followed by its artifacts, as `group:artifact:type[:classifier]:version:scope`. */
function parseTrees(text: string): Map<string, Artifact[]> {
  const lines = [...text.matchAll(/^([ |+\\-]*)([^:\s]+:[^:\s]+):(\S+)/gm)].map(
    ([, indent = '', name = '', rest = '']) => ({ depth: indent.length / 3, name, parts: rest.split(':') }),
  );
  const own = new Set(
    lines.flatMap(({ depth, name, parts }) => (depth === 0 ? `${name}:${parts.at(-1) ?? ''}` : [])),
  );
  const trees = new Map<string, Artifact[]>();
  const above: (LockedPackage | undefined)[] = [];
  let artifacts: Artifact[] = [];
  for (const { depth, name, parts } of lines) {
    const [type = '', version = '', scope = ''] = [parts[0], ...parts.slice(-2)];
    const isOutside = depth > 0 && scope !== 'system' && !own.has(`${name}:${version}`);
    above[depth] = isOutside ? { name, version } : undefined;
    if (depth === 0) trees.set(name, (artifacts = []));
    const classifier = parts.length > 3 ? parts[1] : undefined;
    if (isOutside) artifacts.push({ name, version, type, classifier, scope, parent: above[depth - 1] });
  }
  return trees;
}

/** What the modules that are built resolve, with the POMs as they are now. */
export async function resolveModules(context: AdapterContext, project: MavenProject): Promise<Resolved[]> {
  const trees = parseTrees(await askForTrees(context, project));
  const modules = project.scopes.flatMap((module) => {
    const artifacts = trees.get(nameOf(module));
    return artifacts ? { module, artifacts } : [];
  });
  const stranger = [...trees.keys()].find((name) => !modules.some(({ module }) => nameOf(module) === name));
  if (trees.size > 0 && stranger === undefined) return modules;
  throw new UpdateError(
    'unresolvable',
    `Maven's account of ${stranger ?? 'the project'} fits none of its POMs.`,
  );
}
