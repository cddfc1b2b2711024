import { posix } from 'node:path';
import { PmbotError, type RepositoryFiles } from '../../api/index.js';
import { directoriesWith } from '../../toolkit/detection.js';
import { findAll, parseXml, textAt, type XmlElement } from '../../toolkit/files/xml.js';

export interface Pom {
  root: XmlElement;
  /** From the top of the repository; absent for a POM from a registry. */
  path?: string;
}

export type LocalPom = Required<Pom>;

/** Gives the POM at a path from the top of the repository, the same object each time. */
export type PomReader = (path: string) => LocalPom | undefined;

export function pomReader(read: (path: string) => string | undefined): PomReader {
  const known = new Map<string, LocalPom | undefined>();
  const load = (path: string): LocalPom | undefined => {
    const text = read(path);
    if (text === undefined) return undefined;
    const root = parseXml(text, path);
    if (root.name === 'project') return { root, path };
    throw new PmbotError(
      `${path}:1: not a POM, as it holds <${root.name}> and no <project>.`,
      'bad-manifest',
      {
        remedy: 'Mend the file and commit it.',
      },
    );
  };
  return (path) => {
    if (!known.has(path)) known.set(path, load(path));
    return known.get(path);
  };
}

/** The project itself, then each of its profiles, active or not. */
export function sectionsOf({ root }: Pom): XmlElement[] {
  return [root, ...findAll(root, 'profiles/profile')];
}

/** `groupId` or `version` as written, in the POM or else in its `parent`. */
export function coordinateOf({ root }: Pom, name: string): string | undefined {
  return textAt(root, name) ?? textAt(root, `parent/${name}`);
}

function follow(read: PomReader, from: string, written: string): LocalPom | undefined {
  const path = posix.join(posix.dirname(from), written.replaceAll('\\', '/'));
  return read(posix.join(path, 'pom.xml')) ?? read(path);
}

/** The parent, if `relativePath` leads to the very one that the POM names. */
export function findLocalParent(read: PomReader, { root, path }: Pom): LocalPom | undefined {
  const [parent] = findAll(root, 'parent');
  const relativePath = findAll(parent, 'relativePath')[0]?.text ?? '..';
  const found = parent && path && relativePath ? follow(read, path, relativePath) : undefined;
  const agrees = (name: string): boolean => {
    const [named, actual] = [textAt(parent, name), found && coordinateOf(found, name)];
    return named === undefined || named === actual || /[$[(]/.test(named + (actual ?? ''));
  };
  return ['groupId', 'artifactId', 'version'].every(agrees) ? found : undefined;
}

/** A project's own POMs: the top one, its modules, and those of their parents that lie below it. */
export function loadReactor(read: PomReader, top: LocalPom, sections = sectionsOf): LocalPom[] {
  const directory = posix.dirname(top.path);
  const poms = new Set([top]);
  for (const pom of poms) {
    const modules = sections(pom)
      .flatMap((section) => [...findAll(section, 'modules/module'), ...findAll(section, 'subprojects/*')])
      .flatMap(({ text }) => follow(read, pom.path, text) ?? []);
    for (const module of modules) poms.add(module);
    const parent = findLocalParent(read, pom);
    if (parent && (directory === '.' || parent.path.startsWith(`${directory}/`))) poms.add(parent);
  }
  return [...poms];
}

/** Where Maven's conventions keep POMs that are data: integration tests, archetypes and build output. */
const NOT_A_PROJECT = /(^|\/)(src\/(it|test|main\/resources)|target)(\/|$)/;

export function detect(repository: RepositoryFiles): string[] {
  const paths = new Set(repository.paths);
  const read = pomReader((path) => (paths.has(path) ? repository.read(path) : undefined));
  const pomIn = (directory: string): string => posix.join(directory, 'pom.xml');
  const directories = directoriesWith(repository, 'pom.xml').filter((path) => !NOT_A_PROJECT.test(path));
  const members = new Set<string>();
  for (const directory of directories) {
    try {
      const top = members.has(pomIn(directory)) ? undefined : read(pomIn(directory));
      for (const { path } of top ? loadReactor(read, top).slice(1) : []) members.add(path);
    } catch {
      // It stays a project, whose entry then reports what is wrong with it.
    }
  }
  return directories.filter((directory) => !members.has(pomIn(directory)));
}
