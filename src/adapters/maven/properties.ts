import { substitute } from '../../toolkit/datasources/maven/references.js';
import { coordinateOf, type Pom, sectionsOf } from './reactor.js';
import { findAll, textAt, type XmlElement } from '../../toolkit/files/xml.js';

/** An element, and where it stands. */
export interface Place {
  pom: Pom;
  /** The POM's root, or one of its profiles. */
  section: XmlElement;
  element: XmlElement;
}

/** The properties that one module sees. */
export class Scope {
  constructor(
    /** The module, then its parents. */
    readonly lineage: readonly [Pom, ...Pom[]],
    /** Those given with `-D`, which win over any POM. */
    readonly overrides: ReadonlyMap<string, string>,
    /** The profile that is known to be active, as the declaration stands in it. */
    private readonly profile?: XmlElement,
  ) {}

  within(section: XmlElement): Scope {
    return section.name === 'profile' ? new Scope(this.lineage, this.overrides, section) : this;
  }

  /** Every definition that can be in force, the usual one first: which one is depends on the active profiles. */
  definitionsOf(name: string): Place[] {
    const optional: Place[] = [];
    for (const pom of this.lineage) {
      const definedIn = (section?: XmlElement): Place[] =>
        findAll(section, 'properties/*')
          .filter((element) => element.name === name)
          .slice(-1)
          .map((element) => ({ pom, section: section ?? pom.root, element }));
      const [root, ...profiles] = sectionsOf(pom);
      const certain = definedIn(profiles.find((profile) => profile === this.profile));
      if (certain.length > 0) return [...certain, ...optional];
      optional.push(...profiles.flatMap(definedIn));
      const usual = definedIn(root);
      if (usual.length > 0) return [...usual, ...optional];
    }
    return optional;
  }

  interpolate(text: string): string {
    return substitute(text, (name) => this.valueOf(name));
  }

  textAt(from: XmlElement | undefined, path: string): string | undefined {
    const text = textAt(from, path);
    return text && this.interpolate(text);
  }

  valueOf(name: string): string | undefined {
    const [pom] = this.lineage;
    const field = /^(?:project\.|pom\.|(?=parent\.))((?:parent\.)?(?:groupId|artifactId|version))$/.exec(
      name,
    )?.[1];
    if (field) return coordinateOf(pom, field.replace('.', '/'));
    return this.overrides.get(name) ?? this.definitionsOf(name)[0]?.element.text;
  }
}
