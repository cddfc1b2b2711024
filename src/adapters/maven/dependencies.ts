import { posix } from 'node:path';
import type { DeclaredDependency, Reason, Span } from '../../api/index.js';
import { mavenVersioning } from '../../toolkit/versioning/maven.js';
import { type Declaration, findDeclarations, propertiesIn } from './declarations.js';
import type { MavenProject } from './project.js';
import type { Place } from './properties.js';
import { coordinateOf, type Pom } from './reactor.js';
import type { XmlElement } from './xml.js';

/** Where a version's text stands. */
export interface Site extends Span {
  /** From the entry's directory. */
  file: string;
  /** `version`, or a property's name. */
  element: string;
}

export interface MavenMeta {
  sites: Site[];
  isPlugin: boolean;
}

export type Declared = DeclaredDependency<MavenMeta>;

const MANAGED = { code: 'managed', message: 'A parent or a BOM sets its version.' };

/**
 * A project that overrides a property of a foreign parent may move dozens of artifacts that it never names.
 * One of them stands for the rest: its own, else a BOM, else the first.
 */
function withoutForeign(
  declarations: Declaration[],
  isOwn: (pom: Pom | undefined) => boolean,
): Declaration[] {
  const own = declarations.filter(({ pom }) => isOwn(pom));
  const names = new Set(own.map(({ name }) => name));
  const holders = new Set(own.map(({ holder }) => holder?.element));
  const rank = ({ name, isBom }: Declaration): number => (names.has(name) ? 0 : isBom ? 1 : 2);
  const foreign = declarations.filter(({ pom, holder }) => !isOwn(pom) && isOwn(holder?.pom));
  for (const declaration of foreign.sort((a, b) => rank(a) - rank(b))) {
    if (!holders.has(declaration.holder?.element)) own.push(declaration);
    holders.add(declaration.holder?.element);
  }
  return own;
}

function siteOf({ pom, element }: Place, version: string, directory: string): Site {
  const start = (element.span?.start ?? 0) + element.text.indexOf(version);
  const file = posix.relative(`/${directory}`, `/${pom.path ?? ''}`);
  return { file, element: element.name, start, end: start + version.length };
}

/** One dependency for each artifact and version, with every place that has to change for it to move. */
export function listDeclared({ scopes, poms, directory }: MavenProject): Declared[] {
  const isOwn = (pom: Pom | undefined): boolean => poms.some((own) => own === pom);
  const declarations = withoutForeign(scopes.flatMap(findDeclarations), isOwn);
  const localNames = scopes.flatMap((scope) =>
    scope.lineage
      .filter(({ path }) => path !== undefined)
      .map((pom) => {
        const [group, artifact, version] = ['groupId', 'artifactId', 'version'].map((name) =>
          scope.interpolate(coordinateOf(pom, name) ?? ''),
        );
        return { name: `${group ?? ''}:${artifact ?? ''}`, version };
      }),
  );
  const entangled = new Set<XmlElement>([
    ...declarations.flatMap(({ fragments }) => fragments),
    ...scopes.flatMap((scope) => propertiesIn(scope, coordinateOf(scope.lineage[0], 'version') ?? '')),
  ]);

  const reasonToSkip = ({ name, version, holder, skip }: Declaration): Reason | undefined => {
    if (localNames.some((local) => local.name === name && (version ?? local.version) === local.version)) {
      return { code: 'workspace', message: 'It is built from this repository.' };
    }
    if (!holder || version === undefined) return MANAGED;
    if (skip) return skip;
    const property = `The property ${holder.element.name}`;
    if (!isOwn(holder.pom)) return { code: 'managed', message: `${property} is set in a parent project.` };
    if (entangled.has(holder.element)) {
      return { code: 'shared-property', message: `${property} is also a part of another name or version.` };
    }
    if (name.includes('${'))
      return { code: 'computed', message: 'Its name holds a property that is not set.' };
    return mavenVersioning.isValid(version)
      ? undefined
      : { code: 'not-a-version', message: `${version} has no place in an order of versions.` };
  };

  const versioned = new Set(declarations.filter(({ holder }) => holder).map(({ name }) => name));
  const shipped = new Set(declarations.filter((it) => !it.holder && !it.development).map(({ name }) => name));
  const tested = new Set(declarations.filter((it) => !it.holder && it.development).map(({ name }) => name));
  const declared = new Map<string, Declared>();
  for (const declaration of declarations) {
    const { name, version, holder, pom, isPlugin } = declaration;
    if (!holder && versioned.has(name)) continue;
    const skip = reasonToSkip(declaration);
    const current = version ?? 'managed';
    const key = [name, current, skip?.code].join(' ');
    const known = declared.get(key);
    const sites = known?.meta.sites ?? [];
    const site = holder && !skip ? siteOf(holder, current, directory) : undefined;
    if (site && !sites.some((other) => isSameSite(site, other))) sites.push(site);
    const file = site?.file ?? posix.relative(`/${directory}`, `/${pom.path ?? holder?.pom.path ?? ''}`);
    const development = (declaration.development || tested.has(name)) && !shipped.has(name);
    declared.set(key, {
      name,
      current,
      skip,
      files: [...new Set([...(known?.files ?? []), file])],
      development: development && known?.development !== false,
      meta: { sites, isPlugin: isPlugin && known?.meta.isPlugin !== false },
    });
  }
  return [...declared.values()];
}

function isSameSite(a: Site, b: Site): boolean {
  return a.file === b.file && a.start === b.start;
}

/** The dependency, and all that move when it does, as they share a property with it or with one of those. */
export function unitOf<Member extends { meta?: MavenMeta }>(first: Member, all: readonly Member[]): Member[] {
  const unit = new Set([first]);
  for (const { meta } of unit) {
    for (const other of all) {
      if (other.meta?.sites.some((site) => meta?.sites.some((own) => isSameSite(site, own)))) unit.add(other);
    }
  }
  return all.filter((member) => unit.has(member));
}
