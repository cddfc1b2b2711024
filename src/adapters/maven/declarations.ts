import type { Reason } from '../../api/index.js';
import { type Place, referencesIn, type Scope } from './properties.js';
import { type Pom, sectionsOf } from './reactor.js';
import { findAll, textAt, type XmlElement } from './xml.js';

/** An artifact, as one POM names it and one module sees it. */
export interface Declaration {
  /** `group:artifact`. */
  name: string;
  /** Absent when a parent or a BOM is left to choose. */
  version?: string;
  pom: Pom;
  /** The element that holds the version's text: `<version>` or a property. */
  holder?: Place;
  /** Properties that only make up a part of its name or version. */
  fragments: XmlElement[];
  isPlugin: boolean;
  isBom: boolean;
  development: boolean;
  skip?: Reason;
}

const PLUGINS = ['build/plugins/plugin', 'build/pluginManagement/plugins/plugin', 'reporting/plugins/plugin'];
const below = (path: string): string[] => PLUGINS.map((plugin) => `${plugin}/${path}`);
const PATHS = {
  library: ['parent', 'dependencies/dependency', 'dependencyManagement/dependencies/dependency'],
  plugin: [...PLUGINS, ...below('dependencies/dependency'), 'build/extensions/extension'],
  processor: ['', 'executions/execution/'].flatMap((path) =>
    below(`${path}configuration/annotationProcessorPaths/*`),
  ),
};

/** Follows `${a}` through `${b}` to the elements that hold more than a reference. */
function holdersOf(scope: Scope, place: Place, seen: readonly string[] = []): Place[] {
  const name = /^\$\{([^}]+)\}$/.exec(place.element.text)?.[1];
  if (name === undefined || seen.includes(name) || scope.overrides.has(name)) return [place];
  const definitions = scope.definitionsOf(name).flatMap((next) => holdersOf(scope, next, [...seen, name]));
  return definitions.length > 0 ? definitions : [place];
}

/** The properties that go into a text, however indirectly. */
export function propertiesIn(scope: Scope, text: string): XmlElement[] {
  const names = new Set(referencesIn(text));
  const elements: XmlElement[] = [];
  for (const name of names) {
    for (const { element } of scope.definitionsOf(name)) {
      elements.push(element);
      for (const inner of referencesIn(element.text)) names.add(inner);
    }
  }
  return elements;
}

function reasonToSkip(scope: Scope, declaration: XmlElement, { text, span }: XmlElement): Reason | undefined {
  if (scope.textAt(declaration, 'scope') === 'system') {
    return { code: 'path', message: 'It is a file on disk, with the scope system.' };
  }
  if (text.includes('${') || !span) {
    return { code: 'computed', message: `Its version, ${text}, does not stand in one piece in any POM.` };
  }
  if (/^[[(].*,|^(LATEST|RELEASE)$|SNAPSHOT$/s.test(text)) {
    return { code: 'floating', message: `Maven picks what ${text} stands for at each build.` };
  }
  return undefined;
}

function declarationsOf(scope: Scope, { pom, element }: Place, kind: string): Declaration[] {
  const group = textAt(element, 'groupId') ?? (element.name === 'plugin' ? 'org.apache.maven.plugins' : '');
  const written = `${group}:${textAt(element, 'artifactId') ?? ''}`;
  const common = {
    name: scope.interpolate(written),
    pom,
    fragments: propertiesIn(scope, written),
    isPlugin: kind === 'plugin',
    isBom: textAt(element, 'scope') === 'import',
    development: kind !== 'library' || textAt(element, 'scope') === 'test',
  };
  const version = findAll(element, 'version').find(({ text }) => text !== '');
  if (!version) return element.name === 'dependency' ? [common] : [];
  return holdersOf(scope, { pom, element: version }).map((holder) => ({
    ...common,
    // `[1.0]` is a pin that Maven enforces.
    version: scope.interpolate(holder.element.text).replace(/^\[([^,]+)\]$/, '$1'),
    holder,
    fragments: [...common.fragments, ...propertiesIn(scope, holder.element.text)],
    skip: reasonToSkip(scope, element, holder.element),
  }));
}

/** What a module declares or inherits. A parent's declaration counts, as the module may set its property. */
export function findDeclarations(scope: Scope): Declaration[] {
  return scope.lineage.flatMap((pom) =>
    sectionsOf(pom).flatMap((section) =>
      Object.entries(PATHS).flatMap(([kind, paths]) =>
        paths
          .flatMap((path) => findAll(section, path))
          .flatMap((element) => declarationsOf(scope.within(section), { pom, element }, kind)),
      ),
    ),
  );
}
