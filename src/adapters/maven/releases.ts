import type { ListedDependency, Release, Source } from '../../api/index.js';
import { sourceFrom } from '../../toolkit/datasources/source.js';
import { findReleases } from '../../toolkit/releases.js';
import { isSameLine, mavenVersioning } from '../../toolkit/versioning/maven.js';
import type { Declared, MavenMeta } from './dependencies.js';
import { findJavaTarget, javaOfJar } from './java.js';
import { fetchParent, type MavenProject } from './project.js';
import type { Pom } from './reactor.js';
import type { Registry } from './registry.js';
import { findAll, textAt } from './xml.js';

export type Inspection = Pick<Release, 'publishedAt' | 'blocked'>;

const MOST_PARENTS_FOR_SOURCE = 3;

function registryOf(project: MavenProject, { meta }: Declared): Registry {
  return meta.isPlugin ? project.plugins : project.libraries;
}

/** From the POM's `scm`, or from that of a parent in the same group, which is likely to be the same project. */
async function findSource(registry: Registry, name: string, version: string): Promise<Source | undefined> {
  let pom: Pom | undefined = await registry.pomOf(name, version).catch(() => undefined);
  for (let depth = 0; pom && depth <= MOST_PARENTS_FOR_SOURCE; depth++) {
    const { root } = pom;
    const addresses = ['scm/url', 'scm/connection'].map((path) => textAt(root, path));
    const [source] = addresses.flatMap((it) => (it?.includes('${') ? [] : (sourceFrom(it) ?? [])));
    if (source) return source;
    pom = name.startsWith(`${textAt(root, 'parent/groupId') ?? ''}:`)
      ? await fetchParent(registry, pom)
      : undefined;
  }
  return undefined;
}

export async function lookUpArtifact(
  project: MavenProject,
  dependency: Declared,
): Promise<Partial<ListedDependency<MavenMeta>>> {
  const { name, current } = dependency;
  const registry = registryOf(project, dependency);
  const published = (await registry.versionsOf(name))
    .filter((version) => isSameLine(version, current))
    .map((version) => ({ version }));
  const found = findReleases({ versioning: mavenVersioning, current, published });
  return found.latest === current
    ? found
    : { ...found, source: await findSource(registry, name, found.latest) };
}

/** Looks into single releases, and remembers what their jars need. */
export class Inspector {
  private readonly javaLevels = new Map<string, number | undefined>();

  constructor(private readonly project: MavenProject) {}

  async inspect(dependency: Declared, version: string): Promise<Inspection> {
    const { name } = dependency;
    const pom = await registryOf(this.project, dependency).pomOf(name, version);
    if (!pom)
      return { blocked: { code: 'not-published', message: `${name} ${version} is listed, but has no POM.` } };
    const { root, publishedAt } = pom;

    const [relocation] = findAll(root, 'distributionManagement/relocation');
    if (relocation) {
      const [group = '', artifact = ''] = name.split(':');
      const target = `${textAt(relocation, 'groupId') ?? group}:${textAt(relocation, 'artifactId') ?? artifact}`;
      const message = `As of ${version}, ${name} is ${target}: change the name by hand.`;
      return { publishedAt, blocked: { code: 'manual', message } };
    }
    const hasJar = textAt(root, 'packaging') !== 'pom';
    return { publishedAt, blocked: hasJar ? await this.checkJava(dependency, version) : undefined };
  }

  /** CI may well run a newer Java than the project promises its users, and would not notice. */
  private async checkJava(dependency: Declared, version: string): Promise<Release['blocked']> {
    const { name, current, development } = dependency;
    const target = findJavaTarget(this.project.scopes);
    if (development || target === undefined) return undefined;
    const needed = await this.javaOf(name, version);
    if (needed === undefined || needed <= target) return undefined;
    if (needed <= ((await this.javaOf(name, current)) ?? 0)) return undefined;
    const message = `${name} ${version} needs Java ${needed}, and the project is compiled for ${target}.`;
    return { code: 'runtime', message };
  }

  private async javaOf(name: string, version: string): Promise<number | undefined> {
    const key = `${name}:${version}`;
    if (!this.javaLevels.has(key)) {
      // A jar that is too large or cannot be read is left for CI to judge.
      const reading = this.project.libraries.jarOf(name, version).then((jar) => jar && javaOfJar(jar));
      this.javaLevels.set(key, await reading.catch(() => undefined));
    }
    return this.javaLevels.get(key);
  }
}
