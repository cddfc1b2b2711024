import type { AdapterContext, ListedDependency, Reason } from '../../api/index.js';
import {
  findSource,
  type Inspection,
  inspectPom,
  relocationOf,
} from '../../toolkit/datasources/maven/index.js';
import type { Registry } from '../../toolkit/datasources/maven/registry.js';
import { textAt } from '../../toolkit/files/xml.js';
import { findReleases } from '../../toolkit/releases.js';
import { assumeRuntime, needsRuntime } from '../../toolkit/runtime.js';
import { mavenVersioning } from '../../toolkit/versioning/maven.js';
import type { Declared, MavenMeta } from './dependencies.js';
import { javaOfJar, javaRelease } from './java.js';
import type { MavenProject } from './project.js';
import { admits, resolveInterval } from './ranges.js';

export function registryOf(project: MavenProject, { meta }: { meta?: MavenMeta }): Registry {
  return meta?.isPlugin ? project.plugins : project.libraries;
}

export async function lookUpArtifact(
  project: MavenProject,
  dependency: Declared,
): Promise<Partial<ListedDependency<MavenMeta>>> {
  const { name } = dependency;
  const { range, untested } = dependency.meta;
  const registry = registryOf(project, dependency);
  const versions = await registry.versionsOf(name);
  const found = findReleases({
    versioning: mavenVersioning,
    current: range ? resolveInterval(range, versions) : dependency.current,
    published: versions.map((version) => ({ version })),
    inRange: range ? (version) => admits(range, version) : undefined,
  });
  if (found.latest === found.current) return found;
  const source = await findSource(registry, name, found.latest);
  return { ...found, source, warnings: untested ? [untested] : undefined };
}

type Inspected = Pick<Declared, 'name' | 'current' | 'development' | 'meta'>;

/** Looks into single releases, and remembers what their jars need. */
export class Inspector {
  private readonly javaLevels = new Map<string, number | undefined>();

  constructor(
    private readonly context: AdapterContext,
    private readonly project: MavenProject,
  ) {}

  async inspect(dependency: Inspected, version: string): Promise<Inspection> {
    const registry = registryOf(this.project, dependency);
    const found = await inspectPom(registry, dependency.name, version);
    const name = found.blocked && (await this.followedName(dependency, version));
    if (name) return { ...found, blocked: await this.checkJava({ ...dependency, name }, version) };
    const pom = await registry.pomOf(dependency.name, version);
    if (found.blocked || textAt(pom?.root, 'packaging') === 'pom') return found;
    return { ...found, blocked: await this.checkJava(dependency, version) };
  }

  /** Where the version in use is relocated already, a release that is relocated alike renames nothing. */
  private async followedName(dependency: Inspected, version: string): Promise<string | undefined> {
    const registry = registryOf(this.project, dependency);
    const target = await relocationOf(registry, dependency.name, version);
    if (target?.version !== version) return undefined;
    const inUse = await relocationOf(registry, dependency.name, dependency.current);
    return inUse?.name === target.name ? target.name : undefined;
  }

  /** CI may well run a newer Java than the project promises its users, and would not notice. */
  private async checkJava(dependency: Inspected, version: string): Promise<Reason | undefined> {
    const { name, current, development, meta } = dependency;
    const runtime = assumeRuntime(this.context, 'Java', meta.java);
    if (development || !runtime) return undefined;
    const needed = await this.javaOf(name, version);
    if (needed === undefined || needed <= javaRelease(runtime.version)) return undefined;
    if (needed <= ((await this.javaOf(name, current)) ?? 0)) return undefined;
    return needsRuntime(runtime, version, String(needed));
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
